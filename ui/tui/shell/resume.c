#include "tui/shell/resume.h"

#include "base/output.h"
#include "tui/state/recall.h"

#include <string.h>
#include <unistd.h>

static const char FILE_NAME[] = "resume", STAMP[] = "# Source: ", OPEN[] = "\nopen! ";

typedef struct {
    char text[96];
} Stamp;

/* The size and time of the source's files, to tell whether they have changed. A file of edits is
 * left out, as the kept state holds the edits itself. */
static Stamp stamp_of(const Explorer *explorer)
{
    const Source *source = explorer->source;
    const char *edits = explorer->opened.options.edits_path;
    long long size = 0, newest = 0;
    for (size_t i = 0; i < source->inputs.count; i++) {
        if (edits && strcmp(source->inputs.files[i].path, edits) == 0)
            continue;
        const struct stat *status = &source->inputs.files[i].status;
        size += status->st_size;
        newest = MAX(newest, (long long)status->st_mtime);
    }
    Stamp stamp;
    snprintf(stamp.text, sizeof stamp.text, "%lld bytes, written at %lld", size, newest);
    return stamp;
}

/* A study's folder may have moved as a whole, with the user now in it. */
static const char *where_it_is(const char *path)
{
    const char *name = path + path_folder_length(path);
    return access(path, F_OK) != 0 && access(name, F_OK) == 0 ? name : path;
}

/* The source can be opened without a table of its vertices, if that is lost. */
static void find_table(const char **path, Error *lost)
{
    if (*path && access(*path = where_it_is(*path), F_OK) != 0) {
        snprintf(lost->message, sizeof lost->message, "%s is no longer there", *path);
        *path = nullptr;
    }
}

static bool find_files(Resumption *resumption, const char *moved_to, Job *job)
{
    ReadOptions *options = &resumption->options;
    Path old = resumption->path;
    snprintf(resumption->path.text, sizeof old.text, "%s",
             moved_to ? moved_to : where_it_is(old.text));
    for (size_t i = 0; i < options->more_path_count; i++)
        options->more_paths[i] = where_it_is(options->more_paths[i]);
    find_table(&options->attributes_path, &resumption->lost_table);
    find_table(&options->labels_path, &resumption->lost_table);
    return moved_to || access(resumption->path.text, F_OK) == 0 ||
           job_fail(
               job, ERROR_INPUT,
               "%s is no longer there; egoscope --resume FILE carries on with it in its new place",
               old.text);
}

bool resumption_read(Resumption *resumption, const char *moved_to, ReadFlagsParser *parse, Job *job)
{
    Path kept = state_path(FILE_NAME);
    if (access(kept.text, F_OK) != 0)
        return job_fail(job, ERROR_INPUT,
                        "there is nothing to resume: no file has been explored yet");
    InputFiles file = {};
    bool ok = input_read_text(kept.text, "a script of commands", &file, &resumption->text, job);
    free(file.files);
    char *text = resumption->text.bytes;
    char *line =
        ok && text && strncmp(text, STAMP, strlen(STAMP)) == 0 ? strstr(text, OPEN) : nullptr;
    char *end = line ? strchr(line + 1, '\n') : nullptr;
    if (!end)
        return job_fail(job, ERROR_INPUT, "%s is damaged, and cannot be resumed", kept.text);
    *line = *end = '\0';
    line += strlen(OPEN);
    resumption->stamp = text + strlen(STAMP);
    resumption->commands = end + 1;
    const char *flags = nullptr;
    return path_typed(line, &resumption->path, &flags, job) &&
           parse(line + (flags - line), &resumption->options, job) &&
           find_files(resumption, moved_to, job);
}

bool resumption_start(const Resumption *resumption, Explorer *explorer, Job *job)
{
    if (!script_start(&explorer->scripts, "--resume", resumption->commands, job))
        return false;
    explorer->scripts.stack[explorer->scripts.depth - 1].is_resuming = true;

    if (*resumption->lost_table.message)
        return buffer_printf(&explorer->misfits, job, "%s\n", resumption->lost_table.message);
    return strcmp(stamp_of(explorer).text, resumption->stamp) == 0 ||
           buffer_printf(&explorer->misfits, job, "%s has changed since last time\n",
                         buffer_string(&explorer->source->name));
}

static bool can_be_opened_again(const Source *source)
{
    for (size_t i = 0; i < source->inputs.count; i++)
        if (!S_ISREG(source->inputs.files[i].status.st_mode) ||
            strcmp(source->inputs.files[i].path, "-") == 0)
            return false;
    return true;
}

static bool holds(const char *path, const Buffer *text)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    size_t same = 0;
    int byte = 0;
    while ((byte = getc(file)) != EOF && same < text->length &&
           byte == (unsigned char)text->bytes[same])
        same++;
    fclose(file);
    return byte == EOF && same == text->length;
}

static bool write_privately(Path path, const Buffer *text, Job *job)
{
    make_private_folders(path);
    chmod(path.text, 0600); /* a new file takes the mode of the one that it replaces */
    mode_t usual = umask(077);
    Output output;
    bool ok = output_open(&output, path.text, job);
    if (ok) {
        fputs(text->bytes, output.stream);
        ok = output_close(&output, true, job);
    }
    umask(usual);
    return ok;
}

bool resumption_write(const Explorer *explorer, Job *job)
{
    Path path = state_path(FILE_NAME);
    if (!*path.text || !explorer->source || explorer->is_half_resumed ||
        !can_be_opened_again(explorer->source))
        return true;
    Buffer text = {};
    bool ok = buffer_printf(&text, job, "%s%s\n", STAMP, stamp_of(explorer).text) &&
              recall_state(explorer, true, &text, job) &&
              (holds(path.text, &text) || write_privately(path, &text, job));
    buffer_free(&text);
    return ok;
}
