/* A stack of layers, each of which unpacks the one below; the lowest reads the source. libarchive
 * does the work except for gzip, whose checksum it does not verify and zlib does. */
#include "read/text/unpack.h"

#include "base/input.h"
#include "base/memory.h"
#include "base/words.h"
#include "read/text/ahead.h"
#include "read/text/input_limits.h"
#include "read/text/libarchive.h"

#define ZLIB_CONST
#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { MAGIC_BYTES = 512, GZIP_WINDOW_BITS = 16 + MAX_WBITS };

/* Opens a zip archive that may go on in other files. */
#define SPLIT_MARK "PK\x07\x08"

typedef struct Layer Layer;

/* Writes up to BLOCK_BYTES; none at the end. */
typedef bool Producer(Layer *layer, char *to, size_t *count);

struct Layer {
    Unpacker *unpacker;
    Producer *produce;
    Job *job; /* if it is not the unpacker's */
    Buffer bytes;
    size_t used;
    bool ended;
    z_stream gzip;
    struct archive *archive;
};

struct Unpacker {
    const ReadInput *source;
    Job *job;
    Text head;                     /* what is left of the source's */
    Layer layers[MAX_PACKING + 2]; /* the source, the packings, and one that reads ahead */
    Layer *top;
    Layer *container; /* the zip or tar layer, if any */
    bool is_file, awaits_zip_end, is_split;
    uint64_t given; /* bytes of the present file */
    Ahead ahead;
    Libarchive library; /* once a layer needs it */
};

typedef struct {
    const char *magic;
    size_t offset;
    int code; /* libarchive's, of a filter or of a format */
    bool holds_files;
} Packing;

static const Packing PACKINGS[] = {
    {"\x1f\x8b", 0, ARCHIVE_FILTER_GZIP, false},
    {"1AY&SY", 4, ARCHIVE_FILTER_BZIP2, false},
    {"\xfd\x37zXZ", 0, ARCHIVE_FILTER_XZ, false},
    {"\x28\xb5\x2f\xfd", 0, ARCHIVE_FILTER_ZSTD, false},
    {"\x04\x22\x4d\x18", 0, ARCHIVE_FILTER_LZ4, false},
    {"\x50\x2a\x4d\x18", 0, ARCHIVE_FILTER_ZSTD, false}, /* pzstd's first frame */
    {"\x02\x21\x4c\x18", 0, ARCHIVE_FILTER_LZ4, false},  /* the legacy format */
    {"PK\x03\x04", 0, ARCHIVE_FORMAT_ZIP, true},
    {"ustar", 257, ARCHIVE_FORMAT_TAR, true},
};

/* Before POSIX, tar had no magic. Its header's checksum, taken with blanks in its own place, is
 * all that tells it. */
static bool is_old_tar(Text start)
{
    enum { CHECKSUM = 148, CHECKSUM_LENGTH = 8 };
    if (start.length < MAGIC_BYTES || !memchr(start.bytes, 0, CHECKSUM))
        return false;
    char written[CHECKSUM_LENGTH + 1] = "";
    memcpy(written, start.bytes + CHECKSUM, CHECKSUM_LENGTH);
    unsigned long sum = 0;
    for (size_t i = 0; i < MAGIC_BYTES; i++)
        sum += i - CHECKSUM < CHECKSUM_LENGTH ? ' ' : (unsigned char)start.bytes[i];
    return strtoul(written, nullptr, 8) == sum;
}

static const Packing *find_packing(Text start)
{
    for (const Packing *packing = PACKINGS; packing < PACKINGS + COUNT_OF(PACKINGS); packing++) {
        size_t length = strlen(packing->magic);
        if (start.length < packing->offset + length ||
            memcmp(start.bytes + packing->offset, packing->magic, length) != 0)
            continue;
        /* Text may spell these two by chance, but it has no NUL and does not start so. */
        if (!packing->offset || text_starts(start, "BZh") || memchr(start.bytes, 0, start.length))
            return packing;
    }
    return is_old_tar(start) ? &PACKINGS[COUNT_OF(PACKINGS) - 1] : nullptr;
}

