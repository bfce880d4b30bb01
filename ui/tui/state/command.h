/* The one table of commands, which drives the keys, the prompt, completion, hints and help. */
#ifndef EGOSCOPE_TUI_STATE_COMMAND_H
#define EGOSCOPE_TUI_STATE_COMMAND_H

#include "base/text.h"
#include "tui/state/view.h"
#include "tui/state/words.h"

typedef struct {
    const Command *command;
    const char *argument; /* trimmed; "" if there is none */
    const char *key;      /* the key that was pressed; null from the prompt or a script */
    bool forced;          /* the name ended in "!": ask no question */
    Pane *pane;           /* for a view's own command: that view, prepared */
} Call;

typedef enum {
    COMPLETE_CHOICES,
    COMPLETE_PATH,
    COMPLETE_VERTEX,
    COMPLETE_VERTICES,  /* two, with a semicolon between them */
    COMPLETE_ATTRIBUTE, /* and the choices */
    COMPLETE_VIEW,
    COMPLETE_SAMPLE,
} CompletionKind;

/* A list of commands ends with {0}. */
struct Command {
    const char *name;     /* unique in the whole table */
    const char *argument; /* "FILE", which a key asks for; "[N]" if optional; or null */
    const char *keys;     /* blank-separated: "x X Space Enter Esc Tab Up PgDn Home F1 Ctrl-L" */
    const char *help;     /* up to 50 columns */
    const char *hint;     /* a word for the bottom line, or null; hints.c says when it shows */
    bool (*run)(Explorer *explorer, const Call *call, Job *job);
    int value;                          /* tells apart commands that share a function */
    void (*act)(Pane *pane, int value); /* in place of `run`, for a view's own that cannot fail */
    const View *screen;                 /* for toggle_screen */
    CompletionKind completion;
    bool works_without_graph;
    const char *const *choices; /* ends with null */
    /* If set, gives each file to offer before a name is typed, and then an empty path. */
    Path (*suggest)(const Explorer *explorer, const Command *command, size_t number);
};

typedef struct {
    const char *title;
    const Command *commands;
    const View *view;                           /* if they are a view's own */
    bool (*in_force)(const Explorer *explorer); /* if set, its keys work only then, and first */
} CommandGroup;

/* Steps through the command's keys: for (const char *rest = keys; next_key(&rest, &key);). */
bool next_key(const char **rest, Short *key);

bool is_among_keys(const char *key, const char *keys);

/* Sets *choice to the argument's place among the command's choices; without an argument, to the
 * next choice after its present value. */
bool call_choose(const Call *call, int *choice, Job *job);

/* The choices of a switch. Without an argument, call_switch flips it. */
extern const char *const OFF_ON[];
bool call_switch(const Call *call, bool *is_on, Job *job);

/* A switch that folds: z shows more and Z shows less, as they do in a picture. */
bool call_fold(const Call *call, bool *is_folded, Job *job);

/* A whole number from `least` up, with or without commas between the thousands. */
bool parse_typed_number(const char *what, const char *text, uint32_t least, uint32_t *number,
                        Job *job);

#endif
