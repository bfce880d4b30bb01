/* A landscape as a figure: a row of shaded cells for each rung. */
#include "export/landscape.h"

constexpr int ROW_HEIGHT = 26;
constexpr int WIDEST_CELL = 96;
constexpr int GAP = 2;
constexpr int GUTTER = 8;
constexpr int FOOT_LINES = 6;

/* One hue from light to dark, so that it reads in grey and for colour-blind readers. */
static const Colour SHADES[] = {{"#f4f4f4", GREY_INK}, {"#dcebf7", INK},   {"#a9cdea", INK},
                                {"#68a8d8", INK},      {"#2272b0", PAPER}, {"#0b4173", PAPER}};

/* By the square root, as one corner often has ten times what the rest have. */
static Colour shade_of(uint64_t value, uint64_t largest)
{
    double share = value ? sqrt((double)value / (double)largest) : 0;
    size_t darkest = COUNT_OF(SHADES) - 1;
    return SHADES[(size_t)ceil(share * (double)darkest)];
}

/* 12,345, or 12k if that is too wide. */
static Short fitted_number(uint64_t value, Font font, double width)
{
    Short text = grouped(value);
    for (const char *unit = "kMG"; *unit && value >= 1000; unit++) {
        if (svg_phrase(text.text, font, HUGE_VAL).width <= width)
            break;
        value = (value + 500) / 1000;
        text = short_printf("%u%c", (unsigned)value, *unit);
    }
    return text;
}

typedef struct {
    const Heatmap *heatmap;
    FILE *stream;
    Point corner; /* of the first cell */
    double cell_width;
} CellGrid;

static Box cell_box(const CellGrid *grid, Cell cell)
{
    Point low = {grid->corner.x + (cell.k - LANDSCAPE_LEAST_K) * grid->cell_width,
                 grid->corner.y + cell.rung * ROW_HEIGHT};
    return (Box){low, {low.x + grid->cell_width - GAP, low.y + ROW_HEIGHT - GAP}};
}

static void draw_cell(const CellGrid *grid, Cell cell)
{
    const Heatmap *heatmap = grid->heatmap;
    uint64_t value = heatmap->values[cell.rung][cell.k - LANDSCAPE_LEAST_K];
    Colour shade = shade_of(value, heatmap->largest);
    Box box = cell_box(grid, cell);
    bool is_marked =
        heatmap->has_mark && heatmap->mark.rung == cell.rung && heatmap->mark.k == cell.k;
    if (is_marked) {
        svg_rectangle(grid->stream, box_grown(box, GAP), 3, INK, 1);
        svg_rectangle(grid->stream, box, 2, PAPER, 1);
        box = box_grown(box, -1.5);
    }
    svg_rectangle(grid->stream, box, 2, shade.fill, 1);
    Font font = {LEGIBLE_FONT + 1, shade.lettering, is_marked, ANCHOR_MIDDLE};
    if (value)
        svg_text(grid->stream, box_middle(box), font,
                 fitted_number(value, font, grid->cell_width - GAP).text);
}

/* Returns where the grid ends. */
static double draw_grid(const Heatmap *heatmap, const SvgPage *page, double top)
{
    Font side = {LEGIBLE_FONT + 1, INK, false, ANCHOR_END},
         head = {LEGIBLE_FONT + 1, INK, false, ANCHOR_MIDDLE};
    const Rungs *rungs = heatmap->rungs;
    const char *axis = page->width < NARROW_PAGE ? "Weight" : "Min. weight";
    double labels = svg_roomy_phrase(axis, side, HUGE_VAL).width;
    for (uint32_t rung = 0; rung < rungs->count; rung++)
        labels = fmax(labels,
                      svg_roomy_phrase(rungs->items[rung].text.text, side, page->width / 4).width);
    CellGrid grid = {heatmap, page->stream, {page->inset + labels + GUTTER, top + ROW_HEIGHT}, 0};
    grid.cell_width = fmin((page->width - page->inset - grid.corner.x) / LANDSCAPE_KS, WIDEST_CELL);
    Point label = {grid.corner.x - GUTTER, top + ROW_HEIGHT / 2.0};
    svg_text(page->stream, label, side, axis);
    for (uint32_t k = LANDSCAPE_LEAST_K; k <= LANDSCAPE_MOST_K; k++) {
        Short text = short_printf(grid.cell_width < 40 ? "k%u" : "k = %u", k);
        svg_text(page->stream, (Point){box_middle(cell_box(&grid, (Cell){0, k})).x, label.y}, head,
                 text.text);
    }
    for (Cell cell = {0, 0}; cell.rung < rungs->count; cell.rung++) {
        for (cell.k = LANDSCAPE_LEAST_K; cell.k <= LANDSCAPE_MOST_K; cell.k++)
            draw_cell(&grid, cell);
        label.y = box_middle(cell_box(&grid, cell)).y;
        svg_text(page->stream, label, side,
                 svg_roomy_phrase(rungs->items[cell.rung].text.text, side, labels + 1).text);
    }
    return grid.corner.y + rungs->count * ROW_HEIGHT + GUTTER;
}

bool export_heatmap(const Heatmap *heatmap, PageSetup setup, Format format, FILE *stream, Job *job)
{
    SvgPage page;
    if (!svg_page_begin(&page, setup, job))
        return false;
    double y = svg_page_heading(&page, heatmap->name, heatmap->caption.bytes);
    if (heatmap->rungs->count)
        y = draw_grid(heatmap, &page, y);
    Buffer foot = {};
    buffer_printf(&foot, job, "%s%s", heatmap->finding.bytes,
                  heatmap->has_mark ? " A frame marks that cell, and darker ones hold more." : "");
    y += svg_paragraph(page.stream, (Point){page.inset, y},
                       (Font){LEGIBLE_FONT + 1, GREY_INK, false, ANCHOR_START},
                       buffer_string(&foot), page.width - 2 * page.inset, FOOT_LINES);
    buffer_free(&foot);
    return svg_page_end(&page, y + page.inset / 2, "Landscape of ", heatmap->name, format, stream,
                        job);
}
