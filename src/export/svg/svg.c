/* The figure of egos: a panel for each, with its heading, its picture and its legend. */
#include "base/memory.h"
#include "export/svg/figure.h"

constexpr int NARROWEST_PANEL = 440;
constexpr int BORDER_INSET = 3;

/* Returns its height. */
static double draw_panel(const SvgPage *panel, const Report *report, bool lists_contexts, Job *job)
{
    Figure figure;
    double height = heading_draw(panel, report, job);
    if (figure_begin(&figure, report, job) && figure_plan(&figure, panel, height, job)) {
        if (figure_is_map(&figure))
            figure_draw_map(&figure, panel->stream);
        else
            figure_draw_members(&figure, panel->stream, job);
        height = legend_draw(panel, &figure, lists_contexts, job);
    }
    figure_free(&figure);
    return height;
}

/* A row of panels is as tall as the tallest. */
typedef struct {
    SvgPage panel; /* a view of the page, as wide as one column */
    size_t columns;
    double top, bottom; /* of the present row */
} Grid;

static void draw_borders(const Grid *grid, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fprintf(grid->panel.stream,
                "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" fill=\"none\" "
                "stroke=\"%s\"/>\n",
                (double)i * grid->panel.width + BORDER_INSET, grid->top + BORDER_INSET,
                grid->panel.width - 2 * BORDER_INSET, grid->bottom - grid->top - 2 * BORDER_INSET,
                PALE_INK);
}

static void add_panel(Grid *grid, const Report *report, Job *job)
{
    size_t column = report->position % grid->columns, count = report->export->ego_count;
    if (column == 0)
        grid->top = grid->bottom;
    fprintf(grid->panel.stream, "<g class=\"ego\" transform=\"translate(%.0f %.0f)\">\n",
            (double)column * grid->panel.width, grid->top);
    double height = ceil(draw_panel(&grid->panel, report, true, job));
    svg_end_group(grid->panel.stream);
    grid->bottom = MAX(grid->bottom, grid->top + height);
    if (count > 1 && (column + 1 == grid->columns || report->position + 1 == count))
        draw_borders(grid, column + 1);
}

/* Without a width to keep to, the page grows to hold a square of full panels. */
static Grid plan_grid(SvgPage *page, size_t count)
{
    Grid grid = {.panel = *page, .columns = 1};
    bool may_grow = page->setup.width == 0;
    while (grid.columns * grid.columns < count &&
           (may_grow || (double)(grid.columns + 1) * NARROWEST_PANEL <= page->width))
        grid.columns++;
    if (may_grow)
        page->width *= (double)grid.columns;
    grid.panel.width = floor(page->width / (double)grid.columns);
    if (count > 1 && grid.panel.width < NARROW_PAGE)
        grid.panel.inset = 14;
    return grid;
}

bool export_figure(const Export *export, Format format, FILE *stream, Job *job)
{
    SvgPage page;
    if (!svg_page_begin(&page, export->page, job))
        return false;
    Grid grid = plan_grid(&page, export->ego_count);
    if (export->ego_count == 0)
        grid.bottom = heading_draw_empty(&page, export);
    for (Report report = {}; report_next(&report, export, job);)
        add_panel(&grid, &report, job);
    return svg_page_end(&page, grid.bottom, "Social contexts in ",
                        buffer_string(&export->snapshot->source->name), format, stream, job);
}

bool report_figure(const Report *report, PageSetup setup, bool lists_contexts, FILE *stream,
                   Job *job)
{
    SvgPage page;
    return svg_page_begin(&page, setup, job) &&
           svg_page_end(&page, draw_panel(&page, report, lists_contexts, job), "The contexts of ",
                        graph_label(&report->source->graph, report->ego->center), FORMAT_HTML,
                        stream, job);
}
