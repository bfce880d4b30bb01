#include "read/review.h"

/* "dblp.xml: dblp co-authors", and for a table how it is written and which column is what. */
static bool append_format(const Reader *reader, size_t file_count, Buffer *notes)
{
    const char *variety = reader->variety;
    Job *job = reader->job;
    return buffer_printf(notes, job, "%s: ", reader->name) &&
           (file_count < 2 || buffer_printf(notes, job, "%zu files, ", file_count)) &&
           buffer_printf(notes, job, "%s", reader->title) &&
           (!(variety || reader->roles.length) ||
            buffer_printf(notes, job, " (%s%s%s)", variety ? variety : "",
                          variety && reader->roles.length ? "; " : "",
                          buffer_string(&reader->roles)));
}

static bool append_dropped(const Reader *reader, const BuildCounts *counts, Buffer *notes)
{
    Job *job = reader->job;
    if (reader->kind == RECORD_PAPER || reader->kind == RECORD_EVENT)
        return buffer_printf(
            notes, job, " from %s; dropped %s without two people",
            records_counted(&(Records){.kind = reader->kind}, counts->records).text,
            grouped(counts->lone_records).text);
    uint64_t repeats = counts->repeats - MIN(counts->repeats, reader->mirrored);
    return buffer_printf(notes, job, "; dropped %s", counted(repeats, "repeat", "repeats").text) &&
           buffer_printf(notes, job, ", %s", counted(counts->loops, "loop", "loops").text);
}

bool note_summary(const Reader *reader, size_t file_count, const BuildCounts *counts,
                  Source *source)
{
    Buffer *notes = &source->notes;
    Job *job = reader->job;
    return append_format(reader, file_count, notes) &&
           buffer_printf(notes, job, ", %s",
                         counted(graph_size(&source->graph), "vertex", "vertices").text) &&
           buffer_printf(notes, job, ", %s",
                         counted(source->graph.adjacency.edge_count, "edge", "edges").text) &&
           append_dropped(reader, counts, notes) &&
           (!lens_has(&source->lens, LENS_MIN_WEIGHT) ||
            (buffer_printf(notes, job, ", %s",
                           counted(counts->light_edges, "edge", "edges").text) &&
             buffer_printf(notes, job, " under weight %s",
                           source->lens.settings[LENS_MIN_WEIGHT].text))) &&
           buffer_printf(notes, job, "\n");
}
