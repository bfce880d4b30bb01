#include "source/edits.h"

#include "base/memory.h"
#include "base/text.h"
#include "write/escapes.h"

#include <string.h>

const char *const EDIT_VERBS[] = {"tie", "cut", "drop", "merge", "part", nullptr};

bool edits_copy(Edits *copy, const Edits *edits, Job *job)
{
    Edit *items = copy_array(job, edits->items, edits->count, sizeof *items);
    *copy = items ? (Edits){items, edits->count, edits->count} : (Edits){};
    return items;
}

size_t edits_in_common(const Edits *a, const Edits *b)
{
    size_t count = 0;
    while (count < MIN(a->count, b->count) &&
           memcmp(&a->items[count], &b->items[count], sizeof(Edit)) == 0)
        count++;
    return count;
}

bool merger_apply(Merger *merger, Edit edit, Job *job)
{
    if (edit.verb == EDIT_PART)
        merger_part(merger, edit.a, edit.b);
    return edit.verb != EDIT_MERGE || merger_merge(merger, edit.a, edit.b, job);
}

bool appender_start(EditAppender *appender, Edits *edits, const Graph *graph, Job *job)
{
    *appender = (EditAppender){edits, graph, {.vertex_count = graph->adjacency.vertex_count}};
    for (size_t i = 0; i < edits->count; i++)
        if (!merger_apply(&appender->merger, edits->items[i], job))
            return false;
    return true;
}

bool appender_add(EditAppender *appender, Edit edit, Job *job)
{
    Edits *edits = appender->edits;
    if (edit.verb != EDIT_PART) {
        edit.a = merger_person(&appender->merger, edit.a);
        edit.b = edit.verb == EDIT_DROP ? edit.a : merger_person(&appender->merger, edit.b);
    }
    if (edit.verb != EDIT_DROP && edit.a == edit.b)
        return job_fail(job, ERROR_INPUT,
                        "%s needs two different vertices, and both names stand for %s",
                        EDIT_VERBS[edit.verb], graph_label(appender->graph, edit.a));
    if (!RESERVE(job, edits->items, edits->capacity, edits->count + 1) ||
        !merger_apply(&appender->merger, edit, job))
        return false;
    edits->items[edits->count++] = edit;
    return true;
}

bool edits_add(Edits *edits, const Graph *graph, Edit edit, Job *job)
{
    EditAppender appender;
    bool ok = appender_start(&appender, edits, graph, job) && appender_add(&appender, edit, job);
    merger_free(&appender.merger);
    return ok;
}

bool edits_write(const Edits *edits, const Graph *graph, FILE *stream, Job *job)
{
    Buffer line = {};
    for (size_t i = 0; i < edits->count; i++) {
        Edit edit = edits->items[i];
        buffer_clear(&line);
        if (!buffer_printf(&line, job, "%s\t", EDIT_VERBS[edit.verb]) ||
            !append_tsv_cell(&line, graph_id(graph, edit.a), job) ||
            (edit.verb != EDIT_DROP && !(buffer_printf(&line, job, "\t") &&
                                         append_tsv_cell(&line, graph_id(graph, edit.b), job))))
            break;
        fprintf(stream, "%s\n", line.bytes);
    }
    buffer_free(&line);
    return !job_stopped(job);
}

bool edit_describe(Edit edit, const Graph *graph, Buffer *text, Job *job)
{
    const char *a = graph_label(graph, edit.a), *b = graph_label(graph, edit.b);
    if (edit.verb == EDIT_DROP)
        return buffer_printf(text, job, "drop %s", a);
    if (edit.verb == EDIT_MERGE)
        return buffer_printf(text, job, "merge %s into %s", b, a);
    return buffer_printf(text, job, "%s %s %s %s", EDIT_VERBS[edit.verb], a,
                         edit.verb == EDIT_TIE ? "to" : "from", b);
}
