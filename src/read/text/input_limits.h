/* What the readers refuse. docs/formats.md states each of these. */
#ifndef EGOSCOPE_READ_TEXT_INPUT_LIMITS_H
#define EGOSCOPE_READ_TEXT_INPUT_LIMITS_H

enum {
    MAX_NAME_BYTES = 65536,
    MAX_LINE_BYTES = 64000000, /* also a quoted cell, an XML tag or one JSON node or link */
    MAX_COLUMNS = 4000000,
    MAX_JSON_TOKENS = 1000000, /* of one node or link */
    MAX_NESTING = 200,
    MAX_PACKING = 4,                 /* a .gz inside a .tar.xz is packed three times */
    MAX_WORKBOOK_BYTES = 1000000000, /* unpacked, and again for a sheet as text */
    MAX_SHEETS = 1000,
    MAX_ENTITIES = 1000,
    MAX_SKIPPED_GROUP = 100000,   /* people in one record, under --max-group */
    MAX_UNSEEN_VERTICES = 5000000 /* that a count may declare beyond two for each record */
};

#endif
