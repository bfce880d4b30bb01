#include "base/memory.h"
#include "export/html/html.h"

/* In pixels; report.css shows one or the other. */
enum { WIDE = 880, NARROW = 350 };

static void draw(FigureSubject subject, double width, FILE *stream, Job *job)
{
    PageSetup setup = {width, UNIT_PX, .omits_heading = true};
    if (subject.ego)
        report_figure(subject.ego, setup, subject.lists_contexts, stream, job);
    else if (subject.timeline)
        export_timeline_figure(subject.timeline, setup, FORMAT_HTML, stream, job);
    else
        export_landscape(subject.landscape, setup, FORMAT_HTML, stream, job);
}

static void add_drawing(FactSet facts, const char *name, double width, FigureSubject subject)
{
    char *markup = nullptr;
    size_t length = 0;
    FILE *stream = open_memstream(&markup, &length);
    bool is_whole = stream != nullptr;
    if (stream) {
        draw(subject, width, stream, facts.job);
        is_whole = !ferror(stream);
        is_whole &= fclose(stream) == 0;
    }
    if (is_whole || out_of_memory(facts.job))
        fact_markup(facts, name, markup);
    free(markup);
}

void add_figure(FactSet facts, const char *name, FigureSubject subject)
{
    FactSet figure = fact_object(facts, name);
    add_drawing(figure, "wide", WIDE, subject);
    add_drawing(figure, "narrow", NARROW, subject);
}
