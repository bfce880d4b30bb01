/* The line that describes a group of people. Its parts stand between dots. The first is the
 * subject, and holds no such dot; the second is the span of time, if there is one.
 *
 *     coral reefs, bleaching · 2000–2007 · 16 papers · Marine Letters
 *     mostly Finance, 7 of 9 – Ana; Ben; Cy; … · day 1–day 5 · 88 contacts
 */
#ifndef EGOSCOPE_ANALYSIS_DESCRIPTION_H
#define EGOSCOPE_ANALYSIS_DESCRIPTION_H

#include "base/buffer.h"
#include "base/text.h"

#define DESCRIPTION_DOT " · "

Text description_subject(const char *description);

/* All after the subject and its dot; it may be empty. */
const char *description_details(const char *description);

/* Appends as much as fits in `columns` of a terminal. The last parts go first, and then the subject
 * is cut short, so that the years survive. */
bool description_fit(const char *description, size_t columns, Buffer *fitted, Job *job);

#endif
