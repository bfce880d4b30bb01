#!/usr/bin/env bash
# Figures for print: widths, the heading, and the formats that rsvg-convert makes.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# converter COMMANDS: a stand-in for rsvg-convert, first on the path, which passes for installed.
converter() {
    mkdir -p bin
    # shellcheck disable=SC2016
    printf '#!/bin/sh\n[ "$1" = --version ] && exit\n%s\n' "$1" >bin/rsvg-convert
    chmod +x bin/rsvg-convert
    PATH=$PWD/bin:$PATH
}

png_width() {
    od -An -j16 -N4 -tu4 --endian=big "$1" | xargs
}

test_pdf_eps_and_png_have_the_width_asked_for() {
    egoscope show "$EXAMPLE" v -k 4 --width 3in -q -o v.pdf
    assert_contains "$(pdfinfo v.pdf | xargs)" "Page size: 216 x "
    assert_contains "$(pdftotext v.pdf -)" "6 members"
    egoscope show "$EXAMPLE" v -k 4 --width 3in -q --format eps >v.eps
    assert_contains "$(head -1 v.eps)" EPSF
    assert_equal "$(grep -c 'Fallback Image' v.eps || true)" 0
    grep -qE '^%%BoundingBox: 0 [01] 21[67] ' v.eps
    egoscope show "$EXAMPLE" v --width 640px -q -o pixels.png
    egoscope show "$EXAMPLE" v --width 5.08cm -q -o print.png
    egoscope show "$EXAMPLE" v -q -o plain.png
    assert_equal "$(png_width pixels.png) $(png_width print.png) $(png_width plain.png)" "640 1200 2000"
}

# smallest_type FILE: in tenths of a point, for a width in millimetres.
smallest_type() {
    grep -oP '(<svg.* width|viewBox|font-size)="\K[^"]*' "$1" | awk '
        NR == 1 { points = $1 / 25.4 * 72 } NR == 2 { scale = points / $3 }
        NR > 2 && (!least || $1 < least) { least = $1 }
        END { printf "%d", 10 * least * scale }'
}

# cliques COUNT SIZE: the ego "hub", with that many groups of that size.
cliques() {
    awk -v count="$1" -v size="$2" 'BEGIN {
        for (c = 0; c < count; c++) for (i = 0; i < size; i++) {
            print "hub\tGiven Family" c "x" i
            for (j = 0; j < i; j++) print "Given Family" c "x" i "\tGiven Family" c "x" j
        } }' >cliques.tsv
}

test_no_text_is_under_six_points_at_any_width() {
    local shape width
    for shape in "1 70" "3 4" "8 5" "40 3" "300 3"; do
        # shellcheck disable=SC2086
        cliques $shape
        for width in 50mm 89mm 183mm 400mm; do
            egoscope show cliques.tsv hub --width $width -q -o f.svg
            assert_contains "$(head -2 f.svg)" "width=\"$width\""
            (($(smallest_type f.svg) >= 60)) || fail "$shape at $width: $(smallest_type f.svg)"
        done
    done
}

test_a_crowded_column_has_family_names() {
    cliques 5 5
    egoscope show cliques.tsv hub --width 89mm -q -o narrow.svg
    assert_equal "$(grep -v aria-hidden narrow.svg | grep -c '>Family.*</text>')" 25
    egoscope show cliques.tsv hub --width 183mm -q -o wide.svg
    assert_contains "$(<wide.svg)" ">Given Family0x0</text>"
}

test_a_legend_leaves_out_no_single_group() {
    cliques 12 9
    egoscope show cliques.tsv hub -q -o f.svg
    assert_equal "$(grep -c '>9 members<' f.svg)" 12
    cliques 21 4
    egoscope show cliques.tsv hub -q -o f.svg
    assert_equal "$(grep -c '>4 members<' f.svg)" 21
    cliques 22 4
    assert_contains "$(egoscope show cliques.tsv hub -q --format svg)" "and 2 more, of up to 4 members"
}

test_a_narrow_legend_goes_on_in_further_rows() {
    cliques 8 3
    assert_equal "$(egoscope show cliques.tsv hub --width 89mm -q --format svg | grep -c '>3 members<')" 8
}

test_a_long_title_gives_way_to_its_year() {
    local i
    printf 'year\ttitle\tauthors\n' >papers.tsv
    for i in {1..9}; do
        printf '200%s\tOn the slow retreat of glacier %s and what it means for the valleys below\tAda; a%s; b%s; c%s\n' "$i"{,,,,}
    done >>papers.tsv
    egoscope show papers.tsv Ada --width 89mm -q -o f.svg
    assert_equal "$(grep -c 'On the slow.*… · 200[1-9]</text>' f.svg)" 9
    assert_contains "$(<f.svg)" "(9 are single papers)"
}

test_the_heading_can_be_left_to_a_caption() {
    assert_contains "$(egoscope show "$EXAMPLE" v -k 4 -q --format svg)" "3 truss contexts"
    egoscope show "$EXAMPLE" v -k 4 -q --no-heading -o v.svg
    assert_lacks "$(<v.svg)" "3 truss contexts"
    assert_contains "$(<v.svg)" "6 members"
}

test_widths_are_checked() {
    local width
    for width in 89 mm -5cm 1e2mm 0x90mm nanmm 89furlongs; do
        assert_refused 2 "such as 89mm, not '$width'" show "$EXAMPLE" v --width "$width" -o v.svg
    done
    assert_refused 2 "from 48.2mm to 2540mm, not 20mm" show "$EXAMPLE" v --width 20mm -o v.svg
    assert_refused 2 "--width is for figures" show "$EXAMPLE" v --width 89mm -o v.json
    assert_refused 2 "--no-heading is for figures" top "$EXAMPLE" --no-heading
    assert_equal "$(find . -name 'v.*')" ""
}

test_without_the_converter_the_error_says_what_to_install_before_any_work() {
    local status=0
    PATH=/nowhere egoscope show missing.txt v -o v.pdf 2>error || status=$?
    assert_equal "$status" 1
    assert_contains "$(<error)" "install the package librsvg2-bin"
    PATH=/nowhere egoscope show "$EXAMPLE" v -q -o v.svg
}

test_a_failed_conversion_leaves_the_old_file() {
    echo old >v.pdf
    converter 'echo half; echo "no more ink" >&2; exit 1'
    assert_refused 1 "rsvg-convert failed: no more ink" show "$EXAMPLE" v -o v.pdf
    assert_equal "$(<v.pdf)" old
}

# A converter that was only waited for would get as far as the file "finished".
test_a_conversion_can_be_stopped() {
    converter "echo \$\$ >pid; kill \$PPID; for i in \$(seq 200); do sleep 0.1; done; touch finished"
    local status=0
    "$EGOSCOPE" show "$EXAMPLE" v -q -o v.pdf 2>/dev/null || status=$?
    assert_equal "$status $(find . -name '*.pdf*' -o -name finished)" "143 "
    if kill -0 "$(<pid)" 2>/dev/null; then fail "the converter still runs"; fi
}

test_no_shell_sees_the_name() {
    # shellcheck disable=SC2016
    local name='a b;$(touch x)".png'
    egoscope show "$EXAMPLE" v -q -o "$name"
    assert_equal "$(ls)" "$name"
}

run_tests
