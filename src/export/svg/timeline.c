/* A timeline as a figure: the score and the degree by window, above a row for each lane. A lane has
 * bars where its records fall, and curves join the lanes that split and merge. */
#include "export/timeline.h"

#include "analysis/description.h"
#include "base/sort.h"
#include "export/documents.h"
#include "timeline/axis.h"

#include <string.h>

constexpr int MARGIN = 52; /* left of the plot, for names */
constexpr int LEAST_CELL = 3;
constexpr int AXIS_HEIGHT = 32;
constexpr int CHART_HEIGHT = 54;
constexpr int BAND_HEIGHT = 26;
constexpr int LINE_HEIGHT = 15;
constexpr int MOST_LANES = 30;

static const Font TEXT_FONT = {12, INK, false, ANCHOR_START};
static const Font NOTE_FONT = {LEGIBLE_FONT, GREY_INK, false, ANCHOR_START};
static const Font NUMBER_FONT = {LEGIBLE_FONT, GREY_INK, false, ANCHOR_MIDDLE};
static const Stroke GRID_STROKE = {PALE_INK, 0.5, 0.5, false};

typedef struct {
    const Timeline *timeline;
    FILE *stream;
    Axis axis;
    bool is_narrow;         /* descriptions stand under their lanes, not beside them */
    double inset, right;    /* of the page's text */
    double plot_left, cell; /* the width of a column */
    double lanes_top, row_height;
    uint32_t *rows; /* by lane; NO_LANE for those that are left out */
    uint32_t row_count;
    uint32_t busiest;             /* the most records that a lane has in a column */
    bool has_links, has_silences; /* among what has been drawn */
} Chart;

static double left_of(const Chart *chart, uint32_t column)
{
    return chart->plot_left + column * chart->cell;
}

static double centre_at(const Chart *chart, double time)
{
    return left_of(chart, axis_column_at(&chart->axis, time)) + chart->cell / 2;
}

static double middle_of(const Chart *chart, uint32_t lane)
{
    return chart->lanes_top + chart->rows[lane] * chart->row_height +
           (chart->is_narrow ? BAND_HEIGHT / 2.0 + 4 : chart->row_height / 2);
}

static double width_of(const char *text)
{
    return svg_roomy_phrase(text, NOTE_FONT, FULL_PAGE).width;
}

static void draw_bar(const Chart *chart, uint32_t column, double top, double bottom,
                     const char *fill)
{
    double gap = fmin(chart->cell * 0.08, 6);
    svg_rectangle(
        chart->stream,
        (Box){{left_of(chart, column) + gap, top}, {left_of(chart, column + 1) - gap, bottom}}, 0,
        fill, 1);
}

/* Each label stands where its column begins. Where there are clocks, days have a row above them. */
static void draw_axis(Chart *chart, double top, double bottom)
{
    const Axis *axis = &chart->axis;
    double free_from = 0, day_free_from = 0;
    const char *day = "";
    for (uint32_t i = 0; i < axis->count; i++) {
        const TimeLabel *start = &axis->columns[i].start;
        const char *label = *start->clock.text ? start->clock.text : start->day.text;
        bool names_day = *start->clock.text && strcmp(day, start->day.text) != 0;
        double x = left_of(chart, i), day_end = x + width_of(start->day.text);
        if (axis->columns[i].is_silence) {
            Box box = {{x + chart->cell / 4, top + AXIS_HEIGHT}, {x + chart->cell * 3 / 4, bottom}};
            svg_rectangle(chart->stream, box, 0, PALE_INK, 0.25);
            chart->has_silences = true;
            continue;
        }
        if (x < free_from || x + width_of(label) > chart->right + chart->inset ||
            (names_day && (x < day_free_from || day_end > chart->right + chart->inset)))
            continue;
        if (names_day) {
            day = start->day.text;
            day_free_from = day_end + 8;
            svg_text(chart->stream, (Point){x + 2, top + 8}, NOTE_FONT, day);
        }
        free_from = x + width_of(label) + 6;
        svg_text(chart->stream, (Point){x + 2, top + 22}, NOTE_FONT, label);
        svg_lone_line(chart->stream, "grid", GRID_STROKE, (Point){x, top + 16}, (Point){x, bottom});
    }
}

static uint32_t value_in(const Chart *chart, uint32_t column, bool is_score)
{
    uint32_t number = chart->axis.columns[column].window;
    const TimeWindow *window = number == NO_WINDOW ? nullptr : &chart->timeline->windows[number];
    return !window ? 0 : is_score ? window->score : window->degree;
}

