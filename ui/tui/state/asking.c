/* What the explorer says to the user, and asks. */
#include "tui/state/explorer.h"

#include "base/output.h"
#include "base/words.h"
#include "tidy/tidy.h"

#include <string.h>

void explorer_say(Explorer *explorer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(explorer->message.text, sizeof explorer->message.text, format, values);
    va_end(values);
    explorer->message.is_error = explorer->message.keeps_hints = false;
}

void explorer_warn(Explorer *explorer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(explorer->message.warning, sizeof explorer->message.warning, format, values);
    va_end(values);
}

/* The first note says what was read; any others are things to beware of. */
bool explorer_mention_notes(Explorer *explorer, Job *job)
{
    enum { LONGEST_SAID = 150 }; /* two rows of a small screen */
    const char *last = "";
    unsigned count = 0;
    for (const char *end = buffer_string(&explorer->source->notes);
         (end = strchr(end, '\n')) && *++end; last = end)
        count++;
    int length = (int)strcspn(last, "\n");
    Buffer tidied = {};
    bool ok = tidying_describe(explorer->source, &tidied, job);
    if (tidied.length)
        explorer_say(explorer, "Tidying %s%s%s", tidied.bytes,
                     explorer->source->tidying.count ? ": & reviews" : "",
                     count > 1 ? "; i has more notes" : "");
    else if (count == 1 && length <= LONGEST_SAID)
        explorer_say(explorer, "%.*s", length, last);
    else if (count)
        explorer_say(explorer, "Loading left %u %s on this file: press i to read %s", count,
                     plural(count, "note", "notes"), plural(count, "it", "them"));
    explorer->message.keeps_hints = tidied.length || count;
    buffer_free(&tidied);
    return ok;
}

bool explorer_caption(Explorer *explorer, const char *text, Job *job)
{
    return buffer_set(&explorer->caption, text_of(text), job);
}

bool explorer_ask(Explorer *explorer, const Call *call, const char *subject, const char *doubt,
                  Job *job)
{
    const char *name = call->command->name;
    if (explorer->is_headless)
        return job_fail(job, ERROR_INPUT, "%s %s Write '%s!' to say yes.", subject, doubt, name);
    Question *question = &explorer->question;
    buffer_clear(&question->text);
    buffer_clear(&question->command);
    return buffer_printf(&question->command, job, "%s! %s", name, call->argument) &&
           buffer_printf(&question->text, job, "%s %s", subject, doubt);
}

bool explorer_may_leave(Explorer *explorer, const Call *call, const char *question, Job *job)
{
    bool loses_edits = has_unsaved_edits(explorer),
         loses_selection = explorer->selection.unexported;
    if (call->forced || explorer->is_headless || !(loses_edits || loses_selection))
        return true;
    explorer_ask(explorer, call,
                 !loses_edits      ? "The selection has not been exported."
                 : loses_selection ? "The edits and the selection have not been saved."
                                   : "The edits have not been saved.",
                 question      ? question
                 : loses_edits ? "Drop them?"
                               : "Drop it?",
                 job);
    return false;
}

bool explorer_prompt(Explorer *explorer, const char *name, const char *argument, Job *job)
{
    buffer_clear(&explorer->prompt_text);
    if (*name && !buffer_printf(&explorer->prompt_text, job, "%s %s", name, argument))
        return false;
    explorer->request = REQUEST_PROMPT;
    return true;
}

bool explorer_may_write(Explorer *explorer, const Call *call, const char *path, Job *job)
{
    for (size_t i = 0; i < explorer->scripts.depth; i++)
        if (!output_check(path, &explorer->scripts.stack[i].file, job))
            return false;
    if (!output_check(path, &explorer->source->inputs, job))
        return false;
    if (call->forced || !output_would_replace(path))
        return true;
    explorer_ask(explorer, call, path, "exists. Overwrite it?", job);
    return false;
}

bool explorer_forgive(Explorer *explorer, Job *job)
{
    Error cause = job->error;
    if (!script_is_resuming(&explorer->scripts) ||
        (cause.kind != ERROR_INPUT && cause.kind != ERROR_USAGE))
        return false;
    job_forgive(job);
    return buffer_printf(&explorer->misfits, job, "%s\n", cause.message);
}
