/* The supernode forest, or how its contexts nest and split as k rises. */
#include "base/memory.h"
#include "tui/widgets/members.h"
#include "tui/widgets/outline.h"
#include "tui/widgets/trees.h"

#include <string.h>

enum { HEAD_ROWS = 2, LEAST_NAME_ROOM = 15, WIDEST_STAGE = 10, AIRY_ROWS = 12 };

typedef struct {
    bool shows_nesting;
    bool is_folded;
    bool fold_is_chosen; /* until then, a tree is folded if it would not fit the pane */
} Settings;

typedef struct {
    Tree supernodes;
    Nesting nesting;
    Outline outline;
    Settings outlined; /* what the outline was made for */
    bool is_outlined;
    Rect folded_for; /* the area for which folding was last decided */

    /* Fitted to the pane's width. */
    int digits;      /* of a trussness, or of a nested context's size */
    uint32_t levels; /* how many of the tree's levels, or of the values of k, have room */
    uint32_t first_k;
} State;

static const Tree *tree_of(const Pane *pane)
{
    const State *state = pane->state;
    return state->outlined.shows_nesting ? &state->nesting.tree : &state->supernodes;
}

static uint32_t member_at(const Pane *pane, uint32_t row, uint32_t item)
{
    return group_members(&pane->ego->forest.supernodes, tree_of(pane)->rows[row].supernode)[item];
}

static uint32_t current_k(const Pane *pane)
{
    return MAX(pane->explorer->query.k, 2);
}

static uint32_t trussness_at(const Pane *pane, uint32_t row)
{
    return pane->ego->forest.trussness[tree_of(pane)->rows[row].supernode];
}

/* The row's context at the current k. Other models' contexts are not made of supernodes. */
static uint32_t context_at(const Pane *pane, uint32_t row)
{
    bool is_truss = pane->explorer->query.model == MODEL_TRUSS;
    return is_truss ? pane->contexts->group_of[member_at(pane, row, 0)] : NO_GROUP;
}

static Style style_at(const Pane *pane, uint32_t row)
{
    if (trussness_at(pane, row) < current_k(pane))
        return STYLE_FAINT;
    return context_at(pane, row) == NO_GROUP ? STYLE_PLAIN : hue_style(pane, context_at(pane, row));
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Settings *settings = pane->settings;
    const Forest *forest = &pane->ego->forest;
    if (state->is_outlined && memcmp(&state->outlined, settings, sizeof *settings) == 0)
        return true;
    state->is_outlined = false;
    state->outlined = *settings;
    const Tree *tree = settings->shows_nesting ? &state->nesting.tree : &state->supernodes;
    if (!tree->rows &&
        !(settings->shows_nesting ? nesting_of_contexts(forest, &state->nesting, job)
                                  : tree_of_supernodes(forest, &state->supernodes, job)))
        return false;
    Outline *outline = &state->outline;
    if (!outline_reset(outline, tree->count, settings->is_folded, job))
        return false;
    for (uint32_t row = 0; row < tree->count; row++)
        outline->sections[row].item_count =
            group_size(&forest->supernodes, tree->rows[row].supernode);
    outline->headings_are_inline = true;
    outline->is_airy = settings->shows_nesting && tree->count <= AIRY_ROWS;
    outline->item_width = member_name_width(pane);
    outline_place(outline, 0, 0);
    state->folded_for = (Rect){};
    state->is_outlined = true;
    return true;
}

static void release(void *memory)
{
    State *state = memory;
    tree_free(&state->supernodes);
    nesting_free(&state->nesting);
    outline_free(&state->outline);
}

static int digits_of(uint32_t number)
{
    return draw_width(in_digits(number).text);
}

static int letters_width(const Pane *pane)
{
    return (int)strlen(in_letters(MAX(pane->contexts->count, 1) - 1).text);
}

/* Descriptions get up to a third of the pane. */
static int legend_rows(const Pane *pane)
{
    bool has_letters = pane->explorer->query.model == MODEL_TRUSS;
    uint32_t wanted =
        has_letters && pane->analysis->contexts.are_described ? pane->contexts->count : 0;
    return (int)MIN(wanted, (uint32_t)pane->area.height / 3);
}

