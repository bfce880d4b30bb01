/* What to read, and the flags that say how. */
#ifndef EGOSCOPE_READ_TEXT_OPTIONS_H
#define EGOSCOPE_READ_TEXT_OPTIONS_H

#include "base/buffer.h"
#include "source/builder.h"

#include <string.h>

typedef enum { HEADER_DETECT, HEADER_PRESENT, HEADER_ABSENT } HeaderRule;

/* Whether spellings of one name are joined, and a repeated paper counts once. An export is what a
 * database or a reference manager wrote, as against a table of the user's own. */
typedef enum { TIDY_IF_EXPORT, TIDY_ALWAYS, TIDY_NEVER } TidyRule;

/* What a table's column may stand for. Some roles make a table what it is: two ends, a sender and
 * recipients, people, or people and their event. */
typedef enum {
    ROLE_NONE,
    ROLE_END, /* two columns */
    ROLE_SENDER,
    ROLE_RECIPIENTS, /* one column or more, each with one name or a list */
    ROLE_PEOPLE,     /* the same */
    ROLE_IDS,        /* of those people, in their order */
    ROLE_EVENT,      /* rows with the same one make one group */
    ROLE_EGO,
    ROLE_WEIGHT,
    ROLE_TIME,
    ROLE_TITLE,
    ROLE_VENUE,
    ROLE_COUNT
} Role;

/* "end", "people" and so on; empty for ROLE_NONE. */
const char *role_name(Role role);

/* By Role, without dashes. */
extern const char *const ROLE_FLAGS[ROLE_COUNT];

constexpr int MAX_MORE_PATHS = 64;

/* Zeroed options detect everything. A new string also belongs in read_options_own_strings. */
typedef struct {
    const char *format;            /* --input-format */
    const char *member;            /* --member, of an archive */
    const char *encoding;          /* --encoding */
    const char *separator;         /* --separator */
    const char *roles[ROLE_COUNT]; /* columns by name or number, or "none" */
    const char *list_separator;    /* --list-separator */
    const char *project;           /* --project: left, right or none */
    const char *dates;             /* --dates: day-first or month-first */
    bool keeps_zeros;
    bool roles_are_numbers; /* as a format fixes them, so a heading such as "2" takes none */
    HeaderRule header;
    TidyRule tidy;
    const char *lens[LENS_SETTING_COUNT]; /* --from and the others, as typed */
    const char *edits_path;
    ReadDetail detail;
    const char *labels_path;
    const char *label_column;
    const char *attributes_path;
    const char
        *more_paths[MAX_MORE_PATHS]; /* files or folders to read with the first, as one source */
    size_t more_path_count;
} ReadOptions;

/* What `format`, `project` and `dates` may be; each ends with null. */
extern const char *const INPUT_FORMAT_NAMES[], *const PROJECT_NAMES[], *const DATE_ORDER_NAMES[];

/* The same for `list_separator`, by ListStyle. */
extern const char *const LIST_SEPARATOR_NAMES[];

/* The first role that a flag gives, or ROLE_NONE. */
Role first_flagged_role(const ReadOptions *options);

/* Whether flags say which columns make the ties. */
static inline bool flags_name_ties(const ReadOptions *options)
{
    const char *const *roles = options->roles;
    return roles[ROLE_END] || roles[ROLE_PEOPLE] || roles[ROLE_RECIPIENTS] || options->project;
}

/* --people all: each line is a group. */
static inline bool flags_list_all(const ReadOptions *options)
{
    return options->roles[ROLE_PEOPLE] && strcmp(options->roles[ROLE_PEOPLE], "all") == 0;
}

static inline bool flags_project(const ReadOptions *options)
{
    return options->project && options->project[0] != 'n';
}

static inline bool flags_project_right(const ReadOptions *options)
{
    return options->project && options->project[0] == 'r';
}

/* The text of the flags that give roles. Zeroed, it is empty. */
typedef struct {
    Buffer values[ROLE_COUNT];
} RoleFlags;

void role_flags_free(RoleFlags *flags);

/* Appends the options that differ from the defaults, as flags. The lens is not among them. */
bool read_options_describe(const ReadOptions *options, Buffer *flags, Job *job);

/* Copies `*path` and the options' strings into `strings`, which must be empty, and points at the
 * copies, for a caller that outlives the originals. */
bool read_options_own_strings(ReadOptions *options, const char **path, Buffer *strings, Job *job);

/* The input is `head`, then whatever `descriptor` still gives. */
typedef struct {
    const char *path; /* for messages, and as a hint to the format */
    Text head;
    int descriptor; /* -1 if `head` is everything; the caller closes it */
} ReadInput;

/* Where the descriptor stands, for input_rewind; -1 for a pipe, which cannot be read again. */
off_t input_position(const ReadInput *input);
bool input_rewind(const ReadInput *input, off_t position, Job *job);

#endif
