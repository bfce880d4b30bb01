/* egoscope top: the ranking, by any of the paper's search methods. */
#include "base/memory.h"
#include "base/text.h"
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/mapping.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "export/documents.h"
#include "export/export.h"
#include "search/search.h"
#include "write/table.h"

typedef struct {
    const Arguments *arguments;
    Listing listing;
    Method method;
    Format format;
    PageSetup page;
    bool with_network;
} Request;

static bool request_from_flags(const Arguments *arguments, Request *request, Job *job)
{
    *request = (Request){.arguments = arguments,
                         .listing.query = DEFAULT_QUERY,
                         .method = (Method)flag_choice(arguments, "method", METHOD_GCT),
                         .with_network = flag_given(arguments, "network")};
    if (!query_from_flags(arguments, &request->listing.query, job) ||
        !method_check(request->method, request->listing.query.model, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &request->format, job))
        return false;
    request->page = page_from_flags(arguments, job);
    if (request->format == FORMAT_HTML && !flag_given(arguments, "r"))
        request->listing.query.r = REPORT_EGOS;
    return !request->with_network || format_holds_egos(request->format) ||
           job_fail(job, ERROR_USAGE, "--network needs --format json");
}

/* What the rows cannot say: why there are none, or how many of their equals are left out. */
static bool describe_cut_off(const Answer *answer, const Ranking *ranking, Buffer *text, Job *job)
{
    const TopList *top = &answer->top;
    const Standings *standings = &ranking->standings;
    Query query = standings->query;
    if (top->count)
        return !top->more_tied ||
               buffer_printf(text, job, "%s more %s at %s.\n", grouped(top->more_tied).text,
                             plural(top->more_tied, "vertex ties", "vertices tie"),
                             ranking_cut_off_text(ranking).text);
    if (standings->rank_by == BY_BREADTH)
        return buffer_printf(text, job,
                             standings->landscape->broad_count
                                 ? "No vertex passes the filter.\n"
                                 : "No vertex scores above 1 at any weight or k.\n");
    if (query.k <= answer->max_k)
        return buffer_printf(text, job, "No vertex passes the filter at k = %u.\n", query.k);
    if (!answer->max_k)
        return buffer_printf(text, job, "No vertex scores at any k: the graph has no %s.\n",
                             MODELS[query.model].needs);
    buffer_printf(text, job, "No vertex scores at k = %u: ", query.k);
    if (query.model == MODEL_COMPONENT)
        buffer_printf(text, job, "no ego-network has a component that large");
    else
        buffer_printf(text, job, "every ego-network's %u-%s is empty", query.k,
                      MODEL_NAMES[query.model]);
    return buffer_printf(text, job, ". The largest k with results is %u.\n", answer->max_k) &&
           !job_stopped(job);
}

static bool write_egos(const Snapshot *snapshot, const Request *request, const Answer *answer,
                       Ranking *ranking, FILE *stream, Job *job)
{
    ExportEgo *egos = allocate(job, answer->top.count, sizeof *egos);
    if (!egos)
        return false;
    for (uint32_t i = 0; i < answer->top.count; i++)
        egos[i] = (ExportEgo){.vertex = answer->top.rows[i].vertex,
                              .rank = answer->top.rows[i].rank,
                              .contexts = &answer->contexts[i]};
    Buffer filter = {0}, command = {0};
    report_command(request->arguments, &command, job);
    filter_describe(&request->listing.filter, snapshot->source, "; ", &filter, job);
    Export export = {.snapshot = snapshot,
                     .query = request->listing.query,
                     .more_tied = answer->top.more_tied,
                     .filter = filter.bytes,
                     .with_network = request->with_network,
                     .page = request->page,
                     .landscape = request->listing.landscape,
                     .ranks_by_breadth = request->listing.rank_by == BY_BREADTH,
                     .egos = egos,
                     .ego_count = answer->top.count,
                     .command = command.bytes,
                     .listing = &request->listing,
                     .ranking = ranking};
    bool ok = export_write(&export, request->format, stream, job);
    buffer_free(&filter);
    buffer_free(&command);
    free(egos);
    return ok;
}

