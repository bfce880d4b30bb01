#include "tui/state/explorer.h"

#include "base/memory.h"
#include "saved/saved.h"

#include <string.h>

/* About as many records as can be indexed within a frame. */
enum { LARGEST_AT_ONCE = 20000 };

void explorer_init(Explorer *explorer, Query query)
{
    *explorer = (Explorer){.query = query,
                           .k_is_chosen = query.k != DEFAULT_QUERY.k,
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
    *search = (Search){};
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
    background_discard(live->rebuild);
    scout_free(&explorer->scout);
    snapshot_free(&live->draft);
    index_free(&live->previous);
    *live = (LiveLens){.largest_at_once = live->largest_at_once};
    free(explorer->history.undone.items);
    free(explorer->history.stored.items);
    explorer->history = (EditHistory){};
    buffer_free(&explorer->listed.title);
    free(explorer->listed.records.items);
    explorer->listed = (RecordList){};
    trail_shorten(&explorer->pinned, 0);
    for (size_t i = 0; SCREENS[i]; i++)
        slot_free(&explorer->screen_slots[i], SCREENS[i]);
    explorer_forget_search(explorer);
    trail_shorten(&explorer->trail, 0);
    for (size_t i = 0; i < COUNT_OF(explorer->nearby); i++)
        trail_shorten(&explorer->nearby[i], 0);
    selection_free(&explorer->selection);
    ranking_free(&explorer->ranking);
    buffer_free(&explorer->opened.strings);
    release_graph(explorer->source, &explorer->snapshot);
}

void explorer_free(Explorer *explorer)
{
    close_graph(explorer);
    scripts_clear(&explorer->scripts);
    for (size_t i = 0; i < COUNT_OF(explorer->settings); i++)
        free(explorer->settings[i]);
    buffer_free(&explorer->opening.strings);
    buffer_free(&explorer->misfits);
    buffer_free(&explorer->caption);
    buffer_free(&explorer->question.text);
    buffer_free(&explorer->question.command);
    buffer_free(&explorer->prompt_text);
}

static const char *find_shared_domain(const Graph *graph)
{
    enum { SAMPLED = 200 };
    uint32_t count = graph->adjacency.vertex_count, stride = count / SAMPLED + 1;
    const char *domain = "";
    int lead = 0;
    /* Boyer and Moore's vote finds the only candidate for a majority, and a second pass counts. */
    for (int pass = 0; pass < 2; pass++) {
        lead = 0;
        for (Vertex v = 0; v < count; v += stride) {
            const char *own = strrchr(graph_label(graph, v), '@');
            own = own ? own : "";
            domain = pass || lead ? domain : own;
            lead += strcmp(own, domain) == 0 ? 1 : -1;
        }
    }
    return lead > 0 && *domain ? domain : nullptr;
}

/* The ranking points to its snapshot, so it is made only after the snapshot has been moved into the
 * explorer. */
bool explorer_open(Explorer *explorer, const char *path, const ReadOptions *options, Job *job)
{
    Source *source = allocate_zeroed(job, 1, sizeof *source);
    Snapshot snapshot = {};
    Edits stored = {};
    Opening opened = {.path = path, .options = *options};
    IndexParts parts = INDEX_RANKINGS(explorer->query.model) | explorer->tab->needs;
    if (!source || !source_open(source, path, options, job) ||
        !snapshot_open(&snapshot, source, options, job) || !snapshot_index(&snapshot, parts, job) ||
        !read_options_own_strings(&opened.options, &opened.path, &opened.strings, job) ||
        !edits_copy(&stored, &snapshot.edits, job)) {
        buffer_free(&opened.strings);
        release_graph(source, &snapshot);
        return false;
    }
    close_graph(explorer);
    explorer->opened = opened;
    explorer->source = source;
    explorer->snapshot = snapshot;
    explorer->shared_domain = find_shared_domain(&source->graph);
    explorer->history.stored = stored;
    if (source->records.timed_count)
        explorer->live.step = natural_step(&source->records);
    buffer_clear(&explorer->misfits);

    explorer->screen = nullptr;
    explorer->focus = FOCUS_RANKING;
    explorer->tab = view_is_offered(explorer, explorer->tab) ? explorer->tab : TABS[0];
    explorer->query.attribute = attribute_worth_showing(&source->attributes) + 1;
    explorer->query.colours_by_attribute = false;
    if (!explorer->k_is_chosen)
        explorer->query.k = DEFAULT_QUERY.k; /* not the one suggested for the last file */
    explorer->filter = (Filter){};
    explorer->sort = explorer->rank_by = BY_SCORE;
    explorer->shown = 0;
    explorer->moves = MOVES_NONE;
    explorer->previous_k = k_below(explorer->query);
    explorer->is_derived = false;
    return explorer_mention_notes(explorer, job) && explorer_derive(explorer, job);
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

    explorer->screen = nullptr;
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
                     .previous =
                         explorer->moves == MOVES_BY_LENS ? &explorer->live.previous : nullptr,
                     .sort = explorer->sort,
                     .shown = explorer->shown,
                     .filter = explorer->filter,
                     .rank_by = explorer->rank_by,
                     .landscape = explorer->ranking.standings.landscape};
}

