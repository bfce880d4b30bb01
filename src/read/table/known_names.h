/* The headings that vendors and users give their columns, in lower case and without punctuation.
 * Each list has the best first, and ends with NULL. */
#ifndef EGOSCOPE_READ_TABLE_KNOWN_NAMES_H
#define EGOSCOPE_READ_TABLE_KNOWN_NAMES_H

extern const char *const AUTHOR_LIST_NAMES[]; /* a list of them in each cell */
extern const char *const MEMBER_LIST_NAMES[];
extern const char *const PERSON_NAMES[]; /* one in each cell, or perhaps a list */
extern const char *const PERSON_ID_NAMES[];
extern const char *const PAPER_NAMES[], *const EVENT_NAMES[]; /* what a person took part in */
extern const char *const KEY_NAMES[], *const PMID_NAMES[];    /* ids that hold across files */
extern const char *const YEAR_NAMES[], *const TIME_NAMES[];
extern const char *const TITLE_NAMES[], *const VENUE_NAMES[];
extern const char *const COUNT_NAMES[]; /* weights under other names */
extern const char *const EGO_NAMES[];
extern const char *const RECIPIENT_NAMES[], *const COPY_NAMES[];
extern const char *const NOMINEE_NAMES[]; /* before a number */

typedef struct {
    const char *headings; /* between blanks; only its exports have them all */
    const char *title;
} Vendor;

extern const Vendor VENDORS[];

#endif
