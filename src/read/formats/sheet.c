/* Merged cells are listed after all cells, so the cells are gathered first and written then. */
#include "read/formats/sheet.h"

#include "base/memory.h"

#include <utf8proc.h>

enum { LAST_COLUMN = 16384, LAST_ROW = 1 << 20 };

typedef struct {
    uint32_t row, column; /* from 1 */
    uint32_t text;        /* in the shared strings */
    uint32_t last_row;    /* that it is merged down to, or its own */
} SheetCell;

typedef struct {
    Package *package;
    SharedParts *shared;
    Sheet *sheet;     /* Null while the shared strings are read */
    SheetCell *cells; /* in the order of reading */
    size_t cell_count, cell_capacity;

    /* Of the cell or shared string in hand. */
    uint32_t row, column;
    Buffer piece, value;
    bool is_in_phonetics, shows_date, has_formula;
    Excerpt type;
} SheetReader;

static bool parse_escape(Text text, int32_t *code)
{
    char digits[5] = "";
    if (text.length < strlen("_x0000_") || memcmp(text.bytes, "_x", 2) != 0 || text.bytes[6] != '_')
        return false;
    memcpy(digits, text.bytes + 2, 4);
    *code = (int32_t)strtol(digits, nullptr, 16);
    return strspn(digits, "0123456789abcdefABCDEF") == 4;
}

/* A carriage return only ever comes before a line feed, and is left out. */
bool append_unescaped(Buffer *to, Text text, Job *job)
{
    enum { LENGTH = sizeof "_x0000_" - 1, HIGH = 0xd800, LOW = 0xdc00, HALVES = 0x400 };
    while (text.length) {
        int32_t code = 0, low = 0;
        if (!parse_escape(text, &code)) {
            size_t plain = 1 + text_find(text_after(text, 1), "_x");
            if (!buffer_append(to, text.bytes, plain, job))
                return false;
            text = text_after(text, plain);
            continue;
        }
        text = text_after(text, LENGTH);
        if (code >= HIGH && code < LOW && parse_escape(text, &low) && low >= LOW &&
            low < LOW + HALVES) {
            code = 0x10000 + (code - HIGH) * HALVES + (low - LOW);
            text = text_after(text, LENGTH);
        }
        utf8proc_uint8_t bytes[4];
        code = code && utf8proc_codepoint_valid(code) ? code : 0xfffd;
        if (code != '\r' &&
            !buffer_append(to, bytes, (size_t)utf8proc_encode_char(code, bytes), job))
            return false;
    }
    return true;
}

/* AB12 is column 28 of row 12. What is missing is 0, and what is too large stays too large. */
static SheetCell place_of(Text name)
{
    uint32_t column = 0;
    uint64_t row = 0;
    for (; name.length && is_letter(name.bytes[0]) && column <= LAST_COLUMN;
         name = text_after(name, 1))
        column = column * 26 + (uint32_t)(to_lower(name.bytes[0]) - 'a') + 1;
    return (SheetCell){parse_count(name, &row) ? (uint32_t)MIN(row, UINT32_MAX) : 0,
                       .column = column};
}

static int compare_places(const void *a, const void *b)
{
    const SheetCell *left = a, *right = b;
    return left->row != right->row
               ? (left->row > right->row) - (left->row < right->row)
               : (left->column > right->column) - (left->column < right->column);
}

static void merge_cells(SheetReader *reading, Text range)
{
    SheetCell first = place_of(take_until(&range, ":"));
    SheetCell *cell = reading->cell_count ? bsearch(&first, reading->cells, reading->cell_count,
                                                    sizeof first, compare_places)
                                          : nullptr;
    if (cell)
        cell->last_row = MAX(cell->row, place_of(range).row);
}

/* A cell without an address, such as r="B7", comes right after the one before. */
static bool open_cell(SheetReader *reading, const Element *element)
{
    const NumberList *date_styles = &reading->shared->date_styles;
    uint32_t column = place_of(element_attribute(element, "r")).column, before = reading->column;
    uint64_t style = element_count(element, "s");
    reading->column = column ? column : before + 1;
    reading->type = excerpt(element_attribute(element, "t"));
    reading->shows_date = style < date_styles->count && date_styles->items[style];
    reading->has_formula = false;
    return (reading->row && reading->column <= LAST_COLUMN && reading->column > before) ||
           reader_fail(reading->package->reader, "a cell out of its place");
}

