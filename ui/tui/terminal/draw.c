#include "tui/terminal/draw.h"

#include "base/memory.h"
#include "base/text.h"

#include <curses.h>
#include <wchar.h>

enum { MAX_RUN = 1024 };

typedef struct {
    wchar_t code; /* 0 for a character that is left out */
    int width;
} Glyph;

Rect rect_take_top(Rect *area, int rows)
{
    Rect strip = *area;
    strip.height = MAX(MIN(rows, area->height), 0);
    area->y += strip.height;
    area->height -= strip.height;
    return strip;
}

Rect rect_take_bottom(Rect *area, int rows)
{
    Rect strip = *area;
    *area = rect_take_top(&strip, strip.height - rows);
    return strip;
}

Rect rect_take_left(Rect *area, int columns)
{
    Rect strip = *area;
    strip.width = MAX(MIN(columns, area->width), 0);
    area->x += strip.width;
    area->width -= strip.width;
    return strip;
}

Rect rect_take_right(Rect *area, int columns)
{
    Rect strip = *area;
    *area = rect_take_left(&strip, strip.width - columns);
    return strip;
}

Rect rect_inset(Rect area, int columns)
{
    rect_take_left(&area, columns);
    rect_take_right(&area, columns);
    return area;
}

/* Terminals disagree on how joiners and variation selectors change a width. */
static bool is_invisible(int32_t code)
{
    return (code >= 0x200b && code <= 0x200f) || (code >= 0xfe00 && code <= 0xfe0f) ||
           code == 0x2060 || code == 0xfeff || code == 0xad;
}

static Glyph glyph_of(int32_t code)
{
    if (code < 0x7f)
        return (Glyph){(wchar_t)code, 1};
    if (is_invisible(code))
        return (Glyph){};
    if (!theme_is_unicode())
        return code >= 0x300 && code < 0x370 ? (Glyph){} : (Glyph){(wchar_t)theme_ascii(code), 1};
    int width = wcwidth((wchar_t)code);
    return width < 0 ? (Glyph){REPLACEMENT_CHARACTER, 1} : (Glyph){(wchar_t)code, width};
}

static Glyph next_glyph(const char **cursor)
{
    if (**cursor >= ' ' && **cursor <= '~')
        return (Glyph){(wchar_t) * (*cursor)++, 1};
    return glyph_of(text_next_printable(cursor));
}

Short in_few_digits(uint64_t number)
{
    static const char *const UNITS[] = {"", "k", "M", "G"};
    size_t unit = 0;
    for (; number > 999 && unit + 1 < COUNT_OF(UNITS); unit++)
        number /= 1000;
    return short_printf("%u%s", (unsigned)number, UNITS[unit]);
}

int draw_width(const char *text)
{
    int width = 0;
    while (*text)
        width += next_glyph(&text).width;
    return width;
}

static void put(Pen *pen, Style style, const wchar_t *codes, int count, int width)
{
    if (count) {
        attrset((int)theme_attributes(style));
        mvaddnwstr(pen->y, pen->x, codes, count);
    }
    pen->x += width;
}

Pen pen_at(Rect area, int row)
{
    bool inside = row >= 0 && row < area.height;
    return (Pen){area.x, area.y + row, area.x + (inside ? MAX(area.width, 0) : 0)};
}

/* Writes the text up to `end`, which null puts at its NUL. */
static void write_span(Pen *pen, Style style, const char *text, const char *end)
{
    int room = pen_room(pen);
    if (room <= 0)
        return;
    wchar_t codes[MAX_RUN];
    int count = 0;
    int width = 0;
    while (*text && text != end) {
        Glyph glyph = next_glyph(&text);
        if (width + glyph.width > room || count == MAX_RUN - 1) {
            while (count && width >= room)
                width -= glyph_of((int32_t)codes[--count]).width;
            codes[count++] = glyph_of(L'…').code;
            width++;
            break;
        }
        if (glyph.code && width + glyph.width > 0) /* a leading accent has nothing to sit on */
            codes[count++] = glyph.code;
        width += glyph.width;
    }
    put(pen, style, codes, count, width);
}

void pen_text(Pen *pen, Style style, const char *text)
{
    write_span(pen, style, text, nullptr);
}

PRINTF_LIKE(3, 0) static void pen_vprintf(Pen *pen, Style style, const char *format, va_list values)
{
    char text[4 * MAX_RUN];
    if (pen_room(pen) > 0 && vsnprintf(text, sizeof text, format, values) > 0)
        pen_text(pen, style, text);
}

void pen_printf(Pen *pen, Style style, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    pen_vprintf(pen, style, format, values);
    va_end(values);
}

