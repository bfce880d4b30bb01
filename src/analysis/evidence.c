#include "analysis/evidence.h"

#include "base/memory.h"

#include <string.h>

static int compare_words(const void *first, const void *second)
{
    const Word *a = first, *b = second;
    return a->key != b->key ? ORDER_OF(a->key, b->key) : strcmp(a->text, b->text);
}

typedef struct {
    Word *items; /* each once for every title that has it */
    size_t count, capacity;
} Words;

static bool add_words(Words *words, const char *title, Job *job)
{
    size_t start = words->count;
    for (Word word; next_word_of(&title, &word);) {
        size_t at = start;
        while (at < words->count && words->items[at].key != word.key)
            at++;
        if (at < words->count)
            continue;
        if (!RESERVE(job, words->items, words->capacity, words->count + 1))
            return false;
        words->items[words->count++] = word;
    }
    return true;
}

/* Keeps the evidence's words as the best so far, by falling merit and then by text. */
static void offer_word(Evidence *evidence, double *merits, const Word *word, double merit)
{
    uint32_t at = evidence->word_count;
    evidence->word_count = MIN(at + 1, MOST_WORDS);
    for (; at && (merit > merits[at - 1] || (merit == merits[at - 1] &&
                                             strcmp(word->text, evidence->words[at - 1].text) < 0));
         at--)
        if (at < MOST_WORDS) {
            merits[at] = merits[at - 1];
            evidence->words[at] = evidence->words[at - 1];
        }
    if (at < MOST_WORDS) {
        merits[at] = merit;
        evidence->words[at] = *word;
    }
}

/* A word's merit is the titles that have it, times its rarity in the source (tf-idf). One that a
 * single title has says little about a group however rare it is, so the first title counts half. */
static bool choose_words(const Source *source, Evidence *evidence, Job *job)
{
    Words words = {};
    bool ok = true;
    for (uint32_t i = 0; ok && i < evidence->records.count; i++) {
        const char *title = record_title(&source->records, evidence->records.items[i], job);
        ok = title && add_words(&words, title, job);
    }
    if (ok && words.count)
        qsort(words.items, words.count, sizeof *words.items, compare_words);
    double merits[MOST_WORDS] = {};
    for (size_t begin = 0, end = 0; ok && begin < words.count; begin = end) {
        while (end < words.count && words.items[end].key == words.items[begin].key)
            end++;
        const Word *commoner = &words.items[(begin + end - 1) / 2]; /* of singular and plural */
        offer_word(evidence, merits, commoner,
                   ((double)(end - begin) - 0.5) * word_rarity(&source->vocabulary, commoner->key));
    }
    free(words.items);
    return ok;
}

/* Whether four in five of the source's records have it, by a sample. */
static bool is_everywhere(const Records *records, uint32_t venue)
{
    enum { SAMPLE_SIZE = 256 };
    uint32_t with_any = 0, with_this = 0;
    for (size_t i = 0; i < records->count; i += records->count / SAMPLE_SIZE + 1) {
        with_any += records->venue_of[i] != 0;
        with_this += records->venue_of[i] == venue;
    }
    return with_this && 5 * with_this >= 4 * with_any;
}

static bool choose_topic(const Source *source, Evidence *evidence, Job *job)
{
    if (!find_topic(source, &evidence->records, &evidence->topic, job))
        return false;
    const char *rest = topic_text(&evidence->topic);
    while (evidence->caption_count < MOST_WORDS &&
           next_word_of(&rest, &evidence->captions[evidence->caption_count]))
        evidence->caption_count++;
    return true;
}

static bool choose_venues(const Records *records, Evidence *evidence, Job *job)
{
    uint32_t count = 0;
    uint32_t *venues = allocate(job, evidence->records.count, sizeof *venues);
    if (!venues)
        return false;
    for (uint32_t i = 0; i < evidence->records.count; i++) {
        venues[count] = records->venue_of[evidence->records.items[i]];
        count += venues[count] != 0;
    }
    Share *shares = shares_of(&records->venues, venues, &count, job);
    for (; shares && evidence->venue_count < MIN(count, MOST_VENUES); evidence->venue_count++)
        evidence->venues[evidence->venue_count] = shares[evidence->venue_count].text;
    if (shares && count && (count == 1 || shares[0].count > 1) &&
        !is_everywhere(records, shares[0].number))
        evidence->distinctive_venue = shares[0].text;
    free(venues);
    free(shares);
    return !job_stopped(job);
}

bool evidence_sum_up(const Source *source, Evidence *evidence, Job *job)
{
    const Records *records = &source->records;
    *evidence = (Evidence){.records = evidence->records, .first = NO_TIME, .last = NO_TIME};
    for (uint32_t i = 0; i < evidence->records.count; i++) {
        uint32_t record = evidence->records.items[i];
        evidence->weight += record_weight(records, record);
        evidence->first = fmin(evidence->first, record_time(records, record));
        evidence->last = fmax(evidence->last, record_time(records, record));
    }
    return (!records->venue_of || choose_venues(records, evidence, job)) &&
           (!records->title_at ||
            (choose_words(source, evidence, job) && choose_topic(source, evidence, job)));
}

/* How often a group has been met in the record at hand. */
typedef struct {
    uint32_t record; /* plus one */
    uint32_t member; /* the first met */
    bool holds_two, ever_held_two;
} Meeting;

/* Notes that a record holds a member of a group. The group's evidence is the records that hold two
 * members. Until there is such a record, those that hold one are listed in their place. */
static bool meet(Meeting *meeting, NumberList *list, uint32_t record, uint32_t member, Job *job)
{
    if (meeting->record != record + 1) {
        *meeting = (Meeting){record + 1, member, false, meeting->ever_held_two};
        return meeting->ever_held_two || number_list_add(list, record, job);
    }
    if (meeting->holds_two || meeting->member == member)
        return true;
    if (!meeting->ever_held_two)
        list->count = 0;
    meeting->holds_two = meeting->ever_held_two = true;
    return number_list_add(list, record, job);
}

Evidence *gather_evidence(const Sieve *sieve, const NumberList *own, const Ego *ego,
                          const Groups *groups, Job *job)
{
    const Records *records = &sieve->source->records;
    Evidence *evidence = allocate_zeroed(job, groups->count, sizeof *evidence);
    Meeting *meetings = allocate_zeroed(job, groups->count, sizeof *meetings);
    bool ok = evidence && meetings;
    for (uint32_t i = 0; ok && groups->count && i < own->count; i++) {
        uint32_t record = own->items[i];
        for (uint32_t j = 0; ok && j < record_size(records, record); j++) {
            uint32_t member =
                ego_member(ego, sieve_person(sieve, record_people(records, record)[j]));
            uint32_t group = member == NO_VERTEX ? NO_GROUP : groups->group_of[member];
            ok = group == NO_GROUP ||
                 meet(&meetings[group], &evidence[group].records, record, member, job);
        }
    }
    for (uint32_t group = 0; ok && group < groups->count; group++)
        ok = evidence_sum_up(sieve->source, &evidence[group], job);
    free(meetings);
    if (ok)
        return evidence;
    evidence_free(evidence, groups->count);
    return nullptr;
}

void evidence_free(Evidence *evidence, uint32_t count)
{
    for (uint32_t i = 0; evidence && i < count; i++)
        free(evidence[i].records.items);
    free(evidence);
}
