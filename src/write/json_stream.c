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
    bool ok = rest != NULL;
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

static void print(JsonStream *json, cJSON *item)
{
    Buffer *printed = &json->printed;
    printed->length = 0;
    for (size_t room = MAX(printed->capacity, 256) - 1; room < INT_MAX; room *= 2) {
        if (job_stopped(json->job) || !buffer_reserve(printed, room, json->job))
            return;
        if (cJSON_PrintPreallocated(item, printed->bytes, (int)room, false)) {
            if (make_harmless(printed, 0, json->job))
                fwrite(printed->bytes, 1, printed->length, json->stream);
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
    return make_harmless(to, to->length, job);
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
