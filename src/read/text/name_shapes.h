/* What a name looks like, where that is not one person's. */
#ifndef EGOSCOPE_READ_TEXT_NAME_SHAPES_H
#define EGOSCOPE_READ_TEXT_NAME_SHAPES_H

#include "base/words.h"

/* Of a name that stands for nobody. */
typedef enum {
    STANDS_FOR_SOMEONE,
    STANDS_FOR_ANONYMOUS, /* as a database says so: "[No author name available]" */
    STANDS_FOR_THE_REST,  /* "et al.", "…" */
    STANDS_FOR_UNKNOWN,   /* "Unknown", "NA", "?" */
    STANDS_FOR_ERROR,     /* "#REF!" */
} StandIn;

StandIn stand_in_of(Text name);

/* Even an id does not make such a name one person's. */
static inline bool is_nobody(Text name)
{
    StandIn stand_in = stand_in_of(name);
    return stand_in == STANDS_FOR_ANONYMOUS || stand_in == STANDS_FOR_THE_REST;
}

/* Without an ellipsis before it or after it, or an "et al." after it. */
Text without_ellipsis(Text name);

/* Without the address in "Lee, Ana (ana@x.test)". An address on its own stays. */
Text without_mail_address(Text name);

/* Whether one of its words is "University", "Consortium" or the like. */
bool names_institution(Text name);

/* "PhD" and the like, which a list with commas parts from its name. */
bool is_degree(Text name);

/* Stars, daggers and the like, which say who corresponds, speaks or did an equal share. */
bool has_footnote_marks(Text name);
bool append_without_footnote_marks(Buffer *to, Text name, Job *job);

/* As "{'name': 'Ana Lee'}" or "Author('Ana Lee')", or what parting a list of those leaves. */
bool is_piece_of_code(Text name);

/* What a spreadsheet makes of a long number (1.23457E+17) or of a name like a date (2-Sep). */
bool is_mangled_by_spreadsheet(Text name);

#endif
