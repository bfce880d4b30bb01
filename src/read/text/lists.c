#include "read/text/lists.h"

#include "base/memory.h"
#include "read/text/name_shapes.h"
#include "read/text/names.h"

static bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static bool is_suffix(Text piece)
{
    static const char *const suffixes[] = {"Jr", "Jr.", "Sr", "Sr.", "II", "III", "IV", nullptr};
    return text_is_one_of(piece, suffixes);
}

/* "A.", "J.-P." or "M. W.". */
static bool is_initials(Text piece)
{
    size_t letters = 0;
    for (size_t i = 0; i < piece.length; i++) {
        char c = piece.bytes[i];
        letters = strchr(". -", c) ? 0 : letters + ((c & 0xc0) != 0x80);
        if (letters > 1 || (is_letter(c) && !is_upper(c) && !(i && piece.bytes[i - 1] == '-')))
            return false;
    }
    return text_ends(piece, ".") && !text_starts(piece, ".");
}

/* The semicolon in "In&eacute;s" parts nothing. */
static size_t find_from(Text text, size_t at, const char *mark)
{
    at += text_find(text_after(text, at), mark);
    while (*mark == ';' && at < text.length && ends_entity(text, at))
        at += 1 + text_find(text_after(text, at + 1), mark);
    return at;
}

/* As text_find, but not within an aside such as "(Shore Univ., Eastport)". */
static size_t find_mark(Text text, const char *mark)
{
    size_t found = find_from(text, 0, mark);
    for (size_t at = 0; found < text.length;) {
        const char *open = memchr(text.bytes + at, '(', found - at);
        if (!open)
            break;
        at = (size_t)(open - text.bytes);
        size_t length = enclosed_length(text_after(text, at));
        at += MAX(length, 1);
        if (at > found)
            found = find_from(text, at, mark);
    }
    return found;
}

static bool has_mark(Text text, const char *mark)
{
    return find_mark(text, mark) < text.length;
}

static Text take_before(Text *rest, size_t end, size_t mark_length)
{
    Text piece = {rest->bytes, end};
    *rest = text_after(*rest, MIN(end + mark_length, rest->length));
    return text_trim(piece);
}

static Text take_before_mark(Text *rest, const char *mark)
{
    return take_before(rest, find_mark(*rest, mark), strlen(mark));
}

static size_t find_conjunction(Text text, size_t *length)
{
    size_t word = find_mark(text, " and "), sign = find_mark(text, " & ");
    *length = word <= sign ? strlen(" and ") : strlen(" & ");
    return MIN(word, sign);
}

/* A comma does not end a name if only initials or a suffix follow it. */
static Text take_before_comma(Text *rest)
{
    *rest = text_trim(*rest);
    if (text_starts(*rest, "and ") || text_starts(*rest, "& "))
        take_word(rest);
    Text name = {rest->bytes, 0};
    for (bool is_first = true; rest->length; is_first = false) {
        size_t length = 0, comma = find_mark(*rest, ",");
        size_t end = find_conjunction((Text){rest->bytes, comma}, &length);
        Text piece = text_trim((Text){rest->bytes, end});
        if (!is_first && !is_suffix(piece) &&
            !(is_initials(piece) && (!text_ends(name, ".") || text_ends(name, "r."))))
            break;
        name.length = (size_t)(rest->bytes + end - name.bytes);
        *rest = text_after(*rest, MIN(end + (end < comma ? length : 1), rest->length));
        if (end < comma)
            break;
    }
    return text_trim(name);
}

static Text without_suffix(Text name)
{
    size_t start = name.length;
    while (start && name.bytes[start - 1] != ',')
        start--;
    return start && is_suffix(text_trim(text_after(name, start))) ? (Text){name.bytes, start - 1}
                                                                  : name;
}

/* A family name takes the piece after it, unless it has its initials already. */
static Text take_pair(Text *rest)
{
    Text name = take_before_comma(rest);
    if (rest->length && rest->bytes[-1] == ',' && !text_holds(without_suffix(name), ",")) {
        Text given = take_before_comma(rest);
        name.length = (size_t)(given.bytes + given.length - name.bytes);
    }
    return name;
}

