#ifndef EGOSCOPE_BASE_POLL_H
#define EGOSCOPE_BASE_POLL_H

#include "base/job.h"

#endif
