/* Bibliographies with a tag at the start of each field: RIS, Web of Science's plain text, PubMed's
 * MEDLINE, EndNote's refer format and RefWorks', which CNKI writes. They differ in their tags and
 * in what follows one. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/reader/records.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

typedef enum {
    FULL_NAMES,
    NAMES,
    TITLE,
    VENUE,
    YEAR,
    DOI,
    KEY,
    OPENING,
    CLOSING,
    FIELD_COUNT
} Field;

typedef struct {
    const char *title;
    const char *tags[FIELD_COUNT]; /* between blanks, the best first */
    bool has_dash;                 /* after each tag */
    bool lists_by_line; /* a line without a tag is another author, and not the same one */
} TagStyle;

static const TagStyle STYLES[] = {
    {"RIS",
     {"", "AU A1", "TI T1 CT", "T2 JF JO JA J2 BT", "PY Y1 DA", "DO", "", "TY", "ER"},
     true,
     true},
    {"PubMed export",
     {"FAU", "AU", "TI BTI", "JT TA", "DP", "AID LID", "PMID", "PMID", ""},
     true,
     false},
    {"ERIC export", {"", "AU", "TI", "JT", "DP", "LID", "OID", "OWN", ""}, true, false},
    {"Web of Science export",
     {"AF", "AU", "TI", "SO", "PY EY EA", "DI", "UT PM", "PT", "ER"},
     false,
     true},
    {"EndNote export", {"", "%A", "%T", "%J %B", "%D", "%R", "", "%0", ""}, false, false},
    {"RefWorks export", {"", "A1", "T1", "JF T2 JO", "YR FD", "DO", "", "RT", ""}, false, false},
};

typedef struct {
    Reader *reader;
    const TagStyle *style;
    uint64_t line;          /* where the record in hand began; 0 outside one */
    Buffer values[KEY + 1]; /* the lists have a line for each */
    int ranks[KEY + 1];     /* of the tags that gave them */
    Field field;            /* that a line without a tag continues, or FIELD_COUNT */
    Tally strays;
    Buffer copy; /* of the line in hand */
} Tagged;

/* The tag, and the line becomes its value; or nothing. A web page or a word processor may have
 * changed the blanks and the dash after it. */
static Text take_tag(Text *line, const TagStyle *style)
{
    enum { LONGEST_TAG = 4 };
    bool is_refer = line->length > 1 && line->bytes[0] == '%' && line->bytes[1] > ' ';
    Text tag = {line->bytes, is_refer ? 2 : 0}; /* EndNote's are %A, but also %+ and %@ */
    while (tag.length < MIN(line->length, LONGEST_TAG) &&
           (is_letter(tag.bytes[tag.length]) || is_digit(tag.bytes[tag.length])))
        tag.length++;
    Text rest = text_after(*line, tag.length), value = trim_name(rest);
    bool has_gap = text_starts(rest, " ") || text_starts(rest, "\u00a0");
    size_t dash = !style->has_dash          ? 0
                  : text_starts(value, "–") ? strlen("–")
                                            : text_starts(value, "-");
    bool fits = style->has_dash
                    ? dash && (has_gap || value.length == dash || value.bytes[dash] == ' ' ||
                               text_starts(text_after(value, dash), "\u00a0"))
                    : tag.length == 2 && (has_gap || !rest.length);
    if (!fits || tag.length < 2)
        return text_of(nullptr);
    *line = text_trim(text_after(value, dash));
    return tag;
}

/* From 1 for the best; 0 if the tag is not among them. */
static int rank_among(Text tag, const char *tags)
{
    for (int rank = 1; tag.length && *tags; rank++) {
        size_t same = 0;
        while (same < tag.length && to_lower(tags[same]) == to_lower(tag.bytes[same]))
            same++;
        if (same == tag.length && (!tags[same] || tags[same] == ' '))
            return rank;
        while (*tags && *tags++ != ' ')
            continue;
    }
    return 0;
}

/* A list of edges may start with "PT ES", so there must be a record's opening, and then a field
 * that only a bibliography has. */
static bool has_style(Text text, const TagStyle *style)
{
    enum { LONGEST_PREAMBLE = 12, ENOUGH_LINES = 400 };
    bool is_open = false, has_field = false, is_closed = style->has_dash || !*style->tags[CLOSING];
    for (size_t i = 0; text.length && i < (is_open ? ENOUGH_LINES : LONGEST_PREAMBLE); i++) {
        Text line = take_line(&text), tag = take_tag(&line, style);
        is_closed |= (rank_among(tag, style->tags[CLOSING]) && !line.length) ||
                     (text_is(tag, "FN") && text_holds(line, " "));
        for (Field field = FULL_NAMES; is_open && field <= TITLE; field++)
            has_field |= rank_among(tag, style->tags[field]) > 0;
        is_open |= rank_among(tag, style->tags[OPENING]) &&
                   (style->has_dash || *style->tags[CLOSING] || line.length >= strlen("Map"));
    }
    return has_field && is_closed;
}

/* Ovid puts the whole search before its RIS. A table may have RIS in a cell. */
static Text without_preamble(Text text)
{
    Text rest = text, first_line = take_line(&rest);
    size_t start = text_find(text, "TY  - ");
    bool is_table = count_marks(first_line, ',') > 2 || text_holds(first_line, "\t");
    return start && start < text.length && is_line_end(text.bytes[start - 1]) && !is_table
               ? text_after(text, start)
               : text;
}

static const TagStyle *find_style(Text text)
{
    for (size_t i = 0; i < COUNT_OF(STYLES); i++)
        if (has_style(text, &STYLES[i]))
            return &STYLES[i];
    return has_style(without_preamble(text), &STYLES[0]) ? &STYLES[0] : nullptr;
}

