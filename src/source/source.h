/* All that a FILE argument holds. It never changes once it is open; a Snapshot is made from it. */
#ifndef EGOSCOPE_SOURCE_SOURCE_H
#define EGOSCOPE_SOURCE_SOURCE_H

#include "base/input.h"
#include "index/index.h"
#include "source/attributes.h"
#include "source/clock.h"
#include "source/edits.h"
#include "source/tidying.h"
#include "source/vocabulary.h"

/* How much of a file a command will ask about. What it will not ask about costs nothing. */
typedef enum {
    DETAIL_EVERYTHING, /* evidence, attributes and other lenses too */
    DETAIL_PEOPLE,     /* who is in each group record, and attributes; no titles or venues */
    DETAIL_GRAPH,
} ReadDetail;

typedef struct {
    Graph graph; /* every vertex, with the ties that `lens` lets through, once tidied */
    Lens lens;
    Edits edits;        /* saved with an index; the graph is without them */
    uint64_t *declared; /* a bit for each vertex that exists even without ties; null for none */
    Records records;    /* none for an edge list that only gives each edge once */
    Tidying tidying;    /* the records stay as they were spelled */
    Vocabulary vocabulary;
    Attributes attributes;

    Buffer name;         /* the source file, without its folder */
    Buffer options;      /* the options that it was read with, as flags */
    Buffer notes;        /* lines: what was read and dropped, then anything to beware of */
    Buffer time_trouble; /* why the file's times could not be kept, and the remedy; else empty */

    InputFiles inputs;
    _Atomic(struct NameCensus *) census; /* one block, counted when first needed */

    /* For a saved index: the index, and the bytes that it, the graph and the records point into. */
    Index index;
    void *image;
    size_t image_size;
    Buffer image_path;
    size_t opening_note_length; /* the last note, which says that this is a saved index */
    bool image_is_mapped;
    bool records_are_rebuilt; /* and so are not in the image */
    bool predates_records;    /* it has format version 1 */

    const char *doubt; /* what else its table may be, such as "a list of groups"; or null */
} Source;

/* Adds whole lines to the notes. */
bool source_add_notes(Source *source, Text lines, Job *job);

/* Leaves it zeroed. */
void source_free(Source *source);

#endif