static Rect outline_area(const Pane *pane, bool has_facts)
{
    Rect area = pane->area;
    rect_take_top(&area, HEAD_ROWS);
    rect_take_bottom(&area, legend_rows(pane) + has_facts);
    return area;
}

/* Shares the width between the tree and the names. */
static bool fit(Pane *pane, Job *)
{
    State *state = state_to_change(pane);
    const Ego *ego = pane->ego;
    int room = pane->area.width - 1 -
               MIN(state->outline.item_width + 4, MAX(pane->area.width / 3, LEAST_NAME_ROOM));
    uint32_t max_k = MAX(ego->max_trussness, 2);
    if (state->outlined.shows_nesting) {
        state->digits = MAX(digits_of(state->nesting.largest), 2);
        int step = MAX(MIN(room / 2 / (int)(max_k - 1), WIDEST_STAGE), state->digits + 2);
        room -= letters_width(pane) + 2;
        state->levels = MIN((uint32_t)MAX(room / step, 1), max_k - 1);
        int64_t centred = (int64_t)current_k(pane) - state->levels / 2;
        state->first_k = (uint32_t)MAX(MIN(centred, (int64_t)max_k + 1 - state->levels), 2);
        state->digits = step - 2;
        state->outline.indent = (int)state->levels * step + letters_width(pane) + 2;
    } else {
        state->digits = digits_of(max_k);
        int step = state->digits + 2;
        int label = state->digits + letters_width(pane) + 5;
        state->levels = MIN((uint32_t)MAX((room - label) / step, 1), state->supernodes.max_level);
        state->outline.indent = (int)state->levels * step + label;
    }
    Rect area = outline_area(pane, false);
    if (!state->outlined.fold_is_chosen && memcmp(&area, &state->folded_for, sizeof area) != 0)
        outline_fold_to_fit(&state->outline, area);
    state->folded_for = area;
    outline_fit(&state->outline, outline_area(pane, pane->focused));
    return true;
}

static void draw_letter(const Pane *pane, uint32_t row, Pen *pen)
{
    uint32_t context = context_at(pane, row);
    pen_skip(pen, pen_room(pen) - letters_width(pane) - 1);
    pen_text(pen, hue_style(pane, context) | STYLE_BOLD,
             context == NO_GROUP ? "" : in_letters(context).text);
}

/* Levels that have no room are drawn at the last one that has. */
static void draw_trunks(const Pane *pane, uint32_t row, uint32_t through, Pen *pen)
{
    const State *state = pane->state;
    for (uint32_t level = 1; level <= MIN(through, state->levels); level++) {
        bool continues = tree_line_continues(&state->supernodes, row, level);
        bool is_squeezed = level == state->levels && row + 1 < state->supernodes.count &&
                           state->supernodes.rows[row + 1].level > level;
        pen_left(pen, STYLE_FAINT, state->digits + 2, is_squeezed ? "⋮" : continues ? "│" : "");
    }
}

static void draw_supernode(const Pane *pane, uint32_t row, Pen *pen)
{
    const State *state = pane->state;
    TreeRow node = state->supernodes.rows[row];
    Style style = style_at(pane, row);
    if (node.level) {
        bool holds = node.weight >= current_k(pane);
        bool has_more = tree_line_continues(&state->supernodes, row, node.level);
        draw_trunks(pane, row, MIN(node.level, state->levels) - 1, pen);
        pen_text(pen, STYLE_FAINT, node.level > state->levels ? "⋮" : has_more ? "├" : "└");
        pen_printf(pen, holds ? style | STYLE_BOLD : STYLE_FAINT, "%u", node.weight);
        pen_repeat(pen, holds ? style : STYLE_FAINT, state->digits + 1 - digits_of(node.weight),
                   holds ? "━" : "╌");
    }
    bool counts = trussness_at(pane, row) >= current_k(pane);
    pen_printf(pen, counts ? style | STYLE_BOLD : style, "%s τ%u", counts ? "●" : "○",
               trussness_at(pane, row));
    draw_letter(pane, row, pen);
}

