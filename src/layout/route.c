#include "layout/route.h"

#include "base/memory.h"

constexpr int MAX_DODGED = 160;
constexpr int SAMPLES = 12;

/* To one side, as shares of a route's length. */
static const double BENDS[] = {0, 0.12, -0.12, 0.25, -0.25, 0.4, -0.4};

/* The point of the rim that faces `target`. */
static Point rim_towards(Disc disc, Point target)
{
    return point_between(disc.at, target, disc.radius / MAX(point_distance(disc.at, target), 1e-9));
}

static Route route_with(Disc a, Disc b, double bend)
{
    Point from = rim_towards(a, b.at);
    Point to = rim_towards(b, a.at);
    Point through = point_plus(point_between(from, to, 0.5),
                               point_times((Point){from.y - to.y, to.x - from.x}, bend));
    return (Route){rim_towards(a, through), through, rim_towards(b, through)};
}

static bool is_within(Point a, Point b, double distance)
{
    return point_dot(point_minus(a, b), point_minus(a, b)) < distance * distance;
}

/* How many of some points along a route lie in a disc; the most there can be if it leaves the map.
 */
static int collisions(const ContextMap *map, Route route)
{
    Point points[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        Point at = points[i] = route_point(route, (i + 0.5) / SAMPLES);
        if (at.x < map->box.low.x || at.x > map->box.high.x || at.y < map->box.low.y ||
            at.y > map->box.high.y)
            return SAMPLES;
    }
    double reach = point_distance(route.from, route.to);
    int count = 0;
    for (const Disc *disc = map->discs; disc < map->discs + MIN(map->count, MAX_DODGED); disc++)
        if (is_within(disc->at, route.through, reach + disc->radius))
            for (int i = 0; i < SAMPLES; i++)
                count += is_within(points[i], disc->at, disc->radius);
    return count;
}

Route route_in(const ContextMap *map, const Bundle *link, Box frame)
{
    double best = 0;
    int fewest = SAMPLES;
    for (size_t i = 0; fewest && i < COUNT_OF(BENDS); i++) {
        int count = collisions(map, route_with(map->discs[link->a], map->discs[link->b], BENDS[i]));
        if (count < fewest) {
            best = BENDS[i];
            fewest = count;
        }
    }
    return route_with(map_disc_in(map, link->a, frame), map_disc_in(map, link->b, frame), best);
}
