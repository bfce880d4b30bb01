#include "read/reader/guard.h"

#include "read/text/name_shapes.h"
#include "read/text/names.h"

const FlawWording FLAW_WORDINGS[FLAW_COUNT] = {
    [FLAW_LIST_CUT_SHORT] = {"the list of people is cut short at ",
                             ", so the ties of the rest are missing"},
    [FLAW_LEFT_OUT] = {"left out ", ", which stands for nobody"},
    [FLAW_PARTED] = {"took ", " as several people"},
    [FLAW_LIST] = {"", " looks like a list of people, but stays one vertex; if it is several, "
                       "give them as a table's --people or --recipients, between semicolons"},
    [FLAW_INSTITUTION] = {"", " looks like an institution or its address, but counts as an "
                              "author; drop in --edits leaves it out"},
    [FLAW_ELLIPSIS] = {"the id ", " looks cut short, so different vertices may have become one"},
    [FLAW_DAMAGE] = {"the id ", " looks like a spreadsheet's damage, so different vertices may "
                                "have become one"},
    [FLAW_PLACEHOLDER] = {"", " looks like a missing value, so different vertices may have become "
                              "one; drop in --edits leaves it out"},
    [FLAW_MARKUP] =
        {"",
         " holds markup or a terminal's codes, so it is another vertex than the same name without"},
};

void guard_note(Guard *guard, Flaw flaw, Text name, uint64_t line)
{
    if (flaw == FLAW_COUNT || guard->sightings[flaw].count++)
        return;
    guard->sightings[flaw].first_line = line;
    guard->sightings[flaw].first = excerpt(name);
}

/* Nearly all names have none of these bytes, and are spared the slower tests. */
enum {
    SIGN_OF_LIST = 1,
    SIGN_OF_ADDRESS = 2,
    SIGN_OF_LINES = 4,
    SIGN_OF_BAR = 8,
    SIGN_OF_MARKUP = 16
};

static unsigned signs_in(Text name)
{
    /* In UTF-8, the Arabic and the wide commas and semicolons start with the last three. */
    static const uint8_t signs[256] = {
        [';'] = SIGN_OF_LIST,      [','] = SIGN_OF_LIST,    ['['] = SIGN_OF_LIST,
        ['|'] = SIGN_OF_BAR,       ['@'] = SIGN_OF_ADDRESS, ['\n'] = SIGN_OF_LINES,
        ['\r'] = SIGN_OF_LINES,    ['<'] = SIGN_OF_MARKUP,  ['*'] = SIGN_OF_MARKUP,
        ['\x1b'] = SIGN_OF_MARKUP, [0xd8] = SIGN_OF_LIST,   [0xe3] = SIGN_OF_LIST,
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
    return text_holds(first, " ") && text_holds(rest, " ");
}

static Mended guard_author(Guard *guard, Mended person, unsigned signs, bool has_id, uint64_t line)
{
    enum { SHORTEST_DOUBTFUL = 16 }; /* no institution or pair of authors is written shorter */
    person.style =
        has_id || !(signs & SIGN_OF_LIST) ? LIST_OF_ONE : list_style_within_name(person.name);
    if (person.style != LIST_OF_ONE) {
        if (count_listed(person.name, person.style) > 1)
            guard_note(guard, FLAW_PARTED, person.name, line);
        return person;
    }
    if (signs & SIGN_OF_ADDRESS)
        person.name = trim_name(without_mail_address(person.name));
    if (has_id || (person.name.length < SHORTEST_DOUBTFUL && !signs))
        return person;
    if (names_institution(person.name))
        guard_note(guard, FLAW_INSTITUTION, person.name, line);
    else if (may_be_a_list(person.name, signs) || is_plainly_a_list(person.name, signs))
        guard_note(guard, FLAW_LIST, person.name, line);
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
        return (Mended){.name = text_of(NULL)};
    unsigned signs = signs_in(name);
    Mended person = {name, LIST_OF_ONE, signs & SIGN_OF_LINES};
    if (!has_id && is_digit(name.bytes[0]) && is_mangled_by_spreadsheet(name))
        guard_note(guard, FLAW_DAMAGE, name, line);
    if (!has_id && has_markup(name, signs))
        guard_note(guard, FLAW_MARKUP, name, line);
    if (is_author)
        return guard_author(guard, person, signs, has_id, line);
    if (signs && !has_id && is_plainly_a_list(name, signs))
        guard_note(guard, FLAW_LIST, name, line);
    return person;
}
