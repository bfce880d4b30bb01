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
            (strstr(notes, "it may rather be") != nullptr) != test->is_in_doubt) {
            print_error("%s: %s\n", test->what, notes);
            failures++;
        }
        outcome_free(&outcome);
    }
    assert_int_equal(failures, 0);
}

#define SIX(rows) rows rows rows rows rows rows
#define LOG "contact list"
#define PAIRS "edge list (blank-separated),"

/* Twelve rows in which ten people meet, each after a first cell. */
#define RING(a, b, c, d)                                                                           \
    a " 1 2\n" a " 1 3\n" a " 2 4\n" b " 3 5\n" b " 4 6\n" b " 5 7\n" c " 6 8\n" c " 7 9\n" c      \
      " 8 10\n" d " 9 11\n" d " 10 12\n" d " 11 12\n"

static void contacts(void **)
{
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
        {"two columns", "date,name\n2020-01-02,a\n2020-01-03,b\n", .says = "dated values"},
        {"sorted, each pair once", "1 2 3\n1 3 5\n1 4 2\n2 3 4\n2 4 1\n2 5 3\n3 4 5\n3 5 2\n",
         .says = PAIRS},
        {"one partner for many", "1 5 3\n2 5 5\n3 5 2\n4 5 4\n1 2 1\n3 2 3\n4 2 5\n3 1 2\n",
         .says = PAIRS},
        {"a small crowd", "1 2 3\n1 2 5\n1 4 2\n2 3 4\n2 4 1\n2 5 3\n3 4 5\n3 5 2\n", PAIRS,
         .is_in_doubt = true},
        {"a tree with weights",
         "1 11 21\n2 12 13\n3 14 15\n4 16 17\n5 18 19\n6 20 10\n7 22 23\n8 24 25\n", .says = PAIRS},
        {"heavy weights",
         "1 10 90\n1 21 80\n2 30 71\n2 40 61\n3 50 55\n3 60 45\n4 70 35\n4 80 25\n5 11 26\n5 12 "
         "27\n",
         .says = PAIRS},
        {"no crowd",
         "101 1 2\n102 2 3\n101 3 4\n102 4 5\n101 5 6\n102 6 7\n101 7 8\n102 8 9\n101 9 1\n", PAIRS,
         .is_in_doubt = true},
        {"round ids", "10 20 33\n20 30 25\n30 40 41\n40 50 32\n50 10 57\n60 10 22\n70 30 61\n",
         .says = PAIRS},
        {"round ids, some more so",
         "40 130 523\n160 170 145\n280 320 133\n680 110 636\n940 960 737\n1280 70 829\n", PAIRS,
         .is_in_doubt = true},
        {"a log of round ids", "0 10 30\n20 40 50\n40 70 80\n60 20 90\n80 40 60\n100 10 50\n",
         .says = LOG},
        {"a log of even talks", "0 11 32\n20 14 33\n40 17 35\n60 11 36\n80 14 37\n100 11 32\n",
         .says = LOG},
        {"one person at two times", "1 2 3\n2 2 5\n1 4 2\n2 3 4\n2 4 1\n2 5 3\n3 4 5\n3 5 2\n",
         .says = PAIRS},
        {"its roles are told", "1 a b\n1 b c\n2 c a\n", .says = "time: column 1, ends: column 2"},
    };
    check_verdicts(verdicts, COUNT_OF(verdicts));
}

