/* The outer layer of a saved index: a header, and named sections with checksums. */
#ifndef EGOSCOPE_SAVED_CONTAINER_H
#define EGOSCOPE_SAVED_CONTAINER_H

#include "base/job.h"
#include "base/text.h"

#define CONTAINER_MAGIC "\211EGX\r\n\032\n"
enum { CONTAINER_MAGIC_SIZE = 8, CONTAINER_VERSION = 3, SECTION_NAME_SIZE = 24 };

typedef struct {
    char name[SECTION_NAME_SIZE]; /* padded with NULs */
    const void *bytes;
    uint64_t size;
} Section;

/* Write errors stay in the stream. */
bool container_write(const Section *sections, uint32_t count, FILE *stream, Job *job);

/* Checks the image, which must be aligned to 8: every byte but for the sections whose names begin
 * with one of `spared`, which ends with null. */
bool container_check(Text image, const char *const *spared, const char *path, Job *job);

/* Checks the sections whose names begin so. */
bool container_check_part(Text image, const char *prefix, const char *path, Job *job);

uint32_t container_version(Text image);

/* In an image that passed the check. `bytes` is null if there is no such section. */
Section container_find(Text image, const char *name);

/* Makes an image's checksums valid, so that tests and fuzzers reach the checks behind them. */
void container_reseal(void *image, size_t size, Job *job);

#endif
