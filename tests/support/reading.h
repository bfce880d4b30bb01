/* For tests of the readers: reading from memory, and graphs spelled out as text. */
#ifndef EGOSCOPE_SUPPORT_READING_H
#define EGOSCOPE_SUPPORT_READING_H

#include "read/read.h"

/* A string literal that may hold NUL. */
#define BYTES(literal) {literal, sizeof(literal) - 1}

typedef struct {
    bool ok;
    Buffer graph; /* "a~b; a~c; d; a=label": edges, then lone vertices, then labels */
    Buffer facts; /* "2014|Title|Venue; a.team=red": what records have, then attributes */
    Buffer notes; /* or the error */
} Outcome;

Outcome read_bytes(const char *path, Text bytes, ReadOptions options);
void outcome_free(Outcome *outcome);

typedef struct {
    const char *what;
    Text bytes;
    const char *graph; /* Null if the file must be refused */
    const char *says;  /* part of the notes or the error; null if there must be no caution */
    const char *path;  /* optional */
    const char *facts; /* optional */
    ReadOptions options;
} ReadCase;

#define CASE(name, text, ...) {.what = (name), .bytes = BYTES(text), .graph = __VA_ARGS__}
#define AT_LEAST(least) .options.lens[LENS_MIN_WEIGHT] = #least
#define SINCE(time) .options.lens[LENS_FROM] = (time)
#define ROLE(role, column) .options.roles[ROLE_##role] = (column)
#define ABC "a~b; a~c; b~c"
#define TRIANGLE "1~2; 1~3; 2~3"

/* Reports every case that goes wrong, then fails the test. */
void check_read_cases(const ReadCase *cases, size_t count);

#endif
