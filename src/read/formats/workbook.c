#include "read/formats/workbook.h"

#include "base/memory.h"
#include "read/formats/xml_events.h"
#include "read/text/input_limits.h"

enum { MOST_PARTS = 1000, MOST_FORMATS = 4096, LAST_COLUMN = 16384, LAST_ROW = 1 << 20 };

typedef struct {
    Excerpt name, relation, part;
    Buffer table;
} Sheet;

typedef struct {
    const Workbook *workbook;
    const char *path;
    Job *job;
    Reader *reader; /* of the part in hand */

    Sheet *sheets;
    size_t sheet_count, sheet_capacity, size;
    bool counts_from_1904;

    bool is_date_format[MOST_FORMATS], is_in_cell_styles;
    NumberList date_styles; /* by style: whether it shows a date */

    Buffer strings; /* each ends in a NUL */
    NumberList string_starts;

    /* Of the cell or shared string in hand. */
    Buffer piece, value;
    bool is_in_phonetics, shows_date;
    Excerpt type;

    Buffer *table;
    uint64_t next_column;        /* of the cell in hand, from 1 */
    bool has_cells;              /* in this row */
    uint64_t row, column, width; /* lines ended; tabs in this line; the most in any */
} Book;

bool is_workbook_part(const char *member)
{
    static const char *const parts[] = {
        "xl/workbook.xml", "xl/workbook.bin",      "xl/_rels/workbook.xml.rels",
        "xl/styles.xml",   "xl/sharedStrings.xml", NULL};
    Text name = text_of(member);
    return text_is_one_of(name, parts) ||
           (text_starts(name, "xl/worksheets/") && text_ends(name, ".xml"));
}

static bool fail_for_size(const char *path, Job *job)
{
    return job_fail(job, ERROR_INPUT,
                    "%s: the workbook unpacks to more than the limit of %s; save the sheet as CSV",
                    path, in_bytes(MAX_WORKBOOK_BYTES).text);
}

bool workbook_keep_part(Workbook *workbook, Unpacker *unpacker, const char *member,
                        const char *path, Job *job)
{
    if (text_ends(text_of(member), ".bin"))
        return job_fail(job, ERROR_INPUT, "%s: a binary workbook; save it as .xlsx or CSV", path);
    if (workbook->count == MOST_PARTS)
        return job_fail(job, ERROR_INPUT, "%s: more sheets than the limit of %d", path, MOST_PARTS);
    if (!RESERVE(job, workbook->parts, workbook->capacity, workbook->count + 1))
        return false;
    WorkbookPart *part = &workbook->parts[workbook->count++];
    *part = (WorkbookPart){.name = excerpt(text_of(member))};
    for (Text bytes; unpacker_peek(unpacker, 1, &bytes); unpacker_skip(unpacker, bytes.length)) {
        if (!bytes.length)
            return true;
        workbook->size += bytes.length;
        if (workbook->size > MAX_WORKBOOK_BYTES)
            return fail_for_size(path, job);
        if (!buffer_append(&part->bytes, bytes.bytes, bytes.length, job))
            break;
    }
    return false;
}

void workbook_free(Workbook *workbook)
{
    for (size_t i = 0; i < workbook->count; i++)
        buffer_free(&workbook->parts[i].bytes);
    free(workbook->parts);
    *workbook = (Workbook){0};
}

/* A part that is not there is empty. */
static bool read_part(Book *book, const char *name, XmlHandlers handlers)
{
    const WorkbookPart *part = book->workbook->parts, *end = part + book->workbook->count;
    while (part < end && !text_is(text_of(part->name.text), name))
        part++;
    if (part == end)
        return true;
    static const ReadOptions options;
    ReadInput input = {book->path, text_in(&part->bytes), -1};
    Reader reader = {.job = book->job, .options = &options};
    Buffer path = {0};
    Unpacker *unpacker = unpacker_open(&input, book->job);
    book->reader = &reader;
    bool ok = unpacker && buffer_printf(&path, book->job, "%s (%s)", book->path, name) &&
              window_open(&reader.window, unpacker, path.bytes, NULL, book->job) &&
              read_xml(&reader, NULL, &handlers, book);
    book->reader = NULL;
    reader_free(&reader);
    unpacker_close(unpacker);
    buffer_free(&path);
    return ok;
}

static uint64_t number_in(const Element *element, const char *name)
{
    uint64_t number = 0;
    return parse_count(element_attribute(element, name), &number) ? number : 0;
}

/* The prefix of r:id is the writer's choice. */
static Text relation_of(const Element *element)
{
    for (const char **pair = element->attributes; *pair; pair += 2)
        if (text_ends(text_of(pair[0]), ":id"))
            return text_of(pair[1]);
    return text_of(NULL);
}

