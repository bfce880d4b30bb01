/* Tidying a bibliography: one person is one vertex, and one paper counts once. docs/names.md has
 * the rules. */
#ifndef EGOSCOPE_TIDY_TIDY_H
#define EGOSCOPE_TIDY_TIDY_H

#include "source/builder.h"

/* For builder_tidy_with. Copies of a paper are left out of the records. Spellings stay in them, and
 * are joined by the sieve, so that an edit can part them. */
Tidier tidy_source;

/* Adds a note on what tidying did. Where it was not done and `may_offer`, a small source is tried,
 * and the note offers it if it would do much. */
bool tidy_note(Source *source, bool may_offer, Job *job);

/* Appends "joined 12 spellings into 5 people and left out 3 repeated papers"; nothing if tidying
 * changed nothing. */
bool tidying_describe(const Source *source, Buffer *text, Job *job);

/* Gives each spelling of a person the values that only another spelling has. */
void share_attributes(Source *source);

#endif
