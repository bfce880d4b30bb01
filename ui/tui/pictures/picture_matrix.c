/* The Picture view's adjacency matrix. Members go in the order of the nested contexts, so at every
 * k each context is a block on the diagonal. Where a cell covers several ties, the strongest shows.
 */
#include "base/memory.h"
#include "tui/pictures/picture.h"
#include "tui/widgets/members.h"

#include <string.h>

enum { SHADES = 4, LETTER_WIDTH = 3, WIDEST_NAME = 24, MAX_COLUMNS = 1024 };

static const char *const SHADE_SIGNS[SHADES] = {"░", "▒", "▓", "█"};

/* The adjacency matrix as laid out in the pane. A cell is one row high and two columns wide, and
 * stands for `span` members each way. */
typedef struct {
    const Pane *pane;
    const Picture *picture;
    MatrixPlace place; /* with the cursor in sight */
    uint32_t count;    /* of members with ties */
    uint32_t span;
    Rect header, names, letters, cells;
} Matrix;

/* The picture's cursor may be on a member without ties, which has no row. */
static bool shows_cursor(const Matrix *matrix)
{
    const Picture *picture = matrix->picture;
    return picture->has_cursor && picture->layout.position[picture->cursor] < matrix->count;
}

static uint32_t cursor_position(const Matrix *matrix)
{
    const Picture *picture = matrix->picture;
    return shows_cursor(matrix) ? picture->layout.position[picture->cursor] : 0;
}

/* The nearest start, a multiple of the span, from which `lines` of them show the position. */
static uint32_t scrolled(const Matrix *matrix, uint32_t start, uint32_t position, int lines)
{
    uint32_t shown = (uint32_t)MAX(lines, 1);
    uint32_t last = (matrix->count - 1) / matrix->span;
    uint32_t line = position / matrix->span;
    uint32_t first = MIN(MIN(start / matrix->span, line), last + 1 - MIN(shown, last + 1));
    return (line < first + shown ? first : line + 1 - shown) * matrix->span;
}

static void follow_cursor(Matrix *matrix)
{
    MatrixPlace *place = &matrix->place;
    place->column = MIN(place->column, matrix->count - 1);
    place->top = scrolled(matrix, place->top, cursor_position(matrix), matrix->cells.height);
    place->left = scrolled(matrix, place->left, place->column, (matrix->cells.width + 1) / 2);
}

static Matrix matrix_in(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    Matrix matrix = {.pane = pane,
                     .picture = picture,
                     .place = picture->matrix,
                     .count = picture->layout.tied_count};
    Rect header = rect_take_top(&area, 1);
    uint32_t room = (uint32_t)MAX(1, MIN(area.height, (area.width - LETTER_WIDTH) / 2));
    /* Names show only while each member has a row, so a matrix that is a little too large scrolls
     * and is not shrunk. */
    uint32_t whole = matrix.count <= room * 3 / 2 ? 1 : (matrix.count + room - 1) / room;
    matrix.span = MAX(1, whole >> picture->matrix.zoom);
    int wanted = (int)MIN(MAX_COLUMNS, (2 * matrix.count + matrix.span - 1) / matrix.span);
    int spare = MAX(area.width - LETTER_WIDTH - wanted, matrix.span == 1 ? area.width / 5 : 0);
    matrix.names = rect_take_left(&area, MIN(spare, WIDEST_NAME));
    matrix.letters = rect_take_left(&area, LETTER_WIDTH);
    matrix.cells = rect_take_left(&area, wanted);
    matrix.header = (Rect){matrix.cells.x, header.y, matrix.cells.width, header.height};
    if (matrix.count)
        follow_cursor(&matrix);
    return matrix;
}

/* With a span of 1, the first of the position's two columns. */
static int column_of(const Matrix *matrix, uint32_t position)
{
    uint32_t left = matrix->place.left;
    return position < left ? -1 : (int)MIN(2 * (position - left) / matrix->span, MAX_COLUMNS);
}

static uint32_t context_at(const Matrix *matrix, uint32_t position)
{
    return matrix->pane->contexts->group_of[matrix->picture->layout.order[position]];
}

static uint32_t shade_of(const Ego *ego, uint32_t trussness)
{
    uint32_t steps = ego->max_trussness - 2;
    if (steps < SHADES)
        return SHADES - 1 - (ego->max_trussness - trussness);
    return (trussness - 2) * SHADES / (steps + 1);
}

typedef struct {
    uint32_t trussness; /* 0 for no tie */
    uint32_t tie;
} MatrixCell;

