/* The guard on names, and the parting of lists of people. All names are made up. */
#include "read/text/lists.h"
#include "support/reading.h"
#include "support/unit.h"

#include <string.h>

#define RIS(author)                                                                                \
    "TY  - JOUR\nAU  - a\nAU  - b\nER  -\nTY  - JOUR\nAU  - b\nAU  - " author "\nER  -\n"

/* The names of the cell, between bars; an address is followed by its name. */
static void assert_parted(const char *cell, ListStyle style, const char *wanted)
{
    Job job;
    job_init(&job, 1);
    Buffer got = {};
    for (Text rest = text_of(cell), label = text_of(nullptr); rest.length;) {
        Text name = take_listed(&rest, style);
        name = style == LIST_ADDRESSES ? split_address(name, &label) : name;
        if (name.length)
            assert_done(&job, buffer_printf(&got, &job, "%s%.*s%s%.*s", got.length ? "|" : "",
                                            (int)name.length, name.bytes, label.length ? "=" : "",
                                            (int)label.length, label.bytes));
    }
    assert_string_equal(buffer_string(&got), wanted);
    buffer_free(&got);
}

static void mail_addresses(void **)
{
    static const char *const cases[][2] = {
        {"a@x, b@x;c@x d@x|e@x", "a@x|b@x|c@x|d@x|e@x"},
        {"a@x,\n\tb@x", "a@x|b@x"},
        {"Lee, Ana <a@x>, \"Wu, Bo\" <b@x>", "a@x=Lee, Ana|b@x=Wu, Bo"},
        {"a@x (Lee, Ana), b@x (Wu; (Jr.), Bo)", "a@x=Lee, Ana|b@x=Wu; (Jr.), Bo"},
        {"(Lee, Ana) a@x, <b@x> (Bo)", "a@x=Lee, Ana|b@x=Bo"},
        {"a@x (Ana) b@x (Bo)", "a@x=Ana|b@x=Bo"},
        {"Ana Lee (a@x), Bo [mailto:b@x]", "a@x=Ana Lee|b@x=Bo"},
        {"Team: a@x, Bo <b@x>;, Two:c@x;", "a@x|b@x=Bo|c@x"},
        {"undisclosed-recipients:;", ""},
        {"Nobody at all: ;, a@x", "a@x"},
        {"\"A \\\"<b>, c\" <a@x>, \"b@y\" <b@x>", "a@x=A \\\"<b>, c|b@x=b@y"},
        {"<@relay,@next:a@x>, <mailto:b@x>", "a@x|b@x"},
        {"\"a, b\"@x, c@x", "\"a, b\"@x|c@x"},
        {"Ana Lee, b@x", "Ana Lee|b@x"},
        {"Ana ( <a@x>, b@x", "a@x=Ana (|b@x"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_parted(cases[i][0], LIST_ADDRESSES, cases[i][1]);
}

static void a_cell_shows_its_style(void **)
{
    static const char *const cases[][2] = {
        {"van der Lee, Ana", "van der Lee, Ana"},
        {"Ana Lee (Shore, Kelp and Tide; Bay) and Bo Wu",
         "Ana Lee (Shore, Kelp and Tide; Bay)|Bo Wu"},
        {"Lee, Ana (x; y); Wu (, Bo; Oh", "Lee, Ana (x; y)|Wu (, Bo|Oh"},
        {"Ana Lee, Bo\n  Wu and Cy Oh", "Ana Lee|Bo\n  Wu|Cy Oh"},
        {"Lee, Ana\nWu, Bo", "Lee, Ana|Wu, Bo"},
        {"甲一；乙二;丙三、丁四，戊五", "甲一|乙二|丙三|丁四|戊五"},
        {"Lee，Ana；Wu，Bo", "Lee，Ana|Wu，Bo"},
        {"Lee A, Wu BC Jr, Mono; Heart, Lung Study Group; Oh É; Tide Group UK",
         "Lee A|Wu BC Jr|Mono|Oh É"},
        {"Lee A; Tide Group", "Lee A|Tide Group"},
        {"c(\"a\", \"b, c\")", "a|b, c"},
        {"frozenset({'a@x', 'b@x'})", "a@x|b@x"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_parted(cases[i][0], list_style_of(text_of(cases[i][0])), cases[i][1]);
}

static ListStyle voted(const char *lines, bool are_authors)
{
    ListVotes votes = {};
    for (Text rest = text_of(lines); rest.length;)
        list_votes_add(&votes, take_line(&rest));
    return list_style_voted(&votes, are_authors);
}

static void a_column_votes_on_its_style(void **)
{
    assert_int_equal(voted("Lee, Ana, Wu, Bo\nOh, Cy", true), LIST_PAIRS);
    assert_int_equal(voted("Lee, Ana, Wu, Bo\nOh, Cy", false), LIST_COMMAS);
    assert_int_equal(voted("Lee, Oh, Wu, Ng\nOh, Wu, Ng", true), LIST_COMMAS);
    assert_int_equal(voted("Ana Lee, Bo Wu, Cy Oh, Di", true), LIST_COMMAS);
    assert_int_equal(voted("Lee A, Wu B; Tide Group\nLee A, Oh C", true), LIST_COMMAS);
    assert_int_equal(voted("甲一；乙二", true), LIST_SEMICOLONS);
    assert_parted("Lee, Ana M., Wu, Jr., Bo, Oh, C. and van Ng, Di", LIST_PAIRS,
                  "Lee, Ana M.|Wu, Jr., Bo|Oh, C.|van Ng, Di");
    assert_int_equal(list_style_in(text_of("Lee A; Tide Group"), LIST_COMMAS), LIST_CITED);
    assert_int_equal(list_style_in(text_of("Lee, A; Wu, B"), LIST_COMMAS), LIST_SEMICOLONS);
    assert_int_equal(list_style_in(text_of("甲一；乙二"), LIST_SEMICOLONS), LIST_WIDE);
    assert_int_equal(list_style_in(text_of("Ana Lee, Bo Wu, Cy Oh"), LIST_PAIRS), LIST_COMMAS);
    assert_int_equal(list_style_in(text_of("[\"a@x\"]"), LIST_ADDRESSES), LIST_QUOTED);
}

static void authors_are_mended(void **)
{
    static const ReadCase cases[] = {
        CASE("ellipsis", RIS("…"), "a~b", .says = "line 5: the list of people is cut short at '…'"),
        CASE("dots", RIS("..."), "a~b", .says = "cut short"),
        CASE("after a name", RIS("c, ..."), "a~b; b~c", .says = "cut short"),
        CASE("before a name", RIS("… c"), "a~b; b~c", .says = "cut short"),
        CASE("et al", RIS("c et al"), "a~b; b~c", .says = "cut short"),
        CASE("anonymous", RIS("[Anonymous]"), "a~b"),
        CASE("unknown", RIS("Unknown,"), "a~b", .says = "line 5: left out 'Unknown,'"),
        CASE("missing twice", RIS("NA, NA"), "a~b", .says = "left out"),
        CASE("a sign", RIS("?"), "a~b", .says = "left out"),
        CASE("an error", RIS("#REF!"), "a~b", .says = "left out '#REF!'"),
        CASE("an address", RIS("c (c@x.test)"), "a~b; b~c"),
        CASE("in angles", RIS("c <c@x.test>"), "a~b; b~c"),
        CASE("Python's", RIS("['c', 'd']"), "a~b; b~c; b~d; c~d", .says = "line 5: took '['c'"),
        CASE("with initials", RIS("Lee, A., Wu, B."), "Lee, A.~Wu, B.; Lee, A.~b; Wu, B.~b; a~b",
             .says = "several people"),
        CASE("wrapped", "[{\"authors\":[\"Ana\\n  Lee\",\"b\"]}]", "Ana Lee~b"),
        CASE("nobody's id",
             "authors,author ids\na|b|NULL "
             "AUTHOR_ID,1|https://openalex.org/A9999999999|A9999999999\n",
             "1~b; 1=a", .says = "left out"),
        CASE("an id without a name", "authors,author ids\na|Unknown,1|2\n", "1~2; 1=a"),
        CASE("a star", RIS("a*"), "a~b", .says = "line 5: left out the marks in 'a*'"),
        CASE("marks before a comma", RIS("Lee †‡, Ana¹"), "Lee, Ana~b; a~b", .says = "the marks"),
        CASE("a mark in front", RIS("○ a"), "a~b", .says = "the marks"),
        CASE("only a mark", RIS("†"), "a~b", .says = "the marks"),
        CASE("a star within a word", RIS("A*Star"), "A*Star~b; a~b"),
        CASE("an entity", RIS("In&eacute;s"), "Inés~b; a~b"),
        CASE("entities in a list", "authors\nIn&#233;s and Bo Wu\nBo Wu and Zo&euml; Ng\n",
             "Bo Wu~Inés; Bo Wu~Zoë Ng"),
        CASE("no entity", "authors\nAT&T; b\n", "AT&T~b"),
        CASE("a page's label", RIS("Authors:a"), "a~b"),
        CASE("degrees", "authors\nAna Lee, Bo Wu, PhD\n", "Ana Lee~Bo Wu",
             .says = "left out 'PhD'"),
        CASE("initials or a degree", RIS("MD"), "MD~b; a~b", .says = "like a degree"),
        CASE("a name like a degree", RIS("Md"), "Md~b; a~b"),
        CASE("more authors", "authors\na; b; 3 more authors\n", "a~b", .says = "cut short"),
        CASE("raised dots", "authors\nAna Lee · Bo Col·la\n", "Ana Lee~Bo Col·la"),
        CASE("commas, and a semicolon", "authors\nAna Lee, Bo Wu\nBo Wu, Cy Oh\nd; e\n",
             "Ana Lee~Bo Wu; Bo Wu~Cy Oh; d~e"),
        CASE("Markdown's bold", RIS("**a**"), "a~b", .says = "the marks"),
        CASE("marks beside blanks", RIS("c* *d"), "a~b; b~c d", .says = "the marks"),
        CASE("a mark before a word", RIS("c *d"), "a~b; b~c d", .says = "the marks"),
        CASE("the others", "authors\na; b; +2 others\n", "a~b", .says = "cut short"),
        CASE("an entity among wide marks", "authors\nZo&euml;、王\n", "Zoë~王"),
        CASE("a semicolon among inverted names",
             "authors\nRuiz Paz, Ana Sol\nDiaz Rey, Bo Yu\nOh, A; z\n", "Oh, A~z"),
        CASE("no-break spaces", "authors\nAna\u00a0Lee, Bo\u00a0Wu\n", "Ana\u00a0Lee~Bo\u00a0Wu"),
        CASE("the same around an and", "authors\nAna Lee\u00a0and\u00a0Bo Wu\n", "Ana Lee~Bo Wu"),
        CASE("a dot after a word", "authors\nz; Al· Bo\n", "Al· Bo~z"),
        CASE("a dot within a name", "authors\n王；约翰 · 史密斯\n", "王~约翰 · 史密斯"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

static void what_cannot_be_mended_is_reported(void **)
{
    static const ReadCase cases[] = {
        CASE("an institution", RIS("Shore University"), "Shore University~b; a~b",
             .says = "line 5: 'Shore University' looks like an institution"),
        CASE("pairs", RIS("L, Ana, W, Bo"), "L, Ana, W, Bo~b; a~b", .says = "looks like a list"),
        CASE("and", RIS("Ana Lee and Bo Wu"), "Ana Lee and Bo Wu~b; a~b", .says = "like a list"),
        CASE("bars", RIS("c|d"), "a~b; b~c|d", .says = "like a list"),
        CASE("a date", RIS("2-Sep"), "2-Sep~b; a~b", .says = "spreadsheet's damage"),
        CASE("an end", "a,b\nb,c\n\n# note\nc,a\na,d;e\nb,d;e\nb,f;g\n",
             "a~b; a~c; a~d;e; b~c; b~d;e; b~f;g", .says = "line 6: 'd;e' looks like a list",
             .options.roles[ROLE_END] = "1,2"),
        CASE("a quoted end", "a\tb\nb\t\"b@x, c@x\"\n", "a~b; b~b@x, c@x",
             .says = "line 2: 'b@x, c@x'"),
        CASE("an error as an end", "a,b\nb,#REF!\n", "#REF!~b; a~b",
             .says = "line 2: the id '#REF!'"),
        CASE("a cut end", "a,b\nb,Lee…\n", "Lee…~b; a~b",
             .says = "line 2: the id 'Lee…' looks cut"),
        CASE("a node", "<graphml><graph>\n<edge source='a' target='Unknown'/></graph></graphml>",
             "Unknown~a", .says = "line 2: 'Unknown' looks like a missing value"),
        CASE("a label", "*Vertices 2\n1 \"a\"\n2 \"[anonymous]\"\n*Edges\n1 2\n",
             "1~2; 1=a; 2=[anonymous]", .says = "line 3: '[anonymous]' looks like a missing"),
        CASE("a member", "person,event\na,x\nb;c,x\n", "a~b;c", .options.project = "left",
             .says = "line 3: 'b;c' looks like a list"),
        CASE("an aside", RIS("c (Shore University)"), "a~b; b~c (Shore University)",
             .says = "an aside"),
        CASE("an ampersand", RIS("c & d"), "a~b; b~c & d", .says = "a list of people"),
        CASE("two without a semicolon", "authors\na; b\na; c\nAna Lee, Bo Wu\n", "a~b; a~c",
             .says = "line 4: 'Ana Lee, Bo Wu' looks like two people"),
        CASE("the same among inverted names", "authors\nOh, A; b\nRuiz Paz, Ana Sol; b\n",
             "Oh, A~b; Ruiz Paz, Ana Sol~b"),
        CASE("a suffix and a particle", "authors\na; Oh, II, Al Bo\na; de Wu, Bo Yu\n",
             "Oh, II, Al Bo~a; a~de Wu, Bo Yu"),
        CASE("Python's dictionaries", RIS("{'name': 'c'}"), "a~b; b~{'name': 'c'}",
             .says = "a program's data"),
        CASE("Python's objects", RIS("Author('c')"), "Author('c')~b; a~b",
             .says = "a program's data"),
        CASE("a group", RIS("The Kelp Study Group"), "The Kelp Study Group~b; a~b",
             .says = "an institution"),
        CASE("a name that starts like one", RIS("Annabelle Groupier"), "Annabelle Groupier~b; a~b"),
        CASE("the middle of a dictionary", RIS("'id': 7"), "'id': 7~b; a~b",
             .says = "a program's data"),
        CASE("the middle of JSON", RIS("\"id\": 7"), "\"id\": 7~b; a~b",
             .says = "a program's data"),
        CASE("a nickname", RIS("Al ('Bo') Wu"), "Al ('Bo') Wu~b; a~b"),
        CASE("a group and a comma", RIS("Kelp Group, Eastport"), "Kelp Group, Eastport~b; a~b",
             .says = "an institution"),
    };
    check_read_cases(cases, COUNT_OF(cases));
}

/* Plain rows are read in batches and looked up later, far from their lines. */
static void a_late_name_has_its_line(void **)
{
    Job job;
    job_init(&job, 1);
    Buffer table = {};
    for (int line = 1; line <= 40000; line++)
        assert_done(&job, line % 9000 == 0 ? buffer_printf(&table, &job, "\n")
                          : line == 39001
                              ? buffer_printf(&table, &job, "p3\tunknown\n")
                              : buffer_printf(&table, &job, "p%d\tp%d\n", line / 500, line % 7));
    Outcome outcome = read_bytes("file", text_in(&table), (ReadOptions){});
    assert_non_null(strstr(outcome.notes.bytes, "line 39,001: 'unknown' looks like"));
    outcome_free(&outcome);
    buffer_free(&table);
}

static void honest_names_pass(void **)
{
    static const char *const names[] = {"Na Na",
                                        "Nan",
                                        "Null, Ana",
                                        "Nonea",
                                        "Hospital, Almudena",
                                        "Groupe",
                                        "O'Lee-Wu, Ana M.",
                                        "Evans, II, Neal J.",
                                        "Lee, Jr., Ana B.",
                                        "van der Lee, Ana Maria",
                                        "Ana Lee, M.D., Ph.D.",
                                        "García López, Ana María",
                                        "Lee, Ana, 1950-",
                                        "Bo Metal",
                                        "Ana de Al",
                                        "a@x.test",
                                        "a.b+c@x.test",
                                        "M&uuml",
                                        "王小明",
                                        "山田 太郎",
                                        "محمد علي",
                                        "A. B. C.",
                                        "X Æ A-12"};
    Job job;
    job_init(&job, 1);
    for (size_t i = 0; i < 2 * COUNT_OF(names); i++) {
        Buffer file = {};
        const char *name = names[i / 2];
        assert_done(
            &job, i % 2 ? buffer_printf(&file, &job, "TY  - JOUR\nAU  - z\nAU  - %s\nER  -\n", name)
                        : buffer_printf(&file, &job, "source\ttarget\nz\t%s\n", name));
        Outcome outcome = read_bytes("file", text_in(&file), (ReadOptions){});
        if (!strstr(buffer_string(&outcome.graph), name) || strstr(outcome.notes.bytes, "line"))
            fail_msg("%s: %s %s", name, buffer_string(&outcome.graph), outcome.notes.bytes);
        outcome_free(&outcome);
        buffer_free(&file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mail_addresses),
        cmocka_unit_test(a_cell_shows_its_style),
        cmocka_unit_test(a_column_votes_on_its_style),
        cmocka_unit_test(authors_are_mended),
        cmocka_unit_test(what_cannot_be_mended_is_reported),
        cmocka_unit_test(a_late_name_has_its_line),
        cmocka_unit_test(honest_names_pass),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
