/* For each rule by which a table is split, and its header and flags are understood, a table that is
 * misread without it. All names are made up. */
#include "support/reading.h"
#include "support/unit.h"

static void separators(void **)
{
    static const ReadCase cases[] = {
        CASE("a letter", "a,b\n", nullptr, .says = "--separator takes", .options.separator = "x"),
        CASE("a digit", "a,b\n", nullptr, .says = "--separator takes", .options.separator = "1"),
        CASE("a quote", "a,b\n", nullptr, .says = "--separator takes", .options.separator = "\""),
        CASE("Excel's line in quotes", "\"sep=;\"\na,x;b\n", "a,x~b"),
        CASE("a number before the comma", "Old Room 1,Hall\nOld Room 2,Hall\n",
             "Hall~Old Room 1; Hall~Old Room 2"),
        CASE("numbers around a tab", "Old Room 1\t7\n", "7~Old Room 1"),
        CASE("two numbers as a name", "1 2,a\n3 4,a\n", "1 2~a; 3 4~a"),
        CASE("a quote after a comma", "\"a;x\",\"b;y\"\nc,\"a;x\"\nd,\"b;y\"\ne,\"b;y\"\n",
             "a;x~b;y; a;x~c; b;y~d; b;y~e", .says = "looks like a list"),
        CASE("a quoted name after a plain one", "c,\"a;x\"\nd,\"b;y\"\n", "a;x~c; b;y~d",
             .says = "looks like a list"),
        CASE("inches", "a\t5,\"\nb\t5,\"\n", "5,\"~a; 5,\"~b"),
        CASE("lists under a header", "year,authors\n2001,a;b\n2002,a;c\n2003,b;c\n2004,a;b\n", ABC),
        CASE("rows of one width", "a;x,b\nb,c;y;z\nc;y;z,a;x\n", "a;x~b; a;x~c;y;z; b~c;y;z",
             .says = "looks like a list"),
        CASE("a number among names", "1 2\t3\nAna Lee\t3\nBo Wu\t3\n", "1 2~3; 3~Ana Lee; 3~Bo Wu",
             .says = "--project"),
        CASE("a comma in a few names", "a x;b y\nb y;c, z\nc, z;a x\n",
             "a x~b y; a x~c, z; b y~c, z"),
        CASE("a comma only in the header", "from,to\na b\nb c\nc a\n", ABC,
             .says = "skipped a title"),
        CASE("a title with the ends' names",
             "from to\nAna Lee,Bo Wu\nBo Wu,Cy de Ng\nCy de Ng,Ana de la Oh\n",
             "Ana Lee~Bo Wu; Ana de la Oh~Cy de Ng; Bo Wu~Cy de Ng", .says = "skipped a title"),
        CASE("a rival below a header", "x,p;y,q;n,m\na,x;b,y;1,5\nb,y;c,z;2,5\n",
             "a,x~b,y; b,y~c,z", .says = "taken as a header"),
        CASE("two widths as common", "a,b,x\nb,c\n", "a~b; b~c", .says = "line 1: ragged"),
        CASE("one row, and a remark", "#my graph\na b\n", "a~b", .says = "as a comment"),
        CASE("half a character", "a,b\n", nullptr, .says = "--separator takes",
             .options.separator = "\xa7"),
        CASE("a rival, and --header", "x,p;y,q\na,x;b,y\n", "a,x~b,y",
             .options.header = HEADER_PRESENT),
        CASE("a wide last row", "a,b\nb,c\nc,a,x\n", ABC, .says = "line 3: ragged"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void cells_and_comments(void **)
{
    static const ReadCase cases[] = {
        CASE("a tab as padding", "a,\t\"b\"\n", "a~b", .options.separator = "comma"),
        CASE("a backslash within", "\"a\\x \"\"y\"\"\",b\n", "a\\x \"y\"~b"),
        CASE("a backslash that escapes nothing", "\"a\\x \\\"y\\\"\",b\n", "a\\x \"y\"~b"),
        CASE("a hash among commas", "from,to,kind,weight\na,b,# x,3\n", "a~b", AT_LEAST(2)),
        CASE("NetworkX's empty braces", "a,b,{}\nb,c,{'weight': 2, 'x': 1}\nc,a,{}\n", "b~c",
             AT_LEAST(2), .says = "without a weight"),
        CASE("braces of another kind", "from,to,kind,weight\na,b,{x},3\n", "a~b", AT_LEAST(2)),
        CASE("a word as a comment", "a,b\n#remark\nb,c\n", "a~b; b~c"),
        CASE("a short comment", "a,b,1\n#x,y\nb,c,1\n", "a~b; b~c"),
        CASE("a name over two lines", "\"a\nx\",b\n", "a\nx~b", .says = "line 1: a quotation runs"),
        CASE("a row without its weight", "a,b,1\nb,c\nc,a,1\n", ABC, .says = "line 2: ragged"),
        CASE("a lone name is not ragged", "a,b\nb,c\nd\n", "a~b; b~c", .says = "end missing"),
        CASE("a name as the second end", "1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n1,x\n",
             "1~2; 1~x", .says = "line 10: read an edge with a name"),
        CASE("numbers beside names", "1,a\n1,NA\n2,b\n", "1~NA; 1~a; 2~b", .says = "missing value"),
        CASE("quotes within a title", "title\tauthors\n\"A\" or \"B\"\ta;b\n", "a~b",
             .facts = "|\"A\" or \"B\""),
        CASE("a quote left open", "title\tauthors\n\"A\ta;b\nB\"\tb;c\n", "a~b; b~c"),
        CASE("a last cell over two lines", "authors\ttitle\na;b\t\"A\nB\"\n", "a~b",
             .facts = "|A B"),
        CASE("a last title that opens with a quote", "authors\ttitle\na;b\t\"A\" or \"B\nb;c\tC\n",
             "a~b; b~c"),
        CASE("a tab within quotes", "title\tauthors\n\"A\tB\"\ta;b\n", "a~b"),
        CASE("a short row", "authors\ttitle\na;b\nb;c\tT\n", "a~b; b~c"),
        CASE("bare CR in a bibliography", "authors\ttitle\rAna;Bo\tT\rBo;Cy\tU\r", "Ana~Bo; Bo~Cy"),
        CASE("doubled quotes in a title", "title\tauthors\n\"A \"\"B\"\"\"\ta;b\n", "a~b",
             .facts = "|A \"B\""),
        CASE("a word above an adjacency list", "#mine\na b\n", "a~b", .options.format = "adjlist"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void headers(void **)
{
    static const ReadCase cases[] = {
        CASE("a title about people", "Our people and friends\na b\nb c\nc a\n", "Our~people; " ABC,
             .says = "ragged"),
        CASE("people among blanks", "person club\na x\nb x\n", "a~b"),
        CASE("numbered, above short names", "id1,id2\nAna,Bob\n", "Ana~Bob"),
        CASE("numbered, above longer names", "v1,v2\nvera,vito\n", "vera~vito"),
        CASE("numbered, twice", "v1,v2\na,b\nv1,v2\nb,c\n", "a~b; b~c",
             .says = "line 3: skipped a repeat"),
        CASE("a vertex like the first", "v1,v2\nv37,x\n", "v1~v2; v37~x", .says = "--header"),
        CASE("a vertex like the second", "v1,v2\nx,v3\n", "v1~v2; v3~x", .says = "--header"),
        CASE("a row of types", "from,to,weight\nstring,string,int\na,b,1\n", "a~b",
             .says = "line 2: skipped a row below the header"),
        CASE("types after an index", ",from,to\n,chr,chr\n0,a,b\n", "a~b",
             .says = "below the header"),
        CASE("types as vertices", "from,to\nint,float\n", "float~int"),
        CASE("types and empty cells", "from,to,x,y,z\nint,float,,,text\n", "float~int"),
        CASE("a loop comes first", "from,to\na,a\nb,c\n", "b~c; a"),
        CASE("Markdown's rule", "| from | to |\n|:--|--:|\n| a | b |\n", "a~b",
             .says = "below the header"),
        CASE("single dashes", "from,to\n-,-\n1,2\n", "1~2", .says = "line 2: skipped a row below"),
        CASE("signed ids", "from,to\n-1,-2\n", "-2~-1"),
        CASE("types without a header", "a,b\nint,int\n", "a~b; int"),
        CASE("Qualtrics's questions",
             "ego,alter\nYour name,Whom?\n\"{\"\"ImportId\"\":1}\",x\na,b\n", "a~b",
             .says = "describes the columns (2 in all)"),
        CASE("a vertex named like Qualtrics's key", "from,to\na,b\nImportId,a\n",
             "ImportId~a; a~b"),
        CASE("lettered", "node_a,node_b\nx,y\n", "x~y"),
        CASE("too short to be lettered", "va,vb\nx,y\n", "va~vb; x~y", .says = "--header"),
        CASE("words far down", "a,b\nb,c\nfrom,to\n", "a~b; b~c; from~to"),
        CASE("half of the header again", "from,to\na,b\nfrom,b\n", "a~b; b~from"),
        CASE("a skipped row again", "a,b\nb,c\na,b\n", "a~b; b~c",
             .options.header = HEADER_PRESENT),
        CASE("a named header again", "from,to\nb,c\nfrom,to\n", "b~c",
             .options.header = HEADER_PRESENT, .says = "a repeat"),
        CASE("pandas' numbers again", ",0,1\n0,0,1\n1,1,2\n2,2,3\n3,3,4\n", "0~1; 1~2; 2~3; 3~4",
             .says = "header"),
        CASE("text above dates", "x,y,day\na,b,2020-01-02\n", "a~b", .says = "taken as a header"),
        CASE("a date above dates", "x,y,May 2020 or so\na,b,2020-01-02\n", "a~b; x~y",
             .says = "--header"),
        CASE("a mark above dates", "x,y,?\na,b,2020-01-02\n", "a~b; x~y", .says = "--header"),
        CASE("a matrix's empty corner", ",1,2,3,4\n1,0\n2,1,0\n3,1,1\n4,0,0,1\n", TRIANGLE "; 3~4",
             .options.format = "matrix"),
        CASE("only titles", "a\nb\n", nullptr, .says = "is not two names"),
        CASE("none is no heading", "a,b,1\nb,c,1\n", "a~b; b~c", ROLE(WEIGHT, "none"),
             .says = "columns 1 and 2"),
        CASE("0 and another", "0,x\na,b\nb,c\n", "0~x; a~b; b~c", .says = "--header"),
        CASE("0 and 1 above numbers", "0,1\na,1\nb,1\n", "0~1; 1~a; 1~b", .says = "--project"),
        CASE("0 and 1 above one row", "0,1\na,b\n", "0~1; a~b", .says = "--header"),
        CASE("no index, as it repeats", ",a,b\n1,b,c\n1,c,a\n", ABC, .says = "contact list"),
        CASE("an end missing, not an index", ",7,5\n1,2,5\n2,3,5\n", "1~2; 2~3",
             .says = "end missing"),
        CASE("a name and a weight, not an index", ",x,5\n1,x,5\n2,x,5\n", "1~x; 2~x",
             .says = "end missing"),
        CASE("pandas' index, saved again", "Unnamed: 0,x,y\n0,1,2\n0,2,3\n1,3,1\n", TRIANGLE,
             .says = "header"),
        CASE("no row names, by flag", "from,to\n1,2,5\n2,3,5\n", "1~2; 2~3", ROLE(END, "1,2")),
        CASE("quoted ids that repeat", "from to\n\"1\" \"2\" 5\n\"1\" \"3\" 5\n", "1~2; 1~3"),
        CASE("words for columns", "Name,Role\na,b\nb,c\n", "a~b; b~c"),
        CASE("one such word", "Name,a\na,b\n", "Name~a; a~b"),
        CASE("such words that come again", "Team,Club\nClub,a\n", "Club~Team; Club~a"),
        CASE("such words between blanks", "Team Club\na b\n", "Club~Team; a~b", .says = "--header"),
        CASE("above empty last cells", "x,y,chair,why\n1,2,,\n2,3,,\n", "1~2; 2~3",
             .says = "as a header"),
        CASE("empty last cells", "a,b,p,q\nb,c,p,\nc,a,p,\n", ABC, .says = "took columns 1 and 2"),
        CASE("a title like that", "Members\na,b,1\nb,c,2\n", "a~b; b~c", .says = "skipped a title"),
        CASE("one column of members", "members\na;b\nb;c\n", "a~b; b~c"),
        CASE("an index with a gap", "from,to\n1,2,5\n,3,5\n2,3,5\n", "1~2; 2~3",
             .says = "end missing"),
        CASE("a header and nothing else", "# x\n", nullptr, .says = "no edges",
             .options.header = HEADER_PRESENT),
        CASE("headings in other letters", "甲,乙\na,b\n", "a~b", ROLE(END, "乙.,甲.")),
        CASE("a heading's start", "from,to,kind,weight (kg)\na,b,x,3\nb,c,x,1\n", "a~b",
             AT_LEAST(2)),
        CASE("a ragged start", "a b c\nb c d\nc a\na b\na b\n", ABC, .says = "line 1: ragged"),
        CASE("a ragged row after empty cells", "a,b,\nb,c,\nc,a,x\n", ABC,
             .says = "line 3: ragged"),
        CASE("a remark in a heading", "x,\"Authors (first name, then last)\"\n1,a;b\n", "a~b"),
        CASE("such words after two ends", "a,b,email,meeting\nb,c,phone,call\nc,a,phone,call\n",
             ABC, .says = "took columns 1 and 2"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define NUMBERED(second) "1,a\n2,b\n3,c\n4,d\n5," second "\n"

static void tables_of_vertices(void **)
{
    static const ReadCase cases[] = {
        CASE("keys with names", "key,name\na,b\nb,c\n", nullptr, .says = "--labels"),
        CASE("ids that repeat", "id,club\n1,a\n1,b\n", "1~a; 1~b", .says = "--project"),
        CASE("in a comment", "# id, name\n1,a\n2,b\n", nullptr, .says = "--labels"),
        CASE("a comment among blanks", "# id name\n1 a\n2 b\n", "1~a; 2~b", .says = "--project"),
        CASE("a short comment", "# id, name\n1,2,5,7\n2,3,5,7\n", "1~2; 2~3"),
        CASE("a comment of one word", "# id\na,b\nb,c\n", "a~b; b~c"),
        CASE("numbered names", NUMBERED("1x") "x,1\n", "1~a; 1~x; 1x~5; 2~b; 3~c; 4~d"),
        CASE("numbered names and more", "1,a,p\n2,b,q\n3,c,r\n4,d,s\n5,e,t\n", nullptr,
             .says = "--labels"),
        CASE("a list by flag", "id,name\n1,a\n2,a\n", "1~2", .options.project = "left"),
        CASE("a flag that is often 0", "who,sex,lead\na,f,1\nb,m,1\nc,m,0\nd,f,1\ne,m,0\n", nullptr,
             .says = "a table of vertices"),
        CASE("its columns", "id,name\n1,a\n2,b\n", nullptr, .says = "its columns are id, name"),
        CASE("no header, by flag", "id,name\na,id\n", "a~id; id~name",
             .options.header = HEADER_ABSENT),
        CASE("numbered papers", "id,author,coauthor,title\n1,a,b,T\n2,b,c,U\n3,c,a,V\n", ABC,
             .says = "columns 2 and 3"),
        CASE("an index beside ends", ",x,y\n0,a,b\n1,b,c\n2,c,d\n3,d,e\n4,e,a\n",
             "a~b; a~e; b~c; c~d; d~e", .says = "header"),
        CASE("row names beside ends", "x y\n1 a b\n2 b c\n3 c d\n4 d e\n5 e a\n",
             "a~b; a~e; b~c; c~d; d~e", .says = "row names", .options.header = HEADER_PRESENT),
        CASE("numbered pairs", "1,a,b\n2,b,c\n3,c,d\n4,d,a\n5,a,e\n", "a~b; a~d; a~e; b~c; c~d",
             .says = "columns 2 and 3"),
        CASE("people who come again with a 0",
             "who,club,in\na,x,1\nb,y,1\nc,x,1\nd,y,1\ne,x,1\na,y,0\n", "a~x; b~y; c~x; d~y; e~x",
             .says = "marked 0"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define WIDE "p,q,r,s\na,b,1,2\n"

static void flags(void **)
{
    static const ReadCase cases[] = {
        CASE("an end twice", WIDE, nullptr, ROLE(END, "p,1"), .says = "names one column twice"),
        CASE("four ends", WIDE, nullptr, ROLE(END, "p,q,r,s"), .says = "takes A,B"),
        CASE("column 0", WIDE, nullptr, ROLE(END, "0,1"),
             .says = "no column '0'; --columns takes names from the header, or numbers from 1 to "
                     "4; its columns are p, q, r, s"),
        CASE("two roles", WIDE, nullptr, ROLE(END, "p,q"), ROLE(TIME, "q"),
             .says = "--columns and --time name the same column"),
        CASE("the weight twice", WIDE, "a~b", ROLE(END, "p,q,r"), ROLE(WEIGHT, "r")),
        CASE("an event as its title", "p,q\na,x\nb,x\n", "a~b", ROLE(PEOPLE, "p"), ROLE(EVENT, "q"),
             ROLE(TITLE, "q"), .facts = "|x"),
        CASE("rivals", WIDE, nullptr, ROLE(END, "p,q"), ROLE(PEOPLE, "r"),
             .says = "do not go together"),
        CASE("none has no rival", WIDE, "a~b", ROLE(END, "p,q"), ROLE(EVENT, "none")),
        CASE("a sender alone", WIDE, nullptr, ROLE(SENDER, "p"),
             .says = "--sender needs --recipients"),
        CASE("an event alone", WIDE, nullptr, ROLE(EVENT, "s"), .says = "--event needs --people"),
        CASE("projected people", WIDE, nullptr, ROLE(PEOPLE, "p"), .options.project = "left",
             .says = "--project takes"),
        CASE("projected messages", WIDE, nullptr, ROLE(SENDER, "p"), ROLE(RECIPIENTS, "q"),
             .options.project = "left", .says = "--project takes"),
        CASE("projected egos", WIDE, nullptr, ROLE(EGO, "s"), .options.project = "left",
             .says = "--project takes"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(separators), cmocka_unit_test(cells_and_comments),
        cmocka_unit_test(headers),    cmocka_unit_test(tables_of_vertices),
        cmocka_unit_test(flags),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
