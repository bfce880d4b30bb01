/* A JSON document written piece by piece. cJSON prints every name, value and record; only the
 * brackets of long lists are written here, so memory does not grow with the document. */
#ifndef EGOSCOPE_WRITE_JSON_STREAM_H
#define EGOSCOPE_WRITE_JSON_STREAM_H

#include "base/buffer.h"

#include <cJSON.h>
#include <stdio.h>

/* After a failure, which the job records, later calls do nothing. Release with json_finish. */
typedef struct {
    FILE *stream;
    Job *job;
    Buffer printed;
    int depth;
    bool has_items;    /* in the innermost open list or object */
    bool wants_a_line; /* before the next item */
} JsonStream;

/* Items that own no memory. `key` is NULL in a list. */
cJSON json_text(const char *key, const char *text);
cJSON json_number(const char *key, double number);
cJSON json_raw(const char *key, const char *json);
cJSON json_number_unless(const char *key, uint32_t number, uint32_t none); /* else null */
cJSON json_false(const char *key);

/* A string in quotes, for writers of millions of rows. */
bool append_json_text(Buffer *to, const char *text, Job *job);

void json_put(JsonStream *json, cJSON item);

/* One object, made of `fields`. */
void json_put_record(JsonStream *json, const char *key, cJSON *fields, size_t count);

/* `bracket` is the one to write: [ or {, then ] or }. */
void json_open(JsonStream *json, const char *key, char bracket);
void json_close(JsonStream *json, char bracket);

/* Starts a line before the next item. */
void json_break(JsonStream *json);

/* True if nothing failed. */
bool json_finish(JsonStream *json);

#endif
