#include "tui/shell/frame.h"

#include "base/memory.h"
#include "tui/state/panes.h"

#include <string.h>

enum {
    LEAST_SPLIT_WIDTH = 72, /* under this, only the focused pane shows */
    ROOMY_WIDTH = 100,      /* under this, a focused detail pane fills the width */
    ROOMY_HEIGHT = 30,
    LEAST_HISTOGRAM_HEIGHT = 14,
    EXTRA_COLUMN_WIDTH = 6,
    RANKING_BESIDE_PAIR = 28,
    LEAST_RANKING_WIDTH = 42,
    MOST_RANKING_WIDTH = 70,
};

static int ranking_width(const Explorer *explorer, int width)
{
    if (explorer->screen)
        return width;
    bool in_detail = view_is_tab(focused_view(explorer));
    if (explorer->is_wide || width < (in_detail ? ROOMY_WIDTH : LEAST_SPLIT_WIDTH))
        return in_detail ? 0 : width;
    if (explorer->tab == &PAIR_VIEW)
        return MAX(MIN(width / 4, MOST_RANKING_WIDTH), RANKING_BESIDE_PAIR);
    Listing listing = explorer_listing(explorer);
    int extras = (int)count_bits(listing_measures(&listing)) + (explorer->query.attribute ? 2 : 0);
    int usual = MAX(MIN(width * 2 / 5 + 4, MOST_RANKING_WIDTH), LEAST_RANKING_WIDTH);
    return MAX(MIN(usual + extras * EXTRA_COLUMN_WIDTH, width / 2), usual);
}

static int caption_height(const Explorer *explorer, Rect body)
{
    int rows = wrapped_rows(body.width - 2, buffer_string(&explorer->caption));
    return rows ? MIN(rows + 1, body.height / 2) : 0;
}

ScreenLayout layout_for(const Explorer *explorer, Rect screen)
{
    ScreenLayout layout = {.is_too_small =
                               screen.width < LEAST_WIDTH || screen.height < LEAST_HEIGHT};
    Rect body = screen;
    layout.status = rect_take_bottom(&body, 1);
    if (layout.is_too_small)
        return layout;
    layout.header = rect_take_top(&body, 1);
    const Records *records = explorer->source ? &explorer->source->records : &(Records){};
    layout.histogram =
        rect_take_top(&body, records->timed_count && screen.height >= LEAST_HISTOGRAM_HEIGHT);
    layout.caption = rect_take_bottom(&body, caption_height(explorer, body));

    layout.main = rect_take_left(&body, ranking_width(explorer, body.width));
    layout.divider = rect_take_left(&body, layout.main.width ? 1 : 0);
    layout.main_title = rect_take_top(&layout.main, 1);
    layout.tab_bar = rect_take_top(&body, 1);
    layout.detail = body;
    rect_take_left(&body, 1);
    layout.summary =
        rect_take_top(&body, (screen.height < ROOMY_HEIGHT ? 2 : 3) + (records->first != nullptr));
    layout.tab = body;
    return layout;
}

/* The bottom line and the main pane decide all the other parts. */
bool layouts_equal(const ScreenLayout *a, const ScreenLayout *b)
{
    return memcmp(&a->status, &b->status, sizeof(Rect)) == 0 &&
           memcmp(&a->main, &b->main, sizeof(Rect)) == 0;
}
