#include "tui/terminal/theme.h"

#include "base/memory.h"

#include <curses.h>
#include <langinfo.h>
#include <string.h>
#include <utf8proc.h>

enum { COLOUR_BITS = 0xff, NO_COLOUR = -1 };

/* Of 256 colours, middle tones that stand out from black and from white alike. */
static const struct {
    short rich, basic;
} PALETTE[STYLE_COLOURS] = {
    [STYLE_FAINT] = {244, NO_COLOUR},
    [STYLE_ACCENT] = {31, COLOR_CYAN},
    [STYLE_GOOD] = {34, COLOR_GREEN},
    [STYLE_BAD] = {167, COLOR_RED},
    [STYLE_BRIDGE] = {196, COLOR_RED},
    [STYLE_CONTEXT] = {33, COLOR_BLUE},
    {172, COLOR_YELLOW},
    {35, COLOR_GREEN},
    {169, COLOR_MAGENTA},
    {38, COLOR_CYAN},
    {100, COLOR_BLUE},
    {99, COLOR_YELLOW},
    {30, COLOR_GREEN},
};

static const struct {
    char ascii;
    const wchar_t *shapes;
} LOOKALIKES[] = {
    {'-', L"─━╌┄═╴╶–—−"}, {'|', L"│╎┆║╵╷▏▕▐▌"},   {'`', L"└╰"},     {'>', L"▸▶›→»≥"},
    {'<', L"◂◀‹←«≤"},     {'^', L"▲▴↑"},          {'v', L"▼▾↓"},    {'*', L"●•◆■★✓"},
    {'o', L"○◦◇□◌"},      {'@', L"◉◎"},           {'.', L"·░▂∙"},   {'~', L"…⋯≈"},
    {'_', L"▁"},          {':', L"▒▃⋮"},          {'=', L"▄▎▍"},    {'%', L"▓▆"},
    {'+', L"▅±◐"},        {'x', L"×✗"},           {'\'', L"‘’"},    {'"', L"“”"},
    {'t', L"τ"},          {' ', L"\u2800\u00a0"}, {'#', L"┃▇█▋▊▉"},
};

static struct {
    bool is_unicode;
    attr_t colours[STYLE_COLOURS];
} theme;

void theme_start(void)
{
    theme.is_unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    memset(theme.colours, 0, sizeof theme.colours);
    theme.colours[STYLE_FAINT] = A_DIM;
    const char *no_colour = getenv("NO_COLOR");
    if ((no_colour && *no_colour) || !has_colors() || start_color() == ERR ||
        use_default_colors() == ERR)
        return;
    for (int style = STYLE_FAINT; style < STYLE_COLOURS; style++) {
        int colour = COLORS == 256 ? PALETTE[style].rich : PALETTE[style].basic;
        if (colour != NO_COLOUR && init_pair((short)style, (short)colour, NO_COLOUR) == OK)
            theme.colours[style] = (attr_t)COLOR_PAIR(style);
    }
}

bool theme_is_unicode(void)
{
    return theme.is_unicode;
}

unsigned long theme_attributes(Style style)
{
    return theme.colours[(style & COLOUR_BITS) % STYLE_COLOURS] |
           (style & STYLE_BOLD ? A_BOLD : 0) | (style & STYLE_UNDERLINE ? A_UNDERLINE : 0) |
           (style & STYLE_REVERSE ? A_REVERSE : 0);
}

char theme_ascii(int32_t code)
{
    if (code < 0x80)
        return (char)code;
    for (size_t i = 0; i < COUNT_OF(LOOKALIKES); i++)
        if (wcschr(LOOKALIKES[i].shapes, (wchar_t)code))
            return LOOKALIKES[i].ascii;
    if (code >= (int32_t)L'─' && code <= (int32_t)L'╿')
        return '+';
    if (code >= (int32_t)L'▀' && code <= (int32_t)L'▟')
        return '#';
    if (code >= (int32_t)L'⠁' && code <= (int32_t)L'⣿')
        return " ..::**##"[__builtin_popcount((unsigned)code & 0xff)];
    utf8proc_int32_t parts[4];
    utf8proc_ssize_t count =
        utf8proc_decompose_char(code, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE, nullptr);
    return (char)(count > 0 && parts[0] < 0x80 ? parts[0] : '?');
}
