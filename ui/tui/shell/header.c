/* The top line: the graph and its lens on the left, the query on the right. Under it, where there
 * are times, the records in time. */
#include "base/memory.h"
#include "tui/shell/frame.h"

#include <string.h>

enum { LEAST_NAME = 6, LEAST_BARS = 12, FOLDED_SHARE = 200 };

static void draw_button(const Frame *frame, Pen *pen, Style style, const char *text,
                        const char *key)
{
    int start = pen->x;
    pen_text(pen, style, text);
    add_button(frame->buttons, start, pen, key);
}

/* Returns the columns that it leaves on the left. */
static int draw_query(const Frame *frame, Pen pen)
{
    const Explorer *explorer = frame->explorer;
    Query query = explorer->query;
    uint32_t more_tied = explorer->ranking.top.more_tied;
    char r[48];
    char tied[48] = "";
    snprintf(r, sizeof r, "r %s", grouped(query.r).text);
    if (more_tied)
        snprintf(tied, sizeof tied, pen_room(&pen) >= 100 ? " (%s more tied)" : " +%s tied",
                 grouped(more_tied).text);
    Short k = grouped(query.k);
    int width =
        (int)(strlen(MODEL_NAMES[query.model]) + strlen(k.text) + strlen(r) + strlen(tied)) + 11;
    pen_skip(&pen, pen_room(&pen) - width);
    int start = pen.x;
    draw_button(frame, &pen, STYLE_BOLD, MODEL_NAMES[query.model], "m");
    draw_button(frame, &pen, STYLE_PLAIN, "  k", "K");
    draw_button(frame, &pen, STYLE_FAINT, " ◂ ", "-");
    draw_button(frame, &pen, STYLE_ACCENT | STYLE_BOLD, k.text, "K");
    draw_button(frame, &pen, STYLE_FAINT, " ▸ ", "+");
    pen_skip(&pen, 1);
    draw_button(frame, &pen, STYLE_PLAIN, r, "r");
    pen_text(&pen, STYLE_FAINT, tied);
    return start - 2;
}

static uint32_t records_between(const Records *records, double first, double end)
{
    return records_before(records, end) - records_before(records, first);
}

/* A bar holds whole steps, or several bars share one, so that even records look even. Those in the
 * window are lit and underlined. A long, thin start is left out if that saves halving the bars. */
static void draw_histogram(const Explorer *explorer, Pen pen)
{
    const Records *records = &explorer->source->records;
    Duration step = natural_step(records);
    double first = time_floor(records->times[0], step),
           last = records->times[records->timed_count - 1];
    TimeScale scale =
        records->scale == TIME_SECOND && last - first > 2 * DAY ? TIME_DAY : records->scale;
    Short from = time_text(scale, records->times[0]), to = time_text(scale, last);
    int room = pen_room(&pen) - draw_width(from.text) - draw_width(to.text) - 4;
    if (room < LEAST_BARS)
        return;
    double steps = floor((last - first) / (time_after(first, step) - first) + 1e-9) + 1;
    double later = time_after(first, duration_times(step, steps - room + 1));
    bool folds_start =
        steps > room && records_before(records, later) < records->timed_count / FOLDED_SHARE;
    Duration bar = duration_times(step, folds_start ? 1 : ceil(steps / room));
    if (folds_start)
        from = time_text(scale, first = later);
    int count = 0;
    uint32_t tallest = 0;
    for (double start = first; start <= last && count < room;
         start = time_after(first, duration_times(bar, ++count)))
        tallest = MAX(tallest, records_between(records, start, time_after(start, bar)));
    const Lens *lens = &explorer_latest(explorer)->lens;
    Period window = lens_period(lens, records);
    pen_printf(&pen, STYLE_FAINT, " %s%s ", folds_start ? "…" : "", from.text);
    for (int i = 0; i < count; i++) {
        double start = time_after(first, duration_times(bar, i)), end = time_after(start, bar);
        bool is_lit = lens_bounds_time(lens) && end > window.first && start < window.end;
        uint32_t height = records_between(records, start, end);
        for (int column = 0; column < room / count; column++)
            pen_spark(&pen, is_lit ? STYLE_ACCENT | STYLE_BOLD | STYLE_UNDERLINE : STYLE_FAINT,
                      height, tallest);
    }
    pen_printf(&pen, STYLE_FAINT, " %s", to.text);
}

void draw_header(const Frame *frame)
{
    const Explorer *explorer = frame->explorer;
    Pen pen = pen_at(explorer->layout.header, 0);
    if (explorer->source)
        pen.end = draw_query(frame, pen);
    LensText lens =
        explorer->source ? snapshot_in_words(explorer_latest(explorer)) : (LensText){{0}};
    int lens_width = *lens.text ? draw_width(lens.text) + 2 : 0;
    if (pen_room(&pen) >= 24 + lens_width || !explorer->source)
        pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, " egoscope ");
    if (!explorer->source)
        return;
    pen_skip(&pen, 1);
    int kept = MIN(lens_width, pen_room(&pen));
    pen.end -= kept;
    if (pen_room(&pen) >= LEAST_NAME || !kept)
        draw_button(frame, &pen, STYLE_BOLD, buffer_string(&explorer->source->name), "o");
    pen.end += kept;
    if (*lens.text) {
        pen_skip(&pen, 2);
        pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, lens.text);
    }
    if (explorer->layout.histogram.height)
        draw_histogram(explorer, pen_at(explorer->layout.histogram, 0));
    if (explorer_is_stale(explorer))
        return;
    const Adjacency *graph = &explorer->snapshot.graph.adjacency;
    char size[96];
    int width = snprintf(
        size, sizeof size, "  %s %s  %s %s", grouped(graph_size(&explorer->snapshot.graph)).text,
        plural(graph_size(&explorer->snapshot.graph), "vertex", "vertices"),
        grouped(graph->edge_count).text, plural(graph->edge_count, "edge", "edges"));
    if (width > pen_room(&pen))
        *strstr(size + 2, "  ") = '\0';
    if (draw_width(size) <= pen_room(&pen))
        draw_button(frame, &pen, STYLE_FAINT, size, "o");
}
