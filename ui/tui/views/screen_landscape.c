/* Minimum weight against k: how much diversity each setting holds, and beside that the score of the
 * vertex on show. One cursor runs through both grids. */
#include "landscape/ego_grid.h"
#include "ranking/leaders.h"
#include "tui/state/cells.h"
#include "tui/widgets/scroll.h"

enum {
    HEAD_ROWS = 2,
    FOOT_ROWS = 5,
    LABEL_WIDTH = 8,
    GRID_GAP = 3,
    LEAST_CELL = 4,
    WIDEST_CELL = 8
};

typedef enum { EVERYONE, EGO } Side;

typedef struct {
    List rungs;
    EgoGrid ego;
    bool has_ego;
    uint32_t column; /* through everyone's grid, and then the ego's */
} State;

static const Landscape *landscape_of(const Pane *pane)
{
    return &pane->explorer->scout.landscape;
}

static Side cursor_side(const State *state)
{
    return state->column < LANDSCAPE_KS ? EVERYONE : EGO;
}

static Cell cursor_cell(const State *state)
{
    return (Cell){state->rungs.cursor, LANDSCAPE_LEAST_K + state->column % LANDSCAPE_KS};
}

static Cell present_cell(const Pane *pane)
{
    return (Cell){rung_under(&landscape_of(pane)->rungs, &explorer_latest(pane->explorer)->lens),
                  pane->explorer->query.k};
}

static bool same_cell(Cell a, Cell b)
{
    return a.rung == b.rung && a.k == b.k;
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    Explorer *explorer = explorer_to_change(pane);
    const Landscape *landscape = explorer_landscape(explorer, job);
    if (!landscape)
        return false;
    Vertex v = explorer_vertex(explorer);
    Cell present = present_cell(pane);
    state->has_ego = v != NO_VERTEX;
    state->rungs =
        (List){landscape->rungs.count, HEAD_ROWS, FOOT_ROWS, present.rung, state->rungs.top};
    state->column = MAX(MIN(present.k, LANDSCAPE_MOST_K), LANDSCAPE_LEAST_K) - LANDSCAPE_LEAST_K +
                    (state->has_ego && explorer->focus == FOCUS_DETAIL ? LANDSCAPE_KS : 0);
    return !state->has_ego || ego_grid_build(&state->ego, explorer_latest(explorer),
                                             &landscape->rungs, explorer->query.model, v, job);
}

/* Where things go. Short of room, only the cursor's grid shows. */
typedef struct {
    Rect head, rows, foot;
    int cell;
    Side first, last;
} Places;

static Places places_in(const Pane *pane)
{
    const State *state = pane->state;
    Places places = {
        .rows = rect_inset(pane->area, 1), .first = cursor_side(state), .last = cursor_side(state)};
    int room = places.rows.width - LABEL_WIDTH;
    places.cell = room / LANDSCAPE_KS;
    if (state->has_ego && room - GRID_GAP >= 2 * LANDSCAPE_KS * LEAST_CELL)
        places = (Places){.rows = places.rows,
                          .cell = (room - GRID_GAP) / (2 * LANDSCAPE_KS),
                          .first = EVERYONE,
                          .last = EGO};
    places.cell = MAX(MIN(places.cell, WIDEST_CELL), 1);
    places.head = rect_take_top(&places.rows, HEAD_ROWS);
    places.foot = places.rows;
    places.rows = rect_take_top(&places.foot, MIN(MAX(places.foot.height - FOOT_ROWS, 1),
                                                  (int)landscape_of(pane)->rungs.count));
    return places;
}

/* Covers `cells` of a grid's row, from the one of this k. */
static Pen cells_pen(const Places *places, Pen line, Side side, uint32_t k, int cells)
{
    pen_skip(&line, LABEL_WIDTH +
                        (int)(side - places->first) * (LANDSCAPE_KS * places->cell + GRID_GAP) +
                        (int)(k - LANDSCAPE_LEAST_K) * places->cell);
    line.end = MIN(line.end, line.x + cells * places->cell);
    return line;
}

static uint64_t value_at(const Pane *pane, Side side, Cell cell)
{
    const State *state = pane->state;
    return side == EGO ? ego_grid_score(&state->ego, cell)
                       : landscape_cell(landscape_of(pane), cell)->extra;
}