static void gather_row(const Matrix *matrix, uint32_t first, MatrixCell *cells)
{
    const Ego *ego = matrix->pane->ego;
    const EgoLayout *layout = &matrix->picture->layout;
    memset(cells, 0, (size_t)matrix->cells.width * sizeof *cells);
    for (uint32_t position = first; position < MIN(first + matrix->span, matrix->count);
         position++) {
        uint32_t member = layout->order[position];
        for (uint32_t i = ego->network.first[member]; i < ego->network.first[member + 1]; i++) {
            int column = column_of(matrix, layout->position[ego->network.neighbours[i]]);
            MatrixCell cell = {ego->tie_trussness[ego->tie_of[i]], ego->tie_of[i]};
            if (column >= 0 && column < MIN(matrix->cells.width, MAX_COLUMNS) &&
                cell.trussness > cells[column].trussness)
                cells[column] = cell;
        }
    }
}

static void draw_tie(const Matrix *matrix, Pen *pen, MatrixCell cell, int width)
{
    const Pane *pane = matrix->pane;
    TieRole role = tie_role(pane, cell.tie);
    uint32_t context = pane->contexts->group_of[pane->ego->ties[cell.tie].u];
    if (role == TIE_BRIDGE)
        pen_repeat(pen, STYLE_BRIDGE | STYLE_BOLD, width, "×");
    else
        pen_repeat(pen, role == TIE_INSIDE ? picture_context_style(pane, context) : STYLE_FAINT,
                   width, SHADE_SIGNS[shade_of(pane->ego, cell.trussness)]);
}

/* The first context among the members of a row. */
static uint32_t context_in_row(const Matrix *matrix, uint32_t first)
{
    for (uint32_t position = first; position < MIN(first + matrix->span, matrix->count); position++)
        if (context_at(matrix, position) != NO_GROUP)
            return context_at(matrix, position);
    return NO_GROUP;
}

static void draw_row_title(const Matrix *matrix, int row, uint32_t first)
{
    const Pane *pane = matrix->pane;
    uint32_t cursor = cursor_position(matrix);
    bool has_cursor = shows_cursor(matrix) && cursor / matrix->span == first / matrix->span;
    uint32_t context = has_cursor ? context_at(matrix, cursor) : context_in_row(matrix, first);
    Style emphasis = has_cursor ? STYLE_REVERSE : 0;
    uint32_t member = matrix->picture->layout.order[has_cursor ? cursor : first];
    Pen pen = pen_at(matrix->names, row);
    if (matrix->span == 1 || has_cursor)
        pen_right(&pen, picture_member_style(pane, member) | emphasis, matrix->names.width,
                  member_name(pane, member));
    pen = pen_at(matrix->letters, row);
    pen_right(&pen, picture_context_style(pane, context) | emphasis | STYLE_BOLD, LETTER_WIDTH - 1,
              context == NO_GROUP ? "" : in_letters(context).text);
    pen_text(&pen, STYLE_FAINT, "│");
}

static void draw_row(const Matrix *matrix, int row, uint32_t first)
{
    MatrixCell cells[MAX_COLUMNS];
    gather_row(matrix, first, cells);
    draw_row_title(matrix, row, first);
    int width = matrix->span == 1 ? 2 : 1;
    int diagonal = column_of(matrix, first);
    Pen pen = pen_at(matrix->cells, row);
    for (int column = 0; column < matrix->cells.width; column += width)
        if (cells[column].trussness)
            draw_tie(matrix, &pen, cells[column], width);
        else if (column == diagonal)
            pen_left(&pen, STYLE_FAINT, width, "·");
        else
            pen_skip(&pen, width);
}

/* A rule over each context's columns, which begins with its letter. */
static void draw_header(const Matrix *matrix)
{
    uint32_t previous = NO_GROUP;
    Pen pen = pen_at(matrix->header, 0);
    for (uint32_t position = matrix->place.left; position < matrix->count; position++) {
        uint32_t context = context_at(matrix, position);
        int end = matrix->header.x + column_of(matrix, position + 1);
        if (end <= pen.x || pen_room(&pen) <= 0)
            continue;
        if (context != previous && context != NO_GROUP)
            pen_text(&pen, picture_context_style(matrix->pane, context) | STYLE_BOLD,
                     in_letters(context).text);
        pen_repeat(&pen, picture_context_style(matrix->pane, context), MAX(0, end - pen.x),
                   context == NO_GROUP ? " " : "─");
        previous = context;
    }
}

