/* Finding a vertex by its name, and the records behind whatever the user points at. */
#include "tui/state/panes.h"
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

static bool copy_records(RecordList *listed, const NumberList *records, Job *job)
{
    listed->records.count = 0;
    for (uint32_t i = 0; i < records->count; i++)
        if (!number_list_add(&listed->records, records->items[i], job))
            return false;
    return true;
}

static bool list_context(RecordList *listed, const Analysis *analysis, uint32_t context, Job *job)
{
    return buffer_printf(&listed->title, job, "%s, context %s: %s",
                         graph_label(&analysis->snapshot->graph, analysis->ego.center),
                         in_letters(context).text,
                         context_description(&analysis->contexts, context)) &&
           copy_records(listed, &analysis->contexts.evidence[context].records, job);
}

/* The records that hold both. With the same vertex twice, all of its own. */
static bool list_tie(RecordList *listed, const Snapshot *snapshot, Vertex u, Vertex w, Job *job)
{
    const Graph *graph = &snapshot->graph;
    NumberList others = {}, *both = &listed->records;
    bool ok = sieve_records(&snapshot->sieve, u, both, job) &&
              sieve_records(&snapshot->sieve, w, &others, job) &&
              buffer_printf(&listed->title, job, "%s%s%s", graph_label(graph, u),
                            u == w ? "" : " with ", u == w ? "" : graph_label(graph, w));
    uint32_t kept = 0;
    for (uint32_t i = 0; ok && i < both->count; i++) {
        uint32_t at = lower_bound(others.items, others.count, both->items[i]);
        if (at < others.count && others.items[at] == both->items[i])
            both->items[kept++] = both->items[i];
    }
    both->count = kept;
    free(others.items);
    return ok;
}

static bool list_at_cursor(Explorer *explorer, const Analysis *analysis, Job *job)
{
    const View *view = focused_view(explorer);
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    const NumberList *own =
        view->records ? view->records(&pane, &explorer->listed.title, job) : nullptr;
    if (own)
        return copy_records(&explorer->listed, own, job);
    Target target = pane_target(&pane);
    if (target.kind == TARGET_CONTEXT)
        return list_context(&explorer->listed, analysis, target.number, job);
    Vertex w = target.kind == TARGET_VERTEX ? target.number : analysis->ego.center;
    Vertex u = target.ends_tie ? target.other_end : pane.ego ? analysis->ego.center : w;
    return list_tie(&explorer->listed, analysis->snapshot, u, w, job);
}

/* Fills in explorer->listed: for a context's letter or a name, or with "" for the cursor. */
static bool choose_records(Explorer *explorer, const char *what, Job *job)
{
    const Analysis *analysis =
        check_has_records(explorer->source, job) ? current_analysis(explorer, job) : nullptr;
    if (!analysis)
        return false;
    buffer_clear(&explorer->listed.title);
    explorer_refresh(explorer); /* the screen may be up already */
    if (!*what)
        return list_at_cursor(explorer, analysis, job);
    uint32_t context = context_lettered(&analysis->contexts.groups, what);
    if (context != NO_GROUP)
        return list_context(&explorer->listed, analysis, context, job);
    Vertex v = NO_VERTEX;
    return vertex_typed(&explorer->snapshot.graph, what, &v, job) &&
           list_tie(&explorer->listed, analysis->snapshot, analysis->ego.center, v, job);
}

static bool show_records(Explorer *explorer, const Call *call, Job *job)
{
    bool is_up = explorer->screen == &RECORDS_SCREEN && !*call->argument;
    return (is_up || choose_records(explorer, call->argument, job)) &&
           toggle_screen(explorer, call, job);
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
    {"next", nullptr, "n", "go to the next match", .run = step_through_matches, .value = 1},
    {"previous", nullptr, "N", "go to the previous match", .run = step_through_matches,
     .value = -1},
    {"goto", "NAME", nullptr, "go to a vertex, by label or id", .run = go_to,
     .completion = COMPLETE_VERTEX},
    {"visit", "NAME", nullptr, "open a vertex's ego, a step along the trail", .run = visit,
     .completion = COMPLETE_VERTEX},
    {"records", "[WHAT]", "R", "list the papers or other records at the cursor", "records",
     show_records, .screen = &RECORDS_SCREEN, .completion = COMPLETE_VERTEX},
    {"pin", "[NAME]", "P", "keep an ego beside the others, or let it go", .run = pin,
     .completion = COMPLETE_VERTEX},
    {"overview", nullptr, "o", "the graph's statistics and distributions", SHOWS(OVERVIEW_SCREEN)},
    {"notes", nullptr, "i", "what loading found, dropped and assumed", SHOWS(NOTES_SCREEN)},
    {},
};

const CommandGroup FINDING_COMMANDS = {"Finding", .commands = COMMANDS};
