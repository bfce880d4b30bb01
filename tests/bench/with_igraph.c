/* `egoscope scores FILE` as a user of igraph would write it: the benchmark's baseline, and its
 * second opinion. Only the reading is ours, so that it takes any graph. */
#include "saved/saved.h"

#include <igraph.h>
#include <stdlib.h>

static void convert(const Adjacency *adjacency, igraph_t *graph)
{
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 0);
    for (Vertex u = 0; u < adjacency->vertex_count; u++)
        for (uint32_t i = adjacency->first[u]; i < adjacency->first[u + 1]; i++)
            if (u < adjacency->neighbours[i]) {
                igraph_vector_int_push_back(&ends, u);
                igraph_vector_int_push_back(&ends, adjacency->neighbours[i]);
            }
    igraph_create(graph, &ends, adjacency->vertex_count, IGRAPH_UNDIRECTED);
    igraph_vector_int_destroy(&ends);
}

static igraph_integer_t leader_of(igraph_vector_int_t *leaders, igraph_integer_t member)
{
    while (VECTOR(*leaders)[member] != member)
        member = VECTOR(*leaders)[member] = VECTOR(*leaders)[VECTOR(*leaders)[member]];
    return member;
}

/* The score at k is the members of trussness k or more, less the joins by edges of that much. */
static void print_scores(const char *id, const igraph_t *ego)
{
    igraph_vector_int_t trussness, by_trussness, leaders, is_reached;
    igraph_vector_int_init(&trussness, 0);
    igraph_vector_int_init(&by_trussness, 0);
    igraph_vector_int_init_range(&leaders, 0, igraph_vcount(ego));
    igraph_vector_int_init(&is_reached, igraph_vcount(ego));
    igraph_trussness(ego, &trussness);
    igraph_vector_int_qsort_ind(&trussness, &by_trussness, IGRAPH_ASCENDING);
    long score = 0;
    for (igraph_integer_t k = igraph_vector_int_max(&trussness); k >= 2; k--) {
        while (!igraph_vector_int_empty(&by_trussness) &&
               VECTOR(trussness)[igraph_vector_int_tail(&by_trussness)] == k) {
            igraph_integer_t edge = igraph_vector_int_pop_back(&by_trussness);
            igraph_integer_t a = leader_of(&leaders, IGRAPH_FROM(ego, edge));
            igraph_integer_t b = leader_of(&leaders, IGRAPH_TO(ego, edge));
            if (a == b)
                continue;
            score += !VECTOR(is_reached)[a] + !VECTOR(is_reached)[b] - 1;
            VECTOR(is_reached)[b] = 1;
            VECTOR(leaders)[a] = b;
        }
        printf("%s\t%ld\t%ld\n", id, (long)k, score);
    }
    igraph_vector_int_destroy(&is_reached);
    igraph_vector_int_destroy(&leaders);
    igraph_vector_int_destroy(&by_trussness);
    igraph_vector_int_destroy(&trussness);
}

int main(int argc, char **argv)
{
    Job job;
    job_init(&job, 1);
    Source source;
    if (argc != 2 || !source_open(&source, argv[1], &(ReadOptions){}, &job)) {
        fprintf(stderr, "%s\n", argc != 2 ? "usage: with_igraph GRAPH" : job.error.message);
        return EXIT_FAILURE;
    }
    igraph_t graph;
    convert(&source.graph.adjacency, &graph);
    igraph_vector_int_t neighbours;
    igraph_vector_int_init(&neighbours, 0);
    puts("id\tk\tscore");
    for (Vertex v = 0; v < source.graph.adjacency.vertex_count; v++) {
        if (degree_of(&source.graph.adjacency, v) < 2)
            continue;
        igraph_t ego;
        igraph_neighbors(&graph, &neighbours, v, IGRAPH_ALL);
        igraph_induced_subgraph(&graph, &ego, igraph_vss_vector(&neighbours),
                                IGRAPH_SUBGRAPH_CREATE_FROM_SCRATCH);
        if (igraph_ecount(&ego))
            print_scores(graph_id(&source.graph, v), &ego);
        igraph_destroy(&ego);
    }
    igraph_vector_int_destroy(&neighbours);
    igraph_destroy(&graph);
    source_free(&source);
    return EXIT_SUCCESS;
}
