/* Tables whose columns are more than two ends: logs, memberships and surveys, and tables that are
 * no graph at all. All names are made up. */
#include "support/reading.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define DATED(first, second) "from,to,date\na,b,\"" first "\"\nb,c,\"" second "\"\n"

static void times(void **)
{
    static const ReadCase cases[] = {
        CASE("day first", DATED("03/04/2014", "25/04/2014"), "a~b; b~c",
             .facts = "2014-04-03; 2014-04-25"),
        CASE("month first", DATED("3/4/14", "4/25/14"), "a~b; b~c",
             .facts = "2014-03-04; 2014-04-25"),
        CASE("open", DATED("03/04/2014", "05/04/2014"), "a~b; b~c", .facts = ""),
        CASE("by flag", DATED("03.04.2014 00:30 +0100", "2014-03-04"), "a~b; b~c",
             .options.dates = "day-first", .facts = "2014-03-04T00:00:00; 2014-04-02T23:30:00"),
        CASE("open, asked for", "from,to,date\na,b,03/04/2014\n", nullptr, SINCE("2014"),
             .says = "line 2: '03/04/2014' may have the day or the month first"),
        CASE("both orders", "from,to,date\na,b,3/4/2014\na,b,13/4/2014\na,b,4/13/2014\n", nullptr,
             SINCE("2014"), .says = "line 3: '13/4/2014' has the day first"),
        CASE("words", DATED("March 4th, 2014 9:05 PM", "Mon, 14 May 2001 16:39:00 -0700 (PDT)"),
             "a~b; b~c", .facts = "2001-05-14T23:39:00; 2014-03-04T21:05:00"),
        CASE("digits", DATED("20140304", "20140305"), "a~b; b~c",
             .facts = "2014-03-04; 2014-03-05"),
        CASE("no such day", "from,to,date\na,b,2014-02-30\n", nullptr, SINCE("2014"),
             .says = "line 2: '2014-02-30' is not a time"),
        CASE("milliseconds", "1 2 1393934400000\n2 3 1393934401000\n", "1~2; 2~3",
             .facts = "2014-03-04T12:00:00; 2014-03-04T12:00:01"),
        CASE("never a weight", "1 2 1500000000\n2 3 1500000001\n2 3 1500000002\n", "2~3",
             AT_LEAST(2), .says = "time: column 3"),
        CASE("nor is a year", "a,b,1999\nb,c,2001\nc,b,2002\n", "b~c", AT_LEAST(2),
             .says = "time: column 3"),
        CASE("weight, then time", "1,2,5,1500000000\n2,3,1,1500000001\n", "1~2", AT_LEAST(2)),
        CASE("t i j", "20 11 12\n40 11 13\n60 12 13\n", "11~12; 11~13; 12~13",
             .facts = "20; 40; 60"),
        CASE("headed", "time,p,q\n1,a,b\n2,b,c\n3,c,a\n", ABC, .facts = "1; 2; 3",
             .says = "header"),
        CASE("u v w", "1 2 3\n1 3 2\n2 3 1\n", TRIANGLE, .facts = ""),
        CASE("sparse u v w", "10 20 1\n20 30 2\n30 10 1\n", "10~20; 10~30; 20~30", .facts = ""),
        CASE("by flag", "1 2 3\n1 3 1\n2 1 2\n", TRIANGLE, ROLE(TIME, "1"), .facts = "1; 1; 2"),
        CASE("published, not updated", "authors,updated,published\na;b,2023-01-01,2015-01-01\n",
             "a~b", .facts = "2015-01-01"),
        CASE("any date before a clerk's", "from,to,scraped_at,met\na,b,2023-01-01,2015-01-01\n",
             "a~b", .facts = "2015-01-01"),
        CASE("a clerk's, failing that", "from,to,x,scraped_at\na,b,p,2023-01-01\n", "a~b",
             .facts = "2023-01-01"),
        CASE("a year of publication", "authors,published\na;b,2015\n", "a~b", .facts = "2015"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void weights_and_zeros(void **)
{
    static const ReadCase cases[] = {
        CASE("named", "from,to,weight\na,b,2\nb,c,0\n", "a~b; c",
             .says = "line 3: took a row marked"),
        CASE("marks", "1 2 1\n2 3 0.0\n3 4 1\n", "1~2; 3~4", .says = "--keep-zeros"),
        CASE("truths", "from,to,friend\na,b,TRUE\nb,c,FALSE\n", "a~b; c", .says = "--keep-zeros"),
        CASE("all pairs", "1 2 3\n1 3 0\n2 3 2\n", "1~2; 2~3", .says = "--keep-zeros"),
        CASE("marks first", "friend_tie,ego,alter\n1,a,b\n0,b,c\n", "a~b; c",
             .says = "--keep-zeros"),
        CASE("kept", "1 2 1\n2 3 0\n", "1~2; 2~3", .options.keeps_zeros = true),
        CASE("others", "1 2 3\n2 3 0\n3 4 2\n", "1~2; 2~3; 3~4", .says = "weight 0 as a tie"),
        CASE("KONECT's", "% sym weighted\n1 2 1\n2 3 0\n", "1~2; 2~3"),
        CASE("an odd one", "from,to,weight\na,b,heavy\nb,c,2\n", "a~b; b~c"),
        CASE("count", "from,to,kind,count\na,b,x,3\nb,c,x,1\n", "a~b", AT_LEAST(2)),
        CASE("another name", "from,to,kind,calls\na,b,x,3\n", nullptr, AT_LEAST(2),
             .says = "use --weight 4 ('calls')"),
        CASE("every column that may hold them",
             "from,to,kind,a,b,c\na,b,x,0,3,4\nb,c,7,0,3,4\nb,d,y,0,3,4\n", nullptr, AT_LEAST(2),
             .says = "use --weight 5 ('b') or 6 ('c')"),
        CASE("a weight by its place alone", "from,to,code,value\na,b,8541,3\n", "a~b", AT_LEAST(2),
             .says =
                 "took 'code' as the weight; for the weights in another column, use --weight 4"),
        CASE("the same, unused", "from,to,code,value\na,b,8541,3\n", "a~b"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define CLUBS "\"x\"\t\"y\"\t\"z\"\n\"1\"\t1\t0\t0\n\"2\"\t1\t1\t0\n\"3\"\t0\t1\t1\n"

static void messages_and_memberships(void **)
{
    static const ReadCase cases[] = {
        CASE("mail", "From,To,Cc,Subject\nAna <a@x>,\"\"\"Wu, Bo\"\" <b@x>, c@x\",b@x;d@x,Hi\n",
             "a@x~b@x; a@x~c@x; a@x~d@x; a@x=Ana; b@x=Wu, Bo", .facts = "|Hi; |Hi; |Hi"),
        CASE("names", "from,to\na,b;c\nb,c\n", ABC),
        CASE("a comma in a name", "from,to\na,\"b, x\"\nc,a\n", "a~b, x; a~c"),
        CASE("nominations", "id,friend1,friend2\n1,2,3\n2,3,0\n3,NA,-9\n4,,\n", TRIANGLE "; 4"),
        CASE("authors among their affiliations",
             "Author 1,Affiliation 1,Author 2,Affiliation 2,Author 3\na,x,b,x,c\n", ABC),
        CASE("a number within the heading", "author1_name,author2_name,author3_name\na,b,c\n", ABC),
        CASE("authors beside a longer series",
             "author1,author2,author3,k1,k2,k3,k4\na,b,c,w,x,y,z\n", ABC),
        CASE("friends among their ratings",
             "id,friend1,close1,friend2,close2\n1,2,5,3,5\n2,3,4,,\n", TRIANGLE),
        CASE("a remark among nominations", "id,friend1,friend2\n1,2,3\n2,3,\n3,about 1,\n",
             "1~2; 1~3; 2~3; 3~about 1", .says = "line 4: read a name"),
        CASE("totals below a log", "time,i,j\n20,1,2\n40,2,3\nTotal,3,5\n", "1~2; 2~3; 3~5",
             .says = "line 4: read an edge with a name"),
        CASE("one column of members", "members\n\"a, b, c\"\n", ABC),
        CASE("a title above quoted pairs", "members\n\"a\",\"b\",1\n\"b\",\"c\",1\n\"c\",\"a\",1\n",
             ABC, .says = "skipped a title"),
        CASE("Qualtrics' second header", "from,to\n\"{\"\"Id\"\":1}\",b\n", "b~{\"Id\":1}",
             .says = "line 2: '{\"Id\":1}' looks like a piece of a program's data"),
        CASE("friends beside a longer series",
             "id,friend1,friend2,k1,k2,k3\n1,2,3,x,y,z\n2,3,,x,y,z\n", TRIANGLE),
        CASE("a call for an id", "f('a'),b\nb,c\nc,f('a')\n", "b~c; b~f('a'); c~f('a')"),
        CASE("an id that is no ego's", "source,target,wave_id\na,b,1\nb,c,1\nc,a,2\n", ABC),
        CASE("a last cell that is mostly empty", "a,b,2\nb,c,\nc,a,\n", ABC),
        CASE("copies of what is no mail", "source,target,cc\na,b,c\nb,c,d\nc,a,\n", ABC),
        CASE("ids like a series of headings", "peer1,peer2,1\npeer2,peer3,1\npeer3,peer1,1\n",
             "peer1~peer2; peer1~peer3; peer2~peer3"),
        CASE("authors made anonymous", "author1,author2,author3\nauthor7,author8,\n",
             "author7~author8"),
        CASE("from pandas", "friend2,friend1,id\n3.0,2.0,1\n,3.0,2\n", TRIANGLE),
        CASE("a person's other end", "author,coauthor,title\na,b,T\nb,c,U\nc,a,V\n", ABC,
             .says = "columns 1 and 2"),
        CASE("as a list", "id,friend1,friend2\n1,2,3\n2,3\n", TRIANGLE,
             .options.format = "adjlist"),
        CASE("known sides", "paper_id,author_id\n1,1\n2,2\n1,2\n2,3\n", "1~2; 2~3"),
        CASE("with facts", "person,event,date\na,x,2014-03-04\nb,x,2014-03-04\n", "a~b",
             .facts = "2014-03-04"),
        CASE("left", "1 1\n2 1\n2 2\n3 2\n", "1~2; 2~3", .options.project = "left"),
        CASE("right", "1 1\n2 1\n2 2\n3 2\n", "1~2", .options.project = "right"),
        CASE("neither", "person,club\na,x\nb,x\n", "a~x; b~x", .options.project = "none",
             .options.header = HEADER_PRESENT),
        CASE("KONECT's", "% bip\n1 1\n2 1\n", "1~2", .options.project = "left"),
        CASE("so named", "1 1\n2 1\n", "1~2", .path = "two-mode.txt", .says = "--project"),
        CASE("rows", CLUBS, "1~2; 2~3", .options.project = "left", .facts = "|x; |y"),
        CASE("columns", CLUBS, "x~y; y~z", .options.project = "right"),
        CASE("not asked", CLUBS, "1~x; 2~x; 2~y; 3~y; 3~z", .says = "--project"),
        CASE("ticks", "name,p,q\na,x,\nb,x,x\nc,,x\n", "a~b; b~c", .options.project = "left"),
        CASE("R's V", "\"\",V1,V2,V3\na,0,1,1\nb,1,0,1\nc,1,1,0\n", ABC),
        CASE("R's id", "id1,id2,id3\n0,1,0\n1,0,1\n0,1,0\n", "id1~id2; id2~id3",
             .says = "taken as a matrix"),
        CASE("R's edges", "V1,V2,V3\n1,2,5\n2,3,5\n3,1,5\n", TRIANGLE),
        CASE("egos", "egoID,from,to\np,1,2\nq,1,2\n",
             "p~p/1; p~p/2; p/1~p/2; q~q/1; q~q/2; q/1~q/2", .says = "--ego none"),
        CASE("alters of one", "egoID,from,to\np,a,b\nq,c,d\n", "a~b; c~d", .says = "--ego"),
        CASE("asked for", "who,x,y\np,a,b\n", "p~p/a; p~p/b; p/a~p/b", ROLE(EGO, "who")),
        CASE("copies by name",
             "From: (Name),From: (Address),To: (Name),To: (Address),CC: (Name),CC: "
             "(Address)\na,a@x,b,b@x,c,c@x\nc,c@x,b,b@x,,\n",
             ABC),
        CASE("copies to strangers", "from,to,cc\na,b,DE\n", "a~b", .says = "--recipients to,cc"),
        CASE("a coefficient", "from,to,cc\n1,2,1\n", "1~2"),
        CASE("no mail", "source,target,cc\na,b,a\n", "a~b"),
        CASE("copies by address", "from_address,to_address,cc_name,bcc_address\na@x,b@x,c,d@x\n",
             "a@x~b@x; a@x~d@x"),
        CASE("copies under a longer heading", "from,to,cc_address,cc_count\na,b,c,1\nb,c,,0\n",
             ABC),
        CASE("a first author twice", "First Author,Authors\nX Li,a;b\n", "a~b"),
        CASE("numbered committees", "committee_id,councillor\n1,2\n1,3\n2,3\n", TRIANGLE,
             .says = "--project"),
        CASE("named teams", "team,opponent,date\na,b,2020\nb,c,2020\n", "a~b; b~c"),
        CASE("single people under a plural", "actors,films\na,X\nb,X\n", nullptr,
             .says = "use --event"),
        CASE("calls", "call_id,caller_phone,receiver_phone\nC1,a,b\nC2,b,c\n", "a~b; b~c"),
        CASE("an id before two alters", "CASEID,ALTER1,ALTER2\n7,1,2\n7,2,1\n8,1,2\n",
             "7~7/1; 7~7/2; 7/1~7/2; 8~8/1; 8~8/2; 8/1~8/2", .says = "gave each ego"),
        CASE("a wave before two alters", "wave,alter1,alter2\n7,1,2\n7,2,1\n8,1,2\n", "1~2"),
        CASE("an id before other ends", "caseid,from,to\n7,1,2\n8,1,2\n", "1~2"),
        CASE("whole messages", "file,message\n1.,\"Message-ID: <1@x>\nFrom: a@x\nTo: b@x\"\n",
             nullptr, .says = "a whole message in each row"),
        CASE("co-authors alone", "coauthors\na;b\n", "a~b", .says = "people: 'coauthors')"),
        CASE("an id after two alters", "alter1,alter2,x,case_id\n1,2,a,7\n1,2,a,8\n1,2,a,8\n",
             "7~7/1; 7~7/2; 7/1~7/2; 8~8/1; 8~8/2; 8/1~8/2", .says = "gave each ego"),
        CASE("a total below the egos", "egoID,from,to\n7,1,2\n8,1,2\n8,2,1\nTotal,3,3\n",
             "7~7/1; 7~7/2; 7/1~7/2; 8~8/1; 8~8/2; 8/1~8/2; Total~Total/3",
             .says = "line 5: read an edge with a name"),
        CASE("the id of a tie", "alter1,alter2,x,tie_id\n1,2,a,7\n1,2,a,8\n", "1~2"),
        CASE("an odd code among nominations", "id,friend1,friend2\n1,2,NA\n2,1,(9)\n", "(9)~2; 1~2",
             .says = "line 3: read a name"),
        CASE("a first author apart", "First Author,Co-Authors\nA Li,b;c\n", "A Li~b; A Li~c; b~c"),
        CASE("whether it is first", "first_author,coauthors\nyes,b;c\n", "b~c"),
        CASE("a first author with a comma", "first_author,coauthors\n\"Li, A\",\"B Wu, C Oh\"\n",
             "B Wu~C Oh"),
        CASE("a friend and a group", "name,friend,group\na,x,work\na,y,home\nb,x,work\n",
             "a~x; a~y; b~x", .says = "took columns 1 and 2"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void evidence_for_ends(void **)
{
    static const ReadCase cases[] = {
        CASE("measurements", "length,width,kind\n5.1,3.5,a\n3.5,3.0,a\n4.7,3.2,b\n", nullptr,
             .says = "a table of measurements"),
        CASE("prose",
             "It was the end of a long day, and\nnobody came to the door.\nSo that was it.\n",
             nullptr, .says = "prose"),
        CASE("with commas",
             "It was the end of a long day, and\nnobody came to the door.\nSo, that was it, in the "
             "end.\n",
             nullptr, .says = "prose"),
        CASE("colons", "a:b:x\nb:c:x y\nc:a:x\n", nullptr, .says = "--separator"),
        CASE("settings", "name = x\nsize = 3\n", nullptr, .says = "settings"),
        CASE("vertices", "a,red\nb,red\nc,blue\nd,red\ne,blue\n", nullptr, .says = "--attributes"),
        CASE("a few", "name,age,city\nAna,31,x\nBo,45,y\nCy,22,x\n", nullptr,
             .says = "--attributes"),
        CASE("things", "a,x,p,k\na,y,q,l\nb,x,r,m\nc,z,s,n\nc,y,t,o\n", nullptr,
             .says = "no two columns"),
        CASE("a series", "2014-01-01,3\n2014-01-02,4\n2014-01-03,3\n2014-01-04,3\n2014-01-05,3\n",
             nullptr, .says = "dated values"),
        CASE("two sides", "a,x\na,y\nb,x\nb,y\nc,x\n", "a~x; a~y; b~x; b~y; c~x",
             .says = "--project"),
        CASE("further right", "no,home,away\n7,a,b\n8,b,c\n9,c,a\n", ABC,
             .says = "ends: 'home' and 'away'"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void node_data(void **)
{
    static const ReadCase cases[] = {
        CASE("GraphML",
             "<graphml><key id='k' for='node' attr.name='team'><default>red</default></key><graph>"
             "<node id='a'/><node id='b'><data key='k'>blue</data><data key='y'><shape>x</shape>"
             "</data></node><edge source='a' target='b'/></graph></graphml>",
             "a~b", .facts = "a.team=red; b.team=blue"),
        CASE(
            "GEXF",
            "<gexf><graph><attributes class='node'><attribute id='0' title='team'><default>red"
            "</default></attribute></attributes><node id='a'/><node id='b'><attvalues><attvalue "
            "for='0' value='blue'/></attvalues></node><edge source='a' target='b'/></graph></gexf>",
            "a~b", .facts = "a.team=red; b.team=blue"),
        CASE("GML",
             "graph [ node [ value 7 id 1 graphics [ x 1 ] ] node [ id 2 ] edge [ source 1 target "
             "2 ] ]",
             "1~2", .facts = "1.value=7"),
        CASE("VOSviewer",
             "{\"network\":{\"items\":[{\"id\":1,\"label\":\"a\",\"weights\":{\"Documents\":3}},"
             "{\"id\":2}],\"links\":[{\"source_id\":1,\"target_id\":2,\"strength\":2}]}}",
             "1~2; 1=a", AT_LEAST(2), .facts = "1.Documents=3"),
        CASE("Pajek's relations", "*Vertices 3\n*Edges :1 \"likes\"\n1 2\n*Edges :2\n2 3\n",
             "1~2; 2~3", .says = "line 4: another relation"),
        CASE("DIMACS's multigraph", "3 8 100\n2 2 3\n1 1 3\n1 2\n", TRIANGLE),
        CASE("METIS's sizes", "3 3 100\n1 2 3\n1 1 3\n1 1 2\n", TRIANGLE),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void chosen_roles_become_flags(void **)
{
    static const char table[] = "size,who,club,year\n1.5,a,x,2020\n2.5,b,x,2020\n";
    char path[] = "/tmp/egoscope-sample-XXXXXX";
    write_scratch_file(path, table);
    Job job, refused;
    job_init(&job, 1);
    job_init(&refused, 1);
    ReadOptions options = {};
    TableSample sample;
    RoleFlags flags = {};
    Buffer words = {};
    assert_done(&job, table_sample_take(&sample, path, &options, &job));
    assert_true(sample.is_table && sample.has_header && sample.is_guess);
    assert_int_equal(sample.refusal.kind, ERROR_INPUT);
    assert_string_equal(table_sample_cell(&sample, 2, 1), "b");
    memcpy(sample.roles, (Role[]){ROLE_NONE, ROLE_END, ROLE_EVENT, ROLE_NONE}, 4 * sizeof(Role));
    assert_false(table_sample_choose(&sample, &flags, &options, &refused));
    sample.roles[1] = ROLE_PEOPLE;
    assert_done(&job, table_sample_choose(&sample, &flags, &options, &job) &&
                          read_options_describe(&options, &words, &job));
    unlink(path);
    assert_string_equal(words.bytes, "--people who --event club --time none");
    Outcome outcome = read_bytes("file", (Text)BYTES(table), options);
    assert_string_equal(buffer_string(&outcome.graph), "a~b");
    outcome_free(&outcome);
    buffer_free(&words);
    role_flags_free(&flags);
    table_sample_free(&sample);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(times),
        cmocka_unit_test(weights_and_zeros),
        cmocka_unit_test(messages_and_memberships),
        cmocka_unit_test(evidence_for_ends),
        cmocka_unit_test(node_data),
        cmocka_unit_test(chosen_roles_become_flags),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
