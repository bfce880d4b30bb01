#include "read/text/name_shapes.h"

#include "base/memory.h"
#include "read/text/addresses.h"

#include <limits.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, nullptr})

typedef struct {
    const char *words;
    StandIn stands_for;
} StandInName;

#define PHRASES(...) ((const StandInName[]){__VA_ARGS__, {nullptr, STANDS_FOR_SOMEONE}})

/* Every name is looked up here, so the tables go by first letter. */
static const StandInName *const STAND_INS[UCHAR_MAX + 1] = {
    ['a'] = PHRASES({"anonymous", STANDS_FOR_ANONYMOUS}, {"and others", STANDS_FOR_THE_REST},
                    {"al., et", STANDS_FOR_THE_REST}, {"author unknown", STANDS_FOR_UNKNOWN},
                    {"author, unknown", STANDS_FOR_UNKNOWN}),
    ['d'] = PHRASES({"deleted", STANDS_FOR_UNKNOWN}, {"deleted author", STANDS_FOR_UNKNOWN},
                    {"deleted user", STANDS_FOR_UNKNOWN}),
    ['e'] = PHRASES({"et al", STANDS_FOR_THE_REST}, {"et. al", STANDS_FOR_THE_REST},
                    {"et, al", STANDS_FOR_THE_REST}, {"et.al", STANDS_FOR_THE_REST}),
    ['n'] = PHRASES({"no author name available", STANDS_FOR_ANONYMOUS},
                    {"no author id available", STANDS_FOR_ANONYMOUS},
                    {"no authors listed", STANDS_FOR_ANONYMOUS},
                    {"no authorship indicated", STANDS_FOR_ANONYMOUS},
                    {"no author", STANDS_FOR_UNKNOWN}, {"not available", STANDS_FOR_UNKNOWN},
                    {"not applicable", STANDS_FOR_UNKNOWN}, {"null author_id", STANDS_FOR_UNKNOWN}),
    ['o'] = PHRASES({"others", STANDS_FOR_THE_REST}),
    ['u'] = PHRASES({"unknown", STANDS_FOR_UNKNOWN}, {"unknown author", STANDS_FOR_UNKNOWN},
                    {"unknown, author", STANDS_FOR_UNKNOWN}, {"undefined", STANDS_FOR_UNKNOWN},
                    {"undisclosed recipients", STANDS_FOR_UNKNOWN},
                    {"undisclosed-recipients", STANDS_FOR_UNKNOWN}),
    ['v'] = PHRASES({"various authors", STANDS_FOR_UNKNOWN}),
};

/* The starts of words. Those that are family names too, such as Hospital and Center, need more. A
 * blank stands for the end of the word. */
static const char *const *const INSTITUTIONS[UCHAR_MAX + 1] = {
    ['a'] = WORDS("academy of", "association"),
    ['c'] = WORDS("center for", "centers for", "centre for", "collaborat", "college of",
                  "committee", "consortium"),
    ['d'] = WORDS("departament", "department", "dept."),
    ['f'] = WORDS("faculty", "foundation"),
    ['g'] = WORDS("group ", "groupe ", "groups "),
    ['h'] = WORDS("hospital of"),
    ['i'] = WORDS("institut", "investigators"),
    ['l'] = WORDS("laborato"),
    ['m'] = WORDS("ministry"),
    ['o'] = WORDS("organisation", "organization"),
    ['s'] = WORDS("school of", "society"),
    ['u'] = WORDS("univ.", "universi"),
};

static Text without_brackets_and_stops(Text name)
{
    while (name.length && !is_letter(name.bytes[0]) && text_opens_with(name, "[](<. "))
        name = text_after(name, 1);
    while (name.length && !is_letter(name.bytes[name.length - 1]) &&
           text_opens_with(text_after(name, name.length - 1), "[])>.,:; "))
        name.length--;
    return name;
}

/* "NA", and "NA NA" or "null, null" where both parts of a name were missing. Na Na is a name. */
static bool is_all_missing(Text name)
{
    Text first = take_word(&name);
    first.length -= text_ends(first, ",");
    return is_missing(first) && is_missing(text_trim(name));
}

static StandIn stand_in_of_signs(Text signs)
{
    static const char *const errors[] = {"#NAME?", "#REF!",   "#VALUE!", "#DIV/0!", "#NULL!",
                                         "#NUM!",  "#SPILL!", "#CALC!",  "#ERROR!", nullptr};
    static const char *const blanks[] = {"?", "??", "???", "-", "--", "---", "–", "—", nullptr};
    if (text_is(signs, "…"))
        return STANDS_FOR_THE_REST;
    if (text_is_one_of(signs, errors))
        return STANDS_FOR_ERROR;
    return is_missing(signs) || text_is_one_of(signs, blanks) ? STANDS_FOR_UNKNOWN
                                                              : STANDS_FOR_SOMEONE;
}

