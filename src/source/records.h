/* What stands behind the ties: papers, contacts, messages or the rows of an edge list. Records are
 * numbered in the order of time, so a window is a range of numbers. Those without a time come last.
 */
#ifndef EGOSCOPE_SOURCE_RECORDS_H
#define EGOSCOPE_SOURCE_RECORDS_H

#include "base/sort.h"
#include "graph/graph.h"
#include "source/time.h"

/* What users would call one. These values are stored in saved indexes. */
typedef enum {
    RECORD_ROW,
    RECORD_PAPER,
    RECORD_CONTACT,
    RECORD_MESSAGE,
    RECORD_EVENT,
    RECORD_KIND_COUNT
} RecordKind;

enum {
    MAX_TITLE_BYTES = 1000,
    TITLE_CHECKSUM_SIZE = 4,
    LARGEST_GROUP = 20000 /* that a lens may let through, as its ties grow with the square */
};

/* Zeroed, it holds none. An array is null if no record has anything for it. */
typedef struct {
    uint32_t count;
    uint32_t timed_count;
    RecordKind kind;
    TimeScale scale;

    uint32_t *first; /* count + 1 positions in `people`; null if all records are pairs */
    Vertex *people;  /* distinct within a group record */
    double *times;
    double *weights;
    uint32_t *message_sizes; /* of the message that each pair record is part of */
    uint32_t largest_group;  /* no record has more people; 0 for pair records */

    uint32_t *venue_of; /* a number among `venues`, of which the first is empty */
    uint32_t venue_count;
    Names venues;

    /* Each title is followed by a NUL and its own checksum, so a saved index need not read them all
     * in order to trust one. */
    uint32_t *title_at;
    char *titles;
    uint64_t titles_size;

    /* Each vertex's records, rising. */
    uint32_t *own_first;
    uint32_t *own;
} Records;

static inline const Vertex *record_people(const Records *records, uint32_t record)
{
    return records->people + (records->first ? records->first[record] : 2 * (size_t)record);
}

static inline uint32_t record_size(const Records *records, uint32_t record)
{
    return records->first ? records->first[record + 1] - records->first[record] : 2;
}

/* What --max-group goes by. A message's people are its sender and its recipients. */
static inline uint32_t record_group_size(const Records *records, uint32_t record)
{
    return records->message_sizes ? records->message_sizes[record] : record_size(records, record);
}

/* The length of `people`. */
static inline size_t records_headcount(const Records *records)
{
    return records->first ? records->first[records->count] : 2 * (size_t)records->count;
}

/* Under this very spelling, and under no lens. */
static inline uint32_t own_record_count(const Records *records, Vertex v)
{
    return records->own_first[v + 1] - records->own_first[v];
}

static inline double record_weight(const Records *records, uint32_t record)
{
    return records->weights ? records->weights[record] : 1;
}

static inline double record_time(const Records *records, uint32_t record)
{
    return record < records->timed_count ? records->times[record] : NO_TIME;
}

/* Empty if it has none. */
static inline const char *record_venue(const Records *records, uint32_t record)
{
    return records->venue_of ? name_at(&records->venues, records->venue_of[record]) : "";
}

/* Empty if it has none, and null if a saved index is damaged there. */
const char *record_title(const Records *records, uint32_t record, Job *job);
uint32_t title_checksum(Text title);

/* Whether they have groups, weights or times. Rows that only repeat an edge have none. */
static inline bool records_have_details(const Records *records)
{
    return records->first || records->weights || records->timed_count;
}

/* Whether each is two people and nothing else. */
static inline bool records_are_bare_pairs(const Records *records)
{
    return !records_have_details(records) && !records->title_at && !records->venue_of &&
           !records->message_sizes;
}

/* "1 paper", "16 papers". */
Short records_counted(const Records *records, uint64_t count);
const char *record_noun(const Records *records, uint64_t count);

/* How many have a time below this one. */
uint32_t records_before(const Records *records, double time);

/* Keeps only the first `count` records of `order`, as they come there. */
bool records_rearrange(Records *records, const Keyed *order, uint32_t count, Job *job);

/* Puts records that have just been read in the order of time, and works out the scale. */
bool records_sort(Records *records, bool times_are_dates, Job *job);

/* Fills in `own`. */
bool records_list_by_vertex(Records *records, uint32_t vertex_count, Job *job);

void records_free(Records *records);

#endif