/* If the numbers do not fit over their bars, only the first of the tallest has one. */
static void draw_chart(const Chart *chart, bool of_scores, double base)
{
    uint32_t most = 0, tallest = 0;
    for (uint32_t i = 0; i < chart->axis.count; i++)
        if (value_in(chart, i, of_scores) > most) {
            most = value_in(chart, i, of_scores);
            tallest = i;
        }
    bool all_fit = width_of(grouped(most).text) + 2 <= chart->cell;
    svg_text(chart->stream, (Point){chart->inset, base - 8}, TEXT_FONT,
             of_scores ? "Score" : "Degree");
    for (uint32_t i = 0; i < chart->axis.count; i++) {
        const AxisColumn *column = &chart->axis.columns[i];
        uint32_t value = value_in(chart, i, of_scores);
        double top = base - (CHART_HEIGHT - 18.0) * value / MAX(most, 1);
        if (value)
            draw_bar(chart, i, top, base, of_scores ? GREY_INK : PALE_INK);
        if (all_fit ? column->window != NO_WINDOW && !column->is_silence : i == tallest)
            svg_text(chart->stream, (Point){left_of(chart, i) + chart->cell / 2, top - 7},
                     NUMBER_FONT, grouped(value).text);
    }
}

/* From `other` to the first record of a lane that splits off, or from the last of one that merges.
 */
static void draw_link(Chart *chart, uint32_t lane, uint32_t other, double time, double direction)
{
    if (other == NO_LANE || chart->rows[other] == NO_LANE || isnan(time))
        return;
    chart->has_links = true;
    double x = centre_at(chart, time), reach = direction * fmin(fmax(chart->cell, 12), 28);
    Short near = svg_number(x), between = svg_number(x + 0.7 * reach), far = svg_number(x + reach);
    Short start = svg_number(middle_of(chart, lane)), end = svg_number(middle_of(chart, other));
    fprintf(chart->stream,
            "<path class=\"link\" d=\"M%s %sC%s %s %s %s %s %s\" fill=\"none\" stroke=\"%s\" "
            "stroke-width=\"1.5\"/>\n",
            near.text, start.text, far.text, start.text, between.text, end.text, far.text, end.text,
            context_colour(chart->timeline->lanes[lane].hue).fill);
}

static void draw_links(Chart *chart)
{
    const Timeline *timeline = chart->timeline;
    for (size_t i = 0; i < timeline->stage_count; i++) {
        const Stage *stage = &timeline->stages[i];
        if (chart->rows[stage->lane] != NO_LANE) {
            draw_link(chart, stage->lane, stage->split_from, stage->first, -1);
            draw_link(chart, stage->lane, stage->merges_into, stage->last, 1);
        }
    }
}

/* The first part of a description stands above the rest. */
static void draw_description(const Chart *chart, const Lane *lane, double middle)
{
    const char *text = buffer_string(&lane->description), *details = description_details(text);
    Text subject = description_subject(text);
    char first[sizeof((Phrase){}).text], second[2 * sizeof first];
    snprintf(first, sizeof first, "%.*s", (int)subject.length, subject.bytes);
    snprintf(second, sizeof second, "%s%s%s people", details, *details ? DESCRIPTION_DOT : "",
             grouped(lane->people.count).text);
    Point at = {left_of(chart, chart->axis.count) + 20, middle - LINE_HEIGHT / 2.0};
    if (chart->is_narrow)
        at = (Point){chart->plot_left, middle + BAND_HEIGHT / 2.0 + 9};
    for (int line = 0; line < 2; line++, at.y += LINE_HEIGHT) {
        Font font = line ? NOTE_FONT : TEXT_FONT;
        Phrase phrase = svg_roomy_phrase(line ? second : first, font, chart->right - at.x);
        if (chart->is_narrow)
            svg_halo(chart->stream, at, font, phrase.text);
        svg_text(chart->stream, at, font, phrase.text);
    }
}

static void draw_name(const Chart *chart, const Lane *lane, double y)
{
    Colour colour = context_colour(lane->hue);
    double width = fmax(width_of(lane->name.text) + 12, 22);
    svg_rectangle(chart->stream, (Box){{chart->inset, y - 11}, {chart->inset + width, y + 11}}, 11,
                  colour.fill, 1);
    svg_text(chart->stream, (Point){chart->inset + width / 2, y},
             (Font){LEGIBLE_FONT, colour.lettering, true, ANCHOR_MIDDLE}, lane->name.text);
}

static void draw_lane(const Chart *chart, uint32_t number)
{
    const Lane *lane = &chart->timeline->lanes[number];
    Colour colour = context_colour(lane->hue);
    double y = middle_of(chart, number);
    svg_lone_line(chart->stream, "grid", GRID_STROKE, (Point){chart->plot_left, y},
                  (Point){left_of(chart, chart->axis.count) + (chart->is_narrow ? 0 : 14), y});
    svg_begin_group(chart->stream, "lane");
    if (lane->evidence.first < lane->evidence.last)
        svg_lone_line(chart->stream, "life", (Stroke){colour.fill, 1.5, 1, false},
                      (Point){centre_at(chart, lane->evidence.first), y},
                      (Point){centre_at(chart, lane->evidence.last), y});
    for (uint32_t i = 0; i < chart->axis.count; i++) {
        uint32_t records = axis_records(&chart->axis, i, &lane->evidence.records);
        double half = fmax(BAND_HEIGHT / 2.0 * records / MAX(chart->busiest, 2), 2.5);
        if (records)
            draw_bar(chart, i, y - half, y + half, colour.fill);
    }
    svg_end_group(chart->stream);
    draw_name(chart, lane, y);
    draw_description(chart, lane, y);
}

