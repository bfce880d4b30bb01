/* A phrase is a run of neighbouring words that two titles or more have. Its merit is tf-idf: the
 * titles that have it, times the rarity of its words in the source. So a whole phrase beats its
 * parts unless they are much commoner alone. The best is said first. Its places in the titles are
 * then spent, and its words count for nothing. */
#include "analysis/topic.h"

#include "base/memory.h"
#include "base/words.h"

#include <utf8proc.h>

enum {
    MOST_TITLES = 2000, /* a sample of a larger group says the same */
    PHRASES_SAID = 3,
    LONGEST_PHRASE = 4, /* in terms */
    LONGEST_TERM = 40,  /* in bytes */
    FEW_TITLES = 4,
};

/* A phrase is worth the rarity of its rarest word, and this share of each further one's. A word
 * alone is harder to read, and counts for less too. */
static const double FURTHER_WORD = 0.3, LONE_WORD = 0.5;

/* What stands between blanks in a title, so that "real-time" and "peer-to-peer" stay whole. */
typedef struct {
    Text text;
    uint64_t key;
    double rarity;
    uint32_t title;
    bool is_joint;    /* may stand only inside a phrase, like "of" */
    bool ends_phrase; /* a stop word or punctuation follows */
    bool is_spent;    /* here it is part of a phrase that has been chosen */
} Term;

typedef struct {
    const Source *source;
    const char **titles; /* each once */
    uint32_t title_count;
    Term *terms;
    size_t term_count, term_capacity;
    /* Every place where a phrase stands, by the phrase's key. The number is the place's first term
     * times LONGEST_PHRASE, plus how many terms follow. */
    Keyed *phrases;
    size_t phrase_count;
    Job *job;
} TitleSet;

/* Takes each title once: a message to many people is many records with one title. */
static bool collect_titles(TitleSet *set, const NumberList *records)
{
    uint32_t step = records->count / MOST_TITLES + 1, count = 0;
    Keyed *sums = allocate(set->job, records->count / step + 1, sizeof *sums);
    set->titles = allocate(set->job, records->count / step + 1, sizeof *set->titles);
    bool ok = sums && set->titles;
    for (uint32_t i = 0; ok && i < records->count; i += step) {
        const char *title = record_title(&set->source->records, records->items[i], set->job);
        ok = title;
        if (ok && *title)
            sums[count++] = (Keyed){title_checksum(text_of(title)), {records->items[i]}};
    }
    ok = ok && sort_keyed(sums, count, set->job);
    for (uint32_t i = 0; ok && i < count; i++)
        if (!i || sums[i].key != sums[i - 1].key)
            set->titles[set->title_count++] =
                record_title(&set->source->records, (uint32_t)sums[i].number, set->job);
    free(sums);
    return ok;
}

static uint64_t key_with(uint64_t key, uint64_t next)
{
    return (key + next + 1) * 0x9e3779b97f4a7c15U;
}

/* The vocabulary has no words of two letters, but "ad hoc" and "CT scan" need them. */
static bool weigh_short_term(const char *text, Term *term)
{
    static const char *const STOP_WORDS[] = {
        "am", "an", "as", "at", "au", "be", "by", "da", "de", "di", "do", "du", "el",   "en",
        "et", "fw", "go", "he", "if", "ii", "im", "in", "is", "it", "la", "le", "me",   "my",
        "no", "on", "or", "re", "so", "to", "un", "up", "us", "vs", "we", "zu", nullptr};
    if (term->text.length != 2 || !is_letter(text[0]) || !is_letter(text[1]))
        return false;
    const char lower[] = {to_lower(text[0]), to_lower(text[1]), '\0'};
    term->key = title_checksum((Text){lower, 2});
    term->is_joint = strcmp(lower, "of") == 0;
    term->rarity = term->is_joint ? 0 : 1;
    return find_word(STOP_WORDS, lower) < 0;
}

/* False for one that says nothing. A compound is as rare as its rarest word. */
static bool weigh_term(const Vocabulary *vocabulary, Term *term)
{
    char text[LONGEST_TERM + 1] = {};
    if (term->text.length > LONGEST_TERM)
        return false;
    const char *rest = memcpy(text, term->text.bytes, term->text.length);
    for (Word word; next_word_of(&rest, &word);) {
        term->key = key_with(term->key, word.key);
        term->rarity = fmax(term->rarity, word_rarity(vocabulary, word.key));
    }
    return term->rarity > 0 || weigh_short_term(text, term);
}

/* The length of the punctuation mark that the text begins with, or 0. */
static size_t mark_at(const char *text)
{
    bool is_quote_or_dash = strncmp(text, "\xe2\x80", 2) == 0 && text[2];
    return is_quote_or_dash ? 3 : strchr(".,;:!?()[]{}\"'`*-/", *text) != nullptr;
}

