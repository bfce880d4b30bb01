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
    uint32_t *ego_after = allocate_zeroed(job, survey->names.count, sizeof *ego_after);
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

/* An ego's own ties get the greatest weight in the table, so that --min-weight thins the ties
 * among alters and never takes an alter from its ego. */
static bool give_ego_networks(const Survey *survey, Reader *reader, TieTaker *take, void *context)
{
    Job *job = reader->job;
    double greatest = 1;
    for (size_t i = 0; i < survey->count; i++)
        greatest = fmax(greatest, survey->rows[i].weight);
    IdTable alters = {0};
    Buffer ids[2] = {{0}};
    bool ok = true;
    for (const SurveyRow *row = survey->rows; ok && row < survey->rows + survey->count; row++) {
        Text ego = name_in(survey, row, 0);
        for (size_t side = 0; ok && side < 2; side++) {
            uint32_t known = alters.count, number = 0;
            buffer_clear(&ids[side]);
            ok = buffer_printf(&ids[side], job, "%s/%s", ego.bytes,
                               name_in(survey, row, side + 1).bytes);
            Text id = text_in(&ids[side]);
            ok = ok && id_table_number(&alters, &id, 1, &number, job) &&
                 (number < known || take(context, ego, id, greatest, row->time));
        }
        ok = ok && take(context, text_in(&ids[0]), text_in(&ids[1]), row->weight, row->time);
    }
    id_table_free(&alters);
    buffer_free(&ids[0]);
    buffer_free(&ids[1]);
    return ok;
}

bool survey_finish(const Survey *survey, Reader *reader, TieTaker *take, void *context)
{
    bool is_asked = reader->options->roles[ROLE_EGO] != NULL;
    bool recur = reader->collection->has_several_files; /* Network Canvas writes one for each ego */
    if (!survey->count)
        return true;
    if (!check_alters_recur(survey, &recur, reader->job))
        return false;
    if (is_asked || recur) {
        reader->title = "ego survey";
        return give_ego_networks(survey, reader, take, context) &&
               (is_asked || reader_caution(reader, 0,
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
