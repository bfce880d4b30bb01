#include "read/formats/foreign.h"

#include "base/memory.h"
#include "read/formats/format.h"
#include "read/table/headers.h"

/* clang-format off */
#define MAGIC(bytes) {bytes, sizeof(bytes) - 1}
/* clang-format on */

const char *describe_binary_file(Text start)
{
    static const struct {
        Text magic;
        const char *description;
    } kinds[] = {
        {MAGIC("\211EGX\r\n\x1a\n"),
         "a saved index, which opens only as a file of its own; unpack it first"},
        {MAGIC("\xd0\xcf\x11\xe0"), "an old or encrypted Excel workbook; save it as .xlsx or CSV"},
        {MAGIC("PAR1\x15"), "a Parquet table, which is not read; convert it with "
                            "pandas.read_parquet(FILE).to_csv('table.csv', index=False)"},
        {MAGIC("ARROW1\0"), "an Arrow table, which is not read; convert it with "
                            "pandas.read_feather(FILE).to_csv('table.csv', index=False)"},
        {MAGIC("SQLite format 3\0"),
         "an SQLite database; export a table with sqlite3 -csv -header"},
        {MAGIC("RDX3\n"), "R's data; save a table with write.csv"},
        {MAGIC("RDX2\n"), "R's data; save a table with write.csv"},
        {MAGIC("PK\x03\x04"),
         "a workbook or archive inside an archive; unpack the outer one first"},
        {MAGIC("7z\xbc\xaf"), "a 7-Zip archive; unpack it first"},
        {MAGIC("Rar!\x1a"), "a RAR archive; unpack it first"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (text_equals(kinds[i].magic,
                        (Text){start.bytes, MIN(start.length, kinds[i].magic.length)}))
            return kinds[i].description;
    return nullptr;
}

static const char WEB_PAGE[] = "a web page, not a graph; perhaps the download went wrong";
static const char OTHER_XML[] = "XML, but not GraphML, GEXF or dblp's";
static const char OVID[] = "Ovid's plain text, which is not read; export RIS";
static const char PUBMED[] =
    "PubMed's summaries or abstracts, which are not read; export in the format called PubMed";

/* Known by how they open, and perhaps by something further on. The first that fits is taken. */
static const struct {
    const char *opening, *further_on, *description;
} SIGNS[] = {
    {"<", "<PubmedArticle", "PubMed's XML, which is not read; export in the format called PubMed"},
    {"<", "<contributors>", "EndNote's XML, which is not read; export RIS or BibTeX"},
    {"<!DOCTYPE html", nullptr, WEB_PAGE},
    {"<html", nullptr, WEB_PAGE},
    {"<?xml", nullptr, OTHER_XML},
    {"<!", nullptr, OTHER_XML},
    {"<", "</", OTHER_XML},
    {"<", "\"/>", OTHER_XML},
    {"version https://git-lfs", nullptr,
     "a Git LFS pointer; fetch the file itself with git lfs pull"},
    {"{\\rtf", nullptr, "rich text; save it as plain text"},
    {"%PDF-", nullptr, "a PDF document, not a graph"},
    {"nodedef>", nullptr, "GDF, which is not read; save it as GraphML or GEXF"},
    {"t # ", "\nv ", "gSpan's format, which is not read; keep the last columns of its e lines"},
    {"LEDA.GRAPH", nullptr, "LEDA's format, which is not read; save it as GraphML or GML"},
    {"(tlp ", nullptr, "Tulip's format, which is not read; save it as GML"},
    {"*Node data", nullptr, "VNA, which is not read; save it as Pajek"},
    {"{Reference Type}:", nullptr,
     "NoteExpress's format, which is not read; export RefWorks or EndNote"},
    {"SrcDatabase-", nullptr, "CNKI's own text, which is not read; export RefWorks or EndNote"},
    {"Scopus", "\nEXPORT DATE", "Scopus's plain text, which is not read; export CSV or RIS"},
    {"RECORD 1", "AUTHOR NAMES", "Embase's plain text, which is not read; export RIS or CSV"},
    {"Database: ", "<1>", OVID},
    {"<1>\n", nullptr, OVID},
    {"<1>\r", nullptr, OVID},
    {"1: ", "PMID: ", PUBMED},
    {"1. ", "PMID: ", PUBMED},
};

static bool is_dot(Text text)
{
    static const char *const keywords[] = {"graph",  "digraph",  "strict",
                                           "graph{", "digraph{", nullptr};
    Text line = take_content_line(&text, "#/");
    return (text_holds(line, "{") || text_starts(text_trim(text), "{")) &&
           !text_holds(line, "{'") && !text_holds(line, "{}") &&
           text_is_one_of(take_word(&line), keywords);
}

static bool is_ucinet(Text text)
{
    Text keyword = take_word(&text), next = take_word(&text);
    return (text_is(keyword, "DL") || text_is(keyword, "DL,")) &&
           (text_starts(next, "N=") || text_starts(next, "NR=") || text_starts(next, "format") ||
            text_opens_with(take_word(&text), "="));
}

/* Lines of "c comment", then "p edge 5 7". */
static bool is_dimacs(Text text)
{
    uint64_t counts[2];
    Text line = take_content_line(&text, "c");
    return text_is(take_word(&line), "p") && !is_real(take_word(&line)) &&
           parse_counts(line, counts, 2) == 2;
}

/* A table of mail may start with "From address" too, and quote other messages in a cell. */
static bool is_mailbox(Text text)
{
    Text rest = text, first = take_line(&rest);
    return text_starts(first, "From ") && text_holds(take_line(&rest), ": ") &&
           text_holds(text, "\nFrom: ");
}

/* As Enron's mail is often handed round. With the sender in a column, it is read like any table. */
static bool is_table_of_raw_mail(const Preview *preview)
{
    const Row *row = &preview->rows[1];
    return preview->row_count > 1 && row->count <= 2 &&
           text_starts(cell_at(row, row->count - 1), "Message-ID: ");
}

/* JSON has no comments, but people paste it with them, or between Markdown's fences. */
static bool is_wrapped_json(Text text)
{
    bool is_wrapped =
        text_starts(text, "//") || text_starts(text, "/*") || text_starts(text, "```");
    return is_wrapped && text_opens_with(take_content_line(&text, "/*`"), "[{");
}

/* These would pass for edge lists, of the wrong edges. */
static const char *describe_lookalike(const Preview *preview)
{
    const Row *header = &preview->rows[0];
    EndColumns ends;
    if (flags_describe_edge_list(preview->options) || !preview->row_count)
        return nullptr;
    if (text_ends(preview->name, ".sif"))
        return "Cytoscape's SIF; use --columns 1,3 if each row has one target, or save it as "
               "GraphML";
    if (text_ends(preview->name, ".lgl"))
        return "LGL, which is not read; save it as NCOL or GraphML";
    if (text_ends(preview->name, ".tgf"))
        return "Trivial Graph Format, which is not read; save it as GraphML";
    if (find_column(header, text_of("shared interaction")) != NO_COLUMN &&
        !find_end_columns(header, &ends))
        return "Cytoscape's edge table, which has no columns for the ends; export the network as "
               "GraphML";
    return nullptr;
}

const char *describe_foreign_file(const Preview *preview)
{
    Text text = text_trim(preview->text);
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (text_starts(text, SIGNS[i].opening) &&
            (!SIGNS[i].further_on || text_holds(text, SIGNS[i].further_on)))
            return SIGNS[i].description;
    if (is_mailbox(text))
        return "a mailbox, which is not read; export its From, To, Cc and Date as CSV";
    if (is_table_of_raw_mail(preview))
        return "a table with a whole message in each row; give From, To, Cc and Date columns of "
               "their own";
    if (is_wrapped_json(text))
        return "JSON within comments or a Markdown fence; delete those lines";
    if (is_dot(text))
        return "Graphviz DOT, which is not read; convert it with gv2gml";
    if (is_ucinet(text))
        return "UCINET DL, which is not read; save it as Pajek";
    return is_dimacs(text) ? "DIMACS, which is not read; keep the last columns of its e or a lines"
                           : describe_lookalike(preview);
}
