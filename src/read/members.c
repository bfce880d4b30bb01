#include "read/members.h"

#include "base/memory.h"
#include "read/formats/foreign.h"
#include "read/formats/format.h"
#include "read/table/frame.h"

#include <dirent.h>
#include <utf8proc.h>

bool member_is_clutter(const char *name)
{
    static const char *const stems[] = {"",         "license", "licence", "copying",
                                        "citation", "meta",    "ent",     nullptr};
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
    bool has_numbers = preview_column(preview, 1, 0).is_numeric;
    return preview->width >= 2 &&
           (has_numbers ||
            (4 * (preview->regular_rows + count_title_rows(preview)) >= 3 * preview->row_count &&
             (preview->separator != BLANKS || preview->width <= WIDEST_WORDS)));
}

static bool is_canvas_table(Text text)
{
    return text_holds(take_line(&text), "networkCanvasEgoUUID");
}

Suitability suitability_as_graph(const Preview *preview)
{
    const char *asked = preview->options->format;
    const InputFormat *format = detect_format(preview);
    if (format == &JSON_FORMAT && !may_be_json_graph(preview->text))
        return SUITS_NOT;
    if (format == &BIBTEX_FORMAT && !asked)
        return SUITS_PERHAPS; /* beside a graph, it is what to cite */
    if (format == &GRAPHML_FORMAT && !asked && is_canvas_graphml(preview->text))
        return SUITS_AS_GRAPHML_PART;
    if (format == &EDGE_LIST_FORMAT && is_canvas_table(preview->text))
        return SUITS_AS_TABLE_PART;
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

Suitability suitability_if_announced(const Preview *preview)
{
    return suitability_as_graph(preview) >= SUITS_WELL ? SUITS_WELL : SUITS_NOT;
}

Suitability suitability_as_bibtex(const Preview *preview)
{
    return detect_format(preview) == &BIBTEX_FORMAT ? SUITS_WELL : SUITS_NOT;
}

Suitability suitability_as_labels(const Preview *preview)
{
    return is_vertex_table(preview) ? SUITS_WELL : SUITS_NOT;
}

static bool was_opened(const InputFiles *inputs, const struct stat *file)
{
    for (size_t i = 0; i < inputs->count; i++)
        if (is_same_file(&inputs->files[i].status, file))
            return true;
    return false;
}

/* Network Canvas writes NAME_ego.csv with the other tables that say what NAME.graphml does. */
static bool check_has_tables(const Buffer *path, bool *has_tables, Job *job)
{
    Buffer table = {};
    struct stat file;
    bool ok = !text_ends(text_in(path), ".graphml") ||
              buffer_printf(&table, job, "%.*s_ego.csv", (int)(path->length - strlen(".graphml")),
                            path->bytes);
    *has_tables = table.length && stat(table.bytes, &file) == 0;
    buffer_free(&table);
    return ok;
}

static bool add_file(const char *folder, const char *name, const InputFiles *opened,
                     FolderFiles *files, Job *job)
{
    Buffer *path = &files->paths[files->count];
    struct stat file;
    if (member_is_clutter(name) || text_ends(text_of(name), ".egx") ||
        text_starts(text_of(name), "~$"))
        return true;
    if (!buffer_printf(path, job, "%s%s%s", folder, text_ends(text_of(folder), "/") ? "" : "/",
                       name))
        return false;
    bool has_tables = false, ok = check_has_tables(path, &has_tables, job);
    if (!has_tables &&
        (stat(path->bytes, &file) != 0 || (S_ISREG(file.st_mode) && !was_opened(opened, &file))))
        files->count++;
    else
        buffer_free(path);
    return ok;
}

static int compare_entries(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

bool list_folder(const char *folder, const InputFiles *opened, FolderFiles *files, Job *job)
{
    struct dirent **entries = nullptr;
    int count = scandir(folder, &entries, nullptr, compare_entries);
    if (count < 0)
        return cannot_read(folder, job);
    files->paths = allocate_zeroed(job, (size_t)count + 1, sizeof *files->paths);
    bool ok = files->paths != nullptr;
    for (int i = 0; i < count; i++) {
        ok = ok && add_file(folder, entries[i]->d_name, opened, files, job);
        free(entries[i]);
    }
    free(entries);
    return ok;
}

void folder_files_free(FolderFiles *files)
{
    for (size_t i = 0; i < files->count; i++)
        buffer_free(&files->paths[i]);
    free(files->paths);
    *files = (FolderFiles){};
}
