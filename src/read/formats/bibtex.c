/* BibTeX and biblatex: @type{key, field = value, ...}, where a value joins {braces}, "quotes",
 * numbers and @string's macros with #. Text between entries is comment. Editors are not authors. */
#include "base/memory.h"
#include "read/formats/bibtex_names.h"
#include "read/formats/dictionary.h"
#include "read/formats/format.h"
#include "read/reader/records.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"
#include "read/text/tex.h"

typedef enum {
    AUTHOR,
    TITLE,
    JOURNAL,
    BOOK,
    YEAR,
    DATE,
    DOI,
    OTHER_KEY,
    PARENT,
    FIELD_COUNT
} Field;

static const struct {
    const char *name;
    Field field;
} FIELDS[] = {{"author", AUTHOR},
              {"authors", AUTHOR},
              {"title", TITLE},
              {"journal", JOURNAL},
              {"journaltitle", JOURNAL},
              {"booktitle", BOOK},
              {"year", YEAR},
              {"date", DATE},
              {"doi", DOI},
              {"unique-id", OTHER_KEY},
              {"pmid", OTHER_KEY},
              {"biburl", OTHER_KEY},
              {"crossref", PARENT},
              {"xdata", PARENT}};

typedef struct {
    Text fields[FIELD_COUNT];
} Entry;

typedef struct {
    Reader *reader;
    Buffer fields[FIELD_COUNT], body, value, key;
    BibtexNames names;
    Dictionary macros;

    /* An entry takes what it lacks from the one that its crossref names, which may come later. So
     * entries that may be named are kept by their keys, and those that name one wait for the end.
     */
    Dictionary parents;
    Buffer children;
    NumberList child_lines;
    Tally orphans, strays, swallowers;
} Bibtex;

static bool is_name_character(char c)
{
    return !is_space(c) && !strchr("\"#%'(),={}@", c);
}

static Text take_identifier(Text *rest)
{
    *rest = text_trim(*rest);
    Text name = {rest->bytes, 0};
    while (name.length < rest->length && is_name_character(name.bytes[name.length]))
        name.length++;
    *rest = text_trim(text_after(*rest, name.length));
    return name;
}

/* The length up to and with the mark that closes the one that `text` starts with; 0 if none does.
 */
static size_t group_length(Text text)
{
    char closer = (char)(text.bytes[0] == '{' ? '}' : text.bytes[0] == '(' ? ')' : '"');
    size_t depth = 0;
    bool in_quotes = false;
    for (size_t i = 1; i < text.length; i++) {
        char c = text.bytes[i];
        bool is_accent = c == '"' && text.bytes[i - 1] == '\\';
        if (c == closer && !depth && !in_quotes && !is_accent)
            return i + 1;
        in_quotes ^= closer == ')' && c == '"' && !depth && !is_accent;
        depth += c == '{';
        depth -= c == '}' && depth;
    }
    return 0;
}

/* Macros and entries are named in any letter case. */
static bool fold_key(Bibtex *bibtex, Text *key)
{
    buffer_clear(&bibtex->key);
    bool ok = append_case_folded(&bibtex->key, *key, bibtex->reader->job);
    *key = text_in(&bibtex->key);
    return ok;
}

static bool define(Bibtex *bibtex, Dictionary *dictionary, Text key, Text text)
{
    return fold_key(bibtex, &key) && dictionary_define(dictionary, key, text, bibtex->reader->job);
}

static bool look_up(Bibtex *bibtex, Dictionary *dictionary, Text key, Text *text)
{
    return fold_key(bibtex, &key) && dictionary_find(dictionary, key, text, bibtex->reader->job);
}

/* A macro that was never defined, such as a month, stands for itself. */
static bool take_value(Bibtex *bibtex, Text *rest, Text name)
{
    Reader *reader = bibtex->reader;
    buffer_clear(&bibtex->value);
    do {
        *rest = text_trim(text_after(*rest, 1));
        Text piece;
        if (text_opens_with(*rest, "{\"")) {
            size_t length = group_length(*rest);
            if (!length)
                return reader_fail(reader, "the value of '%s' is never closed", excerpt(name).text);
            piece = (Text){rest->bytes + 1, length - 2};
            *rest = text_trim(text_after(*rest, length));
        } else {
            piece = take_identifier(rest);
            if (!look_up(bibtex, &bibtex->macros, piece, &piece))
                return false;
        }
        if (bibtex->value.length + piece.length + bibtex->macros.texts.length > MAX_LINE_BYTES)
            return reader_fail(reader, "a value and the macros are longer than the limit of %s",
                               in_bytes(MAX_LINE_BYTES).text);
        if (!buffer_add(&bibtex->value, piece, reader->job))
            return false;
    } while (text_starts(*rest, "#"));
    return true;
}

static bool keep_value(Bibtex *bibtex, Text name, bool is_macro)
{
    Job *job = bibtex->reader->job;
    Text value = text_in(&bibtex->value);
    if (is_macro)
        return define(bibtex, &bibtex->macros, name, value);
    for (size_t i = 0; i < COUNT_OF(FIELDS); i++) {
        Buffer *field = &bibtex->fields[FIELDS[i].field];
        if (text_is(name, FIELDS[i].name) && !field->length)
            return FIELDS[i].field == AUTHOR || FIELDS[i].field == PARENT
                       ? buffer_add(field, value, job)
                       : append_without_tex(field, value, job);
    }
    return true;
}

