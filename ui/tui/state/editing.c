#include "tui/state/editing.h"

#include "base/sort.h"
#include "source/edits_file.h"

#include <string.h>

enum { MOST_NAMED = 3 };

static uint32_t rank_of(const Explorer *explorer, Vertex v)
{
    return v == NO_VERTEX
               ? 0
               : index_rank(&explorer->snapshot.index, explorer->query.model, v, explorer->query.k);
}

/* The vertex on show comes first, then the highest scores. */
static bool describe_changes(const Explorer *explorer, const Affected *affected, uint32_t old_rank,
                             Buffer *text, Job *job)
{
    const Index *index = &explorer->snapshot.index;
    Query query = explorer->query;
    Keyed *changes = allocate(job, affected->vertices.count, sizeof *changes);
    size_t count = 0;
    for (uint32_t i = 0; changes && i < affected->vertices.count; i++) {
        Vertex v = affected->vertices.items[i];
        uint32_t before = affected->scores.items[i],
                 after = index_score(index, query.model, v, query.k);
        if (before != after && sieve_person(&explorer->snapshot.sieve, v) == v)
            changes[count++] =
                (Keyed){v == explorer_vertex(explorer) ? 0 : UINT32_MAX - MAX(before, after), {i}};
    }
    bool ok = changes && sort_keyed(changes, count, job);
    for (size_t i = 0; ok && i < MIN(count, MOST_NAMED); i++) {
        Vertex v = affected->vertices.items[changes[i].number];
        uint32_t before = affected->scores.items[changes[i].number],
                 after = index_score(index, query.model, v, query.k);
        buffer_printf(text, job, "%s%s %s from %u to %u", i ? ", " : ": ",
                      graph_label(&explorer->snapshot.graph, v), after > before ? "rose" : "fell",
                      before, after);
        if (v == explorer_vertex(explorer) && before && after)
            buffer_printf(text, job, " (rank %s, was %s)", grouped(rank_of(explorer, v)).text,
                          grouped(old_rank).text);
    }
    if (ok && count > MOST_NAMED)
        buffer_printf(text, job, ", and %s more changed", grouped(count - MOST_NAMED).text);
    if (ok && !count)
        buffer_printf(text, job, ": no score changes at k = %u", query.k);
    free(changes);
    return !job_stopped(job);
}

/* `what` begins the line that is said, and is freed. */
static bool change_to(Explorer *explorer, const Edits *edits, Buffer *what, Job *job)
{
    Affected affected = {.query = explorer->query};
    uint32_t old_rank = rank_of(explorer, explorer_vertex(explorer));
    bool ok = !job_stopped(job) && explorer_set_edits(explorer, edits, &affected, job) &&
              describe_changes(explorer, &affected, old_rank, what, job);
    if (ok)
        explorer_say(explorer, "%s", what->bytes);
    free(affected.vertices.items);
    free(affected.scores.items);
    buffer_free(what);
    return ok;
}

static bool check_it_matters(const Snapshot *snapshot, Edit edit, Job *job)
{
    const Graph *graph = &snapshot->graph;
    const char *a = graph_label(graph, edit.a), *b = graph_label(graph, edit.b);
    Vertex u = sieve_person(&snapshot->sieve, edit.a), w = sieve_person(&snapshot->sieve, edit.b);
    bool are_tied = neighbour_position(&graph->adjacency, u, w) != NO_VERTEX;
    if (edit.verb == EDIT_DROP && !graph_has(graph, u))
        return job_fail(job, ERROR_INPUT, "%s is not in the graph as it is now", a);
    if (edit.verb == EDIT_PART && u != w)
        return job_fail(job, ERROR_INPUT, "%s and %s are apart already", a, b);
    if (edit.verb == (are_tied ? EDIT_TIE : EDIT_CUT))
        return job_fail(job, ERROR_INPUT, "%s and %s are %s", a, b,
                        are_tied ? "tied already" : "not tied");
    return true;
}

