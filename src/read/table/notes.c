#include "read/table/choose.h"

static const char TWO_MODES[] = "a list of people and their events";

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
        bool is_inside = role == previous && role_of_column(plan, i + 1) == role;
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

/* The columns other than the weight's that might hold weights. */
static bool offer_weights(Reader *reader, const Profile *profile, const Plan *plan)
{
    enum { LONGEST_OFFER = 300 };
    Buffer *offer = &reader->weight_offer;
    bool ok = true;
    for (size_t i = profile->first_column;
         ok && plan->kind == TABLE_OF_PAIRS && i < profile->column_count; i++) {
        const ColumnProfile *column = column_of(profile, i);
        if ((is_free(plan, i) || (plan->time_is_guessed && plan->columns[ROLE_TIME] == i)) &&
            column->is_numeric && column->most > 0 && offer->length < LONGEST_OFFER)
            ok = buffer_printf(offer, reader->job, "%s %zu%s%s%s",
                               offer->length ? " or"
                                             : "; for the weights in another column, use --weight",
                               i + 1, plan->has_header ? " ('" : "",
                               excerpt(heading_of(profile, i)).text, plan->has_header ? "')" : "");
    }
    return ok;
}

bool note_frame(Reader *reader, const Preview *preview, TableFrame frame, const Plan *plan)
{
    uint64_t line = frame.header ? frame.header->line : 0;
    char rival = preview->rival_separator;
    bool is_decimal_comma = rival == ',' && plan->columns[ROLE_WEIGHT] < preview->width;
    return reader_report(reader, (Tally){frame.titles, preview->rows[0].line},
                         frame.header ? "skipped a title above the table"
                                      : "skipped a title, or a row with one end missing") &&
           reader_report(reader, (Tally){frame.subheadings, line + 1},
                         "skipped a row below the header that describes the columns") &&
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

static bool note_rival(Reader *reader, const Profile *profile, const Choice *choice)
{
    Buffer flags = {};
    bool ok = describe_flags(profile, &choice->rival, &choice->plan, &flags, reader->job) &&
              reader_caution(reader, 0, "it may rather be %s; if so, use %s", choice->rival_reason,
                             flags.bytes);
    buffer_free(&flags);
    return ok;
}

bool note_choice(Reader *reader, const Profile *profile, const Choice *choice)
{
    const Plan *plan = &choice->plan;
    EndColumns ends = plan->ends;
    bool is_pairs = plan->kind == TABLE_OF_PAIRS;
    bool leaves_some = is_pairs && plan->basis != FOUND_BY_NAME &&
                       (count_unexplained(profile, plan, 0) || ends.to != ends.from + 1);
    bool is_plain =
        is_pairs && plan->basis != FOUND_BY_CELLS && !plan->time_is_guessed && !leaves_some;
    bool tells_ends = leaves_some && plan->record_kind != RECORD_CONTACT;
    reader->doubt = choice->rival_reason      ? choice->rival_reason
                    : choice->may_be_two_mode ? TWO_MODES
                                              : nullptr;
    if (!is_plain && plan->kind != TABLE_OF_SETS)
        describe_roles(reader, profile, plan);
    offer_weights(reader, profile, plan);
    Text weight = heading_of(profile, plan->columns[ROLE_WEIGHT]);
    if (weight.length && !plan->weight_is_named && profile->options->lens[LENS_MIN_WEIGHT])
        reader_caution(reader, 0, "took '%s' as the weight%s", excerpt(weight).text,
                       buffer_string(&reader->weight_offer));
    if (tells_ends)
        reader_caution(reader, 0,
                       "took columns %zu and %zu of %zu as the ends of each edge; --columns "
                       "chooses others",
                       ends.from + 1, ends.to + 1, profile->width);
    if (plan->style == LIST_PAIRS && !profile->options->list_separator)
        reader_caution(reader, 0,
                       "took every second comma to end a name, as in 'Lee, Ana, Wu, Bo'; if each "
                       "does, use --list-separator comma");
    if (choice->rival_reason && !(tells_ends && choice->rival.basis == FOUND_BY_POSITION))
        note_rival(reader, profile, choice);
    /* If its sides never meet, the note on a graph without triangles offers --project. */
    if (choice->may_be_two_mode && !reader->is_two_mode)
        reader_caution(
            reader, 0,
            "it may rather be %s; if so, use --project left or right, whichever has the people",
            TWO_MODES);
    return !job_stopped(reader->job);
}
