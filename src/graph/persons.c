/* Merging is union-find, which cannot take an item out of a set again. So the sets hold nodes that
 * stand for vertices, and a vertex that is parted leaves its node behind in the set. */
#include "graph/persons.h"

#include "base/memory.h"

typedef struct MergerNode {
    uint32_t parent;
    Vertex vertex;
    Vertex name; /* of the person, at a root */
} MergerNode;

void persons_free(Persons *persons)
{
    free(persons->merged_into);
    free(persons->next_spelling);
    *persons = (Persons){};
}

static uint32_t root_of(Merger *merger, Vertex v)
{
    MergerNode *nodes = merger->nodes;
    uint32_t node = merger->node_of[v] - 1;
    while (nodes[node].parent != node)
        node = nodes[node].parent = nodes[nodes[node].parent].parent;
    return node;
}

Vertex merger_person(Merger *merger, Vertex v)
{
    return merger->node_of && merger->node_of[v] ? merger->nodes[root_of(merger, v)].name : v;
}

static bool give_node(Merger *merger, Vertex v, Job *job)
{
    if (!merger->node_of)
        merger->node_of = allocate_zeroed(job, merger->vertex_count, sizeof *merger->node_of);
    if (!merger->node_of ||
        !RESERVE(job, merger->nodes, merger->node_capacity, merger->node_count + 1))
        return false;
    if (!merger->node_of[v]) {
        merger->nodes[merger->node_count] = (MergerNode){(uint32_t)merger->node_count, v, v};
        merger->node_of[v] = (uint32_t)++merger->node_count;
    }
    return true;
}

bool merger_merge(Merger *merger, Vertex a, Vertex b, Job *job)
{
    if (!give_node(merger, a, job) || !give_node(merger, b, job))
        return false;
    uint32_t root = root_of(merger, a);
    merger->nodes[root_of(merger, b)].parent = root;
    merger->nodes[root].name = a;
    return true;
}

void merger_part(Merger *merger, Vertex a, Vertex b)
{
    Vertex person = merger_person(merger, a);
    if (a != b && person == merger_person(merger, b))
        merger->node_of[b == person ? a : b] = 0;
}

bool merger_finish(Merger *merger, Persons *persons, Job *job)
{
    *persons = (Persons){};
    if (!merger->node_count)
        return true;
    persons->merged_into = allocate_zeroed(job, merger->vertex_count, sizeof(Vertex));
    persons->next_spelling = allocate_zeroed(job, merger->vertex_count, sizeof(Vertex));
    if (!persons->merged_into || !persons->next_spelling)
        return false;
    for (size_t node = merger->node_count; node--;) {
        Vertex v = merger->nodes[node].vertex, person = merger_person(merger, v);
        if (merger->node_of[v] != node + 1 || person == v)
            continue;
        persons->merged_into[v] = person + 1;
        persons->next_spelling[v] = persons->next_spelling[person];
        persons->next_spelling[person] = v + 1;
    }
    return true;
}

void merger_free(Merger *merger)
{
    free(merger->node_of);
    free(merger->nodes);
    *merger = (Merger){};
}
