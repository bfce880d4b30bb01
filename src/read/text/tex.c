#include "read/text/tex.h"

#include "base/memory.h"
#include "read/text/names.h"

#include <utf8proc.h>

typedef struct {
    const char *command, *text;
} TexCommand;

static const TexCommand ACCENTS[] = {
    {"`", "\u0300"},           {"'", "\u0301"},
    {"^", "\u0302"},           {"~", "\u0303"},
    {"=", "\u0304"},           {"u", "\u0306"},
    {".", "\u0307"},           {"\"", "\u0308"},
    {"h", "\u0309"},           {"r", "\u030a"},
    {"H", "\u030b"},           {"v", "\u030c"},
    {"d", "\u0323"},           {"c", "\u0327"},
    {"k", "\u0328"},           {"b", "\u0331"},
    {"t", "\u0361"},           {"textcommabelow", "\u0326"},
    {"cb", "\u0326"},          {"textogonekcentered", "\u0328"},
    {"textpolhook", "\u0328"}, {"polhk", "\u0328"},
    {nullptr, nullptr},
};

static const TexCommand LETTERS[] = {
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
    {"dbar", "đ"},
    {"Dbar", "Đ"},
    {"cprime", "'"},
    {"dh", "ð"},
    {"DH", "Ð"},
    {"th", "þ"},
    {"TH", "Þ"},
    {"ng", "ŋ"},
    {"NG", "Ŋ"},
    {"ij", "ĳ"},
    {"IJ", "Ĳ"},
    {"SS", "SS"},
    {"ohorn", "ơ"},
    {"OHORN", "Ơ"},
    {"uhorn", "ư"},
    {"UHORN", "Ư"},
    {"textschwa", "ə"},
    {"textcrh", "ħ"},
    {"texthbar", "ħ"},
    {"textHbar", "Ħ"},
    {"textcrd", "đ"},
    {"textthorn", "þ"},
    {"cyryo", "ё"},
    {"CYRYO", "Ё"},
    {"textperiodcentered", "·"},
    {"textquoteleft", "‘"},
    {"textasciiacute", "´"},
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
    {nullptr, nullptr},
};

