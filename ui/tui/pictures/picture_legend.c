/* What stands beside and under the picture: the key to its contexts, the values that its colours
 * stand for, and a line of signs. Signs that do not fit are left out whole. */
#include "base/memory.h"
#include "tui/pictures/picture.h"
#include "tui/widgets/members.h"

enum { KEPT_FOR_OTHER_SIGNS = 20, WIDEST_VALUE = 20, TITLE_WIDTH = 7 /* a letter and a size */ };

static void add_sign(Pen *pen, Style style, const char *sign, const char *meaning)
{
    if (draw_width(sign) + 1 + draw_width(meaning) > pen_room(pen))
        return;
    pen_text(pen, style, sign);
    pen_printf(pen, STYLE_FAINT, " %s", meaning);
    pen_skip(pen, 2);
}

static void add_count(Pen *pen, Style style, const char *sign, uint32_t count, const char *what)
{
    if (count)
        add_sign(pen, style, sign, short_printf("%s %s", grouped(count).text, what).text);
}

static void add_context(Pen *pen, const Pane *pane, uint32_t context)
{
    add_sign(pen, picture_context_style(pane, context) | STYLE_BOLD, in_letters(context).text,
             grouped(group_size(pane->contexts, context)).text);
}

static void add_contexts(Pen *pen, const Pane *pane)
{
    uint32_t count = pane->contexts->count;
    int kept = MAX(KEPT_FOR_OTHER_SIGNS, pen_room(pen) / 2);
    uint32_t shown = 0;
    for (; shown < count && (pen_room(pen) > kept || shown + 1 == count); shown++)
        add_context(pen, pane, shown);
    add_count(pen, STYLE_FAINT, "+", count - shown, "more");
    if (count == 0)
        add_sign(pen, STYLE_PLAIN, "No context", "at this k");
}

/* The contexts that a key lists: a page of them, with the cursor's among them. */
typedef struct {
    uint32_t first, end;
    int rows_each;
} Listed;

static const char *description_of(const Pane *pane, uint32_t context)
{
    return context_description(&pane->analysis->contexts, context);
}

static Listed listed_in(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    uint32_t context = picture_context(pane);
    uint32_t count = pane->contexts->count;
    uint32_t rows = (uint32_t)area.height;
    if (rows == 0 || count == 0)
        return (Listed){0, 0, 1};
    if (picture->is_inside)
        return (Listed){context, context + 1, 1};
    uint32_t first = context == NO_GROUP ? 0 : context / rows * rows;
    int rows_each = 1;
    for (uint32_t i = 0; 2 * count <= rows && i < count; i++)
        rows_each =
            MAX(rows_each, wrapped_rows(MAX(area.width - TITLE_WIDTH, 1), description_of(pane, i)));
    return (Listed){first, MIN(first + rows, count), MIN(rows_each, (int)MAX(rows / count, 1))};
}

/* Contexts that the key leaves out; without a key, the first of them all. */
static void add_unlisted(Pen *pen, const Pane *pane, Rect key)
{
    Listed listed = listed_in(pane, key);
    if (listed.end)
        add_count(pen, STYLE_FAINT, "+", pane->contexts->count - (listed.end - listed.first),
                  "more");
    else
        add_contexts(pen, pane);
}

static uint32_t outsiders_of(const Groups *contexts)
{
    return contexts->member_count - contexts->first[contexts->count];
}

void legend_of_network(const Pane *pane, const PictureParts *parts, Detail detail)
{
    const Picture *picture = pane->state;
    uint32_t bridges = picture->bundles.bridge_count;
    Pen pen = pen_at(parts->legend, 0);
    if (picture->is_inside) {
        pen_text(&pen, STYLE_FAINT, "Inside ");
        add_context(&pen, pane, picture_context(pane));
        add_sign(&pen, STYLE_ACCENT, "Z", "zooms out");
    } else {
        add_unlisted(&pen, pane, parts->key);
    }
    if (detail.lines && detail.misses_ties)
        add_sign(&pen, STYLE_BAD, "!", "not every tie is drawn");
    if (!picture->is_inside) {
        add_count(&pen, BRIDGE_BRUSH.style, "×", bridges, plural(bridges, "bridge", "bridges"));
        add_count(&pen, STYLE_FAINT, detail.letters ? "◦" : "·", outsiders_of(pane->contexts),
                  "in no context");
    }
    if (!detail.lines)
        add_sign(&pen, STYLE_FAINT, "ties:", "zoom in for them");
    else if (detail.faded && detail.faded_count)
        add_sign(&pen, STYLE_FAINT, "⠂⠂", "other ties");
}

