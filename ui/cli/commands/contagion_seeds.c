#include "cli/commands/contagion_report.h"

#include "base/input.h"
#include "base/memory.h"
#include "graph/lookup.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const char BLANKS[] = " \t\r\n";

static char *trimmed(char *text)
{
    text += strspn(text, BLANKS);
    for (size_t length = strlen(text); length && strchr(BLANKS, text[length - 1]);)
        text[--length] = '\0';
    return text;
}

/* Ends the text at the first `separator`, and moves *rest past that, or to NULL. */
static char *cut_at(char **rest, char separator)
{
    char *start = *rest;
    *rest = strchr(start, separator);
    if (*rest)
        *(*rest)++ = '\0';
    return trimmed(start);
}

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

static bool mark_listed(const Graph *graph, const char *list, bool *is_seed, Job *job)
{
    char *copy = copy_string(job, list);
    bool ok = copy;
    for (char *rest = copy; ok && rest;) {
        const char *name = cut_at(&rest, ',');
        ok = !*name || mark_seed(graph, name, "--seeds", is_seed, job);
    }
    free(copy);
    return ok;
}

/* One name a line. A line that starts with # is a comment, unless it is a vertex's id. */
static bool mark_from_file(const Graph *graph, const char *path, bool *is_seed, Job *job)
{
    Buffer text = {0};
    InputFiles file = {0};
    bool ok = input_read_text(path, "a list of vertices", &file, &text, job);
    char *rest = text.bytes;
    for (size_t number = 1; ok && rest; number++) {
        const char *name = cut_at(&rest, '\n');
        char place[sizeof job->error.message / 2];
        snprintf(place, sizeof place, "%s:%zu", path, number);
        if (*name && (*name != '#' || graph_find_id(graph, name) != NO_VERTEX))
            ok = mark_seed(graph, name, place, is_seed, job);
    }
    free(file.files);
    buffer_free(&text);
    return ok;
}

/* --seeds takes a file too, if its value is the name of one and the id of no vertex. */
static const char *seeds_path(const Arguments *arguments, const Graph *graph)
{
    const char *list = flag_text(arguments, "seeds");
    if (!list)
        return flag_text(arguments, "seeds-file");
    return graph_find_id(graph, list) == NO_VERTEX && access(list, F_OK) == 0 ? list : NULL;
}

bool seeds_from_flags(const Arguments *arguments, const Graph *graph, Seeds *seeds, Job *job)
{
    uint32_t size = graph->adjacency.vertex_count;
    const char *path = seeds_path(arguments, graph);
    *seeds = (Seeds){.vertices = allocate(job, size, sizeof *seeds->vertices)};
    bool *is_seed = allocate_zeroed(job, size, sizeof *is_seed);
    bool ok = is_seed && seeds->vertices &&
              (path ? mark_from_file(graph, path, is_seed, job)
                    : mark_listed(graph, flag_text(arguments, "seeds"), is_seed, job));
    for (Vertex v = 0; ok && v < size; v++)
        if (is_seed[v])
            seeds->vertices[seeds->count++] = v;
    free(is_seed);
    return ok && (seeds->count || job_fail(job, path ? ERROR_INPUT : ERROR_USAGE,
                                           "%s names no seed", path ? path : "--seeds"));
}
