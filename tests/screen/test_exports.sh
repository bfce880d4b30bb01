#!/usr/bin/env bash
# What an export from the explorer holds, and what it is called.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

PAPERS=$SAMPLES/synthetic-papers.tsv

test_a_report_is_offered_under_a_name_that_keeps_its_letters() {
    sed 's/Broker/Åsa Möller, Jr./' "$PAPERS" >papers.tsv
    SIZE=80x24 start papers.tsv --no-tidy
    press Down e
    await "åsa-möller-jr-k3.json" "åsa-möller-jr-k3.html"
    press Tab Tab Enter
    await "Exported"
    assert_contains "$(<åsa-möller-jr-k3.html)" "<html"
    quit
}

test_e_in_the_timeline_writes_the_timeline() {
    start "$PAPERS"
    press Down 6 e Enter
    await "Wrote the timeline to broker-timeline-k3.svg"
    type_line "export typed.svg --width 89mm"
    await "Wrote the timeline to typed.svg"
    assert_contains "$(<typed.svg)" 'width="89mm"'
    type_line "export data.json"
    await "Exported Broker to data.json"
    quit
}

test_a_report_holds_the_command_that_gives_it_again() {
    local command
    for command in export table; do
        printf '%s\n' "goto Broker" "select-context A" "drop Reef 1" "rank-by breadth" "$command! first.html" >steps
        egoscope "$PAPERS" --script steps -q
        grep -zoP '<pre id="command">\K[^<]*' first.html | tr '\0' '\n' |
            sed "s/&lt;/</g; s/&apos;/'/g; s/&#39;/'/g" >again.sh
        PATH=$(dirname "$EGOSCOPE"):$PATH bash again.sh >notes 2>&1
        cmp first.html report.html
    done
}

run_tests
