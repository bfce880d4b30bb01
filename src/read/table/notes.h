/* What the user is told about how a table was understood. */
#ifndef EGOSCOPE_READ_TABLE_NOTES_H
#define EGOSCOPE_READ_TABLE_NOTES_H

#include "read/table/choose.h"

bool note_frame(Reader *reader, const Preview *preview, Frame frame, const Plan *plan);

/* Gives the reader the roles for its first note, and a caution for each guess. */
bool note_choice(Reader *reader, const Profile *profile, const Choice *choice);

/* The flags that read the table by `plan` rather than by `other`. */
bool describe_flags(Reader *reader, const Profile *profile, const Plan *plan, const Plan *other,
                    Buffer *text);

#endif
