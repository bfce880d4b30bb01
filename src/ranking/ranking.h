/* The best r vertices that pass a filter, in a chosen order and with chosen columns. */
#ifndef EGOSCOPE_RANKING_RANKING_H
#define EGOSCOPE_RANKING_RANKING_H

#include "ranking/filter.h"

/* Everything that decides the rows. */
typedef struct {
    Query query;
    uint32_t previous_k;   /* moves count from here; 0 if there is none */
    const Index *previous; /* and from this index; null for the snapshot's own */
    Measure sort;
    Measures shown; /* of the optional ones */
    Filter filter;
    /* What the best r are chosen by, and rows' ranks count: BY_SCORE or BY_BREADTH. Make `sort` the
     * same for the order of rank. A row's score is that at the query either way, and may be 0. */
    Measure rank_by;
    /* One that fits the snapshot and outlives the rows. Without it (null), breadth is unknown. */
    const Landscape *landscape;
} Listing;

/* For Listing.rank_by; ends with null. */
extern const char *const RANK_BY_NAMES[];

/* The optional columns that are shown, or ranked, sorted or filtered by. */
Measures listing_measures(const Listing *listing);

static inline bool listing_needs_landscape(const Listing *listing)
{
    return listing_measures(listing) & MEASURE_BIT(BY_BREADTH);
}

/* Zeroed, it is empty. It keeps to one source. */
typedef struct {
    TopList top;
    Standings standings;
    NameMatches named;
} Ranking;

#define NO_ROW UINT32_MAX

/* The index must have the model's rankings. On failure the rows stay as they were. */
bool ranking_update(Ranking *ranking, const Snapshot *snapshot, const Listing *listing, Job *job);

/* Starts a zeroed ranking with a copy of rows that a search method found. */
bool ranking_adopt(Ranking *ranking, const Snapshot *snapshot, const Listing *listing,
                   const TopList *top, Job *job);

/* Shared names among the first rows. */
typedef struct {
    uint32_t sampled, doubtful;
    bool are_many; /* and no rule on them is set yet */
} Doubts;

Doubts ranking_doubts(Ranking *ranking, const Listing *listing, Job *job);

/* "score 3" or "breadth 12": the least that a row has of what they are ranked by. */
Short ranking_cut_off_text(const Ranking *ranking);

typedef struct {
    enum { EMPTY_BY_FILTER, EMPTY_OF_BREADTH, EMPTY_AT_THIS_K, EMPTY_AT_ANY_K } cause;
    char text[160]; /* a sentence or two */
} EmptyRanking;

/* Why there are no rows. `max_k` is the largest k at which some vertex scores, or 0. */
EmptyRanking ranking_explain_empty(const Ranking *ranking, uint32_t max_k);

/* Of any vertex, by score or by breadth as the rows are; 0 if it has none. */
uint32_t ranking_rank_of(const Ranking *ranking, Vertex v);

/* Or NO_ROW. */
uint32_t ranking_row_of(const Ranking *ranking, Vertex v);

/* For when the snapshot's graph has changed. */
void ranking_forget_values(Ranking *ranking);

void ranking_free(Ranking *ranking);

/* Appends "Vertices with the most truss contexts at k = 3 in FILE", and the lens, filter and order
 * if they are set. */
bool listing_describe(const Listing *listing, const Snapshot *snapshot, Buffer *text, Job *job);

#endif
