/* One ego in an SVG page: its members and ties, or a map of its contexts if it is large. */
#ifndef EGOSCOPE_EXPORT_SVG_FIGURE_H
#define EGOSCOPE_EXPORT_SVG_FIGURE_H

#include "analysis/tints.h"
#include "export/report.h"
#include "layout/map.h"
#include "page/page.h"

#define INSIDE_STROKE(colour) ((Stroke){colour, 1.6, 0.9, false})
#define BRIDGE_STROKE ((Stroke){INK, 1.8, 1, true})
#define FADED_STROKE ((Stroke){PALE_INK, 0.7, 0.8, false})

enum { MAX_LINES = 2500 }; /* of one kind; more would be a blot, and a large file */

typedef struct {
    const Report *report;
    Tints tints;
    Box frame;         /* on the page */
    double least_font; /* smaller text is left out */
    double unit;       /* page units for one of the layout's */
    double lone_room;  /* between members without ties */
    double radius;     /* of a member of a context */
    Point *at;         /* by member, on the page */
    uint32_t *owner;   /* by member: the smallest listed context that holds it, or NO_GROUP */
    double *bends;     /* by tie: how far its middle swerves; null if all are straight */
    uint32_t roles[TIE_LOOSE + 1]; /* how many ties have each */
    uint32_t outsiders;            /* members without an owner */
    bool puts_outsiders_aside;     /* so that the contexts get the room */
    bool is_close_up;              /* members stand far enough apart to be named */
    bool is_lettered;              /* and are large enough to carry their letters */
    bool shows_ties; /* else shades stand for them: darker where contexts last to a higher k */
    bool shows_bridges;
    uint32_t unnamed; /* members of contexts whose names found no room */
    ContextMap map;   /* has discs only if the figure is a map */
} Figure;

/* Free the figure whether or not these succeed. The frame begins at `top`, and is as tall as the
 * picture needs. */
bool figure_begin(Figure *figure, const Report *report, Job *job);
bool figure_plan(Figure *figure, const SvgPage *page, double top, Job *job);
void figure_free(Figure *figure);

static inline bool figure_is_map(const Figure *figure)
{
    return figure->map.discs != nullptr;
}

static inline bool figure_shows(const Figure *figure, uint32_t member)
{
    return !figure->puts_outsiders_aside || figure->owner[member] != NO_GROUP;
}

/* The point `share` of the way along a tie. */
Point figure_tie_point(const Figure *figure, uint32_t tie, double share);

/* Whether it was picked at another k or model than the query's. */
static inline bool context_is_foreign(const Report *report, const ListedContext *context)
{
    return context->model != report->export->query.model || context->k != report->export->query.k;
}

/* A listed context's colour, or grey where colours stand for an attribute. */
Colour report_colour(const Report *report, uint32_t context);
Colour tint_colour(uint32_t tint);

/* The size of a listed context's letter in a disc; 0 if no legible one fits. */
double figure_letter_size(const Figure *figure, uint32_t context, double radius);

/* A disc with a listed context's letter, if that fits. */
void figure_draw_badge(const Figure *figure, FILE *stream, uint32_t context, Colour colour,
                       Disc disc, const char *title);

bool figure_draw_members(Figure *figure, FILE *stream, Job *job);

/* Draws the names that find room, and badges for contexts that need one. */
bool figure_draw_labels(Figure *figure, FILE *stream, Job *job);

void figure_draw_map(const Figure *figure, FILE *stream);

/* How a map draws this many bridges between two contexts. */
Stroke map_link_stroke(const ContextMap *map, uint32_t bridges);

/* What stands around a figure. Each returns where its drawing ends on the page. */
double heading_draw(const SvgPage *page, const Report *report, Job *job);
double heading_draw_empty(const SvgPage *page, const Export *export); /* in place of any figure */

/* `lists_contexts` is false where the text around the figure does that. */
double legend_draw(const SvgPage *page, const Figure *figure, bool lists_contexts, Job *job);

#endif
