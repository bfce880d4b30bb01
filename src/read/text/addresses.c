#include "read/text/addresses.h"

#include "base/memory.h"

/* The length of the quoted string, comment or angle brackets that `text` starts with; else 1. */
static size_t token_length(Text text)
{
    size_t length = text_opens_with(text, "\"(<") ? enclosed_length(text) : 0;
    return MAX(length, 1);
}

static bool holds_at(Text text, size_t length)
{
    return memchr(text.bytes, '@', length) != nullptr;
}

/* Outlook quotes a sender as "Ana Lee [mailto:ana@x.test]". */
static bool starts_address_in_brackets(Text text)
{
    return text_starts(text, "<") || text_starts(text, "[mailto:");
}

/* Names have commas without quotes, as in "Lee, Ana <ana@x.test>". So a comma ends a mailbox only
 * once that has its address, or if a bare address follows. A blank does between bare addresses. */
Text take_mailbox(Text *rest)
{
    bool has_address = false;
    size_t start = 0, end = 0, comma = 0;
    for (size_t length = 0; end < rest->length; end += length) {
        Text next = text_after(*rest, end), after = text_after(next, 1);
        char c = next.bytes[0];
        length = token_length(next);
        if (c == ';' || (has_address && (c == ',' || c == '|')) ||
            (has_address && is_space(c) && !text_opens_with(after, "<( \t\r\n,;") &&
             !starts_address_in_brackets(after)))
            break;
        if (c == '@' && !has_address && comma > start) {
            end = comma;
            break;
        }
        if ((c == ':' && !has_address) || (end == start && (c == ',' || is_space(c))))
            start = end + 1;
        if (c == '[' && starts_address_in_brackets(next))
            length = strlen("[mailto:");
        comma = c == ',' ? end : starts_address_in_brackets(next) ? 0 : comma;
        has_address |= c != '"' && holds_at(next, length);
    }
    Text entry = text_trim((Text){rest->bytes + start, end - start});
    *rest = text_after(*rest, MIN(end + 1, rest->length));
    return entry;
}

static Text without_wrapping(Text text)
{
    while (text_opens_with(text, "\"'[ \t\r\n"))
        text = text_after(text, 1);
    while (text.length && strchr("\"'] \t\r\n", text.bytes[text.length - 1]))
        text.length--;
    return text;
}

/* Leaves out a route or a scheme: <@relay:ana@x.test>, <mailto:ana@x.test>. */
static Text address_in_brackets(Text text)
{
    Text address = text_after(text, 1);
    address = take_until(&address, text.bytes[0] == '<' ? ">" : "]");
    if (text_holds(address, ":") && !text_holds(address, "\"") && !text_holds(address, "["))
        take_until(&address, ":");
    return text_trim(address);
}

Text split_address(Text entry, Text *name)
{
    *name = text_of(nullptr);
    if (!text_holds(entry, "@"))
        return text_holds(entry, ":;") ? *name : entry;
    Text address = {entry.bytes, 0};
    bool is_whole = false;
    for (size_t at = 0, length = 0; at < entry.length; at += length) {
        Text next = text_after(entry, at), before = {entry.bytes, at};
        length = token_length(next);
        if (starts_address_in_brackets(next) && holds_at(next, next.length)) {
            Text after = text_trim(text_after(next, length));
            *name = without_wrapping(before);
            if (!name->length && text_starts(after, "(") && text_ends(after, ")"))
                *name = text_trim((Text){after.bytes + 1, after.length - 2});
            return address_in_brackets(next);
        }
        if (next.bytes[0] == '(' && length > 1) {
            Text comment = text_trim((Text){next.bytes + 1, length - 2});
            if (!holds_at(address, address.length) && holds_at(comment, comment.length)) {
                *name = without_wrapping(before);
                return without_wrapping(comment);
            }
            *name = name->length ? *name : comment;
            is_whole |= address.length > 0;
            address.bytes = address.length ? address.bytes : next.bytes + length;
        } else if (!is_whole) {
            address.length += length;
        }
    }
    address = text_trim(address);
    bool has_quoted_part = text_starts(address, "\"") &&
                           text_starts(text_after(address, enclosed_length(address)), "@");
    return has_quoted_part ? address : without_wrapping(address);
}
