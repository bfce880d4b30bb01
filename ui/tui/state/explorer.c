#include "tui/state/explorer.h"

#include "base/memory.h"
#include "saved/saved.h"
#include "tui/state/registry.h"

#include <string.h>

/* About as many records as can be indexed within a frame. */
enum { LARGEST_AT_ONCE = 20000 };

void explorer_init(Explorer *explorer, Query query)
{
    *explorer = (Explorer){.query = query,

                           .revision = 1,
                           .is_derived = true,
                           .live.largest_at_once = LARGEST_AT_ONCE,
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
    LiveLens *live = &explorer->live;
    if (live->rebuild) {
        Snapshot unwanted;
        rebuild_cancel(live->rebuild);
        rebuild_finish(live->rebuild, &unwanted, &(Error){0});
    }
    snapshot_free(&live->draft);
    index_free(&live->previous);
    *live = (LiveLens){.largest_at_once = live->largest_at_once};
    free(explorer->history.undone.items);
    free(explorer->history.stored.items);
    explorer->history = (EditHistory){0};
    buffer_free(&explorer->listed.title);
    free(explorer->listed.records.items);
    explorer->listed = (RecordList){0};
    trail_shorten(&explorer->pinned, 0);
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
    buffer_free(&explorer->opening.strings);
    buffer_free(&explorer->caption);
    buffer_free(&explorer->question.text);
    buffer_free(&explorer->question.command);
    buffer_free(&explorer->prompt_text);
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

/* The snapshot moves into the explorer, so the ranking is made only once it is there. */
bool explorer_open(Explorer *explorer, const char *path, const ReadOptions *options, Job *job)
{
    Source *source = allocate_zeroed(job, 1, sizeof *source);
    Snapshot snapshot = {0};
    Edits stored = {0};
    IndexParts parts = INDEX_RANKINGS(explorer->query.model) | explorer->tab->needs;
    if (!source || !source_open(source, path, options, job) ||
        !snapshot_open(&snapshot, source, options, job) || !snapshot_index(&snapshot, parts, job) ||
        !edits_copy(&stored, &snapshot.edits, job)) {
        release_graph(source, &snapshot);
        return false;
    }
    close_graph(explorer);
    explorer->source = source;
    explorer->snapshot = snapshot;
    explorer->history.stored = stored;
    if (source->records.timed_count)
        explorer->live.step = natural_step(&source->records);
    explorer->screen = NULL;
    explorer->focus = FOCUS_RANKING;
    explorer->tab = view_is_offered(explorer, explorer->tab) ? explorer->tab : TABS[0];
    explorer->query.attribute = attribute_worth_showing(&source->attributes) + 1;
    explorer->query.colours_by_attribute = false;
    explorer->filter = (Filter){0};
    explorer->sort = BY_SCORE;
    explorer->shown = usual_measures(source);
    explorer->moves = MOVES_NONE;
    explorer->previous_k = k_below(explorer->query);
    explorer->is_derived = false;
    mention_warnings(explorer);
    return explorer_derive(explorer, job);
}

Vertex explorer_vertex(const Explorer *explorer)
{
    const Trail *trail = &explorer->trail;
    return trail->length ? trail->visits[trail->length - 1]->vertex : NO_VERTEX;
}

uint32_t explorer_row(const Explorer *explorer)
{
    const TopList *top = &explorer->ranking.top;
    uint32_t row = explorer->likely_row;
    if (row < top->count && trail_starts_at(&explorer->trail, top->rows[row].vertex))
        return row;
    return explorer->trail.length
               ? ranking_row_of(&explorer->ranking, explorer->trail.visits[0]->vertex)
               : NO_ROW;
}

bool explorer_go_to(Explorer *explorer, Vertex v, Job *job)
{
    if (!trail_restart(&explorer->trail, v, job))
        return false;

    explorer->screen = NULL;
    return true;
}

bool explorer_go_to_row(Explorer *explorer, uint32_t row, Job *job)
{
    Vertex v = explorer->ranking.top.rows[row].vertex;
    for (size_t i = 0; i < COUNT_OF(explorer->nearby) && !trail_starts_at(&explorer->trail, v); i++)
        if (trail_starts_at(&explorer->nearby[i], v)) {
            trail_shorten(&explorer->trail, 0);
            trail_swap(&explorer->trail, &explorer->nearby[i]);
        }
    explorer->likely_row = row;
    return trail_restart(&explorer->trail, v, job);
}

bool explorer_go_to_top(Explorer *explorer, Job *job)
{
    return !explorer->ranking.top.count || explorer_go_to_row(explorer, 0, job);
}

bool explorer_visit(Explorer *explorer, Vertex v, Job *job)
{
    if (!explorer->trail.length)
        return explorer_go_to(explorer, v, job);
    return v == explorer_vertex(explorer) || trail_push(&explorer->trail, v, job);
}

Listing explorer_listing(const Explorer *explorer)
{
    return (Listing){.query = explorer->query,
                     .previous_k = explorer->previous_k,
                     .previous = explorer->moves == MOVES_BY_LENS ? &explorer->live.previous : NULL,
                     .sort = explorer->sort,
                     .shown = explorer->shown,
                     .filter = explorer->filter};
}

static void forget_hues(Trail *trail)
{
    for (size_t i = 0; i < trail->length; i++)
        tracker_free(&trail->visits[i]->tracker);
}

bool explorer_set_listing(Explorer *explorer, const Listing *listing, Job *job)
{
    if (!snapshot_index(&explorer->snapshot, INDEX_RANKINGS(listing->query.model), job) ||
        !ranking_update(&explorer->ranking, &explorer->snapshot, listing, job))
        return false;
    Query old = explorer->query, query = listing->query;
    bool has_new_contexts = query.k != old.k || query.model != old.model;
    if (has_new_contexts)
        forget_hues(&explorer->trail);
    if (has_new_contexts || query.attribute != old.attribute ||
        query.colours_by_attribute != old.colours_by_attribute ||
        (query.r != old.r && explorer->screen))
        explorer_refresh(explorer);
    if (has_new_contexts)
        explorer->moves = query.model == old.model ? MOVES_BY_K : MOVES_NONE;
    explorer->query = query;
    explorer->shown = listing->shown;
    explorer->doubts = ranking_doubts(&explorer->ranking, listing, job);
    explorer->previous_k = listing->previous_k;
    explorer->sort = listing->sort;
    explorer->filter = listing->filter;
    return !job_stopped(job) && (explorer->trail.length || explorer->search.is_open ||
                                 explorer_go_to_top(explorer, job));
}

bool explorer_derive(Explorer *explorer, Job *job)
{
    if (explorer->is_derived)
        return true;
    ranking_forget_values(&explorer->ranking);
    Listing listing = explorer_listing(explorer);
    size_t gone = explorer->selection.gone;
    explorer->is_derived = explorer_set_listing(explorer, &listing, job) &&
                           selection_follow(&explorer->selection, &explorer->snapshot, job);
    size_t lost = explorer->selection.gone - MIN(gone, explorer->selection.gone);
    if (lost)
        explorer_warn(explorer, "%s selected %s gone; v shows which", grouped(lost).text,
                      plural(lost, "context is", "contexts are"));
    return explorer->is_derived;
}

bool explorer_set_query(Explorer *explorer, Query query, Job *job)
{
    if (query.model != explorer->query.model && !explorer_catch_up(explorer, job))
        return false;
    Listing listing = explorer_listing(explorer);
    if (query.model != listing.query.model || query.k != listing.query.k)
        listing.previous = NULL;
    if (query.model != listing.query.model)
        listing.previous_k = k_below(query);
    else if (query.k != listing.query.k)
        listing.previous_k = listing.query.k;
    listing.query = query;
    return explorer_set_listing(explorer, &listing, job);
}

bool explorer_show(Explorer *explorer, const View *view, Job *job)
{
    if (view->needs && !(explorer_catch_up(explorer, job) &&
                         snapshot_index(&explorer->snapshot, view->needs, job)))
        return false;
    if (view_is_tab(view))
        explorer->tab = view;
    if (view != explorer->screen)
        explorer->covered = explorer->screen;
    if (view != explorer->screen && view->opens_afresh)
        slot_free(&explorer->screen_slots[position_in(SCREENS, view)], view);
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

void explorer_warn(Explorer *explorer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(explorer->message.warning, sizeof explorer->message.warning, format, values);
    va_end(values);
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

bool explorer_may_leave(Explorer *explorer, const Call *call, const char *question, Job *job)
{
    bool loses_edits = has_unsaved_edits(explorer),
         loses_selection = explorer->selection.unexported;
    if (call->forced || explorer->is_headless || !(loses_edits || loses_selection))
        return true;
    explorer_ask(explorer, call,
                 !loses_edits      ? "The selection has not been exported."
                 : loses_selection ? "The edits and the selection have not been saved."
                                   : "The edits have not been saved.",
                 question, job);
    return false;
}

bool explorer_prompt(Explorer *explorer, const char *name, const char *argument, Job *job)
{
    buffer_clear(&explorer->prompt_text);
    if (*name && !buffer_printf(&explorer->prompt_text, job, "%s %s", name, argument))
        return false;
    explorer->request = REQUEST_PROMPT;
    return true;
}
