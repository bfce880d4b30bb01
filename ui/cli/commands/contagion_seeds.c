#include "cli/commands/contagion_report.h"

#include "base/input.h"
#include "base/memory.h"
#include "graph/lookup.h"

#include <stdio.h>
#include <unistd.h>

/* A failed look-up gets a job of its own, so that the message can say where the name stood. */
static bool mark_seed(const Graph *graph, const char *name, const char *place, bool *is_seed,
                      Job *job)
{
    Job lookup;
    job_init(&lookup, job->threads);
    Vertex v = NO_VERTEX;
    if (!graph_resolve(graph, name, &v, &lookup))
        return job_fail(job, lookup.error.kind, "%s: %s", place, lookup.error.message);
    is_seed[v] = true;
    return true;
}

/* The names stand between commas, or one a line if they come from the file at `path`. There, a line
 * that starts with # is a comment, unless it is a vertex's id. */
static bool mark_seeds(const Graph *graph, Text names, const char *path, bool *is_seed, Job *job)
{
    Buffer name = {};
    for (size_t line = 1;
         names.length && buffer_set(&name, take_until(&names, path ? "\n" : ","), job); line++) {
        char place[sizeof job->error.message / 2] = "--seeds";
        if (path)
            snprintf(place, sizeof place, "%s:%zu", path, line);
        bool is_comment =
            path && *name.bytes == '#' && graph_find_id(graph, name.bytes) == NO_VERTEX;
        if (name.length && !is_comment && !mark_seed(graph, name.bytes, place, is_seed, job))
            break;
    }
    buffer_free(&name);
    return !job_stopped(job);
}

/* --seeds takes a file too, if its value is the name of one and the id of no vertex. */
static const char *seeds_path(const Arguments *arguments, const Graph *graph)
{
    const char *list = flag_text(arguments, "seeds");
    if (!list)
        return flag_text(arguments, "seeds-file");
    return graph_find_id(graph, list) == NO_VERTEX && access(list, F_OK) == 0 ? list : nullptr;
}

bool seeds_from_flags(const Arguments *arguments, const Graph *graph, Seeds *seeds, Job *job)
{
    uint32_t size = graph->adjacency.vertex_count;
    const char *path = seeds_path(arguments, graph);
    *seeds = (Seeds){.vertices = allocate(job, size, sizeof *seeds->vertices)};
    bool *is_seed = allocate_zeroed(job, size, sizeof *is_seed);
    Buffer text = {};
    InputFiles file = {};
    bool ok = is_seed && seeds->vertices &&
              (!path || input_read_text(path, "a list of vertices", &file, &text, job)) &&
              mark_seeds(graph, path ? text_in(&text) : text_of(flag_text(arguments, "seeds")),
                         path, is_seed, job);
    for (Vertex v = 0; ok && v < size; v++)
        if (is_seed[v])
            seeds->vertices[seeds->count++] = v;
    free(is_seed);
    free(file.files);
    buffer_free(&text);
    return ok && (seeds->count || job_fail(job, path ? ERROR_INPUT : ERROR_USAGE,
                                           "%s names no seed", path ? path : "--seeds"));
}
