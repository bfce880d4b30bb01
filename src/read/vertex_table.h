/* --labels and --attributes: a table with a row for each vertex. */
#ifndef EGOSCOPE_READ_VERTEX_TABLE_H
#define EGOSCOPE_READ_VERTEX_TABLE_H

#include "read/vertex_plan.h"

/* Gives a finished graph's vertices the table's columns, and perhaps their labels. Adds to the
 * source's notes. */
bool read_vertex_table(Source *source, const ReadInput *input, const ReadOptions *options,
                       LabelRule labels, Job *job);

#endif
