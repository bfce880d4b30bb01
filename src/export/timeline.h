/* A timeline as a figure. For its tables, see documents.h. */
#ifndef EGOSCOPE_EXPORT_TIMELINE_H
#define EGOSCOPE_EXPORT_TIMELINE_H

#include "page/page.h"
#include "timeline/timeline.h"

bool export_timeline_figure(const Timeline *timeline, PageSetup setup, Format format, FILE *stream,
                            Job *job);

#endif