static bool fail_damaged(const Unpacker *unpacker, const char *cause)
{
    if (unpacker->is_split)
        return job_fail(unpacker->job, ERROR_INPUT,
                        "%s: one part of a split zip archive; join the parts with zip -s 0",
                        unpacker->source->path);
    return job_fail(unpacker->job, ERROR_INPUT, "%s: truncated or damaged archive (%s)",
                    unpacker->source->path, excerpt(text_trim(text_of(cause))).text);
}

static bool fail_in_archive(const Layer *layer)
{
    const Libarchive *library = &layer->unpacker->library;
    if (library->error_number(layer->archive) == ENOMEM)
        return out_of_memory(layer->unpacker->job);
    const char *cause = library->error_string(layer->archive);
    const char *remedy = text_holds(text_of(cause), "Unsupported ZIP compression") ? "unzip or 7z"
                         : text_holds(text_of(cause), "too much memory") ? "zstd -d --long=31"
                                                                         : nullptr;
    if (remedy)
        return job_fail(layer->unpacker->job, ERROR_INPUT,
                        "%s: packed in a way that is not supported (%s); unpack it first with %s",
                        layer->unpacker->source->path, cause, remedy);
    return fail_damaged(layer->unpacker, cause ? cause : "it ends too soon");
}

static bool peek(Layer *layer, size_t wanted, Text *bytes)
{
    Job *job = layer->job ? layer->job : layer->unpacker->job;
    Buffer *buffer = &layer->bytes;
    while (!layer->ended && buffer->length - layer->used < wanted) {
        size_t count = 0;
        buffer->length -= layer->used;
        if (buffer->length)
            memmove(buffer->bytes, buffer->bytes + layer->used, buffer->length);
        layer->used = 0;
        if (!buffer_reserve(buffer, BLOCK_BYTES, job) ||
            !layer->produce(layer, buffer->bytes + buffer->length, &count) ||
            !job_advance(job, layer == layer->unpacker->layers ? count : 0))
            return false;
        buffer->length += count;
        layer->ended = count == 0;
    }
    *bytes = text_after(text_in(buffer), layer->used);
    return true;
}

static bool produce_from_source(Layer *layer, char *to, size_t *count)
{
    Unpacker *unpacker = layer->unpacker;
    const ReadInput *source = unpacker->source;
    *count = MIN(unpacker->head.length, BLOCK_BYTES);
    if (*count) {
        memcpy(to, unpacker->head.bytes, *count);
        unpacker->head = text_after(unpacker->head, *count);
    }
    if (*count || source->descriptor < 0)
        return true;
    ssize_t length = read_cancellably(source->descriptor, to, BLOCK_BYTES, unpacker->job);
    if (length < 0)
        return job_fail(unpacker->job, ERROR_INPUT, "%s: %s", source->path, strerror(errno));
    *count = (size_t)length;
    return true;
}

/* A gzip file is any number of members, perhaps padded with zeros. */
static bool produce_inflated(Layer *layer, char *to, size_t *count)
{
    Layer *below = layer - 1;
    z_stream *gzip = &layer->gzip;
    gzip->next_out = (Bytef *)to;
    gzip->avail_out = BLOCK_BYTES;
    while (gzip->avail_out == BLOCK_BYTES) {
        Text packed;
        if (!peek(below, 1, &packed))
            return false;
        bool is_between_members = gzip->total_in == 0;
        if (is_between_members && !packed.length)
            break;
        if (is_between_members && !packed.bytes[0]) {
            below->used++;
            continue;
        }
        gzip->next_in = (const Bytef *)packed.bytes;
        gzip->avail_in = (uInt)packed.length;
        int status = inflate(gzip, Z_NO_FLUSH);
        below->used += packed.length - gzip->avail_in;
        if (status == Z_MEM_ERROR)
            return out_of_memory(layer->unpacker->job);
        if (status == Z_STREAM_END)
            inflateReset(gzip);
        else if (status != Z_OK)
            return fail_damaged(layer->unpacker, gzip->msg ? gzip->msg : "it ends too soon");
    }
    *count = BLOCK_BYTES - gzip->avail_out;
    return true;
}

static bool produce_from_archive(Layer *layer, char *to, size_t *count)
{
    la_ssize_t length = layer->unpacker->library.read_data(layer->archive, to, BLOCK_BYTES);
    *count = length > 0 ? (size_t)length : 0;
    return length >= 0 || fail_in_archive(layer);
}

