/* An ego's groups in the report: what each is about, who is in it, and its records. */
#include "analysis/description.h"
#include "base/memory.h"
#include "base/words.h"
#include "export/html/html.h"
#include "export/svg/figure.h"

#include <string.h>

/* A very large ego is cut short at these. */
enum {
    MOST_MEMBERS = 60,
    MOST_TITLES = 40,
    MOST_UNTITLED = 12,
    MOST_PEOPLE = 12, /* of one record */
    GROUPS_IN_BRIEF = 8,
    BRIEF_COLUMNS = 60,
};

/* Those with one value of the attribute stand together, in the order of their best-tied. */
static void add_members(FactSet group, const Report *report, const ListedContext *context)
{
    const Analysis *analysis = &report->analysis;
    const Attributes *attributes = &analysis->snapshot->source->attributes;
    const uint32_t *members = best_tied_members(context->among, context->number);
    uint32_t shown = MIN(context->size, MOST_MEMBERS), attribute = analysis->query.attribute;
    FactSet parts = fact_list(group, "parts"), lists[MOST_MEMBERS];
    const char *values[MOST_MEMBERS];
    uint32_t part_count = 0;
    for (uint32_t i = 0; i < shown; i++) {
        Vertex v = analysis->ego.vertices[members[i]];
        const char *value = attribute ? attribute_text(attributes, attribute - 1, v) : "";
        uint32_t part = 0;
        while (part < part_count && strcmp(values[part], value) != 0)
            part++;
        if (part == part_count) {
            FactSet facts = fact_object(parts, nullptr);
            fact_text(facts, "value", values[part_count++] = value);
            lists[part] = fact_list(facts, "members");
        }
        add_name(fact_object(lists[part], nullptr), report->export, v);
    }
    fact_count(group, "size", context->size, "member", "members");
    fact_number(group, "headcount", context->size);
    fact_count(group, "more_members", context->size - shown, "more member", "more members");
}

static void add_record(FactSet facts, const Source *source, uint32_t record)
{
    const Records *records = &source->records;
    const char *title = record_title(records, record, facts.job);
    if (record < records->timed_count)
        fact_text(facts, "time", time_in_words(records, records->times[record]).text);
    fact_text(facts, "title", title ? title : "");
    fact_text(facts, "venue", record_venue(records, record));
    if (records->weights)
        fact_printf(facts, "weight", "%.10g", records->weights[record]);
    uint32_t size = record_size(records, record), shown = MIN(size, MOST_PEOPLE);
    Buffer people = {};
    for (uint32_t i = 0; i < shown; i++)
        buffer_printf(&people, facts.job, "%s%s", i ? "; " : "",
                      graph_label(&source->graph, record_people(records, record)[i]));
    fact_text(facts, "who", buffer_string(&people));
    fact_count(facts, "more_who", size - shown, "other", "others");
    buffer_free(&people);
}

static void add_records(FactSet group, const Source *source, const NumberList *records)
{
    uint32_t shown = MIN(records->count, source->records.title_at ? MOST_TITLES : MOST_UNTITLED);
    FactSet list = fact_list(group, "records");
    for (uint32_t i = 0; i < shown; i++)
        add_record(fact_object(list, nullptr), source, records->items[i]);
    const char *one = record_noun(&source->records, 1), *many = record_noun(&source->records, 2);
    fact_count(group, "record_count", records->count, one, many);
    fact_count(group, "more_records", records->count - shown, one, many);
}

/* A description without a topic names a few members, after a dash. The report lists them all
 * anyway, so it drops those names. */
static void add_description(FactSet group, const ListedContext *context)
{
    const char *text = context->description;
    Text subject = description_subject(text);
    if (!(context->evidence && *topic_text(&context->evidence->topic)))
        subject.length = text_find(subject, " – ");
    Buffer whole = {}, brief = {};
    if (buffer_append(&whole, subject.bytes, subject.length, group.job))
        description_fit(whole.bytes, BRIEF_COLUMNS, &brief, group.job);
    fact_text(group, "subject", buffer_string(&whole));
    fact_text(group, "gist", buffer_string(&brief));
    fact_text(group, "details", description_details(text));
    fact_flag(group, "is_described", context->among->are_described);
    buffer_free(&whole);
    buffer_free(&brief);
}

static void add_group(FactSet group, const Report *report, uint32_t number)
{
    const ListedContext *context = &report->contexts[number];
    Colour colour = report_colour(report, number);
    fact_text(group, "letter", in_letters(context->number).text);
    fact_text(group, "fill", colour.fill);
    fact_text(group, "lettering", colour.lettering);
    add_description(group, context);
    fact_flag(group, "is_in_brief", number < GROUPS_IN_BRIEF);
    if (context_is_foreign(report, context))
        fact_printf(group, "origin", "%s, k = %u", MODEL_NAMES[context->model], context->k);
    add_members(group, report, context);
    if (context->evidence)
        add_records(group, report->source, &context->evidence->records);
}

void add_groups(FactSet facts, const Report *report)
{
    uint32_t count = report->context_count, shown = MIN(count, MOST_GROUPS);
    FactSet list = fact_list(facts, "groups");
    for (uint32_t i = 0; i < shown; i++)
        add_group(fact_object(list, nullptr), report, i);
    fact_count(facts, "more_groups", count - shown, "more group", "more groups");
    fact_count(facts, "beyond_brief", count - MIN(count, GROUPS_IN_BRIEF), "more", "more");
}
