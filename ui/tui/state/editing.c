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

/* The list of edits as it is to be, and the start of the line that will tell of it. */
typedef struct {
    Edits edits;
    Buffer report;
    size_t left_to_redo; /* once it is made */
} Change;

static bool begin_change(Explorer *explorer, Change *change, Job *job)
{
    *change = (Change){};
    return explorer_catch_up(explorer, job) &&
           edits_copy(&change->edits, &explorer->snapshot.edits, job);
}

/* Makes the change unless the job has stopped, and frees it. The job may also stop once the graph
 * has changed, while the ranking follows, so the history goes by the graph and not by success. */
static bool end_change(Explorer *explorer, Change *change, Job *job)
{
    Affected affected = {.query = explorer->query};
    uint32_t old_rank = rank_of(explorer, explorer_vertex(explorer));
    size_t old_count = explorer->snapshot.edits.count;
    bool ok = !job_stopped(job) && explorer_set_edits(explorer, &change->edits, &affected, job) &&
              describe_changes(explorer, &affected, old_rank, &change->report, job);
    if (explorer->snapshot.edits.count != old_count)
        explorer->history.undone.count = change->left_to_redo;
    if (ok)
        explorer_say(explorer, "%s", change->report.bytes);
    free(affected.vertices.items);
    free(affected.scores.items);
    free(change->edits.items);
    buffer_free(&change->report);
    return ok;
}

static bool describe_last(const Explorer *explorer, const char *lead, Change *change, Job *job)
{
    return buffer_printf(&change->report, job, "%s", lead) &&
           edit_describe(change->edits.items[change->edits.count - 1], &explorer->snapshot.graph,
                         &change->report, job);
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

bool explorer_edit(Explorer *explorer, Edit edit, Job *job)
{
    Change change;
    if (begin_change(explorer, &change, job) &&
        edits_add(&change.edits, &explorer->snapshot.graph, edit, job) &&
        check_it_matters(&explorer->snapshot, change.edits.items[change.edits.count - 1], job))
        describe_last(explorer, "If we ", &change, job);
    return end_change(explorer, &change, job);
}

bool explorer_undo(Explorer *explorer, Job *job)
{
    Edits *undone = &explorer->history.undone;
    if (!explorer->snapshot.edits.count)
        return job_fail(job, ERROR_INPUT, "there is no edit to undo");
    Change change;
    if (begin_change(explorer, &change, job) &&
        RESERVE(job, undone->items, undone->capacity, undone->count + 1) &&
        describe_last(explorer, "Undid “", &change, job)) {
        buffer_printf(&change.report, job, "”");
        undone->items[undone->count] = change.edits.items[--change.edits.count];
        change.left_to_redo = undone->count + 1;
    }
    return end_change(explorer, &change, job);
}

bool explorer_redo(Explorer *explorer, Job *job)
{
    const Edits *undone = &explorer->history.undone;
    if (!undone->count)
        return job_fail(job, ERROR_INPUT, "there is no edit to redo");
    Change change;
    if (begin_change(explorer, &change, job) &&
        edits_add(&change.edits, &explorer->snapshot.graph, undone->items[undone->count - 1], job))
        describe_last(explorer, "If we again ", &change, job);
    change.left_to_redo = undone->count - 1;
    return end_change(explorer, &change, job);
}

bool explorer_add_edits(Explorer *explorer, const Edits *more, const char *lead, Job *job)
{
    Change change;
    EditAppender appender = {};
    bool ok = begin_change(explorer, &change, job) &&
              appender_start(&appender, &change.edits, &explorer->source->graph, job) &&
              buffer_printf(&change.report, job, "%s", lead);
    for (size_t i = 0; ok && i < more->count; i++)
        ok = appender_add(&appender, more->items[i], job) || explorer_forgive(explorer, job);
    merger_free(&appender.merger);
    return end_change(explorer, &change, job);
}

bool explorer_replay(Explorer *explorer, const char *path, Job *job)
{
    Change change;
    InputFiles file = {}; /* not among the source's inputs, so :save-edits may write it again */
    Buffer note = {};
    size_t had = explorer->snapshot.edits.count;
    if (begin_change(explorer, &change, job) &&
        edits_load(&change.edits, explorer->source, path, &file, &note, job))
        buffer_printf(&change.report, job, "With %s from %s",
                      counted(change.edits.count - had, "edit", "edits").text, path);
    bool ok = end_change(explorer, &change, job);
    if (ok && note.length)
        explorer_warn(explorer, "%.*s", (int)strcspn(note.bytes, "\n"), note.bytes);
    free(file.files);
    buffer_free(&note);
    return ok && (had || explorer_mark_stored(explorer, job));
}

bool explorer_mark_stored(Explorer *explorer, Job *job)
{
    free(explorer->history.stored.items);
    return edits_copy(&explorer->history.stored, &explorer->snapshot.edits, job);
}
