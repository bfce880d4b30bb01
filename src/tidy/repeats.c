/* Which records are copies of one paper, and which copy stands for it. Nothing here depends on the
 * order of the records. */
#include "tidy/stages.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"
#include "base/words.h"
#include "graph/lookup.h"

#include <xxhash.h>

/* In letters and digits. "Editorial" and "Letter to the editor" are too short to tell by. */
enum { LEAST_TITLE = 18 };

/* All abstracts of a conference often have the DOI of their supplement, and chapters that of their
 * book. Copies of one paper may disagree on its first author, but hardly in this many ways. */
enum { FEWEST_SHARING_AN_ID = 3 };

static const char *first_family_name(const Authorship *all, uint32_t record)
{
    Vertex first = record_people(all->records, record)[0];
    return all->names[first].is_personal ? all->texts.bytes + all->names[first].family
                                         : graph_label(all->graph, first);
}

static bool is_shared_id(const Authorship *all, const Keyed *marks, size_t count)
{
    const char *seen[FEWEST_SHARING_AN_ID];
    size_t distinct = 0;
    for (size_t i = 0; i < count && distinct < FEWEST_SHARING_AN_ID; i++) {
        size_t at = 0;
        seen[distinct] = first_family_name(all, (uint32_t)marks[i].number);
        while (strcmp(seen[at], seen[distinct]) != 0)
            at++;
        distinct += at == distinct;
    }
    return distinct == FEWEST_SHARING_AN_ID;
}

/* Of the title's letters, the year and the first family name; 0 if the title is too short. */
static uint64_t citation_hash(const Authorship *all, uint32_t record, Buffer *folded)
{
    const Records *records = all->records;
    if (!records->title_at ||
        !fold_text(records->titles + records->title_at[record], folded, all->job))
        return 0;
    size_t length = 0;
    for (size_t i = 0; i < folded->length; i++) {
        unsigned char byte = (unsigned char)folded->bytes[i];
        if (byte == 0xe2 && i + 2 < folded->length) /* dashes, quotes and symbols */
            i += 2;
        else if (byte >= 0x80 || is_letter((char)byte) || is_digit((char)byte))
            folded->bytes[length++] = (char)byte;
    }
    if (length < LEAST_TITLE)
        return 0;
    const char *family = first_family_name(all, record);
    double time = records->times ? records->times[record] : NO_TIME;
    int year = isnan(time) ? 0 : could_be_year(time) ? (int)time : date_at(time).year;
    return XXH3_64bits_withSeed(folded->bytes, length,
                                XXH3_64bits_withSeed(family, strlen(family), (uint64_t)year));
}

static bool link_copies(Authorship *all, const PaperIds *ids, uint32_t *parents)
{
    const Records *records = all->records;
    Keyed *marks = allocate(all->job, ids->hashes.count + records->count, sizeof *marks);
    Buffer folded = {};
    size_t count = 0;
    for (size_t i = 0; marks && i < ids->hashes.count; i++)
        if (ids->hashes.items[i].number < records->count)
            marks[count++] = ids->hashes.items[i];
    for (uint32_t record = ids->first_record; marks && record < records->count; record++) {
        marks[count] = (Keyed){citation_hash(all, record, &folded), {record}};
        count += marks[count].key != 0;
    }
    bool ok = marks && sort_keyed(marks, count, all->job);
    for (size_t begin = 0, end = 0; ok && begin < count; begin = end) {
        end = keyed_run_end(marks, begin, count);
        if (end - begin > 1 && !is_shared_id(all, marks + begin, end - begin))
            for (size_t i = begin + 1; i < end; i++)
                sets_join(parents, (uint32_t)marks[begin].number, (uint32_t)marks[i].number);
    }
    free(marks);
    buffer_free(&folded);
    return ok;
}

/* How good a copy's names are. Ids count most, as they tell namesakes apart. Then comes the
 * fullness of the names, without its lowest bits, which only hold their length. */
static uint64_t names_merit(const Authorship *all, uint32_t record)
{
    uint64_t merit = 0;
    for (uint32_t i = 0; i < record_size(all->records, record); i++) {
        Vertex v = record_people(all->records, record)[i];
        merit += ((uint64_t)has_author_id(all->graph, v) << 46) + (all->names[v].fullness >> 7);
    }
    return merit;
}

/* Above 0 if a is the better copy: it has more people, fuller names, a time and so on. The last
 * steps only make the choice the same in any order. */
static int compare_copies(const Authorship *all, uint32_t a, uint32_t b)
{
    const Records *records = all->records;
    const double *times = records->times;
    int order = ORDER_OF(record_size(records, a), record_size(records, b));
    if (!order)
        order = ORDER_OF(names_merit(all, a), names_merit(all, b));
    if (!order && times)
        order = ORDER_OF(isnan(times[a]) ? -HUGE_VAL : times[a],
                         isnan(times[b]) ? -HUGE_VAL : times[b]);
    if (!order && records->title_at)
        order =
            strcmp(records->titles + records->title_at[a], records->titles + records->title_at[b]);
    if (!order)
        order = strcmp(record_venue(records, a), record_venue(records, b));
    if (!order)
        order = ORDER_OF(record_weight(records, a), record_weight(records, b));
    return order ? order
                 : memcmp(record_people(records, a), record_people(records, b),
                          record_size(records, a) * sizeof(Vertex));
}

bool find_repeated_papers(Authorship *all, const PaperIds *ids)
{
    uint32_t count = all->records->count;
    uint32_t *parents = allocate(all->job, count, sizeof *parents);
    uint32_t *best = all->paper_of = allocate(all->job, count, sizeof *best);
    if (parents)
        sets_reset(parents, count);
    bool ok = parents && best && link_copies(all, ids, parents);
    for (uint32_t record = 0; ok && record < count; record++) {
        uint32_t first = sets_root(parents, record);
        if (first == record || compare_copies(all, record, best[first]) > 0)
            best[first] = record;
    }
    for (uint32_t record = 0; ok && record < count; record++)
        best[record] = best[sets_root(parents, record)];
    free(parents);
    return ok;
}