/* Letters in quotes, in brackets or after a backslash are only shown. */
static bool shows_date(Text code)
{
    while (code.length) {
        char c = to_lower(code.bytes[0]);
        if (c == 'y' || c == 'd')
            return true;
        code = text_after(code, MIN(c == '\\' ? 2 : 1, code.length));
        if (c == '"' || c == '[')
            take_until(&code, c == '"' ? "\"" : "]");
    }
    return false;
}

static bool is_built_in_date(uint64_t format)
{
    return (format >= 14 && format <= 17) || format == 22 || (format >= 27 && format <= 31) ||
           format == 36 || (format >= 50 && format <= 58);
}

/* The parts that list the sheets, their files and the styles. */
static bool open_index_element(void *context, XmlParser *parser, const Element *element)
{
    (void)parser;
    Book *book = context;
    uint64_t format = number_in(element, "numFmtId");
    if (element_is(element, "workbookPr")) {
        book->counts_from_1904 = text_opens_with(element_attribute(element, "date1904"), "1t");
    } else if (element_is(element, "sheet") && book->sheet_count < MOST_PARTS) {
        if (!RESERVE(book->job, book->sheets, book->sheet_capacity, book->sheet_count + 1))
            return false;
        book->sheets[book->sheet_count++] = (Sheet){excerpt(element_attribute(element, "name")),
                                                    .relation = excerpt(relation_of(element))};
    } else if (element_is(element, "Relationship")) {
        Text target = element_attribute(element, "Target");
        target = text_after(target, text_starts(target, "/xl/") ? strlen("/xl/") : 0);
        for (Sheet *sheet = book->sheets; sheet && sheet < book->sheets + book->sheet_count;
             sheet++)
            if (text_equals(element_attribute(element, "Id"), text_of(sheet->relation.text)))
                snprintf(sheet->part.text, sizeof sheet->part.text, "xl/%.60s", target.bytes);
    } else if (element_is(element, "numFmt") && format < MOST_FORMATS && element->depth == 3) {
        book->is_date_format[format] = shows_date(element_attribute(element, "formatCode"));
    } else if (element->depth == 2) {
        book->is_in_cell_styles = element_is(element, "cellXfs");
    } else if (element_is(element, "xf") && book->is_in_cell_styles) {
        bool is_date =
            is_built_in_date(format) || (format < MOST_FORMATS && book->is_date_format[format]);
        return number_list_add(&book->date_styles, is_date, book->job);
    }
    return true;
}

static bool close_index_element(void *context, const Element *element)
{
    (void)context, (void)element;
    return true;
}

static bool append_repeated(Book *book, char mark, uint64_t *count, uint64_t wanted)
{
    for (; *count < wanted; ++*count)
        if (!buffer_append(book->table, &mark, 1, book->job))
            return false;
    return book->size + book->table->length <= MAX_WORKBOOK_BYTES ||
           fail_for_size(book->path, book->job);
}

/* A cell says its place, such as AB12, or follows the one before. */
static bool open_cell(Book *book, const Element *element)
{
    Text place = element_attribute(element, "r");
    uint64_t column = 0, style = number_in(element, "s");
    for (; place.length && is_letter(place.bytes[0]) && column <= LAST_COLUMN;
         place = text_after(place, 1))
        column = column * 26 + (uint64_t)(to_lower(place.bytes[0]) - 'a') + 1;
    book->next_column = column ? column : book->next_column + 1;
    book->type = excerpt(element_attribute(element, "t"));
    book->shows_date = style < book->date_styles.count && book->date_styles.items[style];
    return (book->next_column <= LAST_COLUMN && book->next_column > book->column) ||
           reader_fail(book->reader, "a cell out of its place");
}

static bool open_content(void *context, XmlParser *parser, const Element *element)
{
    Book *book = context;
    if (element_is(element, "v") || element_is(element, "t"))
        xml_collect_prose(parser, &book->piece);
    else if (element_is(element, "rPh"))
        book->is_in_phonetics = true;
    else if (element_is(element, "si") || element_is(element, "c"))
        buffer_clear(&book->value);
    if (!book->table)
        return true;
    if (element_is(element, "row"))
        return append_repeated(book, '\n', &book->row,
                               MAX(MIN(number_in(element, "r"), LAST_ROW), 1) - 1);
    return !element_is(element, "c") || open_cell(book, element);
}

/* Excel counts days from 1900, as if that had been a leap year, or on old Macs from 1904. */
static Short date_text(const Book *book, double days)
{
    double start = seconds_at(book->counts_from_1904 ? (Date){1904, 1, 1}
                                                     : (Date){1899, 12, days < 60 ? 31 : 30});
    double seconds = round(days * DAY);
    return time_text(fmod(seconds, DAY) == 0 ? TIME_DAY : TIME_SECOND, start + seconds);
}

