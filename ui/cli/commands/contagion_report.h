/* What egoscope contagion prints. */
#ifndef EGOSCOPE_CLI_COMMANDS_CONTAGION_REPORT_H
#define EGOSCOPE_CLI_COMMANDS_CONTAGION_REPORT_H

#include "cli/destination.h"
#include "contagion/experiments.h"
#include "contagion/imm.h"
#include "graph/graph.h"

typedef struct {
    const Graph *graph;
    ImmOptions imm;
    Seeds seeds; /* without samples if the user gave them */
    Simulation simulation;
    Design design;
    Findings findings;
    Job *job;
} ContagionReport;

/* Tables and charts, for people. */
bool write_contagion_charts(const ContagionReport *report, FILE *stream);

/* TSV, CSV or JSON. */
bool write_contagion_data(const ContagionReport *report, Format format, FILE *stream);

/* `hits` is by vertex. */
bool write_per_vertex(const ContagionReport *report, const uint32_t *hits, Format format,
                      FILE *stream);

/* Seeds that the user names, with --seeds or --seeds-file. They come out rising and without
 * repeats, so the order of the names does not matter. Free them even if this fails. */
bool seeds_from_flags(const Arguments *arguments, const Graph *graph, Seeds *seeds, Job *job);

#endif
