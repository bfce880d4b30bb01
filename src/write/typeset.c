#include "write/typeset.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>
#include <utf8proc.h>

static void write_character(FILE *stream, int32_t code)
{
    utf8proc_uint8_t bytes[4];
    fwrite(bytes, 1, (size_t)utf8proc_encode_char(code, bytes), stream);
}

static int32_t next_character(const char **text)
{
    if (!strchr("\t\r\n", **text))
        return text_next_printable(text);
    ++*text;
    return ' ';
}

void markdown_write_text(FILE *stream, const char *text)
{
    while (*text) {
        int32_t code = next_character(&text);
        if (code < 0x80 && strchr("\\`*_[]<>|&~$#!@^", code))
            fputc('\\', stream);
        write_character(stream, code);
    }
}

typedef struct {
    int32_t code;
    const char *text;
} TexCommand;

static const char *command_for(const TexCommand *commands, size_t count, int32_t code)
{
    for (size_t i = 0; i < count; i++)
        if (commands[i].code == code)
            return commands[i].text;
    return nullptr;
}

/* Brackets and stars are braced because \\ would take them as its options, and dashes and quotes
 * because two of them make a ligature. */
static const TexCommand SYMBOLS[] = {{'\\', "\\textbackslash{}"},
                                     {'{', "\\{"},
                                     {'}', "\\}"},
                                     {'$', "\\$"},
                                     {'&', "\\&"},
                                     {'#', "\\#"},
                                     {'%', "\\%"},
                                     {'_', "\\_"},
                                     {'^', "\\textasciicircum{}"},
                                     {'~', "\\textasciitilde{}"},
                                     {'<', "\\textless{}"},
                                     {'>', "\\textgreater{}"},
                                     {'|', "\\textbar{}"},
                                     {'"', "\\texttt{\\char34}"},
                                     {'`', "{`}"},
                                     {'\'', "{'}"},
                                     {'-', "{-}"},
                                     {'[', "{[}"},
                                     {']', "{]}"},
                                     {'*', "{*}"},
                                     {0xa0, "~"},
                                     {0xb7, "\\textperiodcentered{}"},
                                     {0xc6, "\\AE{}"},
                                     {0xd8, "\\O{}"},
                                     {0xdf, "\\ss{}"},
                                     {0xe6, "\\ae{}"},
                                     {0xf8, "\\o{}"},
                                     {0x131, "\\i{}"},
                                     {0x141, "\\L{}"},
                                     {0x142, "\\l{}"},
                                     {0x152, "\\OE{}"},
                                     {0x153, "\\oe{}"},
                                     {0x2013, "\\textendash{}"},
                                     {0x2014, "\\textemdash{}"},
                                     {0x2018, "{`}"},
                                     {0x2019, "{'}"},
                                     {0x201c, "{``}"},
                                     {0x201d, "{''}"},
                                     {0x2026, "\\dots{}"}};

/* The combining marks that LaTeX's first fonts have. */
static const TexCommand ACCENTS[] = {{0x300, "`"}, {0x301, "'"}, {0x302, "^"}, {0x303, "~"},
                                     {0x304, "="}, {0x306, "u"}, {0x307, "."}, {0x308, "\""},
                                     {0x30a, "r"}, {0x30b, "H"}, {0x30c, "v"}, {0x323, "d"},
                                     {0x327, "c"}};

static bool write_accented(FILE *stream, int32_t code)
{
    int32_t parts[4];
    int boundary = 0;
    if (utf8proc_decompose_char(code, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE, &boundary) != 2)
        return false;
    const char *accent = command_for(ACCENTS, COUNT_OF(ACCENTS), parts[1]);
    if (!accent || (parts[0] | 0x20) < 'a' || (parts[0] | 0x20) > 'z')
        return false;
    bool loses_dot = parts[0] == 'i' && parts[1] < 0x320;
    fprintf(stream, "\\%s{%s%c}", accent, loses_dot ? "\\" : "", parts[0]);
    return true;
}

void latex_write_text(FILE *stream, const char *text)
{
    while (*text) {
        int32_t code = next_character(&text);
        const char *symbol =
            code == '-' && *text != '-' ? nullptr : command_for(SYMBOLS, COUNT_OF(SYMBOLS), code);
        if (symbol) {
            fputs(symbol, stream);
        } else if (code < 0x80) {
            fputc(code, stream);
        } else if (!write_accented(stream, code)) {
            fprintf(stream, "\\egoscopechar{%04X}{", (unsigned)code);
            write_character(stream, code);
            fputc('}', stream);
        }
    }
}
