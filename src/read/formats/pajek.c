/* Pajek (Batagelj and Mrvar, its manual): *Vertices N [FIRST_MODE], then any sections of lines.
 * Of a project file (.paj), the first network is read. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/text/names.h"

typedef struct Pajek Pajek;
typedef bool LineReader(Pajek *pajek, Text line);

struct Pajek {
    Reader *reader;
    LineReader *section;     /* Null in a part that is skipped */
    bool is_in_other_object; /* a partition or vector, with a *Vertices line of its own */
    uint64_t count_line;
    uint64_t vertex_count, first_mode;
    uint64_t records;
    uint64_t entries; /* of the matrix in hand */
    Tally later_networks;
    uint64_t relation; /* the number of the first, or 0 */
    Tally other_relations;
    Buffer label;
};

static bool recognise_pajek(const Preview *preview)
{
    static const char *const openings[] = {"*Vertices", "*Network", "*Partition", "*Vector",
                                           nullptr};
    Text text = preview->text, line = take_content_line(&text, "%#");
    return text_is_one_of(take_word(&line), openings);
}

static bool parse_vertex(Pajek *pajek, Text word, Handle *vertex)
{
    uint64_t number = 0;
    pajek->records++;
    if (!parse_count(word, &number) || !number || number > pajek->vertex_count)
        return reader_fail(pajek->reader, "expected a vertex from 1 to %s, not '%s'",
                           grouped(pajek->vertex_count).text, excerpt(word).text);
    return reader_numbered(pajek->reader, "", number, vertex);
}

/* A quoted label ends at the first quote before a blank, so that it may hold quotes. */
static bool take_label(Pajek *pajek, Text line, Text *label)
{
    line = text_trim(line);
    if (!text_opens_with(line, "\"")) {
        *label = take_word(&line);
        return true;
    }
    for (size_t end = 1; end < line.length; end++) {
        if (line.bytes[end] == '"' && (end + 1 == line.length || is_space(line.bytes[end + 1]))) {
            *label = (Text){line.bytes + 1, end - 1};
            return true;
        }
    }
    return reader_fail(pajek->reader, "a quotation opens here and is never closed");
}

static bool read_vertex(Pajek *pajek, Text line)
{
    Handle vertex = 0;
    Text label;
    buffer_clear(&pajek->label);
    return parse_vertex(pajek, take_word(&line), &vertex) && take_label(pajek, line, &label) &&
           append_without_entities(&pajek->label, label, pajek->reader->job) &&
           reader_label(pajek->reader, vertex, text_in(&pajek->label));
}

static void note_relation(Pajek *pajek, Text word)
{
    uint64_t number = 0;
    if (!parse_count(word, &number))
        return;
    pajek->relation = pajek->relation ? pajek->relation : number;
    if (number != pajek->relation)
        reader_count(pajek->reader, &pajek->other_relations);
}

/* "2: 5 7" puts the line in relation 2. All relations are one graph here. */
static Text take_first_vertex(Pajek *pajek, Text *line)
{
    Text word = take_word(line);
    if (!text_ends(word, ":"))
        return word;
    note_relation(pajek, (Text){word.bytes, word.length - 1});
    return take_word(line);
}

static bool read_pair(Pajek *pajek, Text line)
{
    Handle from = 0, to = 0;
    double weight = 1;
    if (!parse_vertex(pajek, take_first_vertex(pajek, &line), &from) ||
        !parse_vertex(pajek, take_word(&line), &to))
        return false;
    Text value = take_word(&line);
    value.length = is_real(value) ? value.length : 0; /* else attributes follow at once */
    return reader_weight(pajek->reader, value, &weight) &&
           builder_edge(pajek->reader->builder, from, to, weight);
}

static bool read_list(Pajek *pajek, Text line)
{
    Handle from = 0, to = 0;
    if (!parse_vertex(pajek, take_first_vertex(pajek, &line), &from))
        return false;
    for (Text word = take_word(&line); word.length; word = take_word(&line))
        if (!parse_vertex(pajek, text_after(word, text_starts(word, "-")), &to) ||
            !reader_arc(pajek->reader, from, to, 1))
            return false;
    return true;
}

/* A two-mode matrix has a row for each vertex of the first mode and a column for each other. */
static uint64_t matrix_columns(const Pajek *pajek)
{
    return pajek->vertex_count - pajek->first_mode;
}

static uint64_t matrix_size(const Pajek *pajek)
{
    return (pajek->first_mode ? pajek->first_mode : pajek->vertex_count) * matrix_columns(pajek);
}

