#include "tidy/person_name.h"

#include "base/memory.h"
#include "base/words.h"
#include "graph/lookup.h"

#include <utf8proc.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum {
    MOST_WORDS = 10,
    MOST_BYTES = 120,    /* of a person's name */
    FIRST_GREEK = 0x370, /* what folds to this or above is not a Latin letter */
    MOST_INITIALS = 4,
    LEAST_SHORT_FORM = 3, /* letters */
};

static const char *const PARTICLES[] = {"van", "von", "de",  "der", "den", "del", "della",
                                        "di",  "da",  "das", "do",  "dos", "du",  "la",
                                        "le",  "ten", "ter", "el",  "al",  "bin", nullptr};

static const char *const ORGANISATION_WORDS[] = {
    "and",       "association", "center",     "centre",     "collaboration", "collaborators",
    "committee", "consortium",  "council",    "department", "for",           "foundation",
    "group",     "inc",         "initiative", "institute",  "investigators", "laboratory",
    "ltd",       "ministry",    "network",    "of",         "organisation",  "organization",
    "programme", "project",     "society",    "study",      "team",          "university",
    nullptr};

typedef struct {
    const char *letters; /* folded */
    uint8_t length;
    uint8_t commas_before;
    bool has_upper, has_lower, follows_hyphen;
} NameWord;

typedef struct {
    NameWord words[MOST_WORDS];
    int count;
    bool has_both_cases;
    uint32_t accents;
    char letters[2 * MOST_BYTES];
} Words;

/* Some of a name's words. */
typedef struct {
    const NameWord *first;
    int count;
} Run;

static bool is_hyphen(int32_t code)
{
    return code == '-' || (code >= 0x2010 && code <= 0x2015);
}

static bool is_apostrophe(int32_t code)
{
    return code == '\'' || code == '`' || code == 0x2019 || code == 0x2bc || code == 0xb4;
}

static bool is_gap(int32_t code)
{
    return code == ' ' || code == '.' || code == ',' || code == '(' || code == ')' || code == 0xa0;
}

/* Writes a Latin letter or a digit without its case and accent; null for anything else. */
static char *put_letter(char *to, int32_t code, Buffer *scratch, Job *job)
{
    if (code < 0x80) {
        *to = to_lower((char)code);
        return is_letter(*to) || is_digit(*to) ? to + 1 : nullptr;
    }
    char alone[5] = {};
    utf8proc_encode_char(code, (utf8proc_uint8_t *)alone);
    if (!fold_text(alone, scratch, job) || scratch->length > 3)
        return nullptr;
    utf8proc_iterate((const utf8proc_uint8_t *)scratch->bytes, -1, &code);
    return code < FIRST_GREEK ? stpcpy(to, scratch->bytes) : nullptr;
}

/* Whether this letter is an initial that has lost its blank, as the M in "AnnM" is. */
static bool is_stuck_initial(const NameWord *word, int32_t code, const char *rest)
{
    return word->has_lower && code >= 'A' && code <= 'Z' && (!*rest || is_gap(*rest));
}

/* False if the text cannot be a person's name in Latin letters. */
static bool split_words(const char *text, Words *words, Job *job)
{
    Buffer scratch = {};
    NameWord next = {}, *word = nullptr;
    bool has_upper = false, has_lower = false;
    char *to = strlen(text) <= MOST_BYTES ? words->letters : nullptr;
    while (to && *text) {
        int32_t code = (unsigned char)*text < 0x80 ? *text++ : text_next_printable(&text);
        if (is_gap(code) || is_hyphen(code)) {
            next.commas_before = (uint8_t)(next.commas_before + (code == ',' && words->count));
            next.follows_hyphen |= is_hyphen(code);
            word = nullptr;
        } else if (!is_apostrophe(code)) {
            word = word && is_stuck_initial(word, code, text) ? nullptr : word;
            if (!word && words->count == MOST_WORDS) {
                to = nullptr;
                break;
            }
            if (!word) {
                next.letters = to += words->count > 0; /* past the last word's NUL */
                word = memcpy(&words->words[words->count++], &next, sizeof next);
                next.follows_hyphen = false;
            }
            has_upper |= word->has_upper |=
                code < 0x80 ? code >= 'A' && code <= 'Z' : utf8proc_isupper(code);
            has_lower |= word->has_lower |= code < 0x80 ? code >= 'a' : utf8proc_islower(code);
            words->accents += code >= 0x80;
            to = put_letter(to, code, &scratch, job);
            if (to) {
                *to = '\0';
                word->length = (uint8_t)(to - word->letters);
            }
        }
    }
    buffer_free(&scratch);
    words->has_both_cases = has_upper && has_lower;
    return to && words->count >= 2;
}

