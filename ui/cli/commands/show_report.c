#include "cli/commands/show_report.h"

#include "analysis/analysis.h"
#include "analysis/cuts.h"
#include "analysis/measures.h"
#include "contagion/ego_activation.h"
#include "landscape/ego_grid.h"

enum { LINE_WIDTH = 79, INDENT = 4 };

/* Adds a name to an indented list, which starts with a `column` of 0. Semicolons divide it,
 * because names hold commas. */
static void list_member(const Analysis *analysis, uint32_t member, size_t *column, FILE *stream)
{
    const char *name = member_label(analysis, member);
    size_t width = text_width(name);
    if (*column && *column + width + 3 <= LINE_WIDTH) {
        *column += (size_t)fprintf(stream, "; ");
    } else {
        fprintf(stream, "%s%*s", *column ? ";\n" : "", INDENT, "");
        *column = INDENT;
    }
    text_write_printable(stream, name);
    *column += width;
}

static void list_members(const Analysis *analysis, const uint32_t *members, uint32_t count,
                         FILE *stream)
{
    size_t column = 0;
    for (uint32_t i = 0; i < count; i++)
        list_member(analysis, members[i], &column, stream);
    fputc('\n', stream);
}

static void write_profile(const Analysis *analysis, FILE *stream)
{
    Model model = analysis->query.model;
    fputs("Score by k: ", stream);
    uint32_t from = model_least_k(model);
    for (ScoreRuns runs = index_runs(&analysis->snapshot->index, model, analysis->ego.center);
         runs_next(&runs); from = runs.last_k + 1)
        if (from == runs.last_k)
            fprintf(stream, "%u at %u, ", runs.score, from);
        else
            fprintf(stream, "%u at %u-%u, ", runs.score, from, runs.last_k);
    fprintf(stream, "0 from %u on\n", from);
}

/* `elsewhere` is empty for a vertex that scores. */
static void write_summary(const Analysis *analysis, const char *elsewhere, Estimate activation,
                          FILE *stream)
{
    const Graph *graph = &analysis->snapshot->graph;
    const Ego *ego = &analysis->ego;
    Query query = analysis->query;
    text_write_printable(stream, graph_label(graph, ego->center));
    if (graph_label(graph, ego->center) != graph_id(graph, ego->center)) {
        fputs(" (id ", stream);
        text_write_printable(stream, graph_id(graph, ego->center));
        fputc(')', stream);
    }
    fprintf(stream, ": %s, %s\n", counted(ego->size, "neighbour", "neighbours").text,
            counted(ego->network.edge_count, "tie", "ties").text);
    fprintf(stream, "Score %s at k = %u in the %s model",
            grouped(analysis->contexts.groups.count).text, query.k, MODEL_NAMES[query.model]);
    uint32_t rank = index_rank(&analysis->snapshot->index, query.model, ego->center, query.k);
    if (rank)
        fprintf(stream, ", rank %s", grouped(rank).text);
    if (analysis->contexts.single_records)
        fprintf(stream, "; of these contexts, %s", single_records_text(analysis).text);
    fprintf(stream, "%s%s\n", *elsewhere ? ". " : "", elsewhere);
    write_profile(analysis, stream);
    EgoTrial trial = PAPER_EGO_TRIAL;
    uint32_t seeds = MIN(trial.seed_count, ego->size);
    fprintf(stream, "Activation by %s at p = %g: %.3f (95%% interval %.3f-%.3f)\n",
            counted(seeds, "random neighbour", "random neighbours").text, trial.probability,
            activation.mean, activation.low, activation.high);
}

static void write_line(const char *lead, const char *text, FILE *stream)
{
    fputs(lead, stream);
    text_write_printable(stream, text);
    fputc('\n', stream);
}

static bool write_background(const Analysis *analysis, FILE *stream, Job *job)
{
    const Snapshot *snapshot = analysis->snapshot;
    const Attributes *attributes = &snapshot->source->attributes;
    const Ego *ego = &analysis->ego;
    Strands strands = analysis->strands;
    TypicalScores typical = {};
    if (ego->size && typical_scores_build(&typical, snapshot, analysis->query, ego->size, job))
        fprintf(stream, "Typical score at this degree %.2f; effective size %.1f; constraint %.4f\n",
                typical_score(&typical, ego->size), effective_size(&ego->network),
                constraint_of(&snapshot->graph.adjacency, ego->center, &ego->network));
    typical_scores_free(&typical);
    for (uint32_t i = 0; i < attributes->count; i++)
        if (attribute_value(attributes, i, ego->center)) {
            text_write_printable(stream, name_at(&attributes->names, i));
            write_line(": ", attribute_text(attributes, i, ego->center), stream);
        }
    if (*snapshot_in_words(snapshot).text)
        write_line("Lens: ", snapshot_in_words(snapshot).text, stream);
    if (strands.records)
        fprintf(stream, "Continuity %.2f: %s in %s\n", continuity_of(strands),
                records_counted(&snapshot->source->records, strands.records).text,
                counted(strands.count, "strand", "strands").text);
    Buffer doubt = {};
    if (describe_doubt(analysis, &doubt, job) && doubt.length)
        write_line("", doubt.bytes, stream);
    buffer_free(&doubt);
    return !job_stopped(job);
}

static bool write_records(const Sieve *sieve, const NumberList *records, FILE *stream, Job *job)
{
    Buffer line = {};
    for (uint32_t i = 0;
         i < records->count && describe_record(sieve, records->items[i], &line, job); i++) {
        write_line("    - ", line.bytes, stream);
        buffer_clear(&line);
    }
    buffer_free(&line);
    return !job_stopped(job);
}

