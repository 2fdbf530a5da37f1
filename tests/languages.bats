#!/usr/bin/env bats
# Figures under the languages of babel and polyglossia, which make commands of some signs.
# LANGUAGES='magyar catalan' tries others of babel's that are installed.
# shellcheck disable=SC2016 # dollar signs are TeX's

load helpers
load latex

FONTS='\usepackage[T1]{fontenc}\usepackage{lmodern}'

# As the first release wrote it: from \begin to \end, with no group around.
strip_to_picture() {
    sed -i -e '2,/^\\begin{tikzpicture}/{/^\\begin{tikzpicture}/!d}' -e 's/\\endgroup%$/%/' "$@"
    run -1 grep -q shorthands "$@"
}

write_figures() {
    cat >my-order.poset <<'END'
set tips = upper
-1 < {a', "it's", "x=y-z", "<p>:q!", "a--b"} < {$u<v$, $w=-1$}
(a' < $u<v$) [label=2, style="red!50, line width=.1em, <->"]
link -1, $w=-1$ [style="-stealth"]
-1 [style="draw, ellipse, inner sep=.3em", below="low"]
END
    "$HASSE" my-order.poset -o picture.tikz
    "$HASSE" my-order.poset -T scope --tips lower --labels beside -o scope.tikz
    "$HASSE" gen random 100 | "$HASSE" --labels none --layout grid --width 90pt -o large.tikz
    cat >figures.tex <<'END'
\input{picture.tikz}\begin{tikzpicture}\input{scope.tikz}\end{tikzpicture}\par\input{large.tikz}
\includeposet[tips=lower, colsep=3.5em, annotate={\draw[<->] (-1) -- ++(-.5,9);}]{my-order}\par
\begin{poset}[labels=beside, every track/.style={line width=1pt, ->}]
  -1 < "it's" < z
\end{poset}
END
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    write_figures
    document plain "$FONTS\\usepackage{hasse}" <<<'\input{figures}'
    compile pdflatex plain -shell-escape
    strip_to_picture hasse-cache/1-*.tex
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cp -R "$BATS_FILE_TMPDIR"/. .
}

image() {
    pdftoppm -r 100 "$1.pdf" | cksum
}

@test "new and cached figures look the same under each language as without babel" {
    local language
    for language in ${LANGUAGES:-czech spanish turkish}; do
        document paper "$FONTS\\usepackage[$language]{babel}\\usepackage{hasse}" <<<'\input{figures}'
        compile pdflatex paper -no-shell-escape
        assert_equal "$language $(image paper)" "$language $(image plain)"
    done
}

@test "shorthands go on working in labels of TeX, and after the figure" {
    hasse_on $'a < b\na [tex="<<q>>"]' -o quoted.tikz
    document paper "$FONTS"'\usepackage[slovak,turkish,galician]{babel}\usepackage{tikz}' <<'END'
\def\signs{\typeout{SIGNS=\the\catcode45,\the\catcode60,\the\catcode61}}
\signs\input{picture.tikz}\signs\par
\input{quoted.tikz}
END
    compile pdflatex paper
    assert_equal "$(shown paper SIGNS)" '13,13,13 13,13,13'
    assert_contains "$(pdftotext paper.pdf -)" '«q»'
}

@test "--measure and -T pdf take a paper in such languages" {
    document paper '\usepackage[czech,spanish,turkish]{babel}' </dev/null
    "$HASSE" my-order.poset --measure=paper.tex -o figure.pdf
    assert_contains "$(pdftotext figure.pdf -)" 'x=y-z'
}

@test "polyglossia, with its shorthands" {
    document paper '\usepackage{polyglossia,hasse}\setmainlanguage[babelshorthands]{czech}
\setotherlanguage[babelshorthands,prosodicshorthands]{latin}\setotherlanguage{french}' <<'END'
\input{figures}\selectlanguage{latin}\input{picture.tikz}\selectlanguage{french}\input{picture.tikz}
END
    compile xelatex paper -no-shell-escape
    assert_equal "$(pdftotext paper.pdf - | grep -cF -e 'x=y-z')" 5
    assert_equal "$(pdftotext paper.pdf - | grep -cF -e '<p>:q!')" 5
}
