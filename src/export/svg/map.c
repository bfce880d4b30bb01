/* A large ego as a map: a disc for each context, and a line for each pair that has bridges. */
#include "analysis/analysis.h"
#include "base/memory.h"
#include "export/svg/figure.h"
#include "layout/route.h"

static const double MARGIN = 14;
static const double WIDEST_LINK = 9;
static const double LEAST_CUT = 8;      /* ems; a name cut shorter is a stump */
static const double LEAST_LETTERED = 5; /* radii */
static const double LEAST_CAPTIONED = 20;

static Disc disc_of(const Figure *figure, uint32_t context)
{
    return map_disc_in(&figure->map, context, box_grown(figure->frame, -MARGIN));
}

Stroke map_link_stroke(const ContextMap *map, uint32_t bridges)
{
    double each = MIN(1.2, WIDEST_LINK / map->links[0].count);
    return (Stroke){INK, MAX(0.4, each * bridges), 0.5, false};
}

static void draw_links(const Figure *figure, FILE *stream)
{
    const ContextMap *map = &figure->map;
    for (uint32_t i = 0; i < MIN(map->link_count, MAX_LINES); i++) {
        if (i == 0 || map->links[i].count != map->links[i - 1].count) {
            if (i)
                svg_end_group(stream);
            svg_begin_lines(stream, "bridge", map_link_stroke(map, map->links[i].count));
        }
        Route route = route_in(map, &map->links[i], box_grown(figure->frame, -MARGIN));
        svg_curve(stream, route.from, route.through, route.to);
    }
    if (map->link_count)
        svg_end_group(stream);
}

static double rim_of(const Figure *figure, Disc disc)
{
    return figure->tints.of ? MIN(0.42 * disc.radius, 4 + 0.1 * disc.radius) : 2;
}

/* The rim is divided among the attribute's values, clockwise from the top. */
static void draw_blend(const Figure *figure, FILE *stream, const ListedContext *context, Disc disc)
{
    Blend blend = blend_of(&figure->tints, context->members, context->size);
    double rim = rim_of(figure, disc);
    double passed = 0;
    for (uint32_t tint = 0; tint <= NO_TINT; tint++) {
        double share = (double)blend.counts[tint] / context->size;
        if (blend.counts[tint] == 0)
            continue;
        svg_begin_lines(stream, "share", (Stroke){tint_colour(tint).fill, rim, 1, false});
        svg_arc(stream, disc.at, disc.radius - rim / 2, passed, passed + share);
        svg_end_group(stream);
        passed += share;
    }
}

/* Lines show faintly through a disc, so that one which passes under it does not seem to end. */
static void draw_disc(const Figure *figure, FILE *stream, uint32_t number)
{
    const ListedContext *context = &figure->report->contexts[number];
    Disc disc = disc_of(figure, number);
    Colour colour = report_colour(figure->report, number);
    svg_veil(stream, disc.at, disc.radius, colour.fill, figure->tints.of ? 0.07 : 0.26,
             figure->tints.of ? nullptr : colour.fill, context->description);
    if (figure->tints.of)
        draw_blend(figure, stream, context, disc);
}

static Phrase caption_line(const Report *report, const ListedContext *context, uint32_t line,
                           Font font, double room)
{
    const char *text = map_caption(&report->analysis, context->among, context->number, line);
    if (!text)
        return (Phrase){};
    Phrase phrase = svg_roomy_phrase(text, font, INFINITY);
    if (phrase.width <= room)
        return phrase;
    return room >= LEAST_CUT * font.size ? svg_roomy_phrase(text, font, room) : (Phrase){};
}

/* A title and some lines under it, in the middle of a disc. */
typedef struct {
    Disc inner;
    Font title, font;
    uint32_t count;
    Phrase lines[MAP_CAPTION_LINES];
} Caption;

/* From the middle of the disc to that of a line; the title is line 0. */
static double offset_of(const Caption *caption, uint32_t line)
{
    double leading = 1.22 * caption->font.size;
    double height = 1.25 * caption->title.size + caption->count * leading;
    return line ? height / 2 - (caption->count - line + 0.5) * leading
                : 0.625 * caption->title.size - height / 2;
}

static bool set_lines(Caption *caption, const Report *report, const ListedContext *context)
{
    if (caption->count && -offset_of(caption, 0) > 0.62 * caption->inner.radius)
        return false;
    for (uint32_t i = 0; i < caption->count; i++) {
        double edge = fabs(offset_of(caption, i + 1)) + caption->font.size / 2;
        caption->lines[i] =
            caption_line(report, context, i, caption->font, disc_chord(caption->inner, edge));
        if (!caption->lines[i].text[0])
            return false;
    }
    return true;
}

static void draw_caption(const Figure *figure, FILE *stream, const ListedContext *context,
                         Disc disc)
{
    disc.radius -= rim_of(figure, disc);
    Caption caption = {
        .inner = disc,
        .title = {MAX(figure->least_font, MIN(24, 8 + disc.radius / 7)), INK, true, ANCHOR_MIDDLE},
        .font = {MAX(figure->least_font, MIN(14, 8 + disc.radius / 22)), INK, false, ANCHOR_MIDDLE},
        .count = MAP_CAPTION_LINES};
    while (!set_lines(&caption, figure->report, context))
        caption.count--;
    Short title =
        short_printf("%s %s", in_letters(context->number).text, grouped(context->size).text);
    svg_text(stream, point_plus(disc.at, (Point){0, offset_of(&caption, 0)}), caption.title,
             title.text);
    for (uint32_t i = 0; i < caption.count; i++)
        svg_text(stream, point_plus(disc.at, (Point){0, offset_of(&caption, i + 1)}), caption.font,
                 caption.lines[i].text);
}

static void label_disc(const Figure *figure, FILE *stream, uint32_t number)
{
    const ListedContext *context = &figure->report->contexts[number];
    Disc disc = disc_of(figure, number);
    Short letter = in_letters(context->number);
    double radius = figure->tints.of ? disc.radius - rim_of(figure, disc) : disc.radius;
    Font font = {MIN(LEGIBLE_FONT, figure_letter_size(figure, number, radius)), INK, true,
                 ANCHOR_MIDDLE};
    if (disc.radius >= LEAST_CAPTIONED)
        draw_caption(figure, stream, context, disc);
    else if (disc.radius >= LEAST_LETTERED && font.size > 0)
        svg_text(stream, disc.at, font, letter.text);
}

void figure_draw_map(const Figure *figure, FILE *stream)
{
    draw_links(figure, stream);
    svg_begin_group(stream, "contexts");
    for (uint32_t i = 0; i < figure->map.count; i++)
        draw_disc(figure, stream, i);
    svg_end_group(stream);
    svg_begin_group(stream, "names");
    for (uint32_t i = 0; i < figure->map.count; i++)
        label_disc(figure, stream, i);
    svg_end_group(stream);
}