static void draw_scale(const Matrix *matrix, Rect legend)
{
    const Ego *ego = matrix->pane->ego;
    Pen pen = row_text(legend, 0, STYLE_FAINT, legend.width < 50 ? "" : "trussness ");
    for (uint32_t low = 2, high = 2; low <= ego->max_trussness; low = ++high) {
        while (high < ego->max_trussness && shade_of(ego, high + 1) == shade_of(ego, low))
            high++;
        pen_text(&pen, STYLE_PLAIN, SHADE_SIGNS[shade_of(ego, low)]);
        pen_printf(&pen, STYLE_FAINT, " %u", low);
        if (high > low)
            pen_printf(&pen, STYLE_FAINT, "-%u", high);
        pen_skip(&pen, 2);
    }
    pen_text(&pen, STYLE_BRIDGE | STYLE_BOLD, "×");
    pen_text(&pen, STYLE_FAINT, " bridge");
    if (matrix->span > 1 && pen_room(&pen) > 20)
        pen_printf(&pen, STYLE_FAINT, "  %s members a row", grouped(matrix->span).text);
    uint32_t top = matrix->place.top;
    uint32_t bottom = MIN(top + (uint32_t)matrix->cells.height * matrix->span, matrix->count);
    if (bottom - top < matrix->count && pen_room(&pen) > 20)
        pen_printf(&pen, STYLE_FAINT, "  rows %u-%u of %u", top + 1, bottom, matrix->count);
}

void matrix_draw(const Pane *pane, Rect area, Rect legend)
{
    Matrix matrix = matrix_in(pane, area);
    if (matrix.count == 0) {
        draw_wrapped(area, STYLE_FAINT, "No two neighbours are tied.");
        return;
    }
    const MatrixPlace *place = &matrix.place;
    draw_header(&matrix);
    uint32_t first = place->top;
    for (int row = 0; row < matrix.cells.height && first < matrix.count;
         row++, first += matrix.span)
        draw_row(&matrix, row, first);
    if (shows_cursor(&matrix))
        draw_cell(matrix.cells, column_of(&matrix, place->column),
                  (int)((cursor_position(&matrix) - place->top) / matrix.span),
                  STYLE_ACCENT | STYLE_REVERSE, '+');
    draw_scale(&matrix, legend);
}

static uint32_t stepped(const Matrix *matrix, uint32_t position, int lines)
{
    int64_t moved = position + (int64_t)lines * matrix->span;
    return (uint32_t)MAX(0, MIN(moved, (int64_t)matrix->count - 1));
}

/* A command starts from the rows and columns that a frame shows, or would show. */
static MatrixPlace *place_to_change(Pane *pane, const Matrix *matrix)
{
    Picture *picture = state_to_change(pane);
    picture->matrix = matrix->place;
    return &picture->matrix;
}

uint32_t matrix_move(Pane *pane, Rect area, int across, int down)
{
    Matrix matrix = matrix_in(pane, area);
    if (matrix.count == 0)
        return NO_VERTEX;
    uint32_t row = stepped(&matrix, cursor_position(&matrix), shows_cursor(&matrix) ? down : 0);
    place_to_change(pane, &matrix)->column = stepped(&matrix, matrix.place.column, across);
    return matrix.picture->layout.order[row];
}

void matrix_zoom(Pane *pane, Rect area, int direction)
{
    Matrix matrix = matrix_in(pane, area);
    if (direction > 0 ? matrix.span > 1 : matrix.place.zoom > 0)
        place_to_change(pane, &matrix)->zoom += direction;
}

uint32_t matrix_click(Pane *pane, Rect area, Spot spot)
{
    Matrix matrix = matrix_in(pane, area);
    MatrixPlace *place = place_to_change(pane, &matrix);
    int row = area.y + spot.row - matrix.cells.y;
    int column = area.x + spot.column - matrix.cells.x;
    if (row < 0 || place->top + (uint32_t)row * matrix.span >= matrix.count)
        return NO_VERTEX;
    if (column >= 0)
        place->column = stepped(&matrix, place->left, column / 2);
    return matrix.picture->layout.order[stepped(&matrix, place->top, row)];
}

void matrix_describe(const Pane *pane, Pen *pen)
{
    const Picture *picture = pane->state;
    const Ego *ego = pane->ego;
    uint32_t other = picture->layout.order[picture->matrix.column];
    uint32_t position = neighbour_position(&ego->network, picture->cursor, other);
    const char *name = member_name(pane, other);
    pen_text(pen, STYLE_BOLD, member_name(pane, picture->cursor));
    if (position != NO_VERTEX)
        pen_printf(pen, STYLE_PLAIN, "  tie to %s: trussness %u", name,
                   ego->tie_trussness[ego->tie_of[ego->network.first[picture->cursor] + position]]);
    else if (other != picture->cursor)
        pen_printf(pen, STYLE_FAINT, "  no tie to %s", name);
}
