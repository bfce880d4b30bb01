/* The HTML report. These files gather facts; report.html and report.css say and style them. */
#ifndef EGOSCOPE_EXPORT_HTML_HTML_H
#define EGOSCOPE_EXPORT_HTML_HTML_H

#include "export/landscape.h"
#include "export/report.h"
#include "export/timeline.h"
#include "write/template.h"

enum {
    MOST_SECTIONS = 100, /* further egos stand only in the ranking */
    MOST_GROUPS = 24,    /* of one ego */
};

/* A ranking by breadth has no one setting, so each ego is shown where it scores most. */
static inline bool shows_peaks(const Export *export)
{
    return export->ranks_by_breadth && export->listing;
}

/* What a figure shows: one of these three. */
typedef struct {
    const Report *ego;
    const Timeline *timeline;
    const LandscapeExport *landscape;
    bool lists_contexts; /* under an ego's picture */
} FigureSubject;

/* It is laid out twice, for a phone and for anything wider, since text that was only scaled down
 * could not be read. */
void add_figure(FactSet facts, const char *name, FigureSubject subject);

/* The ego's contexts, with their members and records. */
void add_groups(FactSet facts, const Report *report);

/* All of one ego's section. `landscape` is the report's, or null. */
void add_ego(FactSet facts, const Report *report, const Landscape *landscape);

/* The landscape of the whole source; and if the query's ranking is flat, the leaders at a cell
 * where it is not. */
void add_landscape(FactSet facts, const Export *export, const Landscape *landscape);

/* A vertex's name, and its value of the query's attribute. */
void add_name(FactSet facts, const Export *export, Vertex v);

/* What the source's vertices and ties are, in the reader's words. */
void add_terms(FactSet facts, const Export *export);
void add_method(FactSet facts, const Export *export);

#endif
