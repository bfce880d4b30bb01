#include "source/edits.h"

#include "base/memory.h"
#include "base/text.h"
#include "graph/lookup.h"
#include "write/escapes.h"

#include <ctype.h>
#include <string.h>

enum { MOST_WORDS = 3 };

const char *const EDIT_VERBS[] = {"tie", "cut", "drop", "merge", NULL};

bool edits_copy(Edits *copy, const Edits *edits, Job *job)
{
    Edit *items = copy_array(job, edits->items, edits->count, sizeof *items);
    *copy = items ? (Edits){items, edits->count, edits->count} : (Edits){0};
    return items;
}

size_t edits_in_common(const Edits *a, const Edits *b)
{
    size_t count = 0;
    while (count < MIN(a->count, b->count) &&
           memcmp(&a->items[count], &b->items[count], sizeof(Edit)) == 0)
        count++;
    return count;
}

Vertex edits_survivor(const Edits *edits, Vertex v)
{
    for (size_t i = 0; i < edits->count; i++)
        if (edits->items[i].verb == EDIT_MERGE && edits->items[i].b == v)
            v = edits->items[i].a;
    return v;
}

bool edits_add(Edits *edits, const Graph *graph, Edit edit, Job *job)
{
    edit.a = edits_survivor(edits, edit.a);
    edit.b = edit.verb == EDIT_DROP ? edit.a : edits_survivor(edits, edit.b);
    if (edit.verb != EDIT_DROP && edit.a == edit.b)
        return job_fail(job, ERROR_INPUT,
                        "%s needs two different vertices, and both names stand for %s",
                        EDIT_VERBS[edit.verb], graph_label(graph, edit.a));
    if (!RESERVE(job, edits->items, edits->capacity, edits->count + 1))
        return false;
    edits->items[edits->count++] = edit;
    return true;
}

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

static bool find_named(const Graph *graph, char *name, Vertex *v, Job *job)
{
    char *plain = copy_string(job, name);
    if (!plain)
        return false;
    unescape(plain);
    *v = graph_find_id(graph, plain);
    free(plain);
    return *v != NO_VERTEX || graph_resolve(graph, name, v, job);
}

static bool read_line(Edits *edits, const Graph *graph, char *line, Job *job)
{
    char *words[MOST_WORDS + 1];
    size_t count = 0;
    char *rest = NULL;
    for (char *cell = strtok_r(line, "\t", &rest); cell && count <= MOST_WORDS;
         cell = strtok_r(NULL, "\t", &rest))
        count += *(words[count] = clean_cell(cell)) != '\0';
    if (!count || words[0][0] == '#')
        return true;
    for (char *letter = words[0]; count > 1 && *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    int verb = find_word(EDIT_VERBS, words[0]);
    if (verb < 0)
        return job_fail(job, ERROR_INPUT, "'%.60s' is not tie, cut, drop or merge%s", words[0],
                        count == 1 ? "; put tabs between the words" : "");
    if (count != (verb == EDIT_DROP ? 2U : 3U))
        return job_fail(job, ERROR_INPUT, "%s takes %s, each after a tab", words[0],
                        verb == EDIT_DROP ? "one name" : "two names");
    Edit edit = {.verb = (uint32_t)verb};
    return find_named(graph, words[1], &edit.a, job) &&
           find_named(graph, words[count - 1], &edit.b, job) && edits_add(edits, graph, edit, job);
}

bool edits_read(Edits *edits, const Graph *graph, const char *path, InputFiles *inputs, Job *job)
{

    Buffer text = {0};
    bool ok = input_read_text(path, "a list of edits", inputs, &text, job);
    char *line = text.bytes;

    for (unsigned number = 1; ok && line && *line; number++) {
        char *end = line + strcspn(line, "\r\n");
        char *next = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        *end = '\0';
        ok = read_line(edits, graph, line, job);
        if (!ok && job->error.kind == ERROR_INPUT) {
            Error cause = job->error;
            snprintf(job->error.message, sizeof cause.message, "%.200s, line %u: %.760s", path,
                     number, cause.message);
        }
        line = next;
    }
    buffer_free(&text);
    return ok;
}

bool edits_write(const Edits *edits, const Graph *graph, FILE *stream, Job *job)
{
    Buffer line = {0};
    for (size_t i = 0; i < edits->count; i++) {
        Edit edit = edits->items[i];
        buffer_clear(&line);
        if (!buffer_printf(&line, job, "%s\t", EDIT_VERBS[edit.verb]) ||
            !append_tsv_cell(&line, graph_id(graph, edit.a), job) ||
            (edit.verb != EDIT_DROP && !(buffer_printf(&line, job, "\t") &&
                                         append_tsv_cell(&line, graph_id(graph, edit.b), job))))
            break;
        fprintf(stream, "%s\n", line.bytes);
    }
    buffer_free(&line);
    return !job_stopped(job);
}

bool edit_describe(Edit edit, const Graph *graph, Buffer *text, Job *job)
{
    const char *a = graph_label(graph, edit.a), *b = graph_label(graph, edit.b);
    if (edit.verb == EDIT_DROP)
        return buffer_printf(text, job, "drop %s", a);
    if (edit.verb == EDIT_MERGE)
        return buffer_printf(text, job, "merge %s into %s", b, a);
    return buffer_printf(text, job, "%s %s %s %s", EDIT_VERBS[edit.verb], a,
                         edit.verb == EDIT_TIE ? "to" : "from", b);
}
