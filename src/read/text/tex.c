#include "read/text/tex.h"

#include "base/memory.h"

typedef struct {
    const char *command, *text;
} Spelling;

static const Spelling ACCENTS[] = {
    {"`", "\u0300"}, {"'", "\u0301"}, {"^", "\u0302"},  {"~", "\u0303"}, {"=", "\u0304"},
    {"u", "\u0306"}, {".", "\u0307"}, {"\"", "\u0308"}, {"h", "\u0309"}, {"r", "\u030a"},
    {"H", "\u030b"}, {"v", "\u030c"}, {"d", "\u0323"},  {"c", "\u0327"}, {"k", "\u0328"},
    {"b", "\u0331"}, {NULL, NULL},
};

static const Spelling LETTERS[] = {
    {"ss", "ß"},
    {"o", "ø"},
    {"O", "Ø"},
    {"l", "ł"},
    {"L", "Ł"},
    {"aa", "å"},
    {"AA", "Å"},
    {"ae", "æ"},
    {"AE", "Æ"},
    {"oe", "œ"},
    {"OE", "Œ"},
    {"i", "ı"},
    {"j", "ȷ"},
    {"dj", "đ"},
    {"DJ", "Đ"},
    {"dh", "ð"},
    {"DH", "Ð"},
    {"th", "þ"},
    {"TH", "Þ"},
    {"&", "&"},
    {"%", "%"},
    {"$", "$"},
    {"#", "#"},
    {"_", "_"},
    {" ", " "},
    {",", " "},
    {"\\", " "},
    {"textquotesingle", "'"},
    {"textquoteright", "’"},
    {"textendash", "–"},
    {"textemdash", "—"},
    {"TeX", "TeX"},
    {"LaTeX", "LaTeX"},
    {NULL, NULL},
};

static const char *spelling_of(const Spelling *spellings, Text command)
{
    while (spellings->command && !text_equals(command, text_of(spellings->command)))
        spellings++;
    return spellings->text;
}

static size_t character_length(Text text)
{
    size_t length = text.length > 0;
    while (length < text.length && (text.bytes[length] & 0xc0) == 0x80)
        length++;
    return length;
}

/* After its backslash: a word, which swallows the blanks after it, or one other character. */
static Text take_command(Text *rest)
{
    Text command = {rest->bytes, 0};
    while (command.length < rest->length && is_letter(command.bytes[command.length]))
        command.length++;
    bool is_word = command.length > 0;
    command.length = is_word ? command.length : character_length(*rest);
    *rest = text_after(*rest, command.length);
    while (is_word && rest->length && is_space(rest->bytes[0]))
        *rest = text_after(*rest, 1);
    return command;
}

bool append_without_tex(Buffer *to, Text text, Job *job)
{
    enum { MOST_ACCENTS = 2 };
    const char *accents[MOST_ACCENTS];
    size_t waiting = 0, start = to->length;
    bool ok = true;
    while (ok && text.length) {
        Text piece = {text.bytes, character_length(text)};
        text = text_after(text, piece.length);
        if (piece.bytes[0] == '\\') {
            Text command = take_command(&text);
            const char *accent = spelling_of(ACCENTS, command);
            if (accent && waiting < MOST_ACCENTS)
                accents[waiting++] = accent;
            bool is_dotless = waiting && command.length == 1 && text_opens_with(command, "ij");
            piece = is_dotless ? command : text_of(spelling_of(LETTERS, command));
        } else if (text_opens_with(piece, "{}$")) {
            piece.length = 0;
        } else if (is_space(piece.bytes[0]) || piece.bytes[0] == '~') {
            piece = (Text){" ", !waiting && to->length > start && to->bytes[to->length - 1] != ' '};
        }
        ok = buffer_append(to, piece.bytes, piece.length, job);
        for (; ok && piece.length && waiting; waiting--)
            ok = buffer_append(to, accents[waiting - 1], strlen(accents[waiting - 1]), job);
    }
    if (ok && to->length > start && to->bytes[to->length - 1] == ' ')
        to->bytes[--to->length] = '\0';
    return ok;
}

/* All before the first of `marks` that no brace or command hides. The mark goes too. */
static Text take_outside_braces(Text *rest, const char *marks)
{
    size_t depth = 0, end = 0;
    for (; end < rest->length && (depth || !strchr(marks, rest->bytes[end])); end++) {
        char c = rest->bytes[end];
        depth += c == '{';
        depth -= c == '}' && depth;
        if (c == '\\') {
            Text after = text_after(*rest, end + 1);
            Text command = take_command(&after);
            end += spelling_of(ACCENTS, command) ? (size_t)(after.bytes - command.bytes)
                                                 : command.length;
        }
    }
    Text piece = {rest->bytes, end};
    *rest = text_after(*rest, MIN(end + 1, rest->length));
    return text_trim(piece);
}

static Text take_tex_word(Text *rest)
{
    *rest = text_trim(*rest);
    return take_outside_braces(rest, " \t\r\n~");
}

Text take_tex_name(Text *rest)
{
    Text name = {rest->bytes, 0};
    while (rest->length) {
        Text word = take_tex_word(rest);
        if (text_is(word, "and"))
            break;
        name.length = (size_t)(word.bytes + word.length - name.bytes);
    }
    return text_trim(name);
}

/* The family name starts at the first word in lower case, as "van" is, or else is the last word. */
static Text take_given_names(Text *name)
{
    Text given = {name->bytes, 0};
    for (Text rest = *name; rest.length;) {
        Text word = take_tex_word(&rest);
        if (!rest.length || text_opens_with(word, "abcdefghijklmnopqrstuvwxyz"))
            break;
        given.length = (size_t)(rest.bytes - given.bytes);
    }
    *name = text_after(*name, given.length);
    return given;
}

bool append_tex_name(Buffer *to, Text name, Job *job)
{
    Text rest = name, parts[3] = {take_outside_braces(&rest, ",")};
    parts[1] = take_outside_braces(&rest, ",");
    parts[2] = text_trim(rest);
    if (!parts[1].length && !parts[2].length) {
        if (text_ends(parts[0], " et al.") || text_ends(parts[0], " et al"))
            parts[0] = take_until(&parts[0], " et al");
        parts[1] = take_given_names(&parts[0]);
    }
    bool ok = append_without_tex(to, parts[0], job);
    for (size_t i = 1; ok && i < COUNT_OF(parts); i++)
        ok = !parts[i].length ||
             (buffer_append(to, ", ", 2, job) && append_without_tex(to, text_trim(parts[i]), job));
    return ok;
}
