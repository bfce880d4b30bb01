#include "export/svg/figure.h"

#include "base/memory.h"
#include "layout/bubbles.h"

#include <string.h>

enum { MAX_LINES = 2500, MAX_TOOLTIPS = 2000, MAX_BENT = 600 };

static const double LARGEST_UNIT = 104;
static const double CLOSE_UP_UNIT = 22;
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

static void project(Figure *figure, const EgoLayout *layout, bool may_shrink)
{
    Point size = point_plus(box_size(layout->box), (Point){1e-6, 1e-6});
    Point room = point_minus(box_size(figure->frame),
                             (Point){2 * side_margin(figure->report), 2 * MARGIN.y});
    figure->unit = MIN(LARGEST_UNIT, MIN(room.x / size.x, room.y / size.y));
    double across = MIN(room.x / size.x, figure->unit * MOST_STRETCH);
    if (figure->unit == LARGEST_UNIT || figure->unit < CLOSE_UP_UNIT)
        across = figure->unit;
    if (may_shrink)
        figure->frame.high.y =
            figure->frame.low.y + ceil(size.y * figure->unit) + 2 * MARGIN.y + 20;
    for (uint32_t member = 0; member < figure->report->analysis.ego.size; member++) {
        Point p = point_minus(layout->at[member], box_middle(layout->box));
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

bool figure_plan(Figure *figure, const Report *report, Box frame, bool may_shrink, Job *job)
{
    const Ego *ego = &report->analysis.ego;
    *figure = (Figure){.report = report,
                       .frame = frame,
                       .at = allocate(job, ego->size, sizeof *figure->at),
                       .owner = allocate(job, ego->size, sizeof *figure->owner)};
    EgoLayout layout;
    if (!figure->at || !figure->owner ||
        !ego_lay_out(ego, report->export->query.model, &layout, job))
        return false;
    project(figure, &layout, may_shrink);
    figure->lone_room = layout.lone_gap * figure->unit;
    ego_layout_free(&layout);
    find_owners(figure);
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        figure->roles[report_tie_role(report, tie)]++;
    figure->is_close_up = figure->unit >= CLOSE_UP_UNIT;
    figure->radius =
        figure->is_close_up ? MIN(11, 2.5 + 0.12 * figure->unit) : MAX(0.6, 0.2 * figure->unit);
    figure->shows_ties = ego->network.edge_count <= MAX_LINES;
    figure->shows_bridges = figure->roles[TIE_BRIDGE] <= MAX_LINES;
    return bend_ties(figure, job);
}

void figure_free(Figure *figure)
{
    free(figure->at);
    free(figure->owner);
    free(figure->bends);
    *figure = (Figure){0};
}

/* `scratch` has room for twice the ego's members, and one more. */
static void draw_hull(const Figure *figure, FILE *stream, const uint32_t *members, uint32_t size,
                      uint32_t context, Point *scratch)
{
    for (uint32_t i = 0; i < size; i++)
        scratch[i] = figure->at[members[i]];
    Point *corners = scratch + size;
    uint32_t count = convex_hull(scratch, size, corners);
    double padding = MIN(0.45 * figure->unit, figure->radius + 10);
    svg_blob(stream, corners, count, padding, context_colour(context).fill, 0.16);
}

static bool draw_shades(const Figure *figure, FILE *stream, Point *scratch, Job *job)
{
    const Export *export = figure->report->export;
    for (uint32_t contour = 0; contour < CONTOURS; contour++) {
        Groups inner = {0};
        uint32_t k = 0;
        if (!contour_contexts(&figure->report->analysis.ego, export->query.model, export->query.k,
                              contour, &inner, &k, job))
            return false;
        for (uint32_t i = 0; i < inner.count; i++) {
            const uint32_t *members = group_members(&inner, i);
            if (figure->owner[members[0]] != NO_GROUP)
                draw_hull(figure, stream, members, group_size(&inner, i), figure->owner[members[0]],
                          scratch);
        }
        groups_free(&inner);
    }
    return true;
}

static bool draw_hulls(const Figure *figure, FILE *stream, Job *job)
{
    const Report *report = figure->report;
    Point *scratch = allocate(job, 2 * (size_t)report->analysis.ego.size + 1, sizeof *scratch);
    if (!scratch)
        return false;
    svg_begin_group(stream, "contexts");
    for (uint32_t i = 0; i < report->context_count; i++)
        draw_hull(figure, stream, report->members + report->contexts[i].first,
                  report->contexts[i].size, i, scratch);
    svg_end_group(stream);
    bool ok = true;
    if (!figure->shows_ties) {
        svg_begin_group(stream, "shades");
        ok = draw_shades(figure, stream, scratch, job);
        svg_end_group(stream);
    }
    free(scratch);
    return ok;
}

/* Thinner and paler as lines grow many or short, so that a tangle never turns solid. */
static Stroke thinned(const Figure *figure, Stroke stroke, uint32_t lines, double plenty)
{
    double share = MIN(1, sqrt(plenty / MAX(lines, 1)));
    stroke.width = MAX(0.4, stroke.width * share * (figure->is_close_up ? 1 : 0.7));
    stroke.opacity *= MAX(0.45, share);
    return stroke;
}

static void draw_tie(const Figure *figure, FILE *stream, uint32_t tie)
{
    Edge ends = figure->report->analysis.ego.ties[tie];
    if (figure->bends && figure->bends[tie] != 0)
        svg_curve(stream, figure->at[ends.u], figure_tie_point(figure, tie, 0.5),
                  figure->at[ends.w]);
    else
        svg_line(stream, figure->at[ends.u], figure->at[ends.w]);
}

static void draw_role(const Figure *figure, FILE *stream, TieRole role, Stroke stroke)
{
    svg_begin_lines(stream, TIE_ROLE_NAMES[role], stroke);
    for (uint32_t tie = 0; tie < figure->report->analysis.ego.network.edge_count; tie++)
        if (report_tie_role(figure->report, tie) == role)
            draw_tie(figure, stream, tie);
    svg_end_group(stream);
}

static void draw_inside_ties(const Figure *figure, FILE *stream, uint32_t context)
{
    const Report *report = figure->report;
    const Ego *ego = &report->analysis.ego;
    Stroke stroke = INSIDE_STROKE(context_colour(context).fill);
    svg_begin_lines(stream, "inside", thinned(figure, stroke, figure->roles[TIE_INSIDE], 150));
    for (uint32_t i = 0; i < report->contexts[context].size; i++) {
        uint32_t member = report->members[report->contexts[context].first + i];
        for (uint32_t j = ego->network.first[member]; j < ego->network.first[member + 1]; j++)
            if (member < ego->network.neighbours[j] && report->context_of[member] == context &&
                report_tie_role(report, ego->tie_of[j]) == TIE_INSIDE)
                draw_tie(figure, stream, ego->tie_of[j]);
    }
    svg_end_group(stream);
}

static void draw_ties(const Figure *figure, FILE *stream)
{
    if (figure->shows_ties) {
        Stroke faded =
            thinned(figure, FADED_STROKE, figure->roles[TIE_LOOSE] + figure->roles[TIE_WEAK], 300);
        draw_role(figure, stream, TIE_LOOSE, faded);
        draw_role(figure, stream, TIE_WEAK, faded);
        for (uint32_t context = 0; context < figure->report->context_count; context++)
            draw_inside_ties(figure, stream, context);
    }
    if (figure->shows_bridges)
        draw_role(figure, stream, TIE_BRIDGE,
                  thinned(figure, BRIDGE_STROKE, figure->roles[TIE_BRIDGE], 15));
}

void figure_draw_disc(FILE *stream, const Report *report, uint32_t context, Point at, double radius,
                      const char *title)
{
    Colour colour = context_colour(context);
    Short letter = in_letters(report->contexts[context].number);
    double size = radius * 2.5 / (1 + (double)strlen(letter.text));
    svg_circle(stream, at, radius, colour.fill, PAPER, title);
    svg_text(stream, at, (Font){size, colour.lettering, true, ANCHOR_MIDDLE}, letter.text);
}

static void draw_members(const Figure *figure, FILE *stream)
{
    const Report *report = figure->report;
    svg_begin_group(stream, "members");
    for (uint32_t member = 0; member < report->analysis.ego.size; member++) {
        const char *title = report->analysis.ego.size <= MAX_TOOLTIPS
                                ? member_label(&report->analysis, member)
                                : NULL;
        uint32_t owner = figure->owner[member];
        Point at = figure->at[member];
        bool is_lone = degree_of(&report->analysis.ego.network, member) == 0;
        double radius = is_lone ? MIN(figure->radius, 0.45 * figure->lone_room) : figure->radius;
        bool is_close_up = figure->is_close_up && radius == figure->radius;
        if (owner == NO_GROUP && is_close_up)
            svg_circle(stream, at, 0.4 * radius, PAPER, GREY_INK, title);
        else if (owner == NO_GROUP)
            svg_circle(stream, at, MAX(0.5, 0.7 * radius), PALE_INK, NULL, title);
        else if (is_close_up)
            figure_draw_disc(stream, report, owner, at, radius, title);
        else
            svg_circle(stream, at, radius, context_colour(owner).fill, NULL, title);
    }
    svg_end_group(stream);
}

bool figure_draw(Figure *figure, FILE *stream, Job *job)
{
    if (!draw_hulls(figure, stream, job))
        return false;
    draw_ties(figure, stream);
    draw_members(figure, stream);
    return figure_draw_labels(figure, stream, job);
}
