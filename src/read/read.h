/* From bytes in any supported format to a Source. */
#ifndef EGOSCOPE_READ_READ_H
#define EGOSCOPE_READ_READ_H

#include "read/text/options.h"

/* Fills in a source that holds nothing yet but its inputs. Free it even if this fails. */
bool read_source(const ReadInput *input, const ReadOptions *options, Source *source, Job *job);

#endif
