#!/usr/bin/env bash
# Input through the command line: archives, labels, flags, and the samples saved in other ways.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

MISERABLES=$SAMPLES/les-miserables.tsv

# same_scores FILE [OPTION...]: as the sample of Les Misérables.
same_scores() {
    local got
    got=$(egoscope scores -q "$@")
    assert_equal "$got" "$(egoscope scores -q "$MISERABLES")"
}

notes() {
    { egoscope scores "$@" >/dev/null; } 2>&1
}

# zip_up ARCHIVE FILE...
zip_up() {
    python3 -m zipfile -c "$@"
}

test_sample_saved_in_other_ways() {
    local separator encoding header
    for separator in ',' ';' '|' ' '; do
        for header in 'Source\tTarget\tWeight' '"from"\t"to"\t"n"' 'one\tother\ttimes' ''; do
            sed "s/^source.*/$header/; s/\t/$separator/g" "$MISERABLES" >table.csv
            same_scores table.csv
        done
    done
    sed 's/$/\r/' "$MISERABLES" | same_scores -
    tr '\n' '\r' <"$MISERABLES" | same_scores -
    for encoding in UTF-16 UTF-16BE UTF-16LE UTF-32 WINDOWS-1252; do
        iconv -f UTF-8 -t "$encoding" "$MISERABLES" | same_scores -
    done
    iconv -f UTF-8 -t MACINTOSH "$MISERABLES" | same_scores - --encoding macintosh
}

test_compressed() {
    local packer size
    for packer in gzip bzip2 xz zstd; do
        "$packer" -c <"$MISERABLES" >packed
        same_scores packed
        same_scores - <packed
        size=$(wc -c <packed)
        for size in 12 $((size / 2)) $((size - 1)); do
            head -c "$size" packed >short
            assert_refused 1 'short: truncated or damaged' scores short
        done
    done
    { head -n 50 "$MISERABLES" | gzip && tail -n +51 "$MISERABLES" | gzip; } | same_scores -
    gzip <"$MISERABLES" | xz | gzip | gzip | gzip >deep
    assert_refused 1 'packed more than 4 times' scores deep
}

test_gzip_checksum_is_verified() {
    gzip <"$MISERABLES" >good.gz
    { head -c -8 good.gz && printf 'XXXX' && tail -c 4 good.gz; } >bad.gz
    assert_refused 1 'damaged' scores bad.gz
}

make_download() {
    mkdir data
    printf 'a b\nc d\n' >data/README.txt
    printf 'The network of a novel.\nPlease cite the book, as its author would wish.\n' >data/about.txt
    printf 'Id,Label\nValjean,Jean Valjean\n' >data/nodes.csv
    printf 'id,target\n1,0\n2,1\n' >data/classes.csv
    printf '{"1": [2, 3]}' >data/features.json
    head -c 2000 /dev/zero >data/blob
    gzip <"$MISERABLES" >data/ties.tsv.gz
}

test_the_one_graph_in_an_archive() {
    make_download
    zip_up all.zip data
    tar -cjf all.tar.bz2 data
    tar -cf all.tar data
    local archive
    for archive in all.zip all.tar.bz2 all.tar; do
        same_scores "$archive"
        same_scores - < <(cat "$archive")
        assert_contains "$(notes "$archive")" "$archive (data/ties.tsv.gz): edge list"
        head -c $(($(wc -c <"$archive") / 3)) "$archive" >short
        assert_refused 1 'truncated or damaged' scores short
    done
    assert_contains "$(notes all.zip)" 'preferred to data/classes.csv'
    head -c -30 all.zip >short
    assert_refused 1 'truncated or damaged' scores short
    assert_contains "$(egoscope show -q all.zip Valjean --labels all.zip)" 'Jean Valjean'
}

