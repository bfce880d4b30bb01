/* Collects vertices and records from a reader, in any order, and makes the one canonical Source.
 * Ids and all other text must arrive clean: valid UTF-8 in NFC, trimmed, without NUL. */
#ifndef EGOSCOPE_SOURCE_BUILDER_H
#define EGOSCOPE_SOURCE_BUILDER_H

#include "base/relay.h"
#include "graph/numbering.h"
#include "source/sieve.h"

typedef struct Builder Builder;

/* A time as the file gives it. */
typedef struct {
    double value; /* NO_TIME if there is none */
    bool is_date; /* then in seconds since 1970; else a year, Unix seconds or a plain number */
    bool may_be_day_first; /* as 03/04/2014 may; its value takes the month first */
    int8_t days_on;        /* how far its zone moved it from the date as written */
} Moment;

#define NO_MOMENT ((Moment){.value = NO_TIME})

/* All that a record has besides its people. Start from PLAIN_RECORD. */
typedef struct {
    Moment time;
    double weight;
    Text title, venue;
} RecordFacts;

#define PLAIN_RECORD ((RecordFacts){.time = {.value = NO_TIME}, .weight = 1})

typedef struct {
    uint64_t records;      /* as given, but for those with one person or none */
    uint64_t lone_records; /* those */
    uint64_t loops;        /* records with both ends the same */
    uint64_t repeats;      /* pairs in records that an earlier record had already tied */
    uint64_t light_edges;  /* edges under the minimum weight */
} BuildCounts;

/* The builder keeps `job` and reports every failure through it. */
Builder *builder_new(const Lens *lens, ReadDetail detail, Job *job);
void builder_free(Builder *builder);

/* Runs a task that adds to the builder on another thread, while the reader parses on. Every call
 * below but builder_wants_* first waits for it, so the outcome is as if it had run at once. */
void builder_defer(Builder *builder, RelayTask *task, void *context);
void builder_wait(Builder *builder);

/* Whether they will be kept. If not, a reader may spare itself the parsing. */
bool builder_wants_weights(const Builder *builder);
bool builder_wants_times(const Builder *builder);
bool builder_wants_titles(const Builder *builder); /* and venues */
bool builder_wants_attributes(const Builder *builder);

/* Having a handle does not make a vertex exist; a record, a loop or a declaration does. */
bool builder_handle(Builder *builder, Text id, Handle *handle);

/* The same for many ids at once, much faster on large graphs. */
bool builder_handles(Builder *builder, const Text *ids, size_t count, Handle *handles);

/* Keeps the vertex even if it ends with no edges. */
bool builder_declare(Builder *builder, Handle vertex);

/* The last label given to a vertex wins, and so does the last value of an attribute. */
bool builder_label(Builder *builder, Handle vertex, Text label);
bool builder_attribute(Builder *builder, Handle vertex, Text name, Text value);

/* Everything that names `alias`, before or after this call, goes to `vertex`. */
bool builder_alias(Builder *builder, Handle vertex, Handle alias);

/* Pair records. Null weights are all 1, and null times are none. */
bool builder_edges(Builder *builder, const Edge *edges, const double *weights, const Moment *times,
                   size_t count);
bool builder_edge(Builder *builder, Handle u, Handle w, double weight);

/* A pair record from the first of these people to each of the others, which it reorders. */
bool builder_message(Builder *builder, Handle *people, size_t count, const RecordFacts *facts);

/* A group record. People named twice count once, and a record with fewer than two is dropped. */
bool builder_group(Builder *builder, const Handle *people, size_t count, const RecordFacts *facts);

typedef struct {
    KeyedList hashes;      /* of ids such as DOIs, each with the number of its record */
    uint32_t first_record; /* those before it came from files that are not tidied */
} PaperIds;

/* Works on the records once their people are vertices, and before they are put in order. */
typedef bool Tidier(Source *source, const PaperIds *ids, Job *job);

/* From here on, titles and times are kept whatever the detail, and of a vertex's labels the fullest
 * wins. A second call does nothing. */
void builder_tidy_with(Builder *builder, Tidier *tidier);
bool builder_is_tidying(const Builder *builder);

/* Gives an id to the group record that comes next. */
bool builder_paper_id(Builder *builder, uint64_t hash);

/* Moves the distinct ones of a record's people to the front, in their order, and counts them. */
uint32_t keep_distinct(Handle *people, uint32_t count);

/* Of the pair records from number `first` on. */
typedef struct {
    uint64_t pairs;
    uint64_t lefts, rights; /* distinct first ends, and second ends */
    bool meet;              /* some vertex is among both; then the counts are not complete */
} Sides;

uint32_t builder_record_count(Builder *builder);
bool builder_sides(Builder *builder, uint32_t first, Sides *sides);

/* Whether those records and `more` tie at least this share of all pairs of their vertices. */
bool builder_is_dense(Builder *builder, uint32_t first, const Edge *more, size_t count,
                      double share, bool *is_dense);

/* What the records are called on screen. */
void builder_set_kind(Builder *builder, RecordKind kind);

/* Swaps day and month in every time so far that may be day first. */
void builder_put_days_first(Builder *builder);

/* Forgets all times, for a file whose times turn out to be unusable. */
void builder_drop_times(Builder *builder);

/* Fills in the source's graph, lens, records and attributes. Its name and time_trouble must be
 * there already, for messages. Afterwards the builder can only be freed; free the source even if
 * this fails. */
bool builder_finish(Builder *builder, Source *source, BuildCounts *counts);

#endif
