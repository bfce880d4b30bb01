#include "write/format.h"

#include <string.h>
#include <strings.h>

const char *const FORMAT_NAMES[] = {"table", "tsv", "csv", "json", "svg", "graphml", NULL};

bool format_of_path(const char *path, Format *format)
{
    const char *dot = strrchr(path, '.');
    for (Format named = FORMAT_TSV; dot && FORMAT_NAMES[named]; named++)
        if (strcasecmp(dot + 1, FORMAT_NAMES[named]) == 0) {
            *format = named;
            return true;
        }
    return false;
}
