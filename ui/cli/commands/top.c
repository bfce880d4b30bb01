/* egoscope top: the ranking, by any of the paper's search methods. */
#include "base/memory.h"
#include "base/text.h"
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "export/export.h"
#include "search/search.h"
#include "write/table.h"

typedef struct {
    Query query;
    Method method;
    Format format;
    bool with_network;
} Request;

static const Column COLUMNS[] = {{"rank", "Rank", COLUMN_NUMBER},
                                 {"id", NULL, COLUMN_TEXT},
                                 {"label", "Vertex", COLUMN_TEXT},
                                 {"score", "Score", COLUMN_NUMBER},
                                 {"degree", "Degree", COLUMN_NUMBER},
                                 {NULL, "Context sizes", COLUMN_TEXT},
                                 {0}};

static bool request_from_flags(const Arguments *arguments, Request *request, Job *job)
{
    *request = (Request){.query = DEFAULT_QUERY,
                         .method = (Method)flag_choice(arguments, "method", METHOD_GCT),
                         .with_network = flag_given(arguments, "network")};
    if (!query_from_flags(arguments, &request->query, job) ||
        !method_check(request->method, request->query.model, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &request->format, job))
        return false;
    return !request->with_network || request->format >= FORMAT_JSON ||
           job_fail(job, ERROR_USAGE, "--network needs --format json");
}

static void add_context_sizes(Table *table, const Groups *contexts)
{
    enum { MOST_SHOWN = 8 };
    Buffer sizes = {0};
    for (uint32_t i = 0; contexts && i < MIN(contexts->count, MOST_SHOWN); i++)
        buffer_printf(&sizes, table->job, "%s%u", i ? " " : "", group_size(contexts, i));
    table_add(table, "%s%s", buffer_string(&sizes),
              contexts && contexts->count > MOST_SHOWN ? " ..." : "");
    buffer_free(&sizes);
}

static bool write_ranking(const Graph *graph, const Answer *answer, Format format, FILE *stream,
                          Job *job)
{
    Table table = {.columns = COLUMNS, .job = job};
    for (uint32_t i = 0; i < answer->top.count; i++) {
        const Ranked *row = &answer->top.rows[i];
        table_add(&table, "%u", row->rank);
        table_add(&table, "%s", graph_id(graph, row->vertex));
        table_add(&table, "%s", graph_label(graph, row->vertex));
        table_add(&table, "%u", row->score);
        table_add(&table, "%u", degree_of(&graph->adjacency, row->vertex));
        add_context_sizes(&table, answer->contexts ? &answer->contexts[i] : NULL);
    }
    return table_finish(&table, format, stream);
}

/* What the rows cannot say: why there are none, or how many of their equals are left out. */
static bool describe_cut_off(const Answer *answer, Query query, Buffer *text, Job *job)
{
    const TopList *top = &answer->top;
    if (top->count)
        return !top->more_tied ||
               buffer_printf(text, job, "%s more %s at score %u.\n", grouped(top->more_tied).text,
                             plural(top->more_tied, "vertex ties", "vertices tie"),
                             top->rows[top->count - 1].score);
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
                       FILE *stream, Job *job)
{
    ExportEgo *egos = allocate(job, answer->top.count, sizeof *egos);
    if (!egos)
        return false;
    for (uint32_t i = 0; i < answer->top.count; i++)
        egos[i] = (ExportEgo){.vertex = answer->top.rows[i].vertex,
                              .rank = answer->top.rows[i].rank,
                              .contexts = &answer->contexts[i]};
    Export export = {.snapshot = snapshot,
                     .query = request->query,
                     .more_tied = answer->top.more_tied,
                     .with_network = request->with_network,
                     .egos = egos,
                     .ego_count = answer->top.count};
    bool ok = export_write(&export, request->format, stream, job);
    free(egos);
    return ok;
}

/* The cut-off is part of a table for people, and a note beside any other format. */
static bool write_answer(const Snapshot *snapshot, const Request *request, const Answer *answer,
                         FILE *stream, Job *job)
{
    Buffer cut_off = {0};
    bool ok = describe_cut_off(answer, request->query, &cut_off, job);
    if (request->format != FORMAT_TABLE)
        console_note("%s", buffer_string(&cut_off));
    if (request->format >= FORMAT_JSON)
        ok = ok && write_egos(snapshot, request, answer, stream, job);
    else if (request->format != FORMAT_TABLE || answer->top.count)
        ok = ok && write_ranking(&snapshot->graph, answer, request->format, stream, job);
    if (ok && request->format == FORMAT_TABLE)
        fputs(buffer_string(&cut_off), stream);
    buffer_free(&cut_off);
    return ok;
}

static void note_cost(const Searcher *searcher, const Answer *answer, bool index_was_saved)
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
                 grouped(answer->search_space).text, grouped(searcher->graph->vertex_count).text,
                 ties);
}

static bool run_top(const Arguments *arguments, Job *job)
{
    Request request;
    Input input;
    if (!request_from_flags(arguments, &request, job) ||
        !open_input(arguments, request.format >= FORMAT_JSON ? DETAIL_EVERYTHING : DETAIL_PEOPLE, 0,
                    &input, job))
        return false;
    bool index_was_saved = index_has(&input.snapshot.index, INDEX_EVERYTHING);
    bool with_contexts = request.format != FORMAT_TSV && request.format != FORMAT_CSV;
    Searcher searcher;
    Answer answer = {0};
    bool ok = searcher_init(&searcher, request.method, request.query.model,
                            &input.snapshot.graph.adjacency, &input.snapshot.index, job) &&
              search_top(&searcher, request.query.k, request.query.r, with_contexts, &answer, job);
    if (ok)
        note_cost(&searcher, &answer, index_was_saved);
    Output output;
    ok = ok && open_output(arguments, &output, job) &&
         output_close(&output, write_answer(&input.snapshot, &request, &answer, output.stream, job),
                      job);
    answer_free(&answer);
    searcher_free(&searcher);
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
                "egoscope top samples/three-models.txt -k 4 --model core --format json",
    .flags = {FLAGS, EGO_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_top,
};
