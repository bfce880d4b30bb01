/* Lists of people in one cell. */
#ifndef EGOSCOPE_READ_TEXT_LISTS_H
#define EGOSCOPE_READ_TEXT_LISTS_H

#include "read/text/addresses.h"

/* What stands between the names. Within round brackets, no mark parts them. */
typedef enum {
    LIST_OF_ONE,
    LIST_SEMICOLONS,
    LIST_BARS,
    LIST_LINES,
    LIST_ANDS,   /* Lee, Ana and Wu, Bo */
    LIST_COMMAS, /* Lee, A., Wu, B. and Ng, C. */
    LIST_QUOTED, /* ['Ana Lee', 'Bo Wu'] */
    LIST_ADDRESSES,
    LIST_WIDE,  /* the semicolons and commas of Chinese, Japanese and Arabic, or a raised dot */
    LIST_CITED, /* PubMed's Lee A, Wu B; Some Study Group, where the group is nobody */
    LIST_PAIRS, /* Lee, Ana, Wu, Bo */
    LIST_STYLE_COUNT
} ListStyle;

/* What the cell shows by itself. One comma may lie within a name, and shows nothing. */
ListStyle list_style_of(Text cell);

/* What the cells of a column show. Zeroed, it has seen none. */
typedef struct {
    size_t cells, styles[LIST_STYLE_COUNT];
    size_t with_commas, paired, unpaired;
} ListVotes;

void list_votes_add(ListVotes *votes, Text cell);

/* "Ana, Bo, Cy, Di" may be four members of a club, but hardly four authors. */
ListStyle list_style_voted(const ListVotes *votes, bool are_authors);

/* How to part one cell of a column that has this style. */
ListStyle list_style_in(Text cell, ListStyle column);

/* How to part what was given as one author, if it can only be several; else LIST_OF_ONE. */
ListStyle list_style_within_name(Text name);

/* "Ana Lee, Bo Wu" is two people, and "van der Lee, Ana" or "Lee, Ana Maria" one. */
bool commas_part_names(Text cell);

/* Removes the next name from `rest`. It may be empty, so that two lists stay in step. */
Text take_listed(Text *rest, ListStyle style);

size_t count_listed(Text cell, ListStyle style);

/* Removes the number from "Lee, Ana (57193852372)", and returns it; else returns nothing. */
Text take_bracketed_id(Text *name);

/* Whether it looks like "Ana LeeBo WuCy Ng". */
bool names_run_together(Text cell);

#endif
