/* People's names taken apart, in whichever order and style a database writes them. */
#ifndef EGOSCOPE_TIDY_PERSON_NAME_H
#define EGOSCOPE_TIDY_PERSON_NAME_H

#include "base/buffer.h"

/* The texts are positions in a buffer. They end with a NUL, and have no case or accents. */
typedef struct {
    bool
        is_personal; /* false for one word, an organisation or another script; the rest is then 0 */
    uint8_t generation; /* 0, or a number each for Jr., Sr., II and so on */
    uint32_t family;    /* without particles, blanks and hyphens: "wijk" */
    uint32_t given;     /* between blanks or hyphens, with a letter for an initial: "jian-xin k" */
    uint32_t fullness;  /* of two spellings of one name, the fuller has more */

    /* Names that differ only in case, accents, stops, blanks or hyphens share one of these hashes.
     */
    uint64_t letters; /* of the given names and of the family name, each run together */
    uint64_t words;   /* of all words, for when it is unclear where the family name begins */
} PersonName;

bool person_name_parse(const char *written, PersonName *name, Buffer *texts, Job *job);

typedef enum {
    FIT_NONE,
    FIT_SHORT_FORM, /* Chris and Christopher, but also Jian and Jiang */
    FIT_WELL,       /* JM, J. M., John and John M. */
} NameFit;

/* Of two personal names with one family name. */
NameFit given_names_fit(const PersonName *a, const PersonName *b, const char *texts);

#endif
