/* Keys that are typed quickly get no frames between them. Seeded runs of keys and clicks
 * must show the same with a frame after each as with a frame now and then. */
#include "support/unit.h"

#include "base/random.h"
#include "support/offscreen.h"
#include "tui/state/dispatch.h"

#include <string.h>

enum { RUNS = 12, BURSTS = 30, BURST_LENGTH = 8, MAX_KEYS = 300 };

typedef struct {
    Offscreen offscreen;
    Random random;
    bool draws_every_frame;
    Short keys[MAX_KEYS];
    uint32_t key_count;
    Buffer log; /* of the current burst */
    Job job;
} Run;

/* What these do depends on files, the clock or the prompt's history. */
static const char *const LEFT_OUT[] = {"export", "open", "prompt", "suspend", "overview", nullptr};

static const char *const COMMON_KEYS[] = {"Down",  "Down",  "Up",  "PgDn", "PgUp", "End",
                                          "Right", "Enter", "Tab", "Esc",  "+",    "-",
                                          "1",     "2",     "3",   "4",    "5"};
static const char *const SEARCH_KEYS[] = {"a",    "e",  "Backspace", "Down", "PgDn",
                                          "PgDn", "Up", "Enter",     "Esc"};

#define ANY_OF(run, array) ((array)[random_below(&(run)->random, COUNT_OF(array))])

static int below(Run *run, int limit)
{
    return (int)random_below(&run->random, (uint32_t)limit);
}

static void list_keys(Run *run)
{
    CommandGroup group;
    for (size_t i = 0; command_group(i, &group); i++)
        for (const Command *command = group.commands; command->name; command++) {
            const char *rest = find_word(LEFT_OUT, command->name) < 0 ? command->keys : nullptr;
            while (run->key_count < MAX_KEYS && next_key(&rest, &run->keys[run->key_count]))
                run->key_count++;
        }
}

static Event any_event(Run *run)
{
    int dice = below(run, 100);
    if (dice < 15)
        return (Event){.kind = dice < 11 ? EVENT_CLICK : EVENT_WHEEL,
                       .x = below(run, draw_screen().width),
                       .y = below(run, draw_screen().height - 1),
                       .direction = dice % 2 ? 1 : -1};
    if (prompt_state() == PROMPT_EDITING)
        return key_event(run->offscreen.explorer.search.is_open ? ANY_OF(run, SEARCH_KEYS) : "Esc");
    if (run->offscreen.explorer.question.text.length)
        return key_event("n");
    return key_event(dice < 65 ? ANY_OF(run, COMMON_KEYS)
                               : run->keys[below(run, (int)run->key_count)].text);
}

static void do_something(Run *run)
{
    Session *session = &run->offscreen.session;
    Event event = any_event(run);
    if (event.kind == EVENT_KEY)
        buffer_printf(&run->log, &run->job, " %s", event.key.text);
    else
        buffer_printf(&run->log, &run->job, " %s(%d,%d)",
                      event.kind == EVENT_CLICK ? "click" : "wheel", event.x, event.y);
    session_handle(session, &event);
    session->explorer->request = REQUEST_NONE; /* it may not quit */
    if (run->draws_every_frame) {
        session_show(session);
        session_look_ahead(session);
    }
}

/* After each burst: its events, the screen, and the state that the screen may not show. */
static void play(uint64_t seed, bool draws_every_frame, Buffer *outcomes)
{
    Run run = {.random = random_stream(seed, 2), .draws_every_frame = draws_every_frame};
    Job *job = &run.job;
    const Explorer *explorer = &run.offscreen.explorer;
    job_init(job, 1);
    list_keys(&run);
    assert_done(job, offscreen_open(&run.offscreen, 110, 20, job));
    assert_done(job,
                explorer_open(&run.offscreen.explorer, source_path("samples/les-miserables.tsv"),
                              &(ReadOptions){}, job));
    for (Buffer *outcome = outcomes; outcome < outcomes + BURSTS; outcome++) {
        buffer_clear(&run.log);
        if (below(&run, 5) == 0) {
            int width = 60 + below(&run, 80);
            offscreen_resize(&run.offscreen, width, 12 + below(&run, 20));
        }
        for (int i = 0; i < BURST_LENGTH; i++)
            do_something(&run);
        session_show(&run.offscreen.session);
        assert_done(job, offscreen_read(outcome, job) &&
                             buffer_printf(outcome, job,
                                           "vertex %u, k %u, trail %zu, %zu selected, after%s\n",
                                           explorer_vertex(explorer), explorer->query.k,
                                           (size_t)explorer->trail.length,
                                           (size_t)explorer->selection.count, run.log.bytes));
    }
    offscreen_close(&run.offscreen);
    buffer_free(&run.log);
}

