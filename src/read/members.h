/* Finding the files that are wanted among an archive's or a folder's. */
#ifndef EGOSCOPE_READ_MEMBERS_H
#define EGOSCOPE_READ_MEMBERS_H

#include "read/table/preview.h"

typedef enum {
    SUITS_NOT,
    SUITS_PERHAPS,
    SUITS_WELL,

    /* Network Canvas writes a survey as a GraphML file for each ego, or some tables, or both. */
    SUITS_AS_GRAPHML_PART,
    SUITS_AS_TABLE_PART,
} Suitability;

static inline bool suits_as_part(Suitability suitability)
{
    return suitability > SUITS_WELL;
}

/* By name alone: documentation, pictures and what an archiver adds of its own. */
bool member_is_clutter(const char *name);

/* Whether --member means this one: by its whole name, or by its end after a slash. */
bool member_is_named(const char *name, const char *wanted);

Suitability suitability_as_graph(const Preview *preview);
Suitability suitability_if_announced(const Preview *preview);
Suitability suitability_as_bibtex(const Preview *preview);
Suitability suitability_as_labels(const Preview *preview);

typedef struct {
    Buffer *paths;
    size_t count;
} FolderFiles;

/* By name, and without clutter, sub-folders, saved indexes, what is open already, and the GraphML
 * of a survey whose tables are there too. */
bool list_folder(const char *folder, const InputFiles *opened, FolderFiles *files, Job *job);
void folder_files_free(FolderFiles *files);

#endif