/* A number is dblp's mark of one person among namesakes, or else shows that this is no name. */
static bool is_impersonal(const Words *words)
{
    for (const NameWord *word = words->words; word < words->words + words->count; word++)
        if (!word->letters[strspn(word->letters, "0123456789")] ||
            (word->length > 1 && (word->length > MOST_INITIALS || word->has_lower) &&
             find_word(ORGANISATION_WORDS, word->letters) >= 0))
            return true;
    return false;
}

static bool lacks_vowels(const NameWord *word)
{
    return word->length <= MOST_INITIALS && !strpbrk(word->letters, "aeiouy");
}

/* Where all is in one case, only the length and the vowels tell "JM" and "MTR" from "IAN". */
static bool is_initials(const Words *words, const NameWord *word)
{
    if (word->length == 1 || word->length > MOST_INITIALS)
        return word->length == 1;
    return words->has_both_cases ? !word->has_lower : word->length == 2 || lacks_vowels(word);
}

/* Takes "Jr." and its like out of the words. "JR" and "IV" may be initials, so two words must be
 * left. */
static uint8_t take_generation(Words *words)
{
    static const char *const MARKS[] = {"jr",  "sr",  "ii",  "iii",  "iv",
                                        "2nd", "3rd", "4th", nullptr};
    enum { FIRST_ROMAN = 2, FIRST_ARABIC = 5 };
    for (int i = 1; words->count > 2 && i < words->count; i++) {
        NameWord *word = &words->words[i];
        int mark = word->length > 3 ? -1 : find_word(MARKS, word->letters);
        bool ends_part = i + 1 == words->count || word[1].commas_before > word->commas_before;
        bool is_first_given =
            word->commas_before && !word[-1].commas_before && i + 1 == words->count;
        if (mark < 0 || !ends_part || is_first_given ||
            (mark < FIRST_ROMAN && words->has_both_cases && !word->has_lower))
            continue;
        memmove(word, word + 1, (size_t)(--words->count - i) * sizeof *word);
        return (uint8_t)(1 + (mark < FIRST_ARABIC ? mark : mark - FIRST_ARABIC + FIRST_ROMAN));
    }
    return 0;
}

static bool is_particle(const NameWord *word)
{
    return word->length > 1 && word->length <= 5 && find_word(PARTICLES, word->letters) >= 0;
}

/* "Wijk, Jarke J. van" has a part of its family name at the end. */
typedef struct {
    Run given, late_particles, family;
} NameRuns;

/* Publishers take the last word for the family name, even in "Orla BC", and so write "BC, Orla".
 * Capitals with a vowel may be a family name all the same, as in "LI, Ann". */
static bool is_turned_round(const Words *words, int family_count)
{
    for (const NameWord *word = words->words; word < words->words + family_count; word++)
        if (word->length > 1 &&
            (word->has_lower || !lacks_vowels(word) || strcmp(word->letters, "ng") == 0))
            return false;
    return words->has_both_cases && words->words[words->count - 1].length > 2;
}

/* The forms are "Hughes, Terry P.", "Hughes TP" and "Terry P. Hughes". */
static NameRuns find_parts(const Words *words)
{
    const NameWord *all = words->words, *last = all + words->count - 1;
    int split = 0, end = words->count;
    while (split < end && !all[split].commas_before)
        split++;
    if (split < end && is_turned_round(words, split))
        return (NameRuns){{all, split}, .family = {all + split, end - split}};
    if (split < end) {
        while (end > split + 1 && words->has_both_cases && !all[end - 1].has_upper &&
               !all[end - 1].follows_hyphen && is_particle(&all[end - 1]))
            end--;
        return (NameRuns){
            {all + split, end - split}, {all + end, words->count - end}, {all, split}};
    }
    split = end - 1;
    if (is_initials(words, last) && all->length > 1 &&
        !(words->has_both_cases && is_initials(words, all))) {
        while (split > 1 && all[split - 1].length == 1)
            split--;
        return (NameRuns){{all + split, end - split}, .family = {all, split}};
    }
    while (split > 1 && (all[split].follows_hyphen || is_particle(&all[split - 1])))
        split--;
    return (NameRuns){{all, split}, .family = {all + split, end - split}};
}

