/* The program as a whole, and what scripts need to give a lesson. */
#include "tui/state/panes.h"

static bool set_caption(Explorer *explorer, const Call *call, Job *job)
{
    return explorer_caption(explorer, call->argument, job);
}

static bool pause_script(Explorer *explorer, const Call *, Job *job)
{
    if (!explorer->scripts.depth)
        return job_fail(job, ERROR_INPUT, "pause only works in a script");
    explorer->scripts.paused = !explorer->is_headless;
    return true;
}

static bool resume_script(Explorer *explorer, const Call *, Job *job)
{
    if (!explorer->scripts.paused)
        return job_fail(job, ERROR_INPUT, "no script is waiting");
    explorer->scripts.paused = false;
    return explorer_caption(explorer, "", job);
}

static bool stop_script(Explorer *explorer, const Call *, Job *)
{
    if (!explorer->scripts.depth)
        explorer_say(explorer, "No script is running");
    explorer_stop_script(explorer);
    return true;
}

/* The help, if the user brings it up meanwhile, keeps its own Esc and Enter. */
static bool is_paused(const Explorer *explorer)
{
    return explorer->scripts.paused && explorer->screen != &HELP_SCREEN;
}

static const Command SCRIPTS[] = {
    {"caption", "[TEXT]", nullptr, "show a paragraph under the panes", .run = set_caption,
     .works_without_graph = true},
    {"pause", nullptr, nullptr, "wait for the user", .run = pause_script,
     .works_without_graph = true},
    {},
};

static const Command WHILE_PAUSED[] = {
    {"continue", nullptr, "Enter", "go on with the script", "continue", resume_script,
     .works_without_graph = true},
    {"stop", nullptr, "Esc", "leave the script", "stop", stop_script, .works_without_graph = true},
    {},
};

const CommandGroup SCRIPT_COMMANDS = {"In a script", .commands = SCRIPTS};
const CommandGroup PAUSED_COMMANDS = {"While a script waits", WHILE_PAUSED, .in_force = is_paused};

static bool open_prompt(Explorer *explorer, const Call *, Job *job)
{
    return explorer_prompt(explorer, "", "", job);
}

static bool switch_mouse(Explorer *explorer, const Call *call, Job *job)
{
    if (!call_switch(call, &explorer->uses_mouse, job))
        return false;
    explorer_say(explorer, explorer->uses_mouse ? "The mouse is on"
                                                : "The mouse is off, so text can be copied");
    return true;
}

static bool make_request(Explorer *explorer, const Call *call, Job *)
{
    explorer->request = (Request)call->command->value;
    return true;
}

static bool leave(Explorer *explorer, const Call *call, Job *job)
{
    return explorer_may_leave(explorer, call, "Quit anyway?", job)
               ? make_request(explorer, call, job)
               : !job_stopped(job);
}

static bool quit(Explorer *explorer, const Call *call, Job *job)
{
    if (!call->key || !explorer->screen || explorer->screen == &WELCOME_SCREEN)
        return leave(explorer, call, job);
    explorer_close_screen(explorer);
    return true;
}

static const Command PROGRAM[] = {
    {"prompt", nullptr, ":", "type a command", "command", open_prompt, .works_without_graph = true},
    {"mouse", "[on|off]", "M", "turn the mouse off to copy text", .run = switch_mouse,
     .choices = OFF_ON, .works_without_graph = true},
    {"redraw", nullptr, "Ctrl-L", "repaint the screen", .run = make_request,
     .value = REQUEST_REDRAW, .works_without_graph = true},
    {"suspend", nullptr, "Ctrl-Z", "go to the shell; fg comes back", .run = make_request,
     .value = REQUEST_SUSPEND, .works_without_graph = true},
    {"interrupt", nullptr, "Ctrl-C", "cancel slow work, or else quit", .run = leave,
     .value = REQUEST_INTERRUPT, .works_without_graph = true},
    {"help", nullptr, "? F1", "explain the screen, and find a command", "help", SHOWS(HELP_SCREEN),
     .works_without_graph = true},
    {"quit", nullptr, "q", "close this screen, or else quit", "quit", quit, REQUEST_QUIT,
     .works_without_graph = true},
    {},
};

const CommandGroup PROGRAM_COMMANDS = {"The program", .commands = PROGRAM};
