#include "tui/widgets/outline.h"

#include "base/memory.h"
#include "base/text.h"
#include "tui/widgets/scroll.h"

enum { ITEM_GAP = 2, ROOMY_HEIGHT = 26 };

bool outline_reset(Outline *outline, uint32_t section_count, bool folded, Job *job)
{
    if (!RESERVE(job, outline->sections, outline->capacity, section_count))
        return false;
    outline->section_count = section_count;
    for (uint32_t i = 0; i < section_count; i++)
        outline->sections[i] = (OutlineSection){.is_folded = folded};
    outline->most_rows = 0;
    outline->is_laid_out = false;
    return true;
}

static uint32_t columns_of(const Outline *outline, const OutlineSection *section)
{
    uint32_t columns = section->holds_pairs ? outline->columns / 2 * 2 : outline->columns;
    return columns ? columns : section->holds_pairs ? 2 : 1;
}

static uint32_t items_shown(const Outline *outline, const OutlineSection *section)
{
    if (!section->is_folded && outline->most_rows)
        return MIN(section->item_count, (outline->most_rows - 1) * columns_of(outline, section));
    if (!section->is_folded)
        return section->item_count;
    if (!outline->headings_are_inline)
        return 0;
    /* The last column is left for the count of the rest. */
    return section->item_count <= outline->columns ? section->item_count
                                                   : MAX(outline->columns, 2) - 1;
}

static uint32_t first_item_row(const Outline *outline, const OutlineSection *section)
{
    return section->first_row + !outline->headings_are_inline + section->has_note;
}

static uint32_t end_row(const Outline *outline, const OutlineSection *section)
{
    uint32_t columns = columns_of(outline, section);
    return first_item_row(outline, section) +
           (items_shown(outline, section) + columns - 1) / columns;
}

void outline_place(Outline *outline, uint32_t section, uint32_t item)
{
    if (!outline->section_count)
        return;
    outline->section = MIN(section, outline->section_count - 1);
    uint32_t shown = items_shown(outline, &outline->sections[outline->section]);
    if (item == ON_HEADING || !shown)
        outline->item = outline->headings_are_inline ? 0 : ON_HEADING;
    else
        outline->item = MIN(item, shown - 1);
}

void outline_fold(Outline *outline, uint32_t section, bool folded)
{
    outline->sections[section].is_folded = folded;
    outline->is_laid_out = false;
    outline_place(outline, outline->section, outline->item);
}

static void fold_all(Outline *outline, bool folded)
{
    for (uint32_t i = 0; i < outline->section_count; i++)
        outline->sections[i].is_folded = folded;
    outline->is_laid_out = false;
}

static int grid_width(const Outline *outline, Rect area)
{
    return MAX(area.width - 1 - outline->indent, 0) + ITEM_GAP;
}

static int cell_width(const Outline *outline, Rect area, const OutlineSection *section)
{
    int share = grid_width(outline, area) / (int)columns_of(outline, section);
    return MAX(MIN(share, outline->item_width + ITEM_GAP + 6), 1);
}

static void lay_out(Outline *outline, Rect area)
{
    uint32_t columns =
        (uint32_t)MAX(grid_width(outline, area) / (outline->item_width + ITEM_GAP), 1);
    bool has_gaps = outline->is_airy && area.height >= ROOMY_HEIGHT;
    if (outline->is_laid_out && columns == outline->columns && has_gaps == outline->has_gaps)
        return;
    outline->is_laid_out = true;
    outline->columns = columns;
    outline->has_gaps = has_gaps;
    outline->row_count = 0;
    for (uint32_t i = 0; i < outline->section_count; i++) {
        OutlineSection *section = &outline->sections[i];
        section->first_row = outline->row_count + (has_gaps && i && !section[-1].is_folded);
        outline->row_count = end_row(outline, section);
    }
    outline_place(outline, outline->section, outline->item);
}

void outline_fold_to_fit(Outline *outline, Rect area)
{
    fold_all(outline, false);
    lay_out(outline, area);
    if ((int64_t)outline->row_count >= area.height)
        fold_all(outline, true);
}

void outline_abridge(Outline *outline, Rect area, uint32_t count)
{
    outline->is_laid_out &= !outline->most_rows;
    outline->most_rows = 0;
    if (count < 2)
        return;
    const OutlineSection *last = &outline->sections[count - 1];
    lay_out(outline, area);
    for (uint32_t limit = (uint32_t)area.height + 1;
         limit && end_row(outline, last) > (uint32_t)area.height; limit--) {
        outline->most_rows = count > (uint32_t)area.height ? limit = 1 : limit;
        outline->is_laid_out = false;
        lay_out(outline, area);
    }
}

/* A gap belongs to the section above it. */
static uint32_t section_at(const Outline *outline, uint32_t row)
{
    uint32_t low = 0;
    for (uint32_t high = outline->section_count; high - low > 1;) {
        uint32_t middle = low + (high - low) / 2;
        *(outline->sections[middle].first_row <= row ? &low : &high) = middle;
    }
    return low;
}

static uint32_t cursor_row(const Outline *outline)
{
    const OutlineSection *section = &outline->sections[outline->section];
    if (outline->item == ON_HEADING)
        return section->first_row;
    return first_item_row(outline, section) + outline->item / columns_of(outline, section);
}

