#!/usr/bin/env bash
# The lens, the timeline and edits, on the command line.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

PAPERS=$SAMPLES/synthetic-papers.tsv

test_a_lens_equals_a_file_of_its_records() {
    awk -F'\t' 'NR == 2 || ($1 >= 2005 && $1 <= 2012)' "$PAPERS" >part.tsv
    egoscope index "$PAPERS" --min-weight 3 --to 2001 -q -o papers.egx
    local command file
    for command in scores top edges; do
        # Whether a name is common, in top's seventh column, depends on the whole file.
        egoscope $command part.tsv --min-weight 2 -q --format tsv | cut -f1-6 >wanted
        for file in "$PAPERS" papers.egx; do
            egoscope $command "$file" --from 2005 --to 2012 --min-weight 2 -q --format tsv |
                cut -f1-6 | cmp - wanted
        done
    done
}

test_exports_state_the_lens() {
    local format lens=(--from 2005 --to 2012 --max-group 9 -q)
    assert_contains "$(egoscope show "$PAPERS" Broker "${lens[@]}" --format json)" \
        '"lens":{"from":"2005","to":"2012","max_group":9}'
    for format in table csv svg graphml; do
        assert_contains "$(egoscope show "$PAPERS" Broker "${lens[@]}" --format $format)" "2005–2012, groups up to 9"
    done
}

test_a_bad_lens_names_the_cause_and_the_range() {
    assert_refused 1 "leaves no tie; its papers run from 2000 to 2019" top "$PAPERS" --to 1990
    assert_refused 2 "--from 2010 is after --to 2005; synthetic-papers.tsv runs from 2000 to 2019" \
        top "$PAPERS" --from 2010 --to 2005
    assert_refused 2 "not 'yesterday'; synthetic-papers.tsv runs from 2000 to 2019" top "$PAPERS" --from yesterday
    assert_refused 1 "the heaviest weighs 19" top "$PAPERS" --min-weight 99
    egoscope index "$PAPERS" -q -o papers.egx
    assert_refused 1 "the heaviest weighs 19" top papers.egx --min-weight 99
    assert_refused 1 "has no times" top "$EXAMPLE" --from 2000
    assert_refused 1 "has no times" timeline "$EXAMPLE" v
}

test_each_window_of_a_timeline_equals_its_lens() {
    local from to degree score rows=0
    while IFS=$'\t' read -r from to degree score _; do
        assert_equal "$(egoscope top "$PAPERS" --from "$from" --to "$to" --filter 'name Broker' -q --format tsv |
            tail -1 | cut -f4,5)" "$score"$'\t'"$degree"
        rows=$((rows + 1))
    done < <(egoscope timeline "$PAPERS" Broker --window 6 --step 2 -q --format tsv | tail -n +2)
    ((rows >= 8))
}

test_a_timeline_follows_contexts() {
    local table
    table=$(egoscope timeline "$PAPERS" Broker --window 5 --step 1 -q)
    assert_contains "$(grep '^2008' <<<"$table")" "B ends"
    assert_contains "$(grep -A1 '^2010' <<<"$table")" "A2 splits from A1"
    assert_contains "$(egoscope timeline "$PAPERS" Broker -q --format tsv | grep '^2010')" \
        $'\t3 (4) 4 (4) 2 (3) 5 (3)\t4 forms; 5 splits from 2\t\tC (4) D (4) A1 (3) A2 (3)'
    assert_equal "$(grep '^[0-9 ]' <<<"$table" | awk 'length > 80')" ""
    assert_contains "$table" " · 2010–2013 · 8 papers"
    egoscope timeline "$PAPERS" Broker -q -o broker.svg
    xmllint --noout broker.svg
    assert_contains "$(<broker.svg)" "fishing treaties"
}

test_contacts_are_labelled_in_days_and_hours() {
    printf '%s\n' t,i,j 32400,e,a 32420,e,b 32440,a,b 36000,e,a 122400,e,c 122420,e,d 126000,c,d >contacts.csv
    assert_contains "$(egoscope show contacts.csv e -k 2 -q)" "day 1 09:00–10:00"
    assert_contains "$(egoscope show contacts.csv e -k 2 -q --format json)" '"first":"32400"'
    egoscope timeline contacts.csv e -k 2 --step 1h --window 1h -q -o e.svg
    assert_contains "$(<e.svg)" ">day 2<"
    assert_contains "$(<e.svg)" ">09:00<"
}

