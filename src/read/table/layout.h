/* Where a table keeps what: its header, and the role of each column. Flags go first, then the
 * names of the columns, then what the first rows hold. */
#ifndef EGOSCOPE_READ_TABLE_LAYOUT_H
#define EGOSCOPE_READ_TABLE_LAYOUT_H

#include "read/table/columns.h"
#include "read/table/headers.h"
#include "read/text/lists.h"
#include "read/text/names.h"

/* What a row is. */
typedef enum {
    TABLE_OF_PAIRS,
    TABLE_OF_MESSAGES, /* from one to several; nominations too */
    TABLE_OF_GROUPS,
    TABLE_OF_MEMBERSHIPS,
} TableKind;

typedef enum {
    HEADER_NONE,
    HEADER_KNOWN,    /* by its names */
    HEADER_INFERRED, /* by what lies below it */
    HEADER_FLAGGED,
} HeaderSource;

enum { MAX_LIST_COLUMNS = 256, MAX_KEY_COLUMNS = 4 };

typedef struct {
    /* These point into the preview, and mean nothing once rows are read. */
    const Preview *preview;
    const Row *header; /* or NULL */

    HeaderSource header_source;
    size_t titles; /* rows above the header */
    size_t body;   /* the first row of data */
    size_t shift;  /* 1 if rows begin with a name that has no heading */
    Dialect dialect;

    TableKind kind;
    RecordKind record_kind;
    const char *title;          /* "edge list", "Scopus export" */
    size_t columns[ROLE_COUNT]; /* NO_COLUMN where none has the role; see also `ends` and `lists` */
    EndColumns ends;
    size_t lists[MAX_LIST_COLUMNS], list_count; /* of the people or the recipients */
    size_t keys[MAX_KEY_COLUMNS], key_count;    /* of a record's ids, such as its DOI */
    size_t short_names;                         /* for rows that lack the people's full names */
    ListStyle style;
    TimeUnit time_unit;
    bool lists_end_in_stop; /* as PubMed's "Lee A, Wu B." */
    bool names_hold_ids;    /* as Scopus's "Lee, Ana (57193852372)" */
    bool is_nominations, zero_is_nobody;
    bool weight_is_named;
    bool keeps_zeros; /* the format says that every row is an edge */

    bool has_named_ends; /* by the header, a flag or the format */
    bool is_guess;       /* a role comes from the cells alone */
    bool is_doubtful;    /* and little speaks for it */
    bool may_be_contacts, has_unlike_ends;
    bool needs_meeting; /* the first rows have no name in both ends' columns */
    const char *look;   /* what the table is if no later row has one either; NULL for two-mode */

    bool has_numeric_ids;
    bool may_start_with_header; /* nothing showed that the first row is data */
    size_t echo_columns[2];     /* a row with these headings in them is the header again */
    Excerpt echoes[2];
} Layout;

/* Cautions about every guess. `is_announced`: the format says that the first two columns are the
 * ends. If the table is refused, the layout still has the roles that were found. */
bool find_layout(Reader *reader, const Preview *preview, bool is_announced, Layout *layout);

Role role_of_column(const Layout *layout, size_t column);

/* Whether each row describes one vertex, as in the table that --labels takes. */
bool is_vertex_table(const Preview *preview);

/* Reads the window to its end. `promised` is the number of rows that a comment gave, or 0. */
bool read_table_rows(Reader *reader, const Layout *layout, uint64_t promised);

/* Cautions if there were fewer rows than that. */
bool check_promised_rows(Reader *reader, uint64_t rows, uint64_t promised);

/* The rest is shared among the table's own modules. */

/* Empty without a header. */
static inline Text heading_of(const Layout *layout, size_t column)
{
    return layout->header && column >= layout->shift
               ? cell_at(layout->header, column - layout->shift)
               : text_of(NULL);
}

/* From a position in the header to one in the rows. */
static inline size_t under_heading(const Layout *layout, size_t position)
{
    return position == NO_COLUMN ? NO_COLUMN : position + layout->shift;
}

static inline Column column_of(const Layout *layout, size_t column)
{
    return (Column){layout->preview, layout->body, column};
}

static inline size_t table_width(const Layout *layout)
{
    size_t headed = layout->header ? layout->header->count + layout->shift : 0;
    return headed > layout->preview->width ? headed : layout->preview->width;
}

/* Whether a flag gives the role to a column or to none. */
static inline bool is_flagged(const Layout *layout, Role role)
{
    return layout->preview->options->roles[role] != NULL;
}

static inline bool is_header_again(const Layout *layout, const Row *row)
{
    return layout->echoes[0].text[0] &&
           text_equals(cell_at(row, layout->echo_columns[1]), text_of(layout->echoes[1].text)) &&
           text_equals(trim_name(cell_at(row, layout->echo_columns[0])),
                       text_of(layout->echoes[0].text));
}

/* The first column from this one on that holds something and has no role yet. */
size_t next_free_column(const Layout *layout, size_t column);
size_t first_data_column(const Layout *layout);

/* Gives the reader the roles for its first note, and a caution for each guess. */
bool note_layout(Reader *reader, const Layout *layout);

bool take_flagged_roles(Reader *reader, Layout *layout);

/* Each changes the layout's kind if the table is of that kind. */
bool find_people(Reader *reader, Layout *layout);
void find_recipients(Layout *layout);

bool guess_ends(Reader *reader, Layout *layout);

/* Once the ends and the rest have their roles: refuses what is no table of ties. */
bool check_ends(Reader *reader, Layout *layout);
extern const char LOOK_OF_VERTICES[];
bool refuse_table(Reader *reader, const char *look);

bool read_time_cell(Reader *reader, const Layout *layout, const Row *row, Moment *time);
bool read_list_rows(Reader *reader, const Layout *layout);

#endif
