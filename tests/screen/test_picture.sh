#!/usr/bin/env bash
# The Picture view, in a real terminal.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

# open_picture FILE VERTEX K: the picture alone, with the focus.
open_picture() {
    start "$1" -k "$3"
    type_line "goto $2"
    type_line "view picture"
    type_line "pane detail"
    type_line "wide on"
    await "Arrows step"
}

# The row, column and letter of every member of a context, a line each.
marks() {
    local number=0 line i
    while IFS= read -r line; do
        number=$((number + 1))
        [[ $line != *"A "[0-9]*"  B "* ]] || return 0
        for ((i = 0; number > 4 && i < ${#line}; i++)); do
            [[ ${line:i:1} != [A-C] ]] || echo "$number $((i + 1)) ${line:i:1}"
        done
    done <<<"$(screen)"
}

# One context of 600 members, five triangles hanging from it, and 300 neighbours without ties.
write_large_ego() {
    awk 'BEGIN {
        for (i = 0; i < 915; i++) print "hub", i
        for (i = 0; i < 600; i++) for (j = i + 1; j < i + (i < 100 ? 20 : 6) && j < 600; j++) print i, j
        for (i = 600; i < 615; i += 3) print i, i + 1 "\n" i, i + 2 "\n" i + 1, i + 2 "\n" i, i - 400
    }' >large.txt
}

test_every_member_has_its_letter_and_name_at_both_sizes() {
    for SIZE in 80x24 200x60; do
        open_picture "$EXAMPLE" v 4
        await "A 6  B 4  C 4  × 2 bridges" r{1..6} {x,y}{1..4}
        assert_equal "$(marks | cut -d' ' -f3 | sort | tr -d '\n')" AAAAAABBBBCCCC
        assert_equal "$(screen | grep -o '×' | wc -l)" 3
        (($(screen | grep -cP '\x{2824}|\x{2812}|\x{2847}|\x{28b8}') > 3))
        quit
    done
}

test_members_stay_put_when_k_changes() {
    open_picture "$EXAMPLE" v 4
    local split
    split=$(marks)
    press -
    await "A 8  B 6"
    assert_equal "$(marks | cut -d' ' -f1,2)" "$(cut -d' ' -f1,2 <<<"$split")"
    assert_lacks "$(screen)" "×"
    press + +
    await "No context at this k" "14 in no context"
    quit
}

test_arrows_step_between_vertices_and_enter_opens_one() {
    open_picture "$EXAMPLE" v 4
    press Right
    await "A r1  4 ties here"
    press "]"
    await "B x1  3 ties here"
    local row column
    read -r row column _ <<<"$(marks | sort -n -k2 | tail -1)"
    press Right Right Right Right Right Right Right Right Right Right
    await_pattern "A r[1-6]  4 ties here"
    press End Home NPage
    await "B x2  4 ties here"
    press Enter
    await "5 neighbours"
    press Escape
    await "B x2  4 ties here"
    click "$column" "$row"
    await_pattern "A r[1-6]  4 ties here"
    click "$column" "$row"
    await "5 neighbours"
    quit
}

test_zoom_and_pan_move_the_picture_and_fit_brings_it_back() {
    open_picture "$EXAMPLE" v 4
    local whole
    whole=$(marks)
    press z z z
    await_gone x1
    for _ in 1 2 3 4; do press S-Left S-Left S-Left S-Left; done
    await_pattern "x[1-4]"
    await_gone r1
    press 0
    await r1 x1
    assert_equal "$(marks)" "$whole"
    quit
}

test_why_follows_the_cursor_and_k() {
    open_picture "$EXAMPLE" v 4
    type_line "why y1"
    await "y1 is in context C at k = 4"
    press +
    await "y1 is in no context at k = 5"
    type_line "why s1"
    await "s1 is not a neighbour of v"
    press w
    await_gone "is in no context"
    quit
}

test_the_matrix_has_a_block_for_each_context() {
    open_picture "$EXAMPLE" v 4
    press x
    await "x1 B│· ██████" "x2 B│██· ████××" "y1 C│  ××  ××· ██████" "▓ 3  █ 4  × bridge"
    press -
    await "x2 A│██· ████▓▓"
    press Down Down Right Right Right Right
    await "x2  tie to y1: trussness 3"
    quit
}

test_a_large_ego_is_a_map_and_zooming_shows_a_contexts_members() {
    write_large_ego
    open_picture large.txt hub 3
    await " A 600 " "5 bridges" "aside: 300 in no context" "B   3 600; 601; 602"
    press "]" "]"
    await "B 3 members, 1 bridge"
    press z
    await "Inside B 3" 600 601 602
    assert_lacks "$(screen)" 603
    press "]"
    await "Inside C 3" 603
    press Right
    await "C 603  3 ties here"
    press Z
    await "C 3 members, 1 bridge" " A 600 "
    press Home Enter
    await "Inside A 600" "zoom in for them"
    await_pattern "k=[0-9]+"
    press 0 x
    await "members a row"
    press z z z z z z
    await_gone "members a row"
    quit
}

test_the_map_follows_k_the_mouse_and_the_selection() {
    write_large_ego
    open_picture large.txt hub 3
    click_on "606; 607"
    await "D 3 members"
    press Space
    await "✓ D 3 members"
    type_line "export chosen.svg"
    eventually test -s chosen.svg
    assert_contains "$(cat chosen.svg)" ">607</text>"
    assert_contains "$(cat chosen.svg)" "912 in no selected context, not drawn"
    click_on "   24   "
    await "A 600 members, 5 bridges"
    press z +
    await "k ◂ 4" "Inside A 600"
    press - "]"
    await "Inside B 3"
    press +
    await "aside: 315 in no context"
    type_line "why 900"
    await "900 is in no context at k = 4"
    quit
}

# The columns from rim to rim of the map's disc with this title, in the title's row.
disc_width() {
    screen | grep -oP "[\x{2801}-\x{28ff}] +$1 +[\x{2801}-\x{28ff}]" | wc -L
}

test_a_larger_context_has_a_larger_disc() {
    awk 'BEGIN { for (i = 0; i < 100; i++) { print "hub", "n" i
                     for (j = 0; j < i; j++) if ((i < 80) == (j < 80)) print "n" i, "n" j } }' >two.txt
    open_picture two.txt hub 3
    await "A 80" "B 20"
    (($(disc_width "B 20") > 0 && 2 * $(disc_width "A 80") > 3 * $(disc_width "B 20")))
    quit
}

