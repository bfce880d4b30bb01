/* --labels and --attributes. All names are made up. */
#include "base/words.h"
#include "support/reading.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TEN(rows) rows rows rows rows rows rows rows rows rows rows
#define STRANGERS TEN(TEN("0,x,y\n"))

#define NUMBERS "1 2\n"
#define NAMES "a b\n"
#define LABELLED "*Vertices 2\n1 Ana\n2 Bo\n*Edges\n1 2\n"

typedef struct {
    const char *what, *graph, *table;
    const char *gives; /* the graph with its labels; null if the table is refused */
    const char *facts;
    const char *says; /* optional: part of the notes or the error */
    const char *label_column;
} VertexCase;

/* Every table gets a note that counts its rows, and others only if the case says so. */
static bool passes(const VertexCase *test, const Outcome *outcome)
{
    const char *notes = buffer_string(&outcome->notes);
    if (!test->gives || !outcome->ok)
        return !test->gives && !outcome->ok && strstr(notes, test->says);
    return strcmp(outcome->graph.bytes, test->gives) == 0 &&
           strcmp(buffer_string(&outcome->facts), test->facts) == 0 &&
           (test->says ? strstr(notes, test->says) != nullptr
                       : count_marks(text_of(notes), '\n') == 3);
}

static void check_cases(const VertexCase *cases, size_t count, bool are_labels)
{
    size_t failures = 0;
    for (const VertexCase *test = cases; test < cases + count; test++) {
        char path[] = "/tmp/egoscope-vertices-XXXXXX";
        write_scratch_file(path, test->table);
        ReadOptions options = {.label_column = test->label_column};
        *(are_labels ? &options.labels_path : &options.attributes_path) = path;
        Outcome outcome = read_bytes("file", (Text){test->graph, strlen(test->graph)}, options);
        unlink(path);
        if (!passes(test, &outcome)) {
            print_error("%s: got [%s], [%s] and: %s\n", test->what, buffer_string(&outcome.graph),
                        buffer_string(&outcome.facts), buffer_string(&outcome.notes));
            failures++;
        }
        outcome_free(&outcome);
    }
    assert_int_equal(failures, 0);
}

#define ANA_AND_BO "1~2; 1=Ana; 2=Bo"

static void labels(void **)
{
    static const VertexCase cases[] = {
        {"a header", NUMBERS, "name,id,team\nAna,1,red\nBo,2,NA\nCy,3,red\n", ANA_AND_BO,
         "1.team=red", .says = "2 labels for the 2 vertices, and 1 for ids"},
        {"no header", NUMBERS, "1,Ana\n2,Bo\n", ANA_AND_BO, .facts = ""},
        {"ids second", NUMBERS, "Ana,1\nBo,2\n", ANA_AND_BO, .facts = ""},
        {"unknown headings", NUMBERS, "x,y\n1,Ana\n2,Bo\n", ANA_AND_BO, "1.y=Ana; 2.y=Bo",
         .says = "line 1: taken as a heading"},
        {"below a title", NUMBERS, "Our,1\nid,name\n1,Ana\n2,Bo\n", ANA_AND_BO, .facts = ""},
        {"somebody called Name", NAMES, "a,Ana\nb,Name\n", "a~b; a=Ana; b=Name", .facts = ""},
        {"the first called Name", NUMBERS, "1,Name\n2,Bo\n", "1~2; 1=Name; 2=Bo", .facts = ""},
        {"in a comment", NUMBERS, "# x, team, name\n1,red,Ana\n", "1~2; 1=Ana",
         .facts = "1.team=red"},
        {"a short comment", NUMBERS, "# name\n1,Ana,red\n", "1~2; 1=Ana",
         .facts = "1.column 3=red"},
        {"R's row names", NUMBERS, "team,name\n1,red,Ana\n", "1~2; 1=Ana", "1.team=red",
         .says = "heading"},
        {"words between blanks", NUMBERS, "1 Ana Lee\n2 Bo de Wu\n3 Cy Ng\n",
         "1~2; 1=Ana Lee; 2=Bo de Wu", .facts = ""},
        {"the same under a header", NUMBERS, "id name\n1 Ana Lee\n2 Bo Wu\n",
         "1~2; 1=Ana Lee; 2=Bo Wu", .facts = ""},
        {"columns between blanks", NUMBERS, "id name team\n1 Ana red\n", "1~2; 1=Ana",
         .facts = "1.team=red"},
        {"the third between blanks", NUMBERS, "1 red Ana\n", "1~2; 1=Ana", "1.column 2=red",
         .label_column = "3"},
        {"by number", NUMBERS, "id,name,nick\n1,Ana,A\n", "1~2; 1=A", "1.name=Ana; 1.nick=A",
         .label_column = "3"},
        {"by name", NUMBERS, "id,name,nick\n1,Ana,A\n", "1~2; 1=A", "1.name=Ana; 1.nick=A",
         .label_column = "nick"},
        {"the ids themselves", NUMBERS, "id,name\n1,Ana\n", "1~2", "1.name=Ana",
         .label_column = "id"},
        {"no such column", NUMBERS, "1,Ana\n", .says = "it has no header", .label_column = "nick"},
        {"which column", NUMBERS, "id,x,y\n1,Ana,A\n", .says = "its columns are id, x, y"},
        {"damaged rows", NUMBERS, "1,Ana\n,Cy\n2,Bo\n", ANA_AND_BO, "",
         .says = "line 2: skipped a row without an id"},
        {"a comma in a label", NUMBERS, "1,Ana\n2,Bo,Wu\n3,Cy\n", ANA_AND_BO, "",
         .says = "line 2: ragged"},
        {"a list", NUMBERS, "\"Ana\"\n\"Bo\n", "1~2; 1=Ana; 2=\"Bo", "",
         .says = "first line names vertex 1"},
        {"a list of full names", NUMBERS, "Ana Lee\nBo 5\"\n", "1~2; 1=Ana Lee; 2=Bo 5\"", "",
         .says = "has no ids"},
        {"a list for names", NAMES, "Ana\nBo\n", .says = "needs a table"},
        {"a list and a column", NUMBERS, "Ana\nBo\n", .says = "needs a table", .label_column = "1"},
        {"other numbers", NUMBERS, "7 Ana\n8 Bo\n", .says = "none of its ids"},
        {"other names", NUMBERS, "x,Ana\ny,Bo\n", .says = "none of its ids"},
        {"only labels", LABELLED, "Ana,A\nBo,B\n", .says = "none of its ids"},
        {"a heading that is a number", NUMBERS, "id,3,x\n1,A,Ana\n", "1~2; 1=Ana", "1.3=A; 1.x=Ana",
         .label_column = "3"},
        {"a header below a comment", NUMBERS, "# name, id\nid,name\n1,Ana\n", "1~2; 1=Ana",
         .facts = ""},
    };
    check_cases(cases, COUNT_OF(cases), true);
}

