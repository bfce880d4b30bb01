/* The Picture view's members: every tie if they can be told apart, else outlines of contexts. */
#include "base/memory.h"
#include "tui/pictures/picture.h"

enum {
    CELLS_PER_FADED_TIE = 16,
    CELLS_PER_NAME = 70,
    CELLS_PER_NAME_INSIDE = 44,
    ALWAYS_NAMED = 16, /* the members of a context this small */
    MAX_OUTLINES = 600,
    MAX_THICK_TIES = 12,
    MAX_CROSSES = 40,
};

static const double ROOMY_SCALE = 10; /* dots for one unit, from which there is room for detail */
static const double CONTOUR_SHARE = 0.75;
static const double LEAST_CONTOUR = 12; /* dots across */

typedef struct {
    const Pane *pane;
    const Picture *picture;
    const uint32_t *context_of;
    Sketch sketch;
    Detail detail;
    Point contour_tops[CONTOURS]; /* where their k is written */
} Drawing;

static void choose_detail(Drawing *drawing)
{
    const PictureSettings *settings = drawing->pane->settings;
    const Sketch *sketch = &drawing->sketch;
    uint32_t cells = (uint32_t)(sketch->area.width * sketch->area.height);
    uint32_t faded = 0;
    for (uint32_t i = 0; i < sketch->seen_tie_count; i++) {
        TieRole role = tie_role(drawing->pane, sketch->seen_ties[i]);
        faded += role == TIE_WEAK || role == TIE_LOOSE;
    }
    drawing->detail.faded_count = faded;
    drawing->detail.misses_ties = sketch->misses_ties;
    bool lines_fit = projection_is_close(sketch->projection) && !sketch->misses_ties &&
                     (sketch->seen_tie_count - faded) * CELLS_PER_TIE <= cells;
    bool faded_fit =
        (sketch->projection.scale.y >= ROOMY_SCALE || !drawing->pane->contexts->count) &&
        faded * CELLS_PER_FADED_TIE <= cells;
    drawing->detail.lines = settings->form == FORM_AUTO ? lines_fit : settings->form == FORM_LINES;
    drawing->detail.faded =
        settings->faded == FADED_AUTO ? faded_fit : settings->faded == FADED_SHOWN;
    drawing->detail.letters = drawing->detail.lines ? projection_is_close(sketch->projection)
                                                    : settings->form == FORM_AUTO &&
                                                          sketch->projection.scale.y >= ROOMY_SCALE;
    if (drawing->picture->is_inside && !drawing->detail.lines)
        drawing->detail.letters = sketch->seen_count <= cells / CELLS_PER_NAME_INSIDE;
}

/* Where colours stand for an attribute, only the members have them, and lines are faint. */
static Brush brush_of(const Drawing *drawing, uint32_t context)
{
    return (Brush){INK_SOLID, drawing->picture->tints.of
                                  ? STYLE_FAINT
                                  : picture_context_style(drawing->pane, context)};
}

static bool is_on_show(const Drawing *drawing, uint32_t context)
{
    return !drawing->picture->is_inside || context == picture_context(drawing->pane);
}

static void draw_ties(Drawing *drawing)
{
    Sketch *sketch = &drawing->sketch;
    for (uint32_t i = 0; i < sketch->seen_tie_count; i++) {
        uint32_t tie = sketch->seen_ties[i];
        TieRole role = tie_role(drawing->pane, tie);
        if (role == TIE_INSIDE)
            sketch_tie(sketch, tie,
                       brush_of(drawing, drawing->context_of[sketch->ego->ties[tie].u]));
        else if (role == TIE_BRIDGE)
            sketch_tie(sketch, tie, BRIDGE_BRUSH);
        else if (drawing->detail.faded)
            sketch_tie(sketch, tie, FADED_BRUSH);
    }
}

static Point size_on_screen(const Sketch *sketch, const Bubble *bubble)
{
    Box box = EMPTY_BOX;
    for (uint32_t i = 0; i < bubble->corner_count; i++)
        box = box_with(box, projection_dots(sketch->projection, bubble->corners[i]));
    return box_size(box);
}

/* Only outlines that stand clear of the one around them are drawn. Returns where to write the
 * contour's k, or a point off the screen; *outer is the height of the last outline that got one. */