/* Takes what stands before the next blank, without the punctuation round it. */
static Text take_term(const char **title, bool *opens_with_mark, bool *ends_with_mark)
{
    const char *at = *title, *end = at + strcspn(at, " ");
    while (at < end && mark_at(at))
        at += mark_at(at);
    *opens_with_mark = at != *title;
    const char *last = MIN(at, end);
    for (const char *next = last; next < end; next += MAX(mark_at(next), 1))
        last = mark_at(next) ? last : next + 1;
    *ends_with_mark = last != end;
    *title = end + strspn(end, " ");
    return (Text){at, last > at ? (size_t)(last - at) : 0};
}

static bool read_terms(TitleSet *set, uint32_t number)
{
    for (const char *title = set->titles[number]; *title;) {
        Term term = {.title = number};
        bool is_apart = false;
        term.text = take_term(&title, &is_apart, &term.ends_phrase);
        term.ends_phrase |= !*title;
        bool says_something = weigh_term(&set->source->vocabulary, &term);
        if (!RESERVE(set->job, set->terms, set->term_capacity, set->term_count + 1))
            return false;
        if (set->term_count && (is_apart || !says_something))
            set->terms[set->term_count - 1].ends_phrase = true;
        if (says_something)
            set->terms[set->term_count++] = term;
    }
    return true;
}

typedef struct {
    Term *terms;
    uint32_t length;
    uint32_t titles;   /* that have it */
    size_t first, end; /* its places in the list */
} TitlePhrase;

/* "Networks" says little in a source where one title in 25 has it, unless the source is tiny. */
static bool can_stand_alone(const TitleSet *set, const Term *term)
{
    enum { ONE_IN = 25, FEWEST_TITLES = 250 };
    return term->text.length > 2 &&
           (set->source->vocabulary.sampled < FEWEST_TITLES || term->rarity > log(ONE_IN));
}

/* Every run of terms, with equal ones together and in the order of their titles. */
static bool list_phrases(TitleSet *set)
{
    set->phrases = allocate(set->job, LONGEST_PHRASE * set->term_count, sizeof *set->phrases);
    if (!set->phrases)
        return false;
    for (size_t first = 0; first < set->term_count; first++) {
        const Term *terms = set->terms + first;
        uint64_t key = 0;
        for (size_t i = 0; i < LONGEST_PHRASE && !terms->is_joint; i++) {
            key = key_with(key, terms[i].key);
            if (!terms[i].is_joint && (i || can_stand_alone(set, terms)))
                set->phrases[set->phrase_count++] = (Keyed){key, {first * LONGEST_PHRASE + i}};
            if (terms[i].ends_phrase)
                break;
        }
    }
    return sort_keyed(set->phrases, set->phrase_count, set->job);
}

static TitlePhrase phrase_at(const TitleSet *set, size_t at)
{
    uint64_t number = set->phrases[at].number;
    return (TitlePhrase){set->terms + number / LONGEST_PHRASE,
                         (uint32_t)(number % LONGEST_PHRASE) + 1, .first = at};
}

static bool is_spent(TitlePhrase phrase)
{
    for (uint32_t i = 0; i < phrase.length; i++)
        if (phrase.terms[i].is_spent)
            return true;
    return false;
}

/* The phrase whose places begin at `first` in the list. */
static TitlePhrase count_titles(const TitleSet *set, size_t first)
{
    TitlePhrase phrase = phrase_at(set, first);
    uint32_t last = UINT32_MAX;
    for (phrase.end = first;
         phrase.end < set->phrase_count && set->phrases[phrase.end].key == set->phrases[first].key;
         phrase.end++) {
        TitlePhrase place = phrase_at(set, phrase.end);
        if (place.terms->title != last && !is_spent(place)) {
            last = place.terms->title;
            phrase.titles++;
        }
    }
    return phrase;
}

static void spend(const TitleSet *set, TitlePhrase phrase)
{
    for (size_t at = phrase.first; at < phrase.end; at++)
        for (uint32_t i = 0; i < phrase.length; i++)
            phrase_at(set, at).terms[i].is_spent = true;
}

static bool is_among(const Term *term, const TitlePhrase *said, uint32_t count)
{
    for (const TitlePhrase *phrase = said; phrase < said + count; phrase++)
        for (uint32_t i = 0; i < phrase->length; i++)
            if (phrase->terms[i].key == term->key)
                return true;
    return false;
}

