/* Lists of people in one cell. */
#ifndef EGOSCOPE_READ_TEXT_LISTS_H
#define EGOSCOPE_READ_TEXT_LISTS_H

#include "read/text/words.h"

/* What stands between the names. */
typedef enum {
    LIST_OF_ONE,
    LIST_SEMICOLONS,
    LIST_BARS,
    LIST_LINES,
    LIST_ANDS,   /* Lee, Ana and Wu, Bo */
    LIST_COMMAS, /* Lee, A., Wu, B. and Ng, C. */
    LIST_QUOTED, /* ['Ana Lee', 'Bo Wu'] */
    LIST_ADDRESSES,
    LIST_STYLE_COUNT
} ListStyle;

/* What the cell shows by itself. One comma may lie within a name, and shows nothing. */
ListStyle list_style_of(Text cell);

/* Removes the next name from `rest`. It may be empty, so that two lists stay in step. */
Text take_listed(Text *rest, ListStyle style);

size_t count_listed(Text cell, ListStyle style);

/* Parts "Ana Lee <ana@x.test>" into the address, which it returns, and the name. */
Text split_address(Text entry, Text *name);

/* Removes the number from "Lee, Ana (57193852372)", and returns it; else returns nothing. */
Text take_bracketed_id(Text *name);

/* Whether it looks like "Ana LeeBo WuCy Ng". */
bool names_run_together(Text cell);

#endif
