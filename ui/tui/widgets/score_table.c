#include "tui/widgets/score_table.h"

#include "tui/widgets/members.h"
#include "tui/widgets/scroll.h"

enum {
    MARK_WIDTH = 1,
    ROOMY_WIDTH = 56,
    SHORTEST_NAME = 10,
    USUAL_NAME = 16,
    AMPLE_NAME = 28,
    WIDEST_NAME = 44,
    LEAST_ATTRIBUTE = 7,
    WIDEST_ATTRIBUTE = 18,
    LEAST_SPARKLINE = 6,
    WIDEST_SPARKLINE = 24,
    ROWS_SAMPLED = 40,
};

/* 9, 99 or the like: as wide as the best score. */
static uint32_t widest_score(const Explorer *explorer)
{
    uint32_t best = 9;
    while (index_count_above(&explorer->snapshot.index, explorer->query.model, explorer->query.k,
                             best))
        best = best * 10 + 9;
    return best;
}

static Short figure_text(Measure measure, double value)
{
    return measure <= BY_DEGREE ? grouped((uint64_t)value) : measure_text(measure, value);
}

/* Wide enough for a value like `largest`, the brief heading, and a blank. */
static int figure_width(Measure measure, double largest)
{
    int heading = measure == BY_SCORE ? 0 : draw_width(RANKING_COLUMNS[measure].brief);
    return MAX(draw_width(figure_text(measure, largest).text), heading) + 1;
}

static const char *attribute_heading(const Explorer *explorer)
{
    uint32_t attribute = explorer->query.attribute;
    return attribute ? name_at(&explorer->source->attributes.names, attribute - 1) : "";
}

/* Empty unless something has changed, or the user has asked about moves. */
static Short move_heading(const Explorer *explorer)
{
    bool is_wanted = explorer->moves != MOVES_NONE || explorer->sort == BY_MOVE ||
                     filter_uses(&explorer->filter, BY_MOVE);
    if (!is_wanted || explorer->rank_by != BY_SCORE || explorer->search.is_open ||
        !explorer->previous_k)
        return (Short){""};
    return explorer->moves == MOVES_BY_LENS ? (Short){"Move"}
                                            : short_printf("vs k%u", explorer->previous_k);
}

/* Names and attributes are measured at the head of the ranking, and not in the rows in sight, so
 * that the columns stand still while it scrolls. */
static void measure_texts(const Explorer *explorer, int *name, int *attribute)
{
    const TopList *top = &explorer->ranking.top;
    *name = draw_width(RANKING_COLUMNS[BY_NAME].heading);
    *attribute = draw_width(attribute_heading(explorer));
    for (uint32_t row = 0; row < MIN(top->count, ROWS_SAMPLED); row++) {
        *name = MAX(*name, draw_width(listed_name(explorer, top->rows[row].vertex).text));
        *attribute = MAX(*attribute, draw_width(shown_attribute(explorer, top->rows[row].vertex)));
    }
    *name = MIN(*name, AMPLE_NAME);
    *attribute = MIN(*attribute + 1, WIDEST_ATTRIBUTE);
}

/* Takes `width` from the room and returns it, or returns 0 if less than `kept` would remain. */
static int claim(int *room, int width, int kept)
{
    width = *room - width >= kept ? MAX(width, 0) : 0;
    *room -= width;
    return width;
}

static void place_sparkline(ScoreColumns *columns, const Explorer *explorer, int *room, int names)
{
    Query query = explorer->query;
    uint32_t least = model_least_k(query.model);
    uint32_t last = MAX(index_max_k(&explorer->snapshot.index, query.model), least);
    int wanted = MAX(*room - AMPLE_NAME, (*room - USUAL_NAME) / 3);
    wanted = MIN(MIN(wanted, *room - names - 1), (int)MIN(last - least + 1, WIDEST_SPARKLINE));
    int bars = MAX(wanted, LEAST_SPARKLINE);
    columns->sparkline = claim(room, bars + 1, MAX(names, SHORTEST_NAME));
    columns->first_k = (uint32_t)MAX((int64_t)MIN(query.k + 1, last) + 1 - bars, least);
}