static const char *meaning_of(const TexCommand *commands, Text command)
{
    while (commands->command && !text_equals(command, text_of(commands->command)))
        commands++;
    return commands->text;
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

/* The letter that \alpha, \textalpha, \Omega, \cyra or \CYRA stands for, else 0. */
static int32_t foreign_letter(Text command)
{
    enum { CAPITAL_ALPHA = 0x391, CAPITAL_A = 0x410, TO_SMALL = 0x20 };
    static const char *const greek[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",   "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",    "rho",   "varsigma",
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega", nullptr};
    static const char *const cyrillic[] = {
        "a", "b",  "v",  "g",    "d",     "e",   "zh",    "z",    "i",  "ishrt", "k",
        "l", "m",  "n",  "o",    "p",     "r",   "s",     "t",    "u",  "f",     "h",
        "c", "ch", "sh", "shch", "hrdsn", "ery", "sftsn", "erev", "yu", "ya",    nullptr};
    bool is_cyrillic = text_starts(command, "cyr");
    Text name = text_after(command, is_cyrillic                    ? strlen("cyr")
                                    : text_starts(command, "text") ? strlen("text")
                                                                   : 0);
    const char *const *names = is_cyrillic ? cyrillic : greek;
    for (int32_t i = 0; names[i]; i++)
        if (text_is(name, names[i]))
            return (is_cyrillic ? CAPITAL_A : CAPITAL_ALPHA) + i +
                   (name.bytes[0] == to_lower(name.bytes[0]) ? TO_SMALL : 0);
    return 0;
}

static void skip_group(Text *rest)
{
    for (size_t depth = 0; text_starts(*rest, "{") || (depth && rest->length);) {
        depth += rest->bytes[0] == '{';
        depth -= rest->bytes[0] == '}';
        *rest = text_after(*rest, 1);
        if (!depth)
            break;
    }
}

/* Of what is raised. A letter is part of the name, as in M\textsuperscript{c}Leod. */
static bool opens_footnote_mark(Text raised)
{
    raised = text_after(raised, text_starts(raised, "{"));
    return raised.length && !is_letter(raised.bytes[0]);
}

/* What a command that is no accent prints, perhaps in `letter`. One that is not known and has no
 * argument may be a letter, and in a name it then stays as it is written. */
static Text take_meaning(Text command, Text *rest, bool is_name, Short *letter)
{
    static const char *const unprinted[] = {
        "noopsort", "sortnoop", "noop", "sortas",    "vphantom", "hspace", "color", "textcolor",
        "thanks",   "footnote", "inst", "orcidlink", "orcidID",  "href",   nullptr};
    static const char *const switches[] = {
        "relax",      "protect", "it",     "em",      "bf",       "rm",      "sc",
        "sl",         "sf",      "tt",     "itshape", "bfseries", "scshape", "upshape",
        "normalfont", "small",   "xspace", "cyr",     nullptr};
    const char *known = meaning_of(LETTERS, command);
    if (known)
        return text_of(known);
    int32_t code = foreign_letter(command);
    if (code)
        return (Text){letter->text, (size_t)utf8proc_encode_char(code, (uint8_t *)letter->text)};
    bool has_argument = text_starts(*rest, "{") && !text_starts(*rest, "{}");
    if (text_is_one_of(command, unprinted) ||
        (is_name && text_is(command, "textsuperscript") && opens_footnote_mark(*rest)))
        skip_group(rest);
    else if (is_name && !has_argument && command.length && is_letter(command.bytes[0]) &&
             !text_is_one_of(command, switches))
        return (Text){command.bytes - 1, command.length + 1};
    return text_of(nullptr);
}

static bool append_plain(Buffer *to, Text text, bool is_name, Job *job)
{
    enum { MOST_ACCENTS = 2 };
    const char *accents[MOST_ACCENTS];
    size_t waiting = 0, start = to->length;
    bool ok = true;
    while (ok && text.length) {
        Short letter;
        Text piece = {text.bytes, character_length(text)};
        text = text_after(text, piece.length);
        if (piece.bytes[0] == '\\') {
            Text command = take_command(&text);
            const char *accent = meaning_of(ACCENTS, command);
            if (accent && waiting < MOST_ACCENTS)
                accents[waiting++] = accent;
            bool is_dotless = waiting && command.length == 1 && text_opens_with(command, "ij");
            piece = is_dotless ? command
                    : accent   ? text_of(nullptr)
                               : take_meaning(command, &text, is_name, &letter);
        } else if (text_opens_with(piece, "{}$")) {
            if (is_name && piece.bytes[0] == '$' && text_starts(text, "^") &&
                opens_footnote_mark(text_after(text, 1)))
                text = text_after(text, text_find(text, "$"));
            piece.length = 0;
        } else if (is_space(piece.bytes[0]) || piece.bytes[0] == '~') {
            piece = (Text){" ", !waiting && to->length > start && to->bytes[to->length - 1] != ' '};
        }
        ok = buffer_add(to, piece, job);
        for (; ok && piece.length && waiting; waiting--)
            ok = buffer_append(to, accents[waiting - 1], strlen(accents[waiting - 1]), job);
    }
    if (ok && to->length > start && to->bytes[to->length - 1] == ' ')
        to->bytes[--to->length] = '\0';
    return ok;
}

bool append_without_tex(Buffer *to, Text text, Job *job)
{
    return append_plain(to, text, false, job);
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
            end += meaning_of(ACCENTS, command) ? (size_t)(after.bytes - command.bytes)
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

/* biblatex's "family=Berg, given=Ana, prefix=van den". Other keys are about sorting and initials.
 */
static bool find_named_parts(Text name, NameParts *parts)
{
    while (name.length) {
        Text value = take_outside_braces(&name, ",");
        if (value.length > 1 && text_starts(value, "\"") && text_ends(value, "\""))
            value = (Text){value.bytes + 1, value.length - 2};
        Text key = take_outside_braces(&value, "=");
        Text *part = text_is(key, "family")   ? &parts->family
                     : text_is(key, "given")  ? &parts->given
                     : text_is(key, "prefix") ? &parts->particles[0]
                     : text_is(key, "suffix") ? &parts->suffix
                                              : nullptr;
        if (part)
            *part = value;
    }
    return parts->family.length || parts->given.length;
}

static NameParts parts_of(Text name)
{
    NameParts parts = {};
    if (text_holds(name, "=") && find_named_parts(name, &parts))
        return parts;
    parts.family = take_outside_braces(&name, ",");
    parts.suffix = take_outside_braces(&name, ",");
    parts.given = text_trim(name);
    if (parts.suffix.length || parts.given.length)
        return parts;
    /* BibTeX itself would take it for the family name. */
    if (text_ends(parts.family, " Jr.") || text_ends(parts.family, " Sr.")) {
        parts.family.length -= strlen(" Jr.");
        parts.suffix = (Text){parts.family.bytes + parts.family.length + 1, strlen("Jr.")};
    }
    parts.given = take_given_names(&parts.family);
    return parts;
}

bool append_tex_name(Buffer *to, Text name, Buffer *scratch, Job *job)
{
    NameParts parts = parts_of(name);
    Text *each[] = {&parts.particles[0], &parts.family, &parts.suffix, &parts.given};
    size_t starts[COUNT_OF(each) + 1] = {};
    buffer_clear(scratch);
    for (size_t i = 0; i < COUNT_OF(each); i++) {
        if (!append_plain(scratch, text_trim(*each[i]), true, job))
            return false;
        starts[i + 1] = scratch->length;
    }
    for (size_t i = 0; i < COUNT_OF(each); i++)
        *each[i] = (Text){buffer_string(scratch) + starts[i], starts[i + 1] - starts[i]};
    return append_name_parts(to, parts, job);
}
