/* Finding the command for a key, a typed line or a script's next line, and running it. */
#ifndef EGOSCOPE_TUI_STATE_DISPATCH_H
#define EGOSCOPE_TUI_STATE_DISPATCH_H

#include "tui/state/command.h"

/* Walks the whole table: for (size_t i = 0; command_group(i, &group); i++). */
bool command_group(size_t number, CommandGroup *group);

/* Null if there is none. `group` may be null. */
const Command *command_named(const char *name, CommandGroup *group);

enum { MAX_COMMANDS = 160 };

typedef struct {
    const Command *items[MAX_COMMANDS];
    size_t count;
} CommandList;

/* Those whose key, name or meaning fits the text, the best fit first; all of them for no text. */
CommandList commands_like(const char *text);

/* Does nothing if the list has it. */
void command_list_add(CommandList *list, const Command *command);

/* The command that a line begins with, or null. *argument is null until a blank follows the name.
 */
const Command *command_being_typed(const char *line, const char **argument);

/* What the key does now, or null. It goes to a group in force, else the focused view, else the
 * other view on screen, else the general commands. */
const Command *command_for_key(const Explorer *explorer, const char *key, CommandGroup *group);

/* The commands that matter in the present view, for the bottom line and the help: those with a
 * hint whose first key works now, the most useful first. Help and quit come last. */
CommandList hinted_commands(const Explorer *explorer);

/* Runs a line as typed at the prompt. A tab's own command brings up that tab first. */
bool command_run_line(Explorer *explorer, const char *line, Job *job);

/* An unbound key does nothing. A view that takes typing gets it first. */
bool command_run_key(Explorer *explorer, const char *key, Job *job);

/* Whether a line of a script is ready to run. */
bool script_is_due(const Explorer *explorer);

/* Runs one line. An error names the script and the line. */
bool script_step(Explorer *explorer, Job *job);

#endif