/* The room goes first to what the user asked for, for which names may be cut. Then come whole
 * names, and only after them whole headings, reach and the sparkline. */
static ScoreColumns place_columns(const ScoreTable *table, const Explorer *explorer)
{
    uint32_t last_rank = 0, max_degree = 0;
    for (const ScoreRow *row = table->rows; row < table->rows + table->row_count; row++) {
        last_rank = MAX(last_rank, row->ranked.rank);
        max_degree =
            MAX(max_degree, degree_of(&explorer->snapshot.graph.adjacency, row->ranked.vertex));
    }
    const double largest[MEASURE_COUNT] = {[BY_SCORE] = widest_score(explorer),
                                           [BY_TYPICAL_SCORE] = widest_score(explorer),
                                           [BY_EFFECTIVE_SIZE] = max_degree};
    int names, attribute;
    measure_texts(explorer, &names, &attribute);
    bool is_roomy = table->area.width >= ROOMY_WIDTH;
    ScoreColumns columns = {.rank = MAX(draw_width(grouped(last_rank).text), is_roomy ? 4 : 2)};
    int *figures = columns.figures;
    figures[BY_SCORE] = MAX(figure_width(BY_SCORE, largest[BY_SCORE]),
                            is_roomy || explorer->query.attribute ? 6 : 0);
    figures[BY_DEGREE] = MAX(figure_width(BY_DEGREE, max_degree), is_roomy ? 8 : 5);
    int room =
        table->area.width - MARK_WIDTH - columns.rank - figures[BY_SCORE] - figures[BY_DEGREE] - 2;

    Listing listing = explorer_listing(explorer);
    for (Measure measure = BY_SHARED_NAME; measure-- > (Measure)FIRST_OPTIONAL;)
        if (listing_measures(&listing) & MEASURE_BIT(measure))
            figures[measure] =
                claim(&room, figure_width(measure, largest[measure]), MIN(names, SHORTEST_NAME));
    if (explorer->query.attribute)
        columns.attribute = claim(&room, MIN(attribute, MAX(room - names, LEAST_ATTRIBUTE)),
                                  MIN(names, SHORTEST_NAME));
    if (*move_heading(explorer).text)
        columns.move =
            claim(&room, draw_width(move_heading(explorer).text) + 1, MIN(names, USUAL_NAME));
    for (Measure measure = BY_DEGREE; measure < MEASURE_COUNT; measure++)
        if (figures[measure])
            figures[measure] += claim(
                &room, draw_width(RANKING_COLUMNS[measure].heading) + 1 - figures[measure], names);
    if (columns.attribute && !figures[BY_REACH])
        figures[BY_REACH] = claim(&room, figure_width(BY_REACH, 0), names);
    place_sparkline(&columns, explorer, &room, names);
    columns.name = MIN(room, WIDEST_NAME);
    return columns;
}

bool score_table_fit(Pane *pane, Ranked (*row_at)(const Explorer *explorer, uint32_t row), Job *job)
{
    ScoreTable *table = state_to_change(pane);
    Explorer *explorer = explorer_to_change(pane);
    table->top = table->cursor == NO_ROW
                     ? 0
                     : scroll_follow(table->top, table->cursor, table->count, table->area.height);
    uint32_t in_sight = MIN(table->count - table->top, (uint32_t)table->area.height);
    if (!RESERVE(job, table->rows, table->capacity, in_sight + 1))
        return false;
    for (uint32_t i = 0; i < in_sight; i++)
        table->rows[i].ranked = row_at(explorer, table->top + i);
    table->row_count = in_sight;
    if (table->aside != NO_VERTEX)
        table->rows[table->row_count++].ranked = ranked_vertex(explorer, table->aside);
    table->columns = place_columns(table, explorer);
    for (ScoreRow *row = table->rows; row < table->rows + table->row_count; row++)
        for (Measure measure = 0; measure < MEASURE_COUNT && !job_stopped(job); measure++) {
            bool shows = measure == BY_SHARED_NAME ? explorer->source->records.first != nullptr
                                                   : table->columns.figures[measure] > 0;
            row->values[measure] =
                shows ? measure_value(&explorer->ranking.standings, measure, row->ranked, job) : 0;
        }
    return !job_stopped(job);
}

