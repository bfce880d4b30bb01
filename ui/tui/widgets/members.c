#include "tui/widgets/members.h"

#include "base/memory.h"

enum { WIDEST_NAME = 24, WIDEST_VALUE = 12, NAMES_SAMPLED = 48 };

/* An outlier or two may be cut short, so that the rest need fewer rows. */
int member_name_width(const Pane *pane)
{
    const Ego *ego = pane->ego;
    int of_width[WIDEST_NAME + 1] = {0};
    int sampled = 0, widest_value = 0;
    for (uint32_t left = ego->size; left; left -= MIN(left, ego->size / NAMES_SAMPLED + 1)) {
        int width = draw_width(member_name(pane, left - 1));
        int value = draw_width(shown_attribute(pane->explorer, ego->vertices[left - 1]));
        widest_value = MAX(widest_value, MIN(value, WIDEST_VALUE));
        of_width[MIN(width, WIDEST_NAME)]++;
        sampled++;
    }
    int width = WIDEST_NAME;
    for (int wider = of_width[width]; width > 8 && wider <= sampled / 16; wider += of_width[width])
        width--;
    while (width > 4 && !of_width[width])
        width--;
    return width + (widest_value ? widest_value + 1 : 0);
}

void draw_member(const Pane *pane, uint32_t member, Style style, Pen *pen)
{
    if (selection_has(&pane->explorer->selection, (Pick){.vertex = pane->ego->vertices[member]}))
        pen_text(pen, STYLE_GOOD | STYLE_BOLD, "✓");
    pen_text(pen, style, member_name(pane, member));
    const char *value = shown_attribute(pane->explorer, pane->ego->vertices[member]);
    if (*value && pen_room(pen) > 2)
        pen_printf(pen, STYLE_FAINT, " %s", value);
}

void draw_member_facts(const Pane *pane, uint32_t member, Pen *pen)
{
    const Explorer *explorer = pane->explorer;
    const Ego *ego = pane->ego;
    uint32_t ties = degree_of(&ego->network, member);
    pen_text(pen, STYLE_BOLD, member_name(pane, member));
    pen_printf(pen, STYLE_FAINT, "  %s %s here", grouped(ties).text, plural(ties, "tie", "ties"));
    if (ties && explorer->query.model == MODEL_CORE)
        pen_printf(pen, STYLE_FAINT, ", coreness %u", ego->coreness[member]);
    else if (ties)
        pen_printf(pen, STYLE_FAINT, ", trussness %u", ego->trussness[member]);
    if (!explorer_is_stale(explorer))
        pen_printf(pen, STYLE_FAINT, "; own score %u",
                   index_score(&explorer->snapshot.index, explorer->query.model,
                               ego->vertices[member], explorer->query.k));
}
