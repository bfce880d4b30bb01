/* What the user is told about how a table was understood. */
#include "read/table/layout.h"

#include "base/memory.h"

/* For the first note: "time: column 1, ends: columns 2 and 3". */
static bool describe_roles(Reader *reader, const Layout *layout)
{
    Buffer *text = &reader->roles;
    Role previous = ROLE_NONE;
    bool ok = true;
    for (size_t i = 0, width = table_width(layout); ok && i < width; i++) {
        Role role = role_of_column(layout, i);
        if (role == ROLE_NONE)
            continue;
        Text heading = heading_of(layout, i);
        bool is_inside = role == previous && role_of_column(layout, i + 1) == role;
        if (!is_inside)
            ok = (role == previous
                      ? buffer_printf(text, reader->job, "%s",
                                      text_ends(text_in(text), "...") ? " " : " and ")
                      : buffer_printf(text, reader->job, "%s%s: ", text->length ? ", " : "",
                                      role == ROLE_END ? "ends" : role_name(role))) &&
                 (heading.length ? buffer_printf(text, reader->job, "'%s'", excerpt(heading).text)
                                 : buffer_printf(text, reader->job, "column %zu", i + 1));
        else if (!text_ends(text_in(text), "..."))
            ok = buffer_printf(text, reader->job, " ...");
        previous = role;
    }
    return ok;
}

/* For when --min-weight finds no weights. */
static bool offer_weight(Reader *reader, const Layout *layout)
{
    enum { FARTHEST = 50 };
    if (layout->kind != TABLE_OF_PAIRS || layout->columns[ROLE_WEIGHT] < table_width(layout))
        return true;
    for (size_t i = first_data_column(layout); i < MIN(table_width(layout), FARTHEST); i++)
        if (role_of_column(layout, i) == ROLE_NONE &&
            column_is_numeric(layout->preview, layout->body, i))
            return buffer_printf(&reader->weight_offer, reader->job,
                                 "; if column %zu%s%s%s holds the weights, use --weight %zu", i + 1,
                                 layout->header ? " ('" : "", excerpt(heading_of(layout, i)).text,
                                 layout->header ? "')" : "", i + 1);
    return true;
}

static bool caution_about_rows(Reader *reader, const Layout *layout)
{
    const Preview *preview = layout->preview;
    uint64_t line = layout->header ? layout->header->line : 0;
    Tally titles = {layout->titles, preview->rows[0].line};
    return reader_report(reader, titles,
                         layout->header ? "skipped a title above the table"
                                        : "skipped a title, or a row with one end missing") &&
           (layout->header_source != HEADER_INFERRED ||
            reader_caution(reader, line, "taken as a header; if it is an edge, use --no-header")) &&
           (!layout->shift ||
            reader_caution(reader, line,
                           "the header is one short, so the first column is taken "
                           "as row names; if it is not, use --columns 1,2"));
}

static bool caution_about_separator(Reader *reader, const Layout *layout)
{
    const Preview *preview = layout->preview;
    bool has_rival =
        preview->rival_separator && !layout->header &&
        !(preview->rival_separator == ',' && layout->columns[ROLE_WEIGHT] < preview->width);
    return !has_rival ||
           reader_caution(reader, 0, "split at '%c', though '%c' fits as well; --separator chooses",
                          preview->separator, preview->rival_separator);
}

bool note_layout(Reader *reader, const Layout *layout)
{
    bool is_plain = layout->kind == TABLE_OF_PAIRS && !layout->is_guess;
    return (is_plain || describe_roles(reader, layout)) && offer_weight(reader, layout) &&
           caution_about_rows(reader, layout) && caution_about_separator(reader, layout);
}
