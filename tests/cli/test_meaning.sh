#!/usr/bin/env bash
# Evidence, continuity, attributes, measures and tables, on the command line.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

PAPERS=$SAMPLES/synthetic-papers.tsv
OLD_INDEX=$SOURCE_DIR/tests/data/format-1.egx

write_teams() {
    printf '%s\n' id,team,age x1,red,30 x2,red,41 x3,red,25 x4,blue,33 y1,blue,50 y2,blue,51 \
        y3,blue,52 y4,blue,19 v,green,40 >teams.csv
}

# listed ARGUMENT...: "rank:id" for each row of top.
listed() {
    egoscope top "$@" -q --format tsv | tail -n +2 | cut -f1,2 | tr '\t' : | paste -sd ' '
}

test_a_context_is_described_by_its_papers() {
    local line='coral bleaching, reefs, mapping coral · 2000–2007 · 16 papers · Marine Letters'
    assert_contains "$(egoscope show "$PAPERS" Broker -q)" "$line"
    assert_contains "$(egoscope show "$PAPERS" Broker -q --format svg)" "coral bleaching, reefs, mapping coral"
    assert_contains "$(egoscope show "$PAPERS" Broker -q --format csv)" "$line"
    assert_contains "$(egoscope show "$PAPERS" Broker -q --format json)" \
        '"evidence":{"records":16,"first":"2000","last":"2007","venues":["Marine Letters"],"words":["reefs",'
    assert_contains "$(egoscope show "$PAPERS" Broker -q --records)" "Coral bleaching on northern reefs"
}

test_a_footer_does_not_cost_the_times() {
    { cat "$PAPERS"; echo "Exported on a Monday"; } >papers.tsv
    assert_contains "$(egoscope show papers.tsv Broker 2>&1)" "2000–2007"
}

test_evidence_falls_back_on_records_with_one_member() {
    printf '%s\n' from,to,time e,a,2001 e,b,2002 e,c,2004 a,b,1990 b,c,1990 a,c,1990 >calls.csv
    assert_contains "$(egoscope show calls.csv e -q --format json)" '"evidence":{"records":3,"first":"2001","last":"2004"'
}

test_a_plain_list_shows_nothing_that_it_cannot_fill() {
    local word
    egoscope show "$EXAMPLE" v -q --format json >plain
    egoscope top "$EXAMPLE" -q >>plain
    for word in evidence ontinuity strands composition attributes lens; do
        assert_lacks "$(<plain)" $word
    done
}

test_continuity_tells_a_shared_name_from_a_broker() {
    assert_contains "$(egoscope show "$PAPERS" "Shared Name" -q)" "May be several people: the 20 papers fall into 5 sets"
    assert_lacks "$(egoscope show "$PAPERS" Broker -q)" "several people"
    assert_equal "$(listed "$PAPERS" -r 2)" "1:Shared Name 2:Broker"
    assert_equal "$(listed "$PAPERS" -r 2 --min-continuity 0.5)" "2:Broker 3:Bridge 1"
    assert_equal "$(listed "$PAPERS" --filter 'continuity < 0.5')" "1:Shared Name"
    assert_equal "$(listed "$PAPERS" -r 2 --sort continuity)" "2:Broker 1:Shared Name"
    assert_refused 1 "continuity needs records of groups" top "$EXAMPLE" --min-continuity 0.5
}

test_the_filter_removes_just_the_marked_names() {
    assert_contains "$(egoscope top "$PAPERS" 2>&1)" "1 of the first 41 names may stand for several people"
    assert_equal "$(listed "$PAPERS" --filter 'not shared-name' -r 2)" "2:Broker 3:Bridge 1"
    assert_equal "$(listed "$PAPERS" --filter 'shared-name 1')" "1:Shared Name"
    assert_equal "$(egoscope top "$PAPERS" -r 2 -q --format tsv | cut -f6,7 | xargs)" \
        "continuity shared_name 0.20 1 1.00 0"
    assert_equal "$(egoscope top "$PAPERS" -r 2 -q --format json | grep -oP '"shared_name":\K\w+' | xargs)" "true false"
    printf 'id,label\nShared Name,Shared  Name\n' >labels.csv
    assert_lacks "$(egoscope top "$PAPERS" --labels labels.csv 2>&1)" "several people"
}

test_joined_spellings_are_no_namesakes() {
    printf 'year\ttitle\tauthors\n' >spelled.tsv
    printf '2001\tPaper %s\t%s\n' 1 "Ana Ruiz; Bo Li" 2 "Ana Ruiz; Cy Ng" 3 "Ana Ruiz; Di Wu" 4 "ANA RUIZ; Ed Fox" >>spelled.tsv
    assert_contains "$(egoscope show spelled.tsv "Ana Ruiz" -q --no-tidy)" "(1 more called Ana, and 1 Ruiz)"
    assert_lacks "$(egoscope show spelled.tsv "Ana Ruiz" -q --tidy)" "several people"
    printf 'part\tAna Ruiz\tANA RUIZ\n' >edits.tsv
    assert_contains "$(egoscope show spelled.tsv "Ana Ruiz" -q --tidy --edits edits.tsv)" "(1 more called Ana, and 1 Ruiz)"
}

