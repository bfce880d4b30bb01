/* Excel's .xlsx (ECMA-376). Each sheet becomes tab-separated text, with its dates in ISO form, and
 * is then a table like any other. */
#ifndef EGOSCOPE_READ_FORMATS_WORKBOOK_H
#define EGOSCOPE_READ_FORMATS_WORKBOOK_H

#include "read/formats/sheet.h"

/* By an archive's member's name and start, as parts may be called anything. */
bool is_workbook_part(const char *member, Text start);

/* Zeroed, it has no sheets. */
typedef struct {
    Sheet *sheets; /* only those that hold something */
    size_t count, capacity;
} Workbook;

/* Gives no sheets if the package is no workbook; an empty one is an error. Free it either way. */
bool workbook_read(Workbook *workbook, Package *package);
void workbook_free(Workbook *workbook);

#endif
