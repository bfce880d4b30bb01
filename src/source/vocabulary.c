#include "source/vocabulary.h"

#include "base/memory.h"

#include <string.h>
#include <utf8proc.h>

/* A sample of this many titles counts every word that is common enough to be no description. */
enum { SAMPLE_SIZE = 100000, SHORTEST_WORD = 3 };

/* Sorted by bytes, for bsearch. Shorter words are dropped anyway. */
static const char *const STOP_WORDS[] = {
    "about",     "above",      "abstract",   "across", "after",   "again",   "against", "all",
    "along",     "als",        "also",       "among",  "amongst", "and",     "another", "any",
    "approach",  "approaches", "are",        "around", "auf",     "aus",     "aux",     "avec",
    "based",     "because",    "been",       "before", "bei",     "being",   "below",   "between",
    "beyond",    "both",       "but",        "can",    "cannot",  "case",    "com",     "con",
    "could",     "dans",       "das",        "del",    "della",   "delle",   "dem",     "den",
    "der",       "des",        "die",        "does",   "doing",   "dos",     "during",  "each",
    "editorial", "ein",        "eine",       "einem",  "einen",   "einer",   "eines",   "either",
    "erratum",   "extended",   "few",        "first",  "for",     "from",    "further", "für",
    "had",       "has",        "have",       "having", "her",     "here",    "his",     "how",
    "however",   "into",       "its",        "itself", "las",     "les",     "less",    "los",
    "may",       "mit",        "more",       "most",   "much",    "must",    "near",    "new",
    "non",       "nor",        "not",        "novel",  "off",     "one",     "onto",    "other",
    "others",    "our",        "out",        "over",   "own",     "paper",   "par",     "para",
    "part",      "per",        "por",        "pour",   "preface", "she",     "should",  "since",
    "some",      "studies",    "study",      "such",   "sur",     "than",    "that",    "the",
    "their",     "them",       "then",       "there",  "these",   "they",    "this",    "those",
    "three",     "through",    "throughout", "too",    "toward",  "towards", "two",     "uma",
    "una",       "und",        "under",      "une",    "until",   "upon",    "use",     "used",
    "uses",      "using",      "versus",     "very",   "via",     "vol",     "von",     "was",
    "were",      "what",       "when",       "where",  "whether", "which",   "while",   "who",
    "whom",      "whose",      "why",        "will",   "with",    "within",  "without", "would",
    "yet",       "you",        "your",       "zum",    "zur",     "über"};

static int compare_words(const void *word, const void *entry)
{
    return strcmp(word, *(const char *const *)entry);
}

typedef enum { SIGN_BREAK, SIGN_DIGIT, SIGN_LETTER, SIGN_CAPITAL, SIGN_UNSPACED } Sign;

/* Thai, Lao, Myanmar, Khmer, kana and the Han characters. */
static bool is_unspaced(int32_t code)
{
    return (code >= 0xe00 && code <= 0xeff) || (code >= 0x1000 && code <= 0x109f) ||
           (code >= 0x1780 && code <= 0x17ff) || (code >= 0x3040 && code <= 0x9fff) ||
           (code >= 0x20000 && code <= 0x3ffff);
}

static Sign sign_of(int32_t code)
{
    if (code >= 'a' && code <= 'z')
        return SIGN_LETTER;
    utf8proc_category_t category = utf8proc_category(code);
    if (category == UTF8PROC_CATEGORY_ND)
        return SIGN_DIGIT;
    if (category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_ME)
        return SIGN_BREAK;
    return is_unspaced(code)                  ? SIGN_UNSPACED
           : category == UTF8PROC_CATEGORY_LU ? SIGN_CAPITAL
                                              : SIGN_LETTER;
}

