/* One ego's picture in an SVG page, without its title and legend. */
#ifndef EGOSCOPE_EXPORT_SVG_FIGURE_H
#define EGOSCOPE_EXPORT_SVG_FIGURE_H

#include "export/report.h"
#include "export/svg/page.h"
#include "layout/layout.h"

#define INSIDE_STROKE(colour) ((Stroke){colour, 1.6, 0.9, false})
#define BRIDGE_STROKE ((Stroke){INK, 1.8, 1, true})
#define FADED_STROKE ((Stroke){PALE_INK, 0.7, 0.8, false})

typedef struct {
    const Report *report;
    Box frame;        /* on the page */
    double unit;      /* page units for one of the layout's */
    double lone_room; /* between members without ties */
    double radius;    /* of a member of a context */
    Point *at;        /* by member, on the page */
    uint32_t *owner;  /* by member: the smallest listed context that holds it, or NO_GROUP */
    double *bends;    /* by tie: how far its middle swerves; NULL if all are straight */
    uint32_t roles[TIE_LOOSE + 1]; /* how many ties have each */
    bool is_close_up;              /* members are large enough to carry their letters */
    bool shows_ties; /* else shades stand for them: darker where contexts last to a higher k */
    bool shows_bridges;
    uint32_t unnamed; /* members of contexts whose names found no room */
} Figure;

/* With `may_shrink`, the frame loses the height that the picture does not need. Free the figure
 * whether or not this succeeds. */
bool figure_plan(Figure *figure, const Report *report, Box frame, bool may_shrink, Job *job);
bool figure_draw(Figure *figure, FILE *stream, Job *job);
void figure_free(Figure *figure);

/* The point `share` of the way along a tie. */
Point figure_tie_point(const Figure *figure, uint32_t tie, double share);

/* A disc in the context's colour, with its letter. */
void figure_draw_disc(FILE *stream, const Report *report, uint32_t context, Point at, double radius,
                      const char *title);

/* Whether it was picked at another k or model than the query's. */
static inline bool context_is_foreign(const Report *report, const ListedContext *context)
{
    return context->model != report->export->query.model || context->k != report->export->query.k;
}

/* Draws the names that find room, and badges for contexts that need one. */
bool figure_draw_labels(Figure *figure, FILE *stream, Job *job);

#endif
