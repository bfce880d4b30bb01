#include "base/pipe_stream.h"

#include "base/memory.h"
#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

enum { POLL_MILLISECONDS = 50 };

typedef struct {
    int descriptor;
    size_t most_at_once;
    Job *job;
} Pipe;

/* Returns the bytes written, which are fewer than `size` only on failure. */
static ssize_t write_all(void *context, const char *bytes, size_t size)
{
    const Pipe *to = context;
    size_t done = 0;
    while (done < size && job_advance(to->job, 0)) {
        struct pollfd request = {.fd = to->descriptor, .events = POLLOUT};
        if (poll(&request, 1, POLL_MILLISECONDS) <= 0)
            continue;
        ssize_t length = write(to->descriptor, bytes + done, MIN(size - done, to->most_at_once));
        if (length < 0 && errno != EINTR && errno != EAGAIN)
            break;
        done += (size_t)MAX(length, 0);
    }
    return (ssize_t)done;
}

static int close_pipe(void *context)
{
    int result = close(((Pipe *)context)->descriptor);
    free(context);
    return result;
}

/* POSIX has no streams with callbacks, but every C library has one of two kinds. They differ in how
 * a write reports failure: glibc wants a short count, musl and the BSDs want -1. */
#if defined HAVE_FOPENCOOKIE
static ssize_t write_for_library(void *context, const char *bytes, size_t size)
{
    ssize_t done = write_all(context, bytes, size);
#ifndef __GLIBC__
    if ((size_t)done < size)
        return -1;
#endif
    return done;
}

static FILE *open_stream(Pipe *to)
{
    return fopencookie(to, "w",
                       (cookie_io_functions_t){.write = write_for_library, .close = close_pipe});
}
#elif defined HAVE_FUNOPEN
static int write_for_library(void *context, const char *bytes, int size)
{
    return write_all(context, bytes, (size_t)size) == size ? size : -1;
}

static FILE *open_stream(Pipe *to)
{
    return funopen(to, nullptr, write_for_library, nullptr, close_pipe);
}
#else
#error "needs fopencookie or funopen"
#endif

FILE *pipe_stream_open(int descriptor, Job *job)
{
    /* An inherited descriptor shares its flags with other programs, so it is left blocking. A pipe
     * that polls as ready takes PIPE_BUF bytes at once even so. */
    struct stat status;
    bool may_block = !(fcntl(descriptor, F_GETFL) & O_NONBLOCK) &&
                     !(fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode));
    Pipe *to = allocate(job, 1, sizeof *to);
    if (!to)
        return nullptr;
    *to = (Pipe){descriptor, may_block ? PIPE_BUF : HUGE_PAGE, job};
    FILE *stream = open_stream(to);
    if (!stream)
        free(to);
    return stream;
}
