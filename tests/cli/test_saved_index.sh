#!/usr/bin/env bash
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

NOVEL=$SAMPLES/les-miserables.tsv

# answers FILE [OPTION...]
answers() {
    local model
    for model in truss core component; do
        egoscope scores "$@" -q --model $model
        egoscope top "$@" -q --model $model --format json --network
    done
    egoscope stats "$@" -q --format json
}

test_every_command_opens_it() {
    egoscope index "$NOVEL" -q -o novel.egx
    answers "$NOVEL" >from-text
    answers novel.egx | cmp - from-text
    assert_equal "$(egoscope show - Valjean -q < <(cat novel.egx))" "$(egoscope show "$NOVEL" Valjean -q)"
}

test_the_bytes_depend_only_on_the_input() {
    egoscope generate collaboration --vertices 3000 -q -o teams.txt
    egoscope index teams.txt -q --threads 1 --kernel portable -o one.egx
    egoscope index "$PWD/teams.txt" -q --threads 4 -o four.egx
    egoscope index four.egx -q -o again.egx
    cmp one.egx four.egx
    cmp one.egx again.egx
}

test_it_remembers_its_source_and_options() {
    egoscope index "$NOVEL" --min-weight 3 -q -o novel.egx
    assert_contains "$(egoscope top novel.egx 2>&1 >/dev/null)" "saved index of les-miserables.tsv --min-weight 3"
    assert_equal "$(egoscope top novel.egx --min-weight 3 -q)" "$(egoscope top "$NOVEL" --min-weight 3 -q)"
    assert_equal "$(egoscope top novel.egx --min-weight 5 -q)" "$(egoscope top "$NOVEL" --min-weight 5 -q)"
    assert_equal "$(egoscope top novel.egx --min-weight off -q)" "$(egoscope top "$NOVEL" -q)"
    assert_refused 2 "cannot be read again with --no-header" top novel.egx --no-header
    assert_refused 2 "-o OUT.egx" index "$NOVEL"
}

test_format_1_still_opens() {
    printf 'id,label\nv,Centre\nx1,Éclair\n' >labels.csv
    egoscope index "$EXAMPLE" --labels labels.csv -q -o today.egx
    answers today.egx >from-text
    answers "$SOURCE_DIR/tests/data/format-1.egx" | cmp - from-text
}

test_format_2_still_opens() {
    local old=$SOURCE_DIR/tests/data/format-2.egx
    printf 'id,field\nReef 1,sea\nReef 2,sea\nLaw 1,land\nLaw 2,land\n' >fields.csv
    printf 'cut\tBroker\tGene 1\nmerge\tLaw 1\tLaw 2\n' >edits.tsv
    local source=("${old%.egx}/synthetic-papers.tsv" --min-weight 2 --attributes fields.csv --edits edits.tsv)
    answers "$old" | cmp - <(answers "${source[@]}")
    answers "$old" --from 2010 | cmp - <(answers "${source[@]}" --from 2010)
}

test_a_damaged_title_is_found_when_it_is_read() {
    egoscope index "$SAMPLES/synthetic-papers.tsv" -q -o papers.egx
    LC_ALL=C sed -i 's/Coral bleaching on northern/Coral bleaching on nXrthern/' papers.egx
    egoscope top papers.egx -q >/dev/null
    assert_refused 1 "damaged" show papers.egx Broker
    assert_refused 1 "papers.egx: the saved index is damaged" index papers.egx -o copy.egx
    assert_refused 1 "papers.egx: the saved index is damaged" index papers.egx --from 2005 -o copy.egx
}

test_damage_is_refused() {
    egoscope index "$NOVEL" -q -o novel.egx
    head -c 3000 novel.egx >cut.egx
    assert_refused 1 "cut.egx: the saved index is truncated" top cut.egx
    printf 'XY' | dd of=novel.egx bs=1 seek=3000 conv=notrunc status=none
    assert_refused 1 "a checksum does not match" top novel.egx
}

test_a_failed_write_leaves_the_old_file() {
    echo old >novel.egx
    (
        ulimit -f 2
        assert_refused 1 "File too large" index "$NOVEL" -q -o novel.egx
    )
    assert_equal "$(<novel.egx) $(find . -name '.egoscope*')" "old "
}

run_tests
