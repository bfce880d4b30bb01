#include "tui/shell/frame.h"

#include "base/memory.h"
#include "tui/state/panes.h"
#include "tui/widgets/score_table.h"

enum { TAB_KEY_WIDTH = 3 }; /* a digit between blanks */

void add_button(Buttons *buttons, int start, const Pen *pen, const char *key)
{
    if (buttons->count == MAX_BUTTONS)
        return;
    buttons->items[buttons->count].area = (Rect){start, pen->y, pen->x - start, 1};
    buttons->items[buttons->count++].key = short_printf("%s", key);
}

static Pen ruled(Rect area)
{
    Pen pen = pen_at(area, 0);
    pen_repeat(&pen, STYLE_FAINT, area.width, "─");
    pen = pen_at(area, 0);
    pen_skip(&pen, 1);
    return pen;
}

static Style title_style(const Explorer *explorer, const View *view)
{
    return STYLE_ACCENT | STYLE_BOLD | (view == focused_view(explorer) ? STYLE_REVERSE : 0);
}

static void draw_listing_notes(const Frame *frame, Pen *pen)
{
    const Explorer *explorer = frame->explorer;
    if (explorer_is_stale(explorer))
        pen_text(pen, STYLE_BAD | STYLE_BOLD, "updating… ");
    if (explorer->rank_by != BY_SCORE)
        pen_printf(pen, STYLE_PLAIN, "by %s ", MEASURE_NAMES[explorer->rank_by]);
    if (explorer->sort != explorer->rank_by)
        pen_printf(pen, STYLE_PLAIN, explorer->rank_by == BY_SCORE ? "by %s " : "sorted by %s ",
                   MEASURE_NAMES[explorer->sort]);

    Buffer rules = {};
    if (explorer->filter.count &&
        filter_describe(&explorer->filter, explorer->source, "  ", &rules, frame->job))
        pen_printf(pen, STYLE_PLAIN, " %s ", rules.bytes);
    buffer_free(&rules);
}

/* The columns that the tabs need for their titles, and `extra` more for each. */
static int tabs_width(const Explorer *explorer, int extra)
{
    int width = 1;
    for (const View *const *tab = TABS; *tab; tab++)
        width += view_is_offered(explorer, *tab) ? draw_width((*tab)->title) + extra : 0;
    return width;
}

/* The tabs' titles matter more than the rule that ends this title. Returns the columns that it can
 * spare there, if they are enough for the tab bar's titles with their keys or without; else 0. */
static int draw_main_title(const Frame *frame)
{
    const Explorer *explorer = frame->explorer;
    const View *view = main_view(explorer);
    const Search *search = &explorer->search;
    Pen pen = ruled(explorer->layout.main_title);
    pen_printf(&pen, view == focused_view(explorer) ? title_style(explorer, view) : STYLE_PLAIN,
               " %s ", view->title);
    if (view == &RANKING_VIEW)
        draw_listing_notes(frame, &pen);
    if (view == &MATCHES_VIEW && search->text.length && !search->is_stale)
        pen_printf(&pen, STYLE_PLAIN, " %s ",
                   counted(search->matches.count, "match", "matches").text);
    const Selection *selection = &explorer->selection;
    char selected[2 * sizeof(Short) + 24];
    int width = snprintf(
        selected, sizeof selected, selection->gone ? " %s selected, %s gone " : " %s selected ",
        grouped(selection->count - selection->gone).text, grouped(selection->gone).text);
    int spare = pen_room(&pen) - (selection->count ? width : 0),
        bar = explorer->layout.tab_bar.width;
    int lent = tabs_width(explorer, TAB_KEY_WIDTH) + 1 - bar;
    if (lent > spare)
        lent = tabs_width(explorer, 1) + 1 - bar;
    lent = bar && lent <= spare ? MAX(lent, 0) : 0;
    if (explorer->selection.count && pen_room(&pen) > width) {
        pen.x = pen.end - width - MAX(lent, 1);
        pen_text(&pen, (selection->gone ? STYLE_BAD : STYLE_GOOD) | STYLE_BOLD, selected);
    }
    return lent;
}

/* Short of room, the tabs lose the rules between them, then their padding, then their keys, and at
 * last all titles but one. */
