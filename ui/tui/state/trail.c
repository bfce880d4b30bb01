#include "tui/state/trail.h"

#include "base/memory.h"

void slot_free(Slot *slot, const View *view)
{
    if (slot->state && view->release)
        view->release(slot->state);
    free(slot->state);
    *slot = (Slot){0};
}

static void visit_free(Visit *visit)
{
    for (size_t i = 0; TABS[i]; i++)
        slot_free(&visit->slots[i], TABS[i]);
    analysis_free(&visit->analysis);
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
    Trail fresh = {0};
    if (!trail_push(&fresh, v, job))
        return false;
    trail_shorten(trail, 0);
    *trail = fresh;
    return true;
}

void trail_shorten(Trail *trail, size_t length)
{
    while (trail->length > length)
        visit_free(trail->visits[--trail->length]);
}
