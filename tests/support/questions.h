#ifndef EGOSCOPE_SUPPORT_QUESTIONS_H
#define EGOSCOPE_SUPPORT_QUESTIONS_H

#include "snapshot/snapshot.h"

/* Reads every part of a fully indexed snapshot as the commands do, and returns a digest of the
 * answers. It stops at the first that fails, which leaves the error in the job. */
uint64_t ask_everything(const Snapshot *snapshot, Job *job);

#endif
