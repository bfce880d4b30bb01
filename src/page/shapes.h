/* The elements of an SVG page. They use only plain attributes, which every converter keeps. */
#ifndef EGOSCOPE_PAGE_SHAPES_H
#define EGOSCOPE_PAGE_SHAPES_H

#include "base/text.h"
#include "layout/plane.h"

#define INK "#1a1a1a"
#define GREY_INK "#666666"
#define PALE_INK "#b4b4b4"
#define PAPER "#ffffff"

typedef struct {
    const char *fill;
    const char *lettering; /* reads on `fill` */
} Colour;

/* Safe for colour-blind readers, and in the order that the explorer uses. */
Colour context_colour(uint32_t position);

/* To one decimal, with a point whatever the locale. */
Short svg_number(double number);

constexpr double LEADING = 1.3; /* from one line of a paragraph to the next, in sizes of its font */

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    double size;
    const char *fill;
    bool is_bold;
    Anchor anchor;
} Font;

/* Text cut to a width, ending in an ellipsis if it had to be. */
typedef struct {
    char text[256];
    double width; /* a generous estimate, for Helvetica and its twins */
} Phrase;

Phrase svg_phrase(const char *text, Font font, double most_width);

/* The same, with room for DejaVu Sans, which is wider and stands in where those fonts are missing.
 * Use it where an overlap would garble a line or cross a border. */
Phrase svg_roomy_phrase(const char *text, Font font, double most_width);

/* `at` is level with the middle of a capital. */
void svg_text(FILE *stream, Point at, Font font, const char *text);

/* Sets text in lines of at most `width`, broken at blanks, from the top left corner `at`. The last
 * of `most_lines` is cut short. Returns the height; without a stream it only measures. */
double svg_paragraph(FILE *stream, Point at, Font font, const char *text, double width,
                     uint32_t most_lines);

/* Clears the lines behind the same text, drawn next. */
void svg_halo(FILE *stream, Point at, Font font, const char *text);

/* `title` is a tooltip, or null. */
void svg_circle(FILE *stream, Point at, double radius, const char *fill, const char *stroke,
                const char *title);

/* A circle in a pale shade of `colour`, through which what lies under it shows faintly. */
void svg_veil(FILE *stream, Point at, double radius, const char *colour, double strength,
              const char *stroke, const char *title);

void svg_line(FILE *stream, Point from, Point to);
void svg_curve(FILE *stream, Point from, Point through, Point to);

/* Part of a circle, between two shares of the way around it, clockwise from the top. */
void svg_arc(FILE *stream, Point middle, double radius, double from, double to);

void svg_rectangle(FILE *stream, Box box, double rounding, const char *fill, double opacity);

/* A convex polygon, grown by `padding` with round corners. */
void svg_blob(FILE *stream, const Point *corners, uint32_t count, double padding, const char *fill,
              double opacity);

/* Changes what these functions drew, so that each translucent colour becomes the solid one that it
 * makes on white paper. */
void svg_make_opaque(char *drawing);

typedef struct {
    const char *colour;
    double width;
    double opacity;
    bool is_dashed;
} Stroke;

/* Opens a group whose lines have this stroke. */
void svg_begin_lines(FILE *stream, const char *class_name, Stroke stroke);
void svg_begin_group(FILE *stream, const char *class_name);
void svg_end_group(FILE *stream);

/* One line, in a group of its own. */
void svg_lone_line(FILE *stream, const char *class_name, Stroke stroke, Point from, Point to);

#endif
