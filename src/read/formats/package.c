#include "read/formats/package.h"

#include "base/memory.h"
#include "read/text/input_limits.h"

bool package_check_size(const Package *package, size_t size)
{
    return size <= MAX_WORKBOOK_BYTES ||
           job_fail(package->job, ERROR_INPUT,
                    "%s: the workbook unpacks to more than the limit of %s; save the sheet as CSV",
                    package->path, in_bytes(MAX_WORKBOOK_BYTES).text);
}

/* Follows `path` from the folder that `name` holds. Some writers part it with backslashes. */
static bool follow_path(Buffer *name, Text path, Job *job)
{
    if (text_opens_with(path, "/\\"))
        buffer_clear(name);
    while (path.length) {
        Text step = {path.bytes, 0};
        while (step.length < path.length && !strchr("/\\", step.bytes[step.length]))
            step.length++;
        path = text_after(path, MIN(step.length + 1, path.length));
        if (text_is(step, "..")) {
            while (name->length && name->bytes[--name->length] != '/')
                continue;
        } else if (step.length && !text_is(step, ".") &&
                   !(buffer_append(name, "/", name->length > 0, job) &&
                     buffer_add(name, step, job))) {
            return false;
        }
    }
    return buffer_append(name, "", 0, job);
}

bool package_keep_part(Package *package, Unpacker *unpacker, const char *member)
{
    enum { MOST_PARTS = 4 * MAX_SHEETS }; /* a sheet may have relationships of its own */
    Job *job = package->job;
    if (package->count == MOST_PARTS)
        return job_fail(job, ERROR_INPUT, "%s: more sheets than the limit of %s", package->path,
                        grouped(MAX_SHEETS).text);
    if (!RESERVE(job, package->parts, package->capacity, package->count + 1))
        return false;
    PackagePart *part = &package->parts[package->count++];
    *part = (PackagePart){};
    if (!follow_path(&part->name, text_of(member), job))
        return false;
    for (Text bytes; unpacker_peek(unpacker, 1, &bytes); unpacker_skip(unpacker, bytes.length)) {
        if (!bytes.length)
            return true;
        package->size += bytes.length;
        if (!package_check_size(package, package->size) || !buffer_add(&part->bytes, bytes, job))
            break;
    }
    return false;
}

void package_free(Package *package)
{
    for (size_t i = 0; i < package->count; i++) {
        buffer_free(&package->parts[i].name);
        buffer_free(&package->parts[i].bytes);
    }
    free(package->parts);
    *package = (Package){};
}

const PackagePart *package_part(const Package *package, Text name)
{
    for (size_t i = 0; i < package->count; i++)
        if (text_is(name, buffer_string(&package->parts[i].name)))
            return &package->parts[i];
    return nullptr;
}

bool package_read(Package *package, const PackagePart *part, XmlHandlers handlers, void *context)
{
    static const ReadOptions options;
    if (!part)
        return true;
    Job *job = package->job;
    ReadInput input = {package->path, text_in(&part->bytes), -1};
    Reader reader = {.job = job, .options = &options};
    Buffer path = {};
    Unpacker *unpacker = unpacker_open(&input, job);
    package->reader = &reader;
    bool ok =
        unpacker &&
        buffer_printf(&path, job, "%s (%s)", package->path, excerpt(text_in(&part->name)).text) &&
        scanner_open(&reader.scanner, unpacker, path.bytes, nullptr, job) &&
        read_xml(&reader, nullptr, &handlers, context);
    package->reader = nullptr;
    reader_free(&reader);
    unpacker_close(unpacker);
    buffer_free(&path);
    return ok;
}

typedef struct {
    const Package *package;
    Text folder;
    Buffer name;
    RelationVisitor *visit;
    void *context;
} Relations;

static bool start_in_folder(Relations *relations)
{
    buffer_clear(&relations->name);
    return follow_path(&relations->name, relations->folder, relations->package->job);
}

static bool open_relation(void *context, XmlParser *, const Element *element)
{
    Relations *relations = context;
    if (!element_is(element, "Relationship"))
        return true;
    if (!start_in_folder(relations) ||
        !follow_path(&relations->name, element_attribute(element, "Target"),
                     relations->package->job))
        return false;
    relations->visit(relations->context, element_attribute(element, "Id"),
                     element_attribute(element, "Type"),
                     package_part(relations->package, text_in(&relations->name)));
    return true;
}

/* Those of xl/workbook.xml are in xl/_rels/workbook.xml.rels. */
bool package_visit_relations(Package *package, const PackagePart *part, RelationVisitor *visit,
                             void *context)
{
    const char *name = part ? buffer_string(&part->name) : "", *base = without_folders(name);
    Relations relations = {package, {name, (size_t)(base - name)}, {}, visit, context};
    bool ok = start_in_folder(&relations) &&
              follow_path(&relations.name, text_of("_rels"), package->job) &&
              buffer_printf(&relations.name, package->job, "/%s.rels", base) &&
              package_read(package, package_part(package, text_in(&relations.name)),
                           (XmlHandlers){.open = open_relation}, &relations);
    buffer_free(&relations.name);
    return ok;
}
