/* The explorer's state: plain data that commands change and views draw. It needs no terminal. */
#ifndef EGOSCOPE_TUI_STATE_EXPLORER_H
#define EGOSCOPE_TUI_STATE_EXPLORER_H

#include "ranking/ranking.h"
#include "tui/state/script.h"

#include "read/text/options.h"
#include "timeline/steps.h"
#include "tui/state/background.h"
#include "tui/state/selection.h"
#include "tui/state/trail.h"

typedef enum { FOCUS_RANKING, FOCUS_DETAIL } Focus;

typedef struct {
    char text[sizeof((Error){}).message];
    char warning[256]; /* on what the command did by the way */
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
    Rect histogram;        /* of the records in time */
    Rect main_title, main; /* the ranking, or a screen */
    Rect divider;
    Rect tab_bar, detail; /* `detail` holds the next two */
    Rect summary, tab;
    Rect caption;
    Rect status;
} ScreenLayout;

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

/* A new lens shows in the egos at once, through a draft, while its graph and ranking are built in
 * the background. This holds that work, and the keys' state for time. */
typedef struct {
    Snapshot draft; /* of the lens that was asked for, until the snapshot has it too; else zeroed */
    Background *rebuild;    /* one at a time, or null */
    bool rebuild_is_wanted; /* false once a newer lens has overtaken it */
    Index previous;         /* of the lens before the snapshot's, for the column of moves */
    Duration step;          /* of the keys for time */
    Short stride;           /* the same, if the user has typed one */
    bool is_playing;
    size_t largest_at_once; /* records: a larger source is indexed in the background */
} LiveLens;

typedef struct {
    Edits undone; /* the latest last */
    Edits stored; /* as they were last read or written */
} EditHistory;

/* What the Records screen lists. */
typedef struct {
    Buffer title;
    NumberList records;
} RecordList;

/* A file that was asked for, kept so that it can be read again. */
typedef struct {
    const char *path; /* Null before the first */
    ReadOptions options;
    Buffer strings; /* what those two point into */
    Error refusal;  /* ERROR_NONE if it is the open graph */
} Opening;

/* What the column of moves compares with. */
typedef enum { MOVES_NONE, MOVES_BY_K, MOVES_BY_LENS } Moves;

struct Explorer {
    Source *source;    /* Null until a graph is open */
    Snapshot snapshot; /* behind the ranking */
    Opening opened;    /* that gave the source */
    Opening opening;   /* the last, which may have been refused */
    LiveLens live;
    Scout scout;
    EditHistory history;
    const char *shared_domain; /* "@example.org", if most names end in it; else null */
    Query query;
    uint32_t previous_k;
    Moves moves;
    bool k_is_chosen; /* by the user, so that no other is suggested */
    Measure rank_by;
    Measure sort;
    Measures shown;
    Filter filter;

    Ranking ranking;
    Doubts doubts;
    uint32_t proposals;  /* of spellings to join, that touch the head of the ranking */
    uint32_t likely_row; /* spares explorer_row a search */
    bool is_derived;     /* all these, and the selection, are of the present snapshot */
    uint64_t revision;   /* rises whenever what views have prepared goes stale */

    Trail trail;
    Trail nearby[2]; /* visits to the rows beside the cursor, prepared while the user looks */
    Trail pinned;    /* one visit, or none */
    RecordList listed;
    Selection selection;
    Search search;
    Scripts scripts;
    Buffer misfits; /* lines: what could not be resumed */

    const View *tab;
    const View *screen;  /* covers both panes; null for none */
    const View *covered; /* the screen that was up before that one, or null */
    Focus focus;
    ScreenLayout layout;
    uint64_t fitting;               /* rises with each layout, to which views must be fitted anew */
    Slot screen_slots[MAX_SCREENS]; /* in the order of SCREENS */
    void *settings[MAX_TABS + MAX_SCREENS]; /* of TABS, then of SCREENS */

    Message message;
    Request request;
    Buffer prompt_text; /* what a requested prompt starts with */
    Buffer caption;
    Question question;
    ReadFlagsParser *parse_read_flags;

    bool is_wide; /* the focused pane fills the width */
    bool uses_mouse;
    bool is_half_resumed; /* the kept state must then stay as it is */
    bool is_headless;     /* there is nobody to ask or to wait for */
};

/* Starts without a graph. */
void explorer_init(Explorer *explorer, Query query);
void explorer_free(Explorer *explorer);

/* Reads and indexes a graph. On failure the old one stays, with everything about it. */
bool explorer_open(Explorer *explorer, const char *path, const ReadOptions *options, Job *job);

/* The same, but a table that is refused or doubtful brings up the Roles screen, and that is no
 * failure. A script gets the plain outcome. */
bool explorer_open_or_ask(Explorer *explorer, const char *path, const ReadOptions *options,
                          Job *job);

/* While the ranking is stale, egos come from the draft of the new lens. */
static inline bool explorer_is_stale(const Explorer *explorer)
{
    return explorer->live.draft.source;
}