static bool write_contexts(const Analysis *analysis, bool with_records, FILE *stream, Job *job)
{
    const Contexts *contexts = &analysis->contexts;
    for (uint32_t context = 0; context < contexts->groups.count; context++) {
        uint32_t size = group_size(&contexts->groups, context);
        uint32_t ties = contexts->ties[context];
        fprintf(stream, "\nContext %s: %s, %s, density %.2f\n", in_letters(context).text,
                counted(size, "member", "members").text, counted(ties, "tie", "ties").text,
                pair_density(size, ties));
        if (contexts->are_described)
            write_line("  ", context_description(contexts, context), stream);
        list_members(analysis, best_tied_members(contexts, context), size, stream);
        if (with_records && !write_records(&analysis->snapshot->sieve,
                                           &contexts->evidence[context].records, stream, job))
            return false;
    }
    return true;
}

static void write_cuts(const Analysis *analysis, const Cuts *cuts, FILE *stream)
{
    const Graph *graph = &analysis->snapshot->graph;
    fprintf(stream, "\n%s of %s single cuts would change the score\n", grouped(cuts->count).text,
            grouped(cuts->tried).text);
    for (size_t i = 0; i < cuts->count; i++) {
        Cut cut = cuts->items[i];
        fprintf(stream, "    to %u, in %s: ", cut.score, in_letters(cut.context).text);
        text_write_printable(stream, graph_label(graph, cut.ends.u));
        write_line(" - ", graph_label(graph, cut.ends.w), stream);
    }
}

static void write_bridge_end(const Analysis *analysis, const char *lead, uint32_t member,
                             FILE *stream)
{
    fputs(lead, stream);
    text_write_printable(stream, member_label(analysis, member));
    fprintf(stream, " (%s)", in_letters(analysis->contexts.groups.group_of[member]).text);
}

static void write_bridges(const Analysis *analysis, FILE *stream)
{
    const Ego *ego = &analysis->ego;
    const char *heading = "\nBridges\n";
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++) {
        if (ego_tie_role(ego, &analysis->contexts.groups, analysis->query.model, analysis->query.k,
                         tie) != TIE_BRIDGE)
            continue;
        fputs(heading, stream);
        heading = "";
        write_bridge_end(analysis, "    ", ego->ties[tie].u, stream);
        write_bridge_end(analysis, " - ", ego->ties[tie].w, stream);
        fprintf(stream, ", trussness %u\n", ego->tie_trussness[tie]);
    }
}

static void write_outsiders(const Analysis *analysis, FILE *stream)
{
    uint32_t count =
        analysis->ego.size - analysis->contexts.groups.first[analysis->contexts.groups.count];
    if (!count)
        return;
    fprintf(stream, "\nIn no context: %s\n", grouped(count).text);
    size_t column = 0;
    for (uint32_t member = 0; member < analysis->ego.size; member++)
        if (analysis->contexts.groups.group_of[member] == NO_GROUP)
            list_member(analysis, member, &column, stream);
    fputc('\n', stream);
}

/* Only what counts at k; the JSON has the whole forest. */
static void write_forest(const Analysis *analysis, FILE *stream)
{
    const Forest *forest = &analysis->ego.forest;
    uint32_t supernodes = forest_supernodes_at(forest, analysis->query.k);
    uint32_t superedges = forest_superedges_at(forest, analysis->query.k);
    fprintf(stream, "\nAt k = %u: %s - %s = score %s\n", analysis->query.k,
            counted(supernodes, "supernode", "supernodes").text,
            counted(superedges, "superedge", "superedges").text,
            grouped(supernodes - superedges).text);
    for (uint32_t i = 0; i < supernodes; i++) {
        fprintf(stream, "  Supernode %u, trussness %u\n", i, forest->trussness[i]);
        list_members(analysis, group_members(&forest->supernodes, i),
                     group_size(&forest->supernodes, i), stream);
    }
    for (const Superedge *edge = forest->superedges; edge < forest->superedges + superedges; edge++)
        fprintf(stream, "  Superedge %u - %u, weight %u\n", edge->source, edge->target,
                edge->weight);
}

bool write_report(const Snapshot *snapshot, Query query, Vertex v, ReportParts parts, FILE *stream,
                  Job *job)
{
    Analysis analysis = {};
    Estimate activation;
    Cuts cuts = {};
    Buffer elsewhere = {};
    bool ok =
        (!parts.records || check_has_records(snapshot->source, job)) &&
        analyse(&analysis, snapshot, v, query, job) &&
        (analysis.contexts.groups.count ||
         describe_elsewhere(snapshot, query, v, &elsewhere, job)) &&
        ego_activation(&analysis.ego, PAPER_EGO_TRIAL, &activation, job) &&
        (!parts.cuts || find_cuts(&analysis.ego, &analysis.contexts.groups, query, &cuts, job));
    if (ok)
        write_summary(&analysis, buffer_string(&elsewhere), activation, stream);
    ok = ok && write_background(&analysis, stream, job) &&
         write_contexts(&analysis, parts.records, stream, job);
    if (ok) {
        write_bridges(&analysis, stream);
        write_outsiders(&analysis, stream);
        if (query.model == MODEL_TRUSS)
            write_forest(&analysis, stream);
        if (parts.cuts)
            write_cuts(&analysis, &cuts, stream);
    }
    free(cuts.items);
    buffer_free(&elsewhere);
    analysis_free(&analysis);
    return ok;
}
