/* Exporting, saving, opening and replaying files. */
#include "base/memory.h"
#include "base/output.h"
#include "export/documents.h"
#include "saved/saved.h"
#include "tui/state/editing.h"
#include "tui/state/panes.h"
#include "tui/state/registry.h"
#include "tui/state/samples.h"
#include "tui/state/window.h"

#include <ctype.h>
#include <string.h>
#include <unistd.h>

static const char *const EXPORT_FORMATS[] = {"json", "svg", "graphml", "csv", "tsv", NULL};

typedef struct {
    char text[PATH_MAX];
} Path;

/* A path is the rest of the line, blanks and all. It may stand in quotes, or begin with ~/. */
static bool expand_path(const char *argument, size_t length, Path *path, Job *job)
{
    if (length >= 2 && strchr("'\"", argument[0]) && argument[length - 1] == argument[0]) {
        argument++;
        length -= 2;
    }
    const char *home = length >= 2 && strncmp(argument, "~/", 2) == 0 ? getenv("HOME") : NULL;
    int written = snprintf(path->text, sizeof path->text, "%s%.*s", home ? home : "",
                           (int)length - !!home, argument + !!home);
    return written < (int)sizeof path->text || job_fail(job, ERROR_INPUT, "the path is too long");
}

/* Whether a command can go on to write this file. If not, either the job has failed, or the user is
 * being asked about overwriting, and "yes" repeats the call. */
static bool may_write(Explorer *explorer, const Call *call, const Path *path, Job *job)
{
    for (size_t i = 0; i < explorer->scripts.depth; i++)
        if (!output_check(path->text, &explorer->scripts.stack[i].file, job))
            return false;
    if (!output_check(path->text, &explorer->source->inputs, job))
        return false;
    if (call->forced || !output_would_replace(path->text))
        return true;
    explorer_ask(explorer, call, path->text, "exists. Overwrite it?", job);
    return false;
}

static void default_export_name(const Explorer *explorer, Path *path)
{
    Short stem = {"selection"};
    if (!explorer->selection.count) {
        const char *label = graph_label(&explorer->snapshot.graph, explorer_vertex(explorer));
        size_t length = 0;
        for (; *label && length + 1 < sizeof stem.text; label++)
            if (isascii(*label) && isalnum(*label))
                stem.text[length++] = (char)tolower(*label);
            else if (length && stem.text[length - 1] != '-' && label[1])
                stem.text[length++] = '-';
        stem.text[length] = '\0';
    }
    snprintf(path->text, sizeof path->text, "%s-k%u.json", stem.text[0] ? stem.text : "ego",
             explorer->query.k);
}

static bool export_picks(Explorer *explorer, const Call *call, Job *job)
{
    Selection *selection = &explorer->selection;
    Selected current = {.pick.vertex = explorer_vertex(explorer)};
    if (!selection->count && current.pick.vertex == NO_VERTEX)
        return job_fail(job, ERROR_INPUT, "there is no vertex to export");
    if (call->key)
        return explorer_prompt(explorer, "export", "", job);
    Path path;
    if (!*call->argument)
        default_export_name(explorer, &path);
    else if (!expand_path(call->argument, strlen(call->argument), &path, job))
        return false;
    Format format;
    if (!format_required_by_path(path.text, EXPORT_FORMATS, "export", &format, job) ||
        !explorer_catch_up(explorer, job) || !may_write(explorer, call, &path, job))
        return !job_stopped(job);
    size_t count = selection->count - selection->gone;
    if (!count && current.pick.vertex == NO_VERTEX)
        return job_fail(job, ERROR_INPUT, "all that was selected is gone");
    if (!picks_export(count ? selection->items : &current, count ? selection->count : 1,
                      &explorer->snapshot, explorer->query, format, path.text, job))
        return false;
    selection->unexported = false;
    if (count)
        explorer_say(explorer, "Exported %s selected %s to %s", grouped(count).text,
                     plural(count, "item", "items"), path.text);
    else
        explorer_say(explorer, "Exported %s to %s",
                     graph_label(&explorer->snapshot.graph, current.pick.vertex), path.text);
    if (selection->gone)
        explorer_warn(explorer, "%s selected %s gone, and left out", grouped(selection->gone).text,
                      plural(selection->gone, "context is", "contexts are"));
    return true;
}