static bool open_element(void *context, XmlParser *parser, const Element *element)
{
    SheetReader *reading = context;
    if (element_is(element, "v") || element_is(element, "t"))
        xml_collect_prose(parser, &reading->piece);
    else if (element_is(element, "rPh"))
        reading->is_in_phonetics = true;
    else if (element_is(element, "si") || element_is(element, "c"))
        buffer_clear(&reading->value);
    if (!reading->sheet)
        return true;
    reading->has_formula |= element_is(element, "f");
    if (element_is(element, "mergeCell"))
        merge_cells(reading, element_attribute(element, "ref"));
    if (element_is(element, "row")) {
        uint64_t row = MIN(element_count(element, "r"), LAST_ROW);
        reading->row = MAX((uint32_t)row, reading->row + 1);
        reading->column = 0;
    }
    return !element_is(element, "c") || open_cell(reading, element);
}

/* Excel counts days from 1900, as if that had been a leap year, or on old Macs from 1904. */
static Short date_text(const SharedParts *shared, double days)
{
    double start = seconds_at(shared->counts_from_1904 ? (Date){1904, 1, 1}
                                                       : (Date){1899, 12, days < 60 ? 31 : 30});
    double seconds = round(days * DAY);
    return time_text(fmod(seconds, DAY) == 0 ? TIME_DAY : TIME_SECOND, start + seconds);
}

/* As a spreadsheet shows it: 7 for Java's 7.0 and 1.1 for 1.1000000000000001. It keeps 15 digits,
 * so a longer number is damaged, and is left looking so. Empty if the text can stay. */
static Short number_text(const SheetReader *reading, Text value)
{
    const double last_day = 2958465; /* in the year 9999 */
    double number = 0;
    Short shown = {""};
    if ((is_count(value) && !reading->shows_date) || !parse_real(value, &number))
        return shown;
    if (reading->shows_date && number >= 0 && number <= last_day)
        return date_text(reading->shared, number);
    snprintf(shown.text, sizeof shown.text, "%.15g", number);
    return fabs(number) < 1e15 && strtod(shown.text, nullptr) == number ? shown : (Short){""};
}

static bool keep_string(SheetReader *reading, Text text, uint32_t *start)
{
    Buffer *strings = &reading->shared->strings;
    *start = (uint32_t)strings->length;
    return package_check_size(reading->package, strings->length + text.length) &&
           buffer_append(strings, text.bytes, text.length + 1, reading->package->job);
}

static void count_cell(const SheetReader *reading, Tally *tally)
{
    if (!tally->count++)
        tally->first_line = reading->row;
}

static bool close_cell(SheetReader *reading)
{
    const SharedParts *shared = reading->shared;
    Text value = text_in(&reading->value), type = text_of(reading->type.text);
    SheetCell cell = {reading->row, reading->column, .last_row = reading->row};
    uint64_t index = 0;
    if (text_is(type, "e"))
        count_cell(reading, &reading->sheet->errors);
    else if (!value.length && reading->has_formula && !text_is(type, "str"))
        count_cell(reading, &reading->sheet->formulas);
    if (!value.length || text_is(type, "e"))
        return true;
    if (text_is(type, "s")) {
        if (!parse_count(value, &index) || index >= shared->string_starts.count)
            return reader_fail(reading->package->reader,
                               "a cell refers to a text that the workbook lacks");
        cell.text = shared->string_starts.items[index];
    } else {
        Short shown =
            !type.length || text_is(type, "n") ? number_text(reading, value) : (Short){""};
        value = text_is(type, "b") ? text_of(text_is(value, "0") ? "FALSE" : "TRUE")
                : *shown.text      ? text_of(shown.text)
                                   : value;
        if (!keep_string(reading, value, &cell.text))
            return false;
    }
    if (!RESERVE(reading->package->job, reading->cells, reading->cell_capacity,
                 reading->cell_count + 1))
        return false;
    reading->cells[reading->cell_count] = cell;
    reading->cell_count += shared->strings.bytes[cell.text] != '\0';
    return true;
}

