/* What builder.c collects, and finish.c makes a source of. */
#ifndef EGOSCOPE_SOURCE_BUILDING_H
#define EGOSCOPE_SOURCE_BUILDING_H

#include "source/builder.h"

typedef struct {
    Handle vertex;
    uint32_t position; /* in label_text */
} Label;

struct Builder {
    Job *job;
    Lens lens;
    ReadDetail detail;
    Relay relay; /* its task has all that follows to itself */
    BuildCounts counts;
    IdTable table;

    Records records; /* with handles for people, and in the order of the file */
    size_t people_capacity, first_capacity, time_capacity, weight_capacity, venue_capacity,
        title_capacity, message_capacity;
    uint32_t direct_limit; /* of the people; noted as they come, while they are in the cache */
    bool times_are_dates;
    NumberList open_dates; /* two for each that may be day first: its record, and days_on + 1 */
    IdTable venues;
    Buffer titles;
    Tidier *tidier;
    PaperIds paper_ids;
    uint32_t message_size; /* of the one that is being added; else 0 */

    NumberList declared;
    NumberList aliases;       /* two for each: the vertex, then its alias */
    AttributeList attributes; /* with handles for vertices */
    Label *labels;
    size_t label_count, label_capacity;
    Buffer label_text;
};

#endif
