/* The saved index: graph, names and index as one file that is used where it is mapped.
 * docs/saved-index.md describes the layout. */
#ifndef EGOSCOPE_SAVED_SAVED_H
#define EGOSCOPE_SAVED_SAVED_H

#include "read/text/options.h"
#include "saved/container.h"
#include "snapshot/snapshot.h"
#include "source/source.h"

#include <stdio.h>

bool saved_has_magic(Text head);

/* Checks source->image whole, and points the graph and the index into it. */
bool saved_open(Source *source, const char *path, Job *job);

/* The index must have every part. Write errors stay in the stream. */
bool saved_write(Snapshot *snapshot, FILE *stream, Job *job);

/* Completes the index and writes it to a file. */
bool saved_store(Snapshot *snapshot, const char *path, Job *job);

/* Opens a FILE argument, be it text or a saved index.
 * "-" is standard input. On failure the source is left zeroed. */
bool source_open(Source *source, const char *path, const ReadOptions *options, Job *job);

#endif
