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
    }
    buffer_free(&source->name);
    buffer_free(&source->options);
    buffer_free(&source->notes);
    *source = (Source){0};
}
