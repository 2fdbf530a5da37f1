#!/usr/bin/env bats
# Output files, faults of the surroundings, TeX runs, --watch and progress.

load helpers
load orders

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir out scratch
    export TMPDIR=$PWD/scratch
    echo 'a < b' >a.poset
    echo old >out/kept.tex
}

teardown() {
    touch release
    if [[ ${started-} ]]; then kill "$started" 2>/dev/null || true; fi
}

nothing_changed() {
    assert_equal "$(ls -A out) $(<out/kept.tex) $(ls -A scratch)" "kept.tex old "
}

# Stands in for a TeX that is busy until the file `release` exists, and then fails.
slow_tex() {
    cat >slow-tex <<END
#!/bin/sh
echo \$\$ >'$PWD/tex.pid'
while [ -d '$PWD' ] && [ ! -e '$PWD/release' ]; do sleep 0.05; done
END
    chmod +x slow-tex
    export HASSE_LATEX=$PWD/slow-tex
}

# Root may write anywhere, unless it gives that right up.
without_privilege() {
    if ((EUID == 0)); then setpriv --bounding-set=-dac_override "$@"; else "$@"; fi
}

on_terminal() {
    SHELL=/bin/sh TERM=xterm script -qec "$1" /dev/null </dev/null
}

@test "bad input leaves the old output as it was" {
    refused 1 error -o out/kept.tex <<<'a < b < a'
    refused 3 error --strict -o out/kept.tex <<<'crown(3)'
    nothing_changed
}

@test "a write that fails half way leaves the old output as it was" {
    (
        ulimit -f 2
        refused 1 "cannot write out/kept.tex: File too large" gen random 50000 -o out/kept.tex
    )
    nothing_changed
}

@test "a full device is an error" {
    status=0
    "$HASSE" a.poset >/dev/full 2>messages || status=$?
    assert_equal "$status" 1
    assert_contains "$(<messages)" "No space left"
}

@test "a closed pipe ends the run quietly with status 1" {
    "$HASSE" gen random 500000 2>messages | head -c 1 >/dev/null
    assert_equal "${PIPESTATUS[0]} $(<messages)" "1 "
}

@test "a missing or unwritable folder and a read-only file are errors" {
    refused 1 "cannot write absent/a.tex: No such file" a.poset -o absent/a.tex
    refused 1 "Is a directory" a.poset -o out
    chmod a-w out
    run -1 without_privilege "$HASSE" a.poset -o out/new.tex
    chmod u+w out
    assert_contains "$output" "cannot write out/new.tex: Permission denied"
    chmod a-w out/kept.tex
    run -1 without_privilege "$HASSE" a.poset -o out/kept.tex
    nothing_changed
}

@test "the output never overwrites the input, under any name" {
    ln -s a.poset soft.poset
    ln a.poset hard.poset
    for name in a.poset ./out/../a.poset soft.poset hard.poset; do
        refused 1 "would overwrite the input" a.poset -o "$name"
    done
    refused 1 "would overwrite the input" -o hard.poset <a.poset
    refused 1 "would overwrite the input" --watch a.poset -o a.poset
    refused 1 "would overwrite the input" a.poset --measure=out/kept.tex -o out/kept.tex
    "$HASSE" a.poset >>hard.poset || true
    assert_equal "$(<a.poset)" "a < b"
}

@test "-o /dev/stdout writes where standard output stands" {
    figure=$("$HASSE" a.poset)
    assert_equal "$("$HASSE" a.poset -o /dev/stdout)" "$figure"
    { echo before && "$HASSE" a.poset -o /dev/stdout && echo after; } >log
    assert_equal "$(<log)" "before"$'\n'"$figure"$'\n'"after"
}

@test "FIFOs work as input and as output" {
    mkfifo pipe.tex
    "$HASSE" <(echo 'a < b') -o pipe.tex 3>&- &
    assert_contains "$(cat pipe.tex)" tikzpicture
    wait $!
    [[ -p pipe.tex ]]
}

@test "symbolic links are followed and stay links" {
    ln -s kept.tex out/link.tex
    ln -s out/link.tex outer.tex
    ln -s out/new.tex dangling.tex
    "$HASSE" a.poset -o outer.tex
    "$HASSE" a.poset -o dangling.tex
    [[ -L outer.tex && -L out/link.tex && -L dangling.tex ]]
    grep -q tikzpicture out/kept.tex
    cmp out/kept.tex out/new.tex
    ln -s loop.tex loop.tex
    refused 1 "symbolic links" a.poset -o loop.tex
}

@test "an old file keeps its permissions, and a new one follows the umask" {
    chmod 604 out/kept.tex
    umask 027
    "$HASSE" a.poset -o out/kept.tex
    "$HASSE" a.poset -o out/new.tex
    assert_equal "$(stat -c %a out/kept.tex out/new.tex | xargs)" "604 640"
}

@test "a source past 256 MiB is refused before the memory is taken, and one at it is read" {
    truncate -s $((256 * 1024 * 1024 + 1)) large.poset
    run -1 with_limits 64 2 "$HASSE" large.poset
    assert_contains "$output" "limit of 256 MiB"
    run -1 with_limits 400 10 "$HASSE" /dev/zero
    assert_contains "$output" "limit of 256 MiB"
    truncate -s $((256 * 1024 * 1024)) large.poset
    refused 1 "zero byte" large.poset
}

@test "running out of memory is an error like any other" {
    if is_sanitized; then skip "AddressSanitizer cannot run under ulimit -v"; fi
    run -1 with_limits 48 10 "$HASSE" -o out/kept.tex <<<'chain(4000000)'
    assert_contains "$output" "error: out of memory"
    nothing_changed
}