StandIn stand_in_of(Text name)
{
    Text bare = without_brackets_and_stops(name);
    if (!bare.length)
        return text_holds(name, "..") ? STANDS_FOR_THE_REST : STANDS_FOR_ANONYMOUS;
    char first = to_lower(bare.bytes[0]);
    if ((is_digit(first) || first == '+') &&
        (text_ends(bare, " more") || text_ends(bare, " more authors") ||
         text_ends(bare, " others")))
        return STANDS_FOR_THE_REST;
    if (!is_letter(first))
        return text_opens_with(bare, "#?-\\\xe2") ? stand_in_of_signs(bare) : STANDS_FOR_SOMEONE;
    const StandInName *phrase = bare.length > 1 ? STAND_INS[(unsigned char)first] : nullptr;
    for (; phrase && phrase->words; phrase++)
        if (phrase->words[1] == to_lower(bare.bytes[1]) && text_is(bare, phrase->words))
            return phrase->stands_for;
    return first == 'n' && bare.length <= strlen("None, None") && is_all_missing(bare)
               ? STANDS_FOR_UNKNOWN
               : STANDS_FOR_SOMEONE;
}

Text without_ellipsis(Text name)
{
    static const char *const marks[] = {"…", "...", ". . .", " et al.", " et al", ",et al."};
    Text rest = name;
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        size_t length = strlen(marks[i]);
        if (text_starts(rest, marks[i]))
            rest = text_after(rest, length);
        if (text_ends(rest, marks[i]))
            rest.length -= length;
    }
    if (rest.length == name.length)
        return name;
    rest = text_trim(rest);
    rest.length -= text_ends(rest, ",");
    return text_trim(rest);
}

Text without_mail_address(Text name)
{
    Text person;
    split_address(name, &person);
    return person.length && !text_holds(person, "@") ? person : name;
}

static bool starts_with_stem(Text text, const char *stem)
{
    size_t length = 0;
    while (length < text.length && stem[length] && to_lower(text.bytes[length]) == stem[length])
        length++;
    return !stem[length] || (strcmp(stem + length, " ") == 0 &&
                             (length == text.length || !is_letter(text.bytes[length])));
}

bool names_institution(Text name)
{
    for (size_t at = 0; at + 1 < name.length; at++) {
        if (is_letter(name.bytes[at])) {
            const char *const *word = INSTITUTIONS[(unsigned char)to_lower(name.bytes[at])];
            for (char second = to_lower(name.bytes[at + 1]); word && *word; word++)
                if ((*word)[1] == second && starts_with_stem(text_after(name, at), *word))
                    return text_holds(name, " ");
        } else if (name.bytes[at] == '(') {
            continue;
        }
        at += text_find(text_after(name, at), " ");
    }
    return false;
}

bool is_degree(Text name)
{
    static const char *const degrees[] = {"MD",  "M.D.", "PhD", "Ph.D.",  "MPH",   "MSc",  "BSc",
                                          "MBA", "MBBS", "RN",  "PharmD", "DPhil", nullptr};
    for (size_t i = 0; name.length <= strlen("PharmD") && degrees[i]; i++)
        if (text_equals(name, text_of(degrees[i])))
            return true;
    return false;
}

/* The length of the mark that `text` starts with, or 0. */
static size_t mark_length(Text text)
{
    static const char *const marks[] = {"*", "∗", "†", "‡", "§", "¶", "○", "✉", "¹", "²", "³"};
    for (size_t i = 0; text_opens_with(text, "*\xc2\xe2") && i < COUNT_OF(marks); i++)
        if (text_starts(text, marks[i]))
            return strlen(marks[i]);
    return 0;
}

/* Of the run of marks at this position. Between two letters, as in A*STAR, it is part of a word. */
static size_t count_mark_bytes(Text name, size_t at)
{
    size_t end = at;
    for (size_t length; (length = mark_length(text_after(name, end)));)
        end += length;
    return at && end < name.length && !strchr(" ,", name.bytes[at - 1]) &&
                   !strchr(" ,", name.bytes[end])
               ? 0
               : end - at;
}

bool has_footnote_marks(Text name)
{
    for (size_t at = 0; at < name.length; at++)
        if (count_mark_bytes(name, at))
            return true;
    return false;
}

bool append_without_footnote_marks(Buffer *to, Text name, Job *job)
{
    size_t start = to->length;
    for (size_t at = 0; at < name.length;) {
        size_t marks = count_mark_bytes(name, at);
        at += marks;
        bool ends_word = at == name.length || strchr(" ,", name.bytes[at]);
        to->length -= marks && ends_word && to->length > start && to->bytes[to->length - 1] == ' ';
        if (!buffer_append(to, name.bytes + at, !marks, job))
            return false;
        at += !marks;
    }
    return true;
}

bool is_piece_of_code(Text name)
{
    return text_holds(name, "': ") || text_holds(name, "\":") ||
           (text_holds(name, "('") && !text_holds(name, " ('"));
}

bool is_mangled_by_spreadsheet(Text name)
{
    static const char *const months[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",  "Jul",
                                         "Aug", "Sep", "Oct", "Nov", "Dec", nullptr};
    if (!name.length || !is_digit(name.bytes[0]))
        return false;
    size_t dash = text_find(name, "-");
    if (dash <= 2 && dash < name.length)
        return text_is_one_of(text_after(name, dash + 1), months);
    return (text_holds(name, "E+") || text_holds(name, "e+")) && is_real(name);
}
