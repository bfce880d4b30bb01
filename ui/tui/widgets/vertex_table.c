#include "tui/widgets/vertex_table.h"

#include "base/memory.h"
#include "tui/widgets/members.h"

enum {
    MARK_WIDTH = 1,
    SHORTEST_NAME = 10,
    LEAST_NAME = 16,
    LEAST_ATTRIBUTE = 7,
    WIDEST_ATTRIBUTE = 18,
    AMPLE_NAME = 28,
    WIDEST_NAME = 44,
    LEAST_SPARKLINE = 6,
    WIDEST_SPARKLINE = 24,
};

static int digits_of(uint32_t number)
{
    return draw_width(grouped(number).text);
}

static uint32_t best_score(const Explorer *explorer)
{
    uint32_t best = 9;
    while (index_count_above(&explorer->snapshot.index, explorer->query.model, explorer->query.k,
                             best))
        best = best * 10 + 9;
    return best;
}

static const char *extra_heading(Measure measure, int width)
{
    const RankingColumn *column = &RANKING_COLUMNS[measure];
    return draw_width(column->heading) < width ? column->heading : column->brief;
}

/* Of the head of the ranking, so that columns stand still while it scrolls. */
static int widest_name(const Explorer *explorer)
{
    enum { SAMPLED = 40 };
    int widest = 0;
    for (uint32_t row = 0; row < MIN(explorer->ranking.top.count, SAMPLED); row++) {
        int width = draw_width(listed_name(explorer, explorer->ranking.top.rows[row].vertex).text);
        widest = MAX(widest, width);
    }
    return MIN(widest, AMPLE_NAME);
}

/* Chosen columns come before the sparkline and the moves. Returns the room that is left. */
static int fit_extras(VertexTable *table, const Explorer *explorer, int room, uint32_t max_degree)
{
    Listing listing = explorer_listing(explorer);
    Measures shown =
        listing_measures(&listing) & ~MEASURE_BIT(BY_SHARED_NAME); /* it marks the name */
    bool has_titles = room >= AMPLE_NAME + WIDEST_SPARKLINE + 12 * (int)count_bits(shown);
    for (Measure measure = MEASURE_COUNT; measure-- > (Measure)FIRST_OPTIONAL;) {
        const RankingColumn *column = &RANKING_COLUMNS[measure];
        int width =
            draw_width(measure_text(measure, measure == BY_EFFECTIVE_SIZE  ? max_degree
                                             : measure == BY_TYPICAL_SCORE ? best_score(explorer)
                                                                           : 1)
                           .text);
        width = MAX(width, draw_width(has_titles ? column->heading : column->brief)) + 1;
        if (shown & MEASURE_BIT(measure) && room - width >= SHORTEST_NAME)
            room -= table->extras[measure] = width;
    }
    if (explorer->query.attribute && room >= SHORTEST_NAME + LEAST_ATTRIBUTE)
        room -= table->attribute = MIN(MAX(room / 4, LEAST_ATTRIBUTE), WIDEST_ATTRIBUTE);
    /* Reach comes with an attribute, where it costs no name a letter. */
    int reach = draw_width(RANKING_COLUMNS[BY_REACH].heading) + 1;
    if (table->attribute && !table->extras[BY_REACH] &&
        room - reach >= MAX(widest_name(explorer), SHORTEST_NAME))
        room -= table->extras[BY_REACH] = reach;
    return room;
}

static bool shows_moves(const Explorer *explorer)
{
    return explorer->rank_by == BY_SCORE &&
           (explorer->moves != MOVES_NONE || explorer->sort == BY_MOVE ||
            filter_uses(&explorer->filter, BY_MOVE));
}

static void place_columns(VertexTable *table, const Explorer *explorer, int width)
{
    Query query = explorer->query;
    uint32_t last_rank = 0, max_degree = 0;
    for (size_t i = 0; i < table->count; i++) {
        const TableRow *row = &table->rows[i];
        last_rank = MAX(last_rank, row->ranked.rank);
        max_degree =
            MAX(max_degree, degree_of(&explorer->snapshot.graph.adjacency, row->ranked.vertex));
    }
    bool is_roomy = width >= 56;
    *table = (VertexTable){table->rows,
                           table->count,
                           table->capacity,
                           .shows_ids = table->shows_ids,
                           .rank = MAX(digits_of(last_rank), is_roomy ? 4 : 2),
                           .score = MAX(digits_of(best_score(explorer)) + 1, is_roomy ? 6 : 2),
                           .degree = MAX(digits_of(max_degree) + 1, is_roomy ? 8 : 5),
                           .move = table->shows_ids || !shows_moves(explorer) ? 0
                                   : is_roomy                                 ? 7
                                                                              : 5};
    int room = width - MARK_WIDTH - table->rank - 1 - table->score - table->degree - 1;
    int plain_room = room;
    room = fit_extras(table, explorer, room, max_degree);
    bool is_crowded =
        room < plain_room && room < LEAST_NAME + 2 + LEAST_SPARKLINE +
                                        (explorer->moves == MOVES_BY_LENS ? table->move : 0);
    if (room < LEAST_NAME - 2 +
                   (is_crowded && explorer->moves == MOVES_BY_LENS ? 0 : LEAST_SPARKLINE + 1) +
                   table->move ||
        (is_crowded && explorer->moves != MOVES_BY_LENS))
        table->move = 0;
    room -= table->move;

    uint32_t least = model_least_k(query.model);
    uint32_t last = MAX(index_max_k(&explorer->snapshot.index, query.model), least);
    int wanted = MAX(MIN(room - AMPLE_NAME, WIDEST_SPARKLINE), (room - LEAST_NAME) / 3);
    wanted = MIN(MIN(wanted, WIDEST_SPARKLINE), (int)MIN(last - least + 1, WIDEST_SPARKLINE));
    table->sparkline = room < LEAST_NAME || is_crowded ? 0 : MAX(wanted, LEAST_SPARKLINE);
    int spare = room - widest_name(explorer) - 1; /* whole names come first */
    table->sparkline = spare < LEAST_SPARKLINE ? 0 : MIN(table->sparkline, spare);
    table->name = MIN(room - table->sparkline - !!table->sparkline, WIDEST_NAME);
    int64_t first = (int64_t)MIN(query.k + 1, last) + 1 - table->sparkline;
    table->first_k = (uint32_t)MAX(first, least);
}

