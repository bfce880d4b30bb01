/* A timeline as a figure: the score and the degree by window, above a band for each lane. A band's
 * height follows the context's members, and curves join the lanes that split and merge. */
#include "base/sort.h"
#include "export/documents.h"
#include "export/svg/page.h"

#include <string.h>

enum {
    WIDTH = 1000,
    INSET = 24,
    PLOT_LEFT = 84,
    PLOT_RIGHT = 620,
    LEGEND_LEFT = 640,
    AXIS_TOP = 92,
    CHART_HEIGHT = 52,
    LANES_TOP = 236,
    LANE_HEIGHT = 44,
    BAND_HEIGHT = 30,
    FOOT_HEIGHT = 46,
    LEAST_FOLDED = 3, /* windows in a row without a record */
    MOST_LANES = 30
};

static const Font TITLE_FONT = {20, INK, true, ANCHOR_START};
static const Font NOTE_FONT = {13, GREY_INK, false, ANCHOR_START};
static const Font TEXT_FONT = {13, INK, false, ANCHOR_START};
static const Font SMALL_FONT = {11, GREY_INK, false, ANCHOR_MIDDLE};

typedef struct {
    const Timeline *timeline;
    FILE *stream;
    double cell;    /* the width of a window that is not folded */
    double *starts; /* by window, and one more: how many cells come before it */
    uint32_t *rows; /* by lane; NO_LANE for those that are left out */
    uint32_t row_count;
    uint32_t largest;                      /* context */
    bool has_pauses, has_links, has_folds; /* among what has been drawn */
} Chart;

static double left_of(const Chart *chart, uint32_t window)
{
    return PLOT_LEFT + chart->starts[window] * chart->cell;
}

static bool is_folded(const Chart *chart, uint32_t window)
{
    return chart->starts[window + 1] - chart->starts[window] < 0.5;
}

/* A long silence, such as a night between two days of contacts, gets the room of one window. */
static bool place_windows(Chart *chart, Job *job)
{
    const Timeline *timeline = chart->timeline;
    chart->starts = allocate_zeroed(job, timeline->window_count + 1, sizeof *chart->starts);
    if (!chart->starts)
        return false;
    for (uint32_t i = 0; i < timeline->window_count;) {
        uint32_t end = i;
        while (end < timeline->window_count && !timeline->windows[end].records &&
               !timeline->windows[end].degree)
            end++;
        double width = end - i >= LEAST_FOLDED ? 1.0 / (end - i) : 1;
        for (end = MAX(end, i + 1); i < end; i++)
            chart->starts[i + 1] = chart->starts[i] + width;
    }
    chart->cell = (PLOT_RIGHT - PLOT_LEFT) / fmax(chart->starts[timeline->window_count], 1);
    return true;
}

static double middle_of(const Chart *chart, uint32_t lane)
{
    return LANES_TOP + (chart->rows[lane] + 0.5) * LANE_HEIGHT;
}

static void write_cut(const Chart *chart, Point at, Font font, const char *text)
{
    svg_text(chart->stream, at, font, svg_roomy_phrase(text, font, WIDTH - INSET - at.x).text);
}

/* Two rows: each window's first and last time, or where there are clocks, its day and its start. */
static void draw_axis(const Chart *chart, double bottom)
{
    const Timeline *timeline = chart->timeline;
    const Font heading = {11, GREY_INK, false, ANCHOR_START};
    bool has_clocks = timeline->window_count && *timeline->windows[0].start.clock.text;
    bool has_ends = !has_clocks && !records_count_seconds(&timeline->snapshot->source->records);
    double widest = 0;
    for (uint32_t i = 0; i < timeline->window_count; i++) {
        const TimeLabel *start = &timeline->windows[i].start;
        widest = fmax(widest, svg_roomy_phrase(has_clocks ? start->clock.text : start->day.text,
                                               SMALL_FONT, WIDTH)
                                  .width);
    }
    double free_from = 0;
    const char *last_day = "";
    svg_text(chart->stream, (Point){INSET, AXIS_TOP + (has_clocks ? 7 : -7)}, heading, "From");
    if (has_ends)
        svg_text(chart->stream, (Point){INSET, AXIS_TOP + 7}, heading, "To");
    for (uint32_t i = 0; i < timeline->window_count; i++) {
        const TimeWindow *window = &timeline->windows[i];
        double x = left_of(chart, i) + chart->cell / 2;
        if (is_folded(chart, i) || x < free_from)
            continue;
        free_from = x + widest + 6;
        if (strcmp(last_day, window->start.day.text) != 0)
            svg_text(chart->stream, (Point){x, AXIS_TOP - 7}, SMALL_FONT,
                     last_day = window->start.day.text);
        if (has_clocks || has_ends)
            svg_text(chart->stream, (Point){x, AXIS_TOP + 7}, SMALL_FONT,
                     has_ends ? window->to.text : window->start.clock.text);
        svg_begin_lines(chart->stream, "grid", (Stroke){PALE_INK, 0.5, 0.5, false});
        svg_line(chart->stream, (Point){x, LANES_TOP}, (Point){x, bottom});
        svg_end_group(chart->stream);
    }
}

