#include "source/edits_file.h"

#include "base/memory.h"
#include "base/words.h"
#include "graph/lookup.h"

#include <ctype.h>

enum { MOST_CELLS = 4 };

/* A line of a thesaurus. It is kept under the number of its label. */
typedef struct {
    unsigned line;      /* 0 for a name that is only ever a replacement */
    uint32_t successor; /* the name that replaces it; its own number if none does */
    bool is_dropped, is_visited;
    Vertex anchor; /* what the others merge into, plus one; only at the end of a chain */
} Replacement;

typedef struct {
    EditAppender appender;
    NameFinder finder;
    bool may_lack_names;
    unsigned line;
    Buffer cells[MOST_CELLS]; /* those of the line that hold something */
    size_t cell_count;
    Buffer scratch;
    Job *job;

    unsigned unknown_count;
    Buffer first_unknown;

    IdTable names; /* of a thesaurus, folded */
    Replacement *replacements;
    size_t replacement_capacity;
} EditFile;

/* Undoes the escapes of a TSV cell, in place. */
static void unescape(char *to)
{
    static const char MARKS[] = "tnr\\", MEANINGS[] = "\t\n\r\\";
    for (const char *from = to; (*to = *from++); to++) {
        const char *mark = *to == '\\' && *from ? strchr(MARKS, *from) : nullptr;
        if (mark) {
            *to = MEANINGS[mark - MARKS];
            from++;
        } else if (*to == '\\' && *from == 'x' && isxdigit((unsigned char)from[1]) &&
                   isxdigit((unsigned char)from[2])) {
            *to = (char)strtol((char[]){from[1], from[2], '\0'}, nullptr, 16);
            from += 3;
        }
    }
}

/* Takes off the quotes that a spreadsheet puts around a cell, and undoubles those within. */
static void unquote(Buffer *cell)
{
    char *bytes = cell->bytes;
    size_t length = cell->length;
    if (length < 2 || bytes[0] != '"' || bytes[length - 1] != '"')
        return;
    cell->length = 0;
    for (size_t i = 1; i + 1 < length; i += 1U + (bytes[i] == '"' && bytes[i + 1] == '"'))
        bytes[cell->length++] = bytes[i];
    bytes[cell->length] = '\0';
}

static bool split_cells(EditFile *file, Text line)
{
    for (file->cell_count = 0; line.length && file->cell_count < MOST_CELLS;) {
        Buffer *cell = &file->cells[file->cell_count];
        if (!buffer_set(cell, take_until(&line, "\t"), file->job))
            return false;
        unquote(cell);
        file->cell_count += cell->length > 0;
    }
    return true;
}

static bool pass_over(EditFile *file, const char *name)
{
    return file->unknown_count++ ||
           buffer_printf(&file->first_unknown, file->job, "line %u: no vertex is called '%.200s'",
                         file->line, name);
}

/* *v is NO_VERTEX for a name that is passed over. */
static bool find_named(EditFile *file, const char *name, bool may_lack, Vertex *v)
{
    if (!buffer_set(&file->scratch, text_of(name), file->job))
        return false;
    unescape(file->scratch.bytes);
    *v = graph_find_id(file->finder.graph, file->scratch.bytes);
    if (*v != NO_VERTEX)
        return true;
    Matches matches;
    bool ok = finder_find(&file->finder, name, &matches, file->job) &&
              (may_lack && !matches.count
                   ? pass_over(file, name)
                   : choose_match(file->finder.graph, name, &matches, v, file->job));
    free(matches.vertices);
    return ok;
}

static bool read_edit(EditFile *file, const Buffer *cells, size_t count)
{
    int verb = 0;
    while (EDIT_VERBS[verb] && !text_is(text_in(&cells[0]), EDIT_VERBS[verb]))
        verb++;
    if (!EDIT_VERBS[verb])
        return job_fail(file->job, ERROR_INPUT, "'%.60s' is not tie, cut, drop or merge%s",
                        cells[0].bytes, count == 1 ? "; put tabs between the words" : ", nor part");
    if (count != (verb == EDIT_DROP ? 2U : 3U))
        return job_fail(file->job, ERROR_INPUT, "%s takes %s, each after a tab", EDIT_VERBS[verb],
                        verb == EDIT_DROP ? "one name" : "two names");
    Edit edit = {(uint32_t)verb, NO_VERTEX, NO_VERTEX};
    bool may_lack = verb == EDIT_PART || (verb == EDIT_MERGE && file->may_lack_names);
    return find_named(file, cells[1].bytes, may_lack, &edit.a) &&
           find_named(file, cells[count - 1].bytes, may_lack, &edit.b) &&
           (edit.a == NO_VERTEX || edit.b == NO_VERTEX ||
            appender_add(&file->appender, edit, file->job));
}

static bool number_name(EditFile *file, const char *name, uint32_t *number)
{
    uint32_t known = file->names.count;
    if (!fold_text(name, &file->scratch, file->job) ||
        !id_table_number(&file->names, (Text[]){text_in(&file->scratch)}, 1, number, file->job) ||
        !RESERVE(file->job, file->replacements, file->replacement_capacity, file->names.count))
        return false;
    if (*number == known)
        file->replacements[known] = (Replacement){.successor = known};
    return true;
}