static char *put_run(char *to, Run run, bool with_gaps)
{
    for (int i = 0; i < run.count; i++) {
        to = stpcpy(to, run.first[i].letters);
        *to = ' ';
        to += with_gaps;
    }
    return to;
}

static uint64_t hash_parts(NameRuns parts, uint8_t generation, bool with_gaps)
{
    char text[2 * MOST_BYTES + 2], *to = put_run(text, parts.given, with_gaps);
    *to = ',';
    to =
        put_run(put_run(to + !with_gaps, parts.late_particles, with_gaps), parts.family, with_gaps);
    return XXH3_64bits_withSeed(text, (size_t)(to - text), generation);
}

/* Also sets the high bits of the name's fullness. From the top they count the spelled-out letters,
 * the given names, a generation, both cases, and accents. person_name_parse adds the rest. */
static bool keep_given_names(const Words *words, Run given, PersonName *name, Buffer *texts,
                             Job *job)
{
    char text[4 * MOST_BYTES], *to = text;
    uint32_t spelled = 0, count = 0;
    for (const NameWord *word = given.first; word < given.first + given.count; word++) {
        uint32_t step = is_initials(words, word) || lacks_vowels(word) ? 1 : word->length;
        for (uint32_t at = 0; at < word->length; at += step, count++) {
            *to = word->follows_hyphen && !at ? '-' : ' ';
            to += to > text;
            to = (char *)memcpy(to, word->letters + at, step) + step;
        }
        spelled += step > 1 ? step : 0;
    }
    *to++ = '\0';
    name->given = (uint32_t)texts->length;
    name->fullness = spelled << 24 | count << 16 | (uint32_t)(name->generation != 0) << 15 |
                     (uint32_t)words->has_both_cases << 14 | MIN(words->accents, 63) << 7;
    return buffer_append(texts, text, (size_t)(to - text), job);
}

bool person_name_parse(const char *written, PersonName *name, Buffer *texts, Job *job)
{
    Words words = {};
    *name = (PersonName){};
    if (!split_words(written, &words, job) || is_impersonal(&words))
        return !job_stopped(job);
    uint8_t generation = take_generation(&words);
    NameRuns parts = find_parts(&words);
    /* NOLINTNEXTLINE(clang-analyzer-security.ArrayBound): of two words or more, one is given */
    if (parts.given.first->commas_before != parts.given.first[parts.given.count - 1].commas_before)
        return true;
    *name = (PersonName){true, generation, (uint32_t)texts->length,
                         .letters = hash_parts(parts, generation, false),
                         .words = hash_parts(parts, generation, true)};
    Run core = parts.family;
    while (core.count > 1 && is_particle(core.first))
        core = (Run){core.first + 1, core.count - 1};
    char family[2 * MOST_BYTES + 1], *end = put_run(family, core, false);
    *end++ = '\0';
    bool ok = buffer_append(texts, family, (size_t)(end - family), job) &&
              keep_given_names(&words, parts.given, name, texts, job);
    bool is_garbled =
        *written == ',' || strstr(written, " ,") || (parts.family.first->commas_before > 0);
    name->fullness |= (uint32_t)!is_garbled << 13 | (uint32_t)strlen(written);
    return ok;
}

NameFit given_names_fit(const PersonName *a, const PersonName *b, const char *texts)
{
    if (a->generation && b->generation && a->generation != b->generation)
        return FIT_NONE;
    const char *one = texts + a->given, *other = texts + b->given;
    for (NameFit fit = FIT_WELL;; one++, other++) {
        size_t length = strcspn(one, " -"), other_length = strcspn(other, " -");
        size_t shorter = MIN(length, other_length);
        if (memcmp(one, other, shorter) != 0)
            return FIT_NONE;
        if (length != other_length && shorter > 1)
            fit = shorter < LEAST_SHORT_FORM ? FIT_NONE : MIN(fit, FIT_SHORT_FORM);
        one += length;
        other += other_length;
        /* Jean and Jean-Pierre, or Xiao and Xiao-Ming, are different names. */
        if (!*one || !*other)
            return shorter > 1 && (*one == '-' || *other == '-') ? MIN(fit, FIT_SHORT_FORM) : fit;
    }
}