/* Scopus has names with blanks, such as "funding_text 1", and people leave remarks after a %. */
static bool read_fields(Bibtex *bibtex, Text rest, bool is_macro)
{
    while ((rest = text_trim(rest)).length) {
        if (text_opens_with(rest, "%,")) {
            take_until(&rest, rest.bytes[0] == ',' ? "," : "\n");
            continue;
        }
        size_t length = 0;
        while (length < rest.length && !strchr("=,", rest.bytes[length]))
            length++;
        Text name = text_trim((Text){rest.bytes, length});
        rest = text_after(rest, length);
        if (text_holds(name, "\x1b[")) /* which would hide the field */
            return reader_fail(bibtex->reader, "this entry has a terminal's colour code before a "
                                               "field; save the export again without colours");
        if (text_starts(rest, "=") &&
            !(take_value(bibtex, &rest, name) && keep_value(bibtex, name, is_macro)))
            return false;
    }
    return true;
}

static Text either(const Entry *entry, Field field, Field fallback)
{
    return text_or(entry->fields[field], entry->fields[fallback]);
}

static bool give_entry(Bibtex *bibtex, const Entry *entry)
{
    Reader *reader = bibtex->reader;
    RecordFacts facts = {NO_MOMENT, 1, entry->fields[TITLE], either(entry, JOURNAL, BOOK)};
    return record_add_doi(reader, entry->fields[DOI]) &&
           record_add_key(reader, entry->fields[OTHER_KEY]) &&
           bibtex_add_authors(&bibtex->names, reader, entry->fields[AUTHOR]) &&
           reader_year(reader, either(entry, YEAR, DATE), &facts.time) &&
           record_end_group(reader, &facts);
}

static bool store_entry(Bibtex *bibtex, const Entry *entry, Buffer *store)
{
    bool ok = true;
    for (Field field = 0; ok && field < FIELD_COUNT; field++)
        ok = buffer_add_ended(store, entry->fields[field], bibtex->reader->job);
    return ok;
}

static Entry take_stored_entry(const char **stored)
{
    Entry entry;
    for (Field field = 0; field < FIELD_COUNT; field++) {
        entry.fields[field] = text_of(*stored);
        *stored += entry.fields[field].length + 1;
    }
    return entry;
}

/* Under biblatex, the parent's title is the child's book. */
static bool inherit(Bibtex *bibtex, Entry *child)
{
    enum { MOST_ANCESTORS = 4 };
    Text *fields = child->fields, key = text_trim(fields[PARENT]);
    for (int step = 0; step < MOST_ANCESTORS && key.length; step++) {
        Text stored = {};
        if (!look_up(bibtex, &bibtex->parents, key, &stored))
            return false;
        if (!stored.bytes)
            break;
        Entry parent = take_stored_entry(&stored.bytes);
        if (!fields[AUTHOR].length)
            fields[AUTHOR] = parent.fields[AUTHOR];
        if (!either(child, YEAR, DATE).length)
            fields[YEAR] = either(&parent, YEAR, DATE);
        if (!either(child, JOURNAL, BOOK).length)
            fields[BOOK] = either(&parent, JOURNAL, parent.fields[BOOK].length ? BOOK : TITLE);
        key = text_trim(parent.fields[PARENT]);
    }
    if (key.length && !either(child, YEAR, DATE).length)
        reader_count(bibtex->reader, &bibtex->orphans);
    return true;
}

static bool give_children(Bibtex *bibtex)
{
    const char *stored = bibtex->children.bytes;
    for (uint32_t i = 0; i < bibtex->child_lines.count; i++) {
        Entry child = take_stored_entry(&stored);
        bibtex->reader->scanner.line = bibtex->child_lines.items[i];
        if (!inherit(bibtex, &child) || !give_entry(bibtex, &child))
            return false;
    }
    return reader_report(bibtex->reader, bibtex->orphans,
                         "an entry has no year, as its crossref is not in this file");
}

static bool keep_parent(Bibtex *bibtex, Text key, const Entry *entry)
{
    buffer_clear(&bibtex->value);
    return store_entry(bibtex, entry, &bibtex->value) &&
           define(bibtex, &bibtex->parents, key, text_in(&bibtex->value));
}

