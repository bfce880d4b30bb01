/* Every character reaches the screen through here. Text is UTF-8, and may be anyone's: it is made
 * printable, measured in columns, clipped, and turned into ASCII where the locale needs that. */
#ifndef EGOSCOPE_TUI_TERMINAL_DRAW_H
#define EGOSCOPE_TUI_TERMINAL_DRAW_H

#include "base/job.h"
#include "base/text.h"
#include "tui/terminal/theme.h"

typedef struct {
    int x, y;
    int width, height;
} Rect;

static inline bool rect_contains(Rect area, int x, int y)
{
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

/* These cut a strip off *area and return it. Neither part gets a negative size. */
Rect rect_take_top(Rect *area, int rows);
Rect rect_take_bottom(Rect *area, int rows);
Rect rect_take_left(Rect *area, int columns);
Rect rect_take_right(Rect *area, int columns);

/* Without so many columns on each side. */
Rect rect_inset(Rect area, int columns);

/* Writes along one row, from x up to but not including `end`. */
typedef struct {
    int x, y;
    int end;
} Pen;

/* `row` counts from the top of the area. Outside it, the pen has no room and draws nothing. */
Pen pen_at(Rect area, int row);

static inline int pen_room(const Pen *pen)
{
    return pen->end - pen->x;
}

/* Text that does not fit ends in an ellipsis. */
void pen_text(Pen *pen, Style style, const char *text);
void pen_printf(Pen *pen, Style style, const char *format, ...) PRINTF_LIKE(3, 4);

/* The same, but the ellipsis follows a whole word. */
void pen_words(Pen *pen, Style style, const char *text);

/* These fill exactly `width` columns, room permitting. */
void pen_left(Pen *pen, Style style, int width, const char *text);
void pen_right(Pen *pen, Style style, int width, const char *text);
void pen_repeat(Pen *pen, Style style, int width, const char *character);
void pen_skip(Pen *pen, int width);

/* One column of a sparkline: blank for 0, full for `most`. */
void pen_spark(Pen *pen, Style style, uint32_t value, uint32_t most);

/* These write from the start of a row of the area, and return the pen to go on with. */
Pen row_text(Rect area, int row, Style style, const char *text);
Pen row_printf(Rect area, int row, Style style, const char *format, ...) PRINTF_LIKE(4, 5);

/* One character of one column, at a position within the area; nothing outside it. */
void draw_cell(Rect area, int column, int row, Style style, int32_t code);

/* Breaks text at blanks and line feeds, and returns the rows that all of it needs. */
int draw_wrapped(Rect area, Style style, const char *text);

/* The same, starting at a row that may lie outside the area. */
int draw_wrapped_from(Rect area, int row, Style style, const char *text);

/* The rows that draw_wrapped needs. */
int wrapped_rows(int width, const char *text);

/* Gives the style to what has been drawn in the area. */
void draw_restyle(Rect area, Style style);

/* For a narrow column: 999, 1k, 25M. */
Short in_few_digits(uint64_t number);

/* The columns that pen_text fills. */
int draw_width(const char *text);

void draw_blank(Rect area);

/* The whole terminal. */
Rect draw_screen(void);

/* Sends what has changed to the terminal, with its cursor at the pen, or hidden for null. */
void draw_finish(const Pen *cursor);

#endif
