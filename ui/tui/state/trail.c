#include "tui/state/trail.h"

#include "base/memory.h"

void slot_free(Slot *slot, const View *view)
{
    if (slot->state && view->release)
        view->release(slot->state);
    free(slot->state);
    *slot = (Slot){};
}

static void visit_free(Visit *visit)
{
    for (size_t i = 0; TABS[i]; i++)
        slot_free(&visit->slots[i], TABS[i]);
    analysis_free(&visit->analysis);
    tracker_free(&visit->tracker);
    free(visit);
}

bool trail_push(Trail *trail, Vertex v, Job *job)
{
    Visit *visit = allocate_zeroed(job, 1, sizeof *visit);
    if (!visit)
        return false;
    visit->vertex = v;
    if (trail->length == MAX_TRAIL) {
        visit_free(trail->visits[1]);
        trail->length--;
        for (size_t i = 1; i < trail->length; i++)
            trail->visits[i] = trail->visits[i + 1];
    }
    trail->visits[trail->length++] = visit;
    return true;
}

bool trail_restart(Trail *trail, Vertex v, Job *job)
{
    if (trail_starts_at(trail, v)) {
        trail_shorten(trail, 1);
        return true;
    }
    Trail fresh = {};
    if (!trail_push(&fresh, v, job))
        return false;
    trail_shorten(trail, 0);
    *trail = fresh;
    return true;
}

/* For visit_inherit_hues. */
static void remember_hues(Visit *visit, Job *job)
{
    const Contexts *contexts = &visit->analysis.contexts;
    if (!contexts->ties)
        return;
    uint32_t *lanes = allocate(job, contexts->groups.count, sizeof *lanes);
    if (lanes && tracker_step(&visit->tracker, &visit->analysis.ego, &contexts->groups, lanes, job))
        for (uint32_t i = 0; i < contexts->groups.count; i++)
            visit->tracker.lanes[lanes[i]].hue = context_hue(contexts, i) % CONTEXT_COLOURS;
    else
        tracker_free(&visit->tracker);
    free(lanes);
}

void visit_forget(Visit *visit, Job *job)
{
    remember_hues(visit, job);
    for (size_t i = 0; TABS[i]; i++)
        if (!TABS[i]->outlasts_graph)
            slot_free(&visit->slots[i], TABS[i]);
    analysis_free(&visit->analysis);
}

bool visit_inherit_hues(Visit *visit, Job *job)
{
    Contexts *contexts = &visit->analysis.contexts;
    if (contexts->hues || !visit->tracker.step)
        return true;
    Tracker trial;
    uint32_t *hues = allocate(job, contexts->groups.count, sizeof *hues);
    bool ok = tracker_copy(&trial, &visit->tracker, job) && hues &&
              tracker_step(&trial, &visit->analysis.ego, &contexts->groups, hues, job);
    for (uint32_t i = 0; ok && i < contexts->groups.count; i++)
        hues[i] = trial.lanes[hues[i]].hue;
    tracker_free(&trial);
    if (ok)
        contexts->hues = hues;
    else
        free(hues);
    return ok;
}

void trail_shorten(Trail *trail, size_t length)
{
    while (trail->length > length)
        visit_free(trail->visits[--trail->length]);
}
