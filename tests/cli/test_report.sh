#!/usr/bin/env bash
# What the HTML report says. tests/browser has what only a browser can tell.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

PAPERS=$SAMPLES/synthetic-papers.tsv

unescape() {
    sed 's/&lt;/</g; s/&gt;/>/g; s/&quot;/"/g; s/&amp;/\&/g'
}

# prose FILE: its text on one line, without figures and style.
prose() {
    sed '/<style>/,/<\/style>/d' "$1" | tr '\n' ' ' | sed 's/<svg/\n&/g; s/<\/svg>/&\n/g' | grep -v '^<svg' |
        sed 's/<[^>]*>//g; s/&nbsp;/ /g' | unescape | tr -s ' \n' ' '
}

# assert_command_repeats FILE: the command in it makes the same bytes.
assert_command_repeats() {
    grep -zoP '<pre id="command">\K[^<]*' "$1" | tr '\0' '\n' | unescape >command.sh
    rm -f report.html
    PATH=$(dirname "$EGOSCOPE"):$PATH bash command.sh </dev/null 2>notes || fail "$(cat command.sh notes)"
    cmp "$1" report.html || fail "$(cat command.sh)" "$(diff "$1" report.html | head)"
}

# Two teams of four around Ada, who share no one: one on glaciers, a later one on violins.
write_papers() {
    local year
    printf 'year\tvenue\ttitle\tauthors\n' >papers.tsv
    for year in 1 2 3; do
        printf '200%s\tIce\tGlaciers in retreat, part %s\tAda; g1; g2; g3; g4\n' "$year" "$year"
        printf '201%s\tSound\tViolins and varnish, part %s\tAda; v1; v2; v3\n' "$year" "$year"
    done >>papers.tsv
}

test_a_stranger_is_told_who_bridges_what() {
    write_papers
    egoscope show papers.tsv Ada --min-weight 2 -q -o ada.html
    local text
    text=$(prose ada.html)
    assert_contains "$text" "Ada belongs to 2 separate, tightly knit groups. That is the most of all 8 authors."
    assert_contains "$text" "In all, 1 of the 8 authors belongs to more than one group."
    assert_contains "$text" "Two authors are tied if 2 or more papers link them."
    assert_contains "$text" "at least 1 other member of the group"
    assert_contains "$text" "All 7 co-authors form 2 groups. No tie runs from one group to another."
    assert_contains "$text" "g1; g2; g3; g4 3 papers behind this group 2001 Glaciers in retreat, part 1 Ada; g1; g2; g3; g4 · Ice"
    assert_contains "$text" "Looser, at k = 2: 2 groups"
    assert_contains "$text" "Stricter, at k = 4: 1 group"
    assert_contains "$text" "Through time"
    assert_contains "$text" "arXiv:2007.05437"
}

test_groups_of_one_paper_are_pointed_out() {
    write_papers
    printf '2020\tAir\tKites in a storm\tAda; k1; k2; k3\n' >>papers.tsv
    egoscope show papers.tsv Ada -q -o ada.html
    assert_contains "$(prose ada.html)" "Of these groups, 1 is a single paper"
}

test_a_plain_graph_has_no_word_of_records_or_time() {
    egoscope show "$EXAMPLE" v -k 4 -q -o v.html
    assert_contains "$(prose v.html)" "All 14 neighbours form 3 groups. 2 ties run between the groups"
    assert_lacks "$(prose v.html)" "behind this group"
    assert_lacks "$(prose v.html)" "Through time"
}

test_each_model_is_explained_in_its_own_words() {
    egoscope show "$EXAMPLE" v -k 3 --model core -q -o core.html
    assert_contains "$(prose core.html)" "each member is tied to at least 3 of the others."
    egoscope show "$EXAMPLE" v -k 1 --model component -q -o component.html
    assert_contains "$(prose component.html)" "any connected set of 1 or more."
    assert_lacks "$(prose component.html)" Looser
}

test_no_group_is_a_finding_too() {
    egoscope show "$EXAMPLE" v -k 9 -q -o v.html
    assert_contains "$(prose v.html)" "v belongs to no tightly knit group at these settings."
    egoscope top "$EXAMPLE" -k 9 -q -o top.html
    assert_contains "$(prose top.html)" "No vertex has a group at these settings."
}

test_the_command_of_show_gives_the_same_report() {
    local name=$'it\'s <a> $(file)\e\n.tsv'
    cp "$PAPERS" "$name"
    printf 'drop\tReef 1\n' >'my edits'
    egoscope show "$name" Broker --edits 'my edits' --from 2004 -k4 --threads 1 -q --format html >one.html
    assert_contains "$(prose one.html)" "1 change to the source: drop Reef 1"
    assert_command_repeats one.html
    printf '%s\n' "-x a" "-x b" "a b" >dashes.txt
    egoscope show -k 2 -q -o two.html -- dashes.txt -x
    assert_command_repeats two.html
}

