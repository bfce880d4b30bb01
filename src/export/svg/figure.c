#include "export/svg/figure.h"

#include "base/memory.h"

#include <string.h>

enum {
    MAX_BENT = 600,
    LARGE_EGO = 60,   /* members with ties */
    DENSE_EGO = 400,  /* ties */
    FEW_MEMBERS = 28, /* in the contexts of a large ego; more would hide which context is largest */
};

static const double LARGEST_UNIT = 104;
static const double CLOSE_UP_UNIT = 22;
static const double NAMING_UNIT = 40; /* from which nearly every name finds room */
static const double SHRUNK_MAP_HEIGHT = 520;
static const Point MARGIN = {24, 30};
static const double WIDEST_NAME_MARGIN = 95;
static const double MOST_STRETCH = 1.35; /* sideways, where names need the room */

static double side_margin(const Report *report)
{
    double widest = 0;
    for (uint32_t member = 0; member < report->analysis.ego.size && widest < WIDEST_NAME_MARGIN;
         member++)
        widest = MAX(widest, 7.0 * (double)text_width(member_label(&report->analysis, member)));
    return MARGIN.x + MIN(widest, WIDEST_NAME_MARGIN) * 0.6;
}

static Point room_in(const Figure *figure)
{
    return point_minus(box_size(figure->frame),
                       (Point){2 * side_margin(figure->report), 2 * MARGIN.y});
}

static Point size_of(Box box)
{
    return point_plus(box_size(box), (Point){1e-6, 1e-6});
}

static double unit_for(const Figure *figure, Box box)
{
    Point room = room_in(figure);
    return MIN(LARGEST_UNIT, MIN(room.x / size_of(box).x, room.y / size_of(box).y));
}

static void project(Figure *figure, const EgoLayout *layout, Box box, bool may_shrink)
{
    Point size = size_of(box);
    Point room = room_in(figure);
    figure->unit = unit_for(figure, box);
    double across = MIN(room.x / size.x, figure->unit * MOST_STRETCH);
    if (figure->unit == LARGEST_UNIT || figure->unit < CLOSE_UP_UNIT)
        across = figure->unit;
    if (may_shrink)
        figure->frame.high.y =
            figure->frame.low.y + ceil(size.y * figure->unit) + 2 * MARGIN.y + 20;
    for (uint32_t member = 0; member < figure->report->analysis.ego.size; member++) {
        Point p = point_minus(layout->at[member], box_middle(box));
        figure->at[member] =
            point_plus(box_middle(figure->frame), (Point){p.x * across, p.y * figure->unit});
    }
}

