#include "tui/state/search.h"

#include "base/memory.h"
#include "base/sort.h"
#include "base/words.h"

#include <string.h>

enum { DEGREES = 4096 }; /* larger degrees count as equal */

typedef struct {
    const Graph *graph;
    const char *text;
    size_t length;
    size_t width;
    Buffer phrase; /* the folded text if it has several words, else empty */
    Buffer name;   /* scratch */
} Wanted;

/* A match as wide as the text is the whole name, whatever its case and accents. */
static bool is_whole(const Wanted *wanted, Vertex v)
{
    const char *label = graph_label(wanted->graph, v);
    return strcmp(graph_id(wanted->graph, v), wanted->text) == 0 ||
           (strnlen(label, 2 * wanted->length + 1) <= 2 * wanted->length &&
            text_width(label) == wanted->width);
}

static bool keeps_order(Wanted *wanted, Vertex v, Job *job)
{
    return !wanted->phrase.length || strcmp(graph_id(wanted->graph, v), wanted->text) == 0 ||
           (fold_text(graph_label(wanted->graph, v), &wanted->name, job) &&
            strstr(wanted->name.bytes, wanted->phrase.bytes));
}

/* Whole names come first; within those and within the rest, names with the words as typed; and
 * within each of these, the best connected. */
static uint32_t merit_of(Wanted *wanted, Vertex v, Job *job)
{
    uint32_t tier = 2U * is_whole(wanted, v) + keeps_order(wanted, v, job);
    return tier * DEGREES + MIN(degree_of(&wanted->graph->adjacency, v), DEGREES - 1);
}

static bool order_matches(Wanted *wanted, Matches *matches, Job *job)
{
    uint32_t *merits = allocate(job, matches->count, sizeof *merits);
    for (uint32_t i = 0; merits && i < matches->count; i++)
        merits[i] = merit_of(wanted, matches->vertices[i], job);
    uint32_t *order = merits ? order_by_falling(merits, matches->count, job) : nullptr;
    for (uint32_t i = 0; order && i < matches->count; i++)
        order[i] = matches->vertices[order[i]];
    free(merits);
    free(matches->vertices);
    matches->vertices = order;
    return !job_stopped(job);
}

bool find_vertices(const Graph *graph, const char *text, MatchKind kind, Matches *matches, Job *job)
{
    if (!graph_search(graph, text, kind, matches, job))
        return false;
    Wanted wanted = {graph, text, strlen(text), text_width(text), {}, {}};
    bool ok = !matches->count || ((!strpbrk(text, " ,") || fold_text(text, &wanted.phrase, job)) &&
                                  order_matches(&wanted, matches, job));
    buffer_free(&wanted.phrase);
    buffer_free(&wanted.name);
    if (ok)
        return true;
    free(matches->vertices);
    *matches = (Matches){};
    return false;
}

void search_open(Explorer *explorer)
{
    Search *search = &explorer->search;
    explorer_forget_search(explorer);
    search->is_open = true;
    trail_swap(&explorer->trail, &search->set_aside);
    explorer->screen = nullptr;
}

bool search_set_text(Explorer *explorer, const char *text, Job *job)
{
    Search *search = &explorer->search;
    Text wanted = text_trim(text_of(text));
    if (text_equals(wanted, text_in(&search->text)))
        return true;
    search->is_stale = true;
    explorer_refresh(explorer);
    return buffer_set(&search->text, wanted, job);
}

bool search_update(Explorer *explorer, Job *job)
{
    Search *search = &explorer->search;
    if (search->is_stale) {
        Matches matches = {};
        job_phase(job, "Searching", 0);
        if (search->text.length && !find_vertices(&explorer->snapshot.graph, search->text.bytes,
                                                  MATCH_ANYWHERE, &matches, job))
            return false;
        free(search->matches.vertices);
        search->matches = matches;
        search->cursor = 0;
        search->is_stale = false;
    }
    if (search->matches.count)
        return trail_restart(&explorer->trail, search->matches.vertices[search->cursor], job);
    trail_shorten(&explorer->trail, 0);
    return true;
}

bool search_cancel(Explorer *explorer, Job *job)
{
    trail_swap(&explorer->trail, &explorer->search.set_aside);
    explorer_forget_search(explorer);
    return explorer->trail.length || explorer_go_to_top(explorer, job);
}

bool search_accept(Explorer *explorer, Job *job)
{
    Search *search = &explorer->search;
    if (search_update(explorer, job) && search->matches.count) {
        search->is_open = false;
        trail_shorten(&search->set_aside, 0);
        return search_step(explorer, 0, job);
    }
    if (search->text.length)
        job_set_error(job, ERROR_INPUT, "no name holds '%s'", search->text.bytes);
    return search_cancel(explorer, job) && !job_stopped(job);
}

bool search_step(Explorer *explorer, int direction, Job *job)
{
    Search *search = &explorer->search;
    uint32_t count = search->matches.count;
    if (!count)
        return job_fail(job, ERROR_INPUT, "there is no search to repeat; / starts one");
    search->cursor = (uint32_t)(((int64_t)search->cursor + count + direction) % count);
    if (count > 1)
        explorer_say(explorer, "Match %s of %s for '%s'; n and N step through them",
                     grouped(search->cursor + 1).text, grouped(count).text, search->text.bytes);
    return explorer_go_to(explorer, search->matches.vertices[search->cursor], job);
}
