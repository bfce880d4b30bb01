/* Reads each file of a source into one builder, then reviews the graph and writes the notes. */
#include "read/read.h"

#include "base/memory.h"
#include "read/formats/edge_list.h"
#include "read/load.h"
#include "read/reader/records.h"
#include "read/review.h"
#include "read/table/separator.h"
#include "read/vertex_table.h"
#include "tidy/tidy.h"

#include <unistd.h>

typedef struct {
    const ReadOptions *options;
    Source *source;
    Job *job;
    Builder *builder;
    Collection collection;
    Load load;
    BuildCounts counts;
    Tables *tables;
    size_t input, people_input;    /* by number, from 0: the one in hand, and a table of people */
    size_t suspect, suspect_count; /* the last input that may be one, and how many may */

    /* Of the files so far. */
    size_t file_count;
    bool has_read; /* something from the file in hand */
    const char *title;
    Buffer titles; /* all that differ, as "RIS and BibTeX" */
    bool are_papers, have_weights, are_tables;
    uint64_t mirrored;
    Buffer cautions;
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
    Role role = first_flagged_role(options);
    const char *flag = nullptr;
    if (options->separator && !format->is_table)
        flag = "separator";
    else if (options->list_separator && format != &EDGE_LIST_FORMAT)
        flag = "list-separator";
    else if (role != ROLE_NONE && format != &EDGE_LIST_FORMAT)
        flag = ROLE_FLAGS[role];
    else if (options->header != HEADER_DETECT && format != &EDGE_LIST_FORMAT &&
             format != &ADJACENCY_LIST_FORMAT)
        flag = options->header == HEADER_PRESENT ? "header" : "no-header";
    else if (flags_project(options) && !format->can_project)
        flag = "project";
    return !flag ||
           job_fail(reader->job, ERROR_USAGE, "--%s does not apply to %s, which is read as %s",
                    flag, reader->scanner.path, format->title);
}

static void free_records(Reading *reading)
{
    builder_free(reading->builder);
    reading->builder = nullptr;
    collection_free(&reading->collection);
}

/* An archive's later member may suit better than one that has been read. */
static bool start_file(Reading *reading, Reader *reader)
{
    if (reading->has_read && reading->file_count)
        return reader_fail(reader,
                           "another file in the archive may be a graph too; unpack it first");
    if (!reading->file_count) {
        free_records(reading);
        reading->builder =
            builder_new(&reading->source->lens, reading->options->detail, reading->job);
    }
    reading->collection.has_several_files |= reading->load.is_part;
    reading->has_read = true;
    reader->builder = reading->builder;
    reader->collection = &reading->collection;
    if (reader->builder && reading->options->tidy == TIDY_ALWAYS)
        reader_starts_export(reader);
    return reader->builder != nullptr;
}

static bool read_graph_file(Load *load, const Preview *preview)
{
    Reader *reader = &load->reader;
    const InputFormat *format = choose_format(reader, preview);
    if (!format)
        return false;
    reader->title = format->title;
    Reading *reading = load->context;
    if (!start_file(reading, reader))
        return false;
    reading->are_tables = format == &EDGE_LIST_FORMAT;
    bool ok = check_flags_apply(reader, format) &&
              (reading->are_tables ? read_edge_list(reader, preview, reading->tables)
                                   : format->read(reader, preview)) &&
              records_finish(reader) && reader_finish(reader);
    /* After a failure, the builder may still be working on one of the reader's batches. */
    builder_wait(reader->builder);
    return ok;
}