/* If there are too many, those with the most members over all their windows are kept. */
static bool choose_rows(Chart *chart, Job *job)
{
    const Timeline *timeline = chart->timeline;
    chart->rows = allocate_zeroed(job, timeline->lane_count, sizeof *chart->rows);
    for (size_t i = 0; chart->rows && i < timeline->stage_count; i++)
        chart->rows[timeline->stages[i].lane] += timeline->stages[i].size;
    uint32_t *order =
        chart->rows ? order_by_falling(chart->rows, timeline->lane_count, job) : nullptr;
    if (!order)
        return false;
    for (uint32_t i = MOST_LANES; i < timeline->lane_count; i++)
        chart->rows[order[i]] = NO_LANE;
    for (uint32_t place = 0; place < timeline->lane_count; place++) {
        uint32_t lane = timeline->order[place];
        if (chart->rows[lane] == NO_LANE)
            continue;
        chart->rows[lane] = chart->row_count++;
        for (uint32_t i = 0; i < chart->axis.count; i++) {
            uint32_t records =
                axis_records(&chart->axis, i, &timeline->lanes[lane].evidence.records);
            chart->busiest = MAX(chart->busiest, records);
        }
    }
    free(order);
    return true;
}

/* It explains only the marks that are there. Returns its height. */
static double draw_foot(const Chart *chart, double y, Job *job)
{
    const Timeline *timeline = chart->timeline;
    const Records *records = &timeline->snapshot->source->records;
    uint32_t left_out = timeline->lane_count - chart->row_count;
    Buffer text = {};
    buffer_printf(&text, job, "Score and degree are of windows of %s, each drawn at its middle%s.",
                  duration_text(records, timeline->plan.window).text,
                  chart->axis.step.length > timeline->plan.step.length
                      ? "; a bar shows the best of several"
                      : "");
    if (chart->row_count)
        buffer_printf(&text, job, " A row is a context, with bars for its %s in each %s: up to %s.",
                      record_noun(records, 2), duration_text(records, chart->axis.step).text,
                      grouped(chart->busiest).text);
    else
        buffer_printf(&text, job, " There is no context in any window.");
    if (chart->has_links)
        buffer_printf(&text, job, " A curve is a split or a merge.");
    if (chart->has_silences)
        buffer_printf(&text, job, " Shaded: no %s, shortened.", record_noun(records, 2));
    if (left_out)
        buffer_printf(&text, job, " %s left out.",
                      counted(left_out, "smaller row is", "smaller rows are").text);
    double height = svg_paragraph(chart->stream, (Point){chart->inset, y}, NOTE_FONT,
                                  buffer_string(&text), chart->right - chart->inset, 12);
    buffer_free(&text);
    return height;
}

/* Returns the height of the page. */
static double draw_timeline(Chart *chart, const SvgPage *page, double top, Job *job)
{
    double room = (chart->is_narrow ? chart->right : 0.62 * page->width) - chart->plot_left;
    if (!axis_build(&chart->axis, chart->timeline, (uint32_t)(room / LEAST_CELL), job) ||
        !choose_rows(chart, job))
        return top;
    chart->cell = room / MAX(chart->axis.count, 1);
    chart->lanes_top = top + AXIS_HEIGHT + 2 * CHART_HEIGHT + 10;
    chart->row_height = chart->is_narrow ? BAND_HEIGHT + 2 * LINE_HEIGHT + 10 : BAND_HEIGHT + 14;
    double bottom = chart->lanes_top + chart->row_count * chart->row_height;
    draw_axis(chart, top, bottom);
    draw_chart(chart, true, top + AXIS_HEIGHT + CHART_HEIGHT);
    draw_chart(chart, false, top + AXIS_HEIGHT + 2 * CHART_HEIGHT);
    draw_links(chart);
    for (uint32_t lane = 0; lane < chart->timeline->lane_count; lane++)
        if (chart->rows[lane] != NO_LANE)
            draw_lane(chart, lane);
    return bottom + 10 + draw_foot(chart, bottom + 10, job) + page->inset / 2;
}

bool export_timeline_figure(const Timeline *timeline, PageSetup setup, Format format, FILE *stream,
                            Job *job)
{
    SvgPage page;
    if (!svg_page_begin(&page, setup, job))
        return false;
    Chart chart = {.timeline = timeline,
                   .stream = page.stream,
                   .is_narrow = page.width < NARROW_PAGE,
                   .inset = page.inset,
                   .right = page.width - page.inset,
                   .plot_left = page.inset + MARGIN};
    const char *name = graph_label(&timeline->snapshot->graph, timeline->vertex);
    Buffer note = {};
    double height = 0;
    if (timeline_describe(timeline, &note, job))
        height = draw_timeline(&chart, &page, svg_page_heading(&page, name, note.bytes), job);
    buffer_free(&note);
    free(chart.rows);
    free(chart.axis.columns);
    return svg_page_end(&page, height, "Timeline of ", name, format, stream, job);
}
