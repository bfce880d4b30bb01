#include "tui/terminal/keyboard.h"

#include "base/memory.h"

#include <curses.h>
#include <limits.h>
#include <string.h>

enum {
    ESCAPE = 0x1b,
    DELETE = 0x7f,
    CONTROL_C = 3,
    PASTE_BEGIN = KEY_MAX + 1000, /* clear of the codes that terminfo's extensions get */
    PASTE_END,
    WORD_LEFT,
    WORD_RIGHT,
    PATIENCE_MILLISECONDS = 500, /* for the rest of a paste or sequence that has begun */
    QUEUE_SIZE = 4096,
};

static const struct {
    int code;
    const char *name;
    const char *bytes;
} NAMED_KEYS[] = {
    {'\r', "Enter", "\r"},
    {'\n', "Enter", "\r"},
    {KEY_ENTER, "Enter", "\r"},
    {'\t', "Tab", "\t"},
    {KEY_BTAB, "Shift-Tab", ""},
    {' ', "Space", " "},
    {ESCAPE, "Esc", ""},
    {DELETE, "Backspace", "\177"},
    {'\b', "Backspace", "\177"},
    {KEY_BACKSPACE, "Backspace", "\177"},
    {KEY_DC, "Delete", "\033[3~"},
    {KEY_UP, "Up", "\033[A"},
    {KEY_DOWN, "Down", "\033[B"},
    {KEY_RIGHT, "Right", "\033[C"},
    {KEY_LEFT, "Left", "\033[D"},
    {KEY_HOME, "Home", "\033[H"},
    {KEY_END, "End", "\033[F"},
    {KEY_PPAGE, "PgUp", ""},
    {KEY_NPAGE, "PgDn", ""},
    {KEY_SR, "Shift-Up", ""},
    {KEY_SF, "Shift-Down", ""},
    {KEY_SLEFT, "Shift-Left", ""},
    {KEY_SRIGHT, "Shift-Right", ""},
    {WORD_LEFT, "Ctrl-Left", "\033b"},
    {WORD_RIGHT, "Ctrl-Right", "\033f"},
    {KEY_F(1), "F1", ""},
};

/* Terminals and multiplexers often send these whatever TERM promises. */
static const struct {
    const char *sequence;
    int code;
} COMMON_SEQUENCES[] = {
    {"\033[A", KEY_UP},       {"\033[B", KEY_DOWN},      {"\033[C", KEY_RIGHT},
    {"\033[D", KEY_LEFT},     {"\033OA", KEY_UP},        {"\033OB", KEY_DOWN},
    {"\033OC", KEY_RIGHT},    {"\033OD", KEY_LEFT},      {"\033[H", KEY_HOME},
    {"\033OH", KEY_HOME},     {"\033[1~", KEY_HOME},     {"\033[7~", KEY_HOME},
    {"\033[F", KEY_END},      {"\033OF", KEY_END},       {"\033[4~", KEY_END},
    {"\033[8~", KEY_END},     {"\033[3~", KEY_DC},       {"\033[5~", KEY_PPAGE},
    {"\033[6~", KEY_NPAGE},   {"\033OP", KEY_F(1)},      {"\033[1;2A", KEY_SR},
    {"\033[1;2B", KEY_SF},    {"\033[1;2C", KEY_SRIGHT}, {"\033[1;2D", KEY_SLEFT},
    {"\033[1;5D", WORD_LEFT}, {"\033[1;5C", WORD_RIGHT}, {"\033[200~", PASTE_BEGIN},
    {"\033[201~", PASTE_END}, {"\033[1;3D", WORD_LEFT},  {"\033[1;3C", WORD_RIGHT},
    {"\033OM", KEY_ENTER},    {"\033OX", '='},
};

/* Curses puts the keypad in application mode, where * + , - . / and the digits send Esc, O and the
 * character that is this far on in ASCII. */
enum { KEYPAD_SHIFT = 'j' - '*' };

typedef struct {
    int code;
    MEVENT mouse;
} Keystroke;

static struct {
    WINDOW *pad; /* reading from stdscr would show a half-drawn frame */
    Keystroke queue[QUEUE_SIZE];
    size_t count;
} keyboard;

static void redefine(const char *sequence, int code)
{
    define_key(sequence, 0);
    if (code)
        define_key(sequence, code);
}

