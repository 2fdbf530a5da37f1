#!/usr/bin/env bats
# Small and large figures, and the package, under each engine, class and language.
# shellcheck disable=SC2016 # dollar signs are TeX's

load helpers
load latex

BABEL='\usepackage[ngerman,french]{babel}\usepackage{hasse}'

# The first page of `paper` has a large figure, under a transformation and styles; the second has
# the same tracks by TikZ's own \draw.
write_large_figure() {
    local options=(--labels none --layout grid --width 260pt)
    "$HASSE" gen random 100 >large.poset
    "$HASSE" "${options[@]}" large.poset -o large.tikz
    assert_lacks "$(<large.tikz)" '\draw'
    "$HASSE" "${options[@]}" large.poset -T json | jq -rf "$ROOT/tests/one_draw_each.jq" >plain.tikz
    cat >styles.tex <<'END'
\tikzset{
  frame/.style={xscale=0.9, rotate=10, baseline=0pt, overlay},
  hasse/every figure/.style={frame},
  hasse/every track/.style={red, line width=1pt},
  hasse/every element/.style={blue, minimum size=3pt},
  reference/.style={frame, red, line width=1pt}}
\newcommand\placed[1]{\vspace*{320pt}\hspace*{200pt}\input{#1}\newpage}
END
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    write_large_figure
    document plain <<<'\input{styles}\placed{plain.tikz}'
    compile pdflatex plain
    pixels plain >plain.pixels
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cp "$BATS_FILE_TMPDIR"/{large.tikz,styles.tex} .
    printf '%s\n' '{a, b} < {c, d}' '(c < e) [style="green!50!black"]' >order.poset
    "$HASSE" order.poset -o order.tikz
    echo '"x;y:" < "!?"' >signs.poset
}

# Nearly all the ink of the large figure is where TikZ's \draw puts it, and the other way round.
assert_large_figure() {
    local shared either
    read -r shared either <<<"$(pixels paper | paste - "$BATS_FILE_TMPDIR/plain.pixels" | awk '
        { ours = 255 - $2; theirs = 255 - $5 }
        ours > 200 || theirs > 200 { either++; shared += ours > 20 && theirs > 20 }
        END { print shared + 0, either + 0 }')"
    assert_that "$either > 2000 && $shared > 0.93 * $either"
    assert_that "$(count_red paper) > 2000 && $(count_blue paper) > 300"
}

FIGURES='\input{order.tikz} \includeposet[labels=beside]{signs}
\begin{poset}[annotate={\draw[red!50] (p) -- ++(30:1) node {z};}]
  p < "Größe" < $q$
\end{poset}
\begin{poset}⊥ < {∅, ℕ, ...} <[2] ⊤  # a sign comes first
  divisors(7) [template=$w^{#}$]
  ⊤ [label={"two", "lines"}, above="up"]
\end{poset}'

assert_figures() {
    local text
    text=$(pdftotext -enc ASCII7 paper.pdf - | tr -d ' \n')
    for word in a b c d e p q z 'x;y:' '!?' Gr two lines up w7; do
        assert_contains "$text" "$word"
    done
    assert_lacks "$text" 'notdrawn'
}

check_article() {
    document paper "$BABEL" <<END
{\\input{styles}\\placed{large.tikz}}
$FIGURES
\\selectlanguage{ngerman}
$FIGURES
END
    compile "$1" paper -shell-escape
    assert_large_figure
    assert_figures
}

check_beamer() {
    document paper "$BABEL" '{beamer}' <<END
\\begin{frame}\\input{order.tikz}\\pause\\includeposet{order}\\end{frame}
\\begin{frame}\\input{large.tikz}\\end{frame}
\\begin{frame}[fragile]
$FIGURES
\\end{frame}
END
    compile "$1" paper -shell-escape
    assert_figures
}

@test "pdflatex, article" { check_article pdflatex; }
# bats test_tags=unsanitized
@test "lualatex, article" { check_article lualatex; }
# bats test_tags=unsanitized
@test "xelatex, article" { check_article xelatex; }
# bats test_tags=unsanitized
@test "latex and dvips, article" { check_article latex; }
# bats test_tags=unsanitized
@test "pdflatex, beamer" { check_beamer pdflatex; }
# bats test_tags=unsanitized
@test "lualatex, beamer" { check_beamer lualatex; }
# bats test_tags=unsanitized
@test "xelatex, beamer" { check_beamer xelatex; }
# bats test_tags=unsanitized
@test "latex and dvips, beamer" { check_beamer latex; }

@test "a driver that hasse does not know draws a large figure too" {
    document paper <<<'\def\pgfsysdriver{unknown}\input{styles}\placed{large.tikz}'
    compile pdflatex paper
    run -1 grep -aq /Form paper.pdf
    assert_large_figure
}

# bats test_tags=unsanitized
@test "the engines share one cache" {
    package_document paper <<<"$FIGURES"
    compile pdflatex paper -shell-escape
    for engine in lualatex xelatex; do
        compile "$engine" paper -no-shell-escape
        assert_figures
    done
}
