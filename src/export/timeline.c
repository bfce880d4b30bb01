/* A timeline as a table and as JSON. */
#include "export/documents.h"

#include <string.h>

static const TableColumn COLUMNS[] = {
    {"from", nullptr, COLUMN_TEXT},      {"to", nullptr, COLUMN_TEXT},
    {"degree", nullptr, COLUMN_NUMBER},  {"score", nullptr, COLUMN_NUMBER},
    {"records", nullptr, COLUMN_NUMBER}, {"lanes", nullptr, COLUMN_TEXT},
    {"events", nullptr, COLUMN_TEXT},    {"lens", nullptr, COLUMN_TEXT},
    {"names", nullptr, COLUMN_TEXT},     {}};

/* People see clock times and the lanes' names, where programs get plain bounds and numbers. */
static const TableColumn SHOWN_COLUMNS[] = {
    {nullptr, "From", COLUMN_TEXT},      {nullptr, "To", COLUMN_TEXT},
    {nullptr, "Degree", COLUMN_NUMBER},  {nullptr, "Score", COLUMN_NUMBER},
    {nullptr, "Records", COLUMN_NUMBER}, {nullptr, "Lanes (members)", COLUMN_TEXT},
    {nullptr, "Events", COLUMN_TEXT},    {}};

static const TableColumn LANE_COLUMNS[] = {{nullptr, "Lane", COLUMN_TEXT},
                                           {nullptr, "Members", COLUMN_NUMBER},
                                           {nullptr, "Description", COLUMN_TEXT},
                                           {}};

/* The windows take the place of the lens's own bounds. */
static LensText lens_but_time(const Timeline *timeline)
{
    Snapshot timeless = {.lens = timeline->snapshot->lens, .edits = timeline->snapshot->edits};
    timeless.lens.settings[LENS_FROM] = timeless.lens.settings[LENS_TO] = (Short){};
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
        Buffer lanes = {}, names = {}, events = {};
        list_lanes(timeline, window, false, &lanes, job);
        list_lanes(timeline, window, true, &names, job);
        describe_events_by_number(timeline, i, &events, job);
        table_add(&table, window->from.text, window->to.text, in_digits(window->degree).text,
                  in_digits(window->score).text, in_digits(window->records).text);
        table_add(&table, buffer_string(&lanes), buffer_string(&events),
                  lens_but_time(timeline).text, buffer_string(&names));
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
    table_printf(table, "%.*s", (int)length, list);
    return list + length + (list[length] == ' ');
}

/* One row for the windows from `first` to `last`. Long lists go on in the rows below. */
static void add_shown_row(Table *table, const Timeline *timeline, uint32_t first, uint32_t last,
                          size_t list_width)
{
    const TimeWindow *window = &timeline->windows[first];
    Lens bounds = {{window->from, timeline->windows[last].to}};
    bounds = lens_on_clock(&bounds, &timeline->snapshot->source->records);
    table_add(table, bounds.settings[LENS_FROM].text, bounds.settings[LENS_TO].text,
              in_digits(window->degree).text, in_digits(window->score).text,
              in_digits(window->records).text);
    Buffer lanes = {}, events = {};
    list_lanes(timeline, window, true, &lanes, table->job);
    describe_events(timeline, first, &events, table->job);
    for (const char *lane = buffer_string(&lanes), *event = buffer_string(&events);;) {
        lane = add_what_fits(table, lane, ')', list_width);
        event = add_what_fits(table, event, ';', list_width);
        if (!*lane && !*event)
            break;
        table_add(table, "", "", "", "", "");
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
        table_add(&table, lane->name.text, in_digits(lane->largest).text,
                  buffer_string(&lane->description));
    }
    fputc('\n', stream);
    return table_finish(&table, format, stream);
}

/* A stretch of windows without a record, such as a night, takes one row. */
static bool write_for_people(const Timeline *timeline, Format format, FILE *stream, Job *job)
{
    enum { LIST_WIDTH = 21 }; /* two of them leave a table of years within 80 columns */
    Buffer caption = {};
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

static void put_window(JsonStream *json, const Timeline *timeline, const TimeWindow *window)
{
    json_open_line(json, nullptr, '{');
    json_text(json, "from", window->from.text);
    json_text(json, "to", window->to.text);
    json_number(json, "degree", window->degree);
    json_number(json, "score", window->score);
    json_number(json, "records", window->records);
    json_open(json, "contexts", '[');
    for (uint32_t i = 0; i < window->score; i++) {
        const Stage *stage = &timeline->stages[window->first_stage + i];
        json_open_line(json, nullptr, '{');
        json_number(json, "lane", stage->lane + 1);
        if (stage->split_from != NO_LANE)
            json_number(json, "split_from", stage->split_from + 1);
        if (stage->merges_into != NO_LANE)
            json_number(json, "merges_into", stage->merges_into + 1);
        json_put_ids(json, "members", &timeline->snapshot->graph,
                     timeline->members.items + stage->first_member, stage->size);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void put_lane(JsonStream *json, const Timeline *timeline, uint32_t number)
{
    const Lane *lane = &timeline->lanes[number];
    const Graph *graph = &timeline->snapshot->graph;
    json_open_line(json, nullptr, '{');
    json_number(json, "lane", number + 1);
    json_text(json, "name", lane->name.text);
    if (lane->context != NO_GROUP)
        json_text(json, "letter", in_letters(lane->context).text);
    json_text(json, "from", timeline->windows[lane->first_window].from.text);
    json_text(json, "to", timeline->windows[lane->last_window].to.text);
    json_put_description(json, &timeline->snapshot->source->records,
                         buffer_string(&lane->description), &lane->evidence);
    json_put_ids(json, "members", graph, lane->people.items, lane->people.count);
    json_open(json, "labels", '[');
    for (uint32_t i = 0; i < lane->people.count; i++)
        json_text(json, nullptr, graph_label(graph, lane->people.items[i]));
    json_close(json, ']');
    json_close(json, '}');
}

static bool write_document(const Timeline *timeline, FILE *stream, Job *job)
{
    const Snapshot *snapshot = timeline->snapshot;
    const Records *records = &snapshot->source->records;
    JsonStream json = {.stream = stream, .job = job};
    json_begin_document(&json, "egoscope-timeline", snapshot, timeline->query);
    json_text(&json, "id", graph_id(&snapshot->graph, timeline->vertex));
    json_text(&json, "label", graph_label(&snapshot->graph, timeline->vertex));
    json_text(&json, "window", duration_text(records, timeline->plan.window).text);
    json_text(&json, "step", duration_text(records, timeline->plan.step).text);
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
    if (format == FORMAT_JSON)
        return write_document(timeline, stream, job);
    return format_is_for_people(format) ? write_for_people(timeline, format, stream, job)
                                        : write_for_programs(timeline, format, stream, job);
}