static void other_ends(void **)
{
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
        {"arrows", SIX("a -> b\nb -> c\nc -> d\nd -> a\n"), .says = "ends: column 1 and column 3"},
        {"numbered rows", "no,u,v\n1,1,2\n2,2,3\n3,3,4\n4,4,5\n5,5,1\n",
         "after its number; if so, use --columns u,v", .is_in_doubt = true},
        {"numbered edges", "edge_id,u,v\n1,1,2\n2,2,3\n3,3,4\n4,4,5\n5,5,1\n",
         .says = "ends: 'u' and 'v'"},
        {"numbered rows, by flag", "no,u,v\n1,1,2\n2,2,3\n3,3,4\n4,4,5\n5,5,1\n", "edge list",
         ROLE(END, "no,u")},
        {"no header above the numbers", "1 1 2\n2 2 3\n3 3 4\n4 4 5\n5 5 1\n", .says = PAIRS},
        {"a series around the authors", "x1,author1,author2,author3,x2\np,a,b,c,q\n",
         .says = "people: 'author1' ... 'author3'"},
        {"headings without a number", "no,contact,x,contact\n1,2,a,3\n2,3,b,1\n",
         .says = "edge list"},
        {"given names at both ends",
         "firstname,his_firstname,his_lastname,n\n" SIX("a,b,x,1\nb,c,y,2\n"), .says = "edge list"},
        {"a few bars", "g,a|b\ng,b|c\ng,c|a\n" SIX("a,g\n"), .says = "edge list"},
        {"names in square brackets", "[a] x,[b] y\n[b] y,[a] x\n", .says = "edge list"},
        {"one open bracket", "(a,b\nb,c\nc,(a\n", .says = "edge list"},
        {"numbered rows of answers", "no,q,r\n1,1,1\n2,2,3\n3,3,2\n4,4,4\n5,5,5\n",
         .says = "edge list"},
        {"a sorted list", "u,v,w\n1,1,2\n1,2,3\n3,3,4\n4,4,5\n5,5,1\n", .says = "edge list"},
        {"a tree", "child,up,size\n1,1,2\n2,2,3\n3,3,4\n4,4,5\n5,5,9\n", .says = "edge list"},
        {"a friend's id", "id,user_id,friend_id\n7,1,2\n8,2,3\n", .says = "3 vertices, 2 edges"},
        {"triples", "subject,predicate,object\na,knows,b\n", .says = "2 vertices, 1 edge"},
        {"Python's pairs", "(0, 1)\n(1, 2)\n(0, 2)\n", .says = "pairs in brackets"},
        {"Python's list", "[(0, 1), (1, 2), (0, 2)]\n", .says = "pairs in brackets"},
        {"names in brackets", "(a) x,(b) y\n(b) y,(a) x\n", .says = "edge list"},
        {"half names", "no,first_name,last_name\n1,Ana,Lee\n1,Bo,Wu\n2,Ana,Lee\n2,Cy,Ng\n",
         .says = "each name in two columns"},
        {"half names further on", "no,who,first_name,last_name\n1,a,Ana,Lee\n1,b,Ana,Lee\n",
         .says = "edge list", .is_in_doubt = true},
        {"half a name", "no,surname\n1,Lee\n1,Wu\n2,Lee\n", .says = "edge list",
         .is_in_doubt = true},
        {"lists by bars", "g1,a|b\ng1,b|c\ng2,c|a\ng3,d\n", .says = "several names in a cell"},
        {"lists by semicolons", "g1\ta;b\ng1\tb;c\ng2\tc;a\ng3\td\n",
         .says = "several names in a cell"},
        {"bars in every id", "s|1\ts|2\ns|2\ts|3\ns|3\ts|1\n", .says = "edge list"},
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
        {"stars", "year,star1,star2,star3\n1999,a,b,c\n2004,b,c,a\n2001,c,a,b\n",
         .says = "a numbered column for each"},
        {"a series beside the ends",
         "u,w,via1,via2,via3,n\na,b,c,a,b,1\nb,c,a,b,c,1\nc,a,b,c,a,1\nc,d,a,a,a,1\n",
         .says = "ends: 'u' and 'w'"},
        {"a series with a kind of tie", "x1,x2,x3,n\na,b,c,1\nb,c,kin,1\nc,a,kin,1\n",
         .says = "ends: 'x1' and 'x2'"},
        {"a series of numbers", "x1,x2,x3\n1,2,3\n1,3,1\n3,1,2\n", .says = "edge list"},
        {"records",
         "year,film,x,y,z\n1999,War of the worlds,a\n2001,The end of it,b,c\n1999,Back to the "
         "sea,c,d,e\n",
         .says = "whose headings name no people"},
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
        {"an empty column among numbers", "1,,2\n2,,3\n3,,1\n", .says = "columns 1 and 3"},
        {"a flag on the second end", "x,from,to\na,b,1\nb,a,2\n", "2 vertices, 1 edge",
         ROLE(TIME, "to")},
        {"start and end as ends", "kind,start,end\nx,1,2\nx,2,3\n",
         .says = "edge list (comma-separated), 3 vertices"},
        {"short alike headings", "no,p1,p2\n7,1,2\n8,2,3\n9,3,1\n", .says = "ends: 'p1' and 'p2'"},
        {"one letter in common", "no,pts,pens\n7,1,2\n8,2,3\n9,3,1\n",
         .says = "(comma-separated), 6"},
        {"ids that a count meets", "no,goals,team_x,team_y\n1,2,1,2\n2,1,2,3\n3,3,3,1\n",
         .says = "ends: 'team_x' and 'team_y'"},
        {"names beside numbers", "a,p,x,1\nb,q,y,2\nc,r,z,3\nd,s,1,4\ne,t,2,5\nf,u,w,6\n",
         .says = "no two columns"},
        {"the same first end", "a,x,b\nb,y,c\nc,z,a\n", .says = "ends: column 1 and column 3"},
        {"ends that meet a little less", "a,b,p,q\nb,e,q,r\nc,f,r,p\nd,g,s,s\n",
         .says = "ends: column 1 and column 2"},
        {"other ends, and no others", "a,x,b\nb,y,c\nc,z,a\n", "ends: column 1 and column 3",
         .options.format = "edgelist"},
        {"other ends of a log", "time,room,x,y\n1,p,a,b\n2,q,b,c\n3,r,c,a\n",
         "contact list (comma-separated; time: 'time', ends: 'x' and 'y')", .is_in_doubt = true},
        {"sentences on one side", "a b c d e f g h,x\nb b c d e f g h,x\na b c d e f g h,y\n",
         "edge list", .is_in_doubt = true},
        {"sentences on the other", "x,a b c d e f g h\nx,b b c d e f g h\ny,a b c d e f g h\n",
         "edge list", .is_in_doubt = true},
        {"prose with few commas", "It was the end\nof a day\nSo that was it, in the end\n",
         .says = "prose", .options.separator = "comma"},
        {"long names",
         "Anna Maria Lena,Bodo Karl Otto\nBodo Karl Otto,Cora\nCora,Anna Maria Lena,kin\nDora Lisa "
         "Emma,Cora,kin,old\n",
         .says = "edge list", .options.header = HEADER_PRESENT},
        {"ratings", "q,r,s,z\n" SIX("1,1,a,b\n2,1,a,b\n"), .says = "measurements"},
        {"two teams", "home,away,s,z\n" SIX("1,2,a,b\n2,1,a,b\n"), .says = "edge list"},
        {"few ratings",
         "q,r,s,z\n1,1,a,b\n1,1,a,b\n"
         "1,1,a,b\n1,1,a,b\n1,1,a,b\n1,1,a,b\n1,1,a,b\n1,1,a,b\n",
         .says = "edge list"},
        {"words, not ratings", "q,r,s,z,n\n" SIX("x,x,a,b,1\ny,x,a,b,1\n"), .says = "edge list"},
        {"one more column", "q,r,s\n" SIX("1,1,a\n2,1,a\n"), .says = "edge list"},
        {"alike headings", "team_x,team_y,s,z\n" SIX("1,1,a,b\n2,1,a,b\n"), .says = "edge list"},
        {"numbers with their kinds", "1,x\n2,x\n3,y\n4,y\n5,x\n", .says = "a table of vertices"},
        {"names with their ages", "a,1\nb,1\nc,2\nd,2\ne,1\n", .says = "a table of vertices"},
        {"numbers of two modes", "1,7\n2,7\n3,8\n4,8\n5,7\n", .says = "edge list"},
        {"vertices, though vouched for", "id,label\na,A\nb,B\n", "a table of vertices",
         .options.format = "edgelist"},
        {"columns that never vary", "a,x,k,l\na,y,k,l\nb,x,k,l\nb,y,k,l\nc,x,k,l\n",
         .says = "edge list"},
        {"a number after a word", "1 2 x 7\n2 3 y 9\n", .says = "columns 1 and 2 of 4"},
        {"an empty weight", "1,2,,7,x\n2,3,,9,y\n", .says = "columns 1 and 2 of 5"},
        {"a word after a weight", "1 2 5 x\n2 3 5 y\n", .says = "columns 1 and 2 of 4"},
        {"an empty column before a number", "1,2,5,,7\n2,3,5,,9\n", .says = "columns 1 and 2 of 5"},
        {"fractions by flag", "1 1.5\n2 2.5\n", PAIRS, ROLE(END, "1,2")},
        {"one column to project", "a\nb\n", "is not two names", .options.project = "left"},
        {"named ends after a time", "time,from,to\n1,a,b\n", .says = "edge list"},
        {"flagged ends after a time", "1,a,b\n", LOG, ROLE(END, "2,3"), ROLE(TIME, "1")},
        {"a named column that is empty", "note,from,to,w\n,a,b,2\n,b,c,1\n", "use --weight 4",
         AT_LEAST(2)},
        {"ends that meet far less",
         "a,a,b\nb,n,c\nc,o,d\nd,p,e\ne,q,f\nf,r,g\ng,s,h\nh,t,i\ni,u,j\nj,v,a\n",
         "took columns 1 and 2", .is_in_doubt = true},
        {"a few lists, and no event twice",
         "doi,authors\n1,a;b\n2,c\n3,d\n4,e\n5,f\n6,g\n7,h\n8,i\n9,j\n10,k\n",
         .says = "bibliography"},
        {"a few lists, and one event twice",
         "doi,authors\n1,a;b\n2,c\n3,d\n4,e\n5,f\n6,g\n7,h\n8,i\n9,j\n9,k\n", "bibliography",
         .is_in_doubt = true},
        {"one ego's star", "who,x,y\np,a,z\np,b,z\np,c,z\np,d,z\np,e,z\n", "ego survey",
         ROLE(EGO, "who")},
        {"no roles for groups", "a,b,c\n", "groups (comma-separated),", ROLE(PEOPLE, "all")},
    };
    check_verdicts(verdicts, COUNT_OF(verdicts));
}

