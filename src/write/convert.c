#include "write/convert.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define CONVERTER "rsvg-convert"

enum { POLL_MILLISECONDS = 50, STANDARD_STREAMS = 3 };

extern char **environ; /* NOLINT(readability-redundant-declaration): only glibc declares it */

static bool cannot_run(Format format, int error, Job *job)
{
    if (error == ENOENT)
        return job_fail(job, ERROR_SYSTEM,
                        "writing %s needs " CONVERTER ": install the package librsvg2-bin (with "
                        "Homebrew, librsvg), or write .svg",
                        FORMAT_NAMES[format]);
    return job_fail(job, ERROR_SYSTEM, "cannot run " CONVERTER ": %s", strerror(error));
}

/* `descriptors` become its standard input, output and error. Returns an errno, or 0. */
static int start(const char *const *words, const int *descriptors, pid_t *child)
{
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    for (int i = 0; !error && i < STANDARD_STREAMS; i++)
        error = posix_spawn_file_actions_adddup2(&actions, descriptors[i], i);
    if (!error)
        error = posix_spawnp(child, CONVERTER, &actions, nullptr, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

/* Until the converter closes its end, or the job is cancelled. */
static bool pass_on(int from, FILE *stream, Job *job)
{
    while (job_advance(job, 0)) {
        char bytes[1 << 14];
        if (poll(&(struct pollfd){.fd = from, .events = POLLIN}, 1, POLL_MILLISECONDS) <= 0)
            continue;
        ssize_t length = read(from, bytes, sizeof bytes);
        if (length == 0)
            return true;
        if (length < 0 && errno != EINTR)
            return job_fail(job, ERROR_SYSTEM, "cannot read from " CONVERTER ": %s",
                            strerror(errno));
        if (length > 0 && stream)
            fwrite(bytes, 1, (size_t)length, stream);
    }
    return false;
}

static bool finish(pid_t child, FILE *complaints, Job *job)
{
    int status = -1;
    if (job_stopped(job))
        kill(child, SIGKILL);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (status == 0)
        return !job_stopped(job);
    char line[256] = "";
    if (fseek(complaints, 0, SEEK_SET) == 0 && fgets(line, sizeof line, complaints))
        line[strcspn(line, "\n")] = '\0';
    return job_fail(job, ERROR_SYSTEM, CONVERTER " failed%s%s", *line ? ": " : "", line);
}

/* Without a stream, what it writes is dropped. */
static bool run(const char *const *words, Format format, int input, FILE *stream, Job *job)
{
    int ends[2];
    FILE *complaints = tmpfile();
    if (!complaints || pipe(ends) != 0) {
        job_set_error(job, ERROR_SYSTEM, "cannot run " CONVERTER ": %s", strerror(errno));
        if (complaints)
            fclose(complaints);
        return false;
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    pid_t child = 0;
    int errors = fileno(complaints);
    int error = start(words, (int[]){input < 0 ? errors : input, ends[1], errors}, &child);
    close(ends[1]);
    if (!error)
        pass_on(ends[0], stream, job);
    close(ends[0]);
    bool ok = error ? cannot_run(format, error, job) : finish(child, complaints, job);
    fclose(complaints);
    return ok;
}

bool converter_check(Format format, Job *job)
{
    return !format_is_converted(format) ||
           run((const char *[]){CONVERTER, "--version", nullptr}, format, -1, nullptr, job);
}

bool convert_svg(FILE *svg, Format format, uint32_t pixels, FILE *stream, Job *job)
{
    if (fflush(svg) != 0 || ferror(svg) || lseek(fileno(svg), 0, SEEK_SET) != 0)
        return job_fail(job, ERROR_SYSTEM, "cannot write a temporary file: %s", strerror(errno));
    Short width = short_printf("--width=%u", pixels);
    /* Only a PNG takes a width; for the others, the list ends before it. */
    const char *words[] = {CONVERTER,
                           "--format",
                           FORMAT_NAMES[format],
                           format == FORMAT_PNG ? width.text : nullptr,
                           "--keep-aspect-ratio",
                           nullptr};
    job_phase(job, "Converting", 0);
    return run(words, format, fileno(svg), stream, job);
}
