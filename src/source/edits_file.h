/* Reading a file of edits, or a thesaurus of VOSviewer's. */
#ifndef EGOSCOPE_SOURCE_EDITS_FILE_H
#define EGOSCOPE_SOURCE_EDITS_FILE_H

#include "source/source.h"

/* Appends the file's edits. An error names the line. Decisions about names outlive an export, so
 * those about names that this one lacks are passed over, and a line in `note` says so. */
bool edits_load(Edits *edits, const Source *source, const char *path, InputFiles *inputs,
                Buffer *note, Job *job);

#endif
