#include "explain/steps_prose.h"

#include "base/text.h"
#include "explain/steps.h"

bool say_names(const Prose *prose, const uint32_t *members, uint32_t count)
{
    uint32_t named = count > MAX_NAMES_SAID ? MAX_NAMES_SAID - 1 : count;
    for (uint32_t i = 0; i < named; i++) {
        const char *joint = i + 1 == count ? " and " : ", ";
        if (!say(prose, "%s%s", i ? joint : "", prose_name(prose, members[i])))
            return false;
    }
    return named == count || say(prose, " and %s more", grouped(count - named).text);
}

bool say_triangles(const Prose *prose, const uint32_t *corners, uint32_t count)
{
    if (count == 0)
        return say(prose, "no triangle");
    return say(prose, "%s (with ", counted(count, "triangle", "triangles").text) &&
           say_names(prose, corners, count) && say(prose, ")");
}

static bool introduce(const Prose *prose, const Steps *steps, Phase phase)
{
    const char *center = graph_label(prose->graph, prose->ego->center);
    uint32_t ties = prose->ego->network.edge_count;
    switch (phase) {
    case PHASE_SUPPORTS:
        if (ties == 0)
            return say(prose, "No two neighbours of %s are tied, so there is nothing to count.",
                       center);
        return say(prose,
                   "The %s neighbours of %s have %s among them; a tie's support is the number of "
                   "triangles that it lies in.",
                   grouped(prose->ego->size).text, center, counted(ties, "tie", "ties").text);
    case PHASE_PEELING:
        return say(prose, "Peel off the ties, least support first: at level t, from 2 up, a tie "
                          "with at most t - 2 triangles left goes and has trussness t.");
    case PHASE_FOREST:
        return say(prose, "Grow the TSD forest: take the ties by falling trussness, and keep each "
                          "one that joins two trees.");
    case PHASE_SUPERNODES:
        return say(prose,
                   "Each neighbour starts as a supernode with the trussness of its strongest "
                   "tie; take the ties that connect them, by falling trussness.");
    default:
        return say(prose,
                   "Count the contexts at k = %u: the supernodes of trussness %u or more, less the "
                   "superedges of weight %u or more.",
                   steps->k, steps->k, steps->k);
    }
}

static bool explain_tie(const Prose *prose, const Steps *steps, uint32_t number)
{
    Step step = steps->list[number];
    Edge ends = prose->ego->ties[step.subject];
    const char *u = prose_name(prose, ends.u);
    const char *w = prose_name(prose, ends.w);
    uint32_t trussness = steps->ties[step.subject].trussness;
    uint32_t corners[MAX_NAMES_SAID] = {};
    uint32_t triangles = steps_triangles(steps, number, corners, MAX_NAMES_SAID);
    switch (step.kind) {
    case STEP_SUPPORT:
        return say(prose, "The tie between %s and %s lies in ", u, w) &&
               say_triangles(prose, corners, triangles) &&
               say(prose, ", so its support is %u.", step.value);
    case STEP_PEEL:
        return say(prose, "The tie between %s and %s has ", u, w) &&
               say_triangles(prose, corners, triangles) &&
               say(prose, " left, too few for a %u-truss, so it goes with trussness %u.",
                   trussness + 1, trussness);
    case STEP_GROW:
        return say(prose,
                   "%s and %s are in different trees, so their tie joins the forest with "
                   "weight %u.",
                   u, w, trussness);
    case STEP_SKIP:
        return say(prose,
                   "%s and %s are already joined by ties of weight %u or more, so the forest "
                   "does not need theirs.",
                   u, w, trussness);
    case STEP_MERGE:
        return say(prose,
                   "%s, %s and their tie all have trussness %u, so their supernodes merge "
                   "into one of %s members.",
                   u, w, trussness, grouped(step.value).text);
    case STEP_LINK:
        return say(prose,
                   "%s (trussness %u) and %s (%u) cannot merge over a tie of trussness %u, "
                   "so it becomes a superedge of that weight.",
                   u, steps->trussness[ends.u], w, steps->trussness[ends.w], trussness);
    default:
        return say(prose,
                   "The superedge between %s and %s has weight %u and joins two of them, so "
                   "the count falls to %s.",
                   u, w, trussness, grouped(step.value).text);
    }
}

static bool explain_supernode(const Prose *prose, const Steps *steps, Step step)
{
    uint32_t members[MAX_NAMES_SAID] = {};
    uint32_t count = 0;
    for (uint32_t member = step.subject; member < prose->ego->size; member++)
        if (steps->supernode[member] == step.subject && count++ < MAX_NAMES_SAID)
            members[count - 1] = member;
    return say(prose, "The supernode of ") && say_names(prose, members, count) &&
           say(prose, " has trussness %u, so the count rises to %s.",
               steps->trussness[step.subject], grouped(step.value).text);
}

static bool explain_score(const Prose *prose, const Steps *steps, uint32_t score)
{
    uint32_t superedges = 0;
    for (uint32_t i = steps->phase_start[PHASE_COUNTING]; i < steps->count; i++)
        superedges += steps->list[i].kind == STEP_COUNT_SUPEREDGE;
    uint32_t supernodes = score + superedges;
    return say(prose, "At k = %u, %s has %s - %s = %s.", steps->k,
               graph_label(prose->graph, prose->ego->center),
               counted(supernodes, "supernode", "supernodes").text,
               counted(superedges, "superedge", "superedges").text,
               counted(score, "context", "contexts").text);
}

bool steps_explain(const Steps *steps, const Graph *graph, uint32_t number, Buffer *text, Job *job)
{
    const Prose prose = {graph, steps->ego, text, job};
    Step step = steps->list[number];
    switch (step.kind) {
    case STEP_BEGIN:
        return introduce(&prose, steps, steps_phase(steps, number));
    case STEP_RAISE:
        return say(&prose,
                   "Every tie that is left lies in at least %u %s: this is the %u-truss, "
                   "and peeling moves on to level %u.",
                   step.value - 2, plural(step.value - 2, "triangle", "triangles"), step.value,
                   step.value);
    case STEP_COUNT_SUPERNODE:
        return explain_supernode(&prose, steps, step);
    case STEP_SCORE:
        return explain_score(&prose, steps, step.value);
    default:
        return explain_tie(&prose, steps, number);
    }
}
