/* What stands around a figure: the heading above it, and the legend under and beside it. */
#ifndef EGOSCOPE_EXPORT_SVG_LEGEND_H
#define EGOSCOPE_EXPORT_SVG_LEGEND_H

#include "export/svg/figure.h"

enum { PANEL_WIDTH = 1000, INSET = 24, LEAST_HEADING_HEIGHT = 66, LEAST_LEGEND_HEIGHT = 74 };

/* `doubt` is what describe_doubt gives. */
double heading_height(const char *doubt);
void heading_draw(FILE *stream, const Report *report, const char *doubt);

/* In place of any figure. */
void heading_draw_empty(FILE *stream, const Export *export);

/* Until the figure is planned, that of a picture of members. */
double legend_height(const Figure *figure);
void legend_draw(FILE *stream, const Figure *figure);

#endif
