#!/usr/bin/env bats
# .ci/install-packages and tests/run, with stand-ins for the package tools.
# bats file_tags=unsanitized

load helpers

# A PATH that has the basic tools and no others.
setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir bin
    for tool in cat cut grep sed sort tr uniq xargs echo env; do ln -s "$(type -P $tool)" bin/; done
}

# stand_in NAME SCRIPT
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

debian_with() {
    stand_in dpkg-query "printf 'installed %s\n' $*; echo config-files clang"
    stand_in apt-get 'echo "apt-get $*"'
    stand_in id 'echo 0'
}

install_packages() {
    PATH=$PWD/bin "$ROOT/.ci/install-packages" "$@"
}

@test "install-packages does nothing when all is there" {
    debian_with libclang-rt-dev
    stand_in clang true
    run -0 install_packages fuzz
    assert_equal "$output" ""
}

@test "install-packages says first what it installs, and uses sudo unless root" {
    debian_with libclang-rt-dev
    run -0 install_packages fuzz
    assert_equal "${lines[0]}" "Installing with apt-get: clang"
    assert_contains "${lines[2]}" "install --no-install-recommends clang"
    stand_in id 'echo 1000'
    run -1 install_packages fuzz
    assert_contains "$output" "no sudo"
    stand_in sudo 'echo "sudo $*"'
    run -0 install_packages fuzz
    assert_contains "${lines[2]}" "sudo env"
}

@test "install-packages lists the packages where there is no apt" {
    run -1 install_packages fuzz lint
    assert_contains "$output" "clang clang-format clang-tidy"
    run -2 install_packages nonsense
}

# A file of another package would hide that this one is missing, as lualatex does for texlive-luatex.
@test "install-packages knows each TeX package by a file of its own" {
    command -v dpkg >/dev/null || skip 'not Debian'
    local package kind name file owner checked=0
    grep -E '^[a-z]+ +texlive-' "$ROOT/.ci/install-packages" >needs
    while read -r _ package kind name; do
        file=$(if [[ $kind == tex ]]; then kpsewhich "$name"; else type -P "$name"; fi) || continue
        owner=$(dpkg -S "$file") || continue
        assert_equal "${owner%%:*}" "$package"
        checked=$((checked + 1))
    done <needs
    ((checked > 0)) || skip "this TeX is not Debian's"
}

@test "the runner fails if a test does, or if a file cannot be run" {
    printf '%s\n' '@test good { true; }' '@test bad { false; }' >mixed.bats
    run -1 env -i PATH="${PATH#"$BATS_LIBEXEC":}" "$ROOT/tests/run" mixed.bats absent.bats
    assert_equal "${lines[-1]}" "1 passed, 2 failed"
}
