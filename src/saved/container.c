#include "saved/container.h"

#include "base/memory.h"
#include "base/parallel.h"

#include <string.h>
#include <xxhash.h>

enum { CHUNK = 1 << 20, ALIGNMENT = 8 };

typedef struct {
    char magic[CONTAINER_MAGIC_SIZE];
    uint32_t version;
    uint32_t section_count;
    uint64_t checksum; /* of the table of entries that follows */
} Header;

typedef struct {
    char name[SECTION_NAME_SIZE];
    uint64_t position;
    uint64_t size;
    uint64_t checksum;
} Entry;

static_assert(sizeof(Header) == 24 && sizeof(Entry) == 48, "the layout is fixed");

typedef struct {
    const char *bytes;
    size_t size;
    _Atomic uint64_t sum;
    Job *job;
} Checksum;

static void add_chunk(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    Checksum *checksum = context;
    checksum->sum += XXH3_64bits_withSeed(checksum->bytes + begin, end - begin, begin / CHUNK);
    job_advance(checksum->job, end - begin);
}

/* A sum over chunks, so that all threads can share one section. */
static uint64_t checksum_of(const void *bytes, size_t size, Job *job)
{
    Checksum checksum = {bytes, size, 0, job};
    parallel_for(job, size, CHUNK, add_chunk, &checksum);
    return checksum.sum;
}

/* One flipped bit would make version 3 pass for 1 or 2, so from then on the version is added in. */
static uint64_t table_checksum(const Header *header, const Entry *entries, Job *job)
{
    return checksum_of(entries, header->section_count * sizeof *entries, job) +
           (header->version >= 3 ? header->version : 0);
}

static size_t padding_after(uint64_t size)
{
    return -size % ALIGNMENT;
}

/* Sections are used in place, so the machine must share the file's byte order. */
static bool check_byte_order(Job *job)
{
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ||
           job_fail(job, ERROR_SYSTEM, "saved indexes need a little-endian machine");
}

static bool write_section(const Section *section, FILE *stream, Job *job)
{
    static const char zeros[ALIGNMENT];
    for (size_t done = 0; done < section->size && !ferror(stream); done += CHUNK) {
        size_t size = MIN(section->size - done, CHUNK);
        fwrite((const char *)section->bytes + done, 1, size, stream);
        if (!job_advance(job, size))
            return false;
    }
    fwrite(zeros, 1, padding_after(section->size), stream);
    return true;
}

bool container_write(const Section *sections, uint32_t count, FILE *stream, Job *job)
{
    Entry *entries = check_byte_order(job) ? allocate(job, count, sizeof *entries) : nullptr;
    if (!entries)
        return false;
    uint64_t end = sizeof(Header) + count * sizeof *entries;
    for (uint32_t i = 0; i < count; i++) {
        entries[i] = (Entry){.position = end, .size = sections[i].size};
        memcpy(entries[i].name, sections[i].name, SECTION_NAME_SIZE);
        end += sections[i].size + padding_after(sections[i].size);
    }
    job_phase(job, "Writing", 2 * end);
    for (uint32_t i = 0; i < count; i++)
        entries[i].checksum = checksum_of(sections[i].bytes, sections[i].size, job);
    Header header = {.version = CONTAINER_VERSION, .section_count = count};
    memcpy(header.magic, CONTAINER_MAGIC, sizeof header.magic);
    header.checksum = table_checksum(&header, entries, job);
    bool ok = !job_stopped(job);
    if (ok) {
        fwrite(&header, sizeof header, 1, stream);
        fwrite(entries, sizeof *entries, count, stream);
    }
    for (uint32_t i = 0; ok && i < count; i++)
        ok = write_section(&sections[i], stream, job);
    free(entries);
    return ok;
}

static bool has_table(Text image)
{
    return image.length >= sizeof(Header) && ((const Header *)image.bytes)->section_count <=
                                                 (image.length - sizeof(Header)) / sizeof(Entry);
}

static bool holds(Text image, const Entry *entry)
{
    return entry->position <= image.length && entry->size <= image.length - entry->position &&
           padding_after(entry->size) <= image.length - entry->position - entry->size;
}

static bool refuse(const char *path, const char *why, Job *job)
{
    return job_fail(job, ERROR_INPUT,
                    "%s: the saved index is %s; build it again with egoscope index", path, why);
}

static bool check_layout(Text image, const char *path, Job *job)
{
    static const char zeros[ALIGNMENT];
    const Header *header = (const Header *)image.bytes;
    if (image.length >= sizeof *header && header->version > CONTAINER_VERSION)
        return job_fail(job, ERROR_INPUT,
                        "%s: the saved index has format version %u, which needs a newer egoscope",
                        path, header->version);
    if (!has_table(image))
        return refuse(path, "truncated", job);
    const Entry *entries = (const Entry *)(header + 1);
    uint64_t end = header->section_count * sizeof *entries;
    if (header->version == 0 || table_checksum(header, entries, job) != header->checksum)
        return refuse(path, "damaged in its header", job);
    end += sizeof *header;
    for (const Entry *entry = entries; entry < entries + header->section_count; entry++) {
        if (!holds(image, entry))
            return refuse(path, "truncated", job);
        if (entry->position != end ||
            memcmp(image.bytes + end + entry->size, zeros, padding_after(entry->size)) != 0)
            return refuse(path, "damaged between its sections", job);
        end += entry->size + padding_after(entry->size);
    }
    return end == image.length || refuse(path, "followed by stray bytes", job);
}

static bool is_listed(const Entry *entry, const char *const *prefixes)
{
    while (*prefixes && strncmp(entry->name, *prefixes, strlen(*prefixes)) != 0)
        prefixes++;
    return *prefixes;
}

static bool check_sections(Text image, const char *const *prefixes, bool listed, const char *path,
                           Job *job)
{
    const Header *header = (const Header *)image.bytes;
    const Entry *entries = (const Entry *)(header + 1);
    for (const Entry *entry = entries; entry < entries + header->section_count; entry++)
        if (is_listed(entry, prefixes) == listed &&
            checksum_of(image.bytes + entry->position, entry->size, job) != entry->checksum)
            return refuse(path, "damaged: a checksum does not match", job);
    return true;
}

bool container_check(Text image, const char *const *spared, const char *path, Job *job)
{
    job_phase(job, "Checking", 0);
    return check_byte_order(job) && check_layout(image, path, job) &&
           check_sections(image, spared, false, path, job);
}

bool container_check_part(Text image, const char *prefix, const char *path, Job *job)
{
    return check_sections(image, (const char *const[]){prefix, nullptr}, true, path, job);
}

uint32_t container_version(Text image)
{
    return ((const Header *)image.bytes)->version;
}

Section container_find(Text image, const char *name)
{
    const Header *header = (const Header *)image.bytes;
    const Entry *entries = (const Entry *)(header + 1);
    for (const Entry *entry = entries; entry < entries + header->section_count; entry++)
        if (strncmp(entry->name, name, SECTION_NAME_SIZE) == 0)
            return (Section){.bytes = image.bytes + entry->position, .size = entry->size};
    return (Section){};
}

void container_reseal(void *image, size_t size, Job *job)
{
    if (!has_table((Text){image, size}))
        return;
    Header *header = image;
    Entry *entries = (Entry *)(header + 1);
    for (Entry *entry = entries; entry < entries + header->section_count; entry++)
        if (holds((Text){image, size}, entry))
            entry->checksum = checksum_of((char *)image + entry->position, entry->size, job);
    header->checksum = table_checksum(header, entries, job);
}
