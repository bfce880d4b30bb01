#include "layout/labels.h"

#include "base/memory.h"

void grid_mark(LabelGrid *grid, Cells cells, uint8_t cost)
{
    for (int y = MAX(cells.y, 0); y < MIN(cells.y + cells.height, grid->height); y++)
        for (int x = MAX(cells.x, 0); x < MIN(cells.x + cells.width, grid->width); x++) {
            uint8_t *cell = &grid->costs[y * grid->width + x];
            *cell = MAX(*cell, cost);
        }
}

double grid_cost(const LabelGrid *grid, Cells cells)
{
    if (cells.x < 0 || cells.y < 0 || cells.x + cells.width > grid->width ||
        cells.y + cells.height > grid->height)
        return INFINITY;
    unsigned sum = 0;
    for (int y = cells.y; y < cells.y + cells.height; y++)
        for (int x = cells.x; x < cells.x + cells.width; x++) {
            if (grid->costs[y * grid->width + x] == CELL_TAKEN)
                return INFINITY;
            sum += grid->costs[y * grid->width + x];
        }
    return sum;
}

/* `across` and `down` are each -1, 0 or 1, and say on which side of its marker the label goes.
 * Above or below, it shares columns with the marker. */
static Cells place_at_side(const LabelWish *wish, int across, int down)
{
    Cells marker = wish->marker;
    Cells place = {0, 0, wish->width, wish->height};
    if (down == 0) {
        place.x = across > 0 ? marker.x + marker.width : marker.x - wish->width;
        place.y = marker.y + (marker.height - wish->height) / 2;
    } else {
        place.x = marker.x + (marker.width - wish->width) * (1 - across) / 2;
        place.y = down > 0 ? marker.y + marker.height : marker.y - wish->height;
    }
    return place;
}

double grid_find_place(const LabelGrid *grid, const LabelWish *wish, Cells *place)
{
    /* Beside or straight above its marker, a label leaves least doubt whose it is. */
    static const struct {
        int across, down;
        double doubt;
    } SIDES[] = {{1, 0, 0},    {-1, 0, 0},    {0, -1, 0.2}, {0, 1, 0.2},
                 {1, -1, 0.5}, {-1, -1, 0.5}, {1, 1, 0.5},  {-1, 1, 0.5}};
    double length = point_distance(wish->outwards, (Point){0, 0}) + 1e-9;
    double best = INFINITY;
    for (size_t i = 0; i < COUNT_OF(SIDES); i++) {
        Cells cells = place_at_side(wish, SIDES[i].across, SIDES[i].down);
        double harm = grid_cost(grid, cells) / MAX(wish->width * wish->height, 1);
        Point side = {SIDES[i].across, SIDES[i].down};
        double agreement = point_dot(side, wish->outwards) / length / sqrt(point_dot(side, side));
        double cost = harm + SIDES[i].doubt - agreement;
        if (harm <= wish->most_cost && cost < best - 1e-9) {
            best = cost;
            *place = cells;
        }
    }
    return best;
}
