/* A guided tour of the running example. It is a script like any that a teacher could write. */
#include "base/memory.h"
#include "tui/state/explorer.h"
#include "tui/state/registry.h"

static const struct {
    const char *commands;
    const char *caption;
} STOPS[] = {
    {"sample! running-example\nmodel truss\nk 4\ngoto v\nwide off\nview contexts\npane ranking",
     "This is the paper's running example. Vertices are ranked by how many separate, tightly "
     "knit groups their neighbours form, and v leads with three."},
    {"draw auto\npane detail\nk 2",
     "These are the neighbours of v, without v: its ego-network. At k = 2 any tie counts, so "
     "they fall into just two groups, or contexts: A and B."},
    {"k 4",
     "At k = 4 a tie must lie in two triangles. The ties from y1 to x2 and x4 lie in one, so they "
     "are only bridges (×), and the group splits. Try + and -."},
    {"k 4\nwhy y1", "The arrows step from vertex to vertex, and w asks why one is in a context."},
    {"fit\ndraw matrix",
     "For dense egos, x shows the same ties as a matrix. Each context is a block."},
    {"draw auto\nview tree",
     "The tree is what the index keeps: supernodes and superedges, which give the contexts at "
     "every k without another look at the graph."},
    {"view models",
     "Other models see less. Counting components or cores, the x and y groups never come apart."},
    {"phase peeling\nnext-step\nnext-step",
     "Steps goes through the algorithms. Right and Left step, ] skips a phase and p plays."},
    {"phase count\nnext-phase", "They end in the score: supernodes less superedges."},
    {"view picture\npane ranking",
     "That is the tour. Enter opens a vertex, e exports it, O opens a graph of your own, and ? "
     "lists every key."},
};

static bool start_tour(Explorer *explorer, const Call *call, Job *job)
{
    if (would_lose_selection(explorer, call))
        return explorer_ask(explorer, call, "The selection", "has not been exported. Drop it?",
                            job);
    Buffer script = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(STOPS); i++)
        ok = buffer_printf(&script, job, "%s\ncaption %zu/%zu  %s\npause\n", STOPS[i].commands,
                           i + 1, COUNT_OF(STOPS), STOPS[i].caption);
    ok = ok && script_start(&explorer->scripts, "tour", buffer_string(&script), job);
    buffer_free(&script);
    return ok;
}

static const Command COMMANDS[] = {
    {"tour", NULL, NULL, "take a guided tour of the running example", .run = start_tour,
     .works_without_graph = true},
    {0},
};

const CommandGroup TOUR_COMMANDS = {"Learning", .commands = COMMANDS};
