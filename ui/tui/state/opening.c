/* Opening a file for a user who can be asked what its columns mean. */
#include "tui/state/explorer.h"

#include "base/memory.h"
#include "read/read.h"
#include "tui/state/registry.h"

#include <string.h>

/* Points the opening at strings of its own, as the caller's may not last. */
static bool own_strings(Opening *opening, Job *job)
{
    ReadOptions *options = &opening->options;
    const struct {
        const char **first;
        size_t count;
    } fields[] = {{&opening->path, 1},
                  {&options->format, 1},
                  {&options->member, 1},
                  {&options->encoding, 1},
                  {&options->separator, 1},
                  {options->roles, ROLE_COUNT},
                  {&options->project, 1},
                  {&options->dates, 1},
                  {options->lens, LENS_SETTING_COUNT},
                  {&options->edits_path, 1},
                  {&options->labels_path, 1},
                  {&options->label_column, 1},
                  {&options->attributes_path, 1},
                  {options->more_paths, options->more_path_count}};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        for (const char **text = fields[i].first; text < fields[i].first + fields[i].count; text++)
            if (*text && !buffer_append(&opening->strings, *text, strlen(*text) + 1, job))
                return false;
    const char *next = opening->strings.bytes;
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        for (const char **text = fields[i].first; text < fields[i].first + fields[i].count; text++)
            if (*text) {
                *text = next;
                next += strlen(next) + 1;
            }
    return true;
}

/* Whether other roles could mend what went wrong, or remove the doubt. */
static bool roles_may_help(const Opening *opening)
{
    Job job;
    job_init(&job, 1);
    TableSample sample;
    bool may_help = table_sample_take(&sample, opening->path, &opening->options, &job) &&
                    sample.is_table && sample.row_count &&
                    (!opening->refusal.kind || sample.is_guess || sample.refusal.kind);
    table_sample_free(&sample);
    return may_help;
}

bool explorer_open_or_ask(Explorer *explorer, const char *path, const ReadOptions *options,
                          Job *job)
{
    Opening next = {.path = path, .options = *options};
    bool opened = own_strings(&next, job) && explorer_open(explorer, path, options, job);
    if (!opened)
        next.refusal = job->error;
    bool asks = !explorer->is_headless && !explorer->scripts.depth &&
                (opened ? explorer->source->is_doubtful
                        : next.refusal.kind == ERROR_INPUT && next.strings.length) &&
                roles_may_help(&next);
    if (!opened && !asks) {
        buffer_free(&next.strings);
        return false;
    }
    buffer_free(&explorer->opening.strings);
    explorer->opening = next;
    if (!asks)
        return true;
    job_forgive(job);
    slot_free(&explorer->screen_slots[position_in(SCREENS, &ROLES_SCREEN)], &ROLES_SCREEN);
    explorer->message.text[0] = '\0';
    return explorer_show(explorer, &ROLES_SCREEN, job);
}
