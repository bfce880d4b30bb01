/* BibTeX's text and names made plain. */
#ifndef EGOSCOPE_READ_TEXT_TEX_H
#define EGOSCOPE_READ_TEXT_TEX_H

#include "base/words.h"

/* Resolves accents and special letters, and drops braces and other commands. Accents follow their
 * letters, for append_composed to join. */
bool append_without_tex(Buffer *to, Text text, Job *job);

/* Removes the next name from a list with "and" between them. Braces hide an "and". */
Text take_tex_name(Text *rest);

/* Appends a name in any of BibTeX's orders, or in biblatex's named parts, as "von Last, Jr, First".
 */
bool append_tex_name(Buffer *to, Text name, Buffer *scratch, Job *job);

#endif
