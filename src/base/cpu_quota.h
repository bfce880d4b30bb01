/* Containers and batch systems on Linux limit processor time without hiding any cores. More threads
 * than the limit only wait for each other. */
#ifndef EGOSCOPE_BASE_CPU_QUOTA_H
#define EGOSCOPE_BASE_CPU_QUOTA_H

/* The cores' worth of time that the process's control groups allow, rounded up; 0 for no limit.
 * `root` goes before /proc and /sys, and is "" except in tests. */
int cpu_quota(const char *root);

#endif
