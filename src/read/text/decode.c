#include "read/text/decode.h"

#include "base/memory.h"
#include "base/words.h"

#include <errno.h>
#include <utf8proc.h>

enum {
    LONGEST_CHARACTER = 16, /* in any encoding, with its shift sequence */
    START_BYTES = 256,
    MOST_GROWTH = 4,
    LONGEST_WESTERN_RUN = 3 /* of accented letters */
};

static const char BINARY[] = "binary data; if it is text after all, name its --encoding";
static const char MIXED[] = "UTF-8 mixed with another encoding; mend it, or choose with --encoding";
static const char FOREIGN[] = "neither UTF-8 nor Western text; name its encoding with --encoding";
static const char INVALID[] = "bytes that its encoding does not have; choose one with --encoding";
static const char CUT_SHORT[] = "truncated in the middle of a character";

typedef struct {
    Text bytes;
    const char *encoding;
} ByteOrderMark;

static const ByteOrderMark MARKS[] = {
    {{"\xef\xbb\xbf", 3}, "UTF-8"},    {{"\xff\xfe\0\0", 4}, "UTF-32LE"},
    {{"\0\0\xfe\xff", 4}, "UTF-32BE"}, {{"\xff\xfe", 2}, "UTF-16LE"},
    {{"\xfe\xff", 2}, "UTF-16BE"},
};

/* Leaves the mode alone if iconv does not know the encoding. */
static bool use_encoding(Decoder *decoder, const char *encoding)
{
    if (text_is(text_of(encoding), "UTF-8") || text_is(text_of(encoding), "UTF8")) {
        decoder->mode = DECODE_UTF8;
        return true;
    }
    /* After a slash come iconv's orders to drop or replace characters. */
    if (!*encoding || strchr(encoding, '/'))
        return true;
    decoder->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)decoder->converter == -1)
        return errno == EINVAL || out_of_memory(decoder->job);
    decoder->mode = DECODE_CONVERTED;
    return true;
}

static bool require_encoding(Decoder *decoder, const char *encoding, ErrorKind if_unknown)
{
    return use_encoding(decoder, encoding) &&
           (decoder->mode != DECODE_UNDECIDED ||
            job_fail(decoder->job, if_unknown, "unknown encoding '%s'; iconv -l lists them",
                     encoding));
}

/* Separators and line ends are ASCII, so UTF-16 has many zero bytes, nearly all on one side. */
static const char *guess_utf16(Text start)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i + 1 < start.length; i += 2) {
        if (!start.bytes[i] && !start.bytes[i + 1])
            return nullptr;
        zeros[0] += !start.bytes[i];
        zeros[1] += !start.bytes[i + 1];
    }
    size_t most = MAX(zeros[0], zeros[1]), least = MIN(zeros[0], zeros[1]);
    if (most < 2 || most * 8 < start.length || least * 8 > most)
        return nullptr;
    return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
}

static Text declared_encoding(Text start)
{
    start = text_trim(start);
    start.length = text_starts(start, "<?xml") ? text_find(start, "?>") : 0;
    Text rest = text_after(start, text_find(start, "encoding"));
    while (rest.length && !text_opens_with(rest, "\"'"))
        rest = text_after(rest, 1);
    rest = text_after(rest, MIN(rest.length, 1));
    return (Text){rest.bytes, MIN(text_find(rest, "\""), text_find(rest, "'"))};
}

/* Editors save a file in UTF-8 or Windows-1252 and leave its declaration as it was. */
static bool follow_declaration(Decoder *decoder, Text name)
{
    static const char *const latin[] = {"ISO-8859-1", "latin1", "windows-1252", "cp1252", nullptr};
    decoder->claims_latin = text_is_one_of(name, latin);
    if (decoder->claims_latin || text_starts(name, "UTF") || text_ends(name, "ASCII"))
        return true;
    return use_encoding(decoder, excerpt(name).text);
}

bool decoder_start(Decoder *decoder, Unpacker *unpacker, const char *encoding, Job *job)
{
    *decoder = (Decoder){.unpacker = unpacker, .job = job};
    Text start;
    if (!unpacker_peek(unpacker, START_BYTES, &start))
        return false;
    start.length = MIN(start.length, START_BYTES);
    for (const ByteOrderMark *mark = MARKS; mark < MARKS + COUNT_OF(MARKS); mark++) {
        if (text_equals(mark->bytes, (Text){start.bytes, MIN(start.length, mark->bytes.length)})) {
            unpacker_skip(unpacker, mark->bytes.length);
            return require_encoding(decoder, mark->encoding, ERROR_SYSTEM);
        }
    }
    if (encoding)
        return require_encoding(decoder, encoding, ERROR_USAGE);
    const char *wide = guess_utf16(start);
    return wide ? require_encoding(decoder, wide, ERROR_SYSTEM)
                : follow_declaration(decoder, declared_encoding(start));
}

