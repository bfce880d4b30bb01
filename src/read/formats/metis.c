/* METIS (Karypis): "VERTICES EDGES [FMT [NCON]]", then line i lists the
 * neighbours of vertex i. FMT's three digits add a vertex size, NCON vertex weights and edge
 * weights. An empty line is a vertex without neighbours. In the 10th DIMACS challenge's files, FMT
 * 100 means a multigraph instead, and EDGES counts the entries. */
#include "base/memory.h"
#include "read/formats/format.h"

typedef struct {
    uint64_t vertex_count, edge_count;
    uint64_t leading_numbers; /* on each line, before the neighbours */
    bool has_edge_weights, may_be_multigraph, is_multigraph;
} Header;

static bool parse_header(Text line, Header *header)
{
    uint64_t numbers[4] = {};
    if (parse_counts(line, numbers, 4) < 2)
        return false;
    uint64_t sizes = numbers[2] / 100, vertex_weights = numbers[2] / 10 % 10,
             edge_weights = numbers[2] % 10;
    *header = (Header){numbers[0], numbers[1], sizes + vertex_weights * MAX(numbers[3], 1),
                       edge_weights == 1, .may_be_multigraph = numbers[2] == 100};
    return sizes <= 1 && vertex_weights <= 1 && edge_weights <= 1 && numbers[3] <= UINT32_MAX;
}

static bool is_comment(Text line)
{
    return text_opens_with(text_trim(line), "%");
}

static void skip_leading_numbers(const Header *header, Text *line)
{
    for (uint64_t i = 0; i < header->leading_numbers && line->length; i++)
        take_word(line);
}

/* Takes one neighbour from a line that is trimmed and not empty. */
static bool take_neighbour(const Header *header, Text *line, uint64_t *neighbour, double *weight)
{
    *weight = 1;
    return parse_count(take_word(line), neighbour) && *neighbour &&
           *neighbour <= header->vertex_count &&
           (!header->has_edge_weights || parse_real(take_word(line), weight));
}

/* An edge list can start with two numbers too, but its lines do not mirror each other. */
static bool lines_agree(const Preview *preview, const Header *header, Text text)
{
    uint64_t line_count = 0, vertex = 0, arcs = 0, near_arcs = 0, asymmetry = 0;
    for (Text rest = text; rest.length;)
        line_count += !is_comment(take_line(&rest));
    while (text.length) {
        Text line = text_trim(take_line(&text));
        if (is_comment(line))
            continue;
        if (++vertex > header->vertex_count && line.length)
            return false;
        for (skip_leading_numbers(header, &line); line.length; arcs++) {
            uint64_t neighbour = 0;
            double weight = 0;
            if (!take_neighbour(header, &line, &neighbour, &weight))
                return false;
            near_arcs += neighbour <= line_count && neighbour != vertex;
            asymmetry += neighbour <= line_count
                             ? arc_asymmetry((uint32_t)vertex, (uint32_t)neighbour, 1)
                             : 0;
        }
    }
    if (asymmetry || !near_arcs)
        return false;
    if (header->is_multigraph)
        return true;
    bool is_complete = vertex >= header->vertex_count && arcs == 2 * header->edge_count;
    return !preview->is_whole || is_complete ||
           (near_arcs > PREVIEW_ROWS && arcs < 2 * header->edge_count);
}

/* Vertex sizes would upset the lines' mirroring each other, if they were taken for neighbours. */
static void check_multigraph(const Preview *preview, Header *header)
{
    Text text = preview->text;
    take_content_line(&text, "%");
    Header plain = {header->vertex_count, .is_multigraph = true};
    if (header->may_be_multigraph && !lines_agree(preview, header, text) &&
        lines_agree(preview, &plain, text))
        *header = plain;
}

