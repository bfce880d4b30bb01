/* From a source to the one file in it that is wanted, opened as text and read. */
#ifndef EGOSCOPE_READ_LOAD_H
#define EGOSCOPE_READ_LOAD_H

#include "read/formats/format.h"
#include "read/members.h"
#include "read/reader/reader.h"
#include "read/table/preview.h"

typedef struct Load Load;

struct Load {
    const char *wanted, *remedy; /* for the message when an archive has none, or several */
    Suitability (*suitability)(const Preview *preview);

    /* Reads the file. In an archive it is called again if a later one suits better. */
    bool (*read)(Load *load, const Preview *preview);
    void *context;

    /* Optional. If an archive's files are parts of one whole, this comes between two reads, and
     * what was read must stay. Without it, only the first part is read. */
    bool (*end_part)(Load *load);

    bool may_pass_over; /* a file that does not suit, as in a folder */

    /* Of the file that was read last. Its scanner is closed afterwards. */
    Reader reader;
    Buffer path;
    bool is_sheet; /* of a workbook */
    bool is_part;
};

bool load_source(Load *load, const ReadInput *source, const ReadOptions *options, Job *job);
void load_free(Load *load);

/* The file's format, unless it is a kind of file that is not read. */
const InputFormat *choose_format(Reader *reader, const Preview *preview);

#endif
