/* What a context's disc on a map says under its letter. */
#ifndef EGOSCOPE_ANALYSIS_CAPTION_H
#define EGOSCOPE_ANALYSIS_CAPTION_H

#include "analysis/analysis.h"

#endif
