#include "support/teams.h"

#include "base/random.h"
#include "support/unit.h"

enum { MOST_TEAMS = 10 };

/* Returns the number of members. */
static uint32_t deal_members(Random *random, uint32_t teams, uint32_t largest, uint32_t *team_of)
{
    uint32_t count = 0;
    for (uint32_t team = 0; team < teams; team++) {
        uint32_t size = team && random_below(random, 2)
                            ? 1 + random_below(random, 3)
                            : largest - random_below(random, team ? largest : 1);
        for (; size; size--, count++) {
            uint32_t place = random_below(random, count + 1);
            team_of[count] = team_of[place];
            team_of[place] = team;
        }
    }
    return count;
}

Adjacency random_teams(uint64_t seed, uint32_t largest)
{
    Job job;
    job_init(&job, 1);
    Random random = {seed};
    uint32_t teams = 1 + random_below(&random, MOST_TEAMS),
             percent = 20 + random_below(&random, 75);
    size_t most = (size_t)MOST_TEAMS * MAX(largest, 3);
    uint32_t *team_of = allocate_zeroed(&job, most, sizeof *team_of);
    Edge *edges = allocate(&job, most * most, sizeof *edges);
    assert_done(&job, team_of && edges);
    bool are_tied[MOST_TEAMS][MOST_TEAMS];
    for (uint32_t a = 0; a < MOST_TEAMS; a++)
        for (uint32_t b = 0; b <= a; b++)
            are_tied[a][b] = are_tied[b][a] = a == b || random_below(&random, 100) < percent;
    uint32_t members = deal_members(&random, teams, largest, team_of), count = 0;
    for (Vertex u = 0; u < members; u++)
        for (Vertex w = 0; w < u; w++)
            if (are_tied[team_of[u]][team_of[w]])
                edges[count++] = (Edge){u, w};
    for (uint64_t lost = seed % 3; lost && count; lost--) {
        Edge *edge = &edges[random_below(&random, count)];
        edge->u = edge->w;
    }
    uint32_t outsiders = (uint32_t)(seed % 4) * members / 24;
    for (uint32_t i = 0; i < 2 * outsiders; i++)
        edges[count++] = (Edge){members + i / 2, random_below(&random, members)};
    Adjacency graph;
    assert_done(&job, adjacency_from_edges(&graph, members + outsiders, edges, count, &job));
    free(team_of);
    free(edges);
    return graph;
}