static bool read_matrix_line(Pajek *pajek, Text line)
{
    Reader *reader = pajek->reader;
    uint64_t columns = matrix_columns(pajek);
    reader->has_weights = true;
    for (Text word = take_word(&line); word.length; word = take_word(&line), pajek->entries++) {
        double value = 0;
        Handle from = 0, to = 0;
        if (!columns || pajek->entries == matrix_size(pajek))
            return reader_fail(reader, "the matrix has more than its %s entries",
                               grouped(matrix_size(pajek)).text);
        if (!parse_real(word, &value))
            return reader_fail(reader, "the matrix entry '%s' is not a number", excerpt(word).text);
        if (value != 0 &&
            !(reader_numbered(reader, "", pajek->entries / columns + 1, &from) &&
              reader_numbered(reader, "", pajek->first_mode + pajek->entries % columns + 1, &to) &&
              reader_arc(reader, from, to, value)))
            return false;
    }
    return true;
}

static bool end_section(Pajek *pajek)
{
    if (pajek->section == read_matrix_line && pajek->entries < matrix_size(pajek))
        return reader_fail(pajek->reader, "truncated: the matrix ends after %s of its %s entries",
                           grouped(pajek->entries).text, grouped(matrix_size(pajek)).text);
    pajek->section = nullptr;
    pajek->entries = 0;
    return reader_end_arcs(pajek->reader, nullptr);
}

static bool start_vertices(Pajek *pajek, Text counts)
{
    Reader *reader = pajek->reader;
    if (pajek->count_line) {
        reader_count(reader, &pajek->later_networks);
        return true;
    }
    if (!parse_count(take_word(&counts), &pajek->vertex_count))
        return reader_fail(reader, "*Vertices must give their number");
    if (parse_count(take_word(&counts), &pajek->first_mode) &&
        pajek->first_mode > pajek->vertex_count)
        return reader_fail(reader, "the first mode has more vertices than the network");
    reader->variety = pajek->first_mode ? "two-mode" : nullptr;
    pajek->count_line = reader->scanner.line;
    pajek->section = read_vertex;
    return reader_check_count(reader, pajek->vertex_count);
}

static LineReader *find_line_reader(Text keyword)
{
    if (text_is(keyword, "*Arcs") || text_is(keyword, "*Edges"))
        return read_pair;
    if (text_is(keyword, "*Arcslist") || text_is(keyword, "*Edgeslist"))
        return read_list;
    return text_is(keyword, "*Matrix") ? read_matrix_line : nullptr;
}

static bool start_section(Pajek *pajek, Text line)
{
    static const char *const objects[] = {"*Partition", "*Vector",    "*Permutation",
                                          "*Cluster",   "*Hierarchy", nullptr};
    Text relation = line, keyword = take_word(&line);
    take_until(&relation, ":");
    keyword.length = text_find(keyword, ":");
    if (!end_section(pajek))
        return false;
    if (text_is(keyword, "*Vertices"))
        return pajek->is_in_other_object || start_vertices(pajek, line);
    pajek->is_in_other_object = text_is_one_of(keyword, objects);
    if (pajek->is_in_other_object || pajek->later_networks.count || text_is(keyword, "*Network") ||
        text_is(keyword, "*Description"))
        return true;
    pajek->section = find_line_reader(keyword);
    if (!pajek->section)
        return reader_fail(pajek->reader, "unknown section '%s'", excerpt(keyword).text);
    note_relation(pajek, take_word(&relation));
    return pajek->count_line ||
           reader_fail(pajek->reader, "%s comes before *Vertices", excerpt(keyword).text);
}

static bool read_pajek(Reader *reader, const Preview *)
{
    Pajek pajek = {.reader = reader};
    Text line;
    for (bool ok = true; ok && scanner_next_line(&reader->scanner, &line);) {
        line = trim_name(line);
        if (text_opens_with(line, "*"))
            ok = start_section(&pajek, line);
        else if (pajek.section && line.length && !text_opens_with(line, "%#"))
            ok = pajek.section(&pajek, line);
    }
    buffer_free(&pajek.label);
    if (job_stopped(reader->job) || !end_section(&pajek))
        return false;
    reader->scanner.line = pajek.count_line;
    return reader_declare_range(reader, "", pajek.vertex_count, pajek.records) &&
           (!pajek.other_relations.count ||
            reader_caution(reader, pajek.other_relations.first_line,
                           "another relation starts here, and all are merged into one graph; "
                           "extract one in Pajek to look at it alone")) &&
           reader_report(reader, pajek.later_networks, "skipped a network after the first");
}

const InputFormat PAJEK_FORMAT = {"pajek", "Pajek", false, recognise_pajek, .read = read_pajek};
