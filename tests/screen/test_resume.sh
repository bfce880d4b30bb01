#!/usr/bin/env bash
# Carrying on: --resume and saved scripts.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

KEPT=state/egoscope/resume

# Leaves a study with something of everything in it, and its export in before.json.
leave_a_study() {
    cp "$SAMPLES/synthetic-papers.tsv" papers.tsv
    printf '%s\n' "goto Broker" "select-context B" "select Reef 3" "drop Reef 1" "from 2002" "k 4" "r 7" \
        "filter degree > 2" "filter not name genome" "column typical" "sort degree" "visit Reef 2" \
        "tree-form nesting" "pane detail" "export before.json" "save-script study" >steps
    SIZE=140x30 start papers.tsv --max-group 30 --script steps
    await "Wrote the script"
    quit
}

test_resume_brings_back_what_was_left() {
    leave_a_study
    assert_equal "$(stat -c %a "$KEPT" state/egoscope)" $'600\n700'
    SIZE=140x30 start --resume
    await "Carrying on with papers.tsv" "1 edit" "2 selected" "Broker › Reef 2" "[k4]" "by degree"
    type_line "export after.json"
    type_line "save-script again"
    await "Wrote the script"
    cmp before.json after.json
    assert_equal "$(grep -v '^open' again)" "$(grep -v '^open' study)"
    quit
}

test_a_saved_script_does_the_same_and_leaves_the_kept_state_alone() {
    leave_a_study
    cp "$KEPT" kept
    assert_contains "$(<study)" $'open! papers.tsv --max-group 30\nedit drop \'Reef 1\'\nfrom 2002'
    printf '%s\n' "source study" "export after.json" "k 9" >replay
    XDG_STATE_HOME=$PWD/state egoscope --script replay -q
    cmp before.json after.json
    cmp kept "$KEPT"
}

test_a_changed_source_keeps_what_still_fits() {
    leave_a_study
    sed -i 's/Reef 1/Atoll/; s/Reef 3/Lagoon/' papers.tsv
    SIZE=140x30 start --resume
    await "papers.tsv has changed since last time" "1 selected" "Broker › Reef 2"
    press i
    await "Reef 1" "select Reef 3"
    quit
}

test_a_source_that_has_moved_is_found_or_asked_for() {
    export XDG_STATE_HOME=$PWD/state
    echo "export! $PWD/after.json" >replay
    assert_refused 1 "nothing to resume" --resume --script replay
    leave_a_study
    mkdir new
    mv papers.tsv new
    assert_refused 1 "papers.tsv is no longer there" --resume --script replay
    assert_refused 2 "takes no -k" --resume -k 5
    egoscope --resume new/papers.tsv --script replay -q
    cmp before.json after.json
    rm after.json
    (cd new && egoscope --resume --script ../replay -q)
    cmp before.json after.json
    echo "k 4" >"$KEPT"
    assert_refused 1 "is damaged" --resume --script replay
}

test_the_state_is_kept_while_the_user_pauses() {
    start "$EXAMPLE"
    press + +
    eventually grep -qsx "k 5" "$KEPT"
}

test_a_state_that_cannot_be_kept_gets_a_note() {
    touch state
    start "$EXAMPLE"
    quit
    await "Nothing was kept for --resume"
}

# Users keep these, so a script of the first release that wrote them must always replay.
test_a_stored_script_replays() {
    cp "$SAMPLES/synthetic-papers.tsv" papers.tsv
    printf '%s\n' "source $SOURCE_DIR/tests/data/study-1.txt" "export out.csv" >replay
    egoscope --script replay -q
    assert_contains "$(<out.csv)" "Reef 2"
    assert_lacks "$(<out.csv)" "Reef 1"
}

test_awkward_names_stay_names() {
    local names=("it's" '"two ""words"""' '$'"'x'" 'a --b; c\d') a b
    for a in "${names[@]}"; do for b in "${names[@]}"; do printf '%s,%s\n' "$a" "$b"; done; done >"o'dd --name.csv"
    printf '%s\n' select-all "select-context A" "cut it's; two \"words\"" "export before.json" "save-script study" >steps
    egoscope "o'dd --name.csv" --no-header --columns 1,2 --script steps -q
    echo "export after.json" >>study
    egoscope --script study -q
    cmp before.json after.json
}

run_tests
