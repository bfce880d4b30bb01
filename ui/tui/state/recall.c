#include "tui/state/recall.h"

#include "tui/state/words.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    const Explorer *explorer;
    Buffer *text;
    Path folder; /* to put before relative paths, or empty */
    Job *job;
} Writer;

/* Users' text must not start a command of its own. */
static void keep_on_one_line(const Writer *writer, size_t start)
{
    for (char *feed; (feed = strchr(writer->text->bytes + start, '\n'));)
        *feed = ' ';
}

static void put_line(const Writer *writer, const char *format, ...) PRINTF_LIKE(2, 3);

static void put_line(const Writer *writer, const char *format, ...)
{
    size_t start = writer->text->length;
    va_list values;
    va_start(values, format);
    bool ok = buffer_vprintf(writer->text, writer->job, format, values);
    va_end(values);
    if (ok)
        keep_on_one_line(writer, start);
    buffer_append(writer->text, "\n", 1, writer->job);
}

static void end_line(const Writer *writer)
{
    buffer_append(writer->text, "\n", 1, writer->job);
}

static const char *id_of(const Writer *writer, Vertex v)
{
    return graph_id(&writer->explorer->source->graph, v);
}

static void put_vertex(const Writer *writer, const char *command, Vertex v)
{
    buffer_printf(writer->text, writer->job, "%s", command);
    append_last_word(writer->text, id_of(writer, v), writer->job);
    end_line(writer);
}

static void put_flag(const Writer *writer, const char *name, const char *value)
{
    if (value && buffer_printf(writer->text, writer->job, " --%s", name))
        append_word(writer->text, value, writer->job);
}

/* With null for a flag, the path is that of the file to open. */
static void put_path(const Writer *writer, const char *flag, const char *path)
{
    Buffer whole = {};
    bool is_relative = path && *writer->folder.text && *path != '/';
    if (!path ||
        !buffer_printf(&whole, writer->job, "%s%s%s", is_relative ? writer->folder.text : "",
                       is_relative ? "/" : "", path))
        return;
    if (flag)
        put_flag(writer, flag, whole.bytes);
    else
        append_last_word(writer->text, whole.bytes, writer->job);
    buffer_free(&whole);
}

/* The edits get lines of their own, as their file may change or go. */
static void put_opening(const Writer *writer)
{
    const Opening *opening = &writer->explorer->opened;
    const ReadOptions *options = &opening->options;
    buffer_printf(writer->text, writer->job, "open!");
    put_path(writer, nullptr, opening->path);
    for (size_t i = 0; i < options->more_path_count; i++)
        put_path(writer, "and", options->more_paths[i]);
    put_path(writer, "labels", options->labels_path);
    put_path(writer, "attributes", options->attributes_path);
    ReadOptions without_paths = *options;
    without_paths.more_path_count = 0;
    without_paths.labels_path = without_paths.attributes_path = nullptr;
    size_t start = writer->text->length;
    if (read_options_describe(&without_paths, writer->text, writer->job))
        keep_on_one_line(writer, start);
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        put_flag(writer, LENS_NAMES[setting], options->lens[setting]);
    put_flag(writer, "edits", writer->explorer->source->edits.count ? "off" : nullptr);
    end_line(writer);
}

/* Each of these lines costs a new ranking when it is replayed, so only the settings that differ
 * from those of the opening line are written. */
static void put_lens(const Writer *writer)
{
    const Explorer *explorer = writer->explorer;
    const Lens *lens = &explorer_latest(explorer)->lens;
    Lens first = explorer->source->lens;
    lens_override(&first, explorer->opened.options.lens, writer->job);
    if (lens_has(&first, LENS_FROM) &&
        strcmp(first.settings[LENS_FROM].text, lens->settings[LENS_FROM].text) != 0) {
        put_line(writer, "from off"); /* or the new end might come before it */
        first.settings[LENS_FROM] = (Short){""};
    }
    for (LensSetting setting = LENS_SETTING_COUNT; setting--;)
        if (strcmp(first.settings[setting].text, lens->settings[setting].text) != 0)
            put_line(writer, "%s %s", LENS_NAMES[setting],
                     lens_has(lens, setting) ? lens->settings[setting].text : "off");
    if (*explorer->live.stride.text)
        put_line(writer, "stride %s", explorer->live.stride.text);
}

static void put_edits(const Writer *writer)
{
    const Edits *edits = &writer->explorer->snapshot.edits;
    for (size_t i = 0; i < edits->count; i++) {
        Edit edit = edits->items[i];
        buffer_printf(writer->text, writer->job, "edit %s", EDIT_VERBS[edit.verb]);
        append_word(writer->text, id_of(writer, edit.a), writer->job);
        if (edit.verb != EDIT_DROP)
            append_word(writer->text, id_of(writer, edit.b), writer->job);
        end_line(writer);
    }
}

