#include "tidy/review.h"

#include "base/memory.h"

/* UINT32_MAX outside the top r. Equals share a rank, so all at the cut-off count as inside. */
static uint32_t listed_rank(const Snapshot *snapshot, Query query, Vertex v)
{
    uint32_t rank = index_rank(&snapshot->index, query.model, v, query.k);
    return rank && rank <= query.r ? rank : UINT32_MAX;
}

static NameRow row_of(const Snapshot *snapshot, Query query, Spelling found)
{
    const Source *source = snapshot->source;
    Vertex person = sieve_person(&snapshot->sieve, found.person);
    Vertex spelled = sieve_person(&snapshot->sieve, found.spelling);
    uint32_t of_spelled = listed_rank(snapshot, query, spelled),
             of_person = listed_rank(snapshot, query, person);
    uint32_t rank = graph_has(&snapshot->graph, spelled) ? MIN(of_spelled, of_person) : UINT32_MAX;
    return (NameRow){found, person, spelled == person,
                     source->records.own_first
                         ? own_record_count(&source->records, found.spelling)
                         : degree_of(&source->graph.adjacency, found.spelling),
                     rank == UINT32_MAX ? 0 : rank};
}

static int compare_rows(const void *first, const void *second)
{
    const NameRow *a = first, *b = second;
    const int orders[] = {ORDER_OF(a->rank == 0, b->rank == 0),
                          ORDER_OF(spelling_is_joined(a->found), spelling_is_joined(b->found)),
                          ORDER_OF(a->rank, b->rank), ORDER_OF(a->person, b->person),
                          ORDER_OF(b->records, a->records)};
    for (size_t i = 0; i < COUNT_OF(orders); i++)
        if (orders[i])
            return orders[i];
    return ORDER_OF(a->found.spelling, b->found.spelling);
}

/* The rows come from what tidying found, and then from both ends of each edit, for the user's own
 * merges. A spelling that is joined gets one row, for its person, and none for other proposals. */
bool review_names(NameReview *review, const Snapshot *snapshot, Query query, Job *job)
{
    const Tidying *tidying = &snapshot->source->tidying;
    const Edits *edits = &snapshot->edits;
    uint64_t *is_listed = allocate_zeroed(job, bitmap_words(snapshot->graph.adjacency.vertex_count),
                                          sizeof *is_listed);
    NameRow *rows = allocate(job, tidying->count + 2 * edits->count, sizeof *rows);
    *review = (NameReview){rows, 0, 0};
    for (size_t i = 0; rows && is_listed && i < tidying->count + 2 * edits->count; i++) {
        Spelling found = {0, 0, SPELLING_REASON_COUNT, 0};
        if (i < tidying->count) {
            found = tidying->spellings[i];
        } else {
            size_t end = i - tidying->count;
            Edit edit = edits->items[end / 2];
            found.spelling = found.person = person_of(&tidying->persons, end % 2 ? edit.a : edit.b);
        }
        NameRow row = row_of(snapshot, query, found);
        bool is_own_person = sieve_person(&snapshot->sieve, found.spelling) == found.spelling;
        if (row.is_joined == is_own_person || bitmap_has(is_listed, found.spelling))
            continue;
        bitmap_put(is_listed, found.spelling, row.is_joined);
        review->joined_count += row.is_joined;
        rows[review->count++] = row;
    }
    if (rows)
        qsort(rows, review->count, sizeof *rows, compare_rows);
    free(is_listed);
    return rows && is_listed;
}

Edit name_row_edit(const NameRow *row)
{
    return (Edit){row->is_joined ? EDIT_PART : EDIT_MERGE, row->person, row->found.spelling};
}

bool name_row_explain(const NameRow *row, const Snapshot *snapshot, Buffer *text, Job *job)
{
    Spelling found = row->found;
    if (row->is_joined != spelling_is_joined(found))
        return buffer_printf(text, job, row->is_joined ? "merged by an edit" : "parted by an edit");
    switch ((SpellingReason)found.reason) {
    case JOINED_BY_LETTERS:
        return buffer_printf(text, job, "the same letters");
    case JOINED_BY_PAPER:
        return buffer_printf(text, job, "in two copies of one paper");
    case JOINED_BY_COAUTHOR:
        return buffer_printf(
            text, job, "both wrote with %s",
            graph_label(&snapshot->graph, sieve_person(&snapshot->sieve, found.detail)));
    case FITS_SHORT_FORM:
        return buffer_printf(text, job, "a shared co-author, but another given name");
    case FITS_SEVERAL:
        return buffer_printf(text, job, "a shared co-author, but it fits %s people",
                             grouped(found.detail).text);
    default:
        return buffer_printf(text, job, "no shared co-author") &&
               (found.detail < 2 ||
                buffer_printf(text, job, ", and it fits %s people", grouped(found.detail).text));
    }
}
