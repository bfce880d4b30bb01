# shellcheck shell=bash
# What every script test sources. A script defines functions named test_*, and ends with
# run_tests. Each runs in an empty folder of its own and stops at the first command that fails.
# Give a script the names of tests to run only those.

SOURCE_DIR=${SOURCE_DIR:-$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)}
EGOSCOPE=${EGOSCOPE:-$SOURCE_DIR/build/egoscope}
export SAMPLES=$SOURCE_DIR/samples
export EXAMPLE=$SAMPLES/running-example.txt
export LC_ALL=C.UTF-8
CHOSEN_TESTS=("$@")
CLOSED_PIPE=141

# A test can overlook a status, as in assert_equal "$(egoscope ...)". So failures are also noted in
# the folder $TROUBLE, and anything there fails the test:
#   - a status that no if, !, && or || looks at, which the ERR trap sees even within $(...);
#   - a crash, whatever looks at it;
#   - a sanitizer's report, however the program was started.
egoscope() {
    "$EGOSCOPE" "$@"
    local status=$?
    ((status <= 2 || status == CLOSED_PIPE)) || echo "egoscope $*: status $status" >>"$TROUBLE/statuses"
    return $status
}

# on_error STATUS LINE COMMAND
on_error() {
    echo "line $2 failed: $3" >&2
    [[ ${FUNCNAME[1]} != egoscope || $1 == "$CLOSED_PIPE" ]] ||
        echo "egoscope ended with status $1 at ${BASH_SOURCE[2]##*/}:${BASH_LINENO[1]}" >>"$TROUBLE/statuses"
}

watch_sanitizers() {
    local options
    for options in ASAN_OPTIONS UBSAN_OPTIONS TSAN_OPTIONS; do
        export "$options=${!options-} log_path=$TROUBLE/report exitcode=99"
    done
}

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

# assert_equal GOT WANTED
assert_equal() {
    [[ $1 == "$2" ]] || fail "got:" "$1" "wanted:" "$2"
}

# assert_contains TEXT PART
assert_contains() {
    [[ $1 == *"$2"* ]] || fail "no '$2' in:" "$1"
}

# assert_lacks TEXT PART
assert_lacks() {
    [[ $1 != *"$2"* ]] || fail "unwanted '$2' in:" "$1"
}

# assert_refused STATUS PART ARGUMENT...: one line of error that holds PART, and no results.
assert_refused() {
    local wanted=$1 part=$2 status=0
    shift 2
    egoscope "$@" >refused.out 2>refused.err || status=$?
    assert_contains "$(grep '^egoscope: ' refused.err || cat refused.err)" "$part"
    assert_equal "$status" "$wanted"
    assert_equal "$(grep -c '^egoscope: ' refused.err)" 1
    assert_equal "$(cat refused.out)" ""
}

run_tests() {
    local name scratch status passed=0 failed=0
    ((${#CHOSEN_TESTS[@]})) || mapfile -t CHOSEN_TESTS < <(compgen -A function test_)
    for name in "${CHOSEN_TESTS[@]}"; do
        scratch=$(mktemp -d) TROUBLE=$(mktemp -d)
        (
            set -eEuo pipefail
            trap 'on_error $? $LINENO "$BASH_COMMAND"' ERR
            watch_sanitizers
            cd "$scratch"
            "$name"
        )
        status=$?
        ! cat "$TROUBLE"/* >&2 2>/dev/null || status=1
        rm -rf "$scratch" "$TROUBLE"
        if ((status == 0)); then
            echo "[       OK ] $name"
            passed=$((passed + 1))
        else
            echo "[  FAILED  ] $name"
            failed=$((failed + 1))
        fi
    done
    ((failed == 0 && passed > 0))
}