test_a_short_name_is_the_family_name() {
    awk -v OFS='\t' 'BEGIN { n = split("Kim Novak Okafor Silva Haddad", family)
        for (i = 1; i <= n; i++) for (j = 0; j < i; j++)
            print family[i] ", Dmitri Alexandrovich", j ? family[j] ", Dmitri Alexandrovich" : "hub" }' >names.tsv
    open_picture names.tsv hub 3
    resize 50 11
    await_gone Dmitri
    await Kim Novak Okafor
    assert_lacks "$(screen)" Alexandrovich
    quit
}

# after_keys quickly|slowly KEY...: the screen that they leave, starting from the Contexts view.
after_keys() {
    local pace=$1 key
    shift
    SIZE=80x24 start large.txt -k "$K"
    type_line "goto $EGO"
    type_line "pane detail"
    await "ties among them"
    if [[ $pace == quickly ]]; then
        type_text "$(printf %s "$@")"
    else
        for key; do
            type_text "$key"
            type_text ":"
            eventually is_prompting
            press Escape
            await "? help"
        done
    fi
    type_line "caption done"
    await " done"
    screen >"$pace.txt"
    quit
}

is_prompting() {
    [[ $(row 24) == :* ]]
}

test_keys_do_the_same_whether_or_not_frames_come_between_them() {
    write_large_ego
    cat "$EXAMPLE" >>large.txt
    local trial keys pace
    for trial in "v 4 3 b" "v 3 3 u" "hub 3 3 z b" "hub 3 3 x z z z z z z S-Down S-Down S-Down S-Down S-Down S-Down S-Up S-Up S-Up"; do
        read -r EGO K keys <<<"$trial"
        # shellcheck disable=SC2086 # a word for each key
        for pace in quickly slowly; do after_keys $pace $keys; done
        assert_equal "$(cat quickly.txt)" "$(cat slowly.txt)"
    done
}

