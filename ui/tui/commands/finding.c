/* Going to a vertex by name, and the screens about the whole graph. */
#include "tui/state/panes.h"
#include "tui/state/registry.h"
#include "tui/state/search.h"

static bool search(Explorer *explorer, const Call *call, Job *job)
{
    if (!*call->argument) {
        explorer->request = REQUEST_SEARCH;
        return true;
    }
    search_open(explorer);
    if (search_set_text(explorer, call->argument, job))
        return search_accept(explorer, job);
    search_cancel(explorer);
    return false;
}

static bool step_through_matches(Explorer *explorer, const Call *call, Job *job)
{
    return search_step(explorer, call->command->value, job);
}

static bool go_to(Explorer *explorer, const Call *call, Job *job)
{
    Vertex v = NO_VERTEX;
    return graph_resolve(&explorer->snapshot.graph, call->argument, &v, job) &&
           explorer_go_to(explorer, v, job);
}

static bool show_overview(Explorer *explorer, const Call *call, Job *job)
{
    return toggle_screen(explorer, call, &OVERVIEW_SCREEN, job);
}

static bool show_notes(Explorer *explorer, const Call *call, Job *job)
{
    return toggle_screen(explorer, call, &NOTES_SCREEN, job);
}

static bool in_ranking(const Explorer *explorer)
{
    return focused_view(explorer) == &RANKING_VIEW;
}

static const Command COMMANDS[] = {
    {"search", "[TEXT]", "/", "search all vertices as you type", "search", search,
     .is_hinted = in_ranking},
    {"next", NULL, "n", "go to the next match", .run = step_through_matches, .value = 1},
    {"previous", NULL, "N", "go to the previous match", .run = step_through_matches, .value = -1},
    {"goto", "NAME", NULL, "go to a vertex, by label or id", .run = go_to,
     .completion = COMPLETE_VERTEX},
    {"overview", NULL, "o", "the graph's statistics and distributions", .run = show_overview},
    {"notes", NULL, "i", "what loading found, dropped and assumed", .run = show_notes},
    {0},
};

const CommandGroup FINDING_COMMANDS = {"Finding", .commands = COMMANDS};
