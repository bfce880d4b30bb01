#!/usr/bin/env bash
# Usage: tests/bench/readers.sh [EGOSCOPE]
# How reading grows: each format at two sizes, ten times apart, then one co-authorship graph from
# 100 MB and from over 1 GB of dblp's XML. Times are processor times of `show`, which builds no
# index, on one thread, and the least of three runs. The files need 1.2 GB in TMPDIR.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C
egoscope=${1:-build/egoscope}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# generate FORMAT N: a ring of N vertices, each tied to the next five.
generate() {
    awk -v format="$1" -v n="$2" '
    function each_vertex(template,  v) { for (v = 1; v <= n; v++) printf template, v, v }
    function beside(v, step) { return (v + step + n - 1) % n + 1 }
    function each_edge(template,  v, step) {
        for (v = 1; v <= n; v++) for (step = 1; step <= 5; step++) printf template, v, beside(v, step)
    }
    function each_list(names_vertex,  v, step) {
        for (v = 1; v <= n; v++) {
            if (names_vertex) printf "%d", v
            for (step = -5; step <= 5; step++) if (step) printf " %d", beside(v, step)
            print ""
        }
    }
    BEGIN {
        if (format == "numbers") each_edge("%d\t%d\n")
        if (format == "names") { print "source,target\n1,v1"; each_edge("\"v%d\",v%d\n") }
        if (format == "adjlist") each_list(1)
        if (format == "konect") { print "% sym unweighted"; each_edge("%d %d\n") }
        if (format == "metis") { print n, 5 * n; each_list(0) }
        if (format == "mtx") {
            print "%%MatrixMarket matrix coordinate pattern general\n" n, n, 5 * n; each_edge("%d %d\n")
        }
        if (format == "pajek") {
            print "*Vertices", n; each_vertex("%d \"v%d\"\n"); print "*Edges"; each_edge("%d %d\n")
        }
        if (format == "gml") {
            print "graph ["; each_vertex("node [ id %d label \"v%d\" ]\n")
            each_edge("edge [ source %d target %d ]\n"); print "]"
        }
        if (format == "graphml" || format == "gexf") {
            print "<" format "><graph>"; each_vertex("<node id=\"%d\" label=\"v%d\"/>\n")
            each_edge("<edge source=\"%d\" target=\"%d\"/>\n"); print "</graph></" format ">"
        }
        if (format == "json") {
            printf "{\"nodes\":["; each_vertex("{\"id\":%d,\"label\":\"v%d\"},"); printf "0],\"links\":["
            each_edge("{\"source\":%d,\"target\":%d},"); print "[0,1]]}"
        }
        if (format == "dblp") each_edge("<article><author>%d</author><author>%d</author></article>\n")
        if (format == "papers") { print "year,title,authors"; each_edge("2020,A title,%d;%d\n") }
        if (format == "mail") { print "From,To\n1,v1@x"; each_edge("v%d@x,\"v%d@x, all@x\"\n") }
        if (format == "ris") each_edge("TY  - JOUR\nAU  - %d\nAU  - %d\nER  - \n")
        if (format == "bibtex") each_edge("@book{k, author = {%d and %d}}\n")
        if (format == "works") each_edge("{\"authors\":[{\"name\":\"%d\"},{\"name\":\"%d\"}]}\n")
        if (format == "matrix") {
            n = int(sqrt(50 * n)) # so that the text grows like the others
            for (v = 1; v <= n; v++) printf ",%d", v
            for (v = 1; v <= n; v++) {
                printf "\n%d", v
                for (w = 1; w <= n; w++) printf ",%d", (v + w) % 10 == 0
            }
        }
    }'
}

# bibliography PAPERS: 100,000 teams of four write them in turn, so more papers add no edges.
bibliography() {
    awk -v papers="$1" 'BEGIN {
        print "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<!DOCTYPE dblp SYSTEM \"dblp.dtd\">\n<dblp>"
        for (paper = 0; paper < papers; paper++) {
            printf "<article mdate=\"2020-01-01\" key=\"journals/made-up/%d\">\n", paper
            for (seat = 0; seat < 4; seat++)
                printf "<author>Auteur num&eacute;ro %d</author>\n", paper % 100000 * 2 + seat
            printf "<title>A title of the usual length, with <i>markup</i>, part %d.</title>\n", paper
            print "<pages>1-10</pages>\n<year>2020</year>\n<journal>Made Up</journal>\n</article>"
        }
        print "</dblp>"
    }'
}

# measure VERTEX [OPTION...]: prints the file's megabytes, the seconds and the peak megabytes.
measure() {
    local TIMEFORMAT='%3U %3S' seconds
    for _ in 1 2 3; do
        seconds=$({ time command time -f %M -o "$scratch/peak" \
            "$egoscope" show -q --threads 1 "$scratch/file" "$@" >/dev/null 2>&3; } 2>&1)
        awk '{ print $1 / 1e6, $2 + $3, $4 * 1024 / 1e6 }' \
            <<<"$(wc -c <"$scratch/file") $seconds $(<"$scratch/peak")"
    done 3>&2 | sort -nk2 | sed -n 1p
}

# compare NAME SMALL LARGE
compare() {
    awk '{ printf "%-9s %7.1f %7.1f %7.3f %7.3f %5.1f %7.1f %7.1f %5.1f\n",
        $1, $2, $5, $3, $6, $6 / $3, $4, $7, $7 / $4 }' <<<"$*"
}

printf '%-9s %15s %15s %5s %15s %5s\n' '' 'file, MB' seconds ratio 'peak, MB' ratio
for format in numbers names adjlist matrix konect mtx metis pajek gml graphml gexf json dblp \
    papers mail ris bibtex works; do
    options=()
    [[ $format != adjlist ]] || options=(--input-format adjlist)
    generate $format 40000 >"$scratch/file"
    small=$(measure 1 "${options[@]}")
    generate $format 400000 >"$scratch/file"
    large=$(measure 1 "${options[@]}")
    compare $format "$small" "$large"
done

echo 'The same graph from ten times the XML, with --min-weight 3:'
bibliography 300000 >"$scratch/file"
small=$(measure 'Auteur numero 7' --min-weight 3)
bibliography 3000000 >"$scratch/file"
large=$(measure 'Auteur numero 7' --min-weight 3)
compare dblp.xml "$small" "$large"
