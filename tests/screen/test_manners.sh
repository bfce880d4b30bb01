#!/usr/bin/env bash
# How the explorer treats the terminal: signals, sizes, colours, locales, pastes and the mouse.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

has_ended() {
    [[ ! -e /proc/$1 || $(cut -d' ' -f3 "/proc/$1/stat" 2>/dev/null) == Z ]]
}

wakings() {
    cat "/proc/$(cat pid)"/task/*/status | grep ctxt_switches
}

sleeps_soundly() {
    local before
    before=$(wakings && cut -d' ' -f14,15 "/proc/$(cat pid)/stat")
    sleep 1.2
    [[ $(wakings && cut -d' ' -f14,15 "/proc/$(cat pid)/stat") == "$before" ]]
}

test_idle_costs_nothing() {
    start "$EXAMPLE"
    press :
    eventually sleeps_soundly
}

test_signals_restore_the_terminal() {
    local signal
    ulimit -c 0
    for signal in INT TERM HUP QUIT USR1 ALRM; do
        start "$EXAMPLE"
        await "q quit"
        kill -s "$signal" "$(cat pid)"
        await_exit $((128 + $(kill -l "$signal")))
    done
}

test_a_library_that_exits_restores_the_terminal() {
    egoscope generate collaboration --vertices 20000 -o teams.txt
    if OMP_STACKSIZE=1000000000G "$EGOSCOPE" top teams.txt --threads 2 >/dev/null 2>error || ! grep -q libgomp error; then
        return 0 # this build has another OpenMP, or none
    fi
    OMP_STACKSIZE=1000000000G launch teams.txt --threads 2
    await_exit 1
    await "egoscope: a library gave up"
    grep -q __asan_init "$EGOSCOPE" || await "libgomp: Thread creation failed"
}

test_an_index_that_is_written_over_ends_with_a_message() {
    egoscope index "$SAMPLES/les-miserables.tsv" -q -o open.egx
    egoscope index "$EXAMPLE" -q -o other.egx
    start open.egx
    egoscope index "$SAMPLES/karate.txt" -q -o open.egx # a new file in its place does no harm
    press Down +
    await "k ◂ 4 ▸" "Valjean"
    type_line "open open.egx"
    await "34 vertices"
    cp other.egx open.egx
    press Down
    await_exit 1
    await "the index was written over"
    start other.egx
    kill -BUS "$(cat pid)"
    await_exit 1
    await "the index was written over"
}

test_it_ends_with_the_terminal_even_without_sighup() {
    start_command "trap '' HUP; echo \$\$ >pid; exec '$EGOSCOPE' '$EXAMPLE'"
    await "q quit"
    stop_tmux
    eventually has_ended "$(cat pid)"
}

test_suspend_and_resume() {
    start_command "HISTFILE= PS1='shell> ' bash --norc --noprofile -i"
    await "shell>"
    type_text "'$EGOSCOPE' '$EXAMPLE'"$'\r'
    await "q quit"
    press : k C-z
    await "Stopped"
    assert_equal "$(tmux_says '#{alternate_on} #{cursor_flag} #{mouse_any_flag}')" "0 1 0"
    resize 90 20
    type_text $'fg\r'
    await "Ranking"
    type_text $' 4\r'
    await "k ◂ 4 ▸"
    assert_contains "$(row 20)" "q quit"
    assert_equal "$(tmux_says '#{alternate_on} #{cursor_flag} #{mouse_any_flag}')" "1 0 1"
}

test_it_can_be_killed_while_suspended() {
    start_command "HISTFILE= PS1='shell> ' bash --norc --noprofile -i"
    await "shell>"
    type_text "sh -c 'echo \$\$ >pid; exec \"\$@\"' - '$EGOSCOPE' '$EXAMPLE'"$'\r'
    await "q quit"
    press C-z
    await "Stopped"
    type_text $'kill %1\r'
    eventually has_ended "$(cat pid)"
    assert_equal "$(tmux_says '#{alternate_on} #{cursor_flag} #{mouse_any_flag}')" "0 1 0"
}

test_loading_shows_progress_and_can_be_cancelled() {
    mkfifo slow
    exec 7<>slow
    launch slow
    await "Ctrl-C cancels"
    press C-c
    await_exit 130
    start "$EXAMPLE"
    type_line "open slow"
    await "Ctrl-C cancels"
    press C-c
    await "Cancelled" "17 vertices"
    quit
}

test_bad_input_leaves_the_terminal_intact() {
    launch missing.txt
    await_exit 1
    assert_contains "$(screen)" "egoscope: missing.txt"
    SCREEN_TERM=dumb launch "$EXAMPLE"
    await_exit 1
    assert_contains "$(screen)" "cannot draw on a terminal of type 'dumb'"
}

test_redirected_output_is_the_plain_ranking() {
    start_command "'$EGOSCOPE' '$EXAMPLE' >out; echo left=\$?; exec cat"
    await "left=0"
    assert_equal "$(cat out)" "$(egoscope top "$EXAMPLE" --quiet)"
}

test_any_size_even_in_a_prompt() {
    start "$EXAMPLE"
    type_text ":caption $(printf 'word%.0s ' {1..40})end"
    resize 1 1
    resize 29 7
    await "too small" "word end"
    resize 200 60
    await "Ranking"
    press Enter
    await "q quit"
    assert_contains "$(row 60)" "q quit"
    resize 40 12
    press Tab
    await "members"
    quit
}

# styled_rows REGEX: how many rows hold an escape and then that.
styled_rows() {
    styled_screen | grep -cE $'\e'"$1" || true
}

test_colours_leave_the_background_alone() {
    start "$EXAMPLE"
    await "members"
    assert_contains "$(styled_screen)" $'\e[38;5;'
    assert_equal "$(styled_rows '\[(4[0-8]|10[0-7]|3[07]|97)[;m]')" 0
}

test_no_color_keeps_the_cursor_visible() {
    NO_COLOR=1 start "$EXAMPLE"
    await "members"
    assert_equal "$(styled_rows '\[(3[0-8]|9[0-7])[;m]')" 0
    assert_equal "$(styled_rows '\[([0-9]+;)*7m.*▸ +1 ')" 1
}

test_ascii_outside_utf8() {
    local view
    printf '%s\n' "Genève Bern" "Bern 東京" "東京 Genève" >cities.txt
    LC_ALL=C start cities.txt -k 2
    await "k < 2 >" Geneve "??"
    for view in 1 2 3 4 5 o; do
        press "$view"
        type_line "caption view $view"
        await " view $view"
        eventually hides ":caption"
        assert_equal "$(screen | LC_ALL=C tr -d ' -~\n')" ""
    done
    type_line "goto Genève"
    await_pattern '> +1 Geneve'
}

test_wide_combining_and_hostile_names_line_up() {
    local names=("東京都の長い長い長い長い長い名前です" $'q\u0323\u0307uiet' "plain" $'\e[2Jgone\e]0;title\a' "🙂 face") a b
    for a in "${names[@]}"; do for b in "${names[@]}"; do printf '%s\t%s\n' "$a" "$b"; done; done >names.tsv
    SIZE=80x24 start names.tsv --no-header
    await "plain" "�[2Jgone" "東京都の長い長い長い長い長…"
    assert_equal "$(screen | sed -n '3,8s/│.*//p' | while IFS= read -r line; do wc -L <<<"$line"; done | sort -u)" 42
    assert_lacks "$(tmux_says '#{pane_title}')" title
    type_text ":goto 東京"
    await ":goto 東京"
    assert_equal "$(tmux_says '#{cursor_x}')" 10
}

