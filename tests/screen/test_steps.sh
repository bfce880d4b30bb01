#!/usr/bin/env bash
# The Steps view, in a real terminal.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

open_steps() {
    SIZE=${SIZE:-80x24} start "$EXAMPLE" -k 3
    type_line "view steps"
    type_line "pane detail"
    await "step 1/102" "The 14 neighbours of v have 26 ties"
}

test_stepping_back_undoes_stepping_forwards() {
    open_steps
    press Right
    await "step 2/102" "The tie between r1 and r2 lies in 2 triangles (with r3 and r6)"
    local second
    second=$(screen)
    press NPage .
    await "step 13/102"
    press , PPage
    await "step 2/102"
    assert_equal "$(screen)" "$second"
    quit
}

test_each_phase_can_be_skipped_to() {
    open_steps
    local opening
    for opening in "Peel off the ties" "Grow the TSD forest" "Each neighbour starts" \
        "Count the contexts at k = 3" "3 supernodes - 1 superedge = 2 contexts"; do
        press "]"
        await "$opening"
    done
    press +
    await "At k = 4, v has 3 supernodes - 0 superedges = 3 contexts"
    press "[" Left
    await "cannot merge" "×3"
    type_line "phase peeling"
    await "Peel off the ties"
    type_line "step 30"
    await "The tie between x2 and y1 has 1 triangle (with x4) left"
    quit
}

test_playing_stops_at_the_score() {
    open_steps
    type_line "phase count"
    for _ in 1 2 3 4; do type_line faster; done
    press p
    await "= 2 contexts" "step 102/102"
    press "<" "<" "<" "<" "<" "<" p
    await "playing " "Supports"
    press p
    await_gone "playing "
    quit
}

test_any_neighbour_can_be_asked_about() {
    open_steps
    press w
    await "x1 is in context A at k = 3"
    press Down
    await "x2 is in context A at k = 3"
    type_line "ask r4"
    await "r4 is in context B at k = 3"
    type_line "model component"
    await "its component has 6 members, and needs 3"
    press w
    await "The 14 neighbours of v"
    quit
}

test_a_tall_window_keeps_the_last_sentences() {
    SIZE=200x60 open_steps
    press Right Right
    await "step 3/102" "The 14 neighbours" "between r1 and r2" "between r1 and r3"
    quit
}

test_the_legend_speaks_of_numbers_only_where_there_are_some() {
    open_steps
    assert_lacks "$(screen)" "Numbers on ties"
    press Right
    await "step 2/102" "Numbers on ties are supports."
    quit

    awk 'BEGIN { for (i = 0; i < 150; i++) for (j = i + 1; j <= 150; j++) print i, j }' >clique.txt
    SIZE=80x24 start clique.txt
    type_line "view steps"
    type_line "pane detail"
    await "step 1/" "The 150 neighbours"
    assert_lacks "$(screen)" "Numbers on ties"
    quit
}

run_tests
