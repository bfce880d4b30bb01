/* From bytes in any encoding to valid UTF-8 without NUL. */
#ifndef EGOSCOPE_READ_TEXT_DECODE_H
#define EGOSCOPE_READ_TEXT_DECODE_H

#include "read/text/unpack.h"

#include <iconv.h>

typedef enum {
    DECODE_UNDECIDED, /* only ASCII so far */
    DECODE_UTF8,
    DECODE_CONVERTED,
} DecodeMode;

typedef struct {
    Unpacker *unpacker;
    Job *job;
    DecodeMode mode;
    iconv_t converter;
    bool claims_latin; /* an XML declaration says so, which is believed if it is not UTF-8 */
    bool is_guessed;   /* Windows-1252, for want of anything better */
    bool ended;
    const char *fault; /* why the bytes that come next cannot be decoded */
} Decoder;

/* A byte-order mark decides, else `encoding`, else an XML declaration, else the bytes. */
bool decoder_start(Decoder *decoder, Unpacker *unpacker, const char *encoding, Job *job);
void decoder_end(Decoder *decoder);

/* Appends about a block. Bad bytes set `fault` and are no failure yet, as only the caller knows
 * their line, and whether it needs them. */
bool decode_more(Decoder *decoder, Buffer *text);

#endif
