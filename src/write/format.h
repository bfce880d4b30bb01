/* The forms that results can take. */
#ifndef EGOSCOPE_WRITE_FORMAT_H
#define EGOSCOPE_WRITE_FORMAT_H

#include "base/job.h"

typedef enum {
    FORMAT_TABLE,
    FORMAT_TSV,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_SVG,
    FORMAT_GRAPHML,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_PDF,
    FORMAT_EPS,
    FORMAT_PNG,
    FORMAT_HTML,
} Format;

/* Such tables have headings in words, and leave out what only programs need. */
static inline bool format_is_for_people(Format format)
{
    return format == FORMAT_TABLE || format == FORMAT_MARKDOWN || format == FORMAT_LATEX;
}

/* These are made from SVG, by write/convert.h. */
static inline bool format_is_converted(Format format)
{
    return format == FORMAT_PDF || format == FORMAT_EPS || format == FORMAT_PNG;
}

static inline bool format_is_figure(Format format)
{
    return format == FORMAT_SVG || format_is_converted(format);
}

/* For a list of the formats that a command offers. */
#define FIGURE_FORMAT_NAMES "svg", "pdf", "eps", "png"

/* These can hold whole ego-networks. */
static inline bool format_holds_egos(Format format)
{
    return format == FORMAT_JSON || format == FORMAT_GRAPHML || format == FORMAT_HTML ||
           format_is_figure(format);
}

/* By Format; ends with null. */
extern const char *const FORMAT_NAMES[];

/* For the checks below, as the formats of a command that saves an index. */
extern const char *const INDEX_FORMATS[];

/* By the ending, in any case; false, and no change, for one that names no Format. */
bool format_of_path(const char *path, Format *format);

/* Refuses an ending that promises a format which is not among the names in `formats`, and lists
 * those. An ending such as .txt promises none. `command` is for the message. */
bool format_check_path(const char *path, const char *const *formats, const char *command, Job *job);

/* For a command with no default: the ending must name one of `formats`. */
bool format_required_by_path(const char *path, const char *const *formats, const char *command,
                             Format *format, Job *job);

#endif
