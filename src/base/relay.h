/* Hands tasks to one other thread, one at a time and in order, so that two stages of a stream of
 * work run side by side. */
#ifndef EGOSCOPE_BASE_RELAY_H
#define EGOSCOPE_BASE_RELAY_H

#include "base/job.h"

typedef void RelayTask(void *context);

/* Zeroed, it is idle and has no thread yet. Only one thread may hand it tasks. */
typedef struct {
    bool has_thread;
    bool is_busy; /* a task was handed over, and has not been waited for */
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    RelayTask *task; /* Null once it is done */
    void *context;
    bool is_ending;
} Relay;

/* Waits for the last task and starts this one. If the job has only one thread, or the system gives
 * no other, the task runs at once on the caller's. */
void relay_pass(Relay *relay, RelayTask *task, void *context, const Job *job);

/* Waits for the last task. Called from within that task, it returns at once. */
void relay_wait(Relay *relay);

/* Waits, ends the thread, and leaves the relay zeroed. */
void relay_end(Relay *relay);

#endif
