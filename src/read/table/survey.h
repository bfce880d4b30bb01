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

typedef bool TieTaker(void *context, Text from, Text to, double weight, Moment time);

/* `names` are as in a SurveyRow. */
bool survey_add(Survey *survey, Reader *reader, const Text *names, double weight, Moment time);

/* If --ego asks, or an alter's id comes under two egos, alter 2 of ego 7 becomes "7/2" and is tied
 * to the ego. Otherwise the rows are an edge list. */
bool survey_finish(const Survey *survey, Reader *reader, TieTaker *take, void *context);

void survey_free(Survey *survey);

#endif