static Point draw_contour(Drawing *drawing, const Contour *contour, double *outer)
{
    Sketch *sketch = &drawing->sketch;
    Point top = {-DOTS_DOWN, -DOTS_DOWN};
    double limit = *outer;
    for (uint32_t i = 0; i < MIN(contour->contexts.count, MAX_OUTLINES); i++) {
        const Bubble *bubble = &contour->bubbles.bubbles[i];
        uint32_t context = drawing->context_of[group_members(&contour->contexts, i)[0]];
        double height = size_on_screen(sketch, bubble).y;
        if (context == NO_GROUP || !is_on_show(drawing, context) || height < LEAST_CONTOUR)
            continue;
        double around = size_on_screen(sketch, &drawing->picture->bubbles.bubbles[context]).y;
        if (height > CONTOUR_SHARE * MIN(around, limit))
            continue;
        Point its_top = sketch_outline(sketch, bubble, brush_of(drawing, context));
        if (*outer == limit) {
            top = its_top;
            *outer = height;
        }
    }
    return top;
}

static void draw_bubbles(Drawing *drawing)
{
    Sketch *sketch = &drawing->sketch;
    const Picture *picture = drawing->picture;
    for (uint32_t i = 0;
         !picture->is_inside && i < MIN(drawing->pane->contexts->count, MAX_OUTLINES); i++)
        sketch_outline(sketch, &picture->bubbles.bubbles[i], brush_of(drawing, i));
    double outer = INFINITY;
    for (size_t i = 0; i < CONTOURS; i++)
        drawing->contour_tops[i] = draw_contour(drawing, &drawing->picture->contours[i], &outer);
    for (uint32_t i = 0; !picture->is_inside && i < MIN(picture->bundles.count, MAX_OUTLINES); i++)
        sketch_tie(sketch, picture->bundles.items[i].shortest, BRIDGE_BRUSH);
}

static void draw_member_dots(Drawing *drawing)
{
    Sketch *sketch = &drawing->sketch;
    for (uint32_t i = 0; i < sketch->seen_count; i++) {
        uint32_t context = drawing->context_of[sketch->seen[i]];
        if (context == NO_GROUP || drawing->detail.lines || drawing->picture->is_inside ||
            projection_is_close(sketch->projection))
            canvas_dot(&sketch->canvas, sketch_point(sketch, sketch->seen[i]),
                       (Brush){INK_DOTTED, picture_member_style(drawing->pane, sketch->seen[i])});
    }
}

static bool is_lit(const Drawing *drawing, uint32_t member)
{
    const Picture *picture = drawing->picture;
    return picture->has_cursor &&
           neighbour_position(&drawing->pane->ego->network, picture->cursor, member) != NO_VERTEX;
}

static void mark_member(Drawing *drawing, uint32_t member, Style emphasis)
{
    uint32_t context = drawing->context_of[member];
    Point at = sketch_point(&drawing->sketch, member);
    Style style = picture_member_style(drawing->pane, member);
    if (context != NO_GROUP)
        sketch_text(&drawing->sketch, at, style | STYLE_BOLD | emphasis, in_letters(context).text);
    else
        sketch_text(&drawing->sketch, at,
                    emphasis && style == STYLE_FAINT ? emphasis : style | emphasis, "◦");
}

static void mark_members(Drawing *drawing, bool in_contexts)
{
    const Sketch *sketch = &drawing->sketch;
    for (uint32_t i = 0; i < sketch->seen_count; i++) {
        uint32_t member = sketch->seen[i];
        if ((drawing->context_of[member] != NO_GROUP) == in_contexts &&
            sketch_has_room_for(sketch, member))
            mark_member(drawing, member,
                        is_lit(drawing, member) ? STYLE_BOLD | STYLE_UNDERLINE : 0);
    }
}

static bool name_member(Drawing *drawing, uint32_t member, Style style, NameUrge urge)
{
    Sketch *sketch = &drawing->sketch;
    uint32_t context = drawing->context_of[member];
    Point inside = context == NO_GROUP ? box_middle(sketch->layout->box)
                                       : drawing->picture->bubbles.bubbles[context].middle;
    return sketch_name(sketch, member, style, projection_dots(sketch->projection, inside), urge);
}

