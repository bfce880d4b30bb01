/* Each context with its members, then the bridges, then the neighbours in no context. */
#include "base/memory.h"
#include "base/sort.h"
#include "landscape/ego_grid.h"
#include "tui/widgets/members.h"
#include "tui/widgets/outline.h"

enum { INDENT = 4 };

/* The outline's sections are the contexts, then bridges and loners if there are any. */
typedef struct {
    Outline outline;

    NumberList bridge_ends; /* members, two for each bridge */
    NumberList loners;      /* the members in no context */
    bool follows_member;    /* the cursor stays on `followed` when k or the graph changes */
    Vertex followed;
    Buffer note; /* without a context: where there are some */
} State;

typedef struct {
    bool is_folded;
} Settings;

static bool is_bridges(const Pane *pane, uint32_t section)
{
    const State *state = pane->state;
    return section == pane->contexts->count && state->bridge_ends.count;
}

static const uint32_t *members_of(const Pane *pane, uint32_t section)
{
    const State *state = pane->state;
    if (section < pane->contexts->count)
        return best_tied_members(&pane->analysis->contexts, section);
    return is_bridges(pane, section) ? state->bridge_ends.items : state->loners.items;
}

static bool find_loners(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    state->loners.count = 0;
    for (uint32_t member = 0; member < pane->ego->size; member++)
        if (pane->contexts->group_of[member] == NO_GROUP &&
            !number_list_add(&state->loners, member, job))
            return false;
    return true;
}

/* In the order of the contexts that they join. */
static bool find_bridges(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Ego *ego = pane->ego;
    const uint32_t *context_of = pane->contexts->group_of;
    Keyed *found = nullptr;
    size_t count = 0;
    size_t capacity = 0;
    bool ok = true;
    for (uint32_t i = 0; ok && pane->contexts->count > 1 && i < ego->network.edge_count; i++) {
        uint64_t a = context_of[ego->ties[i].u];
        uint64_t b = context_of[ego->ties[i].w];
        if (a == b || a == NO_GROUP || b == NO_GROUP)
            continue;
        ok = RESERVE(job, found, capacity, count + 1);
        if (ok)
            found[count++] = (Keyed){MIN(a, b) << 32 | MAX(a, b), .number = i};
    }
    ok = ok && sort_keyed(found, count, job);
    state->bridge_ends.count = 0;
    for (size_t i = 0; ok && i < count; i++) {
        Edge tie = ego->ties[found[i].number];
        bool in_order = context_of[tie.u] < context_of[tie.w];
        ok = number_list_add(&state->bridge_ends, in_order ? tie.u : tie.w, job) &&
             number_list_add(&state->bridge_ends, in_order ? tie.w : tie.u, job);
    }
    free(found);
    return ok;
}

static void restore_cursor(Pane *pane)
{
    State *state = state_to_change(pane);
    Outline *outline = &state->outline;
    uint32_t member = state->follows_member ? ego_member(pane->ego, state->followed) : NO_VERTEX;
    if (member == NO_VERTEX) {
        outline_place(outline, outline->section, ON_HEADING);
        return;
    }
    uint32_t section = MIN(pane->contexts->group_of[member], outline->section_count - 1);
    uint32_t item = 0;
    while (members_of(pane, section)[item] != member)
        item++;
    outline_place(outline, section, item);
}

static bool is_on_member(const Outline *outline)
{
    return outline->section_count && outline->item != ON_HEADING;
}

static uint32_t member_at_cursor(const Pane *pane)
{
    const Outline *outline = &((const State *)pane->state)->outline;
    return members_of(pane, outline->section)[outline->item];
}

static void remember_cursor(Pane *pane)
{
    State *state = state_to_change(pane);
    state->follows_member = is_on_member(&state->outline);
    if (state->follows_member)
        state->followed = pane->ego->vertices[member_at_cursor(pane)];
}

/* Tells an ego without a context where it would have some: at another k, or, if the ties have
 * weights, at another minimum weight. */