static uint64_t highest_value(const Pane *pane, Side side)
{
    uint64_t most = 1;
    for (Cell cell = {}; cell.rung < landscape_of(pane)->rungs.count; cell.rung++)
        for (cell.k = LANDSCAPE_LEAST_K; cell.k <= LANDSCAPE_MOST_K; cell.k++)
            most = MAX(most, value_at(pane, side, cell));
    return most;
}

/* The suggested cell, or the ego's peak. */
static bool is_starred(const Pane *pane, Side side, Cell cell)
{
    Peak peak = ((const State *)pane->state)->ego.peak;
    Cell best = peak_cell(peak);
    return (side == EGO ? peak.score > 1 : landscape_suggest(landscape_of(pane), &best)) &&
           same_cell(cell, best);
}

/* One group is no diversity, so an ego's score of 1 has no shade. */
static void draw_value(const Pane *pane, Side side, Cell cell, uint64_t most, Pen pen)
{
    static const char *const SHADES[] = {"░", "▒", "▓", "█"};
    const State *state = pane->state;
    uint64_t value = value_at(pane, side, cell), plain = side == EGO;
    Short text = value ? in_few_digits(value) : (Short){"·"};
    bool is_present = same_cell(cell, present_cell(pane));
    Style style = (value > plain ? STYLE_BOLD : STYLE_FAINT) | (is_present ? STYLE_UNDERLINE : 0);
    if (side == cursor_side(state) && same_cell(cell, cursor_cell(state)))
        style = STYLE_BOLD | STYLE_REVERSE;
    double share = value > plain ? sqrt((double)(value - plain) / (double)(most - plain)) : 0;
    pen_text(&pen, STYLE_GOOD | STYLE_BOLD, is_starred(pane, side, cell) ? "*" : " ");
    pen_repeat(&pen, STYLE_ACCENT, pen_room(&pen) - draw_width(text.text),
               share > 0 ? SHADES[(size_t)(share * 3.99)] : " ");
    pen_text(&pen, style, text.text);
}

static void draw_grid(const Pane *pane, const Places *places, Side side)
{
    const State *state = pane->state;
    Pen pen = cells_pen(places, pen_at(places->head, 0), side, LANDSCAPE_LEAST_K, LANDSCAPE_KS);
    pen_printf(&pen, side == cursor_side(state) ? STYLE_BOLD : STYLE_PLAIN,
               side == EGO ? " Groups of %s" : " Everyone's %s",
               side == EGO ? graph_label(&pane->explorer->source->graph, state->ego.vertex)
                           : "extra groups");
    uint64_t most = highest_value(pane, side);
    for (uint32_t k = LANDSCAPE_LEAST_K; k <= LANDSCAPE_MOST_K; k++) {
        Short label = short_printf("k%u", k);
        pen = cells_pen(places, pen_at(places->head, 1), side, k, 1);
        pen_right(&pen, k == cursor_cell(state).k ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT,
                  places->cell, label.text);
        for (int row = 0; row < places->rows.height; row++)
            draw_value(pane, side, (Cell){state->rungs.top + (uint32_t)row, k}, most,
                       cells_pen(places, pen_at(places->rows, row), side, k, 1));
    }
}

static void draw_weights(const Pane *pane, const Places *places)
{
    const State *state = pane->state;
    const Rungs *rungs = &landscape_of(pane)->rungs;
    Pen pen = pen_at(places->head, 1);
    pen_right(&pen, STYLE_FAINT, LABEL_WIDTH - 1, rungs->are_weighed ? "Weight" : "");
    for (int row = 0; row < places->rows.height && rungs->are_weighed; row++) {
        uint32_t rung = state->rungs.top + (uint32_t)row;
        Short label = short_printf("%.6g+", rungs->items[rung].weight);
        pen = pen_at(places->rows, row);
        pen_right(&pen, rung == state->rungs.cursor ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT,
                  LABEL_WIDTH - 1, label.text);
    }
}

