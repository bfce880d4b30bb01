/* The alters of ego surveys. */
#include "read/table/row_readers.h"

bool alters_add(Alters *alters, Text ego, Text alter, Moment time, Buffer *id, Job *job)
{
    uint32_t known = alters->ids.count, number = 0;
    buffer_clear(id);
    if (!buffer_printf(id, job, "%.*s/%.*s", (int)ego.length, ego.bytes, (int)alter.length,
                       alter.bytes) ||
        !id_table_number(&alters->bare_ids, &alter, 1, &number, job) ||
        !id_table_number(&alters->ids, (Text[]){text_in(id)}, 1, &number, job) ||
        !RESERVE(job, alters->items, alters->capacity, number + 1UL))
        return false;
    if (number == known || isnan(alters->items[number].time.value) ||
        time.value < alters->items[number].time.value)
        alters->items[number] = (Alter){ego.length, time};
    return true;
}

/* Makes each alter's id stand for the bare one, and forgets the alters. */
static bool leave_out_egos(Alters *alters, Reader *reader)
{
    bool ok = true;
    for (uint32_t i = 0; ok && i < alters->ids.count; i++) {
        Handle bare = 0, own = 0;
        ok = reader_handle(reader, text_of(id_table_text(&alters->bare_ids, i)), &bare) &&
             reader_handle(reader, text_of(id_table_text(&alters->ids, i)), &own) &&
             builder_alias(reader->builder, bare, own);
    }
    alters_free(alters);
    return ok &&
           reader_caution(reader, 0,
                          "left out the egos; --ego with their column ties each to its alters");
}

bool alters_settle(Alters *alters, Reader *reader)
{
    bool is_asked = reader->options->roles[ROLE_EGO] != nullptr;
    bool is_part = reader->collection->has_several_files; /* Network Canvas has one for each ego */
    reader->scanner.line = 0;
    if (!is_asked && !is_part && alters->bare_ids.count == alters->ids.count)
        return leave_out_egos(alters, reader);
    bool is_known = is_asked || alters->is_noted;
    alters->is_noted = true;
    reader->title = SURVEY_TITLE;
    return is_known || reader_caution(reader, 0,
                                      "gave each ego its own alters, named EGO/ALTER; if they are "
                                      "the same people, use --ego none");
}

bool alters_finish(const Alters *alters, Reader *reader)
{
    bool ok = true;
    reader->scanner.line = 0;
    for (uint32_t i = 0; ok && i < alters->ids.count; i++) {
        Text id = text_of(id_table_text(&alters->ids, i));
        ok = reader_tie(reader, (Text){id.bytes, alters->items[i].ego_length}, id,
                        fmax(alters->greatest_weight, 1), alters->items[i].time);
    }
    return ok && reader_flush(reader);
}

void alters_free(Alters *alters)
{
    id_table_free(&alters->ids);
    id_table_free(&alters->bare_ids);
    free(alters->items);
    *alters = (Alters){};
}