/* Takes a block from the layer below. libarchive stops short of a zip file's last record, so it
 * is looked for here, and the last bytes are held back lest its mark be split. */
static la_ssize_t feed_archive(struct archive *archive, void *context, const void **block)
{
    static const char zip_end[] = "PK\x05\x06";
    (void)archive;
    Layer *layer = context, *below = layer - 1;
    Unpacker *unpacker = layer->unpacker;
    Text bytes;
    if (!peek(below, sizeof zip_end, &bytes))
        return ARCHIVE_FATAL;
    if (unpacker->awaits_zip_end && layer == unpacker->container) {
        unpacker->awaits_zip_end = !text_holds(bytes, zip_end);
        bytes.length -= below->ended ? 0 : sizeof zip_end - 2;
    }
    below->used += bytes.length;
    *block = bytes.bytes;
    return (la_ssize_t)bytes.length;
}

static bool open_archive(Layer *layer, const Packing *packing)
{
    const Libarchive *library = &layer->unpacker->library;
    struct archive *archive = layer->archive = library->read_new();
    if (!archive)
        return out_of_memory(layer->unpacker->job);
    int status =
        !packing->holds_files ? library->read_support_filter_by_code(archive, packing->code)
        : packing->code == ARCHIVE_FORMAT_ZIP ? library->read_support_format_zip_streamable(archive)
                                              : library->read_support_format_tar(archive);
    /* A lesser status means that libarchive would run another program. */
    if (status != ARCHIVE_OK ||
        (!packing->holds_files && (library->read_support_format_raw(archive) != ARCHIVE_OK ||
                                   library->read_support_format_empty(archive) != ARCHIVE_OK)) ||
        library->read_open(archive, layer, nullptr, feed_archive, nullptr) != ARCHIVE_OK)
        return fail_in_archive(layer);
    if (packing->holds_files)
        return true;
    if (library->filter_code(archive, 0) == ARCHIVE_FILTER_NONE)
        return fail_damaged(layer->unpacker, "its header is not whole");
    struct archive_entry *entry = nullptr;
    status = library->read_next_header(archive, &entry);
    layer->ended = status == ARCHIVE_EOF;
    return layer->ended || status == ARCHIVE_OK || fail_in_archive(layer);
}

static bool push_layer(Unpacker *unpacker, const Packing *packing)
{
    if (unpacker->top == unpacker->layers + MAX_PACKING)
        return job_fail(unpacker->job, ERROR_INPUT, "%s: packed more than %d times over",
                        unpacker->source->path, MAX_PACKING);
    bool is_gzip = packing->code == ARCHIVE_FILTER_GZIP;
    Layer *layer = ++unpacker->top;
    *layer =
        (Layer){.unpacker = unpacker, .produce = is_gzip ? produce_inflated : produce_from_archive};
    if (packing->holds_files) {
        unpacker->container = layer;
        unpacker->awaits_zip_end = packing->code == ARCHIVE_FORMAT_ZIP;
    }
    if (!is_gzip)
        return libarchive_load(&unpacker->library, unpacker->job) && open_archive(layer, packing);
    return inflateInit2(&layer->gzip, GZIP_WINDOW_BITS) == Z_OK || out_of_memory(unpacker->job);
}

static bool take_block(void *context, Buffer *bytes, Job *job)
{
    Layer *layer = context;
    Text block;
    if (!peek(layer, 1, &block) || !block.length)
        return false;
    layer->used += block.length;
    return buffer_add(bytes, block, job);
}

static bool produce_from_ahead(Layer *layer, char *to, size_t *count)
{
    return ahead_take(&layer->unpacker->ahead, to, BLOCK_BYTES, count);
}

static void start_reading_ahead(Unpacker *unpacker)
{
    ahead_init(&unpacker->ahead, take_block, unpacker->top, unpacker->job);
    *++unpacker->top =
        (Layer){.unpacker = unpacker, .produce = produce_from_ahead, .job = unpacker->job};
    unpacker->job = &unpacker->ahead.job;
}

static void release_layer(Layer *layer)
{
    if (layer->produce == produce_from_ahead) {
        ahead_end(&layer->unpacker->ahead);
        layer->unpacker->job = layer->job;
    }
    if (layer->produce == produce_inflated)
        inflateEnd(&layer->gzip);
    if (layer->archive)
        layer->unpacker->library.read_free(layer->archive);
    buffer_free(&layer->bytes);
}

