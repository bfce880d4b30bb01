#include "read/table/table.h"

#include "read/reader/records.h"
#include "read/table/notes.h"
#include "read/table/row_readers.h"

typedef struct {
    Reader *reader;
    Tables *tables;
    Profile *profile;
    Plan flagged;
} Table;

static const char *title_of(const Plan *plan)
{
    static const char *const titles[] = {"edge list", "messages",      "nominations",
                                         "groups",    "two-mode list", "groups"};
    return plan->vendor                                                         ? plan->vendor
           : plan->kind == TABLE_OF_GROUPS && plan->record_kind == RECORD_PAPER ? "bibliography"
           : plan->record_kind == RECORD_CONTACT                                ? "contact list"
                                                 : titles[plan->kind];
}

/* Whether two ends ever meet is evidence too, and the builder has them all. */
static bool read_rows(const Table *table, CheckedRows *rows)
{
    Reader *reader = table->reader;
    Profile *profile = table->profile;
    const Plan *plan = rows->plan;
    const size_t *columns = plan->columns;
    uint32_t first = builder_record_count(reader->builder);
    bool is_pairs = plan->kind == TABLE_OF_PAIRS;
    reader->kind = plan->record_kind;
    reader->title = title_of(plan);
    if (plan->vendor)
        reader_starts_export(reader);
    profile->ends_read = plan->ends;
    profile->sides = (Sides){0};
    profile->rows_read = 0;
    if (!(is_pairs && columns[ROLE_TITLE] == NO_COLUMN && columns[ROLE_VENUE] == NO_COLUMN
              ? read_pair_rows(rows, &table->tables->alters, &profile->rows_read)
              : read_list_rows(rows, &profile->rows_read)) ||
        !profile_finish(profile, reader->job))
        return false;
    if (is_pairs && columns[ROLE_EGO] == NO_COLUMN &&
        !count_shared(profile_of(profile, plan->ends.from), profile_of(profile, plan->ends.to)) &&
        !builder_sides(reader->builder, first, &profile->sides))
        return false;
    reader->is_two_mode =
        profile->sides.lefts && !profile->sides.meet && profile->rows_read >= FEW_ROWS;
    return true;
}

/* A pipe cannot be read again. Its graph may stand if only weights or times were mistaken, and no
 * lens has used them. */
static bool stop_for_pipe(const Table *table, const CheckedRows *rows, const Choice *better)
{
    Reader *reader = table->reader;
    const char *const *lens = reader->options->lens;
    bool may_stand = give_same_ties(rows->plan, &better->plan) && !lens[LENS_MIN_WEIGHT] &&
                     !lens[LENS_FROM] && !lens[LENS_TO];
    Buffer flags = {0};
    reader->window.line = rows->contradictions.first_line;
    bool ok =
        describe_flags(reader, table->profile, &better->plan, rows->plan, &flags) &&
        (may_stand ? reader_caution(reader, 0,
                                    "its later rows suggest other weights or times than its "
                                    "first; to take those, use %s",
                                    flags.bytes)
                   : reader_fail(reader,
                                 "unlike the first rows, the whole is %s, and a pipe cannot be "
                                 "read again; save it as a file, or use %s",
                                 better->reason, flags.bytes));
    buffer_free(&flags);
    return ok;
}

static bool revise(Table *table, const Plan *plan)
{
    Tables *tables = table->tables;
    if (!RESERVE(table->reader->job, tables->revisions, tables->revision_capacity,
                 tables->revision_count + 1))
        return false;
    tables->revisions[tables->revision_count++] = (Revision){tables->count, table->profile, *plan};
    tables->must_read_again = true;
    return true;
}

static Revision *find_revision(const Tables *tables)
{
    for (size_t i = 0; i < tables->revision_count; i++)
        if (tables->revisions[i].table == tables->count)
            return &tables->revisions[i];
    return NULL;
}

static bool choose_and_check(const Table *table, const Plan *incumbent, Choice *choice)
{
    *choice = choose_reading(table->profile, &table->flagged, incumbent);
    table->tables->met_vertices = choice->is_of_vertices;
    return check_choice(table->reader, table->profile, choice);
}

static bool read_and_verify(Table *table, const Preview *preview, Frame frame,
                            const Revision *revision)
{
    Reader *reader = table->reader;
    Choice choice;
    if (!plan_from_flags(reader, table->profile, &table->flagged) ||
        (!revision && !choose_and_check(table, NULL, &choice)))
        return false;
    const Plan plan = revision ? revision->plan : choice.plan;
    CheckedRows rows = checked_rows(reader, &plan, table->profile);
    if (!note_frame(reader, preview, frame, &plan) || !read_rows(table, &rows) ||
        !choose_and_check(table, &plan, &choice))
        return false;
    if (!revision && !give_same_records(&plan, &choice.plan)) {
        if (table->tables->can_read_again)
            return revise(table, &choice.plan);
        if (!stop_for_pipe(table, &rows, &choice))
            return false;
    }
    choice.plan = plan;
    return note_choice(reader, table->profile, &choice);
}

bool read_table(Reader *reader, const Preview *preview, uint64_t promised, Tables *tables)
{
    tables->count++;
    const Revision *revision = find_revision(tables);
    Frame frame = find_frame(preview);
    Table table = {reader, tables,
                   .profile =
                       revision ? revision->profile : allocate(reader->job, 1, sizeof(Profile))};
    if (!table.profile)
        return false;
    table.profile->options = preview->options;
    bool ok = (revision || profile_start(table.profile, preview, frame, reader->job)) &&
              read_and_verify(&table, preview, frame, revision) &&
              check_promised_rows(reader, table.profile->rows_read, promised);
    if (!find_revision(tables)) {
        profile_free(table.profile);
        free(table.profile);
    }
    return ok;
}

bool check_promised_rows(Reader *reader, uint64_t rows, uint64_t promised)
{
    return rows >= promised ||
           reader_caution(reader, 0,
                          "a comment promises %s edges, but there are %s rows; it may be truncated",
                          grouped(promised).text, grouped(rows).text);
}

void tables_rewind(Tables *tables)
{
    alters_free(&tables->alters);
    tables->count = 0;
    tables->must_read_again = tables->met_vertices = false;
}

void tables_free(Tables *tables)
{
    for (size_t i = 0; i < tables->revision_count; i++) {
        profile_free(tables->revisions[i].profile);
        free(tables->revisions[i].profile);
    }
    free(tables->revisions);
    alters_free(&tables->alters);
    *tables = (Tables){.can_read_again = tables->can_read_again};
}
