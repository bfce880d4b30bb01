/* Exports other than those of egos, and what all JSON documents begin with. */
#ifndef EGOSCOPE_EXPORT_DOCUMENTS_H
#define EGOSCOPE_EXPORT_DOCUMENTS_H

#include "ranking/ranking.h"
#include "timeline/timeline.h"
#include "write/table.h"

/* Opens the document, and writes its format, version, graph and query. */
void json_begin_document(JsonStream *json, const char *format, const Snapshot *snapshot,
                         Query query);

/* The field "lens": all that it takes to get the same graph from the same source. */
void json_put_lens(JsonStream *json, const Snapshot *snapshot);

/* The fields "description" and, if there is any, "evidence". */
void json_put_description(JsonStream *json, const Records *records, const char *description,
                          const Evidence *evidence);

void json_put_ids(JsonStream *json, const char *key, const Graph *graph, const Vertex *vertices,
                  uint32_t count);

/* The fields "first" and "last", unless there is no time. */
void json_put_span(JsonStream *json, const Records *records, double first, double last);

typedef struct {
    Ranking *ranking;
    const Listing *listing;
    bool is_whole; /* with all that the explorer shows: moves, context sizes and the lens */
    const Groups *contexts; /* by row; null to have them worked out if they are needed */
} RankingExport;

/* In any format of tables. Write errors stay in the stream. */
bool export_ranking(const RankingExport *export, Format format, FILE *stream, Job *job);

/* The same. For a figure, see timeline.h. */
bool export_timeline(const Timeline *timeline, Format format, FILE *stream, Job *job);

/* Appends "truss contexts at k = 5, in windows of 5y every 1y, in FILE (weight 3+)". */
bool timeline_describe(const Timeline *timeline, Buffer *text, Job *job);

#endif
