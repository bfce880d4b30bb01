/* Opening a file for a user who can be asked what its columns mean. */
#include "tui/state/explorer.h"

#include "base/memory.h"
#include "read/read.h"

/* Whether other roles could mend what went wrong, or remove the doubt. */
static bool roles_may_help(const Opening *opening, Job *job)
{
    TableSample sample;
    bool may_help = table_sample_take(&sample, opening->path, &opening->options, job) &&
                    sample.is_table && sample.row_count &&
                    (!opening->refusal.kind || sample.is_guess || sample.refusal.kind);
    table_sample_free(&sample);
    if (job->error.kind == ERROR_INPUT || job->error.kind == ERROR_USAGE)
        job_forgive(job); /* it gives no sample, so it is no table */
    return may_help;
}

bool explorer_open_or_ask(Explorer *explorer, const char *path, const ReadOptions *options,
                          Job *job)
{
    Opening next = {.path = path, .options = *options};
    bool opened = read_options_own_strings(&next.options, &next.path, &next.strings, job) &&
                  explorer_open(explorer, path, options, job);
    if (!opened) {
        next.refusal = job->error;
        job_forgive(job);
    }
    bool asks = !explorer->is_headless && !explorer->scripts.depth && !explorer->is_half_resumed &&
                (opened ? explorer->source->doubt != nullptr
                        : next.refusal.kind == ERROR_INPUT && next.strings.length) &&
                roles_may_help(&next, job);
    if (!opened && !asks) {
        buffer_free(&next.strings);
        return job_fail(job, next.refusal.kind, "%s", next.refusal.message);
    }
    buffer_free(&explorer->opening.strings);
    explorer->opening = next;
    if (!asks)
        return !job_stopped(job);
    slot_free(&explorer->screen_slots[position_in(SCREENS, &ROLES_SCREEN)], &ROLES_SCREEN);
    explorer->message.text[0] = '\0';
    return explorer_show(explorer, &ROLES_SCREEN, job);
}