test_the_heading_counts_groups_of_one_paper() {
    printf 'year\ttitle\tauthors\n' >few.tsv
    printf '%s\t%s\t%s\n' 2001 Tides "A; B; C; D" 2002 Dunes "A; E; F; G" 2003 Sand "A; E; F; G" >>few.tsv
    assert_contains "$(egoscope show few.tsv A -q)" "of these contexts, 1 is a single paper"
}

test_an_old_index_says_what_it_lacks_only_when_asked() {
    assert_lacks "$(egoscope show "$OLD_INDEX" v 2>&1)" "earlier release"
    assert_refused 1 "earlier release, which kept no records" top "$OLD_INDEX" --min-continuity 0.5
    assert_refused 2 "earlier release, which kept no records" show "$OLD_INDEX" v --records
    assert_refused 2 "earlier release, which kept no times" top "$OLD_INDEX" --from 2000
}

test_attributes_describe_filter_and_are_saved() {
    write_teams
    egoscope index "$EXAMPLE" --attributes teams.csv -q -o teams.egx
    assert_contains "$(egoscope show teams.egx v -k 4 -q --describe-by team)" "mostly red, 3 of 4"
    assert_contains "$(egoscope show teams.egx v -k 4 -q --format json)" '"composition":{"team":{"red":3,"blue":1}'
    assert_contains "$(egoscope show teams.egx v -k 4 -q --format svg --colour-by team)" ">blue"
    assert_equal "$(listed teams.egx -k 4 --filter 'team RED')" "2:x1 2:x2 2:x3"
    assert_equal "$(listed teams.egx -k 4 --filter 'age > 50')" "2:y2 2:y3"
    assert_equal "$(listed teams.egx -k 4 --filter 'not team blue' --filter 'degree <= 4')" "2:x1"
    assert_refused 1 "team, age" top teams.egx --describe-by height
}

test_typical_score_is_the_mean_at_a_like_degree() {
    local wanted
    wanted=$(egoscope top "$SAMPLES/les-miserables.tsv" -k 2 -q --format tsv |
        awk -F'\t' 'NR > 1 && $5 >= 0.8 * 15 && $5 <= 1.25 * 15 { sum += $4; n++ } END { printf "%.2f", sum / n }')
    assert_equal "$(egoscope top "$SAMPLES/les-miserables.tsv" -k 2 -q --format tsv --show typical \
        --filter 'name Fantine' | tail -1 | cut -f5,6)" $'15\t'"$wanted"
}

test_leaders_agree_with_the_ranking_at_each_k() {
    local novel=$SAMPLES/les-miserables.tsv k id best scoring rows=0
    while IFS=$'\t' read -r k id _ _ best scoring _; do
        egoscope top "$novel" -k "$k" -q --format tsv | tail -n +2 >ranking
        assert_equal "$id $best $scoring" "$(head -1 ranking | cut -f2,4 | tr '\t' ' ') $(wc -l <ranking)"
        rows=$((rows + 1))
    done < <(egoscope leaders "$novel" -q --format tsv | tail -n +2)
    assert_equal $rows 8
}

# shellcheck disable=SC2016 # the dollars and backquotes belong to the names
write_awkward_clique() {
    local names=('50% & $5_x' '#1 {a}~^\b' '[x] | *y* <b>' 'Émile--O`Neil' '王伟 Ωμέγα') i j
    for ((i = 0; i < ${#names[@]}; i++)); do
        for ((j = 0; j < i; j++)); do printf '"%s","%s"\n' "${names[i]}" "${names[j]}"; done
    done >awkward.csv
}

# shellcheck disable=SC2016
test_the_latex_table_compiles_with_awkward_names() {
    write_awkward_clique
    egoscope top awkward.csv --no-header --show constraint -q -o table.tex
    assert_contains "$(<table.tex)" '50\% \& \$5\_x'
    printf '%s\n' '\documentclass{article}' '\begin{document}' '\input{table}' '\end{document}' >paper.tex
    pdflatex -draftmode -halt-on-error -interaction=nonstopmode paper.tex >log || fail "$(<log)"
}

test_names_stay_text_in_markdown() {
    write_awkward_clique
    assert_contains "$(egoscope top awkward.csv --no-header -q --format markdown)" '\[x\] \| \*y\* \<b\>'
}

run_tests
