/* The CSV and TSV exports: a row for each member of each context, then one for each neighbour that
 * is in none. */
#include "base/memory.h"
#include "base/text.h"
#include "export/report.h"
#include "write/escapes.h"

static const char *const COLUMNS[] = {"ego",          "ego_label", "rank",     "score",
                                      "model",        "k",         "context",  "member",
                                      "member_label", "trussness", "coreness", "ties"};

typedef struct {
    FILE *stream;
    const char *separator;
    bool (*append_cell)(Buffer *line, const char *text, Job *job);
    Buffer line;
} Sheet;

static bool write_cells(Sheet *sheet, const char *const *cells, Job *job)
{
    buffer_clear(&sheet->line);
    for (size_t i = 0; i < COUNT_OF(COLUMNS); i++)
        if (!sheet->append_cell(&sheet->line, cells[i], job) ||
            !buffer_append(&sheet->line, i + 1 < COUNT_OF(COLUMNS) ? sheet->separator : "\n", 1,
                           job))
            return false;
    fputs(buffer_string(&sheet->line), sheet->stream);
    return true;
}

static const char *in_digits(Short *room, uint32_t number)
{
    *write_decimal(room->text, number) = '\0';
    return room->text;
}

/* `context` is NULL for a neighbour in none. */
static bool write_row(Sheet *sheet, const Report *report, const ListedContext *context,
                      uint32_t member, Job *job)
{
    const Export *export = report->export;
    const Ego *ego = &report->analysis.ego;
    Short letter = context ? in_letters(context->number) : (Short){""};
    Short numbers[6];
    const char *const cells[COUNT_OF(COLUMNS)] = {
        graph_id(&export->snapshot->graph, ego->center),
        graph_label(&export->snapshot->graph, ego->center),
        report->request->rank ? in_digits(&numbers[0], report->request->rank) : "",
        in_digits(&numbers[1], report->at_query->count),
        MODEL_NAMES[context ? context->model : export->query.model],
        in_digits(&numbers[2], context ? context->k : export->query.k),
        letter.text,
        report_id(report, member),
        member_label(&report->analysis, member),
        in_digits(&numbers[3], ego->trussness[member]),
        in_digits(&numbers[4], ego->coreness[member]),
        in_digits(&numbers[5], degree_of(&ego->network, member)),
    };
    return write_cells(sheet, cells, job);
}

static bool write_ego(void *writer, const Report *report, Job *job)
{
    for (uint32_t i = 0; i < report->context_count; i++) {
        const ListedContext *context = &report->contexts[i];
        for (uint32_t j = 0; j < context->size; j++)
            if (!write_row(writer, report, context, report->members[context->first + j], job))
                return false;
    }
    for (uint32_t member = 0; !report->request->picks_only && member < report->analysis.ego.size;
         member++)
        if (report->at_query->group_of[member] == NO_GROUP &&
            !write_row(writer, report, NULL, member, job))
            return false;
    return true;
}

static bool write_sheet(const Export *export, Sheet sheet, Job *job)
{
    bool ok = write_cells(&sheet, COLUMNS, job) && reports_each(export, write_ego, &sheet, job);
    buffer_free(&sheet.line);
    return ok;
}

bool export_csv(const Export *export, FILE *stream, Job *job)
{
    return write_sheet(export, (Sheet){stream, ",", append_csv_cell, {0}}, job);
}

bool export_tsv(const Export *export, FILE *stream, Job *job)
{
    return write_sheet(export, (Sheet){stream, "\t", append_tsv_cell, {0}}, job);
}
