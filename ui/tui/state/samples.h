/* The sample graphs that come with the program, installed or not. */
#ifndef EGOSCOPE_TUI_STATE_SAMPLES_H
#define EGOSCOPE_TUI_STATE_SAMPLES_H

#include <limits.h>
#include <stddef.h>

enum { MAX_SAMPLES = 16 };

typedef struct {
    char file[NAME_MAX + 1];
    char name[NAME_MAX + 1]; /* the file's, without its ending */
    char about[160];         /* from its first line, if that is a comment */
} SampleFile;

typedef struct {
    char folder[PATH_MAX];
    SampleFile samples[MAX_SAMPLES];
    size_t count;
} Samples;

/* Looks in $EGOSCOPE_SAMPLES, then beside the executable, then where they were to be installed. */
void samples_find(Samples *samples);

#endif