/* The length of what opens a list, tuple or set of strings, as Python, JSON or R prints it. */
static size_t quoted_opening(Text cell)
{
    static const char *const openings[] = {"[", "{", "(", "c(", "frozenset({"};
    for (size_t i = 0; text_opens_with(cell, "[{(cf") && i < COUNT_OF(openings); i++)
        if (text_starts(cell, openings[i]) &&
            text_opens_with(text_after(cell, strlen(openings[i])), "'\""))
            return strlen(openings[i]);
    return 0;
}

static Text take_quoted_name(Text *rest)
{
    *rest = text_after(*rest, quoted_opening(*rest));
    while (text_opens_with(*rest, "[], "))
        *rest = text_after(*rest, 1);
    char quote[] = {(char)(text_opens_with(*rest, "'\"") ? rest->bytes[0] : ','), '\0'};
    *rest = text_after(*rest, *quote != ',');
    Text name = take_until(rest, quote);
    while (text_opens_with(*rest, "]}), \r\n"))
        *rest = text_after(*rest, 1);
    name.length -= *quote == ',' && text_ends(name, "]");
    return name;
}

/* It has blanks around it. Even so, Chinese writes it within a foreign name. */
static bool is_dot_between_names(Text text, size_t at)
{
    enum { FIRST_CHINESE_LEAD = 0xe3 };
    size_t after = at + strlen("· ");
    return at && text.bytes[at - 1] == ' ' && after < text.length &&
           (unsigned char)text.bytes[after] < FIRST_CHINESE_LEAD;
}

/* The position of the first, and its length. A wide comma after a Latin letter is a slip of the
 * keyboard within a name. */
static size_t find_wide_mark(Text text, bool or_semicolon, size_t *length)
{
    static const char *const marks[] = {"· ", "；", "؛", "、", "，"};
    for (size_t at = or_semicolon ? 0 : count_ascii_prefix(text); at < text.length; at++) {
        *length = 1;
        if (or_semicolon && text.bytes[at] == ';' && !ends_entity(text, at))
            return at;
        size_t count = COUNT_OF(marks) - (!at || is_ascii(text.bytes[at - 1]));
        size_t first = !is_dot_between_names(text, at);
        for (size_t i = first; (unsigned char)text.bytes[at] >= 0xc2 && i < count; i++)
            if (text_starts(text_after(text, at), marks[i])) {
                *length = strlen(marks[i]);
                return at;
            }
    }
    return text.length;
}

static bool has_wide_mark(Text text)
{
    size_t length = 0;
    return find_wide_mark(text, false, &length) < text.length;
}

static bool is_bare_initials(Text word)
{
    enum { MOST_INITIALS = 4 };
    for (size_t i = 0; i < word.length; i++)
        if (!is_upper(word.bytes[i]) && (is_ascii(word.bytes[i]) || word.length > 2))
            return false;
    return word.length && word.length <= MOST_INITIALS;
}

/* "Lee AM" or "Wu B Jr". */
static bool is_cited_name(Text name)
{
    bool has_initials = false;
    name.length -= text_ends(name, ".");
    Text rest = name;
    take_word(&rest);
    for (Text word = take_word(&rest); word.length; word = take_word(&rest))
        has_initials = is_bare_initials(word) ||
                       (has_initials && (is_suffix(word) || is_digit(word.bytes[0])));
    return has_initials && !names_institution(name);
}

/* Of the pieces between commas, up to the first semicolon. It stops at `most`. */
static size_t count_cited_names(Text text, size_t most)
{
    enum { FARTHEST = 300 };
    size_t count = 0;
    text.length = MIN(text.length, FARTHEST);
    for (Text part = take_before_mark(&text, ";"); part.length && count < most;)
        count += is_cited_name(take_before_mark(&part, ","));
    return count;
}

/* Some people have one name only, but no group does. */
static Text take_cited_name(Text *rest)
{
    Text before = *rest, piece = take_before_mark(rest, ",");
    bool ends_part = has_mark(piece, ";");
    if (ends_part) {
        *rest = before;
        piece = take_before_mark(rest, ";");
    }
    if (count_cited_names(before, 1) || ((ends_part || !rest->length) && !text_holds(piece, " ")))
        return piece;
    *rest = before;
    take_before_mark(rest, ";");
    return text_of(nullptr);
}

