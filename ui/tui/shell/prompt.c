#include "tui/shell/prompt.h"

#include "base/memory.h"
#include "tui/state/dispatch.h"
#include "tui/state/words.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <readline/history.h>
#include <readline/readline.h>
#include <string.h>
#include <unistd.h>

enum { HISTORY_LINES = 1000 };

/* Set after the user's inputrc: Esc must cancel, and bytes above 127 are text in any locale. */
static const char *const SETTINGS[][2] = {
    {"editing-mode", "emacs"},
    {"enable-bracketed-paste", "off"},
    {"convert-meta", "off"},
    {"input-meta", "on"},
    {"output-meta", "on"},
    {"bell-style", "none"},
    {"revert-all-at-newline", "on"},
    {"blink-matching-paren", "off"},
    {"isearch-terminators", "\\C-J"},
};

static const struct {
    const char *sequence;
    rl_command_func_t *function;
} EDITING_KEYS[] = {
    {"\\e[A", rl_get_previous_history},
    {"\\e[B", rl_get_next_history},
    {"\\e[C", rl_forward_char},
    {"\\e[D", rl_backward_char},
    {"\\e[H", rl_beg_of_line},
    {"\\e[F", rl_end_of_line},
    {"\\e[3~", rl_delete},
};

static struct {
    FILE *nowhere; /* Null until readline has been set up */
    Path history;
    PromptState state;
    const char *unread;
    char *entered;
    Completions completions;
    size_t chosen;
} prompt;

static int has_input(void)
{
    return prompt.unread && *prompt.unread;
}

static int next_byte(FILE *)
{
    return has_input() ? (unsigned char)*prompt.unread++ : ABORT_CHAR;
}

static void leave_drawing_to_us(void)
{
}

static void on_line(char *line)
{
    rl_callback_handler_remove();
    prompt.entered = line;
    prompt.state = line ? PROMPT_ENTERED : PROMPT_CANCELLED;
}

static bool set_up_readline(Job *job)
{
    prompt.nowhere = fopen("/dev/null", "r+e");
    if (!prompt.nowhere)
        return job_fail(job, ERROR_SYSTEM, "cannot start the prompt: %s", strerror(errno));
    rl_readline_name = "egoscope";
    rl_instream = rl_outstream = prompt.nowhere;
    rl_catch_signals = rl_catch_sigwinch = rl_change_environment = 0;
    rl_prep_term_function = nullptr;
    rl_deprep_term_function = nullptr;
    rl_getc_function = next_byte;
    rl_input_available_hook = has_input;
    rl_redisplay_function = leave_drawing_to_us;
    rl_inhibit_completion = 1;
    rl_initialize();
    for (size_t i = 0; i < COUNT_OF(SETTINGS); i++)
        rl_variable_bind(SETTINGS[i][0], SETTINGS[i][1]);
    for (size_t i = 0; i < COUNT_OF(EDITING_KEYS); i++)
        rl_bind_keyseq_if_unbound(EDITING_KEYS[i].sequence, EDITING_KEYS[i].function);
    rl_bind_key('\r', rl_newline);
    rl_unbind_function_in_map(rl_vi_editing_mode, emacs_standard_keymap);
    rl_unbind_function_in_map(rl_vi_editing_mode, emacs_meta_keymap);
    prompt.history = state_path("history");
    stifle_history(HISTORY_LINES);
    if (prompt.history.text[0])
        read_history(prompt.history.text);
    return true;
}

bool prompt_open(const char *label, const char *text, Job *job)
{
    if (!prompt.nowhere && !set_up_readline(job))
        return false;
    prompt_close();
    using_history();
    rl_callback_handler_install(label, on_line);
    rl_insert_text(text);
    prompt.state = PROMPT_EDITING;
    return true;
}

PromptState prompt_state(void)
{
    return prompt.state;
}

PromptLine prompt_line(void)
{
    bool is_editing = prompt.state == PROMPT_EDITING;
    return (PromptLine){is_editing ? rl_display_prompt : "",
                        is_editing       ? rl_line_buffer
                        : prompt.entered ? prompt.entered
                                         : "",
                        is_editing ? (size_t)rl_point : 0, &prompt.completions, prompt.chosen};
}

static void feed(const char *bytes)
{
    for (prompt.unread = bytes; has_input() && prompt.state == PROMPT_EDITING;)
        rl_callback_read_char();
    prompt.unread = nullptr;
}

/* Keeps the line that was found. */
static bool end_history_search(void)
{
    bool was_searching = RL_ISSTATE(RL_STATE_ISEARCH);
    if (was_searching)
        feed("\n");
    return was_searching;
}

/* Readline would insert the tail of an escape sequence that it does not know, and would take the
 * next key to complete one that is cut short. */
static bool is_unbound_sequence(const char *bytes)
{
    int type = ISFUNC;
    return bytes[0] == ESC && (bytes[1] == '[' || bytes[1] == 'O') &&
           (!rl_function_of_keyseq(bytes, emacs_standard_keymap, &type) || type == ISKMAP);
}

