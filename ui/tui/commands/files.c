/* Opening and replaying files. */
#include "base/memory.h"
#include "tui/state/cells.h"
#include "tui/state/editing.h"
#include "tui/state/panes.h"
#include "tui/state/samples.h"
#include "tui/state/words.h"

#include <string.h>

static bool file_typed(const Call *call, Path *path, const char **flags, Job *job)
{
    return path_typed(call->argument, path, flags, job) &&
           (strcmp(path->text, "-") != 0 ||
            job_fail(job, ERROR_INPUT, "standard input can only be read at the start"));
}

static bool replay_edits(Explorer *explorer, const Call *call, Job *job)
{
    Path path;
    return file_typed(call, &path, nullptr, job) && explorer_replay(explorer, path.text, job);
}

static bool open_path(Explorer *explorer, const Call *call, const char *path,
                      const ReadOptions *options, Job *job)
{
    explorer->is_half_resumed = false; /* the user has given up on it */
    return explorer_may_leave(explorer, call, nullptr, job)
               ? explorer_open_or_ask(explorer, path, options, job) &&
                     avoid_flat_ranking(explorer, job)
               : !job_stopped(job);
}

static bool open_file(Explorer *explorer, const Call *call, Job *job)
{
    const char *flags = "";
    Path path;
    if (!file_typed(call, &path, explorer->parse_read_flags ? &flags : nullptr, job))
        return false;
    ReadOptions options = {};
    char *words = *flags ? copy_string(job, flags) : nullptr;
    bool ok = (!*flags || (words && explorer->parse_read_flags(words, &options, job))) &&
              open_path(explorer, call, path.text, &options, job);
    free(words);
    return ok;
}

static bool open_sample(Explorer *explorer, const Call *call, Job *job)
{
    Samples found;
    samples_find(&found);
    if (!found.count)
        return job_fail(job, ERROR_INPUT,
                        "the samples are not in %s; EGOSCOPE_SAMPLES can name their folder",
                        SAMPLES_DIR);
    for (const SampleFile *sample = found.samples; sample < found.samples + found.count; sample++)
        if (strcmp(sample->name, call->argument) == 0 ||
            strcmp(sample->file, call->argument) == 0) {
            char path[sizeof found.folder + sizeof sample->file];
            snprintf(path, sizeof path, "%s/%.*s", found.folder, NAME_MAX, sample->file);
            return open_path(explorer, call, path, &(ReadOptions){}, job);
        }
    return job_fail(job, ERROR_INPUT, "there is no sample '%s'; Tab lists them", call->argument);
}

static bool source(Explorer *explorer, const Call *call, Job *job)
{
    Path path;
    if (explorer->scripts.paused)
        explorer_stop_script(explorer);
    return path_typed(call->argument, &path, nullptr, job) &&
           script_start_file(&explorer->scripts, path.text, job);
}

static const Command COMMANDS[] = {
    {"load-edits", "FILE", nullptr, "apply a file of edits", .run = replay_edits,
     .completion = COMPLETE_PATH},
    {"open", "FILE", "O", "load another graph; flags may follow", .run = open_file,
     .completion = COMPLETE_PATH, .works_without_graph = true},
    {"roles", nullptr, nullptr, "see or change what the table's columns mean", SHOWS(ROLES_SCREEN),
     .works_without_graph = true},
    {"sample", "NAME", nullptr, "load one of the samples", .run = open_sample,
     .completion = COMPLETE_SAMPLE, .works_without_graph = true},
    {"source", "FILE", nullptr, "replay a script of commands", .run = source,
     .completion = COMPLETE_PATH, .works_without_graph = true},
    {},
};

const CommandGroup FILE_COMMANDS = {"Opening", .commands = COMMANDS};
