/* What stands around a figure: the heading above it, and the legend under it. */
#include "analysis/description.h"
#include "base/memory.h"
#include "export/svg/figure.h"

#include <stdarg.h>

constexpr int BADGE_RADIUS = 9;
constexpr int AFTER_BADGE = 23;
constexpr int LINE_SIGN = 24;
constexpr int GAP = 16;
constexpr int MOST_LISTED = 20; /* contexts */
constexpr int MOST_WRAPPED = 8; /* with more contexts, each description gets one line */
constexpr int WIDEST_VALUE = 200;

/* Sets items from left to right, and goes on in the next row when one is full. */
typedef struct {
    const SvgPage *page;
    Job *job;
    Font font;
    double row_height;
    Point at; /* of the next item, level with the middle of its row */
} Flow;

static double room_in(const Flow *flow)
{
    return flow->page->width - flow->page->inset - flow->at.x;
}

static void end_row(Flow *flow)
{
    if (flow->at.x > flow->page->inset)
        flow->at = (Point){flow->page->inset, flow->at.y + flow->row_height};
}

typedef struct {
    char text[512];
} Wording;

static Wording PRINTF_LIKE(1, 2) worded(const char *format, ...)
{
    Wording wording;
    va_list values;
    va_start(values, format);
    vsnprintf(wording.text, sizeof wording.text, format, values);
    va_end(values);
    return wording;
}

/* Makes room for a sign and its text, and returns where the sign goes. */
static Point place_sign(Flow *flow, double sign_width, const char *text)
{
    if (sign_width + svg_roomy_phrase(text, flow->font, INFINITY).width > room_in(flow))
        end_row(flow);
    flow->at.x += sign_width;
    return (Point){flow->at.x - sign_width, flow->at.y};
}

static void add_text(Flow *flow, const char *text)
{
    Phrase phrase = svg_roomy_phrase(text, flow->font, room_in(flow));
    svg_text(flow->page->stream, flow->at, flow->font, phrase.text);
    flow->at.x += phrase.width + GAP;
}

static void add_note(Flow *flow, const char *text)
{
    place_sign(flow, 0, text);
    add_text(flow, text);
}

double heading_draw(const SvgPage *page, const Report *report, Job *job)
{
    const Export *export = report->export;
    const Ego *ego = report->ego;
    uint32_t score = report->at_query->count, ties = ego->network.edge_count;
    LensText lens = snapshot_in_words(export->snapshot);
    Buffer text = {};
    buffer_printf(&text, job, "%s %s %s at k = %u", grouped(score).text,
                  MODEL_NAMES[export->query.model], plural(score, "context", "contexts"),
                  export->query.k);
    if (report->analysis.contexts.single_records)
        buffer_printf(&text, job, " (%s)", single_records_text(&report->analysis).text);
    if (report->request.rank)
        buffer_printf(&text, job, ", rank %s%s", grouped(report->request.rank).text,
                      export->ranks_by_breadth ? " by breadth" : "");
    buffer_printf(&text, job, " · %s, %s among them · %s%s%s",
                  counted(ego->size, "neighbour", "neighbours").text,
                  counted(ties, "tie", "ties").text, lens.text, *lens.text ? " · " : "",
                  buffer_string(&export->snapshot->source->name));
    double y = svg_page_heading(page, graph_label(&export->snapshot->graph, ego->center),
                                buffer_string(&text));
    buffer_clear(&text);
    if (!page->setup.omits_heading && describe_doubt(&report->analysis, &text, job))
        y += svg_paragraph(page->stream, (Point){page->inset, y - 4},
                           (Font){12, "#a03500", false, ANCHOR_START}, buffer_string(&text),
                           page->width - 2 * page->inset, 4);
    buffer_free(&text);
    return y;
}

double heading_draw_empty(const SvgPage *page, const Export *export)
{
    LensText lens = snapshot_in_words(export->snapshot);
    Wording wording =
        worded("No vertex has a %s context at k = %u%s%s.", MODEL_NAMES[export->query.model],
               export->query.k, *lens.text ? ", with " : "", lens.text);
    return 2 * page->inset + svg_paragraph(page->stream, (Point){page->inset, page->inset},
                                           (Font){13, INK, false, ANCHOR_START}, wording.text,
                                           page->width - 2 * page->inset, 4);
}

