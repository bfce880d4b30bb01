#include "tui/pictures/camera.h"

#include "base/memory.h"

static const double ZOOM_STEP = 1.5;
static const double CLOSEST_SCALE = 48; /* dots for one unit */
static const double LARGEST_FIT = 36;   /* so that two or three members do not fill a screen */
static const double STRETCH = 1.3;      /* either way, to fill the area */
static const double CRAMPED_SCALE = 8;  /* below which a picture takes all the width that it can */
static const double CRAMPED_STRETCH = 1.8;
static const double NAME_MARGIN = 0.08;  /* of the width, on each side */
static const double REACH_OF_CLICK = 10; /* dots */

Projection projection_for(Camera camera, const EgoLayout *layout, Rect area)
{
    Point whole = {area.width * DOTS_ACROSS, area.height * DOTS_DOWN};
    double margin = area.width < 60 ? DOTS_ACROSS : NAME_MARGIN * whole.x;
    int spare_rows = area.height < 24 ? 1 : 4;
    Point size = point_plus(box_size(layout->box), (Point){1e-3, 1e-3});
    Point fit = {MAX(whole.x - 2 * margin, 1) / size.x,
                 MAX(whole.y - spare_rows * DOTS_DOWN, 1) / size.y};
    double even = MIN(MIN(fit.x, fit.y), LARGEST_FIT);
    double sideways = even < CRAMPED_SCALE ? CRAMPED_STRETCH : STRETCH;
    Point scale = {MIN(fit.x, even * sideways), MIN(fit.y, even * STRETCH)};
    scale = point_times(scale, pow(ZOOM_STEP, camera.zoom));
    Point middle = point_plus(box_middle(layout->box), camera.shift);
    return (Projection){scale,
                        {whole.x / 2 - middle.x * scale.x, whole.y / 2 - middle.y * scale.y}};
}

static void keep_on_layout(Camera *camera, const EgoLayout *layout)
{
    Point most = point_times(box_size(layout->box), 0.5);
    camera->shift = (Point){MAX(-most.x, MIN(most.x, camera->shift.x)),
                            MAX(-most.y, MIN(most.y, camera->shift.y))};
}

void camera_zoom(Camera *camera, const EgoLayout *layout, Rect area, int direction, Point focus)
{
    if (direction > 0 && projection_for(*camera, layout, area).scale.y >= CLOSEST_SCALE)
        return;
    camera->zoom += direction;
    Point towards = point_minus(focus, box_middle(layout->box));
    camera->shift = point_between(towards, camera->shift, pow(ZOOM_STEP, -direction));
    keep_on_layout(camera, layout);
    if (camera->zoom <= 0)
        *camera = (Camera){};
}

void camera_pan(Camera *camera, const EgoLayout *layout, Rect area, Point shares)
{
    Projection projection = projection_for(*camera, layout, area);
    camera->shift.x += shares.x * area.width * DOTS_ACROSS / projection.scale.x;
    camera->shift.y += shares.y * area.height * DOTS_DOWN / projection.scale.y;
    keep_on_layout(camera, layout);
}

void camera_reveal(Camera *camera, const EgoLayout *layout, Rect area, Point at)
{
    bool is_seen =
        spot_is_in(spot_of(projection_dots(projection_for(*camera, layout, area), at)), area);
    if (!is_seen)
        camera->shift = camera->zoom ? point_minus(at, box_middle(layout->box)) : (Point){0, 0};
}

double effort_of_step(Point offset, Point heading)
{
    double ahead = point_dot(offset, heading);
    double aside = fabs(point_cross(offset, heading));
    return ahead > 1e-6 ? ahead + 2 * aside + (aside > 1.5 * ahead ? 1e3 : 0) : (double)INFINITY;
}

uint32_t member_towards(const EgoLayout *layout, uint32_t from, Point heading)
{
    Nearest nearest = {from, INFINITY};
    for (const uint32_t *member = layout->order; member < layout->order + layout->count; member++)
        keep_nearer(&nearest, *member,
                    effort_of_step(point_minus(layout->at[*member], layout->at[from]), heading));
    return nearest.number;
}

uint32_t member_near(const EgoLayout *layout, Projection projection, Spot spot)
{
    Nearest nearest = {NO_VERTEX, REACH_OF_CLICK};
    for (const uint32_t *member = layout->order; member < layout->order + layout->count; member++) {
        Point shown = spot_middle(spot_of(projection_dots(projection, layout->at[*member])));
        keep_nearer(&nearest, *member, point_distance(shown, spot_middle(spot)));
    }
    return nearest.number;
}
