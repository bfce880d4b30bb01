/* The Open Packaging Conventions (ECMA-376, part 2): a zip archive of XML parts, which find each
 * other through their relationships. */
#ifndef EGOSCOPE_READ_FORMATS_PACKAGE_H
#define EGOSCOPE_READ_FORMATS_PACKAGE_H

#include "read/formats/xml_events.h"

typedef struct {
    Buffer name, bytes;
} PackagePart;

/* Parts may come in any order, so they are held until the archive ends. Set `path` and `job`. */
typedef struct {
    const char *path;
    Job *job;
    PackagePart *parts;
    size_t count, capacity, size;
    Reader *reader; /* of the part that is being read, for messages */
} Package;

/* Reads the archive's member in hand. */
bool package_keep_part(Package *package, Unpacker *unpacker, const char *member);
void package_free(Package *package);

/* Null if there is none. */
const PackagePart *package_part(const Package *package, Text name);

/* `part` may be null, and then nothing happens. */
bool package_read(Package *package, const PackagePart *part, XmlHandlers handlers, void *context);

/* Gets a relationship's id, its type, and the part that it leads to, which may be null. */
typedef void RelationVisitor(void *context, Text id, Text type, const PackagePart *target);

/* Those of a part, or with null those of the package itself. */
bool package_visit_relations(Package *package, const PackagePart *part, RelationVisitor *visit,
                             void *context);

/* Refuses a workbook that has grown to this size, if that is past the limit. */
bool package_check_size(const Package *package, size_t size);

#endif
