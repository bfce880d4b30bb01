/* Lines on a grid of Braille dots, two by four to a character; outside UTF-8, of ASCII strokes. */
#ifndef EGOSCOPE_TUI_TERMINAL_CANVAS_H
#define EGOSCOPE_TUI_TERMINAL_CANVAS_H

#include "layout/plane.h"
#include "tui/terminal/draw.h"

constexpr int DOTS_ACROSS = 2;
constexpr int DOTS_DOWN = 4;

/* A character has one style, so a later ink in this list wipes an earlier one from its cell. */
typedef enum {
    INK_NONE,
    INK_DOTTED,
    INK_BRIDGE, /* dashed; it passes under the contexts in its way */
    INK_SOLID,
    INK_LIT,
    INK_THICK,
} Ink;

typedef struct {
    Ink ink;
    Style style;
} Brush;

typedef struct {
    Brush brush;
    uint8_t dots;
    char stroke; /* for ASCII */
} CanvasCell;

typedef struct {
    Rect area;
    CanvasCell *cells;
    bool is_unicode;
} Canvas;

/* Release with canvas_free. */
bool canvas_init(Canvas *canvas, Rect area, bool is_unicode, Job *job);
void canvas_free(Canvas *canvas);

/* Points are in dots from the area's corner, and may lie anywhere: lines are clipped. */
void canvas_dot(Canvas *canvas, Point at, Brush brush);
void canvas_line(Canvas *canvas, Point from, Point to, Brush brush);

static inline const CanvasCell *canvas_cell(const Canvas *canvas, int column, int row)
{
    return &canvas->cells[row * canvas->area.width + column];
}

void canvas_show(const Canvas *canvas);

#endif
