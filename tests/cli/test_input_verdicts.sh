#!/usr/bin/env bash
# What each table among the samples and the fuzzer's seeds is taken for.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# A file, and the start of its first note or of its refusal.
verdicts() {
    cat <<'END'
samples/karate.txt|edge list (blank-separated), 34 vertices, 78 edges
samples/les-miserables.tsv|edge list (tab-separated), 77 vertices, 254 edges
samples/running-example.txt|edge list (blank-separated), 17 vertices, 43 edges
samples/synthetic-papers.tsv|bibliography (tab-separated; time: 'year', venue: 'venue', title: 'title', people: 'authors'), 41 vertices, 106 edges from 111 papers
samples/three-models.txt|edge list (blank-separated), 81 vertices, 239 edges
tables/author-columns.csv|bibliography (comma-separated; title: 'title', people: 'Author 1' and 'Author 2' and 'Author 3'), 5 vertices, 4 edges from 2 papers
tables/bad-measurements.csv|this looks like a table of measurements
tables/clubs.tsv|adjacency matrix (tab-separated), 6 vertices, 5 edges
tables/contacts.txt|contact list (blank-separated; time: column 1, ends: column 2 and column 3), 4 vertices, 5 edges
tables/mail.csv|messages (comma-separated; sender: 'From', recipients: 'To' and 'Cc', time: 'Date', title: 'Subject'), 4 vertices, 3 edges
tables/members.csv|two-mode list (comma-separated; event: 'paper_id', people: 'author', time: 'year'), 2 vertices, 1 edge from 1 paper
tables/nominations.csv|nominations (comma-separated; sender: 'id', recipients: 'friend1' ... 'friend3'), 3 vertices, 3 edges
tables/pairs.txt|edge list (blank-separated), 4 vertices, 4 edges
tables/papers.tsv|bibliography (tab-separated; time: 'year', title: 'title', people: 'authors'), 4 vertices, 4 edges from 2 papers
tables/r-matrix.csv|adjacency matrix (comma-separated), 3 vertices, 3 edges
tables/scopus.csv|Scopus export (comma-separated; people: 'Author full names', ids: 'Author(s) ID', title: 'Title', time: 'Year'), 2 vertices, 1 edge from 1 paper
tables/survey.csv|ego survey (semicolon-separated), 7 vertices, 7 edges
edgelist/bad-vertices.csv|this looks like a table of vertices, with one row for each
edgelist/networkx.txt|edge list (blank-separated), 4 vertices, 3 edges
edgelist/r.txt|edge list (blank-separated), 3 vertices, 2 edges
edgelist/sheet.csv|edge list (semicolon-separated), 4 vertices, 2 edges
edgelist/snap.txt|edge list (tab-separated), 4 vertices, 3 edges
labels/blanks.txt|edge list (blank-separated; ends: column 1 and column 2), 4 vertices, 2 edges
labels/header.csv|this looks like a table of vertices, with one row for each
labels/names.txt|edge list (blank-separated), 2 vertices, 1 edge
END
}

test_verdicts() {
    local file verdict
    while IFS='|' read -r file verdict; do
        [[ $file == samples/* ]] || file=tests/fuzz/corpus/$file
        egoscope scores --no-tidy "$SOURCE_DIR/$file" >/dev/null 2>notes || true
        assert_contains "$(head -n 1 notes)" ": $verdict"
    done < <(verdicts)
}

run_tests
