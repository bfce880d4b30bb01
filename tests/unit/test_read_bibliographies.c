/* Bibliographies as tables, tagged text, BibTeX, JSON and dblp's XML. All names are made up. */
#include "support/reading.h"
#include "support/unit.h"

#include <string.h>

#define PAIR "Lee, Ana~Wu, Bo"
#define FACTS .facts = "2020|A title|J"

static void vendors_tables(void **state)
{
    (void)state;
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
        CASE("Springer", "Item Title,Authors\nT,Ana LopezBo WangCy Ng\n", NULL,
             .says = "line 2: the names in"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void lists_in_cells(void **state)
{
    (void)state;
    static const ReadCase cases[] = {
        CASE("one column", "authors\na;b\nb;c\nc;a\n", ABC),
        CASE("commas and and", "title,authors\nT,\"a, b, and c\"\n", ABC),
        CASE("ands", "title,author\nT,\"Lee, Ana and Wu, Bo\"\n", PAIR),
        CASE("Python's", "title,authors\nT,\"['a', \"\"b\"\", 'c']\"\n", ABC),
        CASE("lines", "title,authors\n\"A\n title\",\"a\nb\nc\"\n", ABC, .facts = "|A title"),
        CASE("a column each", "year,author1,author2,author3\n2020,a,b,c\n2021,a,,\n", ABC),
        CASE("by flags", "x,who,y\n2020,a;b;c,A title\n", ABC, ROLE(PEOPLE, "who"), ROLE(TIME, "1"),
             ROLE(TITLE, "y"), .facts = "2020|A title"),
        CASE("no such column", "x,who\n1,a;b\n", NULL, ROLE(PEOPLE, "whom"),
             .says = "its columns are x, who"),
        CASE("open quote", "title\tauthors\tyear\n\"Big\ta;b\t1999\n# 2\"\tb;c\t2000\n", "a~b; b~c",
             .facts = "1999|\"Big; 2000|# 2\""),
        CASE("an edge's authors", "source,target,authors\na,b,x;y\n", "a~b"),
        CASE("nobody together", "title,authors\nT,a\nU,Anonymous;b\n", NULL, .says = "two people"),
        CASE("odd year", "year,authors\n2020,a;b\nsoon,b;c\n", "a~b; b~c", .facts = ""),
        CASE("odd year, asked for", "year,authors\n2020,a;b\nsoon,b;c\n", NULL, SINCE("2000"),
             .says = "line 3: 'soon' is not a year"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void tagged_text(void **state)
{
    (void)state;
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
        CASE("countries", "PT ES\nAU PT\nES AU\n", "AU~ES; AU~PT; ES~PT"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define BY(authors) "@article{k, author = {" authors "}}\n"

static void bibtex(void **state)
{
    (void)state;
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
        CASE("commented out", "%" BY("x and y") BY("a and b"), "a~b"),
        CASE("open", BY("a and b") "@article{k, author = {c and", NULL,
             .says = "line 2: this entry"),
        CASE("handles", "@a,@b\n@b,@c\n", "@a~@b; @b~@c"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

#define WORK                                                                                       \
    "{\"title\":\"A title\",\"publication_year\":2020,\"primary_location\":{\"source\":{"          \
    "\"display_name\":\"J\"}},\"authorships\":[{\"author\":{\"id\":\"A1\",\"display_name\":\"a\"}" \
    "},{\"author\":{\"id\":null},\"raw_author_name\":\"b\"}]}"

static void api_results(void **state)
{
    (void)state;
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
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void crowds(void **state)
{
    (void)state;
    Job job;
    job_init(&job, 1);
    Buffer table = {0};
    assert_done(&job, buffer_printf(&table, &job, "authors\na;b\n"));
    for (int people = 1; people <= 20001; people++) {
        assert_done(&job, buffer_printf(&table, &job, "p%d;", people));
        if (people != 500 && people != 20001)
            continue;
        Text bytes = {table.bytes, table.length};
        Outcome whole = read_bytes("file", bytes, (ReadOptions){0});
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
        cmocka_unit_test(vendors_tables), cmocka_unit_test(lists_in_cells),
        cmocka_unit_test(tagged_text),    cmocka_unit_test(bibtex),
        cmocka_unit_test(api_results),    cmocka_unit_test(crowds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
