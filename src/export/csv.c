/* The CSV and TSV exports: a row for each member of each context, then one for each neighbour that
 * is in none. */
#include "base/memory.h"
#include "base/text.h"
#include "export/report.h"
#include "write/escapes.h"

#include <string.h>

static const char *const COLUMNS[] = {"ego",          "ego_label", "rank",     "score",
                                      "model",        "k",         "context",  "member",
                                      "member_label", "trussness", "coreness", "ties"};

typedef struct {
    FILE *stream;
    const char *separator;
    bool (*append_cell)(Buffer *line, const char *text, Job *job);
    const Export *export;
    Buffer line;
} Sheet;

static bool add_cell(Sheet *sheet, const char *text, Job *job)
{
    return sheet->append_cell(&sheet->line, text, job) &&
           buffer_append(&sheet->line, sheet->separator, 1, job);
}

/* Each attribute's column is named after it, behind "member_". */
static bool add_attribute_heading(Sheet *sheet, const char *name, Job *job)
{
    Buffer heading = {0};
    bool ok = buffer_printf(&heading, job, "member_%s%s", name,
                            strcmp(name, "label") == 0 ? "_attribute" : "") &&
              add_cell(sheet, heading.bytes, job);
    buffer_free(&heading);
    return ok;
}

/* After the fixed cells come those that only some sources fill. Without a member, the headings. */
static bool write_cells(Sheet *sheet, const char *const *cells, const char *description,
                        Vertex member, Job *job)
{
    const Source *source = sheet->export->snapshot->source;
    const Attributes *attributes = &source->attributes;
    LensText lens = snapshot_as_typed(sheet->export->snapshot);
    buffer_clear(&sheet->line);
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(COLUMNS); i++)
        ok = add_cell(sheet, cells[i], job);
    if (source->records.first || source->records.timed_count || sheet->export->query.attribute)
        ok = ok && add_cell(sheet, description, job);
    for (uint32_t i = 0; ok && i < attributes->count; i++)
        ok = member == NO_VERTEX ? add_attribute_heading(sheet, name_at(&attributes->names, i), job)
                                 : add_cell(sheet, attribute_text(attributes, i, member), job);
    if (!ok || (*lens.text && !add_cell(sheet, member == NO_VERTEX ? "lens" : lens.text, job)))
        return false;
    sheet->line.bytes[sheet->line.length - 1] = '\n';
    fputs(sheet->line.bytes, sheet->stream);
    return true;
}

static const char *written_in(Short *room, uint32_t number)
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
        report->request->rank ? written_in(&numbers[0], report->request->rank) : "",
        written_in(&numbers[1], report->at_query->count),
        MODEL_NAMES[context ? context->model : export->query.model],
        written_in(&numbers[2], context ? context->k : export->query.k),
        letter.text,
        report_id(report, member),
        member_label(&report->analysis, member),
        written_in(&numbers[3], ego->trussness[member]),
        written_in(&numbers[4], ego->coreness[member]),
        written_in(&numbers[5], degree_of(&ego->network, member)),
    };
    return write_cells(sheet, cells,
                       context ? context_description(context->among, context->number) : "",
                       ego->vertices[member], job);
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
    bool ok = write_cells(&sheet, COLUMNS, "description", NO_VERTEX, job) &&
              reports_each(export, write_ego, &sheet, job);
    buffer_free(&sheet.line);
    return ok;
}

bool export_csv(const Export *export, FILE *stream, Job *job)
{
    return write_sheet(export, (Sheet){stream, ",", append_csv_cell, export, {0}}, job);
}

bool export_tsv(const Export *export, FILE *stream, Job *job)
{
    return write_sheet(export, (Sheet){stream, "\t", append_tsv_cell, export, {0}}, job);
}
