#!/usr/bin/env bash
# The live lens, the timeline and what-if, on the real program.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

PAPERS=$SAMPLES/synthetic-papers.tsv

test_keys_move_the_lens_and_the_cursor_stays() {
    SIZE=120x30 start "$PAPERS"
    press Down Space ')'
    await "2000–2004" "19 vertices" "Move"
    await_pattern '✓ +1 Broker +2 +9 .*▲1'
    press ')' '}'
    await "2000–2005"
    press '>'
    await "weight 2+"
    type_line "to 1999"
    await "is after" "2000–2005"
    press '*' '<'
    await "41 vertices"
    await_pattern '✓ +2 Broker +4'
    quit
}

test_a_large_ranking_follows_in_the_background() {
    egoscope generate collaboration --vertices 20000 -q | awk '/^[0-9]/ { print $1, $2, 2000 + NR % 20 }' >timed.txt
    SIZE=120x30 start timed.txt --time 3
    await "Ranking"
    press ')' ')' ')'
    type_line "to 2018"
    type_line "from 2003"
    await "$(awk '$3 >= 2003 && $3 <= 2018' timed.txt | wc -l | sed -E ':a; s/([0-9])([0-9]{3})\b/\1,\2/; ta') edges"
    quit
}

test_the_timeline_shows_lanes_and_plays() {
    SIZE=80x24 start "$PAPERS"
    press Down 6 Enter
    await "Windows of 5y, every 1y" "A1→" "coral bleaching"
    press Right Right
    await "2001–2005"
    press p
    await "2002–2006"
    press p
    type_line "export-timeline broker.svg"
    await "Wrote"
    assert_contains "$(<broker.svg)" "genome repair"
    quit
}

test_edits_change_scores_and_are_not_lost_silently() {
    start "$EXAMPLE" -k 4
    type_line "cut x1; x2"
    await "1 edit" "v fell from 3 to 2"
    press C-u
    await "score 3"
    await_gone "1 edit"
    press C-r E
    await "cut x1 from x2" "Not saved yet"
    type_line quit
    await "The edits have not been saved"
    press n
    type_line "save-edits edits.tsv"
    await "Nothing is unsaved"
    assert_equal "$(grep -v '^#' edits.tsv)" $'cut\tx1\tx2'
    type_line quit
    await_exit 0
}

test_a_bad_file_of_edits_applies_nothing() {
    printf 'cut\tx1\tx2\ndrop\tnobody\n' >edits.tsv
    start "$EXAMPLE" -k 4
    type_line "load-edits edits.tsv"
    await "edits.tsv, line 2" "score 3"
    hides "1 edit"
    quit
}

test_a_listed_cut_can_be_made() {
    start "$PAPERS" -k 4
    press Down '!'
    await "38 of 53 single cuts"
    press Enter
    await "Broker fell from 4 to 3"
    quit
}

test_x_proposes_an_edit_at_the_cursor() {
    start "$EXAMPLE" -k 4
    press X
    await ":drop v"
    press Enter
    await "16 vertices"
    quit
}

run_tests
