#include "read/table/preview.h"

#include "base/memory.h"
#include "read/table/headers.h"
#include "read/table/known_names.h"
#include "read/text/input_limits.h"

enum { FIRST_LOOK = 1 << 15, LONG_LOOK = 1 << 20, ENOUGH_LINES = 16 };

typedef struct {
    char character;
    const char *name;
    const char *description;
} Separator;

/* Where two fit, the one that names and numbers hold less often comes first. */
static const Separator SEPARATORS[] = {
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
                     !is_digit(*name) && !is_line_end(*name) && *name != '"';
    return (char)(is_usable ? *name : 0);
}

const char *separator_description(char separator)
{
    for (size_t i = 0; i < COUNT_OF(SEPARATORS); i++)
        if (separator == SEPARATORS[i].character)
            return SEPARATORS[i].description;
    return NULL;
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
static bool look_ahead(Preview *preview, Window *window)
{
    for (size_t size = FIRST_LOOK;; size *= 2) {
        if (!window_look_ahead(window, size + 1))
            return false;
        Text text = window_text(window);
        bool is_all = text.length <= size;
        text.length = MIN(text.length, size);
        preview->text = text;
        preview->is_whole = is_all && window_is_last(window);
        if (is_all)
            return true;
        Text rest = text;
        bool has_content = take_content_line(&rest, "#%").length > 0;
        size_t lines = count_content_lines(text);
        if (lines < ENOUGH_LINES && size < (has_content ? LONG_LOOK : MAX_LINE_BYTES / 2))
            continue;
        while (lines && !is_line_end(preview->text.bytes[preview->text.length - 1]))
            preview->text.length--;
        return true;
    }
}

static void find_width(Preview *preview)
{
    preview->width = preview->regular_rows = 0;
    for (size_t i = 0; i < preview->row_count; i++) {
        size_t width = preview->rows[i].filled, alike = 0;
        for (size_t j = 0; width != preview->width && j < preview->row_count; j++)
            alike += preview->rows[j].filled == width;
        if (width > 1 && alike && alike >= preview->regular_rows) {
            preview->width = width;
            preview->regular_rows = alike;
        }
    }
}

/* Keeps the line as a possible header, if no row came before it. */
static bool split_comment(Preview *preview, Text line, uint64_t number, Job *job)
{
    Row *comment = &preview->comment;
    if (preview->row_count)
        return true;
    Split split = split_row(text_after(text_trim(line), 1), true, preview->separator, comment, job);
    comment->line = number;
    if (split != SPLIT_DONE)
        comment->count = comment->filled = 0;
    return split != SPLIT_FAILED;
}

/* Rows that may be comments are left out unless `with_doubtful`. A bad row ends the preview. */
static bool split_rows(Preview *preview, Text rest, bool with_doubtful, Job *job)
{
    preview->row_count = preview->comment.count = preview->comment.filled = 0;
    size_t headings = 0; /* of a tab-separated bibliography */
    for (uint64_t line = preview->first_line; rest.length && preview->row_count < PREVIEW_ROWS;) {
        Row *row = &preview->rows[preview->row_count];
        bool is_split = headings && split_at_tabs(rest, headings, row, job);
        Mark mark = is_split ? MARK_NONE : mark_of(rest);
        if (mark == MARK_COMMENT || (mark == MARK_DOUBTFUL && !with_doubtful)) {
            if (!split_comment(preview, take_line(&rest), line++, job))
                return false;
            continue;
        }
        if (!is_split && split_row(rest, true, preview->separator, row, job) != SPLIT_DONE)
            break;
        if (!preview->row_count && preview->separator == '\t' && find_list_column(row) != NO_COLUMN)
            headings = row->count;
        row->line = line;
        line += row->line_count;
        rest = text_after(rest, row->bytes);
        preview->row_count += row->filled > 0;
    }
    preview->has_every_row = preview->is_whole && !text_trim(rest).length;
    find_width(preview);
    return !job_stopped(job);
}

/* Hashtags may start every row. */
static bool split_with(Preview *preview, Text text, char separator, Job *job)
{
    preview->separator = separator;
    if (!split_rows(preview, text, false, job))
        return false;
    return preview->row_count > 1 || preview->width > 1 || split_rows(preview, text, true, job);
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

typedef struct {
    char separator;
    bool has_header;
    size_t split_rows, regular_rows;
} Fit;

static Fit measure_fit(const Preview *preview)
{
    EndColumns ends;
    Fit fit = {preview->separator,
               find_named_header(preview, &ends) ||
                   (preview->separator != BLANKS && find_people_header(preview)),
               0, 0};
    bool has_numbers_at_blanks = false, has_only_numbers = true;
    for (size_t i = 0; i < preview->row_count; i++) {
        const Row *row = &preview->rows[i];
        bool is_better_at_blanks = fit.separator != BLANKS && is_split_at_blanks(preview, row);
        bool is_split = row->count > 1 && !row->has_stray_quote && !is_better_at_blanks;
        fit.split_rows += is_split;
        fit.regular_rows += is_split && row->filled == preview->width;
        has_numbers_at_blanks |= is_better_at_blanks;
        has_only_numbers &= !i || text_opens_with(cell_at(row, 0), "0123456789");
    }
    /* Columns of numbers, with tabs on some lines and spaces on others. */
    if (fit.separator == '\t' && has_numbers_at_blanks && has_only_numbers)
        fit = (Fit){.separator = '\t'};
    return fit;
}

static bool fits_better(Fit a, Fit b)
{
    if (a.has_header != b.has_header && a.split_rows && b.split_rows)
        return a.has_header;
    return a.split_rows + a.regular_rows > b.split_rows + b.regular_rows;
}

/* Blanks split nearly any text, so another separator needs only half as many rows to win. */
static bool blanks_fit_better(Fit blanks, Fit other, const Preview *preview)
{
    if (other.has_header && other.split_rows > 1)
        return false;
    return (blanks.has_header && 2 * blanks.regular_rows > preview->row_count) ||
           blanks.split_rows >= 2 * other.split_rows;
}

static bool choose_separator(Preview *preview, Text text, Job *job)
{
    Fit best = {0};
    char rival = 0;
    for (const Separator *separator = SEPARATORS; separator->character != BLANKS; separator++) {
        if (!memchr(text.bytes, separator->character, text.length))
            continue;
        if (!split_with(preview, text, separator->character, job))
            return false;
        Fit fit = measure_fit(preview);
        if (fit.split_rows && fits_better(fit, best)) {
            best = fit;
            rival = 0;
        } else if (fit.split_rows && !fits_better(best, fit) && best.separator != '\t') {
            rival = fit.separator;
        }
    }
    if (!split_with(preview, text, BLANKS, job))
        return false;
    if (blanks_fit_better(measure_fit(preview), best, preview))
        return true;
    preview->rival_separator = rival;
    return split_with(preview, text, best.separator, job);
}

/* Excel's first line may be "sep=;". Returns 0 if it is not. */
static char take_separator_line(Text *text)
{
    Text rest = *text, line = take_line(&rest);
    if (text_starts(line, "\""))
        line = text_after(line, 1);
    if (!text_starts(line, "sep=") || line.length == strlen("sep="))
        return 0;
    char name[] = {line.bytes[strlen("sep=")], '\0'};
    if (separator_named(name))
        *text = rest;
    return separator_named(name);
}

bool preview_take(Preview *preview, Reader *reader, const char *name)
{
    *preview = (Preview){.options = reader->options, .name = plain_name(name)};
    if (!look_ahead(preview, &reader->window))
        return false;
    Text text = preview->text;
    char separator = take_separator_line(&text);
    preview->first_line = separator ? 2 : 1;
    Text rest = text;
    if (!separator && is_named(take_content_line(&rest, ""), AUTHOR_LIST_NAMES))
        separator = '\t'; /* one column, whose lists must stay whole */
    if (reader->options->separator)
        separator = separator_named(reader->options->separator);
    return separator ? split_with(preview, text, separator, reader->job)
                     : choose_separator(preview, text, reader->job);
}

void preview_free(Preview *preview)
{
    for (size_t i = 0; i < PREVIEW_ROWS; i++)
        free(preview->rows[i].cells);
    free(preview->comment.cells);
    *preview = (Preview){0};
}

bool column_is_numeric(const Preview *preview, size_t first, size_t column)
{
    enum { NUMBERS_PER_SLIP = 9 };
    size_t numbers = 0, others = 0;
    for (size_t i = first; i < preview->row_count; i++) {
        Text cell = cell_at(&preview->rows[i], column);
        if (is_real(cell))
            numbers++;
        else
            others += !is_missing(cell);
    }
    return numbers && numbers >= NUMBERS_PER_SLIP * others;
}

bool column_rises(const Preview *preview, size_t first, size_t column)
{
    uint64_t previous = 0, number = 0;
    for (size_t i = first; i < preview->row_count; i++, previous = number)
        if (!parse_count(cell_at(&preview->rows[i], column), &number) ||
            (i > first && number <= previous))
            return false;
    return first < preview->row_count;
}

bool column_is_distinct(const Preview *preview, size_t first, size_t column)
{
    for (size_t i = first; i < preview->row_count; i++)
        for (size_t j = first; j < i; j++)
            if (text_equals(cell_at(&preview->rows[i], column), cell_at(&preview->rows[j], column)))
                return false;
    return true;
}

/* Among blanks, "#a remark" is far more common than a hashtag, unless hashtags are in sight. */
static bool marks_open_names(const Preview *preview, size_t first, size_t column)
{
    if (preview->separator != BLANKS)
        return !column_is_numeric(preview, first, column);
    for (size_t i = first; i < preview->row_count; i++)
        for (size_t j = 0; j < preview->rows[i].count; j++)
            if (text_opens_with(cell_at(&preview->rows[i], j), "#%"))
                return true;
    return false;
}

Dialect preview_dialect(const Preview *preview, size_t first, size_t column)
{
    const Row *above = first ? &preview->rows[first - 1] : NULL;
    return (Dialect){.separator = preview->separator,
                     .first_line = above ? above->line + 1 : preview->first_line,
                     .marks_open_names = marks_open_names(preview, first, column),
                     .width = preview->width};
}
