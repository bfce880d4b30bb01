#!/usr/bin/env bash
# Usage, exit statuses, scores and show.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

test_help_and_version() {
    assert_contains "$(egoscope --help)" "show FILE VERTEX"
    assert_contains "$(egoscope scores --help)" "one of: truss, core, component"
    assert_contains "$(egoscope edges --help)" $'\nOutput:\n  --format F'
    [[ $(egoscope --version) =~ ^egoscope\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
}

# The program itself, as an empty word, and then each subcommand.
commands() {
    echo
    egoscope -h | sed -n '/^Commands:/,$ { s/^Commands://; p }' | xargs -n 1
}

test_short_help_fits_a_screen_and_leads_with_examples() {
    local command help
    while read -r command; do
        help=$(egoscope ${command:+"$command"} -h)
        (($(wc -l <<<"$help") < 24 && $(wc -L <<<"$help") <= 80)) || fail "too large:" "$help"
        # Examples, then at least one common flag, and then the way to the others.
        [[ $help == *$'Examples:\n  egoscope '*$'\n\n  -'*$'\n  --help '*"list every option"* ]] ||
            fail "out of order:" "$help"
    done < <(commands)
}

# test_manual.sh checks these flags against the man page, and so that none is missing.
test_long_help_has_each_flag_under_a_heading() {
    local command help
    while read -r command; do
        help=$(egoscope ${command:+"$command"} --help)
        (($(wc -L <<<"$help") <= 80)) || fail "too wide:" "$help"
        assert_equal "$(awk -v RS= '/(^|\n)  -/ && !/^[A-Z][a-z ]*:\n  -/' <<<"$help")" ""
        assert_contains "$help" $'\nGeneral:\n  --threads'
        [[ $command == generate ]] || assert_contains "$help" $'\nReading a table:\n'
    done < <(commands)
}

test_wrong_usage_exits_with_2() {
    assert_refused 2 "-k takes a whole number from 2" top "$EXAMPLE" -k 1
    assert_refused 2 "-k takes a whole number from 1" scores "$EXAMPLE" -k 0 --model core
    assert_refused 2 "not '3x'" scores "$EXAMPLE" -k3x
    assert_refused 2 "-r takes a whole number from 1" top "$EXAMPLE" -r 0
    assert_refused 2 "--model takes truss, core or component, not 'clique'" top "$EXAMPLE" --model=clique
    assert_refused 2 "unknown option '--colour'" top "$EXAMPLE" --colour
    assert_refused 2 "--threads needs a value" top "$EXAMPLE" --threads
    assert_refused 2 "--quiet takes no value" top "$EXAMPLE" --quiet=yes
    assert_refused 2 "show needs VERTEX" show "$EXAMPLE"
    assert_refused 2 "no command or file is called 'tpo'" tpo "$EXAMPLE"
    assert_refused 2 "needs quotes" show "$EXAMPLE" two words
    assert_refused 2 "scores cannot write svg" scores "$EXAMPLE" -o scores.svg
}

test_a_command_out_of_place_is_understood() {
    assert_refused 2 "the command comes first: egoscope top $EXAMPLE" "$EXAMPLE" top
    assert_equal "$(egoscope help top)" "$(egoscope top --help)"
    assert_equal "$(egoscope help)" "$(egoscope --help)"
    assert_refused 2 "no command is called 'tpo'" help tpo
    cp "$EXAMPLE" help
    assert_equal "$(egoscope help -q)" "$(egoscope top help -q)"
}

test_tables_line_up_in_any_script() {
    printf '%s\n' "हिन्दी plain" "plain 東京" "東京 हिन्दी" >names.txt
    assert_equal "$(egoscope scores names.txt -q --format table | while IFS= read -r line; do wc -L <<<"$line"; done | sort -u | wc -l)" 1
}

test_search_forgives_blanks_and_word_order() {
    local search
    printf '%s\n' "source,target" "Barack Obama,Wei Liu" "Wei Liu,Liu Wei" "Liu Wei,Barack Obama" "Wei Liu,Liu Weifeng" >names.csv
    for search in "obama barack=Barack Obama" "Obama,  Bar=Barack Obama" "liu wei=Liu Wei" "wei liu=Wei Liu" "liu we=Liu Wei"; do
        printf '%s\n' "search ${search%=*}" "export! found.json" >script
        egoscope names.csv --script script -q
        assert_equal "$(jq -r '.egos[0].id' found.json)" "${search#*=}"
    done
    assert_refused 1 "did you mean 'Barack Obama'" show names.csv "obama barack"
}

# The listing waits on a full pipe while the index is cut short beneath it.
test_an_index_cut_short_is_reported() {
    local threads status
    egoscope generate collaboration --vertices 100000 -o teams.txt
    mkfifo pipe
    for threads in 1 4; do
        status=0
        egoscope index teams.txt -q -o teams.egx
        { read -r && : >teams.egx && cat >/dev/null; } <pipe &
        egoscope scores teams.egx -q --threads $threads >pipe 2>error || status=$?
        assert_contains "$status $(<error)" "1 egoscope: the index was written over"
        wait
    done
}

test_bad_input_exits_with_1() {
    assert_refused 1 "missing.txt: cannot read: No such file" top missing.txt
    assert_refused 1 "a directory with no graph or records in it" top .
    assert_refused 1 "did you mean 'Valjean'?" show "$SAMPLES/les-miserables.tsv" Valjen
}

test_scores_in_every_format() {
    assert_equal "$(egoscope scores "$EXAMPLE" -q | grep -E '^(id|v)')" \
        $'id\tk\tscore\nv\t2\t2\nv\t3\t2\nv\t4\t3'
    assert_equal "$(egoscope scores "$EXAMPLE" -q -k 8 --model component --format csv)" $'id,k,score\nv,8,1'
    assert_equal "$(egoscope scores - -q -k 8 --model component --format table <"$EXAMPLE")" \
        $'Id  k  Score\nv   8      1'
    egoscope scores "$EXAMPLE" -q -o scores.json
    assert_equal "$(jq -r '.[] | [.id, .k, .score] | @tsv' scores.json)" "$(egoscope scores "$EXAMPLE" -q | tail -n +2)"
    assert_equal "$(egoscope scores "$EXAMPLE" -q -k 9 --format json | jq -c .)" "[]"
}

test_scores_ignore_line_order_threads_and_kernel() {
    awk 'BEGIN { for (i = 0; i < 20000; i++) for (d = 1; d <= 2 + i % 4; d++) print i, (i + d * d) % 20000 }' >a.txt
    awk '{ print $2, $1 }' a.txt | sort >b.txt
    egoscope scores a.txt -q --threads 1 --kernel portable >a.tsv
    egoscope scores b.txt -q --threads 3 | cmp - a.tsv
    (($(wc -l <a.tsv) > 1000))
}

test_show_tells_the_story() {
    local report
    report=$(egoscope show "$EXAMPLE" v -k 4 -q)
    assert_contains "$report" "v: 14 neighbours, 26 ties"
    assert_contains "$report" "Score by k: 2 at 2-3, 3 at 4, 0 from 5 on"
    assert_contains "$report" $'Context A: 6 members, 12 ties, density 0.80\n    r1; r2; r3; r4; r5; r6'
    assert_contains "$report" "x2 (B) - y1 (C), trussness 3"
    assert_contains "$(egoscope show "$EXAMPLE" v -q)" "3 supernodes - 1 superedge = score 2"
    assert_contains "$(egoscope show "$EXAMPLE" v -k 5 -q)" "In no context: 14"
}

test_show_writes_tsv_and_csv() {
    assert_equal "$(egoscope show "$EXAMPLE" v -q --format tsv | tr '\t' ,)" "$(egoscope show "$EXAMPLE" v -q --format csv)"
    assert_contains "$(egoscope show "$EXAMPLE" v -q --format tsv)" $'ego\tego_label\t'
}

test_sparse_numbers_keep_their_order_and_labels() {
    printf '9 67000000\n67000000 100\n100 9\n' >sparse.txt
    printf 'id,label\n100,hundred\n' >labels.csv
    assert_equal "$(egoscope top sparse.txt --labels labels.csv -k 2 -q --format csv | cut -d, -f2,3 | xargs)" \
        "id,label 9,9 100,hundred 67000000,67000000"
}

test_a_negative_id_is_not_a_flag() {
    printf -- '-1 2\n2 3\n3 -1\n' >signed.txt
    assert_contains "$(egoscope show signed.txt -1 -k 2 -q)" "-1: 2 neighbours, 1 tie"
}

test_notes_go_to_standard_error_unless_quiet() {
    assert_contains "$(egoscope scores "$EXAMPLE" 2>&1 >/dev/null)" "17 vertices"
    assert_equal "$(egoscope scores "$EXAMPLE" --quiet 2>&1 >/dev/null)" ""
}

test_a_full_disk_is_a_failure() {
    local status=0
    egoscope scores "$EXAMPLE" -q >/dev/full 2>error || status=$?
    assert_equal "$status $(<error)" "1 egoscope: standard output: cannot write: No space left on device"
    assert_refused 1 "No space left" show "$EXAMPLE" v -o /dev/full
    assert_refused 1 "nowhere/out.tsv: cannot write" scores "$EXAMPLE" -o nowhere/out.tsv
}

test_a_closed_pipe_ends_quietly() {
    seq 100000 | awk '{ print 0, $1 }' >star.txt
    { egoscope scores star.txt --model component -q 2>error || true; } | head -n 1 >first
    assert_equal "$(<first)|$(<error)" $'id\tk\tscore|'
}

test_output_keeps_links_permissions_and_the_input() {
    echo old >real.tsv
    chmod 600 real.tsv
    ln -s real.tsv link.tsv
    egoscope scores "$EXAMPLE" -q -o link.tsv
    [[ -L link.tsv ]]
    assert_equal "$(stat -c %a real.tsv) $(head -c 2 real.tsv)" "600 id"
    cp "$EXAMPLE" graph.txt
    assert_refused 2 "would replace the input" scores graph.txt -o ./graph.txt
    cmp graph.txt "$EXAMPLE"
}

run_tests
