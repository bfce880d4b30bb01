/* A timeline as a table and as JSON. */
#include "export/timeline.h"

#include "export/documents.h"

#include <string.h>

static const Column COLUMNS[] = {{"from", NULL, COLUMN_TEXT},      {"to", NULL, COLUMN_TEXT},
                                 {"degree", NULL, COLUMN_NUMBER},  {"score", NULL, COLUMN_NUMBER},
                                 {"records", NULL, COLUMN_NUMBER}, {"lanes", NULL, COLUMN_TEXT},
                                 {"events", NULL, COLUMN_TEXT},    {"lens", NULL, COLUMN_TEXT},
                                 {"names", NULL, COLUMN_TEXT},     {0}};

/* People see clock times and the lanes' names, where programs get plain bounds and numbers. */
static const Column SHOWN_COLUMNS[] = {
    {NULL, "From", COLUMN_TEXT},      {NULL, "To", COLUMN_TEXT},
    {NULL, "Degree", COLUMN_NUMBER},  {NULL, "Score", COLUMN_NUMBER},
    {NULL, "Records", COLUMN_NUMBER}, {NULL, "Lanes (members)", COLUMN_TEXT},
    {NULL, "Events", COLUMN_TEXT},    {0}};

static const Column LANE_COLUMNS[] = {{NULL, "Lane", COLUMN_TEXT},
                                      {NULL, "Members", COLUMN_NUMBER},
                                      {NULL, "Description", COLUMN_TEXT},
                                      {0}};

/* The windows take the place of the lens's own bounds. */
static LensText lens_but_time(const Timeline *timeline)
{
    Snapshot timeless = {.lens = timeline->snapshot->lens, .edits = timeline->snapshot->edits};
    timeless.lens.settings[LENS_FROM] = timeless.lens.settings[LENS_TO] = (Short){{0}};
    return snapshot_as_typed(&timeless);
}

bool timeline_describe(const Timeline *timeline, Buffer *text, Job *job)
{
    const Source *source = timeline->snapshot->source;
    LensText lens = lens_but_time(timeline);
    return buffer_printf(text, job, "%s contexts at k = %u, in windows of %s every %s, in %s",
                         MODEL_NAMES[timeline->query.model], timeline->query.k,
                         duration_text(&source->records, timeline->plan.window).text,
                         duration_text(&source->records, timeline->plan.step).text,
                         buffer_string(&source->name)) &&
           (!*lens.text || buffer_printf(text, job, " (%s)", lens.text));
}

static bool list_lanes(const Timeline *timeline, const TimeWindow *window, bool by_name,
                       Buffer *text, Job *job)
{
    for (uint32_t i = 0; i < window->score; i++) {
        const Stage *stage = &timeline->stages[window->first_stage + i];
        buffer_printf(text, job, "%s%s (%u)", i ? " " : "",
                      lane_called(timeline, stage->lane, by_name).text, stage->size);
    }
    return !job_stopped(job);
}

static bool write_for_programs(const Timeline *timeline, Format format, FILE *stream, Job *job)
{
    Table table = {.columns = COLUMNS, .job = job};
    for (uint32_t i = 0; i < timeline->window_count; i++) {
        const TimeWindow *window = &timeline->windows[i];
        Buffer lanes = {0}, names = {0}, events = {0};
        list_lanes(timeline, window, false, &lanes, job);
        list_lanes(timeline, window, true, &names, job);
        describe_events_by_number(timeline, i, &events, job);
        table_add(&table, "%s", window->from.text);
        table_add(&table, "%s", window->to.text);
        table_add(&table, "%u", window->degree);
        table_add(&table, "%u", window->score);
        table_add(&table, "%u", window->records);
        table_add(&table, "%s", buffer_string(&lanes));
        table_add(&table, "%s", buffer_string(&events));
        table_add(&table, "%s", lens_but_time(timeline).text);
        table_add(&table, "%s", buffer_string(&names));
        buffer_free(&lanes);
        buffer_free(&names);
        buffer_free(&events);
    }
    return table_finish(&table, format, stream);
}

