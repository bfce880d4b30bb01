#!/usr/bin/env bash
# Reads the exports as their users do: with NetworkX, pandas, igraph and Python's own parsers.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# Debian's packages serve its own Python, which need not be first on the path.
for python in "${PYTHON:-python3}" /usr/bin/python3 ""; do
    if [[ -z $python ]]; then
        echo "skipped: needs python3-networkx, python3-pandas and python3-igraph"
        exit 77
    fi
    "$python" -c 'import igraph, networkx, pandas' 2>/dev/null && break
done

export EGOSCOPE SOURCE_DIR

check() {
    "$python" -B "$SOURCE_DIR/tests/cli/exports.py" "$@"
}

test_json_agrees_with_networkx() {
    check json_agrees "$SAMPLES/les-miserables.tsv"
}

test_json_keeps_the_fields_of_version_1() {
    egoscope top "$EXAMPLE" -k 3 -r 1 --network -q -o today.json
    check has_fields "$SOURCE_DIR/tests/data/export-version-1.json" today.json
}

test_rankings_and_timelines_keep_the_fields_of_version_1() {
    printf '%s\n' 'goto Broker' 'table ranking.json' 'export-timeline timeline.json' >script.txt
    egoscope "$SAMPLES/synthetic-papers.tsv" -r 2 --from 2008 --to 2014 --script script.txt -q
    check has_fields "$SOURCE_DIR/tests/data/ranking-version-1.json" ranking.json
    check has_fields "$SOURCE_DIR/tests/data/timeline-version-1.json" timeline.json
}

test_landscapes_keep_the_fields_of_version_1() {
    egoscope landscape "$SAMPLES/les-miserables.tsv" -q -o landscape.json
    egoscope landscape "$SAMPLES/les-miserables.tsv" Valjean -q -o ego.json
    check has_fields "$SOURCE_DIR/tests/data/landscape-version-1.json" landscape.json
    check has_fields "$SOURCE_DIR/tests/data/ego-landscape-version-1.json" ego.json
}

test_burts_measures_agree_with_networkx() {
    check measures_agree "$SAMPLES/les-miserables.tsv"
}

test_trussness_and_support_of_edges_agree_with_networkx() {
    check edges_agree "$SAMPLES/les-miserables.tsv"
}

test_graphml_holds_every_ego_of_the_json() {
    check graphml_agrees "$SAMPLES/les-miserables.tsv"
}

test_awkward_names_come_back_from_every_format() {
    check awkward_names
}

test_pandas_loads_tables_by_default() {
    check tables_in_pandas
}

test_graphml_is_valid_and_right_in_igraph() {
    check graphml_ids
    check graphml_keeps_only_valid_ids
}

test_csv_has_a_row_for_each_neighbour() {
    printf '%s\n' "v a" "v b" "v c" "v d" "a b" "b c" "a c" >small.txt
    assert_equal "$(egoscope show small.txt v -q --format csv)" \
        "ego,ego_label,rank,score,model,k,context,member,member_label,trussness,coreness,ties
v,v,1,1,truss,3,A,a,a,3,2,2
v,v,1,1,truss,3,A,b,b,3,2,2
v,v,1,1,truss,3,A,c,c,3,2,2
v,v,1,1,truss,3,,d,d,0,0,0"
}

test_svg_shows_contexts_bridges_and_a_legend() {
    egoscope show "$EXAMPLE" v -k 4 -q -o v.svg
    check running_example_svg v.svg
}

test_svg_panels_keep_their_names_apart() {
    egoscope top "$SAMPLES/les-miserables.tsv" -k 3 -r 7 -q -o top.svg
    check svg_panels top.svg 7
    egoscope top "$SAMPLES/les-miserables.tsv" -k 3 -r 7 -q --threads 1 -o again.svg
    cmp top.svg again.svg
}

test_svg_of_a_large_ego_stays_small() {
    awk 'BEGIN {
        for (i = 0; i < 3000; i++) {
            print "hub", i
            for (j = i + 1; j < i - i % 100 + 100; j++) if (j - i < 20) print i, j
        }
    }' >large.txt
    egoscope show large.txt hub -q -o large.svg
    assert_contains "$(cat large.svg)" "30 truss contexts"
    assert_contains "$(cat large.svg)" "area: members"
    assert_contains "$(cat large.svg)" ">AD 100</text>"
    (($(wc -c <large.svg) < 400000))
}

test_an_empty_answer_is_a_valid_file() {
    for format in json graphml svg; do
        egoscope top "$EXAMPLE" -k 9 -q -o "none.$format"
    done
    check empty none
}

run_tests
