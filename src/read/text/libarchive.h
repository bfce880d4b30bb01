/* The functions of libarchive that are used. With the libraries behind it, it takes 5 ms to load:
 * a tenth of a short run. So where configure can tell its name, it is loaded only when needed. */
#ifndef EGOSCOPE_READ_TEXT_LIBARCHIVE_H
#define EGOSCOPE_READ_TEXT_LIBARCHIVE_H

#include "base/job.h"

#include <archive.h>
#include <archive_entry.h>

/* Each without its "archive_". */
/* clang-format off */
#define EACH_LIBARCHIVE_FUNCTION(DO) \
    DO(entry_filetype) DO(entry_is_encrypted) DO(entry_pathname) DO(error_string) DO(filter_code) \
    DO(read_data) DO(read_free) DO(read_new) DO(read_next_header) DO(read_open) \
    DO(read_support_filter_by_code) DO(read_support_format_empty) DO(read_support_format_raw) \
    DO(read_support_format_tar) DO(read_support_format_zip_streamable)
/* clang-format on */

typedef struct {
#define DECLARE(name) typeof (&archive_##name)(name);
    EACH_LIBARCHIVE_FUNCTION(DECLARE)
#undef DECLARE
    typeof(&archive_errno) error_number;
} Libarchive;

/* The library then stays loaded. */
bool libarchive_load(Libarchive *library, Job *job);

#endif
