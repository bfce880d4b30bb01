#include "support/questions.h"

#include "base/memory.h"
#include "ego/ego.h"

#include <string.h>
#include <xxhash.h>

static void note(uint64_t *digest, const void *bytes, size_t size)
{
    *digest = XXH3_64bits_withSeed(bytes, size, *digest);
}

static void note_name(uint64_t *digest, const char *name)
{
    note(digest, name, strlen(name));
}

static void ask_about_vertex(const Snapshot *snapshot, Vertex v, uint64_t *digest, Job *job)
{
    const Graph *graph = &snapshot->graph;
    note_name(digest, graph_label(graph, v));
    note(digest, &(Vertex){graph_find_id(graph, graph_id(graph, v))}, sizeof(Vertex));
    for (Model model = 0; model < MODEL_COUNT; model++) {
        uint32_t answers[10] = {index_rank(&snapshot->index, model, v, 3)};
        answers[1] = index_profile(&snapshot->index, model, v, answers + 2, 8);
        note(digest, answers, sizeof answers);
    }
    Forest forest;
    if (index_forest(&snapshot->index, &graph->adjacency, v, &forest, job))
        for (uint32_t k = 2; k <= 5; k++) {
            Groups contexts;
            if (forest_contexts(&forest, k, &contexts, job))
                note(digest, contexts.group_of, contexts.member_count * sizeof(uint32_t));
            groups_free(&contexts);
        }
    forest_free(&forest);
    Ego ego;
    if (ego_analyse(&graph->adjacency, v, &ego, job))
        note(digest, ego.tie_trussness, ego.network.edge_count * sizeof(uint32_t));
    ego_free(&ego);
}

static void ask_for_ranking(const Snapshot *snapshot, Model model, uint32_t k, uint64_t *digest,
                            Job *job)
{
    TopList top;
    index_top(&snapshot->index, model, k, MAX_VERTICES, &top, job);
    for (uint32_t i = 0; i < top.count; i++) {
        note(digest, &top.rows[i], sizeof(Ranked));
        note_name(digest, graph_id(&snapshot->graph, top.rows[i].vertex));
    }
    free(top.rows);
    uint32_t count = 0;
    ScoreCount *counts = index_score_counts(&snapshot->index, model, k, &count, job);
    note(digest, counts, count * sizeof *counts);
    free(counts);
}

uint64_t ask_everything(const Snapshot *snapshot, Job *job)
{
    uint64_t digest = 0;
    free(adjacency_edge_numbers(&snapshot->graph.adjacency, job));
    for (Vertex v = 0; v < snapshot->graph.adjacency.vertex_count && !job_stopped(job); v++)
        ask_about_vertex(snapshot, v, &digest, job);
    for (Model model = 0; model < MODEL_COUNT; model++)
        for (uint32_t k = model_least_k(model);
             k <= index_max_k(&snapshot->index, model) && !job_stopped(job); k++)
            ask_for_ranking(snapshot, model, k, &digest, job);
    return digest;
}
