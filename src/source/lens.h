/* A lens chooses which records count and which ties are heavy enough, and so chooses the graph. */
#ifndef EGOSCOPE_SOURCE_LENS_H
#define EGOSCOPE_SOURCE_LENS_H

#include "base/buffer.h"
#include "base/text.h"

typedef enum {
    LENS_FROM,
    LENS_TO,
    LENS_MIN_WEIGHT,
    LENS_MAX_GROUP,
    LENS_SETTING_COUNT
} LensSetting;

/* By LensSetting, as the flags are called; ends with null. */
extern const char *const LENS_NAMES[];

/* Each setting as text, and empty where it lets everything through. Times stay as they were typed,
 * because that gives their precision. The layout is stored in saved indexes. */
typedef struct {
    Short settings[LENS_SETTING_COUNT];
} Lens;

static inline bool lens_has(const Lens *lens, LensSetting setting)
{
    return lens->settings[setting].text[0];
}

static inline bool lens_bounds_time(const Lens *lens)
{
    return lens_has(lens, LENS_FROM) || lens_has(lens, LENS_TO);
}

static inline bool lens_is_open(const Lens *lens)
{
    return !lens_bounds_time(lens) && !lens_has(lens, LENS_MIN_WEIGHT) &&
           !lens_has(lens, LENS_MAX_GROUP);
}

/* The value of --min-weight or --max-group, or `open` if it is not set. */
double lens_number(const Lens *lens, LensSetting setting, double open);

/* "off" lifts a setting. A time is checked only once it meets a source. */
bool lens_set(Lens *lens, LensSetting setting, const char *value, Job *job);

/* Sets each for which `values`, by LensSetting, is not null. */
bool lens_override(Lens *lens, const char *const *values, Job *job);

bool lens_equal(const Lens *a, const Lens *b);

typedef struct {
    char text[LENS_SETTING_COUNT * (sizeof(Short) + 20)];
} LensText;

/* "--from 2000 --min-weight 3"; empty for an open lens. */
LensText lens_as_flags(const Lens *lens);

/* "2000–2012, weight 3+, groups up to 20"; empty for an open lens. */
LensText lens_in_words(const Lens *lens);

#endif
