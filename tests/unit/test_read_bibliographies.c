/* Bibliographies as tables, tagged text, BibTeX, JSON and dblp's XML. All names are made up. */
#include "read/text/paper_ids.h"
#include "support/reading.h"
#include "support/unit.h"

#include <string.h>

#define PAIR "Lee, Ana~Wu, Bo"
#define FACTS .facts = "2020|A title|J"

static void vendors_tables(void **)
{
    static const ReadCase cases[] = {
        CASE("plain", "year\tvenue\ttitle\tauthors\n2020\tJ\tA title\ta; b;c;Anonymous\n", ABC,
             FACTS),
        CASE("old Scopus",
             "Authors,Author(s) ID,Title,Year,Source title,Source,EID\n"
             "\"Lee A., Wu B., Jr.\",1;2;,A title,2020,J,Scopus,e\n"
             "[No author name available],[No author id available],T,2020,J,Scopus,f\n",
             "1~2; 1=Lee A.; 2=Wu B., Jr.", FACTS),
        CASE("older Scopus", "Authors,Title\n\"Lee, A., Wu, B.-C.\",T\n", "Lee, A.~Wu, B.-C."),
        CASE("new Scopus",
             "Authors,Author full names,Title\nLee A.; Wu B.,\"Lee, Ana (1); Wu, Bo (2)\",T\n",
             "1~2; 1=Lee, Ana; 2=Wu, Bo"),
        CASE("uneven ids", "Authors,Author(s) ID\n\"a; b\",1;2;3\n", TRIANGLE, .says = "in number"),
        CASE("Web of Science",
             "PT\tAU\tAF\tTI\tSO\tPY\nJ\tLee, A; Wu, B\tLee, Ana; Wu, Bo\tA title\tJ\t2020\t\n",
             PAIR, FACTS),
        CASE("no full names", "PT\tAU\tAF\tTI\nJ\ta; b\t\tT\nJ\tx; y\tb; c\tT\n", "a~b; b~c"),
        CASE("countries", "AU\tAF\nAF\tPT\nPT\tAU\n", "AF~AU; AF~PT; AU~PT"),
        CASE("Dimensions",
             "\"About the data: exported, with criteria\"\n"
             "Rank,Publication ID,Title,Source title,PubYear,Authors\n"
             "1,pub.1,A title,J,2020,\"Lee, Ana; Wu, Bo\"\n",
             PAIR, FACTS, .says = "skipped a title"),
        CASE("Lens",
             "Lens ID,Title,Date Published,Publication Year,Source Title,Author/s,Start Page,End "
             "Page\n1,A title,2020-03-04,2020,J,a; b; c,1,2\n",
             ABC, FACTS),
        CASE("PubMed", "PMID,Title,Authors\n1,T,\"Lee A, Wu B.\"\n2,U,\"Wu B, Lee A.\"\n",
             "Lee A~Wu B"),
        CASE("OpenAlex",
             "display_name,authorships.author.display_name,authorships.author.id\nT,a|b|c,1|2|\n",
             "1~2; 1~c; 2~c; 1=a; 2=b"),
        CASE("Springer", "Item Title,Authors\nT,Ana LopezBo WangCy Ng\n", nullptr,
             .says = "line 2: the names in"),
        CASE("Web of Science, as R renames it", "Authors,UT..Unique.WOS.ID.\na; b,WOS:1\n", "a~b",
             .says = "Web of Science export"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void lists_in_cells(void **)
{
    static const ReadCase cases[] = {
        CASE("one column", "authors\na;b\nb;c\nc;a\n", ABC),
        CASE("commas and and", "title,authors\nT,\"a, b, and c\"\n", ABC),
        CASE("ands", "title,author\nT,\"Lee, Ana and Wu, Bo\"\n", PAIR),
        CASE("Python's", "title,authors\nT,\"['a', \"\"b\"\", 'c']\"\n", ABC),
        CASE("lines", "title,authors\n\"A\n title\",\"a\nb\nc\"\n", ABC, .facts = "|A title"),
        CASE("a column each", "year,author1,author2,author3\n2020,a,b,c\n2021,a,,\n", ABC),
        CASE("by flags", "x,who,y\n2020,a;b;c,A title\n", ABC, ROLE(PEOPLE, "who"), ROLE(TIME, "1"),
             ROLE(TITLE, "y"), .facts = "2020|A title"),
        CASE("no such column", "x,who\n1,a;b\n", nullptr, ROLE(PEOPLE, "whom"),
             .says = "its columns are x, who"),
        CASE("open quote", "title\tauthors\tyear\n\"Big\ta;b\t1999\n# 2\"\tb;c\t2000\n", "a~b; b~c",
             .facts = "1999|\"Big; 2000|# 2\""),
        CASE("an edge's authors", "source,target,authors\na,b,x;y\n", "a~b"),
        CASE("nobody together", "title,authors\nT,a\nU,Anonymous;b\n", nullptr,
             .says = "two people"),
        CASE("odd year", "year,authors\n2020,a;b\nsoon,b;c\n", "a~b; b~c", .facts = ""),
        CASE("odd year, asked for", "year,authors\n2020,a;b\nsoon,b;c\n", nullptr, SINCE("2000"),
             .says = "line 3: 'soon' is not a year"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void tagged_text(void **)
{
    static const ReadCase cases[] = {
        CASE("RIS",
             "Provider: x\n\nTY  - JOUR\nJA  - Short\nT2  - J\nAU  - Lee, Ana\nA1  - Wu, Bo\n"
             "A2  - Editor, An\nT1  - A\ntitle\nPY  - 2020///\nER  -\n",
             PAIR, FACTS),
        CASE("cut short", "TY  - JOUR\nAU  - a\nAU  - b\n", "a~b", .says = "truncated"),
        CASE("Web of Science",
             "FN Web of Science\nVR 1.0\nPT J\nAU Lee, A\n   Wu, B\nAF Lee, Ana\n   Wu, Bo\nTI A\n"
             "   title\nSO J\nCR Ng C, 1999\n   Oz D, 1998\nPY 2020\nER\n\nEF",
             PAIR, FACTS),
        CASE("PubMed",
             "\nPMID- 1\nDP  - 2020 Nov 2\nTI  - A\n      title\nFAU - Lee, Ana\nAU  - Lee A\n"
             "FAU - Wu,\n      Bo\nAU  - Wu B\nTA  - Short\nJT  - J\n\nPMID- 2\nFAU - Ng, Cy\n",
             PAIR, FACTS),
        CASE("EndNote", "%0 Book\n%A Lee, Ana\n%A Wu, Bo\n%T A title\n%J J\n%D 2020\n", PAIR,
             FACTS),
        CASE("EndNote's signs", "%0 Book\n%A a\n%A b\n%+ Shore; Kelp\n%T T\n%@ 1234\n", "a~b",
             .facts = "|T"),
        CASE("RefWorks",
             "RT Journal Article\nA1 Lee, Ana;Wu, Bo;\nAD x\nT1 A title\nJF J\nYR 2020\n", PAIR,
             FACTS),
        CASE("from a web page",
             "TY\u00a0 - JOUR\nAU\u00a0 -\u00a0Lee,\u00a0Ana\nAU  – Wu, Bo\nER  -\n", PAIR),
        CASE("squares", "RT A1\nA1 T1\n", "A1~RT; A1~T1"),
        CASE("Ovid's search first",
             "Database: x\n\n1 a\n2 a\n3 a\n4 a\n5 a\n6 a\n7 a\n8 a\n9 a\n10 a\n11 a\n\n1. \n"
             "TY  - JOUR\nA1  - a\nA1  - b\nER  -\n",
             "a~b"),
        CASE("Ovid's text", "Database: x\n\n<1>\nAuthors\n  Lee A.\n", nullptr,
             .says = "Ovid's plain"),
        CASE("Scopus's text", "Scopus\nEXPORT DATE: 4 March 2020\n\nLee A., Wu B.\n", nullptr,
             .says = "Scopus's plain"),
        CASE("Embase's text", "RECORD 1\nTITLE\n  T\nAUTHOR NAMES\n  Lee A.\n", nullptr,
             .says = "Embase"),
        CASE("PubMed's summary", "1: Lee A, Wu B. T. J.\n2020. PMID: 1.\n", nullptr,
             .says = "summaries"),
        CASE("NoteExpress", "{Reference Type}: Book\n{Author}: a;b\n", nullptr,
             .says = "NoteExpress"),
        CASE("a name like Arrow's magic", "arrow1 b\nb c\nc arrow1\n", "arrow1~b; arrow1~c; b~c"),
        CASE("colours", "TY  - JOUR\nAU  - a\nAU  - b\n\x1b[1mAU  - c\x1b[0m\nER  -\n", nullptr,
             .says = "line 4: this line starts with a terminal's colour"),
        CASE("a message to nobody", "from,to,cc\nx,,\na,b,c\nb,c,\n", ABC,
             .says = "line 2: skipped", ROLE(SENDER, "from"), ROLE(RECIPIENTS, "to,cc")),
        CASE("HTML in an id", "a,b\nb,c\nc,a\n<b>a</b>,c\n", "<b>a</b>~c; " ABC,
             .says = "line 4: '<b>a</b>' holds markup"),
        CASE("Markdown in an id", "a b\nb c\nc a\n**a** c\n", "**a**~c; " ABC,
             .says = "line 4: '**a**' holds markup"),
        CASE("colours before a field", "@book{k, \x1b[1mauthor={a and b}}", nullptr,
             .says = "line 1: this entry has a terminal's colour"),
        CASE("colours in an author", "@book{k, author={a and b and \x1b[1mc}}",
             "\x1b[1mc~a; \x1b[1mc~b; a~b", .says = "holds markup"),
        CASE("a wide blank before an ellipsis",
             "TY  - JOUR\nAU  - a\nAU  - b\nAU  - c\u2003…\nER  -\n", ABC, .says = "cut short"),
        CASE("a wide blank before an address",
             "TY  - JOUR\nAU  - a\nAU  - b\nAU  - c\u2003<c@x>\nER  -\n", ABC),
        CASE("a mailbox", "From a@x Tue\nFrom: a@x\nTo: b@x\n", nullptr, .says = "a mailbox"),
        CASE("countries", "PT ES\nAU PT\nES AU\n", "AU~ES; AU~PT; ES~PT"),
        CASE("ERIC",
             "OWN - ERIC\nTI  - T\nAU  - a\nAU  - b\nDP  - 2021\n\nOWN - ERIC\nAU  - b\nAU  - c\n",
             "a~b; b~c", .says = "ERIC export"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define BY(authors) "@article{k, author = {" authors "}}\n"

static void bibtex(void **)
{
    static const ReadCase cases[] = {
        CASE("orders", BY("Ana Lee and Wu, Bo and others") BY("Lee,Ana AND\n Bo~Wu"), PAIR,
             AT_LEAST(2), .says = "cut short at 'others'"),
        CASE("particles", BY("Ana van der Lee and {Big and Small}"),
             "Big and Small~van der Lee, Ana"),
        CASE("accents", BY("M{\\\"u}ller, Ren\\'{e} and Fran\\c cois Mart{\\'\\i}n{\\ss}"),
             "Martínß, François~Müller, René"),
        CASE("macros",
             "% a@b.test\n@String{j = \"J\"}\n@comment{x}\n@Book(k, AUTHOR=\"Lee, Ana and Wu, Bo\","
             "editor={Ng, Cy},\n% a remark\nfunding_text 1={x}, title = {A} # \" {t}itle\","
             "journal=J, date={2020-03},)",
             PAIR, FACTS),
        CASE("named parts",
             BY("given=Ana, family=Lee, useprefix=true and \"family={W, u}\", prefix=de, "
                "suffix=II, given=Bo"),
             "Lee, Ana~de W, u, II, Bo"),
        CASE("sorting",
             "@book{k, author={{\\noopsort{z}}Lee, Ana and {\\bf Wu}, \\textsc{Bo}}, title={A "
             "title}, journal={J}, year={{\\noopsort{1999a}}2020}}",
             PAIR, FACTS),
        CASE("more letters",
             BY("A{\\ng}\\textcommabelow{s} and {\\CYRZH\\cyru\\cyrk}$\\alpha\\Omega$"),
             "Aŋș~ЖукαΩ"),
        CASE("unknown letters", BY("a{\\textyogh} and a{\\textwynn}"), "a\\textwynn~a\\textyogh"),
        CASE("commas", BY("Ana Lee, Bo Wu, and Cy Oh"), "Lee, Ana~Oh, Cy; " PAIR "; Oh, Cy~Wu, Bo",
             .says = "line 1: took 'Ana Lee, Bo Wu,'"),
        CASE("semicolons", BY("Ana Lee; Bo Wu"), PAIR, .says = "several people"),
        CASE("perhaps commas", BY("Ana Lee, Bo Wu and Cy Oh"), "Ana Lee, Bo Wu~Oh, Cy",
             .says = "like a list"),
        CASE("from a web page", "@book{k,\u00a0author\u00a0= {Ana\u00a0Lee and\u00a0Bo Wu}}", PAIR),
        CASE("long names", BY("Gil Paz, Ana Sol and Oh, Cy"), "Gil Paz, Ana Sol~Oh, Cy"),
        CASE("et al", BY("Ana Lee and Bo Wu et al."), PAIR, .says = "cut short"),
        CASE("crossref",
             "@inproceedings{a, author={Ana Lee and Bo Wu}, title={A title}, "
             "crossref={P}}\n@proceedings{p, title={J}, crossref={q}}\n@xdata{q, date={2020}}",
             PAIR, FACTS),
        CASE("a book's chapter",
             "@book{b, author={Ana Lee and Bo Wu}, year=1999}\n@inbook{a, year=2020, crossref={b}}",
             PAIR, AT_LEAST(2), .facts = "1999; 2020"),
        CASE("crossref elsewhere", "\n@inbook{a, author={a and b}, crossref={b}}", "a~b",
             .says = "line 2: an entry has no year"),
        CASE("commented out", "%" BY("x and y") BY("a and b"), "a~b"),
        CASE("open", BY("a and b") "@article{k, author = {c and", nullptr,
             .says = "line 2: this entry"),
        CASE("handles", "@a,@b\n@b,@c\n", "@a~@b; @b~@c"),
        CASE("marks in TeX",
             "@book{k, author={a$^{*}$ and b\\textsuperscript{1} and c$^\\dagger$}}", ABC),
        CASE("MathSciNet's letters", "@book{k, author={B{\\polhk{a}}k and {\\Dbar}o{\\cprime}s}}",
             "Bąk~Đo's"),
        CASE("a suffix without commas", "@book{k, author={Ed Elm Jr. and z}}", "Elm, Jr., Ed~z"),
        CASE("an entry within another",
             "@book{k, author={a and b}, note={{x},\n}\n@book{l, author={b and c}, note={y}}}\n",
             "a~b", .says = "line 1: other entries lie within"),
        CASE("the same in a comment",
             "@comment{\n@book{l, author={b and c}}}\n@book{k, author={a and b}}\n", "a~b"),
        CASE("a brace that closes too soon",
             "@book{k, author={a and b}}\n@book{l, note={x}},\n author = {b and c}}\n", "a~b",
             .says = "line 3: skipped authors outside"),
        CASE("a raised letter", "@book{k, author={M\\textsuperscript{c}Leod and z}}", "McLeod~z"),
        CASE("a mention in an abstract", "@book{k, author={a and b}, abstract={x\n@user (2020)}}\n",
             "a~b"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define WORK                                                                                       \
    "{\"title\":\"A title\",\"publication_year\":2020,\"primary_location\":{\"source\":{"          \
    "\"display_name\":\"J\"}},\"authorships\":[{\"author\":{\"id\":\"A1\",\"display_name\":\"a\"}" \
    "},{\"author\":{\"id\":null},\"raw_author_name\":\"b\"}]}"

static void api_results(void **)
{
    static const ReadCase cases[] = {
        CASE("a page", "{\"meta\":{\"count\":1},\"results\":[" WORK "]}", "A1~b; A1=a", FACTS),
        CASE("a list", "[" WORK "]", "A1~b; A1=a", FACTS),
        CASE("lines", WORK "\n" WORK "\n", "A1~b; A1=a", AT_LEAST(2)),
        CASE(
            "dblp's JSON",
            "{\"result\":{\"query\":\"x\",\"hits\":{\"hit\":[{\"info\":{\"authors\":{\"author\":[{"
            "\"@pid\":\"1\",\"text\":\"a\"},{\"@pid\":\"2\",\"text\":\"O&apos;b\"}]},\"title\":\"A "
            "title\",\"venue\":\"J\",\"year\":\"2020\"}},{\"info\":{\"authors\":{\"author\":{"
            "\"@pid\":\"3\",\"text\":\"c\"}}}}]}}}",
            "O'b~a", FACTS),
        CASE("CSL",
             "[{\"author\":[{\"family\":\"Lee\",\"given\":\"Ana\"},{\"family\":\"Wu\",\"given\":"
             "\"Bo\"}],\"title\":\"A title\",\"container-title\":\"J\",\"issued\":{\"date-parts\":"
             "[[2020,3]]}}]",
             PAIR, FACTS),
        CASE("CSL's parts",
             "[{\"author\":[{\"family\":\"Lee\",\"non-dropping-particle\":\"d'\",\"dropping-"
             "particle\":\"van\"},{\"family\":\"Wu\",\"given\":\"Bo\",\"suffix\":\"Jr.\"}],"
             "\"issued\":{\"raw\":\"4 May 2020\"}}]",
             "Wu, Jr., Bo~van d'Lee", .facts = "2020"),
        CASE("arXiv",
             "{\"authors\":\"x (y)\",\"versions\":[{\"created\":\"Mon, 2 Apr "
             "2020\"}],\"authors_parsed\":[[\"Lee\",\"Ana\",\"\",\"y\"],[\"Wu\",\"Bo\",\"\"]]}",
             PAIR, .facts = "2020"),
        CASE("Zotero",
             "[{\"links\":{},\"meta\":{},\"data\":{\"title\":\"A "
             "title\",\"date\":\"2020-03\",\"publicationTitle\":\"J\",\"creators\":[{\"firstName\":"
             "\"Ana\",\"lastName\":\"Lee\"},{\"name\":\"Wu, "
             "Bo\"},{\"creatorType\":\"editor\",\"name\":\"c\"}]}}]",
             PAIR, FACTS),
        CASE("Crossref by DOI", "{\"message\":" WORK "}\n{\"message\":" WORK "}", "A1~b; A1=a",
             .says = "2 papers"),
        CASE("an author's papers", "{\"name\":\"a\",\"papers\":[" WORK "]}", "A1~b; A1=a", FACTS),
        CASE("titles like keys",
             "[{\"title\":\"data\",\"venue\":\"nodes\",\"authors\":[\"a\",\"b\"]},{\"title\":\"T\","
             "\"data\":[1],\"authors\":[\"b\",\"c\"]}]",
             "a~b; b~c"),
        CASE("the null author",
             "[{\"authorships\":[{\"author\":{\"id\":\"x/A9999999999\",\"display_name\":\"NULL "
             "AUTHOR_ID\"},\"raw_author_name\":\"a\"},{\"author\":{\"id\":\"x/"
             "A9999999999\"},\"raw_author_name\":\"b\"}]}]",
             "a~b"),
        CASE("truncated", "[{\"authors\":[\"a\",\"b\"],\"is_authors_truncated\":true}]", "a~b",
             .says = "cut short"),
        CASE("one page", "{\"meta\":{\"count\":4312},\"results\":[" WORK "]}", "A1~b; A1=a",
             .says = "holds 1 of the 4,312 results"),
        CASE("all pages",
             "{\"total\":2,\"data\":[" WORK "]}{\"total\":2,\"data\":[{\"title\":\"T\"}]}",
             "A1~b; A1=a"),
        CASE("Crossref's page", "{\"message\":{\"total-results\":3,\"items\":[" WORK "]}}",
             "A1~b; A1=a", .says = "1 of the 3"),
        CASE("dblp's page",
             "<result><hits "
             "total='3'><hit><info><author>a</author><author>b</author></info></hit></hits></"
             "result>",
             "a~b", .says = "1 of the 3"),
        CASE("a comment first", "// saved today\n[" WORK "]", nullptr,
             .says = "JSON within comments"),
        CASE("Scholar's dots", "title,authors\nT,\"A Lee, B Wu, ...\"\nU,\"B Wu, C Oh, ...\"\n",
             "A Lee~B Wu; B Wu~C Oh", .says = "cut short"),
        CASE("hyperedges", "{\"edges\":[{\"edge\":1}],\"incidences\":[]}", nullptr,
             .says = "Hypergraph Interchange"),
        CASE("a graph's authors",
             "{\"nodes\":[{\"id\":\"a\",\"author\":\"x\"},\"b\"],\"links\":[[\"a\",\"b\"]]}", "a~b",
             .facts = "a.author=x"),
        CASE("dblp's XML",
             "<result><hits><hit><info><authors><author pid='1'>a</author><author pid='2'>b"
             "</author></authors><title>A <i>title</i></title><venue>J</venue><year>2020</year>"
             "</info></hit></hits></result>",
             "a~b", FACTS),
        CASE("aliases",
             "<dblp><article><author>x</author><author>b</author></article><www key='homepages/1'>"
             "<author>a</author><author>x</author></www></dblp>",
             "a~b"),
        CASE("one pid",
             "<dblp><book><author pid='1'>a</author><author pid='2'>b</author></book><book><author "
             "pid='1'>x</author><author pid='3'>c</author></book></dblp>",
             "a~b; a~c"),
        CASE("lists under any keys",
             "{\"tags\": [{\"x\": 1}], \"journals\": [{\"authors\": [\"a\", \"b\"]}], \"2024\": "
             "[{\"authors\": [\"b\", \"c\"]}]}",
             "a~b; b~c", .says = "2 papers; dropped 0"),
        CASE("but not a work's references",
             "{\"title\": \"T\", \"references\": [{\"authors\": [\"x\", \"y\"]}]}\n{\"authors\": "
             "[\"a\", \"b\"]}",
             "a~b"),
        CASE("nor a deeper list",
             "{\"message\": {\"related\": [{\"authors\": [\"x\", \"y\"]}], \"items\": "
             "[{\"authors\": [\"a\", \"b\"]}]}}",
             "a~b"),
        CASE("a paper's links",
             "[{\"authors\": [{\"full_name\": \"a\"}, {\"first\": \"B\", \"last\": \"Wu\"}], "
             "\"links\": [1]}]",
             "Wu, B~a"),
        CASE("nested otherwise", "{\"hits\": [{\"metadata\": {\"authors\": [\"a\", \"b\"]}}]}",
             nullptr, .says = "export BibTeX"),
        CASE("a list beside the main one",
             "{\"papers\": [{\"authors\": [\"a\", \"b\"]}],\n\"talks\": [{\"authors\": [\"b\", "
             "\"c\"]}]}",
             "a~b; b~c", .says = "line 2: also took a work"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void ids_of_papers(void **)
{
    static const char *const cases[][2] = {{"https://dx.doi.org/10.1000/a.B.", "10.1000/a.B"},
                                           {"doi: 10.1/a [doi]", "10.1/a"},
                                           {"http://10.0.proxy/x10.5/a", "10.5/a"},
                                           {"https://doi.org/", ""},
                                           {"10.1002/", ""},
                                           {"10.1145/nnnnnnn.nnnnnnn", ""},
                                           {"https://pubmed.ncbi.nlm.nih.gov/123/", "123"},
                                           {"MEDLINE:123", "123"},
                                           {"123.0", "123"},
                                           {"0", ""},
                                           {"1234-5678", ""},
                                           {"lee2020", ""},
                                           {"ISSN:1234-5678", ""},
                                           {"ISI:000123", ":000123"},
                                           {"WOS:000123", ":000123"},
                                           {"CCC:000123456789", "CCC:000123456789"},
                                           {"2-s2.0-85", "2-s2.0-85"},
                                           {"https://openalex.org/W12", "W12"},
                                           {"000-111-222-333-44X", "000-111-222-333-44X"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(excerpt(paper_id_in(text_of(cases[i][0]))).text, cases[i][1]);
    static const ReadCase files[] = {
        CASE("an article's number",
             "PMID- 1\nLID - 7\nAID - 10.1/s [pii]\nAU  - a\nAU  - b\n\nPMID- 2\nLID - 7\nAID - "
             "10.1/s "
             "[pii]\nAU  - b\nAU  - c\n",
             "a~b; b~c"),
        CASE("one DOI",
             "PMID- 1\nLID - 10.1/a [doi]\nAU  - a\nAU  - b\n\nPMID- 2\nAID - 10.1/A [doi]\nAU  - "
             "b\nAU  - a\n",
             "a~b", .says = "from 1 paper"),
        CASE("no DOIs",
             "TY  - JOUR\nDO  - 7\nAU  - a\nAU  - b\nER  -\nTY  - JOUR\nDO  - 7\nAU  - b\nAU  - "
             "c\nER  -\n",
             "a~b; b~c"),
    };
    check_read_cases(files, COUNT_OF(files));
}

#define FOUR_BY_LEE BY("Lee, Ana and a") BY("b and Lee, A.") BY("Lee, A. M. and c") BY("Ana Lee")

static void one_authors_papers(void **)
{
    static const struct {
        const char *file, *says;
    } cases[] = {
        {FOUR_BY_LEE "@book{k, editor={e}}\n" BY("Lee, A. and d"), "Lee, A. M. is on every paper"},
        {FOUR_BY_LEE, nullptr},
        {BY("a and d") FOUR_BY_LEE FOUR_BY_LEE BY("Lee, A. and d"), "is on nearly every paper"},
        {FOUR_BY_LEE BY("Lee, Bo and d"), nullptr},
        {BY("a and d") FOUR_BY_LEE BY("Lee, Ana and d"), nullptr},
        {"paper_id,author\n1,a\n1,b\n2,a\n2,c\n3,a\n3,b\n4,a\n4,d\n5,e\n5,a\n", "one author is on"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Outcome outcome = read_bytes("file", text_of(cases[i].file), (ReadOptions){});
        assert_true(outcome.ok);
        assert_int_equal(
            strstr(outcome.notes.bytes, cases[i].says ? cases[i].says : "every paper") != nullptr,
            cases[i].says != nullptr);
        outcome_free(&outcome);
    }
}

#define EVENTS ROLE(PEOPLE, "1"), ROLE(EVENT, "2"), ROLE(TIME, "3"), .options.header = HEADER_ABSENT
#define AT(time) "source,target,time\na,b," time "\n"

static void times_of_records(void **)
{
    static const ReadCase cases[] = {
        CASE("the earliest", "a,x,\nb,x,2004\nc,x,2001\na,x,2005\n", ABC, EVENTS, .facts = "2001"),
        CASE("days first", "a,x,01/04/2014\nb,x,02/03/2014\nc,x,25/04/2014\n", ABC, EVENTS,
             .facts = "2014-03-02"),
        CASE("months first", "a,x,02/03/2014\nb,x,01/04/2014\nc,x,04/25/2014\n", ABC, EVENTS,
             .facts = "2014-01-04"),
        CASE("basic form", AT("20140304T123005Z"), "a~b", .facts = "2014-03-04T12:30:05"),
        CASE("with a zone", AT("20140304T1230+0100"), "a~b", .facts = "2014-03-04T11:30:00"),
        CASE("no such hour", AT("20140304T2530"), nullptr, ROLE(TIME, "3"), SINCE("2000"),
             .says = "is not a time"),
        CASE("a formula", AT("=\"4/23/2020\""), "a~b", .facts = "2020-04-23"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void crowds(void **)
{
    Job job;
    job_init(&job, 1);
    Buffer table = {};
    assert_done(&job, buffer_printf(&table, &job, "authors\na;b\n"));
    for (int people = 1; people <= 20001; people++) {
        assert_done(&job, buffer_printf(&table, &job, "p%d;", people));
        if (people != 500 && people != 20001)
            continue;
        Text bytes = {table.bytes, table.length};
        Outcome whole = read_bytes("file", bytes, (ReadOptions){});
        Outcome cut = read_bytes("file", bytes, (ReadOptions){.lens[LENS_MAX_GROUP] = "100"});
        assert_int_equal(whole.ok, people == 500);
        assert_non_null(strstr(whole.notes.bytes, "--max-group"));
        assert_string_equal(buffer_string(&cut.graph), "a~b");
        outcome_free(&whole);
        outcome_free(&cut);
    }
    buffer_free(&table);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vendors_tables),
        cmocka_unit_test(lists_in_cells),
        cmocka_unit_test(tagged_text),
        cmocka_unit_test(bibtex),
        cmocka_unit_test(api_results),
        cmocka_unit_test(ids_of_papers),
        cmocka_unit_test(one_authors_papers),
        cmocka_unit_test(times_of_records),
        cmocka_unit_test(crowds),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
