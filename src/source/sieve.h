/* A lens and edits at work on one source. Everything goes through one vertex's records, so an ego
 * can be had without the graph, and the graph without a table of all ties. */
#ifndef EGOSCOPE_SOURCE_SIEVE_H
#define EGOSCOPE_SOURCE_SIEVE_H

#include "source/source.h"

typedef struct {
    const Source *source;
    uint32_t first, end; /* the records in the window */
    uint32_t max_group;
    double least_weight;
    bool may_leave_nothing; /* the caller may set this, so that an empty graph is no error */
    Edits edits;            /* borrowed */
    Persons persons;        /* after tidying and the edits */

    /* The rest is private. */
    bool owns_persons;
    /* For each tie that an edit adds or cuts, the position of the last such edit. A tie is listed
     * from both ends, by pair_key, and a dropped vertex as a tie to itself. */
    KeyedList last_edits;
} Sieve;

/* Keys that sort by u and then by w. */
static inline uint64_t pair_key(Vertex u, Vertex w)
{
    return (uint64_t)u << 32 | w;
}

/* The lightest tie that passes. It is a little under the minimum weight, as sums are inexact. */
double lightest_passing(const Source *source, const Lens *lens);

/* Fails if the source cannot serve the lens, and says what it can serve. `edits` may be null. Free
 * the sieve even if this fails. */
bool sieve_init(Sieve *sieve, const Source *source, const Lens *lens, const Edits *edits, Job *job);
void sieve_free(Sieve *sieve);

/* These fail with the reason unless the source has records that say something, or times. */
bool check_has_records(const Source *source, Job *job);
bool check_has_times(const Source *source, Job *job);

static inline Vertex sieve_person(const Sieve *sieve, Vertex v)
{
    return person_of(&sieve->persons, v);
}

/* Whether an edit has taken v out. A later one may still have given it a tie. */
bool sieve_has_dropped(const Sieve *sieve, Vertex v);

/* Whether each record in the window is an edge as it stands, so that nothing needs adding up. */
bool sieve_keeps_pairs(const Sieve *sieve);

/* The records that pass and hold v, under any of its spellings. */
bool sieve_records(const Sieve *sieve, Vertex v, NumberList *list, Job *job);

/* All that the records say of one tie. */
typedef struct {
    Vertex other;
    uint32_t first_record, last_record;
    uint32_t slot; /* private */
    double weight;
} TieTotal;

typedef struct {
    Edge ends;
    double weight; /* infinite for a tie that an edit added, so that it passes any minimum */
} WeightedTie;

/* In no fixed order. Zeroed, it is empty; release the items with free(), even after a failure. */
typedef struct {
    WeightedTie *items;
    size_t count, capacity;
} WeightedTies;

/* Drops the weights, in place. The edges are the same block of memory as the items were. */
Edge *ties_to_edges(WeightedTies *ties);

/* Reused from vertex to vertex. Zeroed, it is empty. */
typedef struct {
    TieTotal *ties; /* in no fixed order; a loop has the vertex itself as `other` */
    uint32_t count;

    /* The rest is private. */
    size_t capacity;
    uint32_t *slots; /* a hash table of positions in `ties`, plus one */
    uint32_t slot_count;
    NumberList records;
    WeightedTies passing;
} TieTotals;

/* Adds up v's records that pass, for each other vertex from `least` up, however light the total.
 * Of the edits, only merges and partings count here. */
bool sieve_totals(const Sieve *sieve, Vertex v, Vertex least, TieTotals *totals, Job *job);

/* Null if they share no record. */
const TieTotal *tie_total_with(const TieTotals *totals, Vertex other);
void tie_totals_free(TieTotals *totals);

/* Appends v's ties to the vertices from `least` up, under the lens and all edits. */
bool sieve_ties(const Sieve *sieve, Vertex v, Vertex least, TieTotals *scratch, WeightedTies *ties,
                Job *job);

/* The other ends of all those ties, rising. */
bool sieve_neighbours(const Sieve *sieve, Vertex v, TieTotals *scratch, NumberList *neighbours,
                      Job *job);

/* v's ego-network: its neighbours, and the ties between them by their places in that list. Each tie
 * weighs as much as the lightest side of its triangle with v, since that is the highest minimum
 * weight at which it is in the ego-network. */
bool sieve_ego(const Sieve *sieve, Vertex v, NumberList *members, WeightedTies *ties, Job *job);

/* Fails, as sieve_graph would, if the window holds no record. */
bool sieve_check_window(const Sieve *sieve, const Lens *lens, Job *job);

/* What a lens left out. */
typedef struct {
    uint64_t pairs;       /* of people in the records that pass */
    uint64_t loops;       /* those with the same vertex twice */
    uint64_t light_edges; /* under the minimum weight */
    double heaviest;      /* tie; -INFINITY without any */
} SieveCounts;

/* Fills in the graph's adjacency and its absent vertices, without the edits. Fails if nothing is
 * left. `counts` may be null, which is faster. */
bool sieve_graph(const Sieve *sieve, const Lens *lens, Graph *graph, SieveCounts *counts, Job *job);

#endif