/* Adds as many items of a list as fit the width, and at least one. Each ends in `mark`. */
static const char *add_what_fits(Table *table, const char *list, char mark, size_t width)
{
    size_t length = 0;
    while (list[length]) {
        const char *end = strchr(list + length, mark);
        size_t longer = end ? (size_t)(end - list) + 1 : strlen(list);
        if (length && longer > width)
            break;
        length = longer;
    }
    table_add(table, "%.*s", (int)length, list);
    return list + length + (list[length] == ' ');
}

/* One row for the windows from `first` to `last`. Long lists go on in the rows below. */
static void add_shown_row(Table *table, const Timeline *timeline, uint32_t first, uint32_t last,
                          size_t list_width)
{
    enum { FIGURE_COLUMNS = 5 };
    const TimeWindow *window = &timeline->windows[first];
    Lens bounds = {{window->from, timeline->windows[last].to}};
    bounds = lens_on_clock(&bounds, &timeline->snapshot->source->records);
    table_add(table, "%s", bounds.settings[LENS_FROM].text);
    table_add(table, "%s", bounds.settings[LENS_TO].text);
    table_add(table, "%u", window->degree);
    table_add(table, "%u", window->score);
    table_add(table, "%u", window->records);
    Buffer lanes = {0}, events = {0};
    list_lanes(timeline, window, true, &lanes, table->job);
    describe_events(timeline, first, &events, table->job);
    for (const char *lane = buffer_string(&lanes), *event = buffer_string(&events);;) {
        lane = add_what_fits(table, lane, ')', list_width);
        event = add_what_fits(table, event, ';', list_width);
        if (!*lane && !*event)
            break;
        for (int i = 0; i < FIGURE_COLUMNS; i++)
            table_add(table, "%s", "");
    }
    buffer_free(&lanes);
    buffer_free(&events);
}

static bool is_silent(const Timeline *timeline, uint32_t window)
{
    return window < timeline->window_count && !timeline->windows[window].records &&
           !timeline->windows[window].degree;
}

static bool write_lanes(const Timeline *timeline, Format format, FILE *stream, Job *job)
{
    Table table = {.columns = LANE_COLUMNS, .job = job};
    for (uint32_t i = 0; i < timeline->lane_count; i++) {
        const Lane *lane = &timeline->lanes[timeline->order[i]];
        table_add(&table, "%s", lane->name.text);
        table_add(&table, "%u", lane->largest);
        table_add(&table, "%s", buffer_string(&lane->description));
    }
    fputc('\n', stream);
    return table_finish(&table, format, stream);
}

/* Windows in a row without a record, such as those of a night, share a row. */
static bool write_for_people(const Timeline *timeline, Format format, FILE *stream, Job *job)
{
    enum { LIST_WIDTH = 21 }; /* two of them leave a table of years within 80 columns */
    Buffer caption = {0};
    if (buffer_printf(&caption, job,
                      "%s: ", graph_label(&timeline->snapshot->graph, timeline->vertex)) &&
        timeline_describe(timeline, &caption, job) && format == FORMAT_TABLE) {
        text_write_printable(stream, caption.bytes);
        fputs("\n\n", stream);
    }
    Table table = {.columns = SHOWN_COLUMNS, .job = job, .caption = caption.bytes};
    for (uint32_t first = 0, last = 0; first < timeline->window_count; first = ++last) {
        while (is_silent(timeline, last) && is_silent(timeline, last + 1))
            last++;
        add_shown_row(&table, timeline, first, last,
                      format == FORMAT_TABLE ? LIST_WIDTH : SIZE_MAX);
    }
    bool ok = table_finish(&table, format, stream) &&
              (!timeline->lane_count || write_lanes(timeline, format, stream, job));
    buffer_free(&caption);
    return ok;
}

