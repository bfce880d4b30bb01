#!/usr/bin/env bash
# The script tests notice a failure of the program even where an assertion drops its status.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# verdict PROGRAM TEST: how a test fares, with a line of shell standing in for the program.
verdict() {
    printf '#!/usr/bin/env bash\necho right\n%s\n' "$1" >program
    chmod +x program
    printf 'source %q\ntest_it() {\n%s\n}\nrun_tests\n' "$SOURCE_DIR/tests/support/script.sh" "$2" >inner.sh
    if EGOSCOPE=$PWD/program bash inner.sh >log 2>&1; then echo passes; else echo fails; fi
}

# shellcheck disable=SC2016 # the inner script expands these
test_a_dropped_status_fails_the_test() {
    local test
    for test in 'assert_equal "$(egoscope)" right' 'assert_equal "$(egoscope | cat)" right' \
        'local text=$(egoscope)' 'cmp <(egoscope) <(echo right)'; do
        assert_equal "$test $(verdict "exit 0" "$test")" "$test passes"
        assert_equal "$test $(verdict "exit 1" "$test")" "$test fails"
    done
}

# shellcheck disable=SC2016
test_a_failure_may_be_expected_but_not_a_crash() {
    local test
    for test in 'egoscope || true' 'if egoscope; then false; fi' 'text=$(egoscope) || true' \
        'assert_equal "$(egoscope || true)" right'; do
        assert_equal "$test $(verdict "exit 2" "$test")" "$test passes"
        assert_equal "$test $(verdict 'kill -ABRT $$' "$test")" "$test fails"
    done
}

# shellcheck disable=SC2016
test_a_sanitizer_is_heard_wherever_it_runs() {
    assert_equal "$(verdict 'log=${ASAN_OPTIONS##*log_path=}; echo leaked >"${log%% *}.1"' '"$EGOSCOPE"')" fails
    assert_contains "$(<log)" leaked
}

ulimit -c 0
run_tests