static bool recognise_metis(const Preview *preview)
{
    Text text = preview->text;
    Header header;
    if (flags_describe_edge_list(preview->options) ||
        !parse_header(take_content_line(&text, "%"), &header))
        return false;
    check_multigraph(preview, &header);
    /* Edge lists are called .graph too, but their rows are all alike. */
    bool is_named =
        text_ends(preview->name, ".metis") || text_ends(preview->name, ".chaco") ||
        (text_ends(preview->name, ".graph") &&
         (preview->regular_rows + 1 < preview->row_count || preview->width > 3 || !preview->width));
    return is_named || lines_agree(preview, &header, text);
}

static bool read_neighbours(Reader *reader, const Header *header, uint64_t number, Text line)
{
    Handle vertex = 0, other = 0;
    if (number > header->vertex_count)
        return !line.length || reader_fail(reader,
                                           "more lines than the %s vertices that the header gives; "
                                           "for an edge list, use --input-format edgelist",
                                           grouped(header->vertex_count).text);
    if (!reader_numbered(reader, "", number, &vertex))
        return false;
    for (skip_leading_numbers(header, &line); line.length;) {
        Text start = text_trim(line);
        uint64_t neighbour = 0;
        double weight = 0;
        if (!take_neighbour(header, &line, &neighbour, &weight))
            return reader_fail(reader, "expected a vertex from 1 to %s%s at '%s'",
                               grouped(header->vertex_count).text,
                               header->has_edge_weights ? " and a weight" : "",
                               excerpt(start).text);
        if (!reader_numbered(reader, "", neighbour, &other) ||
            !reader_arc(reader, vertex, other, weight))
            return false;
    }
    return true;
}

/* Editors drop empty lines at the end, so lines may be missing if no edge is. */
static bool check_counts(Reader *reader, const Header *header, uint64_t lines)
{
    uint64_t arcs = reader->arcs.count;
    bool is_symmetric = false;
    if (!reader_end_arcs(reader, &is_symmetric))
        return false;
    bool lacks_lines = lines < header->vertex_count,
         lacks_line_end = !is_symmetric && arcs != header->edge_count;
    if (arcs < 2 * header->edge_count && (lacks_lines || lacks_line_end))
        return reader_fail(
            reader,
            "truncated: the header gives %s vertices and %s edges, but there are %s lines with %s",
            grouped(header->vertex_count).text, grouped(header->edge_count).text,
            grouped(lines).text, grouped(arcs / 2).text);
    if (!is_symmetric)
        return reader_caution(
            reader, 0,
            "some edges are not listed alike at both ends, as METIS requires; all were kept");
    return header->is_multigraph || arcs == 2 * header->edge_count ||
           reader_caution(reader, reader->scanner.line,
                          "the header gives %s edges, but the lines hold %s",
                          grouped(header->edge_count).text, grouped(arcs / 2).text);
}

static bool read_metis(Reader *reader, const Preview *preview)
{
    Header header = {};
    Text start = preview->text;
    if (parse_header(take_content_line(&start, "%"), &header))
        check_multigraph(preview, &header);
    uint64_t header_line = 0, lines = 0;
    Text line;
    for (bool ok = true; ok && scanner_next_line(&reader->scanner, &line);) {
        line = text_trim(line);
        if (is_comment(line) || (!header_line && !line.length))
            continue;
        if (header_line) {
            ok = read_neighbours(reader, &header, ++lines, line);
        } else {
            header_line = reader->scanner.line;
            ok = header.is_multigraph || parse_header(line, &header)
                     ? reader_check_count(reader, header.vertex_count)
                     : reader_fail(reader, "'%s' is not a METIS header", excerpt(line).text);
        }
    }
    reader->scanner.line = header_line;
    reader->has_weights = header.has_edge_weights;
    return !job_stopped(reader->job) && check_counts(reader, &header, lines) &&
           reader_declare_range(reader, "", header.vertex_count, lines);
}

const InputFormat METIS_FORMAT = {"metis", "METIS", false, recognise_metis, .read = read_metis};
