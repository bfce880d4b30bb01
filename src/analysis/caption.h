/* What a context's disc on a map says under its letter. */
#ifndef EGOSCOPE_ANALYSIS_CAPTION_H
#define EGOSCOPE_ANALYSIS_CAPTION_H

#include "analysis/analysis.h"

enum { MAP_CAPTION_LINES = 12 };

/* A word of the context's topic a line, or else its best-tied members. NULL after the last. */
const char *map_caption(const Analysis *analysis, const Contexts *contexts, uint32_t context,
                        uint32_t line);

#endif
