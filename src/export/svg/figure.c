#include "export/svg/figure.h"

#include "base/memory.h"

#include <string.h>

enum {
    MAX_BENT = 600,
    FEW_DISCS = 6,
    LARGE_EGO = 60,   /* members with ties */
    DENSE_EGO = 400,  /* ties */
    FEW_MEMBERS = 28, /* in the contexts of a large ego; more would hide which context is largest */
};

static const double LARGEST_UNIT = 104;
static const double CLOSE_UP_UNIT = 22;
static const double NAMING_UNIT = 40; /* from which nearly every name finds room */
static const double TIGHT_UNIT = 26;  /* the same for short names, and the least for letters */
static const double LETTERED_RADIUS = 7;
static const double TALLEST_FRAME = 620;
static const double TALLEST_SHAPE = 1.3; /* a frame's height over its width */
static const Point MARGIN = {24, 30};
static const double WIDEST_NAME_MARGIN = 95;
static const double MOST_STRETCH = 1.35; /* sideways, where names need the room */

static bool is_narrow(const Figure *figure)
{
    return box_size(figure->frame).x < NARROW_PAGE - 2 * MARGIN.x;
}

static double side_margin(const Figure *figure)
{
    const Report *report = figure->report;
    double widest = 0;
    for (uint32_t member = 0; member < report->ego->size && widest < WIDEST_NAME_MARGIN; member++)
        widest = MAX(widest, 7.0 * (double)text_width(member_label(&report->analysis, member)));
    return (MARGIN.x + MIN(widest, WIDEST_NAME_MARGIN) * 0.6) * (is_narrow(figure) ? 0.5 : 1);
}

static Point room_in(const Figure *figure)
{
    return point_minus(box_size(figure->frame), (Point){2 * side_margin(figure), 2 * MARGIN.y});
}

static Point size_of(Box box)
{
    return point_plus(box_size(box), (Point){1e-6, 1e-6});
}

static double scale_to_fit(Point size, Point room)
{
    return MIN(LARGEST_UNIT, MIN(room.x / size.x, room.y / size.y));
}

/* Layouts are wide, as screens are. A column of print is tall. */
static bool is_better_turned(const Figure *figure, Box box)
{
    Point room = room_in(figure);
    double unit = scale_to_fit(size_of(box), room);
    return is_narrow(figure) && unit < NAMING_UNIT &&
           scale_to_fit(point_swapped(size_of(box)), room) > 1.1 * unit;
}

static double unit_for(const Figure *figure, Box box)
{
    return scale_to_fit(is_better_turned(figure, box) ? point_swapped(size_of(box)) : size_of(box),
                        room_in(figure));
}

static void project(Figure *figure, const EgoLayout *layout, Box box)
{
    bool is_turned = is_better_turned(figure, box);
    Point size = is_turned ? point_swapped(size_of(box)) : size_of(box);
    Point room = room_in(figure);
    figure->unit = unit_for(figure, box);
    double across = MIN(room.x / size.x, figure->unit * MOST_STRETCH);
    if (figure->unit == LARGEST_UNIT || figure->unit < CLOSE_UP_UNIT)
        across = figure->unit;
    figure->frame.high.y = figure->frame.low.y + ceil(size.y * figure->unit) + 2 * MARGIN.y +
                           (is_narrow(figure) ? 0 : 20);
    for (uint32_t member = 0; member < figure->report->ego->size; member++) {
        Point p = point_minus(layout->at[member], box_middle(box));
        p = is_turned ? point_swapped(p) : p;
        figure->at[member] =
            point_plus(box_middle(figure->frame), (Point){p.x * across, p.y * figure->unit});
    }
}

static void find_owners(Figure *figure)
{
    const Report *report = figure->report;
    memcpy(figure->owner, report->context_of, report->ego->size * sizeof *figure->owner);
    for (uint32_t i = 0; i < report->context_count; i++)
        for (uint32_t j = 0; j < report->contexts[i].size; j++) {
            uint32_t *owner = &figure->owner[report->contexts[i].members[j]];
            if (report->contexts[i].size < report->contexts[*owner].size)
                *owner = i;
        }
}

