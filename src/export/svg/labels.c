/* Names and badges of a figure, placed on a fine grid so that none covers another. */
#include "layout/labels.h"
#include "base/memory.h"
#include "export/svg/figure.h"
#include "layout/short_name.h"

#include <string.h>

constexpr int CELL = 2; /* page units */
constexpr int FADED_COST = 1;
constexpr int INSIDE_COST = 8;
constexpr int BRIDGE_COST = 16;
constexpr int NEAR_MEMBER_COST = 14;
constexpr int MAX_NAMED_IN_CONTEXT = 50;
constexpr int MAX_NAMED_OUTSIDERS = 25; /* more would bury the contexts */
constexpr int MAX_NAMED_FROM_AFAR = 24; /* in all the contexts that are too large to name in full */
constexpr int MAX_BADGES = 260;

static const double WIDEST_NAME = 170;
static const double SECOND_LINE_COST = 0.4;
static const double VALUE_WORTH = 4; /* in the same costs */
static const double BADGE_RADIUS = 9;
static const double ROOM_FOR_WHOLE_NAMES = 4.6; /* between members, in sizes of the least font */

typedef struct {
    Figure *figure;
    FILE *stream;
    LabelGrid grid;
    Point *middles; /* by listed context */
} Lettering;

static Cells cells_around(const Lettering *lettering, Point at, double radius)
{
    Point p = point_minus(at, lettering->figure->frame.low);
    int size = 2 * (int)ceil(radius / CELL);
    return (Cells){(int)lround(p.x / CELL) - size / 2, (int)lround(p.y / CELL) - size / 2, size,
                   size};
}

static Box box_of(const Lettering *lettering, Cells cells)
{
    Point low = point_plus(lettering->figure->frame.low, (Point){cells.x * CELL, cells.y * CELL});
    return (Box){low, point_plus(low, (Point){cells.width * CELL, cells.height * CELL})};
}

static double radius_of(const Figure *figure, uint32_t member)
{
    return figure->radius * (figure->owner[member] == NO_GROUP ? 0.5 : 1);
}

static void mark_ties(Lettering *lettering)
{
    static const uint8_t COSTS[] = {[TIE_INSIDE] = INSIDE_COST,
                                    [TIE_WEAK] = FADED_COST,
                                    [TIE_BRIDGE] = BRIDGE_COST,
                                    [TIE_LOOSE] = FADED_COST};
    const Figure *figure = lettering->figure;
    const Ego *ego = figure->report->ego;
    for (uint32_t tie = 0; figure->shows_ties && tie < ego->network.edge_count; tie++) {
        if (!figure_shows(figure, ego->ties[tie].u) || !figure_shows(figure, ego->ties[tie].w))
            continue;
        Point from = figure->at[ego->ties[tie].u];
        Point to = figure->at[ego->ties[tie].w];
        int steps = 1 + (int)(point_distance(from, to) / CELL);
        uint8_t cost = COSTS[report_tie_role(figure->report, tie)];
        for (int i = 0; i <= steps; i++)
            grid_mark(&lettering->grid,
                      cells_around(lettering, figure_tie_point(figure, tie, (double)i / steps), 1),
                      cost);
    }
}

static void mark_members(Lettering *lettering)
{
    const Figure *figure = lettering->figure;
    /* A name that ended right beside another member could be taken for that one's. */
    for (uint32_t member = 0; figure->is_close_up && member < figure->report->ego->size; member++)
        if (figure->owner[member] != NO_GROUP)
            grid_mark(&lettering->grid,
                      cells_around(lettering, figure->at[member], 1.9 * figure->radius),
                      NEAR_MEMBER_COST);
    for (uint32_t member = 0; member < figure->report->ego->size; member++)
        if (figure_shows(figure, member))
            grid_mark(&lettering->grid,
                      cells_around(lettering, figure->at[member], radius_of(figure, member) * 0.8),
                      figure->is_close_up ? CELL_TAKEN : INSIDE_COST);
}

/* Where members are too small for letters, each context wears one, at or near its middle. */
static void draw_badges(Lettering *lettering)
{
    const Figure *figure = lettering->figure;
    const Report *report = figure->report;
    svg_begin_group(lettering->stream, "badges");
    for (uint32_t i = 0; !figure->is_lettered && i < MIN(report->context_count, MAX_BADGES); i++) {
        double radius =
            MIN(1.6 * BADGE_RADIUS, 5 + 0.1 * figure->unit * sqrt(report->contexts[i].size));
        radius = MAX(radius, 0.75 * figure->least_font);
        Cells cells = cells_around(lettering, lettering->middles[i], radius);
        LabelWish beside = {cells, cells.width, cells.height, {0, -1}, CELL_TAKEN};
        if (isinf(grid_cost(&lettering->grid, cells)) &&
            !(figure->is_close_up && isfinite(grid_find_place(&lettering->grid, &beside, &cells))))
            continue;
        grid_mark(&lettering->grid, cells, CELL_TAKEN);
        figure_draw_badge(figure, lettering->stream, i, report_colour(figure->report, i),
                          (Disc){box_middle(box_of(lettering, cells)), radius}, nullptr);
    }
    svg_end_group(lettering->stream);
}

