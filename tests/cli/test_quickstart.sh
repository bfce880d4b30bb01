#!/usr/bin/env bash
# ./quickstart on a Mac with Homebrew, as far as stand-ins for brew, configure and make can show it.
# shellcheck source=../support/script.sh
source "$(dirname "$0")/../support/script.sh"

# stand_in PATH COMMANDS
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

test_homebrew_installs_what_is_missing() {
    local tool
    mkdir -p bin brew/opt/{autoconf,zlib}
    for tool in dirname getconf mkdir rm env; do ln -s "$(command -v $tool)" bin/; done
    stand_in bin/brew "if [ \$1 = --prefix ]; then echo '$PWD/brew'; else echo \"\$*\" >'$PWD/asked'; fi"
    stand_in bin/uname "echo Darwin"
    stand_in bin/make true
    stand_in configure "env >'$PWD/configured'"
    cp "$SOURCE_DIR/quickstart" .
    CC='' PATH=$PWD/bin "$BASH" quickstart build
    assert_equal "$(<asked)" "install automake pkgconf libomp librsvg ncurses readline cjson libarchive expat utf8proc xxhash"
    assert_contains "$(grep ^PKG_CONFIG_PATH= configured)" "$PWD/brew/opt/libarchive/lib/pkgconfig"
    assert_contains "$(grep ^LIBS= configured)" -lomp
}

run_tests
