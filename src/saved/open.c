#include "saved/saved.h"

#include "base/input.h"
#include "base/memory.h"
#include "base/words.h"
#include "read/read.h"
#include "source/edits_file.h"

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* Reads until `bytes` holds `wanted` or the input ends. */
static bool read_up_to(const ReadInput *input, size_t wanted, Buffer *bytes, Job *job)
{
    enum { CHUNK = 1 << 20 };
    while (bytes->length < wanted) {
        size_t room = MIN(wanted - bytes->length, CHUNK);
        if (!buffer_reserve(bytes, room, job))
            return false;
        ssize_t got = read_cancellably(input->descriptor, bytes->bytes + bytes->length, room, job);
        if (got <= 0)
            return got == 0 || cannot_read(input->path, job);
        bytes->length += (size_t)got;
    }
    return true;
}

/* Maps a file; anything else is read into memory, taking over `head`. */
static bool load_image(Source *source, const ReadInput *input, Buffer *head, Job *job)
{
    struct stat file;
    if (fstat(input->descriptor, &file) == 0 && S_ISREG(file.st_mode) && file.st_size > 0) {
        void *image =
            mmap(nullptr, (size_t)file.st_size, PROT_READ, MAP_PRIVATE, input->descriptor, 0);
        if (image == MAP_FAILED)
            return cannot_read(input->path, job);
        source->image = prefer_huge_pages(image, (size_t)file.st_size);
        source->image_size = (size_t)file.st_size;
        source->image_is_mapped = true;
        return true;
    }
    if (!read_up_to(input, SIZE_MAX, head, job))
        return false;
    source->image = head->bytes;
    source->image_size = head->length;
    *head = (Buffer){};
    return true;
}

/* Options that say how to read a file cannot act on a saved index. But those that it was saved with
 * are accepted, so that a script can take the index in place of the file. So is --tidy or --no-tidy
 * if it says what was done, whether or not it was given then. */
static bool check_saved_options(const Source *source, const char *path, const ReadOptions *options,
                                Job *job)
{
    TidyRule done = source->tidying.is_done ? TIDY_ALWAYS : TIDY_NEVER;
    ReadOptions variant = *options;
    Buffer given = {};
    bool is_welcome = false;
    for (int i = 0; i < 2 && (options->tidy == TIDY_IF_EXPORT || options->tidy == done); i++) {
        variant.tidy = i ? done : TIDY_IF_EXPORT;
        is_welcome |= read_options_describe(&variant, &given, job) &&
                      (!given.length || strcmp(given.bytes, buffer_string(&source->options)) == 0);
        buffer_clear(&given);
    }
    if (!is_welcome && read_options_describe(options, &given, job))
        job_set_error(job, ERROR_USAGE, "%s: a saved index cannot be read again with %s; open %s",
                      path, given.bytes, buffer_string(&source->name));
    buffer_free(&given);
    return !job_stopped(job);
}

static bool open_input_file(Source *source, ReadInput *input, const ReadOptions *options, Job *job)
{
    if (is_folder(input->descriptor))
        return read_source(input, options, source, job);
    Buffer head = {};
    job_phase(job, "Opening", 0);
    bool ok = read_up_to(input, CONTAINER_MAGIC_SIZE, &head, job);
    input->head = text_in(&head);
    if (ok && text_equals(input->head, text_of(CONTAINER_MAGIC))) {
        ok = load_image(source, input, &head, job) &&
             saved_open(source, input->path, options, job) &&
             check_saved_options(source, input->path, options, job) &&
             read_attributes(source, options, job);
    } else if (ok) {
        ok = read_source(input, options, source, job);
    }
    buffer_free(&head);
    return ok;
}

bool source_open(Source *source, const char *path, const ReadOptions *options, Job *job)
{
    *source = (Source){};
    ReadInput input = {.path = strcmp(path, "-") == 0 ? "standard input" : path,
                       .descriptor = input_open(path, &source->inputs, job)};
    bool ok = input.descriptor >= 0 && open_input_file(source, &input, options, job);
    if (input.descriptor >= 0)
        close(input.descriptor);
    if (!ok)
        source_free(source);
    return ok;
}

bool snapshot_open(Snapshot *snapshot, Source *source, const ReadOptions *options, Job *job)
{
    *snapshot = (Snapshot){};
    Lens lens = source->lens;
    Edits given = {};
    Buffer note = {};
    const char *path = options->edits_path;
    bool ok = lens_override(&lens, options->lens, job) &&
              (!path || strcmp(path, "off") == 0 ||
               edits_load(&given, source, path, &source->inputs, &note, job)) &&
              source_add_notes(source, text_in(&note), job) &&
              snapshot_take(snapshot, source, &lens, path ? &given : &source->edits, job);
    free(given.items);
    buffer_free(&note);
    return ok;
}
