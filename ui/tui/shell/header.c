/* The top line: the graph and its lens on the left, the query on the right. Under it, where there
 * are times, the records in time. */
#include "base/memory.h"
#include "source/clock.h"
#include "tui/shell/frame.h"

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
    Short r = short_printf("top %s", grouped(query.r).text), tied = {""};
    if (more_tied)
        tied = short_printf(pen_room(&pen) >= 100  ? " (%s more are equal)"
                            : pen_room(&pen) >= 80 ? " +%s equal"
                                                   : " +%s",
                            grouped(more_tied).text);
    Short k = grouped(query.k);
    int width = draw_width(MODEL_NAMES[query.model]) + draw_width(k.text) + draw_width(r.text) +
                draw_width(tied.text) + 11;
    pen_skip(&pen, pen_room(&pen) - width);
    int start = pen.x;
    draw_button(frame, &pen, STYLE_BOLD, MODEL_NAMES[query.model], "m");
    draw_button(frame, &pen, STYLE_PLAIN, "  k", "K");
    draw_button(frame, &pen, STYLE_FAINT, " ◂ ", "-");
    draw_button(frame, &pen, STYLE_ACCENT | STYLE_BOLD, k.text, "K");
    draw_button(frame, &pen, STYLE_FAINT, " ▸ ", "+");
    pen_skip(&pen, 1);
    draw_button(frame, &pen, STYLE_PLAIN, r.text, "r");
    pen_text(&pen, STYLE_FAINT, tied.text);
    return start - 2;
}

static uint32_t records_in(const Records *records, Period period)
{
    return records_before(records, period.end) - records_before(records, period.first);
}

static Period bar_period(Ruler ruler, double first, double steps)
{
    return (Period){ruler_mark(ruler, first), ruler_mark(ruler, first + steps)};
}

/* A long span is named by its days alone. */
static Short end_label(const Records *records, double time)
{
    bool is_long = records->times[records->timed_count - 1] - records->times[0] > 2 * DAY;
    return is_long ? time_label(records, time).day : time_in_words(records, time);
}

/* A bar holds whole steps, or several bars share one, so that even records look even. Those in the
 * window are lit and underlined. A long, thin start is left out if that saves halving the bars. */
static void draw_histogram(const Explorer *explorer, Pen pen)
{
    const Records *records = &explorer->source->records;
    Ruler ruler = round_ruler(natural_step(records));
    double last = records->times[records->timed_count - 1];
    Short from = end_label(records, records->times[0]), to = end_label(records, last);
    const char *noun = record_noun(records, 2);
    int room =
        pen_room(&pen) - draw_width(noun) - 1 - draw_width(from.text) - draw_width(to.text) - 4;
    if (room < LEAST_BARS)
        return;
    double first = ruler_steps(ruler, records->times[0]), end = ruler_steps(ruler, last) + 1;
    bool folds_start =
        end - first > room && records_before(records, ruler_mark(ruler, end - room + 1)) <
                                  records->timed_count / FOLDED_SHARE;
    if (folds_start)
        from = end_label(records, ruler_mark(ruler, first = end - room + 1));
    double steps = fmax(end - first, 1), stride = ceil(steps / room);
    int count = (int)ceil(steps / stride);
    uint32_t tallest = 0;
    for (int i = 0; i < count; i++)
        tallest = MAX(tallest, records_in(records, bar_period(ruler, first + i * stride, stride)));
    const Lens *lens = &explorer_latest(explorer)->lens;
    Period window = lens_period(lens, records);
    pen_printf(&pen, STYLE_FAINT, " %s %s%s ", noun, folds_start ? "…" : "", from.text);
    for (int i = 0; i < count; i++) {
        Period bar = bar_period(ruler, first + i * stride, stride);
        bool is_lit = lens_bounds_time(lens) && bar.end > window.first && bar.first < window.end;
        for (int column = 0; column < room / count; column++)
            pen_spark(&pen, is_lit ? STYLE_ACCENT | STYLE_BOLD | STYLE_UNDERLINE : STYLE_FAINT,
                      records_in(records, bar), tallest);
    }
    pen_printf(&pen, STYLE_FAINT, " %s", to.text);
}

void draw_header(const Frame *frame)
{
    const Explorer *explorer = frame->explorer;
    Pen pen = pen_at(explorer->layout.header, 0);
    if (explorer->source)
        pen.end = draw_query(frame, pen);
    LensText lens = explorer->source ? snapshot_in_words(explorer_latest(explorer)) : (LensText){};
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
    const Graph *graph = &explorer->snapshot.graph;
    const Short sizes[] = {counted(graph_size(graph), "vertex", "vertices"),
                           counted(graph->adjacency.edge_count, "edge", "edges")};
    for (size_t i = 0; i < COUNT_OF(sizes) && draw_width(sizes[i].text) + 2 <= pen_room(&pen); i++)
        draw_button(frame, &pen, STYLE_FAINT, short_printf("  %s", sizes[i].text).text, "o");
}
