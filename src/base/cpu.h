/* What the processor offers: which instructions, and how much of its time. */
#ifndef EGOSCOPE_BASE_CPU_H
#define EGOSCOPE_BASE_CPU_H

/* The instructions that the kernels may use. Each level includes those before it. */
typedef enum { CPU_PORTABLE, CPU_POPCNT, CPU_AVX2, CPU_AVX512 } CpuLevel;

/* By CpuLevel; ends with NULL. */
extern const char *const CPU_LEVEL_NAMES[];

/* The best that both this build and this processor have. */
CpuLevel cpu_level(void);

/* Containers and batch systems on Linux limit processor time without hiding any cores, and threads
 * beyond the limit only wait for each other. This gives the limit in cores, rounded up, or 0 for
 * none. `root` goes before /proc and /sys, and is "" except in tests. */
int cpu_quota(const char *root);

#endif
