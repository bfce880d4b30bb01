/* How things look. Text keeps the terminal's own colours, and the palette reads on light and dark
 * backgrounds. Colour may be absent, so it only ever repeats what a letter or a shape says. */
#ifndef EGOSCOPE_TUI_TERMINAL_THEME_H
#define EGOSCOPE_TUI_TERMINAL_THEME_H

#include <stdint.h>

/* At most one colour, and any of the attributes. */
typedef unsigned Style;

enum {
    CONTEXT_COLOURS = 8,

    STYLE_PLAIN = 0,
    STYLE_FAINT,   /* rules, headings, whatever is below k */
    STYLE_ACCENT,  /* keys, k, the focus */
    STYLE_GOOD,    /* selected, risen */
    STYLE_BAD,     /* errors, fallen */
    STYLE_BRIDGE,  /* unlike any context's colour */
    STYLE_CONTEXT, /* the first of CONTEXT_COLOURS */
    STYLE_COLOURS = STYLE_CONTEXT + CONTEXT_COLOURS,

    STYLE_BOLD = 0x100,
    STYLE_UNDERLINE = 0x200,
    STYLE_REVERSE = 0x400, /* the cursor */
};

/* A context's letter is in_letters(context). NO_GROUP is faint. */
static inline Style context_style(uint32_t context)
{
    return context == UINT32_MAX ? STYLE_FAINT : STYLE_CONTEXT + context % CONTEXT_COLOURS;
}

/* Once curses has started. Reads the locale and NO_COLOR. */
void theme_start(void);

bool theme_is_unicode(void);

/* The curses attributes, colour pair included. */
unsigned long theme_attributes(Style style);

/* What stands for a character outside UTF-8 locales: a like shape for lines, blocks, arrows and
 * Braille, the bare letter for an accented one, else '?'. */
char theme_ascii(int32_t code);

#endif
