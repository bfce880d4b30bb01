#include "tui/terminal/canvas.h"

#include "base/memory.h"

enum { BLANK_BRAILLE = 0x2800 };

bool canvas_init(Canvas *canvas, Rect area, bool is_unicode, Job *job)
{
    size_t count = (size_t)area.width * (size_t)area.height;
    *canvas = (Canvas){area, allocate_zeroed(job, count, sizeof *canvas->cells), is_unicode};
    return canvas->cells != nullptr;
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){};
}

static void put_dot(Canvas *canvas, Point at, Brush brush, char stroke)
{
    static const uint8_t BITS[DOTS_DOWN][DOTS_ACROSS] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    if (at.x < 0 || at.y < 0 || at.x >= canvas->area.width * DOTS_ACROSS ||
        at.y >= canvas->area.height * DOTS_DOWN)
        return;
    int x = (int)at.x;
    int y = (int)at.y;
    CanvasCell *cell = &canvas->cells[y / DOTS_DOWN * canvas->area.width + x / DOTS_ACROSS];
    if (brush.ink > cell->brush.ink)
        *cell = (CanvasCell){brush, 0, stroke};
    if (brush.ink == cell->brush.ink)
        cell->dots |= BITS[y % DOTS_DOWN][x % DOTS_ACROSS];
}

void canvas_dot(Canvas *canvas, Point at, Brush brush)
{
    put_dot(canvas, at, brush, '.');
}

/* Narrows the shares of the way at which start + share * change lies between 0 and limit. */
static void clip(double start, double change, double limit, double *first, double *last)
{
    if (fabs(change) < 1e-9) {
        if (start < 0 || start > limit)
            *last = -1;
        return;
    }
    double a = -start / change;
    double b = (limit - start) / change;
    *first = MAX(*first, MIN(a, b));
    *last = MIN(*last, MAX(a, b));
}

static char stroke_of(Point along, Ink ink)
{
    if (ink != INK_SOLID)
        return " .x *#"[ink];
    if (fabs(along.y) < 0.8 * fabs(along.x))
        return '-';
    if (fabs(along.x) < 0.25 * fabs(along.y))
        return '|';
    return along.x * along.y > 0 ? '\\' : '/';
}

static bool leaves_a_mark(Ink ink, long step)
{
    if (ink == INK_DOTTED)
        return step % 3 == 0;
    return ink != INK_BRIDGE || step % 6 < 4;
}

void canvas_line(Canvas *canvas, Point from, Point to, Brush brush)
{
    Point along = point_minus(to, from);
    double first = 0;
    double last = 1;
    clip(from.x, along.x, canvas->area.width * DOTS_ACROSS, &first, &last);
    clip(from.y, along.y, canvas->area.height * DOTS_DOWN, &first, &last);
    if (brush.ink == INK_NONE || first > last)
        return;
    Point step = canvas->is_unicode ? (Point){1, 1} : (Point){DOTS_ACROSS, DOTS_DOWN};
    double steps = MAX(1, round(MAX(fabs(along.x) / step.x, fabs(along.y) / step.y)));
    Point beside = fabs(along.x) > fabs(along.y) ? (Point){0, 1} : (Point){1, 0};
    char stroke = stroke_of(along, brush.ink);
    for (long i = lround(first * steps); i <= lround(last * steps); i++) {
        Point at = point_between(from, to, (double)i / steps);
        if (leaves_a_mark(brush.ink, i))
            put_dot(canvas, at, brush, stroke);
        if (brush.ink == INK_THICK && canvas->is_unicode)
            put_dot(canvas, point_plus(at, beside), brush, stroke);
    }
}

void canvas_show(const Canvas *canvas)
{
    for (int row = 0; row < canvas->area.height; row++)
        for (int column = 0; column < canvas->area.width; column++) {
            const CanvasCell *cell = canvas_cell(canvas, column, row);
            if (cell->dots)
                draw_cell(canvas->area, column, row, cell->brush.style,
                          canvas->is_unicode ? BLANK_BRAILLE + cell->dots : cell->stroke);
        }
}
