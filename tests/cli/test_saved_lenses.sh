#!/usr/bin/env bash
# A saved index answers as its source does: seeded sources of every kind, under seeded lenses.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# source_of KIND: teams of five among 24 people, with times from 2001 to 2010.
source_of() {
    awk -v kind="$1" 'function below(n) { seed = seed * 48271 % 2147483647; return seed % n }
    function member() { return (team * 3 + below(6)) % 24 }
    function name(n) { return kind != "export" ? "p" n : sprintf("Kov%c, %s", 97 + n, below(3) ? "Ana" : "A.") }
    function people(count, joint,  list) {
        for (list = name(member()); --count;) list = list joint name(member())
        return list
    }
    BEGIN {
        seed = 7
        print kind == "papers" ? "year,title,authors" : kind == "mail" ? "from,to,date" : \
            kind == "timed" ? "source,target,time" : kind == "weighted" ? "source,target,weight" : \
            kind == "export" ? "" : "source,target"
        for (row = 0; row < 240; row++) {
            team = below(8); year = 2001 + below(10); u = member(); w = member()
            if (kind == "papers") print year ",On tides " row "," people(2 + below(4), ";")
            if (kind == "mail") print name(u) "," people(1 + below(4), ";") "," year "-03-01"
            if (kind == "timed") print name(u) "," name(w) "," year
            if (kind == "weighted") print name(u) "," name(w) "," below(30) / 10 + 0.1
            if (kind == "repeats") print name(u) "," name(w)
            if (kind == "plain" && u < w && !seen[u, w]++) print name(u) "," name(w)
            if (kind == "export")
                print "TY  - JOUR\nAU  - " people(2 + below(4), "\nAU  - ") "\nPY  - " year \
                    "\nDO  - 10.1000/" below(900) "\nER  - \n"
        }
    }'
}

# Sets LENS to some flags, each of which may be off. $1 says whether there are times.
choose_lens() {
    local from=(off 2003 2005) to=(off 2007 2009) weights=(off 1 2) sizes=(off 3 4) edits=(off edits.tsv)
    LENS=()
    if $1; then
        ((RANDOM % 2)) || LENS+=(--from "${from[RANDOM % 3]}")
        ((RANDOM % 2)) || LENS+=(--to "${to[RANDOM % 3]}")
    fi
    ((RANDOM % 2)) || LENS+=(--min-weight "${weights[RANDOM % 3]}")
    ((RANDOM % 2)) || LENS+=(--max-group "${sizes[RANDOM % 3]}")
    ((RANDOM % 2)) || LENS+=(--edits "${edits[RANDOM % 2]}")
}

# answers FILE [FLAG...]: what each subcommand prints, or its status. compare also prints times.
answers() {
    local file=$1 call
    shift
    for call in 'top|--network' "show|$EGO|--cuts" "timeline|$EGO" landscape "landscape|$EGO" leaders \
        names scores edges stats "contagion|--seeds|$SEED|--probability|1|--per-vertex"; do
        IFS='|' read -ra call <<<"$call"
        egoscope "${call[0]}" "$file" "${call[@]:1}" "$@" -q --format json 2>/dev/null || echo "status $?"
    done | grep -v seconds
    egoscope compare "$file" "$@" -q >/dev/null 2>&1 || echo "status $?"
}

