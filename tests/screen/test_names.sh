#!/usr/bin/env bash
# The user's last word on spellings.
# shellcheck source=../support/screen.sh
source "$(dirname "$0")/../support/screen.sh"

# One invented woman, in three spellings with a team each. Only the last team lacks evidence.
write_papers() {
    printf '%s\t%s\n' title authors \
        "On the tides of pools" "Quill, Ada M.; Arno, Bo; Cole, Di" \
        "On the varnish of violins" "QUILL, ADA M; Eke, Flo; Gray, Hal" \
        "On the retreat of glaciers" "Quill, A.; Ito, Jo; Kerr, Lu" >papers.tsv
}

test_one_key_accepts_a_proposal_or_parts_a_join() {
    write_papers
    SIZE=80x24 start papers.tsv -k 2 --tidy
    await "Tidying joined 2 spellings into 1 person: & reviews" "score 2" "1 more spelling may join: & reviews"
    press '&'
    await "? proposed" "✓ joined" "Kept apart: no shared co-author"
    press Space
    await "rose from 2 to 3" "2 joined, 0 apart"
    press Down
    await "One person: the same letters"
    press Space
    await "fell from 3 to 2" "Kept apart: parted by an edit"
    press C-u Escape
    await "score 3" "1 edit"
    hides "may join"
    type_line "goto Quill, A."
    await "score 3"
    type_line "part Quill, Ada M.; Arno, Bo"
    await "apart already"
    quit
}

test_selected_vertices_merge_under_the_fullest_name() {
    write_papers
    start papers.tsv -k 2 --no-tidy
    type_line merge
    await "two or more selected"
    type_line "select Quill, A."
    type_line "select Quill, Ada M."
    type_line "select QUILL, ADA M"
    press X Enter
    await "Merged 2 names into Quill, Ada M." "score 3"
    hides selected
    quit
}

test_the_cursor_follows_a_vertex_that_is_merged_away() {
    write_papers
    start papers.tsv -k 2 --no-tidy
    type_line "goto Quill, A."
    type_line "merge Quill, Ada M.; Quill, A."
    await "score 2"
    quit
}

run_tests
