#!/usr/bin/env bash
# Usage: tests/fuzz/run.sh [SECONDS [TARGET...]]
# Builds the fuzzer with clang, ASan and UBSan in build/fuzz/, and runs each target (by default,
# all) for SECONDS (120). New inputs, logs and any crash stay there. Needs ./quickstart build first.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
corpus=$root/tests/fuzz/corpus
seconds=${1:-120}
targets=("${@:2}")
((${#targets[@]})) || mapfile -t targets < <(ls "$corpus")

mkdir -p "$root/build/fuzz"
cd "$root/build/fuzz"
[[ -f Makefile ]] || "$root/configure" --quiet --disable-openmp CC=clang-22 \
    CFLAGS='-g -O1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
make -s tests/fuzz/fuzzer

status=0
for target in "${targets[@]}"; do
    mkdir -p "found/$target"
    seeds=$corpus/$target
    [[ $target != anything ]] || seeds=$corpus
    if FUZZ_TARGET=$target tests/fuzz/fuzzer -max_total_time="$seconds" -max_len=4000 -timeout=20 \
        -artifact_prefix="$target-" "found/$target" "$seeds" 2>"$target.log"; then
        echo "$target: $(tail -n 1 "$target.log")"
    else
        echo "$target: FAILED; see $PWD/$target.log"
        status=1
    fi
done
exit $status
