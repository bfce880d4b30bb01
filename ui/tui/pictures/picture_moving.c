/* The Picture view's cursor and camera: among members, among the map's contexts, and between the
 * map and the inside of one context. */
#include "base/memory.h"
#include "tui/pictures/picture.h"

static const double PAN_SHARE = 0.25;

static const Point HEADINGS[] = {
    [MOVE_UP] = {0, -1}, [MOVE_DOWN] = {0, 1}, [MOVE_LEFT] = {-1, 0}, [MOVE_RIGHT] = {1, 0}};

static uint32_t best_tied_in(const Pane *pane, uint32_t context)
{
    return best_tied_members(&pane->analysis->contexts, context)[0];
}

void picture_go_inside(Pane *pane, uint32_t member)
{
    Picture *picture = state_to_change(pane);
    uint32_t context = pane->contexts->group_of[member];
    EgoLayout old = *picture_layout(picture);
    picture->is_inside = context != NO_GROUP;
    picture->host = member;
    if (picture->is_inside)
        picture->part = layout_part(&picture->layout, group_members(pane->contexts, context),
                                    group_size(pane->contexts, context));
    const EgoLayout *new = picture_layout(picture);
    if (new->skipped != old.skipped || new->count != old.count)
        picture->camera = (Camera){};
}

void picture_put_cursor(Pane *pane, uint32_t member)
{
    Picture *picture = state_to_change(pane);
    picture->has_cursor = member != NO_VERTEX;
    if (!picture->has_cursor)
        return;
    picture->cursor = member;
    if (picture->is_inside)
        picture_go_inside(pane, member);
    camera_reveal(&picture->camera, picture_layout(picture), picture_parts(pane).drawing,
                  picture->layout.at[member]);
}

static uint32_t member_at(const Pane *pane, Rect area, Spot spot)
{
    const Picture *picture = pane->state;
    const EgoLayout *layout = picture_layout(picture);
    return member_near(layout, projection_for(picture->camera, layout, area), spot);
}

uint32_t picture_member_at_hand(const Pane *pane)
{
    const Picture *picture = pane->state;
    PictureParts parts = picture_parts(pane);
    if (picture->has_cursor)
        return picture->cursor;
    if (parts.sight == SIGHT_MAP)
        return best_tied_in(pane, 0);
    uint32_t middle =
        member_at(pane, parts.drawing, (Spot){parts.drawing.width / 2, parts.drawing.height / 2});
    if (picture->camera.zoom && middle != NO_VERTEX)
        return middle;
    if (picture->is_inside)
        return picture->host;
    return pane->contexts->count ? pane->contexts->members[0] : picture->layout.order[0];
}

/* For motions that go through `count` things in their order, and round again. */
static uint32_t in_turn(uint32_t place, uint32_t count, Motion motion)
{
    if (motion == MOVE_FIRST || motion == MOVE_LAST)
        return motion == MOVE_FIRST ? 0 : count - 1;
    return (place + (motion == MOVE_PAGE_UP ? count - 1 : 1)) % count;
}

static bool is_arrow(Motion motion)
{
    return motion < COUNT_OF(HEADINGS);
}

static bool goes_to_an_end(Motion motion)
{
    return motion == MOVE_FIRST || motion == MOVE_LAST;
}

static uint32_t moved_on_map(const Pane *pane, Motion motion)
{
    const Picture *picture = pane->state;
    uint32_t context = picture_context(pane);
    if (context == NO_GROUP && !goes_to_an_end(motion))
        return best_tied_in(pane, 0);
    return best_tied_in(pane, is_arrow(motion)
                                  ? map_context_towards(&picture->map, context, HEADINGS[motion])
                                  : in_turn(context, pane->contexts->count, motion));
}

static uint32_t moved_in_network(const Pane *pane, Motion motion)
{
    const Picture *picture = pane->state;
    const EgoLayout *layout = picture_layout(picture);
    uint32_t member = picture_member_at_hand(pane);
    if (!picture->has_cursor && !goes_to_an_end(motion))
        return member;
    return is_arrow(motion)
               ? member_towards(layout, member, HEADINGS[motion])
               : layout->order[in_turn(layout_place(layout, member), layout->count, motion)];
}

static uint32_t moved_in_matrix(Pane *pane, Rect area, Motion motion)
{
    const Picture *picture = pane->state;
    const EgoLayout *layout = &picture->layout;
    if (layout->tied_count == 0)
        return NO_VERTEX;
    if (goes_to_an_end(motion))
        return layout->order[in_turn(0, layout->tied_count, motion)];
    if (is_arrow(motion))
        return matrix_move(pane, area, (int)HEADINGS[motion].x, (int)HEADINGS[motion].y);
    return matrix_move(pane, area, 0, (motion == MOVE_PAGE_UP ? -1 : 1) * MAX(1, area.height - 2));
}