static bool explain_no_context(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Snapshot *snapshot = pane->analysis->snapshot;
    Query query = pane->explorer->query;
    Buffer *note = &state->note;
    buffer_clear(note);
    if (pane->contexts->count)
        return true;
    if (snapshot->source->records.count) {
        EgoGrid grid;
        return ego_grid_build(&grid, snapshot, nullptr, query.model, pane->ego->center, job) &&
               buffer_printf(note, job,
                             pane->ego->size ? "No group here. " : "No ties under this lens. ") &&
               ego_grid_describe(&grid, query.k, note, job) &&
               (!grid.peak.score || buffer_printf(note, job, " ^ goes to the most."));
    }
    uint32_t last_k =
        index_profile(&pane->explorer->snapshot.index, query.model, pane->ego->center, nullptr, 0);
    if (pane->ego->size && last_k)
        return buffer_printf(note, job, "No context above k = %u.", last_k);
    return buffer_printf(note, job, pane->ego->size ? "No context at any k." : "No neighbours.");
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Settings *settings = pane->settings;
    const Groups *contexts = pane->contexts;
    Outline *outline = &state->outline;
    if (!explain_no_context(pane, job) || !find_loners(pane, job) || !find_bridges(pane, job) ||
        !outline_reset(outline,
                       contexts->count + !!state->bridge_ends.count + !!state->loners.count,
                       settings->is_folded, job))
        return false;
    for (uint32_t i = 0; i < outline->section_count; i++) {
        OutlineSection *section = &outline->sections[i];
        section->holds_pairs = is_bridges(pane, i);
        section->has_note = i < contexts->count && pane->analysis->contexts.are_described;
        section->item_count = i < contexts->count    ? group_size(contexts, i)
                              : section->holds_pairs ? state->bridge_ends.count
                                                     : state->loners.count;
    }
    outline->indent = INDENT;
    outline->is_airy = true;
    outline->item_width = member_name_width(pane) + 3; /* a bridge's end has a letter too */
    restore_cursor(pane);
    return true;
}

static void release(void *memory)
{
    State *state = memory;
    outline_free(&state->outline);

    free(state->bridge_ends.items);
    free(state->loners.items);
    buffer_free(&state->note);
}

static void draw_context_heading(const Pane *pane, uint32_t context, Pen *pen)
{
    uint32_t size = group_size(pane->contexts, context);
    uint32_t ties = pane->analysis->contexts.ties[context];
    double density = pair_density(size, ties);
    bool is_roomy = pen_room(pen) >= 46;
    pen_text(pen, hue_style(pane, context) | STYLE_BOLD, in_letters(context).text);
    pen_text(pen, STYLE_GOOD | STYLE_BOLD, context_is_selected(pane, context) ? "✓" : " ");
    pen_printf(pen, hue_style(pane, context) | STYLE_BOLD, "%s",
               counted(size, "member", "members").text);
    pen_printf(pen, STYLE_PLAIN, "  %s", counted(ties, "tie", "ties").text);
    const State *state = pane->state;
    if (state->outline.sections[context].is_folded && !state->outline.sections[context].has_note) {
        pen_skip(pen, 2);
        draw_description(pane, pen, STYLE_FAINT,
                         context_description(&pane->analysis->contexts, context));
        return;
    }
    if (size < 2 || pen_room(pen) < (density < 0.01 ? 7 : 5))
        return;
    pen_printf(pen, STYLE_FAINT, is_roomy ? "  density %.*f%%" : "  %.*f%%", density < 0.01 ? 2 : 0,
               100 * density);
}

static void draw_heading(const Pane *pane, uint32_t section, Pen *pen)
{
    const State *state = pane->state;
    pen_text(pen, STYLE_FAINT, state->outline.sections[section].is_folded ? "▸ " : "▾ ");
    uint32_t bridges = state->bridge_ends.count / 2;
    if (section < pane->contexts->count)
        draw_context_heading(pane, section, pen);
    else if (is_bridges(pane, section))
        pen_printf(pen, STYLE_BRIDGE | STYLE_BOLD, "%s between contexts",
                   counted(bridges, "bridge", "bridges").text);
    else
        pen_printf(pen, STYLE_BOLD, "%s in no context",
                   counted(state->loners.count, "neighbour", "neighbours").text);
}

static void draw_margin(const Pane *pane, uint32_t section, Pen *pen)
{
    pen_skip(pen, 2);
    if (section < pane->contexts->count)
        pen_text(pen, hue_style(pane, section), "│");
    else
        pen_text(pen, is_bridges(pane, section) ? STYLE_BRIDGE : STYLE_FAINT, "╎");
}

static void draw_note(const Pane *pane, uint32_t section, Pen *pen)
{
    draw_margin(pane, section, pen);
    pen_skip(pen, 1);
    draw_description(pane, pen, hue_style(pane, section),
                     context_description(&pane->analysis->contexts, section));
}

