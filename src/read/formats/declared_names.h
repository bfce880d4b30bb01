/* GraphML and GEXF declare their nodes' attributes once, and cite them by a key afterwards. */
#ifndef EGOSCOPE_READ_FORMATS_DECLARED_NAMES_H
#define EGOSCOPE_READ_FORMATS_DECLARED_NAMES_H

#include "read/reader/reader.h"

/* Zeroed, it is empty. */
typedef struct {
    IdTable keys;
    NumberList name_starts; /* by key: in `names` */
    Buffer names;           /* each ends in a NUL */
    uint32_t last;          /* the key declared last */
    Buffer defaults;        /* as reader_hold_attribute keeps them */
} DeclaredNames;

bool declared_names_add(DeclaredNames *declared, Reader *reader, Text key, Text name);

/* For the key declared last. */
bool declared_names_set_default(DeclaredNames *declared, Reader *reader, Text value);

/* A key that was not declared is its own name. */
bool declared_names_find(DeclaredNames *declared, Reader *reader, Text key, uint32_t *number);

bool declared_names_give(const DeclaredNames *declared, Reader *reader, uint32_t number,
                         Handle vertex, Text value);

/* Before the vertex's own values, which replace them. */
static inline bool declared_names_give_defaults(const DeclaredNames *declared, Reader *reader,
                                                Handle vertex)
{
    return reader_give_held(reader, vertex, text_in(&declared->defaults));
}

void declared_names_free(DeclaredNames *declared);

#endif
