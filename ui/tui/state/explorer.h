/* The explorer's state: plain data that commands change and views draw. It needs no terminal. */
#ifndef EGOSCOPE_TUI_STATE_EXPLORER_H
#define EGOSCOPE_TUI_STATE_EXPLORER_H

#include "ranking/ranking.h"
#include "tui/state/script.h"

#include "read/text/options.h"
#include "tui/state/selection.h"
#include "tui/state/trail.h"

typedef enum { FOCUS_RANKING, FOCUS_DETAIL } Focus;

typedef struct {
    char text[sizeof((Error){0}).message];
    bool is_error;
    bool keeps_hints; /* it goes above them, not in their place */
} Message;

typedef struct {
    Buffer text;    /* empty if nothing is being asked */
    Buffer command; /* what "yes" runs */
} Question;

typedef struct {
    Buffer text;
    bool is_stale;   /* the matches are for an earlier text */
    Matches matches; /* whole names first, then by falling degree */
    uint32_t cursor;
    bool is_open;
    Trail set_aside; /* comes back if the search is cancelled */
} Search;

/* Where everything goes. What is not shown has no width. */
typedef struct {
    bool is_too_small;
    Rect header;
    Rect main_title, main; /* the ranking, or a screen */
    Rect divider;
    Rect tab_bar, detail; /* `detail` holds the next two */
    Rect summary, tab;
    Rect caption;
    Rect status;
} Layout;

/* What a command wants from whoever holds the terminal. */
typedef enum {
    REQUEST_NONE,
    REQUEST_PROMPT,
    REQUEST_SEARCH,
    REQUEST_REDRAW,
    REQUEST_SUSPEND,
    REQUEST_QUIT,
    REQUEST_INTERRUPT,
} Request;

/* Parses the flags of ":open FILE --flag ...". The options may point into `flags`. */
typedef bool ReadFlagsParser(char *flags, ReadOptions *options, Job *job);

struct Explorer {
    Source *source; /* NULL until a graph is open */
    Snapshot snapshot;

    Query query;
    uint32_t previous_k;
    Measure sort;
    Filter filter;
    uint32_t row; /* of the trail's first vertex, or NO_ROW if that is not listed */
    Ranking ranking;
    uint64_t revision; /* rises whenever what views have prepared goes stale */

    Trail trail;
    Trail nearby[2]; /* visits to the rows beside the cursor, prepared while the user looks */
    Selection selection;
    Search search;
    Scripts scripts;

    const View *tab;
    const View *screen; /* covers both panes; NULL for none */
    Focus focus;
    Layout layout;
    Slot screen_slots[MAX_SCREENS];         /* in the order of SCREENS */
    void *settings[MAX_TABS + MAX_SCREENS]; /* of TABS, then of SCREENS */

    Message message;
    Request request;
    Buffer prompt_text; /* what a requested prompt starts with */
    Buffer caption;
    Question question;
    ReadFlagsParser *parse_read_flags;

    bool is_wide; /* the focused pane fills the width */
    bool uses_mouse;
    bool is_headless; /* there is nobody to ask or to wait for */
};

/* Starts without a graph. */
void explorer_init(Explorer *explorer, Query query);
void explorer_free(Explorer *explorer);

/* Reads and indexes a graph. On failure the old one stays, with everything about it. */
bool explorer_open(Explorer *explorer, const char *path, const ReadOptions *options, Job *job);

/* The vertex on show, or NO_VERTEX. */
Vertex explorer_vertex(const Explorer *explorer);

/* Puts the ranking's cursor on v, listed or not, and starts the trail there. */
bool explorer_go_to(Explorer *explorer, Vertex v, Job *job);
bool explorer_go_to_row(Explorer *explorer, uint32_t row, Job *job);

/* Opens v's ego, one step further along the trail. */
bool explorer_visit(Explorer *explorer, Vertex v, Job *job);

/* Changes k, r or the model. Panes are stale afterwards, so return without using them. */
bool explorer_set_query(Explorer *explorer, Query query, Job *job);

Listing explorer_listing(const Explorer *explorer);
bool explorer_set_listing(Explorer *explorer, const Listing *listing, Job *job);

/* Brings up a tab or a screen, first building what it needs of the index. */
bool explorer_show(Explorer *explorer, const View *view, Job *job);
void explorer_close_screen(Explorer *explorer);

void explorer_forget_search(Explorer *explorer);
void explorer_stop_script(Explorer *explorer);

/* Has every view prepared again before it is next used. */
void explorer_refresh(Explorer *explorer);

/* One line at the bottom, until the next key. */
void explorer_say(Explorer *explorer, const char *format, ...) PRINTF_LIKE(2, 3);

/* A paragraph under the panes, until it is replaced; "" removes it. */
bool explorer_caption(Explorer *explorer, const char *text, Job *job);

/* Asks "`subject` `doubt`", and on "yes" repeats the call with "!". Without a terminal it fails. */
bool explorer_ask(Explorer *explorer, const Call *call, const char *subject, const char *doubt,
                  Job *job);

/* Whether a call that leaves the graph must ask first. */
static inline bool would_lose_selection(const Explorer *explorer, const Call *call)
{
    return explorer->selection.unexported && !call->forced && !explorer->is_headless;
}

/* Opens the prompt with a command's name and the start of its argument. */
bool explorer_prompt(Explorer *explorer, const char *name, const char *argument, Job *job);

#endif
