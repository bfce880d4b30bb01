/* Excel's .xlsx (ECMA-376): a zip archive of XML parts. Each sheet becomes tab-separated text, with
 * its dates in ISO form, and is then a table like any other. */
#ifndef EGOSCOPE_READ_FORMATS_WORKBOOK_H
#define EGOSCOPE_READ_FORMATS_WORKBOOK_H

#include "read/text/unpack.h"
#include "read/text/words.h"

typedef struct {
    Excerpt name;
    Buffer bytes;
} WorkbookPart;

/* The parts refer to each other and may come in any order, so they are held until the archive ends.
 * Zeroed, it has none. */
typedef struct {
    WorkbookPart *parts;
    size_t count, capacity, size;
} Workbook;

bool is_workbook_part(const char *member);

/* Reads the archive's member in hand. */
bool workbook_keep_part(Workbook *workbook, Unpacker *unpacker, const char *member,
                        const char *path, Job *job);

/* Gets each sheet that holds something, and the number of such sheets. */
typedef bool SheetVisitor(void *context, const char *name, Text table, size_t sheet_count);

bool workbook_visit_sheets(const Workbook *workbook, const char *path, SheetVisitor *visit,
                           void *context, Job *job);
void workbook_free(Workbook *workbook);

#endif
