/* The prompt under seeded runs of readline's keys, with Up and Down bound as many users have them.
 */
#include "support/unit.h"

#include "base/random.h"
#include "tui/shell/prompt.h"
#include "tui/terminal/keyboard.h"

#include <readline/history.h>
#include <string.h>
#include <unistd.h>

static const char INPUTRC[] = "\"\\e[A\": history-search-backward\n"
                              "\"\\e[B\": history-search-forward\n";

static void open_prompt(const char *text)
{
    Job job;
    job_init(&job, 1);
    assert_done(&job, prompt_open(":", text, &job));
}

static void press(const char *key)
{
    Event event = key_event(key);
    prompt_feed(event.bytes);
}

static void enter(const char *line)
{
    open_prompt(line);
    press("Enter");
    prompt_remember();
    prompt_close();
}

static void editing_leaves_the_history_as_it_was(void **)
{
    static const char *const LINES[] = {"k 4", "goto a", "k 5"};
    static const char *const KEYS[] = {"k",      "g",     "Backspace", "Ctrl-U", "Ctrl-Y", "Ctrl-_",
                                       "Up",     "Down",  "Ctrl-P",    "Ctrl-N", "Ctrl-R", "Ctrl-S",
                                       "Ctrl-G", "Alt-<", "Alt->",     "Alt-r"};
    for (size_t i = 0; i < COUNT_OF(LINES); i++)
        enter(LINES[i]);
    Random random = random_stream(1, 1);
    for (int run = 0; run < 2000; run++) {
        open_prompt(run % 2 ? "k" : "");
        for (int i = 0; i < 12; i++)
            press(KEYS[random_below(&random, COUNT_OF(KEYS))]);
        prompt_close();
        assert_int_equal(history_length, COUNT_OF(LINES));
        for (size_t i = 0; i < COUNT_OF(LINES); i++)
            assert_string_equal(history_list()[i]->line, LINES[i]);
    }
}

static void typing_can_be_undone(void **)
{
    open_prompt("k 4");
    press("Ctrl-U");
    press("Ctrl-_");
    assert_string_equal(prompt_line().text, "k 4");
    prompt_close();
}

static void enter_after_a_count_ends_the_line(void **)
{
    open_prompt("k 4");
    press("Alt-2");
    press("Enter");
    assert_int_equal(prompt_state(), PROMPT_ENTERED);
    assert_string_equal(prompt_line().text, "k 4");
    prompt_close();
}

static char inputrc_path[] = "/tmp/egoscope-inputrc-XXXXXX";

static int write_inputrc(void **)
{
    write_scratch_file(inputrc_path, INPUTRC);
    return setenv("INPUTRC", inputrc_path, 1);
}

static int remove_inputrc(void **)
{
    return unlink(inputrc_path);
}

int main(void)
{
    unsetenv("XDG_STATE_HOME");
    unsetenv("HOME");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(editing_leaves_the_history_as_it_was),
        cmocka_unit_test(typing_can_be_undone),
        cmocka_unit_test(enter_after_a_count_ends_the_line),
    };
    return cmocka_run_group_tests(tests, write_inputrc, remove_inputrc);
}