static void draw_folds(Chart *chart, double bottom)
{
    uint32_t count = chart->timeline->window_count;
    for (uint32_t i = 0; i < count; i++) {
        if (!is_folded(chart, i) || (i && is_folded(chart, i - 1)))
            continue;
        double left = left_of(chart, i);
        Box box = {{left + chart->cell / 4, AXIS_TOP + 20}, {left + chart->cell * 3 / 4, bottom}};
        svg_rectangle(chart->stream, box, 0, PALE_INK, 0.25);
        chart->has_folds = true;
    }
}

static void draw_bars(const Chart *chart, bool of_scores, double base)
{
    const Timeline *timeline = chart->timeline;
    uint32_t most = 1;
    for (uint32_t i = 0; i < timeline->window_count; i++)
        most = MAX(most, of_scores ? timeline->windows[i].score : timeline->windows[i].degree);
    bool has_numbers = svg_roomy_phrase(grouped(most).text, SMALL_FONT, WIDTH).width <= chart->cell;
    svg_text(chart->stream, (Point){INSET, base - 8}, TEXT_FONT, of_scores ? "Score" : "Degree");
    for (uint32_t i = 0; i < timeline->window_count; i++) {
        uint32_t value = of_scores ? timeline->windows[i].score : timeline->windows[i].degree;
        double top = base - (CHART_HEIGHT - 16.0) * value / most,
               margin = fmin(chart->cell * 0.15, 12);
        if (value)
            svg_rectangle(
                chart->stream,
                (Box){{left_of(chart, i) + margin, top}, {left_of(chart, i + 1) - margin, base}}, 0,
                of_scores ? GREY_INK : PALE_INK, 1);
        if (has_numbers && !is_folded(chart, i))
            svg_text(chart->stream, (Point){left_of(chart, i) + chart->cell / 2, top - 7},
                     SMALL_FONT, grouped(value).text);
    }
    char scale[sizeof(Short) + 8];
    snprintf(scale, sizeof scale, "up to %s", grouped(most).text);
    if (!has_numbers)
        svg_text(chart->stream, (Point){LEGEND_LEFT, base - 8}, NOTE_FONT, scale);
}

static void draw_link(Chart *chart, uint32_t window, uint32_t from, uint32_t to, uint32_t coloured)
{
    if (from == NO_LANE || to == NO_LANE || chart->rows[from] == NO_LANE ||
        chart->rows[to] == NO_LANE)
        return;
    chart->has_links = true;
    double reach = fmin(chart->cell / 2, 24);
    Short before = svg_number(left_of(chart, window) - reach),
          at = svg_number(left_of(chart, window)),
          after = svg_number(left_of(chart, window) + reach);
    Short start = svg_number(middle_of(chart, from)), end = svg_number(middle_of(chart, to));
    fprintf(chart->stream,
            "<path class=\"link\" d=\"M%s %sC%s %s %s %s %s %s\" fill=\"none\" stroke=\"%s\" "
            "stroke-width=\"2\"/>\n",
            before.text, start.text, at.text, start.text, at.text, end.text, after.text, end.text,
            context_colour(chart->timeline->lanes[coloured].hue).fill);
}

static void draw_links(Chart *chart, uint32_t number)
{
    const Lane *lane = &chart->timeline->lanes[number];
    for (uint32_t window = lane->first_window; window <= lane->last_window; window++) {
        const Stage *stage = timeline_stage(chart->timeline, window, number);
        if (stage) {
            draw_link(chart, window, stage->split_from, number, number);
            draw_link(chart, window + 1, number, stage->merges_into, number);
        }
    }
}

/* The first part of a description stands above the rest. */
static void draw_description(const Chart *chart, uint32_t number)
{
    static const char DOT[] = " · ";
    const Lane *lane = &chart->timeline->lanes[number];
    const char *text = buffer_string(&lane->description), *rest = strstr(text, DOT);
    Colour colour = context_colour(lane->hue);
    double y = middle_of(chart, number);
    char first[sizeof((Phrase){0}).text];
    snprintf(first, sizeof first, "%.*s", (int)(rest ? (size_t)(rest - text) : strlen(text)), text);
    write_cut(chart, (Point){LEGEND_LEFT, rest ? y - 8 : y}, TEXT_FONT, first);
    if (rest)
        write_cut(chart, (Point){LEGEND_LEFT, y + 8}, (Font){11, GREY_INK, false, ANCHOR_START},
                  rest + strlen(DOT));
    svg_circle(chart->stream, (Point){INSET + 11, y}, 11, colour.fill, NULL, text);
    svg_text(chart->stream, (Point){INSET + 11, y},
             (Font){11, colour.lettering, true, ANCHOR_MIDDLE}, grouped(number + 1).text);
}

