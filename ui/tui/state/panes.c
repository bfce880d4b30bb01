#include "tui/state/panes.h"

#include "base/memory.h"
#include "tui/state/registry.h"
#include "tui/state/rehearse.h"

#define NO_VERTEX_ON_SHOW "no vertex is on show; lower k, or use :goto NAME"

enum { LARGEST_NEARBY_EGO = 20000 }; /* beyond this, a guess is not worth its time and memory */

const View *main_view(const Explorer *explorer)
{
    if (explorer->screen)
        return explorer->screen;
    return explorer->search.is_open ? &MATCHES_VIEW : &RANKING_VIEW;
}

const View *detail_view(const Explorer *explorer)
{
    return explorer->screen || !explorer->trail.length ? NULL : explorer->tab;
}

const View *focused_view(const Explorer *explorer)
{
    bool in_detail = explorer->focus == FOCUS_DETAIL && !explorer->search.is_open;
    return in_detail && detail_view(explorer) ? detail_view(explorer) : main_view(explorer);
}

/* Where a view keeps its data. */
typedef struct {
    bool is_tab;
    Visit *visit; /* of a tab */
    Slot *slot;
    void **settings;
} Home;

static bool find_home(Explorer *explorer, const View *view, Home *home)
{
    if (!view_is_tab(view)) {
        size_t i = position_in(SCREENS, view);
        *home = (Home){false, NULL, &explorer->screen_slots[i], &explorer->settings[MAX_TABS + i]};
        return true;
    }
    if (!explorer->trail.length)
        return false;
    size_t i = position_in(TABS, view);
    Visit *visit = explorer->trail.visits[explorer->trail.length - 1];
    *home = (Home){true, visit, &visit->slots[i], &explorer->settings[i]};
    return true;
}

static Pane pane_of(Explorer *explorer, const View *view, Home home)
{
    return (Pane){.explorer = explorer,
                  .state = home.slot->state,
                  .settings = *home.settings,
                  .analysis = home.is_tab ? &home.visit->analysis : NULL,
                  .ego = home.is_tab ? &home.visit->analysis.ego : NULL,
                  .contexts = home.is_tab ? &home.visit->analysis.contexts.groups : NULL,
                  .area = home.is_tab ? explorer->layout.tab : explorer->layout.main,
                  .focused = view == focused_view(explorer)};
}

bool pane_if_ready(Explorer *explorer, const View *view, Pane *pane)
{
    Home home;
    if (!find_home(explorer, view, &home) || home.slot->revision != explorer->revision)
        return false;
    *pane = pane_of(explorer, view, home);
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
        return NULL;
    }
    Visit *visit = explorer->trail.visits[explorer->trail.length - 1];
    return visit_prepare(explorer, visit, job) ? &visit->analysis : NULL;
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
    return *memory != NULL;
}

static bool prepare(Explorer *explorer, const View *view, Pane *pane, Job *job)
{
    Home home;
    if (!wait_for_graph(explorer, view, job))
        return false;
    if (!find_home(explorer, view, &home))
        return job_fail(job, ERROR_INPUT, NO_VERTEX_ON_SHOW);
    if ((home.is_tab && !visit_prepare(explorer, home.visit, job)) ||
        !provide(&home.slot->state, view->state_size, job) ||
        !provide(home.settings, view->settings_size, job))
        return false;
    *pane = pane_of(explorer, view, home);
    if (home.slot->revision != explorer->revision && view->prepare && !view->prepare(pane, job))
        return false;
    home.slot->revision = explorer->revision;
    return true;
}

bool pane_prepare(Explorer *explorer, const View *view, Pane *pane, Job *job)
{
    if (!prepare(explorer, view, pane, job))
        return false;
    view_rehearse(view, pane);
    return true;
}

bool panes_prepare_visible(Explorer *explorer, Job *job)
{
    Pane pane;
    if (!wait_for_graph(explorer, detail_view(explorer), job) ||
        !prepare(explorer, main_view(explorer), &pane, job))
        return false;
    const View *tab = detail_view(explorer);
    return !tab || !explorer->layout.detail.width || prepare(explorer, tab, &pane, job);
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
    uint32_t row = explorer->row;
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

bool toggle_screen(Explorer *explorer, const Call *call, const View *screen, Job *job)
{
    Pane pane;
    bool closes = call->key && explorer->screen == screen;
    if (!closes && explorer_show(explorer, screen, job) &&
        pane_prepare(explorer, screen, &pane, job))
        return true;
    explorer_close_screen(explorer);
    return !job_stopped(job);
}

static bool settle(const View *view, const Pane *pane, Job *job)
{
    return !view->settle || view->settle(pane, job);
}

bool pane_move(Explorer *explorer, const View *view, Motion motion, Job *job)
{
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    if (view->move)
        view->move(&pane, motion);
    return settle(view, &pane, job);
}

bool pane_wheel(Explorer *explorer, const View *view, int direction, Job *job)
{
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
    return settle(view, &pane, job);
}

bool pane_click(Explorer *explorer, const View *view, int x, int y, Job *job)
{
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    bool again = view->click && view->click(&pane, x - pane.area.x, y - pane.area.y);
    return settle(view, &pane, job) && (!again || !pane.focused || pane_enter(explorer, view, job));
}

bool pane_enter(Explorer *explorer, const View *view, Job *job)
{
    Pane pane;
    if (!pane_prepare(explorer, view, &pane, job))
        return false;
    if (view->enter)
        return view->enter(&pane, job);
    Target target = view->target ? view->target(&pane) : (Target){TARGET_NONE, 0};
    return target.kind != TARGET_VERTEX || explorer_visit(explorer, target.number, job);
}
