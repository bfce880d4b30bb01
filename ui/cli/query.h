/* The flags that say what to ask, and how to list and describe the answer. */
#ifndef EGOSCOPE_CLI_QUERY_H
#define EGOSCOPE_CLI_QUERY_H

#include "cli/invocation.h"
#include "ranking/ranking.h"

/* Entries for a subcommand's list of flags. */
#define K_FLAG                                                                                     \
    {.name = "k",                                                                                  \
     .value = "K",                                                                                 \
     .help = "how tight a context must be (default: 3)",                                           \
     .is_common = true}
#define R_FLAG                                                                                     \
    {.name = "r",                                                                                  \
     .value = "R",                                                                                 \
     .help = "how many vertices to list (default: 100)",                                           \
     .is_common = true}
#define MODEL_FLAG                                                                                 \
    {.name = "model",                                                                              \
     .value = "M",                                                                                 \
     .help = "what a context is (default: truss)",                                                 \
     .choices = MODEL_NAMES}

/* --describe-by and --colour-by. */
extern const Flag ATTRIBUTE_FLAGS[];

/* --rank-by, --min-continuity, --filter, --sort and --show. */
extern const Flag LISTING_FLAGS[];

/* Overrides the defaults in *query with whichever of -k, -r and --model were given. */
bool query_from_flags(const Arguments *arguments, Query *query, Job *job);

/* The first step of most subcommands: that for call->query, and then format_from_flags. */
bool query_and_format_from_flags(Invocation *call, Format usual);

Measure rank_by_from_flags(const Arguments *arguments);

/* Whether the listing may need a landscape, which decides how much of the source to read. */
bool flags_mention_breadth(const Arguments *arguments);

/* These two need the source, so they follow query_from_flags once that is open. */
bool attribute_from_flags(const Arguments *arguments, const Source *source, Query *query, Job *job);

/* Fills in all of the listing but its landscape, and the model, k and r of its query. */
bool listing_from_flags(const Arguments *arguments, const Source *source, Listing *listing,
                        Job *job);

#endif
