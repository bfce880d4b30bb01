#include "page/shapes.h"

#include "base/memory.h"
#include "write/escapes.h"

#include <string.h>
#include <utf8proc.h>

/* Five of Okabe and Ito's colours, then three of Paul Tol's muted ones. */
Colour context_colour(uint32_t position)
{
    static const Colour COLOURS[] = {
        {"#0072b2", PAPER}, {"#e69f00", INK}, {"#009e73", PAPER}, {"#cc79a7", INK},
        {"#56b4e9", INK},   {"#999933", INK}, {"#332288", PAPER}, {"#44aa99", INK},
    };
    return COLOURS[position % COUNT_OF(COLOURS)];
}

Short svg_number(double number)
{
    long long tenths = llround(fabs(number) * 10);
    return short_printf(tenths % 10 ? "%s%lld.%lld" : "%s%lld", number < 0 && tenths ? "-" : "",
                        tenths / 10, tenths % 10);
}

static int percent(double share)
{
    return (int)lround(100 * share);
}

static void write_opacity(FILE *stream, const char *attribute, double opacity)
{
    if (percent(opacity) < 100)
        fprintf(stream, " %s=\"0.%02d\"", attribute, percent(opacity));
}

/* "#rrggbb", mixed with white so that `percentage` of it is left. */
static Short paler(const char *colour, unsigned long percentage)
{
    unsigned long solid = strtoul(colour + 1, nullptr, 16), blend = 0;
    for (int shift = 0; shift <= 16; shift += 8)
        blend |= (255 - (255 - (solid >> shift & 255)) * percentage / 100) << shift;
    return short_printf("#%06lx", blend);
}

/* Replaces each colour that has an opacity after it, in place, and blanks the opacity out. Users'
 * text cannot pass for these attributes, because its quotes are escaped. */
static void make_opaque(char *drawing, const char *paint, const char *opacity)
{
    for (char *at = drawing; (at = strstr(at, opacity));) {
        char *end = nullptr, *tag = at;
        unsigned long share = strtoul(at + strlen(opacity), &end, 10);
        while (*tag != '<')
            tag--;
        char *colour = strstr(tag, paint);
        if (colour && colour < at) {
            colour += strlen(paint) - 1;
            memcpy(colour, paler(colour, share).text, strlen("#rrggbb"));
            memset(at, ' ', (size_t)(end + 1 - at));
        }
        at = end;
    }
}

void svg_make_opaque(char *drawing)
{
    make_opaque(drawing, " fill=\"#", " fill-opacity=\"0.");
    make_opaque(drawing, " stroke=\"#", " stroke-opacity=\"0.");
}

/* A character's width as a share of the font's size, estimated for Helvetica. */
static double advance_of(int32_t code)
{
    static const struct {
        const char *characters;
        double advance;
    } CLASSES[] = {{"ijl'|", 0.23}, {" !,./:;I[\\]ft", 0.28}, {"()-`r{}", 0.34}, {"Jcksvxyz", 0.5},
                   {"&w", 0.73},    {"CDGHNOQRU", 0.78},      {"Mm", 0.84},      {"%@W", 1.02}};
    for (size_t i = 0; code < 0x80 && i < COUNT_OF(CLASSES); i++)
        if (strchr(CLASSES[i].characters, code))
            return CLASSES[i].advance;
    bool is_capital = utf8proc_category(code) == UTF8PROC_CATEGORY_LU;
    if (code < 0x80)
        return is_capital ? 0.68 : 0.57;
    if (utf8proc_charwidth(code) == 0)
        return 0;
    if (code >= 0x900)
        return utf8proc_charwidth(code) == 2 ? 1.1 : 1;
    return is_capital ? 0.85 : 0.65;
}

