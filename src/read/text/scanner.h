/* A file's text as it streams by. The scanner holds the stretch that is decoded but not yet read,
 * and counts lines for messages. Text taken from it lasts until it next grows. */
#ifndef EGOSCOPE_READ_TEXT_SCANNER_H
#define EGOSCOPE_READ_TEXT_SCANNER_H

#include "base/words.h"
#include "read/text/decode.h"

typedef struct {
    const char *path;
    Job *job;
    Decoder decoder;
    Buffer text;
    size_t used;
    bool ends_in_return;
    uint64_t lines_passed;
    uint64_t line;       /* of the record in hand, which messages name; 0 for none */
    uint64_t guess_line; /* where the encoding had to be guessed; 0 if it was not */
    Excerpt guess_text;
} Scanner;

bool scanner_open(Scanner *scanner, Unpacker *unpacker, const char *path, const char *encoding,
                  Job *job);
void scanner_close(Scanner *scanner);

/* A NUL follows it. A CR at its end is a whole line end. */
static inline Text scanner_text(const Scanner *scanner)
{
    return text_after(text_in(&scanner->text), scanner->used);
}

/* Whether its text reaches the end of the file. */
static inline bool scanner_holds_rest(const Scanner *scanner)
{
    return scanner->decoder.ended;
}

/* Grows its text to `size` bytes, or as far as the text can be decoded. */
bool scanner_look_ahead(Scanner *scanner, size_t size);

/* Fails if what follows its text cannot be decoded. */
bool scanner_check_decoding(Scanner *scanner);

/* For a record that goes on past its text. That doubles, so that scanning again stays linear. */
bool scanner_grow(Scanner *scanner);

static inline void scanner_pass(Scanner *scanner, size_t bytes, uint64_t lines)
{
    scanner->used += bytes;
    scanner->lines_passed += lines;
}

/* Passes white space, and makes the line of what follows the line in hand. */
bool scanner_pass_spaces(Scanner *scanner);

/* False at the end, and on failure, which job_stopped tells apart. */
bool scanner_next_line(Scanner *scanner, Text *line);

/* Fails the job with the path and the line in hand before the message. Always false. */
#define scanner_fail(...) (scanner_set_error(__VA_ARGS__), job_failed())
void scanner_set_error(const Scanner *scanner, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