/* The context's badge and size. */
static void add_context(Flow *flow, const Figure *figure, uint32_t number)
{
    const ListedContext *context = &figure->report->contexts[number];
    Short origin = short_printf(" (%s, k = %u)", MODEL_NAMES[context->model], context->k);
    Wording wording = worded("%s%s", counted(context->size, "member", "members").text,
                             context_is_foreign(figure->report, context) ? origin.text : "");
    Point sign = place_sign(flow, AFTER_BADGE, wording.text);
    figure_draw_badge(figure, flow->page->stream, number, report_colour(figure->report, number),
                      (Disc){{sign.x + BADGE_RADIUS, sign.y}, BADGE_RADIUS}, nullptr);
    add_text(flow, wording.text);
}

/* Cutting a description at its end would lose its years. So description_fit, which keeps them, is
 * given fewer and fewer columns until the text fits in `lines`. */
static const char *fit_description(const Flow *flow, const char *whole, uint32_t lines,
                                   Buffer *fitted)
{
    enum { FEWEST_COLUMNS = 10 };
    const double narrow_letter = 0.45 * flow->font.size;
    const char *text = whole;
    for (size_t columns =
             MIN(text_width(whole), lines * (size_t)MAX(0, room_in(flow) / narrow_letter));
         columns > FEWEST_COLUMNS &&
         svg_paragraph(nullptr, flow->at, flow->font, text, room_in(flow), lines + 1) >
             (lines + 0.5) * LEADING * flow->font.size;
         columns -= 2) {
        buffer_clear(fitted);
        description_fit(whole, columns, fitted, flow->job);
        text = buffer_string(fitted);
    }
    return text;
}

/* The rest of the row, and more rows if it needs them. */
static void add_description(Flow *flow, const Report *report, uint32_t number)
{
    const ListedContext *context = &report->contexts[number];
    double leading = LEADING * flow->font.size;
    double column = flow->page->inset + AFTER_BADGE + 7 * flow->font.size;
    flow->at.x = MAX(flow->at.x - GAP, column);
    uint32_t most_lines = report->context_count > MOST_WRAPPED ? 1 : 3;
    Buffer fitted = {};
    const char *text = fit_description(flow, context->description, most_lines, &fitted);
    double height = svg_paragraph(flow->page->stream, (Point){flow->at.x, flow->at.y - leading / 2},
                                  flow->font, text, room_in(flow), most_lines);
    buffer_free(&fitted);
    flow->at.y += MAX(0, height - leading);
    end_row(flow);
}

/* Without records or attributes, a description only names some members. A map needs that, but a
 * picture of members names them already. */
static void add_contexts(Flow *flow, const Figure *figure)
{
    const Report *report = figure->report;
    uint32_t count = report->context_count;
    uint32_t shown = count > MOST_LISTED + 1 ? MOST_LISTED : count; /* "1 more" saves no row */
    for (uint32_t i = 0; i < shown; i++) {
        add_context(flow, figure, i);
        if (figure_is_map(figure) || report->analysis.contexts.are_described)
            add_description(flow, report, i);
    }
    uint32_t largest = 0;
    for (uint32_t i = shown; i < count; i++)
        largest = MAX(largest, report->contexts[i].size);
    if (largest)
        add_note(flow, worded("and %s more, of up to %s", grouped(count - shown).text,
                              counted(largest, "member", "members").text)
                           .text);
    end_row(flow);
}

static void add_values(Flow *flow, const Tints *tints)
{
    flow->font.is_bold = true;
    add_note(flow, svg_roomy_phrase(tints->attribute, flow->font, WIDEST_VALUE).text);
    flow->font.is_bold = false;
    for (const TintedValue *value = tints->values; value < tints->values + tints->value_count;
         value++) {
        Wording wording =
            worded("%s (%s)", svg_roomy_phrase(value->text, flow->font, WIDEST_VALUE).text,
                   grouped(value->count).text);
        Point sign = place_sign(flow, 18, wording.text);
        svg_circle(flow->page->stream, (Point){sign.x + 6, sign.y}, 6,
                   tint_colour(value->tint).fill, nullptr, nullptr);
        add_text(flow, wording.text);
    }
    end_row(flow);
}

