/* Choosing what to export. */
#include "tui/state/panes.h"
#include "tui/state/words.h"

#include <string.h>

/* "MODEL K EGO MEMBER...", which still names the context when its letter has changed. */
static bool select_people(Explorer *explorer, char *rest, Job *job)
{
    const Graph *graph = &explorer->source->graph;
    const char *model = cut_word(&rest), *k = cut_word(&rest), *ego = cut_word(&rest);
    if (!ego || !*rest || find_word(MODEL_NAMES, model) < 0)
        return job_fail(job, ERROR_INPUT,
                        "select-context takes a letter, or MODEL K EGO MEMBER...");
    Selected item = {.pick.context.model = (Model)find_word(MODEL_NAMES, model)};
    NumberList members = {};
    bool ok = parse_typed_number("k", k, model_least_k(item.pick.context.model),
                                 &item.pick.context.k, job) &&
              graph_resolve(graph, ego, &item.chosen, job) && explorer_catch_up(explorer, job);
    Vertex v = NO_VERTEX;
    for (const char *name; ok && (name = cut_word(&rest));)
        ok = graph_resolve(graph, name, &v, job) ? number_list_add(&members, v, job)
                                                 : explorer_forgive(explorer, job);
    item.members = members.items;
    item.member_count = members.count;
    if (ok && members.count)
        return selection_add_people(&explorer->selection, &explorer->snapshot, item, job);
    free(members.items);
    return ok;
}

static bool select_context(Explorer *explorer, const Call *call, Job *job)
{
    if (strchr(call->argument, ' ')) {
        char *words = copy_string(job, call->argument);
        bool ok = words && select_people(explorer, words, job);
        free(words);
        return ok;
    }
    Pane pane;
    if (!pane_prepare(explorer, explorer->tab, &pane, job))
        return false;
    uint32_t context = context_lettered(pane.contexts, call->argument);
    if (context != NO_GROUP)
        return selection_add_context(&explorer->selection, &explorer->snapshot.graph, pane.analysis,
                                     context, job);
    return job_fail(job, ERROR_INPUT, "%s has no context '%s' at k = %u",
                    graph_label(&explorer->snapshot.graph, pane.ego->center), call->argument,
                    explorer->query.k);
}

static bool select_target(Explorer *explorer, const Call *call, Job *job)
{
    Selection *selection = &explorer->selection;
    const Graph *graph = &explorer->snapshot.graph;
    Pick pick = {};
    if (*call->argument)
        return vertex_typed(graph, call->argument, &pick.vertex, job) &&
               selection_add_vertex(selection, graph, pick.vertex, job);
    if (explorer->screen && call->key)
        return true;
    Pane pane;
    if (!pane_prepare(explorer, focused_view(explorer), &pane, job))
        return false;
    Target target = pane_target(&pane);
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

static bool select_all(Explorer *explorer, const Call *, Job *job)
{
    const TopList *list = &explorer->ranking.top;
    for (uint32_t row = 0; row < list->count; row++)
        if (!selection_add_vertex(&explorer->selection, &explorer->snapshot.graph,
                                  list->rows[row].vertex, job))
            return false;
    return true;
}

static bool select_none(Explorer *explorer, const Call *, Job *)
{
    selection_free(&explorer->selection);
    return true;
}

static const Command COMMANDS[] = {
    {"select", "[NAME]", "Space", "select or unselect a vertex or context", "select", select_target,
     .completion = COMPLETE_VERTEX},
    {"select-context", "X", nullptr, "select the context with that letter", .run = select_context},
    {"select-all", nullptr, "a", "select every vertex listed", .run = select_all},
    {"unselect", nullptr, "A", "empty the selection", .run = select_none},
    {"selection", nullptr, "v", "review and prune the selection", "review",
     SHOWS(SELECTION_SCREEN)},
    {},
};

const CommandGroup SELECTING_COMMANDS = {"Selecting", .commands = COMMANDS};
