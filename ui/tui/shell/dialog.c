/* Boxes that stand over the panes. */
#include "base/memory.h"
#include "tui/shell/frame.h"

#include <math.h>

enum { PADDING = 3, PROGRESS_WIDTH = 48 };

static void draw_edge(Rect box, int row, const char *left, const char *right)
{
    Pen pen = row_text(box, row, STYLE_ACCENT, left);
    pen_repeat(&pen, STYLE_ACCENT, box.width - 2, "─");
    pen_text(&pen, STYLE_ACCENT, right);
}

Rect draw_box(Rect area, int width, int height)
{
    rect_take_left(&area, (area.width - width) / 2 - PADDING);
    rect_take_top(&area, (area.height - height) / 2 - 1);
    Rect box = {area.x, area.y, MIN(width + 2 * PADDING, area.width), MIN(height + 2, area.height)};
    draw_blank(box);
    if (box.height <= 2)
        return box;
    for (int row = 0; row < box.height; row++) {
        draw_cell(box, 0, row, STYLE_ACCENT, L'│');
        draw_cell(box, box.width - 1, row, STYLE_ACCENT, L'│');
    }
    draw_edge(box, 0, "╭", "╮");
    draw_edge(box, box.height - 1, "╰", "╯");
    rect_take_top(&box, 1);
    rect_take_bottom(&box, 1);
    return rect_inset(box, PADDING);
}

/* Work of unknown length gets a block that travels to and fro. */
static void draw_bar(Pen pen, const Progress *progress, double share)
{
    constexpr int BLOCK = 6;
    constexpr int COLUMNS_A_SECOND = 24;
    Pen track = pen;
    pen_repeat(&track, STYLE_FAINT, pen_room(&pen), "░");
    if (progress->total) {
        pen_repeat(&pen, STYLE_ACCENT, (int)lround(share * pen_room(&pen)), "█");
        return;
    }
    int span = MAX(pen_room(&pen) - BLOCK, 1);
    pen_skip(&pen, span - abs((int)fmod(progress->seconds * COLUMNS_A_SECOND, 2 * span) - span));
    pen_repeat(&pen, STYLE_ACCENT, BLOCK, "█");
}

static Short whole_seconds(double seconds)
{
    return seconds < 100 ? short_printf("%.0f s", ceil(seconds)) : in_seconds(seconds);
}

void draw_progress(Rect area, const char *title, const Progress *progress)
{
    double share = MIN((double)progress->done / (double)MAX(progress->total, 1), 1);
    Rect box = draw_box(area, PROGRESS_WIDTH, *title ? 4 : 3);
    row_text(rect_take_top(&box, *title != '\0'), 0, STYLE_BOLD, title);
    row_text(box, 0, STYLE_PLAIN, *progress->phase ? progress->phase : "Working");
    draw_bar(pen_at(box, 1), progress, share);
    Pen pen = pen_at(box, 2);
    if (progress->total)
        pen_printf(&pen, STYLE_BOLD, "%.0f%%", floor(100 * share));
    if (progress->total && share > 0.01 && progress->seconds > 0.2)
        pen_printf(&pen, STYLE_PLAIN, "  %s left",
                   whole_seconds(progress->seconds * (1 - share) / share).text);
    pen_right(&pen, STYLE_FAINT, pen_room(&pen), pen_room(&pen) > 14 ? "Ctrl-C cancels" : "");
}