/* Adds layers until the bytes are plain or an archive. An archive inside one stays packed. */
static bool unwrap(Unpacker *unpacker)
{
    while (true) {
        Text start;
        if (!peek(unpacker->top, MAGIC_BYTES, &start))
            return false;
        if (!unpacker->container && text_starts(start, SPLIT_MARK "PK\x03\x04")) {
            unpacker->is_split = true;
            unpacker->top->used += strlen(SPLIT_MARK);
            continue;
        }
        const Packing *packing = find_packing(start);
        if (!packing || (packing->holds_files && unpacker->container))
            return true;
        if (!push_layer(unpacker, packing))
            return false;
        if (packing->holds_files)
            return true;
    }
}

static uint64_t size_if_known(const ReadInput *source)
{
    struct stat status;
    if (source->descriptor < 0)
        return source->head.length;
    bool is_file = fstat(source->descriptor, &status) == 0 && S_ISREG(status.st_mode);
    return is_file ? (uint64_t)status.st_size : 0;
}

Unpacker *unpacker_open(const ReadInput *source, Job *job)
{
    Unpacker *unpacker = allocate(job, 1, sizeof *unpacker);
    if (!unpacker)
        return nullptr;
    *unpacker = (Unpacker){.source = source, .job = job, .head = source->head};
    unpacker->top = unpacker->layers;
    *unpacker->top = (Layer){.unpacker = unpacker, .produce = produce_from_source};
    uint64_t size = size_if_known(source);
    unpacker->is_file = size > 0;
    job_phase(job, "Reading", size);
    if (unwrap(unpacker))
        return unpacker;
    unpacker_close(unpacker);
    return nullptr;
}

void unpacker_close(Unpacker *unpacker)
{
    if (!unpacker)
        return;
    for (size_t count = (size_t)(unpacker->top - unpacker->layers) + 1; count; count--)
        release_layer(&unpacker->layers[count - 1]);
    free(unpacker);
}

bool unpacker_is_archive(const Unpacker *unpacker)
{
    return unpacker->container != nullptr;
}

/* Reads past the last file, so that the layers below reach their checksums. */
static bool finish_archive(Unpacker *unpacker)
{
    la_ssize_t length = 0;
    do {
        const void *block = nullptr;
        length = feed_archive(nullptr, unpacker->container, &block);
    } while (length > 0);
    return length == 0 && (!unpacker->awaits_zip_end || fail_damaged(unpacker, "it ends too soon"));
}

bool unpacker_next_member(Unpacker *unpacker, const char **name)
{
    const Libarchive *library = &unpacker->library;
    Layer *layer = unpacker->container;
    while (unpacker->top != layer)
        release_layer(unpacker->top--);
    *name = nullptr;
    unpacker->given = 0;
    struct archive_entry *entry = nullptr;
    do {
        int status = library->read_next_header(layer->archive, &entry);
        if (status == ARCHIVE_EOF)
            return finish_archive(unpacker);
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
            return fail_in_archive(layer);
    } while (library->entry_filetype(entry) != AE_IFREG);
    if (library->entry_is_encrypted(entry))
        return job_fail(unpacker->job, ERROR_INPUT, "%s: the archive is encrypted; unpack it first",
                        unpacker->source->path);
    const char *stored_name = library->entry_pathname(entry);
    *name = stored_name ? stored_name : "?";
    buffer_clear(&layer->bytes);
    layer->used = 0;
    layer->ended = false;
    return true;
}

bool unpacker_enter_member(Unpacker *unpacker)
{
    return unwrap(unpacker);
}

bool unpacker_peek(Unpacker *unpacker, size_t wanted, Text *bytes)
{
    /* A short file is not worth a thread, and one that waits for a pipe could not be stopped. */
    if (unpacker->given >= STRETCH_BYTES && unpacker->top->produce != produce_from_ahead &&
        unpacker->top != unpacker->layers && unpacker->is_file && unpacker->job->threads > 1)
        start_reading_ahead(unpacker);
    return peek(unpacker->top, wanted, bytes);
}

void unpacker_skip(Unpacker *unpacker, size_t count)
{
    unpacker->top->used += count;
    unpacker->given += count;
}
