#include "source/source.h"

#include <string.h>
#include <sys/mman.h>

/* The note that a saved index is one stays the last. */
bool source_add_notes(Source *source, Text lines, Job *job)
{
    Buffer *notes = &source->notes;
    size_t last = source->opening_note_length;
    if (!lines.length)
        return true;
    if (!buffer_append(notes, lines.bytes, lines.length, job))
        return false;
    char *place = notes->bytes + notes->length - lines.length - last;
    memmove(place + lines.length, place, last);
    memcpy(place, lines.bytes, lines.length);
    return true;
}

void source_free(Source *source)
{
    if (source->image_is_mapped) {
        munmap(source->image, source->image_size);
    } else if (source->image) {
        free(source->image);
    } else {
        graph_free(&source->graph);
        free(source->declared);
        free(source->vocabulary.words);
    }
    if (!source->image || source->records_are_rebuilt)
        records_free(&source->records);
    free(source->census);
    tidying_free(&source->tidying);
    free(source->edits.items);
    attributes_free(&source->attributes);
    free(source->inputs.files);
    buffer_free(&source->time_trouble);
    buffer_free(&source->image_path);
    buffer_free(&source->name);
    buffer_free(&source->options);
    buffer_free(&source->notes);
    *source = (Source){};
}