/* One way to write a name beside its member, and what it costs in things covered. */
typedef struct {
    Font font;
    Phrase lines[2];
    int line_count;
    bool has_value; /* the second line is an attribute's value, and not the rest of the name */
    Cells cells;
    double cost;
} NameLabel;

/* Breaks at the last blank, if there is one. */
static NameLabel on_two_lines(NameLabel label)
{
    Phrase whole = label.lines[0];
    char *blank = strrchr(whole.text, ' ');
    if (blank) {
        *blank = '\0';
        label.lines[0] = svg_phrase(whole.text, label.font, WIDEST_NAME);
        label.lines[1] = svg_phrase(blank + 1, label.font, WIDEST_NAME);
        label.line_count = 2;
    }
    return label;
}

static Font value_font(const Figure *figure, Font font)
{
    return (Font){MAX(0.85 * font.size, figure->least_font), GREY_INK, false, font.anchor};
}

static NameLabel with_value(const Figure *figure, NameLabel label, const char *value)
{
    label.lines[1] = svg_phrase(value, value_font(figure, label.font), WIDEST_NAME);
    label.line_count = 2;
    label.has_value = true;
    return label;
}

static NameLabel with_place(const Lettering *lettering, uint32_t member, NameLabel label)
{
    const Figure *figure = lettering->figure;
    uint32_t owner = figure->owner[member];
    Point middle = owner == NO_GROUP ? box_middle(figure->frame) : lettering->middles[owner];
    LabelWish wish = {
        .marker = cells_around(lettering, figure->at[member], radius_of(figure, member)),
        .width = (int)ceil((MAX(label.lines[0].width, label.lines[1].width) + 4) / CELL),
        .height = (int)ceil(label.line_count * (label.font.size + 1) / CELL),
        .outwards = point_minus(figure->at[member], middle),
        .most_cost = owner == NO_GROUP ? 1 : CELL_TAKEN,
    };
    label.cost = grid_find_place(&lettering->grid, &wish, &label.cells);
    return label;
}

/* The text hugs its member, since its true width is a little less than the estimate. */
static void draw_name(const Lettering *lettering, const NameLabel *label, Point member)
{
    Box box = box_of(lettering, label->cells);
    Font font = label->font;
    Point at = {box_middle(box).x, box.low.y + box_size(box).y / (2 * label->line_count)};
    double offset = at.x - member.x;
    if (fabs(offset) > 2 * CELL) {
        font.anchor = offset > 0 ? ANCHOR_START : ANCHOR_END;
        at.x = offset > 0 ? box.low.x + 2 : box.high.x - 2;
    }
    for (int i = 0; i < label->line_count; i++) {
        if (i && label->has_value)
            font = value_font(lettering->figure, font);
        svg_halo(lettering->stream, at, font, label->lines[i].text);
        svg_text(lettering->stream, at, font, label->lines[i].text);
        at.y += font.size + 1;
    }
}

static bool is_named_in_full(const Figure *figure, uint32_t context)
{
    return figure->is_close_up && figure->report->contexts[context].size <= MAX_NAMED_IN_CONTEXT;
}

/* Where text may not shrink, a crowded picture has only family names. */
static Phrase name_of(const Figure *figure, uint32_t member, Font font)
{
    const char *name = member_label(&figure->report->analysis, member);
    if (figure->unit >= ROOM_FOR_WHOLE_NAMES * figure->least_font)
        return svg_phrase(name, font, WIDEST_NAME);
    Text family = short_name(name);
    Phrase copy;
    snprintf(copy.text, sizeof copy.text, "%.*s", (int)MIN(family.length, sizeof copy.text),
             family.bytes);
    return svg_phrase(copy.text, font, WIDEST_NAME);
}

