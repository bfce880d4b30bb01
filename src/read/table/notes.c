#include "read/table/notes.h"

#include "read/table/facts.h"

/* For the first note: "time: column 1, ends: column 2 and column 3". */
static bool describe_roles(Reader *reader, const Profile *profile, const Plan *plan)
{
    Buffer *text = &reader->roles;
    Role previous = ROLE_NONE;
    bool ok = true;
    for (size_t i = 0, width = table_width(profile); ok && i < width; i++) {
        Role role = role_of_column(plan, i);
        if (role == ROLE_NONE)
            continue;
        Text heading = heading_of(profile, i);
        bool is_inside = role == previous && i + 1 < width && role_of_column(plan, i + 1) == role;
        if (!is_inside)
            ok = (role == previous
                      ? buffer_printf(text, reader->job, "%s",
                                      text_ends(text_in(text), "...") ? " " : " and ")
                      : buffer_printf(text, reader->job, "%s%s: ", text->length ? ", " : "",
                                      role == ROLE_END ? "ends" : role_name(role))) &&
                 (heading.length ? buffer_printf(text, reader->job, "'%s'", excerpt(heading).text)
                                 : buffer_printf(text, reader->job, "column %zu", i + 1));
        else if (!text_ends(text_in(text), "..."))
            ok = buffer_printf(text, reader->job, " ...");
        previous = role;
    }
    return ok;
}

bool describe_flags(Reader *reader, const Profile *profile, const Plan *plan, const Plan *other,
                    Buffer *text)
{
    RoleFlags flags = {0};
    ReadOptions options = {.list_separator =
                               plan->list_count ? LIST_SEPARATOR_NAMES[plan->style] : NULL};
    bool ok = plan_as_flags(plan, &profile->header, &flags, &options, reader->job);
    for (Role role = ROLE_EVENT; role < ROLE_COUNT; role++)
        if (!options.roles[role] && other->columns[role] != NO_COLUMN)
            options.roles[role] = "none";
    options.header = options.header == HEADER_ABSENT ? HEADER_DETECT : options.header;
    ok = ok && read_options_describe(&options, text, reader->job);
    role_flags_free(&flags);
    return ok;
}

/* For when --min-weight finds no weights. */
static bool offer_weight(Reader *reader, const Profile *profile, const Plan *plan)
{
    if (plan->kind != TABLE_OF_PAIRS || plan->columns[ROLE_WEIGHT] < table_width(profile))
        return true;
    for (size_t i = first_data_column(profile); i < profile->column_count; i++)
        if ((is_free(plan, i) || (plan->time_is_guessed && plan->columns[ROLE_TIME] == i)) &&
            is_numeric(column_of(profile, i)))
            return buffer_printf(&reader->weight_offer, reader->job,
                                 "; if column %zu%s%s%s holds the weights, use --weight %zu", i + 1,
                                 plan->has_header ? " ('" : "",
                                 excerpt(heading_of(profile, i)).text, plan->has_header ? "')" : "",
                                 i + 1);
    return true;
}

bool note_frame(Reader *reader, const Preview *preview, Frame frame, const Plan *plan)
{
    uint64_t line = frame.header ? frame.header->line : 0;
    char rival = preview->rival_separator;
    bool is_decimal_comma = rival == ',' && plan->columns[ROLE_WEIGHT] < preview->width;
    return reader_report(reader, (Tally){frame.titles, preview->rows[0].line},
                         frame.header ? "skipped a title above the table"
                                      : "skipped a title, or a row with one end missing") &&
           (!frame.is_inferred ||
            reader_caution(reader, line, "taken as a header; if it is an edge, use --no-header")) &&
           (!frame.has_row_names ||
            reader_caution(reader, line,
                           "the header is one short, so the first column is taken "
                           "as row names; if it is not, use --columns 1,2")) &&
           (!rival || frame.header || is_decimal_comma ||
            reader_caution(reader, 0,
                           "split at '%c', though '%c' fits as well; --separator chooses",
                           preview->separator, rival));
}

bool note_choice(Reader *reader, const Profile *profile, const Choice *choice)
{
    const Plan *plan = &choice->plan;
    bool has_chosen_ends =
        plan->kind == TABLE_OF_PAIRS && plan->basis != FOUND_BY_NAME && profile->row_count;
    bool leaves_some = has_chosen_ends && count_unexplained(profile, plan, 0);
    bool is_plain = plan->kind == TABLE_OF_PAIRS && plan->basis != FOUND_BY_CELLS &&
                    !plan->time_is_guessed && !leaves_some;
    Buffer flags = {0};
    reader->is_doubtful = choice->rival_reason != NULL;
    bool ok =
        (is_plain || plan->kind == TABLE_OF_SETS || describe_roles(reader, profile, plan)) &&
        offer_weight(reader, profile, plan) &&
        (plan->style != LIST_PAIRS || profile->options->list_separator ||
         reader_caution(reader, 0,
                        "took every second comma to end a name, as in 'Lee, Ana, Wu, Bo'; if each "
                        "does, use --list-separator comma")) &&
        (!has_chosen_ends || plan->record_kind == RECORD_CONTACT ||
         (!leaves_some && plan->ends.to == plan->ends.from + 1) ||
         reader_caution(reader, 0,
                        "took columns %zu and %zu of %zu as the ends of each edge; --columns "
                        "chooses others",
                        plan->ends.from + 1, plan->ends.to + 1, profile->width)) &&
        (!choice->rival_reason || (choice->rival_flags && reader->is_two_mode) ||
         ((choice->rival_flags || describe_flags(reader, profile, &choice->rival, plan, &flags)) &&
          reader_caution(reader, 0, "it may rather be %s; if so, use %s", choice->rival_reason,
                         choice->rival_flags ? choice->rival_flags : flags.bytes)));
    buffer_free(&flags);
    return ok;
}
