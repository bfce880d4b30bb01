/* The interface of a format, and finding the one that a file is in. To add a format, define it in
 * a file of its own under formats/, declare it here and list it in format.c. */
#ifndef EGOSCOPE_READ_FORMATS_FORMAT_H
#define EGOSCOPE_READ_FORMATS_FORMAT_H

#include "read/table/preview.h"

typedef struct {
    const char *name;  /* for --input-format */
    const char *title; /* for people */
    bool is_table;     /* --separator applies */

    /* Optional: without it, the format must be asked for. */
    bool (*recognise)(const Preview *preview);

    /* Reads the file to its end. */
    bool (*read)(Reader *reader, const Preview *preview);

    bool can_project; /* --project applies */
} InputFormat;

extern const InputFormat ADJACENCY_LIST_FORMAT, ADJACENCY_MATRIX_FORMAT, BIBTEX_FORMAT, DBLP_FORMAT,
    EDGE_LIST_FORMAT, GEXF_FORMAT, GML_FORMAT, GRAPHML_FORMAT, JSON_FORMAT, JSON_POSITIONS_FORMAT,
    KONECT_FORMAT, MATRIX_MARKET_FORMAT, METIS_FORMAT, PAJEK_FORMAT, TAGGED_FORMAT, WORKS_FORMAT;

/* Null if there is none. */
const InputFormat *format_named(const char *name);

/* The first format that recognises the file. What none does is an edge list. */
const InputFormat *detect_format(const Preview *preview);

/* By the start of a GraphML file. */
static inline bool is_canvas_graphml(Text text)
{
    return text_holds(text, "schema.networkcanvas.com") || text_holds(text, " nc:caseId=");
}

/* Whether a flag says that the file is an edge list, which outweighs a resemblance to others. */
static inline bool flags_describe_edge_list(const ReadOptions *options)
{
    return first_flagged_role(options) != ROLE_NONE || options->header != HEADER_DETECT;
}

#endif
