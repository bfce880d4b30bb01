/* The people whom a spelling may stand for, and the evidence for each. */
#ifndef EGOSCOPE_TIDY_NAMESAKES_H
#define EGOSCOPE_TIDY_NAMESAKES_H

#include "tidy/stages.h"

/* The names with one family name and first initial, as positions in a list. They are in the order
 * of the given names, so those that begin with an initial come first. */
typedef struct {
    uint32_t begin, first_spelled_out, end;
} NameBlock;

/* What is known of one spelling. For stamps, see Joining. */
typedef struct {
    Vertex person, next_spelling; /* a person's spellings form a chain */
    NameBlock block;
    uint32_t reason, detail; /* as in a Spelling, once it is joined */
    uint32_t tried;          /* a stamp: it has been weighed as a namesake of the person in hand */
    uint32_t coauthor;       /* a stamp: it has written with the person in hand */
    Vertex next_coauthor;    /* the next in its block that has */
    uint32_t examined;       /* the stamp of the last search for its own namesakes */
    bool fits_nobody;
} NameEntry;

/* What speaks for two spellings being one person, weakest first. A paper that gives only initials
 * does so for all its authors, so a shared co-author may show only as two names that fit. */
typedef enum { NO_EVIDENCE, COAUTHORS_FIT, SHARES_COAUTHOR, SHARES_PAPER } Support;

/* Those co-authors of the person in hand whose names are in one block. */
typedef struct {
    uint32_t stamp;
    Vertex first;
    uint32_t last_join; /* the stamp at the last join in this block */
} Coauthors;

typedef struct {
    Vertex person, coauthor;
    NameFit fit;
    Support support;
    uint32_t records;
    uint32_t records_with_coauthor; /* those that give SHARES_COAUTHOR */
} Namesake;

typedef struct {
    const Authorship *all;
    NameEntry *entries;          /* by vertex */
    Keyed *by_fullness, *listed; /* the personal names */
    uint32_t count;

    /* One person at a time is "in hand", and gets a new stamp. Their records, papers and co-authors
     * are marked with it, so that no marks need clearing for the next person. */
    uint32_t stamp, coauthors_stamp;
    uint32_t *record_stamps, *paper_stamps;
    Coauthors *coauthors; /* by the end of the block, which is 0 for those without one */
    Namesake *namesakes;
    size_t namesake_count, namesake_capacity;
} Joining;

/* Sorts the fullest name first. A vertex with an id goes before all, to name its person. */
static inline uint64_t fullness_key(const Authorship *all, Vertex v)
{
    return (uint64_t)!has_author_id(all->graph, v) << 63 | (uint64_t)~all->names[v].fullness << 31 |
           v;
}

static inline const char *given_names(const Authorship *all, uint64_t v)
{
    return all->texts.bytes + all->names[v].given;
}

void take_in_hand(Joining *joining, Vertex person);

/* Two names on one paper are two people. */
bool is_beside_person_in_hand(const Joining *joining, Vertex person);

/* Puts `listed` into blocks, for find_namesakes. */
bool list_blocks(Joining *joining);

/* Whether anyone has been joined, since v's namesakes were last found, whose name is like v's or
 * like a co-author's. If not, the evidence is as it was. */
bool has_news(const Joining *joining, Vertex v);

/* Fills `namesakes` with the people of fuller names whom v fits. */
bool find_namesakes(Joining *joining, Vertex v);

#endif