void legend_of_map(const Pane *pane, const PictureParts *parts, uint32_t links_drawn)
{
    const Picture *picture = pane->state;
    uint32_t bridges = picture->bundles.bridge_count;
    Pen pen = pen_at(parts->legend, 0);
    add_unlisted(&pen, pane, parts->key);
    add_count(&pen, STYLE_BRIDGE, "⠒⠒", bridges, plural(bridges, "bridge", "bridges"));
    if (links_drawn < picture->map.link_count) {
        char share[2 * sizeof(Short) + 24];
        snprintf(share, sizeof share, "%s of %s lines drawn)", grouped(links_drawn).text,
                 grouped(picture->map.link_count).text);
        pen.x -= draw_width(share) < pen_room(&pen);
        if (draw_width(share) < pen_room(&pen))
            pen_printf(&pen, STYLE_FAINT, "(%s  ", share);
    }
    add_count(&pen, STYLE_FAINT, "aside:", outsiders_of(pane->contexts), "in no context");
    add_sign(&pen, STYLE_FAINT, "area:", "members");
}

int legend_of_values(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    const Tints *tints = &picture->tints;
    if (!tints->of)
        return 0;
    int row = 0;
    int used = MIN(draw_width(tints->attribute), WIDEST_VALUE);
    Pen pen = pen_at(area, row);
    pen_left(&pen, STYLE_FAINT, used, tints->attribute);
    pen_text(&pen, STYLE_FAINT, ": ");
    used += 2;
    for (uint32_t i = 0; i < tints->value_count; i++) {
        const TintedValue *value = &tints->values[i];
        Short count = grouped(value->count);
        int width = MIN(draw_width(value->text), WIDEST_VALUE);
        int whole = width + draw_width(count.text) + 3;
        if (used + whole > area.width) {
            pen = pen_at(area, ++row);
            used = 0;
        }
        used += whole + 2;
        pen_text(&pen, tint_style(value->tint), "● ");
        pen_left(&pen, tint_style(value->tint), width, value->text);
        pen_printf(&pen, STYLE_FAINT, " %s", count.text);
        pen_skip(&pen, 2);
    }
    return row + 1;
}

void key_draw(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    Listed listed = listed_in(pane, area);
    if (listed.end == 0)
        return;
    uint32_t lit = picture->is_inside ? NO_GROUP : picture_context(pane);
    Rect letters = rect_take_left(&area, draw_width(in_letters(listed.end - 1).text) + 1);
    Rect sizes = rect_take_left(
        &area, draw_width(grouped(group_size(pane->contexts, listed.first)).text) + 1);
    for (uint32_t context = listed.first; context < listed.end; context++) {
        int row = (int)(context - listed.first) * listed.rows_each;
        Style style = picture_context_style(pane, context);
        const char *description = description_of(pane, context);
        row_text(letters, row, style | STYLE_BOLD | (context == lit ? STYLE_REVERSE : 0),
                 in_letters(context).text);
        Pen pen = pen_at(sizes, row);
        pen_right(&pen, style, sizes.width - 1, grouped(group_size(pane->contexts, context)).text);
        pen = pen_at(area, row);
        style = context == lit ? STYLE_BOLD : STYLE_PLAIN;
        if (listed.rows_each == 1 && pane->analysis->contexts.are_described)
            draw_description(pane, &pen, style, description);
        else if (listed.rows_each == 1)
            pen_text(&pen, style, description);
        else if (draw_wrapped((Rect){area.x, pen.y, area.width - 1, listed.rows_each}, style,
                              description) > listed.rows_each)
            draw_cell(area, area.width - 1, row + listed.rows_each - 1, style, L'…');
    }
}

bool key_lists(const Pane *pane, Rect area, uint32_t context)
{
    Listed listed = listed_in(pane, area);
    return context >= listed.first && context < listed.end;
}

uint32_t key_context_at(const Pane *pane, Rect area, int row)
{
    Listed listed = listed_in(pane, area);
    uint32_t context = listed.first + (uint32_t)(row / listed.rows_each);
    return context < listed.end ? context : NO_GROUP;
}