# check_kind KIND HAS-TIMES
check_kind() {
    local round saved names=(p3 p4 p5 p6 p9)
    [[ $1 != export ]] || names=('Kovd, A.' 'Kove, Ana' 'Kovf, Ana' 'Kovg, Ana' 'Kovj, A.')
    EGO=${names[0]} SEED=${names[0]%%,*}
    source_of "$1" >source.txt
    printf 'cut\t%s\t%s\nmerge\t%s\t%s\ndrop\t%s\n' "${names[@]}" >edits.tsv
    RANDOM=${#1}
    for round in 1 2 3; do
        choose_lens "$2"
        saved=("${LENS[@]}")
        [[ $round$2 != 1true ]] || saved=(--from 2002)
        [[ $1 != plain ]] || saved+=(--min-weight off)
        egoscope index source.txt "${saved[@]}" -q -o saved.egx
        LENS=()
        ((round == 1)) || choose_lens "$2"
        answers source.txt "${saved[@]}" "${LENS[@]}" >wanted
        answers saved.egx "${LENS[@]}" | diff - wanted >&2 || fail "saved ${saved[*]}; given ${LENS[*]}"
        ((round > 1)) || assert_contains "$(<wanted)" '"triangles"'
    done
}

test_papers() { check_kind papers true; }
test_an_export() { check_kind export true; }
test_mail() { check_kind mail true; }
test_timed_pairs() { check_kind timed true; }
test_weights() { check_kind weighted false; }
test_repeated_rows() { check_kind repeats false; }
test_a_plain_list() { check_kind plain false; }

test_max_group_goes_by_a_messages_people() {
    printf 'from,to\na,b;c;d\nb,c;b;d\nc,d\n' >mail.csv
    assert_equal "$(egoscope edges mail.csv --max-group 3 -q --format tsv | cut -f1,2 | xargs)" \
        "source target b c b d c d"
    assert_equal "$(egoscope edges mail.csv --max-group 4 -q --format tsv | wc -l)" 7
    printf 'ego,friend1,friend2,friend3\na,b,c,d\nb,a,c,d\nc,a,b,d\n' >survey.csv
    assert_equal "$(egoscope edges survey.csv --max-group 2 -q)" "$(egoscope edges survey.csv -q)"
    printf 'from,to\na,b;c;d\nb,c;d;e\n' >wide.csv
    assert_refused 1 "the smallest group has 4 people" edges wide.csv --max-group 3
}

test_a_window_and_mail_from_format_2() {
    local old=$SOURCE_DIR/tests/data/format-2-window.egx
    assert_equal "$(egoscope edges "$old" -q --format tsv | wc -l)" 7
    assert_contains "$(egoscope top "$old" 2>&1)" "saved index of mail.csv --to 2020"$'\n'
    assert_refused 2 "kept no sizes of messages for --max-group; index mail.csv again" top "$old" --max-group 3
}

test_the_limit_on_a_record_holds_under_every_lens() {
    (printf 'person,club\np1,c\np2,c\n' && seq 20001 | sed 's/.*/p&,all/') >clubs.csv
    egoscope index clubs.csv --max-group 50 -q -o clubs.egx
    local file size
    for file in clubs.csv clubs.egx; do
        for size in off 30000; do
            assert_refused 1 "limit of 20,000; --max-group 100 leaves" top $file --max-group $size
        done
        assert_contains "$(egoscope landscape $file --max-group 50 2>&1)" "no triangle at any weight"
    done
}

test_rows_that_only_repeat_edges_cost_next_to_nothing() {
    egoscope generate collaboration --vertices 2000 -q | grep -v '^#' >once.txt
    awk '{ print; print $2, $1 }' OFS='\t' once.txt >twice.txt
    egoscope index once.txt -q -o once.egx
    egoscope index twice.txt -q -o twice.egx
    (($(wc -c <twice.egx) < $(wc -c <once.egx) + 200))
    egoscope scores twice.egx --min-weight 2 -q | cmp - <(egoscope scores once.txt -q)
    printf 'x\tx\nx\tx\n' >>twice.txt
    egoscope index twice.txt -q -o twice.egx
    (($(wc -c <twice.egx) < $(wc -c <once.egx) + 400))
    printf 'a b\nb a\nb c\n' >some.txt
    egoscope index some.txt --min-weight 2 -q -o some.egx
    assert_equal "$(egoscope edges some.egx --min-weight off -q)" "$(egoscope edges some.txt -q)"
}

test_a_zero_among_unix_times_is_no_time() {
    printf 'source,target,time\na,b,1400000000\nb,c,0\nc,d,1600000000\n' >log.csv
    assert_equal "$(egoscope edges log.csv --from 2020 -q --format tsv | cut -f1,2 | xargs)" "source target c d"
    printf 'source,target,time\na,b,1000000000\nb,c,0\nc,d,2000000000\n' >ticks.csv
    assert_equal "$(egoscope edges ticks.csv --to 5 -q --format tsv | cut -f1,2 | xargs)" "source target b c"
}

run_tests