static void find_owners(Figure *figure)
{
    const Report *report = figure->report;
    memcpy(figure->owner, report->context_of, report->analysis.ego.size * sizeof *figure->owner);
    for (uint32_t i = 0; i < report->context_count; i++)
        for (uint32_t j = 0; j < report->contexts[i].size; j++) {
            uint32_t *owner = &figure->owner[report->members[report->contexts[i].first + j]];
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
    for (uint32_t member = 0; member < figure->report->analysis.ego.size; member++) {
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
    Edge ends = figure->report->analysis.ego.ties[tie];
    Point from = figure->at[ends.u];
    Point to = figure->at[ends.w];
    double aside = figure->bends ? 4 * figure->bends[tie] * share * (1 - share) : 0;
    Point normal = {from.y - to.y, to.x - from.x};
    return point_plus(point_between(from, to, share),
                      point_times(normal, aside / point_distance(from, to)));
}

static bool bend_ties(Figure *figure, Job *job)
{
    const Ego *ego = &figure->report->analysis.ego;
    if (!figure->is_close_up || ego->network.edge_count > MAX_BENT)
        return true;
    figure->bends = allocate(job, ego->network.edge_count, sizeof *figure->bends);
    for (uint32_t tie = 0; figure->bends && tie < ego->network.edge_count; tie++)
        figure->bends[tie] = least_bend(figure, ego->ties[tie]);
    return figure->bends != NULL;
}

bool figure_begin(Figure *figure, const Report *report, Job *job)
{
    const Ego *ego = &report->analysis.ego;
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
    figure->shows_ties = ego->network.edge_count <= MAX_LINES;
    figure->shows_bridges = figure->roles[TIE_BRIDGE] <= MAX_LINES;
    return tints_choose(&report->analysis, &figure->tints, job);
}

static bool plan_map(Figure *figure, const EgoLayout *layout, bool may_shrink, Job *job)
{
    const Report *report = figure->report;
    Bundles bundles;
    bool ok = bundles_between(&report->analysis.ego, layout, report->context_of, &bundles, job) &&
              map_begin(&figure->map, report->context_count, job);
    for (uint32_t i = 0; ok && i < report->context_count; i++)
        map_set_size(&figure->map, i, report->contexts[i].size);
    ok = ok && map_arrange(&figure->map, &bundles, job);
    free(bundles.items);
    if (ok && may_shrink && figure_key_width(figure) == 0) {
        Point size = box_size(figure->map.box);
        double height = MIN(SHRUNK_MAP_HEIGHT, ceil(box_size(figure->frame).x * size.y / size.x));
        figure->frame.high.y = figure->frame.low.y + height;
    }
    return ok;
}

static bool plan_members(Figure *figure, const EgoLayout *layout, Box box, bool may_shrink,
                         Job *job)
{
    project(figure, layout, box, may_shrink);
    if (figure->puts_outsiders_aside) {
        figure->roles[TIE_LOOSE] = 0;
        figure->shows_ties = figure->roles[TIE_INSIDE] + figure->roles[TIE_WEAK] <= MAX_LINES;
    }
    figure->lone_room = layout->lone_gap * figure->unit;
    figure->is_close_up = figure->unit >= CLOSE_UP_UNIT;
    figure->radius =
        figure->is_close_up ? MIN(11, 2.5 + 0.12 * figure->unit) : MAX(0.6, 0.2 * figure->unit);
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

/* Every neighbour if they can be told apart; else only the members of contexts, if they are few
 * or selected and can be named, or a map would have but one disc; else a map. */
bool figure_plan(Figure *figure, Box frame, bool may_shrink, Job *job)
{
    const Report *report = figure->report;
    EgoLayout layout;
    if (!ego_lay_out(&report->analysis.ego, report->export->query.model, &layout, job))
        return false;
    figure->frame = frame;
    figure->puts_outsiders_aside =
        report->context_count &&
        (layout.tied_count > LARGE_EGO || report->analysis.ego.network.edge_count > DENSE_EGO ||
         unit_for(figure, layout.box) < CLOSE_UP_UNIT);
    Box box = figure->puts_outsiders_aside ? box_of_contexts(figure, &layout) : layout.box;
    bool wants_members =
        report->request->picks_only || layout.count - figure->outsiders <= FEW_MEMBERS;
    bool is_map = figure->puts_outsiders_aside && report->context_count > 1 &&
                  (!wants_members || unit_for(figure, box) < NAMING_UNIT);
    bool ok = is_map ? plan_map(figure, &layout, may_shrink, job)
                     : plan_members(figure, &layout, box, may_shrink, job);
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
    *figure = (Figure){0};
}

Colour tint_colour(uint32_t tint)
{
    return tint == NO_TINT ? (Colour){PALE_INK, INK} : context_colour(tint);
}

Colour figure_colour(const Figure *figure, uint32_t context)
{
    const ListedContext *listed = &figure->report->contexts[context];
    if (figure->tints.of)
        return (Colour){GREY_INK, PAPER};
    return context_colour(context_is_foreign(figure->report, listed)
                              ? context
                              : context_hue(listed->among, listed->number));
}

void figure_draw_badge(FILE *stream, const ListedContext *context, Colour colour, Disc disc,
                       const char *title)
{
    Short letter = in_letters(context->number);
    double size = disc.radius * 2.5 / (1 + (double)strlen(letter.text));
    svg_circle(stream, disc.at, disc.radius, colour.fill, PAPER, title);
    svg_text(stream, disc.at, (Font){size, colour.lettering, true, ANCHOR_MIDDLE}, letter.text);
}
