/* Two guided tours. Each is a script like any that a teacher could write. */
#include "tui/state/explorer.h"

/* No stop turns on anything that would outlast its sample, since the user may leave at any. A
 * caption has three lines of an 80-column screen at most, or what is above it would lose its names.
 */
typedef struct {
    const char *commands;
    const char *caption;
} Stop;

static const Stop USES[] = {
    {"sample! synthetic-papers\nmodel truss\nk 3\nwide off\ngoto Broker\nview contexts\npane "
     "ranking",
     "These made-up authors are tied if they wrote a paper together. Each one's score counts the "
     "separate, tightly knit groups of their co-authors, called contexts. Broker has four. Enter "
     "goes on."},
    {"goto Broker\nview contexts\npane detail",
     "Each context has a letter, and a line on its subject and its years, taken from the titles of "
     "its papers."},
    {"goto Broker\nrecords B",
     "R lists the papers behind whatever the cursor is on. These make context B."},
    {"goto Broker\nview timeline\npane detail",
     "The Timeline shows when each group was at work. The keys ( and ) slide a window of time over "
     "the whole ranking, and * lifts it."},
    {"sample! synthetic-contacts\nk 3\ngoto Technician\nview contexts\npane ranking\nlandscape",
     "In this log of an office, passing chats tie everyone to everyone. The landscape (#) counts "
     "the groups as light ties are left out, row by row, and as k demands tighter ones, column by "
     "column."},
    {"min-weight 3\ngoto Technician\nview contexts\npane ranking",
     "With only the ties of three contacts or more, Technician joins four groups. The keys < and > "
     "change that weight, and + and - change k."},
    {"view contexts", "e exports what is on show: a name that ends in .html gives a report for "
                      "anyone to read. O opens a file of your own, and ? explains any screen. For "
                      "how scores are worked out, type :tour paper"},
    {},
};

/* Only one stop leaves k = 4, because contexts change their letters with k. */
static const Stop METHOD[] = {
    {"sample! running-example\nmodel truss\nk 4\ngoto v\nwide off\ndraw auto\nfit\npane detail",
     "A graph is a set of people, or vertices, and the ties between them. Those tied to v are its "
     "neighbours. Here they are, without v, with lines for the ties among them: v's ego-network. "
     "Enter goes on."},
    {"k 4\nview picture\npane detail",
     "Three people who are all tied make a triangle. The rule: a tie counts only if it lies in "
     "k − 2 triangles of ties that count. Here k is 4, so it needs 2. A group that such ties hold "
     "together is a truss."},
    {"k 4",
     "Each truss is one of v's contexts, with a letter: A, B, C. v's score is how many it has: 3. "
     "The two ties marked × lie in only one triangle, so they do not count: they are bridges "
     "between contexts."},
    {"k 3",
     "At k = 3 one triangle is enough, so the bridges count, and the x and y groups become one. "
     "Letters go by size: that group is now A, and the r group B. The keys + and - change k."},
    {"k 4\nwhy y1",
     "Back at k = 4, the letters are as before. A tie's trussness is the highest k at which it "
     "counts: 4 inside these contexts, 3 for the bridges. Arrows move about, and w asks why."},
    {"k 3\nk 4\nfit\nview contexts\npane ranking",
     "The ranking lists everyone by score. The degree counts neighbours. The little bars, a "
     "sparkline, are the score at each k from 2 up. vs k3 is the change of rank since k was 3: ▲ "
     "up, ▼ down, = none."},
    {"k 4\nview tree\npane detail",
     "A supernode (●) is a set of neighbours that stay together at every k up to their trussness "
     "(τ). A superedge joins two of them up to the k written on it. This small tree gives the "
     "contexts at every k."},
    {"k 4\nview models\npane detail\nfirst",
     "Other models have other rules, and letters of their own. A component is any connected group "
     "of k or more. In a core, everyone has k ties within the group. Neither tells the x group "
     "from the y group."},
    {"view models\npane detail\nfirst\npage-down",
     "Why count contexts? News that comes from several sides may spread better. Activated is the "
     "chance that v catches it from 10 random neighbours, if each tie passes it on with the chance "
     "p."},
    {"k 4\nphase peeling\nnext-step\nnext-step\npane detail",
     "Steps works the score out slowly. It counts each tie's triangles, and then peels off the "
     "weakest ties first. Right and Left step, ] skips a phase and p plays."},
    {"k 4\nphase count\nnext-phase",
     "It ends in the score: the supernodes that last to this k, less the superedges that do."},
    {"k 4\nview picture\npane ranking",
     "That is the tour. After it, Enter opens a vertex, 1 to 5 choose a view, e exports, O opens a "
     "graph of your own, and ? explains whatever is on the screen."},
    {},
};

static const char *const PARTS[] = {"uses", "paper", nullptr};

static bool start_tour(Explorer *explorer, const Call *call, Job *job)
{
    int part = 0;
    if ((*call->argument && !call_choose(call, &part, job)) ||
        !explorer_may_leave(explorer, call, nullptr, job))
        return !job_stopped(job);
    const Stop *stops = part ? METHOD : USES;
    size_t count = 0;
    while (stops[count].caption)
        count++;
    Buffer script = {};
    for (size_t i = 0; i < count; i++)
        buffer_printf(&script, job, "%s\ncaption %zu/%zu  %s\npause\n", stops[i].commands, i + 1,
                      count, stops[i].caption);
    bool ok =
        !job_stopped(job) && script_start(&explorer->scripts, "tour", buffer_string(&script), job);
    buffer_free(&script);
    return ok;
}

static const Command COMMANDS[] = {
    {"tour", "[PART]", nullptr, "take a tour of the uses, or of the paper's method",
     .run = start_tour, .choices = PARTS, .works_without_graph = true},
    {},
};

const CommandGroup TOUR_COMMANDS = {"Learning", .commands = COMMANDS};
