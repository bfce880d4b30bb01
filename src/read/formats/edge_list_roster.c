/* Network Canvas's tables of people. Only these have the alters who know no other alter. */
#include "read/formats/edge_list.h"

#include "read/text/names.h"

static const char EGO_COLUMN[] = "networkCanvasEgoUUID";

bool is_interview_roster(const Preview *preview)
{
    const Row *header = preview->rows;
    return preview->row_count && find_column(header, text_of(EGO_COLUMN)) != NO_COLUMN &&
           (find_column(header, text_of("nodeID")) != NO_COLUMN ||
            find_column(header, text_of("networkCanvasCaseID")) != NO_COLUMN) &&
           !find_end_columns(header, &(EndColumns){});
}

/* What the interview asked becomes attributes; the program's own columns do not. */
static bool describe_person(Reader *reader, const Profile *profile, const Row *row, Handle person)
{
    bool ok = builder_declare(reader->builder, person);
    for (size_t i = 0; ok && i < row->filled; i++) {
        Text heading = heading_of(profile, i);
        if (text_is(heading, "name") || text_is(heading, "networkCanvasCaseID"))
            ok = reader_label(reader, person, cell_at(row, i));
        else if (!text_starts(heading, "networkCanvas") && !text_starts(heading, "session") &&
                 !text_is(heading, "nodeID"))
            ok = reader_attribute(reader, person, heading, cell_at(row, i));
    }
    return ok;
}

bool read_interview_roster(Reader *reader, const Preview *preview, Alters *alters)
{
    if (text_is(text_of(preview->options->roles[ROLE_EGO]), "none"))
        return true;
    reader->title = SURVEY_TITLE;
    if (flags_name_ties(preview->options)) /* the alters may then have other ids than here */
        return true;
    Profile profile;
    bool ok = profile_start(&profile, preview, (TableFrame){preview->rows, .body = 1}, reader->job);
    size_t egos = find_column(&profile.header, text_of(EGO_COLUMN));
    size_t numbers = find_column(&profile.header, text_of("nodeID"));
    RowStream rows = {.reader = reader, .dialect = profile.dialect};
    Buffer id = {};
    while (ok && rows_next(&rows)) {
        Text ego = trim_name(cell_at(&rows.row, egos)),
             alter = trim_name(cell_at(&rows.row, numbers));
        Handle person = 0;
        if (!ego.length || (numbers != NO_COLUMN && !alter.length))
            reader_count(reader, &reader->missing_ends);
        else
            ok = (!alter.length || alters_add(alters, ego, alter, NO_MOMENT, &id, reader->job)) &&
                 reader_handle(reader, alter.length ? text_in(&id) : ego, &person) &&
                 describe_person(reader, &profile, &rows.row, person);
    }
    buffer_free(&id);
    profile_free(&profile);
    return rows_finish(&rows);
}
