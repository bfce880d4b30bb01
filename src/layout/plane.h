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

/* With x and y exchanged. */
static inline Point point_swapped(Point p)
{
    return (Point){p.y, p.x};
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

static inline Box box_grown(Box box, double margin)
{
    return (Box){{box.low.x - margin, box.low.y - margin},
                 {box.high.x + margin, box.high.y + margin}};
}

/* The mean of at[members[0]], at[members[1]] and so on. */
Point mean_point(const Point *at, const uint32_t *members, uint32_t count);

/* Writes the corners of the same points' hull to `hull` (room for count + 1) by rising angle, and
 * returns how many. `scratch` has room for `count`. Andrew's monotone chain, O(n log n). */
uint32_t convex_hull(const Point *at, const uint32_t *members, uint32_t count, Point *scratch,
                     Point *hull);

/* Pictures and maps are both packed by casting rays. A span is a stretch of a ray that something
 * blocks, as distances from the ray's start. */
typedef struct {
    double from, to;
} Span;

/* The first point of the ray that is in none of the spans. */
Point first_free_point(Point start, Point heading, const Span *blocked, uint32_t count);

/* Casting rays takes quadratic time, so what is left of a crowd goes in rings around the rest.
 * Begin with both radii at that of the rest. */
typedef struct {
    double inner, outer; /* of the present ring */
    double angle;        /* that it has been filled to */
} Rings;

/* Takes room for a circle, and returns its middle as seen from that of the rings. */
Point rings_take(Rings *rings, double radius);

#endif
