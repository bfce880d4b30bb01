/* egoscope top: the ranking, by any of the paper's search methods. */
#include "base/memory.h"
#include "cli/advice.h"
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "export/documents.h"
#include "export/export.h"
#include "search/search.h"

/* What the rows cannot say: why there are none, or how many of their equals are left out. */
static bool describe_cut_off(const Answer *answer, const Ranking *ranking, Buffer *text, Job *job)
{
    const TopList *top = &answer->top;
    if (!top->count)
        return buffer_printf(text, job, "%s\n", ranking_explain_empty(ranking, answer->max_k).text);
    return !top->more_tied ||
           buffer_printf(text, job, "%s at %s.\n",
                         counted(top->more_tied, "more vertex ties", "more vertices tie").text,
                         ranking_cut_off_text(ranking).text);
}

static bool write_egos(Invocation *call, const Listing *listing, const Answer *answer,
                       Ranking *ranking)
{
    Buffer command = {};
    report_command(call->arguments, &command, call->job);
    Export export = {.snapshot = &call->snapshot,
                     .with_network = flag_given(call->arguments, "network"),
                     .page = call->page,
                     .command = command.bytes,
                     .listing = listing,
                     .ranking = ranking};
    bool ok =
        export_ranked_egos(export, answer->contexts, call->format, call->output.stream, call->job);
    buffer_free(&command);
    return ok;
}

/* The cut-off is part of a table for people, and a note beside any other format. */
static bool write_answer(Invocation *call, const Listing *listing, const Answer *answer,
                         Ranking *ranking)
{
    Format format = call->format;
    Buffer cut_off = {};
    bool ok = describe_cut_off(answer, ranking, &cut_off, call->job);
    if (format != FORMAT_TABLE)
        console_note("%s", buffer_string(&cut_off));
    if (format_holds_egos(format))
        ok = ok && write_egos(call, listing, answer, ranking);
    else if (format != FORMAT_TABLE || answer->top.count)
        ok = ok && export_ranking(&(RankingExport){ranking, listing, false, answer->contexts},
                                  format, call->output.stream, call->job);
    if (ok && format == FORMAT_TABLE)
        fputs(buffer_string(&cut_off), call->output.stream);
    buffer_free(&cut_off);
    return ok;
}

static void note_cost(const Searcher *searcher, uint32_t vertices, const Answer *answer,
                      bool index_was_saved)
{
    char index[96] = "no index";
    if (index_was_saved && searcher->method >= METHOD_HYBRID)
        snprintf(index, sizeof index, "saved index of %s", in_bytes(searcher->index_bytes).text);
    else if (method_has_index(searcher->method))
        snprintf(index, sizeof index, "index of %s built in %s",
                 in_bytes(searcher->index_bytes).text, in_seconds(searcher->build_seconds).text);
    char ties[64] = "";
    if (answer->tie_work)
        snprintf(ties, sizeof ties, ", and %s more to settle ties", grouped(answer->tie_work).text);
    console_note("%s: %s; query %s; search space %s of %s vertices%s",
                 METHOD_NAMES[searcher->method], index, in_seconds(answer->seconds).text,
                 grouped(MIN(answer->search_space, vertices)).text, grouped(vertices).text, ties);
}

/* A filter or another order needs the whole ranking, which only the index has. The method then
 * finds the contexts. */
static bool find_answer(Invocation *call, const Searcher *searcher, const Listing *listing,
                        Ranking *ranking, Answer *answer)
{
    Snapshot *snapshot = &call->snapshot;
    Query query = listing->query;
    Job *job = call->job;
    bool with_contexts = call->format != FORMAT_TSV && call->format != FORMAT_CSV;
    bool needs_scores =
        call->format == FORMAT_JSON || listing_measures(listing) & MEASURE_BIT(BY_TYPICAL_SCORE);
    if (listing->filter.count || listing->sort != BY_SCORE || listing->rank_by != BY_SCORE ||
        call->format == FORMAT_HTML) {
        if (!snapshot_index(snapshot, INDEX_RANKINGS(query.model), job) ||
            !ranking_update(ranking, snapshot, listing, job))
            return false;
        *answer =
            (Answer){.top = ranking->top, .max_k = index_max_k(&snapshot->index, query.model)};
        answer->top.rows = copy_array(job, ranking->top.rows, ranking->top.count, sizeof(Ranked));
        return answer->top.rows &&
               (!with_contexts || search_contexts(searcher, query.k, answer, job));
    }
    return search_top(searcher, query.k, query.r, with_contexts, answer, job) &&
           (!needs_scores || snapshot_index(snapshot, INDEX_SCORES(query.model), job)) &&
           ranking_adopt(ranking, snapshot, listing, &answer->top, job);
}