static bool try_name(Lettering *lettering, uint32_t member, double size)
{
    const Figure *figure = lettering->figure;
    uint32_t owner = figure->owner[member];
    Font font = {MAX(size, figure->least_font), owner == NO_GROUP ? GREY_INK : INK, false,
                 ANCHOR_MIDDLE};
    Phrase name = name_of(figure, member, font);
    NameLabel one =
        with_place(lettering, member, (NameLabel){.font = font, .lines = {name}, .line_count = 1});
    const char *value = value_beside_name(&figure->report->analysis, member);
    NameLabel two =
        with_place(lettering, member, *value ? with_value(figure, one, value) : on_two_lines(one));
    const NameLabel *best =
        two.cost + (*value ? -VALUE_WORTH : SECOND_LINE_COST) < one.cost ? &two : &one;
    if (isinf(best->cost))
        return false;
    grid_mark(&lettering->grid, best->cells, CELL_TAKEN);
    draw_name(lettering, best, figure->at[member]);
    if (owner != NO_GROUP && !is_named_in_full(figure, owner))
        svg_circle(lettering->stream, figure->at[member], figure->radius, "none", INK, nullptr);
    return true;
}

/* A context that is not named in full gets its share of names, for its best-tied members. */
static void name_best_tied(Lettering *lettering, uint32_t number, double size)
{
    Figure *figure = lettering->figure;
    const ListedContext *context = &figure->report->contexts[number];
    const uint32_t *members = best_tied_members(context->among, context->number);
    uint32_t share = MAX(1, MAX_NAMED_FROM_AFAR / figure->report->context_count);
    for (uint32_t i = 0; i < MIN(share, context->size); i++)
        if (figure->owner[members[i]] == number)
            figure->unnamed -= try_name(lettering, members[i], size);
}

/* Over the block of neighbours without ties. */
static void title_lone_block(Lettering *lettering)
{
    const Figure *figure = lettering->figure;
    const Ego *ego = figure->report->ego;
    Box block = EMPTY_BOX;
    for (uint32_t member = 0; member < ego->size; member++)
        if (degree_of(&ego->network, member) == 0)
            block = box_with(block, figure->at[member]);
    if (isinf(block.low.x) || figure->puts_outsiders_aside)
        return;
    Font font = {11, GREY_INK, true, ANCHOR_MIDDLE};
    Phrase title = svg_phrase("no ties", font, WIDEST_NAME);
    LabelWish wish = {
        .marker = cells_around(lettering, (Point){box_middle(block).x, block.low.y}, font.size),
        .width = (int)ceil(title.width / CELL),
        .height = (int)ceil(font.size / CELL),
        .outwards = {0, -1}};
    Cells cells;
    if (isinf(grid_find_place(&lettering->grid, &wish, &cells)))
        return;
    grid_mark(&lettering->grid, cells, CELL_TAKEN);
    svg_text(lettering->stream, box_middle(box_of(lettering, cells)), font, title.text);
}

static void draw_names(Lettering *lettering)
{
    Figure *figure = lettering->figure;
    const Report *report = figure->report;
    double size = figure->is_close_up ? MAX(7.5, MIN(16, 2 + 0.19 * figure->unit)) : 11;
    svg_begin_group(lettering->stream, "names");
    for (uint32_t member = 0; member < report->ego->size; member++)
        if (figure->owner[member] != NO_GROUP &&
            (!is_named_in_full(figure, figure->owner[member]) ||
             !(try_name(lettering, member, size) || try_name(lettering, member, 0.8 * size))))
            figure->unnamed++;
    for (uint32_t i = 0; i < MIN(report->context_count, MAX_NAMED_FROM_AFAR); i++)
        if (!is_named_in_full(figure, i))
            name_best_tied(lettering, i, MAX(size, 11));
    if (figure->is_close_up && !figure->puts_outsiders_aside &&
        (figure->outsiders <= MAX_NAMED_OUTSIDERS || !report->context_count))
        for (uint32_t member = 0; member < report->ego->size; member++)
            if (figure->owner[member] == NO_GROUP)
                try_name(lettering, member, 0.85 * size);
    svg_end_group(lettering->stream);
}

bool figure_draw_labels(Figure *figure, FILE *stream, Job *job)
{
    Point size = box_size(figure->frame);
    Lettering lettering = {
        figure, stream, {(int)(size.x / CELL), (int)(size.y / CELL), nullptr}, nullptr};
    lettering.grid.costs =
        allocate_zeroed(job, (size_t)lettering.grid.width, (size_t)lettering.grid.height);
    lettering.middles = allocate(job, figure->report->context_count, sizeof *lettering.middles);
    bool ok = lettering.grid.costs && lettering.middles;
    if (ok) {
        for (uint32_t i = 0; i < figure->report->context_count; i++) {
            const ListedContext *context = &figure->report->contexts[i];
            lettering.middles[i] = mean_point(figure->at, context->members, context->size);
        }
        mark_ties(&lettering);
        mark_members(&lettering);
        draw_badges(&lettering);
        title_lone_block(&lettering);
        draw_names(&lettering);
    }
    free(lettering.grid.costs);
    free(lettering.middles);
    return ok;
}
