#!/usr/bin/env bash
# The prompt, the selection, files and scripts, on the real program.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

prompt_is() {
    [[ $(row '$') == "$1" ]]
}

# The egos of a JSON export, as "id:contexts ...".
exported() {
    python3 -c 'import json, sys
print(*(ego["id"] + ":" + str(len(ego["contexts"])) for ego in json.load(open(sys.argv[1]))["egos"]))' "$1"
}

test_prompt_edits_like_readline() {
    start "$EXAMPLE"
    type_text ":xgoto wrong"
    press C-w Home DC End r 2 Left 9 BSpace M-b
    eventually prompt_is ":goto r2"
    assert_equal "$(tmux_says '#{cursor_x} #{cursor_flag}')" "6 1"
    press Enter
    await_pattern '▸ +[0-9]+ r2 '
    type_text ":k 4"
    press C-c
    await "q quit" "k ◂ 3 ▸"
    quit
}

test_history_outlasts_the_program() {
    start "$EXAMPLE"
    type_line "k 4"
    type_line "r 7"
    quit
    assert_equal "$(cat state/egoscope/history)" $'k 4\nr 7\nquit!'
    start "$EXAMPLE"
    press : Up Up Enter
    await "top 7"
    press : C-r k
    await "reverse-i-search"
    press Escape
    await "q quit"
    press : C-r k Enter
    await "k ◂ 4 ▸"
    quit
}

test_an_inputrc_cannot_take_the_essential_keys() {
    printf '%s\n' "set editing-mode vi" "set keymap emacs" '"\C-o": "k 4"' >inputrc
    INPUTRC=$PWD/inputrc start "$EXAMPLE"
    press : x C-a C-k C-o Enter
    await "k ◂ 4 ▸"
    quit
}

test_every_key_in_the_prompt_is_readlines() {
    printf '%s\n' '"\eq": "goto x2"' '"\e[15~": "k 4"' >inputrc
    INPUTRC=$PWD/inputrc start "$EXAMPLE"
    type_text $':goto wrong\e\x7fr2'
    eventually prompt_is ":goto r2"
    type_text $'\e[1;3D\ec\e+\ez\e\r\e[1;9q\e[17~!\e3x'
    eventually prompt_is ":goto R2!xxx"
    type_text $'\x15\eq\r'
    await_pattern '▸ +[0-9]+ x2 '
    await "k ◂ 3 ▸"
    press : F5 Enter
    await "k ◂ 4 ▸"
    quit
}

# Esc Esc leaves the prompt, whatever readline is in the middle of.
test_no_meta_key_reaches_the_explorer() {
    local code key
    start "$EXAMPLE"
    for code in 1 2 {4..26} {28..78} {80..90} {92..127}; do
        printf -v key '%b' "\\0$(printf %o "$code")"
        type_text $':goto x1\e'"$key"$'\e\e'
    done
    type_line "caption still here"
    await_gone ":caption"
    await " still here" "truss  k ◂ 3 ▸  top 100"
    quit
}

test_search_ignores_blanks_around_the_text() {
    start "$SAMPLES/les-miserables.tsv"
    type_text $'/ javert \r'
    await_pattern '▸ +[0-9]+ Javert'
    press /
    in_tmux set-buffer $'Marius\n' \; paste-buffer -p
    press Enter
    await "q quit"
    await_pattern '▸ +[0-9]+ Marius'
    quit
}

# The last "Cancelled" may still show under the next box, so the box must go too.
cancel_work() {
    await "Ctrl-C cancels"
    press C-c
    await_gone "Ctrl-C cancels"
    await "Cancelled"
}

test_a_pipe_cannot_freeze_or_kill_the_explorer() {
    local command
    mkfifo pipe.json
    egoscope generate collaboration --vertices 20000 -o teams.txt
    start teams.txt
    for command in source export; do
        type_line "$command pipe.json"
        cancel_work
    done
    mkfifo pipe
    exec 7<>pipe # a reader that never reads, and then leaves
    type_line "save pipe"
    cancel_work
    type_line "save pipe"
    await "Ctrl-C cancels"
    exec 7<&-
    await "pipe: cannot write: Broken pipe"
    type_line "save /dev/stdout"
    await "is a terminal"
    type_line "save teams.txt"
    await "would replace the input"
    quit
}