static void add_line(Flow *flow, Stroke stroke, const char *text)
{
    Point sign = place_sign(flow, LINE_SIGN + 6, text);
    svg_lone_line(flow->page->stream, "key", stroke, sign, (Point){sign.x + LINE_SIGN, sign.y});
    add_text(flow, text);
}

static void add_tie_signs(Flow *flow, const Figure *figure)
{
    uint32_t bridges = figure->roles[TIE_BRIDGE];
    Wording between = worded("%s between contexts", counted(bridges, "bridge", "bridges").text);
    if (figure->shows_ties && figure->roles[TIE_INSIDE])
        add_line(flow, INSIDE_STROKE(report_colour(figure->report, 0).fill), "tie in a context");
    if (bridges && figure->shows_bridges)
        add_line(flow, BRIDGE_STROKE, between.text);
    else if (bridges)
        add_note(flow, between.text);
    if (figure->shows_ties && figure->roles[TIE_WEAK] + figure->roles[TIE_LOOSE])
        add_line(flow, FADED_STROKE, "other tie");
    if (!figure->shows_ties)
        add_note(flow, "darker: tighter knit (too many ties to draw)");
}

/* The thinnest line and the widest give the scale. */
static void add_map_signs(Flow *flow, const Figure *figure)
{
    const ContextMap *map = &figure->map;
    add_note(flow, "area: members");
    if (map->link_count == 0)
        return;
    uint32_t drawn = MIN(map->link_count, MAX_LINES);
    uint32_t least = map->links[drawn - 1].count;
    uint32_t most = map->links[0].count;
    if (least < most)
        add_line(flow, map_link_stroke(map, least), grouped(least).text);
    Wording total = worded(" (%s in all%s)", grouped(figure->roles[TIE_BRIDGE]).text,
                           drawn < map->link_count ? ", not all drawn" : "");
    add_line(flow, map_link_stroke(map, most),
             worded("%s%s", counted(most, "bridge", "bridges").text,
                    map->link_count > 1 ? total.text : "")
                 .text);
}

static void add_outsiders(Flow *flow, const Figure *figure)
{
    bool are_drawn = !figure->puts_outsiders_aside;
    Wording wording = worded("%s in no %scontext%s", grouped(figure->outsiders).text,
                             figure->report->request.picks_only ? "selected " : "",
                             are_drawn ? "" : ", not drawn");
    Point sign = place_sign(flow, are_drawn ? 14 : 0, wording.text);
    if (are_drawn)
        svg_circle(flow->page->stream, (Point){sign.x + 4, sign.y}, 3.5,
                   figure->is_close_up ? PAPER : PALE_INK, figure->is_close_up ? GREY_INK : nullptr,
                   nullptr);
    add_text(flow, wording.text);
}

double legend_draw(const SvgPage *page, const Figure *figure, bool lists_contexts, Job *job)
{
    bool is_narrow = page->width < NARROW_PAGE;
    Flow flow = {page,
                 job,
                 {is_narrow ? LEGIBLE_FONT : 13, INK, false, ANCHOR_START},
                 is_narrow ? 20 : 23,
                 {page->inset, figure->frame.high.y + 14}};
    svg_begin_group(page->stream, "legend");
    if (lists_contexts)
        add_contexts(&flow, figure);
    if (figure->tints.of)
        add_values(&flow, &figure->tints);
    if (figure_is_map(figure))
        add_map_signs(&flow, figure);
    else
        add_tie_signs(&flow, figure);
    if (figure->outsiders)
        add_outsiders(&flow, figure);
    flow.font.fill = GREY_INK;
    if (figure->unnamed)
        add_note(&flow,
                 worded("%s not named", counted(figure->unnamed, "member", "members").text).text);
    end_row(&flow);
    svg_end_group(page->stream);
    return flow.at.y + (page->inset - flow.row_height) / 2;
}
