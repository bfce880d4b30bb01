/* What-if: cutting, tying, dropping and merging. */
#include "tui/state/editing.h"
#include "tui/state/panes.h"
#include "tui/state/words.h"

#include <string.h>

/* Unlike graph_resolve, this leaves the job running if no vertex has the name. */
static bool is_a_name(const Graph *graph, const char *name, Vertex *v, Job *job)
{
    if (job_stopped(job))
        return false;
    bool is_known = graph_resolve(graph, name, v, job);
    if (job->error.kind == ERROR_INPUT)
        job_forgive(job);
    return is_known;
}

static char *trim(char *text)
{
    text += strspn(text, " \t");
    for (char *end = text + strlen(text); end > text && strchr(" \t", end[-1]);)
        *--end = '\0';
    return text;
}

/* Names hold blanks, so without a semicolon between them every blank is tried. */
static bool split_names(const Graph *graph, char *text, const char *marks, Edit *edit, Job *job)
{
    for (char *mark = strpbrk(text, marks); mark; mark = strpbrk(mark + 1, marks)) {
        char *first = copy_string(job, text);
        if (!first)
            return false;
        first[mark - text] = '\0';
        bool fits = is_a_name(graph, trim(first), &edit->a, job) &&
                    is_a_name(graph, trim(first + (mark - text) + 1), &edit->b, job);
        free(first);
        if (fits)
            return true;
    }
    return false;
}

/* With one name, the other is the vertex on show. */
static bool parse_names(const Explorer *explorer, char *text, Edit *edit, Job *job)
{
    const Graph *graph = &explorer->source->graph;
    edit->a = explorer_vertex(explorer);
    if (edit->verb == EDIT_DROP)
        return graph_resolve(graph, text, &edit->a, job);
    if (edit->a != NO_VERTEX && is_a_name(graph, text, &edit->b, job))
        return true;
    char *mark = strpbrk(text, ";\t");
    if (split_names(graph, text, mark ? ";\t" : " ", edit, job))
        return true;
    if (mark) {
        *mark = '\0';
        return graph_resolve(graph, trim(text), &edit->a, job) &&
               graph_resolve(graph, trim(mark + 1), &edit->b, job);
    }
    return graph_resolve(graph, text, &edit->b, job) &&
           job_fail(job, ERROR_INPUT,
                    "no vertex is on show, so give two names with ; between them");
}

/* The label, unless it would be read as another vertex. */
static const char *typed_name(const Graph *graph, Vertex v, Job *job)
{
    Vertex found = NO_VERTEX;
    return is_a_name(graph, graph_label(graph, v), &found, job) && found == v
               ? graph_label(graph, v)
               : graph_id(graph, v);
}

/* The longest name is likely to be the fullest spelling, so it names the person. */
static Vertex fullest_selected(const Explorer *explorer)
{
    const Graph *graph = &explorer->source->graph;
    const Selection *selection = &explorer->selection;
    Vertex fullest = NO_VERTEX;
    for (const Selected *item = selection->items; item < selection->items + selection->count;
         item++)
        if (!item->members &&
            (fullest == NO_VERTEX ||
             strlen(graph_label(graph, item->pick.vertex)) > strlen(graph_label(graph, fullest))))
            fullest = item->pick.vertex;
    return fullest;
}

static bool merge_selected(Explorer *explorer, Job *job)
{
    Selection *selection = &explorer->selection;
    if (selection_whole_count(selection) < 2)
        return job_fail(job, ERROR_INPUT, "merge takes names, or two or more selected vertices");
    Vertex person = fullest_selected(explorer);
    Edits merges = {.items = allocate(job, selection->count, sizeof(Edit))};
    for (size_t i = 0; merges.items && i < selection->count; i++)
        if (!selection->items[i].members && selection->items[i].pick.vertex != person)
            merges.items[merges.count++] =
                (Edit){EDIT_MERGE, person, selection->items[i].pick.vertex};
    Buffer lead = {};
    bool ok =
        merges.items &&
        buffer_printf(&lead, job, "Merged %s into %s", counted(merges.count, "name", "names").text,
                      graph_label(&explorer->source->graph, person)) &&
        explorer_go_to(explorer, person, job) &&
        explorer_add_edits(explorer, &merges, lead.bytes, job);
    if (ok)
        selection_remove(selection, (Pick){.vertex = person});
    buffer_free(&lead);
    free(merges.items);
    return ok;
}

static bool edit_by_names(Explorer *explorer, const Call *call, Job *job)
{
    if (!*call->argument)
        return merge_selected(explorer, job);
    Edit edit = {.verb = (uint32_t)call->command->value};
    char *text = copy_string(job, call->argument);
    bool ok = text && parse_names(explorer, text, &edit, job) && explorer_edit(explorer, edit, job);
    free(text);
    return ok;
}

