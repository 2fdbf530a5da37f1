#!/usr/bin/env bats
# The macros that a source defines: their expansion for sizes and the preview, and their faults.
# shellcheck disable=SC2016 # the dollars are TeX's

load helpers

DEFINITIONS='\newcommand{\gen}[1]{\langle #1\rangle}
\newcommand*\Z[1][]{\mathbb{Z}_{#1}}
\newcommand{\pair}[2][{[0]}]{(#1,#2)}
\def\swap#1#2{#2#1}
\def\al{\alpha}
\def\1{\mathbf 1}
\def\word{a rather long word, é}
\DeclareMathOperator{\Aut}{Aut}
\def\larger{\Large}
\def\tint{red!50}'

# Each label with macros, and then as it would be written without them.
LABELS='$\gen{a,b}$	$\langle a,b\rangle$
$\gen\al\gen x$	$\langle\alpha\rangle\langle x\rangle$
$\Z\times\Z[12]$	$\mathbb{Z}_{}\times\mathbb{Z}_{12}$
$\pair y\pair [x] {\gen z}$	$([0],y)(x,\langle z\rangle)$
$\swap x\beta\swap{\swap ab}c$	$\beta xcba$
$\al b\beta\swap xy\1^2$	$\alpha b\beta yx\mathbf 1^2$
$\mbox{\word}$	$\mbox{a rather long word, é}$
$2\Aut G$	$2\operatorname{Aut}G$'

# source_of COLUMN
source_of() {
    cut -f"$1" <<<"$LABELS" | awk '{ print "x < n" NR "\nn" NR, "[label=" $0 "]" }'
}

@test "a label with macros is sized and previewed as what they stand for" {
    printf '%s\n' "$DEFINITIONS" "$(source_of 1)" 'x [style="font=\larger, fill=\tint"]' >with.poset
    printf '%s\n' "$(source_of 2)" 'x [style="font=\Large, fill=red!50"]' >without.poset
    run -0 "$HASSE" with.poset -o with.svg
    assert_lacks "$output" '^' # no message with a place
    "$HASSE" without.poset -o without.svg
    cmp with.svg without.svg

    "$HASSE" with.poset -o estimated.json
    "$HASSE" with.poset --measure -o measured.json
    holds estimated.json '[., $measured[0] | [.nodes[].box | .[2] - .[0]]] | transpose
        | length == 9 and all(.[0] >= .[1] and .[0] < 1.1 * .[1])' --slurpfile measured measured.json
}

@test "a macro that expands without end is an error at its place, in every format" {
    local format
    for format in tikz scope standalone pdf svg json dot poset; do
        run -1 with_limits 500 2 hasse_on $'a < b\n\\def\\x{\\x}' -T "$format" -o out
        assert_contains "$output" '<stdin>:2:1: error: \x expands without end'
    done
    run -1 "$HASSE" info <<<'\def\x{\x\x}'
    assert_contains "$output" '<stdin>:1:1: error: \x expands without end'
    run -1 hasse_on $'\\def\\x{a\\y}\n\\newcommand\\y[1][\\x]{#1}'
    assert_contains "$output" '<stdin>:1:1: error: \x expands without end'
    run -1 hasse_on '\def\x{\csname x\endcsname}'
    assert_contains "$output" '<stdin>:1:1: error: \x expands without end'
    run -1 hasse_on $'\\def\\x#1{\\x{#1#1a}}'
    assert_contains "$output" '<stdin>:1:1: error: \x expands without end'
    run -1 hasse_on $'\\def\\x#1{#1#1}\n$\\x a$ < b\nb [label=$\\x\\x$]'
    assert_contains "$output" '<stdin>:3:11: error: \x expands without end'
    run -1 hasse_on $'\\def\\x#1{#1#1}\nb [style="font=\\x\\x"]\nb'
    assert_contains "$output" '<stdin>:2:11: error: \x expands without end'
    run -1 with_limits 500 2 hasse_on $'\\def\\x#1{#1#1}\n'"\$$(printf '\\x{%.0s' {1..60})a$(printf '}%.0s' {1..60})\$"
    assert_contains "$output" '<stdin>:2:2: error: \x expands without end'
}

@test "a malformed definition is an error at its place" {
    local line message
    while IFS='|' read -r line message; do
        run -1 hasse_on $'\\def\\once{}\n'"$line" -T poset
        assert_contains "$output" '<stdin>:2:1: error: '
        assert_contains "$output" "$message"
    done <<'END'
\newcommand{gen}{x}|the name must be a backslash
\newcommand{\a1}{x}|the name must be a backslash
\newcommand{\gen}|what it stands for must follow
\newcommand{\gen}[10]{x}|must be one digit
\newcommand{\gen}[0][x]{x}|no argument for a default
\newcommand{\gen}[1]{#2}|stands for none of its arguments
\def\gen#1,#2{x}|only #1#2 and so on
\def\gen{x} < b|goes on after its closing brace
\def\gen{$x}|a $ is never closed
\newcommand\once{x}|\once is defined twice
END
}

@test "a foreign character in a macro is noted" {
    run -0 hasse_on $'a < $\\zh$\n\\def\\zh{ж}'
    assert_contains "$output" "2:1: note: TeX's own fonts have no 'ж'"
}

@test "a name of LaTeX's own, and a missing argument, are warned of" {
    run -0 hasse_on $'\\def\\P{\\mathcal P}\n\\def\\gen#1{(#1)}\n$\\P$ < $\\gen$' -T poset
    assert_contains "$output" '1:1: warning: LaTeX has a \P already'
    assert_contains "$output" '3:9: warning: TeX will refuse this label: a macro lacks an argument'
}