static bool save_index(Explorer *explorer, const Call *call, Job *job)
{
    Path path;
    if (!expand_path(call->argument, strlen(call->argument), &path, job) ||
        !format_check_path(path.text, INDEX_FORMATS, "save", job) ||
        !explorer_catch_up(explorer, job) || !may_write(explorer, call, &path, job))
        return !job_stopped(job);
    Output output;
    if (!output_open(&output, path.text, job) ||
        !output_close(&output,
                      output_takes_binary(&output, job) &&
                          saved_write(&explorer->snapshot, output.stream, job),
                      job))
        return false;
    LensText lens = snapshot_in_words(&explorer->snapshot);
    explorer_say(explorer, "Saved the graph and its index to %s%s%s", path.text,
                 *lens.text ? ", which opens with " : "", lens.text);
    return explorer_mark_stored(explorer, job);
}

static bool write_timeline(Explorer *explorer, Format format, FILE *stream, Job *job)
{
    Timeline timeline;
    bool ok = timeline_build(&timeline, &explorer->snapshot, explorer_vertex(explorer),
                             explorer->query, window_plan(explorer), job) &&
              export_timeline(&timeline, format, stream, job);
    timeline_free(&timeline);
    return ok;
}

static bool write_ranking(Explorer *explorer, Format format, FILE *stream, Job *job)
{
    Listing listing = explorer_listing(explorer);
    return export_ranking(&(RankingExport){&explorer->ranking, &listing, true, NULL}, format,
                          stream, job);
}

static bool write_edits(Explorer *explorer, Format format, FILE *stream, Job *job)
{
    (void)format;
    return edits_write(&explorer->snapshot.edits, &explorer->snapshot.graph, stream, job);
}

enum { WRITE_RANKING, WRITE_TIMELINE, WRITE_EDITS };

static const struct {
    const char *what;
    const char *formats[8];
    bool (*write)(Explorer *explorer, Format format, FILE *stream, Job *job);
} DOCUMENTS[] = {
    [WRITE_RANKING] = {"the ranking",
                       {"table", "csv", "tsv", "json", "markdown", "latex"},
                       write_ranking},
    [WRITE_TIMELINE] = {"the timeline",
                        {"table", "svg", "csv", "tsv", "json", "markdown", "latex"},
                        write_timeline},
    [WRITE_EDITS] = {"the edits", {"table", "tsv"}, write_edits},
};

static bool check_there_is(Explorer *explorer, int document, Job *job)
{
    if (document == WRITE_TIMELINE)
        return check_has_times(explorer->source, job) && current_analysis(explorer, job);
    return document != WRITE_EDITS || explorer->snapshot.edits.count ||
           job_fail(job, ERROR_INPUT, "there are no edits to save");
}

static bool write_document(Explorer *explorer, const Call *call, Job *job)
{
    int document = call->command->value;
    Path path;
    if (!explorer_catch_up(explorer, job) || !check_there_is(explorer, document, job) ||
        !expand_path(call->argument, strlen(call->argument), &path, job) ||
        !format_check_path(path.text, DOCUMENTS[document].formats, call->command->name, job) ||
        !may_write(explorer, call, &path, job))
        return !job_stopped(job);
    Format format = FORMAT_TABLE;
    format_of_path(path.text, &format);
    Output output;
    if (!output_open(&output, path.text, job) ||
        !output_close(&output, DOCUMENTS[document].write(explorer, format, output.stream, job),
                      job))
        return false;
    explorer_say(explorer, "Wrote %s to %s", DOCUMENTS[document].what, path.text);
    return document != WRITE_EDITS || explorer_mark_stored(explorer, job);
}

static bool replay_edits(Explorer *explorer, const Call *call, Job *job)
{
    Path path;
    if (!expand_path(call->argument, strlen(call->argument), &path, job))
        return false;
    if (strcmp(path.text, "-") == 0)
        return job_fail(job, ERROR_INPUT, "standard input can only be read at the start");
    return explorer_replay(explorer, path.text, job);
}

