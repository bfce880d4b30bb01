#include "support/writers.h"

#include "support/unit.h"

#include <string.h>

static void put(Writing *writing, const char *format, ...) PRINTF_LIKE(2, 3);

static void put(Writing *writing, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    bool ok = buffer_vprintf(&writing->text, &writing->job, format, values);
    va_end(values);
    assert_true(ok);
}

static void end_line(Writing *writing)
{
    put(writing, "%s", writing->line_end);
}

static bool toss(Writing *writing)
{
    return random_below(&writing->random, 2);
}

/* `escape` says how `special` characters are written: as &#9;, as \u0009, or doubled. */
static void put_name(Writing *writing, Vertex v, const char *special, const char *escape)
{
    for (const char *at = writing->drawing->names[v]; *at; at++) {
        if (!strchr(special, *at))
            put(writing, "%c", *at);
        else if (*escape == '&')
            put(writing, "&#%d;", *at);
        else if (*escape == '\\')
            put(writing, "\\u%04x", (unsigned)*at);
        else
            put(writing, "%c%c", *at, *at);
    }
}

static void put_quoted(Writing *writing, Vertex v, const char *escape)
{
    put(writing, "\"");
    put_name(writing, v, *escape == '"' ? "\"" : "\"&<\\\t\n", escape);
    put(writing, "\"");
}

static void put_cell(Writing *writing, Vertex v, char separator)
{
    const char *name = writing->drawing->names[v];
    if (strpbrk(name, separator == ' ' ? " \t\n" : "\n") || strchr(name, separator) ||
        strchr("\"#%", *name) || toss(writing))
        put_quoted(writing, v, "\"");
    else
        put(writing, "%s", name);
}

static char pick_separator(Writing *writing)
{
    return "\t,;| "[random_below(&writing->random, 5)];
}

/* Steps through the edges, each once, from (0, 0). */
static bool next_edge(const Writing *writing, Edge *edge)
{
    const Drawing *drawing = writing->drawing;
    do {
        if (++edge->w >= edge->u)
            *edge = (Edge){edge->u + 1, 0};
    } while (edge->u < drawing->size && !drawing->weights[edge->u][edge->w]);
    return edge->u < drawing->size;
}

static uint32_t weight_of(const Writing *writing, Edge edge)
{
    return writing->drawing->weights[edge.u][edge.w];
}

static uint32_t count_edges(const Writing *writing)
{
    uint32_t count = 0;
    for (Edge edge = {0, 0}; next_edge(writing, &edge);)
        count++;
    return count;
}

static void write_edge_list(Writing *writing)
{
    static const char *const headers[][2] = {
        {"Source", "Target"}, {"from", "to"}, {"node_1", "node_2"}};
    char separator = pick_separator(writing);
    uint32_t style = random_below(&writing->random, COUNT_OF(headers) + 1), row = 0;
    bool has_header = style < COUNT_OF(headers), has_index = has_header && toss(writing);
    bool trails = toss(writing), has_decimals = toss(writing);
    put(writing, "# made, \"for; a test%s", writing->line_end);
    if (has_index)
        put(writing, "\"\"%c", separator);
    if (has_header)
        put(writing, "%s%c%s%cweight%s", headers[style][0], separator, headers[style][1], separator,
            writing->line_end);
    for (Edge edge = {0, 0}; next_edge(writing, &edge); end_line(writing)) {
        if (has_index)
            put(writing, "%u%c", row++, separator);
        put_cell(writing, edge.u, separator);
        put(writing, "%c", separator);
        put_cell(writing, edge.w, separator);
        put(writing, "%c%u%s%.*s", separator, weight_of(writing, edge),
            !has_decimals      ? ""
            : separator == ',' ? ".0"
                               : ",0",
            trails, &separator);
    }
}

static void write_adjacency_list(Writing *writing)
{
    const Drawing *drawing = writing->drawing;
    char separator = pick_separator(writing);
    bool is_mirrored = toss(writing);
    writing->options.format = "adjlist";
    for (Vertex v = 0; v < drawing->size; v++, end_line(writing)) {
        put_cell(writing, v, separator);
        for (Vertex w = 0; w < (is_mirrored ? drawing->size : v); w++) {
            if (drawing->weights[v][w]) {
                put(writing, "%c", separator);
                put_cell(writing, w, separator);
            }
        }
    }
}

static void write_matrix(Writing *writing)
{
    const Drawing *drawing = writing->drawing;
    char separator = pick_separator(writing);
    put(writing, toss(writing) ? "\"\"" : "name");
    for (Vertex v = 0; v < drawing->size; v++) {
        put(writing, "%c", separator);
        put_cell(writing, v, separator);
    }
    for (Vertex v = 0; v < drawing->size; v++) {
        end_line(writing);
        put_cell(writing, v, separator);
        for (Vertex w = 0; w < drawing->size; w++)
            put(writing, "%c%u", separator, drawing->weights[v][w]);
    }
}

static void put_numbered_edges(Writing *writing)
{
    for (Edge edge = {0, 0}; next_edge(writing, &edge); end_line(writing))
        put(writing, "%u %u %u", edge.u + 1, edge.w + 1, weight_of(writing, edge));
}

static void write_konect(Writing *writing)
{
    put(writing, "%% sym posweighted%s", writing->line_end);
    put_numbered_edges(writing);
}

