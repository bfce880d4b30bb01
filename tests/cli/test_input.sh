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
    assert_refused 2 'is for an archive or a workbook' scores "$MISERABLES" --member x
    zip_up none.zip data/nodes.csv
    assert_refused 1 'found no graph' scores none.zip
    mkdir xl && touch xl/workbook.xml && zip_up book.xlsx xl
    assert_refused 1 'xl/workbook.xml' scores book.xlsx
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
    assert_refused 1 '--label-column its name or number; its columns are id, first, second' scores graph --labels names
    assert_refused 1 "no column 'third'" scores graph --labels names --label-column third
    assert_contains "$(egoscope show -q graph 2 --labels names --label-column Second)" 'New Mill'
    assert_contains "$(notes graph --labels names --label-column 2)" \
        '1 label for the 3 vertices, and 1 for ids that are not in the graph'
    printf 'id,label\nx,y\n' >names
    assert_refused 1 'none of its ids is a vertex' scores graph --labels names
    assert_refused 1 'absent: cannot read: No such file' scores graph --labels absent
    assert_refused 2 '--label-column needs --labels' scores graph --label-column x
}

test_a_list_of_names() {
    printf '1 2\n2 3\n3 1\n' >graph
    printf 'The Inn\nOld Mill\nWell\n' >ent.places
    assert_contains "$(egoscope scores graph --labels ent.places 2>&1)" 'first line names vertex 1'
    assert_equal "$(egoscope show -q graph 'Old Mill' --labels ent.places --format tsv | cut -f 1 | tail -n 1)" 2
}

# attribute FILE VERTEX NEIGHBOUR NAME [OPTION...]
attribute() {
    egoscope show -q "$1" "$2" --format json "${@:5}" | python3 -c 'import json, sys
print(json.load(sys.stdin)["egos"][0]["attributes"][sys.argv[1]][sys.argv[2]])' "$3" "$4"
}

test_attributes() {
    local got
    printf 'a b\nb c\nc a\n' >graph
    printf 'floor,person,team\n1,a,red\n2,b,blue\n' >headed
    printf 'a\tred\nb\tblue\n' >bare
    printf 'id,name,team\nb,Bo,green\n' >named
    got=$(attribute graph a b team --attributes headed)
    got+=" $(attribute graph a b 'column 2' --attributes bare)"
    got+=" $(attribute graph a b team --labels named)"
    egoscope index -q graph --labels named -o saved.egx
    got+=" $(attribute saved.egx a b team --attributes bare)"
    got+=" $(attribute saved.egx a b floor --attributes headed)"
    egoscope index -q saved.egx --attributes headed -o again.egx
    got+=" $(attribute again.egx a b team)"
    assert_equal "$got" 'blue blue green green 2 blue'
    printf 'id,team\nx,red\n' >strangers
    assert_refused 1 'none of its ids is a vertex' top saved.egx --attributes strangers
}

test_batches_as_one_source() {
    local record='TY  - JOUR\nAU  - %s\nAU  - %s\nDO  - %s\nER  - \n'
    mkdir batches empty
    # shellcheck disable=SC2059
    printf "$record" Ana Bo 10.1/a Ana Bo 10.1/b >batches/one.ris
    # shellcheck disable=SC2059
    printf "$record" Ana Bo https://doi.org/10.1/B Bo Cy 10.1/c | gzip >batches/two.ris.gz
    printf 'id,label\nAna,A\n' >batches/people.csv
    local got
    got=$(notes batches/)
    assert_contains "$got" 'batches: 2 files, RIS, 3 vertices, 2 edges from 3 papers'
    assert_contains "$(notes batches --no-tidy)" 'two.ris.gz, line 1: skipped a record that an earlier file has'
    assert_contains "$got" 'people.csv: passed over'
    assert_contains "$(notes batches/one.ris --and batches/two.ris.gz --min-weight 2)" ', 1 edge from 3'
    echo '@article{k, author = {Cy and Di}}' >three.bib
    assert_contains "$(notes batches --and three.bib)" 'batches: 3 files, RIS and BibTeX, 4 vertices'
    assert_refused 1 'does not go with the RIS' scores batches --and "$MISERABLES"
    assert_refused 1 'no graph or records' scores empty
    assert_refused 2 'one.ris' scores batches -o batches/one.ris
}