/* The explorer offers the same filter. */
static void note_doubts(Ranking *ranking, const Listing *listing, Job *job)
{
    Doubts doubts = ranking_doubts(ranking, listing, job);
    if (doubts.doubtful)
        console_note("%u of the first %u names may %sstand for several people; --filter "
                     "'" SHARED_NAME_RULE "' leaves out just those",
                     doubts.doubtful, doubts.sampled, plural(doubts.doubtful, "", "each "));
}

static bool request_from_flags(Invocation *call, Method method)
{
    if (!query_and_format_from_flags(call, FORMAT_TABLE) ||
        !method_check(method, call->query.model, call->job))
        return false;
    if (call->format == FORMAT_HTML && !flag_given(call->arguments, "r"))
        call->query.r = REPORT_EGOS;
    return !flag_given(call->arguments, "network") || format_holds_egos(call->format) ||
           job_fail(call->job, ERROR_USAGE, "--network needs --format json");
}

static bool run_top(Invocation *call)
{
    const Arguments *arguments = call->arguments;
    Snapshot *snapshot = &call->snapshot;
    Job *job = call->job;
    Method method = (Method)flag_choice(arguments, "method", METHOD_GCT);
    if (!request_from_flags(call, method))
        return false;
    ReadDetail detail = format_holds_egos(call->format) || flags_mention_breadth(arguments)
                            ? DETAIL_EVERYTHING
                            : DETAIL_PEOPLE;
    Listing listing = {.query = call->query};
    /* A ranking by breadth is the same at any minimum weight, even one that leaves no tie. */
    bool is_open = rank_by_from_flags(arguments) == BY_SCORE
                       ? open_input(call, detail, 0)
                       : open_at_any_weight(call) && apply_min_weight(call);
    if (!is_open || !listing_from_flags(arguments, &call->source, &listing, job))
        return false;
    /* Programs get it on request, as it costs a visit to each ego. */
    if (listing.query.attribute && format_is_for_people(call->format))
        listing.shown |= MEASURE_BIT(BY_REACH);
    bool index_was_saved = index_has(&snapshot->index, INDEX_EVERYTHING);
    Landscape landscape = {};
    Searcher searcher = {};
    Ranking ranking = {};
    Answer answer = {};
    listing.landscape = listing_needs_landscape(&listing) ? &landscape : nullptr;
    bool ok =
        (!listing.landscape || landscape_build(&landscape, snapshot, listing.query.model, job)) &&
        searcher_init(&searcher, method, listing.query.model, &snapshot->graph.adjacency,
                      &snapshot->index, job) &&
        find_answer(call, &searcher, &listing, &ranking, &answer);
    if (ok) {
        note_cost(&searcher, graph_size(&snapshot->graph), &answer, index_was_saved);
        note_doubts(&ranking, &listing, job);
        if (listing.rank_by == BY_SCORE)
            note_if_flat(call, detail);
    }
    ok = ok && open_output(call) && write_answer(call, &listing, &answer, &ranking);
    answer_free(&answer);
    ranking_free(&ranking);
    searcher_free(&searcher);
    landscape_free(&landscape);
    return ok;
}

static const Flag FLAGS[] = {
    K_FLAG,
    R_FLAG,
    MODEL_FLAG,
    {.name = "method",
     .value = "M",
     .help = "how to search; all give the same answer (default: gct)",
     .choices = METHOD_NAMES},
    {.name = "network", .help = "with JSON: add each ego-network's vertices and edges"},
    {},
};

const Subcommand TOP = {
    .name = "top",
    .operands = "FILE",
    .summary = "List the vertices with the most social contexts.",
    .examples = "egoscope top samples/les-miserables.tsv -k 4 -r 10\n"
                "egoscope top samples/synthetic-papers.tsv -o report.html\n"
                "egoscope top samples/synthetic-papers.tsv --filter 'not shared-name'\n"
                "egoscope top samples/synthetic-contacts.tsv --rank-by breadth -o top.tex\n"
                "egoscope top samples/three-models.txt -k 4 --model core --format json\n"
                "egoscope top samples/running-example.txt -k 4 -r 1 --method bound",
    .flags = {FLAGS, LISTING_FLAGS, ATTRIBUTE_FLAGS, RANKING_OUTPUT_FLAGS, FIGURE_FLAGS,
              INPUT_FLAGS},
    .run = run_top,
};
