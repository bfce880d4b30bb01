/* Points, boxes and convex hulls. The y axis points down, as on a screen. */
#ifndef EGOSCOPE_LAYOUT_PLANE_H
#define EGOSCOPE_LAYOUT_PLANE_H

#include <math.h>
#include <stdint.h>

typedef struct {
    double x, y;
} Point;

static inline Point point_plus(Point a, Point b)
{
    return (Point){a.x + b.x, a.y + b.y};
}

static inline Point point_minus(Point a, Point b)
{
    return (Point){a.x - b.x, a.y - b.y};
}

static inline Point point_times(Point a, double factor)
{
    return (Point){a.x * factor, a.y * factor};
}

/* `share` of the way from a to b. */
static inline Point point_between(Point a, Point b, double share)
{
    return point_plus(a, point_times(point_minus(b, a), share));
}

static inline double point_dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double point_cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double point_distance(Point a, Point b)
{
    return sqrt(point_dot(point_minus(a, b), point_minus(a, b)));
}

static inline Point point_at_angle(double angle, double radius)
{
    return (Point){radius * cos(angle), radius * sin(angle)};
}

typedef struct {
    Point low, high;
} Box;

#define EMPTY_BOX ((Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline Box box_with(Box box, Point p)
{
    return (Box){{fmin(box.low.x, p.x), fmin(box.low.y, p.y)},
                 {fmax(box.high.x, p.x), fmax(box.high.y, p.y)}};
}

static inline Point box_size(Box box)
{
    return point_minus(box.high, box.low);
}

static inline Point box_middle(Box box)
{
    return point_between(box.low, box.high, 0.5);
}

/* Sorts `points`, writes the corners of their hull to `hull` (room for count + 1) by rising angle,
 * and returns how many. Andrew's monotone chain, O(n log n). */
uint32_t convex_hull(Point *points, uint32_t count, Point *hull);

#endif
