#include "read/text/libarchive.h"

#include "config.h"

#ifdef LIBARCHIVE_SONAME
#include <dlfcn.h>
#include <string.h>

/* ISO C has no cast from an object's address to a function's. */
static bool find(void *handle, const char *name, void *function)
{
    void *address = dlsym(handle, name);
    memcpy(function, &address, sizeof address);
    return address != nullptr;
}

bool libarchive_load(Libarchive *library, Job *job)
{
    void *handle = dlopen(LIBARCHIVE_SONAME, RTLD_LAZY);
    bool ok = handle && find(handle, "archive_errno", &library->error_number);
#define FIND(name) ok = ok && find(handle, "archive_" #name, &library->name);
    EACH_LIBARCHIVE_FUNCTION(FIND)
    return ok || job_fail(job, ERROR_SYSTEM, "unpacking this file needs libarchive: %s", dlerror());
}
#else
bool libarchive_load(Libarchive *library, Job *)
{
#define LINKED(name) .name = archive_##name,
    *library = (Libarchive){EACH_LIBARCHIVE_FUNCTION(LINKED).error_number = archive_errno};
    return true;
}
#endif