typedef enum { CLAIM_LIT, CLAIM_IN_CONTEXT, CLAIM_OTHER, CLAIM_NONE } Claim;

/* A member's claim to a name. In a crowd, names everywhere would hide the picture. */
static Claim claim_of(const Drawing *drawing, uint32_t member)
{
    const Sketch *sketch = &drawing->sketch;
    uint32_t cells = (uint32_t)(sketch->area.width * sketch->area.height);
    uint32_t context = drawing->context_of[member];
    if (!sketch_has_room_for(sketch, member) ||
        (drawing->picture->has_cursor && member == drawing->picture->cursor))
        return CLAIM_NONE;
    if (is_lit(drawing, member))
        return CLAIM_LIT;
    if (context == NO_GROUP)
        return sketch->seen_count <= cells / (2 * CELLS_PER_NAME) ? CLAIM_OTHER : CLAIM_NONE;
    uint32_t rivals = MIN(group_size(drawing->pane->contexts, context), sketch->seen_count);
    return rivals <= MAX(cells / CELLS_PER_NAME, ALWAYS_NAMED) ? CLAIM_IN_CONTEXT : CLAIM_NONE;
}

static void name_members(Drawing *drawing)
{
    const Sketch *sketch = &drawing->sketch;
    for (Claim claim = CLAIM_LIT; claim < CLAIM_NONE; claim++)
        for (uint32_t i = 0; i < sketch->seen_count; i++) {
            uint32_t member = sketch->seen[i];
            Style style =
                claim == CLAIM_LIT ? STYLE_BOLD : picture_member_style(drawing->pane, member);
            if (claim_of(drawing, member) == claim)
                name_member(drawing, member, style,
                            claim == CLAIM_OTHER ? NAME_IF_CLEAR : NAME_IF_ROOM);
        }
}

/* Inside a context, the best tied are named first. A member gets its letter with its name, so that
 * letters do not take the room of names. */
static void name_best_tied(Drawing *drawing)
{
    Sketch *sketch = &drawing->sketch;
    const Pane *pane = drawing->pane;
    const uint32_t *members = best_tied_members(&pane->analysis->contexts, picture_context(pane));
    int cells = sketch->area.width * sketch->area.height;
    int left = cells / (drawing->detail.letters ? CELLS_PER_NAME_INSIDE : CELLS_PER_NAME);
    for (uint32_t i = 0; i < sketch->layout->count && left > 0; i++) {
        uint32_t member = members[i];
        Spot spot = spot_of(sketch_point(sketch, member));
        Cells own = {spot.column, spot.row, 1, 1};
        if ((drawing->picture->has_cursor && member == drawing->picture->cursor) ||
            !sketch_sees(sketch, member) ||
            (!drawing->detail.letters && isinf(grid_cost(&sketch->grid, own))))
            continue;
        Style style = is_lit(drawing, member) ? STYLE_BOLD : picture_member_style(pane, member);
        if (name_member(drawing, member, style, NAME_ANYWAY)) {
            mark_member(drawing, member, 0);
            left--;
        }
    }
}

/* Across the middle of their block, if they are too many for a character each. */
static void label_lone_members(Sketch *sketch)
{
    const EgoLayout *layout = sketch->layout;
    uint32_t count = layout->count - layout->tied_count;
    if (count == 0 || sketch_has_room_for(sketch, layout->order[layout->tied_count]))
        return;
    Point first = layout->at[layout->order[layout->tied_count]];
    Point at = projection_dots(
        sketch->projection, (Point){(first.x + layout->box.high.x) / 2, box_middle(layout->box).y});
    if (sketch_text(sketch, at, STYLE_FAINT, " no ties "))
        sketch_text(sketch, point_minus(at, (Point){0, DOTS_DOWN}), STYLE_FAINT,
                    grouped(count).text);
}

