#include "tui/state/dispatch.h"

#include "tui/state/panes.h"

#include <string.h>
#include <strings.h>

static const char BLANKS[] = " \t\r";

static bool view_group(const View *const *views, size_t *number, CommandGroup *group)
{
    for (; *views; views++)
        if ((*views)->commands && (*number)-- == 0) {
            *group = (CommandGroup){(*views)->title, (*views)->commands, *views, nullptr};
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
    return nullptr;
}

const Command *command_being_typed(const char *line, const char **argument)
{
    line += strspn(line, BLANKS);
    const char *end = line + strcspn(line, BLANKS);
    *argument = *end ? end + strspn(end, BLANKS) : nullptr;
    Short name = short_printf("%.*s", (int)strcspn(line, "! \t\r"), line);
    return command_named(name.text, nullptr);
}

void command_list_add(CommandList *list, const Command *command)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i] == command)
            return;
    if (list->count < MAX_COMMANDS)
        list->items[list->count++] = command;
}

static bool has_word_like(const char *sentence, const char *word, size_t length)
{
    for (const char *at = sentence; at && *at; at++)
        if ((at == sentence || strchr(" -(", at[-1])) && strncasecmp(at, word, length) == 0)
            return true;
    return false;
}

/* A long word may end in another way, as "spellings" or "exporting" do. */
static bool means(const CommandGroup *group, const Command *command, const char *text)
{
    enum { STEM = 6 };
    for (size_t length; *(text += strspn(text, BLANKS)); text += length) {
        length = strcspn(text, BLANKS);
        size_t stem = MIN(length, STEM);
        if (!has_word_like(command->name, text, stem) &&
            !has_word_like(command->help, text, stem) && !has_word_like(group->title, text, stem))
            return false;
    }
    return true;
}

/* Whether the text is the name with one letter added, missing, wrong or swapped with the next. */
static bool is_mistyped(const char *name, const char *text)
{
    for (; *name && *name == *text; text++)
        name++;
    if (!*name || !*text)
        return strlen(name) + strlen(text) == 1;
    return strcmp(name + 1, text) == 0 || strcmp(name, text + 1) == 0 ||
           strcmp(name + 1, text + 1) == 0 ||
           (name[0] == text[1] && name[1] == text[0] && strcmp(name + 2, text + 2) == 0);
}

typedef enum { FITS_KEY, FITS_NAME, FITS_START, FITS_MEANING, FITS_NEARLY, FITS_NOT } Likeness;

static Likeness likeness_of(const CommandGroup *group, const Command *command, const char *text)
{
    if (is_among_keys(text, command->keys))
        return FITS_KEY;
    if (strncasecmp(command->name, text, strlen(text)) == 0)
        return command->name[strlen(text)] ? FITS_START : FITS_NAME;
    if (means(group, command, text))
        return FITS_MEANING;
    return strlen(text) > 2 && is_mistyped(command->name, text) ? FITS_NEARLY : FITS_NOT;
}

CommandList commands_like(const char *text)
{
    CommandList list = {};
    CommandGroup group;
    for (Likeness likeness = FITS_KEY; likeness < FITS_NOT; likeness++)
        for (size_t i = 0; command_group(i, &group); i++)
            for (const Command *command = group.commands; command->name; command++)
                if (likeness_of(&group, command, text) == likeness)
                    command_list_add(&list, command);
    return list;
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
    return group->view == unfocused_view(explorer) ? OTHER_PANE : NONE;
}

const Command *command_for_key(const Explorer *explorer, const char *key, CommandGroup *group)
{
    const Command *found = nullptr;
    int strongest = 0;
    CommandGroup candidate;
    for (size_t i = 0; command_group(i, &candidate); i++) {
        int claim = claim_of(explorer, &candidate);
        for (const Command *command = candidate.commands; command->name && claim > strongest;
             command++)
            if (is_among_keys(key, command->keys)) {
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
    if (command->act)
        command->act(call.pane, command->value);
    return command->act || command->run(explorer, &call, job);
}

bool command_run_key(Explorer *explorer, const char *key, Job *job)
{
    const View *view = focused_view(explorer);
    Pane pane;
    if (view->type && !pane_prepare(explorer, view, &pane, job))
        return false;
    if (view->type && view->type(&pane, key))
        return true;
    CommandGroup group;
    const Command *command = command_for_key(explorer, key, &group);
    return !command ||
           run(explorer, &group, (Call){.command = command, .argument = "", .key = key}, job);
}

static bool fail_unknown(const char *name, Job *job)
{
    enum { MOST_NAMED = 3 };
    CommandList near = commands_like(name);
    size_t count = MIN(near.count, MOST_NAMED);
    Buffer advice = {};
    for (size_t i = 0; i < count; i++)
        buffer_printf(&advice, job, "%s:%s",
                      !i              ? "try "
                      : i + 1 < count ? ", "
                                      : " or ",
                      near.items[i]->name);
    job_set_error(job, ERROR_INPUT, "unknown command '%s'; %s", name,
                  count ? buffer_string(&advice) : "? searches them all");
    buffer_free(&advice);
    return false;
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
        return fail_unknown(line, job);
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
    explorer->message = (Message){};
    explorer_say(explorer, "Carrying on with %s", buffer_string(&explorer->source->name));
    explorer->message.keeps_hints = true;
    if (first)
        explorer_warn(explorer, "%.*s%s", MIN(first, 160), misfits,
                      misfits[first + 1] ? "; i lists what else no longer fits" : "");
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
