/* A phrase is a run of neighbouring words that two titles or more have. Its merit is tf-idf: the
 * titles that have it, times the rarity of its words in the source. So a whole phrase beats its
 * parts unless they are much commoner alone. The best is said first. Its places in the titles are
 * then spent, and its words count for nothing. */
#include "analysis/topic.h"

#include "base/memory.h"
#include "base/sort.h"

#include <ctype.h>
#include <string.h>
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
    Keyed *phrases; /* the number is the first term times LONGEST_PHRASE, plus the others' count */
    size_t phrase_count, phrase_capacity;
    Job *job;
} Reading;

/* A message to many is many records with one title. */
static bool collect_titles(Reading *reading, const NumberList *records)
{
    uint32_t step = records->count / MOST_TITLES + 1, count = 0;
    Keyed *sums = allocate(reading->job, records->count / step + 1, sizeof *sums);
    reading->titles = allocate(reading->job, records->count / step + 1, sizeof *reading->titles);
    bool ok = sums && reading->titles;
    for (uint32_t i = 0; ok && i < records->count; i += step) {
        const char *title =
            record_title(&reading->source->records, records->items[i], reading->job);
        ok = title;
        if (ok && *title)
            sums[count++] =
                (Keyed){title_checksum((Text){title, strlen(title)}), {records->items[i]}};
    }
    ok = ok && sort_keyed(sums, count, reading->job);
    for (uint32_t i = 0; ok && i < count; i++)
        if (!i || sums[i].key != sums[i - 1].key)
            reading->titles[reading->title_count++] =
                record_title(&reading->source->records, (uint32_t)sums[i].number, reading->job);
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
        "am", "an", "as", "at", "au", "be", "by", "da", "de", "di", "do", "du", "el", "en",
        "et", "fw", "go", "he", "if", "ii", "im", "in", "is", "it", "la", "le", "me", "my",
        "no", "on", "or", "re", "so", "to", "un", "up", "us", "vs", "we", "zu", NULL};
    if (term->text.length != 2 || (unsigned char)(text[0] | text[1]) >= 0x80 ||
        !isalpha((unsigned char)text[0]) || !isalpha((unsigned char)text[1]))
        return false;
    const char lower[] = {(char)(text[0] | 0x20), (char)(text[1] | 0x20), '\0'};
    term->key = title_checksum((Text){lower, 2});
    term->is_joint = strcmp(lower, "of") == 0;
    term->rarity = term->is_joint ? 0 : 1;
    return find_word(STOP_WORDS, lower) < 0;
}

/* False for one that says nothing. A compound is as rare as its rarest word. */
static bool weigh_term(const Vocabulary *vocabulary, Term *term)
{
    char text[LONGEST_TERM + 1] = {0};
    if (term->text.length > LONGEST_TERM)
        return false;
    const char *rest = memcpy(text, term->text.bytes, term->text.length);
    for (Word word; next_word_of(&rest, &word);) {
        term->key = key_with(term->key, word.key);
        term->rarity = fmax(term->rarity, word_rarity(vocabulary, word.key));
    }
    return term->rarity > 0 || weigh_short_term(text, term);
}

