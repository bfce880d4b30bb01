/* Which instructions the processor offers. */
#ifndef EGOSCOPE_BASE_CPU_H
#define EGOSCOPE_BASE_CPU_H

/* The instructions that the kernels may use. Each level includes those before it. */
typedef enum { CPU_PORTABLE, CPU_POPCNT, CPU_AVX2, CPU_AVX512 } CpuLevel;

/* By CpuLevel; ends with null. */
extern const char *const CPU_LEVEL_NAMES[];

/* The best that both this build and this processor have. */
CpuLevel cpu_level(void);

#endif
