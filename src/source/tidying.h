/* What tidying a bibliography found. src/tidy works it out. */
#ifndef EGOSCOPE_SOURCE_TIDYING_H
#define EGOSCOPE_SOURCE_TIDYING_H

#include "graph/persons.h"

/* Why two spellings are one person, or only may be. These values are stored in saved indexes. */
typedef enum {
    JOINED_BY_LETTERS,
    JOINED_BY_PAPER,       /* they stand for each other in two copies of one paper */
    JOINED_BY_COAUTHOR,    /* `detail` is one that they share */
    FITS_WITHOUT_EVIDENCE, /* from here on, `detail` counts the people whom it fits */
    FITS_SEVERAL,
    FITS_SHORT_FORM, /* as Chris may be short for Christopher */
    SPELLING_REASON_COUNT
} SpellingReason;

typedef struct {
    Vertex spelling, person;
    uint32_t reason; /* a SpellingReason */
    uint32_t detail;
} Spelling;

static inline bool spelling_is_joined(Spelling spelling)
{
    return spelling.reason <= JOINED_BY_COAUTHOR;
}

/* Zeroed, nothing was tidied. */
typedef struct {
    bool is_done;
    uint32_t repeated_papers; /* the copies that were left out */
    Spelling *spellings;      /* joined and proposed */
    uint32_t count;
    Persons persons; /* that the joins make */
} Tidying;

/* Adds the joins. */
bool merger_join_spellings(Merger *merger, const Tidying *tidying, Job *job);

/* Fills in `persons`. */
bool tidying_settle(Tidying *tidying, uint32_t vertex_count, Job *job);
void tidying_free(Tidying *tidying);

#endif
