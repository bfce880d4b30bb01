/* Going to a vertex by name, and the screens about the whole graph. */
#include "tui/state/behind.h"
#include "tui/state/panes.h"
#include "tui/state/registry.h"
#include "tui/state/search.h"
#include "tui/state/words.h"

#include <string.h>

static bool search(Explorer *explorer, const Call *call, Job *job)
{
    if (!*call->argument) {
        explorer->request = REQUEST_SEARCH;
        return true;
    }
    search_open(explorer);
    if (search_set_text(explorer, call->argument, job))
        return search_accept(explorer, job);
    search_cancel(explorer, job);
    return false;
}

static bool step_through_matches(Explorer *explorer, const Call *call, Job *job)
{
    return search_step(explorer, call->command->value, job);
}

static bool go_to(Explorer *explorer, const Call *call, Job *job)
{
    Vertex v = NO_VERTEX;
    return vertex_typed(&explorer->snapshot.graph, call->argument, &v, job) &&
           explorer_go_to(explorer, v, job);
}

static bool visit(Explorer *explorer, const Call *call, Job *job)
{
    Vertex v = NO_VERTEX;
    return vertex_typed(&explorer->snapshot.graph, call->argument, &v, job) &&
           explorer_visit(explorer, v, job);
}

static bool show_overview(Explorer *explorer, const Call *call, Job *job)
{
    return toggle_screen(explorer, call, &OVERVIEW_SCREEN, job);
}

static bool show_notes(Explorer *explorer, const Call *call, Job *job)
{
    return toggle_screen(explorer, call, &NOTES_SCREEN, job);
}

static bool show_records(Explorer *explorer, const Call *call, Job *job)
{
    if (explorer->screen == &RECORDS_SCREEN && !*call->argument)
        return toggle_screen(explorer, call, &RECORDS_SCREEN, job);
    return choose_records(explorer, call->argument, job) &&
           toggle_screen(explorer, call, &RECORDS_SCREEN, job);
}

static bool pin(Explorer *explorer, const Call *call, Job *job)
{
    Vertex v = explorer_vertex(explorer);
    if (*call->argument && strcmp(call->argument, "off") != 0 &&
        !vertex_typed(&explorer->snapshot.graph, call->argument, &v, job))
        return false;
    explorer_refresh(explorer);
    if (strcmp(call->argument, "off") == 0 ||
        (!*call->argument && trail_starts_at(&explorer->pinned, v))) {
        trail_shorten(&explorer->pinned, 0);
        explorer->tab = explorer->tab == &PAIR_VIEW ? TABS[0] : explorer->tab;
        return true;
    }
    if (v == NO_VERTEX)
        return job_fail(job, ERROR_INPUT, "there is no vertex to pin");
    explorer_say(explorer, "Pinned %s: go to another vertex to see the two side by side",
                 graph_label(&explorer->source->graph, v));
    return trail_restart(&explorer->pinned, v, job) && explorer_show(explorer, &PAIR_VIEW, job);
}

static const Command COMMANDS[] = {
    {"search", "[TEXT]", "/", "search all vertices as you type", "search", .run = search},
    {"next", NULL, "n", "go to the next match", .run = step_through_matches, .value = 1},
    {"previous", NULL, "N", "go to the previous match", .run = step_through_matches, .value = -1},
    {"goto", "NAME", NULL, "go to a vertex, by label or id", .run = go_to,
     .completion = COMPLETE_VERTEX},
    {"visit", "NAME", NULL, "open a vertex's ego, a step along the trail", .run = visit,
     .completion = COMPLETE_VERTEX},
    {"records", "[WHAT]", "R", "list the papers or other records at the cursor", "records",
     show_records, .completion = COMPLETE_VERTEX},
    {"pin", "[NAME]", "P", "keep an ego beside the others, or let it go", .run = pin,
     .completion = COMPLETE_VERTEX},

    {"overview", NULL, "o", "the graph's statistics and distributions", .run = show_overview},
    {"notes", NULL, "i", "what loading found, dropped and assumed", .run = show_notes},
    {0},
};

const CommandGroup FINDING_COMMANDS = {"Finding", .commands = COMMANDS};
