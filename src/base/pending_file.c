#include "base/pending_file.h"

#include "base/memory.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_NAME_ATTEMPTS = 1000, PRIVATE_MODE = 0600, USUAL_MODE = 0666, ALL_MODE_BITS = 07777 };

size_t path_folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

static Short path_of(int descriptor)
{
    return short_printf("/proc/self/fd/%d", descriptor);
}

/* Linux can make a file without a name, of which even kill -9 leaves nothing. */
static bool create_nameless(PendingFile *pending, mode_t mode)
{
#ifdef O_TMPFILE
    char folder[PATH_MAX + 1];
    snprintf(folder, sizeof folder, "%.*s.", (int)path_folder_length(pending->target),
             pending->target);
    pending->descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, mode);
    if (pending->descriptor >= 0 && access(path_of(pending->descriptor).text, F_OK) != 0)
        pending_end(pending); /* without /proc it could never be given one */
#else
    (void)mode;
#endif
    return pending->descriptor >= 0;
}

/* Names the file, creating it if it is not open yet. The name is short and fixed in length, so it
 * fits wherever the target's does. */
static bool take_name(PendingFile *pending, mode_t mode)
{
    for (int attempt = 0; attempt < MAX_NAME_ATTEMPTS; attempt++) {
        snprintf(pending->name, sizeof pending->name, "%.*s.egoscope-%ld-%d.tmp",
                 (int)path_folder_length(pending->target), pending->target, (long)getpid(),
                 attempt);
        if (pending->descriptor < 0) {
            pending->descriptor = open(pending->name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
            if (pending->descriptor >= 0)
                return true;
        } else if (linkat(AT_FDCWD, path_of(pending->descriptor).text, AT_FDCWD, pending->name,
                          AT_SYMLINK_FOLLOW) == 0) {
            return true;
        }
        if (errno != EEXIST)
            break;
    }
    pending->name[0] = '\0';
    return false;
}

/* For a file that may be written in a folder that may not. */
static bool create_elsewhere(PendingFile *pending)
{
    FILE *file = tmpfile();
    if (!file)
        return false;
    pending->descriptor = fcntl(fileno(file), F_DUPFD_CLOEXEC, 0);
    pending->must_copy = true;
    fclose(file);
    return pending->descriptor >= 0;
}

bool pending_start(PendingFile *pending, const char *target)
{
    *pending = (PendingFile){.descriptor = -1};
    snprintf(pending->target, sizeof pending->target, "%s", target);
    struct stat old;
    bool exists = stat(target, &old) == 0;
    mode_t mode = exists ? PRIVATE_MODE : USUAL_MODE;
    if (!create_nameless(pending, mode) && !take_name(pending, mode))
        return exists && (errno == EACCES || errno == EROFS) && create_elsewhere(pending);
    pending->must_copy =
        exists && (old.st_nlink > 1 || fchown(pending->descriptor, old.st_uid, old.st_gid) != 0 ||
                   fchmod(pending->descriptor, old.st_mode & ALL_MODE_BITS) != 0);
    return true;
}

static bool copy_range(int from, int to, off_t at, off_t end)
{
    char block[1 << 16];
    while (at < end) {
        ssize_t length = pread(from, block, (size_t)MIN(end - at, (off_t)sizeof block), at);
        if (length <= 0 || (length = pwrite(to, block, (size_t)length, at)) <= 0)
            return false;
        at += length;
    }
    return true;
}

/* Copying overwrites the old file, so a failure could leave neither version whole. Hence the part
 * beyond the old end goes first: if the disk fills up, that is cut off again. */
static bool copy_contents(int from, int to)
{
    struct stat fresh, old;
    if (fstat(from, &fresh) != 0 || fstat(to, &old) != 0)
        return false;
    if (!copy_range(from, to, old.st_size, fresh.st_size) || fsync(to) != 0) {
        int cause = errno;
        if (ftruncate(to, old.st_size) == 0)
            errno = cause;
        return false;
    }
    return copy_range(from, to, 0, MIN(old.st_size, fresh.st_size)) &&
           ftruncate(to, fresh.st_size) == 0 && fsync(to) == 0;
}

static bool copy_over(const PendingFile *pending)
{
    int target = open(pending->target, O_WRONLY | O_CLOEXEC);
    if (target < 0)
        return false;
    bool copied = copy_contents(pending->descriptor, target);
    return close(target) == 0 && copied;
}

static bool rename_over(PendingFile *pending)
{
    if (!pending->name[0] && !take_name(pending, 0))
        return false;
    if (rename(pending->name, pending->target) != 0)
        return errno == EBUSY && copy_over(pending); /* the file is mounted, as in a container */
    pending->name[0] = '\0';
    return true;
}

bool pending_commit(PendingFile *pending)
{
    if (!pending->must_copy && fsync(pending->descriptor) != 0)
        return false;
    sigset_t all, usual; /* a signal waits until the file is whole again */
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    bool done = pending->must_copy ? copy_over(pending) : rename_over(pending);
    int cause = errno;
    pending_end(pending);
    pthread_sigmask(SIG_SETMASK, &usual, nullptr);
    errno = cause;
    return done;
}

void pending_end(PendingFile *pending)
{
    if (pending->name[0])
        unlink(pending->name);
    if (pending->descriptor >= 0)
        close(pending->descriptor);
    pending->name[0] = '\0';
    pending->descriptor = -1;
}
