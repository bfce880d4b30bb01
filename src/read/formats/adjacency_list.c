/* A vertex, then its neighbours, on each row. Nothing tells this from a ragged edge list. */
#include "read/formats/format.h"
#include "read/table/frame.h"
#include "read/table/separator.h"
#include "read/text/names.h"

static bool read_neighbours(Reader *reader, const Row *row)
{
    Handle vertex = 0, neighbour = 0;
    if (!trim_name(cell_at(row, 0)).length) {
        reader_count(reader, &reader->missing_ends);
        return true;
    }
    if (!reader_handle(reader, cell_at(row, 0), &vertex) ||
        !builder_declare(reader->builder, vertex))
        return false;
    for (size_t i = 1; i < row->filled; i++)
        if (trim_name(cell_at(row, i)).length &&
            !(reader_handle(reader, cell_at(row, i), &neighbour) &&
              reader_arc(reader, vertex, neighbour, 1)))
            return false;
    return true;
}

/* id, friend1, friend2: a series of headings, by their name or above numbers. */
static bool is_header(const Preview *preview)
{
    Series series = find_series(&preview->rows[0]);
    return series.count && series.first == 1 && series.count + 1 == preview->rows[0].filled &&
           (find_people_header(preview) || preview_column(preview, 1, 0).is_numeric);
}

static bool read_adjacency_list(Reader *reader, const Preview *preview)
{
    HeaderRule rule = reader->options->header;
    bool has_header = preview->row_count &&
                      (rule == HEADER_PRESENT || (rule == HEADER_DETECT && is_header(preview)));
    RowStream rows = {.reader = reader, .dialect = preview_dialect(preview, has_header)};
    rows.dialect.width = 0;
    reader->variety = separator_description(preview->separator);
    for (bool ok = true; ok && rows_next(&rows);)
        ok = read_neighbours(reader, &rows.row);
    return rows_finish(&rows);
}

const InputFormat ADJACENCY_LIST_FORMAT = {"adjlist", "adjacency list", true, nullptr,
                                           .read = read_adjacency_list};
