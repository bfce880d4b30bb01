/* Walks through JSON as it streams by, so that cJSON, whose trees take many times the room of their
 * text, only ever holds one small value. */
#ifndef EGOSCOPE_READ_READER_JSON_WALK_H
#define EGOSCOPE_READ_READER_JSON_WALK_H

#include "read/reader/reader.h"

#include <cJSON.h>

typedef struct {
    Reader *reader;
    size_t depth;
    Buffer copy;
} JsonWalk;

/* Must take or skip one value. `key` is empty in an array. */
typedef bool JsonVisitor(void *context, const char *key);

/* The first character of the next value, or NUL at the end. */
bool walk_peek(JsonWalk *walk, char *first);

/* Visits each member of the object or array that comes next. */
bool walk_members(JsonWalk *walk, JsonVisitor *visit, void *context);

bool walk_skip(JsonWalk *walk);

/* Shows the keys of the object that comes next, each with the first character of its value, until
 * `see` returns true. The object is not passed. Keys after its first megabyte are not shown. */
typedef bool KeyViewer(void *context, Text key, char first);
bool walk_preview_keys(JsonWalk *walk, KeyViewer *see, void *context);

/* The next value, to release with cJSON_Delete; null on failure. Read its scalars only through
 * the functions below: numbers are kept as text, as a double would change a long id. */
cJSON *walk_take(JsonWalk *walk);

/* The member with the first of these keys that the object has, or null. Keys match in any case, but
 * "source" goes before an attribute called "Source". */
#define MEMBER(object, ...) find_member(object, (const char *const[]){__VA_ARGS__, nullptr})
const cJSON *find_member(const cJSON *object, const char *const *keys);

/* Empty for null, and for what is absent or not a scalar. */
Text scalar_text(const cJSON *value);
bool scalar_is_number(const cJSON *value);

#endif
