#include "read/formats/format.h"

#include "base/memory.h"
#include "read/table/headers.h"

/* Formats that announce themselves come before those that are told by their shape. */
static const InputFormat *const FORMATS[] = {
    &GRAPHML_FORMAT,
    &GEXF_FORMAT,
    &DBLP_FORMAT,
    &WORKS_FORMAT,
    &JSON_FORMAT,
    &JSON_POSITIONS_FORMAT,
    &BIBTEX_FORMAT,
    &TAGGED_FORMAT,
    &GML_FORMAT,
    &PAJEK_FORMAT,
    &KONECT_FORMAT,
    &MATRIX_MARKET_FORMAT,
    &METIS_FORMAT,
    &ADJACENCY_MATRIX_FORMAT,
    &ADJACENCY_LIST_FORMAT,
    &EDGE_LIST_FORMAT,
};

const char *const INPUT_FORMAT_NAMES[] = {
    "edgelist", "adjlist", "matrix",  "konect", "mtx",  "metis",
    "pajek",    "gml",     "graphml", "gexf",   "json", "json-positions",
    "dblp",     "bibtex",  "tagged",  "works",  NULL,
};

_Static_assert(COUNT_OF(INPUT_FORMAT_NAMES) == COUNT_OF(FORMATS) + 1, "a name for each format");

const InputFormat *format_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (strcmp(FORMATS[i]->name, name) == 0)
            return FORMATS[i];
    return NULL;
}

const InputFormat *detect_format(const Preview *preview)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (FORMATS[i]->recognise && FORMATS[i]->recognise(preview))
            return FORMATS[i];
    return &EDGE_LIST_FORMAT;
}

typedef struct {
    const char *opening;
    const char *description;
} ForeignFile;

static const ForeignFile FOREIGN_FILES[] = {
    {"<!DOCTYPE html", "a web page, not a graph; perhaps the download went wrong"},
    {"<html", "a web page, not a graph; perhaps the download went wrong"},
    {"<?xml", "XML, but not GraphML, GEXF or dblp's"},
    {"<!", "XML, but not GraphML, GEXF or dblp's"},
    {"version https://git-lfs", "a Git LFS pointer; fetch the file itself with git lfs pull"},
    {"{\\rtf", "rich text; save it as plain text"},
    {"%PDF-", "a PDF document, not a graph"},
    {"nodedef>", "GDF, which is not read; save it as GraphML or GEXF"},
    {"LEDA.GRAPH", "LEDA's format, which is not read; save it as GraphML or GML"},
    {"(tlp ", "Tulip's format, which is not read; save it as GML"},
    {"*Node data", "VNA, which is not read; save it as Pajek"},
    {"{Reference Type}:", "NoteExpress's format, which is not read; export RefWorks or EndNote"},
    {"SrcDatabase-", "CNKI's own text, which is not read; export RefWorks or EndNote"},
};

static bool is_dot(Text text)
{
    static const char *const keywords[] = {"graph",  "digraph",  "strict",
                                           "graph{", "digraph{", NULL};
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

/* Text that a database or a mail program writes for people to read. */
static const char *describe_printout(Text text)
{
    Text rest = text, first = text_trim(take_line(&rest)), second = text_trim(take_line(&rest));
    if (text_is(first, "Scopus") && text_starts(second, "EXPORT DATE"))
        return "Scopus's plain text, which is not read; export CSV or RIS";
    if (text_is(first, "RECORD 1") && text_holds(text, "AUTHOR NAMES"))
        return "Embase's plain text, which is not read; export RIS or CSV";
    if ((text_starts(first, "Database: ") || text_is(first, "<1>")) && text_holds(text, "<1>"))
        return "Ovid's plain text, which is not read; export RIS";
    if ((text_starts(first, "1: ") || text_starts(first, "1. ")) && text_holds(text, "PMID: "))
        return "PubMed's summaries or abstracts, which are not read; export in the format called "
               "PubMed";
    if (text_starts(first, "From ") && text_holds(second, ": ") && text_holds(text, "\nFrom: "))
        return "a mailbox, which is not read; export its From, To, Cc and Date as CSV";
    return NULL;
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
        return NULL;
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
    return NULL;
}

const char *describe_foreign_file(const Preview *preview)
{
    Text text = text_trim(preview->text);
    if (text_starts(text, "<") && text_holds(text, "<PubmedArticle"))
        return "PubMed's XML, which is not read; export in the format called PubMed";
    if (text_starts(text, "<") && text_holds(text, "<contributors>"))
        return "EndNote's XML, which is not read; export RIS or BibTeX";
    for (size_t i = 0; i < COUNT_OF(FOREIGN_FILES); i++)
        if (text_starts(text, FOREIGN_FILES[i].opening))
            return FOREIGN_FILES[i].description;
    if (text_starts(text, "<") && (text_holds(text, "</") || text_holds(text, "\"/>")))
        return "XML, but not GraphML, GEXF or dblp's";
    if (describe_printout(text))
        return describe_printout(text);
    if (is_wrapped_json(text))
        return "JSON within comments or a Markdown fence; delete those lines";
    if (is_dot(text))
        return "Graphviz DOT, which is not read; convert it with gv2gml";
    if (is_ucinet(text))
        return "UCINET DL, which is not read; save it as Pajek";
    return is_dimacs(text) ? "DIMACS, which is not read; keep the last columns of its e or a lines"
                           : describe_lookalike(preview);
}
