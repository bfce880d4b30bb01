#!/usr/bin/env bash
# Writing a file harms no other, whether the command line or the explorer does it.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# explore COMMAND: runs it as a script on the example.
explore() {
    echo "$1" >script
    egoscope "$EXAMPLE" --script script -q
}

test_descriptors_are_written_through() {
    local name
    ln -s /dev/stdout link
    for name in /dev/stdout /dev/fd/1 link /dev/fd/5; do
        echo kept >log
        egoscope scores "$EXAMPLE" -q -o "$name" >>log 5>&1
        assert_equal "$(<log)" "kept"$'\n'"$(egoscope scores "$EXAMPLE" -q)"
    done
    { echo first && egoscope scores "$EXAMPLE" -q -o /dev/stderr 2>&1 && echo last; } >log
    assert_equal "$(sed -n '1p;2p;$p' log)" $'first\nid\tk\tscore\nlast'
    ln -s /dev/stdout out.json
    assert_equal "$(explore "export out.json" | jq -r '.egos[0].id')" v
    assert_refused 1 "Bad file descriptor" scores "$EXAMPLE" -o /dev/stdin <log
    assert_refused 1 "Bad file descriptor" scores "$EXAMPLE" -o /dev/fd/99
}

test_the_descriptor_of_another_process_is_appended_to() {
    [[ -d /proc/self/fd ]] || return 0
    echo kept >log
    exec 6>>log
    local path=/proc/$BASHPID/fd/6
    egoscope scores "$EXAMPLE" -q -o "$path"
    assert_equal "$(head -n 2 log)" $'kept\nid\tk\tscore'
}

