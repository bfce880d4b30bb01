#include "tidy/tidy.h"

#include "base/memory.h"
#include "tidy/stages.h"

enum {
    LARGEST_TRIAL = 100000, /* names in records: a trial of that many takes some milliseconds */
    NAMES_PER_JOIN = 25,    /* tidying is offered if it would join more than one name in so many */
    FEWEST_JOINS = 3,
};

static bool parse_names(Authorship *all)
{
    uint32_t count = all->graph->adjacency.vertex_count;
    all->names = allocate(all->job, count, sizeof *all->names);
    for (Vertex v = 0; all->names && v < count; v++) {
        if (all->texts.length > MAX_NAME_BYTES_IN_ALL)
            return job_fail(all->job, ERROR_INPUT, "too many names to tidy; give --no-tidy");
        if (!person_name_parse(graph_label(all->graph, v), &all->names[v], &all->texts, all->job))
            return false;
    }
    return all->names;
}

static void authorship_free(Authorship *all)
{
    free(all->names);
    buffer_free(&all->texts);
    free(all->paper_of);
}

static bool leave_out_copies(const Authorship *all, Source *source)
{
    Records *records = &source->records;
    Keyed *kept = allocate(all->job, records->count, sizeof *kept);
    uint32_t count = 0;
    for (uint32_t record = 0; kept && record < records->count; record++)
        if (paper_of(all, record) == record)
            kept[count++].number = record;
    source->tidying.repeated_papers = records->count - count;
    bool ok =
        kept && (count == records->count || records_rearrange(records, kept, count, all->job));
    free(kept);
    return ok;
}

bool tidy_source(Source *source, const PaperIds *ids, Job *job)
{
    uint32_t vertex_count = source->graph.adjacency.vertex_count;
    Records listed = source->records;
    Authorship all = {&source->graph, &listed, .job = job};
    job_phase(job, "Tidying", 0);
    source->tidying.is_done = true;
    bool ok = records_list_by_vertex(&listed, vertex_count, job) && parse_names(&all) &&
              (!listed.first || find_repeated_papers(&all, ids)) &&
              find_spellings(&all, &source->tidying) &&
              tidying_settle(&source->tidying, vertex_count, job) && leave_out_copies(&all, source);
    free(listed.own_first);
    free(listed.own);
    authorship_free(&all);
    return ok;
}

static uint32_t count_joins(const Tidying *tidying)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < tidying->count; i++)
        count += spelling_is_joined(tidying->spellings[i]);
    return count;
}

bool tidying_describe(const Source *source, Buffer *text, Job *job)
{
    const Tidying *tidying = &source->tidying;
    uint32_t joins = count_joins(tidying), copies = tidying->repeated_papers, people = 0;
    for (Vertex v = 0; joins && v < source->graph.adjacency.vertex_count; v++)
        people += person_of(&tidying->persons, v) == v &&
                  spelling_after(&tidying->persons, v) != NO_VERTEX;
    return (!joins ||
            buffer_printf(text, job, "joined %s spellings into %s", grouped(joins + people).text,
                          counted(people, "person", "people").text)) &&
           (!copies || buffer_printf(text, job, "%sleft out %s", joins ? " and " : "",
                                     counted(copies, "repeated paper", "repeated papers").text));
}

static bool note_what_was_done(const Source *source, Buffer *note, Job *job)
{
    uint32_t proposed = source->tidying.count - count_joins(&source->tidying);
    bool has_changed = source->tidying.count > proposed || source->tidying.repeated_papers;
    if (!has_changed && !proposed)
        return true;
    return buffer_printf(note, job, "Tidying ") && tidying_describe(source, note, job) &&
           (!proposed || buffer_printf(note, job, "%sproposes %s %s%s", has_changed ? ", and " : "",
                                       grouped(proposed).text, has_changed ? "more " : "",
                                       plural(proposed, "join", "joins"))) &&
           buffer_printf(note, job, "%s%s\n", source->tidying.count ? "; 'names' lists them" : "",
                         has_changed ? "; --no-tidy undoes it" : "");
}

static bool offer_tidying(const Source *source, Buffer *note, Job *job)
{
    const Records *records = &source->records;
    if (!records->first || records_headcount(records) > LARGEST_TRIAL)
        return true;
    Authorship all = {&source->graph, records, .job = job};
    Tidying trial = {};
    bool ok = parse_names(&all) && find_spellings(&all, &trial);
    uint32_t joins = count_joins(&trial);
    if (ok && joins >= MAX(source->graph.adjacency.vertex_count / NAMES_PER_JOIN, FEWEST_JOINS))
        ok = buffer_printf(note, job,
                           "%s names seem to be other spellings of someone's; --tidy joins them\n",
                           grouped(joins).text);
    tidying_free(&trial);
    authorship_free(&all);
    return ok;
}

bool tidy_note(Source *source, bool may_offer, Job *job)
{
    Buffer note = {};
    bool ok = (source->tidying.is_done ? note_what_was_done(source, &note, job)
                                       : !may_offer || offer_tidying(source, &note, job)) &&
              source_add_notes(source, (Text){note.bytes, note.length}, job);
    buffer_free(&note);
    return ok;
}

/* Values first go from the spellings to their person, and then back to the other spellings. */
void share_attributes(Source *source)
{
    Attributes *attributes = &source->attributes;
    const Tidying *tidying = &source->tidying;
    for (uint32_t attribute = 0; !attributes->is_borrowed && attribute < attributes->count;
         attribute++) {
        uint32_t *values = attributes->values + (size_t)attribute * attributes->vertex_count;
        for (int is_back = 0; is_back < 2; is_back++)
            for (uint32_t i = 0; i < tidying->count; i++) {
                Spelling join = tidying->spellings[i];
                Vertex from = is_back ? join.person : join.spelling,
                       to = is_back ? join.spelling : join.person;
                if (spelling_is_joined(join) && !values[to])
                    values[to] = values[from];
            }
    }
}
