#include "read/formats/edge_list.h"

#include "read/formats/format.h"
#include "read/table/separator.h"

/* SNAP's "# Nodes: 7115 Edges: 103689". */
static uint64_t edges_in_comment(Text text)
{
    uint64_t count = 0;
    Text rest = text_after(text, text_find(text, "# Nodes:")), line = take_line(&rest);
    line = text_after(line, text_find(line, "Edges:"));
    take_word(&line);
    return parse_count(take_word(&line), &count) ? count : 0;
}

bool read_edge_list(Reader *reader, const Preview *preview, Tables *tables)
{
    reader->variety = separator_description(preview->separator);
    return reader->collection->has_several_files && is_interview_roster(preview)
               ? read_interview_roster(reader, preview, &tables->alters)
               : read_table(reader, preview, edges_in_comment(preview->text), tables);
}

const InputFormat EDGE_LIST_FORMAT = {"edgelist", "edge list", true, .can_project = true};
