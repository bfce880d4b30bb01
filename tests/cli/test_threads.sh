#!/usr/bin/env bash
# Every parallel loop, with enough work for all threads. CI also runs this under ThreadSanitizer.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

assert_same_on_four_threads() {
    egoscope "$@" -q --threads 1 >one
    egoscope "$@" -q --threads 4 >four
    [[ -s one ]]
    cmp one four
}

test_no_result_depends_on_the_thread_count() {
    assert_same_on_four_threads generate collaboration --vertices 20000 --edges 60000
    mv one teams.txt
    assert_same_on_four_threads index teams.txt -o -
    mv one teams.egx
    assert_same_on_four_threads scores teams.egx
    assert_same_on_four_threads stats teams.egx
    assert_same_on_four_threads contagion teams.egx --runs 500 --seed-count 3 --epsilon 0.5 --probability 0.05
    local method
    for method in gct tsd hybrid bound baseline; do
        assert_same_on_four_threads top teams.txt --method $method --format json
    done
    assert_same_on_four_threads top "$SAMPLES/synthetic-papers.tsv" --format html
    assert_refused 1 "did you mean" show teams.egx 1234x --threads 4
}

# Long enough for several batches of names, and for unpacking to run ahead.
write_large_files() {
    awk 'BEGIN {
        srand(1)
        print "year\ttitle\tauthors" >"papers.tsv"
        print "<dblp>" >"dblp.xml"
        for (i = 0; i < 50000; i++) {
            a = int(rand() * 9000); b = a + 1 + i % 3; c = a + 4 + i % 2; year = 1990 + i * 7 % 20
            printf "Person %d\tperson %d\t%d\n%d\tPerson %d\t1\n", a, b, i % 4 + 1, c, b >"names.tsv"
            printf "%d\tOn topic%d\tPerson %d; Person %d; Person %d\n", year, a % 50, a, b, c >"papers.tsv"
            printf "<article><author>P %d</author><author>P %d</author><author>P %d</author><year>%d</year></article>\n",
                a, b, c, year >"dblp.xml"
            if (i % 5000 == 0) printf "<www key=\"homepages/%d\"><author>P %d</author><author>P %d</author></www>\n", i, a, a + 9 >"dblp.xml"
        }
        print "</dblp>" >"dblp.xml"
    }'
    gzip -k names.tsv papers.tsv dblp.xml
}

test_loading_does_not_depend_on_the_thread_count() {
    write_large_files
    tar -czf names.tar.gz names.tsv
    local file
    for file in names.tsv names.tsv.gz names.tar.gz dblp.xml.gz papers.tsv.gz; do
        assert_same_on_four_threads index $file --min-weight 2 -o -
    done
    mv one papers.egx
    assert_same_on_four_threads scores papers.egx --from 1995
    egoscope scores papers.tsv --from 1995 --min-weight 2 -q | cmp - four
}

test_the_first_fault_is_reported_at_any_thread_count() {
    write_large_files
    sed '95000s/\t1$/\tmany/' names.tsv | gzip | head -c -20 >both.tsv.gz
    head -c -20 names.tsv.gz >short.tsv.gz
    local threads
    for threads in 1 4; do
        assert_refused 1 "line 95,000: the weight 'many'" top both.tsv.gz --min-weight 2 --threads $threads
        assert_refused 1 "truncated or damaged" top short.tsv.gz --threads $threads
    done
}

run_tests