static void place_at(Outline *outline, uint32_t row, uint32_t column)
{
    uint32_t number = section_at(outline, row);
    const OutlineSection *section = &outline->sections[number];
    uint32_t columns = columns_of(outline, section);
    uint32_t first = first_item_row(outline, section);
    row = MIN(row, end_row(outline, section) - 1);
    outline_place(outline, number,
                  row < first ? ON_HEADING : (row - first) * columns + MIN(column, columns - 1));
}

static void move_sideways(Outline *outline, bool right)
{
    const OutlineSection *section = &outline->sections[outline->section];
    if (right && outline->headings_are_inline && outline->item + 1 == items_shown(outline, section))
        outline_fold(outline, outline->section, false);
    if (outline->item == ON_HEADING && (!right || section->is_folded))
        outline_fold(outline, outline->section, !right);
    else if (outline->item == ON_HEADING)
        outline_place(outline, outline->section, 0);
    else if (right || outline->item)
        outline_place(outline, outline->section, right ? outline->item + 1 : outline->item - 1);
    else
        outline_place(outline, outline->section, ON_HEADING);
    outline->wanted_column =
        outline->item == ON_HEADING ? 0 : outline->item % columns_of(outline, section);
}

void outline_move(Outline *outline, Rect area, Motion motion)
{
    if (!outline->section_count)
        return;
    lay_out(outline, area);
    if (motion == MOVE_LEFT || motion == MOVE_RIGHT) {
        move_sideways(outline, motion == MOVE_RIGHT);
        return;
    }
    uint32_t row = scroll_move(cursor_row(outline), outline->row_count, area.height, motion);
    const OutlineSection *reached = &outline->sections[section_at(outline, row)];
    if (motion == MOVE_DOWN && reached->has_note && row == reached->first_row + 1)
        row = MIN(row + 1, outline->row_count - 1);
    bool in_gap = row >= end_row(outline, &outline->sections[section_at(outline, row)]);
    place_at(outline, row + (in_gap && motion == MOVE_DOWN), outline->wanted_column);
}

bool outline_click(Outline *outline, Rect area, int column, int row)
{
    lay_out(outline, area);
    uint32_t line = outline->top + (uint32_t)row;
    if (row >= area.height || line >= outline->row_count)
        return false;
    uint32_t old_section = outline->section;
    uint32_t old_item = outline->item;
    const OutlineSection *section = &outline->sections[section_at(outline, line)];
    outline->wanted_column =
        (uint32_t)(MAX(column - outline->indent, 0) / cell_width(outline, area, section));
    place_at(outline, line, outline->wanted_column);
    return outline->section == old_section && outline->item == old_item;
}

/* Writes "+3" for the items that do not fit: after the last one, or over the end of its name. */
static void draw_hidden_count(uint32_t count, Pen pen, int end)
{
    Short text = short_printf(" +%u", count);
    int width = draw_width(text.text);
    bool overlaps = pen.x > end - width;
    pen = (Pen){MIN(pen.x, end - width - overlaps), pen.y, end};
    pen_printf(&pen, STYLE_FAINT, "%s%s", overlaps ? "…" : "", text.text);
}

static void draw_row(const Outline *outline, const Pane *pane, Rect area, int screen_row,
                     const OutlinePainter *painter)
{
    uint32_t row = outline->top + (uint32_t)screen_row;
    uint32_t number = section_at(outline, row);
    const OutlineSection *section = &outline->sections[number];
    uint32_t cursor = pane->focused && number == outline->section ? outline->item : ON_HEADING - 1;
    if (row >= end_row(outline, section) && !outline->headings_are_inline)
        return;
    Pen line = pen_at(area, screen_row);
    line.end--;
    Pen pen = line;
    if (section->has_note && row == section->first_row + 1) {
        painter->note(pane, number, &pen);
        return;
    }
    if (row < first_item_row(outline, section)) {
        painter->heading(pane, number, &pen);
        if (cursor == ON_HEADING)
            draw_cursor(line);
        return;
    }
    pen.end = MIN(pen.end, pen.x + outline->indent);
    if (row == section->first_row)
        painter->heading(pane, number, &pen);
    else if (painter->margin)
        painter->margin(pane, number, &pen);

    uint32_t columns = columns_of(outline, section);
    uint32_t first = (row - first_item_row(outline, section)) * columns;
    int width = cell_width(outline, area, section);
    for (uint32_t i = first; i < MIN(first + columns, items_shown(outline, section)); i++) {
        int x = line.x + outline->indent + (int)(i - first) * width;
        Pen cell = {x, line.y, MIN(x + width - ITEM_GAP, line.end)};
        pen = cell;
        painter->item(pane, number, i, &pen);
        if (i == cursor)
            draw_cursor(cell);
    }
    if (items_shown(outline, section) < section->item_count && row + 1 == end_row(outline, section))
        draw_hidden_count(section->item_count - items_shown(outline, section), pen, line.end);
}

void outline_fit(Outline *outline, Rect area)
{
    if (!outline->section_count)
        return;
    lay_out(outline, area);
    outline->top =
        scroll_follow(outline->top, cursor_row(outline), outline->row_count, area.height);
}

void outline_draw(const Outline *outline, const Pane *pane, Rect area,
                  const OutlinePainter *painter)
{
    if (!outline->section_count)
        return;
    for (int row = 0; row < area.height && outline->top + (uint32_t)row < outline->row_count; row++)
        draw_row(outline, pane, area, row, painter);
    scroll_draw_bar(area, outline->top, outline->row_count);
}

void outline_free(Outline *outline)
{
    free(outline->sections);
    *outline = (Outline){};
}
