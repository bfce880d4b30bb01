#!/usr/bin/env bash
# Files of edits, and VOSviewer's thesaurus.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# ties_after EDITS [FLAG...]: the edges of graph.txt, each as a-b.
ties_after() {
    printf '%b' "$1" >edits.tsv
    egoscope edges graph.txt --edits edits.tsv "${@:2}" -q --format tsv | tail -n +2 | cut -f1,2 | tr '\t' - | xargs
}

test_ties_and_cuts_follow_later_merges() {
    printf 'A X\nB Y\nC Z\n' >graph.txt
    assert_equal "$(ties_after 'tie\tB\tC\nmerge\tA\tB\n')" "A-C A-X A-Y C-Z"
    assert_equal "$(ties_after 'tie\tB\tC\ncut\tB\tC\nmerge\tA\tB\n')" "A-X A-Y C-Z"
    assert_equal "$(ties_after 'cut\tB\tY\nmerge\tA\tB\nmerge\tZ\tY\n')" "A-X C-Z"
}

test_a_parting_takes_one_name_out_of_a_merge() {
    printf 'A X\nB Y\nC Z\n' >graph.txt
    assert_equal "$(ties_after 'merge\tB\tC\nmerge\tA\tB\npart\tA\tB\n')" "A-X A-Z B-Y"
    assert_equal "$(ties_after 'merge\tA\tB\npart\tB\tA\npart\tA\tC\n')" "A-X B-Y C-Z"
}

test_a_merged_name_finds_its_person() {
    printf 'merge\tv\tx1\n' >edits.tsv
    assert_equal "$(egoscope show "$EXAMPLE" X1 --edits edits.tsv -q --format json | jq -r '.egos[0].id')" v
}

test_edits_by_label_prefer_the_exact_one_and_refuse_a_shared_one() {
    printf '1 2\n3 4\n5 6\n' >graph.txt
    printf 'id,label\n1,Zoë\n3,ZOE\n5,Max\n6,Max\n' >labels.csv
    assert_equal "$(ties_after 'drop\tZOE\n' --labels labels.csv)" "1-2 5-6"
    printf 'drop\tzoe\n' >edits.tsv
    assert_refused 1 "line 1: 2 vertices are called 'zoe'; give one of their ids: 1, 3" \
        edges graph.txt --labels labels.csv --edits edits.tsv
}

test_off_lifts_the_edits_of_a_saved_index() {
    printf 'drop\tv\n' >edits.tsv
    egoscope index "$EXAMPLE" --edits edits.tsv -q -o dropped.egx
    egoscope scores dropped.egx --edits off -q | cmp - <(egoscope scores "$EXAMPLE" -q)
}

test_a_thesaurus_merges_and_drops_in_any_letter_case() {
    printf 'source,target\nAb,W\nAB,X\nCd,Y\nEf,Z\nGh,Z\nIj,Z\n' >graph.txt
    local head='label\treplace by\n'
    assert_equal "$(ties_after "${head}ab\tcd\nef\t\n")" "Cd-W Cd-X Cd-Y Gh-Z Ij-Z"
    assert_equal "$(ties_after "${head}ab\tcd\ncd\tef\ngh\tij\nij\t\n")" "Ef-W Ef-X Ef-Y Ef-Z"
    assert_equal "$(ties_after "${head}cd\tfuller\nef\tfuller\n")" "AB-X Ab-W Cd-Y Cd-Z Gh-Z Ij-Z"
}

test_a_thesaurus_says_what_is_wrong_with_it() {
    printf 'label\treplace by\nnobody\tv\nx1\tv\nelse\t\n' >some.txt
    egoscope edges "$EXAMPLE" --edits some.txt >edges.txt 2>notes.txt
    assert_contains "$(<notes.txt)" "some.txt, line 2: no vertex is called 'nobody'; passed over 2 unknown names"
    assert_lacks "$(<edges.txt)" x1
    printf 'label\treplace by\nv\tx1\nx1\tx2\nX2\tv\n' >loop.txt
    assert_refused 1 "loop.txt, line 2: the replacements of 'v' go round in a loop" top "$EXAMPLE" --edits loop.txt
    printf 'label\treplace by\nv\tx1\nv\tx2\n' >twice.txt
    assert_refused 1 "line 3: line 2 replaces 'v' by something else" top "$EXAMPLE" --edits twice.txt
    printf 'label\treplace by\n\tv\n' >blank.txt
    assert_refused 1 "line 2: the label is missing" top "$EXAMPLE" --edits blank.txt
    printf 'label\treplace by\nv\tx1\tx2\n' >wide.txt
    assert_refused 1 "line 2: a thesaurus has two columns" top "$EXAMPLE" --edits wide.txt
}

run_tests
