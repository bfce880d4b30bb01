/* What the parts of the Picture view share: its state, the drawing and the matrix. */
#ifndef EGOSCOPE_TUI_PICTURES_PICTURE_H
#define EGOSCOPE_TUI_PICTURES_PICTURE_H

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
    uint32_t top, left; /* the first positions in sight */
    uint32_t column;    /* the position of the cursor's column */
} MatrixPlace;

/* What the last frame had room for. The legend tells it, and keys can ask for the opposite. */
typedef struct {
    bool lines, letters, faded;
    bool misses_ties;
    uint32_t faded_count; /* of the ties in sight */
} Detail;

typedef struct {
    EgoLayout layout;
    Model laid_out_for;
    Bubbles bubbles;
    Contour contours[CONTOURS];
    Camera camera;
    MatrixPlace matrix;
    bool has_cursor;
    uint32_t cursor; /* a member */
    Detail drawn;
} Picture;

void picture_draw_network(const Pane *pane, Rect area);
void picture_draw_legend(const Pane *pane, Pen pen);

void matrix_draw(const Pane *pane, Rect area, Rect legend);
void matrix_move(const Pane *pane, Rect area, int across, int down);
void matrix_zoom(const Pane *pane, Rect area, int direction);

/* Moves the column there, and returns the row's member or NO_VERTEX. */
uint32_t matrix_click(const Pane *pane, Rect area, Spot spot);

/* The tie under the cursor, in words. */
void matrix_describe(const Pane *pane, Pen *pen);

#endif
