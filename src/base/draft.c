#include "base/draft.h"

#include "base/memory.h"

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

typedef struct {
    char text[32];
} DescriptorPath;

static DescriptorPath path_of(int descriptor)
{
    DescriptorPath path;
    snprintf(path.text, sizeof path.text, "/proc/self/fd/%d", descriptor);
    return path;
}

/* Linux can make a file without a name, of which even kill -9 leaves nothing. */
static bool create_nameless(Draft *draft, mode_t mode)
{
#ifdef O_TMPFILE
    char folder[PATH_MAX + 1];
    snprintf(folder, sizeof folder, "%.*s.", (int)path_folder_length(draft->target), draft->target);
    draft->descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, mode);
    if (draft->descriptor >= 0 && access(path_of(draft->descriptor).text, F_OK) != 0)
        draft_end(draft); /* without /proc it could never be given one */
#else
    (void)mode;
#endif
    return draft->descriptor >= 0;
}

/* Names the draft, creating it if it is not open yet. The name is short and fixed in length, so it
 * fits wherever the target's does. */
static bool take_name(Draft *draft, mode_t mode)
{
    for (int attempt = 0; attempt < MAX_NAME_ATTEMPTS; attempt++) {
        snprintf(draft->name, sizeof draft->name, "%.*s.egoscope-%ld-%d.tmp",
                 (int)path_folder_length(draft->target), draft->target, (long)getpid(), attempt);
        if (draft->descriptor < 0) {
            draft->descriptor = open(draft->name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
            if (draft->descriptor >= 0)
                return true;
        } else if (linkat(AT_FDCWD, path_of(draft->descriptor).text, AT_FDCWD, draft->name,
                          AT_SYMLINK_FOLLOW) == 0) {
            return true;
        }
        if (errno != EEXIST)
            break;
    }
    draft->name[0] = '\0';
    return false;
}

/* For a file that may be written in a folder that may not. */
static bool create_elsewhere(Draft *draft)
{
    FILE *file = tmpfile();
    if (!file)
        return false;
    draft->descriptor = fcntl(fileno(file), F_DUPFD_CLOEXEC, 0);
    draft->must_copy = true;
    fclose(file);
    return draft->descriptor >= 0;
}

bool draft_start(Draft *draft, const char *target)
{
    *draft = (Draft){.descriptor = -1};
    snprintf(draft->target, sizeof draft->target, "%s", target);
    struct stat old;
    bool exists = stat(target, &old) == 0;
    mode_t mode = exists ? PRIVATE_MODE : USUAL_MODE;
    if (!create_nameless(draft, mode) && !take_name(draft, mode))
        return exists && (errno == EACCES || errno == EROFS) && create_elsewhere(draft);
    draft->must_copy =
        exists && (old.st_nlink > 1 || fchown(draft->descriptor, old.st_uid, old.st_gid) != 0 ||
                   fchmod(draft->descriptor, old.st_mode & ALL_MODE_BITS) != 0);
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

/* The part beyond the old end goes first: if the disk fills up, it can be cut off again, and the
 * old contents are still whole. */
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

static bool copy_over(const Draft *draft)
{
    int target = open(draft->target, O_WRONLY | O_CLOEXEC);
    if (target < 0)
        return false;
    bool copied = copy_contents(draft->descriptor, target);
    return close(target) == 0 && copied;
}

static bool rename_over(Draft *draft)
{
    if (!draft->name[0] && !take_name(draft, 0))
        return false;
    if (rename(draft->name, draft->target) != 0)
        return errno == EBUSY && copy_over(draft); /* the file is mounted, as in a container */
    draft->name[0] = '\0';
    return true;
}

bool draft_commit(Draft *draft)
{
    if (!draft->must_copy && fsync(draft->descriptor) != 0)
        return false;
    sigset_t all, usual; /* a signal waits until the file is whole again */
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    bool done = draft->must_copy ? copy_over(draft) : rename_over(draft);
    int cause = errno;
    draft_end(draft);
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    errno = cause;
    return done;
}

void draft_end(Draft *draft)
{
    if (draft->name[0])
        unlink(draft->name);
    if (draft->descriptor >= 0)
        close(draft->descriptor);
    draft->name[0] = '\0';
    draft->descriptor = -1;
}
