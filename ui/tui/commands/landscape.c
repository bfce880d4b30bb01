/* Choosing k and the minimum weight together, and ranking over all of them. */
#include "landscape/ego_grid.h"
#include "tui/state/cells.h"
#include "tui/state/panes.h"

/* The next frame waits for the landscape, and unlike a command it gives way to any key. */
static bool show_landscape(Explorer *explorer, const Call *call, Job *job)
{
    return explorer->screen == &LANDSCAPE_SCREEN ? toggle_screen(explorer, call, job)
                                                 : explorer_show(explorer, &LANDSCAPE_SCREEN, job);
}

static bool choose_ranking(Explorer *explorer, const Call *call, Job *job)
{
    int by_breadth = explorer->rank_by == BY_BREADTH;
    if (!call_choose(call, &by_breadth, job) ||
        !explorer_rank_by(explorer, by_breadth ? BY_BREADTH : BY_SCORE, job))
        return false;
    if (call->key)
        explorer_say(
            explorer,
            by_breadth ? "Ranked by breadth: groups beyond the first, summed over all weights and k"
                       : "Ranked by the score at this weight and k");
    return true;
}

static bool go_to_peak(Explorer *explorer, const Call *, Job *job)
{
    const Landscape *landscape =
        current_analysis(explorer, job) ? explorer_landscape(explorer, job) : nullptr;
    if (!landscape)
        return false;
    Vertex v = explorer_vertex(explorer);
    Peak peak = landscape->peaks[v];
    const char *name = graph_label(&explorer->source->graph, v);
    if (!peak.score) {
        explorer_say(explorer, "%s has no group at any weight or k", name);
        return true;
    }
    explorer_close_screen(explorer);
    explorer_say(explorer, "%s has most groups at %s: %s", name,
                 cell_in_words(&landscape->rungs, peak_cell(peak)).text, grouped(peak.score).text);
    return go_to_cell(explorer, peak_cell(peak), job);
}

static bool go_to_defaults(Explorer *explorer, const Call *, Job *job)
{
    Lens lens = explorer_latest(explorer)->lens;
    lens.settings[LENS_MIN_WEIGHT] = (Short){""};
    Query query = explorer->query;
    query.k = DEFAULT_QUERY.k;
    explorer_close_screen(explorer);
    explorer_say(explorer,
                 "Ties of every weight at k = %u, ranked by score; # shows the other settings",
                 query.k);
    return explorer_rank_by(explorer, BY_SCORE, job) && explorer_set_query(explorer, query, job) &&
           explorer_set_lens(explorer, &lens, true, job) && go_to_broker(explorer, job);
}

static const Command COMMANDS[] = {
    {"landscape", nullptr, "#", "which weight and k? map the groups at each", "landscape",
     .run = show_landscape, .screen = &LANDSCAPE_SCREEN},
    {"leaders", nullptr, nullptr, "another name for :landscape", .run = show_landscape,
     .screen = &LANDSCAPE_SCREEN},
    {"peak", nullptr, "^", "go to where this ego has most groups", "peak", .run = go_to_peak},
    {"rank-by", "[WHAT]", "B", "score, or breadth over all weights and k", .run = choose_ranking,
     .choices = RANK_BY_NAMES},
    {"defaults", nullptr, "~", "go back to every weight, k = 3 and the score",
     .run = go_to_defaults},
    {},
};

const CommandGroup LANDSCAPE_COMMANDS = {"The landscape", .commands = COMMANDS};