static bool add_edit(Explorer *explorer, Edit edit, const char *lead, bool must_matter, Job *job)
{
    const Graph *graph = &explorer->snapshot.graph;
    Edits edits = {0};
    Buffer what = {0};
    bool ok =
        explorer_catch_up(explorer, job) && edits_copy(&edits, &explorer->snapshot.edits, job) &&
        edits_add(&edits, graph, edit, job) &&
        (!must_matter || check_it_matters(&explorer->snapshot, edits.items[edits.count - 1], job));
    if (ok && buffer_printf(&what, job, "%s", lead))
        edit_describe(edits.items[edits.count - 1], graph, &what, job);
    ok = ok && change_to(explorer, &edits, &what, job);
    free(edits.items);
    return ok;
}

bool explorer_edit(Explorer *explorer, Edit edit, Job *job)
{
    if (!add_edit(explorer, edit, "If we ", true, job))
        return false;
    explorer->history.undone.count = 0;
    return true;
}

bool explorer_undo(Explorer *explorer, Job *job)
{
    Edits *undone = &explorer->history.undone;
    if (!explorer_catch_up(explorer, job) ||
        !RESERVE(job, undone->items, undone->capacity, undone->count + 1))
        return false;
    Edits shorter = explorer->snapshot.edits;
    if (!shorter.count)
        return job_fail(job, ERROR_INPUT, "there is no edit to undo");
    undone->items[undone->count] = shorter.items[--shorter.count];
    Buffer what = {0};
    if (buffer_printf(&what, job, "Undid “") &&
        edit_describe(undone->items[undone->count], &explorer->snapshot.graph, &what, job))
        buffer_printf(&what, job, "”");
    bool ok = change_to(explorer, &shorter, &what, job);
    undone->count += explorer->snapshot.edits.count == shorter.count;
    return ok;
}

bool explorer_redo(Explorer *explorer, Job *job)
{
    Edits *undone = &explorer->history.undone;
    if (!undone->count)
        return job_fail(job, ERROR_INPUT, "there is no edit to redo");
    size_t count = explorer->snapshot.edits.count;
    bool ok = add_edit(explorer, undone->items[undone->count - 1], "If we again ", false, job);
    undone->count -= explorer->snapshot.edits.count > count;
    return ok;
}

bool explorer_add_edits(Explorer *explorer, const Edits *more, const char *lead, Job *job)
{
    Edits edits = {0};
    Buffer what = {0};
    EditAppender appender = {0};
    bool ok = explorer_catch_up(explorer, job) &&
              edits_copy(&edits, &explorer->snapshot.edits, job) &&
              appender_start(&appender, &edits, &explorer->source->graph, job);
    for (size_t i = 0; ok && i < more->count; i++)
        ok = appender_add(&appender, more->items[i], job) || explorer_forgive(explorer, job);
    merger_free(&appender.merger);
    ok = ok && buffer_printf(&what, job, "%s", lead) && change_to(explorer, &edits, &what, job);
    free(edits.items);
    if (ok)
        explorer->history.undone.count = 0;
    return ok;
}

bool explorer_replay(Explorer *explorer, const char *path, Job *job)
{
    Edits edits = {0};
    InputFiles file = {0}; /* :save-edits may write it again, after asking */
    Buffer what = {0}, note = {0};
    size_t had = explorer->snapshot.edits.count;
    bool ok = explorer_catch_up(explorer, job) &&
              edits_copy(&edits, &explorer->snapshot.edits, job) &&
              edits_load(&edits, explorer->source, path, &file, &note, job) &&
              buffer_printf(&what, job, "With %s %s from %s", grouped(edits.count - had).text,
                            plural(edits.count - had, "edit", "edits"), path) &&
              change_to(explorer, &edits, &what, job);
    free(edits.items);
    free(file.files);
    if (ok && note.length)
        explorer_warn(explorer, "%.*s", (int)strcspn(note.bytes, "\n"), note.bytes);
    buffer_free(&note);
    if (ok)
        explorer->history.undone.count = 0;
    return ok && (had || explorer_mark_stored(explorer, job));
}

bool explorer_mark_stored(Explorer *explorer, Job *job)
{
    free(explorer->history.stored.items);
    return edits_copy(&explorer->history.stored, &explorer->snapshot.edits, job);
}
