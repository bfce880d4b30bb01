#include "fuzz/targets.h"

#include "base/memory.h"
#include "base/words.h"
#include "read/formats/workbook.h"
#include "read/read.h"
#include "read/text/dates.h"
#include "read/text/names.h"
#include "saved/saved.h"
#include "support/questions.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void require(bool holds, const char *promise)
{
    if (holds)
        return;
    fprintf(stderr, "broken promise: %s\n", promise);
    abort();
}

static void require_clean_ids(const Graph *graph, Job *job)
{
    enum { MOST_CHECKED = 1000 };
    Buffer folded = {};
    for (Vertex v = 0; v < graph->adjacency.vertex_count && v < MOST_CHECKED; v++) {
        Text id = text_of(graph_id(graph, v));
        require(id.length && trim_name(id).length == id.length, "ids are trimmed and not empty");
        require(append_case_folded(&folded, id, job) &&
                    append_case_folded(&folded, text_of(graph_label(graph, v)), job),
                "names are UTF-8");
        require(graph_find_id(graph, id.bytes) == v, "ids are distinct and in order");
    }
    buffer_free(&folded);
}

static bool read_checked(Text input, ReadOptions options)
{
    Job job;
    job_init(&job, 1);
    Source source = {};
    bool ok = read_source(&(ReadInput){"input", input, -1}, &options, &source, &job);
    if (ok) {
        require(job.error.kind == ERROR_NONE && source.notes.length,
                "a graph comes with its notes");
        require_clean_ids(&source.graph, &job);
    } else {
        const char *path = options.labels_path       ? options.labels_path
                           : options.attributes_path ? options.attributes_path
                                                     : "input";
        Text message = text_of(job.error.message);
        require(job.error.kind == ERROR_USAGE
                    ? options.project != nullptr
                    : job.error.kind == ERROR_INPUT && text_holds(message, path),
                "an error names the file");
    }
    source_free(&source);
    return ok;
}

/* Weights must be numbers only under a filter, so every other length gets one. */
static bool read_as_format(const char *name, Text input)
{
    return read_checked(
        input,
        (ReadOptions){.format = name, .lens[LENS_MIN_WEIGHT] = input.length % 2 ? "1" : nullptr});
}

/* Tables are guessed at only without --input-format, and --project has readers of its own. */
static bool read_as_table([[maybe_unused]] const char *name, Text input)
{
    read_checked(input, (ReadOptions){.project = input.length % 2 ? "left" : "right"});
    return read_as_format(nullptr, input);
}

/* A zip archive's checksums would stop nearly every change, so the parts come bare, with a form
 * feed between them. */
static bool read_as_workbook(const char *name, Text input)
{
    static const char *const parts[] = {
        "xl/workbook.xml",      "xl/_rels/workbook.xml.rels", "xl/styles.xml",
        "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml",   "_rels/.rels"};
    Job job;
    job_init(&job, 1);
    Package package = {name, .job = &job};
    Workbook workbook = {};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(parts) && input.length; i++) {
        ReadInput part = {name, take_until(&input, "\f"), -1};
        Unpacker *unpacker = unpacker_open(&part, &job);
        ok = unpacker && !unpacker_is_archive(unpacker) &&
             package_keep_part(&package, unpacker, parts[i]);
        unpacker_close(unpacker);
    }
    ok = ok && workbook_read(&workbook, &package) && workbook.count;
    for (size_t i = 0; ok && i < workbook.count; i++)
        read_checked(text_in(&workbook.sheets[i].table), (ReadOptions){.separator = "tab"});
    workbook_free(&workbook);
    package_free(&package);
    return ok;
}

static bool read_as_time([[maybe_unused]] const char *name, Text input)
{
    bool ok = true;
    while (input.length) {
        Moment time;
        bool is_read = parse_moment(take_line(&input), &time) != DATE_UNREADABLE;
        require(is_read == (bool)isfinite(time.value), "a time that was read has a value");
        ok &= is_read;
    }
    return ok;
}

/* Through unpacking, decoding and detection. */
static bool read_as_anything([[maybe_unused]] const char *name, Text input)
{
    return read_as_format(nullptr, input);
}

static bool read_as_labels([[maybe_unused]] const char *name, Text input)
{
    FILE *scratch = tmpfile();
    int file = scratch ? fileno(scratch) : -1;
    require(file >= 0 && write(file, input.bytes, input.length) == (ssize_t)input.length,
            "a scratch file");
    Short path;
    snprintf(path.text, sizeof path.text, "/dev/fd/%d", file);
    lseek(file, 0, SEEK_SET);
    read_checked(text_of("1 2\n2 3\n"), (ReadOptions){.attributes_path = path.text});
    lseek(file, 0, SEEK_SET);
    bool ok = read_checked(text_of("1 2\n2 3\n"), (ReadOptions){.labels_path = path.text});
    fclose(scratch);
    return ok;
}

static bool open_checked(Text input, bool reseal)
{
    Job job;
    job_init(&job, 1);
    Source source = {.image = allocate(&job, input.length, 1), .image_size = input.length};
    require(source.image, "memory for a copy");
    memcpy(source.image, input.bytes, input.length);
    if (reseal)
        container_reseal(source.image, input.length, &job);
    if (saved_open(&source, "input", &(ReadOptions){}, &job)) {
        Snapshot snapshot;
        if (snapshot_open(&snapshot, &source, &(ReadOptions){}, &job))
            ask_everything(&snapshot, &job);
        snapshot_free(&snapshot);
    }
    require(job.error.kind != ERROR_SYSTEM, "damage is bad input");
    source_free(&source);
    return job.error.kind == ERROR_NONE;
}

/* As it is, and with its checksums made valid, which reaches the checks behind them. */
static bool open_as_saved([[maybe_unused]] const char *name, Text input)
{
    open_checked(input, true);
    return open_checked(input, false);
}

const FuzzTarget FUZZ_TARGETS[] = {
    {"adjlist", read_as_format}, {"anything", read_as_anything},
    {"dblp", read_as_format},    {"edgelist", read_as_format},
    {"gexf", read_as_format},    {"gml", read_as_format},
    {"graphml", read_as_format}, {"json", read_as_format},
    {"konect", read_as_format},  {"labels", read_as_labels},
    {"matrix", read_as_format},  {"metis", read_as_format},
    {"mtx", read_as_format},     {"pajek", read_as_format},
    {"saved", open_as_saved},    {"bibtex", read_as_format},
    {"tagged", read_as_format},  {"works", read_as_format},
    {"tables", read_as_table},   {"workbook", read_as_workbook},
    {"dates", read_as_time},     {},
};