/* Takes the next run of letters and digits, and returns whether it could be a word. */
static bool take_run(const char **title, Word *word)
{
    size_t length = 0;
    int signs[SIGN_UNSPACED + 1] = {};
    const char *second = nullptr;
    for (const char *next = *title; *next; *title = next) {
        int32_t code = text_next_printable(&next);
        bool joins_initial =
            code == '-' && length == 1 && sign_of((unsigned char)*next) != SIGN_BREAK; /* X-ray */
        Sign sign = joins_initial ? SIGN_LETTER : sign_of(code);
        if (length && (sign == SIGN_BREAK || (sign == SIGN_UNSPACED) != (second != nullptr)))
            break;
        signs[sign]++;
        if (sign != SIGN_BREAK && length + sizeof code < sizeof word->text)
            length +=
                (size_t)utf8proc_encode_char(sign == SIGN_CAPITAL ? utf8proc_tolower(code) : code,
                                             (utf8proc_uint8_t *)word->text + length);
        if (signs[SIGN_UNSPACED] == 2)
            break; /* the next pair begins with this character */
        second = sign == SIGN_UNSPACED ? next : nullptr;
    }
    word->text[length] = '\0';
    bool is_acronym = signs[SIGN_CAPITAL] && !signs[SIGN_LETTER] && signs[SIGN_DIGIT]; /* 3D */
    return signs[SIGN_LETTER] + signs[SIGN_CAPITAL] >= SHORTEST_WORD || is_acronym ||
           signs[SIGN_UNSPACED] == 2;
}

bool next_word_of(const char **title, Word *word)
{
    while (**title) {
        if (!take_run(title, word) || bsearch(word->text, STOP_WORDS, COUNT_OF(STOP_WORDS),
                                              sizeof *STOP_WORDS, compare_words))
            continue;
        size_t length = strlen(word->text);
        bool is_plural = length > SHORTEST_WORD && word->text[length - 1] == 's';
        word->key = title_checksum((Text){word->text, length - is_plural});
        return true;
    }
    return false;
}

/* Lists the key of each word that is met, with the number of its title. */
static bool take_sample(const Records *records, KeyedList *sample, uint32_t *sampled, Job *job)
{
    uint32_t one_in = records->count / SAMPLE_SIZE + 1;
    for (size_t at = 0; at < records->titles_size;) {
        const char *title = records->titles + at;
        uint32_t checksum = 0;
        at += strlen(title) + 1;
        memcpy(&checksum, records->titles + at, TITLE_CHECKSUM_SIZE);
        at += TITLE_CHECKSUM_SIZE;
        if (!*title || checksum % one_in)
            continue;
        ++*sampled;
        for (Word word; next_word_of(&title, &word);)
            if (!keyed_list_add(sample, word.key, *sampled, job))
                return false;
    }
    return true;
}

bool vocabulary_build(const Records *records, Vocabulary *vocabulary, Job *job)
{
    *vocabulary = (Vocabulary){};
    KeyedList sample = {};
    if (take_sample(records, &sample, &vocabulary->sampled, job) &&
        sort_keyed(sample.items, sample.count, job))
        vocabulary->words = allocate(job, sample.count / 2, sizeof *vocabulary->words);
    for (size_t i = 0; vocabulary->words && i < sample.count;) {
        WordCount word = {(uint32_t)sample.items[i].key, 1};
        while (++i < sample.count && sample.items[i].key == word.key)
            word.titles += sample.items[i].number != sample.items[i - 1].number;
        if (word.titles > 1)
            vocabulary->words[vocabulary->count++] = word;
    }
    free(sample.items);
    return vocabulary->words;
}

static int compare_keys(const void *key, const void *entry)
{
    return ORDER_OF(*(const uint32_t *)key, ((const WordCount *)entry)->key);
}

double word_rarity(const Vocabulary *vocabulary, uint32_t key)
{
    const WordCount *found = vocabulary->count ? bsearch(&key, vocabulary->words, vocabulary->count,
                                                         sizeof *found, compare_keys)
                                               : nullptr;
    return log((vocabulary->sampled + 2.0) /
               (found ? MIN(found->titles, vocabulary->sampled) + 1.0 : 1));
}