test_archives_that_need_a_choice() {
    make_download
    cp "$MISERABLES" data/citations.tsv
    zip_up two.zip data
    assert_refused 1 'data/citations.tsv, data/ties.tsv.gz; choose with --member' scores two.zip
    same_scores two.zip --member citations.tsv
    assert_refused 1 "no member 'ions.tsv'" scores two.zip --member ions.tsv
    assert_refused 2 'is for a zip or tar archive' scores "$MISERABLES" --member x
    zip_up none.zip data/nodes.csv
    assert_refused 1 'found no graph' scores none.zip
    mkdir xl && touch xl/workbook.xml && zip_up book.xlsx xl
    assert_refused 1 'save the sheet as CSV' scores book.xlsx
}

test_packed_index() {
    egoscope index -q "$EXAMPLE" -o saved.egx
    gzip saved.egx
    assert_refused 1 'unpack it first' scores saved.egx.gz
}

test_labels() {
    local table
    printf '1 2\n2 3\n3 1\n' >graph
    for table in 'Label;Id\nOld Mill;2\n' '2 Old Mill\n3 Inn\n' '2,Old Mill\n' \
        'id,code,page_name\n2,9,Old Mill\n' '"","id","name"\n"1",2,"Old Mill"\n' \
        '# index, name, x\n2,Old Mill,0\n' 'number\tplace\n2\tOld Mill\n'; do
        printf '%b' "$table" >names
        assert_contains "$(egoscope show -q graph 2 --labels names)" 'Old Mill'
        assert_equal "$(egoscope show -q graph 'Old Mill' --labels names)" \
            "$(egoscope show -q graph 2 --labels names)"
    done
    printf 'id,first,second\n2,Old Mill,New Mill\n9,a,b\n' | gzip >names
    assert_refused 1 '--label-column its number, or one of: id, first, second' scores graph --labels names
    assert_refused 1 "no column 'third'" scores graph --labels names --label-column third
    assert_contains "$(egoscope show -q graph 2 --labels names --label-column Second)" 'New Mill'
    assert_contains "$(notes graph --labels names --label-column 2)" \
        '1 label for the 3 vertices, and 1 for ids that are not in the graph'
    printf 'id,label\nx,y\n' >names
    assert_refused 1 'none of its ids is a vertex' scores graph --labels names
    assert_refused 1 'absent: cannot read: No such file' scores graph --labels absent
    assert_refused 2 '--label-column needs --labels' scores graph --label-column x
}

test_flags() {
    printf 'p:q:r:s\nx:a:b:3\nx:b:c:1\n' >table
    assert_contains "$(notes table --separator : --columns q,r,s --min-weight 2)" \
        'table: edge list, 2 vertices, 1 edge; dropped 0 repeats, 0 loops, 1 edge under weight 2'
    assert_contains "$(notes table --separator : --no-header --columns 2,3)" '3 edges'
    assert_contains "$(notes table --separator : --header --input-format adjlist)" '5 edges'
    assert_refused 2 'contradict' scores table --header --no-header
    assert_refused 2 '--input-format takes edgelist' scores table --input-format dot
    assert_refused 2 'unknown encoding' scores table --encoding latin1//IGNORE
}

test_the_examples_in_the_manual() {
    local format example count=0
    while IFS=$'\t' read -r format example; do
        printf '%s' "${example//⏎/$'\n'}" >example
        assert_contains "$(notes example --input-format "$format")" ' edge'
        [[ $format == adjlist || $format == json-positions ]] ||
            assert_equal "$(notes example)" "$(notes example --input-format "$format")"
        count=$((count + 1))
    done < <(awk -F '`' '/^## / { inside = /Formats/ } inside && /^\| `[a-z]/ { print $2 "\t" $4 }' \
        "$SOURCE_DIR/docs/input.md")
    assert_equal $count 13
}

test_notes_leave_out_folders() {
    assert_lacks "$(notes "$MISERABLES")" /
}

test_own_exports_read_back() {
    egoscope top -q "$EXAMPLE" -k 2 --network -o all.json
    assert_equal "$(egoscope show -q all.json v --format json | grep -v '"name"')" \
        "$(egoscope show -q "$EXAMPLE" v --format json | grep -v '"name"')"
    egoscope top -q "$EXAMPLE" -o bare.json
    assert_refused 1 'write it again with --network' scores bare.json
}

run_tests
