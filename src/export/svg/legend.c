#include "export/svg/legend.h"

#include "base/memory.h"

#include <stdarg.h>
#include <string.h>

enum {
    ROW_HEIGHT = 26,
    LIST_ROW_HEIGHT = 22,
    NOTE_HEIGHT = 20,
    BADGE_RADIUS = 9,
    AFTER_BADGE = 23,
    MOST_LISTED = 12, /* contexts with a row each, under a picture of members */
    WIDEST_VALUE = 200,
};

static const Font TITLE_FONT = {20, INK, true, ANCHOR_START};
static const Font NOTE_FONT = {13, GREY_INK, false, ANCHOR_START};
static const Font DOUBT_FONT = {13, "#a03500", false, ANCHOR_START};
static const Font LEGEND_FONT = {13, INK, false, ANCHOR_START};
static const Font KEY_TITLE_FONT = {12, INK, true, ANCHOR_START};
static const Font KEY_FONT = {12, INK, false, ANCHOR_START};

/* Writes from left to right along one row. */
typedef struct {
    FILE *stream;
    Point at;
    bool is_tight; /* of short phrases, whose gaps are room enough for a wider font */
} Row;

static double room_in(const Row *row)
{
    return PANEL_WIDTH - INSET - row->at.x;
}

static void PRINTF_LIKE(3, 4) row_printf(Row *row, Font font, const char *format, ...)
{
    char text[512];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    Phrase phrase = (row->is_tight ? svg_phrase : svg_roomy_phrase)(text, font, room_in(row));
    svg_text(row->stream, row->at, font, phrase.text);
    row->at.x += phrase.width + 16;
}

double heading_height(const char *doubt)
{
    return LEAST_HEADING_HEIGHT + (*doubt ? NOTE_HEIGHT : 0);
}

void heading_draw(FILE *stream, const Report *report, const char *doubt)
{
    const Export *export = report->export;
    uint32_t score = report->at_query->count;
    uint32_t ties = report->analysis.ego.network.edge_count;
    LensText lens = snapshot_in_words(export->snapshot);
    char rank[sizeof(Short) + 16] = "";
    if (report->request->rank)
        snprintf(rank, sizeof rank, ", rank %s", grouped(report->request->rank).text);
    row_printf(&(Row){stream, .at = {INSET, 28}}, TITLE_FONT, "%s",
               graph_label(&export->snapshot->graph, report->analysis.ego.center));
    row_printf(&(Row){stream, .at = {INSET, 52}}, NOTE_FONT,
               "%s %s %s at k = %u%s · %s %s, %s %s among them · %s%s%s", grouped(score).text,
               MODEL_NAMES[export->query.model], plural(score, "context", "contexts"),
               export->query.k, rank, grouped(report->analysis.ego.size).text,
               plural(report->analysis.ego.size, "neighbour", "neighbours"), grouped(ties).text,
               plural(ties, "tie", "ties"), lens.text, *lens.text ? " · " : "",
               buffer_string(&export->snapshot->source->name));
    if (*doubt)
        row_printf(&(Row){stream, .at = {INSET, 52 + NOTE_HEIGHT}}, DOUBT_FONT, "%s", doubt);
}

void heading_draw_empty(FILE *stream, const Export *export)
{
    LensText lens = snapshot_in_words(export->snapshot);
    row_printf(&(Row){stream, .at = {INSET, LEAST_HEADING_HEIGHT / 2.0}}, LEGEND_FONT,
               "No vertex has a %s context at k = %u%s%s.", MODEL_NAMES[export->query.model],
               export->query.k, *lens.text ? ", with " : "", lens.text);
}

/* The context's badge and size. */
static void draw_context(Row *row, const Figure *figure, uint32_t number, Font font)
{
    const ListedContext *context = &figure->report->contexts[number];
    Disc disc = {point_plus(row->at, (Point){BADGE_RADIUS, 0}), BADGE_RADIUS};
    figure_draw_badge(row->stream, context, figure_colour(figure, number), disc, NULL);
    row->at.x += AFTER_BADGE;
    Short size = grouped(context->size);
    const char *members = plural(context->size, "member", "members");
    if (context_is_foreign(figure->report, context))
        row_printf(row, font, "%s %s (%s, k = %u)", size.text, members, MODEL_NAMES[context->model],
                   context->k);
    else
        row_printf(row, font, "%s %s", size.text, members);
}

static const char *description_of(const Report *report, uint32_t number)
{
    return context_description(report->contexts[number].among, report->contexts[number].number);
}

static void draw_contexts_in_a_row(Row row, const Figure *figure)
{
    const double room_for_one_more = 300;
    row.is_tight = true;
    uint32_t count = figure->report->context_count;
    uint32_t shown = 0;
    for (; shown < count && row.at.x < PANEL_WIDTH - room_for_one_more; shown++)
        draw_context(&row, figure, shown, LEGEND_FONT);
    if (shown < count)
        row_printf(&row, LEGEND_FONT, "and %s more", grouped(count - shown).text);
}

