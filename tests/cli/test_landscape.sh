#!/usr/bin/env bash
# The landscape, breadth and reach, on the command line.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

CONTACTS=$SAMPLES/synthetic-contacts.tsv
DEPARTMENTS=$SAMPLES/synthetic-departments.tsv

# field EXPRESSION: of the JSON document d on standard input.
field() {
    python3 -c "import json, sys; d = json.load(sys.stdin); print($1)"
}

test_each_cell_is_what_scores_gives_there() {
    egoscope landscape "$CONTACTS" -q --format tsv --min-weight 99 >cells.tsv
    assert_equal "$(head -1 cells.tsv | cut -f1-6)" $'min_weight\tk\tedges\tbest\tdiverse\textra'
    assert_equal "$(tail -n +2 cells.tsv | cut -f1 | uniq | head -2 | paste -sd ' ')" "1 3"
    local weight k extra
    while read -r weight k extra; do
        assert_equal "$(egoscope top "$CONTACTS" -q --format tsv --min-weight "$weight" -k "$k" |
            awk -F '\t' 'NR > 1 { sum += $4 - 1 } END { print sum + 0 }')" "$extra"
    done < <(awk -F '\t' 'NR > 1 && $2 <= 4 { print $1, $2, $6 }' cells.tsv)
    assert_contains "$(egoscope landscape "$CONTACTS" -q)" "weight 3+ and k = 3, where"
    assert_equal "$(egoscope landscape "$CONTACTS" -q --format json | field "d['suggested']")" \
        "{'min_weight': 3, 'k': 3}"
    printf 'drop\tTechnician\n' >edits.tsv
    assert_equal "$(egoscope landscape "$CONTACTS" -q --edits edits.tsv --format json |
        field "d['query']['lens'], max(c['best'] for c in d['cells'])")" "{'edits': [['drop', 'Technician']]} 2"
}

test_one_vertex_has_its_own_grid_and_figure() {
    assert_contains "$(egoscope landscape "$CONTACTS" technician -q --format tsv)" $'\n3\t3\t4\n'
    assert_equal "$(egoscope landscape "$CONTACTS" Technician -q --format json | field "d['peak']")" \
        "{'min_weight': 3, 'k': 4, 'score': 4}"
    printf 'a<b c\nc d\nd a<b\n' >odd.txt
    egoscope landscape odd.txt 'a<b' -q -o odd.svg
    assert_contains "$(python3 -c "import xml.dom.minidom as x
print(*(t.firstChild.data for t in x.parse('odd.svg').getElementsByTagName('text')))")" "a<b"
    assert_refused 1 "Nobody" landscape "$CONTACTS" Nobody
}

test_breadth_finds_the_broker_at_any_weight() {
    local weight
    for weight in 1 3 99; do
        assert_equal "$(egoscope top "$CONTACTS" -q --rank-by breadth --min-weight $weight -r 1 --format json |
            field "d['egos'][0]['id'], d['egos'][0]['breadth'], d['egos'][0]['peak']['score']")" "Technician 9 4"
    done
    assert_equal "$(egoscope top "$CONTACTS" -q --filter 'breadth 5' --format tsv | cut -f2,6 | tail -n +2)" \
        $'Technician\t9'
    assert_lacks "$(egoscope top "$CONTACTS" -q --rank-by breadth --filter 'not name tech')" Technician
    assert_refused 2 "takes a number" top "$CONTACTS" --rank-by breadth --min-weight x
}

test_only_a_flat_ranking_gets_a_note() {
    local advice="at --min-weight 3 -k 3 the best score is 4; --rank-by breadth"
    assert_contains "$(egoscope top "$CONTACTS" 2>&1)" "$advice"
    egoscope index "$CONTACTS" -q -o saved.egx
    assert_contains "$(egoscope top saved.egx 2>&1)" "$advice"
    assert_lacks "$(egoscope top "$CONTACTS" --min-weight 3 2>&1)" breadth
    assert_lacks "$(egoscope top "$SAMPLES/karate.txt" 2>&1)" breadth
    assert_contains "$(egoscope top <(cat "$CONTACTS") -r 1 2>&1)" "score 1."
}

test_someone_who_scores_0_is_told_where_they_have_groups() {
    assert_contains "$(egoscope show "$CONTACTS" Technician -q --min-weight 6 -k 4)" \
        "Score 0 at k = 4 in the truss model. Has "
    assert_contains "$(egoscope show "$EXAMPLE" v -q -k 7)" "Has 3 groups at k = 4."
    assert_contains "$(egoscope show "$SAMPLES/karate.txt" 12 -q)" "Has no group at any weight or k."
    assert_lacks "$(egoscope show "$EXAMPLE" v -q)" "Has "
}

test_poor_weights_get_a_grid_or_the_cause() {
    printf 'source,target,weight\na,b,1\nb,c,2\n' >path.csv
    assert_equal "$(egoscope landscape path.csv -q)" "There is no triangle at any weight, so no one has a group."
    assert_equal "$(egoscope top path.csv -q --rank-by breadth)" "No vertex scores above 1 at any weight or k."
    printf 'source,target,weight\na,b,-3.5\nb,c,-3.5\nc,a,-3.5\n' >one.csv
    assert_contains "$(egoscope landscape one.csv --format csv 2>&1)" $'\n-3.5,2,3,1,0,0,'
    assert_contains "$(egoscope landscape one.csv -q)" "There is one rung"
    assert_contains "$(egoscope landscape "$EXAMPLE" -q)" "the ties have no weights"
    assert_contains "$(egoscope landscape "$SOURCE_DIR/tests/data/format-1.egx" -q)" "earlier release"
}

test_reach_counts_the_departments_that_lead_groups() {
    local flags=(-q -r 1 --attributes "$DEPARTMENTS" --min-weight 3)
    assert_equal "$(egoscope top "$CONTACTS" "${flags[@]}" --format json | field "d['egos'][0]['reach']")" 4
    sed -E 's/\t(Design|Sales)$/\tLab/' "$DEPARTMENTS" >two.tsv
    assert_equal "$(egoscope top "$CONTACTS" "${flags[@]}" --attributes two.tsv --show reach --format tsv |
        cut -f2,4,7 | tail -1)" $'Technician\t4\t2'
    assert_refused 1 "reach needs one" top "$CONTACTS" --sort reach
}

test_an_attribute_called_reach_keeps_its_name() {
    printf 'id,reach\nv,far\nx1,far\nx2,near\nx3,near\n' >old.csv
    assert_equal "$(egoscope top "$EXAMPLE" -q --attributes old.csv --describe-by reach --filter 'reach far' \
        -r 1 --format tsv | cut -f2,6)" $'id\treach\nv\tfar'
}

run_tests