static Style heading_style(const Explorer *explorer, Measure measure)
{
    return !explorer->search.is_open && explorer->sort == measure ? STYLE_BOLD : STYLE_FAINT;
}

/* The heading of a narrow column of scores reaches over the end of the names. */
static int score_overhang(const ScoreColumns *columns)
{
    return MAX(draw_width(RANKING_COLUMNS[BY_SCORE].heading) + 1 - columns->figures[BY_SCORE], 0);
}

static void draw_heading(const ScoreColumns *columns, const Explorer *explorer, Pen pen)
{
    pen_right(&pen, STYLE_FAINT, MARK_WIDTH + columns->rank, columns->rank >= 4 ? "Rank" : "#");
    pen_skip(&pen, 1);
    pen_left(&pen, heading_style(explorer, BY_NAME), columns->name - score_overhang(columns),
             RANKING_COLUMNS[BY_NAME].heading);
    pen_skip(&pen, columns->attribute > 0);
    pen_left(&pen, STYLE_FAINT, columns->attribute - 1, attribute_heading(explorer));
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        const RankingColumn *column = &RANKING_COLUMNS[measure];
        int width = columns->figures[measure] + (measure == BY_SCORE ? score_overhang(columns) : 0);
        pen_right(&pen, heading_style(explorer, measure), width,
                  draw_width(column->heading) < width ? column->heading : column->brief);
    }
    Short ks = short_printf(" k %u–%u", columns->first_k,
                            columns->first_k + (uint32_t)columns->sparkline - 2);
    pen_left(&pen, STYLE_FAINT, columns->sparkline,
             draw_width(ks.text) <= columns->sparkline ? ks.text : " By k");
    pen_right(&pen, heading_style(explorer, BY_MOVE), columns->move, move_heading(explorer).text);
}

Measure score_table_column_at(const Pane *pane, int column)
{
    const ScoreColumns *columns = &((const ScoreTable *)pane->state)->columns;
    int start = MARK_WIDTH + columns->rank + 1, end = start + columns->name + columns->attribute;
    if (column >= start && column < end - score_overhang(columns))
        return BY_NAME;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        if (column < (end += columns->figures[measure]))
            return measure;
    return columns->move && column >= end + columns->sparkline ? BY_MOVE : BY_SCORE;
}

static void draw_sparkline(const ScoreColumns *columns, const Explorer *explorer, Vertex v,
                           Pen *pen)
{
    Query query = explorer->query;
    uint32_t scores[WIDEST_SPARKLINE];
    uint32_t count = (uint32_t)MAX(columns->sparkline - 1, 0), most = 0;
    for (uint32_t i = 0; i < count; i++) {
        scores[i] = index_score(&explorer->snapshot.index, query.model, v, columns->first_k + i);
        most = MAX(most, scores[i]);
    }
    pen_skip(pen, count > 0);
    for (uint32_t i = 0; i < count; i++)
        pen_spark(pen, columns->first_k + i == query.k ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT,
                  scores[i], most);
}

static void draw_move(int width, const Explorer *explorer, Ranked row, Pen *pen)
{
    uint32_t before = index_rank(explorer->ranking.standings.previous, explorer->query.model,
                                 row.vertex, explorer->previous_k);
    if (before == row.rank)
        pen_right(pen, STYLE_FAINT, width, "=");
    else if (!before || !row.rank)
        pen_right(pen, before ? STYLE_BAD : STYLE_GOOD, width, before ? "out" : "new");
    else if (row.rank < before)
        pen_right(pen, STYLE_GOOD, width,
                  short_printf("▲%s", in_few_digits(before - row.rank).text).text);
    else
        pen_right(pen, STYLE_BAD, width,
                  short_printf("▼%s", in_few_digits(row.rank - before).text).text);
}

