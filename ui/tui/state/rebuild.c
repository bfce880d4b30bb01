#include "tui/state/rebuild.h"

#include "base/parallel.h"

struct Rebuild {
    pthread_t thread;
    Job job;
    Snapshot snapshot;
    IndexParts parts;
    atomic_bool is_done;
};

static void *run(void *context)
{
    Rebuild *rebuild = context;
    if (snapshot_build(&rebuild->snapshot, &rebuild->job))
        snapshot_index(&rebuild->snapshot, rebuild->parts, &rebuild->job);
    rebuild->is_done = true;
    return NULL;
}

Rebuild *rebuild_start(const Snapshot *draft, IndexParts parts, Job *job)
{
    Rebuild *rebuild = allocate_zeroed(job, 1, sizeof *rebuild);
    if (!rebuild)
        return NULL;
    job_init(&rebuild->job, job->threads);
    rebuild->job.cpu = job->cpu;
    rebuild->parts = parts;
    bool is_drafted =
        snapshot_draft(&rebuild->snapshot, draft->source, &draft->lens, &draft->edits, job);
    rebuild->snapshot.sieve.may_leave_nothing = draft->sieve.may_leave_nothing;
    if (is_drafted && (start_quiet_thread(&rebuild->thread, run, rebuild) ||
                       job_fail(job, ERROR_SYSTEM, "cannot start a thread for the ranking")))
        return rebuild;
    snapshot_free(&rebuild->snapshot);
    free(rebuild);
    return NULL;
}

void rebuild_cancel(Rebuild *rebuild)
{
    job_set_error(&rebuild->job, ERROR_CANCELLED, "cancelled");
}

bool rebuild_is_done(const Rebuild *rebuild)
{
    return rebuild->is_done;
}

bool rebuild_finish(Rebuild *rebuild, Snapshot *snapshot, Error *error)
{
    pthread_join(rebuild->thread, NULL);
    *error = rebuild->job.error;
    if (error->kind)
        snapshot_free(&rebuild->snapshot);
    *snapshot = rebuild->snapshot;
    free(rebuild);
    return !error->kind;
}
