/* Names made clean: trimmed, in NFC, and with character references resolved. */
#ifndef EGOSCOPE_READ_TEXT_NAMES_H
#define EGOSCOPE_READ_TEXT_NAMES_H

#include "base/buffer.h"
#include "base/text.h"

/* Removes white space, Unicode's included, and marks that take no room, from both ends. */
Text trim_name(Text name);

/* Each appends valid UTF-8, changed as its name says. */
bool append_composed(Buffer *to, Text name, Job *job);
bool append_case_folded(Buffer *to, Text name, Job *job);

/* Text copied from a web page has no-break spaces. If there are any, `text` becomes a copy with
 * plain ones. */
bool make_blanks_plain(Text *text, Buffer *copy, Job *job);

/* Resolves &#233;, &#xE9;, XML's five entities and Latin-1's. Any other & stays as it is.
 * As in XML, line ends become LF. */
bool append_without_entities(Buffer *to, Text name, Job *job);

/* Whether the semicolon at this position ends one of those. */
bool ends_entity(Text text, size_t at);

typedef struct {
    Text particles[2], family, suffix, given; /* any may be empty or zeroed */
} NameParts;

/* As "van der Lee, Jr., Ana", which is one of BibTeX's orders. */
bool append_name_parts(Buffer *to, NameParts parts, Job *job);

/* A DTD that declares the Latin-1 entities, as dblp.dtd does. */
bool append_latin1_dtd(Buffer *to, Job *job);

#endif
