#include "layout/plane.h"

#include <stdlib.h>

static int by_x_then_y(const void *left, const void *right)
{
    const Point *a = left;
    const Point *b = right;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

/* Adds p to the chain that starts at hull[base], dropping the corners that it hides. */
static uint32_t extend_chain(Point *hull, uint32_t base, uint32_t count, Point p)
{
    while (count >= base + 2 && point_cross(point_minus(hull[count - 1], hull[count - 2]),
                                            point_minus(p, hull[count - 2])) <= 1e-9)
        count--;
    hull[count] = p;
    return count + 1;
}

uint32_t convex_hull(const Point *at, const uint32_t *members, uint32_t count, Point *scratch,
                     Point *hull)
{
    for (uint32_t i = 0; i < count; i++)
        scratch[i] = at[members[i]];
    qsort(scratch, count, sizeof *scratch, by_x_then_y);
    uint32_t corners = 0;
    for (uint32_t i = 0; i < count; i++)
        corners = extend_chain(hull, 0, corners, scratch[i]);
    if (count < 2)
        return corners;
    uint32_t turning_point = corners - 1;
    for (uint32_t i = count - 1; i-- > 0;)
        corners = extend_chain(hull, turning_point, corners, scratch[i]);
    return corners - 1;
}

Point mean_point(const Point *at, const uint32_t *members, uint32_t count)
{
    Point sum = {0, 0};
    for (uint32_t i = 0; i < count; i++)
        sum = point_plus(sum, at[members[i]]);
    return point_times(sum, 1.0 / count);
}

Point first_free_point(Point start, Point heading, const Span *blocked, uint32_t count)
{
    double distance = 0;
    for (bool moved = true; moved;) {
        moved = false;
        for (uint32_t i = 0; i < count; i++)
            if (blocked[i].from < distance && distance < blocked[i].to) {
                distance = blocked[i].to;
                moved = true;
            }
    }
    return point_plus(start, point_times(heading, distance));
}

Point rings_take(Rings *rings, double radius)
{
    if (rings->angle + 2 * asin(radius / (rings->inner + radius)) > 2 * M_PI)
        *rings = (Rings){rings->outer, rings->outer, 0};
    double half_wedge = asin(radius / (rings->inner + radius));
    Point middle = point_at_angle(rings->angle + half_wedge, rings->inner + radius);
    rings->angle += 2 * half_wedge;
    rings->outer = fmax(rings->outer, rings->inner + 2 * radius);
    return middle;
}
