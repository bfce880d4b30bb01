/* A view fills a rectangle: a tab of the detail pane, the ranking, or a whole screen such as the
 * help. It needs no curses. Only name, title and draw are required. */
#ifndef EGOSCOPE_TUI_STATE_VIEW_H
#define EGOSCOPE_TUI_STATE_VIEW_H

#include "analysis/analysis.h"
#include "tui/terminal/draw.h"

typedef struct Explorer Explorer;
typedef struct Command Command;
typedef struct Page Page;
typedef struct View View;

/* What a view works on. A `const Pane *` gives only reading, and drawing gets nothing else. */
typedef struct {
    const Explorer *explorer;
    const View *view;
    const void *state;        /* zeroed for each ego, and kept while that is on the trail */
    const void *settings;     /* zeroed once, and kept from ego to ego */
    const Analysis *analysis; /* for a tab: of the current ego, at one address as long as `state` */
    const Ego *ego;           /* short for the analysis's */
    const Groups *contexts;   /* likewise */
    Rect area;                /* where it is drawn; of any size, and empty if there is no room */
    bool focused;
    Job *job; /* of the command or the frame, for hooks that get none; a failure is shown */
} Pane;

/* A pane's pointers are const, so that drawing cannot change anything. These give the same pointers
 * for writing, and take a pane that is not const. */
Explorer *explorer_to_change(Pane *pane);
void *state_to_change(Pane *pane);
void *settings_to_change(Pane *pane);

typedef enum {
    MOVE_UP,
    MOVE_DOWN,
    MOVE_LEFT,
    MOVE_RIGHT,
    MOVE_PAGE_UP,
    MOVE_PAGE_DOWN,
    MOVE_FIRST,
    MOVE_LAST,
} Motion;

/* What the cursor is on, for Enter and Space. */
typedef struct {
    enum { TARGET_NONE, TARGET_VERTEX, TARGET_CONTEXT } kind;
    uint32_t number;  /* a vertex of the graph, or one of the pane's contexts */
    bool ends_tie;    /* the vertex stands there as one end of a tie, */
    Vertex other_end; /* and this is the other */
} Target;

struct View {
    const char *name;  /* as in ":view contexts" */
    const char *title; /* on its tab and in the help */
    const char *about; /* for the help: what it shows and what its marks mean, in plain words */
    char key;          /* the digit that chooses a tab */
    size_t state_size;
    size_t settings_size;
    IndexParts needs;    /* beyond the current model's rankings */
    bool needs_graph;    /* it waits for the graph of a new lens, as one with `needs` does */
    bool outlasts_graph; /* its state is kept, and prepared again, after a new lens or an edit */
    bool opens_afresh;   /* a screen that keeps nothing from the last time it was up */
    bool is_recalled; /* a screen that a saved script brings up again, by the command of its name */
    bool (*is_offered)(const Explorer *explorer); /* a tab that only some sources can fill */
    const Command *commands;                      /* ends with {0} */

    /* Runs before anything else whenever the state is new, the vertex on show, k or the model has
     * changed, or explorer_refresh was called. Slow work belongs here and must poll the job, which
     * a waiting key cancels; after a failure it runs again on the same state. */
    bool (*prepare)(Pane *pane, Job *job);

    /* Frees what the state points to, whether or not it was ever prepared. */
    void (*release)(void *state);

    /* Scrolls to the cursor, places columns and works out the values in sight. It runs after every
     * command and resize, whether or not a frame follows; a second run must change nothing. It runs
     * in an empty area too, because keys still act on the rows that it counts. */
    bool (*fit)(Pane *pane, Job *job);

    /* The area is blank, and the view has been fitted to it. */
    void (*draw)(const Pane *pane);

    /* For a PAGE_VIEW: writes all of the page, and leaves page->line at its end. */
    void (*write_page)(const Pane *pane, Page *page);

    void (*move)(Pane *pane, Motion motion);

    /* Gets each key first, and returns whether it has taken it as text. */
    bool (*type)(Pane *pane, const char *key);

    /* A list without rows offers no keys for them. */
    bool (*is_empty)(const Pane *pane);

    Target (*target)(const Pane *pane);
    /* The records at the cursor, if that is on something other than a target; else null. */
    const NumberList *(*records)(const Pane *pane, Buffer *title, Job *job);

    /* Enter, unless the view is a tab and its target a vertex, whose ego then opens. */
    bool (*enter)(Pane *pane, Job *job);

    /* At a position within the area. Returning true acts as Enter: do so for a click on what the
     * cursor was on already. */
    bool (*click)(Pane *pane, int column, int row);

    /* -1 is away from the user. Without it, the wheel moves up and down, or else left and right. */
    void (*wheel)(Pane *pane, int direction);
    bool wheel_goes_sideways;

    /* Appends the lines of a script that give a tab these settings. */
    void (*recall)(const void *settings, Buffer *script, Job *job);

    /* While the tab shows and tick_seconds is above 0, tick runs at that interval. */
    double (*tick_seconds)(const Pane *pane);
    bool (*tick)(Pane *pane, Job *job);
};

static inline Target pane_target(const Pane *pane)
{
    return pane->view->target ? pane->view->target(pane) : (Target){};
}

#endif