static void put_people(JsonStream *json, const Graph *graph, const Vertex *people, uint32_t count)
{
    json_open(json, "members", '[');
    for (uint32_t i = 0; i < count; i++)
        json_put(json, json_text(NULL, graph_id(graph, people[i])));
    json_close(json, ']');
}

static void put_window(JsonStream *json, const Timeline *timeline, const TimeWindow *window)
{
    json_break(json);
    json_open(json, NULL, '{');
    json_put(json, json_text("from", window->from.text));
    json_put(json, json_text("to", window->to.text));
    json_put(json, json_number("degree", window->degree));
    json_put(json, json_number("score", window->score));
    json_put(json, json_number("records", window->records));
    json_open(json, "contexts", '[');
    for (uint32_t i = 0; i < window->score; i++) {
        const Stage *stage = &timeline->stages[window->first_stage + i];
        json_break(json);
        json_open(json, NULL, '{');
        json_put(json, json_number("lane", stage->lane + 1));
        if (stage->split_from != NO_LANE)
            json_put(json, json_number("split_from", stage->split_from + 1));
        if (stage->merges_into != NO_LANE)
            json_put(json, json_number("merges_into", stage->merges_into + 1));
        put_people(json, &timeline->snapshot->graph, timeline->members.items + stage->first_member,
                   stage->size);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void put_lane(JsonStream *json, const Timeline *timeline, uint32_t number)
{
    const Lane *lane = &timeline->lanes[number];
    const Graph *graph = &timeline->snapshot->graph;
    json_break(json);
    json_open(json, NULL, '{');
    json_put(json, json_number("lane", number + 1));
    json_put(json, json_text("name", lane->name.text));
    if (lane->context != NO_GROUP)
        json_put(json, json_text("letter", in_letters(lane->context).text));
    json_put(json, json_text("from", timeline->windows[lane->first_window].from.text));
    json_put(json, json_text("to", timeline->windows[lane->last_window].to.text));
    json_put_story(json, &timeline->snapshot->source->records, buffer_string(&lane->description),
                   &lane->evidence);
    put_people(json, graph, lane->people.items, lane->people.count);
    json_open(json, "labels", '[');
    for (uint32_t i = 0; i < lane->people.count; i++)
        json_put(json, json_text(NULL, graph_label(graph, lane->people.items[i])));
    json_close(json, ']');
    json_close(json, '}');
}

static bool write_document(const Timeline *timeline, FILE *stream, Job *job)
{
    const Snapshot *snapshot = timeline->snapshot;
    Short window = duration_text(&snapshot->source->records, timeline->plan.window),
          step = duration_text(&snapshot->source->records, timeline->plan.step);
    JsonStream json = {.stream = stream, .job = job};
    json_begin_document(&json, "egoscope-timeline", snapshot, timeline->query);
    json_put(&json, json_text("id", graph_id(&snapshot->graph, timeline->vertex)));
    json_put(&json, json_text("label", graph_label(&snapshot->graph, timeline->vertex)));
    json_put(&json, json_text("window", window.text));
    json_put(&json, json_text("step", step.text));
    json_open(&json, "windows", '[');
    for (uint32_t i = 0; i < timeline->window_count; i++)
        put_window(&json, timeline, &timeline->windows[i]);
    json_close(&json, ']');
    json_open(&json, "lanes", '[');
    for (uint32_t i = 0; i < timeline->lane_count; i++)
        put_lane(&json, timeline, i);
    json_close(&json, ']');
    json_close(&json, '}');
    return json_finish(&json);
}

bool export_timeline(const Timeline *timeline, Format format, FILE *stream, Job *job)
{
    if (format_is_figure(format))
        return export_timeline_figure(timeline, (PageSetup){0}, format, stream, job);
    if (format == FORMAT_JSON)
        return write_document(timeline, stream, job);
    return format_is_for_people(format) ? write_for_people(timeline, format, stream, job)
                                        : write_for_programs(timeline, format, stream, job);
}
