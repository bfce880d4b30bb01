#include "tui/state/explorer.h"

#include "base/memory.h"
#include "saved/saved.h"
#include "tui/state/registry.h"

#include <string.h>

void explorer_init(Explorer *explorer, Query query)
{
    *explorer = (Explorer){.query = query,
                           .row = NO_ROW,
                           .revision = 1,
                           .tab = TABS[0],
                           .screen = &WELCOME_SCREEN,
                           .uses_mouse = true};
}

void explorer_forget_search(Explorer *explorer)
{
    Search *search = &explorer->search;
    buffer_free(&search->text);
    free(search->matches.vertices);
    trail_shorten(&search->set_aside, 0);
    *search = (Search){0};
}
void explorer_stop_script(Explorer *explorer)
{
    scripts_clear(&explorer->scripts);
    buffer_clear(&explorer->caption);
}

static void release_graph(Source *source, Snapshot *snapshot)
{
    snapshot_free(snapshot);
    if (source)
        source_free(source);
    free(source);
}

static void close_graph(Explorer *explorer)
{
    for (size_t i = 0; SCREENS[i]; i++)
        slot_free(&explorer->screen_slots[i], SCREENS[i]);
    explorer_forget_search(explorer);
    trail_shorten(&explorer->trail, 0);
    for (size_t i = 0; i < COUNT_OF(explorer->nearby); i++)
        trail_shorten(&explorer->nearby[i], 0);
    selection_free(&explorer->selection);
    ranking_free(&explorer->ranking);
    release_graph(explorer->source, &explorer->snapshot);
}

void explorer_free(Explorer *explorer)
{
    close_graph(explorer);
    scripts_clear(&explorer->scripts);
    for (size_t i = 0; i < COUNT_OF(explorer->settings); i++)
        free(explorer->settings[i]);
    buffer_free(&explorer->caption);
    buffer_free(&explorer->question.text);
    buffer_free(&explorer->question.command);
    buffer_free(&explorer->prompt_text);
}

static uint32_t k_below(Query query)
{
    return query.k > model_least_k(query.model) ? query.k - 1 : 0;
}

/* The first note says what was read; any others are things to beware of. */
static void mention_warnings(Explorer *explorer)
{
    unsigned count = 0;
    for (const char *end = buffer_string(&explorer->source->notes);
         (end = strchr(end, '\n')) && *++end;)
        count++;
    if (!count)
        return;
    explorer_say(explorer, "Loading left %u %s on this file: press i to read %s", count,
                 plural(count, "note", "notes"), plural(count, "it", "them"));
    explorer->message.keeps_hints = true;
}

bool explorer_open(Explorer *explorer, const char *path, const ReadOptions *options, Job *job)
{
    Source *source = allocate_zeroed(job, 1, sizeof *source);
    Snapshot snapshot = {0};
    Ranking ranking = {0};
    Trail trail = {0};
    Listing listing = {explorer->query, k_below(explorer->query), BY_SCORE, {0}};
    IndexParts parts = INDEX_RANKINGS(listing.query.model) | explorer->tab->needs;
    if (!source || !source_open(source, path, options, job) ||
        !snapshot_open(&snapshot, source, options, job) || !snapshot_index(&snapshot, parts, job) ||
        !ranking_update(&ranking, &snapshot, &listing, job) ||
        (ranking.top.count && !trail_restart(&trail, ranking.top.rows[0].vertex, job))) {
        ranking_free(&ranking);
        release_graph(source, &snapshot);
        return false;
    }
    close_graph(explorer);
    explorer->source = source;
    explorer->snapshot = snapshot;
    explorer->previous_k = listing.previous_k;
    explorer->sort = listing.sort;
    explorer->filter = listing.filter;
    explorer->ranking = ranking;
    explorer->row = ranking.top.count ? 0 : NO_ROW;
    explorer->trail = trail;
    explorer->screen = NULL;
    explorer->focus = FOCUS_RANKING;
    mention_warnings(explorer);
    return true;
}

Vertex explorer_vertex(const Explorer *explorer)
{
    const Trail *trail = &explorer->trail;
    return trail->length ? trail->visits[trail->length - 1]->vertex : NO_VERTEX;
}

