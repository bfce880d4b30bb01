/* Turns SVG into PDF, EPS or PNG with librsvg's rsvg-convert, which runs without a shell. */
#ifndef EGOSCOPE_WRITE_CONVERT_H
#define EGOSCOPE_WRITE_CONVERT_H

#include "write/format.h"

#include <stdio.h>

/* Fails, and says what to install, if the format needs the converter and it cannot be run. */
bool converter_check(Format format, Job *job);

/* `svg` is a file with a descriptor, and is read from its start. A PNG is `pixels` wide. */
bool convert_svg(FILE *svg, Format format, uint32_t pixels, FILE *stream, Job *job);

#endif
