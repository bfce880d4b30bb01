#include "tui/shell/complete.h"

#include "base/memory.h"
#include "tui/state/dispatch.h"
#include "tui/state/samples.h"
#include "tui/state/search.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

static bool add(Completions *completions, const char *word, const char *tail, Job *job)
{
    if (completions->count == MAX_COMPLETIONS) {
        completions->left_out++;
        return true;
    }
    Buffer text = {};
    if (!buffer_printf(&text, job, "%s%s", word, tail))
        return false;
    completions->words[completions->count++] = text.bytes;
    return true;
}

static bool begins_with(const char *word, const char *typed)
{
    return strncmp(word, typed, strlen(typed)) == 0;
}

static bool offer(Completions *completions, const char *typed, const char *word, const char *tail,
                  Job *job)
{
    return !begins_with(word, typed) || add(completions, word, tail, job);
}

static int compare_words(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static bool complete_name(const char *typed, Completions *completions, Job *job)
{
    CommandGroup group;
    for (size_t i = 0; command_group(i, &group); i++)
        for (const Command *command = group.commands; command->name; command++)
            if (!offer(completions, typed, command->name, command->argument ? " " : "", job))
                return false;
    qsort((void *)completions->words, completions->count, sizeof(char *), compare_words);
    return true;
}

static const char *slash_for(DIR *folder, const char *name)
{
    struct stat status;
    int descriptor = dirfd(folder);
    bool is_there = descriptor >= 0 && fstatat(descriptor, name, &status, 0) == 0;
    return is_there && S_ISDIR(status.st_mode) ? "/" : "";
}

/* Only the part after the last slash is replaced. Hidden files wait for their dot. */
static bool complete_path(const char *typed, Completions *completions, Job *job)
{
    const char *slash = strrchr(typed, '/');
    const char *stem = slash ? slash + 1 : typed;
    const char *home = begins_with(typed, "~/") ? getenv("HOME") : nullptr;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s%.*s.", home ? home : "", (int)(stem - typed) - !!home,
             typed + !!home);
    completions->start += (size_t)(stem - typed);
    DIR *folder = opendir(path);
    if (!folder)
        return true;
    bool ok = true;
    for (const struct dirent *entry; ok && (entry = readdir(folder));)
        if (begins_with(entry->d_name, stem) && (entry->d_name[0] != '.' || stem[0] == '.'))
            ok = add(completions, entry->d_name, slash_for(folder, entry->d_name), job);
    closedir(folder);
    qsort((void *)completions->words, completions->count, sizeof(char *), compare_words);
    return ok;
}

/* Names that begin with the text, or failing that, names that hold it. */
static bool complete_vertex(const Graph *graph, const char *typed, Completions *completions,
                            Job *job)
{
    Matches matches = {};
    for (MatchKind kind = MATCH_PREFIX; *typed && !matches.count && kind <= MATCH_ANYWHERE;
         kind++) {
        free(matches.vertices);
        if (!find_vertices(graph, typed, kind, &matches, job))
            return false;
    }
    bool ok = true;
    for (uint32_t i = 0; ok && i < matches.count; i++) {
        const char *id = graph_id(graph, matches.vertices[i]);
        ok = add(completions, begins_with(id, typed) ? id : graph_label(graph, matches.vertices[i]),
                 "", job);
    }
    free(matches.vertices);
    return ok;
}

static bool complete_argument(const Explorer *explorer, const Command *command, const char *typed,
                              Completions *completions, Job *job)
{
    bool ok = true;
    if (command->suggest && !*typed && explorer->source) {
        Path name;
        for (size_t i = 0; ok && *(name = command->suggest(explorer, command, i)).text; i++)
            ok = add(completions, name.text, "", job);
        return ok;
    }
    Samples found;
    switch (command->completion) {
    case COMPLETE_PATH:
        return complete_path(typed, completions, job);
    case COMPLETE_VERTICES:
        if (strchr(typed, ';')) {
            const char *second = strchr(typed, ';') + 1;
            second += strspn(second, " ");
            completions->start += (size_t)(second - typed);
            typed = second;
        }
        [[fallthrough]];
    case COMPLETE_VERTEX:
        return !explorer->source ||
               complete_vertex(&explorer->snapshot.graph, typed, completions, job);
    case COMPLETE_VIEW:
        for (size_t i = 0; ok && TABS[i]; i++)
            ok = !view_is_offered(explorer, TABS[i]) ||
                 offer(completions, typed, TABS[i]->name, "", job);
        break;
    case COMPLETE_SAMPLE:
        samples_find(&found);
        for (size_t i = 0; ok && i < found.count; i++)
            ok = offer(completions, typed, found.samples[i].name, "", job);
        break;
    case COMPLETE_ATTRIBUTE:
        for (uint32_t i = 0; ok && explorer->source && i < explorer->source->attributes.count; i++)
            ok =
                offer(completions, typed, name_at(&explorer->source->attributes.names, i), "", job);
        [[fallthrough]];
    case COMPLETE_CHOICES:
        for (size_t i = 0; ok && command->choices && command->choices[i]; i++)
            ok = offer(completions, typed, command->choices[i], "", job);
        break;
    }
    return ok;
}

bool completions_for(const Explorer *explorer, const char *line, Completions *completions, Job *job)
{
    const char *argument = nullptr;
    const Command *command = command_being_typed(line, &argument);
    const char *typed = argument ? argument : line + strspn(line, " ");
    *completions = (Completions){.start = (size_t)(typed - line)};
    if (argument ? !command || complete_argument(explorer, command, typed, completions, job)
                 : complete_name(typed, completions, job))
        return true;
    completions_free(completions);
    return false;
}

size_t completions_common_length(const Completions *completions)
{
    if (!completions->count || completions->left_out)
        return 0;
    const char *first = completions->words[0];
    size_t length = strlen(first);
    for (size_t i = 1; i < completions->count; i++)
        while (strncmp(first, completions->words[i], length) != 0)
            length--;
    while (length && (first[length] & 0xc0) == 0x80)
        length--;
    return length;
}

void completions_free(Completions *completions)
{
    while (completions->count)
        free(completions->words[--completions->count]);
    completions->left_out = 0;
}