/* What one title alone has says little of a group, so the first title does not count. */
static double merit_of(TitlePhrase phrase, const TitlePhrase *said, uint32_t said_count)
{
    double rarest = 0, sum = 0;
    uint32_t repeated = 0;
    for (uint32_t i = 0; phrase.titles > 1 && i < phrase.length; i++) {
        bool is_repeated = is_among(&phrase.terms[i], said, said_count);
        double rarity = is_repeated ? 0 : phrase.terms[i].rarity;
        repeated += is_repeated;
        sum += rarity;
        rarest = fmax(rarest, rarity);
    }
    double worth = phrase.length > 1 ? rarest + FURTHER_WORD * (sum - rarest) : LONE_WORD * sum;
    return 2 * repeated <= phrase.length ? worth * (phrase.titles - 1.0) : 0;
}

static uint32_t choose_phrases(const TitleSet *set, TitlePhrase chosen[PHRASES_SAID])
{
    for (uint32_t count = 0; count < PHRASES_SAID; count++) {
        double best = 0;
        for (TitlePhrase phrase = {}; phrase.end < set->phrase_count;) {
            phrase = count_titles(set, phrase.end);
            double merit = merit_of(phrase, chosen, count);
            chosen[count] = merit > best ? phrase : chosen[count];
            best = fmax(best, merit);
        }
        if (best == 0)
            return count;
        spend(set, chosen[count]);
    }
    return PHRASES_SAID;
}

static bool has_lower_case(const char *text)
{
    while (*text)
        if (utf8proc_islower(text_next_printable(&text)))
            return true;
    return false;
}

/* "Real-Time MapReduce" becomes "real-time MapReduce". A title in capitals shows no acronyms. */
static bool append_in_lower_case(Text text, const char *title, Buffer *to, Job *job)
{
    bool shouts = !has_lower_case(title);
    const char *end = text.bytes + text.length;
    for (const char *at = text.bytes; at < end;) {
        const char *word_end = at + 1;
        while (word_end < end && !strchr(" -/", word_end[-1]))
            word_end++;
        const char *rest = at;
        text_next_printable(&rest);
        bool is_acronym = false;
        while (rest < word_end) {
            int32_t code = text_next_printable(&rest);
            is_acronym |= utf8proc_isupper(code) || (code >= '0' && code <= '9');
        }
        while (at < word_end) {
            int32_t code = text_next_printable(&at);
            utf8proc_uint8_t bytes[4];
            utf8proc_ssize_t length =
                utf8proc_encode_char(is_acronym && !shouts ? code : utf8proc_tolower(code), bytes);
            buffer_append(to, bytes, (size_t)length, job);
        }
    }
    return !job_stopped(job);
}

static bool say_phrases(const TitleSet *set, const TitlePhrase *phrases, uint32_t count,
                        Topic *topic)
{
    Buffer text = {};
    for (uint32_t i = 0; i < count && phrases[i].terms; i++) {
        const Term *first = phrases[i].terms, *last = first + phrases[i].length - 1;
        Text span = {first->text.bytes,
                     (size_t)(last->text.bytes - first->text.bytes) + last->text.length};
        if (buffer_printf(&text, set->job, "%s", i ? ", " : "") &&
            append_in_lower_case(span, set->titles[first->title], &text, set->job) &&
            text.length < sizeof topic->phrases)
            memcpy(topic->phrases, text.bytes, text.length + 1);
    }
    buffer_free(&text);
    return !job_stopped(set->job);
}

/* The one with most of the few words that they share. */
static const char *typical_title(const TitleSet *set, const TitlePhrase *shared, uint32_t count)
{
    uint32_t best = 0, most = 0, met = 0;
    for (size_t i = 0; i < set->term_count; i++) {
        const Term *term = &set->terms[i];
        met = (i && term[-1].title == term->title ? met : 0) + is_among(term, shared, count);
        best = met > most ? term->title : best;
        most = MAX(most, met);
    }
    return set->titles[best];
}

/* Of a few titles, one says more than some loose words that they happen to share. */
static bool say_enough(const TitleSet *set, const TitlePhrase *phrases, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (phrases[i].length > 1)
            return true;
    return count == PHRASES_SAID && set->title_count > FEW_TITLES;
}

bool find_topic(const Source *source, const NumberList *records, Topic *topic, Job *job)
{
    TitleSet set = {.source = source, .job = job};
    *topic = (Topic){};
    bool ok = collect_titles(&set, records);
    topic->is_one_of_many = set.title_count > 1;
    for (uint32_t i = 0; ok && topic->is_one_of_many && i < set.title_count; i++)
        ok = read_terms(&set, i);
    if (ok && set.title_count && list_phrases(&set)) {
        TitlePhrase phrases[PHRASES_SAID] = {};
        uint32_t count = choose_phrases(&set, phrases);
        if (say_enough(&set, phrases, count))
            say_phrases(&set, phrases, count, topic);
        if (!*topic->phrases)
            topic->title = typical_title(&set, phrases, count);
    }
    free((void *)set.titles);
    free(set.terms);
    free(set.phrases);
    return !job_stopped(job);
}
