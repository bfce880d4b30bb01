/* Writes egos for other programs, one ego in memory at a time. */
#ifndef EGOSCOPE_EXPORT_EXPORT_H
#define EGOSCOPE_EXPORT_EXPORT_H

#include "analysis/analysis.h"
#include "page/page.h"
#include "ranking/ranking.h"

#include <stdio.h>

enum { REPORT_EGOS = 20 }; /* of a ranking in HTML, unless the user gives a number */

/* One context, named so that it outlasts a change of k, model or lens. */
typedef struct {
    Model model;
    uint32_t k;
    Vertex member; /* its smallest */
} ContextPick;

typedef struct {
    Vertex vertex;
    uint32_t rank;          /* 0 if it scores 0 */
    const Groups *contexts; /* as a search method found them; null to have them computed */
    const ContextPick *picks;
    size_t pick_count;
    bool picks_only; /* list only the picked contexts, not all at the query's k as well */
} ExportEgo;

typedef struct {
    const Snapshot *snapshot;
    Query query;
    uint32_t more_tied; /* left out at the cut-off of a top-r list */
    const char *filter; /* that chose the egos, in words; or null */
    bool with_network;
    const Landscape *landscape; /* gives each ego its breadth and peak; or null */
    bool ranks_by_breadth;      /* ExportEgo.rank then counts by breadth, not by score */
    PageSetup page;             /* of a figure */
    const ExportEgo *egos;
    size_t ego_count;

    /* For HTML, which also needs the model's rankings in the index. */
    const char *command;    /* that gives the same report, for a shell; or null */
    const Listing *listing; /* that the egos are the rows of; null if they were picked */
    Ranking *ranking;       /* with the listing */
} Export;

/* Write errors stay in the stream, for output_close to find. */
bool export_write(const Export *export, Format format, FILE *stream, Job *job);

/* The same for the rows of export.ranking. It fills in all that the ranking and its listing know.
 * `contexts` are by row, or null. */
bool export_ranked_egos(Export export, const Groups *contexts, Format format, FILE *stream,
                        Job *job);

#endif
