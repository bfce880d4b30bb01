#include "read/formats/format.h"

#include "base/memory.h"

/* Formats that announce themselves come before those that are told by their shape. */
static const InputFormat *const FORMATS[] = {
    &GRAPHML_FORMAT,
    &GEXF_FORMAT,
    &DBLP_FORMAT,
    &WORKS_FORMAT,
    &JSON_FORMAT,
    &JSON_POSITIONS_FORMAT,
    &BIBTEX_FORMAT,
    &TAGGED_FORMAT,
    &GML_FORMAT,
    &PAJEK_FORMAT,
    &KONECT_FORMAT,
    &MATRIX_MARKET_FORMAT,
    &METIS_FORMAT,
    &ADJACENCY_MATRIX_FORMAT,
    &ADJACENCY_LIST_FORMAT,
    &EDGE_LIST_FORMAT,
};

const char *const INPUT_FORMAT_NAMES[] = {
    "edgelist", "adjlist", "matrix",  "konect", "mtx",   "metis",
    "pajek",    "gml",     "graphml", "gexf",   "json",  "json-positions",
    "dblp",     "bibtex",  "tagged",  "works",  nullptr,
};

static_assert(COUNT_OF(INPUT_FORMAT_NAMES) == COUNT_OF(FORMATS) + 1, "a name for each format");

const InputFormat *format_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (strcmp(FORMATS[i]->name, name) == 0)
            return FORMATS[i];
    return nullptr;
}

const InputFormat *detect_format(const Preview *preview)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (FORMATS[i]->recognise && FORMATS[i]->recognise(preview))
            return FORMATS[i];
    return &EDGE_LIST_FORMAT;
}
