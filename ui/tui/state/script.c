#include "tui/state/script.h"

#include "base/input.h"
#include "base/memory.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { MAX_SCRIPT_BYTES = 1 << 24 };
static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

static void pop(Scripts *scripts)
{
    Script *script = &scripts->stack[--scripts->depth];
    buffer_free(&script->name);
    buffer_free(&script->text);
}

bool script_start(Scripts *scripts, const char *name, const char *text, Job *job)
{
    if (scripts->paused)
        scripts_clear(scripts);
    if (scripts->depth == MAX_SCRIPT_DEPTH)
        return job_fail(job, ERROR_INPUT, "scripts are nested more than %d deep", MAX_SCRIPT_DEPTH);
    Script *script = &scripts->stack[scripts->depth++];
    *script = (Script){0};
    if (buffer_append(&script->name, name, strlen(name), job) &&
        buffer_append(&script->text, text, strlen(text), job))
        return true;
    pop(scripts);
    return false;
}

static bool read_text(FILE *file, const char *path, Buffer *text, Job *job)
{
    char block[4096];
    for (size_t length; (length = fread(block, 1, sizeof block, file)) > 0;) {
        if (memchr(block, '\0', length) || text->length > MAX_SCRIPT_BYTES)
            return job_fail(job, ERROR_INPUT, "%s: not a script of commands", path);
        if (!buffer_append(text, block, length, job))
            return false;
    }
    return !ferror(file) || cannot_read(path, job);
}

bool script_start_file(Scripts *scripts, const char *path, Job *job)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return job_fail(job, ERROR_INPUT, "%s: cannot open: %s", path, strerror(errno));
    Buffer text = {0};
    bool ok = read_text(file, path, &text, job);
    fclose(file);
    const char *start = buffer_string(&text);
    if (strncmp(start, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        start += strlen(BYTE_ORDER_MARK);
    ok = ok && script_start(scripts, path, start, job);
    buffer_free(&text);
    return ok;
}

char *script_next_line(Scripts *scripts)
{
    Script *script = &scripts->stack[scripts->depth - 1];
    if (script->position >= script->text.length) {
        pop(scripts);
        return NULL;
    }
    char *line = script->text.bytes + script->position;
    size_t length = strcspn(line, "\n");
    line[length] = '\0';
    script->position += length + 1;
    script->line++;
    return line[strspn(line, " \t")] == '#' ? NULL : line;
}

void scripts_clear(Scripts *scripts)
{
    while (scripts->depth)
        pop(scripts);
    scripts->paused = false;
}
