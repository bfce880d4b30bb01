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
    assert_refused 1 "did you mean" show teams.egx 1234x --threads 4
}

run_tests
