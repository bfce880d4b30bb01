#include "read/table/table.h"

#include "read/reader/records.h"

static const char *title_of(const Plan *plan)
{
    static const char *const titles[] = {"edge list", "messages",      "nominations",
                                         "groups",    "two-mode list", "groups"};
    if (plan->kind == TABLE_OF_GROUPS && plan->record_kind == RECORD_PAPER)
        return plan->vendor ? plan->vendor : "bibliography";
    return plan->record_kind == RECORD_CONTACT ? "contact list" : titles[plan->kind];
}

/* Whether the two ends ever meet is evidence too, and the builder has them all. */
static bool read_rows(Reader *reader, CheckedRows *rows, Alters *alters)
{
    Profile *profile = rows->profile;
    const Plan *plan = rows->plan;
    const size_t *columns = plan->columns;
    uint32_t first = builder_record_count(reader->builder);
    bool is_pairs = plan->kind == TABLE_OF_PAIRS;
    bool has_words = columns[ROLE_TITLE] != NO_COLUMN || columns[ROLE_VENUE] != NO_COLUMN;
    reader->kind = plan->record_kind;
    reader->title = title_of(plan);
    if (plan->vendor)
        reader_starts_export(reader);
    if (!(is_pairs && !has_words ? read_pair_rows(rows, alters) : read_list_rows(rows)))
        return false;
    if (is_pairs && columns[ROLE_EGO] == NO_COLUMN &&
        !count_shared(column_of(profile, plan->ends.from), column_of(profile, plan->ends.to)) &&
        !builder_sides(reader->builder, first, &profile->sides))
        return false;
    reader->is_two_mode =
        profile->sides.lefts && !profile->sides.meet && profile->rows_read >= FEW_ROWS;
    return true;
}

static bool give_same_ties(const Plan *a, const Plan *b)
{
    return are_same_reading(a, b) && a->lists[0] == b->lists[0] && a->style == b->style &&
           a->zero_is_nobody == b->zero_is_nobody;
}

/* A pipe cannot be read again. Its graph may stand if only weights or times were mistaken, and no
 * lens has used them. */
static bool stop_for_pipe(Reader *reader, const CheckedRows *rows, const Choice *better)
{
    const char *const *lens = reader->options->lens;
    Buffer flags = {};
    reader->scanner.line = rows->contradictions.first_line;
    bool ok = describe_flags(rows->profile, &better->plan, rows->plan, &flags, reader->job);
    if (ok && (!give_same_ties(rows->plan, &better->plan) || lens[LENS_MIN_WEIGHT] ||
               lens[LENS_FROM] || lens[LENS_TO]))
        ok = reader_fail(reader,
                         "unlike the first rows, the whole is %s, and a pipe cannot be read again; "
                         "save it as a file, or use %s",
                         better->reason, flags.bytes);
    ok = ok && reader_caution(reader, 0,
                              "its later rows suggest other weights or times than its first; to "
                              "take those, use %s",
                              flags.bytes);
    buffer_free(&flags);
    return ok;
}

/* Chooses again, now that all rows are known. If that changes the plan, it asks for the source to
 * be read again. */
static bool verify(Reader *reader, const CheckedRows *rows, const Plan *flagged, Tables *tables)
{
    const Plan *plan = rows->plan;
    Choice choice = choose_reading(rows->profile, flagged, plan);
    tables->met_vertices = choice.is_of_vertices;
    if (!check_choice(reader, rows->profile, &choice))
        return false;
    if (give_same_ties(plan, &choice.plan) && plan->time_unit == choice.plan.time_unit &&
        memcmp(plan->columns, choice.plan.columns, sizeof plan->columns) == 0)
        return note_choice(reader, rows->profile, &choice);
    if (!tables->can_read_again) {
        bool may_stand = stop_for_pipe(reader, rows, &choice);
        choice.plan = *plan;
        return may_stand && note_choice(reader, rows->profile, &choice);
    }
    if (!RESERVE(reader->job, tables->revisions, tables->revision_capacity,
                 tables->revision_count + 1))
        return false;
    tables->revisions[tables->revision_count++] = (Revision){tables->count, choice};
    tables->must_read_again = true;
    return true;
}

bool read_table(Reader *reader, const Preview *preview, uint64_t promised, Tables *tables)
{
    const Choice *revised = nullptr;
    tables->count++;
    for (size_t i = 0; i < tables->revision_count; i++)
        if (tables->revisions[i].table == tables->count)
            revised = &tables->revisions[i].choice;
    TableFrame frame = find_frame(preview);
    Profile profile;
    Plan flagged;
    bool ok = profile_start(&profile, preview, frame, reader->job) &&
              plan_from_flags(reader, &profile, &flagged);
    if (ok) {
        const Choice choice = revised ? *revised : choose_reading(&profile, &flagged, nullptr);
        CheckedRows rows = checked_rows(reader, &choice.plan, &profile);
        tables->met_vertices = choice.is_of_vertices;
        tables->keyed_count += choice.is_keyed;
        ok = check_choice(reader, &profile, &choice) &&
             note_frame(reader, preview, frame, &choice.plan) &&
             read_rows(reader, &rows, &tables->alters) &&
             (revised ? note_choice(reader, &profile, &choice)
                      : verify(reader, &rows, &flagged, tables)) &&
             check_promised_rows(reader, profile.rows_read, promised);
    }
    profile_free(&profile);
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
    tables->count = tables->keyed_count = 0;
    tables->must_read_again = false;
}

void tables_free(Tables *tables)
{
    free(tables->revisions);
    alters_free(&tables->alters);
    *tables = (Tables){.can_read_again = tables->can_read_again};
}
