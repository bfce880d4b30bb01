#include "read/text/lists.h"

#include "base/memory.h"

static bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static bool is_suffix(Text piece)
{
    static const char *const suffixes[] = {"Jr", "Jr.", "Sr", "Sr.", "II", "III", "IV", NULL};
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
    return text_ends(piece, ".");
}

static size_t find_conjunction(Text text, size_t *length)
{
    size_t word = text_find(text, " and "), sign = text_find(text, " & ");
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
        size_t length = 0, comma = text_find(*rest, ",");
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

static Text take_quoted_name(Text *rest)
{
    while (text_opens_with(*rest, "[], "))
        *rest = text_after(*rest, 1);
    char quote[] = {(char)(text_opens_with(*rest, "'\"") ? rest->bytes[0] : ','), '\0'};
    *rest = text_after(*rest, *quote != ',');
    Text name = take_until(rest, quote);
    while (text_opens_with(*rest, "], "))
        *rest = text_after(*rest, 1);
    name.length -= *quote == ',' && text_ends(name, "]");
    return name;
}

/* A comma ends an entry once that has its address, as "Lee, Ana <ana@x.test>" is one. */
static Text take_address(Text *rest)
{
    bool in_quotes = false, has_address = false;
    size_t end = 0;
    for (; end < rest->length; end++) {
        char c = rest->bytes[end];
        in_quotes ^= c == '"';
        has_address |= c == '@' && !in_quotes;
        bool ends_bare = has_address && is_space(c) && end + 1 < rest->length &&
                         !strchr("<( ,;", rest->bytes[end + 1]) &&
                         !text_holds((Text){rest->bytes, end}, "(");
        if (!in_quotes && (c == ';' || ends_bare || (has_address && (c == ',' || c == '|'))))
            break;
    }
    Text entry = text_trim((Text){rest->bytes, end});
    *rest = text_after(*rest, MIN(end + 1, rest->length));
    return entry;
}

Text take_listed(Text *rest, ListStyle style)
{
    static const char *const marks[LIST_STYLE_COUNT] = {
        [LIST_SEMICOLONS] = ";", [LIST_BARS] = "|", [LIST_LINES] = "\n", [LIST_ANDS] = " and "};
    if (marks[style])
        return take_until(rest, marks[style]);
    if (style == LIST_COMMAS)
        return take_before_comma(rest);
    if (style == LIST_QUOTED)
        return take_quoted_name(rest);
    if (style == LIST_ADDRESSES)
        return take_address(rest);
    Text all = *rest;
    *rest = text_after(all, all.length);
    return all;
}

size_t count_listed(Text cell, ListStyle style)
{
    size_t count = 0;
    for (; cell.length; count++)
        take_listed(&cell, style);
    return count;
}

/* "Ana Lee, Bo Wu" is two people, and "van der Lee, Ana" or "Lee, Ana Maria" one. */
static bool commas_part_names(Text cell)
{
    size_t count = 0, full_names = 0;
    for (; cell.length; count++)
        full_names += text_holds(take_before_comma(&cell), " ");
    return count > 2 || full_names == 2;
}

ListStyle list_style_of(Text cell)
{
    if (text_starts(cell, "['") || text_starts(cell, "[\""))
        return LIST_QUOTED;
    if (count_marks(cell, '@') > 1)
        return LIST_ADDRESSES;
    if (text_holds(cell, ";"))
        return LIST_SEMICOLONS;
    if (text_holds(cell, "|"))
        return LIST_BARS;
    if (text_holds(cell, "\n"))
        return LIST_LINES;
    if (text_holds(cell, " and ")) {
        Text rest = cell;
        while (rest.length)
            if (commas_part_names(take_until(&rest, " and ")))
                return LIST_COMMAS;
        return text_holds(cell, ", and ") ? LIST_COMMAS : LIST_ANDS;
    }
    return commas_part_names(cell) ? LIST_COMMAS : LIST_OF_ONE;
}

static Text without_wrapping(Text text)
{
    while (text_opens_with(text, "\"'[ "))
        text = text_after(text, 1);
    while (text.length && strchr("\"'] ", text.bytes[text.length - 1]))
        text.length--;
    return text;
}

Text split_address(Text entry, Text *name)
{
    *name = text_of(NULL);
    if (!text_holds(entry, "@"))
        return entry;
    if (text_holds(entry, "<")) {
        *name = without_wrapping(take_until(&entry, "<"));
        return take_until(&entry, ">");
    }
    Text address = take_until(&entry, " (");
    *name = take_until(&entry, ")");
    return without_wrapping(address);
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
        return text_of(NULL);
    *name = text_trim((Text){name->bytes, open - 1});
    return id;
}
