/* Texts that a file defines once and cites by a key afterwards, such as BibTeX's macros and the
 * names of GraphML's attributes. */
#ifndef EGOSCOPE_READ_FORMATS_DICTIONARY_H
#define EGOSCOPE_READ_FORMATS_DICTIONARY_H

#include "base/words.h"
#include "graph/id_table.h"

/* Zeroed, it is empty. */
typedef struct {
    IdTable keys;
    size_t *starts; /* by key: 1 more than its position in `texts`, or 0 if it was only cited */
    size_t capacity;
    Buffer texts;
} Dictionary;

/* A later definition replaces an earlier one. */
bool dictionary_define(Dictionary *dictionary, Text key, Text text, Job *job);

/* Sets *text, up to its first NUL, if the key is defined; else leaves it alone. */
bool dictionary_find(Dictionary *dictionary, Text key, Text *text, Job *job);
void dictionary_free(Dictionary *dictionary);

#endif
