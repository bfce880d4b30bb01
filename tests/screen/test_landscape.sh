#!/usr/bin/env bash
# The landscape, breadth, and what a flat ranking opens with.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

CONTACTS=$SAMPLES/synthetic-contacts.tsv

test_a_flat_ranking_opens_on_its_broker_with_a_way_back() {
    SIZE=80x24 start "$CONTACTS"
    await "Nobody stood out" "weight 3+" "by breadth" "score 4" "▾ D"
    await_pattern '▸ +1 Technician +4'
    press '~'
    await_gone "by breadth"
    await "score 1"
    hides "weight 3+"
    type_line "goto Technician"
    press '^'
    await "Technician has most groups at" "score 4"
    quit
}

test_a_given_k_weight_or_script_keeps_the_defaults() {
    echo "goto Technician" >script
    local flags
    for flags in "-k 3" "--min-weight 1" "--script script"; do
        # shellcheck disable=SC2086
        start "$CONTACTS" $flags
        await "score 1"
        hides "breadth"
    done
}

test_the_grid_leads_to_a_cell_and_is_what_is_exported() {
    SIZE=80x24 start "$CONTACTS" -k 3
    type_line "goto Technician"
    press '#'
    await "Everyone's extra groups" "Groups of Technician" "At weight 1+ and k = 3" "ends at score 1"
    press e Enter
    await "Wrote the landscape to landscape.svg"
    press Right Right Right Right Right Right Right Right
    type_line "export-landscape own.tsv"
    await "Wrote the landscape to own.tsv"
    assert_equal "$(<own.tsv)" "$(egoscope landscape "$CONTACTS" Technician -q --format tsv)"
    click_on "*"
    await "Best score 4, held by Technician"
    press Enter
    await "weight 3+" "score 4"
    quit
}

test_someone_who_scores_nothing_is_told_where_they_have_groups() {
    SIZE=160x30 start "$CONTACTS" --min-weight 6
    type_line "goto Technician"
    await "Has " "^ goes to the most"
    quit
}

test_breadth_follows_a_window_that_is_ranked_in_the_background() {
    egoscope generate collaboration --vertices 5000 -q | awk '/^[0-9]/ { print $1, $2, 1 + NR % 3, 2000 + NR % 20 }' >timed.txt
    local flags=(timed.txt --weight 3 --time 4 --rank-by breadth -r 5)
    start "${flags[@]}" -k 3
    await "by breadth"
    type_line "from 2003"
    type_line "table got.tsv"
    await "Wrote the ranking"
    assert_equal "$(cut -f 1,2 got.tsv)" "$(egoscope top "${flags[@]}" --from 2003 -q --format tsv | cut -f 1,2)"
    quit
}

run_tests