static void draw_item(const Pane *pane, uint32_t section, uint32_t item, Pen *pen)
{
    uint32_t member = members_of(pane, section)[item];
    uint32_t context = pane->contexts->group_of[member];
    if (!is_bridges(pane, section)) {
        draw_member(pane, member, context == NO_GROUP ? STYLE_FAINT : STYLE_PLAIN, pen);
        return;
    }
    pen_printf(pen, hue_style(pane, context) | STYLE_BOLD, "%s ", in_letters(context).text);
    draw_member(pane, member, STYLE_PLAIN, pen);
    if (item % 2 == 0) {
        pen->end++; /* into the gap between the two ends */
        pen_skip(pen, pen_room(pen) > 1);
        pen_repeat(pen, STYLE_BRIDGE, pen_room(pen), "─");
    }
}

/* A note may stand above the outline, and facts about a member below it. */
static int note_height(const Pane *pane)
{
    const State *state = pane->state;
    int rows = wrapped_rows(pane->area.width, buffer_string(&state->note));
    return rows + (rows > 0);
}

static Rect outline_area(const Pane *pane)
{
    Rect area = pane->area;
    rect_take_top(&area, note_height(pane));
    rect_take_bottom(&area, pane->focused);
    return area;
}

static bool fit(Pane *pane, Job *)
{
    State *state = state_to_change(pane);
    Outline *outline = &state->outline;
    bool is_glanced_at = !pane->focused && outline->section == 0 && outline->item == ON_HEADING;
    outline_abridge(outline, outline_area(pane),
                    is_glanced_at && pane->analysis->contexts.are_described ? pane->contexts->count
                                                                            : 0);
    outline_fit(outline, outline_area(pane));
    return true;
}

static void draw(const Pane *pane)
{
    static const OutlinePainter PAINTER = {draw_heading, draw_margin, draw_item, draw_note};
    const State *state = pane->state;
    draw_wrapped(pane->area, STYLE_ACCENT, buffer_string(&state->note));
    outline_draw(&state->outline, pane, outline_area(pane), &PAINTER);
    Pen pen = pen_at(pane->area, pane->area.height - 1);
    if (pane->focused && is_on_member(&state->outline))
        draw_member_facts(pane, member_at_cursor(pane), &pen);
}

static void move(Pane *pane, Motion motion)
{
    State *state = state_to_change(pane);
    outline_move(&state->outline, outline_area(pane), motion);
    remember_cursor(pane);
}

static bool click(Pane *pane, int column, int row)
{
    State *state = state_to_change(pane);
    row -= note_height(pane);
    bool again = row >= 0 && outline_click(&state->outline, outline_area(pane), column, row);
    remember_cursor(pane);
    return again;
}

static Target target(const Pane *pane)
{
    const State *state = pane->state;
    const Outline *outline = &state->outline;
    if (!is_on_member(outline))
        return (Target){outline->section < pane->contexts->count ? TARGET_CONTEXT : TARGET_NONE,
                        .number = outline->section};
    Target member = member_target(pane, member_at_cursor(pane));
    member.ends_tie = is_bridges(pane, outline->section);
    if (member.ends_tie)
        member.other_end = pane->ego->vertices[state->bridge_ends.items[outline->item ^ 1]];
    return member;
}

static bool enter(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    Outline *outline = &state->outline;
    if (outline->section_count)
        outline_fold(outline, outline->section, !outline->sections[outline->section].is_folded);
    return !job_stopped(job);
}

static void recall(const void *settings, Buffer *script, Job *job)
{
    if (((const Settings *)settings)->is_folded)
        buffer_printf(script, job, "fold on\n");
}

static bool fold_all(Explorer *explorer, const Call *call, Job *job)
{
    Settings *settings = settings_to_change(call->pane);
    explorer_refresh(explorer);
    return call_fold(call, &settings->is_folded, job);
}

static const Command COMMANDS[] = {
    {"fold", "[on|off]", "z Z", "z shows every context's members; Z folds them away", "zoom",
     fold_all, .choices = OFF_ON},
    {},
};

const View CONTEXTS_VIEW = {
    .name = "contexts",
    .title = "Contexts",
    .about =
        "The vertex's separate groups of neighbours, each with a letter, and its best-tied members "
        "first. Density is the share of its pairs that are tied. A bridge is a tie between two "
        "groups that is too weak to make them one. Where the file has records or attributes, a "
        "line under each heading says what the group has in common; R lists the records behind it.",
    .outlasts_graph = true,
    .key = '1',
    .state_size = sizeof(State),
    .settings_size = sizeof(Settings),
    .commands = COMMANDS,
    .prepare = prepare,
    .release = release,
    .fit = fit,
    .draw = draw,
    .move = move,
    .target = target,
    .enter = enter,
    .click = click,
    .recall = recall};
