#include "tui/state/panes.h"

#include "base/memory.h"

#define NO_VERTEX_ON_SHOW "no vertex is on show; lower k, or use :goto NAME"

enum {
    WHEEL_ROWS = 3,
    LARGEST_QUICK_EGO = 200,
    LARGEST_NEARBY_EGO = 20000, /* beyond this, a guess is not worth its time and memory */
};

const View *main_view(const Explorer *explorer)
{
    if (explorer->screen)
        return explorer->screen;
    return explorer->search.is_open ? &MATCHES_VIEW : &RANKING_VIEW;
}

const View *detail_view(const Explorer *explorer)
{
    return explorer->screen || !explorer->trail.length ? nullptr : explorer->tab;
}

const View *focused_view(const Explorer *explorer)
{
    bool in_detail = explorer->focus == FOCUS_DETAIL && !explorer->search.is_open;
    return in_detail && detail_view(explorer) ? detail_view(explorer) : main_view(explorer);
}

const View *unfocused_view(const Explorer *explorer)
{
    return view_is_tab(focused_view(explorer)) ? main_view(explorer) : detail_view(explorer);
}

static void *writable(const void *memory)
{
    union {
        const void *to_read;
        void *to_change;
    } same = {memory};
    return same.to_change;
}

Explorer *explorer_to_change(Pane *pane)
{
    return writable(pane->explorer);
}

void *state_to_change(Pane *pane)
{
    return writable(pane->state);
}

void *settings_to_change(Pane *pane)
{
    return writable(pane->settings);
}

/* Null unless the view is a tab and a vertex is on show. */
static Visit *visit_of(const Explorer *explorer, const View *view)
{
    const Trail *trail = &explorer->trail;
    return view_is_tab(view) && trail->length ? trail->visits[trail->length - 1] : nullptr;
}

/* Null for a tab without a vertex. */
static const Slot *slot_of(const Explorer *explorer, const View *view)
{
    if (!view_is_tab(view))
        return &explorer->screen_slots[position_in(SCREENS, view)];
    const Visit *visit = visit_of(explorer, view);
    return visit ? &visit->slots[position_in(TABS, view)] : nullptr;
}

static size_t settings_place(const View *view)
{
    return view_is_tab(view) ? position_in(TABS, view) : MAX_TABS + position_in(SCREENS, view);
}

static Pane pane_of(const Explorer *explorer, const View *view, const Slot *slot)
{
    const Visit *visit = visit_of(explorer, view);
    return (Pane){.explorer = explorer,
                  .view = view,
                  .state = slot->state,
                  .settings = explorer->settings[settings_place(view)],
                  .analysis = visit ? &visit->analysis : nullptr,
                  .ego = visit ? &visit->analysis.ego : nullptr,
                  .contexts = visit ? &visit->analysis.contexts.groups : nullptr,
                  .area = visit ? explorer->layout.tab : explorer->layout.main,
                  .focused = view == focused_view(explorer)};
}

static bool is_prepared(const Explorer *explorer, const Slot *slot)
{
    return slot && slot->revision == explorer->revision &&
           slot->vertex == explorer_vertex(explorer) && explorer->is_derived;
}

bool pane_if_ready(const Explorer *explorer, const View *view, Pane *pane)
{
    const Slot *slot = slot_of(explorer, view);
    if (!is_prepared(explorer, slot) || slot->fitting != explorer->fitting)
        return false;
    *pane = pane_of(explorer, view, slot);
    return true;
}

bool visit_prepare(const Explorer *explorer, Visit *visit, Job *job)
{
    if (!visit->analysis.snapshot)
        job_phase(job, "Analysing the ego-network", 0);
    return analyse(&visit->analysis, explorer_latest(explorer), visit->vertex, explorer->query,
                   job) &&
           visit_inherit_hues(visit, job);
}

const Analysis *current_analysis(Explorer *explorer, Job *job)
{
    if (!explorer->trail.length) {
        job_set_error(job, ERROR_INPUT, NO_VERTEX_ON_SHOW);
        return nullptr;
    }
    Visit *visit = explorer->trail.visits[explorer->trail.length - 1];
    return visit_prepare(explorer, visit, job) ? &visit->analysis : nullptr;
}

static bool wait_for_graph(Explorer *explorer, const View *view, Job *job)
{
    return !view || !(view->needs || view->needs_graph) ||
           (explorer_catch_up(explorer, job) &&
            snapshot_index(&explorer->snapshot, view->needs, job));
}

static bool provide(void **memory, size_t size, Job *job)
{
    if (!*memory)
        *memory = allocate_zeroed(job, 1, MAX(size, 1));
    return *memory != nullptr;
}

static bool prepare(Explorer *explorer, const View *view, Pane *pane, Job *job)
{
    if (!wait_for_graph(explorer, view, job) || !explorer_derive(explorer, job))
        return false;
    Visit *visit = visit_of(explorer, view);
    Slot *slot = writable(slot_of(explorer, view));
    if (!slot)
        return job_fail(job, ERROR_INPUT, NO_VERTEX_ON_SHOW);
    if ((visit && !visit_prepare(explorer, visit, job)) ||
        !provide(&slot->state, view->state_size, job) ||
        !provide(&explorer->settings[settings_place(view)], view->settings_size, job))
        return false;
    *pane = pane_of(explorer, view, slot);
    pane->job = job;
    slot->fitting = 0;
    if (!is_prepared(explorer, slot) && view->prepare && !view->prepare(pane, job))
        return false;
    slot->revision = explorer->revision;
    slot->vertex = explorer_vertex(explorer);
    return true;
}

