/* What a ranking can show, be sorted by and be filtered by. A new column is a function and a row.
 */
#ifndef EGOSCOPE_RANKING_COLUMNS_H
#define EGOSCOPE_RANKING_COLUMNS_H

#include "analysis/measures.h"
#include "analysis/shared_name.h"
#include "landscape/landscape.h"

typedef enum {
    BY_SCORE,
    BY_DEGREE,
    BY_NAME,
    BY_MOVE,
    BY_CONTINUITY,
    BY_TYPICAL_SCORE,
    BY_EFFECTIVE_SIZE,
    BY_CONSTRAINT,
    BY_BREADTH,
    BY_REACH,
    BY_SHARED_NAME, /* 1 or 0 */
    MEASURE_COUNT
} Measure;

/* Those from here on are shown only when chosen. */
enum { FIRST_OPTIONAL = BY_CONTINUITY };

/* Scripts could name an attribute "breadth" or "reach" before there were such columns. So from here
 * on, an attribute of the same name takes the place of the column. */
enum { FIRST_YIELDING = BY_BREADTH };

/* A bit for each. */
typedef unsigned Measures;
#define MEASURE_BIT(measure) (1U << (measure))

/* Remembers the values that cost a visit to the ego. Zeroed, it is empty. */
enum { MEMO_SIZE = 512 };
typedef struct {
    Vertex vertices[MEASURE_COUNT][MEMO_SIZE]; /* plus one */
    double values[MEASURE_COUNT][MEMO_SIZE];
    Query queries[MEASURE_COUNT]; /* for those that follow the query */
} Memo;

/* What a row's values depend on. Release with standings_free. */
typedef struct {
    const Snapshot *snapshot;
    Query query;
    const Index *previous; /* moves count from this index, */
    uint32_t previous_k;   /* at this k; 0 if there is none */
    Memo *memo;
    TypicalScores typical;      /* built when first needed */
    const Landscape *landscape; /* as in the Listing */
    Measure rank_by;
} Standings;

void standings_free(Standings *standings);

/* A costly value is remembered. */
typedef enum { CHEAP, COSTLY_ONCE, COSTLY_BY_QUERY } Cost;

typedef struct {
    const char *field;   /* in TSV, CSV and JSON */
    const char *heading; /* in a table */
    const char *brief;   /* on a narrow screen */
    int decimals;
    Cost cost;
    /* NAN if the vertex has none, or on failure. */
    double (*value)(Standings *standings, Ranked row, Job *job);
} RankingColumn;

/* By Measure. The names, for typing, end with null. */
extern const char *const MEASURE_NAMES[];
extern const RankingColumn RANKING_COLUMNS[MEASURE_COUNT];

/* By its name or its field's; MEASURE_COUNT if there is none. */
Measure measure_named(const char *name);

/* Fails with the reason if the source cannot give it. */
bool measure_check(const Source *source, Measure measure, Job *job);

/* The optional ones that show unless the user says otherwise. */
Measures usual_measures(const Source *source);

double measure_value(Standings *standings, Measure measure, Ranked row, Job *job);

/* For people to read: empty for NAN, and "?" or nothing for a shared name. */
Short measure_text(Measure measure, double value);

#endif
