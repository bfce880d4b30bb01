/* The forms that results can take. */
#ifndef EGOSCOPE_WRITE_FORMAT_H
#define EGOSCOPE_WRITE_FORMAT_H

#include <stdbool.h>

typedef enum {
    FORMAT_TABLE,
    FORMAT_TSV,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_SVG,
    FORMAT_GRAPHML
} Format;

/* By Format; ends with NULL. */
extern const char *const FORMAT_NAMES[];

/* By the ending, in any case; false, and no change, for one that it does not know. */
bool format_of_path(const char *path, Format *format);

#endif
