/* What the explorer derives from a snapshot follows it through lenses and edits. */
#include "support/unit.h"

#include "support/offscreen.h"
#include "tui/state/dispatch.h"
#include "tui/state/search.h"

#include <string.h>

typedef struct {
    Offscreen offscreen;
    Explorer *explorer;
    Buffer screen;
    Job job;
} Scene;

static int open_papers(void **state)
{
    static Scene scene;
    *state = &scene;
    scene = (Scene){.explorer = &scene.offscreen.explorer};
    job_init(&scene.job, 1);
    return !offscreen_open(&scene.offscreen, 140, 30, &scene.job) ||
           !explorer_open(scene.explorer, source_path("samples/synthetic-papers.tsv"),
                          &(ReadOptions){0}, &scene.job);
}

static int close_papers(void **state)
{
    Scene *scene = *state;
    offscreen_close(&scene->offscreen);
    buffer_free(&scene->screen);
    return 0;
}

static void run(Scene *scene, const char *line)
{
    scene->explorer->message = (Message){0};
    assert_done(&scene->job, command_run_line(scene->explorer, line, &scene->job));
}

static bool shows(Scene *scene, const char *text)
{
    session_show(&scene->offscreen.session);
    assert_done(&scene->job, offscreen_read(&scene->screen, &scene->job));
    return strstr(scene->screen.bytes, text);
}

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

static bool cancel_sorting(void *context, const Progress *progress)
{
    (void)context;
    return strcmp(progress->phase, "Sorting") != 0;
}

static void rows_that_could_not_follow_an_edit_are_worked_out_before_they_show(void **state)
{
    Scene *scene = *state;
    run(scene, "sort name");
    Job job;
    job_init(&job, 1);
    job.listener = cancel_sorting;
    assert_false(command_run_line(scene->explorer, "drop Broker", &job));
    assert_int_equal(scene->explorer->snapshot.edits.count, 1);
    assert_true(shows(scene, "Shared Name"));
    Vertex dropped = scene->explorer->snapshot.edits.items[0].a;
    assert_int_equal(ranking_row_of(&scene->explorer->ranking, dropped), NO_ROW);
}

#define ON_PAPERS(test) cmocka_unit_test_setup_teardown(test, open_papers, close_papers)

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_PAPERS(the_cursor_keeps_its_row_when_a_lens_arrives_during_a_search),
        ON_PAPERS(moves_show_only_for_the_last_change),
        ON_PAPERS(a_selected_context_follows_its_members),
        ON_PAPERS(a_lost_context_is_reported_and_blocks_no_export),
        ON_PAPERS(rows_that_could_not_follow_an_edit_are_worked_out_before_they_show),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
