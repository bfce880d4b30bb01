/* The two ways to run the explorer: on the terminal, and through a script without one. */
#ifndef EGOSCOPE_TUI_SHELL_START_H
#define EGOSCOPE_TUI_SHELL_START_H

#include "tui/state/explorer.h"

typedef struct {
    const char *path;   /* of the graph; null to start without one */
    const char *script; /* a file of commands, or null */
    ReadOptions options;
    Query query;
    bool k_is_chosen; /* or the plain score is, so that nothing else is suggested */
    bool uses_mouse;
    bool resumes; /* what the user last left; `path` then says where its file is now, if it has
                     moved */
    ReadFlagsParser *parse_read_flags;
    /* Optional: changes the first listing, once the source that it depends on is open. */
    bool (*choose_listing)(const void *context, const Source *source, Listing *listing, Job *job);
    const void *context;
    /* Gets what is said off the screen: without a terminal, the notes and what commands say. */
    void (*report)(const char *text);
} Launch;

/* Restores the terminal before it returns, or dies of a signal that has come. */
bool explore_on_terminal(const Launch *launch, Job *job);

bool explore_headless(const Launch *launch, Job *job);

#endif
