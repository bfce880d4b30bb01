#include "write/format.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "base/text.h"

#include <string.h>
#include <strings.h>

const char *const FORMAT_NAMES[] = {"table", "tsv", "csv", "json", "svg",  "graphml", "markdown",
                                    "latex", "pdf", "eps", "png",  "html", nullptr};
const char *const INDEX_FORMATS[] = {"egx", nullptr};

/* Endings that promise a format of another name. A format's first one is the one to suggest. */
static const struct {
    const char *ending, *format;
} SYNONYMS[] = {
    {"md", "markdown"}, {"tex", "latex"}, {"graphml", "graphml"},
    {"xml", "graphml"}, {"html", "html"}, {"htm", "html"},
};

/* Endings that promise a format of their own name, besides those of FORMAT_NAMES. */
static const char *const OTHER_FORMATS[] = {
    "egx",     "jpg",     "jpeg",  "gif",  "bmp",    "tif", "tiff", "webp", "svgz",   "emf",
    "ps",      "rtf",     "doc",   "docx", "odt",    "ppt", "pptx", "xls",  "xlsx",   "ods",
    "parquet", "feather", "arrow", "h5",   "hdf5",   "npy", "npz",  "pkl",  "pickle", "rds",
    "rdata",   "mat",     "sav",   "dta",  "sqlite", "db",  "yaml", "yml",  "jsonl",  "ndjson",
    "gexf",    "gephi",   "gml",   "gdf",  "dot",    "gv",  "net",  "mtx",  "gz",     "tgz",
    "bz2",     "xz",      "zst",   "lz4",  "zip",    "tar", "7z",   nullptr};

static const char *find_ending(const char *const *names, const char *ending)
{
    while (*names && strcasecmp(*names, ending) != 0)
        names++;
    return *names;
}

/* The name of the format that the path's ending promises, or null. */
static const char *promise_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    if (!dot)
        return nullptr;
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (strcasecmp(SYNONYMS[i].ending, dot + 1) == 0)
            return SYNONYMS[i].format;
    const char *name = find_ending(FORMAT_NAMES, dot + 1);
    return name && name != FORMAT_NAMES[FORMAT_TABLE] ? name : find_ending(OTHER_FORMATS, dot + 1);
}

static const char *ending_of(const char *format)
{
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (strcmp(SYNONYMS[i].format, format) == 0)
            return SYNONYMS[i].ending;
    return strcmp(format, FORMAT_NAMES[FORMAT_TABLE]) == 0 ? "txt" : format;
}

static bool refuse(const char *path, const char *const *formats, const char *command, Job *job)
{
    Buffer list = {};
    for (size_t i = 0; formats[i]; i++) {
        const char *separator = formats[i + 1] ? ", " : " or ";
        buffer_printf(&list, job, "%s.%s", i ? separator : "", ending_of(formats[i]));
    }
    const char *promise = promise_of(path);
    if (promise)
        job_set_error(job, ERROR_USAGE, "%s: %s cannot write %s; the name can end in %s", path,
                      command, promise, buffer_string(&list));
    else
        job_set_error(job, ERROR_USAGE, "%s: the name must end in %s", path, buffer_string(&list));
    buffer_free(&list);
    return false;
}

bool format_of_path(const char *path, Format *format)
{
    const char *promise = promise_of(path);
    int found = promise ? find_word(FORMAT_NAMES, promise) : -1;
    if (found >= 0)
        *format = (Format)found;
    return found >= 0;
}

bool format_check_path(const char *path, const char *const *formats, const char *command, Job *job)
{
    const char *promise = promise_of(path);
    return !promise || find_word(formats, promise) >= 0 || refuse(path, formats, command, job);
}

bool format_required_by_path(const char *path, const char *const *formats, const char *command,
                             Format *format, Job *job)
{
    return format_check_path(path, formats, command, job) &&
           (format_of_path(path, format) || refuse(path, formats, command, job));
}
