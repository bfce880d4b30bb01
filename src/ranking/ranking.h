/* The best r vertices that pass the filter, in the chosen order. */
#ifndef EGOSCOPE_RANKING_RANKING_H
#define EGOSCOPE_RANKING_RANKING_H

#include "graph/lookup.h"
#include "ranking/columns.h"

/* A zeroed filter passes everything. */
typedef struct {
    uint32_t least_score;
    uint32_t least_degree;
    char name[128];
} Filter;

/* Everything that decides the rows. */
typedef struct {
    Query query;
    uint32_t previous_k; /* moves count from here; 0 if there is none */
    Measure sort;
    Filter filter;
} Listing;

typedef struct {
    TopList top;
    Matches named; /* the vertices that match `named_for` */
    char named_for[sizeof((Filter){0}).name];
} Ranking;

#define NO_ROW UINT32_MAX

bool filter_is_set(const Filter *filter);

/* On failure the rows stay as they were. */
bool ranking_update(Ranking *ranking, const Snapshot *snapshot, const Listing *listing, Job *job);

/* Or NO_ROW. */
uint32_t ranking_row_of(const Ranking *ranking, Vertex v);

void ranking_free(Ranking *ranking);

#endif
