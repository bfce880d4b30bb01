/* The Picture view's map: a disc for each context, and a line for each pair that has bridges. */
#include "analysis/analysis.h"
#include "base/memory.h"
#include "layout/route.h"
#include "tui/pictures/picture.h"

enum {
    ALWAYS_LINKED = 16,
    CELLS_PER_LINK = 130,
    WIDEST_LINK = 3,
    LEAST_NAME = 7,
    ENOUGH_OF_A_NAME = 10
};

static const double LEAST_RING = 3.2;   /* dots of radius; a smaller disc is filled */
static const double TINTED_RING = 4;    /* dots of thickness, so that each colour gets cells */
static const double REACH_OF_CLICK = 4; /* dots beyond a rim */

typedef struct {
    const Pane *pane;
    const Picture *picture;
    uint32_t lit; /* the context under the cursor */
    Rect key;
    Sketch sketch;
} Chart;

static Box frame_of(Rect area)
{
    return (Box){{1, 1}, {area.width * DOTS_ACROSS - 1, area.height * DOTS_DOWN - 1}};
}

static Disc disc_of(const Picture *picture, Rect area, uint32_t context)
{
    return map_disc_in(&picture->map, context, frame_of(area));
}

/* A context that is too small for a ring and not in the key is drawn as a faint speck, so that the
 * main ones stand out. */
static bool is_speck(const Chart *chart, uint32_t context)
{
    return disc_of(chart->picture, chart->sketch.area, context).radius < LEAST_RING &&
           context != chart->lit && !key_lists(chart->pane, chart->key, context);
}

/* The tint that comes after so many members, in the order of the tints. */
static uint32_t tint_at(const Blend *blend, double members)
{
    uint32_t tint = 0;
    for (; tint < NO_TINT && members >= blend->counts[tint]; tint++)
        members -= blend->counts[tint];
    return tint;
}

/* Under an attribute, the rim is divided among its values, clockwise from the top. */
static void draw_disc(Chart *chart, uint32_t context)
{
    const Groups *contexts = chart->pane->contexts;
    const Tints *tints = &chart->picture->tints;
    Disc disc = disc_of(chart->picture, chart->sketch.area, context);
    uint32_t size = group_size(contexts, context);
    Blend blend = tints->of ? blend_of(tints, group_members(contexts, context), size) : (Blend){};
    double thickness = tints->of               ? MIN(TINTED_RING, disc.radius / 3)
                       : context == chart->lit ? 2
                                               : 0;
    double hole = disc.radius < LEAST_RING ? 0 : disc.radius - thickness;
    Brush brush = {INK_LIT, picture_context_style(chart->pane, context)};
    if (is_speck(chart, context)) {
        brush = (Brush){INK_DOTTED, STYLE_FAINT};
        disc.radius = hole = disc.radius / 3;
    }
    int steps = 1 + (int)(2 * M_PI * disc.radius * 1.3);
    for (int i = 0; i < steps; i++) {
        double share = (i + 0.5) / steps;
        Point out = point_at_angle(2 * M_PI * (share - 0.25), 1);
        if (tints->of)
            brush.style = tint_style(tint_at(&blend, share * size));
        for (int depth = 0; disc.radius - depth >= hole; depth++)
            canvas_dot(&chart->sketch.canvas,
                       point_plus(disc.at, point_times(out, disc.radius - depth)), brush);
    }
}

static bool is_lit(const Chart *chart, const Bundle *link)
{
    return link->a == chart->lit || link->b == chart->lit;
}

/* One bridge is a dotted line. More are from one to WIDEST_LINK dots wide. */
static void draw_link(Chart *chart, const Bundle *link)
{
    const ContextMap *map = &chart->picture->map;
    Route route = route_in(map, link, frame_of(chart->sketch.area));
    double heaviest = MAX(map->links[0].count, 2 * WIDEST_LINK);
    int width = (int)ceil(WIDEST_LINK * link->count / heaviest);
    Brush brush = {INK_SOLID,
                   chart->lit == NO_GROUP || is_lit(chart, link) ? STYLE_BRIDGE : STYLE_FAINT};
    double length = 2 * point_distance(route.from, route.through);
    int steps = 1 + (int)(length / (link->count == 1 ? 2.5 : 1));
    Point along = point_minus(route.to, route.from);
    Point beside = fabs(along.x) > fabs(along.y) ? (Point){0, 1} : (Point){1, 0};
    for (int step = 0; step <= steps; step++)
        for (int i = 0; i < width; i++)
            canvas_dot(&chart->sketch.canvas,
                       point_plus(route_point(route, (double)step / steps),
                                  point_times(beside, i - (width - 1) / 2.0)),
                       brush);
}

/* Those of the cursor's context go first, and then, while there is room, those of most bridges that
 * do not end in a speck. */
