/* From a table's rows to records. */
#ifndef EGOSCOPE_READ_TABLE_ROW_READERS_H
#define EGOSCOPE_READ_TABLE_ROW_READERS_H

#include "read/table/verify.h"

#define SURVEY_TITLE "ego survey"

typedef struct {
    size_t ego_length; /* of the start of its id */
    Moment time;       /* the earliest of its ties */
} Alter;

/* In an ego survey, each row is a tie between two of one ego's alters. These are often numbered
 * anew for each ego, so alter 2 of ego 7 gets the id "7/2". This holds all alters of a source.
 * Zeroed, it is empty. */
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

/* Each reads the file to its end. */
bool read_pair_rows(CheckedRows *rows, Alters *alters);
bool read_list_rows(CheckedRows *rows);

/* What the column of weights has held so far, to tell whether its zeros mean "no tie". */
typedef struct {
    bool has_ones, has_others;
} WeightsSeen;

/* Returns whether the cell is a zero. */
bool watch_weight(WeightsSeen *seen, Text cell);

/* The fast paths for edge lists. Each reads rows from the scanner for as long as they are plain:
 * all bare numbers, with ends that are their own handles; or names without quotes, padding or
 * anything that NFC might change. They leave to the general reader any other row, one of weight 0,
 * and one that is to be checked. */
bool read_number_pairs(CheckedRows *rows, WeightsSeen *seen);
bool read_name_pairs(CheckedRows *rows, WeightsSeen *seen);

#endif
