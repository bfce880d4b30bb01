/* Opening a FILE argument, and the saved index: a source and its index as one file that is used
 * where it is mapped. docs/saved-index.md describes the layout. */
#ifndef EGOSCOPE_SAVED_SAVED_H
#define EGOSCOPE_SAVED_SAVED_H

#include "read/text/options.h"
#include "saved/container.h"
#include "snapshot/snapshot.h"

/* Opens text or a saved index; "-" is standard input. On failure the source is left zeroed. */
bool source_open(Source *source, const char *path, const ReadOptions *options, Job *job);

/* The snapshot that the options ask for: the source's own lens and edits, but for those given. Free
 * it even if this fails. */
bool snapshot_open(Snapshot *snapshot, Source *source, const ReadOptions *options, Job *job);

/* Checks what the options need of source->image, and points the source into it. */
bool saved_open(Source *source, const char *path, const ReadOptions *options, Job *job);

/* The source must have been opened with DETAIL_EVERYTHING. Write errors stay in the stream. */
bool saved_write(Snapshot *snapshot, FILE *stream, Job *job);

#endif