static void attributes(void **)
{
    static const VertexCase cases[] = {
        {"no header", NAMES, "a,red\nb,blue\n", "a~b", .facts = "a.column 2=red; b.column 2=blue"},
        {"unknown headings", NAMES, "who,team\na,red\n", "a~b", .facts = "a.team=red"},
        {"a stranger first", NAMES, "z,red\na,red\n", "a~b", .facts = "a.column 2=red"},
        {"a vertex as a heading", NAMES, "who,a\na,7\nb,8\n", "a~b",
         .facts = "a.column 2=7; b.column 2=8"},
        {"a heading like a value", NAMES, "id,red\na,red\n", "a~b", .facts = "a.red=red"},
        {"text above numbers", NAMES, "who,age,b\na,7,x\n", "a~b", .facts = "a.age=7; a.b=x"},
        {"ids in a comment", NAMES, "# id, team\na,red\n", "a~b", .facts = "a.team=red"},
        {"another comment", NAMES, "# by me, today\na,red\n", "a~b", .facts = "a.column 2=red"},
        {"a heading twice", NAMES, "id,sex,sex\na,f,m\n", "a~b", .facts = "a.sex=f; a.sex 3=m"},
        {"an index like the ids", NUMBERS, ",who,team\n1,2,red\n2,1,blue\n", "1~2",
         .facts = "1.team=blue; 2.team=red"},
        {"a worse column past the index", NUMBERS, ",n,team\n1,2,red\n2,9,blue\n", "1~2",
         .facts = "1.n=2; 2.n=9; 1.team=red; 2.team=blue"},
        {"as good a column", NUMBERS, "1,2\n2,1\n", "1~2", .facts = "1.column 2=2; 2.column 2=1"},
        {"a named key stays", "1 2\n2 3\n", "id,boss\n1,2\n7,1\n8,3\n9,2\n", "1~2; 2~3",
         .facts = "1.boss=2"},
        {"unless it names nobody", NAMES, "id,who\n1,a\n2,b\n", "a~b", .facts = "a.id=1; b.id=2"},
        {"by label", LABELLED, "who,team\nAna,red\n", ANA_AND_BO, .facts = "1.team=red"},
        {"by id before label", "*Vertices 2\n1 2\n2 1\n*Edges\n1 2\n", "1,red\n", "1~2; 1=2; 2=1",
         .facts = "1.column 2=red"},
        {"late ids", NAMES, STRANGERS "0,a,red\n", "a~b", .facts = "a.column 1=0; a.column 3=red"},
        {"late ids, and labels", LABELLED, STRANGERS "1,p,q\n", ANA_AND_BO,
         .facts = "1.column 2=p; 1.column 3=q"},
        {"late labels", LABELLED, STRANGERS "Bo,p,q\n", ANA_AND_BO,
         .facts = "2.column 2=p; 2.column 3=q"},
        {"a column that is no key", NAMES, STRANGERS "0,a,p\n0,a,q\n", .says = "none of its ids"},
        {"one column", NUMBERS, "Ana\nBo\n", .says = "--attributes needs a table"},
        {"late ids of labelled vertices", LABELLED, STRANGERS "0,2,q\n", ANA_AND_BO,
         .facts = "2.column 1=0; 2.column 3=q"},
    };
    check_cases(cases, COUNT_OF(cases), false);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(labels),
        cmocka_unit_test(attributes),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
