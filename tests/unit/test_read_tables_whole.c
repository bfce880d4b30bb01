/* Tables whose later rows do not bear out what the first hundred suggested. All names are made up.
 */
#include "support/reading.h"
#include "support/unit.h"

#include <string.h>
#include <unistd.h>

#define TEN(rows) rows rows rows rows rows rows rows rows rows rows
#define HUNDRED(rows) TEN(TEN(rows))
#define CHANGES "the separator seems to change"

static void another_separator(void **)
{
    static const ReadCase cases[] = {
        CASE("commas after blanks", HUNDRED("a b\nb c\n") "a, c\n", "a~b; a,~c; b~c",
             .says = "line 201: " CHANGES),
        CASE("tabs after commas", HUNDRED("a,b\nb,c\n") "x, y\tc\n", "a~b; b~c; x~y\tc",
             .says = "line 201: " CHANGES),
        CASE("commas after tabs", HUNDRED("1\t2\n2\t3\n") "3,1\n", "1~2; 2~3",
             .says = "line 201: " CHANGES),
        CASE("tabs in a bibliography", "authors,year\n" HUNDRED("a;b,2001\n") "a;c\t2002\n",
             "a~b; a~c\t2002", .says = "line 102: " CHANGES),
        CASE("in quotes", HUNDRED("a b\nb c\n") "\"a, x\" c\n", "a~b; a, x~c; b~c"),
        CASE("a lone name in quotes", "members,year\n" HUNDRED("a;b,1\n") "\"a;\tc\"\n",
             "a~b; a~c"),
        CASE("as in the first names", HUNDRED("a,x b\nb c\n") "a,x c\n", "a,x~b; a,x~c; b~c"),
        CASE("by flag", HUNDRED("a b\nb c\n") "a, c\n", "a~b; a,~c; b~c",
             .options.separator = "blank"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define RING "a,x,b\nb,x,c\nc,x,d\nd,x,e\ne,x,a\n"
#define SQUARE "p,k,l\nq,l,m\nr,m,n\ns,n,k\n"
#define SECOND "1393934400"

static void another_plan(void **)
{
    static const ReadCase cases[] = {
        CASE("another style", "members,year\n" HUNDRED("a,2020\n") "a|b,2020\n", "a~b"),
        CASE("respondent 0", "id,friend1,friend2,friend3\n" HUNDRED("1,2,,0\n") "0,2,,\n",
             "0~1; 0~2; 1~2", .says = "nominations"),
        CASE("times after none", "from,to,time\n" HUNDRED("a,b,\n") TEN("b,c," SECOND "000\n"),
             "b~c", SINCE("2014"), .options.lens[LENS_TO] = "2014", .says = "1 edge"),
        CASE("sides that meet once", HUNDRED("a,x,k,l\nb,y,m,n\n") "a,y,k,l\nx,b,k,l\n",
             "a~x; a~y; b~x; b~y", .says = "took columns 1 and 2"),
        CASE("egos, and then weights", "egoID,from,to,x\n" HUNDRED("p,1,2,\n") "q,1,2," SECOND "\n",
             "p~p/1; p~p/2; p/1~p/2; q~q/1; q~q/2; q/1~q/2", .says = "gave each ego"),
        CASE("other ends, in doubt", HUNDRED("a,x,p\n") TEN(RING), "a~x; b~x; c~x; d~x; e~x",
             .says = "it may rather be"),
        CASE("another first end", TEN(SQUARE SQUARE SQUARE) TEN(RING RING "f,x,g\ng,x,f\nf,x,g\n"),
             "a~b; a~e; b~c; c~d; d~e; f~g; k~s; l~p; m~q; n~r", .says = "columns 1 and 3"),
        CASE("respondent 0, after many",
             "id,friend1,friend2,friend3\n" HUNDRED("1,2,,0\n")
                 HUNDRED("1,2,,0\n") "0,2,,\n1,2,,\n",
             "0~1; 0~2; 1~2", .says = "nominations"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

/* The first row always takes the general path, and so does the very end of the text. */
#define AMID_NAMES(rows) "from,to\na,b\n" rows "a,b\na,b\na,b\n"
#define AMID_NUMBERS(rows) "from,to,weight\n1,2,3\n" rows "1,2,3\n"

static void what_the_fast_paths_must_leave(void **)
{
    static const ReadCase cases[] = {
        CASE("a blank after a name", AMID_NAMES("c ,b\n"), "a~b; b~c"),
        CASE("a blank before one", AMID_NAMES("c, b\n"), "a~b; b~c"),
        CASE("comments", AMID_NAMES("# c,b\n% d,b\n"), "a~b"),
        CASE("a name that begins as the last did", AMID_NAMES("c,b\ncc,b\nc,a\n"),
             "a~b; a~c; b~c; b~cc"),
        CASE("a weight of 0", AMID_NUMBERS("2,3,0\n"), "1~2; 3", .says = "marked 0"),
        CASE("a weight that is no number", AMID_NUMBERS("2,3,1e\n"), nullptr, AT_LEAST(1),
             .says = "line 3: the weight '1e'"),
        CASE("weights of names, with zeros kept", "from,to,weight\na,b,1\nb,c,9\na,b,1\na,b,1\n",
             "b~c", AT_LEAST(5), .options.keeps_zeros = true),
        CASE("ends apart", "from,x,to\n1,9,2\n2,9,3\n1,9,3\n", TRIANGLE),
        CASE("names apart", "from,x,to\na,y,b\nb,y,c\na,y,c\na,y,b\na,y,b\n", ABC),
        CASE("a zero that only the graph needs", AMID_NUMBERS("2,3,0\n"), "1~2; 3",
             .says = "marked 0", .options.detail = DETAIL_GRAPH),
        CASE("times of names", "from,to,year\na,b,\nb,c,2001\nb,c,2001\na,b,\na,b,\na,b,\n", "b~c",
             SINCE("2001"), .says = "1 edge"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

typedef struct {
    const char *table;
    const char *says; /* part of the notes or the error */
    bool is_doubtful; /* the explorer would ask for the roles */
    ReadOptions options;
} Piped;

#define PAPERS(tens) tens "0,a\n" tens "1,b\n" tens "2,c\n" tens "3,d\n" tens "4,e\n" tens "5,f\n"
#define MANY_PAPERS(hundreds) PAPERS(hundreds "0") PAPERS(hundreds "1") PAPERS(hundreds "2")
#define STOPS "a pipe cannot be read again"
#define LATE_WEIGHTS HUNDRED("a b 1900\n") "b c 3\n"

static void pipes(void **)
{
    static const Piped cases[] = {
        {"from,to\n" HUNDRED("a,b\n") "a,b;a\n", .says = "line 102: unlike the first rows"},
        {"members,year\n" HUNDRED("a,1\n") "a|b,1\n", .says = STOPS},
        {"doi,authors\n" MANY_PAPERS("1") MANY_PAPERS("2") MANY_PAPERS("3") MANY_PAPERS("4")
             MANY_PAPERS("5") MANY_PAPERS("6") TEN("7,a;b\n") TEN("8,a;b\n"),
         "bibliography", .is_doubtful = true},
        {"a,x\na,y\nb,x\nb,y\nc,x\n", "--project", .is_doubtful = true},
        {LATE_WEIGHTS, .says = "suggest other weights or times"},
        {LATE_WEIGHTS, .says = "time: column 3"},
        {LATE_WEIGHTS, STOPS, AT_LEAST(2)},
        {LATE_WEIGHTS, STOPS, SINCE("1")},
        {LATE_WEIGHTS, STOPS, .options.lens[LENS_TO] = "2000"},
    };
    size_t failures = 0;
    for (const Piped *test = cases; test < cases + COUNT_OF(cases); test++) {
        int ends[2];
        assert_int_equal(pipe(ends), 0);
        close(ends[1]);
        Job job;
        job_init(&job, 1);
        Source source = {};
        ReadInput input = {"pipe", {test->table, strlen(test->table)}, ends[0]};
        bool ok = read_source(&input, &test->options, &source, &job);
        const char *said = ok ? buffer_string(&source.notes) : job.error.message;
        if (!strstr(said, test->says) || (source.doubt != nullptr) != test->is_doubtful) {
            print_error("case %d: %s\n", (int)(test - cases), said);
            failures++;
        }
        source_free(&source);
        close(ends[0]);
    }
    assert_int_equal(failures, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(another_separator),
        cmocka_unit_test(another_plan),
        cmocka_unit_test(what_the_fast_paths_must_leave),
        cmocka_unit_test(pipes),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