static void draw_band(Chart *chart, uint32_t number)
{
    const Lane *lane = &chart->timeline->lanes[number];
    Colour colour = context_colour(lane->hue);
    double y = middle_of(chart, number);
    svg_begin_lines(chart->stream, "grid", (Stroke){PALE_INK, 0.5, 0.5, false});
    svg_line(chart->stream, (Point){left_of(chart, lane->last_window + 1), y},
             (Point){LEGEND_LEFT - 6, y});
    svg_end_group(chart->stream);
    svg_begin_lines(chart->stream, "rest", (Stroke){colour.fill, 1, 0.8, true});
    svg_line(chart->stream, (Point){left_of(chart, lane->first_window), y},
             (Point){left_of(chart, lane->last_window + 1), y});
    svg_end_group(chart->stream);
    for (uint32_t window = lane->first_window; window <= lane->last_window; window++) {
        const Stage *stage = timeline_stage(chart->timeline, window, number);
        chart->has_pauses |= !stage;
        if (!stage)
            continue;
        double half = fmax(BAND_HEIGHT / 2.0 * stage->size / chart->largest, 1);
        svg_rectangle(
            chart->stream,
            (Box){{left_of(chart, window), y - half}, {left_of(chart, window + 1) + 0.4, y + half}},
            0, colour.fill, 1);
        Short size = grouped(stage->size);
        Font font = {10, half >= 5.5 ? colour.lettering : GREY_INK, false, ANCHOR_MIDDLE};
        if (svg_roomy_phrase(size.text, font, WIDTH).width <= chart->cell)
            svg_text(
                chart->stream,
                (Point){left_of(chart, window) + chart->cell / 2, half >= 5.5 ? y : y - half - 6},
                font, size.text);
    }
}

/* If there are too many, those with the most members over all their windows are kept. */
static bool choose_rows(Chart *chart, Job *job)
{
    const Timeline *timeline = chart->timeline;
    chart->rows = allocate_zeroed(job, timeline->lane_count, sizeof *chart->rows);
    for (size_t i = 0; chart->rows && i < timeline->stage_count; i++) {
        chart->rows[timeline->stages[i].lane] += timeline->stages[i].size;
        chart->largest = MAX(chart->largest, timeline->stages[i].size);
    }
    uint32_t *order = chart->rows ? order_by_falling(chart->rows, timeline->lane_count, job) : NULL;
    if (!order)
        return false;
    for (uint32_t i = MOST_LANES; i < timeline->lane_count; i++)
        chart->rows[order[i]] = NO_LANE;
    for (uint32_t lane = 0; lane < timeline->lane_count; lane++)
        if (chart->rows[lane] != NO_LANE)
            chart->rows[lane] = chart->row_count++;
    free(order);
    return true;
}

/* It explains only the marks that are there. */
static void draw_foot(const Chart *chart, double y)
{
    uint32_t left_out = chart->timeline->lane_count - chart->row_count;
    char rest[sizeof(Short) + 32] = "";
    if (left_out)
        snprintf(rest, sizeof rest, " %s smaller %s left out.", grouped(left_out).text,
                 plural(left_out, "band is", "bands are"));
    char text[256];
    snprintf(text, sizeof text, "A band is a context, with its size.%s%s%s%s",
             chart->has_pauses ? " Dashes mark a pause." : "",
             chart->has_links ? " A curve is a split or a merge." : "",
             chart->has_folds ? " Shaded: no records, shortened." : "", rest);
    write_cut(chart, (Point){INSET, y}, (Font){12, GREY_INK, false, ANCHOR_START},
              chart->row_count ? text : "There is no context in any window.");
}

bool export_timeline_svg(const Timeline *timeline, FILE *stream, Job *job)
{
    Chart chart = {.timeline = timeline, .stream = stream};
    const char *name = graph_label(&timeline->snapshot->graph, timeline->vertex);
    Buffer note = {0};
    if (place_windows(&chart, job) && choose_rows(&chart, job) &&
        timeline_describe(timeline, &note, job)) {
        uint32_t bottom = LANES_TOP + chart.row_count * LANE_HEIGHT;
        svg_begin_page(stream, (Point){WIDTH, bottom + FOOT_HEIGHT}, "Timeline of ", name);
        write_cut(&chart, (Point){INSET, 28}, TITLE_FONT, name);
        write_cut(&chart, (Point){INSET, 52}, NOTE_FONT, note.bytes);
        draw_axis(&chart, bottom);
        draw_folds(&chart, bottom);
        draw_bars(&chart, true, AXIS_TOP + 20 + CHART_HEIGHT);
        draw_bars(&chart, false, AXIS_TOP + 26 + 2 * CHART_HEIGHT);
        for (uint32_t lane = 0; lane < timeline->lane_count; lane++)
            draw_links(&chart, lane);
        for (uint32_t lane = 0; lane < timeline->lane_count; lane++)
            if (chart.rows[lane] != NO_LANE) {
                draw_band(&chart, lane);
                draw_description(&chart, lane);
            }
        draw_foot(&chart, bottom + FOOT_HEIGHT / 2.0);
        fputs("</svg>\n", stream);
    }
    buffer_free(&note);
    free(chart.rows);
    free(chart.starts);
    return !job_stopped(job);
}
