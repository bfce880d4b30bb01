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

uint32_t convex_hull(Point *points, uint32_t count, Point *hull)
{
    qsort(points, count, sizeof *points, by_x_then_y);
    uint32_t corners = 0;
    for (uint32_t i = 0; i < count; i++)
        corners = extend_chain(hull, 0, corners, points[i]);
    if (count < 2)
        return corners;
    uint32_t turning_point = corners - 1;
    for (uint32_t i = count - 1; i-- > 0;)
        corners = extend_chain(hull, turning_point, corners, points[i]);
    return corners - 1;
}
