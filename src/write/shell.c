#include "write/escapes.h"

#include "base/text.h"

#include <string.h>

static bool is_plain(int32_t code)
{
    return code < 0x80 && strchr("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                 "0123456789-_./,:+@%",
                                 code);
}

/* The $'...' of POSIX.1-2024, bash and zsh. */
static bool append_by_numbers(Buffer *line, const char *word, Job *job)
{
    buffer_printf(line, job, "$'");
    for (const unsigned char *byte = (const unsigned char *)word; *byte; byte++)
        buffer_printf(line, job, is_plain(*byte) ? "%c" : "\\%03o", *byte);
    return buffer_printf(line, job, "'") && !job_stopped(job);
}

bool append_shell_word(Buffer *line, const char *word, Job *job)
{
    bool needs_quotes = !*word;
    for (const char *rest = word; *rest;) {
        int32_t code = text_next_printable(&rest);
        if (code == REPLACEMENT_CHARACTER)
            return append_by_numbers(line, word, job);
        needs_quotes |= !is_plain(code);
    }
    if (!needs_quotes)
        return buffer_printf(line, job, "%s", word);
    buffer_printf(line, job, "'");
    for (; *word; word++)
        buffer_printf(line, job, *word == '\'' ? "'\\'%c" : "%c", *word);
    return buffer_printf(line, job, "'") && !job_stopped(job);
}
