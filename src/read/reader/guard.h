/* The one guard on names, whatever the format. A name that looks like a list, an address, an
 * ellipsis, an error cell, markup or a placeholder is mended, or else reported with its first line.
 * Only the people of a record are mended: the ids of a graph are its maker's to choose. */
#ifndef EGOSCOPE_READ_READER_GUARD_H
#define EGOSCOPE_READ_READER_GUARD_H

#include "read/text/lists.h"

typedef enum {
    FLAW_LIST_CUT_SHORT,
    FLAW_LEFT_OUT,
    FLAW_PARTED,
    FLAW_MARKS,
    FLAW_LIST,
    FLAW_TWO_NAMES,
    FLAW_INSTITUTION,
    FLAW_DEGREE,
    FLAW_ELLIPSIS,
    FLAW_DAMAGE,
    FLAW_PLACEHOLDER,
    FLAW_MARKUP,
    FLAW_CODE,
    FLAW_COUNT
} Flaw;

typedef struct {
    uint64_t count, first_line;
    Excerpt first;
} Sighting;

/* Zeroed, it has seen nothing. */
typedef struct {
    Sighting sightings[FLAW_COUNT];
    bool sees_cells;         /* of lists, so that a list in another style may pass for one name */
    uint64_t inverted_names; /* authors written as "Lee, Ana" */
} Guard;

void guard_note(Guard *guard, Flaw flaw, Text name, uint64_t line);

/* Whether the flaw is worth a caution, once all names have been seen. */
bool guard_must_report(const Guard *guard, Flaw flaw);

/* What to say of the first such name, which goes between the two. */
typedef struct {
    const char *before, *after;
} FlawWording;

extern const FlawWording FLAW_WORDINGS[FLAW_COUNT];

/* FLAW_COUNT if the id of a vertex, or its label, has none. */
Flaw flaw_of_id(Text id);
Flaw flaw_of_label(Text label);

/* Whether it is an id that OpenAlex gives to all whom it does not know, or has deleted. */
bool is_null_author(Text id);

typedef struct {
    Text name;                    /* empty for nobody */
    ListStyle style;              /* if it is several people, how to part them */
    bool is_wrapped;              /* over several lines */
    bool has_entities, has_marks; /* which must be resolved, or left out */
} Mended;

/* One of a record's people. An author is surely meant to be one human, so more is mended there.
 * With `has_id`, the name is only a label. */
Mended guard_person(Guard *guard, Text name, bool is_author, bool has_id, uint64_t line);

#endif
