#include "read/text/scanner.h"

#include "base/memory.h"
#include "read/text/input_limits.h"

bool scanner_open(Scanner *scanner, Unpacker *unpacker, const char *path, const char *encoding,
                  Job *job)
{
    *scanner = (Scanner){.path = path, .job = job};
    return decoder_start(&scanner->decoder, unpacker, encoding, job);
}

void scanner_close(Scanner *scanner)
{
    decoder_end(&scanner->decoder);
    buffer_free(&scanner->text);
}

void scanner_set_error(const Scanner *scanner, const char *format, ...)
{
    char cause[sizeof scanner->job->error.message];
    va_list values;
    va_start(values, format);
    vsnprintf(cause, sizeof cause, format, values);
    va_end(values);
    if (scanner->line)
        job_set_error(scanner->job, ERROR_INPUT, "%s, line %s: %s", scanner->path,
                      grouped(scanner->line).text, cause);
    else
        job_set_error(scanner->job, ERROR_INPUT, "%s: %s", scanner->path, cause);
}

static uint64_t line_at(const Scanner *scanner, size_t offset)
{
    return scanner->lines_passed + 1 + count_line_ends((Text){scanner_text(scanner).bytes, offset});
}

/* Keeps the words around the first guessed character, so that people can judge the guess. */
static void record_guess(Scanner *scanner, size_t offset)
{
    enum { LEAD = 20 };
    Text text = scanner_text(scanner);
    size_t start = offset;
    while (start && offset - start < LEAD && !is_line_end(text.bytes[start - 1]))
        start--;
    text = text_after(text, start);
    scanner->guess_line = line_at(scanner, offset);
    scanner->guess_text = excerpt(take_line(&text));
}

bool scanner_look_ahead(Scanner *scanner, size_t size)
{
    Buffer *text = &scanner->text;
    Decoder *decoder = &scanner->decoder;
    while (text->length - scanner->used < size && !decoder->ended && !decoder->fault) {
        if (scanner->used) {
            text->length -= scanner->used;
            memmove(text->bytes, text->bytes + scanner->used, text->length + 1);
            scanner->used = 0;
        }
        size_t start = text->length;
        if (!decode_more(decoder, text))
            return false;
        if (text->length == start)
            continue;
        /* The CR before this LF may already have been taken for a line end. */
        char *fresh = text->bytes + start;
        bool splits_crlf = scanner->ends_in_return && *fresh == '\n';
        scanner->ends_in_return = text->bytes[text->length - 1] == '\r';
        if (splits_crlf)
            memmove(fresh, fresh + 1, text->length-- - start);
        if (decoder->is_guessed && !scanner->guess_line)
            record_guess(scanner, start);
    }
    return true;
}

bool scanner_check_decoding(Scanner *scanner)
{
    if (!scanner->decoder.fault)
        return true;
    scanner->line = line_at(scanner, scanner_text(scanner).length);
    return scanner_fail(scanner, "%s", scanner->decoder.fault);
}

bool scanner_grow(Scanner *scanner)
{
    size_t size = scanner_text(scanner).length;
    if (size > MAX_LINE_BYTES) {
        scanner->line = scanner->lines_passed + 1;
        return scanner_fail(scanner, "a line, tag or quotation longer than the limit of %s",
                            in_bytes(MAX_LINE_BYTES).text);
    }
    return scanner_check_decoding(scanner) &&
           scanner_look_ahead(scanner, MIN(2 * size, MAX_LINE_BYTES) + 1);
}

bool scanner_pass_spaces(Scanner *scanner)
{
    while (true) {
        Text spaces = scanner_text(scanner);
        size_t available = spaces.length;
        spaces.length = 0;
        while (is_space(spaces.bytes[spaces.length]))
            spaces.length++;
        scanner_pass(scanner, spaces.length, count_line_ends(spaces));
        scanner->line = scanner->lines_passed + 1;
        if (spaces.length < available || scanner_holds_rest(scanner))
            return true;
        if (!scanner_grow(scanner))
            return false;
    }
}

bool scanner_next_line(Scanner *scanner, Text *line)
{
    while (true) {
        Text text = scanner_text(scanner), rest = text;
        *line = take_line(&rest);
        if (line->length < text.length || (text.length && scanner_holds_rest(scanner))) {
            scanner_pass(scanner, text.length - rest.length, 1);
            scanner->line = scanner->lines_passed;
            return true;
        }
        if (scanner_holds_rest(scanner) || !scanner_grow(scanner))
            return false;
    }
}
