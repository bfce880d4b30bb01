/* Which sight the Picture view shows, how it divides its room, and in which colours. */
#include "base/memory.h"
#include "tui/pictures/picture.h"
#include "tui/widgets/members.h"

enum {
    ALWAYS_FEW = 60, /* members with ties; more than this need CELLS_PER_MEMBER each */
    CELLS_PER_MEMBER = 50,
    LEAST_SIDE_BY_SIDE = 60, /* columns, for the key to stand beside the map */
    NARROWEST_KEY = 30,
    WIDEST_KEY = 76,
    LEAST_DRAWING = 6, /* rows, below which the key gives way */
};

uint32_t picture_context(const Pane *pane)
{
    const Picture *picture = pane->state;
    if (picture->is_inside)
        return pane->contexts->group_of[picture->host];
    return picture->has_cursor ? pane->contexts->group_of[picture->cursor] : NO_GROUP;
}

Style picture_context_style(const Pane *pane, uint32_t context)
{
    const Picture *picture = pane->state;
    return picture->tints.of && context != NO_GROUP ? STYLE_PLAIN : hue_style(pane, context);
}

Style picture_member_style(const Pane *pane, uint32_t member)
{
    const Picture *picture = pane->state;
    return picture->tints.of ? tint_style(picture->tints.of[member])
                             : picture_context_style(pane, pane->contexts->group_of[member]);
}

bool picture_explains(const Pane *pane)
{
    const PictureSettings *settings = pane->settings;
    const Picture *picture = pane->state;
    return settings->explains && picture->has_cursor;
}

static Rect key_below(Rect *area, uint32_t contexts)
{
    int most = area->height < LEAST_DRAWING ? 0 : MIN(area->height / 3, 4 + area->height / 8);
    return rect_take_bottom(area, (int)MIN(contexts, (uint32_t)most));
}

/* A context without a description is described by its members' names. The network shows those
 * already, so it then has no key. */
static Rect network_key(const Pane *pane, Rect *area)
{
    const Picture *picture = pane->state;
    uint32_t listed = picture->is_inside ? 1 : pane->contexts->count;
    return key_below(area, pane->analysis->contexts.are_described ? listed : 0);
}

static Rect map_key(const Pane *pane, Rect *area)
{
    const Picture *picture = pane->state;
    if (area->width < LEAST_SIDE_BY_SIDE || area->width < 2 * area->height + NARROWEST_KEY / 2)
        return key_below(area, pane->contexts->count);
    Point size = box_size(picture->map.box);
    int wanted = (int)(area->height * size.x / size.y * DOTS_DOWN / DOTS_ACROSS) + 3;
    int width = MAX(area->width - wanted, MAX(NARROWEST_KEY, area->width * 2 / 5));
    Rect key = rect_take_right(area, MIN(width, WIDEST_KEY));
    rect_take_right(area, 1);
    return key;
}

/* Whether the whole ego can be drawn tie by tie, with room for names. */
static bool fits_as_network(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    network_key(pane, &area);
    uint32_t cells = (uint32_t)(area.width * area.height);
    uint32_t lines = picture->bundles.bridge_count;
    for (uint32_t i = 0; i < pane->contexts->count; i++)
        lines += pane->analysis->contexts.ties[i];
    return picture->layout.tied_count <= MAX(ALWAYS_FEW, cells / CELLS_PER_MEMBER) &&
           lines <= cells / CELLS_PER_TIE &&
           projection_is_close(projection_for((Camera){}, &picture->layout, area));
}

static Sight sight_in(const Pane *pane, Rect area)
{
    const PictureSettings *settings = pane->settings;
    const Picture *picture = pane->state;
    if (settings->form == FORM_MATRIX)
        return SIGHT_MATRIX;
    if (settings->form == FORM_LINES || picture->is_inside || pane->contexts->count == 0)
        return SIGHT_NETWORK;
    return settings->form == FORM_AUTO && fits_as_network(pane, area) ? SIGHT_NETWORK : SIGHT_MAP;
}

PictureParts picture_parts(const Pane *pane)
{
    int value_rows = legend_of_values(pane, (Rect){.width = pane->area.width});
    value_rows = MIN(value_rows, pane->area.height / 4);
    PictureParts parts = {.drawing = pane->area};
    /* An explanation takes rows from the drawing, but must not turn it into another sight. */
    Rect usual = pane->area;
    rect_take_bottom(&usual, 2 + value_rows);
    parts.sight = sight_in(pane, usual);
    parts.status = rect_take_bottom(&parts.drawing,
                                    picture_explains(pane) ? sentence_rows(pane->area.width) : 1);
    parts.legend = rect_take_bottom(&parts.drawing, 1);
    parts.values = rect_take_bottom(&parts.drawing, value_rows);
    if (parts.sight == SIGHT_MAP)
        parts.key = map_key(pane, &parts.drawing);
    else if (parts.sight == SIGHT_NETWORK)
        parts.key = network_key(pane, &parts.drawing);
    return parts;
}
