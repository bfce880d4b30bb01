#include "source/lens.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const LENS_NAMES[] = {"from", "to", "min-weight", "max-group", nullptr};

double lens_number(const Lens *lens, LensSetting setting, double open)
{
    return lens_has(lens, setting) ? strtod(lens->settings[setting].text, nullptr) : open;
}

bool lens_set(Lens *lens, LensSetting setting, const char *value, Job *job)
{
    Short text = {};
    char *end = nullptr;
    double weight = strtod(value, &end);
    uint64_t size = 0;
    if (strcmp(value, "off") == 0) {
        /* stays empty */
    } else if (setting == LENS_MIN_WEIGHT) {
        if (end == value || *end || !isfinite(weight))
            return job_fail(job, ERROR_USAGE, "--min-weight takes a number, not '%s'", value);
        text = short_printf("%.15g", weight);
    } else if (setting == LENS_MAX_GROUP) {
        if (!parse_unsigned(value, &size) || size < 2 || size > UINT32_MAX)
            return job_fail(job, ERROR_USAGE,
                            "--max-group takes a whole number from 2 up, not '%s'", value);
        write_decimal(text.text, size);
    } else if (!*value ||
               snprintf(text.text, sizeof text.text, "%s", value) >= (int)sizeof text.text) {
        return job_fail(job, ERROR_USAGE, "--%s takes a time, not '%s'", LENS_NAMES[setting],
                        value);
    }
    lens->settings[setting] = text;
    return true;
}

bool lens_override(Lens *lens, const char *const *values, Job *job)
{
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        if (values[setting] && !lens_set(lens, setting, values[setting], job))
            return false;
    return true;
}

bool lens_equal(const Lens *a, const Lens *b)
{
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        if (strcmp(a->settings[setting].text, b->settings[setting].text) != 0)
            return false;
    return true;
}

static void append(LensText *to, const char *joint, const char *before, const char *value,
                   const char *after)
{
    size_t length = strlen(to->text);
    snprintf(to->text + length, sizeof to->text - length, "%s%s%s%s", length ? joint : "", before,
             value, after);
}

LensText lens_as_flags(const Lens *lens)
{
    LensText flags = {};
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++) {
        const char *value = lens->settings[setting].text;
        const char *quote = strchr(value, ' ') ? "'" : "";
        if (*value) {
            append(&flags, " ", "--", LENS_NAMES[setting], "");
            append(&flags, " ", quote, value, quote);
        }
    }
    return flags;
}

LensText lens_in_words(const Lens *lens)
{
    const char *from = lens->settings[LENS_FROM].text, *to = lens->settings[LENS_TO].text;
    LensText words = {};
    if (*from && *to && strcmp(from, to) != 0)
        append(&words, "", from, strpbrk(from, "- ") || strpbrk(to, "- ") ? " to " : "–", to);
    else if (*from || *to)
        append(&words, "", !*to ? "from " : !*from ? "up to " : "", *from ? from : to, "");
    if (lens_has(lens, LENS_MIN_WEIGHT))
        append(&words, ", ", "weight ", lens->settings[LENS_MIN_WEIGHT].text, "+");
    if (lens_has(lens, LENS_MAX_GROUP))
        append(&words, ", ", "groups up to ", lens->settings[LENS_MAX_GROUP].text, "");
    return words;
}