/* FRAMES_SEED in the environment asks for other runs. */
static void frames_change_nothing_that_commands_read(void **)
{
    uint64_t first = 0;
    if (getenv("FRAMES_SEED"))
        assert_true(parse_unsigned(getenv("FRAMES_SEED"), &first));
    unsigned differing = 0;
    for (uint64_t seed = first; seed < first + RUNS; seed++) {
        Buffer slow[BURSTS] = {}, quick[BURSTS] = {};
        play(seed, true, slow);
        play(seed, false, quick);
        size_t burst = 0;
        while (burst < BURSTS && strcmp(slow[burst].bytes, quick[burst].bytes) == 0)
            burst++;
        if (burst < BURSTS) {
            printf("Seed %llu, burst %zu. With frames:\n%sWithout:\n%s", (unsigned long long)seed,
                   burst, slow[burst].bytes, quick[burst].bytes);
            differing++;
        }
        for (size_t i = 0; i < BURSTS; i++) {
            buffer_free(&slow[i]);
            buffer_free(&quick[i]);
        }
    }
    assert_int_equal(differing, 0);
}

/* Opens a tab of a large ego, which is prepared only when it is needed, and presses a key there. */
static void open_and_press(const char *path, const View *tab, const char *key, bool with_frame,
                           Buffer *screen)
{
    Job job;
    job_init(&job, 1);
    Offscreen offscreen;
    assert_done(&job, offscreen_open(&offscreen, 110, 14, &job));
    assert_done(&job, explorer_open(&offscreen.explorer, path, &(ReadOptions){}, &job));
    Event events[] = {key_event("Tab"), key_event((char[]){tab->key, '\0'})};
    for (size_t i = 0; i < COUNT_OF(events); i++)
        session_handle(&offscreen.session, &events[i]);
    if (with_frame)
        session_show(&offscreen.session);
    offscreen_press(&offscreen, key);
    assert_done(&job, offscreen_read(screen, &job));
    offscreen_close(&offscreen);
}

static void a_large_ego_takes_keys_before_its_first_frame(void **)
{
    static const char *const KEYS[] = {"End", "PgDn", "Right", "b"};
    char path[] = "/tmp/egoscope-hub-XXXXXX";
    FILE *file = create_scratch_file(path);
    for (int v = 0; v < 240; v++)
        fprintf(file, "hub %d\n%d %d\n", v, v, v % 3 == 2 ? v - 2 : v + 1);
    assert_int_equal(fclose(file), 0);
    Buffer slow = {}, quick = {};
    for (size_t tab = 0; TABS[tab]; tab++)
        for (size_t key = 0; key < COUNT_OF(KEYS); key++) {
            open_and_press(path, TABS[tab], KEYS[key], true, &slow);
            open_and_press(path, TABS[tab], KEYS[key], false, &quick);
            assert_string_equal(quick.bytes, slow.bytes);
        }
    buffer_free(&slow);
    buffer_free(&quick);
    remove(path);
}

int main(void)
{
    setenv("INPUTRC", "/dev/null", 1);
    unsetenv("XDG_STATE_HOME");
    unsetenv("HOME");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_change_nothing_that_commands_read),
        cmocka_unit_test(a_large_ego_takes_keys_before_its_first_frame)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