/* Takes over what the last file's reader has to say. */
static bool end_file(Reading *reading)
{
    Reader *reader = &reading->load.reader;
    bool are_papers = reader->kind == RECORD_PAPER;
    reader->scanner.line = 0;
    if (reading->file_count && are_papers != reading->are_papers)
        return reader_fail(reader, "read as %s, it does not go with the %s before it",
                           reader->title, reading->title);
    if (reading->file_count && strcmp(reading->title, reader->title) != 0 &&
        !builder_is_tidying(reading->builder) &&
        !reader_caution(reader, 0,
                        "read as %s after %s; whoever has another id or spelling in each is two "
                        "vertices",
                        reader->title, reading->title))
        return false;
    if (!text_holds(text_in(&reading->titles), reader->title) &&
        !buffer_printf(&reading->titles, reading->job, "%s%s", reading->file_count ? " and " : "",
                       reader->title))
        return false;
    reading->file_count++;
    reading->title = reader->title;
    reading->are_papers = are_papers;
    reading->mirrored += reader->mirrored;
    reading->have_weights |= reader->has_weights;
    bool ok = buffer_add(&reading->cautions, text_in(&reader->cautions), reading->job);
    buffer_clear(&reader->cautions);
    return ok;
}

static bool end_part(Load *load)
{
    Reading *reading = load->context;
    reading->has_read = false;
    return end_file(reading);
}

static bool read_file(Reading *reading, const ReadInput *input, bool is_in_folder)
{
    reading->has_read = false;
    reading->load.may_pass_over = is_in_folder;
    return load_source(&reading->load, input, reading->options, reading->job) &&
           (!reading->has_read || end_file(reading));
}

bool is_folder(int descriptor)
{
    struct stat file;
    return descriptor >= 0 && fstat(descriptor, &file) == 0 && S_ISDIR(file.st_mode);
}

static bool open_path(Source *source, const char *path, ReadInput *input, Job *job)
{
    *input = (ReadInput){path, .descriptor = path ? input_open(path, &source->inputs, job) : -1};
    return !path || input->descriptor >= 0;
}

static void close_path(const ReadInput *input)
{
    if (input->descriptor >= 0)
        close(input->descriptor);
}

static bool read_entry(Reading *reading, const char *path)
{
    ReadInput input;
    bool ok =
        open_path(reading->source, path, &input, reading->job) && read_file(reading, &input, true);
    close_path(&input);
    return ok;
}

/* A folder's files that announce themselves come first. Those that might be anything are read only
 * if there are none of those, as beside them they are more likely notes or tables of vertices. */
static bool read_folder(Reading *reading, const char *folder)
{
    FolderFiles files = {};
    reading->collection.has_several_files = true;
    size_t before = reading->file_count;
    bool ok = list_folder(folder, &reading->source->inputs, &files, reading->job);
    for (int round = 0; round < 2; round++) {
        reading->load.suitability = !round                          ? suitability_if_announced
                                    : reading->file_count == before ? suitability_as_graph
                                                                    : suitability_as_bibtex;
        bool is_over = round && reading->file_count > before && !reading->are_papers;
        for (size_t i = 0; ok && i < files.count; i++) {
            Buffer *path = &files.paths[i];
            reading->has_read = !path->length;
            ok = reading->has_read || is_over || read_entry(reading, path->bytes);
            if (reading->has_read)
                buffer_clear(path);
            else if (ok && round)
                ok = buffer_printf(&reading->cautions, reading->job,
                                   "%s: passed over, as it seems to hold no ties; --and reads it\n",
                                   without_folders(path->bytes));
        }
    }
    reading->load.suitability = suitability_as_graph;
    folder_files_free(&files);
    return ok && (reading->file_count > before ||
                  job_fail(reading->job, ERROR_INPUT,
                           "%s: a directory with no graph or records in it", folder));
}

static bool read_input(Reading *reading, const ReadInput *input)
{
    return is_folder(input->descriptor) ? read_folder(reading, input->path)
                                        : read_file(reading, input, false);
}

static const char *path_of_input(const Reading *reading, const ReadInput *first, size_t number)
{
    return number ? reading->options->more_paths[number - 1] : first->path;
}