static bool open_path(Explorer *explorer, const Call *call, const char *path,
                      const ReadOptions *options, Job *job)
{
    return explorer_may_leave(explorer, call,
                              has_unsaved_edits(explorer) ? "Drop them?" : "Drop it?", job)
               ? explorer_open_or_ask(explorer, path, options, job)
               : !job_stopped(job);
}

static bool open_file(Explorer *explorer, const Call *call, Job *job)
{
    const char *flags = explorer->parse_read_flags ? strstr(call->argument, " --") : NULL;
    if (flags && access(call->argument, F_OK) == 0)
        flags = NULL; /* the dashes belong to the file's name */
    Path path;
    if (!expand_path(call->argument,
                     flags ? (size_t)(flags - call->argument) : strlen(call->argument), &path, job))
        return false;
    if (strcmp(path.text, "-") == 0)
        return job_fail(job, ERROR_INPUT, "standard input can only be read at the start");
    ReadOptions options = {0};
    char *words = flags ? copy_string(job, flags) : NULL;
    bool ok = (!flags || (words && explorer->parse_read_flags(words, &options, job))) &&
              open_path(explorer, call, path.text, &options, job);
    free(words);
    return ok;
}

static bool show_roles(Explorer *explorer, const Call *call, Job *job)
{
    return toggle_screen(explorer, call, &ROLES_SCREEN, job);
}

static bool open_sample(Explorer *explorer, const Call *call, Job *job)
{
    Samples found;
    samples_find(&found);
    if (!found.count)
        return job_fail(job, ERROR_INPUT,
                        "the samples are not in %s; EGOSCOPE_SAMPLES can name their folder",
                        SAMPLES_DIR);
    for (const Sample *sample = found.samples; sample < found.samples + found.count; sample++)
        if (strcmp(sample->name, call->argument) == 0 ||
            strcmp(sample->file, call->argument) == 0) {
            char path[sizeof found.folder + sizeof sample->file];
            snprintf(path, sizeof path, "%s/%.*s", found.folder, NAME_MAX, sample->file);
            return open_path(explorer, call, path, &(ReadOptions){0}, job);
        }
    return job_fail(job, ERROR_INPUT, "there is no sample '%s'; Tab lists them", call->argument);
}

static bool source(Explorer *explorer, const Call *call, Job *job)
{
    Path path;
    if (explorer->scripts.paused)
        explorer_stop_script(explorer);
    return expand_path(call->argument, strlen(call->argument), &path, job) &&
           script_start_file(&explorer->scripts, path.text, job);
}

static bool can_export(const Explorer *explorer)
{
    return !explorer->screen || explorer->screen == &SELECTION_SCREEN;
}

static const Command COMMANDS[] = {
    {"export", "[FILE]", "e", "write .json, .svg, .graphml, .csv or .tsv", "export", export_picks,
     .completion = COMPLETE_PATH, .is_hinted = can_export},
    {"table", "FILE", "T", "write the ranking: .csv .tsv .json .md .tex", .run = write_document,
     .value = WRITE_RANKING, .completion = COMPLETE_PATH},
    {"export-timeline", "FILE", NULL, "write the ego's timeline: .svg, or as a table",
     .run = write_document, .value = WRITE_TIMELINE, .completion = COMPLETE_PATH},
    {"save-edits", "FILE", NULL, "write the edits, for --edits", .run = write_document,
     .value = WRITE_EDITS, .completion = COMPLETE_PATH},
    {"load-edits", "FILE", NULL, "apply a file of edits", .run = replay_edits,
     .completion = COMPLETE_PATH},
    {"open", "FILE", "O", "load another graph; flags may follow", .run = open_file,
     .completion = COMPLETE_PATH, .works_without_graph = true},
    {"roles", NULL, NULL, "see or change what the table's columns mean", .run = show_roles,
     .works_without_graph = true},
    {"sample", "NAME", NULL, "load one of the samples", .run = open_sample,
     .completion = COMPLETE_SAMPLE, .works_without_graph = true},
    {"save", "FILE", NULL, "save graph and index, to open at once", .run = save_index,
     .completion = COMPLETE_PATH},
    {"source", "FILE", NULL, "replay a script of commands", .run = source,
     .completion = COMPLETE_PATH, .works_without_graph = true},
    {0},
};

const CommandGroup FILE_COMMANDS = {"Files", .commands = COMMANDS};
