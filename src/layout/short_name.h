/* What stands for a name in a picture that has no room for all of it. */
#ifndef EGOSCOPE_LAYOUT_SHORT_NAME_H
#define EGOSCOPE_LAYOUT_SHORT_NAME_H

#include "base/text.h"

/* The family name: "Kim" of "Dmitri Kim", "Kim, Dmitri" and "Kim D.". What tells namesakes apart
 * stays, as in "Wang 0001" and "King Jr.". It points into `name`. */
Text short_name(const char *name);

#endif
