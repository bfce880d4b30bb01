#include "tui/widgets/why.h"

#include "base/memory.h"
#include "explain/steps.h"
#include "graph/lookup.h"
#include "tui/state/explorer.h"

enum { LONG_SENTENCE = 230, MOST_ROWS = 6 };

bool member_named(const Pane *pane, const char *name, uint32_t *member, Job *job)
{
    const Graph *graph = &pane->explorer->snapshot.graph;
    Vertex vertex = NO_VERTEX;
    if (!graph_resolve(graph, name, &vertex, job))
        return false;
    uint32_t position = neighbour_position(&graph->adjacency, pane->ego->center, vertex);
    if (position == NO_VERTEX)
        return job_fail(job, ERROR_INPUT, "%s is not a neighbour of %s", graph_label(graph, vertex),
                        graph_label(graph, pane->ego->center));
    *member = position;
    return true;
}

void draw_why(const Pane *pane, uint32_t member, Rect area)
{
    Job job;
    job_init(&job, 1);
    Query query = pane->explorer->query;
    Buffer text = {0};
    if (explain_membership(&pane->explorer->snapshot.graph, pane->ego, pane->contexts, query.model,
                           query.k, member, &text, &job))
        draw_wrapped(area, STYLE_PLAIN, buffer_string(&text));
    else
        draw_wrapped(area, STYLE_BAD, job.error.message);
    buffer_free(&text);
}

int sentence_rows(int width)
{
    return MIN(MOST_ROWS, 1 + LONG_SENTENCE / MAX(width, 1));
}
