/* The flags that say what to ask: -k, -r and --model. */
#ifndef EGOSCOPE_CLI_QUERY_H
#define EGOSCOPE_CLI_QUERY_H

#include "cli/arguments.h"
#include "ego/model.h"
#include "graph/adjacency.h"

/* Entries for a subcommand's list of flags. */
#define K_FLAG                                                                                     \
    {                                                                                              \
        .name = "k", .value = "K", .help = "how tight a context must be (default: 3)"              \
    }
#define R_FLAG                                                                                     \
    {                                                                                              \
        .name = "r", .value = "R", .help = "how many vertices to list (default: 100)"              \
    }
#define MODEL_FLAG                                                                                 \
    {                                                                                              \
        .name = "model", .value = "M", .help = "what a context is (default: truss)",               \
        .choices = MODEL_NAMES                                                                     \
    }

/* Overrides the defaults in *query with whichever of the three were given. */
static inline bool query_from_flags(const Arguments *arguments, Query *query, Job *job)
{
    query->model = (Model)flag_choice(arguments, "model", (int)query->model);
    return flag_u32(arguments, "k", model_least_k(query->model), MAX_VERTICES, &query->k, job) &&
           flag_u32(arguments, "r", 1, MAX_VERTICES, &query->r, job);
}

#endif
