#include "read/table/survey.h"

#include "base/memory.h"
#include "read/text/names.h"

bool survey_add(Survey *survey, Reader *reader, const Text *names, double weight, Moment time)
{
    Text trimmed[] = {trim_name(names[0]), trim_name(names[1]), trim_name(names[2])};
    if (!trimmed[1].length || !trimmed[2].length) {
        reader_count(reader, &reader->missing_ends);
        return true;
    }
    if (!RESERVE(reader->job, survey->rows, survey->capacity, survey->count + 1))
        return false;
    SurveyRow *row = &survey->rows[survey->count++];
    *row = (SurveyRow){.weight = weight, .time = time};
    return id_table_number(&survey->names, trimmed, COUNT_OF(trimmed), row->names, reader->job);
}

static Text name_in(const Survey *survey, const SurveyRow *row, size_t place)
{
    return text_of(id_table_text(&survey->names, row->names[place]));
}

static bool check_alters_recur(const Survey *survey, bool *recur, Job *job)
{
    uint32_t *ego_after = allocate_zeroed(job, survey->names.count + 1UL, sizeof *ego_after);
    if (!ego_after)
        return false;
    for (const SurveyRow *row = survey->rows; row < survey->rows + survey->count; row++)
        for (size_t place = 1; place <= 2; place++) {
            uint32_t *seen = &ego_after[row->names[place]];
            *recur |= *seen && *seen != row->names[0] + 1;
            *seen = row->names[0] + 1;
        }
    free(ego_after);
    return true;
}

bool alters_add(Alters *alters, Text ego, Text alter, Moment time, Buffer *id, Job *job)
{
    uint32_t known = alters->ids.count, number = 0;
    buffer_clear(id);
    if (!buffer_printf(id, job, "%.*s/%.*s", (int)ego.length, ego.bytes, (int)alter.length,
                       alter.bytes) ||
        !id_table_number(&alters->ids, (Text[]){text_in(id)}, 1, &number, job) ||
        !RESERVE(job, alters->items, alters->capacity, number + 1UL))
        return false;
    if (number == known || isnan(alters->items[number].time.value) ||
        time.value < alters->items[number].time.value)
        alters->items[number] = (Alter){ego.length, time};
    return true;
}

bool alters_finish(const Alters *alters, Reader *reader)
{
    bool ok = true;
    reader->window.line = 0;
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
    free(alters->items);
    *alters = (Alters){0};
}

static bool give_ego_networks(const Survey *survey, Alters *alters, TieTaker *take, void *context,
                              Job *job)
{
    Buffer ids[2] = {{0}};
    bool ok = true;
    for (const SurveyRow *row = survey->rows; ok && row < survey->rows + survey->count; row++) {
        alters->greatest_weight = fmax(alters->greatest_weight, row->weight);
        for (size_t side = 0; ok && side < 2; side++)
            ok = alters_add(alters, name_in(survey, row, 0), name_in(survey, row, side + 1),
                            row->time, &ids[side], job);
        ok = ok && take(context, text_in(&ids[0]), text_in(&ids[1]), row->weight, row->time);
    }
    buffer_free(&ids[0]);
    buffer_free(&ids[1]);
    return ok;
}

bool survey_finish(const Survey *survey, Reader *reader, Alters *alters, TieTaker *take,
                   void *context)
{
    bool is_asked = reader->options->roles[ROLE_EGO] != NULL;
    bool recur = reader->collection->has_several_files; /* Network Canvas writes one for each ego */
    if (!survey->count) {                               /* an ego may have named no ties */
        reader->title = recur ? SURVEY_TITLE : reader->title;
        return true;
    }
    reader->window.line = 0;
    if (!check_alters_recur(survey, &recur, reader->job))
        return false;
    if (is_asked || recur) {
        bool is_known = is_asked || alters->is_noted;
        alters->is_noted = true;
        reader->title = SURVEY_TITLE;
        return give_ego_networks(survey, alters, take, context, reader->job) &&
               (is_known || reader_caution(reader, 0,
                                           "gave each ego its own alters, named EGO/ALTER; if "
                                           "they are the same people, use --ego none"));
    }
    for (const SurveyRow *row = survey->rows; row < survey->rows + survey->count; row++)
        if (!take(context, name_in(survey, row, 1), name_in(survey, row, 2), row->weight,
                  row->time))
            return false;
    return reader_caution(reader, 0,
                          "left out the egos; --ego with their column ties each to its alters");
}

void survey_free(Survey *survey)
{
    id_table_free(&survey->names);
    free(survey->rows);
    *survey = (Survey){0};
}
