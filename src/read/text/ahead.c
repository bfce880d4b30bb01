#include "read/text/ahead.h"

#include "base/memory.h"

#include <string.h>

static bool note_nothing(void *, const Progress *)
{
    return true;
}

void ahead_init(Ahead *ahead, StreamStep *step, void *stream, Job *reader_job)
{
    *ahead = (Ahead){.reader_job = reader_job, .step = step, .stream = stream};
    job_init(&ahead->job, 1);
    ahead->job.listener = note_nothing; /* without one, progress is not counted */
}

static void make_stretch(void *context)
{
    Ahead *ahead = context;
    while (ahead->coming.length < STRETCH_BYTES && !job_stopped(&ahead->job) &&
           ahead->step(ahead->stream, &ahead->coming, &ahead->job))
        continue;
}

static bool take_stretch(Ahead *ahead)
{
    relay_wait(&ahead->relay);
    if (!ahead->coming.length)
        make_stretch(ahead);
    Buffer emptied = ahead->ready;
    ahead->ready = ahead->coming;
    ahead->coming = emptied;
    buffer_clear(&ahead->coming);
    ahead->used = 0;
    job_advance(ahead->reader_job, atomic_exchange(&ahead->job.done, 0));
    if (ahead->ready.length)
        relay_pass(&ahead->relay, make_stretch, ahead, ahead->reader_job);
    else if (job_stopped(&ahead->job))
        return job_fail(ahead->reader_job, ahead->job.error.kind, "%s", ahead->job.error.message);
    return true;
}

bool ahead_take(Ahead *ahead, char *to, size_t room, size_t *count)
{
    if (ahead->used == ahead->ready.length && !take_stretch(ahead))
        return false;
    *count = MIN(ahead->ready.length - ahead->used, room);
    memcpy(to, buffer_string(&ahead->ready) + ahead->used, *count);
    ahead->used += *count;
    return true;
}

void ahead_end(Ahead *ahead)
{
    relay_end(&ahead->relay);
    buffer_free(&ahead->ready);
    buffer_free(&ahead->coming);
}
