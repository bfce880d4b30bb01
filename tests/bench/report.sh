#!/usr/bin/env bash
# What an HTML report of twenty egos costs, beside the JSON of the same egos. Run it in the build
# folder: bash ../tests/bench/report.sh FILE [FLAG...]. It works from a saved index of FILE, so
# that reading does not count; the flags are for that index, and K sets k.
set -euo pipefail
export LC_ALL=C

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# measure ENDING: the median of five runs in seconds, and the megabytes written.
measure() {
    local start
    for _ in 1 2 3 4 5; do
        start=${EPOCHREALTIME/./}
        ./egoscope top "$scratch/saved.egx" -k "${K:-3}" -r 20 --threads 2 -q -o "$scratch/top.$1"
        echo "$((${EPOCHREALTIME/./} - start)) $(wc -c <"$scratch/top.$1")"
    done | sort -n | awk 'NR == 3 { print $1 / 1e6, $2 / 1e6 }'
}

./egoscope index "${@:?name a FILE}" -q -o "$scratch/saved.egx"
echo "$(measure html) $(measure json)" |
    awk '{ printf "report of 20 egos: %.2f s and %.1f MB; %.0f times as long as their JSON\n", $1, $2, $1 / $3 }'