test_pasted_text_runs_nothing() {
    start "$EXAMPLE"
    await "q quit"
    in_tmux set-buffer $'++q\n:quit\n' \; paste-buffer -p
    await "Pasted text is only taken"
    press :
    in_tmux set-buffer $'k\n4\n' \; paste-buffer -p
    await ":k 4" "k ◂ 3 ▸"
    press Enter
    await "k ◂ 4 ▸"
}

# Esc needs no second key to be seen; a sequence that is not known is not a run of commands.
test_keys_under_several_terminal_types() {
    local type
    for type in xterm-256color screen tmux-256color linux vt100; do
        infocmp "$type" >/dev/null 2>&1 || continue
        SCREEN_TERM=$type start "$SAMPLES/karate.txt" -k 2 -r 4
        type_text $'\e[1;9q'
        press End
        await_pattern '^▸ +3 3 '
        press Home Down Up F1
        await ":k-up"
        press Escape
        await_gone ":k-up"
        await_pattern '^▸ +1 1 '
    done
}

test_mouse_clicks_scrolls_and_lets_go() {
    local type
    for type in xterm-256color screen-256color; do
        SCREEN_TERM=$type start "$SAMPLES/les-miserables.tsv"
        click_on Gavroche
        await_pattern '▸ +[0-9]+ Gavroche'
        click_on "Tree"
        await supernode
        click_on "◂"
        await "k ◂ 2 ▸"
        click_on Deg
        await "by degree"
        press Home
        mouse 64 10 10
        await_pattern '▸ +[0-9]+ Valjean'
        press Down Down Down
        await_pattern '▸ +[0-9]+ Javert'
        mouse 64 10 10
        await_pattern '▸ +[0-9]+ Valjean'
    done
    type_line "mouse off"
    await "The mouse is off"
    assert_equal "$(tmux_says '#{mouse_any_flag}')" 0
    start "$EXAMPLE" --no-mouse
    await "q quit"
    assert_equal "$(tmux_says '#{mouse_any_flag}')" 0
}

test_the_keypad_types_what_it_shows() {
    start "$EXAMPLE"
    await "q quit"
    press KP+
    await "k ◂ 4 ▸"
    type_text $'\eOm\eOm'
    await "k ◂ 2 ▸"
    type_text $':r \eOq\eOy\eOM'
    await "top 19"
}

# Over ssh, bytes arrive in any portions.
test_clicks_count_however_they_are_batched() {
    local header column click type
    for type in xterm-256color screen-256color; do
        SCREEN_TERM=$type start "$EXAMPLE"
        await "k ◂ 3 ▸"
        header=$(row 1)
        header=${header%%▸*}
        column=$((${#header} + 1))
        click=$'\e'"[<0;$column;1M"$'\e'"[<0;$column;1m"
        type_text "$click$click$click$click$click$click"
        await "k ◂ 9 ▸"
        type_text "-----$(printf '\e[M %b!\e[M#%b!' "\\0$(printf %o $((32 + column)))"{,})"
        await "k ◂ 5 ▸"
        type_text $'\e['
        sleep 0.1
        type_text "<0;$column;1M"
        await "k ◂ 6 ▸"
    done
}

# tests/unit/test_storm.c goes deeper; this one comes through a real terminal's bytes and signals.
test_a_storm_of_keys_and_resizes() {
    local keys=(j k h l Up Down Right NPage PPage Home End Enter Enter Tab Escape Space + - - m 1 2 3 4 5 f t z s o v n F1 C-l) burst
    RANDOM=7
    start "$SAMPLES/les-miserables.tsv"
    for _ in {1..40}; do
        burst=()
        for _ in {1..15}; do burst+=("${keys[RANDOM % ${#keys[@]}]}"); done
        press "${burst[@]}"
        resize $((1 + RANDOM % 150)) $((1 + RANDOM % 50))
    done
    resize 80 24
    quit
}

run_tests