static bool close_element(void *context, const Element *element)
{
    SheetReader *reading = context;
    Job *job = reading->package->job;
    uint32_t start = 0;
    if (element_is(element, "v") || element_is(element, "t"))
        return reading->is_in_phonetics ||
               append_unescaped(&reading->value, text_in(&reading->piece), job);
    reading->is_in_phonetics &= !element_is(element, "rPh");
    if (reading->sheet)
        return !element_is(element, "c") || close_cell(reading);
    return !element_is(element, "si") ||
           (keep_string(reading, text_in(&reading->value), &start) &&
            number_list_add(&reading->shared->string_starts, start, job));
}

static bool gather(SheetReader *reading, const PackagePart *part)
{
    bool ok = package_read(reading->package, part,
                           (XmlHandlers){open_element, .close = close_element}, reading);
    buffer_free(&reading->piece);
    buffer_free(&reading->value);
    return ok;
}

bool read_shared_strings(Package *package, const PackagePart *part, SharedParts *shared)
{
    return gather(&(SheetReader){package, .shared = shared}, part);
}

/* Every row is as wide as the widest before it, so one stray cell far to the right would cost
 * thousands of tabs a row. So long a gap becomes one empty column. */
static bool close_gaps(SheetReader *reading)
{
    enum { LONGEST_GAP = 100 };
    uint32_t *places = allocate_zeroed(reading->package->job, LAST_COLUMN + 1, sizeof *places);
    if (!places)
        return false;
    for (size_t i = 0; i < reading->cell_count; i++)
        places[reading->cells[i].column] = true;
    for (uint32_t column = 1, before = 0; column <= LAST_COLUMN; column++)
        if (places[column]) {
            places[column] = places[before] + (column - before > LONGEST_GAP ? 2 : column - before);
            before = column;
        }
    for (size_t i = 0; i < reading->cell_count; i++)
        reading->cells[i].column = places[reading->cells[i].column];
    free(places);
    return true;
}

static bool append_cell(Buffer *table, Text cell, Job *job)
{
    bool needs_quotes = strpbrk(cell.bytes, "\t\r\n\"") || text_opens_with(cell, "#%{");
    if (!buffer_append(table, "\"", needs_quotes, job))
        return false;
    while (cell.length) {
        size_t plain = MIN(text_find(cell, "\"") + 1, cell.length);
        if (!buffer_append(table, cell.bytes, plain, job) ||
            !buffer_append(table, "\"", cell.bytes[plain - 1] == '"', job))
            return false;
        cell = text_after(cell, plain);
    }
    return buffer_append(table, "\"", needs_quotes, job);
}

/* A cell that is merged downwards stands in each of those rows that holds anything. One that is
 * merged sideways, as a title is, stays one cell. */
static bool write_table(const SheetReader *reading, size_t size_before)
{
    Job *job = reading->package->job;
    Buffer *table = &reading->sheet->table;
    SheetCell *latest = allocate_zeroed(job, LAST_COLUMN + 1, sizeof *latest); /* by column */
    bool ok = latest != nullptr;
    uint32_t line = 1, width = 0;
    for (size_t i = 0; ok && i < reading->cell_count; line++) {
        size_t first = i;
        for (; i < reading->cell_count && reading->cells[i].row == line; i++) {
            latest[reading->cells[i].column] = reading->cells[i];
            width = MAX(width, reading->cells[i].column);
        }
        for (uint32_t column = 1; ok && i > first && column <= width; column++)
            ok = buffer_append(table, "\t", column > 1, job) &&
                 (latest[column].last_row < line ||
                  (append_cell(table, text_of(reading->shared->strings.bytes + latest[column].text),
                               job) &&
                   package_check_size(reading->package, size_before + table->length)));
        ok = ok && buffer_append(table, "\n", 1, job);
    }
    free(latest);
    return ok;
}

bool read_sheet(Package *package, SharedParts *shared, Sheet *sheet, size_t *size)
{
    SheetReader reading = {package, shared, .sheet = sheet};
    size_t shared_length = shared->strings.length;
    bool ok = gather(&reading, sheet->part) &&
              (!reading.cell_count || (close_gaps(&reading) && write_table(&reading, *size)));
    *size += sheet->table.length;
    shared->strings.length = shared_length;
    free(reading.cells);
    return ok;
}
