/* A file's text as it streams by: a window that holds what has not been read yet, and the line
 * numbers for messages. Text taken from it lasts until it next grows. */
#ifndef EGOSCOPE_READ_TEXT_WINDOW_H
#define EGOSCOPE_READ_TEXT_WINDOW_H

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
} Window;

bool window_open(Window *window, Unpacker *unpacker, const char *path, const char *encoding,
                 Job *job);
void window_close(Window *window);

/* A NUL follows it. A CR at its end is a whole line end. */
static inline Text window_text(const Window *window)
{
    return text_after(text_in(&window->text), window->used);
}

/* Whether the window reaches the end of the file. */
static inline bool window_is_last(const Window *window)
{
    return window->decoder.ended;
}

/* Grows the window to `size` bytes, or as far as the text can be decoded. */
bool window_look_ahead(Window *window, size_t size);

/* Fails if the text past the window cannot be decoded. */
bool window_check_decoding(Window *window);

/* For a record that the window cuts short. It doubles, so that scanning again stays linear. */
bool window_grow(Window *window);

static inline void window_pass(Window *window, size_t bytes, uint64_t lines)
{
    window->used += bytes;
    window->lines_passed += lines;
}

/* Passes white space, and makes the line of what follows the line in hand. */
bool window_pass_spaces(Window *window);

/* False at the end, and on failure, which job_stopped tells apart. */
bool window_next_line(Window *window, Text *line);

/* Fails the job with the path and the line in hand before the message. Always false. */
#define window_fail(...) (window_set_error(__VA_ARGS__), job_failed())
void window_set_error(const Window *window, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
