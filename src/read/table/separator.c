#include "read/table/separator.h"

#include "read/table/frame.h"
#include "read/text/input_limits.h"

enum { FIRST_BYTES = 1 << 15, MANY_BYTES = 1 << 20, ENOUGH_LINES = 16 };

/* Where two fit, the one that names and numbers hold less often comes first. */
static const struct {
    char character;
    const char *name, *description;
} SEPARATORS[] = {
    {'\t', "tab", "tab-separated"},       {';', "semicolon", "semicolon-separated"},
    {'|', "bar", "bar-separated"},        {',', "comma", "comma-separated"},
    {BLANKS, "blank", "blank-separated"},
};

char separator_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(SEPARATORS); i++)
        if (strcmp(name, SEPARATORS[i].name) == 0)
            return SEPARATORS[i].character;
    if (strcmp(name, "\\t") == 0)
        return '\t';
    bool is_usable = strlen(name) == 1 && is_ascii(*name) && !is_letter(*name) &&
                     !is_digit(*name) && !strchr("\r\n\"", *name);
    return (char)(is_usable ? *name : 0);
}

const char *separator_description(char separator)
{
    for (size_t i = 0; i < COUNT_OF(SEPARATORS); i++)
        if (separator == SEPARATORS[i].character)
            return SEPARATORS[i].description;
    return nullptr;
}

static Text plain_name(const char *path)
{
    static const char *const packings[] = {".gz", ".bz2", ".xz", ".zst", ".lz4"};
    Text name = text_of(without_folders(path));
    for (size_t i = 0; i < COUNT_OF(packings); i++)
        if (text_ends(name, packings[i]))
            name.length -= strlen(packings[i]);
    return name;
}

static size_t count_content_lines(Text text)
{
    size_t count = 0;
    while (count < ENOUGH_LINES && text.length)
        count += mark_of(text_trim(take_content_line(&text, ""))) != MARK_COMMENT && text.length;
    return count;
}

/* The same text for the same file, however its bytes arrive. */
static bool look_ahead(Preview *preview, Scanner *scanner)
{
    for (size_t size = FIRST_BYTES;; size *= 2) {
        if (!scanner_look_ahead(scanner, size + 1))
            return false;
        Text text = scanner_text(scanner);
        bool is_all = text.length <= size;
        text.length = MIN(text.length, size);
        preview->text = text;
        preview->is_whole = is_all && scanner_holds_rest(scanner);
        if (is_all)
            return true;
        Text rest = text;
        bool has_content = take_content_line(&rest, "#%").length > 0;
        size_t lines = count_content_lines(text);
        if (lines < ENOUGH_LINES && size < (has_content ? MANY_BYTES : MAX_LINE_BYTES / 2))
            continue;
        while (lines && !is_line_end(preview->text.bytes[preview->text.length - 1]))
            preview->text.length--;
        return true;
    }
}

/* "a b 1,5" and "a b {'weight': 2, 'year': 1999}" hold commas, and "1 2<tab>5" a tab. */
static bool is_split_at_blanks(const Preview *preview, const Row *row)
{
    Text rest = cell_at(row, 0), first = take_word(&rest), second = take_word(&rest);
    Text third = text_trim(rest), last = third, next = cell_at(row, 1);
    for (Text word = take_word(&rest); word.length; word = take_word(&rest))
        last = word;
    bool has_decimal_comma =
        row->filled == 2 && is_real(last) && is_count(next) && preview->separator == ',';
    return text_starts(third, "{'") || has_decimal_comma ||
           (is_count(first) && is_count(second) && (!next.length || is_real(next)));
}

/* A quote that would open a cell under another separator, unlike that in 5" disk. Below a known
 * header it shows nothing, as titles may hold any quotes. */
static bool has_stray_quote(const Row *row)
{
    for (const RowCell *cell = row->cells; cell < row->cells + row->count; cell++) {
        const char *bytes = cell->text.bytes;
        bool is_open = false;
        for (size_t i = 0; !cell->is_quoted && i < cell->text.length; i++) {
            if (bytes[i] != '"')
                continue;
            if (!i || (strchr("\t,;|", bytes[i - 1]) && i + 1 < cell->text.length))
                return true;
            is_open = bytes[i - 1] == ' ';
        }
        if (is_open)
            return true;
    }
    return false;
}

