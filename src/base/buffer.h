/* Growing bytes. A zeroed Buffer is empty; after any append, `bytes` ends in a NUL. */
#ifndef EGOSCOPE_BASE_BUFFER_H
#define EGOSCOPE_BASE_BUFFER_H

#include "base/job.h"

#include <stdarg.h>
#include <stddef.h>

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} Buffer;

/* Makes room for `extra` more bytes and a NUL. */
bool buffer_reserve(Buffer *buffer, size_t extra, Job *job);
bool buffer_append(Buffer *buffer, const void *bytes, size_t length, Job *job);
bool buffer_printf(Buffer *buffer, Job *job, const char *format, ...) PRINTF_LIKE(3, 4);
bool buffer_vprintf(Buffer *buffer, Job *job, const char *format, va_list values) PRINTF_LIKE(3, 0);

/* Never null. */
const char *buffer_string(const Buffer *buffer);
void buffer_clear(Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
