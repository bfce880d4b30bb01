/* Ego surveys: each row is a tie between two of one ego's alters. Alters are often numbered anew
 * for each ego, so alter 2 of ego 7 gets the id "7/2". */
#ifndef EGOSCOPE_READ_TABLE_SURVEY_H
#define EGOSCOPE_READ_TABLE_SURVEY_H

#include "read/reader/reader.h"

#define SURVEY_TITLE "ego survey"

typedef struct {
    size_t ego_length; /* of the start of its id */
    Moment time;       /* the earliest of its ties */
} Alter;

/* All alters of a source. Zeroed, it is empty. */
typedef struct {
    IdTable ids, bare_ids; /* with their egos, and without */
    Alter *items;
    size_t capacity;
    double greatest_weight;
    bool is_noted; /* a caution has said how they are named */
} Alters;

bool alters_add(Alters *alters, Text ego, Text alter, Moment time, Buffer *id, Job *job);

/* After a table. If --ego asks, or an alter's id comes under two egos, each ego keeps alters of its
 * own. Otherwise the rows become a plain edge list. */
bool alters_settle(Alters *alters, Reader *reader);

/* Ties alters to their egos. That waits for the source's end, as several files may name one. The
 * ties have the greatest weight, so that --min-weight never takes an alter from its ego. */
bool alters_finish(const Alters *alters, Reader *reader);
void alters_free(Alters *alters);

#endif