static bool append_cell(Book *book, Text cell)
{
    Job *job = book->job;
    bool needs_quotes = strpbrk(cell.bytes, "\t\r\n\"") || text_opens_with(cell, "#%{");
    if (!append_repeated(book, '\t', &book->column, book->next_column - 1) ||
        !buffer_append(book->table, "\"", needs_quotes, job))
        return false;
    while (cell.length) {
        size_t plain = MIN(text_find(cell, "\"") + 1, cell.length);
        if (!buffer_append(book->table, cell.bytes, plain, job) ||
            !buffer_append(book->table, "\"", cell.bytes[plain - 1] == '"', job))
            return false;
        cell = text_after(cell, plain);
    }
    book->has_cells = true;
    return buffer_append(book->table, "\"", needs_quotes, job);
}

static bool close_cell(Book *book)
{
    const double last_day = 2958465; /* in the year 9999 */
    Text value = text_in(&book->value), type = text_of(book->type.text);
    uint64_t index = 0;
    double days = 0;
    Short date;
    if (!value.length)
        return true;
    if (text_is(type, "s")) {
        if (!parse_count(value, &index) || index >= book->string_starts.count)
            return reader_fail(book->reader, "a cell refers to a text that the workbook lacks");
        value = text_of(book->strings.bytes + book->string_starts.items[index]);
    } else if (text_is(type, "b")) {
        value = text_of(text_is(value, "0") ? "FALSE" : "TRUE");
    } else if (book->shows_date && (!type.length || text_is(type, "n")) &&
               parse_real(value, &days) && days >= 0 && days <= last_day) {
        date = date_text(book, days);
        value = text_of(date.text);
    }
    return !value.length || append_cell(book, value);
}

/* A sheet leaves out the empty cells at a row's end, which a table's reader would miss. */
static bool close_row(Book *book)
{
    book->width = MAX(book->width, book->column);
    bool ok = append_repeated(book, '\t', &book->column, book->has_cells ? book->width : 0) &&
              append_repeated(book, '\n', &book->row, book->row + 1);
    book->column = book->next_column = 0;
    book->has_cells = false;
    return ok;
}

/* Excel writes a carriage return as _x000D_. */
static bool append_piece(Book *book)
{
    for (Text rest = text_in(&book->piece); rest.length;) {
        size_t length = text_find(rest, "_x000D_");
        if (!buffer_append(&book->value, rest.bytes, length, book->job))
            return false;
        rest = text_after(rest, MIN(length + strlen("_x000D_"), rest.length));
    }
    return true;
}

static bool close_content(void *context, const Element *element)
{
    Book *book = context;
    if (element_is(element, "v") || element_is(element, "t"))
        return book->is_in_phonetics || append_piece(book);
    book->is_in_phonetics &= !element_is(element, "rPh");
    if (element_is(element, "si") && !book->table)
        return number_list_add(&book->string_starts, (uint32_t)book->strings.length, book->job) &&
               buffer_append(&book->strings, buffer_string(&book->value), book->value.length + 1,
                             book->job);
    if (book->table && element_is(element, "c"))
        return close_cell(book);
    return !book->table || !element_is(element, "row") || close_row(book);
}

static bool read_book(Book *book, size_t *filled)
{
    const XmlHandlers index = {open_index_element, .close = close_index_element};
    const XmlHandlers content = {open_content, .close = close_content};
    bool ok = read_part(book, "xl/workbook.xml", index) &&
              read_part(book, "xl/_rels/workbook.xml.rels", index) &&
              read_part(book, "xl/styles.xml", index) &&
              read_part(book, "xl/sharedStrings.xml", content);
    for (size_t i = 0; ok && i < book->sheet_count; i++) {
        book->table = &book->sheets[i].table;
        book->row = book->column = book->next_column = book->width = 0;
        ok = read_part(book, book->sheets[i].part.text, content);
        book->size += book->table->length;
        *filled += text_trim(text_in(book->table)).length > 0;
    }
    return ok &&
           (*filled || job_fail(book->job, ERROR_INPUT, "%s: the workbook is empty", book->path));
}

bool workbook_visit_sheets(const Workbook *workbook, const char *path, SheetVisitor *visit,
                           void *context, Job *job)
{
    Book book = {.workbook = workbook, .path = path, .job = job};
    size_t filled = 0;
    bool ok = read_book(&book, &filled);
    for (size_t i = 0; i < book.sheet_count; i++) {
        Text table = text_in(&book.sheets[i].table);
        ok = ok &&
             (!text_trim(table).length || visit(context, book.sheets[i].name.text, table, filled));
        buffer_free(&book.sheets[i].table);
    }
    free(book.sheets);
    free(book.date_styles.items);
    free(book.string_starts.items);
    buffer_free(&book.strings);
    buffer_free(&book.piece);
    buffer_free(&book.value);
    return ok;
}