static bool read_replacement(EditFile *file, const Buffer *cells, size_t count)
{
    uint32_t label = 0, successor = 0;
    if (count > 2)
        return job_fail(file->job, ERROR_INPUT, "a thesaurus has two columns, and this has more");
    if (!number_name(file, cells[0].bytes, &label) ||
        !number_name(file, cells[count - 1].bytes, &successor))
        return false;
    Replacement *known = &file->replacements[label];
    bool is_replaced = known->successor != label || known->is_dropped;
    if (count == 2 && successor == label) {
        known->line = known->line ? known->line : file->line;
        return true;
    }
    if (is_replaced && known->successor != successor)
        return job_fail(file->job, ERROR_INPUT, "line %u replaces '%.200s' by something else",
                        known->line, cells[0].bytes);
    *known = (Replacement){file->line, successor, .is_dropped = count == 1};
    return true;
}

/* Follows a name's replacements to the last, and shortens the way for later calls. */
static bool find_last(EditFile *file, uint32_t name, uint32_t *last)
{
    Replacement *all = file->replacements;
    for (*last = name; all[*last].successor != *last; *last = all[*last].successor) {
        if (all[*last].is_visited) {
            file->line = all[*last].line;
            return job_fail(file->job, ERROR_INPUT,
                            "the replacements of '%.200s' go round in a loop",
                            id_table_text(&file->names, *last));
        }
        all[*last].is_visited = true;
    }
    for (uint32_t next; name != *last; name = next) {
        next = all[name].successor;
        all[name].successor = *last;
        all[name].is_visited = false;
    }
    return true;
}

/* A name in a thesaurus stands for every vertex that has it, in any letter case. */
static bool replace_name(EditFile *file, uint32_t name, Replacement *last)
{
    const char *text = id_table_text(&file->names, name);
    Merger *merger = &file->appender.merger;
    Matches matches;
    bool ok = finder_find(&file->finder, text, &matches, file->job) &&
              (matches.count || !file->line || pass_over(file, text));
    for (uint32_t i = 0; ok && i < matches.count; i++) {
        Vertex v = matches.vertices[i];
        last->anchor = last->anchor ? last->anchor : v + 1;
        if (last->is_dropped)
            ok = appender_add(&file->appender, (Edit){EDIT_DROP, v, v}, file->job);
        else if (merger_person(merger, v) != merger_person(merger, last->anchor - 1))
            ok = appender_add(&file->appender, (Edit){EDIT_MERGE, last->anchor - 1, v}, file->job);
    }
    free(matches.vertices);
    return ok;
}

/* A thesaurus may replace a by b, and b by c. The name at the end of such a chain is looked up
 * first, so that it names the person if the source has it. Drops go last, as a later merge would
 * undo them. */
static bool apply_thesaurus(EditFile *file)
{
    enum { LAST_NAMES, OTHER_NAMES, DROPS, ROUNDS };
    for (int round = 0; round < ROUNDS; round++)
        for (uint32_t name = 0, last = 0; name < file->names.count; name++) {
            file->line = file->replacements[name].line;
            if (!find_last(file, name, &last))
                return false;
            Replacement *end = &file->replacements[last];
            int turn = end->is_dropped ? DROPS : name == last ? LAST_NAMES : OTHER_NAMES;
            if (turn == round && !replace_name(file, name, end))
                return false;
        }
    return true;
}

static bool read_lines(EditFile *file, Text rest)
{
    const Buffer *cells = file->cells;
    for (bool is_first = true, is_thesaurus = false; rest.length;) {
        Text line = take_line(&rest);
        file->line++;
        if (!split_cells(file, line))
            return false;
        if (!file->cell_count || cells[0].bytes[0] == '#')
            continue;
        if (is_first && file->cell_count == 2 && text_is(text_in(&cells[0]), "label") &&
            text_is(text_in(&cells[1]), "replace by"))
            is_thesaurus = true;
        else if (is_thesaurus && !take_until(&line, "\t").length)
            return job_fail(file->job, ERROR_INPUT, "the label is missing");
        else if (!(is_thesaurus ? read_replacement : read_edit)(file, cells, file->cell_count))
            return false;
        is_first = false;
    }
    return apply_thesaurus(file);
}

bool edits_load(Edits *edits, const Source *source, const char *path, InputFiles *inputs,
                Buffer *note, Job *job)
{
    EditFile file = {
        .finder.graph = &source->graph, .may_lack_names = source->tidying.is_done, .job = job};
    Buffer text = {};
    bool ok = input_read_text(path, "a list of edits", inputs, &text, job) &&
              appender_start(&file.appender, edits, &source->graph, job) &&
              read_lines(&file, text_in(&text));
    if (!ok && file.line && job->error.kind == ERROR_INPUT) {
        Error cause = job->error;
        snprintf(job->error.message, sizeof cause.message, "%.200s, line %u: %.760s", path,
                 file.line, cause.message);
    }
    if (ok && file.unknown_count)
        ok = buffer_printf(note, job, "%s, %s; passed over %s\n", path, file.first_unknown.bytes,
                           counted(file.unknown_count, "unknown name", "unknown names").text);
    merger_free(&file.appender.merger);
    finder_free(&file.finder);
    buffer_free(&file.first_unknown);
    id_table_free(&file.names);
    free(file.replacements);
    buffer_free(&file.scratch);
    for (size_t i = 0; i < MOST_CELLS; i++)
        buffer_free(&file.cells[i]);
    buffer_free(&text);
    return ok;
}
