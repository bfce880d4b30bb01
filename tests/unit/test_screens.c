/* What the explorer's screens say, where that needs no real terminal. */
#include "support/offscreen_scene.h"

#include "tui/state/recall.h"

#include <limits.h>
#include <unistd.h>

static void assert_shows(Scene *scene, const char *text)
{
    if (!shows(scene, text))
        fail_msg("no '%s' in\n%s", text, scene->screen.bytes);
}

static void a_small_first_screen_has_whole_words_and_the_main_keys(void **state)
{
    Scene *scene = *state;
    offscreen_resize(&scene->offscreen, 80, 24);
    assert_shows(scene, "Score Degree");
    assert_shows(scene, "</> weight  R records  e export  F filter  ? help  q quit");
    run(scene, "later");
    assert_shows(scene, " * all time  (/) time");
}

static void an_attribute_and_the_tabs_keep_their_titles_beside_breadth(void **state)
{
    Scene *scene = *state;
    char table[PATH_MAX];
    snprintf(table, sizeof table, "%s", source_path("samples/synthetic-departments.tsv"));
    assert_done(&scene->job,
                explorer_open(scene->explorer, source_path("samples/synthetic-contacts.tsv"),
                              &(ReadOptions){.attributes_path = table}, &scene->job));
    offscreen_resize(&scene->offscreen, 100, 24);
    run(scene, "rank-by breadth");
    assert_shows(scene, " department Score");
    offscreen_resize(&scene->offscreen, 80, 24);
    assert_shows(scene, "6 Timeline");
    assert_shows(scene, "# landscape");
}

static void the_welcome_names_its_graphs_whole(void **state)
{
    Scene *scene = *state;
    offscreen_resize(&scene->offscreen, 80, 24);
    assert_done(&scene->job, explorer_show(scene->explorer, &WELCOME_SCREEN, &scene->job));
    assert_shows(scene, "synthetic-contacts  Synthetic");
    assert_false(shows(scene, "synthetic-dep"));
    run(scene, "down");
    assert_shows(scene, "as in the study");
}

static void an_empty_list_offers_no_keys_for_its_rows(void **state)
{
    Scene *scene = *state;
    run(scene, "selection");
    assert_false(shows(scene, "Space remove") || shows(scene, "Enter open"));
    run(scene, "select Broker");
    assert_true(shows(scene, "Space remove") && shows(scene, "Enter open"));
}

static void keys_reach_the_rows_of_a_list_that_has_no_room(void **state)
{
    Scene *scene = *state;
    Offscreen *offscreen = &scene->offscreen;
    const Selection *selection = &scene->explorer->selection;
    run(scene, "select-all");
    run(scene, "selection");
    offscreen_press(offscreen, "End");
    offscreen_resize(offscreen, 20, 4);
    assert_true(selection->count > 3);
    Vertex first = selection->items[0].chosen;
    while (selection->count > 1) {
        Vertex before_last = selection->items[selection->count - 2].chosen;
        offscreen_press(offscreen, "Space");
        assert_int_equal(selection->items[selection->count - 1].chosen, before_last);
    }
    assert_int_equal(selection->items[0].chosen, first);

    offscreen_press(offscreen, "?");
    for (const char *letter = "notes"; *letter; letter++)
        offscreen_press(offscreen, (char[]){*letter, '\0'});
    offscreen_press(offscreen, "Enter");
    assert_ptr_equal(scene->explorer->screen, &NOTES_SCREEN);
}

static void a_tie_lists_only_the_records_of_both_its_ends(void **state)
{
    Scene *scene = *state;
    const NumberList *listed = &scene->explorer->listed.records;
    run(scene, "goto Broker");
    run(scene, "records Broker");
    uint32_t own = listed->count;
    run(scene, "records Reef 1");
    assert_shows(scene, "Broker with Reef 1");
    assert_in_range(listed->count, 1, own - 1);
}

