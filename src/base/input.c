#include "base/input.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

enum { POLL_MILLISECONDS = 50 };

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

int input_open(const char *path, InputFiles *inputs, Job *job)
{
    if (!RESERVE(job, inputs->files, inputs->capacity, inputs->count + 1))
        return -1;
    int descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                            : open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        cannot_read(path, job);
    else if (fstat(descriptor, &inputs->files[inputs->count]) == 0)
        inputs->count++;
    return descriptor;
}