test_the_command_of_top_gives_the_same_report() {
    egoscope top "$PAPERS" -r 3 --filter 'degree <= 50' --show constraint --method bound --threads 3 -q -o top.html
    assert_contains "$(prose top.html)" "Only those who pass the filter (degree"
    assert_command_repeats top.html
}

test_a_ranking_has_twenty_egos_unless_told_and_describes_a_hundred_at_most() {
    awk 'BEGIN { for (i = 0; i < 34; i++) print "a" i, "b" i "\nb" i, "c" i "\nc" i, "a" i }' >trios.txt
    egoscope top trios.txt -k 2 -q -o top.html
    assert_equal "$(grep -c '<article' top.html)" 20
    assert_contains "$(prose top.html)" "Not listed: 82 more, level with the last."
    egoscope top trios.txt -k 2 -r 200 -q -o top.html
    assert_equal "$(grep -c '<article' top.html) $(grep -c '<th scope="row"' top.html)" "100 102"
    assert_contains "$(prose top.html)" "only the first 100 of these 102 are described"
}

# Everyone has met everyone once. Only heavier ties show that each hub joins two teams.
write_crowd() {
    awk 'BEGIN {
        print "source target weight"
        for (i = 0; i < 21; i++) for (j = 0; j < i; j++) {
            is_close = int(i / 7) == int(j / 7) && (j % 7 == 0 || (i % 7 > 3) == (j % 7 > 3))
            print (i % 7 ? "p" : "hub") i, (j % 7 ? "p" : "hub") j, is_close ? 9 : 1
        } }' >crowd.txt
    awk 'BEGIN { print "id,team"; for (i = 0; i < 21; i++) if (i % 7) print "p" i "," (i % 7 > 3 ? "Red" : "Blue") }' >teams.csv
}

test_the_explorers_report_of_a_ranking_states_its_filter() {
    printf '%s\n' "filter degree 5" "table report.html" | egoscope "$EXAMPLE" --script - -q
    assert_contains "$(prose report.html)" "Only those who pass the filter (degree 5+)"
}

test_a_flat_ranking_names_those_who_lead_at_a_better_setting() {
    write_crowd
    egoscope top crowd.txt --attributes teams.csv -q -o flat.html
    assert_contains "$(prose flat.html)" "At weight 9+ and k = 3, 3 of the vertices do, led by these. hub0, 2 groups: 3 all Blue 3 all Red hub14,"
    assert_contains "$(prose flat.html)" "give egoscope --min-weight 9 -k 3."
    assert_contains "$(prose flat.html)" "The most, at weight 9+ and k = 3: 2 groups"
    egoscope top crowd.txt --min-weight 9 -q -o clear.html
    assert_lacks "$(prose clear.html)" "hide the differences"
}

test_by_breadth_each_ego_is_shown_at_its_peak() {
    write_crowd
    egoscope top crowd.txt --attributes teams.csv --rank-by breadth -q -o top.html
    assert_contains "$(prose top.html)" "hub0 Score 2 at weight 9+ and k = 3 · breadth 2 · rank 1 by breadth All 6 neighbours form 2 groups."
    assert_contains "$(prose top.html)" "Red: p4; p5; p6"
    assert_contains "$(prose top.html)" "(level with 2 others), taking all settings together: a breadth of 2."
}

test_by_breadth_no_single_weight_defines_a_tie() {
    egoscope top "$SAMPLES/synthetic-papers.tsv" --rank-by breadth --min-weight 2 -r 1 -q -o top.html
    assert_contains "$(prose top.html)" "tied if enough papers link them"
    assert_lacks "$(prose top.html)" "at least one paper"
}

test_a_mixed_group_names_three_values() {
    printf '%s\n' 'e a' 'e b' 'e c' 'e d' 'a b' 'b c' 'c d' >ties.txt
    printf '%s\n' id,team a,W b,X c,Y d,Z >teams.csv
    egoscope show ties.txt e -k 2 --attributes teams.csv --describe-by team -q -o e.html
    assert_contains "$(prose e.html)" "mixed: W 1, X 1, Y 1 of 4"
}

test_a_very_large_ego_is_cut_short_and_says_so() {
    awk 'BEGIN {
        print "title\tauthors"
        for (i = 0; i < 70; i++) crowd = crowd "; m" i
        for (i = 0; i < 45; i++) print "On crowds " i "\tHub" crowd
        for (i = 0; i < 30; i++) print "On trios " i "\tHub; a" i "; b" i "; c" i
    }' >large.tsv
    egoscope show large.tsv Hub -q -o hub.html
    assert_contains "$(prose hub.html)" "Cut short: 10 more members"
    assert_contains "$(prose hub.html)" "Cut short: a further 5 papers."
    assert_contains "$(prose hub.html)" "Cut short: 7 more groups"
}

run_tests
