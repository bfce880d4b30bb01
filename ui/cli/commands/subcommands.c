#include "cli/subcommands.h"

#include "cli/destination.h"

const Subcommand *const SUBCOMMANDS[] = {&TOP,     &SHOW,      &TIMELINE, &LANDSCAPE, &LEADERS,
                                         &NAMES,   &SCORES,    &EDGES,    &STATS,     &INDEX,
                                         &COMPARE, &CONTAGION, &GENERATE, nullptr};

bool run_subcommand(const Arguments *arguments, Job *job)
{
    Invocation call = {.arguments = arguments, .job = job, .query = DEFAULT_QUERY};
    bool ok = close_output(&call, arguments->subcommand->run(&call));
    snapshot_free(&call.snapshot);
    source_free(&call.source);
    source_free(&call.compact);
    return ok;
}
