/* The pinned ego beside the one on show, with what they share. */
#include "base/sort.h"
#include "tui/state/panes.h"
#include "tui/widgets/members.h"
#include "tui/widgets/scroll.h"

enum { SIDES = 2, MOST_MEMBERS = 12 };

typedef struct {
    PageScroll scroll;
    uint32_t shared; /* neighbours */
    /* The pairs of contexts that share members, the largest first. The number holds the two
     * contexts, and the key is UINT32_MAX less the members that they share. */
    Keyed *overlaps;
    uint32_t overlap_count;
} State;

static const Analysis *side_of(const Pane *pane, int side)
{
    return side ? pane->analysis : &pane->explorer->pinned.visits[0]->analysis;
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    if (!visit_prepare(pane->explorer, pane->explorer->pinned.visits[0], job))
        return false;
    const Analysis *pinned = side_of(pane, 0);
    free(state->overlaps);
    Keyed *pairs = allocate(job, pane->ego->size, sizeof *pairs);
    *state = (State){state->scroll, .overlaps = pairs};
    size_t count = 0;
    for (uint32_t member = 0; pairs && member < pane->ego->size; member++) {
        uint32_t in_pinned = ego_member(&pinned->ego, pane->ego->vertices[member]);
        state->shared += in_pinned != NO_VERTEX;
        if (in_pinned != NO_VERTEX && pinned->contexts.groups.group_of[in_pinned] != NO_GROUP &&
            pane->contexts->group_of[member] != NO_GROUP)
            pairs[count++].key = (uint64_t)pinned->contexts.groups.group_of[in_pinned] << 32 |
                                 pane->contexts->group_of[member];
    }
    if (!pairs || !sort_keyed(pairs, count, job))
        return false;
    for (size_t i = 0, end = 0; i < count; i = end) {
        end = keyed_run_end(pairs, i, count);
        pairs[state->overlap_count++] = (Keyed){UINT32_MAX - (end - i), {pairs[i].key}};
    }
    return sort_keyed(pairs, state->overlap_count, job);
}

static void release(void *memory)
{
    State *state = memory;
    free(state->overlaps);
}

static Style style_of(const Pane *pane, int side, uint32_t context)
{
    return context_style(context_hue(&side_of(pane, side)->contexts, context));
}

/* Draws those that are `shared`, or those that are not, and returns how many. Null members are all
 * in no context. */
static uint32_t draw_members(const Pane *pane, int side, const uint32_t *members, uint32_t size,
                             bool shared, uint32_t room, Page *page)
{
    const Analysis *own = side_of(pane, side);
    const Ego *other = &side_of(pane, !side)->ego;
    uint32_t drawn = 0;
    for (uint32_t i = 0; i < size && drawn < room; i++) {
        uint32_t member = members ? members[i] : i;
        Vertex v = own->ego.vertices[member];
        if ((ego_member(other, v) != NO_VERTEX) != shared ||
            (!members && own->contexts.groups.group_of[member] != NO_GROUP))
            continue;
        Pen pen = page_line(page);
        pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, shared ? "● " : v == other->center ? "▸ " : "  ");
        pen_text(&pen, shared ? STYLE_BOLD : STYLE_PLAIN, member_label(own, member));
        drawn++;
    }
    return drawn;
}

static void draw_context(const Pane *pane, int side, uint32_t context, Page *page)
{
    const State *state = pane->state;
    const Contexts *contexts = &side_of(pane, side)->contexts;
    uint32_t size = group_size(&contexts->groups, context);
    Pen pen = page_line(page);
    pen_printf(&pen, style_of(pane, side, context) | STYLE_BOLD, "%s %s", in_letters(context).text,
               grouped(size).text);
    for (uint32_t i = 0; i < state->overlap_count && pen_room(&pen) > 4; i++) {
        Keyed overlap = state->overlaps[i];
        const uint32_t both[SIDES] = {(uint32_t)(overlap.number >> 32), (uint32_t)overlap.number};
        if (both[side] == context)
            pen_printf(&pen, style_of(pane, !side, both[!side]), " ● %s in %s",
                       grouped(UINT32_MAX - overlap.key).text, in_letters(both[!side]).text);
    }
    if (contexts->are_described) {
        pen = page_line(page);
        draw_description(pane, &pen, style_of(pane, side, context),
                         context_description(contexts, context));
    }
    const uint32_t *members = best_tied_members(contexts, context);
    uint32_t drawn = draw_members(pane, side, members, size, true, MOST_MEMBERS, page);
    drawn += draw_members(pane, side, members, size, false, MOST_MEMBERS - drawn, page);
    if (drawn < size) {
        pen = page_line(page);
        pen_printf(&pen, STYLE_FAINT, "  and %s more", grouped(size - drawn).text);
    }
}

static int draw_side(const Pane *pane, int side, Page page)
{
    const Analysis *analysis = side_of(pane, side);
    const Groups *groups = &analysis->contexts.groups;
    Pen pen = page_line(&page);
    pen_text(&pen, STYLE_BOLD | STYLE_UNDERLINE,
             graph_label(&pane->explorer->source->graph, analysis->ego.center));
    pen = page_line(&page);
    pen_printf(&pen, STYLE_FAINT, "%sscore %s, degree %s",
               side || pen_room(&pen) < 30 ? "" : "pinned, ", grouped(groups->count).text,
               grouped(analysis->ego.size).text);
    for (uint32_t context = 0; context < groups->count; context++)
        draw_context(pane, side, context, &page);
    pen = page_line(&page);
    if (draw_members(pane, side, nullptr, analysis->ego.size, true, MOST_MEMBERS, &page))
        pen_text(&pen, STYLE_FAINT, "In no context");
    return page.line;
}

static void write_page(const Pane *pane, Page *page)
{
    const State *state = pane->state;
    if (side_of(pane, 0)->ego.center == pane->ego->center) {
        page_paragraph(page, 0, STYLE_FAINT,
                       "This ego is pinned. Go to another to compare them; P lets it go.");
        page->line = draw_side(pane, 0, page_column(page, 0, SIDES));
        return;
    }
    Pen pen = page_line(page);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "● ");
    pen_printf(&pen, STYLE_PLAIN, "%s shared %s; %s", grouped(state->shared).text,
               plural(state->shared, "neighbour", "neighbours"),
               ego_member(pane->ego, side_of(pane, 0)->ego.center) == NO_VERTEX ? "not tied"
                                                                                : "tied");
    int left = draw_side(pane, 0, page_column(page, 0, SIDES)),
        right = draw_side(pane, 1, page_column(page, 1, SIDES));
    page->line = MAX(left, right);
}

static bool has_pin(const Explorer *explorer)
{
    return explorer->pinned.length;
}

const View PAIR_VIEW = {
    .name = "pair",
    .title = "Pair",
    .about = "The pinned ego on the left, and the one on show on the right. ● marks a neighbour of "
             "both, and ▸ the other ego. After a context's letter and size, \"● 4 in B\" says that "
             "four of its members are in the other's context B.",
    .key = '7',
    .state_size = sizeof(State),
    .is_offered = has_pin,
    .prepare = prepare,
    .release = release,
    PAGE_VIEW(write_page)};