# colour_of TEXT: the number of the colour in which it first stands after the screen's heading.
colour_of() {
    styled_screen | tail -n +4 | grep -oP "38;5;\K[0-9]+(?=m(\e\[[0-9]+m)*\Q$1\E)" | sed -n 1p
}

test_an_attribute_describes_the_contexts_and_colours_their_members() {
    printf '%s\n' id,team {r1,r2,x1},Red {r3,r4,r5,r6,y1},Blue >teams.csv
    SIZE=120x40 start "$EXAMPLE" -k 4 --attributes teams.csv
    type_line "attribute team"
    type_line "view picture"
    type_line "pane detail"
    type_line "wide on"
    await "A 6 mostly Blue, 4 of 6" "r1 Red"
    assert_equal "$(colour_of r1)" "$(colour_of r3)"
    type_line "colour on"
    await "team: ● Blue 5  ● Red 3  ● other or none 6"
    assert_equal "$(colour_of r1) $(colour_of x1)" "$(colour_of "● Red") $(colour_of "● Red")"
    assert_equal "$(colour_of r3) $(colour_of y1)" "$(colour_of "● Blue") $(colour_of "● Blue")"
    [[ $(colour_of r1) != "$(colour_of r3)" ]]
    quit
}

test_a_context_keeps_its_colour_when_its_letter_changes_with_the_window() {
    printf '%s\t%s\t%s\n' year title authors \
        2001 Glaciers "Ada; g1; g2; g3" 2002 Glaciers "Ada; g1; g2; g3" \
        2002 Violins "Ada; v1; v2; v3; v4" >papers.tsv
    start papers.tsv -k 3 --from 2001 --to 2001
    type_line "goto Ada"
    type_line "view picture"
    type_line "pane detail"
    type_line "wide on"
    await "A 3 Glaciers"
    local before
    before=$(colour_of g1)
    press ")"
    await "A 4 Violins" "B 3 Glaciers"
    assert_equal "$(colour_of g1)" "$before"
    [[ $(colour_of v1) != "$before" ]]
    quit
}

test_ascii_draws_with_strokes() {
    LC_ALL=C open_picture "$EXAMPLE" v 4
    await "x 2 bridges" "B-----" "|" r{1..6}
    assert_equal "$(screen | LC_ALL=C grep -c '[^ -~]' || true)" 0
    quit
}

test_colour_is_only_an_extra() {
    open_picture "$EXAMPLE" v 4
    local in_colour
    in_colour=$(screen)
    assert_contains "$(styled_screen)" "38;5;"
    quit
    NO_COLOR=1 open_picture "$EXAMPLE" v 4
    assert_lacks "$(styled_screen)" "38;5;"
    assert_equal "$(screen)" "$in_colour"
    quit
}

test_wide_names_leave_the_members_in_place() {
    local names=(東京 大阪府 naïve Ελλάδα) a b
    for a in "${names[@]}"; do
        for b in hub "${names[@]}"; do printf '%s\t%s\n' "$a" "$b"; done
    done >wide.tsv
    open_picture wide.tsv hub 4
    await "${names[@]}"
    press x
    await " 大阪府 A│" "   東京 A│" "  naïve A│"
    assert_equal "$(screen | grep -o '^.*A│' | while IFS= read -r a; do wc -L <<<"$a"; done | uniq | wc -l)" 1
    quit
}

test_a_vertex_without_neighbours_and_tiny_windows_do_no_harm() {
    printf '%s\n' "a b" "b c" "a c" "lone lone" >small.txt
    open_picture small.txt a 2
    for key in x x 5 3; do
        for size in "20 8" "3 3" "31 9" "100 30"; do
            # shellcheck disable=SC2086 # the width and the height
            resize $size
            press "$key" Right z S-Right End w
        done
    done
    type_line "goto lone"
    type_line "view picture"
    await "This vertex has no neighbours."
    press Tab Right z S-Right x Down "]" w 5 Down w End
    await "lone has 0 supernodes"
    quit
}

run_tests
