/* A figure's members and ties, each drawn by itself. */
#include "base/memory.h"
#include "export/svg/figure.h"
#include "layout/bubbles.h"

enum { MAX_TOOLTIPS = 2000 };

/* Each of a context's `layers` is darker than the one under it. `scratch` has room for twice the
 * ego's members, and one more. */
static void draw_hull(const Figure *figure, FILE *stream, const uint32_t *members, uint32_t size,
                      uint32_t context, uint32_t layers, Point *scratch)
{
    Point *corners = scratch + size;
    uint32_t count = convex_hull(figure->at, members, size, scratch, corners);
    double padding = MIN(0.45 * figure->unit, figure->radius + 10);
    if (layers > 1)
        svg_blob(stream, corners, count, padding, PAPER, 1);
    svg_blob(stream, corners, count, padding, report_colour(figure->report, context).fill,
             1 - pow(0.84, layers));
}

static bool draw_shades(const Figure *figure, FILE *stream, Point *scratch, Job *job)
{
    const Export *export = figure->report->export;
    for (uint32_t contour = 0; contour < CONTOURS; contour++) {
        Groups inner = {};
        uint32_t k = 0;
        if (!contour_contexts(figure->report->ego, export->query.model, export->query.k, contour,
                              &inner, &k, job))
            return false;
        for (uint32_t i = 0; i < inner.count; i++) {
            const uint32_t *members = group_members(&inner, i);
            if (figure->owner[members[0]] != NO_GROUP)
                draw_hull(figure, stream, members, group_size(&inner, i), figure->owner[members[0]],
                          contour + 2, scratch);
        }
        groups_free(&inner);
    }
    return true;
}

static bool draw_hulls(const Figure *figure, FILE *stream, Job *job)
{
    const Report *report = figure->report;
    Point *scratch = allocate(job, 2 * (size_t)report->ego->size + 1, sizeof *scratch);
    if (!scratch)
        return false;
    svg_begin_group(stream, "contexts");
    for (uint32_t i = 0; i < report->context_count; i++)
        draw_hull(figure, stream, report->contexts[i].members, report->contexts[i].size, i, 1,
                  scratch);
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
    Edge ends = figure->report->ego->ties[tie];
    if (figure->bends && figure->bends[tie] != 0)
        svg_curve(stream, figure->at[ends.u], figure_tie_point(figure, tie, 0.5),
                  figure->at[ends.w]);
    else
        svg_line(stream, figure->at[ends.u], figure->at[ends.w]);
}

static void draw_role(const Figure *figure, FILE *stream, TieRole role, Stroke stroke)
{
    svg_begin_lines(stream, TIE_ROLE_NAMES[role], stroke);
    for (uint32_t tie = 0; tie < figure->report->ego->network.edge_count; tie++)
        if (report_tie_role(figure->report, tie) == role)
            draw_tie(figure, stream, tie);
    svg_end_group(stream);
}

static void draw_inside_ties(const Figure *figure, FILE *stream, uint32_t context)
{
    const Report *report = figure->report;
    const Ego *ego = report->ego;
    Stroke stroke = INSIDE_STROKE(report_colour(figure->report, context).fill);
    svg_begin_lines(stream, "inside", thinned(figure, stroke, figure->roles[TIE_INSIDE], 150));
    for (uint32_t i = 0; i < report->contexts[context].size; i++) {
        uint32_t member = report->contexts[context].members[i];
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
        if (!figure->puts_outsiders_aside)
            draw_role(figure, stream, TIE_LOOSE, faded);
        draw_role(figure, stream, TIE_WEAK, faded);
        for (uint32_t context = 0; context < figure->report->context_count; context++)
            draw_inside_ties(figure, stream, context);
    }
    if (figure->shows_bridges)
        draw_role(figure, stream, TIE_BRIDGE,
                  thinned(figure, BRIDGE_STROKE, figure->roles[TIE_BRIDGE], 15));
}

static void draw_member(const Figure *figure, FILE *stream, uint32_t member, const char *title)
{
    const Report *report = figure->report;
    uint32_t owner = figure->owner[member];
    Point at = figure->at[member];
    bool is_lone = degree_of(&report->ego->network, member) == 0;
    double radius = is_lone ? MIN(figure->radius, 0.45 * figure->lone_room) : figure->radius;
    bool is_close_up = figure->is_close_up && radius == figure->radius;
    Colour colour = figure->tints.of    ? tint_colour(figure->tints.of[member])
                    : owner == NO_GROUP ? (Colour){is_close_up ? PAPER : PALE_INK, INK}
                                        : report_colour(figure->report, owner);
    if (owner == NO_GROUP && is_close_up)
        svg_circle(stream, at, 0.4 * radius, colour.fill, GREY_INK, title);
    else if (owner == NO_GROUP)
        svg_circle(stream, at, MAX(0.5, 0.7 * radius), colour.fill, nullptr, title);
    else if (is_close_up && figure->is_lettered)
        figure_draw_badge(figure, stream, owner, colour, (Disc){at, radius}, title);
    else
        svg_circle(stream, at, radius, colour.fill, nullptr, title);
}

static void draw_members(const Figure *figure, FILE *stream)
{
    const Analysis *analysis = &figure->report->analysis;
    uint32_t shown = analysis->ego.size - (figure->puts_outsiders_aside ? figure->outsiders : 0);
    svg_begin_group(stream, "members");
    for (uint32_t member = 0; member < analysis->ego.size; member++)
        if (figure_shows(figure, member))
            draw_member(figure, stream, member,
                        shown <= MAX_TOOLTIPS ? member_label(analysis, member) : nullptr);
    svg_end_group(stream);
}

bool figure_draw_members(Figure *figure, FILE *stream, Job *job)
{
    if (!draw_hulls(figure, stream, job))
        return false;
    draw_ties(figure, stream);
    draw_members(figure, stream);
    return figure_draw_labels(figure, stream, job);
}
