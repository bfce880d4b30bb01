/* What stands around a figure: the heading above it, and the legend under it. */
#ifndef EGOSCOPE_EXPORT_SVG_LEGEND_H
#define EGOSCOPE_EXPORT_SVG_LEGEND_H

#include "export/svg/figure.h"

/* Each returns where its drawing ends on the page. */

double heading_draw(const SvgPage *page, const Report *report, Job *job);

/* In place of any figure. */
double heading_draw_empty(const SvgPage *page, const Export *export);

/* `lists_contexts` is false where the text around the figure does that. */
double legend_draw(const SvgPage *page, const Figure *figure, bool lists_contexts, Job *job);

#endif
