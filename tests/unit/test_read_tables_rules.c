/* For each rule by which a table's reading is chosen, a table that is misread without it. All names
 * are made up. */
#include "support/reading.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* For tables of which only the verdict matters. */
typedef struct {
    const char *what, *table;
    const char *says; /* part of the notes or the error */
    bool is_in_doubt;
    ReadOptions options;
} Verdict;

static void check_verdicts(const Verdict *verdicts, size_t count)
{
    size_t failures = 0;
    for (const Verdict *test = verdicts; test < verdicts + count; test++) {
        Outcome outcome =
            read_bytes("file", (Text){test->table, strlen(test->table)}, test->options);
        const char *notes = buffer_string(&outcome.notes);
        if (!strstr(notes, test->says) ||
            (strstr(notes, "it may rather be") != NULL) != test->is_in_doubt) {
            print_error("%s: %s\n", test->what, notes);
            failures++;
        }
        outcome_free(&outcome);
    }
    assert_int_equal(failures, 0);
}

#define LOG "contact list"
#define PAIRS "edge list (blank-separated),"

/* Twelve rows in which ten people meet, each after a first cell. */
#define RING(a, b, c, d)                                                                           \
    a " 1 2\n" a " 1 3\n" a " 2 4\n" b " 3 5\n" b " 4 6\n" b " 5 7\n" c " 6 8\n" c " 7 9\n" c      \
      " 8 10\n" d " 9 11\n" d " 10 12\n" d " 11 12\n"

static void contacts(void **state)
{
    (void)state;
    static const Verdict verdicts[] = {
        {"a heading", "time,x,y\n1,1,2\n2,3,4\n", .says = LOG},
        {"Unix time", "1500000007 1 2\n1500000001 3 4\n", .says = LOG},
        {"Unix time, and long ids",
         "1500000007 40000000001 40000000003\n1500000001 40000000004 40000000002\n", .says = LOG},
        {"ids like Unix time", "428333333 200000001 1\n428333333 90000002 2\n", .says = PAIRS},
        {"dates", "2014-03-04 900 1\n2014-03-05 901 2\n", .says = LOG},
        {"one long talk", "20 36 37\n40 36 37\n60 36 37\n80 36 37\n100 36 37\n", .says = LOG},
        {"weights after ids on a grid", "20 36 1\n40 37 1\n60 39 2\n80 36 1\n100 38 1\n",
         .says = PAIRS},
        {"a short grid", "20 31 32\n40 33 34\n60 35 36\n", PAIRS, .is_in_doubt = true},
        {"both ends on the grid", "10 20 30\n20 30 20\n30 40 40\n40 50 30\n50 10 50\n60 10 20\n",
         .says = PAIRS},
        {"fractions", "0.5 1 3\n1.5 4 2\n", .says = LOG},
        {"a crowd, apart", RING("101", "102", "103", "104") "104 12 1\n", .says = LOG},
        {"a crowd, in order", RING("1", "2", "3", "4"), .says = LOG},
        {"a crowd", RING("1", "2", "3", "4") "5 12 1\n6 3 2\n7 3 2\n8 3 2\n", PAIRS,
         .is_in_doubt = true},
        {"alike people", "1 1 2\n2 2 3\n1 3 4\n2 4 5\n1 5 6\n2 6 7\n1 7 8\n2 8 9\n1 9 1\n", PAIRS,
         .is_in_doubt = true},
        {"an index", "1 2 3\n2 3 4\n3 4 5\n4 5 6\n5 6 7\n6 7 8\n7 8 9\n8 9 1\n9 1 2\n", PAIRS,
         .is_in_doubt = true},
        {"few people", "71 1 2\n72 2 3\n71 3 1\n73 1 3\n74 2 1\n72 1 2\n75 3 2\n76 1 2\n", PAIRS,
         .is_in_doubt = true},
        {"weights equal to ids", "20 31 31\n40 32 32\n60 31 32\n", .says = PAIRS},
        {"names", "1 a b\n1 b c\n2 c a\n", .says = LOG},
        {"names, unsorted", "2 a b\n1 b c\n2 c a\n", LOG, .is_in_doubt = true},
        {"numbered names", "1 Ana Lee\n2 Lee Wu\n3 Bo Ng\n", "ends: column 1 and column 2",
         .is_in_doubt = true},
        {"under a header", "x,y,z\n20,11,12\n40,11,13\n60,12,13\n", .says = "edge list"},
        {"a year's heading", "year,x,y\n1,1,2\n2,3,4\n", .says = LOG},
        {"a heading that starts so", "timestep,x,y\n1,1,2\n2,3,4\n", .says = LOG},
        {"Unix time, and unlike ids", "1500000007 900 1\n1500000001 901 2\n", .says = LOG},
        {"three long ids", "1500000007 1400000001 1400000003\n1500000001 1400000004 1400000002\n",
         .says = "edge list"},
        {"a long id among the ends", "1500000007 1 5\n1500000007 1500000007 1400000000\n",
         .says = "edge list"},
        {"a long id and two fractions", "1500000007 1.5 2.5\n1500000001 2.5 3.5\n",
         .says = "measurements"},
        {"two ids far apart", "7 1 3\n7 2 4\n900007 4 2\n", .says = PAIRS},
        {"ends and weights on the grid",
         "10 20 20\n20 30 30\n30 40 20\n40 50 60\n50 60 30\n60 70 50\n70 10 40\n80 10 70\n",
         .says = PAIRS},
        {"small weights after a grid", "20 936 2\n40 937 3\n60 939 2\n80 936 4\n100 938 2\n",
         .says = PAIRS},
        {"fractions out of order", "1.5 1 3\n0.5 4 2\n", .says = "measurements"},
        {"a grid of names", "20 a b\n40 b c\n60 c a\n", .says = LOG},
        {"--project", "20 11 12\n40 11 13\n60 12 13\n", "people: column 1",
         .options.project = "left"},
        {"by flag", "1 2 3\n1 3 1\n", LOG, ROLE(TIME, "1")},
    };
    check_verdicts(verdicts, COUNT_OF(verdicts));
}

