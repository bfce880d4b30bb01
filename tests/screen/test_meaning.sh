#!/usr/bin/env bash
# Evidence, attributes, measures, leaders, pairs and the roles of columns, on the real program.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

PAPERS=$SAMPLES/synthetic-papers.tsv

test_contexts_are_described_and_lead_to_their_records() {
    SIZE=140x30 start "$PAPERS"
    await "May be several people" "steel bridges, fatigue, welded · 2013–2014 · 4 papers"
    press Down
    await "81 papers"
    await_gone "May be several people"
    press 2
    await "coral bleaching"
    press 3
    await "underwater robots"
    press 1 Enter R
    await "Broker, context A" "A tethered gripper for underwater robots"
    press Escape Down R
    await "Robot 1"
    await_gone "context A"
    quit
}

test_shared_names_are_marked_and_one_filter_removes_just_them() {
    awk 'BEGIN {
        print "title\tauthors"
        for (i = 0; i < 8; i++) for (j = 0; j < 8; j++) for (p = 0; p < 3; p++)
            print "Paper " i j p "\tGiven" substr("abcdefgh", i + 1, 1) " Family" substr("abcdefgh", j + 1, 1) "; x" i j p "; y" i j p
        for (p = 0; p < 4; p++) print "Own " p "\tRare Person; u" p "; w" p
    }' >papers.tsv
    SIZE=80x24 start papers.tsv -k 2 -r 10
    await "Givena Familya ?" "4 one-paper groups"
    hides "Rare Person ?"
    press Down
    await "May be several people"
    assert_contains "$(row 3)" "9 of 10 may be shared names"
    hides "Cont "
    press F Enter
    await_gone "Familya"
    await "Rare Person"
    type_line "column continuity"
    await "0.25"
    quit
}

test_the_years_of_a_context_survive_on_a_narrow_screen() {
    SIZE=80x24 start "$PAPERS"
    press Down
    await_pattern '… · 2009–2017'
    quit
}

test_addresses_are_listed_without_the_domain_that_they_share() {
    sed '/^#/d; s/[^[:space:]]\+/&@mail.example.org/g' "$EXAMPLE" >mail.txt
    SIZE=80x24 start mail.txt
    await_pattern '▸ +1 v +2 '
    await "v@mail.example.org"
    quit
}

test_a_plain_list_stays_plain() {
    start "$EXAMPLE"
    await "5 Steps"
    hides Timeline
    hides 'Cont '
    press ')'
    await "has no times"
    quit
}

test_an_attribute_stands_beside_names() {
    printf '%s\n' id,team x1,red x2,red x3,red x4,blue y1,blue y2,blue y3,blue y4,blue v,green >teams.csv
    SIZE=140x30 start "$EXAMPLE" -k 4 --attributes teams.csv
    await "mostly red, 3 of 4"
    await_pattern '2 x1 +red +1'
    await_pattern 'Reach'
    press 3 C
    await_pattern '│.* blue'
    type_line "filter not team red"
    await_gone "2 x1"
    await "2 x4"
    press 1
    type_line "attribute off"
    await_gone "mostly red"
    quit
}

test_a_folded_context_names_its_best_tied_members() {
    SIZE=140x30 start "$EXAMPLE" -k 3
    press Z
    await_pattern 'A 8 members.* y1; x2; x4'
    quit
}

test_measures_are_columns_and_reach_the_table() {
    SIZE=140x40 start "$PAPERS"
    type_line "column constraint"
    await_pattern 'Broker .* 0\.169'
    type_line "filter score >= 2"
    type_line "sort name"
    press 4
    await "Typical" "Eff. size  17.0"
    type_line "table top.md"
    await "Wrote"
    assert_equal "$(grep -oE 'Broker|Shared Name|Bridge' top.md | paste -sd ,)" "Broker,Shared Name"
    assert_contains "$(grep Broker top.md)" "6 5 4 4"
    quit
}

test_two_egos_stand_side_by_side() {
    SIZE=140x30 start "$SAMPLES/les-miserables.tsv" -k 4
    type_line "pin Fantine"
    type_line "goto Valjean"
    press 7
    await "pinned, score 2, degree 15" "score 2, degree 36" "6 shared neighbours"
    await_pattern '● [0-9] in A'
    quit
}

test_a_doubtful_table_asks_for_its_roles() {
    printf '%s\n' ann,chess bob,chess cy,chess di,chess ann,golf bob,golf ed,golf >clubs.csv
    start clubs.csv
    await "Roles" "Are they right?" "a list of people" "--columns 1,2"
    press Down Down Down
    await "ties need two ends"
    press Right Down Down Down Down Down
    await "--people 1 --event 2"
    press Enter
    await "Read with --no-header --people 1 --event 2" "5 vertices  8 edges"
    type_line "roles"
    await_pattern 'people +event'
    quit
}

test_a_refused_table_can_be_given_roles() {
    printf '%s\n' 'name,age,city' 'Ann,31,Oslo' 'Bo,45,Oslo' 'Cy,22,Oslo' 'Di,27,Oslo' 'Ed,50,Rome' >people.csv
    start people.csv
    await "Roles" "not a list of ties"
    type_line "quit"
    await_exit 1
    await "not a list of ties"
    start people.csv
    await "Roles"
    press Home Down Down Down Right Up End Down Down Down Down Down Down
    await "--people name --event city"
    press Enter
    await "6 edges"
    quit
}

run_tests
