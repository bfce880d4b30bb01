#include "read/reader/guard.h"

#include "read/text/name_shapes.h"
#include "read/text/names.h"

const FlawWording FLAW_WORDINGS[FLAW_COUNT] = {
    [FLAW_LIST_CUT_SHORT] = {"the list of people is cut short at ",
                             ", so the ties of the rest are missing"},
    [FLAW_LEFT_OUT] = {"left out ", ", which stands for nobody"},
    [FLAW_PARTED] = {"took ", " as several people"},
    [FLAW_MARKS] = {"left out the marks in ", ""},
    [FLAW_TWO_NAMES] = {"", " looks like two people, but stays one vertex; if it is two, part them "
                            "as the other names are"},
    [FLAW_CODE] = {"", " looks like a piece of a program's data, but counts as a person; save only "
                       "the names, between semicolons"},
    [FLAW_LIST] = {"", " looks like a list of people, but stays one vertex; if it is several, "
                       "give them as a table's --people or --recipients, between semicolons"},
    [FLAW_INSTITUTION] = {"", " looks like an institution or its address, but counts as an "
                              "author; drop in --edits leaves it out"},
    [FLAW_DEGREE] = {"", " looks like a degree, but counts as an author; drop in --edits leaves it "
                         "out"},
    [FLAW_ELLIPSIS] = {"the id ", " looks cut short, so different vertices may have become one"},
    [FLAW_DAMAGE] = {"the id ", " looks like a spreadsheet's damage, so different vertices may "
                                "have become one"},
    [FLAW_PLACEHOLDER] = {"", " looks like a missing value, so different vertices may have become "
                              "one; drop in --edits leaves it out"},
    [FLAW_MARKUP] = {"", " holds markup, an aside or a terminal's codes, so it is another vertex "
                         "than the same name without"},
};

void guard_note(Guard *guard, Flaw flaw, Text name, uint64_t line)
{
    if (flaw == FLAW_COUNT || guard->sightings[flaw].count++)
        return;
    guard->sightings[flaw].first_line = line;
    guard->sightings[flaw].first = excerpt(name);
}

/* Among names that are written family name first, "García López, Ana María" is one more. */
bool guard_must_report(const Guard *guard, Flaw flaw)
{
    return guard->sightings[flaw].count > (flaw == FLAW_TWO_NAMES ? 4 * guard->inverted_names : 0);
}

/* Nearly all names have none of these bytes, and are spared the slower tests. */
enum {
    SIGN_OF_LIST = 1,
    SIGN_OF_ADDRESS = 2,
    SIGN_OF_LINES = 4,
    SIGN_OF_BAR = 8,
    SIGN_OF_MARKUP = 16,
    SIGN_OF_MARK = 32,
    SIGN_OF_ENTITY = 64,
    SIGN_OF_CODE = 128 /* or of an aside, or a label */
};

static unsigned signs_in(Text name)
{
    /* The bytes beyond ASCII open symbols in UTF-8, or Arabic and wide commas and semicolons. */
    static const uint8_t signs[256] = {[';'] = SIGN_OF_LIST,
                                       [','] = SIGN_OF_LIST,
                                       ['['] = SIGN_OF_LIST,
                                       ['|'] = SIGN_OF_BAR,
                                       ['@'] = SIGN_OF_ADDRESS,
                                       ['\n'] = SIGN_OF_LINES,
                                       ['\r'] = SIGN_OF_LINES,
                                       ['<'] = SIGN_OF_MARKUP,
                                       ['*'] = SIGN_OF_MARKUP | SIGN_OF_MARK,
                                       ['\x1b'] = SIGN_OF_MARKUP,
                                       ['&'] = SIGN_OF_ENTITY,
                                       [':'] = SIGN_OF_CODE,
                                       ['('] = SIGN_OF_CODE,
                                       [0xc2] = SIGN_OF_LIST | SIGN_OF_MARK,
                                       [0xd8] = SIGN_OF_LIST,
                                       [0xe2] = SIGN_OF_MARK,
                                       [0xe3] = SIGN_OF_LIST,
                                       [0xef] = SIGN_OF_LIST};
    const unsigned char *at = (const unsigned char *)name.bytes, *end = at + name.length;
    unsigned found = 0;
    for (; end - at >= 4; at += 4)
        found |= signs[at[0]] | signs[at[1]] | signs[at[2]] | signs[at[3]];
    for (; at < end; at++)
        found |= signs[*at];
    return found;
}