bool explorer_go_to(Explorer *explorer, Vertex v, Job *job)
{
    if (!trail_restart(&explorer->trail, v, job))
        return false;
    explorer->row = ranking_row_of(&explorer->ranking, v);
    explorer->screen = NULL;
    return true;
}

bool explorer_go_to_row(Explorer *explorer, uint32_t row, Job *job)
{
    Vertex v = explorer->ranking.top.rows[row].vertex;
    for (size_t i = 0; i < COUNT_OF(explorer->nearby) && !trail_starts_at(&explorer->trail, v); i++)
        if (trail_starts_at(&explorer->nearby[i], v)) {
            trail_shorten(&explorer->trail, 1);
            trail_swap(&explorer->trail, &explorer->nearby[i]);
        }
    if (!trail_restart(&explorer->trail, v, job))
        return false;
    explorer->row = row;
    return true;
}

bool explorer_visit(Explorer *explorer, Vertex v, Job *job)
{
    if (!explorer->trail.length)
        return explorer_go_to(explorer, v, job);
    return v == explorer_vertex(explorer) || trail_push(&explorer->trail, v, job);
}

Listing explorer_listing(const Explorer *explorer)
{
    return (Listing){explorer->query, explorer->previous_k, explorer->sort, explorer->filter};
}

bool explorer_set_listing(Explorer *explorer, const Listing *listing, Job *job)
{
    if (!snapshot_index(&explorer->snapshot, INDEX_RANKINGS(listing->query.model), job) ||
        !ranking_update(&explorer->ranking, &explorer->snapshot, listing, job))
        return false;
    if (listing->query.k != explorer->query.k || listing->query.model != explorer->query.model)
        explorer_refresh(explorer);
    explorer->query = listing->query;
    explorer->previous_k = listing->previous_k;
    explorer->sort = listing->sort;
    explorer->filter = listing->filter;
    explorer->row = NO_ROW;
    if (!explorer->trail.length)
        return !explorer->ranking.top.count || explorer_go_to_row(explorer, 0, job);
    explorer->row = ranking_row_of(&explorer->ranking, explorer->trail.visits[0]->vertex);
    return true;
}

bool explorer_set_query(Explorer *explorer, Query query, Job *job)
{
    Listing listing = explorer_listing(explorer);
    if (query.model != listing.query.model)
        listing.previous_k = k_below(query);
    else if (query.k != listing.query.k)
        listing.previous_k = listing.query.k;
    listing.query = query;
    return explorer_set_listing(explorer, &listing, job);
}

bool explorer_show(Explorer *explorer, const View *view, Job *job)
{
    if (view->needs && !snapshot_index(&explorer->snapshot, view->needs, job))
        return false;
    if (view_is_tab(view))
        explorer->tab = view;
    explorer->screen = view_is_tab(view) ? NULL : view;
    return true;
}

void explorer_close_screen(Explorer *explorer)
{
    explorer->screen = explorer->source ? NULL : &WELCOME_SCREEN;
}

void explorer_refresh(Explorer *explorer)
{
    explorer->revision++;
}

void explorer_say(Explorer *explorer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(explorer->message.text, sizeof explorer->message.text, format, values);
    va_end(values);
    explorer->message.is_error = explorer->message.keeps_hints = false;
}

bool explorer_caption(Explorer *explorer, const char *text, Job *job)
{
    buffer_clear(&explorer->caption);
    return buffer_append(&explorer->caption, text, strlen(text), job);
}

bool explorer_ask(Explorer *explorer, const Call *call, const char *subject, const char *doubt,
                  Job *job)
{
    const char *name = call->command->name;
    if (explorer->is_headless)
        return job_fail(job, ERROR_INPUT, "%s %s Write '%s!' to say yes.", subject, doubt, name);
    Question *question = &explorer->question;
    buffer_clear(&question->text);
    buffer_clear(&question->command);
    return buffer_printf(&question->command, job, "%s! %s", name, call->argument) &&
           buffer_printf(&question->text, job, "%s %s", subject, doubt);
}

bool explorer_prompt(Explorer *explorer, const char *name, const char *argument, Job *job)
{
    buffer_clear(&explorer->prompt_text);
    if (*name && !buffer_printf(&explorer->prompt_text, job, "%s %s", name, argument))
        return false;
    explorer->request = REQUEST_PROMPT;
    return true;
}
