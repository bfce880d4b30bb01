#include "write/json_stream.h"

#include "base/memory.h"
#include "base/text.h"

#include <limits.h>
#include <string.h>
#include <utf8proc.h>

/* cJSON's fields are not const, but printing only reads them. */
static cJSON item_of(const char *key, int type)
{
    return (cJSON){.string = (char *)key, .type = type};
}

cJSON json_text(const char *key, const char *text)
{
    cJSON item = item_of(key, cJSON_String);
    item.valuestring = (char *)text;
    return item;
}

cJSON json_raw(const char *key, const char *json)
{
    cJSON item = json_text(key, json);
    item.type = cJSON_Raw;
    return item;
}

cJSON json_number(const char *key, double number)
{
    cJSON item = item_of(key, cJSON_Number);
    cJSON_SetNumberHelper(&item, number);
    return item;
}

cJSON json_number_unless(const char *key, uint32_t number, uint32_t none)
{
    return number == none ? item_of(key, cJSON_NULL) : json_number(key, number);
}

cJSON json_false(const char *key)
{
    return item_of(key, cJSON_False);
}

/* cJSON passes on bytes that are not UTF-8, and characters that would steer a terminal. */
static void write_harmless(FILE *stream, const char *text)
{
    const char *written = text;
    while (*text) {
        const char *start = text;
        if ((unsigned char)*text < 0x7f) {
            text++;
        } else if (text_next_printable(&text) == REPLACEMENT_CHARACTER) {
            int32_t code = 0;
            bool is_valid =
                utf8proc_iterate((const utf8proc_uint8_t *)start, text - start, &code) > 0;
            fwrite(written, 1, (size_t)(start - written), stream);
            fprintf(stream, "\\u%04x", (unsigned)(is_valid ? code : REPLACEMENT_CHARACTER));
            written = text;
        }
    }
    fwrite(written, 1, (size_t)(text - written), stream);
}

static void print(JsonStream *json, cJSON *item)
{
    Buffer *printed = &json->printed;
    for (size_t room = MAX(printed->capacity, 256) - 1; room < INT_MAX; room *= 2) {
        if (job_stopped(json->job) || !buffer_reserve(printed, room, json->job))
            return;
        if (cJSON_PrintPreallocated(item, printed->bytes, (int)room, false)) {
            write_harmless(json->stream, printed->bytes);
            return;
        }
    }
    out_of_memory(json->job);
}

bool append_json_text(Buffer *to, const char *text, Job *job)
{
    cJSON item = json_text(NULL, text);
    size_t room = strlen(text) * strlen("\\u0000") + 8;
    if (!buffer_reserve(to, room, job) ||
        !cJSON_PrintPreallocated(&item, to->bytes + to->length, (int)room, false))
        return out_of_memory(job);
    to->length += strlen(to->bytes + to->length);
    return true;
}

static void begin_item(JsonStream *json, const char *key)
{
    if (json->has_items)
        fputc(',', json->stream);
    if (json->wants_a_line)
        fprintf(json->stream, "\n%*s", json->depth, "");
    json->has_items = true;
    json->wants_a_line = false;
    if (key) {
        cJSON name = json_text(NULL, key);
        print(json, &name);
        fputc(':', json->stream);
    }
}

void json_put(JsonStream *json, cJSON item)
{
    if (job_stopped(json->job))
        return;
    begin_item(json, item.string);
    print(json, &item);
}

void json_put_record(JsonStream *json, const char *key, cJSON *fields, size_t count)
{
    cJSON record = item_of(key, cJSON_Object);
    record.child = count ? fields : NULL;
    for (size_t i = 1; i < count; i++)
        fields[i - 1].next = &fields[i];
    json_put(json, record);
}

void json_open(JsonStream *json, const char *key, char bracket)
{
    if (job_stopped(json->job))
        return;
    begin_item(json, key);
    fputc(bracket, json->stream);
    json->depth++;
    json->has_items = false;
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