static uint32_t draw_links(Chart *chart)
{
    const ContextMap *map = &chart->picture->map;
    Rect area = chart->sketch.area;
    uint32_t most = (uint32_t)MAX(ALWAYS_LINKED, area.width * area.height / CELLS_PER_LINK);
    uint32_t drawn = 0;
    for (int pass = 0; pass < 2; pass++)
        for (uint32_t i = 0; i < map->link_count && drawn < most; i++) {
            const Bundle *link = &map->links[i];
            bool is_due = is_lit(chart, link) == (pass == 0);
            if (is_due && (pass == 0 || (!is_speck(chart, link->a) && !is_speck(chart, link->b)))) {
                draw_link(chart, link);
                drawn++;
            }
        }
    return drawn;
}

/* The columns that text may fill in a row of a disc. */
static int room_in(const Chart *chart, Disc disc, int row)
{
    double offset = fabs((row + 0.5) * DOTS_DOWN - disc.at.y) + DOTS_DOWN / 2.0;
    disc.radius -= chart->picture->tints.of ? TINTED_RING : 1;
    return disc.radius > 0 ? (int)(disc_chord(disc, offset) / DOTS_ACROSS) - 1 : 0;
}

static const char *caption_line(const Chart *chart, uint32_t context, uint32_t line)
{
    const Analysis *analysis = chart->pane->analysis;
    return map_caption(analysis, &analysis->contexts, context, line);
}

/* As many lines as fill the middle of the disc and are not cut to stumps. */
static int caption_length(const Chart *chart, uint32_t context, Disc disc)
{
    int lines = 0;
    for (const char *text; (text = caption_line(chart, context, (uint32_t)lines)); lines++) {
        int last_row = spot_of(disc.at).row - (lines + 1) / 2 + lines + 1;
        int needed = MAX(LEAST_NAME, MIN(draw_width(text) / 2, ENOUGH_OF_A_NAME));
        if ((lines + 2) * DOTS_DOWN > 1.5 * disc.radius || room_in(chart, disc, last_row) < needed)
            break;
    }
    return lines;
}

static void label_disc(Chart *chart, uint32_t context)
{
    Sketch *sketch = &chart->sketch;
    Disc disc = disc_of(chart->picture, sketch->area, context);
    Style style = picture_context_style(chart->pane, context);
    Style strong = style | STYLE_BOLD | (context == chart->lit ? STYLE_REVERSE : 0);
    int lines = caption_length(chart, context, disc);
    Spot spot = spot_of(disc.at);
    spot.row -= lines / 2;
    Short letter = in_letters(context);
    Short title = short_printf("%s %s", letter.text,
                               grouped(group_size(chart->pane->contexts, context)).text);
    if (is_speck(chart, context))
        return;
    sketch_text(sketch, spot_middle(spot), strong,
                draw_width(title.text) <= room_in(chart, disc, spot.row) + 1 ? title.text
                                                                             : letter.text);
    for (int line = 0; line < lines; line++) {
        spot.row++;
        sketch_text_within(sketch, spot_middle(spot), STYLE_PLAIN, room_in(chart, disc, spot.row),
                           caption_line(chart, context, (uint32_t)line));
    }
}

uint32_t map_draw(const Pane *pane, const PictureParts *parts)
{
    const Picture *picture = pane->state;
    Chart chart = {pane, picture, picture_context(pane), parts->key, {.area = parts->drawing}};
    if (!sketch_begin(&chart.sketch, (Camera){}, pane->job))
        return 0;
    uint32_t links = draw_links(&chart);
    for (uint32_t i = 0; i < picture->map.count; i++)
        draw_disc(&chart, i);
    sketch_show_lines(&chart.sketch);
    if (chart.lit != NO_GROUP)
        label_disc(&chart, chart.lit);
    for (uint32_t i = 0; i < picture->map.count; i++)
        label_disc(&chart, i);
    sketch_end(&chart.sketch);
    return links;
}

uint32_t map_context_at(const Pane *pane, Rect area, Spot spot)
{
    const Picture *picture = pane->state;
    Nearest nearest = {NO_GROUP, REACH_OF_CLICK};
    for (uint32_t i = 0; i < picture->map.count; i++) {
        Disc disc = disc_of(picture, area, i);
        keep_nearer(&nearest, i, point_distance(disc.at, spot_middle(spot)) - disc.radius);
    }
    return nearest.number;
}

uint32_t map_context_towards(const ContextMap *map, uint32_t from, Point heading)
{
    Nearest nearest = {from, INFINITY};
    for (uint32_t i = 0; i < map->count; i++) {
        Point offset = point_minus(map->discs[i].at, map->discs[from].at);
        keep_nearer(&nearest, i, effort_of_step(offset, heading) - map->discs[i].radius);
    }
    return nearest.number;
}