/* How near a tie with this bend comes to a member that it passes. */
static double clearance(const Figure *figure, Edge ends, double bend)
{
    Point from = figure->at[ends.u];
    Point along = point_minus(figure->at[ends.w], from);
    double length = point_distance(from, figure->at[ends.w]);
    double least = INFINITY;
    for (uint32_t member = 0; member < figure->report->ego->size; member++) {
        Point offset = point_minus(figure->at[member], from);
        double share = point_dot(offset, along) / (length * length);
        if (share <= 0 || share >= 1 || member == ends.w || figure->owner[member] == NO_GROUP)
            continue;
        double aside = point_cross(along, offset) / length;
        least = MIN(least, fabs(aside - 4 * bend * share * (1 - share)));
    }
    return least;
}

/* A straight tie that ran through a third member would look like two ties. */
static double least_bend(const Figure *figure, Edge ends)
{
    static const double BENDS[] = {0, 1, -1, 1.7, -1.7, 2.6, -2.6, 3.6, -3.6};
    for (size_t i = 0; i < COUNT_OF(BENDS); i++)
        if (clearance(figure, ends, BENDS[i] * figure->radius) > figure->radius + 3)
            return BENDS[i] * figure->radius;
    return 0;
}

Point figure_tie_point(const Figure *figure, uint32_t tie, double share)
{
    Edge ends = figure->report->ego->ties[tie];
    Point from = figure->at[ends.u];
    Point to = figure->at[ends.w];
    double aside = figure->bends ? 4 * figure->bends[tie] * share * (1 - share) : 0;
    Point normal = {from.y - to.y, to.x - from.x};
    return point_plus(point_between(from, to, share),
                      point_times(normal, aside / point_distance(from, to)));
}

static bool bend_ties(Figure *figure, Job *job)
{
    const Ego *ego = figure->report->ego;
    if (!figure->is_close_up || ego->network.edge_count > MAX_BENT)
        return true;
    figure->bends = allocate(job, ego->network.edge_count, sizeof *figure->bends);
    for (uint32_t tie = 0; figure->bends && tie < ego->network.edge_count; tie++)
        figure->bends[tie] = least_bend(figure, ego->ties[tie]);
    return figure->bends != nullptr;
}

bool figure_begin(Figure *figure, const Report *report, Job *job)
{
    const Ego *ego = report->ego;
    *figure = (Figure){.report = report,
                       .at = allocate(job, ego->size, sizeof *figure->at),
                       .owner = allocate(job, ego->size, sizeof *figure->owner)};
    if (!figure->at || !figure->owner)
        return false;
    find_owners(figure);
    for (uint32_t member = 0; member < ego->size; member++)
        figure->outsiders += figure->owner[member] == NO_GROUP;
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        figure->roles[report_tie_role(report, tie)]++;
    figure->shows_bridges = figure->roles[TIE_BRIDGE] <= MAX_LINES;
    return tints_choose(&report->analysis, &figure->tints, job);
}

static bool plan_map(Figure *figure, const EgoLayout *layout, Job *job)
{
    const Report *report = figure->report;
    Bundles bundles;
    bool ok = bundles_between(report->ego, layout, report->context_of, &bundles, job) &&
              map_begin(&figure->map, report->context_count, job);
    for (uint32_t i = 0; ok && i < report->context_count; i++)
        map_set_size(&figure->map, i, report->contexts[i].size);
    ok = ok && map_arrange(&figure->map, &bundles, job);
    free(bundles.items);
    if (!ok)
        return false;
    ContextMap *map = &figure->map;
    if (is_narrow(figure) && map->count > FEW_DISCS && box_size(map->box).x > box_size(map->box).y)
        map_swap_axes(map);
    Point room = box_size(figure->frame), size = box_size(map->box);
    figure->frame.high.y = figure->frame.low.y + ceil(MIN(0.85 * room.y, room.x * size.y / size.x));
    return true;
}

