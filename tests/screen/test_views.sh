#!/usr/bin/env bash
# The ranking, the contexts, the tree, the models and the screens, on the real program.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

MISERABLES=$SAMPLES/les-miserables.tsv

# The first few vertices of the ranking, in order.
listed() {
    screen | sed -nE '4,$s/^.{1,5}[0-9] ([^ ]+) .*/\1/p' | head -n "$1" | xargs
}

lists() {
    [[ $(listed $#) == "$*" ]]
}

test_score_follows_k() {
    start "$EXAMPLE" -k 2
    await "17 vertices" "k ◂ 2 ▸"
    type_line "goto v"
    await "score 2" "14 neighbours, 26 ties" "A 8 members  14 ties  density 50%"
    press + +
    await "k ◂ 4 ▸" "score 3" "A 6 members  12 ties  density 80%" "C 4 members"
    await_pattern '1 v +3 +14 ▅▅▇ '
    await "2 bridges between contexts"
    await_pattern 'B x2 ─+ +C y1'
    press +
    await "No vertex scores at k = 5" "5-truss" "14 neighbours in no context" "No context above k = 4"
    press - - - -
    await "starts at k = 2"
    quit
}

test_cursor_stays_on_a_vertex_that_leaves_the_list() {
    start "$MISERABLES" -r 2
    await "more are equal"
    type_line "goto Napoleon"
    await "no context at k = 3"
    type_line "goto Myriel"
    press -
    await "k ◂ 2 ▸" "outside the top 2"
    await_pattern '▸ +[0-9]+ Myriel'
    press Home
    await_gone Myriel
    quit
}

test_trail_leads_back() {
    start "$EXAMPLE" -k 4
    press Enter Down Enter
    await "v › r1"
    press + - Down
    await "own score"
    press Escape
    await_gone "v › r1"
    await "r1  4 ties here, trussness 4"
    quit
}

test_contexts_fold() {
    SIZE=80x24 start "$EXAMPLE" -k 4
    press Tab
    await_gone "Ranking"
    press Enter
    await "▸ A 6 members"
    assert_lacks "$(screen)" r6
    press Right
    await "▾ A 6 members" r6
    press Z
    await "▸ B 4 members" "▸ 2 bridges"
    quit
}

test_tree_in_both_forms() {
    start "$EXAMPLE" -k 3
    type_line "goto v"
    press 2
    await "3 supernodes − 1 superedge = score 2" "└3━● τ4"
    press +
    await "3 supernodes − 0 superedges = score 3" "└3╌● τ4"
    press +
    await "0 supernodes − 0 superedges = score 0" "○ τ4"
    press - t
    await "[k4]"
    await_pattern '8─+8─┬─+4 +B x1'
    await_pattern '└─+4 +C y1'
    quit
}

test_models_side_by_side() {
    start "$EXAMPLE" -k 4
    press 4
    await "The largest component holds 2 trusses and no core" "1.86 ties a member" "Activated 0.4"
    await_pattern 'Score +3 +1 +2'
    await_pattern 'Sizes +6 4 4 +6 +8 6'
    press m 1
    await "core  k ◂ 4 ▸" "8 neighbours in no context"
    type_line "model component"
    type_line "k 1"
    await "component  k ◂ 1 ▸" "A 8 members"
    press m
    await "truss  k ◂ 2 ▸"
    quit
}

test_sort_filter_and_moves() {
    start "$MISERABLES"
    type_line "sort degree"
    eventually lists Valjean Gavroche Marius Javert
    type_line "filter name MME"
    type_line "sort name"
    eventually lists MmeHucheloup MmeMagloire MmeThenardier
    type_line "filter degree 8"
    eventually lists MmeThenardier
    await "degree 8+"
    type_line "filter score 9"
    await "No vertex passes the filter"
    type_line "open $EXAMPLE"
    await "running-example.txt"
    type_line "k 4"
    await "vs k3"
    await_pattern '1 v +3 +14 .* =.*│'
    quit
}

test_search_as_you_type() {
    printf '%s\n' "Zürich See,Genève" "Genève,Bern" "Bern,Zürich See" "Zurich,Bern" >lakes.csv
    start lakes.csv -k 2 --no-header
    type_text "/ZUR"
    await "2 matches" "Zürich See"
    type_text "ich"
    await_pattern '▸ +– Zurich '
    press Escape
    await_gone "2 matches"
    await_pattern '▸ +1 Bern'
    type_text $'/zur\r'
    await "Match 1 of 2"
    await_pattern '▸ +1 Zürich See'
    press n
    await "Match 2 of 2"
    await_pattern '▸ +– Zurich '
    type_text $'/nowhere\r'
    await "no name holds 'nowhere'"
    type_text $'/\xcc\x81'
    await "0 matches"
    press Escape
    await_gone "0 matches"
    quit
}

test_overview_notes_and_help() {
    { cat "$EXAMPLE" && echo "v v"; } >looped.txt
    start looped.txt -k 4
    press o
    await "Edges by trussness" "Vertices by truss score at k = 4"
    await_pattern 'Edges +43'
    await_pattern 'Best score +3'
    press -
    await_pattern 'Best score +2'
    press i
    await "Notes from loading" "loop"
    press F1
    await ":k-up" "raise k"
    press End
    await ":header-row"
    press Escape
    await "Notes from loading"
    press q
    await "Ranking"
    press q
    await_exit 0
}

test_a_small_first_screen_shows_the_keys() {
    printf '%s\n' a,b b,c c,a d >gap.csv
    SIZE=80x24 start gap.csv -k 2
    await "gap.csv, line 4" "+/- set k" "q quit" "1 Contexts 2 Tree 3 Picture 4 Models 5 Steps"
    press +
    await "No vertex scores at k = 3"
    press - Space
    await "1 selected" "1 Contexts"
    await_gone "line 4"
    press 2
    await_gone "1 tie  100%"
    click_on "1 Contexts"
    await "1 tie  100%"
    quit
}

test_welcome_offers_the_samples() {
    SIZE=76x24 start
    await running-example karate "Open a file" "in the same…"
    press +
    await "no graph is open yet"
    click_on karate
    await "34 vertices"
    quit
}

test_samples_are_found_beside_the_program() {
    mkdir -p moved/bin moved/share/egoscope
    cp "$EGOSCOPE" moved/bin/
    cp -r "$SAMPLES" moved/share/egoscope/
    chmod -R u+w moved
    cp "$EXAMPLE" moved/share/egoscope/samples/only-here.txt
    echo "sample only-here" >script
    EGOSCOPE_SAMPLES='' moved/bin/egoscope --script script
}

run_tests