static void label_bubbles(Drawing *drawing)
{
    Sketch *sketch = &drawing->sketch;
    const Groups *contexts = drawing->pane->contexts;
    for (uint32_t i = 0; !drawing->picture->is_inside && i < MIN(contexts->count, MAX_OUTLINES);
         i++) {
        const Bubble *bubble = &drawing->picture->bubbles.bubbles[i];
        Point at = projection_dots(sketch->projection, bubble->middle);
        Style style = picture_context_style(drawing->pane, i) | STYLE_BOLD;
        Short label =
            short_printf(" %s %s ", in_letters(i).text, grouped(group_size(contexts, i)).text);
        if (size_on_screen(sketch, bubble).x < draw_width(label.text) * DOTS_ACROSS ||
            !sketch_text(sketch, at, style | STYLE_REVERSE, label.text))
            sketch_text(sketch, at, style, in_letters(i).text);
    }
    for (size_t i = 0; i < CONTOURS; i++)
        sketch_text(sketch, drawing->contour_tops[i], STYLE_PLAIN,
                    short_printf("k=%u", drawing->picture->contours[i].k).text);
}

/* A cross tells a bridge from other ties without colour. */
static void cross_bridges(Drawing *drawing)
{
    Sketch *sketch = &drawing->sketch;
    const Bundles *bundles = &drawing->picture->bundles;
    if (!theme_is_unicode() || drawing->picture->is_inside)
        return;
    if (drawing->detail.lines && sketch->projection.scale.y >= ROOMY_SCALE &&
        bundles->bridge_count <= MAX_CROSSES) {
        for (uint32_t i = 0; i < sketch->seen_tie_count; i++)
            if (tie_role(drawing->pane, sketch->seen_ties[i]) == TIE_BRIDGE)
                sketch_tag(sketch, sketch->seen_ties[i], BRIDGE_BRUSH, "×");
        return;
    }
    for (uint32_t i = 0; i < MIN(bundles->count, MAX_CROSSES); i++)
        sketch_tag(sketch, bundles->items[i].shortest, BRIDGE_BRUSH, "×");
}

static void draw_lines(Drawing *drawing)
{
    const Picture *picture = drawing->picture;
    Sketch *sketch = &drawing->sketch;
    if (drawing->detail.lines)
        draw_ties(drawing);
    else
        draw_bubbles(drawing);
    draw_member_dots(drawing);
    if (picture->has_cursor) {
        bool are_few = degree_of(&sketch->ego->network, picture->cursor) <= MAX_THICK_TIES &&
                       sketch->projection.scale.y >= ROOMY_SCALE;
        sketch_ties_of(sketch, picture->cursor, (Brush){are_few ? INK_THICK : INK_LIT, STYLE_BOLD});
    }
    sketch_show_lines(sketch);
}

static void draw_text(Drawing *drawing)
{
    const Picture *picture = drawing->picture;
    if (picture->has_cursor)
        mark_member(drawing, picture->cursor, STYLE_REVERSE);
    if (drawing->detail.letters)
        mark_members(drawing, true);
    if (picture->has_cursor)
        name_member(drawing, picture->cursor, STYLE_BOLD | STYLE_REVERSE, NAME_ANYWAY);
    if (!drawing->detail.lines)
        label_bubbles(drawing);
    cross_bridges(drawing);
    label_lone_members(&drawing->sketch);
    if (picture->is_inside)
        name_best_tied(drawing);
    if (picture->is_inside || !drawing->detail.letters)
        return;
    /* Where their ties are hidden, outsiders give way to the names in contexts. */
    if (drawing->detail.faded)
        mark_members(drawing, false);
    name_members(drawing);
    mark_members(drawing, false);
}

static Drawing drawing_in(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    return (Drawing){
        .pane = pane,
        .picture = picture,
        .context_of = pane->contexts->group_of,
        .sketch = {.analysis = pane->analysis, .layout = picture_layout(picture), .area = area}};
}

bool network_detail(const Pane *pane, Rect area, Detail *detail, Job *job)
{
    Drawing drawing = drawing_in(pane, area);
    if (!sketch_begin(&drawing.sketch, drawing.picture->camera, job))
        return false;
    choose_detail(&drawing);
    *detail = drawing.detail;
    sketch_end(&drawing.sketch);
    return true;
}

Detail network_draw(const Pane *pane, Rect area)
{
    Drawing drawing = drawing_in(pane, area);
    if (!sketch_begin(&drawing.sketch, drawing.picture->camera, pane->job))
        return drawing.detail;
    choose_detail(&drawing);
    draw_lines(&drawing);
    draw_text(&drawing);
    sketch_end(&drawing.sketch);
    return drawing.detail;
}
