#include "tui/state/command.h"

#include "base/memory.h"

#include <string.h>

bool next_key(const char **rest, Short *key)
{
    if (!*rest || !**rest)
        return false;
    size_t length = strcspn(*rest, " ");
    *key = (Short){};
    memcpy(key->text, *rest, MIN(length, sizeof key->text - 1));
    *rest += length + ((*rest)[length] == ' ');
    return true;
}

bool is_among_keys(const char *key, const char *keys)
{
    for (Short next; next_key(&keys, &next);)
        if (strcmp(next.text, key) == 0)
            return true;
    return false;
}

bool call_choose(const Call *call, int *choice, Job *job)
{
    const char *const *choices = call->command->choices;
    int chosen = choices[*choice + 1] ? *choice + 1 : 0;
    if (*call->argument)
        chosen = find_word(choices, call->argument);
    if (chosen >= 0) {
        *choice = chosen;
        return true;
    }
    Buffer list = {};
    for (size_t i = 0; choices[i]; i++)
        buffer_printf(&list, job, "%s%s", !i ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    job_set_error(job, ERROR_INPUT, "%s takes %s, not '%s'", call->command->name,
                  buffer_string(&list), call->argument);
    buffer_free(&list);
    return false;
}

const char *const OFF_ON[] = {"off", "on", nullptr};

bool call_switch(const Call *call, bool *is_on, Job *job)
{
    int choice = *is_on;
    bool ok = call_choose(call, &choice, job);
    *is_on = choice;
    return ok;
}

bool call_fold(const Call *call, bool *is_folded, Job *job)
{
    if (call->key)
        *is_folded = strcmp(call->key, "Z") == 0;
    return call->key || call_switch(call, is_folded, job);
}

bool parse_typed_number(const char *what, const char *text, uint32_t least, uint32_t *number,
                        Job *job)
{
    Short digits = {};
    size_t length = 0;
    for (const char *rest = text; *rest && length + 1 < sizeof digits.text; rest++)
        if (*rest != ',')
            digits.text[length++] = *rest;
    uint64_t value = 0;
    if (!parse_unsigned(digits.text, &value) || value < least || value > MAX_VERTICES ||
        (strchr(text, ',') && strcmp(text, grouped(value).text) != 0))
        return job_fail(job, ERROR_INPUT, "%s must be a whole number from %u to %s, not '%s'", what,
                        least, grouped(MAX_VERTICES).text, text);
    *number = (uint32_t)value;
    return true;
}
