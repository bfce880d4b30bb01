#!/usr/bin/env bash
# Tables that must be read twice, or that come as several files. All names are made up.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

notes() {
    { egoscope scores "$@" >/dev/null; } 2>&1
}

# Only its last row has several recipients.
write_mail() {
    {
        echo from,to
        for i in {1..300}; do echo "u$((i % 9)),u$((i % 7 + 9))"; done
        echo 'u1,u2;u3'
    } >"$1"
}

test_a_file_is_read_again() {
    local way
    mkdir folder
    write_mail folder/mail.csv
    cp folder/mail.csv folder/more.csv
    gzip -c folder/mail.csv >mail.csv.gz
    python3 -m zipfile -c mail.zip folder/mail.csv
    for way in folder/mail.csv mail.csv.gz mail.zip folder; do
        assert_contains "$(notes "$way")" "recipients: 'to'), 16 vertices, 65 edges"
    done
    assert_contains "$(notes - <folder/mail.csv)" '16 vertices, 65 edges'
    assert_contains "$(notes folder --min-weight 2)" '2 files, messages'
    assert_contains "$(notes folder --min-weight 3)" '2 edges under weight 3'
}

test_a_pipe_stops_with_flags_that_work() {
    local flags=(--sender from --recipients to --list-separator semicolon)
    write_mail mail.csv
    assert_refused 1 "line 302: unlike the first rows" scores - < <(cat mail.csv)
    assert_contains "$(cat refused.err)" "or use ${flags[*]}"
    assert_equal "$(egoscope edges -q - "${flags[@]}" < <(cat mail.csv))" "$(egoscope edges -q mail.csv)"
}

test_a_pipe_goes_on_if_only_weights_were_mistaken() {
    for i in {1..400}; do echo "u$((i % 9)) u$((i % 7)) $((i < 200 ? 1900 : 3))"; done >ties
    assert_contains "$(notes - < <(cat ties))" 'use --columns 1,2 --weight 3 --time none'
    assert_refused 1 'cannot be read again' scores - --min-weight 2 < <(cat ties)
}

test_ties_and_people_together() {
    local wanted
    printf 'source,target\n1,2\n2,3\n3,1\n3,4\n4,5\n' >ties.csv
    printf 'id,name,team\n1,Ana,red\n2,Bo,red\n3,Cy,blue\n' >people.csv
    printf '%s\n' 1,red 2,red 3,blue 4,red 5,blue >teams.csv
    wanted=$(egoscope show -q ties.csv Ana --labels people.csv --format json | grep -v '"options"')
    assert_equal "$(egoscope show -q ties.csv people.csv Ana --format json | grep -v '"options"')" "$wanted"
    assert_equal "$(egoscope show -q people.csv ties.csv Ana --format json | grep -v '"options"')" "$wanted"
    assert_contains "$(notes ties.csv teams.csv)" 'teams.csv: 5 rows for the 5 vertices'
    { echo id,smokes,drinks,runs && seq 12 | sed 's/$/,1,2,3/'; } | tee later.csv >answers.csv
    assert_contains "$(notes ties.csv answers.csv)" 'answers.csv: 5 rows for the 5 vertices'
    assert_contains "$(notes answers.csv ties.csv)" 'answers.csv: 5 rows for the 5 vertices'
    assert_contains "$(notes answers.csv later.csv)" '2 files, edge list'
    printf 'id,parent_id\n6,1\n7,1\n' >tree.csv
    assert_contains "$(notes ties.csv tree.csv)" '2 files, edge list'
    assert_refused 1 'a table of vertices' scores people.csv teams.csv
}

test_what_stands_beside_ties() {
    printf '%s\n' source,target a,b b,c c,d d,e >ties.csv
    printf '%s\n' label,sex a,f b,m c,m d,f e,m >people.csv
    assert_contains "$(notes ties.csv people.csv)" 'people.csv: 5 rows for the 5 vertices'
    printf '%s\n' user_id,friend 1,2 1,3 >more.csv
    assert_contains "$(notes ties.csv more.csv)" '2 files, edge list'
    printf '%s\n' user_id,friend 2,1 3,1 >once.csv
    assert_contains "$(notes once.csv more.csv)" '2 files, edge list'
    printf '%s\n' id,name 1,a 2,b >named.csv
    echo 'Our data.' >README
    tar -cf both.tar README named.csv
    assert_contains "$(notes both.tar --columns id,name)" '4 vertices, 2 edges'
}

