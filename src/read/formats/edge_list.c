/* Any table but a matrix. Its layout says what a row is. */
#include "read/formats/format.h"

/* SNAP's "# Nodes: 7115 Edges: 103689". */
static uint64_t edges_in_comment(Text text)
{
    uint64_t count = 0;
    Text rest = text_after(text, text_find(text, "# Nodes:")), line = take_line(&rest);
    line = text_after(line, text_find(line, "Edges:"));
    take_word(&line);
    return parse_count(take_word(&line), &count) ? count : 0;
}

static bool read_table(Reader *reader, const Preview *preview)
{
    Layout layout;
    reader->variety = separator_description(preview->separator);
    if (!find_layout(reader, preview, false, &layout))
        return false;
    reader->title = layout.title;
    return read_table_rows(reader, &layout, edges_in_comment(preview->text));
}

const InputFormat EDGE_LIST_FORMAT = {"edgelist", "edge list",        true,
                                      NULL,       .read = read_table, .can_project = true};
