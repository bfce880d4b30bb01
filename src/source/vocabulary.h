/* The words of titles, and how rare each is in the whole source. */
#ifndef EGOSCOPE_SOURCE_VOCABULARY_H
#define EGOSCOPE_SOURCE_VOCABULARY_H

#include "source/records.h"

typedef struct {
    uint32_t key;  /* a hash, the same for a word and its plural */
    char text[44]; /* in lower case */
} Word;

/* Takes the next word that says something: numbers and words such as "the" are passed over.
 * Scripts that are written without blanks give every two neighbouring characters. */
bool next_word_of(const char **title, Word *word);

typedef struct {
    uint32_t key;
    uint32_t titles;
} WordCount;

/* From a sample of the titles. Which ones are in it depends on their text alone. */
typedef struct {
    uint32_t sampled;
    uint32_t count;
    WordCount *words; /* by rising key; without those that one title alone has */
} Vocabulary;

bool vocabulary_build(const Records *records, Vocabulary *vocabulary, Job *job);

/* The logarithm of the inverse document frequency, which is above 0. */
double word_rarity(const Vocabulary *vocabulary, uint32_t key);

#endif