# shellcheck disable=SC2094 # reading and writing one file is the mistake under test
test_no_input_is_replaced() {
    local name status=0 refusal="would replace the input"
    cp "$EXAMPLE" graph.tsv
    printf 'id\tlabel\nv\tVee\n' >labels.tsv
    printf 'drop\tx1\n' >edits.tsv
    echo v >seeds.txt
    ln graph.tsv hard.tsv
    ln -s graph.tsv soft.tsv
    mkdir folder
    cp graph.tsv folder/part.tsv
    cksum ./*.t?? folder/* >before
    for name in graph.tsv hard.tsv soft.tsv labels.tsv edits.tsv; do
        assert_refused 2 "$refusal" top graph.tsv --labels labels.tsv --edits edits.tsv -o "$name"
        echo "export! $name" >script
        assert_refused 2 "$refusal" graph.tsv --labels labels.tsv --edits edits.tsv --script script
    done
    assert_refused 2 "$refusal" top - -o graph.tsv <graph.tsv
    assert_refused 2 "$refusal" top folder -o folder/part.tsv
    assert_refused 2 "$refusal" contagion graph.tsv --seeds-file seeds.txt -o seeds.txt
    assert_refused 2 "$refusal" contagion graph.tsv --seeds seeds.txt -o seeds.txt
    egoscope top graph.tsv >>graph.tsv 2>error || status=$?
    assert_contains "$status $(<error)" "2 egoscope: standard output: writing there $refusal"
    echo "save! script" >script
    assert_refused 2 "$refusal" graph.tsv --script script
    cp graph.tsv plain
    echo "save! plain" >script
    assert_refused 2 "$refusal" - --script script <plain
    cmp plain graph.tsv
    cksum ./*.t?? folder/* | cmp - before
}

test_links_stay_links() {
    mkdir far
    ln -s new.csv far/dangling.csv
    ln -s far/dangling.csv link.csv
    egoscope scores "$EXAMPLE" -q -o link.csv
    [[ -L link.csv && -L far/dangling.csv && -s far/new.csv ]]
    local lines
    for lines in 1 10000; do
        seq "$lines" >one.csv
        ln -f one.csv two.csv
        egoscope scores "$EXAMPLE" -q -o one.csv
        [[ one.csv -ef two.csv ]]
        cmp two.csv far/new.csv
    done
    echo old >one.csv
    (ulimit -f 1 && assert_refused 1 "File too large" scores "$SAMPLES/les-miserables.tsv" -q -o one.csv)
    assert_equal "$(<two.csv)" old
    ln -s loop loop
    assert_refused 1 "loop: cannot write" scores "$EXAMPLE" -o loop
}

test_owner_and_mode_stay() {
    echo old >out.json
    chmod 640 out.json
    ((EUID != 0)) || chown 12:34 out.json
    local before
    before=$(find out.json -ls | awk '{ print $3, $5, $6 }')
    egoscope scores "$EXAMPLE" -q -o out.json
    explore "export! out.json"
    assert_equal "$(find out.json -ls | awk '{ print $3, $5, $6 }') $(jq -r '.egos[0].id' out.json)" "$before v"
    (umask 027 && egoscope scores "$EXAMPLE" -q -o new.tsv)
    assert_equal "$(find new.tsv -perm 640)" new.tsv
}

test_a_file_of_someone_else_is_written_in_place() {
    ((EUID == 0)) && command -v setpriv >/dev/null || return 0
    cp "$EGOSCOPE" egoscope
    cp "$EXAMPLE" .
    mkdir -m 777 open
    mkdir -m 755 closed
    chmod 755 .
    chmod 777 "$TROUBLE"
    local folder as_user=(setpriv --reuid 12 --regid 34 --clear-groups ./egoscope scores running-example.txt -q)
    for folder in open closed; do
        echo old >$folder/out.tsv
        chmod 644 $folder/out.tsv
        assert_contains "$("${as_user[@]}" -o $folder/out.tsv 2>&1 || true)" "Permission denied"
        chmod 666 $folder/out.tsv
        "${as_user[@]}" -o $folder/out.tsv
        assert_equal "$(find $folder -type f -user 0) $(ls -A $folder)" "$folder/out.tsv out.tsv"
        assert_equal "$(<$folder/out.tsv)" "$(egoscope scores "$EXAMPLE" -q)"
    done
}

test_csv_guards_formulas_and_leaves_numbers_alone() {
    printf 'source\ttarget\n' >edges.tsv
    printf 'hub\t%s\n' -3.5 -.5 -1e-9 +7 -3-5 -. -1e -2.5+A1 >>edges.tsv
    assert_equal "$(egoscope show edges.tsv hub -q --format csv | tail -n +2 | cut -d, -f8 | sort | paste -sd' ')" \
        "'-. '-1e '-2.5+A1 '-3-5 +7 -.5 -1e-9 -3.5"
}

test_the_json_of_scores_escapes_what_would_steer_a_terminal() {
    printf '%b\n' 'a\u009bz b' 'b é\u202e' 'é\u202e a\u009bz' >edges.txt
    egoscope scores edges.txt -k 2 -q -o scores.json
    assert_equal "$(grep -oP '"id":"\K[^"]*' scores.json | paste -sd' ')" 'a\u009bz b é\u202e'
}

test_an_ending_keeps_its_promise() {
    local ending
    for ending in jpg DOCX xlsx gexf tsv.gz egx; do
        assert_refused 2 ".tsv, .csv, .json" show "$EXAMPLE" v -o "out.$ending"
    done
    assert_refused 2 "top cannot write jpg" top "$EXAMPLE" --format svg -o out.jpg
    assert_refused 2 "index cannot write json; the name can end in .egx" index "$EXAMPLE" -o out.json
    assert_refused 2 "generate cannot write gz" generate power-law -o out.txt.gz
    echo "save out.svg" >script
    assert_refused 2 "save cannot write svg" "$EXAMPLE" --script script
    assert_equal "$(find . -name 'out.*')" ""
    mkdir pictures.png
    for ending in out.txt out.log out.2024 pictures.png/out; do
        egoscope top "$EXAMPLE" -q -o "$ending"
        assert_equal "$(<"$ending")" "$(egoscope top "$EXAMPLE" -q)"
    done
    egoscope show "$EXAMPLE" v -q -o out.xml
    assert_contains "$(<out.xml)" "<graphml"
}

test_a_pipe_gets_everything() {
    mkfifo pipe
    egoscope generate power-law --edges 300000 -o whole.txt
    egoscope generate power-law --edges 300000 -o pipe &
    cmp pipe whole.txt
    wait $!
    egoscope generate power-law --edges 300000 -o /dev/stdout | cmp - whole.txt
}

# stop SIGNAL ARGUMENT...: the program is still at it after a moment, and dies of that signal.
stop() {
    local signal=$1 status=0
    shift
    ulimit -c 0
    timeout --preserve-status -k 20 -s "$signal" 0.4 "$EGOSCOPE" "$@" || status=$?
    assert_equal "$(kill -l "$status")" "$signal"
}

test_a_blocked_pipe_can_be_left() {
    mkfifo pipe.json pipe
    echo "export pipe.json" >script
    stop INT top "$EXAMPLE" -q -o pipe
    stop TERM "$EXAMPLE" -q --script script
    stop TERM "$EXAMPLE" -q --script pipe
    exec 7<>pipe # a reader that never reads
    stop TERM generate power-law --edges 300000 -o /dev/stdout >pipe
    stop HUP generate power-law --edges 300000 -o pipe
}

test_an_interrupted_write_leaves_nothing() {
    local signal
    echo old >out.txt
    for signal in INT QUIT TERM; do
        stop "$signal" generate collaboration --vertices 5000000 --edges 1000000000 -o out.txt
        assert_equal "$(ls -A) $(<out.txt)" "out.txt old"
    done
}

run_tests