static void lists_of_people(void **)
{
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
        CASE("a series of others", "who,q1,q2,q3\na,x,y,z\nb,y,z,x\nc,z,x,y\n", nullptr,
             .options.header = HEADER_PRESENT, .says = "a numbered column for each"),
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
        CASE("lists in the first column only", "x,y,z\na,b|c,d\n", "a~b; a~c; a~d",
             ROLE(SENDER, "x"), ROLE(RECIPIENTS, "y,z"), .says = "messages"),
        CASE("people with another role", "x,y,members\na,b,c;d\n", "a~b", ROLE(TITLE, "members")),
        CASE("a person without an event", "student,partner,n\na|b,c,1\nc,d,2\n", "a|b~c; c~d",
             .says = "header"),
        CASE("a series, several rows each", "who,q1,q2,q3\na,b,c,d\nb,c,a,d\na,b,d,c\n", "a~b; b~c",
             .options.header = HEADER_PRESENT, .says = "--columns"),
        CASE("a series of numbers", "who,q1,q2,q3\n1,2,7,8\n2,3,7,9\n3,1,8,9\n", TRIANGLE,
             .says = "--columns"),
        CASE("a series and nobody else", "friend1,friend2,friend3\na,b,x\nb,c,y\nc,a,z\n", ABC,
             .options.header = HEADER_PRESENT, .says = "--columns"),
        CASE("lists with commas, events that repeat",
             "doi,authors\n1,\"Ana Lee, Bo Wu\"\n1,\"Cy Ng, Di Oh\"\n",
             "Ana Lee~Bo Wu; Cy Ng~Di Oh"),
        CASE("an event as the title", "title,author\nT,a\nT,b\n", "a~b", .facts = "|T"),
        CASE("unless there is to be none", "title,author\nT,a\nT,b\n", "a~b", ROLE(TITLE, "none"),
             .facts = ""),
        CASE("a semicolon at a name's end", "from,to\na,bo;\n", "a~bo;",
             .says = "it may rather be"),
        CASE("a rare semicolon", "from,to\n" SIX("a,b\na,b\n") "a,x;y\n", "a~b; a~x;y",
             .says = "it may rather be a list of messages"),
        CASE("ends by flag", "from,to\na,b;c\n", "a~b;c", ROLE(END, "from,to"),
             .says = "looks like a list"),
        CASE("full names missing", "Authors,Author full names\na;b,\nc;d,x;y\n", "a~b; x~y"),
        CASE("a series beside a list", "authors,author1,author2,author3\nx;y,a,b,\n", "a~b"),
        CASE("a repeated DOI", "Authors,DOI,PLink\na;b,10.1/x,p\na;b,10.1/x,q\n", "a~b",
             .says = "1 repeated paper"),
        CASE("a repeated work",
             "id,authorships.author.id,year\nhttps://openalex.org/W1,a|b,2020\nhttps://"
             "openalex.org/W1,a|b,2020\n",
             "a~b", .says = "1 repeated paper"),
        CASE("teams in capitals", "members,n\nAna LopezBo WuCy Ng,1\nAna LopezBo Wu,2\n", nullptr,
             .says = "no record names two"),
        CASE("run together, but so asked",
             "authors\n\"Ana LopezBo WuCy Ng, Di Oh\"\nAna LopezBo WuCy Ng\n",
             "Ana LopezBo WuCy Ng~Di Oh", .options.list_separator = "comma"),
        CASE("pairs of commas by flag", "authors\n\"Lee, Ana, Wu, Bo\"\n", "Lee, Ana~Wu, Bo",
             .options.list_separator = "second-comma"),
        CASE("a series of authors", "title,author1,author2,author3\nT,a,b,c\n", ABC),
        CASE("members are no bibliography", "members,year\na;b,2020\n", "a~b", .says = "groups ("),
        CASE("pairs with a title", "from,to,x\na,b,T\n,c,U\n", "a~b", ROLE(TITLE, "x"),
             .facts = "|T", .says = "line 3: skipped"),
        CASE("pairs with a venue", "from,to,x\na,b,V\n", "a~b", ROLE(VENUE, "x"), .facts = "||V"),
        CASE("weights of messages", "from,to,weight\na,b;c,2\nb,c,1\n", "a~b; a~c", AT_LEAST(2)),
        CASE("a name like a number", "id,friend1,friend2\na,v2.0,\n", "a~v2.0"),
        CASE("a row too wide", "year,authors\n2020,a;b,c\n2021,a;b\n2022,a;b\n", "a~b",
             .says = "line 2: a row has more cells"),
        CASE("a footer", "year,authors\n2020,a;b\n2021,a;b\nSaved today\n", "a~b",
             .says = "line 4: skipped a row that ends before"),
        CASE("a stop after initials",
             "Authors,Journal/Book\n\"Lee A, Wu B.\",J\n\"Lee A, Ng C.\",J\n\"Lee A, Oh "
             "Di\",J\n\"Lee A, Co Inc..\",J\n",
             "Co Inc..~Lee A; Lee A~Ng C; Lee A~Oh Di; Lee A~Wu B"),
        CASE("one id for several names", "authors,author_ids\na;b,1\nc;d,2;3\n", "2~3; 2=c; 3=d",
             .says = "differ in number"),
        CASE("ids that end in unknown ones", "authors,author_ids\na|b|c|d,1|2|\n", "1~2",
             .says = "differ in number"),
        CASE("a tag without others", "AU,NZ,US\nNZ,UK,US\n", "AU~NZ; NZ~UK",
             .says = "columns 1 and 2"),
        CASE("descriptions", "x,description\ny,a\n", "a~y; description~x", .says = "--header"),
        CASE("alters in time",
             "egoID,from,to,year\np,1,2,\np,1,2,2002\np,1,3,2001\nq,1,,2003\nq,1,2,2004\n",
             "p~p/1; p~p/2; p~p/3; p/1~p/2; p/1~p/3; q~q/1; q~q/2; q/1~q/2",
             .says = "line 5: skipped", .facts = "2001; 2001; 2001; 2002; 2002; 2004; 2004; 2004"),
        CASE("alters who are numbers", "egoID,from,to\np,10,9\nq,11,12\n", "9~10; 11~12",
             .says = "left out the egos"),
        CASE("run together, and left so", "authors\nAna LopezBo WuCy Ng\n", nullptr,
             .options.list_separator = "none", .says = "no record names two"),
        CASE("a series of members", "member1,member2,member3\na,b,c\n", ABC),
        CASE("a short row of nominations", "id,friend1,friend2\n1,2,3\n2,3,\n4\n", TRIANGLE "; 4"),
        CASE("an alter missing", "egoID,from,to\np,a,b\nq,a,\n", "a~b", .says = "end missing"),
        CASE("a log with more columns", "1 a b x\n1 b c y\n2 c a x\n", ABC),
        CASE("ends apart", "from,kind,to\na,x,b\nb,x,c\nc,x,a\nc,x,a\nc,x,a\n", ABC),
        CASE("an end without a heading", "x,y,\n1,2,3\n4,5\n", "1~3", ROLE(END, "x,3"),
             .says = "end missing"),
        CASE("more ids than are kept", "authors,doi,di,eid,ut,lensid,pmid,itemdoi\na;b,,,,,,,\n",
             "a~b"),
        CASE("alters without a tie", "egoID,from,to,weight\np,a,b,0\np,b,c,1\n", "b~c; a",
             .says = "left out the egos"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define AT(heading, first, second) "from,to,kind," heading "\na,b,x," first "\nb,c,x," second "\n"

static void times_and_weights(void **)
{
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
        CASE("too few to be years", "a,b,1999\nb,c,2001\n", "a~b; b~c", AT_LEAST(2), .facts = ""),
        CASE("too large for years", "a,b,1999\nb,c,2500\nc,a,1850\n", ABC, AT_LEAST(2)),
        CASE("a paper's large number", "title,authors,x\nT,a;b,1393934400\n", "a~b", .facts = "|T"),
        CASE("a paper's date", "authors,date\na;b,2014-03-04\n", "a~b", .facts = "2014-03-04"),
        CASE("a named time needs no word", "from,to,year\na,b,2020\n", "a~b",
             .says = "edge list (comma-separated),"),
        CASE("short dates", "a,b,3/14/14\n", "a~b", .facts = "2014-03-14"),
        CASE("halves are no ticks",
             "a b 10\nb c 20.5\na b 31\nc a 41\na b 51\nb c 61\n" SIX("b c 71\n"), ABC,
             AT_LEAST(3)),
        CASE("a count beside the weight", "from,to,w,n\na,b,2,1\nb,c,0,1\nc,d,3,1\n",
             "a~b; b~c; c~d", .says = "weight 0 as a tie"),
        CASE("ones, zeros and more", "1 2 1\n2 3 0\n3 4 2\n", "1~2; 2~3; 3~4",
             .says = "weight 0 as a tie"),
        CASE("only zeros", "1 2 0\n2 3 0\n3 1 0\n", TRIANGLE, .says = "weight 0 as a tie"),
        CASE("one time like a date", "from,to,time\na,b,7\nb,c,20140304\n", "a~b; b~c",
             .facts = "7; 20140304"),
        CASE("years after numbers", "1,2,1999\n2,1,2001\n3,1,1850\n", "1~2", AT_LEAST(2),
             .says = "--weight 3"),
        CASE("named zeros, kept", "from,to,weight\na,b,0\n", "a~b", .options.keeps_zeros = true),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

/* What the Roles screen prints for a table, before any role is changed. */
static void check_flags(const char *table, const char *wanted)
{
    char path[] = "/tmp/egoscope-sample-XXXXXX";
    write_scratch_file(path, table);
    Job job;
    job_init(&job, 1);
    ReadOptions options = {};
    TableSample sample;
    RoleFlags flags = {};
    Buffer words = {};
    assert_done(&job, table_sample_take(&sample, path, &options, &job) &&
                          table_sample_choose(&sample, &flags, &options, &job) &&
                          read_options_describe(&options, &words, &job));
    unlink(path);
    assert_string_equal(words.bytes, wanted);
    Text bytes = {table, strlen(table)};
    Outcome guessed = read_bytes("file", bytes, (ReadOptions){}),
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

static void a_plan_is_its_flags(void **)
{
    check_flags("20 11 12\n40 11 13\n60 12 13\n", "--no-header --columns 2,3 --time 1");
    check_flags("doi,author,year\n1,a,2020\n1,b,2020\n", "--people author --event doi --time year");
    check_flags("id,friend1,friend2\n1,2,3\n2,3,0\n", "--sender id --recipients friend1,friend2");
    check_flags("\"a,b\",none,x,x\n1,2,3,4\n2,3,4,5\n", "--columns 1,2 --weight x");
    check_flags("x,x\n1,2\n", "--columns x,2");
    check_flags("p," TEN("a long one") "\n1,2\n", "--columns p,2");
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
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