/* Readline files a line's undo list in the history as it leaves the line. In 8.2 two entries can
 * come to share one list, and each frees it. */
static bool leaves_line(const char *bytes)
{
    static rl_command_func_t *const LEAVING[] = {rl_newline,
                                                 rl_operate_and_get_next,
                                                 rl_get_previous_history,
                                                 rl_get_next_history,
                                                 rl_beginning_of_history,
                                                 rl_end_of_history,
                                                 rl_reverse_search_history,
                                                 rl_forward_search_history,
                                                 rl_noninc_reverse_search,
                                                 rl_noninc_forward_search,
                                                 rl_noninc_reverse_search_again,
                                                 rl_noninc_forward_search_again,
                                                 rl_history_search_backward,
                                                 rl_history_search_forward,
                                                 rl_history_substr_search_backward,
                                                 rl_history_substr_search_forward};
    rl_command_func_t *function = rl_function_of_keyseq(bytes, emacs_standard_keymap, nullptr);
    for (size_t i = 0; i < COUNT_OF(LEAVING); i++)
        if (function == LEAVING[i])
            return true;
    return false;
}

void prompt_feed(const char *bytes)
{
    if (is_unbound_sequence(bytes))
        return;
    completions_free(&prompt.completions);
    if (bytes[0] == ESC || bytes[0] == CTRL('X'))
        end_history_search(); /* readline 8.2 can crash on a prefix key during one */
    if (leaves_line(bytes))
        rl_free_undo_list();
    feed(bytes);
    /* After a count such as Alt-2, readline hands an entered line over only with the next key. */
    if (rl_done)
        feed("\r");
}

static void replace_word(const char *word, size_t length)
{
    char part[PATH_MAX];
    snprintf(part, sizeof part, "%.*s", (int)length, word);
    rl_delete_text((int)prompt.completions.start, rl_point);
    rl_point = (int)prompt.completions.start;
    rl_insert_text(part);
}

static bool list_completions(const Explorer *explorer, Job *job)
{
    Completions *completions = &prompt.completions;
    char *typed = rl_copy_text(0, rl_point);
    bool ok = completions_for(explorer, typed, completions, job);
    free(typed);
    size_t common = completions_common_length(completions);
    if (completions->count == 1 || (common && completions->start + common >= (size_t)rl_point))
        replace_word(completions->words[0], common);
    if (completions->count == 1)
        completions_free(completions);
    prompt.chosen = completions->count;
    return ok;
}

bool prompt_suggest(const Explorer *explorer, Job *job)
{
    const char *argument = nullptr;
    const Command *command = command_being_typed(rl_line_buffer, &argument);
    if (!command || !command->suggest || !argument || *argument)
        return true;
    bool ok = completions_for(explorer, rl_line_buffer, &prompt.completions, job);
    prompt.chosen = prompt.completions.count;
    return ok;
}

bool prompt_complete(const Explorer *explorer, int direction, Job *job)
{
    if (end_history_search())
        return true;
    size_t count = prompt.completions.count;
    if (!count)
        return list_completions(explorer, job);
    if (direction > 0)
        prompt.chosen = prompt.chosen + 1 < count ? prompt.chosen + 1 : 0;
    else
        prompt.chosen = (prompt.chosen ? prompt.chosen : count) - 1;
    replace_word(prompt.completions.words[prompt.chosen],
                 strlen(prompt.completions.words[prompt.chosen]));
    return true;
}

static bool create_history_file(void)
{
    make_private_folders(prompt.history);
    int descriptor = open(prompt.history.text, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    return descriptor >= 0 && close(descriptor) == 0;
}

/* Appending each line at once lets several explorers share the file. */
void prompt_remember(void)
{
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    const char *line = prompt.entered;
    if (!line || !line[strspn(line, " ")] || (last && strcmp(last->line, line) == 0))
        return;
    add_history(line);
    if (create_history_file() && append_history(1, prompt.history.text) == 0 &&
        history_length == HISTORY_LINES)
        history_truncate_file(prompt.history.text, HISTORY_LINES);
}

/* Entering the line and discarding it lets readline finish whatever it has begun. */
void prompt_close(void)
{
    if (prompt.state == PROMPT_EDITING) {
        feed(" "); /* sigcleanup would leak a command that is waiting for its character */
        if (RL_ISSTATE(RL_STATE_NSEARCH))
            rl_restore_prompt(); /* and the label that a search by Alt-p has set aside */
        rl_callback_sigcleanup();
        rl_set_keymap(emacs_standard_keymap);
        prompt_feed("\r");
        prompt_feed("\r");
        rl_callback_handler_remove();
    }
    completions_free(&prompt.completions);
    free(prompt.entered);
    prompt.entered = nullptr;
    prompt.state = PROMPT_CLOSED;
}
