/* What a ranking can show, be sorted by and be filtered by. */
#ifndef EGOSCOPE_RANKING_COLUMNS_H
#define EGOSCOPE_RANKING_COLUMNS_H

#include "ego/model.h"
#include "snapshot/snapshot.h"

typedef enum { BY_SCORE, BY_DEGREE, BY_NAME, BY_MOVE, MEASURE_COUNT } Measure;

/* What a row's values depend on. */
typedef struct {
    const Snapshot *snapshot;
    Query query;
    uint32_t previous_k; /* moves count from here; 0 if there is none */
} Standings;

typedef struct {
    double (*value)(const Standings *standings, Ranked row); /* the highest is sorted first */
} RankingColumn;

/* By Measure. The names end with NULL. */
extern const char *const MEASURE_NAMES[];
extern const RankingColumn RANKING_COLUMNS[MEASURE_COUNT];

#endif