/* One k of a nesting's row: the branch that leads into it, then the context's size. */
static void draw_stage(const Pane *pane, uint32_t row, uint32_t k, bool is_heading, Pen *pen)
{
    static const char *const BRANCHES[2][2][2] = {{{" ", "│"}, {"─", "┬"}},
                                                  {{"└", "├"}, {"└", "├"}}};
    const State *state = pane->state;
    const Tree *tree = &state->nesting.tree;
    uint32_t size = is_heading ? nesting_size(&state->nesting, &pane->ego->forest, row, k) : 0;
    bool splits_off = size && k > 2 && tree->rows[row].level == k - 2;
    bool continues = k > 2 && tree_line_continues(tree, row, k - 2);
    Style style = size && k >= current_k(pane) ? style_at(pane, row) : STYLE_FAINT;
    pen_text(pen, STYLE_FAINT, k == 2 ? " " : BRANCHES[splits_off][size > 0][continues]);
    if (!size) {
        pen_right(pen, STYLE_ACCENT, state->digits, k == current_k(pane) ? "·" : "");
        pen_skip(pen, 1);
        return;
    }
    bool is_current = k == current_k(pane);
    pen_repeat(pen, style, state->digits - digits_of(size), k == 2 ? " " : "─");
    pen_printf(pen, is_current ? style | STYLE_BOLD | STYLE_REVERSE : style, "%u", size);
    pen_text(pen, style, k < trussness_at(pane, row) ? "─" : " ");
}

static void draw_stages(const Pane *pane, uint32_t row, bool is_heading, Pen *pen)
{
    const State *state = pane->state;
    for (uint32_t i = 0; i < state->levels; i++)
        draw_stage(pane, row, state->first_k + i, is_heading, pen);
    if (is_heading)
        draw_letter(pane, row, pen);
}

static void draw_heading(const Pane *pane, uint32_t row, Pen *pen)
{
    const State *state = pane->state;
    if (state->outlined.shows_nesting)
        draw_stages(pane, row, true, pen);
    else
        draw_supernode(pane, row, pen);
}

static void draw_margin(const Pane *pane, uint32_t row, Pen *pen)
{
    const State *state = pane->state;
    if (state->outlined.shows_nesting)
        draw_stages(pane, row, false, pen);
    else
        draw_trunks(pane, row, state->supernodes.rows[row].level + 1, pen);
}

static void draw_item(const Pane *pane, uint32_t row, uint32_t item, Pen *pen)
{
    bool counts = trussness_at(pane, row) >= current_k(pane);
    draw_member(pane, member_at(pane, row, item), counts ? STYLE_PLAIN : STYLE_FAINT, pen);
}

static void draw_sum(const Pane *pane)
{
    uint32_t k = current_k(pane);
    uint32_t supernodes = forest_supernodes_at(&pane->ego->forest, k);
    uint32_t superedges = forest_superedges_at(&pane->ego->forest, k);
    Pen pen = pen_at(pane->area, 0);
    bool is_roomy = pen_room(&pen) >= 50;
    pen_printf(&pen, STYLE_PLAIN, "%s − %s = ", counted(supernodes, "supernode", "supernodes").text,
               counted(superedges, "superedge", "superedges").text);
    const char *what = pane->explorer->query.model == MODEL_TRUSS ? "score " : "truss score ";
    pen_printf(&pen, STYLE_ACCENT | STYLE_BOLD, "%s%s", is_roomy ? what : "",
               grouped(supernodes - superedges).text);
    if (pen_room(&pen) >= 12)
        pen_printf(&pen, STYLE_FAINT, " at k = %u", k);
}

static void draw_key(const Pane *pane)
{
    const State *state = pane->state;
    Pen pen = pen_at(pane->area, 1);
    if (!tree_of(pane)->count) {
        pen_text(&pen, STYLE_ACCENT, "No ties among the neighbours.");
    } else if (!state->outlined.shows_nesting) {
        pen_text(&pen, STYLE_FAINT,
                 pen_room(&pen) >= 62
                     ? "● supernode, τ its trussness   └3━ superedge weight   ○ ╌ below k"
                     : "τ trussness  └3━ weight  ○ below k");
    } else {
        for (uint32_t k = state->first_k; k < state->first_k + state->levels; k++) {
            Short label = short_printf(k == current_k(pane) ? "[k%u]" : "k%u ", k);
            pen_right(&pen, k == current_k(pane) ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT,
                      state->digits + 2, label.text + (draw_width(label.text) > state->digits + 2));
        }
        pen.x = MIN(pane->area.x + state->outline.indent, pen.end);
        pen_text(&pen, STYLE_FAINT,
                 pen_room(&pen) > 40 ? "members at each k, and those who last longest"
                                     : "the last left");
    }
}

