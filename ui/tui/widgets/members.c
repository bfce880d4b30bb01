#include "tui/widgets/members.h"

#include "analysis/description.h"
#include "base/memory.h"
#include "explain/steps.h"
#include "graph/lookup.h"

#include <string.h>

enum {
    WIDEST_NAME = 24,
    WIDEST_VALUE = 12,
    NAMES_SAMPLED = 48,
    LONG_SENTENCE = 230,
    MOST_ROWS = 6
};

ListedName listed_name(const Explorer *explorer, Vertex v)
{
    const char *label = graph_label(&explorer->source->graph, v), *domain = strrchr(label, '@');
    bool is_shared = domain && domain != label && explorer->shared_domain &&
                     strcmp(domain, explorer->shared_domain) == 0;
    ListedName name;
    snprintf(name.text, sizeof name.text, "%.*s",
             is_shared ? (int)(domain - label) : (int)sizeof name.text - 1, label);
    return name;
}

/* An outlier or two may be cut short, so that the rest need fewer rows. */
int member_name_width(const Pane *pane)
{
    const Ego *ego = pane->ego;
    int of_width[WIDEST_NAME + 1] = {};
    int sampled = 0, widest_value = 0;
    for (uint32_t left = ego->size; left; left -= MIN(left, ego->size / NAMES_SAMPLED + 1)) {
        int width = draw_width(listed_name(pane->explorer, ego->vertices[left - 1]).text);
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
    if (member_is_selected(pane, member))
        pen_text(pen, STYLE_GOOD | STYLE_BOLD, "✓");
    pen_text(pen, style, listed_name(pane->explorer, pane->ego->vertices[member]).text);
    const char *value = shown_attribute(pane->explorer, pane->ego->vertices[member]);
    if (*value && pen_room(pen) > 2)
        pen_printf(pen, STYLE_FAINT, " %s", value);
}

void draw_description(const Pane *pane, Pen *pen, Style style, const char *description)
{
    Buffer fitted = {};
    if (pen_room(pen) > 0 &&
        description_fit(description, (size_t)pen_room(pen), &fitted, pane->job))
        pen_text(pen, style, buffer_string(&fitted));
    buffer_free(&fitted);
}

void draw_member_facts(const Pane *pane, uint32_t member, Pen *pen)
{
    const Explorer *explorer = pane->explorer;
    const Ego *ego = pane->ego;
    uint32_t ties = degree_of(&ego->network, member);
    pen_text(pen, STYLE_BOLD, member_name(pane, member));
    pen_printf(pen, STYLE_FAINT, "  %s here", counted(ties, "tie", "ties").text);
    if (ties && explorer->query.model == MODEL_CORE)
        pen_printf(pen, STYLE_FAINT, ", coreness %u", ego->coreness[member]);
    else if (ties)
        pen_printf(pen, STYLE_FAINT, ", trussness %u", ego->trussness[member]);
    if (!explorer_is_stale(explorer))
        pen_printf(pen, STYLE_FAINT, "; own score %u",
                   index_score(&explorer->snapshot.index, explorer->query.model,
                               ego->vertices[member], explorer->query.k));
}

/* The one neighbour with this id or, failing that, this label; else NO_VERTEX. */
static uint32_t neighbour_called(const Analysis *analysis, const char *name)
{
    uint32_t found = NO_VERTEX;
    uint32_t namesakes = 0;
    for (uint32_t member = 0; member < analysis->ego.size; member++) {
        if (strcmp(graph_id(&analysis->snapshot->graph, analysis->ego.vertices[member]), name) == 0)
            return member;
        if (strcmp(member_label(analysis, member), name) == 0) {
            found = member;
            namesakes++;
        }
    }
    return namesakes == 1 ? found : NO_VERTEX;
}

bool member_named(const Pane *pane, const char *name, uint32_t *member, Job *job)
{
    const Snapshot *snapshot = pane->analysis->snapshot;
    uint32_t found = neighbour_called(pane->analysis, name);
    /* The forgiving search needs the whole graph, which a draft lacks. */
    if (found == NO_VERTEX && !snapshot_is_draft(snapshot)) {
        Vertex vertex = NO_VERTEX;
        if (!graph_resolve(&snapshot->graph, name, &vertex, job))
            return false;
        found = ego_member(pane->ego, vertex);
        name = graph_label(&snapshot->graph, vertex);
    }
    if (found == NO_VERTEX)
        return job_fail(job, ERROR_INPUT, "%s is not a neighbour of %s", name,
                        graph_label(&snapshot->graph, pane->ego->center));
    *member = found;
    return true;
}

void draw_why(const Pane *pane, uint32_t member, Rect area)
{
    Query query = pane->analysis->query;
    Buffer text = {};
    if (explain_membership(&pane->analysis->snapshot->graph, pane->ego, pane->contexts, query.model,
                           query.k, member, &text, pane->job))
        draw_wrapped(area, STYLE_PLAIN, buffer_string(&text));
    buffer_free(&text);
}

int sentence_rows(int width)
{
    return MIN(MOST_ROWS, 1 + LONG_SENTENCE / MAX(width, 1));
}