static inline const Snapshot *explorer_latest(const Explorer *explorer)
{
    return explorer_is_stale(explorer) ? &explorer->live.draft : &explorer->snapshot;
}

/* Moves to another lens. Egos follow at once, and the ranking in the background. A lens that leaves
 * nothing is an error unless `may_leave_nothing`. */
bool explorer_set_lens(Explorer *explorer, const Lens *lens, bool may_leave_nothing, Job *job);

/* Whether the background has finished all that the new lens waits for. */
bool explorer_lens_is_due(const Explorer *explorer);

/* Takes up what the background has finished, and starts what is left. It never waits. If the new
 * lens has failed, the old one returns. */
bool explorer_follow_lens(Explorer *explorer, Job *job);

/* Works out again all that comes from the snapshot, if that has changed. After a failure it is
 * still to do, and no view is ready until it is done. */
bool explorer_derive(Explorer *explorer, Job *job);

/* Waits until the ranking is no longer stale. */
bool explorer_catch_up(Explorer *explorer, Job *job);

/* Waits for the landscape of the latest lens. Null on failure. */
const Landscape *explorer_landscape(Explorer *explorer, Job *job);

/* `affected` is as for snapshot_set_edits. */
bool explorer_set_edits(Explorer *explorer, const Edits *edits, Affected *affected, Job *job);

/* The value of the attribute that stands beside names; empty if there is none. */
static inline const char *shown_attribute(const Explorer *explorer, Vertex v)
{
    uint32_t attribute = explorer->query.attribute;
    return attribute ? attribute_text(&explorer->source->attributes, attribute - 1, v) : "";
}

/* The vertex on show, or NO_VERTEX. */
Vertex explorer_vertex(const Explorer *explorer);

/* The row of the trail's first vertex, or NO_ROW if that is not listed. */
uint32_t explorer_row(const Explorer *explorer);

/* Goes to the first row, if there is one. */
bool explorer_go_to_top(Explorer *explorer, Job *job);

/* Puts the ranking's cursor on v, listed or not, and starts the trail there. */
bool explorer_go_to(Explorer *explorer, Vertex v, Job *job);
bool explorer_go_to_row(Explorer *explorer, uint32_t row, Job *job);

/* Opens v's ego, one step further along the trail. */
bool explorer_visit(Explorer *explorer, Vertex v, Job *job);

/* Changes k, r or the model. Panes are stale afterwards, so return without using them. */
bool explorer_set_query(Explorer *explorer, Query query, Job *job);

Listing explorer_listing(const Explorer *explorer);
bool explorer_set_listing(Explorer *explorer, const Listing *wanted, Job *job);

/* Goes to the head of a ranking by score or by breadth. */
bool explorer_rank_by(Explorer *explorer, Measure measure, Job *job);

/* Brings up a tab or a screen, first building what it needs of the index. */
bool explorer_show(Explorer *explorer, const View *view, Job *job);
void explorer_close_screen(Explorer *explorer);

void explorer_forget_search(Explorer *explorer);
void explorer_stop_script(Explorer *explorer);

/* While the last state is being resumed, a fault of the input is noted among the misfits and
 * forgiven. False if the failure stands. */
bool explorer_forgive(Explorer *explorer, Job *job);

/* Has every view prepared again before it is next used. */
void explorer_refresh(Explorer *explorer);

/* One line at the bottom, until the next key. */
void explorer_say(Explorer *explorer, const char *format, ...) PRINTF_LIKE(2, 3);

/* Says what reading the file has changed, or what to beware of in it. */
bool explorer_mention_notes(Explorer *explorer, Job *job);

/* Follows whatever the command itself says. */
void explorer_warn(Explorer *explorer, const char *format, ...) PRINTF_LIKE(2, 3);

/* A paragraph under the panes, until it is replaced; "" removes it. */
bool explorer_caption(Explorer *explorer, const char *text, Job *job);

/* Asks "`subject` `doubt`", and on "yes" repeats the call with "!". Without a terminal it fails. */
bool explorer_ask(Explorer *explorer, const Call *call, const char *subject, const char *doubt,
                  Job *job);

/* Whether a call that leaves the graph can go on. If it would lose a selection or edits, the user
 * is asked `question` first, or with null whether to drop them. */
bool explorer_may_leave(Explorer *explorer, const Call *call, const char *question, Job *job);

/* Whether a call can go on to write this file. If not, either the job has failed, or the user is
 * being asked about overwriting, and "yes" repeats the call. */
bool explorer_may_write(Explorer *explorer, const Call *call, const char *path, Job *job);

static inline bool has_unsaved_edits(const Explorer *explorer)
{
    return explorer->snapshot.edits.count &&
           !edits_equal(&explorer->snapshot.edits, &explorer->history.stored);
}

/* Opens the prompt with a command's name and the start of its argument. */
bool explorer_prompt(Explorer *explorer, const char *name, const char *argument, Job *job);

#endif
