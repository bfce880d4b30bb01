#!/usr/bin/env bash
# The benchmark; `make bench` runs it in the build folder. It measures the graphs given, or else
# generated ones, then papers, growth and awkward shapes. Whole processes run on two threads, and
# each time is a median.
#   BASELINE=no      leaves out igraph, which takes minutes on a large graph
#   PAPERS=TABLE     measures this table of papers, with years and titles
#   EARLIER=PROGRAM  compares each graph with another build of egoscope
set -euo pipefail
export LC_ALL=C

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

calculate() {
    awk "BEGIN { printf \"$1\", $2 }"
}

# Runs a command up to nine times, for about three seconds, and prints its median time.
median_seconds() {
    local start times=() deadline=$((SECONDS + 3))
    while ((${#times[@]} < 9 && SECONDS <= deadline)); do
        start=${EPOCHREALTIME/./}
        "$@" >/dev/null
        times+=($((${EPOCHREALTIME/./} - start)))
    done
    printf '%s\n' "${times[@]}" | sort -n | awk '{ t[NR] = $1 } END { print t[int((NR + 1) / 2)] / 1e6 }'
}

peak_bytes() {
    command time -f %M -o "$scratch/peak" "$@" >/dev/null
    echo $(($(<"$scratch/peak") * 1024))
}

# Prints igraph's time, and fails if its scores differ from ours.
igraph_seconds() {
    command time -f %e -o "$scratch/igraph" tests/bench/with_igraph "$1" >"$scratch/scores"
    if ! cmp -s <(sort "$scratch/scores") <(./egoscope scores "$1" -q | sort); then
        echo "$1: igraph and egoscope disagree" >&2
        return 1
    fi
    cat "$scratch/igraph"
}

report_kernels() {
    local baseline='' kernel seconds
    if [[ ${BASELINE:-yes} != no ]]; then
        baseline=$(igraph_seconds "$1")
        echo "  igraph      $baseline s, with the same scores"
    fi
    for kernel in portable popcnt avx2 avx512; do
        echo 'a b' | ./egoscope scores - --kernel $kernel >/dev/null 2>&1 || continue
        seconds=$(median_seconds ./egoscope scores "$1" -q --threads 2 --kernel $kernel)
        printf '  %-11s %.3f s for scores%s\n' $kernel "$seconds" \
            "${baseline:+: $(calculate %.0f "$baseline / $seconds") times igraph}"
    done
}

# compare_runs LABEL 'A' 'B' ARGUMENT...: how the command B fares against A. They take turns.
compare_runs() {
    local label=$1 first second ratios=() round
    read -ra first <<<"$2"
    read -ra second <<<"$3"
    shift 3
    for round in 0 1 2; do
        ratios[round]=$(calculate %.2f "$(median_seconds "${first[@]}" "$@") / $(median_seconds "${second[@]}" "$@")")
    done
    printf '  %-11s %s times the speed, in %s of the memory\n' "$label" \
        "$(printf '%s\n' "${ratios[@]}" | sort -n | sed -n 2p)" \
        "$(calculate %.2f "$(peak_bytes "${second[@]}" "$@") / $(peak_bytes "${first[@]}" "$@")")"
}

report_graph() {
    local saved=$scratch/saved.egx command peak from_text from_saved
    printf '\n%s\n' "${1##*/}"
    tests/bench/phases "$1" "$saved"
    report_kernels "$1"
    compare_runs 'two threads' './egoscope scores --threads 1' './egoscope scores --threads 2' "$1" -q
    compare_runs 'stats' './egoscope scores' './egoscope stats' "$1" -q --threads 2
    for command in ${EARLIER:+scores top}; do
        compare_runs "$command now" "$EARLIER $command" "./egoscope $command" "$1" -q --threads 2
    done
    peak=$(peak_bytes ./egoscope scores "$1" -q --threads 2)
    echo "  memory      $(calculate %.1f "$peak / 1e6") MB at the peak of scores"
    from_text=$(median_seconds ./egoscope top "$1" -q --threads 2)
    from_saved=$(median_seconds ./egoscope top "$saved" -q --threads 2)
    printf '  saved       %s MB; top takes %.3f s, %s times less than from text\n' \
        "$(calculate %.1f "$(stat -c %s "$saved") / 1e6")" "$from_saved" \
        "$(calculate %.0f "$from_text / $from_saved")"
    LC_ALL=C.UTF-8 tests/bench/frames "$saved" | sed 's/^/  /'
}

# generate_papers N: teams of neighbouring authors, over 30 years.
generate_papers() {
    awk -v n="$1" 'BEGIN {
        srand(1)
        print "year\tvenue\ttitle\tauthors"
        for (paper = 0; paper < n; paper++) {
            team = int(rand() * n / 4)
            printf "%d\tVenue %d\tOn topic%d and method%d for paper%d\tAuthor %d", 1990 + rand() * 30,
                team % 500, team % 9000, rand() * 300, paper, team
            for (i = 1; i < 6; i++) if (rand() < 0.5) printf "; Author %d", team + i
            print ""
        }
    }'
}

# Against every tenth paper, and against the same papers without their titles.
report_papers() {
    local table seconds=() bytes=() titles
    printf '\n%s, at --min-weight 3\n' "${1##*/}"
    awk 'NR % 10 == 1' "$1" >"$scratch/tenth.tsv"
    for table in "$scratch/tenth.tsv" "$1"; do
        seconds+=("$(median_seconds ./egoscope index "$table" --min-weight 3 -q --threads 2 -o /dev/null)")
        bytes+=("$(peak_bytes ./egoscope index "$table" --min-weight 3 -q --threads 2 -o "$scratch/papers.egx")")
    done
    printf '  index       %.1f s and %s MB at the peak: %s and %s times a tenth of the papers\n' "${seconds[1]}" \
        "$(calculate %.0f "${bytes[1]} / 1e6")" "$(calculate %.1f "${seconds[1]} / ${seconds[0]}")" \
        "$(calculate %.1f "${bytes[1]} / ${bytes[0]}")"
    ./egoscope index "$1" --min-weight 3 --titles none -q -o "$scratch/untitled.egx"
    titles=$(($(stat -c %s "$scratch/papers.egx") - $(stat -c %s "$scratch/untitled.egx")))
    echo "  saved       $(calculate %.0f "$(stat -c %s "$scratch/papers.egx") / 1e6") MB, of which titles $((titles / 1000000))"
    compare_runs 'with titles' "./egoscope top $scratch/untitled.egx" "./egoscope top $scratch/papers.egx" -q --threads 2
    tests/bench/records "$1" "$scratch/papers.egx"
    tests/bench/landscape "$scratch/papers.egx"
    bash "$(dirname "$0")/report.sh" "$scratch/papers.egx"
}

report_growth() {
    local vertices seconds=() bytes=()
    for vertices in 120000 1200000; do
        ./egoscope generate collaboration --vertices $vertices -q -o "$scratch/grown.txt"
        seconds+=("$(median_seconds ./egoscope scores "$scratch/grown.txt" -q --threads 2)")
        bytes+=("$(peak_bytes ./egoscope scores "$scratch/grown.txt" -q --threads 2)")
    done
    local edges
    edges=$(./egoscope generate collaboration --vertices $vertices -q | grep -vc '^#')
    printf '\nTen times the graph, to %s vertices and %s edges\n' $vertices "$edges"
    echo "  time        $(calculate %.1f "${seconds[1]} / ${seconds[0]}") times"
    echo "  memory      $(calculate %.1f "${bytes[1]} / ${bytes[0]}") times;" \
        "$(calculate %.2f "${bytes[1]} / (48 * $edges + 96 * $vertices)") of 48 bytes an edge plus 96 a vertex"
}

# report_shape NAME AWK-STATEMENTS
report_shape() {
    awk "BEGIN { $2 }" >"$scratch/shape.txt"
    command time -f "  %e s, %M kB  $1" ./egoscope index "$scratch/shape.txt" -q --threads 2 -o /dev/null 2>&1
}

report_shapes() {
    printf '\nAwkward shapes, indexed for all three models\n'
    report_shape 'a hub with a million neighbours in a ring' \
        'for (i = 1; i <= 1e6; i++) { print 0, i; print i, i % 1e6 + 1 }'
    report_shape 'a hub with a million neighbours in separate triangles' \
        'for (i = 0; i < 999999; i++) { print 0, i + 1; print i + 1, i - i % 3 + (i + 1) % 3 + 1 }'
    report_shape 'a 1,000-clique less five edges' \
        'for (i = 0; i < 1000; i++) for (j = 0; j < i; j++) if (i >= 10 || j != i - 5) print i, j'
    report_shape 'a million ids near 2^64' \
        'for (i = 0; i < 1e6; i++) for (d = 1; d <= 3; d++)
            printf "1844674407370%07d 1844674407370%07d\n", i, (i + d) % 1e6'
}

echo "$(./egoscope --version) on $(sed -n '/^model name/ { s/.*: //p; q }' /proc/cpuinfo), $(nproc) cores"
printf '\nLes Misérables, to compare frames with\n'
LC_ALL=C.UTF-8 tests/bench/frames "$(dirname "$0")/../../samples/les-miserables.tsv" | sed 's/^/  /'
if (($#)) || [[ -n ${PAPERS-} ]]; then
    for graph; do
        report_graph "$graph"
    done
    [[ -z ${PAPERS-} ]] || report_papers "$PAPERS"
else
    ./egoscope generate collaboration --vertices 50000 -q -o "$scratch/collaboration.txt"
    ./egoscope generate power-law --vertices 200000 -q -o "$scratch/power-law.txt"
    report_graph "$scratch/collaboration.txt"
    report_graph "$scratch/power-law.txt"
    generate_papers 1000000 >"$scratch/papers.tsv"
    report_papers "$scratch/papers.tsv"
    printf '\nNames and edits\n'
    tests/bench/names
    report_growth
    report_shapes
    bash "$(dirname "$0")/collaborations.sh"
fi
