/* What the explorer can write to a file. */
#ifndef EGOSCOPE_TUI_STATE_DOCUMENTS_H
#define EGOSCOPE_TUI_STATE_DOCUMENTS_H

#include "base/output.h"
#include "tui/state/explorer.h"

typedef enum {
    WRITE_EGOS,
    WRITE_TIMELINE,
    WRITE_LANDSCAPE,
    WRITE_RANKING,
    WRITE_EDITS,
    WRITE_SCRIPT,
    WRITE_INDEX,
    DOCUMENT_COUNT
} DocumentKind;

typedef struct {
    const char *path;
    Format format;
    PageSetup page;
    Output *output;
} DocumentFile;

typedef struct {
    const char *what;
    const char *const *formats; /* ends with null */
    const char *const *offered; /* those of its default name, if it has one; the default first */
    /* Optional: fails if there is nothing to write. */
    bool (*check)(Explorer *explorer, Job *job);
    bool (*write)(Explorer *explorer, const DocumentFile *to, Job *job);
    /* Optional, once the file is whole: notes what is now saved, and may say more than that. */
    bool (*conclude)(Explorer *explorer, const char *path, Job *job);
} Document;

/* Whether the landscape's cursor is in the grid of the vertex on show. */
bool landscape_is_on_ego(const Explorer *explorer);

extern const Document DOCUMENTS[DOCUMENT_COUNT];

#endif