static void other_ends(void **state)
{
    (void)state;
    static const Verdict verdicts[] = {
        {"numbers under alike headings", "no,team_x,team_y\n7,1,2\n8,2,3\n9,3,1\n",
         .says = "ends: 'team_x' and 'team_y'"},
        {"numbers under others", "no,goals,cards\n7,1,2\n8,2,3\n9,3,1\n",
         .says = "edge list (comma-separated), 6"},
        {"numbers that repeat", "u,w,age_x,age_y\n7,8,1,2\n7,9,2,3\n8,9,3,1\n",
         .says = "ends: 'u' and 'w'"},
        {"few values", "a,b,m,f\nc,d,f,m\ne,g,m,m\nh,i,f,f\n",
         .says = "ends: column 1 and column 2"},
        {"words", "p a b\nq b c\nr c a\n", .says = "ends: column 1 and column 2"},
        {"a bare time", "1 2 5 7\n2 3 5 9\n", .says = PAIRS},
        {"start and end", "start,end,people\n1,2,a;b\n", .says = "people: 'people'"},
        {"--project", "a,x,p,q\nb,x,q,r\nc,y,r,p\n", "people: column 1, event: column 2",
         .options.project = "left"},
        {"two sides", "a,x\na,y\nb,x\nb,y\nc,x\n", .says = "--project left or right ties"},
        {"codes", "1.1 1.2\n1.2 1.3\n1.3 1.1\n", .says = PAIRS},
        {"answers",
         "who,q,r,s,z\n1,1,1,a,b\n2,2,1,a,b\n3,1,1,a,b\n4,2,1,a,b\n5,1,1,a,b\n6,2,1,a,b\n7,1,1,a,"
         "b\n8,2,1,a,b\n9,1,1,a,b\n10,2,1,a,b\n11,1,1,a,b\n12,2,1,a,b\n",
         .says = "measurements"},
        {"scores", "id,k,score\n1,2,1\n1,3,1\n", .says = "a table of scores"},
        {"sentences",
         "a b c d e f g h,i j k l m n o p\nb b c d e f g h,j j k l m n o p\nb b c d e f g h,k j k "
         "l m n o p\nd b c d e f g h,l j k l m n o p\ne b c d e f g h,m j k l m n o p\n",
         .says = "prose"},
        {"egor's one file", "egoID;egoID.1;X1.to.2;X1.to.3\n1;1;2;1\n2;2;0;3\n",
         .says = "onefile_to_egor"},
        {"an empty column", "a,,b\nb,,c\nc,,a\n", .says = "columns 1 and 3"},
        {"a flag on a named end", "from,to,x\n1,a,b\n2,b,a\n", "2 vertices, 1 edge",
         ROLE(TIME, "from")},
        {"words under a header", "k x y\np a b\nq b c\nr c a\n", "ends: 'x' and 'y'",
         .options.header = HEADER_PRESENT},
        {"a weight as an end", "a,weight\n1,2\n2,1\n", .says = "a weight in its first two"},
        {"dates on the right", "a,2014-01-01\na,2014-01-02\nb,2014-01-01\n",
         .says = "dated values"},
        {"fractions on the right", "1 1.5\n2 2.5\n", .says = "measurements"},
        {"fractions that never recur", "1.1 1.5\n2.1 2.5\n", .says = "measurements"},
        {"codes of one side", "1.1 2.5\n1.1 2.6\n", .says = PAIRS},
        {"tagged fields", "Name: x\nSize: y\n", .says = "tagged fields"},
        {"long lines", "One, two three four five six.\nSeven, eight nine ten eleven twelve.\n",
         "prose", .options.separator = "blank"},
        {"short lines", "a the\nof b c\n", .says = "edge list"},
        {"lone vertices", "a,b\nb,c\nd\ne\nf\n", .says = "edge list"},
        {"empty cells", "a,b,c,d\nb,e,,\ne,f,a,\n", .says = "edge list"},
        {"numbers beside numbers", "1 11 1 5 1\n1 12 1 6 2\n2 11 1 7 3\n2 13 1 8 4\n3 12 1 9 5\n",
         .says = "edge list"},
        {"vouched for", "1 1.5\n2 2.5\n", PAIRS, .options.project = "none"},
        {"a rank", "rank,ego,score,group\n1,a,2,x\n1,a,2,y\n", .says = "a table of scores"},
        {"a pair's rank", "gene,partner,rank,score\na,b,1,2\nb,c,2,2\n", .says = "edge list"},
        {"groups", "a,b,c,d\nb,e\ne,f,a\n", .says = "--people all"},
        {"sorted groups", "1,2,3\n4,5\n1,2,6\n4,6\n", .says = "--people all ties"},
        {"missing weights", "1 2 1\n4 5\n1 3 2\n4 6\n", .says = PAIRS},
        {"remarks", "1 2 old friend\n4 5\n1 3 kin\n", .says = "edge list"},
    };
    check_verdicts(verdicts, COUNT_OF(verdicts));
}

