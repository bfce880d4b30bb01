#include "explain/steps.h"

#include "base/text.h"
#include "explain/steps_prose.h"
#include "explain/steps_triangles.h"

typedef struct {
    Prose prose;
    const Groups *contexts;
    uint32_t k;
    uint32_t member;
} Membership;

/* How many members there are of some kind, and the first few, to be named. */
typedef struct {
    uint32_t count;
    uint32_t members[MAX_NAMES_SAID];
} Some;

static void include(Some *some, uint32_t member)
{
    if (some->count < MAX_NAMES_SAID)
        some->members[some->count] = member;
    some->count++;
}

/* The entry of the member's neighbour list that has the highest trussness. */
static uint32_t strongest_entry(const Ego *ego, uint32_t member)
{
    uint32_t entry = ego->network.first[member];
    while (ego->tie_trussness[ego->tie_of[entry]] != ego->trussness[member])
        entry++;
    return entry;
}

/* The third corners of the tie's triangles whose other two ties have at least this trussness. */
static Some triangles_within(const Ego *ego, uint32_t tie, uint32_t trussness)
{
    Some corners = {};
    for (Triangles walk = triangles_of(ego, tie); triangles_next(&walk);)
        if (ego->tie_trussness[walk.sides[0]] >= trussness &&
            ego->tie_trussness[walk.sides[1]] >= trussness)
            include(&corners, walk.corner);
    return corners;
}

static bool say_bridge(const Membership *question)
{
    const Prose *prose = &question->prose;
    const Ego *ego = prose->ego;
    const uint32_t *context_of = question->contexts->group_of;
    for (uint32_t entry = ego->network.first[question->member];
         entry < ego->network.first[question->member + 1]; entry++) {
        uint32_t other = ego->network.neighbours[entry];
        if (context_of[other] != NO_GROUP && context_of[other] != context_of[question->member])
            return say(prose, " The tie to %s in %s has trussness %u, so it is only a bridge.",
                       prose_name(prose, other), in_letters(context_of[other]).text,
                       ego->tie_trussness[ego->tie_of[entry]]);
    }
    return true;
}

static bool say_why_truss(const Membership *question)
{
    const Prose *prose = &question->prose;
    const Ego *ego = prose->ego;
    uint32_t k = question->k;
    uint32_t entry = strongest_entry(ego, question->member);
    const char *partner = prose_name(prose, ego->network.neighbours[entry]);
    if (k <= 2)
        return say(prose, "any tie will do, such as the one to %s.", partner);
    Some lasting = triangles_within(ego, ego->tie_of[entry], k);
    if (ego->trussness[question->member] >= k)
        return say(prose, "the tie to %s lies in ", partner) &&
               say_triangles(prose, lasting.members, lasting.count) &&
               say(prose, " of the %u-truss, and needs %u.", k, k - 2) && say_bridge(question);
    Some all = triangles_within(ego, ego->tie_of[entry], 0);
    if (!say(prose, "even the strongest tie, to %s, needs %u %s and lies in ", partner, k - 2,
             plural(k - 2, "triangle", "triangles")) ||
        !say_triangles(prose, all.members, all.count))
        return false;
    if (all.count >= k - 2 && !say(prose, ", but peeling weaker ties leaves it too few"))
        return false;
    return say(prose, ". It holds up to k = %u.", ego->trussness[question->member]);
}

static bool say_why_core(const Membership *question)
{
    const Prose *prose = &question->prose;
    const Ego *ego = prose->ego;
    uint32_t k = question->k;
    uint32_t degree = degree_of(&ego->network, question->member);
    Some lasting = {};
    for (uint32_t i = 0; i < degree; i++)
        if (ego->coreness[neighbours_of(&ego->network, question->member)[i]] >= k)
            include(&lasting, neighbours_of(&ego->network, question->member)[i]);
    if (!say(prose, "it needs %u %s into the %u-core, and has ", k, plural(k, "tie", "ties"), k))
        return false;
    if (lasting.count == 0)
        return say(prose, "none there, of %s in all.", grouped(degree).text);
    return say(prose, "%s (to ", grouped(lasting.count).text) &&
           say_names(prose, lasting.members, lasting.count) && say(prose, ").");
}

static bool say_why_component(const Membership *question)
{
    const Prose *prose = &question->prose;
    Groups components = {};
    if (!ego_contexts(prose->ego, MODEL_COMPONENT, 1, &components, prose->job))
        return false;
    uint32_t size = group_size(&components, components.group_of[question->member]);
    groups_free(&components);
    return say(prose, "its component has %s, and needs %u.",
               counted(size, "member", "members").text, question->k);
}

bool explain_membership(const Graph *graph, const Ego *ego, const Groups *contexts, Model model,
                        uint32_t k, uint32_t member, Buffer *text, Job *job)
{
    const Membership question = {{graph, ego, text, job}, contexts, k, member};
    const Prose *prose = &question.prose;
    uint32_t context = contexts->group_of[member];
    if (!say(prose, "%s is in %s%s at k = %u: ", prose_name(prose, member),
             context == NO_GROUP ? "no context" : "context ",
             context == NO_GROUP ? "" : in_letters(context).text, k))
        return false;
    if (model == MODEL_COMPONENT)
        return say_why_component(&question);
    if (degree_of(&ego->network, member) == 0)
        return say(prose, "there is no tie to any other neighbour of %s.",
                   graph_label(graph, ego->center));
    return model == MODEL_CORE ? say_why_core(&question) : say_why_truss(&question);
}
