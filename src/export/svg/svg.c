/* The SVG export: a panel for each ego, with its title, its picture and its legend. */
#include "base/memory.h"
#include "export/report.h"
#include "export/svg/figure.h"
#include "write/escapes.h"

#include <stdarg.h>

enum {
    PANEL_WIDTH = 1000,
    PANEL_HEIGHT = 760,
    TITLE_HEIGHT = 66,
    LEGEND_HEIGHT = 74,
    INSET = 24,
    ROW_HEIGHT = 26,
};

static const Font TITLE_FONT = {20, INK, true, ANCHOR_START};
static const Font NOTE_FONT = {13, GREY_INK, false, ANCHOR_START};
static const Font LEGEND_FONT = {13, INK, false, ANCHOR_START};

typedef struct {
    FILE *stream;
    size_t columns, rows;
} Page;

static void begin_page(const Page *page, const Export *export, double panel_height)
{
    Point size = {(double)page->columns * PANEL_WIDTH, (double)page->rows * panel_height};
    Short width = svg_number(size.x);
    Short height = svg_number(size.y);
    fprintf(page->stream,
            XML_DECLARATION "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" "
                            "viewBox=\"0 0 %s %s\" "
                            "font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n"
                            "<title>Social contexts in ",
            width.text, height.text, width.text, height.text);
    xml_write_text(page->stream, buffer_string(&export->snapshot->source->name));
    fputs("</title>\n", page->stream);
    svg_rectangle(page->stream, (Box){{0, 0}, size}, 0, PAPER, 1);
}

/* Writes from left to right along one row. */
typedef struct {
    FILE *stream;
    Point at;
} Row;

static void PRINTF_LIKE(3, 4) row_printf(Row *row, Font font, const char *format, ...)
{
    char text[512];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    Phrase phrase = svg_phrase(text, font, PANEL_WIDTH - INSET - row->at.x);
    svg_text(row->stream, row->at, font, phrase.text);
    row->at.x += phrase.width + 16;
}

static void draw_title(FILE *stream, const Report *report)
{
    const Export *export = report->export;
    uint32_t score = report->at_query->count;
    uint32_t ties = report->analysis.ego.network.edge_count;
    char rank[sizeof(Short) + 16] = "";
    if (report->request->rank)
        snprintf(rank, sizeof rank, ", rank %s", grouped(report->request->rank).text);
    row_printf(&(Row){stream, {INSET, 28}}, TITLE_FONT, "%s",
               graph_label(&export->snapshot->graph, report->analysis.ego.center));
    row_printf(&(Row){stream, {INSET, 52}}, NOTE_FONT,
               "%s %s %s at k = %u%s · %s %s, %s %s among them · %s", grouped(score).text,
               MODEL_NAMES[export->query.model], plural(score, "context", "contexts"),
               export->query.k, rank, grouped(report->analysis.ego.size).text,
               plural(report->analysis.ego.size, "neighbour", "neighbours"), grouped(ties).text,
               plural(ties, "tie", "ties"), buffer_string(&export->snapshot->source->name));
}

static void draw_context_keys(Row row, const Report *report)
{
    const double room_for_one_more = 300;
    uint32_t shown = 0;
    for (; shown < report->context_count && row.at.x < PANEL_WIDTH - room_for_one_more; shown++) {
        const ListedContext *context = &report->contexts[shown];
        figure_draw_disc(row.stream, report, shown, point_plus(row.at, (Point){9, 0}), 9, NULL);
        row.at.x += 23;
        Short size = grouped(context->size);
        const char *members = plural(context->size, "member", "members");
        if (context_is_foreign(report, context))
            row_printf(&row, LEGEND_FONT, "%s %s (%s, k = %u)", size.text, members,
                       MODEL_NAMES[context->model], context->k);
        else
            row_printf(&row, LEGEND_FONT, "%s %s", size.text, members);
    }
    if (shown < report->context_count)
        row_printf(&row, LEGEND_FONT, "and %s more", grouped(report->context_count - shown).text);
}

static void draw_line_key(Row *row, Stroke stroke)
{
    svg_begin_lines(row->stream, "key", stroke);
    svg_line(row->stream, row->at, point_plus(row->at, (Point){24, 0}));
    svg_end_group(row->stream);
    row->at.x += 30;
}

