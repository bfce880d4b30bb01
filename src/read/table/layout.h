/* For the files that have yet to include what they use. */
#ifndef EGOSCOPE_READ_TABLE_LAYOUT_H
#define EGOSCOPE_READ_TABLE_LAYOUT_H

#include "read/table/frame.h"
#include "read/table/separator.h"
#include "read/text/lists.h"
#include "read/text/names.h"

#define column_is_numeric(...) is_numeric(preview_column(__VA_ARGS__))

#endif