typedef struct {
    char separator;
    bool has_header;
    size_t split_rows, regular_rows;
} SeparatorFit;

static SeparatorFit measure_fit(const Preview *preview)
{
    SeparatorFit fit = {.separator = preview->separator};
    fit.has_header = find_named_header(preview, &(EndColumns){}) ||
                     (fit.separator != BLANKS && find_people_header(preview));

    bool has_numbers_at_blanks = false, has_only_numbers = true;
    for (size_t i = 0; i < preview->row_count; i++) {
        const Row *row = &preview->rows[i];
        bool is_better_at_blanks = fit.separator != BLANKS && is_split_at_blanks(preview, row);
        bool is_split =
            row->count > 1 && (fit.has_header || !has_stray_quote(row)) && !is_better_at_blanks;
        fit.split_rows += is_split;
        fit.regular_rows += is_split && row->filled == preview->width;
        has_numbers_at_blanks |= is_better_at_blanks;
        has_only_numbers &= !i || text_opens_with(cell_at(row, 0), "0123456789");
    }
    /* Columns of numbers, with tabs on some lines and spaces on others. */
    if (fit.separator == '\t' && has_numbers_at_blanks && has_only_numbers)
        fit = (SeparatorFit){.separator = '\t'};
    return fit;
}

static bool fits_better(SeparatorFit a, SeparatorFit b)
{
    if (a.has_header != b.has_header)
        return a.has_header;
    return a.split_rows + a.regular_rows > b.split_rows + b.regular_rows;
}

/* Blanks split nearly any text, so another separator needs only half as many rows to win. */
static bool blanks_fit_better(SeparatorFit blanks, SeparatorFit other, const Preview *preview)
{
    if (other.has_header && other.split_rows > 1)
        return false;
    return (blanks.has_header && 2 * blanks.regular_rows > preview->row_count) ||
           blanks.split_rows >= 2 * other.split_rows;
}

static bool choose_separator(Preview *preview, Text text, Job *job)
{
    SeparatorFit best = {};
    char rival = 0;
    for (size_t i = 0; SEPARATORS[i].character != BLANKS; i++) {
        if (!memchr(text.bytes, SEPARATORS[i].character, text.length))
            continue;
        if (!preview_split(preview, text, SEPARATORS[i].character, job))
            return false;
        SeparatorFit fit = measure_fit(preview);
        if (!fit.split_rows)
            continue;
        if (fits_better(fit, best)) {
            best = fit;
            rival = 0;
        } else if (!fits_better(best, fit) && best.separator != '\t') {
            rival = fit.separator;
        }
    }
    if (!preview_split(preview, text, BLANKS, job))
        return false;
    if (blanks_fit_better(measure_fit(preview), best, preview))
        return true;
    preview->rival_separator = rival;
    return preview_split(preview, text, best.separator, job);
}

bool preview_take(Preview *preview, Reader *reader, const char *name)
{
    *preview = (Preview){.options = reader->options, .name = plain_name(name)};
    if (!look_ahead(preview, &reader->scanner))
        return false;
    /* Excel's first line may be sep=; or the same in quotes. */
    Text rest = preview->text, line = take_line(&rest);
    line = text_after(line, text_starts(line, "\""));
    char separator = 0;
    if (text_starts(line, "sep="))
        separator = separator_named((char[]){line.bytes[strlen("sep=")], '\0'});
    preview->first_line = separator ? 2 : 1;
    Text text = separator ? rest : preview->text;
    rest = text;
    Text top = take_content_line(&rest, "");
    bool has_lists = text_holds(rest, ";") || (text_holds(rest, "\"") && !text_holds(rest, "\","));
    if (!separator &&
        (is_named(top, AUTHOR_LIST_NAMES) || (is_named(top, MEMBER_LIST_NAMES) && has_lists)))
        separator = '\t'; /* one column, whose lists must stay whole */
    if (reader->options->separator)
        separator = separator_named(reader->options->separator);
    return separator ? preview_split(preview, text, separator, reader->job)
                     : choose_separator(preview, text, reader->job);
}
