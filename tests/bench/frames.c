/* frames GRAPH...: the time from a key to its finished frame, in milliseconds, for each view of
 * each graph: medians, and the worst of all. Even a small graph fills the views at 80 by 24.
 *
 * - Move: one row on in the ranking, after the idle moment in which the explorer looks ahead.
 * - Jump: the same without that moment, so that the ego is analysed afresh.
 * - k: k up or down by one. */
#include "base/memory.h"
#include "support/offscreen.h"

#include "tui/terminal/terminal.h"

enum { PRESSES = 120, ROWS_VISITED = 30, K_STEPS = 3 };

static const Rect SIZES[] = {{.width = 80, .height = 24}, {.width = 200, .height = 60}};

typedef struct {
    double median, worst;
} Latency;

static int compare_seconds(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* From the top row, presses one key `run` times, then the other as often, and so on. */
static Latency measure(Offscreen *offscreen, const char *there, const char *back, int run,
                       bool looks_ahead)
{
    double seconds[PRESSES];
    offscreen_press(offscreen, "Home");
    for (int i = 0; i < PRESSES; i++) {
        if (looks_ahead)
            session_look_ahead(&offscreen->session);
        double start = clock_seconds();
        offscreen_press(offscreen, i / run % 2 ? back : there);
        seconds[i] = clock_seconds() - start;
    }
    qsort(seconds, PRESSES, sizeof *seconds, compare_seconds);
    return (Latency){1e3 * seconds[PRESSES / 2], 1e3 * seconds[PRESSES - 1]};
}

static void measure_view(Offscreen *offscreen, Rect size)
{
    const Explorer *explorer = &offscreen->explorer;
    int rows = (int)MIN(explorer->ranking.top.count - 1, ROWS_VISITED);
    offscreen_resize(offscreen, size.width, size.height);
    Latency jump = measure(offscreen, "Down", "Up", rows, false);
    Latency move = measure(offscreen, "Down", "Up", rows, true);
    Latency k = measure(offscreen, "+", "-", K_STEPS, true);
    printf("%-24s %3dx%d  %-9s %7.2f %7.2f %7.2f %7.2f\n", buffer_string(&explorer->source->name),
           size.width, size.height, explorer->tab->name, move.median, jump.median, k.median,
           MAX(MAX(move.worst, jump.worst), k.worst));
}

static bool measure_graph(Offscreen *offscreen, const char *path, Job *job)
{
    Explorer *explorer = &offscreen->explorer;
    if (!explorer_open(explorer, path, &(ReadOptions){}, job))
        return false;
    if (explorer->ranking.top.count < 2)
        return job_fail(job, ERROR_INPUT, "%s: too few vertices score to move among", path);
    for (size_t i = 0; i < COUNT_OF(SIZES); i++)
        for (const View *const *tab = TABS; *tab; tab++) {
            if (terminal_has_signal())
                return job_fail(job, ERROR_CANCELLED, "cancelled");
            if (!view_is_offered(explorer, *tab))
                continue;
            if (!explorer_show(explorer, *tab, job))
                return false;
            measure_view(offscreen, SIZES[i]);
        }
    return true;
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fputs("usage: frames GRAPH...\n", stderr);
        return 2;
    }
    Job job;
    job_init(&job, 0);
    Offscreen offscreen;
    bool ok = offscreen_open(&offscreen, SIZES[0].width, SIZES[0].height, &job);
    if (ok) {
        printf("%-24s %6s  %-9s %7s %7s %7s %7s\n", "Key to frame, in ms", "Size", "View", "Move",
               "Jump", "k", "Worst");
        for (int i = 1; ok && i < argc; i++)
            ok = measure_graph(&offscreen, argv[i], &job);
        offscreen_close(&offscreen);
    }
    if (!ok)
        fprintf(stderr, "frames: %s\n", job.error.message);
    return !ok;
}
