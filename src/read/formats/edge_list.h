/* Any table but a matrix. Unlike other formats, it needs what the source's tables share. */
#ifndef EGOSCOPE_READ_FORMATS_EDGE_LIST_H
#define EGOSCOPE_READ_FORMATS_EDGE_LIST_H

#include "read/table/table.h"

bool read_edge_list(Reader *reader, const Preview *preview, Tables *tables);

/* Network Canvas writes three tables for each interview. That of the ties is a survey like any
 * other. These are for the two of the alters and of the ego. */
bool is_interview_roster(const Preview *preview);
bool read_interview_roster(Reader *reader, const Preview *preview, Alters *alters);

#endif
