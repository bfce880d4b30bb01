/* Edge lists and matrices as people and their programs write them. */
#include "support/reading.h"
#include "support/unit.h"

#include "base/random.h"
#include "base/words.h"
#include "read/text/names.h"

static void separators(void **)
{
    static const ReadCase cases[] = {
        CASE("blanks", "a  b\n b\tc \nc a", ABC),
        CASE("bars", "a|b\nb|c\nc|a\n", ABC),
        CASE("padded", "a , b\nb , c\n\"c\" , \"a\"\n", ABC),
        CASE("trailing", "a;b;\nb;c;\nc;a;\n", ABC),
        CASE("bare CR", "a,b\rb,c\r\rc,a\r", ABC),
        CASE("empty rows", "a,b\n,\n\nb,c\n  \nc,a\n,,\n\x1a", ABC),
        CASE("sep line", "sep=;\na,x;b\nb;c\nc;a,x\n", "a,x~b; a,x~c; b~c"),
        CASE("spaces in names", "a x,b y\nb y,c\nc,a x\n", "a x~b y; a x~c; b y~c"),
        CASE("commas in TSV", "a, x\tb, y\nb, y\tc, z\nc, z\ta, x\n",
             "a, x~b, y; a, x~c, z; b, y~c, z"),
        CASE("commas in quotes", "\"a, x\" \"b, y\"\n\"b, y\" c\nc \"a, x\"\n",
             "a, x~b, y; a, x~c; b, y~c"),
        CASE("tabs and spaces", "1\t2\n2 3\n3\t1\n", TRIANGLE),
        CASE("space, then tab", "1 2\t5\n2 3\t5\n3 1\t5\n", TRIANGLE),
        CASE("two tabs", "a\t\tb\nb\t\tc\nc\t\ta\n", ABC, .says = "columns 1 and 3"),
        CASE("empty first column", ",a,b\n,b,c\n,c,a\n", ABC),
        CASE("two fit", "a,x;b,y\nb,y;c,z\nc,z;a,x\n", "a,x~b,y; a,x~c,z; b,y~c,z",
             .says = "--separator"),
        CASE("unknown", "a:b\nb:c\n", nullptr, .says = "line 1: 'a:b' is not two names"),
        CASE("by flag", "a:b\nb:c\nc:a\n", ABC, .options.separator = ":"),
        CASE("bad flag", "a,b\n", nullptr, .says = "--separator takes", .options.separator = "ab"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void quotes_and_comments(void **)
{
    static const ReadCase cases[] = {
        CASE("doubled", "\"a \"\"x\"\"\",b\nb,c\n", "a \"x\"~b; b~c"),
        CASE("backslashed", "\"a \\\"x\\\"\" \"b\"\n\"b\" \"c\"\n", "a \"x\"~b; b~c"),
        CASE("final backslash", "\"a\\\",b\nb,c\n", "a\\~b; b~c"),
        CASE("inside a name", "5\" disk,b\nb,c\nc,d\n", "5\" disk~b; b~c; c~d"),
        CASE("opening a name", "\"Big\" Ben\tb\nb\tc\nc\td\n", "\"Big\" Ben~b; b~c; c~d"),
        CASE("line end inside", "b,c\n\"a\r\nx\",b\nc,\n", "a\nx~b; b~c",
             .says = "line 4: skipped"),
        CASE("never closed", "a,b\nb,c\n\"c,a\nc,d\n", nullptr, .says = "line 3: a quotation"),
        CASE("closed far away", "a,b\n\"b,c\nc,\"a\"\n", nullptr, .says = "line 2: a quotation"),
        CASE("SNAP", "# A \"graph\r\n# FromNodeId\tToNodeId\r\n1\t2\r\n% x\r\n2\t3\r\n3\t1\r\n",
             TRIANGLE),
        CASE("hashtag", "#tag,a\na,b\n# so, a remark\nb,#tag\n", "#tag~a; #tag~b; a~b",
             .says = "as data"),
        CASE("only hashtags", "#a,#b\n#b,#c\n", "#a~#b; #b~#c", .says = "(2 in all)"),
        CASE("hashtags under a header", "source,target\n#a,#b\n#b,#c\n", "#a~#b; #b~#c",
             .says = "as data"),
        CASE("edge commented out", "1,2\n#1,4\n2,3\n3,1\n", TRIANGLE, .says = "line 2: took a row"),
        CASE("tight remark", "#my graph\na b\nb c\nc a\n", ABC, .says = "as a comment"),
        CASE("remark above one edge", "#my first graph\na b\n", "a~b"),
        CASE("remark after an edge", "a b # x, y\nb c\nc a\n", ABC),
        CASE("promise broken", "# Nodes: 3 Edges: 4\n1 2\n2 3\n3 1\n", TRIANGLE,
             .says = "may be truncated"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void headers(void **)
{
    static const ReadCase cases[] = {
        CASE("any position", "Type,TARGET,id,Source\nx,a,1,b\nx,b,2,c\nx,c,3,a\n", ABC),
        CASE("with nouns", "from_id,to_id\na,b\nb,c\nc,a\n", ABC),
        CASE("dates are not ends", "from_date,to_date,user1,user2\n1,2,a,b\n1,2,b,c\n1,2,c,a\n",
             ABC),
        CASE("numbered", "node_1,node_2\na,b\nb,c\nc,a\n", ABC),
        CASE("numbered vertices", "node1,node2\nnode2,node3\n", "node1~node2; node2~node3"),
        CASE("R's default", "\"V1\" \"V2\"\n\"a\" \"b\"\n\"b\" \"c\"\n\"c\" \"a\"\n", ABC),
        CASE("text above numbers", "left,right\n1,2\n2,3\n3,1\n", TRIANGLE, .says = "--no-header"),
        CASE("text above weights", "x,y,n\na,b,1\nb,c,2\nc,a,3\n", ABC,
             .says = "taken as a header"),
        CASE("first weight missing", "a,b,NA\nb,c,2\nc,a,3\n", ABC),
        CASE("names among numbers", "hub,1\n1,2\n2,hub\n", "1~2; 1~hub; 2~hub"),
        CASE("unknown", "x,y\na,b\nb,c\nc,a\n", ABC "; x~y",
             .says = "line 1: 'x' and 'y' appear nowhere else"),
        CASE("--header", "x,y\na,b\nb,c\nc,a\n", ABC, .options.header = HEADER_PRESENT),
        CASE("--no-header", "from,to\na,b\n", "a~b; from~to", .options.header = HEADER_ABSENT),
        CASE("title", "My ties, 2020\n\nsource,target\na,b\nb,c\nc,a\n", ABC,
             .says = "line 1: skipped a title"),
        CASE("title in a sheet", "Ties;;\n;;\nx;y;n\na;b;1\nb;c;1\nc;a;1\n", ABC,
             .says = "skipped a title"),
        CASE("title above numbers", "Links from here to there\n1 2\n2 3\n3 1\n", TRIANGLE,
             .says = "skipped a title"),
        CASE("in a comment", "# source, target, time, weight\n1,2,9,1\n2,3,0,5\n", "2~3",
             AT_LEAST(2)),
        CASE("in a tight comment", "#source,target\na,b\nb,c\nc,a\n", ABC),
        CASE("prose in a comment", "# edges from to\n1 2 7\n2 3 7\n3 1 7\n", TRIANGLE),
        CASE("pandas", ",x,y\n0,a,b\n1,b,c\n2,c,a\n", ABC, .says = "taken as a header"),
        CASE("pandas, filtered", ",u,v,w\n7,1,2,5\n3,2,3,1\n9,3,1,5\n", "1~2; 1~3",
             .says = "header", AT_LEAST(2)),
        CASE("pandas, no names", ",0,1\n0,1,2\n1,2,3\n2,3,1\n", TRIANGLE,
             .says = "taken as a header"),
        CASE("pandas, no names or index", "0,1\na,b\nb,c\nc,a\n", ABC, .says = "taken as a header"),
        CASE("pandas, twice", ",Unnamed: 0,x,y\n0,0,a,b\n1,1,b,c\n2,2,c,a\n", ABC,
             .says = "header"),
        CASE("R's write.csv",
             "\"\",\"from\",\"to\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n\"3\",\"c\",\"a\"\n",
             ABC),
        CASE("R's write.table", "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 3 1\n", TRIANGLE,
             .says = "row names"),
        CASE("R's, sorted", "\"from\" \"to\"\n\"7\" 1 2\n\"2\" 2 3\n\"5\" 3 1\n", TRIANGLE,
             .says = "row names"),
        CASE("R's, unknown names",
             "\"x\" \"y\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"a\"\n", ABC,
             .says = "row names"),
        CASE("unnamed weights", "from,to\n2,3,5\n1,2,5\n3,1,1\n", "1~2; 2~3", AT_LEAST(2)),
        CASE("two files joined",
             "from,to\na,b\n\xef\xbb\xbf"
             "from,to\nb,c\nc,a\n",
             ABC, .says = "line 3: skipped a repeat"),
        CASE("only a header", "source,target\n", nullptr, .says = "holds no edges"),
        CASE("--columns by name", "p,q,r\nx,a,b\nx,b,c\nx,c,a\n", ABC,
             .options.roles[ROLE_END] = "R,q"),
        CASE("--columns by number", "x,a,b\nx,b,c\nx,c,a\n", ABC, .options.roles[ROLE_END] = "2,3"),
        CASE("--columns with weight", "p,q,r,s\na,b,9,1\nb,c,1,9\n", "b~c",
             .options.roles[ROLE_END] = "p,q,s", AT_LEAST(2)),
        CASE("--columns absent", "p,q\na,b\n", nullptr, .says = "no column 'z'",
             .options.roles[ROLE_END] = "p,z"),
        CASE("--columns alone", "p,q\na,b\n", nullptr, .says = "takes A,B",
             .options.roles[ROLE_END] = "p"),
        CASE("more names than ends", "a x b y\nb y c z\nc z a x\n", "a~x; b~y; c~z",
             .says = "columns 1 and 2 of 4"),
        CASE("one end and a weight", "source,weight\na,1\nb,2\n", nullptr, .says = "--columns"),
        CASE("row of units", "from,to\nid,id\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n",
             "1~2; id", .says = "line 2: read an edge with a name"),
        CASE("size line", "9 5\n1 2\n2 3\n3 1\n3 4\n4 9\n", "1~2; 1~3; 2~3; 3~4; 4~9; 5~9",
             .says = "also counts the rows"),
        CASE("vertex table", "Id,Label\na,A\nb,B\n", nullptr, .says = "--labels"),
        CASE("vertex table, no header", "1,a\n2,b\n3,c\n4,d\n5,e\n", nullptr, .says = "--labels"),
        CASE("ids that repeat", "user_id,club_name\n1,a\n1,b\n", "1~a; 1~b",
             .says = "taken as a header"),
        CASE("ids and friends", "id,friend\n1,2\n2,3\n3,1\n", TRIANGLE,
             .says = "taken as a header"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void ids(void **)
{
    static const ReadCase cases[] = {
        CASE("composed", "e\xcc\x81,b\n\xc3\xa9,c\n", "b~\xc3\xa9; c~\xc3\xa9"),
        CASE("trimmed",
             "a\xc2\xa0,b\n\" b\",c\nc,\xe2\x80\x8b"
             "a\n",
             ABC),
        CASE("huge", "1 98765432109876543210987\n1 4294967297\n",
             "1~4294967297; 1~98765432109876543210987"),
        CASE("case", "\xc3\x89,b\nb,\xc3\xa9\n", "b~\xc3\x89; b~\xc3\xa9",
             .says = "differ only in case"),
        CASE("a last stop", "a.,b\nb,a\n", "a~b; a.~b", .says = "'a' and 'a.' differ only"),
        CASE("full width", "Ａ1,b\nb,a1\n", "a1~b; b~Ａ1", .says = "differ only"),
        CASE("no-break space", "a\u00a0x,b\nb,a x\n", "a x~b; a\u00a0x~b", .says = "differ only"),
        CASE("two blanks", "a  x,b\nb,a x\n", "a  x~b; a x~b", .says = "differ only"),
        CASE("a tab for a blank", "u,v\nv,\"a\tx\"\nv,a x\n", "a\tx~v; a x~v; u~v",
             .says = "differ only"),
        CASE("a line end for a blank", "u,v\nv,\"a\nx\"\nv,a x\n", "a\nx~v; a x~v; u~v",
             .says = "differ only"),
        CASE("a curly apostrophe", "d’a,b\nb,d'a\n", "b~d'a; b~d’a", .says = "differ only"),
        CASE("curly quotes", "a“x”,b\nb,a\"x\"\n", "a\"x\"~b; a“x”~b", .says = "differ only"),
        CASE("a dash", "a–x,b\nb,a-x\n", "a-x~b; a–x~b", .says = "differ only"),
        CASE("other letters", "aé,b\nb,aè\naé,aè\n", "aè~aé; aè~b; aé~b"),
        CASE("zeros", "7 1\n1 007\n", "1~007; 1~7", .says = "'007' and '7'"),
        CASE("floats", "1,2.0\n2,1\n", "1~2; 1~2.0", .says = "'2.0' and '2'"),
        CASE("rounded", "1,2\n2,1.23457E+17\n", "1~2; 1.23457E+17~2", .says = "spreadsheet"),
        CASE("dated", "a,b\nb,2-Sep\n", "2-Sep~b; a~b", .says = "spreadsheet"),
        CASE("end missing", "a,b\n,b\nb,c\nc\nc,\"\"\nc,a\n", ABC,
             .says = "line 2: skipped a record with one end missing (3 in all)"),
        CASE("end missing in TSV", "1\t2\t9\n1\t\t9\n2\t3\t9\n3\t1\t9\n", TRIANGLE,
             .says = "end missing"),
        CASE("NA among numbers", "1,2\n2,NA\n2,3\n3,1\n", TRIANGLE, .says = "end missing"),
        CASE("NA among names", "a,b\nb,NA\n", "NA~b; a~b", .says = "missing value"),
        CASE("loops and repeats", "a b\nb a\nc c\n", "a~b; c",
             .says = "3 vertices, 1 edge; dropped 1 repeat, 1 loop"),
        CASE("ragged", "a b\nb c d e\nc a\n", ABC, .says = "line 2: ragged row"),
        CASE("adjacency list", "#made by x\na b c\nb c\nd\n", ABC "; d", .says = "adjacency list",
             .options.format = "adjlist"),
        CASE("no triangles", "a b\nb c\n", "a~b; b~c", .says = "every truss score is 0"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void weights(void **)
{
    static const ReadCase cases[] = {
        CASE("third column", "a b 2\nb a 1\nb c 2.5\n", "a~b", .says = "1 edge under weight 3",
             AT_LEAST(3)),
        CASE("named", "from,to,year,Weight\na,b,1999,3\nb,c,1999,1\n", "a~b", AT_LEAST(3)),
        CASE("decimal commas", "a;b;2,5\nb;c;1,5\n", "a~b", AT_LEAST(2)),
        CASE("decimal commas, blanks", "a b 2,5\nb c 1,5\n", "a~b", AT_LEAST(2)),
        CASE("thousands", "a;b;1,234\nb;c;5\n", "b~c", .says = "decimal comma", AT_LEAST(2)),
        CASE("NetworkX", "a b {'c': 1, 'weight': 3}\nb c {'weight': 1, 'c': 9}\n", "a~b",
             AT_LEAST(2)),
        CASE("NetworkX, none", "a b {}\nb c {}\nc a {}\n", ABC),
        CASE("missing", "a,b,3\nb,c,\n", "a~b", .says = "line 2: a record without a weight",
             AT_LEAST(2)),
        CASE("mistyped", "a,b,3\nb,c,4\nc,a,5kg\n", nullptr, .says = "line 3: the weight '5kg'",
             AT_LEAST(2)),
        CASE("mistyped but unused", "a,b,3\nb,c,4\nc,a,5kg\n", ABC),
        CASE("none", "a b\nb a\nb c\n", "a~b", .says = "found no weights", AT_LEAST(2)),
        CASE("late", "1 2\n2 3\n3 1 5\n", "1~3", .says = "ragged", AT_LEAST(2)),
        CASE("all light", "a b 1\n", nullptr, .says = "drops every edge (1 in all)", AT_LEAST(2)),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void matrices(void **)
{
    static const ReadCase cases[] = {
        CASE("labelled", ",a,b,c,d\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,0\nd,0,0,0,0\n", ABC "; d",
             .says = "0 repeats"),
        CASE("named corner", "name;a;b;c\na;;1;0,5\nb;;;1\nc;;;\n", ABC),
        CASE("no corner", "a b c\na 0 1 1\nb 1 0 1\nc 1 1 0\n", ABC),
        CASE("numbers as labels", ",1,2,3\n1,0,1,1\n2,1,0,1\n3,1,1,0\n", TRIANGLE),
        CASE("0 in the corner",
             "0,1,2,3,4,5,6\n1,0,1,0,0,0,0\n2,0,0,0,0,0,0\n3,0,0,0,0,0,0\n4,0,0,0,0,0,0\n5,0,0,0,0,"
             "0,0\n6,0,0,0,0,0,0\n",
             "1~2; 3; 4; 5; 6"),
        CASE("columns only", "a,b,c\n0,1,1\n1,0,1\n1,1,0\n", ABC, .says = "taken as a matrix"),
        CASE("pandas' columns only", "0,1,2\n0,1,1\n1,0,1\n1,1,0\n", "0~1; 0~2; 1~2",
             .says = "taken as a matrix"),
        CASE("bare", "0 1 1\n1 0 1\n1 1 0\n", TRIANGLE, .says = "--input-format edgelist"),
        CASE("weighted triangle", "1 2 3\n2 3 1\n3 1 1\n", TRIANGLE, .says = "edge list"),
        CASE("lower half", ",a,b,c\na\nb,1\nc,1,1\n", ABC),
        CASE("rows reordered", ",a,b,c\nc,1,1,0\na,0,1,0\nb,0,0,0\n", ABC, .says = "differ"),
        CASE("incidence", ",x,y\na,1,0\nb,1,1\nc,0,1\n", "a~x; b~x; b~y; c~y", .says = "differ"),
        CASE("symmetric weights", ",a,b,c\na,0,3,2\nb,3,0,0\nc,2,0,0\n", "a~b; c", AT_LEAST(3)),
        CASE("directed weights", ",a,b,c\na,0,2,2\nb,1,0,0\nc,0,0,0\n", "a~b; c", AT_LEAST(3)),
        CASE("respelled by R", "\"\",\"a.x\",\"b\"\n\"a x\",0,1\n\"b\",1,0\n", "a x~b"),
        CASE("truncated", ",a,b,c\na,0,1,1\nb,1,0,1\n", nullptr, .says = "truncated"),
        CASE("three columns", "from,to,w\nto,w,1\nw,x,2\nx,to,3\n", "to~w; to~x; w~x"),
        CASE("bad entry", ",a,b,c\na,0,1,1\nb,1,0,x\nc,1,1,0\n", nullptr,
             .says = "line 3: the matrix entry 'x'"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void encodings(void **)
{
    static const ReadCase cases[] = {
        CASE("UTF-8 mark",
             "\xef\xbb\xbf"
             "from,to\n\xc3\xa9,b\n",
             "b~\xc3\xa9"),
        CASE("UTF-16 mark", "\xff\xfe\xe9\0,\0b\0\n\0", "b~\xc3\xa9"),
        CASE("UTF-16 bare", "\0\xe9\0,\0b\0\n", "b~\xc3\xa9"),
        CASE("UTF-16 cut",
             "\xff\xfe"
             "a\0,\0b\0\n\0c",
             nullptr, .says = "line 2: truncated"),
        CASE("Windows-1252", "a,b\nb,\x8a\xe9\n", "a~b; b~\xc5\xa0\xc3\xa9",
             .says = "line 2: not UTF-8"),
        CASE("Cyrillic", "a,b\nb,\xec\xe8\xf0\xfb\n", nullptr,
             .says = "line 2: neither UTF-8 nor Western"),
        CASE("--encoding", "a,\xec\xe8\xf0\n", "a~\xd0\xbc\xd0\xb8\xd1\x80",
             .options.encoding = "cp1251"),
        CASE("last letter held back", "a,bc", "a~bc", .options.encoding = "cp1258"),
        CASE("unknown --encoding", "a,b\n", nullptr, .says = "unknown encoding",
             .options.encoding = "nonesuch"),
        CASE("UTF-8, then not", "\xc3\xa9,b\nb,\xe9t\xe9s\n", nullptr,
             .says = "line 2: UTF-8 mixed"),
        CASE("not, then UTF-8", "\xe9,b\nb,\xc3\xa9\n", nullptr, .says = "line 2: UTF-8 mixed"),
        CASE("binary", "a,b\n\0\0\1\2", nullptr, .says = "binary"),
        CASE("empty", "", nullptr, .says = "empty"),
        CASE("only comments", "# a\n", nullptr, .says = "no edges"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

/* Quotes keep a row off the fast path, and change nothing else. */
static void plain_rows_of_names_read_like_quoted_ones(void **)
{
    static const char *const NAMES[] = {"Ann",         "Bo Wu",       "a rather long name indeed",
                                        "Zo\xc3\xab",  "Zoe\xcc\x88", "\u00a0Ann",
                                        "Ann\xc2\xa0", " Bo Wu ",     "voil\xc3\xa0",
                                        "王伟",        "7",           "source",
                                        "target",      "a#b",         ""};
    static const char *const WEIGHTS[] = {"1", "2", "0", "1.5", "", "NA"};
    for (uint64_t seed = 0; seed < 60; seed++) {
        Job job;
        job_init(&job, 1);
        Random random = random_stream(seed, 0);
        Buffer files[2] = {};
        char separator = seed % 2 ? ',' : '\t';
        for (uint32_t row = 0, from = 0; row < 60; row++) {
            from = random_below(&random, 3) ? from : random_below(&random, COUNT_OF(NAMES));
            const char *to = NAMES[random_below(&random, COUNT_OF(NAMES))];
            const char *weight = WEIGHTS[random_below(&random, COUNT_OF(WEIGHTS))];
            for (size_t i = 0; i < 2; i++)
                buffer_printf(&files[i], &job, "%s%s%s%c%s%c%s%c%s%s", i ? "\"" : "",
                              row ? NAMES[from] : "source", i ? "\"" : "", separator,
                              row ? to : "target", separator, row ? weight : "weight", separator,
                              !row      ? "year"
                              : row % 3 ? "2001"
                                        : "2002",
                              seed % 3 ? "\n" : "\r\n");
        }
        ReadOptions options = {.lens[LENS_MIN_WEIGHT] = seed % 4 < 2 ? "2" : nullptr};
        Outcome plain = read_bytes("t.txt", text_of(files[0].bytes), options);
        Outcome quoted = read_bytes("t.txt", text_of(files[1].bytes), options);
        assert_true(plain.ok && plain.graph.length);
        assert_string_equal(buffer_string(&plain.graph), buffer_string(&quoted.graph));
        assert_string_equal(buffer_string(&plain.facts), buffer_string(&quoted.facts));
        assert_string_equal(buffer_string(&plain.notes), buffer_string(&quoted.notes));
        outcome_free(&plain);
        outcome_free(&quoted);
        buffer_free(&files[0]);
        buffer_free(&files[1]);
    }
}

static void latin_letters_fold_as_the_library_folds_them(void **)
{
    Job job;
    job_init(&job, 1);
    for (int second = 0x80; second < 0xc0; second++) {
        Buffer quick = {}, slow = {};
        const char name[] = {'A', '\xc3', (char)second, '\xd0', '\xb6'}; /* the last is Cyrillic */
        assert_done(&job, append_case_folded(&quick, (Text){name, 3}, &job) &&
                              buffer_append(&quick, name + 3, 2, &job) &&
                              append_case_folded(&slow, (Text){name, 5}, &job));
        assert_string_equal(quick.bytes, slow.bytes);
        buffer_free(&quick);
        buffer_free(&slow);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(separators),
        cmocka_unit_test(quotes_and_comments),
        cmocka_unit_test(headers),
        cmocka_unit_test(ids),
        cmocka_unit_test(weights),
        cmocka_unit_test(matrices),
        cmocka_unit_test(encodings),
        cmocka_unit_test(plain_rows_of_names_read_like_quoted_ones),
        cmocka_unit_test(latin_letters_fold_as_the_library_folds_them),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
