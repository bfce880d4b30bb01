/* What the explorer derives from a snapshot follows it through lenses and edits. */
#include "support/unit.h"

#include "support/offscreen_scene.h"
#include "tui/state/dispatch.h"
#include "tui/state/search.h"

#include <string.h>

static void the_cursor_keeps_its_row_when_a_lens_arrives_during_a_search(void **state)
{
    Scene *scene = *state;
    scene->explorer->live.largest_at_once = 0;
    run(scene, "goto Broker");
    run(scene, "min-weight 2");
    search_open(scene->explorer);
    assert_done(&scene->job, explorer_catch_up(scene->explorer, &scene->job));
    assert_int_equal(explorer_vertex(scene->explorer), NO_VERTEX);
    assert_done(&scene->job, search_cancel(scene->explorer, &scene->job));
    assert_int_equal(scene->explorer->ranking.top.rows[explorer_row(scene->explorer)].vertex,
                     explorer_vertex(scene->explorer));
    assert_false(shows(scene, "outside the top"));
}

static void moves_show_only_for_the_last_change(void **state)
{
    Scene *scene = *state;
    assert_false(shows(scene, "vs k"));
    run(scene, "k 4");
    assert_true(shows(scene, "vs k3"));
    run(scene, "later");
    run(scene, "all-time");
    assert_true(shows(scene, "Move"));
    run(scene, "drop Reef 1");
    assert_false(shows(scene, "Move"));
    assert_null(explorer_listing(scene->explorer).previous);
}

static void a_selected_context_follows_its_members(void **state)
{
    Scene *scene = *state;
    run(scene, "goto Broker");
    run(scene, "select-context B");
    const Selected *item = scene->explorer->selection.items;
    Pick before = item->pick;
    assert_string_equal(graph_label(&scene->explorer->source->graph, before.context.member),
                        "Reef 1");
    run(scene, "drop Reef 1");
    assert_string_equal(graph_label(&scene->explorer->source->graph, item->pick.context.member),
                        "Reef 2");
    assert_int_equal(item->pick.size, before.size - 1);
    assert_true(shows(scene, "✓"));
    run(scene, "undo");
    assert_memory_equal(&item->pick, &before, sizeof before);
    run(scene, "merge Reef 1; Broker");
    assert_string_equal(graph_label(&scene->explorer->source->graph, item->pick.vertex), "Reef 1");
    assert_false(item->is_gone);
}

static void a_lost_context_is_reported_and_blocks_no_export(void **state)
{
    Scene *scene = *state;
    char folder[] = "/tmp/egoscope-following-XXXXXX", line[100];
    assert_non_null(mkdtemp(folder));
    snprintf(line, sizeof line, "export! %s/out.json", folder);
    run(scene, "goto Broker");
    run(scene, "select-context B");
    run(scene, "from 2018");
    assert_true(shows(scene, "1 selected context is gone"));
    run(scene, line);
    assert_true(shows(scene, "Exported Broker") && shows(scene, "left out"));
    run(scene, "select Broker");
    run(scene, line);
    assert_true(shows(scene, "Exported 1 selected item") && shows(scene, "1 selected, 1 gone"));
    run(scene, "from off");
    assert_true(shows(scene, "2 selected") && !shows(scene, "gone"));
    assert_int_equal(remove(strchr(line, '/')) | remove(folder), 0);
}

static void a_screen_about_the_vertex_on_show_follows_it(void **state)
{
    Scene *scene = *state;
    run(scene, "goto Reef 1");
    run(scene, "cuts");
    assert_true(shows(scene, "Reef 1 scores"));
    run(scene, "rank-by breadth");
    assert_true(shows(scene, " scores ") && !shows(scene, "Reef 1 scores"));
}

static bool cancel_sorting(void *, const Progress *progress)
{
    return strcmp(progress->phase, "Sorting") != 0;
}

static bool cancel_anything(void *, const Progress *)
{
    return false;
}

static bool run_cancelled(Scene *scene, const char *line, ProgressListener *cancel)
{
    Job job;
    job_init(&job, 1);
    job.listener = cancel;
    return command_run_line(scene->explorer, line, &job);
}

static void rows_that_could_not_follow_an_edit_are_worked_out_before_they_show(void **state)
{
    Scene *scene = *state;
    run(scene, "sort name");
    assert_false(run_cancelled(scene, "drop Broker", cancel_sorting));
    assert_int_equal(scene->explorer->snapshot.edits.count, 1);
    assert_true(shows(scene, "Shared Name"));
    Vertex dropped = scene->explorer->snapshot.edits.items[0].a;
    assert_int_equal(ranking_row_of(&scene->explorer->ranking, dropped), NO_ROW);
}

static void the_history_follows_what_a_cancelled_command_did(void **state)
{
    Scene *scene = *state;
    const Explorer *explorer = scene->explorer;
    run(scene, "merge Reef 1; Reef 2");
    assert_false(run_cancelled(scene, "undo", cancel_anything));
    assert_int_equal(explorer->snapshot.edits.count, 1);
    assert_int_equal(explorer->history.undone.count, 0);
    run(scene, "undo");
    run(scene, "sort name");
    assert_false(run_cancelled(scene, "drop Broker", cancel_sorting));
    assert_int_equal(explorer->snapshot.edits.count, 1);
    assert_int_equal(explorer->history.undone.count, 0);
}

static void a_lens_that_fails_gives_way_to_the_old_one(void **state)
{
    Scene *scene = *state;
    assert_false(run_cancelled(scene, "min-weight 1000", nullptr));
    assert_false(explorer_is_stale(scene->explorer));
    assert_true(shows(scene, "score 5") && !shows(scene, "weight 1000"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCENE(the_cursor_keeps_its_row_when_a_lens_arrives_during_a_search),
        IN_SCENE(moves_show_only_for_the_last_change),
        IN_SCENE(a_selected_context_follows_its_members),
        IN_SCENE(a_lost_context_is_reported_and_blocks_no_export),
        IN_SCENE(a_screen_about_the_vertex_on_show_follows_it),
        IN_SCENE(rows_that_could_not_follow_an_edit_are_worked_out_before_they_show),
        IN_SCENE(the_history_follows_what_a_cancelled_command_did),
        IN_SCENE(a_lens_that_fails_gives_way_to_the_old_one),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
