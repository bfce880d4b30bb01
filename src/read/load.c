/* An archive may be a pipe, so it is gone through once: each member is judged by its start, and
 * read if it suits better than those before. */
#include "read/load.h"

#include "base/memory.h"
#include "read/formats/foreign.h"
#include "read/formats/workbook.h"
#include "read/table/separator.h"

enum { LONGEST_LIST = 400 };

typedef struct {
    Load *load;
    const ReadInput *source;
    const ReadOptions *options;
    Job *job;
    Unpacker *unpacker;
    Package package;
    ReadOptions sheet_options;
    bool is_in_workbook;
    Suitability best;
    size_t best_count;
    Excerpt possible;  /* the last member that perhaps suits */
    Buffer best_names; /* the members that suit that well, or all if none suits */
} MemberSearch;

void load_free(Load *load)
{
    reader_free(&load->reader);
    buffer_free(&load->path);
}

static bool refuse_by_magic(MemberSearch *search, const char *path)
{
    Text start;
    if (!unpacker_peek(search->unpacker, LONGEST_MAGIC, &start))
        return false;
    const char *kind = describe_binary_file(start);
    return !kind || job_fail(search->job, ERROR_INPUT, "%s: %s", path, kind);
}

static bool list_member(MemberSearch *search, const char *name, Suitability suitability)
{
    Buffer *names = &search->best_names;
    if (suitability == SUITS_PERHAPS)
        search->possible = excerpt(text_of(name));
    if (suitability < search->best)
        return true;
    if (suitability > search->best) {
        search->best = suitability;
        search->best_count = 0;
        buffer_clear(names);
    }
    search->best_count++;
    if (names->length > LONGEST_LIST)
        return text_ends(text_in(names), "...") || buffer_printf(names, search->job, ", ...");
    Text whole = text_of(name); /* so that it can be copied after --member */
    return buffer_printf(names, search->job, "%s%s", names->length ? ", " : "",
                         whole.length <= LONGEST_LIST / 2 ? whole.bytes : excerpt(whole).text);
}

/* Makes the file the load's own, and reads it. */
static bool adopt(Load *load, Reader *reader, Buffer *path, const Preview *preview)
{
    load_free(load);
    load->reader = *reader;
    load->path = *path;
    *reader = (Reader){};
    *path = (Buffer){};
    bool ok = scanner_check_decoding(&load->reader.scanner) && load->read(load, preview);
    scanner_close(&load->reader.scanner);
    return ok;
}

/* In a folder, such a file is refused by name: to pass it over would silently leave out data. */
static bool is_unread_table(const char *name)
{
    return text_ends(text_of(name), ".parquet") || text_ends(text_of(name), ".xls");
}

/* A survey's parts may all be there twice, in two formats. The first to come is the one read. */
static bool weigh_file(MemberSearch *search, const char *member, Suitability suitability,
                       bool *is_wanted)
{
    Load *load = search->load;
    if (suits_as_part(search->best)) {
        *is_wanted = suitability == search->best && load->end_part;
        return !*is_wanted || load->end_part(load);
    }
    *is_wanted = suitability > search->best;
    if (*is_wanted) {
        load->is_sheet = search->is_in_workbook;
        load->is_part = suits_as_part(suitability);
    }
    return list_member(search, member, suitability);
}

/* `member` is null for a file on its own. Unless `is_certain`, the file is judged first. */
static bool try_file(MemberSearch *search, const char *member, bool is_certain)
{
    Job *job = search->job;
    const char *outer = search->source->path;
    Reader reader = {.job = job, .options = search->options};
    Preview preview = {};
    Buffer path = {};
    bool is_surely_meant =
        is_certain || (member ? text_ends(text_of(member), ".egx") : is_unread_table(outer));
    bool ok = (member ? buffer_printf(&path, job, "%s (%s)", outer, excerpt(text_of(member)).text)
                      : buffer_printf(&path, job, "%s", outer)) &&
              (!is_surely_meant || refuse_by_magic(search, path.bytes)) &&
              scanner_open(&reader.scanner, search->unpacker, path.bytes, search->options->encoding,
                           job) &&
              preview_take(&preview, &reader, member ? member : outer);
    if (ok) {
        reader.name = path.bytes + (without_folders(outer) - outer);
        Suitability suitability = is_certain ? SUITS_WELL : search->load->suitability(&preview);
        bool is_wanted = false;
        ok = weigh_file(search, member, suitability, &is_wanted) &&
             (!is_wanted || adopt(search->load, &reader, &path, &preview));
    }
    preview_free(&preview);
    reader_free(&reader);
    buffer_free(&path);
    return ok;
}

static bool try_member(MemberSearch *search, const char *name)
{
    const char *wanted = search->options->member;
    Text start = text_of(nullptr);
    if (text_ends(text_of(name), ".xml") && !unpacker_peek(search->unpacker, BLOCK_BYTES, &start))
        return false;
    if (is_workbook_part(name, start))
        return package_keep_part(&search->package, search->unpacker, name);
    if (text_is(text_of(name), "xl/workbook.bin"))
        return job_fail(search->job, ERROR_INPUT, "%s: a binary workbook; save it as .xlsx or CSV",
                        search->source->path);
    if (strcmp(name, "META-INF/manifest.xml") == 0)
        return job_fail(search->job, ERROR_INPUT,
                        "%s: an OpenDocument file; save the sheet as .xlsx or CSV",
                        search->source->path);
    if (wanted ? !member_is_named(name, wanted) : member_is_clutter(name))
        return list_member(search, name, SUITS_NOT);
    return unpacker_enter_member(search->unpacker) && try_file(search, name, wanted != nullptr);
}

