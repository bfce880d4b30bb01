#!/usr/bin/env bash
# Large collaborations, on synthetic papers. Run it in the build folder. Each time is the median of
# up to five whole processes on two threads. "Reading" builds the graph, and scores only someone apart.
#   EARLIER=PROGRAM  also gives the ratio to another build, and fails if their results differ
#   LIMIT=SECONDS    gives up on that build after so long (default: 120)
set -euo pipefail
export LC_ALL=C

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# collaboration AUTHORS PAPERS SIDE_PAPERS: one author in a hundred is replaced for each paper. A side
# paper has two of the team and two outsiders, so it leaves fewer twins in the graph.
collaboration() {
    awk -v size="$1" -v papers="$2" -v sides="$3" '
    function below(limit) { seed = seed * 16807 % 2147483647; return seed % limit }
    BEGIN {
        seed = 1
        print "year\ttitle\tauthors\n2000\tApart\tLone;Other"
        for (i = 0; i < size; i++) team[i] = i
        for (paper = 0; paper < papers; paper++) {
            for (i = 0; i < size / 100; i++) team[10 + below(size - 10)] = size + joined++
            printf "%d\tRun %d\tA%d", 2000 + paper / 4, paper, team[0]
            for (i = 1; i < size; i++) printf ";A%d", team[i]
            print ""
        }
        for (i = 0; i < sides; i++)
            printf "2003\tSide %d\tA%d;A%d;B%d;B%d\n", i, team[below(size)], team[below(size)], below(2 * sides), below(2 * sides)
    }'
}

# Prints the median, and leaves the results in $scratch/out. Fails if the command does.
median_seconds() {
    local start times=() deadline=$((SECONDS + 3))
    while ((${#times[@]} < 5 && SECONDS <= deadline)); do
        start=${EPOCHREALTIME/./}
        "$@" -q --threads 2 >"$scratch/out" || return
        times+=($((${EPOCHREALTIME/./} - start)))
    done
    printf '%s\n' "${times[@]}" | sort -n | awk '{ t[NR] = $1 } END { print t[int((NR + 1) / 2)] / 1e6 }'
}

# measure LABEL SUBCOMMAND ARGUMENT...
measure() {
    local label=$1 ours earlier status=0 ratio=''
    shift
    ours=$(median_seconds ./egoscope "$@")
    mv "$scratch/out" "$scratch/ours"
    if [[ ${EARLIER-} ]]; then
        earlier=$(median_seconds timeout "${LIMIT:-120}" "$EARLIER" "$@") || status=$?
        ((status == 0 || status == 124))
        ((status)) || [[ $1 != scores && $1 != edges ]] || cmp "$scratch/ours" "$scratch/out"
        ratio=$(awk "BEGIN { printf \", %s%.1f times as fast\", $status ? \"over \" : \"\", ${earlier:-${LIMIT:-120}} / $ours }")
    fi
    printf '  %-12s %.3f s%s\n' "$label" "$ours" "$ratio"
}

printf 'drop\tA7\n' >"$scratch/edits.tsv"
papers=$scratch/papers.tsv
for shape in '1000 20 0' '1000 20 400' '3000 1 0'; do
    read -r authors count sides <<<"$shape"
    collaboration "$authors" "$count" "$sides" >"$papers"
    printf '\nA team of %s; papers: %s; side papers: %s\n' "$authors" "$count" "$sides"
    EARLIER='' measure reading timeline "$papers" Lone
    measure top top "$papers"
    measure scores scores "$papers"
    measure show show "$papers" A5
    measure cuts show "$papers" A5 --cuts
    measure stats stats "$papers"
    measure edges edges "$papers"
    measure index index "$papers" -o /dev/null
    ./egoscope index "$papers" -q -o "$scratch/papers.egx"
    EARLIER='' measure 'an edit' top "$scratch/papers.egx" --edits "$scratch/edits.tsv"
done