/* Whether v is in the top ten. Hundreds may share such a rank with one group each, so it also takes
 * more than one group. */
static bool is_a_leader(const Explorer *explorer, Vertex v)
{
    enum { LEADERS = 10 };
    uint32_t rank = ranking_rank_of(&explorer->ranking, v);
    return rank && rank <= LEADERS &&
           (explorer->rank_by == BY_BREADTH ||
            index_score(&explorer->snapshot.index, explorer->query.model, v, explorer->query.k) >
                1);
}

static uint32_t count_proposals(const Explorer *explorer)
{
    const Tidying *tidying = &explorer->source->tidying;
    const Sieve *sieve = &explorer->snapshot.sieve;
    uint32_t count = 0;
    for (uint32_t i = 0; i < tidying->count; i++) {
        Spelling found = tidying->spellings[i];
        if (spelling_is_joined(found) || sieve_person(sieve, found.spelling) != found.spelling)
            continue;
        count += is_a_leader(explorer, found.spelling) ||
                 is_a_leader(explorer, sieve_person(sieve, found.person));
    }
    return count;
}

/* A listing with breadth waits for the landscape. But while a new lens is on its way, the rows are
 * about to be replaced, so the last landscape will do for them. */
static bool provide_landscape(Explorer *explorer, Listing *listing, Job *job)
{
    const Landscape *last = &explorer->scout.landscape;
    listing->landscape = listing_needs_landscape(listing) ? last : nullptr;
    return !listing->landscape ||
           (explorer_is_stale(explorer) && last->source && last->model == listing->query.model) ||
           scout_await(&explorer->scout, explorer_latest(explorer), listing->query.model, job);
}

bool explorer_set_listing(Explorer *explorer, const Listing *wanted, Job *job)
{
    Listing whole = *wanted, *listing = &whole;
    if (!provide_landscape(explorer, listing, job) ||
        !snapshot_index(&explorer->snapshot, INDEX_RANKINGS(listing->query.model), job) ||
        !ranking_update(&explorer->ranking, &explorer->snapshot, listing, job))
        return false;
    Query old = explorer->query, query = listing->query;
    bool has_new_contexts = query.k != old.k || query.model != old.model;
    for (size_t i = 0; has_new_contexts && i < explorer->trail.length; i++)
        tracker_free(&explorer->trail.visits[i]->tracker); /* colours start afresh */
    if (has_new_contexts || query.attribute != old.attribute ||
        query.colours_by_attribute != old.colours_by_attribute ||
        (query.r != old.r && explorer->screen))
        explorer_refresh(explorer);
    if (has_new_contexts)
        explorer->moves = query.model == old.model ? MOVES_BY_K : MOVES_NONE;
    explorer->query = query;
    explorer->shown = listing->shown;
    explorer->doubts = ranking_doubts(&explorer->ranking, listing, job);
    explorer->proposals = count_proposals(explorer);
    explorer->previous_k = listing->previous_k;
    explorer->rank_by = listing->rank_by;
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
    explorer->k_is_chosen |= query.k != listing.query.k;
    if (query.model != listing.query.model || query.k != listing.query.k)
        listing.previous = nullptr;
    if (query.model != listing.query.model)
        listing.previous_k = k_below(query);
    else if (query.k != listing.query.k)
        listing.previous_k = listing.query.k;
    listing.query = query;
    return explorer_set_listing(explorer, &listing, job);
}

bool explorer_rank_by(Explorer *explorer, Measure measure, Job *job)
{
    Listing listing = explorer_listing(explorer);
    listing.rank_by = listing.sort = measure;
    return explorer_set_listing(explorer, &listing, job) && explorer_go_to_top(explorer, job);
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
    explorer->screen = view_is_tab(view) ? nullptr : view;
    return true;
}

/* The help gives back the screen that it covered. */
void explorer_close_screen(Explorer *explorer)
{
    if (explorer->screen == &HELP_SCREEN && explorer->covered)
        explorer->screen = explorer->covered;
    else
        explorer->screen = explorer->source ? nullptr : &WELCOME_SCREEN;
}

void explorer_refresh(Explorer *explorer)
{
    explorer->revision++;
}
