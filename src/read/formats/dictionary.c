#include "read/formats/dictionary.h"

#include "base/memory.h"

static size_t *find_start(Dictionary *dictionary, Text key, Job *job)
{
    uint32_t number = 0, known = dictionary->keys.count;
    if (!RESERVE(job, dictionary->starts, dictionary->capacity, known + 1UL) ||
        !id_table_number(&dictionary->keys, &key, 1, &number, job))
        return nullptr;
    dictionary->starts[known] = 0;
    return &dictionary->starts[number];
}

bool dictionary_define(Dictionary *dictionary, Text key, Text text, Job *job)
{
    size_t *start = find_start(dictionary, key, job);
    if (start)
        *start = dictionary->texts.length + 1;
    return start && buffer_add_ended(&dictionary->texts, text, job);
}

bool dictionary_find(Dictionary *dictionary, Text key, Text *text, Job *job)
{
    const size_t *start = find_start(dictionary, key, job);
    if (start && *start)
        *text = text_of(dictionary->texts.bytes + *start - 1);
    return start != nullptr;
}

void dictionary_free(Dictionary *dictionary)
{
    id_table_free(&dictionary->keys);
    free(dictionary->starts);
    buffer_free(&dictionary->texts);
}
