/* One ego-network in words, for people: what `show` prints by default. */
#ifndef EGOSCOPE_CLI_COMMANDS_SHOW_REPORT_H
#define EGOSCOPE_CLI_COMMANDS_SHOW_REPORT_H

#include "snapshot/snapshot.h"

typedef struct {
    bool records, cuts;
} ReportParts;

/* The index must have the model's rankings. */
bool write_report(const Snapshot *snapshot, Query query, Vertex v, ReportParts parts, FILE *stream,
                  Job *job);

#endif
