/* One frame of an ego's picture, for the Picture and Steps views. Draw the lines, show them, and
 * then add text, most important first: text never covers text. */
#ifndef EGOSCOPE_TUI_PICTURES_SKETCH_H
#define EGOSCOPE_TUI_PICTURES_SKETCH_H

#include "analysis/analysis.h"
#include "layout/bubbles.h"
#include "layout/labels.h"
#include "tui/pictures/camera.h"

enum { CELLS_PER_TIE = 5 }; /* any fewer, and lines merge into a blot */

#define BRIDGE_BRUSH ((Brush){INK_BRIDGE, STYLE_BRIDGE | STYLE_BOLD})
#define FADED_BRUSH ((Brush){INK_DOTTED, STYLE_FAINT})

typedef struct {
    const Analysis *analysis;
    const Ego *ego;          /* short for the analysis's */
    const EgoLayout *layout; /* of all members or of one context; null for a sketch without any */
    Rect area;
    Projection projection;
    uint32_t *seen; /* the members in sight, in the layout's order */
    uint32_t seen_count;
    uint32_t *seen_ties; /* those with an end in sight */
    uint32_t seen_tie_count;
    bool misses_ties; /* there were too many for one frame */
    Canvas canvas;
    LabelGrid grid;
} Sketch;

/* Give it analysis, layout and area first. After a failure there is nothing to end. */
bool sketch_begin(Sketch *sketch, Camera camera, Job *job);

void sketch_end(Sketch *sketch);

/* Whether members are far enough apart to get a character each. */
bool projection_is_close(Projection projection);

/* Members without ties may stand closer than the rest, too close for a character each. */
bool sketch_has_room_for(const Sketch *sketch, uint32_t member);

bool sketch_sees(const Sketch *sketch, uint32_t member);

/* Where a member is drawn, in dots. */
Point sketch_point(const Sketch *sketch, uint32_t member);

void sketch_tie(Sketch *sketch, uint32_t tie, Brush brush);
void sketch_ties_of(Sketch *sketch, uint32_t member, Brush brush);

/* Returns the top of the outline. */
Point sketch_outline(Sketch *sketch, const Bubble *bubble, Brush brush);

void sketch_show_lines(Sketch *sketch);

/* Centred on a point; false if the place is taken. */
bool sketch_text(Sketch *sketch, Point at, Style style, const char *text);

/* The same, cut to `widest` columns. */
bool sketch_text_within(Sketch *sketch, Point at, Style style, int widest, const char *text);

/* Somewhere near the middle of a tie that was drawn with this brush, where no other hides it; false
 * if there is no such place. */
bool sketch_tag(Sketch *sketch, uint32_t tie, Brush brush, const char *text);

typedef enum { NAME_IF_CLEAR, NAME_IF_ROOM, NAME_ANYWAY } NameUrge;

/* Beside the member, on the side away from `inside`; with the attribute's value if there is room,
 * and shortened to the family name if it must be. */
bool sketch_name(Sketch *sketch, uint32_t member, Style style, Point inside, NameUrge urge);

#endif