/* A sheet is a member like any other, once it has become text. */
static bool try_sheet(MemberSearch *search, const Sheet *sheet, bool is_certain)
{
    MemberSearch outer = *search;
    Reader *reader = &search->load->reader;
    search->sheet_options = *outer.options;
    search->sheet_options.separator = "tab";
    search->sheet_options.encoding = "UTF-8";
    search->options = &search->sheet_options;
    ReadInput input = {outer.source->path, text_in(&sheet->table), -1};
    search->unpacker = unpacker_open(&input, search->job);
    bool ok = search->unpacker && try_file(search, buffer_string(&sheet->name), is_certain);
    unpacker_close(search->unpacker);
    search->unpacker = outer.unpacker;
    search->options = reader->options = outer.options;
    return ok &&
           (search->best == outer.best ||
            (reader_report(reader, sheet->errors, "took an error such as #REF! as an empty cell") &&
             reader_report(reader, sheet->formulas,
                           "took a formula without a result as an empty cell; open the "
                           "workbook in a spreadsheet, and save it again")));
}

/* A hidden sheet is read only by its name, or if no other holds anything. */
static bool try_sheets(MemberSearch *search, const Workbook *workbook)
{
    const char *wanted = search->options->member, *hidden = nullptr;
    size_t shown = 0;
    for (size_t i = 0; i < workbook->count; i++)
        shown += !workbook->sheets[i].is_hidden;
    search->is_in_workbook = true;
    search->best_count = 0;
    buffer_clear(&search->best_names);
    bool ok = true;
    for (const Sheet *sheet = workbook->sheets; ok && sheet < workbook->sheets + workbook->count;
         sheet++) {
        const char *name = buffer_string(&sheet->name);
        bool is_passed = wanted ? !member_is_named(name, wanted) : shown && sheet->is_hidden;
        hidden = is_passed && !wanted ? name : hidden;
        ok = is_passed ? list_member(search, name, SUITS_NOT)
                       : try_sheet(search, sheet, wanted || workbook->count == 1);
    }
    return ok && (!hidden || search->best == SUITS_NOT ||
                  reader_caution(&search->load->reader, 0, "passed over the hidden sheet '%s'; %s",
                                 hidden, search->load->remedy));
}

static bool try_all_members(MemberSearch *search)
{
    const char *name = nullptr;
    do {
        if (!unpacker_next_member(search->unpacker, &name) || (name && !try_member(search, name)))
            return false;
    } while (name);
    Workbook workbook = {};
    bool ok = workbook_read(&workbook, &search->package) &&
              (!workbook.count || try_sheets(search, &workbook));
    workbook_free(&workbook);
    return ok;
}

static bool search_archive(MemberSearch *search)
{
    const char *path = search->source->path, *wanted = search->options->member;
    if (!try_all_members(search))
        return false;
    if (search->best == SUITS_NOT && search->load->may_pass_over)
        return true;
    const char *whole = search->is_in_workbook ? "workbook" : "archive";
    const char *names = search->best_count ? buffer_string(&search->best_names) : "nothing";
    if (search->best == SUITS_NOT && wanted)
        return job_fail(search->job, ERROR_INPUT, "%s: no member '%s'; it holds %s", path, wanted,
                        names);
    if (search->best == SUITS_NOT)
        return job_fail(search->job, ERROR_INPUT, "%s: found no %s in the %s, which holds %s; %s",
                        path, search->load->wanted, whole, names, search->load->remedy);
    if (search->best_count > 1)
        return job_fail(search->job, ERROR_INPUT, "%s: more than one %s in the %s: %s; %s", path,
                        search->load->wanted, whole, names, search->load->remedy);
    return search->best == SUITS_PERHAPS || !search->possible.text[0] ||
           reader_caution(&search->load->reader, 0, "preferred to %s, which may be a %s too; %s",
                          search->possible.text, search->load->wanted, search->load->remedy);
}

bool load_source(Load *load, const ReadInput *source, const ReadOptions *options, Job *job)
{
    MemberSearch search = {load,
                           source,
                           options,
                           job,
                           unpacker_open(source, job),
                           .package = {source->path, .job = job}};
    bool ok = false;
    if (search.unpacker && unpacker_is_archive(search.unpacker))
        ok = search_archive(&search);
    else if (search.unpacker && options->member)
        job_set_error(job, ERROR_USAGE, "--member is for an archive or a workbook, which %s is not",
                      source->path);
    else if (search.unpacker)
        ok = try_file(&search, nullptr, !load->may_pass_over);
    unpacker_close(search.unpacker);
    package_free(&search.package);
    buffer_free(&search.best_names);
    return ok;
}

const InputFormat *choose_format(Reader *reader, const Preview *preview)
{
    const char *asked = reader->options->format;
    const InputFormat *format = asked ? format_named(asked) : detect_format(preview);
    const char *trouble = !format                                 ? "its format is unknown"
                          : !asked && format == &EDGE_LIST_FORMAT ? describe_foreign_file(preview)
                                                                  : nullptr;
    if (!trouble && preview->is_whole && !text_trim(preview->text).length)
        trouble = "the file is empty";
    if (trouble)
        scanner_set_error(&reader->scanner, "%s", trouble);
    return trouble ? nullptr : format;
}