bool vertex_table_add(VertexTable *table, Ranked row, Job *job)
{
    if (!RESERVE(job, table->rows, table->capacity, table->count + 1))
        return false;
    table->rows[table->count++] = (TableRow){.ranked = row};
    return true;
}

bool vertex_table_fit(VertexTable *table, Explorer *explorer, int width, Job *job)
{
    place_columns(table, explorer, width);
    Standings *standings = &explorer->ranking.standings;
    for (size_t i = 0; i < table->count && !job_stopped(job); i++) {
        TableRow *row = &table->rows[i];
        row->has_shared_name = explorer->source->records.first &&
                               measure_value(standings, BY_SHARED_NAME, row->ranked, job) > 0;
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
            if (table->extras[measure])
                row->extras[measure] = measure_value(standings, measure, row->ranked, job);
    }
    return !job_stopped(job);
}

static Style heading_style(const Explorer *explorer, Measure key)
{
    bool sorts = !explorer->search.is_open && explorer->sort == key;
    return sorts ? STYLE_BOLD : STYLE_FAINT;
}

void vertex_table_heading(const VertexTable *table, const Explorer *explorer, Pen pen)
{
    int overhang = MAX(5 - table->score, 0);
    pen_right(&pen, STYLE_FAINT, MARK_WIDTH + table->rank, table->rank >= 4 ? "Rank" : "#");
    pen_skip(&pen, 1);
    pen_left(&pen, heading_style(explorer, BY_NAME),
             table->name - (table->attribute ? 0 : overhang), "Vertex");
    if (table->attribute) {
        pen_skip(&pen, 1);
        pen_left(&pen, STYLE_FAINT, table->attribute - 1 - overhang,
                 name_at(&explorer->source->attributes.names, explorer->query.attribute - 1));
    }
    pen_right(&pen, heading_style(explorer, BY_SCORE), table->score + overhang, "Score");
    pen_right(&pen, heading_style(explorer, BY_DEGREE), table->degree,
              table->degree > 6 ? "Degree" : "Deg");
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        pen_right(&pen, heading_style(explorer, measure), table->extras[measure],
                  table->extras[measure] ? extra_heading(measure, table->extras[measure]) : "");
    Short text;
    snprintf(text.text, sizeof text.text, " k %u–%u", table->first_k,
             table->first_k + (uint32_t)table->sparkline - 1);
    pen_left(&pen, STYLE_FAINT, table->sparkline + !!table->sparkline,
             draw_width(text.text) <= table->sparkline + 1 ? text.text : " By k");
    snprintf(text.text, sizeof text.text, table->move > 6 ? "vs k%u" : "vs%u",
             explorer->previous_k);
    pen_right(&pen, heading_style(explorer, BY_MOVE), table->move,
              explorer->moves == MOVES_BY_LENS ? "Move"
              : explorer->previous_k           ? text.text
                                               : "");
}

Measure vertex_table_column_at(const VertexTable *table, int column)
{
    column -= MARK_WIDTH + table->rank + 1;
    int score_end = table->name + table->attribute + table->score, end = score_end + table->degree;
    for (Measure measure = 0; measure < MEASURE_COUNT; end += table->extras[measure++])
        if (column >= end && column < end + table->extras[measure])
            return measure;
    if (column > end + table->sparkline)
        return BY_MOVE;
    if (column >= score_end && column < score_end + table->degree)
        return BY_DEGREE;
    return column >= 0 && column < score_end - 5 ? BY_NAME : BY_SCORE;
}

