#include "base/memory.h"
#include "export/html/html.h"
#include "export/landscape.h"

/* In pixels; report.css shows one or the other. */
enum { WIDE = 880, NARROW = 350 };

static void add_drawing(FactSet facts, const char *name, double width, FigureWriter *draw,
                        const void *subject)
{
    char *markup = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&markup, &length);
    bool is_whole = stream != NULL;
    if (stream) {
        draw(subject, (PageSetup){width, UNIT_PX, .omits_heading = true}, stream, facts.job);
        is_whole = !ferror(stream);
        is_whole &= fclose(stream) == 0;
    }
    if (is_whole || out_of_memory(facts.job))
        fact_markup(facts, name, markup);
    free(markup);
}

void add_figure(FactSet facts, const char *name, FigureWriter *draw, const void *subject)
{
    FactSet figure = fact_object(facts, name);
    add_drawing(figure, "wide", WIDE, draw, subject);
    add_drawing(figure, "narrow", NARROW, draw, subject);
}

bool draw_landscape(const void *landscape, PageSetup setup, FILE *stream, Job *job)
{
    return export_landscape(landscape, setup, FORMAT_HTML, stream, job);
}
