/* A file's own bytes, through whatever compression and archive they came in. */
#ifndef EGOSCOPE_READ_TEXT_UNPACK_H
#define EGOSCOPE_READ_TEXT_UNPACK_H

#include "read/text/options.h"

enum { BLOCK_BYTES = 1 << 16 };

typedef struct Unpacker Unpacker;

/* Keeps `source` and `job`, and starts a phase that counts the source's bytes. */
Unpacker *unpacker_open(const ReadInput *source, Job *job);
void unpacker_close(Unpacker *unpacker);

/* An archive gives no bytes until a member is chosen. */
bool unpacker_is_archive(const Unpacker *unpacker);

/* Moves to the archive's next file. `name` lasts until the next call; it is null after the last
 * file, once the archive has proved whole. */
bool unpacker_next_member(Unpacker *unpacker, const char **name);

/* Before reading that file, which may be compressed again. */
bool unpacker_enter_member(Unpacker *unpacker);

/* Shows the next bytes, which are fewer than `wanted` only at the end. */
bool unpacker_peek(Unpacker *unpacker, size_t wanted, Text *bytes);
void unpacker_skip(Unpacker *unpacker, size_t count);

#endif