static size_t mark_at(const char *text)
{
    bool is_quote_or_dash = strncmp(text, "\xe2\x80", 2) == 0 && text[2];
    return is_quote_or_dash ? 3 : strchr(".,;:!?()[]{}\"'`*-/", *text) != NULL;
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

static bool read_terms(Reading *reading, uint32_t number)
{
    for (const char *title = reading->titles[number]; *title;) {
        Term term = {.title = number};
        bool is_apart = false;
        term.text = take_term(&title, &is_apart, &term.ends_phrase);
        term.ends_phrase |= !*title;
        bool says_something = weigh_term(&reading->source->vocabulary, &term);
        if (!RESERVE(reading->job, reading->terms, reading->term_capacity, reading->term_count + 1))
            return false;
        if (reading->term_count && (is_apart || !says_something))
            reading->terms[reading->term_count - 1].ends_phrase = true;
        if (says_something)
            reading->terms[reading->term_count++] = term;
    }
    return true;
}

typedef struct {
    Term *terms;
    uint32_t length;
    uint32_t titles;   /* that have it */
    size_t first, end; /* its places in the list */
} Phrase;

/* "Networks" says little in a source where one title in 25 has it, unless the source is tiny. */
static bool can_stand_alone(const Reading *reading, const Term *term)
{
    enum { ONE_IN = 25, FEWEST_TITLES = 250 };
    return term->text.length > 2 &&
           (reading->source->vocabulary.sampled < FEWEST_TITLES || term->rarity > log(ONE_IN));
}

/* Every run of terms, with equal ones together and in the order of their titles. */
static bool list_phrases(Reading *reading)
{
    if (!RESERVE(reading->job, reading->phrases, reading->phrase_capacity,
                 LONGEST_PHRASE * reading->term_count))
        return false;
    for (size_t first = 0; first < reading->term_count; first++) {
        const Term *terms = reading->terms + first;
        uint64_t key = 0;
        for (size_t i = 0; i < LONGEST_PHRASE && !terms->is_joint; i++) {
            key = key_with(key, terms[i].key);
            if (!terms[i].is_joint && (i || can_stand_alone(reading, terms)))
                reading->phrases[reading->phrase_count++] =
                    (Keyed){key, {first * LONGEST_PHRASE + i}};
            if (terms[i].ends_phrase)
                break;
        }
    }
    return sort_keyed(reading->phrases, reading->phrase_count, reading->job);
}

static Phrase phrase_at(const Reading *reading, size_t at)
{
    uint64_t number = reading->phrases[at].number;
    return (Phrase){reading->terms + number / LONGEST_PHRASE,
                    (uint32_t)(number % LONGEST_PHRASE) + 1, .first = at};
}

static bool is_spent(Phrase phrase)
{
    for (uint32_t i = 0; i < phrase.length; i++)
        if (phrase.terms[i].is_spent)
            return true;
    return false;
}

/* The phrase whose places begin at `first` in the list. */
static Phrase count_titles(const Reading *reading, size_t first)
{
    Phrase phrase = phrase_at(reading, first);
    uint32_t last = UINT32_MAX;
    for (phrase.end = first; phrase.end < reading->phrase_count &&
                             reading->phrases[phrase.end].key == reading->phrases[first].key;
         phrase.end++) {
        Phrase place = phrase_at(reading, phrase.end);
        if (place.terms->title != last && !is_spent(place)) {
            last = place.terms->title;
            phrase.titles++;
        }
    }
    return phrase;
}

static void spend(const Reading *reading, Phrase phrase)
{
    for (size_t at = phrase.first; at < phrase.end; at++)
        for (uint32_t i = 0; i < phrase.length; i++)
            phrase_at(reading, at).terms[i].is_spent = true;
}

static bool is_among(const Term *term, const Phrase *said, uint32_t count)
{
    for (const Phrase *phrase = said; phrase < said + count; phrase++)
        for (uint32_t i = 0; i < phrase->length; i++)
            if (phrase->terms[i].key == term->key)
                return true;
    return false;
}

/* What one title alone has says little of a group, so the first title does not count. */
static double merit_of(Phrase phrase, const Phrase *said, uint32_t said_count)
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

static uint32_t choose_phrases(const Reading *reading, Phrase chosen[PHRASES_SAID])
{
    for (uint32_t count = 0; count < PHRASES_SAID; count++) {
        double best = 0;
        for (Phrase phrase = {0}; phrase.end < reading->phrase_count;) {
            phrase = count_titles(reading, phrase.end);
            double merit = merit_of(phrase, chosen, count);
            chosen[count] = merit > best ? phrase : chosen[count];
            best = fmax(best, merit);
        }
        if (best == 0)
            return count;
        spend(reading, chosen[count]);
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

static bool say_phrases(const Reading *reading, const Phrase *phrases, uint32_t count, Topic *topic)
{
    Buffer text = {0};
    for (uint32_t i = 0; i < count && phrases[i].terms; i++) {
        const Term *first = phrases[i].terms, *last = first + phrases[i].length - 1;
        Text span = {first->text.bytes,
                     (size_t)(last->text.bytes - first->text.bytes) + last->text.length};
        if (buffer_printf(&text, reading->job, "%s", i ? ", " : "") &&
            append_in_lower_case(span, reading->titles[first->title], &text, reading->job) &&
            text.length < sizeof topic->phrases)
            memcpy(topic->phrases, text.bytes, text.length + 1);
    }
    buffer_free(&text);
    return !job_stopped(reading->job);
}

/* The one with most of the few words that they share. */
static const char *typical_title(const Reading *reading, const Phrase *shared, uint32_t count)
{
    uint32_t best = 0, most = 0, met = 0;
    for (size_t i = 0; i < reading->term_count; i++) {
        const Term *term = &reading->terms[i];
        met = (i && term[-1].title == term->title ? met : 0) + is_among(term, shared, count);
        best = met > most ? term->title : best;
        most = MAX(most, met);
    }
    return reading->titles[best];
}

/* Of a few titles, one says more than some loose words that they happen to share. */
static bool say_enough(const Reading *reading, const Phrase *phrases, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (phrases[i].length > 1)
            return true;
    return count == PHRASES_SAID && reading->title_count > FEW_TITLES;
}

bool find_topic(const Source *source, const NumberList *records, Topic *topic, Job *job)
{
    Reading reading = {.source = source, .job = job};
    *topic = (Topic){0};
    bool ok = collect_titles(&reading, records);
    topic->is_one_of_many = reading.title_count > 1;
    for (uint32_t i = 0; ok && topic->is_one_of_many && i < reading.title_count; i++)
        ok = read_terms(&reading, i);
    if (ok && reading.title_count && list_phrases(&reading)) {
        Phrase phrases[PHRASES_SAID] = {0};
        uint32_t count = choose_phrases(&reading, phrases);
        if (say_enough(&reading, phrases, count))
            say_phrases(&reading, phrases, count, topic);
        if (!*topic->phrases)
            topic->title = typical_title(&reading, phrases, count);
    }
    free((void *)reading.titles);
    free(reading.terms);
    free(reading.phrases);
    return !job_stopped(job);
}
