/* The bottom line: a question, the prompt, a message, or else hints from the command table. */
#include "base/memory.h"
#include "tui/shell/frame.h"
#include "tui/state/dispatch.h"

#include <string.h>
#include <strings.h>

enum {
    MAX_HINTS = 32,
    HINT_GAP = 2,
    LAST_HINTS = 2,
    MAX_MESSAGE_ROWS = 4,
    MAX_COMPLETION_ROWS = 6
};

/* "q quit", or with a second key "+/- set k", or with a run of them "1–6 view". */
typedef struct {
    Short key, other_key;
    bool is_run;
    const char *word;
} Hint;

typedef struct {
    Hint items[MAX_HINTS];
    int count;
} Hints;

static Hint hint_for(const Explorer *explorer, const Command *command)
{
    Hint hint = {.word = command->hint, .is_run = command->keys[0] == '1'};
    const char *keys = command->keys;
    Short second;
    next_key(&keys, &hint.key);
    if (next_key(&keys, &second) && strcasecmp(second.text, hint.key.text) == 0)
        hint.other_key = second;
    for (size_t i = 0; hint.is_run && TABS[i]; i++)
        if (view_is_offered(explorer, TABS[i]))
            hint.other_key.text[0] = TABS[i]->key;
    return hint;
}

static Hints gather_hints(const Explorer *explorer)
{
    CommandList commands = hinted_commands(explorer);
    Hints hints = {};
    for (size_t i = 0; i < commands.count; i++) {
        Hint hint = hint_for(explorer, commands.items[i]);
        if (hints.count && strcmp(hints.items[hints.count - 1].word, hint.word) == 0)
            hints.items[hints.count - 1].other_key = hint.key;
        else if (hints.count < MAX_HINTS)
            hints.items[hints.count++] = hint;
    }
    return hints;
}

static int hint_width(const Hint *hint)
{
    int other = draw_width(hint->other_key.text);
    return draw_width(hint->key.text) + (other ? other + 1 : 0) + 1 + draw_width(hint->word) +
           HINT_GAP;
}

static void draw_hint(const Frame *frame, const Hint *hint, Pen *pen)
{
    int start = pen->x;
    pen_text(pen, STYLE_ACCENT | STYLE_BOLD, hint->key.text);
    const char *key = hint->key.text;
    if (hint->other_key.text[0]) {
        add_button(frame->buttons, start, pen, key);
        pen_text(pen, STYLE_FAINT, hint->is_run ? "–" : "/");
        start = pen->x;
        key = hint->other_key.text;
        pen_text(pen, STYLE_ACCENT | STYLE_BOLD, key);
    }
    pen_printf(pen, STYLE_PLAIN, " %s", hint->word);
    add_button(frame->buttons, start, pen, key);
}

static void draw_hints(const Frame *frame, Pen pen)
{
    Hints hints = gather_hints(frame->explorer);
    int spare = pen_room(&pen) + HINT_GAP - 1;
    bool shows[MAX_HINTS] = {};
    for (int i = 0; i < hints.count; i++) {
        int next =
            (i + hints.count - MIN(LAST_HINTS, hints.count)) % hints.count; /* help and quit */
        shows[next] = hint_width(&hints.items[next]) <= spare;
        if (!shows[next])
            break;
        spare -= hint_width(&hints.items[next]);
    }
    pen_skip(&pen, 1);
    for (int i = 0; i < hints.count; i++)
        if (shows[i]) {
            draw_hint(frame, &hints.items[i], &pen);
            pen_skip(&pen, HINT_GAP + (spare >= hints.count));
        }
}

/* Blanks as many rows at the bottom of the screen, above `spared`. */
static Rect clear_rows(int rows, int spared)
{
    Rect screen = draw_screen();
    rect_take_bottom(&screen, spared);
    Rect area = rect_take_bottom(&screen, rows);
    draw_blank(area);
    return rect_inset(area, 1);
}

static void draw_message(const Message *message)
{
    char text[sizeof *message + 8];
    snprintf(text, sizeof text, "%s%s%s%s", message->is_error ? "✗ " : "", message->text,
             *message->text && *message->warning ? "\n" : "", message->warning);
    int rows = wrapped_rows(draw_screen().width - 2, text);
    Style style = message->is_error      ? STYLE_BAD | STYLE_BOLD
                  : message->keeps_hints ? STYLE_BOLD
                                         : STYLE_PLAIN;
    draw_wrapped(clear_rows(MIN(rows, MAX_MESSAGE_ROWS), message->keeps_hints), style, text);
}