static bool read_inputs(Reading *reading, const ReadInput *first)
{
    size_t count = reading->options->more_path_count + 1;
    reading->collection.has_several_files = count > 1 + (reading->people_input < count);
    for (reading->input = 0; reading->input < count; reading->input++) {
        if (reading->input == reading->people_input)
            continue;
        ReadInput input = *first;
        if (reading->input &&
            !open_path(reading->source, path_of_input(reading, first, reading->input), &input,
                       reading->job))
            return false;
        reading->tables->met_vertices = false;
        bool ok = read_input(reading, &input);
        if (reading->tables->met_vertices && !reading->load.may_pass_over) {
            reading->suspect = reading->input;
            reading->suspect_count++;
        }
        if (reading->input)
            close_path(&input);
        if (!ok)
            return false;
    }
    return true;
}

/* The last file's reader takes the totals of all files, as the remaining notes go through it. */
static bool finish_graph(Reading *reading)
{
    Reader *reader = &reading->load.reader;
    Source *source = reading->source;
    Job *job = reading->job;
    reader->has_weights = reading->have_weights;
    reader->mirrored = reading->mirrored;
    if (reading->load.is_sheet)
        reader->variety = "Excel";
    if (!text_equals(text_of(reader->title), text_in(&reading->titles))) {
        reader->title = reading->titles.bytes;
        reader->variety = nullptr;
        buffer_clear(&reader->roles);
    }
    if (reading->collection.has_several_files) {
        reader->name = source->name.bytes;
        reader->listed = 0;
    }
    source->doubt = reader->doubt;
    builder_set_kind(reading->builder, reader->kind);
    if (!alters_finish(&reading->tables->alters, reader) || !collection_finish(reader, source))
        return false;
    if (builder_finish(reading->builder, source, &reading->counts))
        return true;
    size_t length = strlen(job->error.message);
    if (job->error.kind == ERROR_INPUT && lens_has(&source->lens, LENS_MIN_WEIGHT) &&
        !reader->has_weights)
        snprintf(job->error.message + length, sizeof job->error.message - length, "%s",
                 buffer_string(&reader->weight_offer));
    return false;
}

static bool check_not_empty(Reading *reading, const Graph *graph)
{
    Reader *reader = &reading->load.reader;
    Tally missing = reader->missing_ends;
    if (graph->adjacency.vertex_count)
        return true;
    reader->scanner.line = missing.first_line;
    return reader_fail(reader, "read as %s, it holds no edges%s%s", reader->title,
                       reading->counts.lone_records ? ": no record names two people"
                       : missing.count              ? ", only records with an end missing"
                                                    : "",
                       reading->counts.lone_records && reading->are_tables
                           ? "; use --event if a row is one person at an event, or --list-separator"
                           : "");
}

static bool finish_reading(Reading *reading)
{
    Source *source = reading->source;
    Reader *reader = &reading->load.reader;
    bool ok = finish_graph(reading);
    free_records(reading);
    return ok && check_not_empty(reading, &source->graph) &&
           review_graph(reader, &source->graph, &reading->counts) &&
           note_summary(reader, reading->file_count, &reading->counts, source) &&
           source_add_notes(source, text_in(&reading->cautions), reading->job) &&
           source_add_notes(source, text_in(&reader->cautions), reading->job) &&
           tidy_note(source, reading->options->tidy == TIDY_IF_EXPORT && reading->are_tables,
                     reading->job);
}

static bool name_source(Source *source, const char *path, Job *job)
{
    size_t end = strlen(path);
    while (end > 1 && path[end - 1] == '/')
        end--;
    size_t start = end - (end > 0);
    while (start && path[start - 1] != '/')
        start--;
    return buffer_printf(&source->name, job, "%.*s", (int)(end - start), path + start);
}

static bool are_all_files(const ReadOptions *options)
{
    struct stat file;
    for (size_t i = 0; i < options->more_path_count; i++)
        if (stat(options->more_paths[i], &file) != 0 ||
            !(S_ISREG(file.st_mode) || S_ISDIR(file.st_mode)))
            return false;
    return true;
}