/* Whether some part between semicolons has that many names as PubMed cites them. */
static bool has_cited_names(Text cell, size_t count)
{
    while (cell.length)
        if (count_cited_names(take_before_mark(&cell, ";"), count) == count)
            return true;
    return false;
}

Text take_listed(Text *rest, ListStyle style)
{
    static const char *const marks[LIST_STYLE_COUNT] = {
        [LIST_SEMICOLONS] = ";", [LIST_BARS] = "|", [LIST_LINES] = "\n", [LIST_ANDS] = " and "};
    static Text (*const takers[LIST_STYLE_COUNT])(Text *) = {[LIST_COMMAS] = take_before_comma,
                                                             [LIST_QUOTED] = take_quoted_name,
                                                             [LIST_ADDRESSES] = take_mailbox,
                                                             [LIST_CITED] = take_cited_name,
                                                             [LIST_PAIRS] = take_pair};
    if (marks[style])
        return take_before_mark(rest, marks[style]);
    if (takers[style])
        return takers[style](rest);
    size_t length = 0;
    size_t end = style == LIST_WIDE ? find_wide_mark(*rest, true, &length) : rest->length;
    return take_before(rest, end, length);
}

size_t count_listed(Text cell, ListStyle style)
{
    size_t count = 0;
    for (; cell.length; count++)
        take_listed(&cell, style);
    return count;
}

bool commas_part_names(Text cell)
{
    size_t count = 0, full_names = 0;
    for (; cell.length; count++)
        full_names += text_holds(take_before_comma(&cell), " ");
    return count > 2 || full_names == 2;
}

/* A list that was too long for one line goes on with an indent. */
static bool has_name_a_line(Text cell)
{
    return text_holds(cell, "\n") && !(text_holds(cell, "\n ") && commas_part_names(cell));
}

ListStyle list_style_of(Text cell)
{
    if (quoted_opening(cell))
        return LIST_QUOTED;
    if (count_marks(cell, '@') > 1)
        return LIST_ADDRESSES;
    if (has_wide_mark(cell))
        return LIST_WIDE;
    if (has_mark(cell, ";"))
        return has_cited_names(cell, 2) ? LIST_CITED : LIST_SEMICOLONS;
    if (has_mark(cell, "|"))
        return LIST_BARS;
    if (has_name_a_line(cell))
        return LIST_LINES;
    if (has_mark(cell, " and ")) {
        Text rest = cell;
        while (rest.length)
            if (commas_part_names(take_before_mark(&rest, " and ")))
                return LIST_COMMAS;
        return text_holds(cell, ", and ") ? LIST_COMMAS : LIST_ANDS;
    }
    return commas_part_names(cell) ? LIST_COMMAS : LIST_OF_ONE;
}

/* Whether its pieces pair up, and half of them or more are one word with a capital. */
static bool may_be_pairs(Text cell)
{
    size_t pieces = 0, words = 0;
    for (Text rest = cell; rest.length; pieces++) {
        Text piece = take_before_comma(&rest);
        words += piece.length && is_upper(piece.bytes[0]) && !text_holds(piece, " ") &&
                 !text_holds(piece, ",");
    }
    while (cell.length)
        if (!text_holds(take_pair(&cell), ","))
            return false;
    return 2 * words >= pieces;
}

void list_votes_add(ListVotes *votes, Text cell)
{
    ListStyle style = list_style_of(cell);
    votes->cells++;
    votes->styles[style == LIST_CITED  ? LIST_COMMAS
                  : style == LIST_WIDE ? LIST_SEMICOLONS
                                       : style]++;
    votes->with_commas += text_holds(cell, ",");
    if (style == LIST_COMMAS)
        ++*(may_be_pairs(cell) ? &votes->paired : &votes->unpaired);
}

/* A few cells with semicolons or the like settle it, unless far more are lists of another kind.
 * Commas need only be more than semicolons if no name holds one, as then both part names. */