test_contacts_take_clock_times() {
    printf '%s\n' t,i,j 32400,e,a 43199,e,b 43200,e,c 50399,e,d 50400,e,f 122400,e,g >contacts.csv
    local noon=(--from 'day 1 12:00' --to 'Day 1 13:59' -q) numbers=(--from 43200 --to 50399 -q)
    assert_equal "$(egoscope edges contacts.csv "${noon[@]}" --format tsv | tail -n +2 | cut -f1,2 | xargs)" "c e d e"
    assert_equal "$(egoscope edges contacts.csv --from 'day 2' -q --format tsv | tail -n +2 | cut -f1,2 | xargs)" "e g"
    assert_contains "$(egoscope show contacts.csv e "${numbers[@]}")" "Lens: day 1 12:00 to 13:59"
    assert_contains "$(egoscope show contacts.csv e "${numbers[@]}" --format svg)" "day 1 12:00 to 13:59"
    assert_contains "$(egoscope timeline contacts.csv e --step 1h -q)" "day 1 15:00  day 2 09:59"
    assert_contains "$(egoscope timeline contacts.csv e --step 1h -q --format tsv)" $'\n43200\t46799\t1\t'
    assert_refused 2 "such as 'day 1 12:00', or a number of seconds, not 'noon'; contacts.csv runs from day 1 09:00 to day 2 10:00" \
        top contacts.csv --from noon
    assert_refused 2 "not '12:00'" top contacts.csv --from 12:00
    printf '%s\n' t,i,j 1385974800,e,a 1385985600,e,b >dated.csv
    assert_contains "$(egoscope show dated.csv e --from 9:30 -q)" "Lens: from 2013-12-02 09:30"
    assert_contains "$(egoscope show dated.csv e --to 'day 1 9:30' -q)" "1 neighbour"
}

test_a_step_too_fine_for_the_times_is_refused() {
    printf '%s\n' source,target,time a,b,1400000000000000000 a,c,1400000000000001024 >log.csv
    assert_refused 2 "too fine to tell apart; the times run from 1400000000000000000 to" timeline log.csv a --step 1
}

test_edits_equal_an_edited_file() {
    printf 'cut\tx1\tx2\ntie\tr1\ty2\ndrop\ty3\nmerge\tx3\ty4\n' >edits.tsv
    egoscope edges "$EXAMPLE" -q --format tsv | tail -n +2 | cut -f1,2 |
        sed -e '1i r1\ty2' -e '/^x1\tx2$/d; /y3/d; s/y4/x3/' >edited.tsv
    local model
    for model in truss core component; do
        egoscope top "$EXAMPLE" --edits edits.tsv -k 2 --model $model -q --format tsv |
            cmp - <(egoscope top edited.tsv -k 2 --model $model -q --format tsv)
    done
    assert_contains "$(egoscope show "$EXAMPLE" v --edits edits.tsv -q --format json)" '["drop","y3"]'
}

test_a_saved_index_keeps_its_edits() {
    printf 'cut\tx1\tx2\n' >edits.tsv
    egoscope index "$EXAMPLE" --edits edits.tsv -q -o edited.egx
    assert_contains "$(egoscope show edited.egx v -k 4 -q)" "Score 2 at k = 4"
    printf 'undo\nexport v.json\n' >script.txt
    egoscope edited.egx -k 4 --script script.txt -q
    assert_contains "$(<v.json)" '"score":3'
}

test_a_bad_edit_names_its_line() {
    printf 'cut\tx1\tx2\nzap\tx1\n' >verb.tsv
    printf 'cut\tx1\tx2\n\ndrop\tnobody\n' >name.tsv
    iconv -t UTF-16 verb.tsv >wide.tsv
    assert_refused 1 "wide.tsv: it is in UTF-16; save it as UTF-8" top "$EXAMPLE" --edits wide.tsv
    assert_refused 1 "verb.tsv, line 2: 'zap' is not tie, cut, drop or merge" top "$EXAMPLE" --edits verb.tsv
    assert_refused 1 "name.tsv, line 3: no vertex is called 'nobody'" top "$EXAMPLE" --edits name.tsv
}

test_single_cuts_are_listed() {
    egoscope show "$PAPERS" Broker -k 4 --cuts -q >listing
    assert_contains "$(<listing)" "38 of 53 single cuts would change the score"
    assert_contains "$(<listing)" "to 3, in A: Broker - Robot 1"
}

run_tests
