#include "tui/state/behind.h"

#include "tui/state/panes.h"

#include <strings.h>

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
    NumberList others = {0}, *both = &listed->records;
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
        view->records ? view->records(&pane, &explorer->listed.title, job) : NULL;
    if (own)
        return copy_records(&explorer->listed, own, job);
    Target target = view->target ? view->target(&pane) : (Target){TARGET_NONE, 0};
    if (target.kind == TARGET_CONTEXT)
        return list_context(&explorer->listed, analysis, target.number, job);
    Vertex center = analysis->ego.center, w = target.kind == TARGET_VERTEX ? target.number : center;
    Vertex partner = view->partner ? view->partner(&pane) : NO_VERTEX;
    return list_tie(&explorer->listed, analysis->snapshot,
                    partner != NO_VERTEX ? partner
                    : pane.ego           ? center
                                         : w,
                    w, job);
}

bool choose_records(Explorer *explorer, const char *what, Job *job)
{
    const Analysis *analysis =
        check_has_records(explorer->source, job) ? current_analysis(explorer, job) : NULL;
    if (!analysis)
        return false;
    buffer_clear(&explorer->listed.title);
    explorer_refresh(explorer); /* the screen may be up already */
    if (!*what)
        return list_at_cursor(explorer, analysis, job);
    for (uint32_t context = 0; context < analysis->contexts.groups.count; context++)
        if (strcasecmp(in_letters(context).text, what) == 0)
            return list_context(&explorer->listed, analysis, context, job);
    Vertex v = NO_VERTEX;
    return graph_resolve(&explorer->snapshot.graph, what, &v, job) &&
           list_tie(&explorer->listed, analysis->snapshot, analysis->ego.center, v, job);
}
