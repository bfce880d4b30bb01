/* Makes the next stretch of a stream on another thread, while the reader is busy with this one. */
#ifndef EGOSCOPE_READ_TEXT_AHEAD_H
#define EGOSCOPE_READ_TEXT_AHEAD_H

#include "base/buffer.h"
#include "base/relay.h"

/* A few milliseconds of unpacking, beside which a handover costs nothing. */
enum { STRETCH_BYTES = 1 << 19 };

/* Appends some bytes. False at the end of the stream, and on failure. */
typedef bool StreamStep(void *stream, Buffer *bytes, Job *job);

typedef struct {
    Job job; /* the stream's own, so that a fault shows only when the reader gets that far */
    Job *reader_job;

    /* The rest is private. */
    Relay relay;
    StreamStep *step;
    void *stream;
    Buffer ready, coming;
    size_t used; /* of `ready` */
} Ahead;

/* Nothing runs until the first ahead_take. From then on the stream belongs to the other thread. */
void ahead_init(Ahead *ahead, StreamStep *step, void *stream, Job *reader_job);

/* Copies up to `room` bytes; none at the end. */
bool ahead_take(Ahead *ahead, char *to, size_t room, size_t *count);
void ahead_end(Ahead *ahead);

#endif