static void draw_facts(const Pane *pane, Rect area)
{
    const Explorer *explorer = pane->explorer;
    const Landscape *landscape = landscape_of(pane);
    Cell cell = cursor_cell(pane->state);
    const CellFacts *facts = landscape_cell(landscape, cell);
    Leaders head = cell_leaders(facts, explorer->query.r);
    Pen pen = row_printf(area, 0, STYLE_BOLD, "At %s", cell_in_words(&landscape->rungs, cell).text);
    pen_printf(&pen, STYLE_PLAIN, ": %s ties; %s score, %s of them above 1",
               grouped(landscape->rungs.items[cell.rung].ties).text, grouped(head.scoring).text,
               grouped(facts->diverse).text);
    if (!head.scoring)
        return;
    pen =
        row_printf(area, 1, STYLE_PLAIN, "Best score %s, held by %s", grouped(head.best_score).text,
                   graph_label(&explorer->source->graph, head.leader));
    if (head.leaders > 1)
        pen_printf(&pen, STYLE_PLAIN, " and %s", counted(head.leaders - 1, "other", "others").text);
    row_printf(area, 2, STYLE_PLAIN, "The top %s ends at score %s, which %s have; it leaves out %s",
               grouped(explorer->query.r).text, grouped(head.cut_off).text, grouped(head.tied).text,
               head.left_out ? grouped(head.left_out).text : "none");
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    const Rungs *rungs = &landscape_of(pane)->rungs;
    const char *shortfall = landscape_shortfall(rungs, pane->explorer->source);
    Places places = places_in(pane);
    if (!rungs->count) {
        draw_wrapped(places.foot, STYLE_PLAIN, shortfall);
        return;
    }
    draw_weights(pane, &places);
    for (Side side = places.first; side <= places.last; side++)
        draw_grid(pane, &places, side);
    places.rows.width++;
    scroll_draw_bar(places.rows, state->rungs.top, rungs->count);
    Pen pen = pen_at(rect_take_top(&places.foot, 1), 0);
    pen_skip(&pen, LABEL_WIDTH + 1);
    pen_text(&pen, STYLE_FAINT,
             state->has_ego ? "* suggested, and this ego's peak; underlined: the present setting"
                            : "* suggested; underlined: the present setting");
    rect_take_top(&places.foot, 1);
    draw_facts(pane, rect_take_top(&places.foot, 3));
    rect_take_top(&places.foot, 1);
    draw_wrapped(places.foot, STYLE_FAINT, shortfall ? shortfall : "");
}

/* Everyone's grid stands for the ranking, and the ego's for the detail pane. The focus follows the
 * cursor, so that an export knows which grid is meant. */
static void go_to_column(Pane *pane, uint32_t column)
{
    State *state = state_to_change(pane);
    state->column = column;
    explorer_to_change(pane)->focus = cursor_side(state) == EGO ? FOCUS_DETAIL : FOCUS_RANKING;
}

static void move(Pane *pane, Motion motion)
{
    const State *state = pane->state;
    if (motion == MOVE_LEFT || motion == MOVE_RIGHT)
        go_to_column(pane, scroll_move(state->column, LANDSCAPE_KS * (1U + state->has_ego), 1,
                                       as_up_or_down(motion)));
    else
        list_move(pane, motion);
}

static bool click(Pane *pane, int column, int row)
{
    State *state = state_to_change(pane);
    Places places = places_in(pane);
    int x = pane->area.x + column;
    row += pane->area.y - places.rows.y;
    for (uint32_t i = places.first * LANDSCAPE_KS; i < (places.last + 1) * LANDSCAPE_KS; i++) {
        Pen pen = cells_pen(&places, pen_at(places.rows, row), (Side)(i / LANDSCAPE_KS),
                            LANDSCAPE_LEAST_K + i % LANDSCAPE_KS, 1);
        if (x >= pen.x && x < pen.end) {
            bool is_again =
                state->column == i && state->rungs.cursor == state->rungs.top + (uint32_t)row;
            go_to_column(pane, i);
            state->rungs.cursor = state->rungs.top + (uint32_t)row;
            return is_again;
        }
    }
    return false;
}

static bool enter(Pane *pane, Job *job)
{
    Explorer *explorer = explorer_to_change(pane);
    Side side = cursor_side(pane->state);
    explorer_close_screen(explorer);
    return !landscape_of(pane)->rungs.count ||
           (go_to_cell(explorer, cursor_cell(pane->state), job) &&
            (side == EGO || go_to_broker(explorer, job)));
}

const View LANDSCAPE_SCREEN = {
    .name = "landscape",
    .title = "Landscape",
    .about = "Each row keeps the ties of that weight or more, and each column is a k. On the left "
             "are everyone's groups beyond their first, so a dark cell is a setting at which "
             "people differ; on the right, the groups of the vertex on show. Enter goes to a cell. "
             "A vertex's breadth is its extra groups, summed over all cells.",
    .state_size = sizeof(State),
    .opens_afresh = true,
    .is_recalled = true,
    .prepare = prepare,
    .fit = list_fit,
    .draw = draw,
    .move = move,
    .enter = enter,
    .click = click};
