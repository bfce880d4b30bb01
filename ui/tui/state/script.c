#include "tui/state/script.h"

#include "base/memory.h"
#include "base/words.h"

#include <string.h>
#include <unistd.h>

static void pop(Scripts *scripts)
{
    Script *script = &scripts->stack[--scripts->depth];
    buffer_free(&script->name);
    buffer_free(&script->text);
    free(script->file.files);
}

bool script_start(Scripts *scripts, const char *name, const char *text, Job *job)
{
    if (scripts->paused)
        scripts_clear(scripts);
    if (scripts->depth == MAX_SCRIPT_DEPTH)
        return job_fail(job, ERROR_INPUT, "scripts are nested more than %d deep", MAX_SCRIPT_DEPTH);
    Script *script = &scripts->stack[scripts->depth++];
    *script = (Script){};
    if (buffer_set(&script->name, text_of(name), job) &&
        buffer_set(&script->text, text_of(text), job))
        return true;
    pop(scripts);
    return false;
}

bool script_start_file(Scripts *scripts, const char *path, Job *job)
{
    if (strcmp(path, "-") == 0 && isatty(STDIN_FILENO))
        return job_fail(job, ERROR_INPUT, "standard input is the terminal; name a script's file");
    Buffer text = {};
    InputFiles file = {};
    bool ok = input_read_text(path, "a script of commands", &file, &text, job) &&
              script_start(scripts, path, buffer_string(&text), job);
    if (ok)
        scripts->stack[scripts->depth - 1].file = file;
    else
        free(file.files);
    buffer_free(&text);
    return ok;
}

char *script_next_line(Scripts *scripts)
{
    Script *script = &scripts->stack[scripts->depth - 1];
    if (script->position >= script->text.length) {
        pop(scripts);
        return nullptr;
    }
    char *line = script->text.bytes + script->position;
    size_t length = strcspn(line, "\n");
    line[length] = '\0';
    script->position += length + 1;
    script->line++;
    return line[strspn(line, " \t")] == '#' ? nullptr : line;
}

char *script_take_command(Scripts *scripts, const char *name)
{
    if (!scripts->depth || scripts->paused)
        return nullptr;
    const Script *script = &scripts->stack[scripts->depth - 1];
    const char *next = buffer_string(&script->text) + MIN(script->position, script->text.length);
    size_t length = strlen(name);
    if (strncmp(next, name, length) != 0 || next[length] != ' ')
        return nullptr;
    char *line = script_next_line(scripts);
    line[strcspn(line, "\r")] = '\0';
    return line + length + 1;
}

void scripts_clear(Scripts *scripts)
{
    while (scripts->depth)
        pop(scripts);
    scripts->paused = false;
}
