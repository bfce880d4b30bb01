/* A scrolling list of sections, each a heading and a grid of items that can be folded away. Only
 * the rows in sight are drawn, so a section may hold millions. */
#ifndef EGOSCOPE_TUI_WIDGETS_OUTLINE_H
#define EGOSCOPE_TUI_WIDGETS_OUTLINE_H

#include "tui/state/view.h"

#define ON_HEADING UINT32_MAX

typedef struct {
    uint32_t item_count;
    uint32_t first_row;
    bool is_folded;
    bool has_note;    /* a row under the heading, which shows even when it is folded */
    bool holds_pairs; /* items 2i and 2i + 1 stay side by side */
} OutlineSection;

typedef struct {
    OutlineSection *sections;
    uint32_t section_count;
    size_t capacity;
    int item_width; /* that the widest item would like */
    int indent;     /* of the items */

    bool is_airy; /* sections stand a row apart in a tall pane */

    /* The heading fills the indent of the first row of items, which folding leaves in sight. The
     * cursor then stays on items, so no section may be empty. */
    bool headings_are_inline;

    uint32_t section, item; /* the cursor */

    /* The rest is private. */
    uint32_t top, row_count;
    uint32_t columns;
    uint32_t wanted_column;
    uint32_t most_rows; /* of items in a section, plus one; 0 for no limit */
    bool has_gaps;
    bool is_laid_out;
} Outline;

typedef struct {
    void (*heading)(const Pane *pane, uint32_t section, Pen *pen);
    void (*margin)(const Pane *pane, uint32_t section, Pen *pen); /* optional: fills the indent */
    void (*item)(const Pane *pane, uint32_t section, uint32_t item, Pen *pen);
    void (*note)(const Pane *pane, uint32_t section, Pen *pen); /* for sections that have one */
} OutlinePainter;

/* Makes that many empty sections, to be filled in. The cursor must then be placed. */
bool outline_reset(Outline *outline, uint32_t section_count, bool folded, Job *job);

/* Takes the nearest place that exists and is not folded away. */
void outline_place(Outline *outline, uint32_t section, uint32_t item);

void outline_fold(Outline *outline, uint32_t section, bool folded);

/* Unfolds everything if it then fits the area, and else folds everything. */
void outline_fold_to_fit(Outline *outline, Rect area);

/* Leaves out as few rows of items as lets the first `count` sections show together. */
void outline_abridge(Outline *outline, Rect area, uint32_t count);

/* Lays the rows out, and scrolls to the cursor. */
void outline_fit(Outline *outline, Rect area);

void outline_draw(const Outline *outline, const Pane *pane, Rect area,
                  const OutlinePainter *painter);
void outline_move(Outline *outline, Rect area, Motion motion);

/* True if the cursor was there already. */
bool outline_click(Outline *outline, Rect area, int column, int row);

void outline_free(Outline *outline);

#endif
