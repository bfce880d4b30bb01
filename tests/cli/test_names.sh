#!/usr/bin/env bash
# Tidying: one person is one vertex, and one paper counts once. All names here are invented.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# ris PAPER...: each is its authors between semicolons, and perhaps |TITLE|YEAR|DOI.
ris() {
    local paper authors title year doi
    for paper; do
        IFS='|' read -r authors title year doi <<<"$paper"
        printf 'TY  - JOUR\nAU  - %s\nTI  - %s\nPY  - %s\n%bER  - \n\n' "${authors//; /$'\n'AU  - }" \
            "${title:-Notes}" "${year:-2020}" "${doi:+DO  - $doi\n}"
    done
}

# decisions FILE [FLAG...]: a line for each, in the order of the spellings.
decisions() {
    egoscope names "$@" -q --format tsv | tail -n +2 | cut -f1-3,5 | tr '\t' '|' | sort
}

# decided PAPER...
decided() {
    ris "$@" >export.ris
    decisions export.ris
}

edge_count() {
    egoscope stats "$@" -q --format json | jq .edges
}

test_the_same_letters_are_one_person() {
    assert_equal "$(decided 'ORLA, AN; Xa, Al' 'Orla, A. N.; Xb, Al' 'Örla, A.N.; Xc, Al')" \
        "ORLA, AN|Örla, A.N.|joined|the same letters
Orla, A. N.|Örla, A.N.|joined|the same letters"
    assert_equal "$(decided 'Ann Orla Brek; Xa, Al' 'Orla-Brek, Ann; Xb, Al' | cut -d'|' -f3)" joined
    assert_equal "$(decided 'Orla ,Ann N.; Xa, Al' 'Orla, Ann N; Xb, Al' | cut -d'|' -f2)" "Orla, Ann N"
    assert_equal "$(decided 'B. C., Orla; Xa, Al' 'Orla, BC; Xb, Al' | cut -d'|' -f2)" "Orla, BC"
    assert_equal "$(decided 'Zhu, X.; Xa, Al' 'Hu, X. Z.; Xb, Al')" ""
}

test_a_fitting_name_needs_one_person_with_a_shared_coauthor() {
    assert_equal "$(decided 'Orla, A.; Xa, Al' 'Orla, Ann; Xa, Al' 'Orla, Abel; Xb, Al')" \
        "Orla, A.|Orla, Ann|joined|both wrote with Xa, Al"
    assert_equal "$(decided 'Orla, A.; Xa, Al' 'Orla, Ann; Xb, Al')" "Orla, A.|Orla, Ann|proposed|no shared co-author"
    assert_equal "$(decided 'Orla, A.; Xa, Al' 'Orla, Ann; Xa, Al' 'Orla, Abel; Xa, Al' | cut -d'|' -f3,4 | uniq)" \
        "proposed|a shared co-author, but it fits 2 people"
    assert_equal "$(decided 'Orla, Chris; Xa, Al' 'Orla, Christa; Xa, Al' 'Orla, Christof; Xb, Al')" \
        "Orla, Chris|Orla, Christa|proposed|a shared co-author, but another given name"
}

test_a_coauthor_may_be_spelled_short_too_unless_the_name_is_common() {
    local papers=('Orla, A.; Brek, B.' 'Orla, Ann; Brek, Bo')
    assert_equal "$(decided "${papers[@]}" | cut -d'|' -f3 | xargs)" "joined joined"
    assert_equal "$(decided "${papers[@]}" 'Orla, A'{bel,da,mos}'; Xa, Al' 'Brek, B'{ea,en,ob}'; Xb, Al' |
        cut -d'|' -f3 | uniq)" proposed
    assert_equal "$(decided 'Orla, A.; Brek, B. A.' 'Orla, Ann; Brek, Bo C.' | cut -d'|' -f3)" proposed
}

test_one_stray_namesake_does_not_outweigh_many_papers() {
    local papers=('Orla, Ann; Xa, Al; Brek, B.' 'Orla, Ann E.; Brek, Bo; Brek, Bea' 'Orla, Ann N.; Xa, Al'{,})
    assert_lacks "$(decided "${papers[@]}")" "Orla, Ann N.|joined"
    assert_contains "$(decided "${papers[@]}" 'Orla, Ann N.; Xa, Al')" "Orla, Ann|Orla, Ann N.|joined"
    papers=('Orla, Ann; Xa, Al' 'Orla, Ann E.; Xa, Al' 'Orla, Ann N.; Xa, Al'{,,}{,,})
    assert_lacks "$(decided "${papers[@]}")" joined
    assert_contains "$(decided "${papers[@]}" 'Orla, Ann N.; Xa, Al')" "Orla, Ann|Orla, Ann N.|joined"
}

