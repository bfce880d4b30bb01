/* One disc after another, rays are cast from where its bridges pull it, each up to its first free
 * spot, and the cheapest spot wins. That is quadratic, so beyond MAX_PACKED discs the rest go in
 * rings around the others. */
#include "layout/map.h"

#include "base/memory.h"
#include "base/sort.h"

#include <string.h>

constexpr int RAYS = 24;
constexpr int MAX_PACKED = 160;
constexpr int MAX_PLACED_TWICE = 80;

static const double ASPECT = 1.25;
static const double GAP_SHARE = 0.2; /* of two discs' mean radius */
static const double GRAVITY = 1.5;   /* the pull towards the middle, as a share of one bridge's */

typedef struct {
    ContextMap *map;
    uint32_t placed;  /* the first so many discs */
    double least_gap; /* grows with the map, since a larger one is seen from further away */
    double link_gap;  /* more for two that have bridges, so that their line can be seen */
    Point headings[RAYS];
} Arranging;

bool map_begin(ContextMap *map, uint32_t count, Job *job)
{
    *map = (ContextMap){.discs = allocate_zeroed(job, count, sizeof *map->discs), .count = count};
    return map->discs != nullptr;
}

void map_free(ContextMap *map)
{
    free(map->discs);
    free(map->links);
    *map = (ContextMap){};
}

static double gap_between(const Arranging *arranging, double radius, double other_radius)
{
    return arranging->least_gap + GAP_SHARE * sqrt(radius * other_radius);
}

/* `barred` are the places where the middle of the new disc may not be. */
static Point first_free_spot(const Disc *barred, uint32_t count, Point start, Point heading)
{
    Span spans[MAX_PACKED];
    uint32_t span_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        Point offset = point_minus(barred[i].at, start);
        double miss = point_cross(heading, offset);
        if (fabs(miss) >= barred[i].radius)
            continue;
        double half = disc_chord(barred[i], miss) / 2;
        double nearest = point_dot(heading, offset);
        spans[span_count++] = (Span){nearest - half, nearest + half};
    }
    return first_free_point(start, heading, spans, span_count);
}

/* The discs that one has bridges to. */
typedef struct {
    bool is_one[MAX_PACKED]; /* by disc */
    Point places[MAX_PACKED];
    double weights[MAX_PACKED];
    uint32_t count;
    Point middle;
} Partners;

static void find_partners(const Arranging *arranging, uint32_t disc, Partners *partners)
{
    const ContextMap *map = arranging->map;
    double total = 0;
    Point sum = {0, 0};
    partners->count = 0;
    memset(partners->is_one, 0, sizeof partners->is_one);
    for (uint32_t i = 0; i < map->link_count; i++) {
        const Bundle *link = &map->links[i];
        uint32_t other = link->a == disc ? link->b : link->b == disc ? link->a : NO_GROUP;
        if (other >= arranging->placed)
            continue;
        double weight = sqrt(link->count);
        partners->is_one[other] = true;
        partners->places[partners->count] = map->discs[other].at;
        partners->weights[partners->count++] = weight;
        sum = point_plus(sum, point_times(map->discs[other].at, weight));
        total += weight;
    }
    partners->middle = point_times(sum, 1 / MAX(total, 1));
}

static double cost_at(const Partners *partners, Point at)
{
    double cost = GRAVITY * sqrt(at.x * at.x / (ASPECT * ASPECT) + at.y * at.y);
    for (uint32_t i = 0; i < partners->count; i++)
        cost += partners->weights[i] * point_distance(at, partners->places[i]);
    return cost;
}

