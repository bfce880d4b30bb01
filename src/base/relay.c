#include "base/relay.h"

#include "base/parallel.h"

static void *serve(void *context)
{
    Relay *relay = context;
    pthread_mutex_lock(&relay->lock);
    while (!relay->is_ending) {
        if (!relay->task) {
            pthread_cond_wait(&relay->changed, &relay->lock);
            continue;
        }
        pthread_mutex_unlock(&relay->lock);
        relay->task(relay->context);
        pthread_mutex_lock(&relay->lock);
        relay->task = nullptr;
        pthread_cond_signal(&relay->changed);
    }
    pthread_mutex_unlock(&relay->lock);
    return nullptr;
}

static bool start(Relay *relay)
{
    *relay = (Relay){.lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};
    relay->has_thread = start_quiet_thread(&relay->thread, serve, relay);
    return relay->has_thread;
}

void relay_pass(Relay *relay, RelayTask *task, void *context, const Job *job)
{
    relay_wait(relay);
    if (job->threads < 2 || !(relay->has_thread || start(relay))) {
        task(context);
        return;
    }
    pthread_mutex_lock(&relay->lock);
    relay->task = task;
    relay->context = context;
    relay->is_busy = true;
    pthread_mutex_unlock(&relay->lock);
    pthread_cond_signal(&relay->changed);
}

void relay_wait(Relay *relay)
{
    if (!relay->is_busy || pthread_equal(relay->thread, pthread_self()))
        return;
    pthread_mutex_lock(&relay->lock);
    while (relay->task)
        pthread_cond_wait(&relay->changed, &relay->lock);
    relay->is_busy = false;
    pthread_mutex_unlock(&relay->lock);
}

void relay_end(Relay *relay)
{
    if (!relay->has_thread)
        return;
    relay_wait(relay);
    pthread_mutex_lock(&relay->lock);
    relay->is_ending = true;
    pthread_cond_signal(&relay->changed);
    pthread_mutex_unlock(&relay->lock);
    pthread_join(relay->thread, nullptr);
    pthread_mutex_destroy(&relay->lock);
    pthread_cond_destroy(&relay->changed);
    *relay = (Relay){};
}