ListStyle list_style_voted(const ListVotes *votes, bool are_authors)
{
    enum { FAR_MORE = 4 };
    static const ListStyle marked[] = {LIST_QUOTED, LIST_ADDRESSES, LIST_SEMICOLONS, LIST_BARS,
                                       LIST_LINES};
    const size_t *counts = votes->styles;
    bool commas_lead =
        counts[LIST_COMMAS] > counts[LIST_SEMICOLONS] && votes->with_commas == counts[LIST_COMMAS];
    for (size_t i = 0; i < COUNT_OF(marked); i++)
        if (counts[marked[i]] && !(marked[i] == LIST_SEMICOLONS && commas_lead) &&
            FAR_MORE * counts[marked[i]] >= votes->cells - counts[LIST_OF_ONE])
            return marked[i];
    if (10 * (counts[LIST_ANDS] + counts[LIST_COMMAS]) <= votes->cells)
        return LIST_OF_ONE;
    if (counts[LIST_ANDS] > counts[LIST_COMMAS] &&
        (!counts[LIST_COMMAS] || 2 * votes->with_commas > votes->cells))
        return LIST_ANDS;
    return are_authors && votes->paired > FAR_MORE * votes->unpaired ? LIST_PAIRS : LIST_COMMAS;
}

/* A semicolon parts names wherever it turns up, as no name holds one. */
ListStyle list_style_in(Text cell, ListStyle column)
{
    if (column == LIST_OF_ONE)
        return column;
    if (quoted_opening(cell))
        return LIST_QUOTED;
    if (column == LIST_ADDRESSES || column == LIST_QUOTED)
        return column;
    if ((column == LIST_SEMICOLONS || column == LIST_COMMAS) && has_wide_mark(cell))
        return LIST_WIDE;
    if ((column == LIST_COMMAS || column == LIST_PAIRS) && has_mark(cell, ";"))
        return has_cited_names(cell, 1) ? LIST_CITED : LIST_SEMICOLONS;
    if (column == LIST_PAIRS && count_listed(cell, LIST_COMMAS) > 2 && !may_be_pairs(cell))
        return LIST_COMMAS;
    return column;
}

/* "Lee, A.", "Lee A", "A. Lee" or "A Lee". */
static bool has_initials_and_family_name(Text name)
{
    Text rest = name, first = take_word(&rest);
    return text_holds(name, ",") || is_cited_name(name) ||
           ((is_initials(first) || (first.length == 1 && is_upper(first.bytes[0]))) &&
            !is_initials(name));
}

/* Two pieces may be "van der Lee, Ana Maria", unless each has initials beside its family name. */
static bool are_whole_names(Text list)
{
    size_t count = 0, with_initials = 0;
    for (; list.length; count++) {
        Text name = without_suffix(take_before_comma(&list));
        if (!text_holds(name, " ") && !text_holds(name, ","))
            return false;
        with_initials += has_initials_and_family_name(name);
    }
    return count > 2 || with_initials == 2;
}

ListStyle list_style_within_name(Text name)
{
    if (quoted_opening(name))
        return LIST_QUOTED;
    if (has_mark(name, ";") && !text_holds(name, "&")) /* which may open an entity */
        return has_cited_names(name, 2) ? LIST_CITED : LIST_SEMICOLONS;
    if (has_wide_mark(name))
        return LIST_WIDE;
    return text_holds(name, ",") && are_whole_names(name) && !names_institution(name) ? LIST_COMMAS
                                                                                      : LIST_OF_ONE;
}

bool names_run_together(Text cell)
{
    enum { LONGEST_PREFIX = 3 }; /* as in MacLeod and DeCarlo */
    size_t word = 0;
    for (size_t i = 0; i < cell.length; i++) {
        if (word > LONGEST_PREFIX && is_upper(cell.bytes[i]) && is_letter(cell.bytes[i - 1]) &&
            !is_upper(cell.bytes[i - 1]))
            return count_marks(cell, ' ') >= 2;
        word = strchr(" -'", cell.bytes[i]) ? 0 : word + 1;
    }
    return false;
}

Text take_bracketed_id(Text *name)
{
    size_t open = name->length;
    while (open && name->bytes[open - 1] != '(')
        open--;
    Text id = {name->bytes + open, name->length - open - (open < name->length)};
    if (!open || !text_ends(*name, ")") || !is_count(id))
        return text_of(nullptr);
    *name = text_trim((Text){name->bytes, open - 1});
    return id;
}