Phrase svg_phrase(const char *text, Font font, double most_width)
{
    static const char ELLIPSIS[] = "…";
    double em = font.size * (font.is_bold ? 1.1 : 1);
    Phrase phrase = {};
    size_t length = 0;
    size_t cut = 0; /* the longest start that leaves room for the ellipsis */
    double cut_width = 0;
    while (*text) {
        int32_t code = text_next_printable(&text);
        phrase.width += em * advance_of(code);
        if (phrase.width > most_width || length + 4 + sizeof ELLIPSIS > sizeof phrase.text) {
            memcpy(phrase.text + cut, ELLIPSIS, sizeof ELLIPSIS);
            phrase.width = cut_width + em;
            break;
        }
        length += (size_t)utf8proc_encode_char(code, (utf8proc_uint8_t *)phrase.text + length);
        if (phrase.width + em <= most_width) {
            cut = length;
            cut_width = phrase.width;
        }
    }
    return phrase;
}

Phrase svg_roomy_phrase(const char *text, Font font, double most_width)
{
    font.size *= 1.12;
    return svg_phrase(text, font, most_width);
}

static void write_text(FILE *stream, Point at, Font font, const char *more, const char *text)
{
    static const char *const ANCHORS[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    fprintf(stream, "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\"%s%s%s>",
            svg_number(at.x).text, svg_number(at.y + 0.36 * font.size).text,
            svg_number(font.size).text, font.fill, font.is_bold ? " font-weight=\"bold\"" : "",
            ANCHORS[font.anchor], more);
    xml_write_text(stream, text);
    fputs("</text>\n", stream);
}

void svg_text(FILE *stream, Point at, Font font, const char *text)
{
    write_text(stream, at, font, "", text);
}

/* Takes the words that fit. A line that is at least half full would rather end at a dot between the
 * parts of a description. A word that is too long by itself is cut short. */
static Phrase take_fitting_line(const char **text, Font font, double width)
{
    static const char DOT[] = "· ";
    const char *start = *text, *after_parts = nullptr;
    Phrase line = {}, parts = {};
    while (**text) {
        if (strncmp(*text, DOT, strlen(DOT)) == 0 && line.width > width / 2) {
            parts = line;
            after_parts = *text + strlen(DOT);
        }
        const char *end = *text + strcspn(*text, " ");
        char words[sizeof line.text];
        snprintf(words, sizeof words, "%.*s", (int)MIN(end - start, INT16_MAX), start);
        if (line.text[0] && (end - start > (ptrdiff_t)sizeof words - 16 ||
                             svg_roomy_phrase(words, font, INFINITY).width > width)) {
            *text = after_parts ? after_parts : *text;
            return after_parts ? parts : line;
        }
        line = svg_roomy_phrase(words, font, width);
        *text = end + strspn(end, " ");
    }
    return line;
}

double svg_paragraph(FILE *stream, Point at, Font font, const char *text, double width,
                     uint32_t most_lines)
{
    double leading = LEADING * font.size;
    uint32_t count = 0;
    for (; *text && count < most_lines; count++) {
        Phrase line = count + 1 < most_lines ? take_fitting_line(&text, font, width)
                                             : svg_roomy_phrase(text, font, width);
        if (stream)
            svg_text(stream, (Point){at.x, at.y + (count + 0.5) * leading}, font, line.text);
    }
    return count * leading;
}

void svg_halo(FILE *stream, Point at, Font font, const char *text)
{
    font.fill = PAPER;
    write_text(stream, at, font,
               " stroke=\"" PAPER "\" stroke-width=\"3\" stroke-linejoin=\"round\" "
               "stroke-opacity=\"0.85\" aria-hidden=\"true\"",
               text);
}

static void write_circle(FILE *stream, Point at, double radius, const char *fill, double opacity,
                         const char *stroke, const char *title)
{
    fprintf(stream, "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"", svg_number(at.x).text,
            svg_number(at.y).text, svg_number(radius).text, fill);
    write_opacity(stream, "fill-opacity", opacity);
    if (stroke)
        fprintf(stream, " stroke=\"%s\"", stroke);
    if (!title) {
        fputs("/>\n", stream);
        return;
    }
    fputs("><title>", stream);
    xml_write_text(stream, title);
    fputs("</title></circle>\n", stream);
}

void svg_circle(FILE *stream, Point at, double radius, const char *fill, const char *stroke,
                const char *title)
{
    write_circle(stream, at, radius, fill, 1, stroke, title);
}

void svg_veil(FILE *stream, Point at, double radius, const char *colour, double strength,
              const char *stroke, const char *title)
{
    write_circle(stream, at, radius, paler(colour, (unsigned long)percent(strength)).text, 0.85,
                 stroke, title);
}

void svg_line(FILE *stream, Point from, Point to)
{
    fprintf(stream, "<path d=\"M%s %sL%s %s\"/>\n", svg_number(from.x).text,
            svg_number(from.y).text, svg_number(to.x).text, svg_number(to.y).text);
}

void svg_curve(FILE *stream, Point from, Point through, Point to)
{
    Point control = point_between(point_between(from, to, 0.5), through, 2);
    fprintf(stream, "<path d=\"M%s %sQ%s %s %s %s\"/>\n", svg_number(from.x).text,
            svg_number(from.y).text, svg_number(control.x).text, svg_number(control.y).text,
            svg_number(to.x).text, svg_number(to.y).text);
}

/* In two halves, since one arc cannot close a circle. */
void svg_arc(FILE *stream, Point middle, double radius, double from, double to)
{
    fputs("<path d=\"M", stream);
    for (int half = 0; half <= 2; half++) {
        double share = from + (to - from) * half / 2;
        Point at = point_plus(middle, point_at_angle(2 * M_PI * (share - 0.25), radius));
        if (half)
            fprintf(stream, "A%s %s 0 0 1 ", svg_number(radius).text, svg_number(radius).text);
        fprintf(stream, "%s %s", svg_number(at.x).text, svg_number(at.y).text);
    }
    fputs("\"/>\n", stream);
}

void svg_rectangle(FILE *stream, Box box, double rounding, const char *fill, double opacity)
{
    fprintf(stream, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"",
            svg_number(box.low.x).text, svg_number(box.low.y).text,
            svg_number(box_size(box).x).text, svg_number(box_size(box).y).text, fill);
    if (rounding > 0)
        fprintf(stream, " rx=\"%s\"", svg_number(rounding).text);
    write_opacity(stream, "fill-opacity", opacity);
    fputs("/>\n", stream);
}

/* The way out of the polygon across the side that begins at corner i. */
static Point outwards(const Point *corners, uint32_t count, uint32_t i, double length)
{
    Point from = corners[i % count];
    Point to = corners[(i + 1) % count];
    return point_times((Point){to.y - from.y, from.x - to.x}, length / point_distance(from, to));
}

void svg_blob(FILE *stream, const Point *corners, uint32_t count, double padding, const char *fill,
              double opacity)
{
    if (count < 2) {
        svg_rectangle(stream, box_grown((Box){corners[0], corners[0]}, padding), padding, fill,
                      opacity);
        return;
    }
    fputs("<path d=\"", stream);
    Short radius = svg_number(padding);
    for (uint32_t i = 0; i < count; i++) {
        Point arrival = point_plus(corners[i], outwards(corners, count, i + count - 1, padding));
        Point departure = point_plus(corners[i], outwards(corners, count, i, padding));
        fprintf(stream, "%c%s %sA%s %s 0 0 1 %s %s", i ? 'L' : 'M', svg_number(arrival.x).text,
                svg_number(arrival.y).text, radius.text, radius.text, svg_number(departure.x).text,
                svg_number(departure.y).text);
    }
    fprintf(stream, "Z\" fill=\"%s\"", fill);
    write_opacity(stream, "fill-opacity", opacity);
    fputs("/>\n", stream);
}

void svg_begin_lines(FILE *stream, const char *class_name, Stroke stroke)
{
    fprintf(stream, "<g class=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"", class_name,
            stroke.colour, svg_number(stroke.width).text);
    write_opacity(stream, "stroke-opacity", stroke.opacity);
    fputs(stroke.is_dashed ? " stroke-dasharray=\"6 3\">\n" : ">\n", stream);
}

void svg_lone_line(FILE *stream, const char *class_name, Stroke stroke, Point from, Point to)
{
    svg_begin_lines(stream, class_name, stroke);
    svg_line(stream, from, to);
    svg_end_group(stream);
}

void svg_begin_group(FILE *stream, const char *class_name)
{
    fprintf(stream, "<g class=\"%s\">\n", class_name);
}

void svg_end_group(FILE *stream)
{
    fputs("</g>\n", stream);
}