static Target target(const Pane *pane)
{
    const State *state = pane->state;
    if (!tree_of(pane)->count)
        return (Target){};
    return member_target(pane, member_at(pane, state->outline.section, state->outline.item));
}

/* The contexts' descriptions, scrolled so that the cursor's is among them. */
static void draw_legend(const Pane *pane)
{
    const Outline *outline = &((const State *)pane->state)->outline;
    int rows = legend_rows(pane);
    uint32_t current =
        rows && outline->section_count ? context_at(pane, outline->section) : NO_GROUP;
    uint32_t first =
        current == NO_GROUP || current < (uint32_t)rows ? 0 : current + 1 - (uint32_t)rows;
    for (int row = 0; row < rows; row++) {
        uint32_t context = first + (uint32_t)row;
        Pen pen = pen_at(pane->area, pane->area.height - pane->focused - rows + row);
        pen_left(&pen, hue_style(pane, context) | STYLE_BOLD, letters_width(pane) + 1,
                 in_letters(context).text);
        draw_description(pane, &pen, hue_style(pane, context),
                         context_description(&pane->analysis->contexts, context));
    }
}

static void draw(const Pane *pane)
{
    static const OutlinePainter PAINTER = {draw_heading, draw_margin, draw_item, nullptr};
    const State *state = pane->state;
    const Outline *outline = &state->outline;
    outline_draw(outline, pane, outline_area(pane, pane->focused), &PAINTER);
    draw_sum(pane);
    draw_key(pane);
    draw_legend(pane);
    Pen pen = pen_at(pane->area, pane->area.height - 1);
    if (pane->focused && outline->section_count && pane->area.height > HEAD_ROWS)
        draw_member_facts(pane, member_at(pane, outline->section, outline->item), &pen);
}

static void move(Pane *pane, Motion motion)
{
    State *state = state_to_change(pane);
    outline_move(&state->outline, outline_area(pane, pane->focused), motion);
}

static bool click(Pane *pane, int column, int row)
{
    State *state = state_to_change(pane);
    return row >= HEAD_ROWS && outline_click(&state->outline, outline_area(pane, pane->focused),
                                             column, row - HEAD_ROWS);
}

static bool choose_form(Explorer *explorer, const Call *call, Job *job)
{
    Settings *settings = settings_to_change(call->pane);
    explorer_refresh(explorer);
    return call_switch(call, &settings->shows_nesting, job);
}

static void recall(const void *memory, Buffer *script, Job *job)
{
    const Settings *settings = memory;
    if (settings->shows_nesting)
        buffer_printf(script, job, "tree-form nesting\n");
    if (settings->fold_is_chosen)
        buffer_printf(script, job, "tree-fold %s\n", OFF_ON[settings->is_folded]);
}

static bool fold_members(Explorer *explorer, const Call *call, Job *job)
{
    Settings *settings = settings_to_change(call->pane);
    const Outline *outline = &((const State *)call->pane->state)->outline;
    if (outline->section_count)
        settings->is_folded = outline->sections[0].is_folded;
    settings->fold_is_chosen = true;
    explorer_refresh(explorer);
    return call_fold(call, &settings->is_folded, job);
}

static const char *const FORMS[] = {"supernodes", "nesting", nullptr};

static const Command COMMANDS[] = {
    {"tree-form", "[FORM]", "t", "supernodes, or the nesting of contexts", "form", choose_form,
     .choices = FORMS},
    {"tree-fold", "[on|off]", "z Z", "z shows all members; Z one row of them each", "zoom",
     fold_members, .choices = OFF_ON},
    {},
};

const View TREE_VIEW = {
    .name = "tree",
    .title = "Tree",
    .about = "A supernode (●) is a set of neighbours that stay together at every k up to their "
             "trussness (τ), the highest k at which they are in a context. A superedge joins two "
             "of them up to the k written on it. The score is the supernodes less the superedges "
             "that reach k.",
    .key = '2',
    .state_size = sizeof(State),
    .settings_size = sizeof(Settings),
    .commands = COMMANDS,
    .prepare = prepare,
    .release = release,
    .fit = fit,
    .draw = draw,
    .move = move,
    .target = target,
    .click = click,
    .recall = recall,
};