/* The first and last bytes of "…", "..." and "et al". */
static bool may_have_ellipsis(Text name)
{
    const char *end = name.bytes + name.length;
    return name.length > 3 && (name.bytes[0] == '.' || name.bytes[0] == '\xe2' || end[-1] == '.' ||
                               end[-1] == '\xa6' || (end[-1] == 'l' && end[-3] == ' '));
}

static bool has_ellipsis(Text name)
{
    return may_have_ellipsis(name) && without_ellipsis(name).length < name.length;
}

static bool has_markup(Text name, unsigned signs)
{
    return (signs & SIGN_OF_MARKUP) && (text_holds(name, "\x1b") || text_holds(name, "</") ||
                                        (text_starts(name, "**") && text_ends(name, "**")));
}

static bool lists_addresses(Text name)
{
    size_t addresses = 0;
    while (name.length && addresses < 2)
        addresses += text_holds(take_mailbox(&name), "@");
    return addresses == 2;
}

/* NetworkX writes one vertex as ('a', 1). */
static bool is_plainly_a_list(Text name, unsigned signs)
{
    if (signs & SIGN_OF_ADDRESS)
        return count_marks(name, '@') > 1 && lists_addresses(name);
    return (signs & SIGN_OF_LIST) && !text_starts(name, "(") &&
           count_listed(name, list_style_within_name(name)) > 1;
}

Flaw flaw_of_label(Text label)
{
    StandIn stand_in = stand_in_of(label);
    return stand_in == STANDS_FOR_SOMEONE ? FLAW_COUNT
           : stand_in == STANDS_FOR_ERROR ? FLAW_DAMAGE
                                          : FLAW_PLACEHOLDER;
}

Flaw flaw_of_id(Text id)
{
    Flaw flaw = flaw_of_label(id);
    if (flaw != FLAW_COUNT)
        return flaw;
    if (is_digit(id.bytes[0]) && is_mangled_by_spreadsheet(id))
        return FLAW_DAMAGE;
    unsigned signs = signs_in(id);
    if (signs && is_plainly_a_list(id, signs))
        return FLAW_LIST;
    if (has_markup(id, signs))
        return FLAW_MARKUP;
    if ((signs & SIGN_OF_CODE) && text_starts(id, "{") && is_piece_of_code(id))
        return FLAW_CODE;
    return has_ellipsis(id) ? FLAW_ELLIPSIS : FLAW_COUNT;
}

bool is_null_author(Text id)
{
    return text_ends(id, "A9999999999") || text_ends(id, "A5317838346");
}

/* What may be several authors, but may also be one: "Lee, Ana, Wu, Bo", "Ana Lee and Bo Wu". */
static bool may_be_a_list(Text name, unsigned signs)
{
    enum { FEWEST_PIECES = 4 };
    if ((signs & SIGN_OF_BAR) || ((signs & SIGN_OF_LIST) && count_marks(name, ',') > 2 &&
                                  count_listed(name, LIST_COMMAS) >= FEWEST_PIECES))
        return true;
    Text rest = name, first = take_until(&rest, " and ");
    return (text_holds(first, " ") && text_holds(rest, " ")) ||
           ((signs & SIGN_OF_ENTITY) && text_holds(name, " & "));
}

