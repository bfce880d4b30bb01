#include "source/source.h"

#include <sys/mman.h>

void source_free(Source *source)
{
    if (source->image_is_mapped) {
        munmap(source->image, source->image_size);
    } else if (source->image) {
        free(source->image);
    } else {
        graph_free(&source->graph);
        free(source->declared);
        records_free(&source->records);
        free(source->vocabulary.words);
    }
    free(source->edits.items);
    attributes_free(&source->attributes);
    free(source->inputs.files);
    buffer_free(&source->time_trouble);
    buffer_free(&source->name);
    buffer_free(&source->options);
    buffer_free(&source->notes);
    *source = (Source){0};
}
