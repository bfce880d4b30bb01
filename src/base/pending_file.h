/* The new contents of a regular file, kept aside until they are whole. Only base/output.c uses
 * this. On failure errno says why. */
#ifndef EGOSCOPE_BASE_PENDING_FILE_H
#define EGOSCOPE_BASE_PENDING_FILE_H

#include <limits.h>
#include <stddef.h>

typedef struct {
    int descriptor;
    char target[PATH_MAX];
    char name[PATH_MAX + 64]; /* "" while it has none */
    bool must_copy;           /* renaming it would cost the old file its links or its owner */
} PendingFile;

/* `target` is no symbolic link, and need not exist. */
bool pending_start(PendingFile *pending, const char *target);

bool pending_commit(PendingFile *pending);

/* Removes what is left of it. Harmless after a failed start. */
void pending_end(PendingFile *pending);

/* The bytes up to and including the last slash. */
size_t path_folder_length(const char *path);

#endif