/* An entry's key has no =, so it passes as a field without a value. */
static bool read_entry(Bibtex *bibtex, Text type, Text body)
{
    static const char *const leaves[] = {"article", "inproceedings", "incollection", nullptr};
    Reader *reader = bibtex->reader;
    for (Field field = 0; field < FIELD_COUNT; field++)
        buffer_clear(&bibtex->fields[field]);
    if (text_is(type, "comment") || text_is(type, "preamble"))
        return true;
    if (!make_blanks_plain(&body, &bibtex->body, reader->job))
        return false;
    if (text_is(type, "string"))
        return read_fields(bibtex, body, true);
    if (!read_fields(bibtex, body, false))
        return false;
    Entry entry;
    for (Field field = 0; field < FIELD_COUNT; field++)
        entry.fields[field] = text_in(&bibtex->fields[field]);
    bool is_leaf = text_is_one_of(type, leaves) && entry.fields[AUTHOR].length;
    if (!is_leaf && !keep_parent(bibtex, take_until(&body, ","), &entry))
        return false;
    if (text_is(type, "xdata"))
        return true;
    return entry.fields[PARENT].length
               ? store_entry(bibtex, &entry, &bibtex->children) &&
                     number_list_add(&bibtex->child_lines, (uint32_t)reader->scanner.line,
                                     reader->job)
               : give_entry(bibtex, &entry);
}

/* If `text` starts with an entry, its type; and then the text starts at the entry's bracket. */
static Text take_type(Text *text)
{
    Text rest = text_after(*text, text_starts(*text, "@")), type = take_identifier(&rest);
    if (!text_starts(*text, "@") || !type.length || !text_opens_with(rest, "{("))
        return text_of(nullptr);
    *text = text_after(*text, (size_t)(rest.bytes - text->bytes));
    return type;
}

/* One brace too many in each of two entries hides all that lie between. */
static bool holds_an_entry(Text body)
{
    while (body.length) {
        body = text_after(body, MIN(text_find(body, "\n@") + 1, body.length));
        if (take_type(&body).length && text_starts(body, "{"))
            return true;
    }
    return false;
}

/* An entry is looked for only at the start of a line and at the end of another entry. So one that
 * is commented out with %, and the @ of a mail address in a remark, are passed over. */
static bool read_next(Bibtex *bibtex)
{
    enum { LONGEST_OPENING = 256 };
    Scanner *scanner = &bibtex->reader->scanner;
    if (!scanner_look_ahead(scanner, LONGEST_OPENING))
        return false;
    while (true) {
        Text text = scanner_text(scanner), rest = text;
        if (text_starts(text, "\xef\xbb\xbf") || text_starts(text, ",")) {
            scanner_pass(scanner, text.bytes[0] == ',' ? 1 : 3, 0);
            return true;
        }
        Text type = take_type(&rest);
        if (!type.length) {
            if (text_is(take_identifier(&rest), "author") && text_starts(rest, "="))
                reader_count(bibtex->reader, &bibtex->strays);
            return scanner_next_line(scanner, &rest);
        }
        size_t length = group_length(rest);
        if (length) {
            text.length = (size_t)(rest.bytes - text.bytes) + length;
            if (!text_is(type, "comment") && holds_an_entry(text))
                reader_count(bibtex->reader, &bibtex->swallowers);
            scanner_pass(scanner, text.length, count_line_ends(text));
            return read_entry(bibtex, type, (Text){rest.bytes + 1, length - 2});
        }
        if (scanner_holds_rest(scanner))
            return scanner_fail(scanner, "this entry is never closed: a brace is missing, or the "
                                         "file is truncated");
        if (!scanner_grow(scanner))
            return false;
    }
}

static bool recognise_bibtex(const Preview *preview)
{
    for (Text rest = preview->text; rest.length;) {
        Text line = text_trim(take_line(&rest));
        if (!text_starts(line, "@"))
            continue;
        Text entry = {line.bytes, (size_t)(rest.bytes + rest.length - line.bytes)};
        Text type = take_type(&entry);
        if (text_is(type, "string") || text_is(type, "preamble") || text_is(type, "comment"))
            return true;
        if (type.length)
            take_until(&entry, ",");
        if (type.length && take_identifier(&entry).length && text_starts(entry, "="))
            return true;
    }
    return false;
}

static bool read_bibtex(Reader *reader, const Preview *)
{
    Bibtex bibtex = {.reader = reader};
    reader->kind = RECORD_PAPER;
    reader_starts_export(reader);
    reader->has_weights = true;
    for (bool ok = true;
         ok && scanner_pass_spaces(&reader->scanner) && scanner_text(&reader->scanner).length;)
        ok = read_next(&bibtex);
    bool ok =
        !job_stopped(reader->job) && give_children(&bibtex) &&
        reader_report(
            reader, bibtex.swallowers,
            "other entries lie within this one, and were skipped; a brace may be left open") &&
        reader_report(reader, bibtex.strays,
                      "skipped authors outside any entry; a brace above may close it too soon");
    for (Field field = 0; field < FIELD_COUNT; field++)
        buffer_free(&bibtex.fields[field]);
    Buffer *buffers[] = {&bibtex.body, &bibtex.value, &bibtex.key, &bibtex.children};
    for (size_t i = 0; i < COUNT_OF(buffers); i++)
        buffer_free(buffers[i]);
    bibtex_names_free(&bibtex.names);
    dictionary_free(&bibtex.macros);
    dictionary_free(&bibtex.parents);
    free(bibtex.child_lines.items);
    return ok;
}

const InputFormat BIBTEX_FORMAT = {"bibtex", "BibTeX", false, recognise_bibtex,
                                   .read = read_bibtex};
