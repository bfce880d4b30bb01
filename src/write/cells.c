#include "write/escapes.h"

#include <string.h>

/* The bytes of the control character at `text`: 1 for C0 and DEL, 2 for C1, else 0. */
static size_t control_length(const char *text)
{
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] == 0xc2)
        return bytes[1] >= 0x80 && bytes[1] < 0xa0 ? 2 : 0;
    return bytes[0] < 0x20 || bytes[0] == 0x7f;
}

/* Each character of `special` is written as the matching one of `spellings`, and any other control
 * character as \xHH. `special` is tab, line feed and carriage return, then one or two printable
 * characters. */
static bool append_escaped(Buffer *line, const char *text, const char *special,
                           const char *const *spellings, Job *job)
{
    const char *printable = special + strlen("\t\n\r");
    while (true) {
        size_t plain = 0;
        while (!control_length(text + plain) && text[plain] != printable[0] &&
               text[plain] != printable[1])
            plain++;
        if (!buffer_append(line, text, plain, job))
            return false;
        text += plain;
        if (!*text)
            return true;
        const char *known = strchr(special, *text);
        for (size_t left = known ? 1 : control_length(text); left; left--, text++)
            if (!(known ? buffer_printf(line, job, "%s", spellings[known - special])
                        : buffer_printf(line, job, "\\x%02x", (unsigned char)*text)))
                return false;
    }
}

bool append_tsv_cell(Buffer *line, const char *text, Job *job)
{
    static const char *const spellings[] = {"\\t", "\\n", "\\r", "\\\\", "\"\""};
    if (*text != '"')
        return append_escaped(line, text, "\t\n\r\\", spellings, job);
    return buffer_append(line, "\"", 1, job) &&
           append_escaped(line, text, "\t\n\r\\\"", spellings, job) &&
           buffer_append(line, "\"", 1, job);
}

static const char *after_digits(const char *text)
{
    return text + strspn(text, "0123456789");
}

/* Such as +3, -3.5 or -1e-9, which a spreadsheet takes for a number and not a formula. */
static bool is_signed_number(const char *text)
{
    if (*text != '-' && *text != '+')
        return false;
    const char *end = after_digits(text + 1);
    if (*end == '.')
        end = after_digits(end + 1);
    if (strspn(text, "+-.") >= (size_t)(end - text))
        return false;
    if (*end != 'e' && *end != 'E')
        return !*end;
    end += end[1] == '-' || end[1] == '+' ? 2 : 1;
    return *end && !*after_digits(end);
}

bool append_csv_cell(Buffer *line, const char *text, Job *job)
{
    static const char *const spellings[] = {"\t", "\n", "\r", "\"\""};
    bool is_formula = *text && strchr("=+-@\t\r", *text) && !is_signed_number(text);
    size_t quotes = strpbrk(text, ",;\"\t\n\r") ? 1 : 0;
    return buffer_append(line, "\"", quotes, job) && buffer_append(line, "'", is_formula, job) &&
           append_escaped(line, text, "\t\n\r\"", spellings, job) &&
           buffer_append(line, "\"", quotes, job);
}