static void draw_tabs(const Frame *frame, Rect area)
{
    const Explorer *explorer = frame->explorer;
    Pen pen = ruled(area);
    bool has_keys = area.width >= tabs_width(explorer, TAB_KEY_WIDTH);
    bool has_no_titles =
        area.width < tabs_width(explorer, 1) &&
        view_is_offered(explorer, &TIMELINE_VIEW) + view_is_offered(explorer, &PAIR_VIEW);
    const char *padding = area.width >= tabs_width(explorer, TAB_KEY_WIDTH + 1) ? " " : "";
    for (int i = 0; TABS[i]; i++) {
        const View *tab = TABS[i];
        if (!view_is_offered(explorer, tab))
            continue;
        Style style = tab == explorer->tab ? title_style(explorer, tab) : STYLE_PLAIN;
        if (tab == explorer->tab && tab != focused_view(explorer))
            style |= STYLE_UNDERLINE;
        int start = pen.x;
        pen_text(&pen, *padding ? style : STYLE_PLAIN, " ");
        bool is_bare = has_no_titles && tab != explorer->tab;
        if (has_keys || has_no_titles)
            pen_printf(&pen, style ? style : STYLE_FAINT, is_bare ? "%c" : "%c ", tab->key);
        pen_printf(&pen, style, "%s%s", is_bare ? "" : tab->title, padding);
        add_button(frame->buttons, start, &pen, (char[]){tab->key, '\0'});
        pen_skip(&pen, area.width >= tabs_width(explorer, TAB_KEY_WIDTH + 2));
    }
    pen_text(&pen, STYLE_PLAIN, *padding ? "" : " ");
}

/* The oldest steps give way to the newest. */
static void draw_trail(const Explorer *explorer, Pen pen)
{
    const Graph *graph = &explorer->snapshot.graph;
    const Trail *trail = &explorer->trail;
    Vertex v = explorer_vertex(explorer);
    size_t first = trail->length - 1;
    for (int room = pen_room(&pen) - draw_width(graph_label(graph, v)); first; first--) {
        room -= draw_width(graph_label(graph, trail->visits[first - 1]->vertex)) + 3;
        if (room < (first > 1 ? 4 : 0))
            break;
    }
    pen_text(&pen, STYLE_FAINT, first ? "… › " : "");
    for (size_t i = first; i + 1 < trail->length; i++)
        pen_printf(&pen, STYLE_FAINT, "%s › ", graph_label(graph, trail->visits[i]->vertex));
    pen_text(&pen, STYLE_BOLD, graph_label(graph, v));
    if (selection_has(&explorer->selection, (Pick){.vertex = v}))
        pen_text(&pen, STYLE_GOOD | STYLE_BOLD, " ✓");
    if (*shown_attribute(explorer, v))
        pen_printf(&pen, STYLE_PLAIN, "  %s", shown_attribute(explorer, v));
    if (graph_label(graph, v) != graph_id(graph, v) && pen_room(&pen) > 8)
        pen_printf(&pen, STYLE_FAINT, "  id %s", graph_id(graph, v));
}

/* As much of the evidence as there is room for. */
static void draw_doubt(const Analysis *analysis, Pen pen, Job *job)
{
    Buffer doubt = {};
    if (describe_doubt(analysis, &doubt, job) && draw_width(doubt.bytes) <= pen_room(&pen))
        pen_text(&pen, STYLE_BAD, doubt.bytes);
    else if (pen_room(&pen) >= 74)
        pen_printf(&pen, STYLE_BAD,
                   "May be several people: a frequent name, on %s unconnected sets of %s",
                   grouped(analysis->strands.count).text,
                   record_noun(&analysis->snapshot->source->records, 2));
    else
        pen_text(&pen, STYLE_BAD,
                 pen_room(&pen) >= 38 ? "May be several people: a frequent name"
                                      : "May be several people");
    buffer_free(&doubt);
}

static void draw_records(const Analysis *analysis, Pen pen)
{
    if (!analysis->strands.records)
        return;
    const Records *records = &analysis->snapshot->source->records;
    uint32_t singles = analysis->contexts.single_records;
    pen_text(&pen, STYLE_FAINT, records_counted(records, analysis->strands.records).text);
    if (singles)
        pen_printf(&pen, STYLE_FAINT, "; %s one-%s %s", grouped(singles).text,
                   record_noun(records, 1), plural(singles, "group", "groups"));
}

