#include "write/table.h"

#include "base/memory.h"
#include "base/text.h"
#include "write/escapes.h"
#include "write/typeset.h"

#include <stdarg.h>
#include <string.h>

void table_add(Table *table, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    if (buffer_vprintf(&table->cells, table->job, format, values) &&
        buffer_append(&table->cells, "", 1, table->job))
        table->cell_count++;
    va_end(values);
}

void table_free(Table *table)
{
    buffer_free(&table->cells);
    table->cell_count = 0;
}

static size_t column_count(const Table *table)
{
    size_t count = 1;
    while (table->columns[count].name || table->columns[count].heading)
        count++;
    return count;
}

static size_t row_count(const Table *table)
{
    return table->cell_count / column_count(table);
}

static const char *take_cell(const char **cursor)
{
    const char *cell = *cursor;
    *cursor += strlen(cell) + 1;
    return cell;
}

/* Writes one row, or the headings if `cursor` is NULL. No line ends in blanks. */
static void write_aligned_row(const Table *table, const size_t *widths, const char **cursor,
                              FILE *stream)
{
    size_t owed = 0;
    for (size_t i = 0, count = column_count(table); i < count; i++) {
        const Column *column = &table->columns[i];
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

static bool write_aligned(const Table *table, FILE *stream)
{
    size_t count = column_count(table);
    size_t *widths = allocate_zeroed(table->job, count, sizeof *widths);
    if (!widths)
        return false;
    for (size_t i = 0; i < count; i++)
        widths[i] = table->columns[i].heading ? text_width(table->columns[i].heading) : 0;
    const char *cursor = table->cells.bytes;
    for (size_t row = 0; row < row_count(table); row++)
        for (size_t i = 0; i < count; i++) {
            size_t width = text_width(take_cell(&cursor));
            widths[i] = MAX(widths[i], width);
        }
    write_aligned_row(table, widths, NULL, stream);
    cursor = table->cells.bytes;
    for (size_t row = 0; row < row_count(table); row++)
        write_aligned_row(table, widths, &cursor, stream);
    free(widths);
    return true;
}

static void write_typeset_row(const Table *table, Format format, const char **cursor, FILE *stream)
{
    bool is_latex = format == FORMAT_LATEX;
    const char *joint = is_latex ? "" : "| ";
    for (size_t i = 0, count = column_count(table); i < count; i++) {
        const Column *column = &table->columns[i];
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

static bool write_markdown(const Table *table, FILE *stream)
{
    if (table->caption) {
        markdown_write_text(stream, table->caption);
        fputs(".\n\n", stream);
    }
    write_typeset_row(table, FORMAT_MARKDOWN, NULL, stream);
    write_alignments(table, "|---", "|--:", stream);
    fputs("|\n", stream);
    const char *cursor = table->cells.bytes;
    for (size_t row = 0; row < row_count(table); row++)
        write_typeset_row(table, FORMAT_MARKDOWN, &cursor, stream);
    return true;
}

/* A float for \input, which needs no package. */
static bool write_latex(const Table *table, FILE *stream)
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
    write_typeset_row(table, FORMAT_LATEX, NULL, stream);
    fputs("\\hline\n", stream);
    const char *cursor = table->cells.bytes;
    for (size_t row = 0; row < row_count(table); row++)
        write_typeset_row(table, FORMAT_LATEX, &cursor, stream);
    fputs("\\hline\n\\end{tabular}\n\\end{table}\n", stream);
    return true;
}

static bool append_delimited_row(const Table *table, Format format, const char **cursor,
                                 Buffer *line)
{
    const char *separator = "";
    for (size_t i = 0, count = column_count(table); i < count; i++) {
        const Column *column = &table->columns[i];
        const char *cell = cursor ? take_cell(cursor) : column->name;
        if (!column->name)
            continue;
        buffer_printf(line, table->job, "%s", separator);
        if (column->kind == COLUMN_NUMBER)
            buffer_printf(line, table->job, "%s", cell);
        else
            (format == FORMAT_CSV ? append_csv_cell : append_tsv_cell)(line, cell, table->job);
        separator = format == FORMAT_CSV ? "," : "\t";
    }
    return !job_stopped(table->job);
}

static bool write_delimited(const Table *table, Format format, FILE *stream)
{
    Buffer line = {0};
    const char *cursor = table->cells.bytes;
    size_t rows = row_count(table);
    for (size_t row = 0;
         row <= rows && append_delimited_row(table, format, row ? &cursor : NULL, &line); row++) {
        fprintf(stream, "%s\n", buffer_string(&line));
        buffer_clear(&line);
    }
    buffer_free(&line);
    return !job_stopped(table->job);
}

static void put_json_rows(const Table *table, JsonStream *json, const char *key)
{
    json_open(json, key, '[');
    const char *cursor = table->cells.bytes;
    for (size_t row = 0; row < row_count(table); row++) {
        json_break(json);
        json_open(json, NULL, '{');
        for (size_t i = 0, count = column_count(table); i < count; i++) {
            const Column *column = &table->columns[i];
            const char *cell = take_cell(&cursor);
            if (column->name)
                json_put(json, column->kind == COLUMN_TEXT
                                   ? json_text(column->name, cell)
                                   : json_raw(column->name, *cell ? cell : "null"));
        }
        json_close(json, '}');
    }
    json_close(json, ']');
}

void table_put_json(Table *table, JsonStream *json, const char *key)
{
    json_break(json);
    put_json_rows(table, json, key);
    table_free(table);
}

bool table_write(const Table *table, Format format, FILE *stream)
{
    if (job_stopped(table->job))
        return false;
    if (format == FORMAT_JSON) {
        JsonStream json = {.stream = stream, .job = table->job};
        put_json_rows(table, &json, NULL);
        return json_finish(&json);
    }
    if (format == FORMAT_MARKDOWN || format == FORMAT_LATEX)
        return format == FORMAT_LATEX ? write_latex(table, stream) : write_markdown(table, stream);
    return format == FORMAT_TABLE ? write_aligned(table, stream)
                                  : write_delimited(table, format, stream);
}

bool table_finish(Table *table, Format format, FILE *stream)
{
    bool ok = table_write(table, format, stream);
    table_free(table);
    return ok;
}
