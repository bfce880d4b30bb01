/* A paper that is in a source twice. Tidying gets the ids of all papers, and chooses among the
 * copies. Without it, a paper is skipped if an earlier file had its id. */
#include "read/reader/records.h"

#include "base/memory.h"
#include "read/text/name_shapes.h"
#include "read/text/names.h"
#include "read/text/paper_ids.h"
#include "tidy/tidy.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

void reader_starts_export(Reader *reader)
{
    if (reader->options->tidy != TIDY_NEVER)
        builder_tidy_with(reader->builder, tidy_source);
}

static bool keep_paper_id(Reader *reader, Text id)
{
    RecordBatch *batch = &reader->waiting;
    if (!RESERVE(reader->job, batch->ids, batch->id_capacity, batch->id_count + 1))
        return false;
    batch->ids[batch->id_count++] = XXH3_64bits(id.bytes, id.length);
    return true;
}

/* Tidying compares ids within one file too, where a row number or an article number could repeat
 * by chance. So it gets only those of a known form. */
bool record_add_key(Reader *reader, Text key)
{
    Collection *collection = reader->collection;
    bool is_tidying = builder_is_tidying(reader->builder);
    if (!is_tidying && !collection->has_several_files)
        return true;
    key = trim_name(key);
    Text id = paper_id_in(key);
    if (!id.length &&
        (stand_in_of(key) != STANDS_FOR_SOMEONE || text_is(key, "0") || text_ends(key, "/")))
        return true;
    buffer_clear(&reader->scratch);
    if (!append_case_folded(&reader->scratch, id.length ? id : key, reader->job))
        return false;
    key = text_in(&reader->scratch);
    if (is_tidying && id.length && !keep_paper_id(reader, key))
        return false;
    uint32_t number = 0;
    if (is_tidying && !collection->earlier_keys)
        return true;
    if (!id_table_number(&collection->keys, &key, 1, &number, reader->job))
        return false;
    reader->is_repeat |= number < collection->earlier_keys;
    return true;
}

bool record_add_doi(Reader *reader, Text doi)
{
    return !text_holds(doi, "/") || record_add_key(reader, doi);
}
