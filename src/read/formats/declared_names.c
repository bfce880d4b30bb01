#include "read/formats/declared_names.h"

#include <stdlib.h>

static bool find_or_add(DeclaredNames *declared, Text key, Text name, uint32_t *number, Job *job)
{
    return id_table_number(&declared->keys, &key, 1, number, job) &&
           (*number < declared->name_starts.count ||
            (number_list_add(&declared->name_starts, (uint32_t)declared->names.length, job) &&
             buffer_append(&declared->names, name.bytes, name.length, job) &&
             buffer_append(&declared->names, "", 1, job)));
}

static Text name_of(const DeclaredNames *declared, uint32_t number)
{
    return text_of(declared->names.bytes + declared->name_starts.items[number]);
}

bool declared_names_add(DeclaredNames *declared, Reader *reader, Text key, Text name)
{
    return find_or_add(declared, key, name, &declared->last, reader->job);
}

bool declared_names_set_default(DeclaredNames *declared, Reader *reader, Text value)
{
    return !declared->name_starts.count ||
           reader_hold_attribute(reader, &declared->defaults, name_of(declared, declared->last),
                                 value);
}

bool declared_names_find(DeclaredNames *declared, Reader *reader, Text key, uint32_t *number)
{
    return find_or_add(declared, key, key, number, reader->job);
}

bool declared_names_give(const DeclaredNames *declared, Reader *reader, uint32_t number,
                         Handle vertex, Text value)
{
    return reader_attribute(reader, vertex, name_of(declared, number), value);
}

void declared_names_free(DeclaredNames *declared)
{
    id_table_free(&declared->keys);
    free(declared->name_starts.items);
    buffer_free(&declared->names);
    buffer_free(&declared->defaults);
    *declared = (DeclaredNames){0};
}
