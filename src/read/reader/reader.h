/* What a format's reader works with: text to read, and ways to hand over what it finds there and
 * to say what it passed over. Names are cleaned and limits checked here, once for all formats. */
#ifndef EGOSCOPE_READ_READER_READER_H
#define EGOSCOPE_READ_READER_READER_H

#include "base/memory.h"
#include "read/reader/coverage.h"
#include "read/reader/guard.h"
#include "read/text/scanner.h"

/* Rows of one troublesome kind. */
typedef struct {
    uint64_t count;
    uint64_t first_line;
} Tally;

/* Names are looked up in batches, on another thread. At each handover both threads may have to be
 * woken, which takes up to 0.15 ms; a batch of this size takes twenty times as long. */
enum { BATCH_NAMES = 1 << 16, BATCH_EDGES = BATCH_NAMES / 2, BATCH_BYTES = 1 << 20 };

/* From this edge of a batch on, each is on the line after the one before. */
typedef struct {
    size_t first_edge;
    uint64_t first_line;
} LineRun;

/* Edges whose ends wait to be looked up together. */
typedef struct {
    Builder *builder;
    Handle *unguarded; /* the collection's */
    size_t run_count;
    LineRun runs[BATCH_EDGES + 1];
    Buffer names;
    uint32_t name_ends[BATCH_NAMES]; /* a first end without a name is that of the edge before */
    double weights[BATCH_EDGES];
    Moment times[BATCH_EDGES];
    bool has_times;
    size_t count;
    uint32_t new_ends[BATCH_NAMES]; /* those whose names the builder had not met before */
    size_t new_count;
} NamedBatch;

/* Where something lies in a batch's text. */
typedef struct {
    size_t start, length;
} Slice;

typedef struct {
    Slice id, label;
} WaitingPerson;

typedef struct {
    size_t people_end, ids_end;
    bool is_message;
    Slice event, title, venue;
    Moment time;
    double weight;
} WaitingRecord;

typedef struct {
    WaitingRecord facts; /* `people_end` counts its people */
    Moment time_if_days_first;
} WaitingEvent;

/* Who took part in which event. An event's rows may lie anywhere, so they wait for the end. */
typedef struct {
    IdTable names;
    WaitingEvent *events;
    Buffer text;
    Edge *rows; /* an event's number, and a person's handle */
    size_t event_count, event_capacity, row_count, row_capacity;
} Memberships;

/* Records whose people wait to be looked up together. */
typedef struct {
    Builder *builder;
    Memberships *memberships;
    Job *job;
    Buffer text;
    WaitingPerson *people;
    WaitingRecord *records;
    Handle *handles;
    uint64_t *ids; /* of papers, for tidying */
    size_t id_count, id_capacity;
    size_t person_count, person_capacity, record_count, record_capacity, handle_capacity;
    char apart[CACHE_LINE]; /* from the next batch, which another thread is filling */
} RecordBatch;

/* Where dates such as 03/04/2014 were seen. Each is a message's start: "FILE, line 7: '...'". */
typedef struct {
    Buffer day_first, month_first, open;
} DateOrder;

/* What the files of one source share. */
typedef struct {
    bool has_several_files;
    Handle unguarded;      /* names from this handle on are new, and the guard has not seen them */
    IdTable keys;          /* of records, such as DOIs */
    uint32_t earlier_keys; /* how many came from earlier files */
    IdTable pids;          /* dblp's ids of people */
    NumberList pid_owners; /* the first spelling that each came with */
    Memberships memberships;
    Coverage coverage;
    DateOrder date_order;
    Buffer time_trouble;
} Collection;

/* Entries of a matrix or of neighbour lists. If each has its mirror image, the two are one edge
 * and their weights must not add up, so with a weight filter they wait until that is known. */
typedef struct {
    uint64_t count; /* off the diagonal */
    uint64_t asymmetry;
    Edge *edges;
    double *weights;
    size_t held, edge_capacity, weight_capacity;
} Arcs;

/* The first row of an edge list, if nothing showed whether it is a header. */
typedef struct {
    uint64_t line;
    Buffer ends[2];
} FirstRow;

