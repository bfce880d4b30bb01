#include "write/table.h"

#include "base/memory.h"
#include "base/words.h"
#include "write/escapes.h"
#include "write/typeset.h"

#include <stdarg.h>
#include <string.h>

void table_add_cells(Table *table, const char *const *cells)
{
    for (; *cells; cells++)
        buffer_add_ended(&table->cells, text_of(*cells), table->job);
}

void table_printf(Table *table, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    buffer_vprintf(&table->cells, table->job, format, values);
    va_end(values);
    table_add(table, ""); /* ends the cell */
}

static size_t column_count(const Table *table)
{
    size_t count = 1;
    while (table->columns[count].name || table->columns[count].heading)
        count++;
    return count;
}

/* Whether a row begins at `cursor`. A failure can leave the last row short, so then none does. */
static bool has_row(const Table *table, const char *cursor)
{
    return !job_stopped(table->job) && table->cells.length &&
           cursor < table->cells.bytes + table->cells.length;
}

static const char *take_cell(const char **cursor)
{
    const char *cell = *cursor;
    *cursor += strlen(cell) + 1;
    return cell;
}

/* Writes one row, or the headings if `cursor` is null. No line ends in blanks. */
static void write_aligned_row(const Table *table, const size_t *widths, const char **cursor,
                              FILE *stream)
{
    size_t owed = 0;
    for (size_t i = 0, count = column_count(table); i < count; i++) {
        const TableColumn *column = &table->columns[i];
        const char *cell = cursor ? take_cell(cursor) : column->heading;
        if (!column->heading)
            continue;
        size_t padding = widths[i] - text_width(cell);
        owed += column->kind == COLUMN_NUMBER ? padding : 0;
        if (*cell) {
            fprintf(stream, "%*s", (int)owed, "");
            text_write_printable(stream, cell);
            owed = 0;
        }
        owed += 2 + (column->kind == COLUMN_TEXT ? padding : 0);
    }
    fputc('\n', stream);
}

static void write_aligned(const Table *table, FILE *stream)
{
    size_t count = column_count(table);
    size_t *widths = allocate_zeroed(table->job, count, sizeof *widths);
    if (!widths)
        return;
    for (size_t i = 0; i < count; i++)
        widths[i] = table->columns[i].heading ? text_width(table->columns[i].heading) : 0;
    for (const char *cursor = table->cells.bytes; has_row(table, cursor);)
        for (size_t i = 0; i < count; i++) {
            size_t width = text_width(take_cell(&cursor));
            widths[i] = MAX(widths[i], width);
        }
    write_aligned_row(table, widths, nullptr, stream);
    for (const char *cursor = table->cells.bytes; has_row(table, cursor);)
        write_aligned_row(table, widths, &cursor, stream);
    free(widths);
}

static void write_typeset_row(const Table *table, Format format, const char **cursor, FILE *stream)
{
    bool is_latex = format == FORMAT_LATEX;
    const char *joint = is_latex ? "" : "| ";
    for (size_t i = 0, count = column_count(table); i < count; i++) {
        const TableColumn *column = &table->columns[i];
        const char *cell = cursor ? take_cell(cursor) : column->heading;
        if (!column->heading)
            continue;
        fputs(joint, stream);
        (is_latex ? latex_write_text : markdown_write_text)(stream, cell);
        joint = is_latex ? " & " : " | ";
    }
    fputs(is_latex ? " \\\\\n" : " |\n", stream);
}

static void write_alignments(const Table *table, const char *left, const char *right, FILE *stream)
{
    for (size_t i = 0, count = column_count(table); i < count; i++)
        if (table->columns[i].heading)
            fputs(table->columns[i].kind == COLUMN_NUMBER ? right : left, stream);
}

static void write_markdown(const Table *table, FILE *stream)
{
    if (table->caption) {
        markdown_write_text(stream, table->caption);
        fputs(".\n\n", stream);
    }
    write_typeset_row(table, FORMAT_MARKDOWN, nullptr, stream);
    write_alignments(table, "|---", "|--:", stream);
    fputs("|\n", stream);
    for (const char *cursor = table->cells.bytes; has_row(table, cursor);)
        write_typeset_row(table, FORMAT_MARKDOWN, &cursor, stream);
}

