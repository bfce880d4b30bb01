#!/usr/bin/env bash
# The tour and the help, as someone meets them in their first minutes.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

STOPS=12

start_tour() {
    SIZE=80x24 start
    await "Take the tour"
    press Enter
    await "1/$STOPS "
}

# What stands above the caption.
panes() {
    screen | sed '/━━━━/,$d'
}

# The caption, on one line.
caption() {
    screen | sed '1,/━━━━/d; $d' | tr -d '\n'
}

# Each stop defines something, and shows it.
test_the_tour_defines_its_words_over_what_they_name() {
    start_tour
    local stop=0 words sight
    while IFS='|' read -r words sight; do
        stop=$((stop + 1))
        await " $stop/$STOPS " "$sight"
        assert_contains "$(panes)" "$sight"
        assert_contains "$(caption)" "$words"
        press Space
    done <<'END'
Those tied to v are its neighbours|A 6  B 4  C 4
lies in k − 2 triangles|A 6  B 4  C 4
they are bridges|× 2 bridges
that group is now A|A 8  B 6
trussness is the highest k|y1 is in context C
a sparkline, are the score at each k from 2 up. vs3 is|vs3
A supernode (●) is|3 supernodes
In a core, everyone has k ties|component
Activated is the chance|Activated
peels off|x2 and y1 has 1 triangle
ends in the score|= 3 contexts
That is the tour|A 6  B 4  C 4
END
    assert_equal "$stop" "$STOPS"
    await_gone "That is the tour"
    quit
}

test_enter_goes_on_as_space_does() {
    start_tour
    press Enter Enter
    await " 3/$STOPS "
    quit
}

test_leaving_at_any_stop_leaves_the_picture_as_it_usually_is() {
    start_tour
    local stop passed
    for ((stop = 1; stop <= STOPS; stop++)); do
        type_line tour
        for ((passed = 1; passed < stop; passed++)); do press Space; done
        await " $stop/$STOPS "
        press Escape
        await_gone " $stop/$STOPS "
        type_line "k 4"
        press 3
        await "A 6  B 4  C 4  × 2 bridges"
    done
    quit
}

test_the_tour_asks_before_dropping_a_selection_and_esc_leaves_it() {
    start "$SAMPLES/les-miserables.tsv"
    press Space
    type_line tour
    await "has not been exported"
    press y
    await "1/$STOPS " "running-example"
    press Escape
    await_gone "1/$STOPS "
    quit
}

# help_says TEXT...: on its first page, before the keys.
help_says() {
    local text
    press "?"
    await "On the screen: "
    for text; do
        assert_contains "$(screen | sed '/The keys/,$d; s/ *▐$//' | tr -d '\n')" "$text"
    done
    press Escape
    await_gone "On the screen: "
}

test_help_explains_the_views_on_show_before_the_keys() {
    SIZE=80x24 start "$EXAMPLE" -k 4
    press 3
    help_says "screen: Ranking" sparkline "screen: Picture" "× is a bridge"
    press 5 Tab
    help_says "screen: Steps" "support is the number of triangles"
    press 4
    help_says "screen: Models" Activated
    press o
    help_says "screen: Overview"
    quit
}

test_help_explains_the_start_screen() {
    SIZE=80x24 start
    help_says "screen: Welcome" "is a set of vertices"
    quit
}

run_tests
