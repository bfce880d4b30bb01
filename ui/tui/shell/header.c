/* The top line: the graph on the left, the query on the right. */
#include "base/memory.h"
#include "tui/shell/frame.h"

#include <string.h>

static void draw_button(const Frame *frame, Pen *pen, Style style, const char *text,
                        const char *key)
{
    int start = pen->x;
    pen_text(pen, style, text);
    add_button(frame->buttons, start, pen, key);
}

/* Returns the columns that it leaves on the left. */
static int draw_query(const Frame *frame, Pen pen)
{
    const Explorer *explorer = frame->explorer;
    Query query = explorer->query;
    uint32_t more_tied = explorer->ranking.top.more_tied;
    char r[48];
    char tied[48] = "";
    snprintf(r, sizeof r, "r %s", grouped(query.r).text);
    if (more_tied)
        snprintf(tied, sizeof tied, pen_room(&pen) >= 100 ? " (%s more tied)" : " +%s tied",
                 grouped(more_tied).text);
    Short k = grouped(query.k);
    int width =
        (int)(strlen(MODEL_NAMES[query.model]) + strlen(k.text) + strlen(r) + strlen(tied)) + 11;
    pen_skip(&pen, pen_room(&pen) - width);
    int start = pen.x;
    draw_button(frame, &pen, STYLE_BOLD, MODEL_NAMES[query.model], "m");
    draw_button(frame, &pen, STYLE_PLAIN, "  k", "K");
    draw_button(frame, &pen, STYLE_FAINT, " ◂ ", "-");
    draw_button(frame, &pen, STYLE_ACCENT | STYLE_BOLD, k.text, "K");
    draw_button(frame, &pen, STYLE_FAINT, " ▸ ", "+");
    pen_skip(&pen, 1);
    draw_button(frame, &pen, STYLE_PLAIN, r, "r");
    pen_text(&pen, STYLE_FAINT, tied);
    return start - 2;
}

void draw_header(const Frame *frame)
{
    const Explorer *explorer = frame->explorer;
    Pen pen = pen_at(explorer->layout.header, 0);
    if (explorer->source)
        pen.end = draw_query(frame, pen);
    if (pen_room(&pen) >= 24 || !explorer->source)
        pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, " egoscope ");
    if (!explorer->source)
        return;
    pen_skip(&pen, 1);
    draw_button(frame, &pen, STYLE_BOLD, buffer_string(&explorer->source->name), "o");
    const Adjacency *graph = &explorer->snapshot.graph.adjacency;
    char size[96];
    int width = snprintf(
        size, sizeof size, "  %s %s  %s %s", grouped(graph_size(&explorer->snapshot.graph)).text,
        plural(graph_size(&explorer->snapshot.graph), "vertex", "vertices"),
        grouped(graph->edge_count).text, plural(graph->edge_count, "edge", "edges"));
    if (width > pen_room(&pen))
        *strstr(size + 2, "  ") = '\0';
    if (draw_width(size) <= pen_room(&pen))
        draw_button(frame, &pen, STYLE_FAINT, size, "o");
}