static void draw_question(const Frame *frame)
{
    static const Hint ANSWERS[] = {{{"y"}, .word = "yes"}, {{"n"}, .word = "no"}};
    const char *text = buffer_string(&frame->explorer->question.text);
    Rect screen = draw_screen();
    int width = MIN(draw_width(text), MIN(screen.width - 6, 72));
    int rows = wrapped_rows(width, text);
    Rect area = draw_box(screen, width, rows + 2);
    Pen pen = pen_at(rect_take_bottom(&area, 1), 0);
    draw_wrapped(area, STYLE_BOLD, text);
    frame->buttons->count = 0;
    for (size_t i = 0; i < COUNT_OF(ANSWERS); i++) {
        draw_hint(frame, &ANSWERS[i], &pen);
        pen_skip(&pen, 3);
    }
}

static void draw_completions(const PromptLine *line)
{
    const Completions *completions = line->completions;
    int count = (int)completions->count;
    int room = MAX(draw_screen().width - 2, 1);
    int width = 0;
    for (int i = 0; i < count; i++)
        width = MAX(width, draw_width(completions->words[i]));
    width = MIN(width + 2, room);
    int columns = room / width;
    int rows = MIN((count + columns - 1) / columns, MAX_COMPLETION_ROWS);
    int chosen = (int)line->chosen;
    int first = chosen % count / (rows * columns) * (rows * columns);
    int end = MIN(first + rows * columns, count);
    Rect area = clear_rows(rows + 1, 1);
    Pen pen = pen_at(rect_take_top(&area, 1), 0);
    size_t more = completions->left_out + (size_t)(count - end);
    pen_text(&pen, STYLE_FAINT, "─");
    if (more)
        pen_printf(&pen, STYLE_FAINT, " %s more ", grouped(more).text);
    pen_repeat(&pen, STYLE_FAINT, pen_room(&pen), "─");
    for (int i = first; i < end; i++) {
        pen = pen_at(area, (i - first) / columns);
        pen_skip(&pen, (i - first) % columns * width);
        /* NOLINTNEXTLINE(clang-analyzer-security.ArrayBound): it cannot see that i < count */
        pen_left(&pen, i == chosen ? STYLE_REVERSE : STYLE_PLAIN, width - 1, completions->words[i]);
    }
}

/* Once a command's name is typed, what it takes and does shows faintly after it. */
static void draw_usage(const PromptLine *line, Pen *pen)
{
    const char *argument = nullptr;
    const Command *command = command_being_typed(line->text, &argument);
    if (strcmp(line->label, ":") == 0 && command && command->argument && argument && !*argument)
        pen_printf(pen, STYLE_FAINT, "%s   %s", command->argument, command->help);
}

/* A long line scrolls sideways, to keep the cursor in sight. */
static Pen draw_prompt(const PromptLine *line, Pen pen)
{
    if (line->completions->count)
        draw_completions(line);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, line->label);
    const char *start = line->text;
    const char *point = line->text + line->point;
    int before = draw_width(start) - draw_width(point);
    while (start < point && before > pen_room(&pen) - 3) {
        const char *from = start;
        text_next_printable(&start);
        before -= draw_width(short_printf("%.*s", (int)(start - from), from).text);
    }
    pen_text(&pen, STYLE_FAINT, start == line->text ? "" : "…");
    Pen cursor = pen;
    pen_skip(&cursor, MIN(before, pen_room(&pen) - 1));
    pen_text(&pen, STYLE_PLAIN, start);
    draw_usage(line, &pen);
    return cursor;
}

Pen draw_status(const Frame *frame)
{
    const Explorer *explorer = frame->explorer;
    Pen pen = pen_at(explorer->layout.status, 0);
    if (frame->prompt)
        return draw_prompt(frame->prompt, pen);
    if (explorer->question.text.length) {
        draw_question(frame);
        return pen;
    }
    Message message = explorer->message;
    if (job_stopped(frame->job)) {
        message = (Message){.is_error = true};
        memcpy(message.text, frame->job->error.message, sizeof message.text);
    }
    bool speaks = *message.text || *message.warning;
    if (speaks)
        draw_message(&message);
    if (!speaks || message.keeps_hints)
        draw_hints(frame, pen);
    return pen;
}
