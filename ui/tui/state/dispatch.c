#include "tui/state/dispatch.h"

#include "tui/state/panes.h"

#include <string.h>

static const char BLANKS[] = " \t\r";

static bool view_group(const View *const *views, size_t *number, CommandGroup *group)
{
    for (; *views; views++)
        if ((*views)->commands && (*number)-- == 0) {
            *group = (CommandGroup){(*views)->title, (*views)->commands, *views, NULL};
            return true;
        }
    return false;
}

bool command_group(size_t number, CommandGroup *group)
{
    for (size_t i = 0; COMMAND_GROUPS[i]; i++)
        if (number-- == 0) {
            *group = *COMMAND_GROUPS[i];
            return true;
        }
    return view_group(TABS, &number, group) || view_group(SCREENS, &number, group);
}

const Command *command_named(const char *name, CommandGroup *group)
{
    CommandGroup unwanted;
    group = group ? group : &unwanted;
    for (size_t i = 0; command_group(i, group); i++)
        for (const Command *command = group->commands; command->name; command++)
            if (strcmp(command->name, name) == 0)
                return command;
    return NULL;
}

const Command *command_being_typed(const char *line, const char **argument)
{
    line += strspn(line, BLANKS);
    const char *end = line + strcspn(line, BLANKS);
    *argument = *end ? end + strspn(end, BLANKS) : NULL;
    Short name;
    snprintf(name.text, sizeof name.text, "%.*s", (int)strcspn(line, "! \t\r"), line);
    return command_named(name.text, NULL);
}

static bool has_key(const Command *command, const char *wanted)
{
    Short key;
    for (const char *rest = command->keys; next_key(&rest, &key);)
        if (strcmp(key.text, wanted) == 0)
            return true;
    return false;
}

/* Of the groups that have a key, the one with the strongest claim gets it. */
static int claim_of(const Explorer *explorer, const CommandGroup *group)
{
    enum { NONE, GENERAL, OTHER_PANE, FOCUSED, IN_FORCE };
    if (group->in_force)
        return group->in_force(explorer) ? IN_FORCE : NONE;
    if (!group->view)
        return GENERAL;
    if (group->view == focused_view(explorer))
        return FOCUSED;
    bool shows = group->view == main_view(explorer) || group->view == detail_view(explorer);
    return shows ? OTHER_PANE : NONE;
}

const Command *command_for_key(const Explorer *explorer, const char *key, CommandGroup *group)
{
    const Command *found = NULL;
    int strongest = 0;
    CommandGroup candidate;
    for (size_t i = 0; command_group(i, &candidate); i++) {
        int claim = claim_of(explorer, &candidate);
        for (const Command *command = candidate.commands; command->name && claim > strongest;
             command++)
            if (has_key(command, key)) {
                found = command;
                strongest = claim;
                if (group)
                    *group = candidate;
            }
    }
    return found;
}

static bool run(Explorer *explorer, const CommandGroup *group, Call call, Job *job)
{
    const Command *command = call.command;
    if (!explorer->source && !command->works_without_graph)
        return job_fail(job, ERROR_INPUT, "no graph is open yet; choose a sample, or :open FILE");
    if (command->argument && command->argument[0] != '[' && !*call.argument) {
        if (call.key)
            return explorer_prompt(explorer, command->name, "", job);
        return job_fail(job, ERROR_INPUT, "usage: %s %s", command->name, command->argument);
    }
    if (!command->argument && *call.argument)
        return job_fail(job, ERROR_INPUT, "%s takes no argument", command->name);
    Pane pane;
    if (group->view) {
        if (!explorer_show(explorer, group->view, job) ||
            !pane_prepare(explorer, group->view, &pane, job)) {
            if (explorer->screen == group->view)
                explorer_close_screen(explorer);
            return false;
        }
        call.pane = &pane;
    }
    return command->run(explorer, &call, job);
}

bool command_run_key(Explorer *explorer, const char *key, Job *job)
{
    CommandGroup group;
    const Command *command = command_for_key(explorer, key, &group);
    return !command ||
           run(explorer, &group, (Call){.command = command, .argument = "", .key = key}, job);
}

static bool run_words(Explorer *explorer, char *line, Job *job)
{
    for (char *end = line + strlen(line); end > line && strchr(BLANKS, end[-1]);)
        *--end = '\0';
    char *name_end = line + strcspn(line, BLANKS);
    Call call = {.argument = name_end + strspn(name_end, BLANKS),
                 .forced = name_end > line && name_end[-1] == '!'};
    name_end[-call.forced] = '\0';
    CommandGroup group;
    call.command = command_named(strcmp(line, "q") == 0 ? "quit" : line, &group);
    if (!call.command)
        return job_fail(job, ERROR_INPUT, "unknown command '%s'; ? lists them all", line);
    return run(explorer, &group, call, job);
}

bool command_run_line(Explorer *explorer, const char *line, Job *job)
{
    line += strspn(line, ": \t\r");
    if (!*line)
        return true;
    char *words = copy_string(job, line);
    bool ok = words && run_words(explorer, words, job);
    free(words);
    return ok;
}
bool script_is_due(const Explorer *explorer)
{
    return explorer->scripts.depth && !explorer->scripts.paused && !explorer->question.text.length;
}

static void announce_resumed(Explorer *explorer)
{
    const char *misfits = buffer_string(&explorer->misfits);
    int first = (int)strcspn(misfits, "\n");
    explorer->is_half_resumed = false;
explorer->moves = MOVES_NONE;
    explorer->message = (Message){0};
    explorer_say(explorer, "Carrying on with %s", buffer_string(&explorer->source->name));
    explorer->message.keeps_hints = true;
    if (first)
        explorer_warn(explorer, "%.*s%s", MIN(first, 160), misfits, misfits[first + 1] ? "; i lists what else no longer fits" : "");
}

bool script_step(Explorer *explorer, Job *job)
{
    const Script *script = &explorer->scripts.stack[explorer->scripts.depth - 1];
    bool was_resuming = script->is_resuming;
const char *line = script_next_line(&explorer->scripts);
    if (was_resuming && !script_is_resuming(&explorer->scripts))
        announce_resumed(explorer);
    if (!line)
        return true;
    char place[256]; /* the command may end the script, and free its name */
    snprintf(place, sizeof place, "%s:%u", buffer_string(&script->name), script->line);
    if (command_run_line(explorer, line, job) && explorer_catch_up(explorer, job))
        return true;
    if (was_resuming)
        snprintf(place, sizeof place, "%s", line);
    Error cause = job->error;
    snprintf(job->error.message, sizeof job->error.message, "%s: %.760s", place, cause.message);
if (explorer_forgive(explorer, job))
return true;
explorer_stop_script(explorer);
    return false;
}
