#include "source/edits_file.h"

#include "base/memory.h"
#include "graph/lookup.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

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
    Job *job;

    unsigned unknown_count;
    Buffer first_unknown;

    IdTable names; /* of a thesaurus, folded */
    Replacement *replacements;
    size_t replacement_capacity;
    Buffer folded;
} EditFile;

/* Undoes the escapes of a TSV cell, in place. */
static void unescape(char *to)
{
    static const char MARKS[] = "tnr\\", MEANINGS[] = "\t\n\r\\";
    for (const char *from = to; (*to = *from++); to++) {
        const char *mark = *to == '\\' && *from ? strchr(MARKS, *from) : NULL;
        if (mark) {
            *to = MEANINGS[mark - MARKS];
            from++;
        } else if (*to == '\\' && *from == 'x' && isxdigit((unsigned char)from[1]) &&
                   isxdigit((unsigned char)from[2])) {
            *to = (char)strtol((char[]){from[1], from[2], '\0'}, NULL, 16);
            from += 3;
        }
    }
}

/* Trims blanks, and the quotes that a spreadsheet puts around a cell. */
static char *clean_cell(char *cell)
{
    cell += strspn(cell, " ");
    size_t length = strlen(cell);
    while (length && cell[length - 1] == ' ')
        cell[--length] = '\0';
    if (length < 2 || cell[0] != '"' || cell[length - 1] != '"')
        return cell;
    char *to = cell;
    for (size_t i = 1; i + 1 < length; i += 1U + (cell[i] == '"' && cell[i + 1] == '"'))
        *to++ = cell[i];
    *to = '\0';
    return cell;
}

/* Keeps only the cells that hold something. */
static size_t split_cells(char *line, char *cells[MOST_CELLS])
{
    size_t count = 0;
    char *rest = NULL;
    for (char *cell = strtok_r(line, "\t", &rest); cell && count < MOST_CELLS;
         cell = strtok_r(NULL, "\t", &rest)) {
        cells[count] = clean_cell(cell);
        if (*cells[count])
            count++;
    }
    return count;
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
    char *plain = copy_string(file->job, name);
    if (!plain)
        return false;
    unescape(plain);
    *v = graph_find_id(file->finder.graph, plain);
    free(plain);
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

static bool read_edit(EditFile *file, char **words, size_t count)
{
    for (char *letter = words[0]; count > 1 && *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    int verb = find_word(EDIT_VERBS, words[0]);
    if (verb < 0)
        return job_fail(file->job, ERROR_INPUT, "'%.60s' is not tie, cut, drop or merge%s",
                        words[0], count == 1 ? "; put tabs between the words" : ", nor part");
    if (count != (verb == EDIT_DROP ? 2U : 3U))
        return job_fail(file->job, ERROR_INPUT, "%s takes %s, each after a tab", words[0],
                        verb == EDIT_DROP ? "one name" : "two names");
    Edit edit = {(uint32_t)verb, NO_VERTEX, NO_VERTEX};
    bool may_lack = verb == EDIT_PART || (verb == EDIT_MERGE && file->may_lack_names);
    return find_named(file, words[1], may_lack, &edit.a) &&
           find_named(file, words[count - 1], may_lack, &edit.b) &&
           (edit.a == NO_VERTEX || edit.b == NO_VERTEX ||
            appender_add(&file->appender, edit, file->job));
}

static bool number_name(EditFile *file, const char *name, uint32_t *number)
{
    uint32_t known = file->names.count;
    if (!fold_text(name, &file->folded, file->job) ||
        !id_table_number(&file->names, &(Text){file->folded.bytes, file->folded.length}, 1, number,
                         file->job) ||
        !RESERVE(file->job, file->replacements, file->replacement_capacity, file->names.count))
        return false;
    if (*number == known)
        file->replacements[known] = (Replacement){.successor = known};
    return true;
}

static bool read_replacement(EditFile *file, char **cells, size_t count)
{
    uint32_t label = 0, successor = 0;
    if (count > 2)
        return job_fail(file->job, ERROR_INPUT, "a thesaurus has two columns, and this has more");
    if (!number_name(file, cells[0], &label) || !number_name(file, cells[count - 1], &successor))
        return false;
    Replacement *known = &file->replacements[label];
    bool is_replaced = known->successor != label || known->is_dropped;
    if (count == 2 && successor == label) {
        known->line = known->line ? known->line : file->line;
        return true;
    }
    if (is_replaced && known->successor != successor)
        return job_fail(file->job, ERROR_INPUT, "line %u replaces '%.200s' by something else",
                        known->line, cells[0]);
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

/* The last names of the chains go first, so that they name the persons if the source has them.
 * Drops go last, as a later merge would undo them. */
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

static bool read_lines(EditFile *file, char *line)
{
    bool is_first = true, is_thesaurus = false;
    for (char *next; line && *line; line = next) {
        char *end = line + strcspn(line, "\r\n"), *cells[MOST_CELLS];
        next = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        *end = '\0';
        file->line++;
        bool lacks_label = line[strspn(line, " ")] == '\t';
        size_t count = split_cells(line, cells);
        if (!count || cells[0][0] == '#')
            continue;
        if (is_first && count == 2 && strcasecmp(cells[0], "label") == 0 &&
            strcasecmp(cells[1], "replace by") == 0)
            is_thesaurus = true;
        else if (is_thesaurus && lacks_label)
            return job_fail(file->job, ERROR_INPUT, "the label is missing");
        else if (!(is_thesaurus ? read_replacement : read_edit)(file, cells, count))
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
    Buffer text = {0};
    bool ok = input_read_text(path, "a list of edits", inputs, &text, job) &&
              appender_start(&file.appender, edits, &source->graph, job) &&
              read_lines(&file, text.bytes);
    if (!ok && file.line && job->error.kind == ERROR_INPUT) {
        Error cause = job->error;
        snprintf(job->error.message, sizeof cause.message, "%.200s, line %u: %.760s", path,
                 file.line, cause.message);
    }
    if (ok && file.unknown_count)
        ok = buffer_printf(note, job, "%s, %s; passed over %s unknown %s\n", path,
                           file.first_unknown.bytes, grouped(file.unknown_count).text,
                           plural(file.unknown_count, "name", "names"));
    merger_free(&file.appender.merger);
    finder_free(&file.finder);
    buffer_free(&file.first_unknown);
    id_table_free(&file.names);
    free(file.replacements);
    buffer_free(&file.folded);
    buffer_free(&text);
    return ok;
}
