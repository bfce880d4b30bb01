/* The formats other than tables, and their traps. */
#include "support/reading.h"
#include "support/unit.h"

#define COORDINATES "%%MatrixMarket matrix coordinate "

static void konect_and_matrix_market(void **)
{
    static const ReadCase cases[] = {
        CASE("KONECT", "% asym posweighted\n% 3 3 3\n1 2 5 99\n2 3 1 99\n3 1 5 99\n", "1~2; 1~3",
             AT_LEAST(2)),
        CASE("two-mode", "% bip unweighted\n1 1\n1 2\n", "L1~R1; L1~R2"),
        CASE("two-mode, with a flag", "% bip unweighted\n1 1\n", nullptr, .says = "does not apply",
             .options.header = HEADER_ABSENT),
        CASE("dynamic", "% sym dynamic\n1 2 +1 7\n2 3 +1 8\n1 2 -1 9\n", "1~2; 2~3",
             .says = "--min-weight 1 keeps"),
        CASE("dynamic, at its end", "% sym dynamic\n1 2 +1 7\n2 3 +1 8\n1 2 -1 9\n", "2~3",
             AT_LEAST(1)),
        CASE("rows missing", "% sym unweighted\n% 5 3 3\n1 2\n", "1~2", .says = "may be truncated"),
        CASE("banner", COORDINATES "pattern symmetric\n% x\n4 4 3\n2 1\n3 1\n3 2\n",
             TRIANGLE "; 4"),
        CASE("one %", "%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n", "1~2; 3"),
        CASE("no banner", "4 4 3\n2 1\n3 1\n3 2\n", TRIANGLE "; 4"),
        CASE("no banner, values", "4 4 3\n2 1 .5\n3 1 .5\n3 2 .5\n", TRIANGLE "; 4"),
        CASE("no banner, cut", "4 4 3\n2 1\n3 1\n", nullptr, .says = "truncated",
             .path = "a.mtx.gz"),
        CASE("edge list so named", "1 2\n2 3\n3 1\n", TRIANGLE, .path = "a.mtx"),
        CASE("zeros", COORDINATES "real general\n3 3 2\n1 2 0.0\n2 3 -1e3\n", "2~3; 1",
             .says = "line 3: an explicit zero"),
        CASE("complex", COORDINATES "complex hermitian\n3 3 2\n2 1 0 0\n3 2 0 1\n", "2~3; 1",
             .says = "explicit zero"),
        CASE("not square", COORDINATES "pattern general\n1 2 1\n1 1\n", "L1~R1; R2"),
        CASE("array", "%%MatrixMarket matrix array real general\n2 1\n0\n5\n", "L2~R1; L1"),
        CASE("half an array", "%%MatrixMarket matrix array real symmetric\n3 3\n0\n0\n1\n0\n1\n0\n",
             "1~3; 2~3"),
        CASE("skew array", "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1\n",
             "1~2; 2~3"),
        CASE("out of range", COORDINATES "pattern general\n2 2 1\n0 1\n", nullptr,
             .says = "line 3: '0 1' is not an entry"),
        CASE("too many", COORDINATES "pattern general\n2 2 1\n1 2\n2 1\n", nullptr,
             .says = "line 4: more entries"),
        CASE("no size line", COORDINATES "pattern general\n1 2\n", nullptr, .says = "size line"),
        CASE("huge", COORDINATES "pattern general\n999999999 999999999 1\n1 2\n", nullptr,
             .says = "limit"),
        CASE("flag of a table", COORDINATES "pattern general\n2 2 1\n1 2\n", nullptr,
             .says = "--columns does not apply", .options.roles[ROLE_END] = "1,2"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void metis(void **)
{
    static const ReadCase cases[] = {
        CASE("empty line", "% x\n4 3\n3 4\n\n% y\n1 4\n1 3\n", "1~3; 1~4; 3~4; 2",
             .says = "0 repeats"),
        CASE("edge weights", "3 2 1\n2 3 3 2\n1 3\n1 2\n", "1~2; 3", AT_LEAST(3)),
        CASE("all weights", "3 1 111 2\n9 9 9 2 5\n9 9 9 1 5\n9 9 9\n", "1~2; 3"),
        CASE("one vertex weight", "3 1 10\n3 2\n3 1\n3\n", "1~2; 3"),
        CASE("last lines trimmed", "4 1\n2\n1", "1~2; 3; 4", .path = "a.graph"),
        CASE("edge list so named", "3 2\n1 2\n3 1\n1 4\n", "1~2; 1~3; 1~4; 2~3", .path = "a.graph"),
        CASE("weighted list so named", "5 2 1\n1 2 7\n3 1 7\n", "1~2; 1~3; 2~5", .path = "a.graph"),
        CASE("truncated", "4 4\n2 3 4\n1\n", nullptr, .says = "truncated", .path = "a.graph"),
        CASE("out of range", "2 1\n2\n3\n", nullptr,
             .says = "line 3: expected a vertex from 1 to 2", .path = "a.graph"),
        CASE("one way", "3 3\n2 3\n3\n\n", TRIANGLE, .says = "both ends",
             .options.format = "metis"),
        CASE("huge", "99999999999 1\n2\n1\n", nullptr, .says = "limit", .options.format = "metis"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void pajek(void **)
{
    static const ReadCase cases[] = {
        CASE("sections",
             "*Network x\n*VERTICES 4\n1 \"a b\" 0.1 0.2 box\n2 c 0 0\n3 \"&#269; \"\"\n*arcs :1 "
             "\"likes\"\n1 2 1 c Red\n*Edgeslist\n3 1 -2\n",
             TRIANGLE "; 4; 1=a b; 2=c; 3=\xc4\x8d \""),
        CASE("weights", "*Vertices 3\n*Edges\n1 2 2.5\n2 3 c Red\n1: 1 3 4\n", "1~2; 1~3",
             .says = "counts 1", AT_LEAST(2)),
        CASE("matrix", "*Vertices 3\n*Matrix\n0 1 0\n1 0\n1 0 1 0\n", "1~2; 2~3"),
        CASE("two-mode matrix", "*Vertices 3 1\n*Matrix\n0 1\n", "1~3; 2"),
        CASE("project",
             "*Partition p\n*Vertices 2\n5\n5\n*Network a\n*Vertices 2\n*Edges\n1 2\n*Vector "
             "v\n*Vertices 2\n7\n7\n*Network b\n*Vertices 9\n*Edges\n8 9\n",
             "1~2", .says = "line 14: skipped a network"),
        CASE("matrix cut", "*Vertices 2\n*Matrix\n0 1\n", nullptr, .says = "truncated"),
        CASE("out of range", "*Vertices 2\n*Edges\n1 3\n", nullptr,
             .says = "line 3: expected a vertex"),
        CASE("unknown section", "*Vertices 2\n*Ties\n1 2\n", nullptr, .says = "unknown section"),
        CASE("huge", "*Vertices 900000000\n", nullptr, .says = "limit"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void gml(void **)
{
    static const ReadCase cases[] = {
        CASE("nested",
             "# x\nCreator \"a [\nb\" graph[edge[source a target \"b\" graphics[source z]]node[id "
             "a label \"&uuml;&amp;&#x41;&x\" graphics[id q label \"no\"]]node[id b name "
             "\"n\"]node[id c label \"n\"]]",
             "a~b; c; a=\xc3\xbc&A&x; b=n; c=n"),
        CASE("weights",
             "graph [ edge [ source 1 target 2 value 3 ] edge [ source 2 target 3 value 9 weight 1 "
             "] ]",
             "1~2", AT_LEAST(2)),
        CASE("backslashes",
             "graph [ node [ id 1 label \"a \\\"b\\\" c\" ] node [ id 2 label \"d\\\" ] ]",
             "1; 2; 1=a \"b\" c; 2=d\\"),
        CASE("unlisted", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "1~2",
             .says = "edges name others"),
        CASE("id twice", "graph [ node [ id 1 ] node [ id 1 ] ]", "1", .says = "used twice"),
        CASE("two graphs", "graph [ node [ id 1 ] ]\ngraph [ node [ id 2 ] ]", "1",
             .says = "line 2: skipped a graph"),
        CASE("end missing", "graph [ node [ id 1 ] edge [ source 1 ] ]", "1",
             .says = "end missing"),
        CASE("no id", "graph [\nnode [ x 1 ] ]", nullptr, .says = "line 2: a vertex without an id"),
        CASE("truncated", "graph [ node [ id 1 ]", nullptr, .says = "truncated"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void graphml_and_gexf(void **)
{
    static const ReadCase cases[] = {
        CASE("labels",
             "\n<?xml version='1.0'?><graphml><key id='n' for='node' attr.name='name'/><key id='l' "
             "attr.name='Label'/><graph>"
             "<edge source='a' target='b'><data key='l'>no</data></edge><node id='a'><data "
             "key='l'>x</data><data key='n'>no</data></node>"
             "<node id='b'><data key='n'><![CDATA[<y>]]></data></node></graph></graphml>",
             "a~b; a=x; b=<y>"),
        CASE("yEd, nested",
             "<graphml><graph><node id='g'><data "
             "key='d'><y:Group><y:NodeLabel/><y:NodeLabel>x<y:Model/></"
             "y:NodeLabel><y:NodeLabel>no</y:NodeLabel><z:node/></y:Group></data>"
             "<graph><node id='a'/></graph></node><edge source='a' target='g'/></graph></graphml>",
             "a~g; g=x"),
        CASE("weights",
             "<graphml><key id='w' for='edge' "
             "attr.name='weight'><default>5</default></key><graph><edge source='a' target='b'/>"
             "<edge source='b' target='c'><data key='w'>0x1p+0</data></edge></graph></graphml>",
             "a~b", AT_LEAST(2)),
        CASE(
            "two defaults",
            "<graphml><key id='w' attr.name='weight'><default>5</default></key><key id='v' "
            "attr.name='value'><default>0</default></key><graph><edge source='a' target='b'/><edge "
            "source='b' target='c'><data key='v'>1</data></edge></graph></graphml>",
            "a~b; b~c", AT_LEAST(2)),
        CASE("hyperedge",
             "<graphml><graph><node id='a'/><hyperedge><endpoint "
             "node='a'/></hyperedge></graph></graphml>",
             "a", .says = "hyperedge"),
        CASE("two graphs",
             "<graphml><graph><node id='a'/></graph><graph><node id='b'/></graph></graphml>", "a",
             .says = "skipped a graph"),
        CASE("declared encoding",
             "<?xml version='1.0' encoding='windows-1251'?><graphml><node id='\xec'/></graphml>",
             "\xd0\xbc"),
        CASE("stale declaration",
             "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><node id='\xc3\xa9'/></graphml>",
             "\xc3\xa9"),
        CASE("own entity",
             "<!DOCTYPE graphml [<!ENTITY e 'x'>]><graphml><node id='&e;'/></graphml>", "x"),
        CASE("known entities in an attribute",
             "<!DOCTYPE graphml SYSTEM 'graphml.dtd' [<!ENTITY e 'x'>]><graphml><node "
             "id='&e;&uuml;&#65;&lt;'/></graphml>",
             "x\xc3\xbc"
             "A<"),
        CASE("unknown entity in an attribute",
             "<!DOCTYPE graphml SYSTEM 'graphml.dtd'><graphml>\n<node "
             "id='a&amp;&alpha;'/></graphml>",
             nullptr, .says = "line 2: unknown entity &alpha; in an attribute"),
        CASE("external entity",
             "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'other.txt'>]><graphml>&e;</graphml>", nullptr,
             .says = "is not loaded"),
        CASE("truncated", "<graphml>\n<node id='a'/>\n<no", nullptr, .says = "line 3: truncated"),
        CASE("malformed", "\n<graphml>\n<node id='a&b'/></graphml>", nullptr,
             .says = "line 3: bad XML"),
        CASE("GEXF",
             "<gexf><attributes class='node'><attribute id='0' "
             "title='name'/></attributes><nodes><node id='a' label='x'><nodes>"
             "<node id='b'><attvalues><attvalue for='0' "
             "value='y'/></attvalues></node></nodes></node></nodes><edges><edge source='a' "
             "target='b'/></edges></gexf>",
             "a~b; a=x; b=y"),
        CASE("GEXF default weight",
             "<gexf><attributes class='edge'><attribute id='0' "
             "title='weight'><default>5</default></attribute><attribute id='1' "
             "title='x'><default>0</default></attribute></attributes><edge source='a' "
             "target='b'/><edge source='b' target='c' weight='1'/></gexf>",
             "a~b", AT_LEAST(2)),
        CASE("GEXF weights",
             "<gexf><edge source='a' target='b' weight='3'/><edge source='b' target='c' "
             "weight='1'/><edge source='c' target='a'>"
             "<attvalue for='weight' value='1'/><attvalue for='weight' value='2'/></edge></gexf>",
             "a~b; a~c", AT_LEAST(3)),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define PAPER(authors) "<article key='k'>" authors "<title>A <i>&alpha;</i></title></article>"
#define BY(name) "<author>" name "</author>"

static void dblp(void **)
{
    static const ReadCase cases[] = {
        CASE("whole",
             "<?xml version='1.0' encoding='ISO-8859-1'?>\n<!DOCTYPE dblp SYSTEM "
             "'dblp.dtd'>\n<dblp>" PAPER(BY("&uuml;") BY("\xe9") BY("&uuml;"))
                 PAPER(BY("alone")) "<www>" BY("x")
                     BY("y") "</www><proceedings><editor>p</editor><editor>q</editor></"
                             "proceedings></dblp>",
             "\xc3\xa9~\xc3\xbc", .says = "from 1 paper; dropped 2 without"),
        CASE("no root",
             "<?xml version='1.0'?>" PAPER(BY("a") BY("b") BY("c")) PAPER(BY("b") BY("a")), "a~b",
             AT_LEAST(2)),
        CASE("tail", PAPER(BY("a") BY("b")) "</dblp>", "a~b"),
        CASE("person",
             "<dblpperson><person>" BY("x")
                 BY("y") "</person><r>" PAPER(BY("a") BY("b")) "</r></dblpperson>",
             "a~b"),
        CASE("unknown entity", PAPER(BY("&nonesuch;") BY("b")), nullptr,
             .says = "unknown entity &nonesuch;"),
        CASE("truncated", "<dblp>" PAPER(BY("a") BY("b")), nullptr, .says = "truncated"),
        CASE("excerpt truncated", PAPER(BY("a") BY("b")) "<article>" BY("c"), nullptr,
             .says = "truncated"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

/* The cases below are written with apostrophes for quotes. */
static void check_json_cases(const ReadCase *cases, size_t count)
{
    Job job;
    job_init(&job, 1);
    for (size_t i = 0; i < count; i++) {
        ReadCase test = cases[i];
        char *text = copy_string(&job, test.bytes.bytes);
        assert_done(&job, text);
        for (char *at = text; *at; at++)
            *at = (char)(*at == '\'' ? '"' : *at);
        test.bytes.bytes = text;
        check_read_cases(&test, 1);
        free(text);
    }
}

#define PERMUTED "{'nodes':[{'id':2},{'id':0},{'id':1}],'links':[{'source':0,'target':1}]}"

static void json(void **)
{
    static const ReadCase cases[] = {
        CASE("ids",
             "{'edges':[{'source':'a','target':'b','x':NaN}],'graph':{'nodes':2,'t':']'},'nodes':[{"
             "'id':'a','label':'\\u00e9\\u0000'},{'id':'b'},{'id':'c'}]}",
             "a~b; c; a=\xc3\xa9\xef\xbf\xbd"),
        CASE("positions", "{'nodes':[{'id':'a'},{'id':'b'}],'links':[{'source':0,'target':1}]}",
             "a~b"),
        CASE("positions, numbered",
             "{'nodes':[{'id':1},{'id':2}],'links':[{'source':0,'target':1}]}", "1~2"),
        CASE("positions, names",
             "{'nodes':[{'name':'a'},{'name':'a'},{}],'links':[{'source':0,'target':1}]}",
             "0~1; 2; 0=a; 1=a"),
        CASE("names", "{'nodes':[{'name':'a'},{'name':'b'}],'links':[{'source':'a','target':'b'}]}",
             "a~b"),
        CASE("either", PERMUTED, "0~1; 2", .says = "--input-format json-positions"),
        CASE("either, settled", PERMUTED, "0~2; 1", .options.format = "json-positions"),
        CASE("long ids", "{'links':[{'source':9007199254740993,'target':9007199254740992}]}",
             "9007199254740992~9007199254740993"),
        CASE("tuples",
             "{'nodes':[{'id':[0,1]},{'id':[0,2]}],'links':[{'source':[0,1],'target':[0,2]}]}",
             "0, 1~0, 2"),
        CASE("Cytoscape",
             "{'elements':{'nodes':[{'data':{'id':'a'}},{'data':{'id':'b'}}],'edges':[{'data':{'"
             "source':'a','target':'b'}}]}}",
             "a~b"),
        CASE("Cytoscape.js",
             "{'elements':[{'data':{'id':'a'}},{'data':{'id':'e','source':'a','target':'b'}},{'"
             "data':{'id':'b'}},{'data':{'id':'c'}}]}",
             "a~b; c"),
        CASE("bare elements",
             "[{'data':{'id':'a'}},{'data':{'id':'b','name':'x'}},{'data':{'source':'a','target':'"
             "b'}}]",
             "a~b; b=x"),
        CASE("nodes by key", "{'graph':{'nodes':{'a':{},'c':{}},'edges':[['a','b']]}}", "a~b",
             .says = "is not a list"),
        CASE("keys in two cases", "{'links':[{'Source':'survey','source':'a','TARGET':'b'}]}",
             "a~b"),
        CASE("half an emoji", "[['a\\ud83d','b\\ud83d\\ude00\\\\ud83d']]",
             "a\xef\xbf\xbd~b\xf0\x9f\x98\x80\\ud83d"),
        CASE("weights beside and within attributes",
             "[{'from':'a','to':'b','weight':3,'attributes':{}},{'from':'b','to':'c','data':{'"
             "weight':3}}]",
             "a~b; b~c", AT_LEAST(2)),
        CASE("pairs", "[['a','b',3],['b','c',1]]", "a~b", AT_LEAST(2)),
        CASE("weights",
             "{'links':[{'from':'a','to':'b','value':3},{'from':'b','to':'c','weight':1}]}", "a~b",
             AT_LEAST(2)),
        CASE("end missing", "{'links':[['a','b'],\n{'source':'a','target':null}]}", "a~b",
             .says = "line 2: skipped"),
        CASE("export",
             "{'egos':[{'network':{'nodes':[{'id':'0'},{'id':'1','label':'x'}],'edges':[{'source':'"
             "0','target':'1'}]},'id':'2','label':'y'}]}",
             "0~1; 0~2; 1~2; 1=x; 2=y"),
        CASE("export, no network", "{'egos':[{'id':'a'}]}", nullptr, .says = "--network"),
        CASE("no links", "{'nodes':[{'id':1}]}", nullptr, .says = "without a list"),
        CASE("truncated", "{'links':[['a','b'],", nullptr, .says = "truncated"),
        CASE("malformed", "{'links':[\n{'source' 1}]}", nullptr, .says = "line 2: bad JSON"),
        CASE("trailing", "{'links':[['a','b']]} x", nullptr, .says = "more follows"),
    };
    check_json_cases(cases, COUNT_OF(cases));
}

static void foreign_files(void **)
{
    static const ReadCase cases[] = {
        CASE("DOT", "digraph g {\na -> b;\n}\n", nullptr, .says = "Graphviz"),
        CASE("gSpan", "t # 0\nv 0 1\nv 1 1\ne 0 1 1\n", nullptr, .says = "gSpan"),
        CASE("DIMACS", "c x\np edge 2 1\ne 1 2\n", nullptr, .says = "DIMACS"),
        CASE("UCINET", "dl n=2\ndata:\n0 1\n1 0\n", nullptr, .says = "UCINET"),
        CASE("SIF", "a pp b\nb pp c\n", nullptr, .says = "--columns 1,3", .path = "a.sif"),
        CASE("SIF, as advised", "a pp b\nb pp c\n", "a~b; b~c", .path = "a.sif",
             .options.roles[ROLE_END] = "1,3"),
        CASE("LGL", "# a\nb 1\nc 2\n", nullptr, .says = "LGL", .path = "a.lgl"),
        CASE("TGF", "1 a\n2 b\n#\n1 2\n", nullptr, .says = "Trivial Graph Format", .path = "a.tgf"),
        CASE("Cytoscape's table", "SUID,name,shared interaction\n70,a (pp) b,pp\n", nullptr,
             .says = "edge table"),
        CASE("web page", "<!DOCTYPE html>\n<p>not found</p>", nullptr, .says = "web page"),
        CASE("other XML", "<svg a='b'>\n<g></g></svg>", nullptr, .says = "XML, but not"),
        CASE("names in brackets", "<a> <b>\n<b> <c>\n", "<a>~<b>; <b>~<c>"),
        CASE("a vertex called graph", "graph a\na b\n", "a~b; a~graph"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(konect_and_matrix_market),
        cmocka_unit_test(metis),
        cmocka_unit_test(pajek),
        cmocka_unit_test(gml),
        cmocka_unit_test(graphml_and_gexf),
        cmocka_unit_test(dblp),
        cmocka_unit_test(json),
        cmocka_unit_test(foreign_files),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