/* Types the edit that suits the cursor, for Enter to confirm or for the user to change. */
static bool propose_edit(Explorer *explorer, const Call *, Job *job)
{
    if (selection_whole_count(&explorer->selection) > 1 && !view_is_tab(focused_view(explorer)))
        return explorer_prompt(explorer, "merge", "", job);
    const Graph *graph = &explorer->source->graph;
    Pane pane;
    if (!pane_prepare(explorer, focused_view(explorer), &pane, job))
        return false;
    Target target = pane_target(&pane);
    if (target.kind != TARGET_VERTEX)
        return explorer_prompt(explorer, "cut", "", job);
    if (!pane.ego)
        return explorer_prompt(explorer, "drop", typed_name(graph, target.number, job), job);
    Vertex other = target.ends_tie ? target.other_end : pane.ego->center;
    Buffer names = {};
    bool ok = buffer_printf(&names, job, "%s; %s", typed_name(graph, other, job),
                            typed_name(graph, target.number, job)) &&
              explorer_prompt(explorer, "cut", names.bytes, job);
    buffer_free(&names);
    return ok;
}

static bool parse_recorded(const Graph *graph, char *rest, Edits *edits, Job *job)
{
    const char *word = cut_word(&rest), *first = cut_word(&rest), *second = cut_word(&rest);
    int verb = word ? find_word(EDIT_VERBS, word) : -1;
    if (verb < 0 || !first || (verb == EDIT_DROP) != !second || cut_word(&rest))
        return job_fail(job, ERROR_INPUT,
                        "edit takes a verb and its names, as in edit cut Ana 'Ben Ode'");
    Edit edit = {.verb = (uint32_t)verb};
    if (!graph_resolve(graph, first, &edit.a, job) ||
        !graph_resolve(graph, second ? second : first, &edit.b, job) ||
        !RESERVE(job, edits->items, edits->capacity, edits->count + 1))
        return false;
    edits->items[edits->count++] = edit;
    return true;
}

/* A script's run of these lines is applied as one, since there may be thousands. */
static bool replay_recorded(Explorer *explorer, const Call *call, Job *job)
{
    Edits edits = {};
    char *first = copy_string(job, call->argument);
    bool ok = first;
    for (char *line = first; ok && line;
         line = ok ? script_take_command(&explorer->scripts, call->command->name) : nullptr)
        ok = parse_recorded(&explorer->source->graph, line, &edits, job) ||
             explorer_forgive(explorer, job);
    Short lead = short_printf("With %s", counted(edits.count, "edit", "edits").text);
    ok = ok && explorer_add_edits(explorer, &edits, lead.text, job);
    free(edits.items);
    free(first);
    return ok;
}

static bool step_in_history(Explorer *explorer, const Call *call, Job *job)
{
    return call->command->value < 0 ? explorer_undo(explorer, job) : explorer_redo(explorer, job);
}

#define EDITS(verb) .run = edit_by_names, .value = (verb), .completion = COMPLETE_VERTICES

static const Command COMMANDS[] = {
    {"what-if", nullptr, "X", "propose to cut or drop this, or merge the selected", "merge",
     .run = propose_edit},
    {"cut", "A[; B]", nullptr, "cut a tie; with one name, to the ego on show", EDITS(EDIT_CUT)},
    {"tie", "A[; B]", nullptr, "add a tie", EDITS(EDIT_TIE)},
    {"drop", "NAME", nullptr, "take a vertex out", EDITS(EDIT_DROP)},
    {"merge", "[A[; B]]", nullptr, "combine spellings; a single one goes into the ego",
     EDITS(EDIT_MERGE)},
    {"part", "A[; B]", nullptr, "take the spelling B away from the person A", EDITS(EDIT_PART)},
    {"names", nullptr, "&", "review the spellings that were joined or proposed", "names",
     SHOWS(NAMES_SCREEN)},
    {"edit", "VERB A [B]", nullptr, "any edit, as a saved script records it",
     .run = replay_recorded, .choices = EDIT_VERBS},
    {"undo", nullptr, "Ctrl-U", "take back the last edit", "undo", step_in_history, .value = -1},
    {"redo", nullptr, "Ctrl-R", "make the last undone edit again", "redo", step_in_history,
     .value = 1},
    {"edits", nullptr, "E", "list the edits", SHOWS(EDITS_SCREEN)},
    {"cuts", nullptr, "!", "list the single cuts that change this score", SHOWS(CUTS_SCREEN)},
    {},
};

const CommandGroup EDIT_COMMANDS = {"What if", .commands = COMMANDS};
