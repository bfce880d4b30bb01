/* The way that a link takes across a map. */
#ifndef EGOSCOPE_LAYOUT_ROUTE_H
#define EGOSCOPE_LAYOUT_ROUTE_H

#include "layout/map.h"

/* A parabola from rim to rim. */
typedef struct {
    Point from, through, to;
} Route;

/* It bends if that keeps it clear of other discs: a line through a third context would look like
 * two links. The frame is that of map_disc_in. */
Route route_in(const ContextMap *map, const Bundle *link, Box frame);

/* The point `share` of the way along. */
static inline Point route_point(Route route, double share)
{
    Point swerve = point_minus(route.through, point_between(route.from, route.to, 0.5));
    return point_plus(point_between(route.from, route.to, share),
                      point_times(swerve, 4 * share * (1 - share)));
}

#endif
