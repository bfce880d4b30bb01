/* The SVG export: a panel for each ego, with its title, its picture and its legend. */
#include "base/memory.h"
#include "export/svg/legend.h"

enum { PANEL_HEIGHT = 760 };

typedef struct {
    FILE *stream;
    size_t columns, rows;
    double height;
} Grid;

static bool draw_panel(const Grid *page, Figure *figure, const char *doubt, Job *job)
{
    size_t position = figure->report->position;
    fprintf(page->stream, "<g class=\"ego\" transform=\"translate(%zu %zu)\">\n",
            position % page->columns * PANEL_WIDTH, position / page->columns * PANEL_HEIGHT);
    if (figure->report->export->ego_count > 1)
        fprintf(page->stream,
                "<rect x=\"6\" y=\"6\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"%s\"/>\n",
                PANEL_WIDTH - 12, PANEL_HEIGHT - 12, PALE_INK);
    heading_draw(page->stream, figure->report, doubt);
    if (figure_is_map(figure))
        figure_draw_map(figure, page->stream);
    else if (!figure_draw_members(figure, page->stream, job))
        return false;
    legend_draw(page->stream, figure);
    svg_end_group(page->stream);
    return true;
}

/* Panels side by side have one height, so a long legend takes room from the picture. A panel on its
 * own grows instead. */
static bool plan_panel(Figure *figure, const char *doubt, Job *job)
{
    bool is_alone = figure->report->export->ego_count == 1;
    Box frame = {{INSET / 2.0, heading_height(doubt)},
                 {PANEL_WIDTH - INSET / 2.0,
                  PANEL_HEIGHT - (is_alone ? LEAST_LEGEND_HEIGHT : legend_height(figure))}};
    if (!figure_plan(figure, frame, is_alone, job))
        return false;
    if (!is_alone)
        figure->frame.high.y = PANEL_HEIGHT - legend_height(figure);
    return true;
}

static bool write_panel(void *writer, const Report *report, Job *job)
{
    Grid *page = writer;
    Buffer doubt = {0};
    Figure figure;
    bool ok = figure_begin(&figure, report, job) &&
              describe_doubt(&report->analysis, &doubt, job) &&
              plan_panel(&figure, buffer_string(&doubt), job);
    if (ok && report->position == 0)
        page->height = figure.frame.high.y + legend_height(&figure);
    ok = ok && draw_panel(page, &figure, buffer_string(&doubt), job);
    figure_free(&figure);
    buffer_free(&doubt);
    return ok;
}

bool export_figure(const Export *export, Format format, FILE *stream, Job *job)
{
    SvgPage page;
    if (!svg_page_begin(&page, export->page, job))
        return false;
    Grid grid = {page.stream, 1, 1, LEAST_HEADING_HEIGHT};
    while (grid.columns * grid.columns < export->ego_count)
        grid.columns++;
    grid.rows = MAX(1, (export->ego_count + grid.columns - 1) / grid.columns);
    if (export->ego_count == 0)
        heading_draw_empty(page.stream, export);
    reports_each(export, write_panel, &grid, job);
    page.width = (double)grid.columns * PANEL_WIDTH;
    return svg_page_end(&page, (double)grid.rows * grid.height, "Social contexts in ",
                        buffer_string(&export->snapshot->source->name), format, stream, job);
}
