/* KONECT's out.* files: "% sym|asym|bip WEIGHTS", perhaps "% EDGES LEFT RIGHT", then an edge list.
 * Under bip each column counts its own vertices from 1, which become L1... and R1... */
#include "read/formats/format.h"
#include "read/reader/records.h"
#include "read/table/table.h"

/* The next line without its mark, if it is a comment. */
static Text take_comment(Text *text)
{
    Text line = take_content_line(text, "");
    return text_after(line, text_opens_with(line, "%") ? 1 : line.length);
}

/* Flags can make it a plain edge list, unless that would merge the two modes. */
static bool recognise_konect(const Preview *preview)
{
    Text text = preview->text, kinds = take_comment(&text), structure = take_word(&kinds);
    return text_is(structure, "bip") ||
           ((text_is(structure, "sym") || text_is(structure, "asym")) &&
            !flags_describe_edge_list(preview->options));
}

static bool take_side(Reader *reader, const char *prefix, Text cell, Handle *handle)
{
    uint64_t number = 0;
    if (!parse_count(cell, &number) || number == UINT64_MAX)
        return reader_fail(reader, "'%s' is not the number of a vertex", excerpt(cell).text);
    return reader_numbered(reader, prefix, number, handle);
}

static bool read_two_mode(Reader *reader, Dialect dialect, uint64_t promised)
{
    RowStream rows = {.reader = reader, .dialect = dialect};
    uint64_t count = 0;
    size_t people = flags_project_right(reader->options);
    for (bool ok = true; ok && rows_next(&rows); count++) {
        Handle left = 0, right = 0;
        double weight = 1;
        if (rows.row.filled < 2)
            reader_count(reader, &reader->missing_ends);
        else if (flags_project(reader->options))
            ok = record_add_person(reader, text_of(nullptr), cell_at(&rows.row, people)) &&
                 record_end_membership(reader, cell_at(&rows.row, !people), &PLAIN_RECORD);
        else
            ok = take_side(reader, "L", cell_at(&rows.row, 0), &left) &&
                 take_side(reader, "R", cell_at(&rows.row, 1), &right) &&
                 reader_weight(reader, cell_at(&rows.row, 2), &weight) &&
                 builder_edge(reader->builder, left, right, weight);
    }
    reader->is_two_mode = !flags_project(reader->options);
    reader->variety = reader->is_two_mode ? "two-mode, as L1... and R1..." : "two-mode, projected";
    reader->kind = reader->is_two_mode ? RECORD_ROW : RECORD_EVENT;
    return rows_finish(&rows) && check_promised_rows(reader, count, promised);
}

/* The format fixes the roles, as flags would. */
static bool read_one_mode(Reader *reader, const Preview *preview, uint64_t promised)
{
    ReadOptions options = *preview->options;
    Preview fixed = *preview;
    Tables tables = {};
    const char *title = reader->title;
    fixed.options = &options;
    options.roles[ROLE_END] = preview->width >= 2 ? "1,2" : nullptr;
    options.roles[ROLE_TIME] = preview->width >= 4 ? "4" : "none";
    options.header = is_real(cell_at(preview->rows, 0)) ? HEADER_ABSENT : HEADER_DETECT;
    options.keeps_zeros = true;
    options.roles_are_numbers = first_flagged_role(preview->options) == ROLE_NONE;
    bool ok = read_table(reader, &fixed, promised, &tables);
    reader->title = title;
    tables_free(&tables);
    return ok;
}

static bool read_konect(Reader *reader, const Preview *preview)
{
    Text text = preview->text, kinds = take_comment(&text);
    bool is_two_mode = text_is(take_word(&kinds), "bip");
    uint64_t counts[3];
    uint64_t promised = parse_counts(take_comment(&text), counts, 3) == 3 ? counts[0] : 0;
    if (text_is(take_word(&kinds), "dynamic") && !reader->options->lens[LENS_MIN_WEIGHT] &&
        !reader_caution(reader, 0,
                        "a dynamic network, read with every edge that it ever had; --min-weight 1 "
                        "keeps those that were not removed"))
        return false;
    if (is_two_mode)
        return read_two_mode(reader, preview_dialect(preview, 0), promised);
    return read_one_mode(reader, preview, promised);
}

const InputFormat KONECT_FORMAT = {
    "konect", "KONECT", true, recognise_konect, .read = read_konect, .can_project = true};
