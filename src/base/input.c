#include "base/input.h"

#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

enum { POLL_MILLISECONDS = 50, MAX_TEXT_BYTES = 1 << 28 };

ssize_t read_cancellably(int descriptor, void *to, size_t size, Job *job)
{
    while (job_advance(job, 0)) {
        struct pollfd request = {.fd = descriptor, .events = POLLIN};
        int ready = poll(&request, 1, POLL_MILLISECONDS);
        ssize_t length = ready > 0 ? read(descriptor, to, size) : -1;
        if (length >= 0 || (ready && errno != EINTR && errno != EAGAIN))
            return length;
    }
    return -1;
}

bool cannot_read(const char *path, Job *job)
{
    return job_fail(job, ERROR_INPUT, "%s: cannot read: %s", path, strerror(errno));
}

static bool remember(InputFiles *inputs, const char *path, const struct stat *status, Job *job)
{
    if (!RESERVE(job, inputs->files, inputs->capacity, inputs->count + 1))
        return false;
    InputFile *file = &inputs->files[inputs->count++];
    file->status = *status;
    snprintf(file->path, sizeof file->path, "%s", path);
    return true;
}

static int status_of(const char *path, struct stat *status)
{
    return strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, status) : stat(path, status);
}

int input_open(const char *path, InputFiles *inputs, Job *job)
{
    int descriptor = strcmp(path, "-") == 0
                         ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                         : open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    struct stat status;
    if (descriptor >= 0 && fstat(descriptor, &status) == 0 ? remember(inputs, path, &status, job)
                                                           : cannot_read(path, job))
        return descriptor;
    if (descriptor >= 0)
        close(descriptor);
    return -1;
}

bool input_expect(const char *path, InputFiles *inputs, Job *job)
{
    struct stat status;
    if (status_of(path, &status) != 0)
        return true;
    DIR *folder = S_ISDIR(status.st_mode) ? opendir(path) : nullptr;
    if (!folder)
        return remember(inputs, path, &status, job);
    bool ok = true;
    int descriptor = dirfd(folder);
    for (const struct dirent *entry; ok && descriptor >= 0 && (entry = readdir(folder));)
        if (fstatat(descriptor, entry->d_name, &status, 0) == 0 && status.st_size > 0)
            ok = remember(inputs, entry->d_name, &status, job);
    closedir(folder);
    return ok;
}

bool input_was_rewritten(const InputFile *input)
{
    const struct stat *then = &input->status;
    struct stat now;
    return status_of(input->path, &now) == 0 && is_same_file(&now, then) &&
           (now.st_size != then->st_size || now.st_mtim.tv_sec != then->st_mtim.tv_sec ||
            now.st_mtim.tv_nsec != then->st_mtim.tv_nsec);
}

static bool read_text(int descriptor, const char *path, const char *what, Buffer *text, Job *job)
{
    char block[4096];
    for (ssize_t length; (length = read_cancellably(descriptor, block, sizeof block, job));) {
        if (length < 0)
            return cannot_read(path, job);
        if (!text->length && length > 1 &&
            (memcmp(block, "\xff\xfe", 2) == 0 || memcmp(block, "\xfe\xff", 2) == 0))
            return job_fail(job, ERROR_INPUT, "%s: it is in UTF-16; save it as UTF-8", path);
        if (memchr(block, '\0', (size_t)length) || text->length > MAX_TEXT_BYTES)
            return job_fail(job, ERROR_INPUT, "%s: not %s", path, what);
        if (!buffer_append(text, block, (size_t)length, job))
            return false;
    }
    return true;
}

bool input_read_text(const char *path, const char *what, InputFiles *inputs, Buffer *text, Job *job)
{
    static const char MARK[] = "\xef\xbb\xbf";
    enum { MARK_LENGTH = sizeof MARK - 1 };
    int descriptor = input_open(path, inputs, job);
    if (descriptor < 0)
        return false;
    bool ok = read_text(descriptor, path, what, text, job);
    close(descriptor);
    if (ok && strncmp(buffer_string(text), MARK, MARK_LENGTH) == 0) {
        text->length -= MARK_LENGTH;
        memmove(text->bytes, text->bytes + MARK_LENGTH, text->length + 1);
    }
    return ok;
}
