#include "base/cpu.h"

#include "config.h"

#include <stddef.h>

const char *const CPU_LEVEL_NAMES[] = {"portable", "popcnt", "avx2", "avx512", nullptr};

CpuLevel cpu_level(void)
{
#ifdef HAVE_X86_KERNELS
    if (!__builtin_cpu_supports("popcnt"))
        return CPU_PORTABLE;
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi") ||
        !__builtin_cpu_supports("bmi2"))
        return CPU_POPCNT;
    if (!__builtin_cpu_supports("avx512vl") || !__builtin_cpu_supports("avx512bw") ||
        !__builtin_cpu_supports("avx512vbmi2") || !__builtin_cpu_supports("avx512vpopcntdq"))
        return CPU_AVX2;
    return CPU_AVX512;
#else
    return CPU_PORTABLE;
#endif
}
