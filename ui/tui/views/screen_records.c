/* The records behind a context, a member or a tie. The one at the cursor shows in full. */
#include "source/clock.h"
#include "tui/state/explorer.h"
#include "tui/widgets/scroll.h"

#include <string.h>

enum { FULL_ROWS = 4, WIDEST_VENUE = 24 };

typedef struct {
    List list;
    int time_width;
} State;

/* A damaged title refuses the screen as a whole. */
static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Records *records = &pane->explorer->source->records;
    const NumberList *listed = &pane->explorer->listed.records;
    state->list.above = 2;
    state->list.below = records->first || records->title_at ? FULL_ROWS + 1 : 0;
    for (uint32_t i = 0; i < listed->count; i++) {
        uint32_t record = listed->items[i];
        if (!record_title(records, record, job))
            return false;
        int width = record < records->timed_count
                        ? (int)strlen(time_in_words(records, records->times[record]).text) + 2
                        : 0;
        state->time_width = MAX(state->time_width, width);
    }
    state->list.count = listed->count;
    return true;
}

static void draw_record(const Pane *pane, uint32_t item, Pen pen)
{
    const State *state = pane->state;
    const Source *source = pane->explorer->source;
    const Records *records = &source->records;
    uint32_t record = pane->explorer->listed.records.items[item];

    const char *title = record_title(records, record, pane->job);
    pen_skip(&pen, 1);
    pen_left(&pen, STYLE_ACCENT, state->time_width,
             record < records->timed_count ? time_in_words(records, records->times[record]).text
                                           : "");
    Pen last = pen;
    last.x = pen.end = MAX(pen.x, pen.end - (records->venue_of || records->weights
                                                 ? MIN(pen_room(&pen) / 5, WIDEST_VENUE)
                                                 : 0));
    pen_skip(&last, 1);
    if (records->weights)
        pen_printf(&last, STYLE_FAINT, "weight %.10g ", records->weights[record]);
    pen_text(&last, STYLE_FAINT, record_venue(records, record));
    if (title && *title)
        pen_words(&pen, STYLE_PLAIN, title);
    for (uint32_t i = 0;
         (!title || !*title) && i < record_size(records, record) && pen_room(&pen) > 0; i++)
        pen_printf(&pen, STYLE_PLAIN, "%s%s", i ? "; " : "",
                   graph_label(&source->graph, record_people(records, record)[i]));
}

static void draw_in_full(const Pane *pane)
{
    const Explorer *explorer = pane->explorer;
    Rect area = pane->area;
    area = rect_take_bottom(&area, FULL_ROWS + 1);
    Pen pen = pen_at(rect_take_top(&area, 1), 0);
    pen_repeat(&pen, STYLE_FAINT, area.width, "╌");
    Buffer text = {};
    if (describe_record(&explorer->snapshot.sieve,
                        explorer->listed.records.items[list_cursor(pane)], &text, pane->job))
        draw_wrapped(rect_inset(area, 1), STYLE_PLAIN, buffer_string(&text));
    buffer_free(&text);
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    const Explorer *explorer = pane->explorer;
    Pen pen = pen_at(pane->area, 0);
    pen_skip(&pen, 1);
    pen_words(&pen, STYLE_BOLD, buffer_string(&explorer->listed.title));
    row_printf(pane->area, 1, STYLE_FAINT, " %s",
               records_counted(&explorer->source->records, state->list.count).text);
    list_draw(pane, draw_record);
    if (state->list.count && state->list.below &&
        pane->area.height > state->list.above + state->list.below)
        draw_in_full(pane);
}

const View RECORDS_SCREEN = {
    .name = "records",
    .title = "Records",
    .about = "The papers, contacts or rows behind what the cursor was on, oldest first. For a "
             "context they are the vertex's own records that hold two of its members, or else one.",
    .state_size = sizeof(State),
    .opens_afresh = true,
    .prepare = prepare,
    .fit = list_fit,
    .draw = draw,
    LIST_VIEW};
