/* Names and paths within a line of commands. A word may stand in '…' or "…", or in $'…' with the
 * escapes \n, \r, \t, \' and \\, which lets any text be written on one line. */
#ifndef EGOSCOPE_TUI_STATE_WORDS_H
#define EGOSCOPE_TUI_STATE_WORDS_H

#include "ego/ego.h"
#include "graph/lookup.h"

#include <limits.h>

/* Cuts off the next word, in place; null at the end. */
char *cut_word(char **rest);

/* Appends a blank and the text, as cut_word reads it. */
bool append_word(Buffer *line, const char *text, Job *job);

/* The same for a name or path that is the rest of its line, and so may hold blanks as it is. A
 * name that would be taken for flags, or for the word off, is quoted. */
bool append_last_word(Buffer *line, const char *text, Job *job);

/* The vertex that the rest of a line names. */
bool vertex_typed(const Graph *graph, const char *text, Vertex *v, Job *job);

/* The context with that letter, in either case, or NO_GROUP. */
uint32_t context_lettered(const Groups *contexts, const char *letter);

typedef struct {
    char text[PATH_MAX];
} Path;

/* A path is the rest of the line, blanks and all. It may stand in quotes, or begin with ~/. If
 * `flags` is not null, the path ends before " --", and *flags is set to what follows it. */
bool path_typed(const char *text, Path *path, const char **flags, Job *job);

/* Where the explorer keeps a file of its own, under XDG_STATE_HOME. Empty if there is no place. */
Path state_path(const char *name);

/* Makes those of the path's folders that are missing, for their owner alone. */
void make_private_folders(Path path);

#endif