static void lists_of_people(void **state)
{
    (void)state;
    static const ReadCase cases[] = {
        CASE("a group a line", "a,b,c\nd\nc,e\n", ABC "; c~e", ROLE(PEOPLE, "all")),
        CASE("after a year", "2001 1 2 3\n2002 3 4\n", TRIANGLE "; 3~4", ROLE(PEOPLE, "all"),
             ROLE(TIME, "1"), .facts = "2001; 2002"),
        CASE("a column called all", "x,all\n1,a;b\n", "a~b", ROLE(PEOPLE, "all")),
        CASE("a separator by flag", "authors\n\"a, b\"\n", "a~b",
             .options.list_separator = "comma"),
        CASE("a headcount", "x,y,people\na,b,3\nb,c,4\nc,a,3\n", ABC),
        CASE("a counterpart", "author,reviewer,title\na,b,T\nb,c,U\nc,a,V\n", ABC,
             .says = "columns 1 and 2"),
        CASE("a first author", "author,first,doi\na,a,1\nb,a,1\n", "a~b"),
        CASE("ends beside a series", "from,to,friend1,friend2,friend3\na,b,x,y,z\n", "a~b"),
        CASE("a series of two", "club,friend1,friend2\nx,a,b\nx,b,c\nx,c,a\n", ABC,
             .says = "columns 2 and 3"),
        CASE("names that recur", "who,q1,q2,q3\na,b,c,\nb,c,,\nc,a,,\n", ABC,
             .options.header = HEADER_PRESENT),
        CASE("respondent 0", "id,friend1,friend2\n0,1,\n1,2,\n2,0,\n", "0~1; 0~2; 1~2"),
        CASE("one author a row", "doi,authors\n1,a\n2,c\n3,d\n4,e\n5,f\n1,b\n", "a~b"),
        CASE("commas in one author", "doi,author\n1,\"van Lee, Ana Maria\"\n1,\"de Wu, Bo Yu\"\n",
             "de Wu, Bo Yu~van Lee, Ana Maria"),
        CASE("ids of members", "member,member_id,club\nAna,1,x\nBo,2,x\n", "1~2; 1=Ana; 2=Bo"),
        CASE("ids of someone else", "cast,director_id\na;b,1\n", "a~b"),
        CASE("short names by flag", "PT\tAU\tAF\tPY\nJ\ta; b\tx; y\t2020 Nov\n", "a~b",
             ROLE(PEOPLE, "AU"), .facts = "2020"),
        CASE("lists in a later column", "x,y,z\na,b,c;d\n", "a~b; a~c; a~d", ROLE(SENDER, "x"),
             ROLE(RECIPIENTS, "y,z")),
        CASE("mail without lists", "from,to,cc,date\na,b,c,2020-01-02\n", "a~b; a~c",
             ROLE(SENDER, "from"), ROLE(RECIPIENTS, "to,cc"), .says = "messages"),
        CASE("addresses without a header", "a@x,\"b@x, c@x\"\n", "a@x~b@x; a@x~c@x"),
        CASE("a plural without lists", "from,recipients,cc\na,b,c\n", "a~b; a~c"),
        CASE("an event's lists", "doi,authors\n1,a;b\n1,c;d\n", "a~b; c~d"),
        CASE("a series of others", "who,q1,q2,q3\na,x,y,z\nb,y,z,x\nc,z,x,y\n", "x~y; x~z; y~z",
             .options.header = HEADER_PRESENT, .says = "--columns"),
        CASE("a survey's semicolon", "e,from,to\np,a,b;c\n", "p~p/a; p~p/b;c; p/a~p/b;c",
             ROLE(EGO, "e"), .says = "looks like a list"),
        CASE("a capital within a name", "title,authors\nT,Ana GarciaLopez Ruiz;Bo Wu\n",
             "Ana GarciaLopez Ruiz~Bo Wu"),
        CASE("a plural", "from,recipients\na,\"b, c\"\n", "a~b; a~c"),
        CASE("bars", "from,to\na,b|c\nb,c\n", ABC),
        CASE("Python's", "from,to\na,\"['b', 'c']\"\n", "a~b; a~c"),
        CASE("senders with commas", "from,to\na,\"a, x\"\n\"a, x\",b\n", "a~a, x; a, x~b"),
        CASE("strangers", "from,to\na,b;c\n", "a~b; a~c"),
        CASE("perhaps a list", "source,target\na,b;c\n", "a~b;c",
             .says = "--sender source --recipients target --list-separator semicolon"),
        CASE("EgoWeb", "EgoID,Alter.1.Number,Alter.2.Number\n1,1,2\n2,1,2\n",
             "1~1/1; 1~1/2; 1/1~1/2; 2~2/1; 2~2/2; 2/1~2/2", .says = "--ego none"),
        CASE("RefWorks",
             "Authors, Primary\tTitle Primary\tPeriodical Full\tPub "
             "Year\nLee,Ana;Wu,Bo\tT\tJ\t2020\n",
             "Lee,Ana~Wu,Bo", .facts = "2020|T|J", .options.tidy = TIDY_NEVER),
        CASE("PubMed until 2020",
             "Title,Description,ShortDetails,EntrezUID\nT,\"Lee A, Wu B.\",J.  2019,1\n",
             "Lee A~Wu B", .facts = "2019|T"),
        CASE("an export is tidied", "Authors,PMID,Journal/Book\na;b,1,J\na;b,1,J\n", "a~b",
             .says = "--no-tidy"),
        CASE("a bare number is no DOI", "Authors,DOI,PLink\na;b,1,x\na;c,1,y\n", "a~b; a~c"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define AT(heading, first, second) "from,to,kind," heading "\na,b,x," first "\nb,c,x," second "\n"

static void times_and_weights(void **state)
{
    (void)state;
    static const ReadCase cases[] = {
        CASE("a year before a clerk's date",
             "title,cast,date_added,release_year\nT,a;b,2021-09-25,1999\n", "a~b",
             .facts = "1999|T"),
        CASE("a date before a clerk's",
             AT("modified_date,start_date", "2021-09-25,2001-02-03", "2021-09-25,"), "a~b; b~c",
             .facts = "2001-02-03"),
        CASE("a clerk's date alone", AT("date_added", "2021-09-25", ""), "a~b; b~c",
             .facts = "2021-09-25"),
        CASE("no years", AT("per_year", "3", "4"), "a~b; b~c", .facts = ""),
        CASE("the readable one", AT("time,date", "9:15,2001-02-03", "9:16,"), "a~b; b~c",
             .facts = "2001-02-03"),
        CASE("Unix time, oddly headed", "from,to,x\na,b,1393934400\n", "a~b",
             .facts = "2014-03-04T12:00:00"),
        CASE("a large count", "from,to,count\na,b,1393934400\n", "a~b", .facts = ""),
        CASE("milliseconds and a 0", "1 2 0\n2 3 1393934400000\n3 4 1393934401000\n", "2~3; 3~4",
             SINCE("2014")),
        CASE("weights like years", "a,b,1999\nb,c,2001\nc,a,1850\n", "a~b; b~c", AT_LEAST(1900)),
        CASE("or years", "a,b,1999\nb,a,2001\nc,a,1850\n", "a~b", AT_LEAST(2),
             .says = "--weight 3"),
        CASE("ticks", "a b 20\nb c 40\na b 60\nc a 80\na b 100\n", "a~b", AT_LEAST(2),
             .says = "time: column 3"),
        CASE("rising weights", "a b 2\nb c 3\na b 4\nc a 5\na b 6\n", ABC, AT_LEAST(2)),
        CASE("a few round weights", "a b 10\nb c 20\nc a 30\n", ABC, AT_LEAST(2)),
        CASE("a timestamp", AT("first_timestamp", "1", "2"), "a~b; b~c", .facts = "1; 2"),
        CASE("a time's unit", AT("time_ms", "1", "2"), "a~b; b~c", .facts = "1; 2"),
        CASE("not in order", "a b 40\nb c 20\na b 60\nc a 80\na b 100\n", ABC, AT_LEAST(2)),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

/* What the Roles screen prints for a table, before any role is changed. */
static void check_flags(const char *table, const char *wanted)
{
    char path[] = "/tmp/egoscope-sample-XXXXXX";
    int file = mkstemp(path);
    assert_int_equal(write(file, table, strlen(table)), strlen(table));
    close(file);
    Job job;
    job_init(&job, 1);
    ReadOptions options = {0};
    TableSample sample;
    RoleFlags flags = {0};
    Buffer words = {0};
    assert_done(&job, table_sample_take(&sample, path, &options, &job) &&
                          table_sample_choose(&sample, &flags, &options, &job) &&
                          read_options_describe(&options, &words, &job));
    unlink(path);
    assert_string_equal(words.bytes, wanted);
    Text bytes = {table, strlen(table)};
    Outcome guessed = read_bytes("file", bytes, (ReadOptions){0}),
            told = read_bytes("file", bytes, options);
    assert_true(told.ok);
    if (guessed.ok) {
        assert_string_equal(buffer_string(&guessed.graph), buffer_string(&told.graph));
        assert_string_equal(buffer_string(&guessed.facts), buffer_string(&told.facts));
    }
    outcome_free(&guessed);
    outcome_free(&told);
    buffer_free(&words);
    role_flags_free(&flags);
    table_sample_free(&sample);
}

#define TEN(row) row row row row row row row row row row

static void a_plan_is_its_flags(void **state)
{
    (void)state;
    check_flags("20 11 12\n40 11 13\n60 12 13\n", "--no-header --columns 2,3 --time 1");
    check_flags("doi,author,year\n1,a,2020\n1,b,2020\n", "--people author --event doi --time year");
    check_flags("id,friend1,friend2\n1,2,3\n2,3,0\n", "--sender id --recipients friend1,friend2");
    check_flags("a,b,c,d\nb,e\ne,f,a\n", "--no-header --people all");
    check_flags("from,to\n" TEN(TEN("a,b\nb,c\n")) "c,a;b\n", "--sender from --recipients to");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contacts),
        cmocka_unit_test(other_ends),
        cmocka_unit_test(lists_of_people),
        cmocka_unit_test(times_and_weights),
        cmocka_unit_test(a_plan_is_its_flags),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