static bool recognise_tagged(const Preview *preview)
{
    return find_style(preview->text) != nullptr;
}

/* PubMed's field for the DOI also holds ids such as "347" or "S01/2 [pii]", which are unique only
 * within one journal. */
static bool add_keys(Tagged *tagged)
{
    bool ok = true;
    for (Text rest = text_in(&tagged->values[DOI]); ok && rest.length;) {
        Text doi = take_line(&rest);
        ok = (text_holds(doi, " [") && !text_ends(doi, "[doi]")) ||
             record_add_doi(tagged->reader, take_until(&doi, " ["));
    }
    for (Text rest = text_in(&tagged->values[KEY]); ok && rest.length;)
        ok = record_add_key(tagged->reader, take_line(&rest));
    return ok;
}

static bool give_record(Tagged *tagged)
{
    Reader *reader = tagged->reader;
    const Buffer *values = tagged->values;
    RecordFacts facts = {NO_MOMENT, 1, text_in(&values[TITLE]), text_in(&values[VENUE])};
    bool ok = add_keys(tagged);
    /* Some programs put all authors after one tag. */
    for (Text rest = text_or(text_in(&values[FULL_NAMES]), text_in(&values[NAMES]));
         ok && rest.length;)
        for (Text line = take_line(&rest); ok && line.length;)
            ok = record_add_person(reader, text_of(nullptr), take_listed(&line, LIST_SEMICOLONS));
    return ok && reader_year(reader, text_in(&values[YEAR]), &facts.time) &&
           record_end_group(reader, &facts);
}

static bool end_record(Tagged *tagged)
{
    if (!tagged->line)
        return true;
    Scanner *scanner = &tagged->reader->scanner;
    uint64_t line = scanner->line;
    scanner->line = tagged->line;
    bool ok = give_record(tagged);
    scanner->line = line;
    tagged->line = 0;
    for (Field field = 0; field <= KEY; field++)
        buffer_clear(&tagged->values[field]);
    return ok;
}

static bool append_value(Tagged *tagged, const char *before, Text value)
{
    if (tagged->field == FIELD_COUNT || !value.length)
        return true;
    Buffer *to = &tagged->values[tagged->field];
    Job *job = tagged->reader->job;
    return (to->length <= MAX_LINE_BYTES ||
            reader_fail(tagged->reader, "a field longer than the limit of %s",
                        in_bytes(MAX_LINE_BYTES).text)) &&
           buffer_append(to, before, to->length > 0, job) && buffer_add(to, value, job);
}

static bool read_field(Tagged *tagged, Text tag, Text value)
{
    tagged->field = FIELD_COUNT;
    for (Field field = 0; field <= KEY; field++) {
        int rank = rank_among(tag, tagged->style->tags[field]);
        bool is_list = field <= NAMES || field >= DOI;
        if (!rank || !(is_list || !tagged->values[field].length ||
                       (rank < tagged->ranks[field] && value.length)))
            continue;
        if (!is_list)
            buffer_clear(&tagged->values[field]);
        tagged->field = field;
        tagged->ranks[field] = rank;
    }
    if (!tagged->line && tagged->field <= NAMES)
        reader_count(tagged->reader, &tagged->strays);
    if (!tagged->line)
        tagged->field = FIELD_COUNT;
    return append_value(tagged, "\n", value);
}

static bool read_line(Tagged *tagged, Text line)
{
    const TagStyle *style = tagged->style;
    if (text_starts(line, "\xef\xbb\xbf")) /* where files were joined */
        line = trim_name(line);
    if (text_starts(line, "\x1b[")) /* which would hide a tag */
        return reader_fail(tagged->reader, "this line starts with a terminal's colour code; save "
                                           "the export again without colours");
    Text tag = take_tag(&line, style);
    if (!tag.length) {
        line = text_trim(line);
        tagged->field = line.length ? tagged->field : FIELD_COUNT;
        bool is_next_author = tagged->field <= NAMES && style->lists_by_line;
        return append_value(tagged, is_next_author ? "\n" : " ", line);
    }
    bool opens = rank_among(tag, style->tags[OPENING]) > 0;
    if ((opens || rank_among(tag, style->tags[CLOSING])) && !end_record(tagged))
        return false;
    if (opens)
        tagged->line = tagged->reader->scanner.line;
    return read_field(tagged, tag, line);
}

static bool read_tagged(Reader *reader, const Preview *preview)
{
    Tagged tagged = {reader, find_style(preview->text), .field = FIELD_COUNT};
    if (!tagged.style)
        return reader_fail(
            reader, "no record in the tags of RIS, Web of Science, PubMed, EndNote or RefWorks");
    reader->title = tagged.style->title;
    reader->kind = RECORD_PAPER;
    reader_starts_export(reader);
    reader->has_weights = true;
    bool ok = true;
    for (Text line; ok && scanner_next_line(&reader->scanner, &line);)
        ok = make_blanks_plain(&line, &tagged.copy, reader->job) && read_line(&tagged, line);
    ok =
        !job_stopped(reader->job) &&
        (!tagged.line || !*tagged.style->tags[CLOSING] ||
         reader_caution(reader, tagged.line, "this record has no ER; the file may be truncated")) &&
        end_record(&tagged) &&
        reader_report(reader, tagged.strays, "skipped an author outside any record");
    for (Field field = 0; field <= KEY; field++)
        buffer_free(&tagged.values[field]);
    buffer_free(&tagged.copy);
    return ok;
}

const InputFormat TAGGED_FORMAT = {"tagged", "tagged bibliography", false, recognise_tagged,
                                   .read = read_tagged};
