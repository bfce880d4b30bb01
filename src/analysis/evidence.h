/* What an ego's own records say about it and about each of its contexts. */
#ifndef EGOSCOPE_ANALYSIS_EVIDENCE_H
#define EGOSCOPE_ANALYSIS_EVIDENCE_H

#include "analysis/description.h"
#include "analysis/topic.h"
#include "ego/ego.h"

enum { MOST_VENUES = 3, MOST_WORDS = 5 };

typedef struct {
    /* The ego's records that hold two or more of the context's members; if there are none, those
     * that hold one. */
    NumberList records;
    double weight;
    double first, last; /* NO_TIME if no record has one */
    uint32_t venue_count, word_count;
    const char *venues[MOST_VENUES]; /* the commonest first */
    Word words[MOST_WORDS];          /* frequent in these titles and rare in the source */
    Topic topic;
    const char *distinctive_venue; /* the commonest, if it sets the group apart; else null */
    uint32_t caption_count;
    Word captions[MOST_WORDS]; /* the first words of the topic, in its order */
} Evidence;

/* One for each group. `own` are the ego's records. Release with evidence_free. */
Evidence *gather_evidence(const Sieve *sieve, const NumberList *own, const Ego *ego,
                          const Groups *groups, Job *job);
void evidence_free(Evidence *evidence, uint32_t count);

/* Fills in all the rest from evidence->records. */
bool evidence_sum_up(const Source *source, Evidence *evidence, Job *job);

/* Appends one record's time, title, venue, weight and people, between dots. */
bool describe_record(const Sieve *sieve, uint32_t record, Buffer *text, Job *job);

/* Any group of people that can be described. */
typedef struct {
    const Vertex *people; /* the most central first */
    uint32_t size;
    const Evidence *evidence; /* or null */
} Circle;

/* Appends the line of context_description. `attribute` is as in a Query. */
bool describe_circle(const Source *source, uint32_t attribute, Circle circle, Buffer *text,
                     Job *job);

#endif
