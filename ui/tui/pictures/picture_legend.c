/* The line under the picture. Keys that do not fit are left out whole. */
#include "base/memory.h"
#include "base/text.h"
#include "tui/pictures/picture.h"

enum { KEPT_FOR_OTHER_KEYS = 20 };

static void add_key(Pen *pen, Style style, const char *sign, const char *meaning)
{
    if (draw_width(sign) + 1 + draw_width(meaning) > pen_room(pen))
        return;
    pen_text(pen, style, sign);
    pen_printf(pen, STYLE_FAINT, " %s", meaning);
    pen_skip(pen, 2);
}

static void add_count(Pen *pen, Style style, const char *sign, uint32_t count, const char *what)
{
    char meaning[2 * sizeof(Short)];
    snprintf(meaning, sizeof meaning, "%s %s", grouped(count).text, what);
    if (count)
        add_key(pen, style, sign, meaning);
}

static void add_contexts(Pen *pen, const Groups *contexts)
{
    int kept = MAX(KEPT_FOR_OTHER_KEYS, pen_room(pen) / 2);
    uint32_t shown = 0;
    for (; shown < contexts->count && (pen_room(pen) > kept || shown + 1 == contexts->count);
         shown++)
        add_key(pen, context_style(shown) | STYLE_BOLD, in_letters(shown).text,
                grouped(group_size(contexts, shown)).text);
    add_count(pen, STYLE_FAINT, "+", contexts->count - shown, "more");
    if (contexts->count == 0)
        add_key(pen, STYLE_PLAIN, "No context", "at this k");
}

void picture_draw_legend(const Pane *pane, Pen pen)
{
    const Picture *picture = pane->state;
    const Groups *contexts = pane->contexts;
    uint32_t bridges = picture->bubbles.bridge_count;
    add_contexts(&pen, contexts);
    if (picture->drawn.lines && picture->drawn.misses_ties)
        add_key(&pen, STYLE_BAD, "!", "not every tie is drawn");
    add_count(&pen, BRIDGE_BRUSH.style, "×", bridges, plural(bridges, "bridge", "bridges"));
    add_count(&pen, STYLE_FAINT, picture->drawn.letters ? "◦" : "·",
              contexts->member_count - contexts->first[contexts->count], "in no context");
    if (!picture->drawn.lines)
        add_key(&pen, STYLE_FAINT, "bubbles:", "zoom in for more");
    else if (picture->drawn.faded && picture->drawn.faded_count)
        add_key(&pen, STYLE_FAINT, "⠂⠂", "other ties");
}
