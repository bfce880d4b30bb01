#include "tui/shell/complete.h"

#include "base/memory.h"
#include "tui/state/dispatch.h"
#include "tui/state/samples.h"
#include "tui/state/search.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

static bool add(Candidates *candidates, const char *word, const char *tail, Job *job)
{
    if (candidates->count == MAX_CANDIDATES) {
        candidates->left_out++;
        return true;
    }
    Buffer text = {0};
    if (!buffer_printf(&text, job, "%s%s", word, tail))
        return false;
    candidates->words[candidates->count++] = text.bytes;
    return true;
}

static bool begins_with(const char *word, const char *typed)
{
    return strncmp(word, typed, strlen(typed)) == 0;
}

static bool offer(Candidates *candidates, const char *typed, const char *word, const char *tail,
                  Job *job)
{
    return !begins_with(word, typed) || add(candidates, word, tail, job);
}

static int compare_words(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static bool complete_name(const char *typed, Candidates *candidates, Job *job)
{
    CommandGroup group;
    for (size_t i = 0; command_group(i, &group); i++)
        for (const Command *command = group.commands; command->name; command++)
            if (!offer(candidates, typed, command->name, command->argument ? " " : "", job))
                return false;
    qsort((void *)candidates->words, candidates->count, sizeof(char *), compare_words);
    return true;
}

static bool offer_entry(DIR *folder, const char *name, Candidates *candidates, Job *job)
{
    struct stat status;
    bool is_folder = fstatat(dirfd(folder), name, &status, 0) == 0 && S_ISDIR(status.st_mode);
    return add(candidates, name, is_folder ? "/" : "", job);
}

/* Only the part after the last slash is replaced. Hidden files wait for their dot. */
static bool complete_path(const char *typed, Candidates *candidates, Job *job)
{
    const char *slash = strrchr(typed, '/');
    const char *stem = slash ? slash + 1 : typed;
    const char *home = begins_with(typed, "~/") ? getenv("HOME") : NULL;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s%.*s.", home ? home : "", (int)(stem - typed) - !!home,
             typed + !!home);
    candidates->start += (size_t)(stem - typed);
    DIR *folder = opendir(path);
    if (!folder)
        return true;
    bool ok = true;
    for (const struct dirent *entry; ok && (entry = readdir(folder));)
        if (begins_with(entry->d_name, stem) && (entry->d_name[0] != '.' || stem[0] == '.'))
            ok = offer_entry(folder, entry->d_name, candidates, job);
    closedir(folder);
    qsort((void *)candidates->words, candidates->count, sizeof(char *), compare_words);
    return ok;
}

/* Names that begin with the text, or failing that, names that hold it. */
static bool complete_vertex(const Graph *graph, const char *typed, Candidates *candidates, Job *job)
{
    Matches matches = {0};
    for (MatchKind kind = MATCH_PREFIX; *typed && !matches.count && kind <= MATCH_ANYWHERE;
         kind++) {
        free(matches.vertices);
        if (!find_vertices(graph, typed, kind, &matches, job))
            return false;
    }
    bool ok = true;
    for (uint32_t i = 0; ok && i < matches.count; i++) {
        const char *id = graph_id(graph, matches.vertices[i]);
        ok = add(candidates, begins_with(id, typed) ? id : graph_label(graph, matches.vertices[i]),
                 "", job);
    }
    free(matches.vertices);
    return ok;
}

static bool add_suggestions(const Explorer *explorer, const Command *command,
                            Candidates *candidates, Job *job)
{
    Buffer lines = {0};
    bool ok = command->suggest(explorer, command, &lines, job);
    char *rest = NULL;
    for (char *line = lines.bytes; ok && lines.length && (line = strtok_r(line, "\n", &rest));
         line = NULL)
        ok = add(candidates, line, "", job);
    buffer_free(&lines);
    return ok;
}

static bool complete_argument(const Explorer *explorer, const Command *command, const char *typed,
                              Candidates *candidates, Job *job)
{
    if (command->suggest && !*typed && explorer->source)
        return add_suggestions(explorer, command, candidates, job);
    bool ok = true;
    Samples found;
    switch (command->completion) {
    case COMPLETE_PATH:
        return complete_path(typed, candidates, job);
    case COMPLETE_VERTICES:
        if (strchr(typed, ';')) {
            const char *second = strchr(typed, ';') + 1;
            second += strspn(second, " ");
            candidates->start += (size_t)(second - typed);
            typed = second;
        }
    /* fall through */
    case COMPLETE_VERTEX:
        return !explorer->source ||
               complete_vertex(&explorer->snapshot.graph, typed, candidates, job);
    case COMPLETE_VIEW:
        for (size_t i = 0; ok && TABS[i]; i++)
            ok = !view_is_offered(explorer, TABS[i]) ||
                 offer(candidates, typed, TABS[i]->name, "", job);
        break;
    case COMPLETE_SAMPLE:
        samples_find(&found);
        for (size_t i = 0; ok && i < found.count; i++)
            ok = offer(candidates, typed, found.samples[i].name, "", job);
        break;
    case COMPLETE_ATTRIBUTE:
        for (uint32_t i = 0; ok && explorer->source && i < explorer->source->attributes.count; i++)
            ok = offer(candidates, typed, name_at(&explorer->source->attributes.names, i), "", job);
    /* fall through */
    case COMPLETE_CHOICES:
        for (size_t i = 0; ok && command->choices && command->choices[i]; i++)
            ok = offer(candidates, typed, command->choices[i], "", job);
        break;
    }
    return ok;
}

bool candidates_for(const Explorer *explorer, const char *line, Candidates *candidates, Job *job)
{
    const char *argument = NULL;
    const Command *command = command_being_typed(line, &argument);
    const char *typed = argument ? argument : line + strspn(line, " ");
    *candidates = (Candidates){.start = (size_t)(typed - line)};
    if (argument ? !command || complete_argument(explorer, command, typed, candidates, job)
                 : complete_name(typed, candidates, job))
        return true;
    candidates_free(candidates);
    return false;
}

size_t candidates_common_length(const Candidates *candidates)
{
    if (!candidates->count || candidates->left_out)
        return 0;
    const char *first = candidates->words[0];
    size_t length = strlen(first);
    for (size_t i = 1; i < candidates->count; i++)
        while (strncmp(first, candidates->words[i], length) != 0)
            length--;
    while (length && (first[length] & 0xc0) == 0x80)
        length--;
    return length;
}

void candidates_free(Candidates *candidates)
{
    while (candidates->count)
        free(candidates->words[--candidates->count]);
    candidates->left_out = 0;
}