/* The matches of a search may have the same label, so their ids show too. */
static void draw_name(int width, const Explorer *explorer, const ScoreRow *row, Pen *pen)
{
    const Graph *graph = &explorer->source->graph;
    Vertex v = row->ranked.vertex;
    const char *mark = row->values[BY_SHARED_NAME] > 0 ? " ?" : "";
    Pen field = *pen;
    pen_skip(pen, width);
    field.end = pen->x - draw_width(mark);
    pen_text(&field, STYLE_PLAIN, listed_name(explorer, v).text);
    field.end = pen->x;
    pen_text(&field, STYLE_BAD | STYLE_BOLD, mark);
    if (explorer->search.is_open && graph_label(graph, v) != graph_id(graph, v) &&
        pen_room(&field) > draw_width(graph_id(graph, v)))
        pen_printf(&field, STYLE_FAINT, " %s", graph_id(graph, v));
}

static void draw_row(const Pane *pane, const ScoreRow *row, bool is_current, Pen pen)
{
    const ScoreColumns *columns = &((const ScoreTable *)pane->state)->columns;
    const Explorer *explorer = pane->explorer;
    Vertex v = row->ranked.vertex;
    const char *mark = selection_has(&explorer->selection, (Pick){.vertex = v}) ? "✓"
                       : selection_has_context_of(&explorer->selection, v)      ? "◐"
                                                                                : "";
    int start = pen.x;
    pen_left(&pen, *mark ? STYLE_GOOD | STYLE_BOLD : STYLE_ACCENT, MARK_WIDTH,
             *mark || !is_current ? mark : "▸");
    pen_right(&pen, STYLE_FAINT, columns->rank,
              row->ranked.rank ? grouped(row->ranked.rank).text : "–");
    pen_skip(&pen, 1);
    draw_name(columns->name, explorer, row, &pen);
    pen_skip(&pen, columns->attribute > 0);
    pen_left(&pen, STYLE_FAINT, columns->attribute - 1, shown_attribute(explorer, v));
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        if (columns->figures[measure])
            pen_right(&pen, measure == BY_SCORE ? STYLE_BOLD : STYLE_PLAIN,
                      columns->figures[measure], figure_text(measure, row->values[measure]).text);
    if (is_current)
        draw_restyle((Rect){start, pen.y, pen.x - start, 1},
                     pane->focused ? STYLE_REVERSE : STYLE_ACCENT | STYLE_BOLD);
    draw_sparkline(columns, explorer, v, &pen);
    if (columns->move)
        draw_move(columns->move, explorer, row->ranked, &pen);
    if (explorer_is_stale(explorer) && !is_current)
        draw_restyle((Rect){start, pen.y, pen.x - start, 1}, STYLE_FAINT);
}

void score_table_draw(const Pane *pane)
{
    const ScoreTable *table = pane->state;
    draw_heading(&table->columns, pane->explorer,
                 pen_at(pane->area, table->area.y - pane->area.y - 1));
    for (uint32_t i = 0; i < table->row_count - (table->aside != NO_VERTEX); i++)
        draw_row(pane, &table->rows[i], table->top + i == table->cursor,
                 pen_at(table->area, (int)i));
    scroll_draw_bar(table->area, table->top, table->count);
}

void score_table_draw_aside(const Pane *pane, Pen pen)
{
    const ScoreTable *table = pane->state;
    draw_row(pane, &table->rows[table->row_count - 1], true, pen);
}

uint32_t score_table_row_at(const Pane *pane, int line)
{
    const ScoreTable *table = pane->state;
    line += pane->area.y - table->area.y;
    uint32_t row = table->top + (uint32_t)line;
    return line >= 0 && line < table->area.height && row < table->count ? row : NO_ROW;
}

void score_table_release(void *state)
{
    ScoreTable *table = state;
    free(table->rows);
}

Ranked ranked_vertex(const Explorer *explorer, Vertex v)
{
    Query query = explorer->query;
    return (Ranked){v, index_score(&explorer->snapshot.index, query.model, v, query.k),
                    ranking_rank_of(&explorer->ranking, v)};
}
