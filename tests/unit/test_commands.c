/* The command table: free of clashes, and the same as the manual's page of keys. */
#include "support/unit.h"

#include "base/buffer.h"
#include "tui/state/dispatch.h"
#include "tui/state/registry.h"
#include "tui/terminal/keyboard.h"

#include <string.h>

typedef void Visitor(const CommandGroup *group, const Command *command, void *context);

static void each_command(Visitor *visit, void *context)
{
    CommandGroup group;
    for (size_t i = 0; command_group(i, &group); i++)
        for (const Command *command = group.commands; command->name; command++)
            visit(&group, command, context);
}

static void check_entry(const CommandGroup *group, const Command *command, void *)
{
    assert_ptr_equal(command_named(command->name, nullptr), command);
    assert_true(command->act ? group->view && !command->run : command->run != nullptr);
    assert_in_range(text_width(command->help), 1, 50);
    assert_true(command->keys || !command->hint);
    Short key;
    for (const char *rest = command->keys; next_key(&rest, &key);) {
        Event event = key_event(key.text);
        assert_string_equal(event.key.text, key.text);
    }
}

static void names_are_unique_and_keys_can_be_pressed(void **unused)
{
    each_command(check_entry, unused);
}

/* The general groups share one set of keys; any other group has its own. */
static void claim_keys(const CommandGroup *group, const Command *command, void *context)
{
    Buffer *claims = context;
    Job job;
    job_init(&job, 1);
    Short key;
    for (const char *rest = command->keys; next_key(&rest, &key);) {
        char claim[128];
        snprintf(claim, sizeof claim, "\n%s in %s\n", key.text,
                 group->view || group->in_force ? group->title : "general");
        if (strstr(buffer_string(claims), claim))
            fail_msg("two commands have the key%s", claim);
        assert_done(&job, buffer_append(claims, claim, strlen(claim), &job));
    }
}

static void no_key_has_two_meanings_at_once(void **)
{
    Buffer claims = {};
    each_command(claim_keys, &claims);
    buffer_free(&claims);
}

/* A key that several commands have must do the same kind of thing in each. */
static const struct {
    const char *key, *kind, *commands;
} SHARED_KEYS[] = {
    {"z", "show more detail", " zoom-in fold tree-fold "},
    {"Z", "show less detail", " zoom-out fold tree-fold "},
    {"]", "go to the next part", " next-context next-phase "},
    {"[", "go to the previous part", " previous-context previous-phase "},
    {"p", "play or stop", " play play-time "},
    {"w", "ask why", " why ask "},
    {"Space", "tick or untick the row", " select remove decide "},
    {"Enter", "go on with what is offered", " enter use-roles continue "},
    {"Esc", "leave", " back stop "},
};

static void check_kind(const CommandGroup *, const Command *command, void *first_claims)
{
    Job job;
    job_init(&job, 1);
    Short key;
    for (const char *rest = command->keys; next_key(&rest, &key);) {
        size_t i = 0;
        while (i < COUNT_OF(SHARED_KEYS) && strcmp(SHARED_KEYS[i].key, key.text) != 0)
            i++;
        if (i == COUNT_OF(SHARED_KEYS) &&
            strstr(buffer_string(first_claims), short_printf(" %s ", key.text).text))
            fail_msg("%s is the key of %s and of another command", key.text, command->name);
        if (i < COUNT_OF(SHARED_KEYS) &&
            !strstr(SHARED_KEYS[i].commands, short_printf(" %s ", command->name).text))
            fail_msg("%s means '%s'; does %s?", key.text, SHARED_KEYS[i].kind, command->name);
        assert_done(&job, buffer_printf(first_claims, &job, " %s ", key.text));
    }
}

static void a_key_means_one_kind_of_thing_everywhere(void **)
{
    Buffer claims = {};
    each_command(check_kind, &claims);
    buffer_free(&claims);
}

static void the_start_of_a_name_fits_better_than_a_meaning(void **)
{
    assert_string_equal(commands_like("sel").items[0]->name, "select");
    assert_string_equal(commands_like("names").items[0]->name, "names");
}

static void append_row(const CommandGroup *, const Command *command, void *context)
{
    Buffer *rows = context;
    Job job;
    job_init(&job, 1);
    buffer_printf(rows, &job, "|");
    Short key;
    for (const char *rest = command->keys; next_key(&rest, &key);)
        buffer_printf(rows, &job, " `%s`", key.text);
    buffer_printf(rows, &job, " | `:%s%s", command->name, command->argument ? " " : "");
    for (const char *letter = command->argument; letter && *letter; letter++)
        buffer_printf(rows, &job, *letter == '|' ? "\\%c" : "%c", *letter);
    assert_done(&job, buffer_printf(rows, &job, "` | %s |\n", command->help));
}

static Buffer rows_of_manual(void)
{
    Job job;
    job_init(&job, 1);
    Buffer rows = {};
    FILE *page = fopen(source_path("docs/keys.md"), "r");
    assert_done(&job, page);
    for (char line[512]; fgets(line, sizeof line, page);)
        if (line[0] == '|' && strstr(line, " | `:"))
            assert_done(&job, buffer_append(&rows, line, strlen(line), &job));
    fclose(page);
    return rows;
}

static int count_missing(const Buffer *rows, const Buffer *others, const char *complaint)
{
    int missing = 0;
    for (const char *row = buffer_string(rows); *row;) {
        size_t length = strcspn(row, "\n") + 1;
        if (!memmem(buffer_string(others), others->length, row, length)) {
            print_error("%s: %.*s", complaint, (int)length, row);
            missing++;
        }
        row += length;
    }
    return missing;
}

static void the_manual_lists_exactly_the_table(void **)
{
    Buffer table = {};
    each_command(append_row, &table);
    Buffer manual = rows_of_manual();
    int faults = count_missing(&table, &manual, "docs/keys.md lacks") +
                 count_missing(&manual, &table, "the table lacks");
    buffer_free(&table);
    buffer_free(&manual);
    assert_int_equal(faults, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_unique_and_keys_can_be_pressed),
        cmocka_unit_test(no_key_has_two_meanings_at_once),
        cmocka_unit_test(a_key_means_one_kind_of_thing_everywhere),
        cmocka_unit_test(the_start_of_a_name_fits_better_than_a_meaning),
        cmocka_unit_test(the_manual_lists_exactly_the_table),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
