/* What the parts of the Picture view share. Whatever depends on the room,
 * commands and frames each work out from the pane. */
#ifndef EGOSCOPE_TUI_PICTURES_PICTURE_H
#define EGOSCOPE_TUI_PICTURES_PICTURE_H

#include "analysis/tints.h"
#include "layout/bundles.h"
#include "layout/map.h"
#include "tui/pictures/sketch.h"
#include "tui/state/view.h"

typedef enum { FORM_AUTO, FORM_LINES, FORM_BUBBLES, FORM_MATRIX } PictureForm;
typedef enum { FADED_AUTO, FADED_SHOWN, FADED_HIDDEN } FadedTies;

typedef struct {
    PictureForm form;
    FadedTies faded;
    bool explains;
} PictureSettings;

typedef struct {
    uint32_t k;
    Groups contexts;
    Bubbles bubbles;
} Contour;

typedef struct {
    int zoom;           /* each step halves the members to a row */
    uint32_t top, left; /* the first positions in sight, unless the cursor needs others */
    uint32_t column;    /* the position of the cursor's column */
} MatrixPlace;

typedef struct {
    EgoLayout layout;
    Model laid_out_for;
    Bubbles bubbles;
    Bundles bundles;
    Contour contours[CONTOURS];
    ContextMap map;
    Tints tints;

    Camera camera;
    MatrixPlace matrix;
    bool has_cursor;
    uint32_t cursor; /* a member; on the map it stands for its context */
    bool is_inside;  /* zoomed from the map into one context */
    uint32_t host;   /* a member of that context, by which it is found again at another k */
    EgoLayout part;  /* of `layout`: that context alone */
} Picture;

/* The members that the camera looks at. */
static inline const EgoLayout *picture_layout(const Picture *picture)
{
    return picture->is_inside ? &picture->part : &picture->layout;
}

/* The context that is zoomed into or under the cursor, or NO_GROUP. */
uint32_t picture_context(const Pane *pane);

/* A context's colour, or none where colours stand for an attribute. */
Style picture_context_style(const Pane *pane, uint32_t context);
Style picture_member_style(const Pane *pane, uint32_t member);

static inline TieRole tie_role(const Pane *pane, uint32_t tie)
{
    Query query = pane->analysis->query;
    return ego_tie_role(pane->ego, pane->contexts, query.model, query.k, tie);
}

static inline Style tint_style(uint32_t tint)
{
    return tint == NO_TINT ? STYLE_FAINT : context_style(tint);
}

/* What the Picture view shows at the moment: the form that was chosen, or the one that fits. */
typedef enum { SIGHT_NETWORK, SIGHT_MAP, SIGHT_MATRIX } Sight;

/* What the pane shows, and where. A part that is not needed has no height. */
typedef struct {
    Sight sight;
    Rect drawing;
    Rect key;    /* a row for each context, with its description */
    Rect values; /* of the attribute that colours stand for */
    Rect legend, status;
} PictureParts;

PictureParts picture_parts(const Pane *pane);

/* Whether the status says why the cursor's member is in a context. */
bool picture_explains(const Pane *pane);

/* What a drawing has room for. The legend tells it, and keys can ask for the opposite. */
typedef struct {
    bool lines, letters, faded;
    bool misses_ties;
    uint32_t faded_count; /* of the ties in sight */
} Detail;

bool network_detail(const Pane *pane, Rect area, Detail *detail, Job *job);
Detail network_draw(const Pane *pane, Rect area);

/* Returns how many of the map's links it had room for. */
uint32_t map_draw(const Pane *pane, const PictureParts *parts);

/* The context at a spot of the area, or NO_GROUP. */
uint32_t map_context_at(const Pane *pane, Rect area, Spot spot);

/* The nearest context that lies roughly that way, or `from` if there is none. */
uint32_t map_context_towards(const ContextMap *map, uint32_t from, Point heading);

void legend_of_network(const Pane *pane, const PictureParts *parts, Detail detail);
void legend_of_map(const Pane *pane, const PictureParts *parts, uint32_t links_drawn);

/* Returns the rows that it needs. An area without height only measures. */
int legend_of_values(const Pane *pane, Rect area);

void key_draw(const Pane *pane, Rect area);

bool key_lists(const Pane *pane, Rect area, uint32_t context);

/* The context in a row of the key, or NO_GROUP. */
uint32_t key_context_at(const Pane *pane, Rect area, int row);

void matrix_draw(const Pane *pane, Rect area, Rect legend);
void matrix_zoom(Pane *pane, Rect area, int direction);

/* These move the column, and return the member of the row, or NO_VERTEX. */
uint32_t matrix_move(Pane *pane, Rect area, int across, int down);
uint32_t matrix_click(Pane *pane, Rect area, Spot spot);

/* The tie under the cursor, in words. */
void matrix_describe(const Pane *pane, Pen *pen);

/* Moving about, in whichever sight. */

void picture_put_cursor(Pane *pane, uint32_t member);

/* The cursor's member, or the one on which it would first appear. */
uint32_t picture_member_at_hand(const Pane *pane);

/* Goes into the context of a member, or back to the map if it is in none. */
void picture_go_inside(Pane *pane, uint32_t member);

void picture_move(Pane *pane, Motion motion);
void picture_hop(Pane *pane, int direction);
void picture_pan(Pane *pane, int motion);
void picture_zoom(Pane *pane, int direction);
bool picture_click(Pane *pane, int column, int row);

#endif