static void put_rule(const Writer *writer, const Rule *rule)
{
    char subject[256];
    snprintf(subject, sizeof subject, rule->attribute ? "filter %s\"%s\"" : "filter %s%s",
             rule->excludes ? "not " : "",
             rule->attribute
                 ? name_at(&writer->explorer->source->attributes.names, rule->attribute - 1)
                 : MEASURE_NAMES[rule->measure]);
    if (*rule->text) {
        put_line(writer, "%s %s", subject, rule->text);
    } else if (isfinite(rule->least + rule->most) && !rule->without_least && !rule->without_most) {
        put_line(writer, "%s %.15g..%.15g", subject, rule->least, rule->most);
    } else {
        if (isfinite(rule->least))
            put_line(writer, "%s %s %.15g", subject, rule->without_least ? ">" : ">=", rule->least);
        if (isfinite(rule->most))
            put_line(writer, "%s %s %.15g", subject, rule->without_most ? "<" : "<=", rule->most);
    }
}

static void put_listing(const Writer *writer)
{
    const Explorer *explorer = writer->explorer;
    const Attributes *attributes = &explorer->source->attributes;
    Query query = explorer->query;
    put_line(writer, "model %s", MODEL_NAMES[query.model]);
    put_line(writer, "k %u", query.k);
    put_line(writer, "r %u", query.r);
    if (attributes->count)
        put_line(writer, "attribute %s",
                 query.attribute ? name_at(&attributes->names, query.attribute - 1) : "off");
    if (query.colours_by_attribute)
        put_line(writer, "colour on");
    for (Measure measure = (Measure)FIRST_OPTIONAL; measure < MEASURE_COUNT; measure++)
        if (explorer->shown & MEASURE_BIT(measure))
            put_line(writer, "column %s", MEASURE_NAMES[measure]);
    if (explorer->rank_by != BY_SCORE)
        put_line(writer, "rank-by %s", MEASURE_NAMES[explorer->rank_by]);
    if (explorer->sort != explorer->rank_by)
        put_line(writer, "sort %s", MEASURE_NAMES[explorer->sort]);
    for (uint32_t i = 0; i < explorer->filter.count; i++)
        put_rule(writer, &explorer->filter.rules[i]);
}

static void put_selected(const Writer *writer, const Selected *item)
{
    if (!item->members) {
        put_vertex(writer, "select", item->chosen);
        return;
    }
    buffer_printf(writer->text, writer->job, "select-context %s %u",
                  MODEL_NAMES[item->pick.context.model], item->pick.context.k);
    append_word(writer->text, id_of(writer, item->chosen), writer->job);
    for (uint32_t i = 0; i < item->member_count; i++)
        append_word(writer->text, id_of(writer, item->members[i]), writer->job);
    end_line(writer);
}

static void put_place(const Writer *writer)
{
    const Explorer *explorer = writer->explorer;
    const Trail *trail = explorer->search.is_open ? &explorer->search.set_aside : &explorer->trail;
    if (explorer->pinned.length)
        put_vertex(writer, "pin", explorer->pinned.visits[0]->vertex);
    for (size_t step = 0; step < trail->length; step++)
        put_vertex(writer, step ? "visit" : "goto", trail->visits[step]->vertex);
    for (size_t i = 0; TABS[i] && trail->length; i++)
        if (TABS[i]->recall && explorer->settings[i])
            TABS[i]->recall(explorer->settings[i], writer->text, writer->job);
    put_line(writer, "view %s", explorer->tab->name);
    put_line(writer, "pane %s", explorer->focus == FOCUS_DETAIL ? "detail" : "ranking");
    if (explorer->is_wide)
        put_line(writer, "wide on");
    if (explorer->screen && explorer->screen->is_recalled)
        put_line(writer, "%s", explorer->screen->name);
}

bool recall_state(const Explorer *explorer, bool any_folder, Buffer *script, Job *job)
{
    Writer writer = {explorer, script, {""}, job};
    if (any_folder && !getcwd(writer.folder.text, sizeof writer.folder.text))
        writer.folder.text[0] = '\0';
    put_opening(&writer);
    put_edits(&writer);
    put_lens(&writer);
    put_listing(&writer);
    for (size_t i = 0; i < explorer->selection.count; i++)
        put_selected(&writer, &explorer->selection.items[i]);
    put_place(&writer);
    return !job_stopped(job);
}
