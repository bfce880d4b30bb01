/* Times evidence, new windows and edits on a table of papers and its saved index, at --min-weight 3
 * on two threads. The authors are a seeded sample of those who score at k = 3. */
#include "analysis/analysis.h"
#include "cli/process.h"
#include "saved/saved.h"
#include "timeline/steps.h"

#include "base/random.h"

enum { AUTHORS = 301, WINDOWS = 5 };

static const Query QUERY = {.model = MODEL_TRUSS, .k = 3, .r = MAX_VERTICES};
static const ReadOptions OPTIONS = {.lens[LENS_MIN_WEIGHT] = "3"};

typedef struct {
    Source source;
    Snapshot snapshot;
    Vertex authors[AUTHORS];
    Job job;
} Bench;

static void check(const Bench *bench, bool ok)
{
    if (!ok) {
        fprintf(stderr, "%s\n", bench->job.error.message);
        exit(EXIT_FAILURE);
    }
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the times, so the worst is then the last. */
static double median(double *times, size_t count)
{
    qsort(times, count, sizeof *times, compare_times);
    return times[count / 2];
}

/* Up to the first ranking, as the explorer does it. */
static double open_file(Bench *bench, const char *path)
{
    double start = clock_seconds();
    check(bench, source_open(&bench->source, path, &OPTIONS, &bench->job) &&
                     snapshot_open(&bench->snapshot, &bench->source, &OPTIONS, &bench->job) &&
                     snapshot_index(&bench->snapshot, INDEX_RANKINGS(QUERY.model), &bench->job));
    return clock_seconds() - start;
}

static void close_file(Bench *bench)
{
    snapshot_free(&bench->snapshot);
    source_free(&bench->source);
}

static void choose_authors(Bench *bench)
{
    TopList top;
    check(bench,
          index_top(&bench->snapshot.index, QUERY.model, QUERY.k, QUERY.r, &top, &bench->job) &&
              (top.count || job_fail(&bench->job, ERROR_INPUT, "no author scores")));
    Random random = random_stream(1, 0);
    bench->authors[0] = top.rows[0].vertex;
    for (size_t i = 1; i < AUTHORS; i++)
        bench->authors[i] = top.rows[random_below(&random, top.count)].vertex;
    free(top.rows);
}

/* Windows of the usual width, a step apart, that end with the records. */
static Lens late_window(const Bench *bench, size_t steps_back)
{
    const Records *records = &bench->source.records;
    Duration step = natural_step(records);
    double last = time_floor(records->times[records->timed_count - 1], step);
    double end = time_after(last, duration_times(step, 1 - (double)steps_back));
    Period period = {time_after(end, duration_times(step, -(double)natural_width(records))), end};
    Lens lens = bench->snapshot.lens;
    lens_set_period(&lens, records, period, step);
    return lens;
}

static void report_egos(Bench *bench, const char *what, bool in_new_window)
{
    double times[AUTHORS];
    for (size_t i = 0; i < AUTHORS; i++) {
        Lens lens = late_window(bench, i % WINDOWS);
        Snapshot draft = {};
        Analysis analysis = {};
        double start = clock_seconds();
        check(bench, (!in_new_window ||
                      snapshot_draft(&draft, &bench->source, &lens, nullptr, &bench->job)) &&
                         analyse(&analysis, in_new_window ? &draft : &bench->snapshot,
                                 bench->authors[i], QUERY, &bench->job));
        times[i] = clock_seconds() - start;
        analysis_free(&analysis);
        snapshot_free(&draft);
    }
    double leader = times[0], middle = median(times, AUTHORS);
    printf("  %-11s median %.2f ms, %.3f of a 60 Hz frame; the leader %.1f ms\n", what,
           middle * 1e3, middle * 60, leader * 1e3);
}

static void report_windows(Bench *bench, double opening)
{
    double times[WINDOWS];
    for (size_t i = 0; i < WINDOWS; i++) {
        Lens lens = late_window(bench, i);
        Snapshot window;
        double start = clock_seconds();
        check(bench, snapshot_take(&window, &bench->source, &lens, nullptr, &bench->job) &&
                         snapshot_index(&window, INDEX_RANKINGS(QUERY.model), &bench->job));
        times[i] = clock_seconds() - start;
        snapshot_free(&window);
    }
    double middle = median(times, WINDOWS);
    printf("  new ranking %.3f s, %.1f times sooner than from the table\n", middle,
           opening / middle);
}

/* Each author loses a tie, and the edits pile up. All three models are kept up to date. */
static void report_edits(Bench *bench)
{
    Index fresh = {};
    const Adjacency *graph = &bench->source.graph.adjacency;
    double start = clock_seconds();
    check(bench, index_build(&fresh, graph, INDEX_EVERYTHING, &bench->job));
    double rebuilding = clock_seconds() - start, times[AUTHORS];
    index_free(&fresh);
    Edits edits = {};
    for (size_t i = 0; i < AUTHORS; i++) {
        Vertex v = bench->authors[i];
        Edit cut = {EDIT_CUT, v, neighbours_of(graph, v)[i % degree_of(graph, v)]};
        start = clock_seconds();
        check(bench, edits_add(&edits, &bench->snapshot.graph, cut, &bench->job) &&
                         snapshot_set_edits(&bench->snapshot, &edits, nullptr, &bench->job));
        times[i] = clock_seconds() - start;
    }
    free(edits.items);
    double first = times[0], middle = median(times, AUTHORS);
    printf("  edit        median %.3f ms, %.0f times less than a new index; the first %.1f ms\n",
           middle * 1e3, rebuilding / middle, first * 1e3);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: records TABLE TABLE.egx\n", stderr);
        return EXIT_FAILURE;
    }
    Bench bench = {};
    job_init(&bench.job, 2);
    prepare_heap(bench.job.threads);
    double from_table = open_file(&bench, argv[1]);
    close_file(&bench);
    double from_saved = open_file(&bench, argv[2]);
    check(&bench, check_has_times(&bench.source, &bench.job));
    printf("  opening     %.2f s from the table, %.3f s from the index\n", from_table, from_saved);
    choose_authors(&bench);
    report_egos(&bench, "evidence", false);
    report_egos(&bench, "new ego", true);
    report_windows(&bench, from_table);
    report_edits(&bench);
    close_file(&bench);
    return EXIT_SUCCESS;
}
