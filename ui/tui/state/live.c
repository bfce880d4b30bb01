/* Changes the graph under the explorer: to another lens, or by edits. The cursor and the trail hold
 * only vertices, whose numbers never change, so they stay. */
#include "tui/state/explorer.h"

/* All visits that outlast a change of the graph, and then null. */
typedef struct {
    Visit *items[3 * MAX_TRAIL + 1];
} KeptVisits;

static KeptVisits kept_visits(const Explorer *explorer)
{
    const Trail *trails[] = {&explorer->trail, &explorer->pinned, &explorer->search.set_aside};
    KeptVisits kept = {};
    for (size_t i = 0, count = 0; i < COUNT_OF(trails); i++)
        for (size_t step = 0; step < trails[i]->length; step++)
            kept.items[count++] = trails[i]->visits[step];
    return kept;
}

static void forget_egos(Explorer *explorer, Job *job)
{
    KeptVisits kept = kept_visits(explorer);
    for (Visit **visit = kept.items; *visit; visit++)
        visit_forget(*visit, job);
    for (size_t i = 0; i < COUNT_OF(explorer->nearby); i++)
        trail_shorten(&explorer->nearby[i], 0);
    if (explorer->screen == &RECORDS_SCREEN)
        explorer->screen = nullptr;
    if (explorer->covered == &RECORDS_SCREEN)
        explorer->covered = nullptr;
    explorer_refresh(explorer);
}

/* Moves count from `previous`, which this takes over. An edit changes the index in place, so it
 * leaves nothing to compare with. */
static void note_new_snapshot(Explorer *explorer, const Index *previous)
{
    for (size_t i = 0; SCREENS[i]; i++)
        if (!SCREENS[i]->outlasts_graph)
            slot_free(&explorer->screen_slots[i], SCREENS[i]);
    index_free(&explorer->live.previous);
    explorer->live.previous = previous ? *previous : (Index){};
    explorer->moves = previous ? MOVES_BY_LENS : MOVES_NONE;
    explorer->previous_k = previous ? explorer->query.k : k_below(explorer->query);
    explorer->is_derived = false;
    explorer_refresh(explorer);
}

/* Puts the snapshot that the background has built in the place of the old one and of the draft.
 * Egos that were worked out from the draft are right for it too, so they stay. */
static bool adopt(Explorer *explorer, Snapshot *built, Job *job)
{
    KeptVisits kept = kept_visits(explorer);
    for (Visit **visit = kept.items; *visit; visit++)
        if ((*visit)->analysis.snapshot)
            (*visit)->analysis.snapshot = &explorer->snapshot;
    note_new_snapshot(explorer, &explorer->snapshot.index);
    explorer->snapshot.index = (Index){};
    snapshot_free(&explorer->snapshot);
    snapshot_free(&explorer->live.draft);
    explorer->snapshot = *built;
    return explorer_derive(explorer, job);
}

/* Goes back to the old lens. The selection must follow again, as a context may have been selected
 * under the new one. */
static void give_up_draft(Explorer *explorer, Job *job)
{
    forget_egos(explorer, job);
    snapshot_free(&explorer->live.draft);
    explorer->live.is_playing = false;
    explorer->is_derived = false;
}

static bool ranking_needs_landscape(const Explorer *explorer)
{
    Listing listing = explorer_listing(explorer);
    return listing_needs_landscape(&listing);
}

/* Null if there is nothing left to wait for. */
static Background *awaited_work(const Explorer *explorer)
{
    Background *rebuild = explorer->live.rebuild, *scout = explorer->scout.work;
    if (rebuild && !background_is_done(rebuild))
        return rebuild;
    return explorer->live.rebuild_is_wanted && scout && !background_is_done(scout) &&
                   ranking_needs_landscape(explorer)
               ? scout
               : nullptr;
}

bool explorer_lens_is_due(const Explorer *explorer)
{
    return explorer->live.rebuild && !awaited_work(explorer);
}

bool explorer_follow_lens(Explorer *explorer, Job *job)
{
    LiveLens *live = &explorer->live;
    if (explorer_lens_is_due(explorer)) {
        Snapshot built;
        Error error;
        bool ok = background_finish(live->rebuild, &built, nullptr, &error);
        live->rebuild = nullptr;
        if (ok)
            return adopt(explorer, &built, job);
        if (error.kind != ERROR_CANCELLED && live->rebuild_is_wanted) {
            give_up_draft(explorer, job);
            return job_fail(job, error.kind, "%s", error.message);
        }
    }
    if (live->rebuild || !explorer_is_stale(explorer))
        return true;
    Model model = explorer->query.model;
    if (!ranking_needs_landscape(explorer) ||
        scout_tend(&explorer->scout, &live->draft, model, job))
        live->rebuild =
            background_rank(&live->draft, INDEX_RANKINGS(model) | explorer->tab->needs, job);
    live->rebuild_is_wanted = true;
    if (!live->rebuild)
        give_up_draft(explorer, job);
    return live->rebuild;
}

bool explorer_catch_up(Explorer *explorer, Job *job)
{
    Progress shown = {};
    while (explorer_is_stale(explorer) && explorer_follow_lens(explorer, job)) {
        Background *work = awaited_work(explorer);
        if (work && !background_await(work, &shown, job))
            break;
    }
    return !job_stopped(job) && explorer_derive(explorer, job);
}

const Landscape *explorer_landscape(Explorer *explorer, Job *job)
{
    return scout_await(&explorer->scout, explorer_latest(explorer), explorer->query.model, job)
               ? &explorer->scout.landscape
               : nullptr;
}

bool explorer_set_lens(Explorer *explorer, const Lens *lens, bool may_leave_nothing, Job *job)
{
    LiveLens *live = &explorer->live;
    if (lens_equal(lens, &explorer_latest(explorer)->lens))
        return true;
    Snapshot draft;
    if (!snapshot_draft(&draft, explorer->source, lens, &explorer->snapshot.edits, job) ||
        !(may_leave_nothing || sieve_check_window(&draft.sieve, lens, job))) {
        snapshot_free(&draft);
        return false;
    }
    draft.sieve.may_leave_nothing = may_leave_nothing;
    forget_egos(explorer, job);
    if (live->rebuild)
        background_cancel(live->rebuild);
    live->rebuild_is_wanted = false;
    snapshot_free(&live->draft);
    if (lens_equal(lens, &explorer->snapshot.lens))
        snapshot_free(&draft);
    live->draft = draft;
    explorer->is_derived &= explorer_is_stale(explorer);
    size_t size =
        MAX(explorer->source->records.count, explorer->source->graph.adjacency.edge_count);
    return size <= live->largest_at_once ? explorer_catch_up(explorer, job)
                                         : explorer_follow_lens(explorer, job);
}

bool explorer_set_edits(Explorer *explorer, const Edits *edits, Affected *affected, Job *job)
{
    if (!explorer_catch_up(explorer, job) ||
        !snapshot_set_edits(&explorer->snapshot, edits, affected, job))
        return false;
    forget_egos(explorer, job);
    KeptVisits kept = kept_visits(explorer);
    for (Visit **visit = kept.items; *visit; visit++)
        (*visit)->vertex = sieve_person(&explorer->snapshot.sieve, (*visit)->vertex);
    note_new_snapshot(explorer, nullptr);
    return explorer_derive(explorer, job);
}
