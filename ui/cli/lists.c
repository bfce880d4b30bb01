#include "cli/arguments.h"

#include "graph/adjacency.h"

#include <ctype.h>
#include <stdlib.h>

static bool take_number(const char **cursor, uint32_t least, uint32_t *number)
{
    if (!isdigit((unsigned char)**cursor))
        return false;
    char *end = NULL;
    unsigned long long value = strtoull(*cursor, &end, 10);
    *cursor = end;
    *number = (uint32_t)value;
    return value >= least && value <= MAX_VERTICES;
}

static bool take_range(const char **cursor, uint32_t least, uint32_t *from, uint32_t *to)
{
    if (!take_number(cursor, least, from))
        return false;
    *to = *from;
    if (**cursor != '-')
        return true;
    ++*cursor;
    return take_number(cursor, *from, to);
}

bool flag_numbers(const Arguments *arguments, const char *name, uint32_t least, uint32_t *numbers,
                  uint32_t capacity, uint32_t *count, Job *job)
{
    const char *text = flag_text(arguments, name);
    if (!text)
        return true;
    const char *dashes = name[1] ? "--" : "-";
    const char *cursor = text;
    *count = 0;
    do {
        uint32_t from = 0;
        uint32_t to = 0;
        if (!take_range(&cursor, least, &from, &to) || (*cursor && *cursor != ','))
            return job_fail(
                job, ERROR_USAGE,
                "%s%s takes whole numbers from %u up, such as 3 or 2-6 or 2,4, not '%s'", dashes,
                name, least, text);
        if (to - from >= capacity - *count)
            return job_fail(job, ERROR_USAGE, "%s%s takes at most %u numbers", dashes, name,
                            capacity);
        while (from <= to)
            numbers[(*count)++] = from++;
    } while (*cursor++);
    return true;
}
