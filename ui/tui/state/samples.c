#include "tui/state/samples.h"

#include "base/memory.h"
#include "base/text.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

static const char LANDMARK[] = "running-example.txt";

/* From the executable's folder: an installation that was moved, then build trees. */
static const char *const NEARBY[] = {"../share/egoscope/samples", "samples", "../samples",
                                     "../../samples"};

static bool try_folder(Samples *samples, const char *base, const char *folder)
{
    char landmark[2 * PATH_MAX];
    int length = snprintf(samples->folder, sizeof samples->folder, "%s%s", base, folder);
    snprintf(landmark, sizeof landmark, "%s/%s", samples->folder, LANDMARK);
    return length < (int)sizeof samples->folder && access(landmark, R_OK) == 0;
}

/* POSIX has no way to ask. `path` has PATH_MAX bytes, all zero. */
static bool find_executable(char *path)
{
#ifdef __APPLE__
    char given[PATH_MAX];
    return _NSGetExecutablePath(given, &(uint32_t){sizeof given}) == 0 && realpath(given, path);
#else
    return readlink("/proc/self/exe", path, PATH_MAX - 1) > 0;
#endif
}

static bool find_folder(Samples *samples)
{
    const char *chosen = getenv("EGOSCOPE_SAMPLES");
    if (chosen && try_folder(samples, "", chosen))
        return true;
    char home[PATH_MAX] = {};
    char *slash = find_executable(home) ? strrchr(home, '/') : nullptr;
    for (size_t i = 0; slash && i < COUNT_OF(NEARBY); i++) {
        slash[1] = '\0';
        if (try_folder(samples, home, NEARBY[i]))
            return true;
    }
    return try_folder(samples, "", SAMPLES_DIR);
}

static void describe(const char *folder, const char *file, SampleFile *sample)
{
    *sample = (SampleFile){};
    snprintf(sample->file, sizeof sample->file, "%s", file);
    snprintf(sample->name, sizeof sample->name, "%.*s", (int)strcspn(file, "."), file);
    char path[2 * PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", folder, file);
    FILE *stream = fopen(path, "re");
    if (!stream)
        return;
    if (fscanf(stream, "# %159[^.\r\n]", sample->about) != 1)
        sample->about[0] = '\0';
    fclose(stream);
}

static int is_graph(const struct dirent *entry)
{
    static const char *const OTHERS[] = {"README.md", "synthetic-departments.tsv", nullptr};
    return entry->d_name[0] != '.' && find_word(OTHERS, entry->d_name) < 0;
}

void samples_find(Samples *samples)
{
    samples->count = 0;
    struct dirent **entries = nullptr;
    int count = find_folder(samples) ? scandir(samples->folder, &entries, is_graph, alphasort) : 0;
    for (int i = 0; i < count; i++) {
        if (samples->count < MAX_SAMPLES)
            describe(samples->folder, entries[i]->d_name, &samples->samples[samples->count++]);
        free(entries[i]);
    }
    free((void *)entries);
}
