#!/usr/bin/env bash
# Holds the manual, the man page and the completions against the program.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

MAN_PAGE=$SOURCE_DIR/docs/egoscope.1

subcommands() {
    egoscope --help | sed -n '/^Commands/,/^$/s/^  \([a-z][a-z]*\).*/\1/p'
}

# flags_of [SUBCOMMAND]
flags_of() {
    egoscope "$@" --help | grep '^  -' | cut -c1-26 | grep -oE -- ' --?[a-z][a-z-]*' | tr -d ' ' | sort
}

# Examples on the samples, and on what those made, must succeed. One that needs a download may
# fail only for the lack of it.
run_example() {
    local status=0
    PATH=$(dirname "$EGOSCOPE"):$PATH bash -o pipefail -c "$1" </dev/null >output 2>error || status=$?
    ((status == 0)) && return
    [[ $1 != *samples/* && $status == 1 ]] && grep -q 'cannot read: No such file' error && return
    fail "$1" "$(<error)"
}

test_the_examples_run() {
    ln -s "$SAMPLES" samples
    echo 'k 4' >lesson.txt
    local line command count=0
    {
        awk '/^```/ { is_shell = /sh$/ } is_shell' "$SOURCE_DIR"/README.md "$SOURCE_DIR"/docs/*.md
        sed 's/\\-/-/g' "$MAN_PAGE"
        for command in "" $(subcommands); do
            egoscope ${command:+"$command"} --help | sed -n '/^Examples/,$s/^  //p'
        done
    } | grep -E '^egoscope [^-]' >examples
    while IFS= read -r line; do
        run_example "$line"
        count=$((count + 1))
    done <examples
    ((count > 40))
}

# The anchors that GitHub gives a page's headings.
anchors_of() {
    sed -n '/^#\+ /{s/^#* //; s/[^[:alnum:] -]//g; s/ /-/g; s/.*/\L&/p}' "$1"
}

test_links_lead_somewhere() {
    local page target anchor file
    for page in "$SOURCE_DIR"/README.md "$SOURCE_DIR"/docs/*.md; do
        while IFS='#' read -r target anchor; do
            file=${page%/*}/${target:-${page##*/}}
            [[ -e $file ]] || fail "$page: no $target"
            [[ -z $anchor ]] || grep -qxF "$anchor" <<<"$(anchors_of "$file")" ||
                fail "$page: no $target#$anchor"
        done < <(grep -oP '\]\(\K(?!http)[^)]+' "$page")
    done
    for page in "$SOURCE_DIR"/docs/*.md; do
        assert_contains "$(<"$SOURCE_DIR/README.md")" "(docs/${page##*/})"
    done
}

test_the_man_page_has_every_subcommand_and_flag_and_no_other() {
    assert_equal "$(groff -man -ww -z "$MAN_PAGE" 2>&1)" ""
    local command
    assert_equal "$(sed -n 's/^\.SS egoscope \([a-z][a-z]*\).*/\1/p' "$MAN_PAGE")" "$(subcommands)"
    assert_equal "$(sed 's/\\-/-/g' "$MAN_PAGE" | grep -A1 '^\.TP' | grep -oP '(\\fB)\K--?[a-z][a-z-]*' | sort -u)" \
        "$(for command in "" $(subcommands); do flags_of ${command:+"$command"}; done | sort -u)"
}

# A unit test holds keys.md against the explorer's table of commands.
test_the_man_page_has_every_prompt_command_and_no_other() {
    assert_equal "$(sed 's/\\-/-/g' "$MAN_PAGE" | grep -A1 '^\.TP' | grep -oP '\\fB:\K[a-z-]+' | sort)" \
        "$(grep -oP '^\|[^|]*\| .:\K[a-z-]+' "$SOURCE_DIR/docs/keys.md" | sort)"
}

# bash_completes WORD...: the last word is the one being typed.
bash_completes() {
    # shellcheck source=../../ui/completions/egoscope.bash
    source "$SOURCE_DIR/ui/completions/egoscope.bash"
    COMP_WORDS=("$EGOSCOPE" "$@")
    COMP_CWORD=$#
    _egoscope || true
    printf '%s\n' "${COMPREPLY[@]}" | sort
}

# Runs the function with what zsh's completion system would give it.
zsh_completes() {
    zsh -f -s "$SOURCE_DIR/ui/completions/_egoscope" "$EGOSCOPE" "$@" <<'END' | sort
compadd() { shift; print -l -- ${(M)@:#$PREFIX*} }
_files() { }
words=("${@:2}") CURRENT=$(($# - 1)) PREFIX=$argv[-1]
() { source $1 } $1
END
}

assert_completions() {
    local completes=$1 command
    assert_equal "$($completes "")" "$(subcommands | sort)"
    assert_equal "$($completes graph.txt -)" "$(flags_of)"
    for command in $(subcommands); do
        assert_equal "$($completes "$command" -)" "$(flags_of "$command")"
    done
    assert_equal "$($completes top graph.txt --model c)" $'component\ncore'
    assert_equal "$($completes --input-format js)" $'json\njson-positions'
    assert_equal "$($completes generate "" | paste -sd '|')" \
        "$(egoscope generate --help | grep -oP 'generate \K\S+\|\S+' | tr '|' '\n' | sort | paste -sd '|')"
}

test_bash_completes() {
    assert_completions bash_completes
}

test_zsh_completes() {
    assert_completions zsh_completes
}

run_tests