static bool plan_members(Figure *figure, const EgoLayout *layout, Box box, Job *job)
{
    project(figure, layout, box);
    uint32_t ties = figure->report->ego->network.edge_count;
    if (figure->puts_outsiders_aside) {
        figure->roles[TIE_LOOSE] = 0;
        ties = figure->roles[TIE_INSIDE] + figure->roles[TIE_WEAK];
    }
    figure->shows_ties = ties <= (is_narrow(figure) ? MAX_LINES / 4 : MAX_LINES);
    figure->lone_room = layout->lone_gap * figure->unit;
    figure->is_close_up = figure->unit >= CLOSE_UP_UNIT;
    figure->radius =
        figure->is_close_up ? MIN(11, 2.5 + 0.12 * figure->unit) : MAX(0.6, 0.2 * figure->unit);
    figure->is_lettered = figure->unit >= (figure->least_font > 0 ? TIGHT_UNIT : CLOSE_UP_UNIT);
    if (figure->is_lettered && figure->least_font > 0)
        figure->radius = MAX(figure->radius, LETTERED_RADIUS);
    return bend_ties(figure, job);
}

static Box box_of_contexts(const Figure *figure, const EgoLayout *layout)
{
    Box box = EMPTY_BOX;
    for (uint32_t member = 0; member < layout->count; member++)
        if (figure->owner[member] != NO_GROUP)
            box = box_with(box, layout->at[member]);
    return box;
}

/* There are three kinds of picture. The first has every neighbour, and is taken if they can be told
 * apart. The second has only the members of contexts; it is taken if those are few or selected and
 * have room for names, or if there is only one context. The third is a map. */
bool figure_plan(Figure *figure, const SvgPage *page, double top, Job *job)
{
    const Report *report = figure->report;
    EgoLayout layout;
    if (!ego_lay_out(report->ego, report->export->query.model, &layout, job))
        return false;
    figure->frame = (Box){
        {page->inset / 2, top},
        {page->width - page->inset / 2, top + MIN(TALLEST_FRAME, TALLEST_SHAPE * page->width)}};
    figure->least_font = page->setup.width > 0 ? LEGIBLE_FONT : 0;
    bool is_large = layout.tied_count > LARGE_EGO || report->ego->network.edge_count > DENSE_EGO;
    figure->puts_outsiders_aside =
        report->context_count &&
        (is_large ||
         unit_for(figure, layout.box) < (figure->least_font > 0 ? NAMING_UNIT : CLOSE_UP_UNIT));
    Box box = figure->puts_outsiders_aside ? box_of_contexts(figure, &layout) : layout.box;
    bool wants_members =
        !is_large || report->request.picks_only || layout.count - figure->outsiders <= FEW_MEMBERS;
    bool is_map = figure->puts_outsiders_aside && report->context_count > 1 &&
                  (!wants_members || unit_for(figure, box) < (is_narrow(figure) ? CLOSE_UP_UNIT
                                                              : is_large        ? NAMING_UNIT
                                                                                : TIGHT_UNIT));
    bool ok = is_map ? plan_map(figure, &layout, job) : plan_members(figure, &layout, box, job);
    ego_layout_free(&layout);
    return ok;
}

void figure_free(Figure *figure)
{
    free(figure->at);
    free(figure->owner);
    free(figure->bends);
    free(figure->tints.of);
    map_free(&figure->map);
    *figure = (Figure){};
}

Colour tint_colour(uint32_t tint)
{
    return tint == NO_TINT ? (Colour){PALE_INK, INK} : context_colour(tint);
}

Colour report_colour(const Report *report, uint32_t context)
{
    const ListedContext *listed = &report->contexts[context];
    if (report->export->query.colours_by_attribute)
        return (Colour){GREY_INK, PAPER};
    return context_colour(
        context_is_foreign(report, listed) ? context : context_hue(listed->among, listed->number));
}

double figure_letter_size(const Figure *figure, uint32_t context, double radius)
{
    size_t length = strlen(in_letters(figure->report->contexts[context].number).text);
    double size = radius * 2.5 / (1 + (double)length);
    return 1.3 * size >= figure->least_font ? MAX(size, figure->least_font) : 0;
}

void figure_draw_badge(const Figure *figure, FILE *stream, uint32_t context, Colour colour,
                       Disc disc, const char *title)
{
    Font font = {figure_letter_size(figure, context, disc.radius), colour.lettering, true,
                 ANCHOR_MIDDLE};
    svg_circle(stream, disc.at, disc.radius, colour.fill, PAPER, title);
    if (font.size > 0)
        svg_text(stream, disc.at, font, in_letters(figure->report->contexts[context].number).text);
}
