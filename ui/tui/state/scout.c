#include "tui/state/scout.h"

bool scout_tend(Scout *scout, const Snapshot *snapshot, Model model, Job *job)
{
    bool fits = landscape_fits(&scout->landscape, snapshot, model);
    if (scout->work && (fits || !background_is_on(scout->work, snapshot, model)))
        scout_stop(scout);
    if (fits)
        return true;
    if (!scout->work)
        scout->work = background_landscape(snapshot, model, job);
    if (!scout->work || !background_is_done(scout->work))
        return scout->work;
    Error error;
    bool ok = background_finish(scout->work, NULL, &scout->landscape, &error);
    scout->work = NULL;
    return ok || job_fail(job, error.kind, "%s", error.message);
}

bool scout_await(Scout *scout, const Snapshot *snapshot, Model model, Job *job)
{
    Progress shown = {0};
    while (scout_tend(scout, snapshot, model, job) && scout->work)
        if (!background_await(scout->work, &shown, job))
            break;
    return !job_stopped(job);
}

void scout_stop(Scout *scout)
{
    background_discard(scout->work);
    scout->work = NULL;
}

void scout_free(Scout *scout)
{
    scout_stop(scout);
    landscape_free(&scout->landscape);
}
