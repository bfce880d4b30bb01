/* Sets the cost of a whole landscape beside that of one index at its first rung, on two threads.
 * Each run is a process of its own, so that it has its own peak of memory. Saved indexes make the
 * best input, as reading a table leaves freed memory about. */
#include "landscape/landscape.h"
#include "analysis/shared_name.h"
#include "cli/process.h"
#include "landscape/ego_grid.h"
#include "saved/saved.h"

#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { THREADS = 2, RUNS = 3 };

typedef bool Task(const Snapshot *draft, Job *job);

typedef struct {
    double seconds, cpu_seconds, bytes;
} Usage;

/* The graph under the first rung, and the least index that gives a ranking. */
static bool build_index(const Snapshot *draft, Job *job)
{
    Graph graph = draft->graph;
    Index index = {};
    Lens lens = draft->lens;
    return lens_set(&lens, LENS_MIN_WEIGHT, "-1e300", job) &&
           sieve_graph(&draft->sieve, &lens, &graph, nullptr, job) &&
           index_build(&index, &graph.adjacency, INDEX_RANKINGS(MODEL_TRUSS), job);
}

static bool build_landscape(const Snapshot *draft, Job *job)
{
    Landscape landscape;
    return landscape_build(&landscape, draft, MODEL_TRUSS, job);
}

static Vertex best_connected(const Adjacency *graph)
{
    Vertex best = 0;
    for (Vertex v = 0; v < graph->vertex_count; v++)
        best = degree_of(graph, v) > degree_of(graph, best) ? v : best;
    return best;
}

static bool build_grid(const Snapshot *draft, Job *job)
{
    EgoGrid grid;
    return ego_grid_build(&grid, draft, nullptr, MODEL_TRUSS,
                          best_connected(&draft->source->graph.adjacency), job);
}

static bool count_names(const Snapshot *draft, Job *job)
{
    Namesakes namesakes;
    return count_namesakes(&draft->sieve, best_connected(&draft->source->graph.adjacency),
                           &namesakes, job);
}

[[noreturn]] static void run_and_tell(Task *task, const Snapshot *draft, int descriptor)
{
    Job job;
    job_init(&job, THREADS);
    prepare_heap(job.threads);
    double start = clock_seconds(), bytes = (double)peak_memory();
    bool ok = task(draft, &job);
    Usage usage = {clock_seconds() - start, (double)clock() / CLOCKS_PER_SEC,
                   (double)peak_memory() - bytes};
    if (!ok)
        fprintf(stderr, "%s\n", job.error.message);
    _exit(!ok || write(descriptor, &usage, sizeof usage) != sizeof usage);
}

/* The least of some runs. */
static Usage measure(Task *task, const Snapshot *draft)
{
    Usage least = {HUGE_VAL, HUGE_VAL, HUGE_VAL}, usage;
    for (int run = 0; run < RUNS; run++) {
        int ends[2];
        pid_t child = pipe(ends) == 0 ? fork() : -1;
        if (child == 0)
            run_and_tell(task, draft, ends[1]);
        if (child < 0 || close(ends[1]) != 0 || read(ends[0], &usage, sizeof usage) != sizeof usage)
            exit(EXIT_FAILURE);
        close(ends[0]);
        waitpid(child, nullptr, 0);
        least = (Usage){fmin(least.seconds, usage.seconds),
                        fmin(least.cpu_seconds, usage.cpu_seconds), fmin(least.bytes, usage.bytes)};
    }
    return least;
}

static void report(const Snapshot *draft)
{
    Usage index = measure(build_index, draft), landscape = measure(build_landscape, draft);
    printf("  landscape   %.3f s, %.1f times one index (%.1f in processor time)\n",
           landscape.seconds, landscape.seconds / index.seconds,
           landscape.cpu_seconds / index.cpu_seconds);
    printf("  its memory  %.1f MB against the index's %.1f: %+.0f bytes for each vertex\n",
           landscape.bytes / 1e6, index.bytes / 1e6,
           (landscape.bytes - index.bytes) / draft->graph.adjacency.vertex_count);
    printf("  one grid    %.1f ms for the vertex of highest degree\n",
           measure(build_grid, draft).seconds * 1e3);
    if (draft->source->records.first)
        printf("  namesakes   %.1f ms to count all names\n",
               measure(count_names, draft).seconds * 1e3);
}

int main(int argc, char **argv)
{
    Job job;
    job_init(&job, 1); /* OpenMP's threads would not survive a fork */
    if (argc < 2)
        job_set_error(&job, ERROR_USAGE, "usage: landscape FILE...");
    for (int i = 1; i < argc && !job_stopped(&job); i++) {
        Source source;
        Snapshot draft = {};
        if (source_open(&source, argv[i], &(ReadOptions){}, &job) &&
            snapshot_draft(&draft, &source, &(Lens){}, nullptr, &job)) {
            printf("%s\n", buffer_string(&source.name));
            report(&draft);
        }
        snapshot_free(&draft);
        source_free(&source);
    }
    if (job_stopped(&job))
        fprintf(stderr, "%s\n", job.error.message);
    return job_stopped(&job) ? EXIT_FAILURE : EXIT_SUCCESS;
}
