#!/usr/bin/env bash
# Setting up on other systems, as far as stand-ins for brew, make and the compiler can show it.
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
    stand_in bin/make true
    stand_in configure "env >'$PWD/configured'"
    cp "$SOURCE_DIR/quickstart" .
    PATH=$PWD/bin "$BASH" quickstart build
    assert_equal "$(<asked)" "install gcc automake pkgconf librsvg ncurses readline cjson libarchive expat utf8proc xxhash"
    assert_contains "$(grep ^PKG_CONFIG_PATH= configured)" "$PWD/brew/opt/libarchive/lib/pkgconfig"
}

# The compiler at hand, claiming to be GCC 15.
test_configure_refuses_an_older_compiler() {
    stand_in older 'exec cc -U__GNUC__ -D__GNUC__=15 -U__clang_major__ "$@"'
    mkdir source
    cp -R "$SOURCE_DIR"/{configure,build-aux} source/
    chmod -R u+w source
    mkdir source/ui
    touch source/ui/main.c
    if source/configure CC="$PWD/older" >said 2>&1; then fail "it went on"; fi
    assert_contains "$(tail -n 1 said)" "needs GCC 16 or later"
}

run_tests
