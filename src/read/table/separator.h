/* Taking a file's preview, and finding the separator that splits it best. */
#ifndef EGOSCOPE_READ_TABLE_SEPARATOR_H
#define EGOSCOPE_READ_TABLE_SEPARATOR_H

#include "read/table/preview.h"

bool preview_take(Preview *preview, Reader *reader, const char *name);

/* The separator that --separator names, or 0. */
char separator_named(const char *name);

/* "tab-separated" and so on. */
const char *separator_description(char separator);

#endif
