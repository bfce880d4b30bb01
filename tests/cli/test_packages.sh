#!/usr/bin/env bash
# Sources that are many files in one: workbooks, and Network Canvas's exports. All are made up.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

book() {
    python3 "$SOURCE_DIR/tests/support/workbook.py" book.xlsx "$@"
}

# The edges on one line, as a~b.
ties() {
    egoscope edges -q "$@" --format tsv | awk -F '\t' 'NR > 1 { printf "%s%s~%s", (NR > 2 ? " " : ""), $1, $2 }'
}

notes() {
    { egoscope scores "$@" >/dev/null; } 2>&1
}

number() {
    printf '<c s="%s"><v>%s</v></c>' "${2:-0}" "$1"
}

test_parts_are_found_by_their_relationships() {
    book Ties $'source,target\na,b\nb,c'
    assert_equal "$(ties book.xlsx)" 'a~b b~c'
}

test_numbers_are_as_a_spreadsheet_shows_them() {
    book Ties "source,target
$(number 7.0),$(number 1.2345678E7)
$(number 1.1000000000000001),$(number 1.23456789012346E+17)"
    assert_equal "$(ties book.xlsx)" '1.1~1.23456789012346E+17 12345678~7'
    assert_contains "$(notes book.xlsx)" "line 3: the id '1.23456789012346E+17' looks like a spreadsheet's"
}

test_dates() {
    local styles='<numFmts><numFmt numFmtId="164" formatCode="0\ _D*y"/></numFmts>
        <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>'
    local rows
    rows="source,target,date,weight
a,b,$(number 40240 1),$(number 5 2)"
    book --styles "$styles" Ties "$rows"
    assert_equal "$(ties book.xlsx --from 2010-03-03 --to 2010-03-03 --min-weight 5)" 'a~b'
    book --styles "$styles" Ties "$rows" \
        --workbook '<workbookPr date1904="1"/><extLst><ext><x15:workbookPr/></ext></extLst>'
    assert_equal "$(ties book.xlsx --from 2014-03-04 --to 2014-03-04)" 'a~b'
}

test_escapes() {
    book Ties $'source,target\n_x0041__x00e9__xD83D__xDE42_,_x005F_x0041__x00G1_'
    assert_equal "$(ties book.xlsx)" 'Aé🙂~_x0041__x00G1_'
}

test_errors_and_formulas_are_empty_cells() {
    book Ties 'source,target
a,b
a,<c t="e"><v>#REF!</v></c>
b,<c><f>A1</f></c>
b,<c t="str"><f>A1</f><v>c</v></c>'
    assert_equal "$(ties book.xlsx)" 'a~b b~c'
    assert_contains "$(notes book.xlsx)" 'line 3: took an error such as #REF! as an empty cell (1 in all)'
    assert_contains "$(notes book.xlsx)" 'line 4: took a formula without a result'
}

test_cells_merged_downwards_stand_in_each_row() {
    book Ties 'Who knows whom,<c/>
source,target
a,b
<c/>,c
<c/>,d
e,f

<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="A3:A4"/><mergeCell ref="B6:B1048576"/></mergeCells>'
    assert_equal "$(ties book.xlsx)" 'a~b a~c e~f'
}

test_a_hidden_sheet_is_read_only_by_name() {
    local name=潮池潮池潮池潮池潮池潮池潮池潮池潮池潮池潮池潮池
    book "$name:veryHidden" $'source,target\nx,y' Now $'a,b\nb,c'
    assert_equal "$(ties book.xlsx)" 'a~b b~c'
    assert_contains "$(notes book.xlsx)" "passed over the hidden sheet '$name'"
    assert_equal "$(ties book.xlsx --member "$name")" 'x~y'
    assert_refused 1 "it holds $name, Now" scores book.xlsx --member Then
    book Only:hidden $'a,b\nb,c'
    assert_equal "$(ties book.xlsx)" 'a~b b~c'
}

# A long gap becomes one empty column, or each row would take 16,384 bytes.
test_a_stray_cell_far_to_the_right() {
    book Ties 'source,target,<c r="XFD1" t="str"><v>note</v></c>
a,b,<c r="XFD2" t="str"><v>c</v></c>'
    assert_equal "$(ties book.xlsx)" 'a~b'
    assert_equal "$(ties book.xlsx --columns 1,4)" 'a~c'
}

interview() {
    printf '<graph nc:caseId="case %s" nc:sessionUUID="s%s"><data key="networkCanvasUUID">e%s</data>
        <data key="k7">age %s</data><node id="1"/><node id="2"/><node id="3"/><edge source="1" target="2"/></graph>' "$1" "$1" "$1" "$1"
}

survey() {
    printf '<graphml xmlns:nc="http://schema.networkcanvas.com/xmlns">
        <key id="k7" for="graph" attr.name="asked"/>%s</graphml>' "$1"
}

test_each_interview_has_its_own_alters() {
    local all='e1~e1/1 e1~e1/2 e1~e1/3 e1/1~e1/2 e2~e2/1 e2~e2/2 e2~e2/3 e2/1~e2/2'
    mkdir export
    survey "$(interview 1)" >export/1.graphml
    survey "$(interview 2)" >export/2.graphml
    survey "$(interview 1)$(interview 2)" >merged.graphml
    python3 -m zipfile -c export.zip export
    assert_equal "$(ties export)" "$all"
    assert_equal "$(ties export.zip)" "$all"
    assert_equal "$(ties merged.graphml)" "$all"
    assert_contains "$(egoscope show -q export.zip 'case 2' -k 2)" 'case 2'
    assert_equal "$(egoscope show -q merged.graphml e2/1 -k 2 --format json | grep -o 'age [0-9]' | sort -u)" 'age 2'
    sed 's|<data key="k7">age 2</data>||' merged.graphml >unanswered.graphml
    assert_lacks "$(egoscope show -q unanswered.graphml e2/1 -k 2 --format json)" 'age 1'
    assert_equal "$(ties export/1.graphml)" '1~2'
    assert_contains "$(notes export/1.graphml)" 'without the ego'
}

test_a_survey_in_two_formats_counts_once() {
    local source
    mkdir export
    survey "$(interview 1)" >export/1.graphml
    printf 'networkCanvasEgoUUID,networkCanvasCaseID\ne1,case 1\n' >export/1_ego.csv
    printf 'edgeID,from,to,networkCanvasEgoUUID,networkCanvasSourceUUID\n1,1,2,e1,u\n' >export/1_edgeList_knows.csv
    python3 -m zipfile -c graphml-first.zip export/1.graphml export/*.csv
    python3 -m zipfile -c tables-first.zip export/*.csv export/1.graphml
    for source in export graphml-first.zip tables-first.zip; do
        assert_contains "$(ties $source)" 'e1/1~e1/2'
        assert_contains "$(notes $source)" 'dropped 0 repeats'
    done
}

run_tests
