/* Seeded storms of keys, commands, clicks, pastes and resizes, with a frame after each. The keys
 * and commands come from the command table, so every view takes part. */
#include "support/unit.h"

#include "base/random.h"
#include "support/offscreen.h"
#include "support/papers.h"
#include "tui/state/dispatch.h"
#include "tui/state/panes.h"

#include <ftw.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

enum { STORMS = 10, EVENTS = 900 };

/* Nothing typed holds a slash, a dot or a tilde of its own, so every file lands in the scratch
 * folder. */
static const char *const ARGUMENTS[] = {"",
                                        "",
                                        "2",
                                        "3",
                                        "5",
                                        "0",
                                        "40",
                                        "v",
                                        "x1",
                                        "7",
                                        "val",
                                        "A",
                                        "on",
                                        "off",
                                        "name a",
                                        "degree 3",
                                        "score 2",
                                        "1995",
                                        "1999",
                                        "p03",
                                        "p11",
                                        "p07; p08",
                                        "continuity 0.5",
                                        "not name 1",
                                        "side",
                                        "synthetic-papers",
                                        "é漢字",
                                        "karate",
                                        "outjson",
                                        "99999999999",
                                        "\xff\xc3"};
static const char *const PROMPT_KEYS[] = {
    "a",      "v",      "1",      "Space",  "Tab",    "Tab",       "Shift-Tab", "Up",     "Down",
    "Left",   "Right",  "Home",   "End",    "Delete", "Backspace", "Ctrl-R",    "Ctrl-S", "Ctrl-W",
    "Ctrl-K", "Ctrl-Y", "Ctrl-U", "Ctrl-V", "Ctrl-X", "Ctrl-G",    "Ctrl-D",    "Ctrl-T", "Ctrl-_",
    "Ctrl-]", "PgDn",   "Enter",  "Enter",  "Enter",  "Enter",     "Esc",       "Esc"};

typedef struct {
    Offscreen offscreen;
    Random random;
    bool is_cramped; /* the terminal is mostly too small to show a pane */
    const Command *commands[MAX_COMMANDS];
    uint32_t command_count;
    unsigned frames_by_tab[MAX_TABS];
} Storm;

#define ANY_OF(storm, array) ((array)[random_below(&(storm)->random, COUNT_OF(array))])

static int below(Storm *storm, int limit)
{
    return (int)random_below(&storm->random, (uint32_t)limit);
}

static void list_commands(Storm *storm)
{
    CommandGroup group;
    for (size_t i = 0; command_group(i, &group); i++)
        for (const Command *command = group.commands; command->name; command++)
            if (storm->command_count < MAX_COMMANDS)
                storm->commands[storm->command_count++] = command;
}

static void press_one_of_its_keys(Storm *storm, const Command *command)
{
    Short chosen = {"Enter"};
    Short key;
    int seen = 0;
    for (const char *rest = command->keys; next_key(&rest, &key);)
        if (below(storm, ++seen) == 0)
            chosen = key;
    offscreen_press(&storm->offscreen, chosen.text);
}

static void type_command(Storm *storm, const Command *command)
{
    Event paste = {.kind = EVENT_PASTE};
    snprintf(paste.bytes, sizeof paste.bytes, "%s %s", command->name,
             command->argument ? ANY_OF(storm, ARGUMENTS) : "");
    offscreen_press(&storm->offscreen, ":");
    offscreen_send(&storm->offscreen, &paste);
    if (below(storm, 4))
        offscreen_press(&storm->offscreen, "Enter");
}

static void use_mouse(Storm *storm)
{
    Event event = {.kind = below(storm, 3) ? EVENT_CLICK : EVENT_WHEEL,
                   .x = below(storm, draw_screen().width),
                   .y = below(storm, draw_screen().height),
                   .direction = below(storm, 2) ? 1 : -1};
    for (int times = 1 + below(storm, 2); times; times--)
        offscreen_send(&storm->offscreen, &event);
}

static void do_something(Storm *storm)
{
    static const char *const COMMON_KEYS[] = {
        "Down", "Down", "Right", "Enter", "Enter", "Tab", "Esc", "+", "-", "-", "1",
        "2",    "3",    "4",     "5",     "6",     "7",   ")",   "(", "P", "X"};
    Offscreen *offscreen = &storm->offscreen;
    const Command *command = storm->commands[random_below(&storm->random, storm->command_count)];
    int dice = below(storm, 100);
    if (dice < (storm->is_cramped ? 8 : 3))
        offscreen_resize(offscreen, 1 + below(storm, 44), 1 + below(storm, 14));
    else if (dice < 10)
        offscreen_resize(offscreen, 30 + below(storm, 130), 8 + below(storm, 40));
    else if (prompt_state() == PROMPT_EDITING)
        offscreen_press(offscreen, ANY_OF(storm, PROMPT_KEYS));
    else if (offscreen->explorer.question.text.length)
        offscreen_press(offscreen, dice % 2 ? "y" : "n");
    else if (dice < 20)
        use_mouse(storm);
    else if (dice < 30)
        type_command(storm, command);
    else if (dice < 60)
        offscreen_press(offscreen, ANY_OF(storm, COMMON_KEYS));
    else
        press_one_of_its_keys(storm, command);
}