/* Whether all must be read again: as a table's rows did not bear its plan out, or as one of several
 * inputs is a table of people, which is then kept for afterwards. */
static bool must_read_again(Reading *reading, size_t *people_input)
{
    Tables *tables = reading->tables;
    ErrorKind error = reading->job->error.kind;
    bool has_suspect = error == ERROR_NONE
                           ? reading->suspect_count == 1 && tables->keyed_count == 1
                           : reading->suspect_count && reading->suspect == reading->input;
    bool are_people = has_suspect && tables->can_read_again && reading->options->more_path_count &&
                      *people_input == SIZE_MAX;
    if (!(are_people || tables->must_read_again) || (error != ERROR_NONE && error != ERROR_INPUT))
        return false;
    job_forgive(reading->job);
    if (are_people) {
        *people_input = reading->suspect;
        tables_free(tables);
    }
    tables_rewind(tables);
    return true;
}

/* Sets *people to the path of a table of people among the inputs, if there is one. */
static bool read_graph(const ReadInput *input, const ReadOptions *options, Source *source,
                       const char **people, Job *job)
{
    off_t start = input_position(input);
    Tables tables = {.can_read_again = start >= 0 && are_all_files(options)};
    size_t opened = source->inputs.count, people_input = SIZE_MAX;
    bool ok = true;
    for (bool is_done = false; ok && !is_done;) {
        Reading reading = {options,
                           source,
                           job,
                           .tables = &tables,
                           .people_input = people_input,
                           .load = {"graph", "choose with --member", suitability_as_graph,
                                    read_graph_file, .context = &reading, .end_part = end_part}};
        *people = people_input == SIZE_MAX ? nullptr : path_of_input(&reading, input, people_input);
        source->inputs.count = opened; /* or a folder's files would count as open already */
        buffer_clear(&source->name);
        ok = name_source(source, path_of_input(&reading, input, people_input == 0), job) &&
             read_inputs(&reading, input);
        is_done = !must_read_again(&reading, &people_input);
        ok = is_done ? ok && finish_reading(&reading) : input_rewind(input, start, job);
        free_records(&reading);
        load_free(&reading.load);
        buffer_free(&reading.cautions);
        buffer_free(&reading.titles);
    }
    tables_free(&tables);
    return ok;
}

static bool read_table_at(const char *path, LabelRule labels, const ReadOptions *options,
                          Source *source, Job *job)
{
    ReadInput table;
    bool ok = open_path(source, path, &table, job) &&
              (!path || read_vertex_table(source, &table, options, labels, job));
    close_path(&table);
    return ok;
}

bool read_attributes(Source *source, const ReadOptions *options, Job *job)
{
    if (!read_table_at(options->attributes_path, LABELS_NONE, options, source, job))
        return false;
    if (options->attributes_path)
        share_attributes(source);
    return true;
}

/* The tables of vertices are opened first, so that a mistyped name does not wait for a large graph.
 */
bool read_source(const ReadInput *input, const ReadOptions *options, Source *source, Job *job)
{
    ReadInput labels = {.descriptor = -1}, attributes = labels;
    const char *people = nullptr;
    bool ok =
        check_options(options, job) && lens_override(&source->lens, options->lens, job) &&
        read_options_describe(options, &source->options, job) &&
        open_path(source, options->labels_path, &labels, job) &&
        open_path(source, options->attributes_path, &attributes, job) &&
        read_graph(input, options, source, &people, job) &&
        read_table_at(people, LABELS_IF_NAMED, options, source, job) &&
        (!labels.path || read_vertex_table(source, &labels, options, LABELS_NEEDED, job)) &&
        (!attributes.path || read_vertex_table(source, &attributes, options, LABELS_NONE, job));
    if (ok)
        share_attributes(source);
    close_path(&labels);
    close_path(&attributes);
    return ok;
}
