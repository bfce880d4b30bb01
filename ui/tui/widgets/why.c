#include "tui/widgets/why.h"

#include "base/memory.h"
#include "explain/steps.h"
#include "graph/lookup.h"

#include <string.h>

enum { LONG_SENTENCE = 230, MOST_ROWS = 6 };

/* The one neighbour with this id or, failing that, this label; else NO_VERTEX. */
static uint32_t neighbour_called(const Analysis *analysis, const char *name)
{
    uint32_t found = NO_VERTEX;
    uint32_t namesakes = 0;
    for (uint32_t member = 0; member < analysis->ego.size; member++) {
        if (strcmp(graph_id(&analysis->snapshot->graph, analysis->ego.vertices[member]), name) == 0)
            return member;
        if (strcmp(member_label(analysis, member), name) == 0) {
            found = member;
            namesakes++;
        }
    }
    return namesakes == 1 ? found : NO_VERTEX;
}

bool member_named(const Pane *pane, const char *name, uint32_t *member, Job *job)
{
    const Snapshot *snapshot = pane->analysis->snapshot;
    uint32_t found = neighbour_called(pane->analysis, name);
    /* The forgiving search needs the whole graph, which a draft lacks. */
    if (found == NO_VERTEX && !snapshot_is_draft(snapshot)) {
        Vertex vertex = NO_VERTEX;
        if (!graph_resolve(&snapshot->graph, name, &vertex, job))
            return false;
        found = ego_member(pane->ego, vertex);
        name = graph_label(&snapshot->graph, vertex);
    }
    if (found == NO_VERTEX)
        return job_fail(job, ERROR_INPUT, "%s is not a neighbour of %s", name,
                        graph_label(&snapshot->graph, pane->ego->center));
    *member = found;
    return true;
}

void draw_why(const Pane *pane, uint32_t member, Rect area)
{

    Query query = pane->analysis->query;
    Buffer text = {0};
    if (explain_membership(&pane->analysis->snapshot->graph, pane->ego, pane->contexts, query.model,
                           query.k, member, &text, pane->drawing))
        draw_wrapped(area, STYLE_PLAIN, buffer_string(&text));

    buffer_free(&text);
}

int sentence_rows(int width)
{
    return MIN(MOST_ROWS, 1 + LONG_SENTENCE / MAX(width, 1));
}