Pen row_text(Rect area, int row, Style style, const char *text)
{
    Pen pen = pen_at(area, row);
    pen_text(&pen, style, text);
    return pen;
}

Pen row_printf(Rect area, int row, Style style, const char *format, ...)
{
    Pen pen = pen_at(area, row);
    va_list values;
    va_start(values, format);
    pen_vprintf(&pen, style, format, values);
    va_end(values);
    return pen;
}

static Pen take_field(Pen *pen, int width)
{
    Pen field = *pen;
    pen_skip(pen, width);
    field.end = pen->x;
    return field;
}

void pen_left(Pen *pen, Style style, int width, const char *text)
{
    Pen field = take_field(pen, width);
    pen_text(&field, style, text);
    pen_repeat(&field, style, pen_room(&field), " ");
}

void pen_right(Pen *pen, Style style, int width, const char *text)
{
    Pen field = take_field(pen, width);
    pen_repeat(&field, style, pen_room(&field) - draw_width(text), " ");
    pen_text(&field, style, text);
}

void pen_repeat(Pen *pen, Style style, int width, const char *character)
{
    wchar_t codes[MAX_RUN];
    int count = MAX(MIN(MIN(width, pen_room(pen)), MAX_RUN), 0);
    wmemset(codes, next_glyph(&character).code, (size_t)count);
    put(pen, style, codes, count, count);
}

void pen_skip(Pen *pen, int width)
{
    pen->x += MAX(MIN(width, pen_room(pen)), 0);
}

/* The tallest bar is not the full block, or bars in neighbouring rows would run together. */
void pen_spark(Pen *pen, Style style, uint32_t value, uint32_t most)
{
    static const char *const LEVELS[] = {" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇"};
    uint64_t level = value ? MAX((7ULL * value + most / 2) / MAX(most, value), 1) : 0;
    pen_text(pen, style, LEVELS[level]);
}

void draw_cell(Rect area, int column, int row, Style style, int32_t code)
{
    Pen pen = {.x = area.x + column, .y = area.y + row};
    Glyph glyph = glyph_of(code);
    if (rect_contains(area, pen.x, pen.y) && code >= ' ' && glyph.width == 1)
        put(&pen, style, &glyph.code, 1, 1);
}

/* Where the first line of the text ends: at a blank if one is in reach. */
static const char *line_end(const char *text, int room)
{
    const char *blank = nullptr;
    const char *cursor = text;
    for (int width = 0; *cursor && *cursor != '\n';) {
        const char *before = cursor;
        if (*before == ' ')
            blank = before;
        width += next_glyph(&cursor).width;
        if (width > room && before != text)
            return blank ? blank : before;
    }
    return cursor;
}

void pen_words(Pen *pen, Style style, const char *text)
{
    bool fits = draw_width(text) <= pen_room(pen);
    write_span(pen, style, text, fits ? nullptr : line_end(text, pen_room(pen) - 1));
    pen_text(pen, style, fits ? "" : "…");
}

int draw_wrapped_from(Rect area, int row, Style style, const char *text)
{
    int rows = 0;
    for (; *text; rows++) {
        const char *end = line_end(text, area.width);
        Pen pen = pen_at(area, row + rows);
        write_span(&pen, style, text, end);
        text = end + (*end == ' ' || *end == '\n');
    }
    return rows;
}

int draw_wrapped(Rect area, Style style, const char *text)
{
    return draw_wrapped_from(area, 0, style, text);
}

int wrapped_rows(int width, const char *text)
{
    return draw_wrapped((Rect){.width = width}, STYLE_PLAIN, text);
}

void draw_restyle(Rect area, Style style)
{
    attr_t attributes = (attr_t)theme_attributes(style);
    for (int row = 0; row < area.height && area.width > 0; row++)
        mvchgat(area.y + row, area.x, area.width, attributes & ~A_COLOR,
                (short)PAIR_NUMBER((int)attributes), nullptr);
}

void draw_blank(Rect area)
{
    attrset(A_NORMAL);
    if (area.width == COLS && area.height == LINES) {
        erase();
        return;
    }
    for (int row = 0; row < area.height; row++) {
        Pen pen = pen_at(area, row);
        pen_repeat(&pen, STYLE_PLAIN, area.width, " ");
    }
}

Rect draw_screen(void)
{
    return (Rect){0, 0, COLS, LINES};
}

void draw_finish(const Pen *cursor)
{
    leaveok(stdscr, !cursor);
    if (cursor)
        move(cursor->y, cursor->x);
    else
        curs_set(0);
    refresh();
    if (cursor)
        curs_set(1);
}