/* A float for \input, which needs no package. */
static void write_latex(const Table *table, FILE *stream)
{
    fputs(LATEX_DEFINITIONS "\\begin{table}\n\\centering\n", stream);
    if (table->caption) {
        fputs("\\caption{", stream);
        latex_write_text(stream, table->caption);
        fputs(".}\n", stream);
    }
    fputs("\\begin{tabular}{", stream);
    write_alignments(table, "l", "r", stream);
    fputs("}\n\\hline\n", stream);
    write_typeset_row(table, FORMAT_LATEX, nullptr, stream);
    fputs("\\hline\n", stream);
    for (const char *cursor = table->cells.bytes; has_row(table, cursor);)
        write_typeset_row(table, FORMAT_LATEX, &cursor, stream);
    fputs("\\hline\n\\end{tabular}\n\\end{table}\n", stream);
}

static void write_delimited_row(const Table *table, Format format, const char **cursor,
                                Buffer *line, FILE *stream)
{
    const char *separator = "";
    buffer_clear(line);
    for (size_t i = 0, count = column_count(table); i < count; i++) {
        const TableColumn *column = &table->columns[i];
        const char *cell = cursor ? take_cell(cursor) : column->name;
        if (!column->name)
            continue;
        buffer_add(line, text_of(separator), table->job);
        if (column->kind == COLUMN_NUMBER)
            buffer_add(line, text_of(cell), table->job);
        else
            (format == FORMAT_CSV ? append_csv_cell : append_tsv_cell)(line, cell, table->job);
        separator = format == FORMAT_CSV ? "," : "\t";
    }
    if (buffer_append(line, "\n", 1, table->job) && !job_stopped(table->job))
        fputs(line->bytes, stream);
}

bool table_spill(Table *table, Format format, FILE *stream)
{
    if (format == FORMAT_TSV || format == FORMAT_CSV) {
        Buffer line = {};
        if (!table->has_spilled)
            write_delimited_row(table, format, nullptr, &line, stream);
        for (const char *cursor = table->cells.bytes; has_row(table, cursor);)
            write_delimited_row(table, format, &cursor, &line, stream);
        buffer_free(&line);
        buffer_clear(&table->cells);
        table->has_spilled = true;
    }
    return !job_stopped(table->job);
}

static void put_json_rows(const Table *table, JsonStream *json, const char *key)
{
    json_open(json, key, '[');
    for (const char *cursor = table->cells.bytes; has_row(table, cursor);) {
        json_open_line(json, nullptr, '{');
        for (size_t i = 0, count = column_count(table); i < count; i++) {
            const TableColumn *column = &table->columns[i];
            const char *cell = take_cell(&cursor);
            if (column->name && column->kind == COLUMN_TEXT)
                json_text(json, column->name, cell);
            else if (column->name)
                json_raw(json, column->name, *cell ? cell : "null");
        }
        json_close(json, '}');
    }
    json_close(json, ']');
}

void table_put_json(Table *table, JsonStream *json, const char *key)
{
    json_break(json);
    put_json_rows(table, json, key);
    buffer_free(&table->cells);
}

bool table_finish(Table *table, Format format, FILE *stream)
{
    if (table_spill(table, format, stream)) {
        if (format == FORMAT_TABLE) {
            write_aligned(table, stream);
        } else if (format == FORMAT_MARKDOWN) {
            write_markdown(table, stream);
        } else if (format == FORMAT_LATEX) {
            write_latex(table, stream);
        } else if (format == FORMAT_JSON) {
            JsonStream json = {.stream = stream, .job = table->job};
            put_json_rows(table, &json, nullptr);
            json_finish(&json);
        }
    }
    buffer_free(&table->cells);
    return !job_stopped(table->job);
}