bool pane_prepare(Explorer *explorer, const View *view, Pane *pane, Job *job)
{
    if (!prepare(explorer, view, pane, job) || (view->fit && !view->fit(pane, job)))
        return false;
    Slot *slot = writable(slot_of(explorer, view));
    slot->fitting = explorer->fitting;
    return true;
}

/* A search, a screen, a large ego or a new lens can take long, and must not hold up a key that
 * leads away from it. Those wait for a frame, or for a command that needs them. */
static bool is_quick_to_prepare(const Explorer *explorer, const View *view)
{
    if (!explorer->is_derived ||
        (explorer_is_stale(explorer) && (view->needs || view->needs_graph)))
        return false;
    if (view == &RANKING_VIEW || is_prepared(explorer, slot_of(explorer, view)))
        return true;
    return view_is_tab(view) && !explorer->search.is_open &&
           degree_of(&explorer->snapshot.graph.adjacency, explorer_vertex(explorer)) <=
               LARGEST_QUICK_EGO;
}

static const View *tab_with_room(const Explorer *explorer)
{
    return explorer->layout.detail.width ? detail_view(explorer) : nullptr;
}

static bool fit_if_quick(Explorer *explorer, const View *view, Job *job)
{
    Pane pane;
    return !view || !is_quick_to_prepare(explorer, view) ||
           pane_prepare(explorer, view, &pane, job);
}

bool panes_fit(Explorer *explorer, ScreenLayout layout, Job *job)
{
    explorer->layout = layout;
    explorer->fitting++;
    return fit_if_quick(explorer, main_view(explorer), job) &&
           fit_if_quick(explorer, tab_with_room(explorer), job);
}

static bool make_ready(Explorer *explorer, const View *view, Job *job)
{
    Pane pane;
    return !view || pane_if_ready(explorer, view, &pane) ||
           pane_prepare(explorer, view, &pane, job);
}

bool panes_prepare_visible(Explorer *explorer, Job *job)
{
    return wait_for_graph(explorer, detail_view(explorer), job) &&
           make_ready(explorer, main_view(explorer), job) &&
           make_ready(explorer, tab_with_room(explorer), job);
}

static bool prepare_aside(Explorer *explorer, Trail *trail, Vertex v, Job *job)
{
    if (v == NO_VERTEX || degree_of(&explorer->snapshot.graph.adjacency, v) > LARGEST_NEARBY_EGO) {
        trail_shorten(trail, 0);
        return true;
    }
    if (!job_advance(job, 0) || !trail_restart(trail, v, job))
        return false;
    Pane pane;
    trail_swap(&explorer->trail, trail);
    bool ok = prepare(explorer, explorer->tab, &pane, job);
    trail_swap(&explorer->trail, trail);
    return ok;
}

bool panes_prepare_nearby(Explorer *explorer, Job *job)
{
    const TopList *list = &explorer->ranking.top;
    uint32_t row = explorer_row(explorer);
    if (focused_view(explorer) != &RANKING_VIEW || row == NO_ROW ||
        !explorer->layout.detail.width || explorer_is_stale(explorer))
        return true;
    Vertex below = row + 1 < list->count ? list->rows[row + 1].vertex : NO_VERTEX;
    Vertex above = row ? list->rows[row - 1].vertex : NO_VERTEX;
    Trail *nearby = explorer->nearby;
    if (trail_starts_at(&nearby[0], above) || trail_starts_at(&nearby[1], below))
        trail_swap(&nearby[0], &nearby[1]);
    return prepare_aside(explorer, &nearby[0], below, job) &&
           prepare_aside(explorer, &nearby[1], above, job);
}

bool toggle_screen(Explorer *explorer, const Call *call, Job *job)
{
    const View *screen = call->command->screen;
    Pane pane;
    bool closes = call->key && explorer->screen == screen;
    if (!closes && explorer_show(explorer, screen, job) &&
        pane_prepare(explorer, screen, &pane, job))
        return true;
    explorer_close_screen(explorer);
    return !job_stopped(job);
}

bool pane_move(Explorer *explorer, const View *view, Motion motion, Job *job)
{
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    if (view->move)
        view->move(&pane, motion);
    return !job_stopped(job);
}

bool pane_wheel(Explorer *explorer, const View *view, int direction, Job *job)
{
    if (view->wheel_goes_sideways)
        return pane_move(explorer, view, direction < 0 ? MOVE_LEFT : MOVE_RIGHT, job);
    if (!view->wheel) {
        for (int i = 0; i < WHEEL_ROWS; i++)
            if (!pane_move(explorer, view, direction < 0 ? MOVE_UP : MOVE_DOWN, job))
                return false;
        return true;
    }
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    view->wheel(&pane, direction);
    return !job_stopped(job);
}

bool pane_click(Explorer *explorer, const View *view, int x, int y, Job *job)
{
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    bool again = view->click && view->click(&pane, x - pane.area.x, y - pane.area.y);
    return !job_stopped(job) && (!again || !pane.focused || pane_enter(explorer, view, job));
}

bool pane_enter(Explorer *explorer, const View *view, Job *job)
{
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    Target target = pane_target(&pane);
    if (view_is_tab(view) && target.kind == TARGET_VERTEX)
        return explorer_visit(explorer, target.number, job);
    return !view->enter || view->enter(&pane, job);
}
