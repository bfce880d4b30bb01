/* A timeline as a table and as JSON. */
#include "export/documents.h"

static const Column COLUMNS[] = {{"from", "From", COLUMN_TEXT},
                                 {"to", "To", COLUMN_TEXT},
                                 {"degree", "Degree", COLUMN_NUMBER},
                                 {"score", "Score", COLUMN_NUMBER},
                                 {"records", "Records", COLUMN_NUMBER},
                                 {"lanes", "Lanes (members)", COLUMN_TEXT},
                                 {"events", "Events", COLUMN_TEXT},
                                 {"lens", NULL, COLUMN_TEXT},
                                 {0}};

static const Column LANE_COLUMNS[] = {{NULL, "Lane", COLUMN_NUMBER},
                                      {NULL, "Most members", COLUMN_NUMBER},
                                      {NULL, "Description", COLUMN_TEXT},
                                      {0}};

/* The windows take the place of the lens's own bounds. */
static LensText lens_but_time(const Timeline *timeline)
{
    Snapshot timeless = {.source = timeline->snapshot->source,
                         .lens = timeline->snapshot->lens,
                         .edits = timeline->snapshot->edits};
    timeless.lens.settings[LENS_FROM] = timeless.lens.settings[LENS_TO] = (Short){{0}};
    return snapshot_in_words(&timeless);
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

static void add_window(Table *table, const Timeline *timeline, uint32_t number)
{
    const TimeWindow *window = &timeline->windows[number];
    Buffer lanes = {0}, events = {0};
    for (uint32_t i = 0; i < window->score; i++) {
        const Stage *stage = &timeline->stages[window->first_stage + i];
        buffer_printf(&lanes, table->job, "%s%u (%u)", i ? " " : "", stage->lane + 1, stage->size);
    }
    describe_events(timeline, number, &events, table->job);
    table_add(table, "%s", window->from.text);
    table_add(table, "%s", window->to.text);
    table_add(table, "%u", window->degree);
    table_add(table, "%u", window->score);
    table_add(table, "%u", window->records);
    table_add(table, "%s", buffer_string(&lanes));
    table_add(table, "%s", buffer_string(&events));
    table_add(table, "%s", lens_but_time(timeline).text);
    buffer_free(&lanes);
    buffer_free(&events);
}

static bool write_lanes(const Timeline *timeline, Format format, FILE *stream, Job *job)
{
    Table table = {.columns = LANE_COLUMNS, .job = job};
    for (uint32_t i = 0; i < timeline->lane_count; i++) {
        table_add(&table, "%u", i + 1);
        table_add(&table, "%u", timeline->lanes[i].largest);
        table_add(&table, "%s", buffer_string(&timeline->lanes[i].description));
    }
    fputc('\n', stream);
    return table_finish(&table, format, stream);
}

static bool write_tables(const Timeline *timeline, Format format, FILE *stream, Job *job)
{
    Buffer caption = {0};
    if (buffer_printf(&caption, job,
                      "%s: ", graph_label(&timeline->snapshot->graph, timeline->vertex)) &&
        timeline_describe(timeline, &caption, job) && format == FORMAT_TABLE) {
        text_write_printable(stream, caption.bytes);
        fputs("\n\n", stream);
    }
    Table table = {.columns = COLUMNS, .job = job, .caption = caption.bytes};
    for (uint32_t i = 0; i < timeline->window_count; i++)
        add_window(&table, timeline, i);
    bool ok = table_finish(&table, format, stream) &&
              (!format_is_for_people(format) || !timeline->lane_count ||
               write_lanes(timeline, format, stream, job));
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
    if (format == FORMAT_SVG)
        return export_timeline_svg(timeline, stream, job);
    return format == FORMAT_JSON ? write_document(timeline, stream, job)
                                 : write_tables(timeline, format, stream, job);
}
