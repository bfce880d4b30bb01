/* Choosing the document, the file and the format of an export. */
#include "tui/state/documents.h"
#include "tui/state/panes.h"
#include "tui/state/words.h"

#include <ctype.h>
#include <string.h>
#include <wctype.h>

enum { LONGEST_STEM = 60 }; /* bytes */

/* Outside ASCII the locale may not know, so all but signs and punctuation count. */
static bool is_letter_or_digit(int32_t code)
{
    if (code < 0x80)
        return isalnum(code);
    return code >= 0xc0 && code != REPLACEMENT_CHARACTER && (code < 0x2000 || code >= 0x3040);
}

/* "Torsten Möller" gives torsten-möller. */
static size_t write_stem(char *stem, const char *name)
{
    size_t length = 0;
    for (bool owes_hyphen = false; *name && length < LONGEST_STEM;) {
        const char *start = name;
        int32_t code = text_next_printable(&name);
        if (!is_letter_or_digit(code)) {
            owes_hyphen = length;
            continue;
        }
        if (owes_hyphen)
            stem[length++] = '-';
        owes_hyphen = false;
        int size = (int)(name - start);
        if (towlower((wint_t)code) == (wint_t)code ||
            wctomb(stem + length, (wchar_t)towlower((wint_t)code)) != size)
            memcpy(stem + length, start, (size_t)size);
        length += (size_t)size;
    }
    return length;
}

static Path default_name(const Explorer *explorer, const Command *command, size_t number)
{
    DocumentKind kind = (DocumentKind)command->value;
    const char *ending = DOCUMENTS[kind].offered[number];
    if (!ending)
        return (Path){""};
    char stem[LONGEST_STEM + 1 + MB_LEN_MAX];
    Vertex v = explorer_vertex(explorer);
    size_t length = write_stem(stem, kind == WRITE_EGOS && explorer->selection.count ? "selection"
                                     : v == NO_VERTEX ? ""
                                                      : graph_label(&explorer->source->graph, v));
    length = length ? length : write_stem(stem, "ego");
    Path path;
    if (kind == WRITE_LANDSCAPE && !landscape_is_on_ego(explorer))
        snprintf(path.text, sizeof path.text, "landscape.%s", ending);
    else if (kind == WRITE_LANDSCAPE)
        snprintf(path.text, sizeof path.text, "%.*s-landscape.%s", (int)length, stem, ending);
    else
        snprintf(path.text, sizeof path.text, "%.*s%s-k%u.%s", (int)length, stem,
                 kind == WRITE_TIMELINE ? "-timeline" : "", explorer->query.k, ending);
    return path;
}

static DocumentKind document_on_show(const Explorer *explorer)
{
    if (explorer->screen == &LANDSCAPE_SCREEN)
        return WRITE_LANDSCAPE;
    return detail_view(explorer) == &TIMELINE_VIEW ? WRITE_TIMELINE : WRITE_EGOS;
}

static bool parse_page(const char *flags, PageSetup *page, Job *job)
{
    char *words = copy_string(job, flags), *rest = words;
    bool ok = words;
    for (const char *word, *width; ok && (word = cut_word(&rest));)
        if (strcmp(word, "--no-heading") == 0)
            page->omits_heading = true;
        else if (strcmp(word, "--width") == 0 && (width = cut_word(&rest)))
            ok = page_set_width(page, width, job);
        else
            ok = job_fail(job, ERROR_INPUT,
                          "a figure takes --width LENGTH and --no-heading, not '%s'", word);
    free(words);
    return ok;
}

static bool parse_file(const Explorer *explorer, const Call *call, Path *path, PageSetup *page,
                       Job *job)
{
    if (!*call->argument) {
        *path = default_name(explorer, call->command, 0);
        return true;
    }
    const char *flags = "";
    bool has_flags = strstr(call->argument, " --width") || strstr(call->argument, " --no-heading");
    return path_typed(call->argument, path, has_flags ? &flags : nullptr, job) &&
           parse_page(flags, page, job);
}

/* A figure is of the view on show. Other formats always hold the egos, as scripts expect. */
static bool choose_format(const Explorer *explorer, const Call *call, DocumentKind *kind,
                          DocumentFile *to, Job *job)
{
    const char *const *formats = DOCUMENTS[*kind].formats;
    format_of_path(to->path, &to->format);
    if (*kind != WRITE_EGOS)
        return format_check_path(to->path, formats, call->command->name, job);
    if (format_is_figure(to->format) && !explorer->selection.count)
        *kind = document_on_show(explorer);
    return format_required_by_path(to->path, formats, call->command->name, &to->format, job);
}

static bool write_document(Explorer *explorer, const Call *call, Job *job)
{
    DocumentKind kind = (DocumentKind)call->command->value;
    Path path;
    Output output;
    DocumentFile to = {.path = path.text, .format = FORMAT_TABLE, .output = &output};
    if (!explorer_catch_up(explorer, job) || !parse_file(explorer, call, &path, &to.page, job) ||
        !choose_format(explorer, call, &kind, &to, job))
        return false;
    const Document *document = &DOCUMENTS[kind];
    if ((document->check && !document->check(explorer, job)) ||
        !page_check(to.page, to.format, job) || !explorer_may_write(explorer, call, path.text, job))
        return !job_stopped(job);
    if (!output_open(&output, path.text, job) ||
        !output_close(&output, document->write(explorer, &to, job), job))
        return false;
    explorer_say(explorer, "Wrote %s to %s", document->what, path.text);
    return !document->conclude || document->conclude(explorer, path.text, job);
}

/* The key types the command for the view on show. */
static bool export(Explorer *explorer, const Call *call, Job *job)
{
    static const char *const NAMES[DOCUMENT_COUNT] = {[WRITE_EGOS] = "export",
                                                      [WRITE_TIMELINE] = "export-timeline",
                                                      [WRITE_LANDSCAPE] = "export-landscape"};
    if (!call->key)
        return write_document(explorer, call, job);
    DocumentKind kind = document_on_show(explorer);
    return (!DOCUMENTS[kind].check || DOCUMENTS[kind].check(explorer, job)) &&
           explorer_prompt(explorer, NAMES[kind], "", job);
}

#define WRITES(kind) .run = write_document, .value = (kind), .completion = COMPLETE_PATH

static const Command COMMANDS[] = {
    {"export", "[FILE]", "e", "write a report (.html), data (.json) or a figure", "export", export,
     WRITE_EGOS, .completion = COMPLETE_PATH, .suggest = default_name},
    {"export-timeline", "[FILE]", nullptr, "write the ego's timeline, as a figure or a table",
     WRITES(WRITE_TIMELINE), .suggest = default_name},
    {"export-landscape", "[FILE]", nullptr, "write the landscape, as a figure or a table",
     WRITES(WRITE_LANDSCAPE), .suggest = default_name},
    {"table", "FILE", "T", "write the ranking: .html .csv .tsv .json .md .tex",
     WRITES(WRITE_RANKING)},
    {"save-edits", "FILE", nullptr, "write the edits, for --edits", WRITES(WRITE_EDITS)},
    {"save-script", "FILE", nullptr, "write a script that brings all this back",
     WRITES(WRITE_SCRIPT)},
    {"save", "FILE", nullptr, "save graph and index, to open at once", WRITES(WRITE_INDEX)},
    {},
};

const CommandGroup EXPORT_COMMANDS = {"Writing", .commands = COMMANDS};
