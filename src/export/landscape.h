/* A landscape, or one vertex's grid in it, as a table, a document or a figure. */
#ifndef EGOSCOPE_EXPORT_LANDSCAPE_H
#define EGOSCOPE_EXPORT_LANDSCAPE_H

#include "landscape/ego_grid.h"
#include "landscape/landscape.h"
#include "page/page.h"
#include "write/json_stream.h"

typedef struct {
    const Snapshot *snapshot; /* a draft will do */
    Query query;
    const Landscape *landscape; /* unused if there is a grid */
    const EgoGrid *grid;        /* or null */
} LandscapeExport;

/* In any format of tables or of figures, or as FORMAT_HTML. Write errors stay in the stream. */
bool export_landscape(const LandscapeExport *export, PageSetup setup, Format format, FILE *stream,
                      Job *job);

/* The fields "breadth" and "peak". The peak is null for a vertex that scores nowhere. */
void json_put_breadth(JsonStream *json, const Rungs *rungs, uint32_t breadth, Peak peak);

/* What every format shows of either kind. */
typedef struct {
    const Rungs *rungs;
    uint64_t values[MOST_RUNGS][LANDSCAPE_KS]; /* extra contexts, or the vertex's scores */
    uint64_t largest;
    bool has_mark;
    Cell mark;        /* the suggested cell, or the vertex's peak */
    const char *name; /* of the source, or of the vertex */
    Buffer caption;   /* what the values are */
    Buffer finding;   /* what the mark is, or why there is none */
} Heatmap;

bool export_heatmap(const Heatmap *heatmap, PageSetup setup, Format format, FILE *stream, Job *job);

#endif