typedef struct {
    Job *job;
    const ReadOptions *options;
    const char *name; /* for notes, which are saved and so must not tell the folder */
    Scanner scanner;
    Builder *builder;
    Collection *collection;

    /* For the notes. */
    Buffer cautions;
    const char *variety; /* of the format, such as "tab-separated" */
    uint64_t mirrored;   /* records that only gave an edge from its other end */
    uint64_t listed;     /* vertices that the file lists one by one */
    bool has_weights;
    FirstRow first_row;
    bool is_two_mode;    /* it has two sides, and --project would apply */
    const char *doubt;   /* as in Source */
    Buffer roles;        /* which column took which role, for the first note */
    Buffer weight_offer; /* the end of a message, if a column might hold weights */
    RecordKind kind;
    const char *title; /* of what the file turned out to be, if the format's is too vague */

    Guard guard;
    Tally repeated_records, crowds;
    size_t largest_crowd;
    Tally missing_ends, missing_weights, doubtful_weights;

    /* The rest is private. */
    Buffer scratch, mended[2];
    bool is_repeat;                   /* an earlier file had the record in hand */
    NamedBatch *batch, *handed_batch; /* the one that fills, and the one with the builder */
    RecordBatch handed, waiting;
    Arcs arcs;
} Reader;

/* Releases everything but the builder. */
void reader_free(Reader *reader);

/* Hands over the edges that are still waiting, and adds the cautions that all formats share. */
bool reader_finish(Reader *reader);

/* Appends a name that is already trimmed, in NFC. */
bool reader_append_name(Reader *reader, Buffer *to, Text name);

#define reader_fail(reader, ...) scanner_fail(&(reader)->scanner, __VA_ARGS__)

/* Adds a line to the cautions. `line` may be 0. */
bool reader_caution(Reader *reader, uint64_t line, const char *format, ...) PRINTF_LIKE(3, 4);

static inline void reader_count(const Reader *reader, Tally *tally)
{
    if (!tally->count++)
        tally->first_line = reader->scanner.line;
}

/* If there are any: "FILE, line 7: WHAT (3 in all)". */
bool reader_report(Reader *reader, Tally tally, const char *what);

/* An empty name is an error. */
bool reader_handle(Reader *reader, Text name, Handle *handle);

/* The handle of a number after a prefix, which keeps the two sides of a two-mode network apart. */
bool reader_numbered(Reader *reader, const char *prefix, uint64_t number, Handle *handle);

/* Declares a vertex that the file lists. */
bool reader_list_vertex(Reader *reader, Text name, Handle *handle);

/* Refuses nesting that is past the limit. */
bool reader_check_depth(Reader *reader, size_t depth);

/* Refuses a header's count of vertices that is past the limit. */
bool reader_check_count(Reader *reader, uint64_t count);

/* Declares the vertices 1 to `count`, once `records` of the file have been seen to back it. */
bool reader_declare_range(Reader *reader, const char *prefix, uint64_t count, uint64_t records);

/* An empty label is none. */
bool reader_label(Reader *reader, Handle vertex, Text label);

/* Whether a node's field of this name is its id or label, and so no attribute. */
bool is_node_structure(Text name);

/* Keeps a vertex's named value, unless that is missing. */
bool reader_attribute(Reader *reader, Handle vertex, Text name, Text value);

/* For values that come before their vertex is known: `held` keeps them until it is. */
bool reader_hold_attribute(Reader *reader, Buffer *held, Text name, Text value);
bool reader_give_held(Reader *reader, Handle vertex, Text held);

/* A missing weight is 1. So is one that is no number, unless --min-weight needs it. */
bool reader_weight(Reader *reader, Text text, double *weight);

/* An edge by the names of its ends. One that lacks an end is counted instead. */
bool reader_tie(Reader *reader, Text u, Text w, double weight, Moment time);

/* For a reader that fills the batch itself: it has room for one more edge, and for `bytes` more of
 * names, which must be clean. Its edges are on the scanner's next lines, one on each. Null on
 * failure. */
NamedBatch *reader_open_batch(Reader *reader, size_t bytes);

static inline bool batch_is_full(const NamedBatch *batch)
{
    return batch->count == BATCH_EDGES || batch->names.length >= BATCH_BYTES;
}

/* Sends the batch off if it is full. */
bool reader_close_batch(Reader *reader);

/* Hands over the edges that wait for their ends to be looked up. */
bool reader_flush(Reader *reader);

/* An entry of a matrix or neighbour list. reader_end_arcs tells whether all were mirrored. */
bool reader_arc(Reader *reader, Handle from, Handle to, double weight);
bool reader_end_arcs(Reader *reader, bool *is_symmetric);

/* Sums to 0 over entries that mirror each other, and otherwise only by a chance of 2^-64. */
uint64_t arc_asymmetry(uint32_t from, uint32_t to, double weight);

#endif
