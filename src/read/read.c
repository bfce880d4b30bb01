#include "read/read.h"

#include "base/memory.h"
#include "read/formats/format.h"
#include "read/load.h"
#include "read/reader/records.h"

#include <unistd.h>

typedef struct {
    const ReadOptions *options;
    Source *source;
    ReadOptions label_options;
    Job *job;
    Builder *builder;
    const InputFormat *format;
    Collection collection;
    Load graph, labels;
    BuildCounts counts;
} Reading;

static bool check_options(const ReadOptions *options, Job *job)
{
    if (options->format && !format_named(options->format))
        return job_fail(job, ERROR_USAGE, "unknown input format '%s'", options->format);
    if (options->separator && !separator_named(options->separator))
        return job_fail(
            job, ERROR_USAGE,
            "--separator takes tab, comma, semicolon, bar, blank or one punctuation mark, not '%s'",
            options->separator);
    return !options->label_column || options->labels_path ||
           job_fail(job, ERROR_USAGE, "--label-column needs --labels");
}

static bool check_flags_apply(const Reader *reader, const InputFormat *format)
{
    const ReadOptions *options = reader->options;
    const char *flag = NULL;
    if (options->separator && !format->is_table)
        flag = "--separator";
    else if (options->roles[ROLE_END] && format != &EDGE_LIST_FORMAT)
        flag = "--columns";
    else if (options->header != HEADER_DETECT && format != &EDGE_LIST_FORMAT &&
             format != &ADJACENCY_LIST_FORMAT)
        flag = options->header == HEADER_PRESENT ? "--header" : "--no-header";
    return !flag ||
           job_fail(reader->job, ERROR_USAGE, "%s does not apply to %s, which is read as %s", flag,
                    reader->window.path, format->title);
}

static bool read_graph_file(Load *load, const Preview *preview)
{
    Reading *reading = load->context;
    Reader *reader = &load->reader;
    const char *asked = reading->options->format;
    const InputFormat *format = reading->format =
        asked ? format_named(asked) : detect_format(preview);
    const char *foreign =
        !asked && format == &EDGE_LIST_FORMAT ? describe_foreign_file(preview) : NULL;
    if (foreign)
        return reader_fail(reader, "%s", foreign);
    if (preview->is_whole && !text_trim(preview->text).length)
        return reader_fail(reader, "the file is empty");
    builder_free(reading->builder);
    collection_free(&reading->collection);
    reader->collection = &reading->collection;
    reader->builder = reading->builder =
        builder_new(&reading->source->lens, reading->options->detail, reading->job);
    return reader->builder && check_flags_apply(reader, format) && format->read(reader, preview) &&
           records_finish(reader) && reader_finish(reader);
}

static bool read_label_file(Load *load, const Preview *preview)
{
    const Reading *reading = load->context;
    load->reader.builder = reading->builder;
    return read_labels(&load->reader, preview) && reader_finish(&load->reader);
}

/* The table of labels is opened first, so that a mistyped name does not wait for a large graph. */
static bool load_files(Reading *reading, const ReadInput *input)
{
    const ReadOptions *options = reading->options;
    Job *job = reading->job;
    if (!options->labels_path)
        return load_source(&reading->graph, input, options, job);
    ReadInput table = {options->labels_path,
                       .descriptor =
                           input_open(options->labels_path, &reading->source->inputs, job)};
    if (table.descriptor < 0)
        return false;
    bool ok = load_source(&reading->graph, input, options, job) &&
              load_source(&reading->labels, &table, &reading->label_options, job);
    close(table.descriptor);
    return ok;
}

static bool check_not_empty(Reading *reading, const Graph *graph)
{
    Reader *reader = &reading->graph.reader;
    Tally missing = reader->missing_ends;
    if (graph->adjacency.vertex_count)
        return true;
    reader->window.line = missing.first_line;
    return reader_fail(reader, "read as %s, it holds no edges%s", reading->format->title,
                       missing.count ? ", only records with an end missing" : "");
}

static bool review_labels(Reading *reading, const Graph *graph)
{
    Reader *reader = &reading->labels.reader;
    uint64_t unused = reading->counts.unused_labels, used = reader->labels - unused;
    if (!reading->options->labels_path)
        return true;
    reader->window.line = 0;
    if (!used)
        return reader_fail(reader, "none of its ids is a vertex of the graph, such as '%s'",
                           excerpt(text_of(graph_id(graph, 0))).text);
    return reader_caution(reader, 0,
                          "%s %s for the %s vertices, and %s for ids that are not in the graph",
                          grouped(used).text, plural(used, "label", "labels"),
                          grouped(graph->adjacency.vertex_count).text, grouped(unused).text);
}

static bool append_count(Buffer *notes, const char *before, uint64_t count, const char *one,
                         const char *many, Job *job)
{
    return buffer_printf(notes, job, "%s%s %s", before, grouped(count).text,
                         plural(count, one, many));
}

static bool append_summary(const Reading *reading, const Graph *graph, Buffer *notes)
{
    const Reader *reader = &reading->graph.reader;
    const BuildCounts *counts = &reading->counts;
    const Lens *lens = &reading->source->lens;
    Job *job = reading->job;
    return buffer_printf(notes, job, "%s: %s", reader->name, reading->format->title) &&
           (!reader->variety || buffer_printf(notes, job, " (%s)", reader->variety)) &&
           append_count(notes, ", ", graph_size(graph), "vertex", "vertices", job) &&
           append_count(notes, ", ", graph->adjacency.edge_count, "edge", "edges", job) &&
           append_count(notes, "; dropped ",
                        counts->repeats - MIN(counts->repeats, reader->mirrored), "repeat",
                        "repeats", job) &&
           append_count(notes, ", ", counts->loops, "loop", "loops", job) &&
           (!lens_has(lens, LENS_MIN_WEIGHT) ||
            (append_count(notes, ", ", counts->light_edges, "edge", "edges", job) &&
             buffer_printf(notes, job, " under weight %s",
                           lens->settings[LENS_MIN_WEIGHT].text))) &&
           buffer_printf(notes, job, "\n");
}

bool read_source(const ReadInput *input, const ReadOptions *options, Source *source, Job *job)
{
    Reading reading = {
        .options = options,
        .source = source,
        .label_options = {.encoding = options->encoding, .label_column = options->label_column},
        .job = job,
        .graph = {"graph", "choose with --member", suitability_as_graph, read_graph_file,
                  .context = &reading},
        .labels = {"table of labels", "unpack it first", suitability_as_labels, read_label_file,
                   .context = &reading},
    };
    const Graph *graph = &source->graph;
    Buffer *notes = &source->notes;
    bool ok = check_options(options, job) && lens_override(&source->lens, options->lens, job) &&
              buffer_printf(&source->name, job, "%s", without_folders(input->path)) &&
              read_options_describe(options, &source->options, job) &&
              load_files(&reading, input) && collection_finish(&reading.graph.reader, source) &&
              builder_finish(reading.builder, source, &reading.counts);
    builder_free(reading.builder);
    ok = ok && check_not_empty(&reading, graph) && review_labels(&reading, graph) &&
         review_graph(&reading.graph.reader, graph, &reading.counts) &&
         append_summary(&reading, graph, notes) &&
         buffer_printf(notes, job, "%s%s", buffer_string(&reading.graph.reader.cautions),
                       buffer_string(&reading.labels.reader.cautions));
    collection_free(&reading.collection);
    load_free(&reading.graph);
    load_free(&reading.labels);

    return ok;
}
