#include "analysis/measures.h"

double effective_size(const Adjacency *network)
{
    double size = network->vertex_count;
    return network->vertex_count ? size - 2.0 * network->edge_count / size : (double)NAN;
}

double constraint_of(const Adjacency *graph, Vertex center, const Adjacency *network)
{
    const Vertex *vertices = neighbours_of(graph, center);
    double sum = 0, size = network->vertex_count;
    for (uint32_t member = 0; member < network->vertex_count; member++) {
        double share = 1;
        for (uint32_t i = 0; i < degree_of(network, member); i++)
            share += 1.0 / degree_of(graph, vertices[neighbours_of(network, member)[i]]);
        sum += share * share;
    }
    return network->vertex_count ? sum / (size * size) : (double)NAN;
}

double reach_of(const Attributes *attributes, uint32_t attribute, const Ego *ego,
                const Groups *contexts, Job *job)
{
    NumberList leading = {};
    Vertex *people = attribute ? allocate(job, ego->size, sizeof *people) : nullptr;
    bool ok = people;
    for (uint32_t context = 0; ok && context < contexts->count; context++) {
        uint32_t count = group_size(contexts, context);
        for (uint32_t i = 0; i < count; i++)
            people[i] = ego->vertices[group_members(contexts, context)[i]];
        Share *shares = attribute_shares(attributes, attribute - 1, people, &count, job);
        ok = shares && (!count || number_list_add(&leading, shares[0].number, job));
        free(shares);
    }
    number_list_settle(&leading);
    free(leading.items);
    free(people);
    return ok ? leading.count : (double)NAN;
}

bool typical_scores_build(TypicalScores *typical, const Snapshot *snapshot, Query query,
                          uint32_t least, Job *job)
{
    enum { FAR = 16 }; /* vertices: beyond this, seeking is quicker than scanning on */
    const Adjacency *graph = &snapshot->graph.adjacency;
    typical_scores_free(typical);
    typical->least = least;
    for (Vertex v = 0; v < graph->vertex_count; v++)
        typical->largest = MAX(typical->largest, degree_of(graph, v));
    typical->below = allocate_zeroed(job, typical->largest + 2UL, sizeof *typical->below);
    if (!typical->below)
        return false;
    ScoreScan scan = index_scan(&snapshot->index, query.model, 0);
    for (Vertex v = 0; v < graph->vertex_count; v++) {
        if (5ULL * degree_of(graph, v) < 4ULL * least)
            continue;
        if (v - scan.next > FAR)
            scan = index_scan(&snapshot->index, query.model, v);
        while (scan.next < v)
            scan_next(&scan);
        ScoreRuns runs = scan_next(&scan);
        typical->below[degree_of(graph, v) + 1].vertices++;
        typical->below[degree_of(graph, v) + 1].scores += runs_score_at(&runs, query.k);
    }
    for (uint32_t degree = 0; degree <= typical->largest; degree++) {
        typical->below[degree + 1].vertices += typical->below[degree].vertices;
        typical->below[degree + 1].scores += typical->below[degree].scores;
    }
    return true;
}

double typical_score(const TypicalScores *typical, uint32_t degree)
{
    uint64_t end = MIN(5ULL * degree / 4, typical->largest) + 1;
    uint64_t least = MIN((4ULL * degree + 4) / 5, end);
    uint64_t vertices = typical->below[end].vertices - typical->below[least].vertices;
    uint64_t scores = typical->below[end].scores - typical->below[least].scores;
    return vertices ? (double)scores / (double)vertices : (double)NAN;
}

void typical_scores_free(TypicalScores *typical)
{
    free(typical->below);
    *typical = (TypicalScores){};
}
