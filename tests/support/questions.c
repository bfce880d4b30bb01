#include "support/questions.h"

#include "analysis/analysis.h"
#include "base/memory.h"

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
    Query query = {MODEL_TRUSS, 2, 1, .attribute = snapshot->source->attributes.count};
    Analysis analysis = {};
    if (analyse(&analysis, snapshot, v, query, job)) {
        note(digest, analysis.ego.tie_trussness,
             analysis.ego.network.edge_count * sizeof(uint32_t));
        for (uint32_t context = 0; context < analysis.contexts.groups.count; context++)
            note_name(digest, context_description(&analysis.contexts, context));
    }
    analysis_free(&analysis);
}

/* The records, and the graph that they give when it is not the saved one. */
static void ask_about_records(const Snapshot *snapshot, uint64_t *digest, Job *job)
{
    const Source *source = snapshot->source;
    Buffer text = {};
    for (uint32_t record = 0; record < source->records.count; record++)
        describe_record(&snapshot->sieve, record, &text, job);
    note_name(digest, buffer_string(&text));
    buffer_free(&text);
    Snapshot other = {};
    Lens lens = {};
    if (source->records.count && lens_set(&lens, LENS_MAX_GROUP, "1000", job) &&
        snapshot_take(&other, source, &lens, &snapshot->edits, job))
        note(digest, &other.graph.adjacency.edge_count, sizeof(uint32_t));
    snapshot_free(&other);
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
    free(adjacency_edge_numbers(&snapshot->source->graph.adjacency, job));
    for (Vertex v = 0; v < snapshot->graph.adjacency.vertex_count && !job_stopped(job); v++)
        ask_about_vertex(snapshot, v, &digest, job);
    for (Model model = 0; model < MODEL_COUNT; model++)
        for (uint32_t k = model_least_k(model);
             k <= index_max_k(&snapshot->index, model) && !job_stopped(job); k++)
            ask_for_ranking(snapshot, model, k, &digest, job);
    ask_about_records(snapshot, &digest, job);
    return digest;
}