bool keyboard_start(Job *job)
{
    keyboard.count = 0;
    keyboard.pad = newpad(1, 1);
    if (!keyboard.pad)
        return out_of_memory(job);
    keypad(keyboard.pad, TRUE);
    for (size_t i = 0; i < COUNT_OF(COMMON_SEQUENCES); i++)
        redefine(COMMON_SEQUENCES[i].sequence, COMMON_SEQUENCES[i].code);
    for (int key = '*'; key <= '9'; key++)
        redefine((char[]){ESCAPE, 'O', (char)(key + KEYPAD_SHIFT), '\0'}, key);

    /* Of mouse reports that arrive together, curses hands out the newest and keeps only a few. So
     * they are decoded here, and KEY_MOUSE is left to the Linux console's mouse server. */
    redefine("\033[<", 0);
    redefine("\033[M", 0);
    return true;
}

void keyboard_stop(void)
{
    if (keyboard.pad)
        delwin(keyboard.pad);
    keyboard.pad = nullptr;
}

static bool fetch(int milliseconds)
{
    if (keyboard.count == QUEUE_SIZE)
        return false;
    wtimeout(keyboard.pad, milliseconds);
    Keystroke stroke = {.code = wgetch(keyboard.pad)};
    if (stroke.code == KEY_MOUSE && getmouse(&stroke.mouse) != OK)
        stroke.mouse.bstate = 0;
    if (stroke.code != ERR)
        keyboard.queue[keyboard.count++] = stroke;
    return stroke.code != ERR;
}

static int peek(int milliseconds)
{
    return keyboard.count || fetch(milliseconds) ? keyboard.queue[0].code : ERR;
}

static void drop(size_t count)
{
    keyboard.count -= count;
    memmove(keyboard.queue, keyboard.queue + count, keyboard.count * sizeof(Keystroke));
}

static int take(int milliseconds)
{
    int code = peek(milliseconds);
    if (code != ERR)
        drop(1);
    return code;
}

bool keyboard_has_event(void)
{
    return peek(0) != ERR;
}

bool keyboard_take_interrupt(void)
{
    for (size_t i = 0; i < keyboard.count || fetch(0); i++)
        if (keyboard.queue[i].code == CONTROL_C) {
            drop(i + 1);
            return true;
        }
    return false;
}

/* A key without a meaning of ours may still have one in the user's inputrc. */
static void spell_as_sent(int code, Event *event)
{
    char *sequence = keybound(code, 0);
    snprintf(event->bytes, sizeof event->bytes, "%s", sequence ? sequence : "");
    free(sequence);
}

static bool describe_key(int code, Event *event)
{
    if (code > 0xff)
        spell_as_sent(code, event);
    for (size_t i = 0; i < COUNT_OF(NAMED_KEYS); i++)
        if (NAMED_KEYS[i].code == code) {
            snprintf(event->key.text, sizeof event->key.text, "%s", NAMED_KEYS[i].name);
            if (*NAMED_KEYS[i].bytes)
                snprintf(event->bytes, sizeof event->bytes, "%s", NAMED_KEYS[i].bytes);
            return true;
        }
    if (code <= 0 || code > 0xff)
        return *event->bytes;
    event->bytes[0] = (char)code;
    if (code < ' ')
        snprintf(event->key.text, sizeof event->key.text, "Ctrl-%c", code + '@');
    else if (code < DELETE)
        event->key.text[0] = (char)code;
    return true;
}

Event key_event(const char *name)
{
    if (strncmp(name, "Alt-", 4) == 0)
        return (Event){.kind = EVENT_KEY, .bytes = {ESCAPE, name[4]}};
    int code = (unsigned char)name[0];
    if (strncmp(name, "Ctrl-", 5) == 0)
        code = name[5] - '@';
    for (size_t i = 0; i < COUNT_OF(NAMED_KEYS); i++)
        if (strcmp(NAMED_KEYS[i].name, name) == 0)
            code = NAMED_KEYS[i].code;
    Event event = {.kind = EVENT_KEY};
    describe_key(code, &event);
    return event;
}

/* Line ends and other controls become blanks, so that nothing pasted can run. */
static bool read_paste(Event *event)
{
    event->kind = EVENT_PASTE;
    size_t length = 0;
    for (int code; (code = take(PATIENCE_MILLISECONDS)) != ERR && code != PASTE_END;)
        if (code <= 0xff && length + 1 < sizeof event->bytes)
            event->bytes[length++] = (char)(code < ' ' || code == DELETE ? ' ' : code);
    return true;
}

static bool describe_mouse(const MEVENT *mouse, Event *event)
{
    event->x = mouse->x;
    event->y = mouse->y;
    event->direction =
        mouse->bstate & BUTTON4_PRESSED ? -1 : (mouse->bstate & BUTTON5_PRESSED) != 0;
    event->kind = event->direction ? EVENT_WHEEL : EVENT_CLICK;
    return event->direction || mouse->bstate & BUTTON1_PRESSED;
}

