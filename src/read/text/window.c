#include "read/text/window.h"

#include "base/memory.h"
#include "read/text/input_limits.h"

bool window_open(Window *window, Unpacker *unpacker, const char *path, const char *encoding,
                 Job *job)
{
    *window = (Window){.path = path, .job = job};
    return decoder_start(&window->decoder, unpacker, encoding, job);
}

void window_close(Window *window)
{
    decoder_end(&window->decoder);
    buffer_free(&window->text);
}

void window_set_error(const Window *window, const char *format, ...)
{
    char cause[sizeof window->job->error.message];
    va_list values;
    va_start(values, format);
    vsnprintf(cause, sizeof cause, format, values);
    va_end(values);
    if (window->line)
        job_set_error(window->job, ERROR_INPUT, "%s, line %s: %s", window->path,
                      grouped(window->line).text, cause);
    else
        job_set_error(window->job, ERROR_INPUT, "%s: %s", window->path, cause);
}

static uint64_t line_at(const Window *window, size_t offset)
{
    return window->lines_passed + 1 + count_line_ends((Text){window_text(window).bytes, offset});
}

/* Keeps the words around the first guessed character, so that people can judge the guess. */
static void record_guess(Window *window, size_t offset)
{
    enum { LEAD = 20 };
    Text text = window_text(window);
    size_t start = offset;
    while (start && offset - start < LEAD && !is_line_end(text.bytes[start - 1]))
        start--;
    text = text_after(text, start);
    window->guess_line = line_at(window, offset);
    window->guess_text = excerpt(take_line(&text));
}

bool window_look_ahead(Window *window, size_t size)
{
    Buffer *text = &window->text;
    Decoder *decoder = &window->decoder;
    while (text->length - window->used < size && !decoder->ended && !decoder->fault) {
        if (window->used) {
            text->length -= window->used;
            memmove(text->bytes, text->bytes + window->used, text->length + 1);
            window->used = 0;
        }
        size_t start = text->length;
        if (!decode_more(decoder, text))
            return false;
        if (text->length == start)
            continue;
        /* The CR before this LF may already have been taken for a line end. */
        char *fresh = text->bytes + start;
        bool splits_crlf = window->ends_in_return && *fresh == '\n';
        window->ends_in_return = text->bytes[text->length - 1] == '\r';
        if (splits_crlf)
            memmove(fresh, fresh + 1, text->length-- - start);
        if (decoder->is_guessed && !window->guess_line)
            record_guess(window, start);
    }
    return true;
}

bool window_check_decoding(Window *window)
{
    if (!window->decoder.fault)
        return true;
    window->line = line_at(window, window_text(window).length);
    return window_fail(window, "%s", window->decoder.fault);
}

bool window_grow(Window *window)
{
    size_t size = window_text(window).length;
    if (size > MAX_LINE_BYTES) {
        window->line = window->lines_passed + 1;
        return window_fail(window, "a line, tag or quotation longer than the limit of %s",
                           in_bytes(MAX_LINE_BYTES).text);
    }
    return window_check_decoding(window) &&
           window_look_ahead(window, MIN(2 * size, MAX_LINE_BYTES) + 1);
}

bool window_pass_spaces(Window *window)
{
    while (true) {
        Text spaces = window_text(window);
        size_t available = spaces.length;
        spaces.length = 0;
        while (is_space(spaces.bytes[spaces.length]))
            spaces.length++;
        window_pass(window, spaces.length, count_line_ends(spaces));
        window->line = window->lines_passed + 1;
        if (spaces.length < available || window_is_last(window))
            return true;
        if (!window_grow(window))
            return false;
    }
}

bool window_next_line(Window *window, Text *line)
{
    while (true) {
        Text text = window_text(window), rest = text;
        *line = take_line(&rest);
        if (line->length < text.length || (text.length && window_is_last(window))) {
            window_pass(window, text.length - rest.length, 1);
            window->line = window->lines_passed;
            return true;
        }
        if (window_is_last(window) || !window_grow(window))
            return false;
    }
}
