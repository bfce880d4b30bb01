/* The Picture view's map: a disc for each context, and a line for each pair that has bridges. */
#include "base/memory.h"
#include "tui/pictures/picture.h"

enum { CELLS_PER_LINK = 24, WIDEST_LINK = 3, LEAST_NAME = 7 };

static const double LEAST_RING = 3.2;   /* dots of radius; a smaller disc is filled */
static const double TINTED_RING = 4;    /* dots of thickness, so that each colour gets cells */
static const double REACH_OF_CLICK = 4; /* dots beyond a rim */

typedef struct {
    const Pane *pane;
    const Picture *picture;
    uint32_t lit; /* the context under the cursor */
    Sketch sketch;
} Chart;

static Disc disc_of(const Picture *picture, Rect area, uint32_t context)
{
    Box frame = {{1, 1}, {area.width * DOTS_ACROSS - 1, area.height * DOTS_DOWN - 1}};
    return map_disc_in(&picture->map, context, frame);
}

/* The tint at a share of the way around a disc. */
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
    Blend blend = tints->of ? blend_of(tints, group_members(contexts, context), size) : (Blend){0};
    double thickness = tints->of               ? MIN(TINTED_RING, disc.radius / 3)
                       : context == chart->lit ? 2
                                               : 0;
    double hole = disc.radius < LEAST_RING ? 0 : disc.radius - thickness;
    Brush brush = {INK_LIT, picture_context_style(chart->pane, context)};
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

/* One bridge is a dotted line. More are one to WIDEST_LINK dots wide. */
static void draw_link(Chart *chart, const Bundle *link)
{
    Disc a = disc_of(chart->picture, chart->sketch.area, link->a);
    Disc b = disc_of(chart->picture, chart->sketch.area, link->b);
    Point from = disc_rim(a, b.at);
    Point to = disc_rim(b, a.at);
    Point along = point_minus(to, from);
    Point beside = fabs(along.x) > fabs(along.y) ? (Point){0, 1} : (Point){1, 0};
    double heaviest = MAX(chart->picture->map.links[0].count, 2 * WIDEST_LINK);
    int width = (int)ceil(WIDEST_LINK * link->count / heaviest);
    Brush brush = {link->count == 1 ? INK_DOTTED : INK_SOLID,
                   is_lit(chart, link) ? BRIDGE_BRUSH.style : STYLE_FAINT};
    for (int i = 0; i < width; i++) {
        Point shift = point_times(beside, i - (width - 1) / 2.0);
        canvas_line(&chart->sketch.canvas, point_plus(from, shift), point_plus(to, shift), brush);
    }
}

/* Those of the cursor's context go first, and then those of most bridges, while there is room. */
static uint32_t draw_links(Chart *chart)
{
    const ContextMap *map = &chart->picture->map;
    uint32_t most =
        (uint32_t)(chart->sketch.area.width * chart->sketch.area.height) / CELLS_PER_LINK;
    uint32_t drawn = 0;
    for (int pass = 0; pass < 2; pass++)
        for (uint32_t i = 0; i < map->link_count && drawn < most; i++)
            if (is_lit(chart, &map->links[i]) == (pass == 0)) {
                draw_link(chart, &map->links[i]);
                drawn++;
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
        int needed = MAX(LEAST_NAME, draw_width(text) / 2);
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
    char title[2 * sizeof(Short)];
    Short letter = in_letters(context);
    int width = snprintf(title, sizeof title, "%s %s", letter.text,
                         grouped(group_size(chart->pane->contexts, context)).text);
    /* Two letters on a speck would hide it and its neighbours. */
    if (draw_width(letter.text) > MAX(1, disc.radius - 1) && context != chart->lit)
        return;
    sketch_text(sketch, spot_middle(spot), strong,
                width <= room_in(chart, disc, spot.row) + 1 ? title : letter.text);
    for (int line = 0; line < lines; line++) {
        spot.row++;
        sketch_text_within(sketch, spot_middle(spot), STYLE_PLAIN, room_in(chart, disc, spot.row),
                           caption_line(chart, context, (uint32_t)line));
    }
}

uint32_t map_draw(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    Chart chart = {pane, picture, picture_context(pane), {.area = area}};
    if (!sketch_begin_frame(&chart.sketch, (Camera){0}))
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
    uint32_t nearest = NO_GROUP;
    double least = REACH_OF_CLICK;
    for (uint32_t i = 0; i < picture->map.count; i++) {
        Disc disc = disc_of(picture, area, i);
        double distance = point_distance(disc.at, spot_middle(spot)) - disc.radius;
        if (distance < least) {
            nearest = i;
            least = distance;
        }
    }
    return nearest;
}

uint32_t map_context_towards(const ContextMap *map, uint32_t from, Point heading)
{
    uint32_t best = from;
    double least = INFINITY;
    for (uint32_t i = 0; i < map->count; i++) {
        double effort =
            effort_of_step(point_minus(map->discs[i].at, map->discs[from].at), heading) -
            map->discs[i].radius;
        if (effort < least) {
            best = i;
            least = effort;
        }
    }
    return best;
}
