#include "graph/graph.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

static const char *after_sign(const char *id)
{
    return id + (*id == '-' || *id == '+');
}

bool id_is_integer(const char *id)
{
    const char *digits = after_sign(id);
    return *digits && !digits[strspn(digits, "0123456789")];
}

static const char *significant_digits(const char *id)
{
    const char *digits = after_sign(id);
    return digits + strspn(digits, "0");
}

int compare_integer_ids(const char *a, const char *b)
{
    const char *a_digits = significant_digits(a);
    const char *b_digits = significant_digits(b);
    int a_sign = !*a_digits ? 0 : *a == '-' ? -1 : 1;
    int b_sign = !*b_digits ? 0 : *b == '-' ? -1 : 1;
    if (a_sign != b_sign)
        return a_sign - b_sign;
    size_t a_length = strlen(a_digits);
    size_t b_length = strlen(b_digits);
    int magnitude = a_length == b_length  ? strcmp(a_digits, b_digits)
                    : a_length < b_length ? -1
                                          : 1;
    return magnitude ? a_sign * magnitude : strcmp(a, b);
}

Vertex graph_find_id(const Graph *graph, const char *id)
{
    if (graph->ids_are_integers && !id_is_integer(id))
        return NO_VERTEX;
    int (*compare)(const char *, const char *) =
        graph->ids_are_integers ? compare_integer_ids : strcmp;
    for (Vertex low = 0, high = graph->adjacency.vertex_count; low < high;) {
        Vertex middle = low + (high - low) / 2;
        int order = compare(graph_id(graph, middle), id);
        if (order == 0)
            return middle;
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return NO_VERTEX;
}

bool names_from(const char *const *strings, uint32_t count, Names *names, Job *job)
{
    size_t size = count;
    for (uint32_t i = 0; i < count; i++)
        size += strings[i] ? strlen(strings[i]) : 0;
    if (size > UINT32_MAX)
        return job_fail(job, ERROR_INPUT, "the labels take more than 4 GB");
    names->first = allocate(job, (size_t)count + 1, sizeof *names->first);
    char *end = names->text = allocate(job, size, 1);
    if (!names->first || !names->text)
        return false;
    names->first[0] = 0;
    for (uint32_t i = 0; i < count; i++) {
        end = stpcpy(end, strings[i] ? strings[i] : "") + 1;
        names->first[i + 1] = (uint32_t)(end - names->text);
    }
    return true;
}

void names_free(Names *names)
{
    free(names->first);
    free(names->text);
    *names = (Names){};
}

static bool compact_names(const Graph *graph, const Names *names, Names *compact, Job *job)
{
    const char **kept = allocate(job, graph_size(graph), sizeof *kept);
    uint32_t count = 0;
    for (Vertex v = 0; kept && v < graph->adjacency.vertex_count; v++)
        if (graph_has(graph, v))
            kept[count++] = name_at(names, v);
    bool ok = kept && names_from(kept, count, compact, job);
    free(kept);
    return ok;
}

bool graph_compact(const Graph *graph, Graph *compact, Job *job)
{
    *compact = (Graph){.ids_are_integers = graph->ids_are_integers};
    Adjacency *lists = &compact->adjacency;
    Vertex *number = allocate_zeroed(job, graph->adjacency.vertex_count, sizeof *number);
    bool ok = number && adjacency_flatten(&graph->adjacency, lists, job);
    if (ok) {
        lists->vertex_count = 0;
        for (Vertex v = 0; v < graph->adjacency.vertex_count; v++)
            if (graph_has(graph, v)) {
                number[v] = lists->vertex_count++;
                lists->first[lists->vertex_count] = lists->first[v + 1];
            }
        for (size_t i = 0; i < 2UL * lists->edge_count; i++)
            lists->neighbours[i] = number[lists->neighbours[i]];
    }
    free(number);
    return ok && compact_names(graph, &graph->ids, &compact->ids, job) &&
           (!graph->labels.text || compact_names(graph, &graph->labels, &compact->labels, job));
}

void graph_free(Graph *graph)
{
    adjacency_free(&graph->adjacency);
    names_free(&graph->ids);
    names_free(&graph->labels);
    free(graph->absent);
    *graph = (Graph){};
}
