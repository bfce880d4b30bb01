#include "tui/state/hints.h"

#include "tui/state/panes.h"

#include <string.h>

/* The steps that most studies take. Other general commands follow them in the table's order. */
static const char *const FOREMOST[] = {"back",   "undo",    "redo",    "selection", "k-up",
                                       "k-down", "lighter", "heavier", "landscape", "records",
                                       "export", "enter",   "view",    "search",    "select",
                                       "filter", NULL};

typedef enum { IN_FORCE, FOCUSED_PANE, GENERAL, OTHER_PANE, PROGRAM } Urgency;

static void add_if_hinted(CommandList *list, const Explorer *explorer, const Command *command)
{
    Short key;
    const char *keys = command->keys;
    if (command->hint && (explorer->source || command->works_without_graph) &&
        (!command->is_hinted || command->is_hinted(explorer)) && next_key(&keys, &key) &&
        command_for_key(explorer, key.text, NULL) == command)
        command_list_add(list, command);
}

static Urgency urgency_of(const Explorer *explorer, const CommandGroup *group)
{
    if (group->in_force)
        return IN_FORCE;
    if (group->view)
        return group->view == focused_view(explorer) ? FOCUSED_PANE : OTHER_PANE;
    return group->commands == PROGRAM_COMMANDS.commands ? PROGRAM : GENERAL;
}

CommandList hinted_commands(const Explorer *explorer)
{
    CommandList list = {0};
    CommandGroup group;
    for (Urgency urgency = IN_FORCE; urgency <= PROGRAM; urgency++) {
        for (size_t i = 0; urgency == GENERAL && FOREMOST[i]; i++)
            add_if_hinted(&list, explorer, command_named(FOREMOST[i], NULL));
        for (size_t i = 0; command_group(i, &group); i++)
            for (const Command *command = group.commands;
                 urgency_of(explorer, &group) == urgency && command->name; command++)
                add_if_hinted(&list, explorer, command);
    }
    return list;
}
