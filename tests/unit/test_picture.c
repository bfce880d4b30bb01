/* The pictures in the real explorer, where a terminal cannot see enough. */
#include "support/unit.h"

#include "support/offscreen.h"
#include "tui/state/dispatch.h"

#include <curses.h>

static void open_picture(Offscreen *offscreen, const char *sample, Job *job)
{
    job_init(job, 1);
    assert_done(job, offscreen_open(offscreen, 100, 30, job));
    assert_done(job, explorer_open(&offscreen->explorer, sample, &(ReadOptions){}, job));
    assert_done(job, command_run_line(&offscreen->explorer, "k 4", job));
    offscreen_press(offscreen, "Home");
    offscreen_press(offscreen, "3");
    offscreen_press(offscreen, "Tab");
}

/* The letter is in the picture and in its legend, and has the hue wherever it is. */
static void assert_hue(Rect area, char letter, uint32_t hue)
{
    int count = 0;
    for (int row = 0; row < area.height - 1; row++)
        for (int column = 0; column < area.width; column++) {
            cchar_t cell;
            wchar_t text[CCHARW_MAX + 1];
            attr_t attributes = 0;
            short pair = 0;
            mvin_wch(area.y + row, area.x + column, &cell);
            getcchar(&cell, text, &attributes, &pair, nullptr);
            if (text[0] == (wchar_t)letter) {
                assert_int_equal(pair, context_style(hue));
                count++;
            }
        }
    assert_true(count >= 2);
}

static void contexts_are_drawn_in_the_hues_that_they_are_given(void **)
{
    static const uint32_t HUES[] = {5, 0, 1};
    static const char *const FORMS[] = {"draw lines", "draw bubbles", "draw matrix"};
    Job job;
    Offscreen offscreen;
    unsetenv("NO_COLOR");
    open_picture(&offscreen, source_path("samples/running-example.txt"), &job);
    Explorer *explorer = &offscreen.explorer;
    Contexts *contexts = &explorer->trail.visits[0]->analysis.contexts;
    free(contexts->hues);
    contexts->hues = copy_array(&job, HUES, COUNT_OF(HUES), sizeof *HUES);
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        assert_done(&job, command_run_line(explorer, FORMS[i], &job));
        session_show(&offscreen.session);
        for (uint32_t context = 0; context < COUNT_OF(HUES); context++)
            assert_hue(explorer->layout.tab, (char)('A' + context), HUES[context]);
    }
    offscreen_close(&offscreen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {

        cmocka_unit_test(contexts_are_drawn_in_the_hues_that_they_are_given),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
