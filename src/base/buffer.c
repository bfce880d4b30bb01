#include "base/buffer.h"

#include "base/memory.h"

#include <stdio.h>
#include <string.h>

bool buffer_reserve(Buffer *buffer, size_t extra, Job *job)
{
    return RESERVE(job, buffer->bytes, buffer->capacity, buffer->length + extra + 1);
}

bool buffer_append(Buffer *buffer, const void *bytes, size_t length, Job *job)
{
    if (!buffer_reserve(buffer, length, job))
        return false;
    if (length)
        memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
    buffer->bytes[buffer->length] = '\0';
    return true;
}

bool buffer_vprintf(Buffer *buffer, Job *job, const char *format, va_list values)
{
    va_list measured;
    va_copy(measured, values);
    int length = vsnprintf(nullptr, 0, format, measured);
    va_end(measured);
    if (length < 0)
        return out_of_memory(job);
    if (!buffer_reserve(buffer, (size_t)length, job))
        return false;
    vsnprintf(buffer->bytes + buffer->length, (size_t)length + 1, format, values);
    buffer->length += (size_t)length;
    return true;
}

bool buffer_printf(Buffer *buffer, Job *job, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    bool ok = buffer_vprintf(buffer, job, format, values);
    va_end(values);
    return ok;
}

const char *buffer_string(const Buffer *buffer)
{
    return buffer->length ? buffer->bytes : "";
}

void buffer_clear(Buffer *buffer)
{
    buffer->length = 0;
    if (buffer->bytes)
        buffer->bytes[0] = '\0';
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (Buffer){};
}
