/* The interface of a format, and finding the one that a file is in. To add a format, define it in
 * a file of its own under formats/, declare it here and list it in format.c. */
#ifndef EGOSCOPE_READ_FORMATS_FORMAT_H
#define EGOSCOPE_READ_FORMATS_FORMAT_H

#include "read/table/edge_layout.h"
#include "read/table/preview.h"

typedef struct {
    const char *name;  /* for --input-format */
    const char *title; /* for people */
    bool is_table;     /* --separator applies */

    /* Optional: without it, the format must be asked for. */
    bool (*recognise)(const Preview *preview);

    /* Reads the window to its end. */
    bool (*read)(Reader *reader, const Preview *preview);
} InputFormat;

extern const InputFormat ADJACENCY_LIST_FORMAT, ADJACENCY_MATRIX_FORMAT, DBLP_FORMAT,
    EDGE_LIST_FORMAT, GEXF_FORMAT, GML_FORMAT, GRAPHML_FORMAT, JSON_FORMAT, JSON_POSITIONS_FORMAT,
    KONECT_FORMAT, MATRIX_MARKET_FORMAT, METIS_FORMAT, PAJEK_FORMAT;

/* NULL if there is none. */
const InputFormat *format_named(const char *name);

/* The first format that recognises the file. What none does is an edge list. */
const InputFormat *detect_format(const Preview *preview);

/* For a well-known kind of file that is not read here: what it is, and what to do. Else NULL. */
const char *describe_foreign_file(const Preview *preview);

/* Whether a flag says that the file is an edge list, which outweighs a resemblance to others. */
static inline bool flags_describe_edge_list(const ReadOptions *options)
{
    return options->roles[ROLE_END] || options->header != HEADER_DETECT;
}

/* What KONECT's format shares with the edge list.
 * Reads a row for each edge. `promised` is the number that a comment gave, or 0. */
bool read_edge_rows(Reader *reader, const EdgeLayout *layout, uint64_t promised);

/* Cautions if there were fewer rows than that. */
bool check_promised_rows(Reader *reader, uint64_t rows, uint64_t promised);

#endif