test_one_join_is_evidence_for_the_next() {
    assert_contains "$(decided 'Orla, A.N.; Brek, B.' 'Orla, Ann N.; Brek, Bo; Xa, Al' 'Brek, B.; Xa, Al' \
        'Orla, A'{bel,da,mos}'; Xb, Al')" "Orla, A.N.|Orla, Ann N.|joined"
}

test_some_names_are_never_joined() {
    assert_equal "$(decided 'Orla, A.; Orla, Ann; Xa, Al' 'Brek, B.; Brek, B; Xa, Al')" ""
    assert_equal "$(decided 'Orla, Abel, Jr.; Xa, Al' 'Orla, Abel, Sr.; Xa, Al')" ""
    assert_equal "$(decided 'Иванов, И.; Kelp Study Group' 'ИВАНОВ, И.; KELP STUDY GROUP')" ""
    assert_equal "$(decided 'Orla, Ann; Xa, Al' 'Orla, A. M.; Xa, Al' 'Orla, A. N.; Xa, Al' | grep -c joined)" 1
}

test_people_with_ids_join_only_names_without() {
    printf 'Authors,Author(s) ID,Title,Year,EID\n"Orla A.; Xa A.",1; 7,One,2020,e1\n"Orla A.; Xa A.",2; 7,Two,2020,e2\n"Brek B.; Xa A.",3; 7,Three,2020,e3\n' >scopus.csv
    assert_equal "$(decisions scopus.csv)" ""
    ris 'Brek, B.; Orla, A.' >more.ris
    assert_equal "$(decisions scopus.csv --and more.ris | cut -d'|' -f1,3 | uniq)" "Brek, B.|joined
Orla, A.|proposed"
    assert_equal "$(egoscope show scopus.csv 'Brek, B.' --and more.ris -q --format json | jq -r '.egos[0].id')" 3
}

# Each copy adds one to the weight of the tie.
copies_counted() {
    ris "$@" >export.ris
    egoscope show export.ris 'Xa, Al' -q --format json | jq '.egos[0].records'
}

test_a_paper_counts_once() {
    local people='Orla, Ann; Xa, Al' title='Tide pools of the northern shore'
    assert_equal "$(copies_counted "$people|Kelp|2020|10.1000/a" "$people|On kelp|2021|https://doi.org/10.1000/A")" 1
    assert_equal "$(copies_counted "$people|$title|2020|10.1000/a" "Orla, A.; Xa, Al|${title^^}.")" 1
    assert_equal "$(copies_counted "$people|$title|2020" "$people|$title|2021")" 2
    assert_equal "$(copies_counted "$people|$title" "Brek, Bo; Xa, Al|$title")" 2
    assert_equal "$(copies_counted "$people|Letter to the editor" "$people|Letter to the editor")" 2
    assert_equal "$(copies_counted {Orla,Brek,Cazt}', Al; Xa, Al|Abstract|2020|10.1000/supplement')" 3
    assert_equal "$(copies_counted "Orla, Ann|Kelp|2020|10.1000/a" "$people" "$people|Kelp|2020|10.1000/a")" 2
}

test_files_give_one_graph_in_any_order() {
    ris 'Orla, A.; Brek, B.|Kelp|2020|10.1000/a' 'Orla, A.; Dunv, D.' >a.ris
    ris 'Orla, Ann; Brek, Bo; Cazt, Cy|Kelp|2020|10.1000/a' >b.ris
    egoscope edges a.ris --and b.ris --format tsv 2>notes >edges.tsv
    egoscope edges b.ris --and a.ris -q --format tsv | cmp - edges.tsv
    assert_contains "$(<edges.tsv)" $'Dunv, D.\tOrla, Ann'
    assert_contains "$(<notes)" "Tidying joined 4 spellings into 2 people and left out 1 repeated paper; 'names' lists them; --no-tidy undoes it"
    assert_contains "$(decisions a.ris --and b.ris)" "Brek, B.|Brek, Bo|joined|in two copies of one paper"
    assert_equal "$(edge_count a.ris --and b.ris --no-tidy)" 2
}

test_the_best_copy_is_kept_and_tells_namesakes_apart() {
    ris 'Orla, A.; Brek, B.|Kelp|2021|10.1000/a' 'Orla, Ann; Cazt, Cy|Kelp|2020|10.1000/a' \
        'Orla, Abel; Brek, B.' 'Cazt, C.; Xa, Al|Tides|2020|10.1000/b' 'Xb, Al; Xc, Al; Xd, Al|Tides|2020|10.1000/b' >export.ris
    assert_contains "$(egoscope edges export.ris -q --format tsv)" $'Cazt, Cy\tOrla, Ann'
    assert_contains "$(decisions export.ris)" "Orla, A.|Orla, Ann|joined|in two copies of one paper"
    # Cazt, C. is only in a copy that was left out, and so touches no ranking.
    assert_equal "$(egoscope names export.ris --model component -k 1 -q --format tsv | grep '^Cazt' | cut -f3,6)" $'proposed\t'
}

