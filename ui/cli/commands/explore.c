#include "cli/console.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"

#include "base/memory.h"
#include "tui/shell/start.h"
#include "tui/state/words.h"
#include "tui/terminal/terminal.h"

#include <string.h>
#include <unistd.h>

static const Flag FLAGS[] = {
    K_FLAG,
    R_FLAG,
    MODEL_FLAG,
    {.name = "script",
     .value = "FILE",
     .help = "replay the explorer's commands; works without a terminal too"},
    {.name = "resume",
     .help = "carry on where you last left; FILE says where the file has moved",
     .is_common = true},
    {.name = "no-mouse", .help = "leave the mouse to the terminal, for copying text"},
    {},
};

static bool parse_read_flags(char *flags, ReadOptions *options, Job *job)
{
    static const Subcommand OPEN = {.name = "open", .operands = "", .flags = {INPUT_FLAGS}};
    char *words[MAX_GIVEN_FLAGS];
    int count = 0;
    for (char *word; (word = cut_word(&flags)); words[count++] = word)
        if (count == MAX_GIVEN_FLAGS)
            return job_fail(job, ERROR_USAGE, "too many flags");
    Arguments arguments;
    return arguments_parse(&arguments, &OPEN, count, words, job) &&
           read_options_from_flags(&arguments, options, job);
}

static bool choose_listing(const void *arguments, const Source *source, Listing *listing, Job *job)
{
    bool ok = listing_from_flags(arguments, source, listing, job);
    listing->shown &= ~usual_measures(source); /* the screen marks the name instead */
    return ok;
}

static void report(const char *text)
{
    console_note("%s", text);
}

static bool check_only_resumes(const Arguments *arguments, Job *job)
{
    static const char *const HARMLESS[] = {"resume", "script", "no-mouse", "threads",
                                           "kernel", "quiet",  nullptr};
    for (size_t i = 0; i < arguments->given_count; i++) {
        const char *name = arguments->given[i].flag->name;
        if (find_word(HARMLESS, name) < 0)
            return job_fail(job, ERROR_USAGE,
                            "--resume brings back its own settings, so it takes no %s%s",
                            flag_dashes(name), name);
    }
    return true;
}

static bool run_explore(Invocation *call)
{
    const Arguments *arguments = call->arguments;
    Job *job = call->job;
    Launch launch = {.path = arguments->operands[0],
                     .script = flag_text(arguments, "script"),
                     .query = DEFAULT_QUERY,
                     .uses_mouse = !flag_given(arguments, "no-mouse"),
                     .resumes = flag_given(arguments, "resume"),
                     .k_is_chosen =
                         flag_given(arguments, "k") ||
                         flag_choice(arguments, "rank-by", -1) == find_word(RANK_BY_NAMES, "score"),
                     .report = report,
                     .parse_read_flags = parse_read_flags,
                     .choose_listing = choose_listing,
                     .context = arguments};
    if ((launch.resumes && !check_only_resumes(arguments, job)) ||
        !query_from_flags(arguments, &launch.query, job) ||
        !read_options_from_flags(arguments, &launch.options, job))
        return false;
    if (terminal_is_available()) {
        if (launch.path && strcmp(launch.path, "-") == 0 && isatty(STDIN_FILENO))
            return job_fail(job, ERROR_USAGE,
                            "standard input is the terminal; pipe a graph in, or name a FILE");
        return explore_on_terminal(&launch, job);
    }
    if (launch.script) {
        console_defer_signals(); /* a script may write files at any point */
        return explore_headless(&launch, job);
    }
    if (launch.resumes)
        return job_fail(job, ERROR_USAGE, "--resume needs a terminal, or a --script to run");
    if (!launch.path)
        return job_fail(job, ERROR_USAGE, "no FILE given; see egoscope --help");
    return TOP.run(call);
}

const Subcommand EXPLORE = {
    .name = "egoscope",
    .operands = "[FILE]",
    .summary = "Find the vertices of a network that belong to the most separate, tightly knit "
               "groups, and explore those groups. FILE is a graph, a saved index, or - for "
               "standard input.",
    .examples = "egoscope samples/les-miserables.tsv\n"
                "egoscope top samples/synthetic-papers.tsv -o report.html\n"
                "egoscope dblp.xml.gz --min-weight 3 -k 5",
    .flags = {FLAGS, LISTING_FLAGS, ATTRIBUTE_FLAGS, INPUT_FLAGS},
    .run = run_explore,
};
