#include "tui/state/background.h"

#include "base/parallel.h"

#include <time.h>

struct Background {
    pthread_t thread;
    Job job;
    int threads;
    CpuLevel cpu;
    Snapshot snapshot;
    IndexParts parts; /* none for a landscape */
    Model model;
    Landscape landscape;
    atomic_bool has_job, is_cancelled, is_done;
    pthread_mutex_t lock; /* of the progress */
    Progress progress;
};

static bool note_progress(void *context, const Progress *progress)
{
    Background *work = context;
    pthread_mutex_lock(&work->lock);
    work->progress = *progress;
    pthread_mutex_unlock(&work->lock);
    return true;
}

/* A job reports progress only on the thread that began it. */
static void *run(void *context)
{
    Background *work = context;
    Job *job = &work->job;
    job_init(job, work->threads);
    job->cpu = work->cpu;
    job->listener = note_progress;
    job->listener_context = work;
    work->has_job = true;
    if (work->is_cancelled)
        background_cancel(work);
    else if (!work->parts)
        landscape_build(&work->landscape, &work->snapshot, work->model, job);
    else if (snapshot_build(&work->snapshot, job))
        snapshot_index(&work->snapshot, work->parts, job);
    work->is_done = true;
    return nullptr;
}

static void release(Background *work)
{
    snapshot_free(&work->snapshot);
    landscape_free(&work->landscape);
    pthread_mutex_destroy(&work->lock);
    free(work);
}

static Background *start(const Snapshot *like, IndexParts parts, Model model, Job *job)
{
    Background *work = allocate_zeroed(job, 1, sizeof *work);
    if (!work)
        return nullptr;
    pthread_mutex_init(&work->lock, nullptr);
    work->threads = job->threads;
    work->cpu = job->cpu;
    work->parts = parts;
    work->model = model;
    bool is_drafted = snapshot_draft(&work->snapshot, like->source, &like->lens, &like->edits, job);
    work->snapshot.sieve.may_leave_nothing = like->sieve.may_leave_nothing;
    if (is_drafted && (start_quiet_thread(&work->thread, run, work) ||
                       job_fail(job, ERROR_SYSTEM, "cannot start a thread")))
        return work;
    release(work);
    return nullptr;
}

Background *background_rank(const Snapshot *draft, IndexParts parts, Job *job)
{
    return start(draft, parts, MODEL_TRUSS, job);
}

/* A landscape covers every minimum weight, so that setting of the lens does not matter. */
static bool is_at_work_on(const Background *work, const Snapshot *snapshot, Model model)
{
    Lens lens = snapshot->lens;
    lens.settings[LENS_MIN_WEIGHT] = work->snapshot.lens.settings[LENS_MIN_WEIGHT];
    return model == work->model && lens_equal(&lens, &work->snapshot.lens) &&
           edits_equal(&snapshot->edits, &work->snapshot.edits);
}

void background_cancel(Background *work)
{
    work->is_cancelled = true;
    if (work->has_job)
        job_set_error(&work->job, ERROR_CANCELLED, "cancelled");
}

bool background_is_done(const Background *work)
{
    return work->is_done;
}

bool background_await(Background *work, Progress *shown, Job *job)
{
    nanosleep(&(struct timespec){.tv_nsec = 200000}, nullptr);
    pthread_mutex_lock(&work->lock);
    Progress now = work->progress;
    pthread_mutex_unlock(&work->lock);
    if (now.phase &&
        (now.phase != shown->phase || now.total != shown->total || now.done < shown->done)) {
        job_phase(job, now.phase, now.total);
        shown->done = 0;
    }
    uint64_t gained = now.done - MIN(shown->done, now.done);
    *shown = now;
    return job_advance(job, gained);
}

bool background_finish(Background *work, Snapshot *snapshot, Landscape *landscape, Error *error)
{
    pthread_join(work->thread, nullptr);
    *error = work->job.error;
    if (!error->kind && snapshot) {
        *snapshot = work->snapshot;
        work->snapshot = (Snapshot){};
    }
    if (!error->kind && landscape) {
        landscape_free(landscape);
        *landscape = work->landscape;
        work->landscape = (Landscape){};
    }
    release(work);
    return !error->kind;
}

void background_discard(Background *work)
{
    if (!work)
        return;
    background_cancel(work);
    background_finish(work, nullptr, nullptr, &(Error){});
}

bool scout_tend(Scout *scout, const Snapshot *snapshot, Model model, Job *job)
{
    bool fits = landscape_fits(&scout->landscape, snapshot, model);
    if (scout->work && (fits || !is_at_work_on(scout->work, snapshot, model)))
        scout_stop(scout);
    if (fits)
        return true;
    if (!scout->work)
        scout->work = start(snapshot, 0, model, job);
    if (!scout->work || !background_is_done(scout->work))
        return scout->work;
    Error error;
    bool ok = background_finish(scout->work, nullptr, &scout->landscape, &error);
    scout->work = nullptr;
    return ok || job_fail(job, error.kind, "%s", error.message);
}

bool scout_await(Scout *scout, const Snapshot *snapshot, Model model, Job *job)
{
    Progress shown = {};
    while (scout_tend(scout, snapshot, model, job) && scout->work)
        if (!background_await(scout->work, &shown, job))
            break;
    return !job_stopped(job);
}

void scout_stop(Scout *scout)
{
    background_discard(scout->work);
    scout->work = nullptr;
}

void scout_free(Scout *scout)
{
    scout_stop(scout);
    landscape_free(&scout->landscape);
}