test_the_fullest_label_names_someone_with_an_id() {
    printf 'Authors,Author(s) ID,Title,Year,EID\n"Orla A.N.; Xa A.",1; 7,One,2020,e1\n"Orla A.; Xa A.",1; 7,Two,2020,e2\n' >scopus.csv
    assert_equal "$(egoscope show scopus.csv 1 -q --format json | jq -r '.egos[0].label')" "Orla A.N."
}

test_weights_add_up_over_spellings_under_a_new_lens() {
    ris 'Orla, A.; Xa, Al' 'Orla, Ann; Xa, Al' 'Xa, Al; Xb, Al' >export.ris
    egoscope index export.ris -q -o export.egx
    assert_equal "$(egoscope edges export.egx --min-weight 2 -q --format tsv | tail -n +2 | cut -f1,2)" $'Orla, Ann\tXa, Al'
}

two_spellings() {
    ris 'Orla, A.; Xa, Al' 'Orla, Ann; Xa, Al' 'Orla, AN; Xb, Al' 'Brek, B.; Xa, Al' 'Brek, Bo; Xb, Al' >export.ris
}

test_every_spelling_finds_its_person() {
    two_spellings
    local name
    for name in 'Orla, A.' 'orla, a.' 'Orla, Ann'; do
        assert_equal "$(egoscope show export.ris "$name" -q --format json | jq -r '.egos[0].id')" 'Orla, Ann'
    done
    printf 'id\tfield\nOrla, A.\tsea\n' >fields.tsv
    assert_equal "$(egoscope show export.ris 'Xa, Al' --attributes fields.tsv -q --format json |
        jq -r '.egos[0].attributes["Orla, Ann"].field')" sea
    printf 'merge\tOrla, Ann\tOrla, A.\ncut\tOrla, A.\tXa, Al\n' >edits.tsv
    assert_equal "$(edge_count export.ris --edits edits.tsv) $(edge_count export.ris)" "3 4"
    printf 'drop\tOrla, A.\n' >edits.tsv
    assert_equal "$(edge_count export.ris --edits edits.tsv)" 3
}

test_edits_have_the_last_word() {
    two_spellings
    printf 'part\tOrla, Ann\tOrla, A.\nmerge\tBrek, Bo\tBrek, B.\nmerge\tBrek, Bo\tGone, Gil\nmerge\tXa, Al\tXb, Al\n' >edits.tsv
    egoscope index export.ris -q -o export.egx
    local file
    for file in export.ris export.egx; do
        assert_equal "$(decisions $file --edits edits.tsv | grep -v 'Orla, AN')" \
            "Brek, B.|Brek, Bo|joined|merged by an edit
Orla, A.|Orla, Ann|proposed|parted by an edit
Xb, Al|Xa, Al|joined|merged by an edit"
    done
    assert_contains "$(egoscope top export.ris --edits edits.tsv 2>&1)" \
        "edits.tsv, line 3: no vertex is called 'Gone, Gil'; passed over 1 unknown name"
    assert_refused 1 "no vertex is called 'Gone, Gil'" top export.ris --no-tidy --edits <(tail -n 2 edits.tsv)
}

test_a_saved_index_takes_the_flag_that_says_what_was_done() {
    two_spellings
    egoscope index export.ris -q -o tidied.egx
    egoscope index "$EXAMPLE" -q -o plain.egx
    assert_equal "$(edge_count tidied.egx --tidy) $(edge_count plain.egx --no-tidy)" "4 43"
    assert_refused 2 "cannot be read again with --no-tidy" top tidied.egx --no-tidy
    assert_refused 2 "cannot be read again with --tidy" top plain.egx --tidy
}

test_format_3_still_opens() {
    two_spellings
    local old=$SOURCE_DIR/tests/data/format-3.egx
    printf 'merge\tBrek, Bo\tBrek, B.\n' >edits.tsv
    decisions "$old" | cmp - <(decisions export.ris --edits edits.tsv)
    assert_equal "$(edge_count "$old") $(edge_count "$old" --edits <(printf 'part\tOrla, Ann\tOrla, A.\n'))" "4 5"
}

test_a_table_of_ones_own_is_only_offered_tidying() {
    printf 'year\ttitle\tauthors\n2020\tOne\tOrla, A.; Brek, B.; Cazt, C.\n2021\tTwo\tOrla, A; Brek, B; Cazt, C\n' >own.tsv
    assert_contains "$(egoscope top own.tsv 2>&1)" "3 names seem to be other spellings of someone's; --tidy joins them"
    assert_equal "$(edge_count own.tsv) $(edge_count own.tsv --tidy)" "6 3"
    assert_lacks "$(egoscope top "$SAMPLES/synthetic-papers.tsv" 2>&1)" tidy
    printf 'Orla, A.\tXa, Al\nOrla, Ann\tXa, Al\n' >ties.tsv
    assert_equal "$(edge_count ties.tsv) $(edge_count ties.tsv --tidy)" "2 1"
}

run_tests