test_tab_completes_commands_names_and_paths() {
    mkdir "my graphs"
    printf '%s\n' "Île de Ré,Isle of Man" "Isle of Man,Isle of Skye" "Isle of Skye,Île de Ré" >"my graphs/isles.csv"
    start "$EXAMPLE" -k 2
    press : o p Tab m Tab Tab
    eventually prompt_is ":open my graphs/isles.csv"
    type_text $' --no-header\r'
    await "3 vertices"
    type_text $':got\tile\t'
    eventually prompt_is ":goto Île de Ré"
    press C-u
    type_text $'goto is\t'
    eventually prompt_is ":goto Isle of"
    press Tab Tab Enter
    await_pattern '▸ +1 Isle of Skye'
    type_text $':model co\t'
    await_pattern '^ core +component'
    press C-c
    quit
}

test_mistakes_get_one_clear_line() {
    start "$EXAMPLE"
    type_line "k 1"
    await "k must be a whole number from 2"
    type_line "r 0"
    await "r must be a whole number from 1"
    type_line "goto x9"
    await "x9"
    type_line "model clique"
    await "model takes truss, core or component, not 'clique'"
    type_line "frobnicate"
    await "unknown command 'frobnicate'"
    type_line "open missing.txt"
    await "missing.txt" "running-example.txt" "truss  k ◂ 3 ▸  top 100"
    quit
}

test_selection_survives_k_and_is_exported() {
    start "$EXAMPLE" -k 4
    press Tab Space
    await "A✓6 members" "1 selected"
    press -
    type_line "select x1"
    type_line "select y2"
    press v
    await "3 selected" "one truss context at k = 4: r1 and 5 more"
    press End Space
    await_gone y2
    type_line "export missing/out.json"
    await "cannot write" "2 selected"
    press q q
    await "has not been exported"
    press n e
    type_text $'out.json\r'
    await "Exported 2 selected items"
    assert_equal "$(exported out.json)" "v:1 x1:1"
    press q
    await_exit 0
}

test_export_asks_before_overwriting() {
    echo precious >v-k4.json
    start "$EXAMPLE" -k 4
    press e Enter
    await "v-k4.json exists"
    press n
    await_gone exists
    assert_equal "$(cat v-k4.json)" precious
    press e Enter y
    await "Exported v to"
    assert_equal "$(exported v-k4.json)" "v:3"
    type_line "export v.doc"
    await "export cannot write doc; the name can end in .html"
    quit
}

test_a_saved_index_opens_again() {
    start "$SAMPLES/karate.txt"
    type_line "save club.egx"
    await "Saved"
    press Space
    type_line "sample running-example"
    await "Drop it?"
    press y
    await "17 vertices"
    type_line "open club.egx"
    await "34 vertices"
    quit
}

test_a_lesson_pauses() {
    printf '%s\n' "# a lesson" "k 4" "caption Three contexts." pause "k 2" "caption Now two." pause "k nine" "k 3" >lesson
    start "$EXAMPLE" --script lesson
    await "Three contexts." "k ◂ 4 ▸" "Enter continue"
    press Enter
    await "Now two." "k ◂ 2 ▸"
    press Enter
    await "lesson:8: k must be" "k ◂ 2 ▸"
    type_line "source lesson"
    await "Three contexts."
    press Escape
    await_gone "Three contexts."
    quit
}

test_a_script_needs_no_terminal() {
    printf '%s\r\n' ":k 4" "goto v" "select-context b" pause "select x1" "export out.json" quit "k 0" >study
    assert_equal "$(egoscope "$EXAMPLE" --script study 2>notes)" ""
    assert_contains "$(cat notes)" "Exported 2 selected items to out.json"
    assert_equal "$(exported out.json)" "v:1 x1:1"
    assert_refused 1 "study:6: out.json exists" "$EXAMPLE" --script study
    assert_refused 1 "absent: cannot read" "$EXAMPLE" --script absent
    echo "source again" >again
    assert_refused 1 "nested more than 8 deep" "$EXAMPLE" --script again
}

test_the_graph_can_be_piped_in() {
    PIPED_FROM="cat '$EXAMPLE'" start -
    press +
    await "17 vertices" "score"
    await "k ◂ 4 ▸"
    quit
}

run_tests
