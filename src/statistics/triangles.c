/* Each triangle is met once, from its corner of least degree (Chiba and Nishizeki), in
 * O(arboricity * edges) time. Threads share the totals, so a corner's triangles are first added up
 * in its mark, and credited in one atomic step. */
#include "statistics/statistics.h"

#include "base/memory.h"
#include "base/parallel.h"

enum { VERTICES_PER_TURN = 256 };

typedef struct {
    const Adjacency *upward;
    uint32_t *marks; /* a row of vertex_count for each worker */
    uint32_t *triangles;
    Job *job;
} Count;

static void credit(const Count *count, Vertex v, uint32_t triangles)
{
    if (triangles)
        __atomic_fetch_add(&count->triangles[v], triangles, __ATOMIC_RELAXED);
}

/* Each of v's upward neighbours is marked with 1 plus the triangles found on it; others with 0. */
static void count_from(const Count *count, Vertex v, uint32_t *marks)
{
    const Adjacency *upward = count->upward;
    const Vertex *corners = neighbours_of(upward, v);
    uint32_t corner_count = degree_of(upward, v);
    uint32_t total = 0;
    for (uint32_t i = 0; i < corner_count; i++)
        marks[corners[i]] = 1;
    for (uint32_t i = 0; i < corner_count; i++) {
        const Vertex *thirds = neighbours_of(upward, corners[i]);
        uint32_t found = 0;
        for (uint32_t j = 0, third_count = degree_of(upward, corners[i]); j < third_count; j++)
            if (marks[thirds[j]]) {
                marks[thirds[j]]++;
                found++;
            }
        marks[corners[i]] += found;
        total += found;
    }
    for (uint32_t i = 0; i < corner_count; i++) {
        credit(count, corners[i], marks[corners[i]] - 1);
        marks[corners[i]] = 0;
    }
    credit(count, v, total);
}

static void count_range(void *context, int worker, size_t begin, size_t end)
{
    const Count *count = context;
    for (size_t v = begin; v < end; v++)
        count_from(count, (Vertex)v, count->marks + (size_t)worker * count->upward->vertex_count);
    job_advance(count->job, end - begin);
}

uint32_t *count_triangles(const Adjacency *upward, Job *job)
{
    size_t size = upward->vertex_count;
    job_phase(job, "Counting triangles", size);
    Count count = {.upward = upward,
                   .marks = allocate_zeroed(job, size * (size_t)job->threads, sizeof(uint32_t)),
                   .triangles = allocate_zeroed(job, size, sizeof(uint32_t)),
                   .job = job};
    bool ok = count.marks && count.triangles &&
              parallel_for(job, size, VERTICES_PER_TURN, count_range, &count);
    free(count.marks);
    if (ok)
        return count.triangles;
    free(count.triangles);
    return nullptr;
}
