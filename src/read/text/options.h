/* What to read, and the flags that say how. */
#ifndef EGOSCOPE_READ_TEXT_OPTIONS_H
#define EGOSCOPE_READ_TEXT_OPTIONS_H

#include "base/buffer.h"
#include "source/builder.h"

typedef enum { HEADER_DETECT, HEADER_PRESENT, HEADER_ABSENT } HeaderRule;

/* Zeroed options detect everything. */
typedef struct {
    const char *format;    /* --input-format */
    const char *member;    /* --member, of an archive */
    const char *encoding;  /* --encoding */
    const char *separator; /* --separator */
    const char *columns;   /* --columns A,B */
    HeaderRule header;
    const char *lens[LENS_SETTING_COUNT]; /* --from and the others, as typed */
    const char *edits_path;
    ReadDetail detail;
    const char *labels_path;
    const char *label_column;
} ReadOptions;

/* What `format` may be; ends with NULL. */
extern const char *const INPUT_FORMAT_NAMES[];

/* The input is `head`, then whatever `descriptor` still gives. */
typedef struct {
    const char *path; /* for messages, and as a hint to the format */
    Text head;
    int descriptor; /* -1 if `head` is everything; the caller closes it */
} ReadInput;

#endif