/* While the ranking is stale, only the analysis knows the ego under the new lens. */
static void draw_summary(const Explorer *explorer, Job *job)
{
    const Visit *visit = explorer->trail.visits[explorer->trail.length - 1];
    Ranked row = ranked_vertex(explorer, visit->vertex);
    uint32_t degree = degree_of(&explorer->snapshot.graph.adjacency, visit->vertex);
    uint32_t ties = visit->analysis.ego.network.edge_count;
    draw_trail(explorer, pen_at(explorer->layout.summary, 0));
    if (explorer_is_stale(explorer)) {
        if (!visit->analysis.contexts.ties)
            return;
        row = (Ranked){visit->vertex, visit->analysis.contexts.groups.count, 0};
        degree = visit->analysis.ego.size;
    }
    if (visit->analysis.snapshot && visit->analysis.name.is_shared)
        draw_doubt(&visit->analysis, pen_at(explorer->layout.summary, 2), job);
    else if (visit->analysis.snapshot)
        draw_records(&visit->analysis, pen_at(explorer->layout.summary, 2));
    Pen pen = pen_at(explorer->layout.summary, 1);
    bool is_roomy = pen_room(&pen) >= 56;
    pen_printf(&pen, STYLE_ACCENT | STYLE_BOLD, "score %s", grouped(row.score).text);
    if (row.rank && is_roomy)
        pen_printf(&pen, STYLE_PLAIN, "  rank %s", grouped(row.rank).text);
    pen_printf(&pen, STYLE_FAINT, "  %s", counted(degree, "neighbour", "neighbours").text);
    if (visit->analysis.snapshot && pen_room(&pen) >= draw_width(grouped(ties).text) + 7)
        pen_printf(&pen, STYLE_FAINT, ", %s%s", counted(ties, "tie", "ties").text,
                   is_roomy ? " among them" : "");
}

static void draw_view(const Frame *frame, const View *view, Rect area)
{
    Pane pane;
    if (pane_if_ready(frame->explorer, view, &pane)) {
        pane.job = frame->job;
        if (area.width && area.height)
            view->draw(&pane);
    } else {
        rect_take_top(&area, 1);
        rect_take_left(&area, 1);
        draw_wrapped(area, STYLE_FAINT, frame->obstacle);
    }
}

static void draw_caption(const Explorer *explorer)
{
    Rect area = explorer->layout.caption;
    Pen pen = pen_at(rect_take_top(&area, 1), 0);
    pen_repeat(&pen, STYLE_ACCENT, area.width, "━");
    draw_wrapped(rect_inset(area, 1), STYLE_PLAIN, buffer_string(&explorer->caption));
}

static void draw_panes(const Frame *frame)
{
    const Explorer *explorer = frame->explorer;
    const ScreenLayout *layout = &explorer->layout;
    Rect tab_bar = layout->tab_bar;
    if (layout->main.width) {
        int lent = draw_main_title(frame);
        tab_bar.x -= lent;
        tab_bar.width += lent;
        draw_view(frame, main_view(explorer), layout->main);
    }
    for (int row = 0; row < layout->divider.height; row++)
        draw_cell(layout->divider, 0, row, STYLE_FAINT, row ? L'│' : L'┬');
    if (layout->detail.width)
        draw_tabs(frame, tab_bar);
    if (layout->detail.width && detail_view(explorer)) {
        draw_summary(explorer, frame->job);
        draw_view(frame, explorer->tab, layout->tab);
    }
    draw_caption(explorer);
}

Pen frame_draw(const Frame *frame)
{
    Rect screen = draw_screen();
    frame->buttons->count = 0;
    draw_blank(screen);
    if (frame->explorer->layout.is_too_small) {
        char text[64];
        snprintf(text, sizeof text, "The terminal is too small: %d×%d is the least.", LEAST_WIDTH,
                 LEAST_HEIGHT);
        rect_take_bottom(&screen, 1);
        draw_wrapped(screen, STYLE_PLAIN, text);
    } else {
        draw_header(frame);
        draw_panes(frame);
    }
    return draw_status(frame);
}