/* xterm's number for a button: 0 is the left one, 64 and 65 are the wheel, and 4, 8 and 16 are
 * added for Shift, Alt and Ctrl. Positions count from 1. */
static bool describe_button(int button, int x, int y, Event *event)
{
    enum { MODIFIERS = 4 | 8 | 16, LEFT = 0, WHEEL_UP = 64, WHEEL_DOWN = 65 };
    button &= ~MODIFIERS;
    mmask_t state = button == LEFT         ? BUTTON1_PRESSED
                    : button == WHEEL_UP   ? BUTTON4_PRESSED
                    : button == WHEEL_DOWN ? BUTTON5_PRESSED
                                           : 0;
    return x > 0 && y > 0 &&
           describe_mouse(&(MEVENT){.x = x - 1, .y = y - 1, .bstate = state}, event);
}

/* After Esc [ M: the button, the column and the row, each as a byte with 32 added. */
static bool read_old_mouse(Event *event)
{
    int numbers[3];
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        int code = take(PATIENCE_MILLISECONDS);
        numbers[i] = (code == KEY_BACKSPACE ? DELETE : code) - ' ';
    }
    return describe_button(numbers[0], numbers[1], numbers[2], event);
}

/* After Esc [ <: "button;column;row", then M for a press and m for a release. */
static bool parse_mouse(const char *text, Event *event)
{
    int numbers[3];
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        char *end = nullptr;
        numbers[i] = (int)(strtoul(text, &end, 10) % INT_MAX);
        if (*end != ";;M"[i])
            return false;
        text = end + 1;
    }
    return describe_button(numbers[0], numbers[1], numbers[2], event);
}

static bool describe(int code, Event *event)
{
    return code == PASTE_BEGIN ? read_paste(event) : describe_key(code, event);
}

static bool is_sequence_byte(int code)
{
    return code >= ' ' && code < DELETE;
}

/* The rest of a sequence that curses does not know, or that came in pieces too slowly for it. None
 * of it must be taken for commands. */
static bool read_sequence(Event *event)
{
    char sequence[32] = {ESCAPE, (char)take(0)};
    size_t length = 2;
    for (int code = 0; code < '@' && is_sequence_byte(peek(PATIENCE_MILLISECONDS));) {
        code = take(0);
        if (length + 1 < sizeof sequence)
            sequence[length++] = (char)code;
    }
    if (strcmp(sequence, "\033[M") == 0)
        return read_old_mouse(event);
    if (strncmp(sequence, "\033[<", 3) == 0)
        return parse_mouse(sequence + 3, event);
    int code = key_defined(sequence);
    if (code > 0)
        return describe(code, event);
    memcpy(event->bytes, sequence, length);
    return true;
}

/* Whether the waiting key, which follows an Esc, is the second byte of a sequence. */
static bool begins_sequence(void)
{
    int next = peek(0);
    return (next == '[' || next == 'O') && (keyboard.count > 1 || fetch(PATIENCE_MILLISECONDS)) &&
           is_sequence_byte(keyboard.queue[1].code);
}

static bool read_after_escape(Event *event, bool alt_keys)
{
    if (begins_sequence())
        return read_sequence(event);
    int next = peek(0);
    if (!alt_keys || next <= 0 || next == ESCAPE || next == CONTROL_C || next == PASTE_BEGIN ||
        next == KEY_MOUSE)
        return describe_key(ESCAPE, event);
    drop(1);
    if (next == KEY_LEFT || next == KEY_RIGHT)
        return describe_key(next == KEY_LEFT ? WORD_LEFT : WORD_RIGHT, event);
    if (next > DELETE && next != KEY_BACKSPACE)
        return describe_key(next, event); /* readline has no Alt form of these */
    event->bytes[0] = ESCAPE;
    event->bytes[1] = (char)(next == KEY_BACKSPACE ? DELETE : next);
    return true;
}

bool keyboard_read(Event *event, bool alt_keys)
{
    while (keyboard_has_event()) {
        Keystroke stroke = keyboard.queue[0];
        drop(1);
        *event = (Event){.kind = EVENT_KEY};
        if (stroke.code == KEY_MOUSE ? describe_mouse(&stroke.mouse, event)
            : stroke.code == ESCAPE  ? read_after_escape(event, alt_keys)
                                     : describe(stroke.code, event))
            return true;
    }
    return false;
}
