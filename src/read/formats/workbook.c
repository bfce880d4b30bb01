#include "read/formats/workbook.h"

#include "base/memory.h"
#include "read/text/input_limits.h"

enum { MOST_FORMATS = 4096 };

typedef struct {
    Workbook *workbook;
    Package *package;
    const PackagePart *main, *styles, *strings;
    SharedParts shared;
    bool is_workbook, is_in_cell_styles;
    bool is_date_format[MOST_FORMATS];
} Book;

/* The start of a part in UTF-16 shows no element. */
bool is_workbook_part(const char *member, Text start)
{
    static const char *const roots[] = {"workbook", "worksheet", "sst", "styleSheet", nullptr};
    Text name = text_of(member);
    Text root = xml_first_element(text_after(start, text_starts(start, "\xef\xbb\xbf") ? 3 : 0));
    return text_ends(name, ".rels") || text_is_one_of(root, roots) ||
           (!root.length && text_starts(name, "xl/") && text_ends(name, ".xml"));
}

/* The prefix of r:id is the writer's choice. */
static Text relation_of(const Element *element)
{
    for (const char **pair = element->attributes; *pair; pair += 2)
        if (text_ends(text_of(pair[0]), ":id"))
            return text_of(pair[1]);
    return text_of(nullptr);
}

/* Later versions put elements of the same names deeper down, in their extensions. */
static bool open_workbook_element(void *context, XmlParser *, const Element *element)
{
    Book *book = context;
    Workbook *workbook = book->workbook;
    Job *job = book->package->job;
    book->is_workbook |= element->depth == 1 && element_is(element, "workbook");
    if (element->depth == 2 && element_is(element, "workbookPr"))
        book->shared.counts_from_1904 =
            text_opens_with(element_attribute(element, "date1904"), "1t");
    if (element->depth != 3 || !element_is(element, "sheet"))
        return true;
    if (workbook->count == MAX_SHEETS)
        return reader_fail(book->package->reader, "more sheets than the limit of %s",
                           grouped(MAX_SHEETS).text);
    if (!RESERVE(job, workbook->sheets, workbook->capacity, workbook->count + 1))
        return false;
    Sheet *sheet = &workbook->sheets[workbook->count++];
    *sheet = (Sheet){.is_hidden = text_ends(element_attribute(element, "state"), "hidden"),
                     .relation = excerpt(relation_of(element))};
    return append_unescaped(&sheet->name, element_attribute(element, "name"), job);
}

/* Letters in quotes or brackets, or after \, _ or *, are only shown or measured. */
static bool shows_date(Text code)
{
    while (code.length) {
        char c = to_lower(code.bytes[0]);
        if (c == 'y' || c == 'd')
            return true;
        code = text_after(code, MIN(text_opens_with(code, "\\_*") ? 2 : 1, code.length));
        if (c == '"' || c == '[')
            take_until(&code, c == '"' ? "\"" : "]");
    }
    return false;
}

/* Those past 22 are East Asian and Thai. */
static void mark_built_in_dates(Book *book)
{
    static const uint8_t ranges[][2] = {{14, 17}, {22, 22}, {27, 31}, {36, 36},
                                        {50, 58}, {71, 74}, {77, 77}, {81, 81}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        for (size_t format = ranges[i][0]; format <= ranges[i][1]; format++)
            book->is_date_format[format] = true;
}

static bool open_style_element(void *context, XmlParser *, const Element *element)
{
    Book *book = context;
    uint64_t format = element_count(element, "numFmtId");
    if (element->depth == 2)
        book->is_in_cell_styles = element_is(element, "cellXfs");
    else if (element->depth == 3 && element_is(element, "numFmt") && format < MOST_FORMATS)
        book->is_date_format[format] = shows_date(element_attribute(element, "formatCode"));
    return !book->is_in_cell_styles || !element_is(element, "xf") ||
           number_list_add(&book->shared.date_styles,
                           format < MOST_FORMATS && book->is_date_format[format],
                           book->package->job);
}

static void see_package_relation(void *context, [[maybe_unused]] Text id, Text type,
                                 const PackagePart *target)
{
    Book *book = context;
    if (text_ends(type, "/officeDocument"))
        book->main = target;
}

static void see_workbook_relation(void *context, Text id, Text type, const PackagePart *target)
{
    Book *book = context;
    if (text_ends(type, "/styles"))
        book->styles = target;
    if (text_ends(type, "/sharedStrings"))
        book->strings = target;
    for (size_t i = 0; i < book->workbook->count; i++)
        if (text_equals(id, text_of(book->workbook->sheets[i].relation.text)))
            book->workbook->sheets[i].part = target;
}

static void sheet_free(Sheet *sheet)
{
    buffer_free(&sheet->name);
    buffer_free(&sheet->table);
}

static bool read_sheets(Book *book)
{
    Workbook *workbook = book->workbook;
    Package *package = book->package;
    bool ok =
        package_visit_relations(package, book->main, see_workbook_relation, book) &&
        package_read(package, book->styles, (XmlHandlers){.open = open_style_element}, book) &&
        read_shared_strings(package, book->strings, &book->shared);
    size_t filled = 0, size = 0;
    for (size_t i = 0; i < workbook->count; i++) {
        Sheet sheet = workbook->sheets[i];
        ok = ok && read_sheet(package, &book->shared, &sheet, &size);
        if (text_trim(text_in(&sheet.table)).length)
            workbook->sheets[filled++] = sheet;
        else
            sheet_free(&sheet);
    }
    workbook->count = filled;
    return ok && (filled ||
                  job_fail(package->job, ERROR_INPUT, "%s: the workbook is empty", package->path));
}

/* The usual names serve where a writer has left out the relationships. */
bool workbook_read(Workbook *workbook, Package *package)
{
    Book book = {workbook, package, package_part(package, text_of("xl/workbook.xml")),
                 package_part(package, text_of("xl/styles.xml")),
                 .strings = package_part(package, text_of("xl/sharedStrings.xml"))};
    mark_built_in_dates(&book);
    bool ok =
        package_visit_relations(package, nullptr, see_package_relation, &book) &&
        package_read(package, book.main, (XmlHandlers){.open = open_workbook_element}, &book) &&
        (!book.is_workbook || read_sheets(&book));
    if (!book.is_workbook)
        workbook_free(workbook);
    free(book.shared.date_styles.items);
    free(book.shared.string_starts.items);
    buffer_free(&book.shared.strings);
    return ok;
}

void workbook_free(Workbook *workbook)
{
    for (size_t i = 0; i < workbook->count; i++)
        sheet_free(&workbook->sheets[i]);
    free(workbook->sheets);
    *workbook = (Workbook){};
}