static Flaw flaw_of_author(Guard *guard, Text name, unsigned signs)
{
    enum { SHORTEST_DOUBTFUL = 16 }; /* no institution or pair of authors is written shorter */
    if (name.length < SHORTEST_DOUBTFUL && !signs)
        return FLAW_COUNT;
    size_t aside =
        signs & SIGN_OF_CODE && text_ends(name, ")") ? text_find(name, " (") : name.length;
    if (names_institution((Text){name.bytes, aside}))
        return FLAW_INSTITUTION;
    if (aside < name.length)
        return FLAW_MARKUP;
    if (may_be_a_list(name, signs) || is_plainly_a_list(name, signs))
        return FLAW_LIST;
    if (!guard->sees_cells || !(signs & SIGN_OF_LIST) || !text_holds(name, ","))
        return FLAW_COUNT;
    bool are_two = name.bytes[0] != to_lower(name.bytes[0]) && count_marks(name, ',') == 1 &&
                   commas_part_names(name);
    guard->inverted_names += !are_two;
    return are_two ? FLAW_TWO_NAMES : FLAW_COUNT;
}

static Mended guard_author(Guard *guard, Mended person, unsigned signs, bool has_id, uint64_t line)
{
    static const char label[] = "Authors:"; /* as pages that were scraped have it */
    person.style =
        has_id || !(signs & SIGN_OF_LIST) ? LIST_OF_ONE : list_style_within_name(person.name);
    if (person.style != LIST_OF_ONE) {
        if (count_listed(person.name, person.style) > 1)
            guard_note(guard, FLAW_PARTED, person.name, line);
        return person;
    }
    if (signs & SIGN_OF_ADDRESS)
        person.name = trim_name(without_mail_address(person.name));
    if ((signs & SIGN_OF_CODE) && text_starts(person.name, label))
        person.name = trim_name(text_after(person.name, strlen(label)));
    if (has_id)
        return person;
    if (is_degree(person.name)) {
        if (person.name.length == strlen("MD")) { /* which may be someone's initials */
            guard_note(guard, FLAW_DEGREE, person.name, line);
            return person;
        }
        guard_note(guard, FLAW_LEFT_OUT, person.name, line);
        return (Mended){.name = text_of(nullptr)};
    }
    person.has_marks = (signs & SIGN_OF_MARK) && has_footnote_marks(person.name);
    if (person.has_marks)
        guard_note(guard, FLAW_MARKS, person.name, line);
    guard_note(guard, flaw_of_author(guard, person.name, signs), person.name, line);
    return person;
}

Mended guard_person(Guard *guard, Text name, bool is_author, bool has_id, uint64_t line)
{
    StandIn stand_in = stand_in_of(name);
    if (stand_in == STANDS_FOR_THE_REST || has_ellipsis(name)) {
        guard_note(guard, FLAW_LIST_CUT_SHORT, name, line);
        name = trim_name(without_ellipsis(name));
    } else if (stand_in != STANDS_FOR_SOMEONE && stand_in != STANDS_FOR_ANONYMOUS && !has_id) {
        guard_note(guard, FLAW_LEFT_OUT, name, line);
    }
    if (stand_in != STANDS_FOR_SOMEONE || !name.length)
        return (Mended){.name = text_of(nullptr)};
    unsigned signs = signs_in(name);
    Mended person = {name, LIST_OF_ONE, signs & SIGN_OF_LINES,
                     .has_entities = signs & SIGN_OF_ENTITY};
    if (!has_id && is_digit(name.bytes[0]) && is_mangled_by_spreadsheet(name))
        guard_note(guard, FLAW_DAMAGE, name, line);
    if (!has_id && has_markup(name, signs) && !(is_author && text_starts(name, "**")))
        guard_note(guard, FLAW_MARKUP, name, line);
    if (!has_id && (signs & SIGN_OF_CODE) && is_piece_of_code(name))
        guard_note(guard, FLAW_CODE, name, line);
    if (is_author)
        return guard_author(guard, person, signs, has_id, line);
    if (signs && !has_id && is_plainly_a_list(name, signs))
        guard_note(guard, FLAW_LIST, name, line);
    return person;
}
