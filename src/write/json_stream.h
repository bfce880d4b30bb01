/* A JSON document written value by value, so that memory does not grow with the document. cJSON
 * prints every string and number; only the punctuation between them is written here. */
#ifndef EGOSCOPE_WRITE_JSON_STREAM_H
#define EGOSCOPE_WRITE_JSON_STREAM_H

#include "base/buffer.h"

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

/* Each writes one value. `key` is null in a list. */
void json_text(JsonStream *json, const char *key, const char *text);
void json_number(JsonStream *json, const char *key, double number);

/* For what is JSON already: null, true, false or the digits of a number. */
void json_raw(JsonStream *json, const char *key, const char *value);

/* Null if the number is `none`. */
void json_number_unless(JsonStream *json, const char *key, uint32_t number, uint32_t none);

/* `bracket` is the one to write: [ or {, then ] or }. json_open_line starts a new line first. */
void json_open(JsonStream *json, const char *key, char bracket);
void json_open_line(JsonStream *json, const char *key, char bracket);
void json_close(JsonStream *json, char bracket);

/* Starts a line before the next item. */
void json_break(JsonStream *json);

/* True if nothing failed. */
bool json_finish(JsonStream *json);

/* A string in quotes, for those who write millions of rows themselves. */
bool append_json_text(Buffer *to, const char *text, Job *job);

#endif
