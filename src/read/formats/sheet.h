/* A workbook's sheet (ECMA-376, part 1, 18.3) as tab-separated text, with a line for each row. */
#ifndef EGOSCOPE_READ_FORMATS_SHEET_H
#define EGOSCOPE_READ_FORMATS_SHEET_H

#include "read/formats/package.h"

/* What all sheets draw on. */
typedef struct {
    bool counts_from_1904;
    NumberList date_styles; /* by style: whether it shows a date */
    Buffer strings;         /* each ends in a NUL */
    NumberList string_starts;
} SharedParts;

typedef struct {
    Buffer name, table;
    bool is_hidden;
    Tally errors, formulas; /* cells such as #REF!, and formulas without a result: both are empty */

    /* For the workbook. */
    Excerpt relation;
    const PackagePart *part;
} Sheet;

bool read_shared_strings(Package *package, const PackagePart *part, SharedParts *shared);

/* Fills in the table and the tallies. `size` counts the bytes of all sheets' tables. */
bool read_sheet(Package *package, SharedParts *shared, Sheet *sheet, size_t *size);

/* Resolves _x000A_ and the like, by which SpreadsheetML writes what XML cannot. */
bool append_unescaped(Buffer *to, Text text, Job *job);

#endif