static void assert_consistent(const Explorer *explorer)
{
    assert_true(explorer->query.k >= model_least_k(explorer->query.model));
    assert_true(explorer->ranking.top.count <= explorer->query.r);
    assert_true(!explorer->search.is_open || prompt_state() == PROMPT_EDITING);
    if (explorer->search.is_open)
        return;
    assert_true(explorer->trail.length || !explorer->ranking.top.count);
    if (explorer->trail.length)
        assert_int_equal(explorer_row(explorer),
                         ranking_row_of(&explorer->ranking, explorer->trail.visits[0]->vertex));
}

static void run_storm(Storm *storm)
{
    Explorer *explorer = &storm->offscreen.explorer;
    for (int i = 0; i < EVENTS; i++) {
        do_something(storm);
        if (i % 2)
            session_look_ahead(&storm->offscreen.session);
        if (i % 3 == 0)
            session_follow_lens(&storm->offscreen.session);
        explorer->request = REQUEST_NONE; /* it may not quit */
        assert_consistent(explorer);
        const Error *obstacle = &storm->offscreen.session.obstacle;
        /* A weight that is tried in the background can be refused while a frame waits for it. */
        bool is_refused_weight =
            !explorer->live.largest_at_once && strstr(obstacle->message, "drops every edge");
        if (obstacle->kind != ERROR_NONE && !is_refused_weight)
            fail_msg("no frame after event %d: %s", i, obstacle->message);
        for (size_t tab = 0; TABS[tab]; tab++)
            storm->frames_by_tab[tab] += TABS[tab] == detail_view(explorer);
    }
}

static void write_awkward_graph(const char *path, uint64_t seed)
{
    static const char *const PREFIXES[] = {
        "",        "é",
        "漢字",    "e\xcc\x81\xcc\xa3",
        "\x1b[2J", "a very long name that fits in no column at all "};
    Graph graph = random_graph(seed, 90);
    FILE *file = open_file(path, "w");
    fputs("source\ttarget\nlone\tpair\n", file);
    for (Vertex u = 0; u < graph.adjacency.vertex_count; u++)
        for (uint32_t i = 0; i < degree_of(&graph.adjacency, u); i++) {
            Vertex w = neighbours_of(&graph.adjacency, u)[i];
            fprintf(file, "%s%u\t%s%u\n", PREFIXES[u % COUNT_OF(PREFIXES)], u,
                    PREFIXES[w % COUNT_OF(PREFIXES)], w);
        }
    assert_int_equal(fclose(file), 0);
    graph_free(&graph);
}

static void write_papers(const char *path, uint64_t seed)
{
    Bibliography all = random_bibliography(seed);
    Buffer text = bibliography_text(&all, (PlainLens){});
    FILE *file = open_file(path, "w");
    fputs(text.bytes, file);
    assert_int_equal(fclose(file), 0);
    buffer_free(&text);
}

/* STORM_SEED in the environment asks for other storms. */
static void storms_leave_the_explorer_sound(void **)
{
    uint64_t first = 0;
    if (getenv("STORM_SEED"))
        assert_true(parse_unsigned(getenv("STORM_SEED"), &first));
    Job job;
    job_init(&job, 1);
    Storm storm = {};
    list_commands(&storm);
    for (uint64_t seed = first; seed < first + STORMS; seed++) {
        storm.random = random_stream(seed, 1);
        storm.is_cramped = seed % 5 >= 3;
        ReadOptions options = {};
        if (seed % 2)
            write_papers("graph", seed);
        else
            write_awkward_graph("graph", seed);
        assert_done(&job, offscreen_open(&storm.offscreen, 100, 30, &job));
        if (seed % STORMS) /* one storm begins at the welcome screen */
            assert_done(&job, explorer_open(&storm.offscreen.explorer, "graph", &options, &job));
        Explorer *explorer = &storm.offscreen.explorer;
        explorer->live.largest_at_once =
            seed % 4 == 1 ? 0 : SIZE_MAX; /* some rank in the background */
        run_storm(&storm);
        assert_done(&job, explorer_catch_up(explorer, &job));
        if (explorer->source)
            assert_index_is_fresh(&explorer->snapshot);
        offscreen_close(&storm.offscreen);
    }
    for (size_t tab = 0; TABS[tab]; tab++)
        assert_true(storm.frames_by_tab[tab] > 50);
}

static int remove_entry(const char *path, const struct stat *, [[maybe_unused]] int kind,
                        struct FTW *)
{
    return remove(path);
}

int main(void)
{
    char samples[PATH_MAX];
    char scratch[] = "/tmp/egoscope-storm-XXXXXX";
    if (!realpath(source_path("samples"), samples) || !mkdtemp(scratch) || chdir(scratch) != 0)
        return 1;
    setenv("EGOSCOPE_SAMPLES", samples, 1);
    setenv("XDG_STATE_HOME", scratch, 1);
    setenv("INPUTRC", "/dev/null", 1);
    const struct CMUnitTest tests[] = {cmocka_unit_test(storms_leave_the_explorer_sound)};
    int failures = cmocka_run_group_tests(tests, nullptr, nullptr);
    return nftw(scratch, remove_entry, 4, FTW_DEPTH | FTW_PHYS) != 0 || failures;
}
