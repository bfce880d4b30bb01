#!/usr/bin/env bash
# What an SVG figure says: the map of a large ego, descriptions, the lens, and colours by attribute.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# group FILE CLASS: the lines of the first group of that class, up to its first end.
group() {
    sed -n "/<g class=\"$2\"/,/<\/g>/p" "$1"
}

# The visible texts on standard input, a line each.
texts() {
    grep -v aria-hidden | grep -oP '<text[^>]*>\K[^<]*'
}

# Cliques a, b and c of 80, 20 and 10, six bridges from a to b, one from a to c, and 200 outsiders.
write_large_ego() {
    awk 'function clique(name, size) {
             for (i = 0; i < size; i++) {
                 print "hub", name i
                 for (j = 0; j < i; j++) print name i, name j
             }
         }
         BEGIN {
             clique("a", 80); clique("b", 20); clique("c", 10)
             for (i = 0; i < 6; i++) print "a" i, "b" i
             print "a9", "c0"
             for (i = 0; i < 200; i++) print "hub", "lone" i
         }' >large.txt
}

# Two teams of four around Ada, who share no one: one on glaciers, a later one on violins.
write_papers() {
    local year
    printf 'year\tvenue\ttitle\tauthors\n' >papers.tsv
    for year in 1 2 3; do
        printf '200%s\tIce\tGlaciers in retreat\tAda; g1; g2; g3; g4\n' "$year"
        printf '201%s\tSound\tViolins and varnish\tAda; v1; v2; v3; v4\n' "$year"
    done >>papers.tsv
}

test_a_large_ego_is_a_map_with_areas_by_size_and_a_line_for_each_pair() {
    write_large_ego
    egoscope show large.txt hub -k 4 -q -o map.svg
    assert_equal "$(group map.svg contexts | grep -oP '<circle[^>]* r="\K[0-9.]+' |
        awk 'NR == 1 { unit = $1 * $1 / 80 } { printf "%.0f ", $1 * $1 / unit }')" "80 20 10 "
    assert_equal "$(group map.svg bridge | grep -c '<path')" 2
    assert_equal "$(group map.svg bridge | grep -oP 'stroke-width="\K[0-9.]+' | xargs)" "7.2 1.2"
    assert_contains "$(group map.svg names | texts | xargs)" "A 80 a0 a1"
    assert_contains "$(texts <map.svg | xargs)" "B 20 members b0; b1; b10; …"
    assert_contains "$(cat map.svg)" "200 in no context, not drawn"
    assert_lacks "$(cat map.svg)" lone
}

test_one_context_of_a_large_ego_shows_its_members() {
    write_large_ego
    egoscope show large.txt hub -k 30 -q -o one.svg
    assert_equal "$(group one.svg members | grep -c '<circle')" 80
    assert_contains "$(group one.svg names | texts | xargs)" "a0"
    assert_contains "$(cat one.svg)" "230 in no context, not drawn"
}

test_a_plain_small_ego_has_no_descriptions() {
    egoscope show "$EXAMPLE" v -k 4 -q -o v.svg
    assert_lacks "$(cat v.svg)" "r1; r2"
    assert_contains "$(cat v.svg)" "6 members"
}

test_the_legend_says_what_each_group_worked_on_and_the_heading_states_the_lens() {
    write_papers
    egoscope show papers.tsv Ada -k 4 --min-weight 2 --from 2002 -q -o ada.svg
    grep -qP 'Glaciers in retreat · 2002–2003 · 2 \w+ · Ice<' ada.svg
    grep -qP 'Violins and varnish · 2011–2013 · 3 \w+ · Sound<' ada.svg
    grep -qP 'among them · .*2002.*weight 2\+' ada.svg
    assert_lacks "$(cat ada.svg)" "several people"
}

test_the_heading_doubts_a_shared_name() {
    egoscope show "$SAMPLES/synthetic-papers.tsv" "Shared Name" -q -o shared.svg
    assert_contains "$(cat shared.svg)" "May be several people"
}

# fill_of FILE TEXT: the colour of the circle with this tooltip, or before this text in the legend.
fill_of() {
    { grep -F "<title>$2</title>" "$1" || grep -B1 -F ">$2</text>" "$1"; } | grep -oP '<circle[^>]* fill="\K[^"]+'
}

test_members_take_the_colours_of_their_values_and_keep_their_letters() {
    printf '%s\n' id,team {r1,r2,x1},Red {r3,r4,r5,r6,y1},Blue >teams.csv
    egoscope show "$EXAMPLE" v -k 4 --attributes teams.csv --colour-by team -q -o v.svg
    assert_equal "$(fill_of v.svg r1) $(fill_of v.svg x1)" "$(fill_of v.svg "Red (3)") $(fill_of v.svg r2)"
    assert_equal "$(fill_of v.svg y1)" "$(fill_of v.svg "Blue (5)")"
    assert_equal "$(fill_of v.svg x2)" "$(fill_of v.svg "other or none (6)")"
    assert_equal "$(for name in r1 y1 x2; do fill_of v.svg $name; done | sort -u | wc -l)" 3
    assert_equal "$(group v.svg members | texts | tr -d '\n')" AAAAAABBBBCCCC
    assert_contains "$(cat v.svg)" "mostly Blue, 4 of 6"

    # Red is the only value around x3, and keeps its colour all the same.
    egoscope show "$EXAMPLE" x3 --attributes teams.csv --colour-by team -q -o x3.svg
    assert_equal "$(fill_of x3.svg x1)" "$(fill_of v.svg x1)"
}

test_values_stand_under_names_unless_colours_say_them() {
    printf '%s\n' id,team r1,Red x1,Blue >teams.csv
    egoscope show "$EXAMPLE" v -k 4 --attributes teams.csv --describe-by team -q -o v.svg
    assert_contains "$(group v.svg names | texts | xargs)" "r1 Red r2"
    egoscope show "$EXAMPLE" v -k 4 --attributes teams.csv --colour-by team -q -o v.svg
    assert_contains "$(group v.svg names | texts | xargs)" "r1 r2"
}

test_a_timeline_has_a_described_band_for_each_context() {
    write_papers
    egoscope timeline papers.tsv Ada -k 4 --window 1 --step 1 -q -o time.svg
    assert_contains "$(texts <time.svg | xargs)" "A Glaciers in retreat"
    assert_contains "$(texts <time.svg | xargs)" "B Violins and varnish"
    assert_contains "$(texts <time.svg | xargs)" "2002 2003 2011 2012"
    assert_contains "$(cat time.svg)" "Shaded: no papers"
    assert_contains "$(cat time.svg)" "bars for its papers in each 1y: up to 1."
}

test_the_rims_of_a_map_are_divided_among_the_values() {
    write_large_ego
    printf '%s\n' id,team a{0..39},Red a{40..79},Blue b{0..19},Blue c{0..9},Red >teams.csv
    egoscope show large.txt hub -k 4 --attributes teams.csv --colour-by team -q -o map.svg
    local red blue
    red=$(fill_of map.svg "Red (50)")
    blue=$(fill_of map.svg "Blue (60)")
    assert_equal "$(grep -oP 'class="share".* stroke="\K[^"]+' map.svg | xargs)" "$blue $red $blue $red"
}

run_tests