static void draw_the_rest(Row row, const Report *report, uint32_t shown)
{
    uint32_t largest = 0;
    for (uint32_t i = shown; i < report->context_count; i++)
        largest = MAX(largest, report->contexts[i].size);
    if (largest)
        row_printf(&row, NOTE_FONT, "and %s more, of up to %s %s",
                   grouped(report->context_count - shown).text, grouped(largest).text,
                   plural(largest, "member", "members"));
}

/* The rows of a list of contexts with their descriptions. Members' names say no more there than
 * they do in a picture of members, so they get none. */
static uint32_t list_rows(const Figure *figure)
{
    const Report *report = figure->report;
    bool is_wanted = figure_is_map(figure) ? figure_key_width(figure) == 0
                                           : report->analysis.contexts.are_described;
    return is_wanted ? MIN(report->context_count, MOST_LISTED + 1) : 0;
}

static void draw_list(Row start, const Figure *figure)
{
    const double description_column = 156;
    const Report *report = figure->report;
    uint32_t shown = list_rows(figure) - (report->context_count > list_rows(figure));
    for (uint32_t i = 0; i < shown; i++, start.at.y += LIST_ROW_HEIGHT) {
        Row row = start;
        draw_context(&row, figure, i, LEGEND_FONT);
        row.at.x = MAX(row.at.x, description_column);
        row_printf(&row, LEGEND_FONT, "%s", description_of(report, i));
    }
    draw_the_rest(start, report, shown);
}

/* Sets as much of the text as fits and ends before a `joint`, and returns the rest: all of the text
 * if nothing fits. */
static const char *take_line(const char *text, const char *joint, double room, Phrase *line)
{
    const char *rest = text;
    *line = (Phrase){0};
    while (*rest) {
        const char *next = strstr(rest, joint);
        const char *end = next ? next : rest + strlen(rest);
        char start[sizeof line->text];
        snprintf(start, sizeof start, "%.*s", (int)(end - text), text);
        Phrase longer = svg_roomy_phrase(start, KEY_FONT, INFINITY);
        if (longer.width > room || end - text > (ptrdiff_t)sizeof start / 2)
            break;
        *line = longer;
        rest = next ? next + strlen(joint) : end;
    }
    return rest;
}

/* Beside a map: the contexts with their descriptions, largest first, while there is room. */
static void draw_key(FILE *stream, const Figure *figure)
{
    const double leading = 14.5;
    const double gap = 7;
    const Report *report = figure->report;
    Point at = {figure->frame.high.x - figure_key_width(figure) + 10, figure->frame.low.y + INSET};
    uint32_t shown = 0;
    for (; shown < report->context_count && at.y + 4 * leading < figure->frame.high.y; shown++) {
        draw_context(&(Row){stream, .at = at}, figure, shown, KEY_TITLE_FONT);
        Row row = {stream, .at = {at.x + AFTER_BADGE, at.y + leading}};
        Phrase line;
        const char *rest = take_line(description_of(report, shown), " · ", room_in(&row), &line);
        if (!line.text[0])
            rest = take_line(rest, " ", room_in(&row), &line);
        if (line.text[0]) {
            svg_text(stream, row.at, KEY_FONT, line.text);
            row.at.y += leading;
        }
        if (*rest && strcmp(rest, "…") != 0) {
            row_printf(&row, KEY_FONT, "%s", rest);
            row.at.y += leading;
        }
        at.y = row.at.y + gap;
    }
    draw_the_rest((Row){stream, .at = at}, report, shown);
}

/* Returns the rows that the attribute's values fill. Without a stream it only counts them. */
static int draw_values(Row row, const Tints *tints)
{
    if (!tints->of)
        return 0;
    Phrase name = svg_roomy_phrase(tints->attribute, KEY_TITLE_FONT, WIDEST_VALUE);
    if (row.stream)
        svg_text(row.stream, row.at, KEY_TITLE_FONT, name.text);
    double indent = row.at.x += name.width + 12;
    int rows = 1;
    for (uint32_t i = 0; i < tints->value_count; i++) {
        const TintedValue *value = &tints->values[i];
        char text[sizeof name.text + sizeof(Short) + 4];
        snprintf(text, sizeof text, "%s (%s)",
                 svg_roomy_phrase(value->text, LEGEND_FONT, WIDEST_VALUE).text,
                 grouped(value->count).text);
        double width = 18 + svg_roomy_phrase(text, LEGEND_FONT, INFINITY).width;
        if (width > room_in(&row)) {
            row.at = (Point){indent, row.at.y + LIST_ROW_HEIGHT};
            rows++;
        }
        if (row.stream) {
            svg_circle(row.stream, point_plus(row.at, (Point){6, 0}), 6,
                       tint_colour(value->tint).fill, NULL, NULL);
            svg_text(row.stream, point_plus(row.at, (Point){18, 0}), LEGEND_FONT, text);
        }
        row.at.x += width + 16;
    }
    return rows;
}