void picture_move(Pane *pane, Motion motion)
{
    PictureParts parts = picture_parts(pane);
    if (pane->ego->size == 0)
        return;
    if (parts.sight == SIGHT_MATRIX)
        picture_put_cursor(pane, moved_in_matrix(pane, parts.drawing, motion));
    else if (parts.sight == SIGHT_MAP)
        picture_put_cursor(pane, moved_on_map(pane, motion));
    else
        picture_put_cursor(pane, moved_in_network(pane, motion));
}

void picture_hop(Pane *pane, int direction)
{
    const Picture *picture = pane->state;
    uint32_t context = picture_context(pane);
    Motion motion = direction > 0 ? MOVE_PAGE_DOWN : MOVE_PAGE_UP;
    context = context == NO_GROUP ? 0 : in_turn(context, pane->contexts->count, motion);
    Sight sight = picture_parts(pane).sight;
    if (sight == SIGHT_NETWORK && picture->is_inside && !picture->has_cursor)
        picture_go_inside(pane, best_tied_in(pane, context));
    else if (sight == SIGHT_MAP)
        picture_put_cursor(pane, best_tied_in(pane, context));
    else
        picture_put_cursor(pane, group_members(pane->contexts, context)[0]);
}

void picture_pan(Pane *pane, int motion)
{
    Picture *picture = state_to_change(pane);
    PictureParts parts = picture_parts(pane);
    Rect area = parts.drawing;
    Point shares = point_times(HEADINGS[motion], PAN_SHARE);
    if (parts.sight == SIGHT_MATRIX)
        picture_put_cursor(pane, matrix_move(pane, area, (int)(shares.x * area.width),
                                             (int)(2 * shares.y * area.height)));
    else if (parts.sight == SIGHT_NETWORK)
        camera_pan(&picture->camera, picture_layout(picture), area, shares);
}

static void zoom_camera(Pane *pane, Rect area, int direction)
{
    Picture *picture = state_to_change(pane);
    const EgoLayout *layout = picture_layout(picture);
    Point focus = point_plus(box_middle(layout->box), picture->camera.shift);
    if (picture->has_cursor)
        focus = layout->at[picture->cursor];
    else if (picture->camera.zoom == 0 && picture->is_inside)
        focus = layout->at[picture->host];
    else if (picture->camera.zoom == 0 && pane->contexts->count)
        focus = picture->bubbles.bubbles[0].middle;
    camera_zoom(&picture->camera, layout, area, direction, focus);
}

void picture_zoom(Pane *pane, int direction)
{
    Picture *picture = state_to_change(pane);
    PictureParts parts = picture_parts(pane);
    if (parts.sight == SIGHT_MATRIX) {
        matrix_zoom(pane, parts.drawing, direction);
    } else if (parts.sight == SIGHT_MAP && direction > 0) {
        bool is_on_context = picture_context(pane) != NO_GROUP;
        picture_go_inside(pane, is_on_context ? picture->cursor : best_tied_in(pane, 0));
        /* The ties that a cursor lights would hide the names at first sight. */
        picture->has_cursor = is_on_context && picture_explains(pane);
    } else if (picture->is_inside && direction < 0 && picture->camera.zoom == 0) {
        picture->is_inside = false;
        picture->camera = (Camera){};
        picture_put_cursor(pane, picture->host);
    } else if (parts.sight == SIGHT_NETWORK) {
        zoom_camera(pane, parts.drawing, direction);
    }
}

static bool click_context(Pane *pane, uint32_t context)
{
    bool is_again = context != NO_GROUP && context == picture_context(pane);
    picture_put_cursor(pane, context == NO_GROUP ? NO_VERTEX : best_tied_in(pane, context));
    return is_again;
}

bool picture_click(Pane *pane, int column, int row)
{
    const Picture *picture = pane->state;
    PictureParts parts = picture_parts(pane);
    Spot spot = {column, row};
    if (rect_contains(parts.key, pane->area.x + column, pane->area.y + row))
        return click_context(pane,
                             key_context_at(pane, parts.key, pane->area.y + row - parts.key.y)) &&
               parts.sight == SIGHT_MAP;
    if (!spot_is_in(spot, parts.drawing))
        return false;
    if (parts.sight == SIGHT_MAP)
        return click_context(pane, map_context_at(pane, parts.drawing, spot));
    uint32_t old_column = picture->matrix.column;
    uint32_t member = parts.sight == SIGHT_MATRIX ? matrix_click(pane, parts.drawing, spot)
                                                  : member_at(pane, parts.drawing, spot);
    bool is_again =
        picture->has_cursor && member == picture->cursor && old_column == picture->matrix.column;
    picture_put_cursor(pane, member);
    return is_again;
}