void decoder_end(Decoder *decoder)
{
    if (decoder->mode == DECODE_CONVERTED)
        iconv_close(decoder->converter);
    *decoder = (Decoder){};
}

static size_t count_utf8_prefix(Text bytes)
{
    Text rest = bytes;
    while (true) {
        rest = text_after(rest, count_ascii_prefix(rest));
        int32_t code = 0;
        utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)rest.bytes,
                                                   (utf8proc_ssize_t)rest.length, &code);
        if (length <= 0)
            return bytes.length - rest.length;
        rest = text_after(rest, (size_t)length);
    }
}

/* The bytes before the first sign that Windows-1252 is the wrong guess: an accent in UTF-8, or a
 * whole word outside ASCII, as in Greek, Cyrillic or Chinese. */
static size_t count_western_prefix(Text bytes, const char **fault)
{
    size_t run = 0;
    for (size_t i = 0; i < bytes.length; i++) {
        run = is_ascii(bytes.bytes[i]) ? 0 : run + 1;
        if (run > LONGEST_WESTERN_RUN)
            *fault = memchr(bytes.bytes, 0, bytes.length) ? BINARY : FOREIGN;
        else if (run > 1 && bytes.bytes[i - 1] == '\xc3' && (bytes.bytes[i] & 0xc0) == 0x80)
            *fault = MIXED;
        if (*fault)
            return i;
    }
    return bytes.length;
}

static bool convert(Decoder *decoder, Text bytes, Buffer *text)
{
    const char *fault = nullptr;
    size_t usable = decoder->is_guessed ? count_western_prefix(bytes, &fault) : bytes.length;
    size_t room = MOST_GROWTH * (usable + LONGEST_CHARACTER), left = usable;
    if (!buffer_reserve(text, room, decoder->job))
        return false;
    char *from = (char *)bytes.bytes, *to = text->bytes + text->length;
    if (iconv(decoder->converter, &from, &left, &to, &room) == (size_t)-1) {
        if (errno == EILSEQ)
            fault = memchr(bytes.bytes, 0, bytes.length) && decoder->is_guessed ? BINARY : INVALID;
        else if (left == usable)
            fault = CUT_SHORT;
    }
    *to = '\0';
    text->length = (size_t)(to - text->bytes);
    unpacker_skip(decoder->unpacker, usable - left);
    decoder->fault = fault;
    return true;
}

/* Copies what is valid. A bad or cut character is judged once it comes first, with all its bytes
 * in view; if it is also the first outside ASCII, the text is Windows-1252. */
static bool copy_utf8(Decoder *decoder, Text bytes, Buffer *text)
{
    size_t ascii = count_ascii_prefix(bytes);
    size_t valid = ascii + count_utf8_prefix(text_after(bytes, ascii));
    if (valid > ascii)
        decoder->mode = DECODE_UTF8;
    if (valid) {
        unpacker_skip(decoder->unpacker, valid);
        return buffer_append(text, bytes.bytes, valid, decoder->job);
    }
    if (decoder->mode == DECODE_UTF8) {
        decoder->fault =
            bytes.length < 4 && !is_ascii(bytes.bytes[bytes.length - 1]) ? CUT_SHORT : MIXED;
        return true;
    }
    decoder->is_guessed = !decoder->claims_latin;
    return require_encoding(decoder, "WINDOWS-1252", ERROR_SYSTEM);
}

/* Some encodings, such as Windows-1258, hold a letter back in case an accent follows. */
static bool flush_converter(Decoder *decoder, Buffer *text)
{
    char held[MOST_GROWTH * LONGEST_CHARACTER], *to = held;
    size_t room = sizeof held;
    iconv(decoder->converter, nullptr, nullptr, &to, &room);
    return buffer_append(text, held, sizeof held - room, decoder->job);
}

bool decode_more(Decoder *decoder, Buffer *text)
{
    Text bytes;
    if (!unpacker_peek(decoder->unpacker, LONGEST_CHARACTER, &bytes))
        return false;
    decoder->ended = bytes.length == 0;
    if (decoder->ended)
        return decoder->mode != DECODE_CONVERTED || flush_converter(decoder, text);
    size_t start = text->length;
    if (!(decoder->mode == DECODE_CONVERTED ? convert : copy_utf8)(decoder, bytes, text))
        return false;
    size_t clean = start + strlen(buffer_string(text) + start);
    if (clean < text->length) {
        text->length = clean;
        decoder->fault = BINARY;
    }
    return true;
}
