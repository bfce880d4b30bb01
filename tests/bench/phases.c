/* Times the engine's phases on one graph. The figures take turns for some seconds, so that a
 * machine whose speed drifts treats them alike, and each keeps its best. Extracting, decomposing
 * and indexing happen ego by ego, so they are told apart by switching on more and more of them. */
#include "base/output.h"
#include "cli/process.h"
#include "kernel/stages.h"
#include "kernel/sweep.h"
#include "saved/saved.h"

#include <math.h>
#include <string.h>

static const double SECONDS_FOR_ALL = 8;

typedef struct {
    const char *saved_path;
    Source source;
    Snapshot snapshot;
    IndexParts parts;
    Job job;
} Bench;

static void check(const Bench *bench)
{
    if (job_stopped(&bench->job)) {
        fprintf(stderr, "%s\n", bench->job.error.message);
        exit(EXIT_FAILURE);
    }
}

static void leave_ego(void *, [[maybe_unused]] int worker, Centers, Workspace *)
{
}

static void peel_ego(void *, [[maybe_unused]] int worker, Centers, Workspace *space)
{
    truss_peel(space);
}

static void extract(Bench *bench)
{
    sweep_classes(&bench->snapshot.graph.adjacency, "", leave_ego, nullptr, &bench->job);
}

static void extract_and_decompose(Bench *bench)
{
    sweep_classes(&bench->snapshot.graph.adjacency, "", peel_ego, nullptr, &bench->job);
}

static void decompose_whole(Bench *bench)
{
    free(truss_decompose(&bench->snapshot.graph.adjacency, &bench->job));
}

static void build_index(Bench *bench)
{
    index_free(&bench->snapshot.index);
    snapshot_index(&bench->snapshot, bench->parts, &bench->job);
}

static void save(Bench *bench)
{
    Output output;
    if (output_open(&output, bench->saved_path, &bench->job))
        output_close(&output, saved_write(&bench->snapshot, output.stream, &bench->job),
                     &bench->job);
}

/* The top 100 at k = 3, with their contexts. */
static void query(Bench *bench)
{
    const Snapshot *snapshot = &bench->snapshot;
    TopList top;
    index_top(&snapshot->index, MODEL_TRUSS, 3, 100, &top, &bench->job);
    for (uint32_t i = 0; i < top.count; i++) {
        Forest forest;
        Groups contexts = {};
        if (index_forest(&snapshot->index, &snapshot->graph.adjacency, top.rows[i].vertex, &forest,
                         &bench->job))
            forest_contexts(&forest, 3, &contexts, &bench->job);
        groups_free(&contexts);
        forest_free(&forest);
    }
    free(top.rows);
}

static bool note_building(void *context, const Progress *progress)
{
    double *building_began = context;
    if (*building_began == 0 && strcmp(progress->phase, "Building the graph") == 0)
        *building_began = clock_seconds();
    return true;
}

static void report_reading(Bench *bench, const char *path)
{
    double building_began = 0;
    bench->job.listener = note_building;
    bench->job.listener_context = &building_began;
    double start = clock_seconds();
    source_open(&bench->source, path, &(ReadOptions){}, &bench->job);
    snapshot_take(&bench->snapshot, &bench->source, nullptr, nullptr, &bench->job);
    double end = clock_seconds();
    bench->job.listener = nullptr;
    bench->job.listener_context = nullptr;
    if (bench->source.image)
        job_set_error(&bench->job, ERROR_USAGE, "%s: give the graph, not a saved index", path);
    check(bench);
    printf("  graph       %s vertices, %s edges\n",
           grouped(bench->snapshot.graph.adjacency.vertex_count).text,
           grouped(bench->snapshot.graph.adjacency.edge_count).text);
    printf("  phases      read %s, build %s", in_seconds(building_began - start).text,
           in_seconds(end - building_began).text);
}

typedef struct {
    void (*work)(Bench *bench);
    IndexParts parts;
    int threads;
    double best;
} Figure;

static void take_turns(Bench *bench, Figure *figures, size_t count)
{
    for (double start = clock_seconds(); clock_seconds() - start < SECONDS_FOR_ALL;)
        for (Figure *figure = figures; figure < figures + count; figure++) {
            job_init(&bench->job, figure->threads);
            bench->parts = figure->parts;
            double before = clock_seconds();
            figure->work(bench);
            double seconds = clock_seconds() - before;
            check(bench);
            figure->best = figure->best > 0 ? fmin(figure->best, seconds) : seconds;
        }
}

static void report_indexing(Bench *bench)
{
    enum { EXTRACTED, DECOMPOSED, ONE_THREAD, TRUSS, CORE, COMPONENT, ALL, SAVED, ASKED, WHOLE };
    const IndexParts truss_parts = INDEX_FORESTS | INDEX_RANKINGS(MODEL_TRUSS);
    Figure times[] = {
        [EXTRACTED] = {extract, 0, 2, 0},
        [DECOMPOSED] = {extract_and_decompose, 0, 2, 0},
        [ONE_THREAD] = {build_index, truss_parts, 1, 0},
        [TRUSS] = {build_index, truss_parts, 2, 0},
        [CORE] = {build_index, INDEX_RANKINGS(MODEL_CORE), 2, 0},
        [COMPONENT] = {build_index, INDEX_RANKINGS(MODEL_COMPONENT), 2, 0},
        [ALL] = {build_index, INDEX_EVERYTHING, 2, 0},
        [SAVED] = {save, 0, 2, 0},
        [ASKED] = {query, 0, 2, 0},
        [WHOLE] = {decompose_whole, 0, 2, 0},
    };
    take_turns(bench, times, COUNT_OF(times));
    double truss = times[TRUSS].best;
    printf(", extract %s, decompose %s, index %s, write %s\n",
           in_seconds(times[EXTRACTED].best).text,
           in_seconds(fmax(times[DECOMPOSED].best - times[EXTRACTED].best, 0)).text,
           in_seconds(fmax(truss - times[DECOMPOSED].best, 0)).text,
           in_seconds(times[SAVED].best).text);
    printf("  threads     one %s, two %s: %.2f times\n", in_seconds(times[ONE_THREAD].best).text,
           in_seconds(truss).text, times[ONE_THREAD].best / truss);
    printf("  models      core %.2f, component %.2f and all three %.2f of the time of truss\n",
           times[CORE].best / truss, times[COMPONENT].best / truss, times[ALL].best / truss);
    printf("  query       %s for the top 100 and their contexts\n",
           in_seconds(times[ASKED].best).text);
    printf("  whole graph %s to decompose, for stats and edges\n",
           in_seconds(times[WHOLE].best).text);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: phases GRAPH OUT.egx\n", stderr);
        return EXIT_FAILURE;
    }
    Bench bench = {.saved_path = argv[2]};
    job_init(&bench.job, 2);
    prepare_heap(bench.job.threads);
    report_reading(&bench, argv[1]);
    report_indexing(&bench);
    snapshot_free(&bench.snapshot);
    source_free(&bench.source);
    return EXIT_SUCCESS;
}
