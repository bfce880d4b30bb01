/* Which part of a layout an area shows. */
#ifndef EGOSCOPE_TUI_PICTURES_CAMERA_H
#define EGOSCOPE_TUI_PICTURES_CAMERA_H

#include "layout/layout.h"
#include "tui/terminal/canvas.h"

/* A zeroed camera shows everything. */
typedef struct {
    int zoom;    /* steps closer */
    Point shift; /* from the middle of the layout, in its units */
} Camera;

/* A camera's view of one area. */
typedef struct {
    Point scale;  /* dots for one unit */
    Point origin; /* where the layout's (0, 0) falls */
} Projection;

Projection projection_for(Camera camera, const EgoLayout *layout, Rect area);

/* The character that a point falls in, from the corner of the area. */
typedef struct {
    int column, row;
} Spot;

static inline Point projection_dots(Projection projection, Point at)
{
    return (Point){projection.origin.x + at.x * projection.scale.x,
                   projection.origin.y + at.y * projection.scale.y};
}

static inline Spot spot_of(Point dots)
{
    return (Spot){(int)floor(dots.x / DOTS_ACROSS), (int)floor(dots.y / DOTS_DOWN)};
}

static inline Point spot_middle(Spot spot)
{
    return (Point){(spot.column + 0.5) * DOTS_ACROSS, (spot.row + 0.5) * DOTS_DOWN};
}

static inline bool spot_is_in(Spot spot, Rect area)
{
    return rect_contains(area, area.x + spot.column, area.y + spot.row);
}

/* By one step in or out, about `focus`, while that still shows something new. */
void camera_zoom(Camera *camera, const EgoLayout *layout, Rect area, int direction, Point focus);

/* By shares of the area, but never off the layout. */
void camera_pan(Camera *camera, const EgoLayout *layout, Rect area, Point shares);

/* Centres on the point if it is out of sight. */
void camera_reveal(Camera *camera, const EgoLayout *layout, Rect area, Point at);

/* The best so far, in a search for the member or context that is nearest in some sense. */
typedef struct {
    uint32_t number;
    double distance;
} Nearest;

static inline void keep_nearer(Nearest *nearest, uint32_t number, double distance)
{
    if (distance < nearest->distance)
        *nearest = (Nearest){number, distance};
}

/* How far out of its way an arrow key would go to reach `offset`; INFINITY if that is not ahead. */
double effort_of_step(Point offset, Point heading);

/* The nearest member that lies roughly that way on the screen, or `from` if there is none. */
uint32_t member_towards(const EgoLayout *layout, uint32_t from, Point heading);

/* The member within a few characters of the spot, or NO_VERTEX. */
uint32_t member_near(const EgoLayout *layout, Projection projection, Spot spot);

#endif
