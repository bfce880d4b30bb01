#include "tui/shell/frame.h"

#include "base/memory.h"
#include "tui/state/panes.h"
#include "tui/state/registry.h"
#include "tui/widgets/vertex_table.h"

enum { TAB_KEY_WIDTH = 3 }; /* a digit between blanks */

void add_button(Buttons *buttons, int start, const Pen *pen, const char *key)
{
    if (buttons->count == MAX_BUTTONS)
        return;
    buttons->items[buttons->count].area = (Rect){start, pen->y, pen->x - start, 1};
    snprintf(buttons->items[buttons->count++].key.text, sizeof(Short), "%s", key);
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

static void draw_listing_notes(const Explorer *explorer, Pen *pen)
{
    const Filter *filter = &explorer->filter;
    if (explorer->sort != BY_SCORE)
        pen_printf(pen, STYLE_PLAIN, " by %s ", MEASURE_NAMES[explorer->sort]);
    if (filter->least_score)
        pen_printf(pen, STYLE_PLAIN, " score %s+ ", grouped(filter->least_score).text);
    if (filter->least_degree)
        pen_printf(pen, STYLE_PLAIN, " degree %s+ ", grouped(filter->least_degree).text);
    if (filter->name[0])
        pen_printf(pen, STYLE_PLAIN, " name “%s” ", filter->name);
}

/* The columns that the tabs need for their titles, and `extra` more for each. */
static int tabs_width(int extra)
{
    int width = 1;
    for (const View *const *tab = TABS; *tab; tab++)
        width += draw_width((*tab)->title) + extra;
    return width;
}

/* Returns the columns at its end that it lends to the tabs: all that they lack, or none. */
static int draw_main_title(const Explorer *explorer, int lacking)
{
    const View *view = main_view(explorer);
    const Search *search = &explorer->search;
    Pen pen = ruled(explorer->layout.main_title);
    pen_printf(&pen, view == focused_view(explorer) ? title_style(explorer, view) : STYLE_PLAIN,
               " %s ", view->title);
    if (view == &RANKING_VIEW)
        draw_listing_notes(explorer, &pen);
    if (view == &MATCHES_VIEW && search->text.length && !search->is_stale)
        pen_printf(&pen, STYLE_PLAIN, " %s %s ", grouped(search->matches.count).text,
                   plural(search->matches.count, "match", "matches"));
    char selected[48];
    int width = snprintf(selected, sizeof selected, " %s selected ",
                         grouped(explorer->selection.count).text);
    int lent = pen_room(&pen) >= lacking + (explorer->selection.count ? width : 0) ? lacking : 0;
    if (explorer->selection.count && pen_room(&pen) > width) {
        pen.x = pen.end - width - MAX(lent, 1);
        pen_text(&pen, STYLE_GOOD | STYLE_BOLD, selected);
    }
    return lent;
}

/* Short of room, the tabs lose the rules between them, then their padding, then their keys. */
static void draw_tabs(const Frame *frame, Rect area)
{
    const Explorer *explorer = frame->explorer;
    Pen pen = ruled(area);
    bool has_keys = area.width >= tabs_width(TAB_KEY_WIDTH);
    const char *padding = area.width >= tabs_width(TAB_KEY_WIDTH + 1) ? " " : "";
    for (int i = 0; TABS[i]; i++) {
        const View *tab = TABS[i];
        Style style = tab == explorer->tab ? title_style(explorer, tab) : STYLE_PLAIN;
        if (tab == explorer->tab && tab != focused_view(explorer))
            style |= STYLE_UNDERLINE;
        int start = pen.x;
        pen_text(&pen, *padding ? style : STYLE_PLAIN, " ");
        if (has_keys)
            pen_printf(&pen, style ? style : STYLE_FAINT, "%c ", tab->key);
        pen_printf(&pen, style, "%s%s", tab->title, padding);
        add_button(frame->buttons, start, &pen, (char[]){tab->key, '\0'});
        pen_skip(&pen, area.width >= tabs_width(TAB_KEY_WIDTH + 2));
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
    if (graph_label(graph, v) != graph_id(graph, v) && pen_room(&pen) > 8)
        pen_printf(&pen, STYLE_FAINT, "  id %s", graph_id(graph, v));
}

static void draw_summary(const Explorer *explorer)
{
    const Visit *visit = explorer->trail.visits[explorer->trail.length - 1];
    Ranked row = ranked_vertex(explorer, visit->vertex);
    uint32_t degree = degree_of(&explorer->snapshot.graph.adjacency, visit->vertex);
    uint32_t ties = visit->analysis.ego.network.edge_count;
    draw_trail(explorer, pen_at(explorer->layout.summary, 0));
    Pen pen = pen_at(explorer->layout.summary, 1);
    bool is_roomy = pen_room(&pen) >= 56;
    pen_printf(&pen, STYLE_ACCENT | STYLE_BOLD, "score %s", grouped(row.score).text);
    if (row.rank && is_roomy)
        pen_printf(&pen, STYLE_PLAIN, "  rank %s", grouped(row.rank).text);
    pen_printf(&pen, STYLE_FAINT, "  %s %s", grouped(degree).text,
               plural(degree, "neighbour", "neighbours"));
    if (visit->analysis.snapshot && pen_room(&pen) >= draw_width(grouped(ties).text) + 7)
        pen_printf(&pen, STYLE_FAINT, ", %s %s%s", grouped(ties).text, plural(ties, "tie", "ties"),
                   is_roomy ? " among them" : "");
}

static void draw_view(const Frame *frame, const View *view, Rect area)
{
    Pane pane;
    if (pane_if_ready(frame->explorer, view, &pane)) {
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
    rect_take_left(&area, 1);
    rect_take_right(&area, 1);
    draw_wrapped(area, STYLE_PLAIN, buffer_string(&explorer->caption));
}

static void draw_panes(const Frame *frame)
{
    const Explorer *explorer = frame->explorer;
    const Layout *layout = &explorer->layout;
    Rect tab_bar = layout->tab_bar;
    if (layout->main.width) {
        int lacking = tab_bar.width ? MAX(tabs_width(TAB_KEY_WIDTH) + 1 - tab_bar.width, 0) : 0;
        int lent = draw_main_title(explorer, lacking);
        tab_bar.x -= lent;
        tab_bar.width += lent;
        draw_view(frame, main_view(explorer), layout->main);
    }
    for (int row = 0; row < layout->divider.height; row++)
        draw_cell(layout->divider, 0, row, STYLE_FAINT, row ? L'│' : L'┬');
    if (layout->detail.width)
        draw_tabs(frame, tab_bar);
    if (layout->detail.width && detail_view(explorer)) {
        draw_summary(explorer);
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
        snprintf(text, sizeof text, "The window is too small: %d×%d is the least.", LEAST_WIDTH,
                 LEAST_HEIGHT);
        rect_take_bottom(&screen, 1);
        draw_wrapped(screen, STYLE_PLAIN, text);
    } else {
        draw_header(frame);
        draw_panes(frame);
    }
    return draw_status(frame);
}
