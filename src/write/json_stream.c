#include "write/json_stream.h"

#include "base/memory.h"
#include "base/text.h"

#include <cJSON.h>
#include <string.h>
#include <utf8proc.h>

/* cJSON passes on bytes that are not UTF-8, and characters that would steer a terminal. This
 * escapes them in what it has printed from `start` on. */
static bool make_harmless(Buffer *printed, size_t start, Job *job)
{
    printed->length = start + strlen(printed->bytes + start);
    size_t at = start;
    while (at < printed->length && (unsigned char)printed->bytes[at] < 0x7f)
        at++;
    if (at == printed->length)
        return true;
    char *rest = copy_string(job, printed->bytes + at);
    printed->length = at;
    bool ok = rest != nullptr;
    for (const char *text = rest; ok && *text;) {
        const char *from = text;
        int32_t code = 0;
        if (text_next_printable(&text) != REPLACEMENT_CHARACTER)
            ok = buffer_append(printed, from, (size_t)(text - from), job);
        else if (utf8proc_iterate((const utf8proc_uint8_t *)from, text - from, &code) > 0)
            ok = buffer_printf(printed, job, "\\u%04x", (unsigned)code);
        else
            ok = buffer_printf(printed, job, "\\u%04x", (unsigned)REPLACEMENT_CHARACTER);
    }
    free(rest);
    return ok;
}

bool append_json_text(Buffer *to, const char *text, Job *job)
{
    cJSON item = {.type = cJSON_String, .valuestring = (char *)text}; /* which it only reads */
    size_t room = strlen(text) * strlen("\\u0000") + 8;
    if (!buffer_reserve(to, room, job) ||
        !cJSON_PrintPreallocated(&item, to->bytes + to->length, (int)room, false))
        return out_of_memory(job);
    return make_harmless(to, to->length, job);
}

static void write_string(JsonStream *json, const char *text)
{
    json->printed.length = 0;
    if (append_json_text(&json->printed, text, json->job))
        fwrite(json->printed.bytes, 1, json->printed.length, json->stream);
}

/* Writes all that comes before a value. False once the job has stopped. */
static bool begin_item(JsonStream *json, const char *key)
{
    if (job_stopped(json->job))
        return false;
    if (json->has_items)
        fputc(',', json->stream);
    if (json->wants_a_line)
        fprintf(json->stream, "\n%*s", json->depth, "");
    json->has_items = true;
    json->wants_a_line = false;
    if (key) {
        write_string(json, key);
        fputc(':', json->stream);
    }
    return true;
}

void json_text(JsonStream *json, const char *key, const char *text)
{
    if (begin_item(json, key))
        write_string(json, text);
}

void json_raw(JsonStream *json, const char *key, const char *value)
{
    if (begin_item(json, key))
        fputs(value, json->stream);
}

void json_number(JsonStream *json, const char *key, double number)
{
    char digits[64]; /* twice what a double can need */
    cJSON item = {.type = cJSON_Number};
    cJSON_SetNumberHelper(&item, number);
    if (cJSON_PrintPreallocated(&item, digits, sizeof digits, false) || out_of_memory(json->job))
        json_raw(json, key, digits);
}

void json_number_unless(JsonStream *json, const char *key, uint32_t number, uint32_t none)
{
    json_raw(json, key, number == none ? "null" : in_digits(number).text);
}

void json_open(JsonStream *json, const char *key, char bracket)
{
    if (!begin_item(json, key))
        return;
    fputc(bracket, json->stream);
    json->depth++;
    json->has_items = false;
}

void json_open_line(JsonStream *json, const char *key, char bracket)
{
    json_break(json);
    json_open(json, key, bracket);
}

void json_close(JsonStream *json, char bracket)
{
    if (job_stopped(json->job))
        return;
    fputc(bracket, json->stream);
    json->depth--;
    json->has_items = true;
}

void json_break(JsonStream *json)
{
    json->wants_a_line = true;
}

bool json_finish(JsonStream *json)
{
    buffer_free(&json->printed);
    if (job_stopped(json->job))
        return false;
    fputc('\n', json->stream);
    return true;
}
