/* The joins and proposals of a tidied source, for the user to have the last word on. */
#ifndef EGOSCOPE_TIDY_REVIEW_H
#define EGOSCOPE_TIDY_REVIEW_H

#include "snapshot/snapshot.h"

typedef struct {
    Spelling found; /* by tidying; its reason is SPELLING_REASON_COUNT for a merge of the user's */
    Vertex person;  /* whom the spelling is, or would be, under the edits */
    bool is_joined; /* under the edits */
    uint32_t records; /* in the whole source, under this very spelling */
    uint32_t rank;    /* the better of the two people's; 0 if neither is listed among the top r */
} NameRow;

/* Zeroed, it is empty. Release the rows with free(). */
typedef struct {
    NameRow *rows;
    uint32_t count, joined_count;
} NameReview;

/* Rows that touch the top r come first, by rank, and among them first what tidying only proposed.
 * The index must have the model's rankings. */
bool review_names(NameReview *review, const Snapshot *snapshot, Query query, Job *job);

/* The edit that accepts a proposal or parts a join. */
Edit name_row_edit(const NameRow *row);

/* Appends why it is joined or only proposed. It holds users' text. */
bool name_row_explain(const NameRow *row, const Snapshot *snapshot, Buffer *text, Job *job);

#endif
