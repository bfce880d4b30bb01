/* The CSV and TSV exports: a row for each member of each context, then one for each neighbour that
 * is in none. */
#include "base/memory.h"
#include "base/words.h"
#include "export/report.h"
#include "write/table.h"

#include <string.h>

static const char *const FIXED_NAMES[] = {"ego",          "ego_label", "rank",     "score",
                                          "model",        "k",         "context",  "member",
                                          "member_label", "trussness", "coreness", "ties"};

/* After the fixed columns come those that only some sources fill: the description, each attribute
 * and the lens. */
typedef struct {
    Table table;
    bool has_descriptions;
    LensText lens;
} MemberTable;

/* `context` is null for a neighbour in none. */
static void add_row(MemberTable *rows, const Report *report, const ListedContext *context,
                    uint32_t member)
{
    const Graph *graph = &report->source->graph;
    const Attributes *attributes = &report->source->attributes;
    const Ego *ego = report->ego;
    Query query = report->export->query;
    Table *table = &rows->table;
    table_add(table, graph_id(graph, ego->center), graph_label(graph, ego->center),
              report->request.rank ? in_digits(report->request.rank).text : "",
              in_digits(report->at_query->count).text);
    table_add(table, MODEL_NAMES[context ? context->model : query.model],
              in_digits(context ? context->k : query.k).text,
              context ? in_letters(context->number).text : "");
    table_add(table, report_id(report, member), member_label(&report->analysis, member),
              in_digits(ego->trussness[member]).text, in_digits(ego->coreness[member]).text,
              in_digits(degree_of(&ego->network, member)).text);
    if (rows->has_descriptions)
        table_add(table, context ? context->description : "");
    for (uint32_t i = 0; i < attributes->count; i++)
        table_add(table, attribute_text(attributes, i, ego->vertices[member]));
    if (*rows->lens.text)
        table_add(table, rows->lens.text);
}

static void add_ego(MemberTable *rows, const Report *report)
{
    for (uint32_t i = 0; i < report->context_count; i++)
        for (uint32_t j = 0; j < report->contexts[i].size; j++)
            add_row(rows, report, &report->contexts[i], report->contexts[i].members[j]);
    for (uint32_t member = 0; !report->request.picks_only && member < report->ego->size; member++)
        if (report->at_query->group_of[member] == NO_GROUP)
            add_row(rows, report, nullptr, member);
}

/* The columns point into `names`, which starts empty. Release them with free(). */
static TableColumn *name_columns(const MemberTable *rows, const Attributes *attributes,
                                 Buffer *names, Job *job)
{
    for (size_t i = 0; i < COUNT_OF(FIXED_NAMES); i++)
        buffer_add_ended(names, text_of(FIXED_NAMES[i]), job);
    if (rows->has_descriptions)
        buffer_add_ended(names, text_of("description"), job);
    for (uint32_t i = 0; i < attributes->count; i++) {
        const char *name = name_at(&attributes->names, i);
        buffer_printf(names, job, "member_%s", name);
        buffer_add_ended(names, text_of(strcmp(name, "label") == 0 ? "_attribute" : ""), job);
    }
    if (*rows->lens.text)
        buffer_add_ended(names, text_of("lens"), job);
    TableColumn *columns =
        allocate_zeroed(job, count_marks(text_in(names), '\0') + 1, sizeof *columns);
    for (size_t i = 0, at = 0; columns && at < names->length; at += strlen(names->bytes + at) + 1)
        columns[i++].name = names->bytes + at;
    return columns;
}

bool export_members(const Export *export, Format format, FILE *stream, Job *job)
{
    const Source *source = export->snapshot->source;
    MemberTable rows = {.has_descriptions = source->records.first || source->records.timed_count ||
                                            export->query.attribute,
                        .lens = snapshot_as_typed(export->snapshot)};
    Buffer names = {};
    TableColumn *columns = name_columns(&rows, &source->attributes, &names, job);
    rows.table = (Table){.columns = columns, .job = job};
    for (Report report = {}; report_next(&report, export, job);) {
        add_ego(&rows, &report);
        table_spill(&rows.table, format, stream);
    }
    bool ok = columns && table_finish(&rows.table, format, stream);
    free(columns);
    buffer_free(&names);
    return ok;
}
