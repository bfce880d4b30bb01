/* The people in a BibTeX entry's author field, as its writer meant them. */
#ifndef EGOSCOPE_READ_FORMATS_BIBTEX_NAMES_H
#define EGOSCOPE_READ_FORMATS_BIBTEX_NAMES_H

#include "read/reader/reader.h"

/* Room to work in. Zeroed, it is ready. */
typedef struct {
    Buffer plain, unparted, scratch;
} BibtexNames;

/* Adds them to the record in hand. */
bool bibtex_add_authors(BibtexNames *names, Reader *reader, Text field);
void bibtex_names_free(BibtexNames *names);

#endif