static void draw_line_sign(Row *row, Stroke stroke)
{
    svg_begin_lines(row->stream, "key", stroke);
    svg_line(row->stream, row->at, point_plus(row->at, (Point){24, 0}));
    svg_end_group(row->stream);
    row->at.x += 30;
}

static void draw_tie_signs(Row *row, const Figure *figure)
{
    uint32_t bridges = figure->roles[TIE_BRIDGE];
    if (figure->shows_ties && figure->roles[TIE_INSIDE]) {
        draw_line_sign(row, INSIDE_STROKE(figure_colour(figure, 0).fill));
        row_printf(row, LEGEND_FONT, "tie in a context");
    }
    if (bridges && figure->shows_bridges)
        draw_line_sign(row, BRIDGE_STROKE);
    if (bridges)
        row_printf(row, LEGEND_FONT, "%s %s between contexts", grouped(bridges).text,
                   plural(bridges, "bridge", "bridges"));
    if (figure->shows_ties && figure->roles[TIE_WEAK] + figure->roles[TIE_LOOSE]) {
        draw_line_sign(row, FADED_STROKE);
        row_printf(row, LEGEND_FONT, "other tie");
    }
    if (!figure->shows_ties)
        row_printf(row, LEGEND_FONT, "darker: tighter knit (too many ties to draw)");
}

/* The thinnest line and the widest give the scale. */
static void draw_map_signs(Row *row, const Figure *figure)
{
    const ContextMap *map = &figure->map;
    row_printf(row, LEGEND_FONT, "area: members");
    if (map->link_count == 0)
        return;
    uint32_t drawn = MIN(map->link_count, MAX_LINES);
    uint32_t least = map->links[drawn - 1].count;
    uint32_t most = map->links[0].count;
    if (least < most) {
        draw_line_sign(row, map_link_stroke(map, least));
        row_printf(row, LEGEND_FONT, "%s", grouped(least).text);
    }
    draw_line_sign(row, map_link_stroke(map, most));
    if (map->link_count == 1)
        row_printf(row, LEGEND_FONT, "%s %s", grouped(most).text,
                   plural(most, "bridge", "bridges"));
    else
        row_printf(row, LEGEND_FONT, "%s %s (%s in all%s)", grouped(most).text,
                   plural(most, "bridge", "bridges"), grouped(figure->roles[TIE_BRIDGE]).text,
                   drawn < map->link_count ? ", not all drawn" : "");
}

static void draw_signs(Row row, const Figure *figure)
{
    row.is_tight = !figure->puts_outsiders_aside;
    if (figure_is_map(figure))
        draw_map_signs(&row, figure);
    else
        draw_tie_signs(&row, figure);
    if (figure->outsiders && !figure->puts_outsiders_aside) {
        svg_circle(row.stream, point_plus(row.at, (Point){4, 0}), 3.5,
                   figure->is_close_up ? PAPER : PALE_INK, figure->is_close_up ? GREY_INK : NULL,
                   NULL);
        row.at.x += 14;
    }
    if (figure->outsiders)
        row_printf(&row, LEGEND_FONT, "%s in no %scontext%s", grouped(figure->outsiders).text,
                   figure->report->request->picks_only ? "selected " : "",
                   figure->puts_outsiders_aside ? ", not drawn" : "");
    if (figure->unnamed)
        row_printf(&row, NOTE_FONT, "%s %s not named", grouped(figure->unnamed).text,
                   plural(figure->unnamed, "member", "members"));
}

static double contexts_height(const Figure *figure)
{
    if (figure_key_width(figure) > 0)
        return 0;
    return ROW_HEIGHT + (MAX(list_rows(figure), 1) - 1) * LIST_ROW_HEIGHT;
}

double legend_height(const Figure *figure)
{
    return LEAST_LEGEND_HEIGHT - ROW_HEIGHT + contexts_height(figure) +
           draw_values((Row){NULL, .at = {INSET, 0}}, &figure->tints) * LIST_ROW_HEIGHT;
}

void legend_draw(FILE *stream, const Figure *figure)
{
    svg_begin_group(stream, "legend");
    Row row = {stream, .at = {INSET, figure->frame.high.y + 18}};
    if (figure_key_width(figure) > 0)
        draw_key(stream, figure);
    else if (list_rows(figure))
        draw_list(row, figure);
    else
        draw_contexts_in_a_row(row, figure);
    row.at.y += figure->report->context_count ? contexts_height(figure) : 0;
    row.at.y += draw_values(row, &figure->tints) * LIST_ROW_HEIGHT;
    draw_signs(row, figure);
    svg_end_group(stream);
}
