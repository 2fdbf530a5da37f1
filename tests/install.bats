#!/usr/bin/env bats
# Installing into scratch prefixes, from a clone, the tarball and the Debian package.
# bats file_tags=unsanitized

load helpers
load objects

quiet_make() {
    make -rs -j2 --no-print-directory CFLAGS='-O0 -pipe' "$@"
}

# One build from a clone of the working tree, and the archives made from it, serve all the tests.
setup_file() {
    export SHARED=$BATS_FILE_TMPDIR DEBFULLNAME=Packager DEBEMAIL=packager@example.org
    export DPKG_DEB_COMPRESSOR_LEVEL=0
    mkdir "$SHARED/origin"
    quiet_make -C "$ROOT" dist BUILD="$SHARED/first"
    tar -xf "$SHARED"/first/hasse-*.tar.gz -C "$SHARED/origin" --strip-components 1 \
        --exclude generated
    git -C "$SHARED/origin" init -q
    git -C "$SHARED/origin" add -A
    git -C "$SHARED/origin" -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false \
        commit -qm Sources
    git clone -q "file://$SHARED/origin" "$SHARED/clone"
    quiet_make -C "$SHARED/clone" build/grammar/{parser,scanner}.c
    borrow_objects "$SHARED/clone/build" build
    echo 'a stand-in for the editor' >"$SHARED/clone/build/hasse.html"
    quiet_make -C "$SHARED/clone" all dist deb
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir home
    export HOME=$PWD/home
    unset TEXMFHOME TEXINPUTS PREFIX DESTDIR
}

from_clone() {
    quiet_make -C "$SHARED/clone" "$@"
}

files_in() {
    (cd "$1" && find . ! -type d ! -path '*/share/doc/*' | LC_ALL=C sort)
}

# builds_paper PREFIX builds a copy of the example paper with only what is installed there.
builds_paper() {
    cp -R "$1/share/doc/hasse/examples/paper" paper
    export PATH=$1/bin:$PATH
    assert_equal "$(command -v hasse)" "$1/bin/hasse"
    assert_contains "$(kpsewhich hasse.sty)" "$BATS_TEST_TMPDIR"
    make -C paper >make.log 2>&1 || fail "$(tail -30 make.log)"
    assert_lacks "$(<paper/paper.log)" 'hasse Warning'
    (($(pdftotext paper/paper.pdf - | grep -c '^Figure') > 0))
}

@test "installed from a clone into a home folder, it builds the example paper" {
    # shellcheck disable=SC2088 # make gets the tilde as some shells leave it
    run -0 from_clone install PREFIX='~/.local'
    assert_lacks "$output" TEXMFAUXTREES
    assert_equal "$(kpsewhich hasse.sty)" "$HOME/texmf/tex/latex/hasse/hasse.sty"
    builds_paper "$HOME/.local"
}

@test "installed from the tarball without flex and bison, it builds the example paper" {
    tar -xf "$SHARED"/clone/build/hasse-*.tar.gz
    borrow_objects "$(echo hasse-*/)build" build
    rm -r hasse-*/build/src/input/language/syntax # these read the parser's header
    quiet_make -C hasse-*/ install FLEX=false BISON=false PREFIX="$PWD/opt" >advice
    # A tarball can make a tarball, with the same files.
    quiet_make -C hasse-*/ dist FLEX=false BISON=false
    assert_equal "$(tar -tf hasse-*/build/hasse-*.tar.gz)" "$(tar -tf "$SHARED"/clone/build/hasse-*.tar.gz)"
    rm -r hasse-*/
    [[ ! -e opt/share/doc/hasse/hasse.html ]]
    # Where a copy is installed on this machine, the advice is about that one.
    kpsewhich hasse.sty || assert_contains "$(<advice)" "TEXMFAUXTREES='$PWD/opt/share/texmf,'"
    TEXMFAUXTREES=$PWD/opt/share/texmf, builds_paper "$PWD/opt"
}

@test "unpacked from the Debian package, it builds the example paper" {
    dpkg-deb -x "$SHARED"/clone/build/hasse_*.deb root
    cmp root/usr/share/doc/hasse/hasse.html "$SHARED/clone/build/hasse.html"
    TEXMFAUXTREES=$PWD/root/usr/share/texmf, builds_paper "$PWD/root/usr"
}

@test "the package names its version, libraries and maintainer, and root owns its files" {
    local package=("$SHARED"/clone/build/hasse_*.deb)
    assert_equal "hasse $(dpkg-deb -f "${package[0]}" Version)" "$("$HASSE" --version)"
    assert_equal "$(dpkg-deb -f "${package[0]}" Maintainer)" 'Packager <packager@example.org>'
    assert_contains "$(dpkg-deb -f "${package[0]}" Depends)" libutf8proc
    assert_equal "$(dpkg-deb -c "${package[0]}" | awk '{ print $2 }' | sort -u)" root/root
}

@test "the tarball is reproducible, and holds no build product or path of its maker" {
    from_clone dist BUILD="$PWD/again"
    cmp again/hasse-*.tar.gz "$SHARED"/clone/build/hasse-*.tar.gz
    assert_equal "$(tar -tf again/hasse-*.tar.gz | grep -E '/build/|node_modules|\.git/|\.(o|aux|log)$' || true)" ''
    assert_equal "$(gzip -dc again/hasse-*.tar.gz | grep -ac "$SHARED" || true)" 0
}

@test "DESTDIR stages every file, readable by all, and uninstall takes just those away" {
    local stage="$PWD/my stage"
    umask 077
    from_clone install PREFIX=/usr DESTDIR="$stage"
    assert_equal "$(files_in "$stage")" "./usr/bin/hasse
./usr/include/hasse.mk
./usr/share/bash-completion/completions/hasse
./usr/share/man/man1/hasse.1
$(files_in "$SHARED/clone/tex" | sed 's|^\.|./usr/share/texmf/tex/latex/hasse|')"
    cmp "$stage/usr/include/hasse.mk" "$ROOT/tex/hasse.mk"
    assert_equal "$(find "$stage" ! -perm -o=r)" ''

    touch "$stage/usr/bin/other"
    from_clone uninstall PREFIX=/usr DESTDIR="$stage"
    assert_equal "$(find "$stage" ! -type d -o -name hasse)" "$stage/usr/bin/other"
}

@test "the default prefix uses TeX's local tree, and TEXMFDIR overrides it" {
    from_clone install DESTDIR="$PWD/stage"
    [[ -x stage/usr/local/bin/hasse ]]
    [[ -f stage$(kpsewhich -var-value TEXMFLOCAL)/tex/latex/hasse/hasse.sty ]]
    from_clone install DESTDIR="$PWD/other" TEXMFDIR=/trees/mine
    [[ -f other/trees/mine/tex/latex/hasse/hasse.sty ]]
}

@test "a tree that TeX knows only by its index is indexed again" {
    export TEXMFLOCAL=$PWD/tree
    from_clone install PREFIX="$PWD/prefix" TEXMFDIR="$TEXMFLOCAL"
    assert_equal "$(kpsewhich hasse.sty)" "$TEXMFLOCAL/tex/latex/hasse/hasse.sty"
    from_clone uninstall PREFIX="$PWD/prefix" TEXMFDIR="$TEXMFLOCAL"
    assert_lacks "$(<tree/ls-R)" hasse.sty
}