test_people_whose_first_rows_are_strangers() {
    printf 'a b\nb c\nc a\n' >graph
    {
        for i in {1..150}; do echo "$i,stranger $i,green"; done
        printf '%s\n' 151,a,red 152,b,blue 153,c,red
    } >people.csv
    assert_contains "$(notes graph --attributes people.csv)" '3 rows for the 3 vertices'
    sed 5s/^5/a/ people.csv >misleading.csv
    assert_refused 1 'a pipe cannot be read again' scores graph --attributes <(cat misleading.csv)
    assert_contains "$(notes graph --attributes misleading.csv)" '3 rows for the 3 vertices'
    assert_contains "$(notes graph --attributes <(printf 'a,red\n'))" '1 row for the 3 vertices'
}

test_a_list_of_names_with_commas() {
    echo 1 2 >graph
    printf '%s\n' 'Lee, Ana' 'Wu, Bo' >ent.people
    assert_contains "$(notes graph --labels ent.people)" '2 labels for the 2 vertices'
}

test_an_archive_with_its_vertices() {
    printf '%s\n' 1,2 2,3 3,1 >pairs.csv
    printf '%s\n' 1,Ana 2,Bo 3,Cy 4,Di 5,Ed >names.csv
    printf '%s\n' id,source,target,label 7,1,2,x >gephi.csv
    python3 -m zipfile -c pairs.zip names.csv pairs.csv
    python3 -m zipfile -c gephi.zip names.csv gephi.csv
    assert_contains "$(notes pairs.zip --labels pairs.zip)" '3 labels for the 3 vertices'
    assert_contains "$(notes gephi.zip)" '2 vertices, 1 edge'
}

# Only the later rows show that the first column holds an end. By the first rows, b is an alter.
test_a_second_reading_forgets_the_alters_of_the_first() {
    {
        for _ in {1..100}; do echo ',a,b,p'; done
        for _ in {1..20}; do echo 'c,a,b,p'; done
    } >survey.csv
    assert_contains "$(notes survey.csv --no-header --ego 4)" '3 vertices, 3 edges'
}

# write_interview NUMBER TIES
write_interview() {
    printf 'networkCanvasEgoUUID,networkCanvasCaseID\ne%s,Case %s\n' "$1" "$1" >"survey/$1_ego.csv"
    printf 'nodeID,networkCanvasEgoUUID,networkCanvasUUID,name,kin\n' >"survey/$1_attributeList_Person.csv"
    for i in 1 2 3; do echo "$i,e$1,u$i,Pal $1$i,true"; done >>"survey/$1_attributeList_Person.csv"
    printf 'edgeID,from,to,networkCanvasEgoUUID,networkCanvasSourceUUID,weight\n%b' "$2" >"survey/$1_edgeList_knows.csv"
}

test_network_canvas() {
    mkdir survey
    write_interview 1 '1,1,2,e1,u1,5\n2,2,3,e1,u2,1\n'
    write_interview 2 ''
    python3 -m zipfile -c survey.zip survey
    assert_contains "$(notes survey)" '8 vertices, 8 edges'
    assert_equal "$(notes survey | grep -c 'its own alters')" 1
    assert_contains "$(notes survey.zip)" '8 vertices, 8 edges'
    assert_contains "$(notes survey --ego none)" '3 vertices, 2 edges'
    assert_contains "$(notes survey --columns from,to)" '4 vertices, 5 edges'
    assert_contains "$(notes survey --min-weight 5)" '8 vertices, 7 edges'
    assert_contains "$(egoscope show -q survey 'Case 1' --format json)" '"kin"'
    assert_contains "$(egoscope show -q survey 'Case 1')" 'Pal 12'
}

test_no_heading_takes_a_column_that_konect_fixes() {
    printf 'x 1 authors\n' >stray.txt
    assert_refused 1 "stray.txt: read as KONECT, it holds no edges" stats stray.txt --input-format konect
}

run_tests