static void draw_tie_keys(Row *row, const Figure *figure)
{
    uint32_t bridges = figure->roles[TIE_BRIDGE];
    if (figure->shows_ties && figure->roles[TIE_INSIDE]) {
        draw_line_key(row, INSIDE_STROKE(context_colour(0).fill));
        row_printf(row, LEGEND_FONT, "tie in a context");
    }
    if (bridges && figure->shows_bridges)
        draw_line_key(row, BRIDGE_STROKE);
    if (bridges)
        row_printf(row, LEGEND_FONT, "%s %s between contexts", grouped(bridges).text,
                   plural(bridges, "bridge", "bridges"));
    if (figure->shows_ties && figure->roles[TIE_WEAK] + figure->roles[TIE_LOOSE]) {
        draw_line_key(row, FADED_STROKE);
        row_printf(row, LEGEND_FONT, "other tie");
    }
    if (!figure->shows_ties)
        row_printf(row, LEGEND_FONT, "darker: tighter knit (too many ties to draw)");
}

static void draw_legend(FILE *stream, const Figure *figure)
{
    const Report *report = figure->report;
    svg_begin_group(stream, "legend");
    Row row = {stream, {INSET, figure->frame.high.y + 18}};
    draw_context_keys(row, report);
    row.at.y += report->context_count ? ROW_HEIGHT : 0;
    draw_tie_keys(&row, figure);
    uint32_t outsiders = 0;
    for (uint32_t member = 0; member < report->analysis.ego.size; member++)
        outsiders += figure->owner[member] == NO_GROUP;
    if (outsiders) {
        svg_circle(stream, point_plus(row.at, (Point){4, 0}), 3.5,
                   figure->is_close_up ? PAPER : PALE_INK, figure->is_close_up ? GREY_INK : NULL,
                   NULL);
        row.at.x += 14;
        row_printf(&row, LEGEND_FONT, "%s in no %scontext", grouped(outsiders).text,
                   report->request->picks_only ? "selected " : "");
    }
    if (figure->unnamed)
        row_printf(&row, NOTE_FONT, "%s %s not named", grouped(figure->unnamed).text,
                   plural(figure->unnamed, "member", "members"));
    svg_end_group(stream);
}

static bool draw_panel(const Page *page, Figure *figure, Job *job)
{
    size_t position = figure->report->position;
    fprintf(page->stream, "<g class=\"ego\" transform=\"translate(%zu %zu)\">\n",
            position % page->columns * PANEL_WIDTH, position / page->columns * PANEL_HEIGHT);
    if (figure->report->export->ego_count > 1)
        fprintf(page->stream,
                "<rect x=\"6\" y=\"6\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"%s\"/>\n",
                PANEL_WIDTH - 12, PANEL_HEIGHT - 12, PALE_INK);
    draw_title(page->stream, figure->report);
    if (!figure_draw(figure, page->stream, job))
        return false;
    draw_legend(page->stream, figure);
    svg_end_group(page->stream);
    return true;
}

static bool write_panel(void *writer, const Report *report, Job *job)
{
    const Page *page = writer;
    Box frame = {{INSET / 2.0, TITLE_HEIGHT},
                 {PANEL_WIDTH - INSET / 2.0, PANEL_HEIGHT - LEGEND_HEIGHT}};
    Figure figure;
    bool ok = figure_plan(&figure, report, frame, report->export->ego_count == 1, job);
    if (ok && report->position == 0)
        begin_page(page, report->export, figure.frame.high.y + LEGEND_HEIGHT);
    ok = ok && draw_panel(page, &figure, job);
    figure_free(&figure);
    return ok;
}

bool export_svg(const Export *export, FILE *stream, Job *job)
{
    Page page = {stream, 1, 1};
    while (page.columns * page.columns < export->ego_count)
        page.columns++;
    page.rows = MAX(1, (export->ego_count + page.columns - 1) / page.columns);
    if (export->ego_count == 0) {
        begin_page(&page, export, TITLE_HEIGHT);
        row_printf(&(Row){stream, {INSET, TITLE_HEIGHT / 2.0}}, LEGEND_FONT,
                   "No vertex has a %s context at k = %u.", MODEL_NAMES[export->query.model],
                   export->query.k);
    }
    if (!reports_each(export, write_panel, &page, job))
        return false;
    fputs("</svg>\n", stream);
    return true;
}
