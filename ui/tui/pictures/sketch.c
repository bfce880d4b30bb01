#include "tui/pictures/sketch.h"

#include "analysis/tints.h"
#include "base/memory.h"
#include "layout/short_name.h"

#include <limits.h>

constexpr int MAX_SEEN_TIES = 6000;
constexpr int MAX_LIT_TIES = 400;
constexpr int WIDEST_NAME = 28;
constexpr int WIDE_AREA = 100;
constexpr int ARC_PIECES_PER_RADIAN = 3;

static const double CLOSE_SCALE = 3.4;   /* dots for one unit */
static const double OUTLINE_ROOM = 0.45; /* units between a context and its outline */

bool projection_is_close(Projection projection)
{
    return projection.scale.y >= CLOSE_SCALE;
}

bool sketch_has_room_for(const Sketch *sketch, uint32_t member)
{
    return degree_of(&sketch->ego->network, member) ||
           sketch->layout->lone_gap * sketch->projection.scale.y >= LAYOUT_MEMBER_GAP * CLOSE_SCALE;
}

/* Close up, lines meet in the middle of the member's character. */
Point sketch_point(const Sketch *sketch, uint32_t member)
{
    Point dots = projection_dots(sketch->projection, sketch->layout->at[member]);
    return projection_is_close(sketch->projection) && sketch_has_room_for(sketch, member)
               ? spot_middle(spot_of(dots))
               : dots;
}

bool sketch_sees(const Sketch *sketch, uint32_t member)
{
    return spot_is_in(spot_of(projection_dots(sketch->projection, sketch->layout->at[member])),
                      sketch->area);
}

static void gather_ties(Sketch *sketch, uint32_t member)
{
    const Adjacency *network = &sketch->ego->network;
    for (uint32_t i = network->first[member]; i < network->first[member + 1]; i++) {
        uint32_t other = network->neighbours[i];
        if (!layout_holds(sketch->layout, other) || (other < member && sketch_sees(sketch, other)))
            continue;
        sketch->misses_ties = sketch->seen_tie_count == MAX_SEEN_TIES;
        if (sketch->misses_ties)
            return;
        sketch->seen_ties[sketch->seen_tie_count++] = sketch->ego->tie_of[i];
    }
}

static bool gather_members(Sketch *sketch, Camera camera, Job *job)
{
    const EgoLayout *layout = sketch->layout;
    sketch->ego = &sketch->analysis->ego;
    sketch->projection = projection_for(camera, layout, sketch->area);
    sketch->seen = allocate(job, layout->count, sizeof *sketch->seen);
    sketch->seen_ties = allocate(job, MAX_SEEN_TIES, sizeof *sketch->seen_ties);
    if (!sketch->seen || !sketch->seen_ties)
        return false;
    for (uint32_t i = 0; i < layout->count; i++) {
        uint32_t member = layout->order[i];
        if (!sketch_sees(sketch, member))
            continue;
        sketch->seen[sketch->seen_count++] = member;
        if (!sketch->misses_ties)
            gather_ties(sketch, member);
    }
    return true;
}

bool sketch_begin(Sketch *sketch, Camera camera, Job *job)
{
    Rect area = sketch->area;
    sketch->grid = (LabelGrid){area.width, area.height,
                               allocate_zeroed(job, (size_t)area.width, (size_t)area.height)};
    if (sketch->grid.costs && canvas_init(&sketch->canvas, area, theme_is_unicode(), job) &&
        (!sketch->layout || gather_members(sketch, camera, job)))
        return true;
    sketch_end(sketch);
    return false;
}

void sketch_end(Sketch *sketch)
{
    free(sketch->seen);
    free(sketch->seen_ties);
    free(sketch->grid.costs);
    canvas_free(&sketch->canvas);
}

void sketch_tie(Sketch *sketch, uint32_t tie, Brush brush)
{
    Edge ends = sketch->ego->ties[tie];
    canvas_line(&sketch->canvas, sketch_point(sketch, ends.u), sketch_point(sketch, ends.w), brush);
}

void sketch_ties_of(Sketch *sketch, uint32_t member, Brush brush)
{
    const Ego *ego = sketch->ego;
    uint32_t degree = degree_of(&ego->network, member);
    for (uint32_t i = 0; i < degree; i += 1 + degree / MAX_LIT_TIES)
        if (layout_holds(sketch->layout, neighbours_of(&ego->network, member)[i]))
            sketch_tie(sketch, ego->tie_of[ego->network.first[member] + i], brush);
}

/* The direction out of the hull across the side that begins at corner i. */
static double side_angle(const Bubble *bubble, uint32_t i)
{
    Point from = bubble->corners[i % bubble->corner_count];
    Point to = bubble->corners[(i + 1) % bubble->corner_count];
    return atan2(from.x - to.x, to.y - from.y);
}

static Point outline_point(const Sketch *sketch, const Bubble *bubble, uint32_t corner,
                           double angle)
{
    Point room = point_at_angle(angle, OUTLINE_ROOM);
    return projection_dots(sketch->projection, point_plus(bubble->corners[corner], room));
}

Point sketch_outline(Sketch *sketch, const Bubble *bubble, Brush brush)
{
    uint32_t last = bubble->corner_count - 1;
    double angle = side_angle(bubble, last);
    Point pen = outline_point(sketch, bubble, last, angle);
    Point top = pen;
    for (uint32_t corner = 0; corner <= last; corner++) {
        double turn =
            last ? fmod(side_angle(bubble, corner) - angle + 4 * M_PI, 2 * M_PI) : 2 * M_PI;
        int pieces = 1 + (int)(turn * ARC_PIECES_PER_RADIAN);
        for (int i = 0; i <= pieces; i++) {
            Point next = outline_point(sketch, bubble, corner, angle + turn * i / pieces);
            canvas_line(&sketch->canvas, pen, next, brush);
            pen = next;
            top = pen.y < top.y ? pen : top;
        }
        angle = side_angle(bubble, corner);
    }
    return top;
}