static void draw_sparkline(const VertexTable *table, const Explorer *explorer, Vertex v, Pen *pen)
{
    const Index *index = &explorer->snapshot.index;
    Query query = explorer->query;
    uint32_t scores[WIDEST_SPARKLINE] = {0};
    uint32_t count = MIN((uint32_t)table->sparkline, WIDEST_SPARKLINE);
    if (table->first_k == model_least_k(query.model))
        index_profile(index, query.model, v, scores, count);
    else
        for (uint32_t i = 0; i < count; i++)
            scores[i] = index_score(index, query.model, v, table->first_k + i);
    uint32_t most = 0;
    for (uint32_t i = 0; i < count; i++)
        most = MAX(most, scores[i]);
    pen_skip(pen, count > 0);
    for (uint32_t i = 0; i < count; i++)
        pen_spark(pen, table->first_k + i == query.k ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT,
                  scores[i], most);
}

static void draw_move(const VertexTable *table, const Explorer *explorer, Ranked row, Pen *pen)
{
    if (!explorer->previous_k)
        return;
    uint32_t before = index_rank(explorer->ranking.standings.previous, explorer->query.model,
                                 row.vertex, explorer->previous_k);
    if (before == row.rank || !before || !row.rank) {
        Style style = before == row.rank ? STYLE_FAINT : before ? STYLE_BAD : STYLE_GOOD;
        pen_right(pen, style, table->move, before == row.rank ? "=" : before ? "out" : "new");
        return;
    }
    bool has_risen = row.rank < before;
    uint32_t places = has_risen ? before - row.rank : row.rank - before;
    Short text;
    snprintf(text.text, sizeof text.text, "%s%.8s", has_risen ? "▲" : "▼",
             in_few_digits(places).text);
    pen_right(pen, has_risen ? STYLE_GOOD : STYLE_BAD, table->move, text.text);
}

static void draw_name(const VertexTable *table, const Explorer *explorer, const TableRow *row,
                      Pen *pen)
{
    const Graph *graph = &explorer->source->graph;
    Vertex v = row->ranked.vertex;
    const char *mark = row->has_shared_name ? " ?" : "";
    Pen field = *pen;
    pen_skip(pen, table->name);
    field.end = pen->x - draw_width(mark);
    pen_text(&field, STYLE_PLAIN, listed_name(explorer, v).text);
    field.end = pen->x;
    pen_text(&field, STYLE_BAD | STYLE_BOLD, mark);
    if (table->shows_ids && graph_label(graph, v) != graph_id(graph, v) &&
        pen_room(&field) > draw_width(graph_id(graph, v)))
        pen_printf(&field, STYLE_FAINT, " %s", graph_id(graph, v));
}

static void draw_extras(const VertexTable *table, const TableRow *row, Pen *pen)
{
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (!table->extras[measure])
            continue;
        pen_right(pen, STYLE_PLAIN, table->extras[measure],
                  measure_text(measure, row->extras[measure]).text);
    }
}

void vertex_table_row(const VertexTable *table, const Explorer *explorer, size_t number,
                      RowEmphasis emphasis, Pen pen)
{
    Ranked row = table->rows[number].ranked;
    const Graph *graph = &explorer->snapshot.graph;
    const char *mark = selection_has(&explorer->selection, (Pick){.vertex = row.vertex}) ? "✓"
                       : selection_has_context_of(&explorer->selection, row.vertex)      ? "◐"
                                                                                         : "";
    Pen lit = pen;
    pen_left(&pen, *mark ? STYLE_GOOD | STYLE_BOLD : STYLE_ACCENT, MARK_WIDTH,
             *mark || emphasis == ROW_PLAIN ? mark : "▸");
    pen_right(&pen, STYLE_FAINT, table->rank, row.rank ? grouped(row.rank).text : "–");
    pen_skip(&pen, 1);
    draw_name(table, explorer, &table->rows[number], &pen);
    if (table->attribute) {
        pen_skip(&pen, 1);
        pen_left(&pen, STYLE_FAINT, table->attribute - 1, shown_attribute(explorer, row.vertex));
    }
    pen_right(&pen, STYLE_BOLD, table->score, grouped(row.score).text);
    pen_right(&pen, STYLE_PLAIN, table->degree,
              grouped(degree_of(&graph->adjacency, row.vertex)).text);
    draw_extras(table, &table->rows[number], &pen);
    if (emphasis != ROW_PLAIN)
        draw_restyle((Rect){lit.x, lit.y, pen.x - lit.x, 1},
                     emphasis == ROW_FOCUSED ? STYLE_REVERSE : STYLE_ACCENT | STYLE_BOLD);
    draw_sparkline(table, explorer, row.vertex, &pen);
    draw_move(table, explorer, row, &pen);
    if (explorer_is_stale(explorer) && emphasis == ROW_PLAIN)
        draw_restyle((Rect){lit.x, lit.y, pen.x - lit.x, 1}, STYLE_FAINT);
}

Ranked ranked_vertex(const Explorer *explorer, Vertex v)
{
    const Index *index = &explorer->snapshot.index;
    Query query = explorer->query;
    return (Ranked){v, index_score(index, query.model, v, query.k),
                    ranking_rank_of(&explorer->ranking, v)};
}
