/* From bytes in any supported format to a Graph. */
#ifndef EGOSCOPE_READ_READ_H
#define EGOSCOPE_READ_READ_H

#include "read/text/options.h"

/* Appends lines to `notes`: first what was read and dropped, then anything to beware of. */
bool read_graph(const ReadInput *source, const ReadOptions *options, Graph *graph, Buffer *notes,
                Job *job);

/* Appends the options that differ from the defaults, as flags. */
bool read_options_describe(const ReadOptions *options, Buffer *flags, Job *job);

#endif