/* A disc that is placed already moves only to a better spot. */
static void place(const Arranging *arranging, uint32_t number)
{
    Disc *discs = arranging->map->discs;
    Disc *disc = &discs[number];
    Partners partners;
    find_partners(arranging, number, &partners);
    Disc barred[MAX_PACKED];
    uint32_t count = 0;
    for (uint32_t i = 0; i < arranging->placed; i++)
        if (i != number)
            barred[count++] =
                (Disc){discs[i].at, discs[i].radius + disc->radius +
                                        gap_between(arranging, disc->radius, discs[i].radius) +
                                        (partners.is_one[i] ? arranging->link_gap : 0)};
    double least = number < arranging->placed ? cost_at(&partners, disc->at) : (double)INFINITY;
    /* Each disc's rays are turned a little, or the discs would line up in spokes. */
    Point turn = point_at_angle(number > 1 ? number : 0, 1);
    for (int ray = 0; ray < RAYS; ray++) {
        Point h = arranging->headings[ray];
        Point heading = {h.x * turn.x - h.y * turn.y, h.x * turn.y + h.y * turn.x};
        Point spot = first_free_spot(barred, count, partners.middle, heading);
        double cost = cost_at(&partners, spot);
        if (cost < least - 1e-6) {
            least = cost;
            disc->at = spot;
        }
    }
}

static void ring_around(const Arranging *arranging)
{
    const ContextMap *map = arranging->map;
    double inner = 0;
    for (uint32_t i = 0; i < arranging->placed; i++)
        inner = MAX(inner, point_distance(map->discs[i].at, (Point){0, 0}) + map->discs[i].radius);
    Rings rings = {inner, inner, 0};
    for (Disc *disc = map->discs + arranging->placed; disc < map->discs + map->count; disc++)
        disc->at = rings_take(&rings, 1.2 * disc->radius);
}

/* Those of most bridges come first; equals keep the order of their ends. */
static bool take_links(ContextMap *map, const Bundles *bundles, Job *job)
{
    uint32_t *counts = allocate(job, bundles->count, sizeof *counts);
    for (uint32_t i = 0; counts && i < bundles->count; i++)
        counts[i] = bundles->items[i].count;
    uint32_t *order = counts ? order_by_falling(counts, bundles->count, job) : nullptr;
    map->links = order ? allocate(job, bundles->count, sizeof *map->links) : nullptr;
    for (; map->links && map->link_count < bundles->count; map->link_count++)
        map->links[map->link_count] = bundles->items[order[map->link_count]];
    free(counts);
    free(order);
    return map->links;
}

static Box box_around(const ContextMap *map)
{
    Box box = EMPTY_BOX;
    for (const Disc *disc = map->discs; disc < map->discs + map->count; disc++) {
        Point reach = {disc->radius, disc->radius};
        box = box_with(box_with(box, point_minus(disc->at, reach)), point_plus(disc->at, reach));
    }
    return box;
}

void map_swap_axes(ContextMap *map)
{
    for (Disc *disc = map->discs; disc < map->discs + map->count; disc++)
        disc->at = point_swapped(disc->at);
    map->box = box_around(map);
}

bool map_arrange(ContextMap *map, const Bundles *bundles, Job *job)
{
    if (!take_links(map, bundles, job))
        return false;
    uint32_t packed = MIN(map->count, MAX_PACKED);
    double members = 0;
    for (uint32_t i = 0; i < packed; i++)
        members += map->discs[i].radius * map->discs[i].radius;
    Arranging arranging = {
        .map = map, .least_gap = 0.025 * sqrt(members), .link_gap = 0.8 + 0.11 * sqrt(members)};
    for (int ray = 0; ray < RAYS; ray++)
        arranging.headings[ray] = point_at_angle(2 * M_PI * ray / RAYS, 1);
    for (; arranging.placed < packed; arranging.placed++)
        place(&arranging, arranging.placed);
    for (uint32_t i = 1; map->link_count && packed <= MAX_PLACED_TWICE && i < packed; i++)
        place(&arranging, i);
    ring_around(&arranging);
    map->box = box_around(map);
    /* Screens and figures are wider than high. */
    if (box_size(map->box).y > box_size(map->box).x)
        map_swap_axes(map);
    return true;
}

Disc map_disc_in(const ContextMap *map, uint32_t context, Box frame)
{
    Point size = box_size(map->box);
    double scale = MAX(0, MIN(box_size(frame).x / size.x, box_size(frame).y / size.y));
    Point offset = point_minus(map->discs[context].at, box_middle(map->box));
    return (Disc){point_plus(box_middle(frame), point_times(offset, scale)),
                  map->discs[context].radius * scale};
}
