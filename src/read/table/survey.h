/* Ego surveys: each row is a tie between two of one ego's alters. Alters are often numbered anew
 * for each ego, which only the whole table shows, so the rows wait for its end. */
#ifndef EGOSCOPE_READ_TABLE_SURVEY_H
#define EGOSCOPE_READ_TABLE_SURVEY_H

#include "read/reader/reader.h"

typedef struct {
    uint32_t names[3]; /* the ego's, then the two alters' */
    double weight;
    Moment time;
} SurveyRow;

/* Zeroed, it is empty. */
typedef struct {
    IdTable names;
    SurveyRow *rows;
    size_t count, capacity;
} Survey;

typedef struct {
    size_t ego_length; /* of the start of its id */
    Moment time;       /* the earliest of its ties */
} Alter;

/* All alters of a source. They are tied to their egos at its end, as several files may name one,
 * and with the greatest weight in it, so that --min-weight thins the ties among alters and never
 * takes an alter from its ego. Zeroed, it is empty. */
typedef struct {
    IdTable ids;
    Alter *items;
    size_t capacity;
    double greatest_weight;
    bool is_noted; /* a caution has said how they are named */
} Alters;

/* Alter 2 of ego 7 gets "7/2" as its `id`. */
bool alters_add(Alters *alters, Text ego, Text alter, Moment time, Buffer *id, Job *job);
bool alters_finish(const Alters *alters, Reader *reader);
void alters_free(Alters *alters);

#define SURVEY_TITLE "ego survey"

typedef bool TieTaker(void *context, Text from, Text to, double weight, Moment time);

/* `names` are as in a SurveyRow. */
bool survey_add(Survey *survey, Reader *reader, const Text *names, double weight, Moment time);

/* If --ego asks, or an alter's id comes under two egos, each ego has alters of its own.
 * Otherwise the rows are an edge list. */
bool survey_finish(const Survey *survey, Reader *reader, Alters *alters, TieTaker *take,
                   void *context);

void survey_free(Survey *survey);

#endif
