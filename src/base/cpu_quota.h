#ifndef EGOSCOPE_BASE_CPU_QUOTA_H
#define EGOSCOPE_BASE_CPU_QUOTA_H

/* Containers and batch systems on Linux limit processor time without hiding any cores, and threads
 * beyond the limit only wait for each other. This gives the limit in cores, rounded up, or 0 for
 * none. `root` goes before /proc and /sys, and is "" except in tests. */
int cpu_quota(const char *root);

#endif