@test "an interrupt while writing leaves nothing behind" {
    is_writing() { compgen -G 'out/.hasse-*' >/dev/null; }
    # The note that this figure is too large for TeX comes once the file is open, and a full pipe
    # holds the run there.
    mkfifo messages
    exec {full}<>messages
    run -1 dd if=/dev/zero of=messages oflag=nonblock
    "$HASSE" a.poset --labels none --height 500cm -o out/kept.tex 2>&"$full" 3>&- &
    started=$!
    wait_until is_writing
    kill -TERM "$started"
    status=0
    wait "$started" || status=$?
    assert_equal "$status" 143
    nothing_changed
}

@test "an interrupt stops TeX and leaves nothing behind" {
    slow_tex
    for signal in INT TERM HUP; do
        rm -f tex.pid
        env --default-signal "$HASSE" a.poset -T pdf -o out/kept.tex 3>&- &
        started=$!
        wait_until test -s tex.pid
        kill -"$signal" "$started"
        status=0
        wait "$started" || status=$?
        assert_equal "$(kill -l "$status")" "$signal"
        run ! kill -0 "$(<tex.pid)"
        nothing_changed
    done
}

@test "without TeX, the message says what to install" {
    run -1 env PATH="$PWD/out" "$HASSE" a.poset -T pdf -o out/kept.tex
    assert_contains "$output" "cannot run pdflatex"
    assert_contains "$output" "texlive-pictures"
    nothing_changed
}

@test "-T pdf gives the same bytes from any folder at any time" {
    "$HASSE" a.poset -o first.pdf
    assert_equal "$(pdftotext first.pdf - | tr -d '\f' | xargs)" "b a"
    nothing_changed
    mkdir "other place"
    (cd out && TMPDIR="../other place" SOURCE_DATE_EPOCH=99999 "$HASSE" -T pdf <../a.poset) >second.pdf
    cmp first.pdf second.pdf
}

@test "TeX's error is shown with the label that caused it" {
    # shellcheck disable=SC2016 # TeX's dollars
    refused 1 "pdflatex failed: Undefined control sequence" -T pdf -o out/kept.tex <<<'a < $\nosuch$'
    assert_contains "$(<refused.err)" '\nosuch'
    # shellcheck disable=SC2016 # TeX's dollars
    file_line_error_style=t refused 1 "pdflatex failed: Undefined control sequence" -T pdf \
        -o out/kept.tex <<<'a < $\nosuch$'
    nothing_changed
}

@test "TeX runs without shell escape" {
    # shellcheck disable=SC2016 # TeX's dollars
    shell_escape=t "$HASSE" -o state.pdf <<<'$\the\pdfshellescape$'
    assert_equal "$(pdftotext state.pdf - | tr -d '\f' | xargs)" 0
}

@test "--measure takes the preamble out of a whole paper, with the files beside it" {
    mkdir paper
    printf '%s\n' '\newcommand\mine{xyz}' >paper/macros.tex
    printf '%s\n' '% \begin{document}' '\documentclass[12pt]{article}' '\input{macros}' \
        '\begin{document}\nosuch\end{document}' >paper/main.tex
    # shellcheck disable=SC2016 # TeX's dollars
    "$HASSE" --measure=paper/main.tex -o mine.pdf <<<'$\mine$'
    assert_contains "$(pdftotext mine.pdf -)" xyz
    assert_equal "$(echo paper/*)" "paper/macros.tex paper/main.tex"
    refused 1 "cannot read the preamble absent.tex" --measure=absent.tex a.poset
}

@test "a PDF is not written to a terminal" {
    run -2 on_terminal "'$HASSE' a.poset -T pdf"
    assert_contains "$output" "not for a terminal"
}

@test "--watch redraws on every kind of save, and outlives errors" {
    "$HASSE" --watch a.poset -o out/watched.dot 2>messages 3>&- &
    started=$!
    wait_until grep -qs '"b"' out/watched.dot
    echo 'a < c' >a.poset
    wait_until grep -q '"c"' out/watched.dot
    echo 'a < d' >a.new && mv a.new a.poset
    wait_until grep -q '"d"' out/watched.dot
    # Not in place: on a busy machine the empty file could be drawn in between.
    echo 'a < <' >a.new && mv a.new a.poset
    wait_until grep -q 'a.poset:1:.*error' messages
    grep -q '"d"' out/watched.dot
    # The watcher pauses once between two looks, and is to look while the file is missing.
    pauses() { awk '/^voluntary_ctxt_switches/ { print $2 }' "/proc/$started/status"; }
    has_paused() { (($(pauses) >= $1)); }
    rm a.poset
    wait_until has_paused $(($(pauses) + 3))
    echo 'a < e' >a.poset
    wait_until grep -q '"e"' out/watched.dot
    refused 1 "cannot read" --watch absent.poset -o out/watched.dot
}

@test "long work shows progress on a terminal, and never in a pipe" {
    slow_tex
    "$HASSE" a.poset -o piped.pdf 2>&1 3>&- | cat >piped 3>&- &
    piped=$!
    wait_until test -s tex.pid
    on_terminal "'$HASSE' a.poset -o shown.pdf" >shown 3>&- &
    wait_until grep -qs 'running TeX' shown
    touch release
    status=0
    wait $! || status=$?
    assert_equal "$status" 1
    wait "$piped"
    # The line is wiped before the next message.
    wiped=$'hasse: running TeX [(][0-9]+ s[)]\r +\ra.poset: error'
    [[ $(<shown) =~ $wiped ]]
    assert_contains "$(<piped)" error
    assert_lacks "$(<piped)" running
    # On a busy machine any one run may be slow enough to show it.
    is_silent() { [[ ! $(on_terminal "'$HASSE' a.poset -o quick.tex") ]]; }
    wait_until is_silent
}