static void write_matrix_market(Writing *writing)
{
    uint32_t size = writing->drawing->size;
    bool is_array = toss(writing);
    put(writing, "%sMatrixMarket matrix %s integer symmetric%s", toss(writing) ? "%%" : "%",
        is_array ? "array" : "coordinate", writing->line_end);
    put(writing, "%u %u %.0u%s", size, size, is_array ? 0 : count_edges(writing),
        writing->line_end);
    if (!is_array)
        put_numbered_edges(writing);
    for (Vertex column = 0; is_array && column < size; column++)
        for (Vertex row = column; row < size; row++, end_line(writing))
            put(writing, "%u", writing->drawing->weights[row][column]);
}

static void write_metis(Writing *writing)
{
    const Drawing *drawing = writing->drawing;
    bool weighs_vertices = toss(writing);
    put(writing, "%u %u %s%s", drawing->size, count_edges(writing), weighs_vertices ? "011 2" : "1",
        writing->line_end);
    for (Vertex v = 0; v < drawing->size; v++, end_line(writing)) {
        put(writing, "%s", weighs_vertices ? "1 2" : "");
        for (Vertex w = 0; w < drawing->size; w++)
            if (drawing->weights[v][w])
                put(writing, " %u %u", w + 1, drawing->weights[v][w]);
    }
}

static void write_pajek(Writing *writing)
{
    const Drawing *drawing = writing->drawing;
    put(writing, "*Vertices %u%s", drawing->size, writing->line_end);
    for (Vertex v = 0; v < drawing->size; v++, end_line(writing)) {
        put(writing, "%u ", v + 1);
        put_quoted(writing, v, "&");
    }
    bool is_matrix = toss(writing);
    put(writing, "%s%s", is_matrix ? "*matrix" : "*Arcs", writing->line_end);
    if (!is_matrix)
        put_numbered_edges(writing);
    for (Vertex v = 0; is_matrix && v < drawing->size; v++, end_line(writing))
        for (Vertex w = 0; w < drawing->size; w++)
            put(writing, " %u", drawing->weights[v][w]);
}

/* In `node` and `edge`, N and M stand for quoted names, I and J for numbers and W for the weight.
 */
typedef struct {
    const char *start, *node, *middle, *edge, *end, *escape;
} Markup;

static void put_record(Writing *writing, const char *template, Edge edge, const char *escape)
{
    for (const char *at = template; *at; at++) {
        if (*at == 'N' || *at == 'M')
            put_quoted(writing, *at == 'N' ? edge.u : edge.w, escape);
        else if (*at == 'I' || *at == 'J')
            put(writing, "%u", *at == 'I' ? edge.u : edge.w);
        else if (*at == 'W')
            put(writing, "%u", weight_of(writing, edge));
        else
            put(writing, "%c", *at);
    }
    if (toss(writing))
        end_line(writing);
}

static void write_markup(Writing *writing, Markup markup)
{
    const char *joint = *markup.escape == '\\' ? "," : " ";
    put(writing, "%s", markup.start);
    for (Vertex v = 0; v < writing->drawing->size; v++) {
        put(writing, "%s", v ? joint : "");
        put_record(writing, markup.node, (Edge){v, v}, markup.escape);
    }
    put(writing, "%s", markup.middle);
    bool is_first = true;
    for (Edge edge = {0, 0}; next_edge(writing, &edge); is_first = false) {
        put(writing, "%s", is_first ? "" : joint);
        put_record(writing, markup.edge, edge, markup.escape);
    }
    put(writing, "%s", markup.end);
}

static void write_gml(Writing *writing)
{
    write_markup(writing, (Markup){"graph [", "node [ id I label N ]", "",
                                   "edge [ source I target J weight W ]", "]", "&"});
}

static void write_graphml(Writing *writing)
{
    write_markup(writing, (Markup){"<graphml><key id='w' for='edge' attr.name='weight'/><graph>",
                                   "<node id=N/>", "",
                                   "<edge source=N target=M><data key='w'>W</data></edge>",
                                   "</graph></graphml>", "&"});
}

static void write_gexf(Writing *writing)
{
    write_markup(writing, (Markup){"<gexf><graph><nodes>", "<node id='nI' label=N/>",
                                   "</nodes><edges>", "<edge source='nI' target='nJ' weight='W'/>",
                                   "</edges></graph></gexf>", "&"});
}

static void write_json(Writing *writing)
{
    const char *link = toss(writing) ? "{\"source\":N,\"target\":M,\"weight\":W}"
                                     : "{\"source\":I,\"target\":J,\"value\":W}";
    write_markup(writing,
                 (Markup){"{\"nodes\":[", "{\"id\":N}", "],\"links\":[", link, "]}", "\\"});
}

static void write_dblp(Writing *writing)
{
    bool has_root = toss(writing);
    put(writing, "%s", has_root ? "<dblp>" : "");
    for (Edge edge = {0, 0}; next_edge(writing, &edge); end_line(writing)) {
        for (uint32_t paper = 0; paper < weight_of(writing, edge); paper++) {
            put(writing, "<article><author>");
            put_name(writing, edge.u, "&<", "&");
            put(writing, "</author><author>");
            put_name(writing, edge.w, "&<", "&");
            put(writing, "</author></article>");
        }
    }
    put(writing, "%s", has_root ? "</dblp>" : "");
}

const Writer WRITERS[] = {
    {"edge list", write_edge_list, true, true},
    {"adjacency list", write_adjacency_list, true, false},
    {"adjacency matrix", write_matrix, true, true},
    {"KONECT", write_konect, false, true},
    {"Matrix Market", write_matrix_market, false, true},
    {"METIS", write_metis, false, true},
    {"Pajek", write_pajek, true, true},
    {"GML", write_gml, true, true},
    {"GraphML", write_graphml, true, true},
    {"GEXF", write_gexf, true, true},
    {"node-link JSON", write_json, true, true},
    {"dblp", write_dblp, true, true},
    {},
};