/* The cut-off is part of a table for people, and a note beside any other format. */
static bool write_answer(const Snapshot *snapshot, const Request *request, const Answer *answer,
                         Ranking *ranking, FILE *stream, Job *job)
{
    Buffer cut_off = {0};
    bool ok = describe_cut_off(answer, ranking, &cut_off, job);
    if (request->format != FORMAT_TABLE)
        console_note("%s", buffer_string(&cut_off));
    if (format_holds_egos(request->format))
        ok = ok && write_egos(snapshot, request, answer, ranking, stream, job);
    else if (request->format != FORMAT_TABLE || answer->top.count)
        ok = ok &&
             export_ranking(&(RankingExport){ranking, &request->listing, false, answer->contexts},
                            request->format, stream, job);
    if (ok && request->format == FORMAT_TABLE)
        fputs(buffer_string(&cut_off), stream);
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
static bool find_answer(Snapshot *snapshot, const Searcher *searcher, const Request *request,
                        Ranking *ranking, Answer *answer, Job *job)
{
    const Listing *listing = &request->listing;
    Query query = listing->query;
    bool with_contexts = request->format != FORMAT_TSV && request->format != FORMAT_CSV;
    bool needs_scores =
        request->format == FORMAT_JSON || listing_measures(listing) & MEASURE_BIT(BY_TYPICAL_SCORE);
    if (listing->filter.count || listing->sort != BY_SCORE || listing->rank_by != BY_SCORE ||
        request->format == FORMAT_HTML) {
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

/* A ranking by breadth is the same at any minimum weight, even one that leaves no tie. */
static bool open_for_listing(const Arguments *arguments, ReadDetail detail, Input *input, Job *job)
{
    if (rank_by_from_flags(arguments) == BY_SCORE)
        return open_input(arguments, detail, 0, input, job);
    if (!open_at_any_weight(arguments, input, job))
        return false;
    if (apply_min_weight(arguments, input, job))
        return true;
    close_input(input);
    return false;
}

static bool run_top(const Arguments *arguments, Job *job)
{
    Request request;
    Input input;
    if (!request_from_flags(arguments, &request, job))
        return false;
    ReadDetail detail = format_holds_egos(request.format) || flags_mention_breadth(arguments)
                            ? DETAIL_EVERYTHING
                            : DETAIL_PEOPLE;
    if (!open_for_listing(arguments, detail, &input, job))
        return false;
    Snapshot *snapshot = &input.snapshot;
    Listing *listing = &request.listing;
    bool index_was_saved = index_has(&snapshot->index, INDEX_EVERYTHING);
    Landscape landscape = {0};
    Searcher searcher = {0};
    Ranking ranking = {0};
    Answer answer = {0};
    bool ok = listing_from_flags(arguments, &input.source, listing, job);
    /* Programs get it on request, as it costs a visit to each ego. */
    if (listing->query.attribute && format_is_for_people(request.format))
        listing->shown |= MEASURE_BIT(BY_REACH);
    if (ok && listing_needs_landscape(listing)) {
        listing->landscape = &landscape;
        ok = landscape_build(&landscape, snapshot, listing->query.model, job);
    }
    ok = ok &&
         searcher_init(&searcher, request.method, listing->query.model, &snapshot->graph.adjacency,
                       &snapshot->index, job) &&
         find_answer(snapshot, &searcher, &request, &ranking, &answer, job);
    if (ok) {
        note_cost(&searcher, graph_size(&snapshot->graph), &answer, index_was_saved);
        note_doubts(&ranking, listing, job);
        if (listing->rank_by == BY_SCORE)
            note_if_flat(arguments, &input, detail, listing->query, job);
    }
    Output output;
    ok = ok && open_output(arguments, &output, job) &&
         output_close(&output,
                      write_answer(snapshot, &request, &answer, &ranking, output.stream, job), job);
    answer_free(&answer);
    ranking_free(&ranking);
    searcher_free(&searcher);
    landscape_free(&landscape);
    close_input(&input);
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
    {0},
};

const Subcommand TOP = {
    .name = "top",
    .operands = "FILE",
    .summary = "List the vertices with the most social contexts.",
    .examples = "egoscope top samples/les-miserables.tsv -k 4 -r 10\n"
                "egoscope top samples/running-example.txt -k 4 -r 1 --method bound\n"
                "egoscope top samples/three-models.txt -k 4 --model core --format json\n"
                "egoscope top samples/synthetic-contacts.tsv --rank-by breadth -r 5\n"
                "egoscope top samples/synthetic-papers.tsv --filter 'not shared-name' -o top.tex",
    .flags = {FLAGS, LISTING_FLAGS, ATTRIBUTE_FLAGS, RANKING_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_top,
};
