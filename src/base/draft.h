/* The new contents of a regular file, kept aside until they are whole. Only base/output.c uses
 * this. On failure errno says why. */
#ifndef EGOSCOPE_BASE_DRAFT_H
#define EGOSCOPE_BASE_DRAFT_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int descriptor;
    char target[PATH_MAX];
    char name[PATH_MAX + 64]; /* "" while it has none */
    bool must_copy;           /* renaming it would cost the old file its links or its owner */
} Draft;

/* `target` is no symbolic link, and need not exist. */
bool draft_start(Draft *draft, const char *target);

bool draft_commit(Draft *draft);

/* Removes what is left of it. Harmless after a failed start. */
void draft_end(Draft *draft);

/* The bytes up to and including the last slash. */
size_t path_folder_length(const char *path);

#endif