# The parts of the fuzzer's workbook, as an archive.
test_workbook() {
    python3 - "$SOURCE_DIR/tests/fuzz/corpus/workbook/dated.txt" <<'END'
import sys, zipfile
names = "workbook.xml _rels/workbook.xml.rels styles.xml sharedStrings.xml worksheets/sheet1.xml"
with zipfile.ZipFile("book.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
    for name, part in reversed(list(zip(names.split(), open(sys.argv[1]).read().split("\f")))):
        book.writestr("xl/" + name, part)
END
    assert_contains "$(notes book.xlsx)" 'book.xlsx (Ties): edge list (Excel'
    assert_contains "$(egoscope show -q book.xlsx Ana --format json --from 2014-03-04T12:00)" '"B\"o"'
    assert_refused 1 '2014-03-04' scores book.xlsx --from 2015
    assert_refused 1 "no member 'Other'; it holds Ties" scores book.xlsx --member Other
}

test_other_packings() {
    { printf '\x50\x2a\x4d\x18\x04\0\0\0\0\0\0\0' && zstd -c "$MISERABLES"; } | same_scores -
    cp "$MISERABLES" $'donne\xcc\x81es.tsv'
    tar --format=v7 -cf old.tar donn*
    same_scores old.tar --member $'donn\xc3\xa9es.tsv'
    zstd --long=31 -c <"$MISERABLES" >long.zst
    assert_refused 1 'unpack it first with zstd' scores long.zst
    printf 'PAR1\x15\0' >table.parquet
    assert_refused 1 'read_parquet' scores table.parquet
}

# Names are looked up in batches, and the guard sees a batch only once it comes back.
test_a_flaw_is_reported_with_its_line_in_any_batch() {
    local line threads
    for line in 2 40000 70000 99999; do
        seq 100000 | awk -v at="$line" '{ print "a" $1, (NR == at ? "#REF!" : "b" $1) }' OFS='\t' >long.tsv
        for threads in 1 2; do
            assert_contains "$(notes long.tsv --threads $threads | tr -d ,)" "line $line: the id '#REF!'"
        done
    done
}

test_flags() {
    printf 'p:q:r:s\nx:a:b:3\nx:b:c:1\n' >table
    assert_contains "$(notes table --separator : --columns q,r,s --min-weight 2)" \
        'table: edge list, 2 vertices, 1 edge; dropped 0 repeats, 0 loops, 1 edge under weight 2'
    assert_contains "$(notes table --separator : --no-header --columns 2,3)" '3 edges'
    assert_contains "$(notes table --separator : --header --input-format adjlist)" '5 edges'
    printf "x,Author's name\n1,a;b\n" >quoted
    egoscope index -q quoted --people "Author's name" -o saved.egx
    assert_refused 2 "--people 'Author'\\''s'" scores saved.egx --people "Author's"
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
        "$SOURCE_DIR/docs/formats.md")
    assert_equal $count 16
}

test_notes_leave_out_folders() {
    assert_lacks "$(notes "$MISERABLES")" /
}

test_own_exports_read_back() {
    egoscope top -q "$EXAMPLE" -k 2 --network -o all.json
    assert_equal "$(egoscope show -q all.json v --format json | grep -v '"name"')" \
        "$(egoscope show -q "$EXAMPLE" v --format json | grep -v '"name"')"
    egoscope top -q "$MISERABLES" -o top.csv
    assert_refused 1 'a table of vertices' scores top.csv
    egoscope show -q "$MISERABLES" Valjean -o ego.csv
    assert_refused 1 'a table of scores' scores ego.csv
    egoscope show -q "$MISERABLES" Valjean -o ego.graphml
    assert_contains "$(notes ego.graphml)" 'leaves out the egos'
    egoscope top -q "$EXAMPLE" -o bare.json
    assert_refused 1 'write it again with --network' scores bare.json
}

run_tests
