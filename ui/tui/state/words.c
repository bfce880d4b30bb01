#include "tui/state/words.h"

#include "base/memory.h"
#include "base/words.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char ESCAPED[] = "\n\r\t'\\", ESCAPES[] = "nrt'\\";

static bool has_escapes(const char *text)
{
    return text[0] == '$' && text[1] == '\'';
}

static char *take_escaped(char *word, char **rest)
{
    char *to = word, *from = word + 2;
    for (; *from && *from != '\''; from++) {
        const char *escape = *from == '\\' && from[1] ? strchr(ESCAPES, from[1]) : nullptr;
        *to++ = *(escape ? &ESCAPED[escape - ESCAPES] : from);
        from += escape != nullptr;
    }
    *rest = from + (*from != '\0');
    *to = '\0';
    return word;
}

char *cut_word(char **rest)
{
    char *word = *rest + strspn(*rest, " ");
    if (!*word)
        return nullptr;
    if (has_escapes(word))
        return take_escaped(word, rest);
    char closing[] = {' ', '\0'};
    if (*word == '"' || *word == '\'')
        closing[0] = *word++;
    char *end = word + strcspn(word, closing);
    while (strncmp(end, "'\\''", 4) == 0) { /* an apostrophe, as the shell writes one */
        memmove(end + 1, end + 4, strlen(end + 4) + 1);
        end += 1 + strcspn(end + 1, closing);
    }
    *rest = end + (*end != '\0');
    *end = '\0';
    return word;
}

static bool append_escaped(Buffer *line, const char *text, Job *job)
{
    buffer_printf(line, job, " $'");
    for (; *text; text++) {
        const char *special = strchr(ESCAPED, *text);
        buffer_printf(line, job, special ? "\\%c" : "%c",
                      special ? ESCAPES[special - ESCAPED] : *text);
    }
    return buffer_printf(line, job, "'") && !job_stopped(job);
}

bool append_word(Buffer *line, const char *text, Job *job)
{
    if (strpbrk(text, "\n\r\t'"))
        return append_escaped(line, text, job);
    return buffer_printf(line, job, !*text || strpbrk(text, " \"") ? " '%s'" : " %s", text);
}

bool append_last_word(Buffer *line, const char *text, Job *job)
{
    bool is_plain = *text && !strchr(" '\"$~", *text) && text[strlen(text) - 1] != ' ' &&
                    !strpbrk(text, "\n\r\t") && !strstr(text, " --") && strcmp(text, "off") != 0;
    return is_plain ? buffer_printf(line, job, " %s", text) : append_escaped(line, text, job);
}

bool vertex_typed(const Graph *graph, const char *text, Vertex *v, Job *job)
{
    if (!has_escapes(text))
        return graph_resolve(graph, text, v, job);
    char *copy = copy_string(job, text), *rest = nullptr;
    bool ok = copy && graph_resolve(graph, take_escaped(copy, &rest), v, job);
    free(copy);
    return ok;
}

uint32_t context_lettered(const Groups *contexts, const char *letter)
{
    for (uint32_t context = 0; context < contexts->count; context++)
        if (text_is(text_of(letter), in_letters(context).text))
            return context;
    return NO_GROUP;
}

static bool check_length(int written, Job *job)
{
    return written < PATH_MAX || job_fail(job, ERROR_INPUT, "the path is too long");
}

bool path_typed(const char *text, Path *path, const char **flags, Job *job)
{
    size_t length = strlen(text);
    if (has_escapes(text)) {
        char *rest = nullptr;
        bool fits = check_length(snprintf(path->text, sizeof path->text, "%s", text), job);
        take_escaped(path->text, &rest);
        if (flags)
            *flags = text + (rest - path->text);
        return fits;
    }
    /* The dashes may belong to the name of a file. */
    if (flags && strstr(text, " --") && access(text, F_OK) != 0)
        length = (size_t)(strstr(text, " --") - text);
    if (flags)
        *flags = text + length;
    if (length >= 2 && strchr("'\"", text[0]) && text[length - 1] == text[0]) {
        text++;
        length -= 2;
    }
    const char *home = length >= 2 && strncmp(text, "~/", 2) == 0 ? getenv("HOME") : nullptr;
    return check_length(snprintf(path->text, sizeof path->text, "%s%.*s", home ? home : "",
                                 (int)length - !!home, text + !!home),
                        job);
}

Path state_path(const char *name)
{
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    Path path = {""};
    int length = 0;
    if (state && state[0] == '/')
        length = snprintf(path.text, sizeof path.text, "%s/egoscope/%s", state, name);
    else if (home && home[0] == '/')
        length = snprintf(path.text, sizeof path.text, "%s/.local/state/egoscope/%s", home, name);
    if (length >= PATH_MAX)
        path.text[0] = '\0';
    return path;
}

void make_private_folders(Path path)
{
    for (char *slash = path.text; *path.text && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path.text, 0700);
        *slash = '/';
    }
}
