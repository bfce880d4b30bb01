#include "base/cpu_quota.h"

#include "base/memory.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { UNLIMITED = INT_MAX };

/* The n-th number in a file, or 0. */
static double number_in(const char *folder, const char *name, int n)
{
    char path[2 * PATH_MAX], line[64];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = fopen(path, "re");
    if (!file)
        return 0;
    char *rest = fgets(line, sizeof line, file);
    fclose(file);
    double number = 0;
    for (; rest && n >= 0; n--)
        number = strtod(rest, &rest);
    return number;
}

/* Version 2 has "QUOTA PERIOD" in one file, and version 1 a file for each. No limit is "max" in the
 * one and -1 in the other. */
static int quota_in(const char *folder, bool is_version_2)
{
    double quota = number_in(folder, is_version_2 ? "cpu.max" : "cpu.cfs_quota_us", 0);
    if (quota <= 0)
        return UNLIMITED;
    double period =
        is_version_2 ? number_in(folder, "cpu.max", 1) : number_in(folder, "cpu.cfs_period_us", 0);
    return period > 0 ? (int)fmin(ceil(quota / period), UNLIMITED) : UNLIMITED;
}

/* A group is bound by all that are above it. In a container only the top one may be in sight. */
static int quota_of_group(const char *root, const char *group, bool is_version_2)
{
    char folder[PATH_MAX];
    if (snprintf(folder, sizeof folder, "%s/sys/fs/cgroup%s%s", root, is_version_2 ? "" : "/cpu",
                 group) >= PATH_MAX)
        return UNLIMITED;
    char *below_top = folder + strlen(folder) - strlen(group);
    int least = quota_in(folder, is_version_2);
    for (char *slash; (slash = strrchr(below_top, '/'));) {
        *slash = '\0';
        int quota = quota_in(folder, is_version_2);
        least = MIN(least, quota);
    }
    return least;
}

static bool lists_cpu(char *controllers)
{
    char *rest = nullptr;
    for (char *name = strtok_r(controllers, ",", &rest); name; name = strtok_r(nullptr, ",", &rest))
        if (strcmp(name, "cpu") == 0)
            return true;
    return false;
}

/* Each line is "NUMBER:CONTROLLERS:GROUP", where version 2 lists no controllers. */
int cpu_quota(const char *root)
{
    char line[PATH_MAX];
    snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *groups = fopen(line, "re");
    if (!groups)
        return 0;
    int least = UNLIMITED;
    while (fgets(line, sizeof line, groups)) {
        strtok_r(line, "\n", &(char *){});
        char *controllers = strchr(line, ':');
        char *group = controllers ? strchr(++controllers, ':') : nullptr;
        if (!group)
            continue;
        *group++ = '\0';
        bool is_version_2 = !*controllers;
        int quota = is_version_2 || lists_cpu(controllers)
                        ? quota_of_group(root, group, is_version_2)
                        : UNLIMITED;
        least = MIN(least, quota);
    }
    fclose(groups);
    return least == UNLIMITED ? 0 : least;
}