void sketch_show_lines(Sketch *sketch)
{
    static const uint8_t COSTS[] = {
        [INK_DOTTED] = 1, [INK_SOLID] = 10, [INK_BRIDGE] = 12, [INK_LIT] = 20, [INK_THICK] = 30};
    canvas_show(&sketch->canvas);
    for (int row = 0; row < sketch->area.height; row++)
        for (int column = 0; column < sketch->area.width; column++)
            sketch->grid.costs[row * sketch->grid.width + column] =
                COSTS[canvas_cell(&sketch->canvas, column, row)->brush.ink];
}

static Pen take_cells(Sketch *sketch, Cells cells)
{
    grid_mark(&sketch->grid, cells, CELL_TAKEN);
    return pen_at((Rect){sketch->area.x + cells.x, sketch->area.y + cells.y, cells.width, 1}, 0);
}

bool sketch_text_within(Sketch *sketch, Point at, Style style, int widest, const char *text)
{
    Spot spot = spot_of(at);
    int width = MIN(draw_width(text), widest);
    Cells cells = {spot.column - (width - 1) / 2, spot.row, width, 1};
    if (isinf(grid_cost(&sketch->grid, cells)))
        return false;
    Pen pen = take_cells(sketch, cells);
    pen_text(&pen, style, text);
    return true;
}

bool sketch_text(Sketch *sketch, Point at, Style style, const char *text)
{
    return sketch_text_within(sketch, at, style, INT_MAX, text);
}

/* Never at the very middle, where ties across a ring meet, nor touching other text. */
bool sketch_tag(Sketch *sketch, uint32_t tie, Brush brush, const char *text)
{
    static const double SHARES[] = {0.42, 0.58, 0.32, 0.68, 0.22, 0.78};
    Point from = sketch_point(sketch, sketch->ego->ties[tie].u);
    Point to = sketch_point(sketch, sketch->ego->ties[tie].w);
    int width = draw_width(text) + 2;
    for (size_t i = 0; i < COUNT_OF(SHARES); i++) {
        Point at = point_between(from, to, SHARES[i]);
        Cells around = {spot_of(at).column - (width - 1) / 2, spot_of(at).row, width, 1};
        if (!isinf(grid_cost(&sketch->grid, around)) &&
            canvas_cell(&sketch->canvas, spot_of(at).column, spot_of(at).row)->brush.ink <=
                brush.ink &&
            sketch_text(sketch, at, brush.style | STYLE_BOLD, text))
            return true;
    }
    return false;
}

/* A blank on each side keeps it apart from the member, from lines and from other names. */
static bool try_name(Sketch *sketch, LabelWish wish, Style style, const char *name, int widest,
                     const char *value)
{
    int width = MIN(draw_width(name), widest);
    int value_width = *value ? 1 + MIN(draw_width(value), WIDEST_NAME / 2) : 0;
    wish.width = width + value_width + 2;
    Cells cells;
    if (isinf(grid_find_place(&sketch->grid, &wish, &cells)))
        return false;
    Pen pen = take_cells(sketch, cells);
    pen_repeat(&pen, STYLE_PLAIN, 1, " ");
    pen_left(&pen, style, width, name);
    pen_repeat(&pen, STYLE_PLAIN, value_width > 0, " ");
    pen_left(&pen, STYLE_FAINT, MAX(value_width - 1, 0), value);
    pen_repeat(&pen, STYLE_PLAIN, 1, " ");
    return true;
}

bool sketch_name(Sketch *sketch, uint32_t member, Style style, Point inside, NameUrge urge)
{
    static const double MOST_COSTS[] = {
        [NAME_IF_CLEAR] = 0.5, [NAME_IF_ROOM] = 3.5, [NAME_ANYWAY] = CELL_TAKEN};
    const char *name = member_label(sketch->analysis, member);
    Text part = short_name(name);
    char family[4 * WIDEST_NAME];
    snprintf(family, sizeof family, "%.*s", (int)part.length, part.bytes);
    Point at = sketch_point(sketch, member);
    Spot spot = spot_of(at);
    LabelWish wish = {.marker = {spot.column, spot.row, 1, 1},
                      .height = 1,
                      .outwards = point_minus(at, inside),
                      .most_cost = MOST_COSTS[urge]};
    if (!spot_is_in(spot, sketch->area))
        return false;
    /* In a small picture, one whole name would take the room of three surnames. */
    bool has_room = urge == NAME_ANYWAY || sketch->projection.scale.y >= 3 * CLOSE_SCALE;
    bool is_of_one_context = sketch->layout->count < sketch->ego->size;
    const char *value = value_beside_name(sketch->analysis, member);
    if (*value && sketch->projection.scale.y >= 3 * CLOSE_SCALE &&
        try_name(sketch, wish, style, name, WIDEST_NAME, value))
        return true;
    if (((has_room || sketch->area.width >= WIDE_AREA || is_of_one_context) &&
         try_name(sketch, wish, style, name, WIDEST_NAME, "")) ||
        try_name(sketch, wish, style, family, WIDEST_NAME / 2, ""))
        return true;
    /* A last try, which may cover more of the lines: in a roomy picture they are long enough to
     * stay readable. */
    wish.most_cost *= 2.5;
    return has_room && try_name(sketch, wish, style, family, WIDEST_NAME / 2, "");
}
