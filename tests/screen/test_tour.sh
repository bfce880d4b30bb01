#!/usr/bin/env bash
# The tour and the help, as someone meets them in their first minutes.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

STOPS=12

start_tour() {
    SIZE=80x24 start
    type_line "tour paper"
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

test_the_first_tour_shows_what_users_come_for() {
    SIZE=80x24 start
    await "Take the tour"
    local stop=0 words sight
    while IFS='|' read -r words sight; do
        stop=$((stop + 1))
        press Enter
        await " $stop/7 " "$sight"
        assert_contains "$(caption)" "$words"
    done <<'END'
Broker has four|▾ D
its subject and its years|2000–2007
R lists the papers|Broker, context B
when each group was at work|Windows of 5y
The landscape (#)|Groups of Technician
Technician joins four groups|score 4
gives a report|▾ D
END
    quit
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
        press Enter
    done <<'END'
Those tied to v are its neighbours|A 6  B 4  C 4
lies in k − 2 triangles|A 6  B 4  C 4
they are bridges|× 2 bridges
that group is now A|A 8  B 6
trussness is the highest k|y1 is in context C
a sparkline, are the score at each k from 2 up. vs k3 is|vs k3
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

test_leaving_at_any_stop_leaves_the_picture_as_it_usually_is() {
    start_tour
    local stop passed
    for ((stop = 1; stop <= STOPS; stop++)); do
        type_line "tour paper"
        for ((passed = 1; passed < stop; passed++)); do press Enter; done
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
    type_line "tour paper"
    await "has not been exported"
    press y
    await "1/$STOPS " "running-example"
    press Escape
    await_gone "1/$STOPS "
    quit
}

# help_says TEXT...: on its one screen, above at least ten commands.
help_says() {
    local text
    press "?"
    await "Find a command"
    for text; do
        assert_contains "$(screen | sed '/Find a command/,$d' | tr -d '\n')" "$text"
    done
    (($(screen | grep -c '  :[a-z]') >= 10)) || fail "$(screen)"
    press Escape
    await_gone "Find a command"
}

test_help_explains_the_view_on_show_above_its_keys() {
    SIZE=80x24 start "$EXAMPLE" -k 4
    help_says "Ranking: Score counts"
    press 3 Tab
    help_says "Picture: " "× is a bridge"
    press 5
    help_says "Steps: " "support is the number of triangles"
    press 4
    help_says "Models: " Activated
    press o
    help_says "Overview: "
    await "Edges by trussness"
    quit
}

test_help_explains_the_start_screen() {
    SIZE=80x24 start
    help_says "Welcome: " "is a set of vertices"
    quit
}

test_help_finds_commands_by_meaning_and_key_and_runs_them() {
    SIZE=80x24 start "$EXAMPLE"
    type_text "?spelling"
    await ":merge"
    await_gone ":k-up"
    press Escape
    await_gone "Find a command"
    press "?" + Enter
    await "k ◂ 4 ▸"
    type_text $'?later\r'
    await "has no times"
    type_line combine
    await "try :merge"
    type_line exprot
    await "try :export"
    quit
}

run_tests
