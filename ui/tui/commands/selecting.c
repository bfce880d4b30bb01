/* Choosing what to export. */
#include "tui/state/panes.h"
#include "tui/state/registry.h"

#include <strings.h>

/* A context by its letter, as a script would name it. */
static bool select_context(Explorer *explorer, const Call *call, Job *job)
{
    Pane pane;
    if (!pane_prepare(explorer, explorer->tab, &pane, job))
        return false;
    for (uint32_t context = 0; context < pane.contexts->count; context++)
        if (strcasecmp(in_letters(context).text, call->argument) == 0)
            return selection_add_context(&explorer->selection, &explorer->snapshot.graph,
                                         pane.analysis, context, job);
    return job_fail(job, ERROR_INPUT, "%s has no context '%s' at k = %u",
                    graph_label(&explorer->snapshot.graph, pane.ego->center), call->argument,
                    explorer->query.k);
}

static bool select_target(Explorer *explorer, const Call *call, Job *job)
{
    Selection *selection = &explorer->selection;
    const Graph *graph = &explorer->snapshot.graph;
    Pick pick = {0};
    if (*call->argument)
        return graph_resolve(graph, call->argument, &pick.vertex, job) &&
               selection_add_vertex(selection, graph, pick.vertex, job);
    if (explorer->screen && call->key)
        return pane_move(explorer, explorer->screen, MOVE_PAGE_DOWN, job); /* as in a pager */
    const View *view = focused_view(explorer);
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    Target target = view->target ? view->target(&pane) : (Target){TARGET_NONE, 0};
    if (target.kind == TARGET_CONTEXT)
        pick = context_pick(pane.ego, pane.contexts, explorer->query, target.number);
    else
        pick.vertex = target.kind == TARGET_VERTEX ? target.number : explorer_vertex(explorer);
    if (pick.vertex == NO_VERTEX)
        return job_fail(job, ERROR_INPUT, "there is no vertex to select");
    if (!selection_has(selection, pick))
        return pick.size
                   ? selection_add_context(selection, graph, pane.analysis, target.number, job)
                   : selection_add_vertex(selection, graph, pick.vertex, job);
    selection_remove(selection, pick);
    return true;
}

static bool select_all(Explorer *explorer, const Call *call, Job *job)
{
    (void)call;
    const TopList *list = &explorer->ranking.top;
    for (uint32_t row = 0; row < list->count; row++)
        if (!selection_add_vertex(&explorer->selection, &explorer->snapshot.graph,
                                  list->rows[row].vertex, job))
            return false;
    return true;
}

static bool select_none(Explorer *explorer, const Call *call, Job *job)
{
    (void)call;
    (void)job;
    selection_free(&explorer->selection);
    return true;
}

static bool show_selection(Explorer *explorer, const Call *call, Job *job)
{
    return toggle_screen(explorer, call, &SELECTION_SCREEN, job);
}

static bool can_select(const Explorer *explorer)
{
    return !explorer->screen && focused_view(explorer)->target;
}

static bool can_review(const Explorer *explorer)
{
    return !explorer->screen && explorer->selection.count;
}

static const Command COMMANDS[] = {
    {"select", "[NAME]", "Space", "select or unselect a vertex or context", "select", select_target,
     .completion = COMPLETE_VERTEX, .is_hinted = can_select},
    {"select-context", "X", NULL, "select the context with that letter", .run = select_context},
    {"select-all", NULL, "a", "select every vertex listed", .run = select_all},
    {"unselect", NULL, "A", "empty the selection", .run = select_none},
    {"selection", NULL, "v", "review and prune the selection", "review", show_selection,
     .is_hinted = can_review},
    {0},
};

const CommandGroup SELECTING_COMMANDS = {"Selecting", .commands = COMMANDS};
