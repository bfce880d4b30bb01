#include "read/reader/coverage.h"

#include "base/memory.h"
#include "tidy/person_name.h"

/* The family name and the first initial, or all of a name that has no such parts. */
static bool find_key(Coverage *coverage, Text name, Job *job)
{
    Buffer *key = &coverage->key, *parts = &coverage->parts;
    PersonName person;
    buffer_clear(key);
    buffer_clear(parts);
    if (!buffer_add(key, name, job) || !person_name_parse(key->bytes, &person, parts, job))
        return false;
    if (!person.is_personal)
        return true;
    buffer_clear(key);
    return buffer_printf(key, job, "%s %.1s", parts->bytes + person.family,
                         parts->bytes + person.given);
}

bool coverage_add_author(Coverage *coverage, Text id, Text name, Job *job)
{
    uint32_t author = 0, known = coverage->authors.count;
    if (!id.length && !find_key(coverage, name, job))
        return false;
    Text key = id.length ? id : text_in(&coverage->key);
    if (!id_table_number(&coverage->authors, &key, 1, &author, job) ||
        !RESERVE(job, coverage->counts, coverage->count_capacity, author + 1UL))
        return false;
    AuthorCount *count = &coverage->counts[author];
    if (author == known)
        *count = (AuthorCount){};
    count->papers += author == known || count->last_paper != coverage->papers;
    count->last_paper = coverage->papers;
    if (name.length > strlen(count->name.text))
        count->name = excerpt(name);
    if (count->papers > coverage->counts[coverage->leader].papers)
        coverage->leader = author;
    return true;
}

void coverage_end_paper(Coverage *coverage)
{
    enum { ENOUGH_PAPERS = 100 };
    coverage->is_settled = ++coverage->papers >= ENOUGH_PAPERS &&
                           coverage->counts[coverage->leader].papers < coverage->papers / 2;
}

/* A person's own list often has a paper or two under another spelling or id. */
static bool report_leader(const Coverage *coverage, const char *source, Buffer *cautions, Job *job)
{
    enum { FEWEST_PAPERS = 5 }; /* fewer may share an author by chance */
    if (coverage->is_settled || coverage->papers < FEWEST_PAPERS)
        return true;
    const AuthorCount *leader = &coverage->counts[coverage->leader];
    return leader->papers < coverage->papers - coverage->papers / 10 ||
           buffer_printf(cautions, job,
                         "%s: %s is on %s paper, so ties that the co-authors made on other papers "
                         "are missing, and groups may look more separate than they are\n",
                         source, *leader->name.text ? leader->name.text : "one author",
                         leader->papers == coverage->papers ? "every" : "nearly every");
}

bool coverage_report(const Coverage *coverage, const char *source, Buffer *cautions, Job *job)
{
    return (coverage->downloaded >= coverage->found ||
            buffer_printf(cautions, job,
                          "%s: holds %s of the %s results that the search found, so ties are "
                          "missing; put all its pages in one folder, and open that\n",
                          source, grouped(coverage->downloaded).text,
                          grouped(coverage->found).text)) &&
           report_leader(coverage, source, cautions, job);
}

void coverage_free(Coverage *coverage)
{
    id_table_free(&coverage->authors);
    free(coverage->counts);
    buffer_free(&coverage->key);
    buffer_free(&coverage->parts);
}
