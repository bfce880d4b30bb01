#include "base/output.h"

#include "base/memory.h"
#include "base/pipe_stream.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

enum { MAX_LINKS = 40, RETRY_MILLISECONDS = 20 };

/* What a path leads to. */
typedef struct {
    enum {
        TARGET_FILE,       /* a regular file, old or new */
        TARGET_DESCRIPTOR, /* one that the process inherited */
        TARGET_STREAM,     /* a pipe, a device, or another process's descriptor */
    } kind;
    char path[PATH_MAX]; /* with no symbolic link at its end, unless it is a descriptor's */
    int descriptor;
    bool exists;
    struct stat status;
} Destination;

static bool cannot_write(const char *path, Job *job)
{
    return job_fail(job, ERROR_SYSTEM, "%s: cannot write: %s", path ? path : "standard output",
                    strerror(errno ? errno : EIO));
}

static bool fails_with(int error)
{
    errno = error;
    return false;
}

/* /dev/stdout leads to /dev/fd/1, which on Linux looks like a link to the file that the shell has
 * opened. To follow it would replace that file, even after >>. */
static bool is_descriptor(Destination *target)
{
    size_t folder_length = path_folder_length(target->path);
    uint64_t number = 0;
    char folder[PATH_MAX + 1], real[PATH_MAX], ours[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", (int)folder_length, target->path);
    if (!parse_unsigned(target->path + folder_length, &number) || number > INT_MAX ||
        !realpath(folder, real))
        return false;
    target->descriptor = (int)number;
    if (realpath("/dev/fd", ours) && strcmp(real, ours) == 0)
        target->kind = TARGET_DESCRIPTOR;
    else if (fnmatch("/proc/*/fd", real, 0) == 0)
        target->kind = TARGET_STREAM;
    return target->kind != TARGET_FILE;
}

/* Unlike realpath, this follows a link to a file that is yet to be made. */
static bool follow_links(Destination *target)
{
    for (int links = 0; !is_descriptor(target); links++) {
        char next[PATH_MAX];
        ssize_t length = readlink(target->path, next, sizeof next);
        if (length <= 0)
            break;
        size_t kept = next[0] == '/' ? 0 : path_folder_length(target->path);
        if (links == MAX_LINKS || kept + (size_t)length >= sizeof target->path)
            return fails_with(links == MAX_LINKS ? ELOOP : ENAMETOOLONG);
        memcpy(target->path + kept, next, (size_t)length);
        target->path[kept + (size_t)length] = '\0';
    }
    return true;
}

/* The program's own descriptors are all marked close-on-exec, and inherited ones never are. */
static bool is_inherited_for_writing(int descriptor)
{
    return (fcntl(descriptor, F_GETFD) == 0 &&
            (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY) ||
           fails_with(EBADF);
}

/* On failure errno says why. */
static bool find_target(const char *path, Destination *target)
{
    *target = (Destination){.kind = TARGET_FILE};
    if (!*path || snprintf(target->path, sizeof target->path, "%s", path) >= PATH_MAX)
        return fails_with(*path ? ENAMETOOLONG : ENOENT);
    target->exists = stat(path, &target->status) == 0;
    if ((!target->exists && errno != ENOENT) || !follow_links(target))
        return false;
    if (target->kind == TARGET_DESCRIPTOR)
        return is_inherited_for_writing(target->descriptor) &&
               fstat(target->descriptor, &target->status) == 0;
    if (!target->exists)
        return target->kind == TARGET_FILE || fails_with(ENOENT);
    if (S_ISDIR(target->status.st_mode))
        return fails_with(EISDIR);
    if (!S_ISREG(target->status.st_mode))
        target->kind = TARGET_STREAM;
    return access(path, W_OK) == 0;
}

static bool spares_inputs(const char *path, const InputFiles *inputs, Job *job)
{
    struct stat status;
    if ((path ? stat(path, &status) : fstat(STDOUT_FILENO, &status)) != 0 ||
        !S_ISREG(status.st_mode))
        return true;
    for (size_t i = 0; i < inputs->count; i++)
        if (is_same_file(&status, &inputs->files[i].status))
            return job_fail(job, ERROR_USAGE,
                            "%s: writing there would replace the input; choose another name",
                            path ? path : "standard output");
    return true;
}

bool output_check(const char *path, const InputFiles *inputs, Job *job)
{
    if (!spares_inputs(path, inputs, job))
        return false;
    if (!path)
        return true;
    Destination target;
    if (!find_target(path, &target))
        return cannot_write(path, job);
    if (target.kind != TARGET_FILE)
        return true;
    PendingFile pending;
    if (!pending_start(&pending, target.path))
        return cannot_write(path, job);
    pending_end(&pending);
    return true;
}

bool output_would_replace(const char *path)
{
    Destination target;
    return find_target(path, &target) && target.kind == TARGET_FILE && target.exists;
}

/* Without O_NONBLOCK, opening a named pipe would wait for its reader beyond the job's reach. */
static int open_stream(const Destination *target, Job *job)
{
    int appends = S_ISREG(target->status.st_mode) ? O_APPEND : 0;
    for (bool is_waiting = false; job_advance(job, 0); is_waiting = true) {
        int descriptor = open(target->path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC | appends);
        if (descriptor >= 0 || errno != ENXIO || !S_ISFIFO(target->status.st_mode))
            return descriptor;
        if (!is_waiting)
            job_phase(job, "Waiting for the pipe's reader", 0);
        poll(nullptr, 0, RETRY_MILLISECONDS);
    }
    return -1;
}

/* Returns a descriptor for the stream to own, or -1. */
static int open_target(Output *output, const Destination *target, Job *job)
{
    if (target->kind == TARGET_STREAM)
        return open_stream(target, job);
    if (target->kind == TARGET_DESCRIPTOR)
        return fcntl(target->descriptor, F_DUPFD_CLOEXEC, 0);
    output->pending = allocate(job, 1, sizeof *output->pending);
    return output->pending && pending_start(output->pending, target->path)
               ? fcntl(output->pending->descriptor, F_DUPFD_CLOEXEC, 0)
               : -1;
}

static void release(Output *output)
{
    if (output->pending)
        pending_end(output->pending);
    free(output->pending);
    free(output->path);
    free(output->buffer);
    *output = (Output){};
}

bool output_open(Output *output, const char *path, Job *job)
{
    /* Written in whole huge pages, a file can be cached in them, and then maps far faster. */
    *output = (Output){.path = copy_string(job, path), .buffer = allocate(job, HUGE_PAGE, 1)};
    Destination target;
    int descriptor = output->path && output->buffer && find_target(path, &target)
                         ? open_target(output, &target, job)
                         : -1;
    if (descriptor >= 0) {
        output->is_terminal = isatty(descriptor);
        output->stream =
            output->pending ? fdopen(descriptor, "w") : pipe_stream_open(descriptor, job);
    }
    if (output->stream) {
        setvbuf(output->stream, output->buffer, _IOFBF, HUGE_PAGE);
        return true;
    }
    cannot_write(path, job);
    if (descriptor >= 0)
        close(descriptor);
    release(output);
    return false;
}

Output output_borrow(FILE *stream)
{
    return (Output){.stream = stream, .is_terminal = isatty(fileno(stream))};
}

bool output_takes_binary(const Output *output, Job *job)
{
    return !output->is_terminal ||
           job_fail(job, ERROR_USAGE, "%s is a terminal, which cannot take binary data",
                    output->path ? output->path : "standard output");
}

bool output_close(Output *output, bool written, Job *job)
{
    bool whole = written;
    if (whole && (fflush(output->stream) != 0 || ferror(output->stream)))
        whole = cannot_write(output->path, job);
    if (output->path && fclose(output->stream) != 0 && whole)
        whole = cannot_write(output->path, job);
    if (whole && output->pending && !pending_commit(output->pending))
        whole = cannot_write(output->path, job);
    release(output);
    return whole;
}