static void a_pinned_vertex_called_off_is_still_pinned_by_its_script(void **state)
{
    Scene *scene = *state;
    char path[] = "/tmp/egoscope-off-XXXXXX";
    FILE *file = create_scratch_file(path);
    fputs("off on\non up\nup off\n", file);
    assert_int_equal(fclose(file), 0);
    assert_done(&scene->job, explorer_open(scene->explorer, path, &(ReadOptions){}, &scene->job));
    remove(path);
    run(scene, "goto off");
    run(scene, "pin");
    assert_done(&scene->job, recall_state(scene->explorer, false, &scene->screen, &scene->job));
    char *line = strstr(scene->screen.bytes, "\npin ") + 1;
    line[strcspn(line, "\n")] = '\0';
    run(scene, line);
    assert_int_equal(scene->explorer->pinned.length, 1);
}

static void records_show_their_weights(void **state)
{
    Scene *scene = *state;
    run(scene, "sample les-miserables");
    run(scene, "goto Valjean");
    run(scene, "records Cosette");
    assert_shows(scene, "weight 31");
}

static void the_last_step_gives_the_members_their_letters(void **state)
{
    Scene *scene = *state;
    run(scene, "sample running-example");
    run(scene, "step 999");
    assert_shows(scene, "Letters are contexts");
}

static void only_a_command_that_suggests_lists_anything_before_tab(void **state)
{
    Scene *scene = *state;
    offscreen_press(&scene->offscreen, ":");
    assert_int_equal(prompt_line().completions->count, 0);
    offscreen_press(&scene->offscreen, "Esc");
    offscreen_press(&scene->offscreen, "e");
    assert_shows(scene, "-k3.html");
}

/* A line that is read ends in a hash of its styles, so it shows where the cursor is. */
static void the_roles_screen_marks_the_chosen_column(void **state)
{
    Scene *scene = *state;
    run(scene, "sample les-miserables");
    run(scene, "roles");
    assert_shows(scene, "Flags:");
    char *before = copy_string(&scene->job, scene->screen.bytes);
    offscreen_press(&scene->offscreen, "Right");
    assert_shows(scene, "Column 2 of 3");
    assert_memory_not_equal(before, scene->screen.bytes,
                            (size_t)(strstr(before, "Flags:") - before));
    free(before);
}

static void a_frame_that_the_release_of_a_button_cut_short_is_drawn_again(void **state)
{
    enum { NEIGHBOURS = 30000 };
    static const char RELEASE[] = "\033[<0;5;5m";
    Scene *scene = *state;
    Session *session = &scene->offscreen.session;
    char path[] = "/tmp/egoscope-hub-XXXXXX";
    FILE *file = create_scratch_file(path);
    for (int v = 0; v < NEIGHBOURS; v++)
        fprintf(file, "hub %d\n%d %d\n%d %d\n", v, v, v + 1, v, v + 2);
    assert_int_equal(fclose(file), 0);
    assert_done(&scene->job, explorer_open(scene->explorer, path, &(ReadOptions){}, &scene->job));
    remove(path);
    run(scene, "goto hub");
    run(scene, "view picture");
    assert_int_equal(write(scene->offscreen.keys_writer, RELEASE, strlen(RELEASE)),
                     strlen(RELEASE));
    session_show(session);
    assert_int_equal(session->obstacle.kind, ERROR_NONE);
    assert_true(session_catch_up(session));
    assert_false(session_catch_up(session));
}

int main(void)
{
    setenv("EGOSCOPE_SAMPLES", source_path("samples"), 1);
    setenv("INPUTRC", "/dev/null", 1);
    unsetenv("XDG_STATE_HOME");
    unsetenv("HOME");
    const struct CMUnitTest tests[] = {
        IN_SCENE(a_small_first_screen_has_whole_words_and_the_main_keys),
        IN_SCENE(an_attribute_and_the_tabs_keep_their_titles_beside_breadth),
        IN_SCENE(the_welcome_names_its_graphs_whole),
        IN_SCENE(an_empty_list_offers_no_keys_for_its_rows),
        IN_SCENE(keys_reach_the_rows_of_a_list_that_has_no_room),
        IN_SCENE(a_tie_lists_only_the_records_of_both_its_ends),
        IN_SCENE(a_pinned_vertex_called_off_is_still_pinned_by_its_script),
        IN_SCENE(records_show_their_weights),
        IN_SCENE(the_last_step_gives_the_members_their_letters),
        IN_SCENE(only_a_command_that_suggests_lists_anything_before_tab),
        IN_SCENE(the_roles_screen_marks_the_chosen_column),
        IN_SCENE(a_frame_that_the_release_of_a_button_cut_short_is_drawn_again),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
