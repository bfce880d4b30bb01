/* Well-known kinds of file that are not read. Each function says what the file is and what to do
 * about it, or gives null. */
#ifndef EGOSCOPE_READ_FORMATS_FOREIGN_H
#define EGOSCOPE_READ_FORMATS_FOREIGN_H

#include "read/table/preview.h"

enum { LONGEST_MAGIC = 16 };

/* By its first LONGEST_MAGIC bytes. */
const char *describe_binary_file(Text start);

/* For text that no format recognises, and that would otherwise pass for an edge list. */
const char *describe_foreign_file(const Preview *preview);

#endif
