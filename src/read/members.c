#include "read/members.h"

#include "base/memory.h"
#include "read/formats/format.h"
#include "read/table/layout.h"

#include <utf8proc.h>

bool member_is_clutter(const char *name)
{
    static const char *const stems[] = {"",         "license", "licence", "copying",
                                        "citation", "meta",    "ent",     NULL};
    static const char *const endings[] = {".md",  ".html", ".htm", ".pdf", ".png", ".jpg",
                                          ".svg", ".py",   ".r",   ".m",   ".sh",  ".ipynb"};
    Text base = text_of(without_folders(name));
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (text_ends(base, endings[i]))
            return true;
    return text_starts(base, "readme") || text_is(base, "[Content_Types].xml") ||
           text_starts(text_of(name), "docProps/") || text_starts(text_of(name), "xl/") ||
           text_is_one_of((Text){base.bytes, text_find(base, ".")}, stems);
}

static bool ends_in_name(const char *name, const char *wanted)
{
    size_t length = strlen(name), folders = length - MIN(length, strlen(wanted));
    return strcmp(name + folders, wanted) == 0 && (!folders || name[folders - 1] == '/');
}

/* macOS keeps accents apart from their letters in file names, and keyboards do not. */
bool member_is_named(const char *name, const char *wanted)
{
    char *composed[] = {(char *)utf8proc_NFC((const utf8proc_uint8_t *)name),
                        (char *)utf8proc_NFC((const utf8proc_uint8_t *)wanted)};
    bool is_named = ends_in_name(name, wanted) ||
                    (composed[0] && composed[1] && ends_in_name(composed[0], composed[1]));
    free(composed[0]);
    free(composed[1]);
    return is_named;
}

static bool may_be_json_graph(Text text)
{
    return text_holds(text, "\"nodes\"") || text_holds(text, "\"links\"") ||
           text_holds(text, "\"edges\"") || text_holds(text, "\"source\"") ||
           text_holds(text, "\"egos\"");
}

/* Prose splits at blanks too, but not into rows of one width. */
static bool is_regular_table(const Preview *preview)
{
    enum { WIDEST_WORDS = 4 };
    bool has_numbers = column_is_numeric(preview, 1, 0);
    return preview->width >= 2 &&
           (has_numbers ||
            (4 * (preview->regular_rows + count_title_rows(preview)) >= 3 * preview->row_count &&
             (preview->separator != BLANKS || preview->width <= WIDEST_WORDS)));
}

Suitability suitability_as_graph(const Preview *preview)
{
    const char *asked = preview->options->format;
    const InputFormat *format = detect_format(preview);
    if (format == &JSON_FORMAT && !may_be_json_graph(preview->text))
        return SUITS_NOT;
    if (format == &BIBTEX_FORMAT && !asked)
        return SUITS_PERHAPS; /* beside a graph, it is what to cite */
    if (format != &EDGE_LIST_FORMAT)
        return !asked || format_named(asked) == format ? SUITS_WELL : SUITS_PERHAPS;
    if (find_people_header(preview))
        return SUITS_WELL;
    if (describe_foreign_file(preview) || is_vertex_table(preview) ||
        !(asked ? preview->row_count > 0 : is_regular_table(preview)))
        return SUITS_NOT;
    EndColumns ends;
    bool is_announced = find_named_header(preview, &ends) || text_holds(preview->name, "edge") ||
                        text_starts(preview->name, "out.");
    return is_announced ? SUITS_WELL : SUITS_PERHAPS;
}

Suitability suitability_as_labels(const Preview *preview)
{
    return is_vertex_table(preview) ? SUITS_WELL : SUITS_NOT;
}
