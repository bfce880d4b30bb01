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
    if (!buffer_append(key, name.bytes, name.length, job) ||
        !person_name_parse(key->bytes, &person, parts, job))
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
        !RESERVE(job, coverage->streaks, coverage->streak_capacity, author + 1UL))
        return false;
    Streak *streak = &coverage->streaks[author];
    if (author == known)
        *streak = (Streak){0};
    if (streak->papers != coverage->papers)
        return true;
    streak->papers++;
    if (name.length > strlen(streak->name.text))
        streak->name = excerpt(name);
    coverage->constant_author = coverage->has_constant_author ? coverage->constant_author : author;
    coverage->has_constant_author = true;
    return true;
}

void coverage_end_paper(Coverage *coverage)
{
    coverage->is_settled |= !coverage->has_constant_author;
    coverage->has_constant_author = false;
    coverage->papers++;
}

bool coverage_report(const Coverage *coverage, const char *source, Buffer *cautions, Job *job)
{
    enum { FEWEST_PAPERS = 5 }; /* fewer may share an author by chance */
    const char *name =
        coverage->streaks ? coverage->streaks[coverage->constant_author].name.text : "";
    return (coverage->downloaded >= coverage->found ||
            buffer_printf(cautions, job,
                          "%s: holds %s of the %s results that the search found, so ties are "
                          "missing; put all its pages in one folder, and open that\n",
                          source, grouped(coverage->downloaded).text,
                          grouped(coverage->found).text)) &&
           (coverage->is_settled || coverage->papers < FEWEST_PAPERS ||
            buffer_printf(cautions, job,
                          "%s: %s is on every paper, so ties that the co-authors made on other "
                          "papers are missing, and groups may look more separate than they are\n",
                          source, *name ? name : "one author"));
}

void coverage_free(Coverage *coverage)
{
    id_table_free(&coverage->authors);
    free(coverage->streaks);
    buffer_free(&coverage->key);
    buffer_free(&coverage->parts);
}
