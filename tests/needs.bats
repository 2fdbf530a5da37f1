#!/usr/bin/env bats
# What a figure needs of TeX and brings to it: packages, the source's macros, its labels' styles.
# shellcheck disable=SC2016,SC1003 # dollar signs and backslashes are TeX's

load helpers
load latex

needs_of() {
    hasse_on "$@" -q | sed -n '1s/^% Drawn by hasse. It needs //p'
}

@test "the first comment and the JSON name what the shown labels and the styles use" {
    assert_equal "$(needs_of '$\alpha$ < ℤ < "⊊" < "\\mathbb{R}"')" 'only \usepackage{tikz}.'
    assert_equal "$(needs_of '$\mathscr A$ < b' --labels none)" 'only \usepackage{tikz}.'
    assert_equal "$(needs_of '$\begin{smallmatrix}1\end{smallmatrix}$ < $\varnothing$')" \
        '\usepackage{tikz,amsmath,amssymb}.'
    assert_equal "$(needs_of $'\\def\\tint{ForestGreen}\na\na [style="fill=\\tint"]')" \
        '\usepackage[dvipsnames]{xcolor} \usepackage{tikz}.'
    # Only the macros that are used count, and a name of the source's own is no package's.
    cat >order.poset <<'END'
\def\unused{\mathscr U}
\newcommand{\bm}[1]{\Z_{#1}}
\newcommand{\Z}{\mathbb Z}
a < $\bm{2}$ < c
c [style="fill=Crimson!20, label=above:Red"]
link a, c [label=$\llbracket$, style="-Stealth"]
END
    assert_equal "$(needs_of "$(<order.poset)")" \
        '\usepackage[svgnames]{xcolor} \usepackage{tikz,amssymb,stmaryrd} \usetikzlibrary{arrows.meta}.'
    "$HASSE" -q order.poset -o order.json
    holds order.json '.packages == ["xcolor", "tikz", "amssymb", "stmaryrd"] and .libraries == ["arrows.meta"]'
}

# bats test_tags=unsanitized
@test "each command and colour of the table is unknown to TeX until its package is loaded" {
    local kind name words word
    sed -nE 's/^(.DefineNamedColor\{named\}\{)?([A-Z][A-Za-z]*)[},].*/\2/p' \
        "$(kpsewhich dvipsnam.def)" "$(kpsewhich svgnam.def)" | sort -u |
        xargs "$PROGRAMS/packages" >homes
    assert_equal "$(grep '^colours dvipsnames' homes | wc -w)" $((2 + 68))
    (($(grep "^colours svgnames" homes | wc -w) > 50))
    while read -r kind name words; do
        read -ra words <<<"$words"
        for word in "${words[@]}"; do
            case $kind in
            package) printf '\\ifcsname %s\\endcsname\\typeout{WRONG=%s}\\fi\n' "$word" "$word" >>before ;;
            colours) printf '\\@ifundefinedcolor{%s}{}{\\typeout{WRONG=%s}}\n' "$word" "$word" >>before ;;
            esac
        done
        case $kind in
        package)
            printf '\\IfFileExists{%s.sty}{\\usepackage{%s}\\AtBeginDocument{\\typeout{TRIED=%s}' "$name" "$name" "$name"
            printf '\\known{%s}' "${words[@]}"
            echo '}}{}'
            ;;
        colours)
            printf '{\\input{%s.def}' "${name%es}"
            printf '\\colorlet{x}{%s}' "${words[@]}"
            echo '}'
            ;;
        esac
    done <homes >after
    document table '\usepackage{tikz}\makeatletter\def\known#1{\@ifundefined{#1}{\typeout{WRONG=#1}}{}}
        \input{./before}\input{./after}\makeatother' </dev/null
    compile pdflatex table
    # LaTeX defines these only to say that they need a package.
    assert_equal "$(shown table WRONG)" 'mho Box Diamond sqsubset sqsupset lhd rhd unlhd unrhd'
    assert_contains "$(shown table TRIED)" 'amsmath amssymb mathtools'
}

@test "a PDF and its measuring load what is named, and see the source's macros" {
    cat >order.poset <<'END'
\newcommand{\wide}[1]{\hbox to 90pt{\hss$\bm{#1}$\hss}}
$\wide{W}$ < {a, b, c, d, e, f}
a [style="fill=ForestGreen, drop shadow"]
b [style="pattern=north east lines, draw=Crimson, path fading=south"]
($\wide{W}$ < c) [label=$\coloneqq$, style="-{Straight Barb}, decorate, decoration=snake"]
($\wide{W}$ < d) [style="-stealth', decorate, decoration=brace"]
link e, f [style="decorate, decoration={markings, mark=at position 0.5 with {\\arrow{>}}}"]
END
    "$HASSE" order.poset --measure -o order.json
    holds order.json '.nodes[0].box | .[2] - .[0] | . > 93.9 and . < 94.1'
    holds order.json '.libraries | length == 8'
    "$HASSE" -q order.poset -o order.pdf
    assert_contains "$(words order)" W
}

@test "macros are local, yield to the document's, and survive a frame and the cache" {
    cat >order.poset <<'END'
\newcommand{\pair}[2][A]{\mbox{#1\##2}}
\def\own{source}
\def\endo{\Hom}
\DeclareMathOperator{\Hom}{Hom}
$\pair{B}$ < $\pair[C]{D}$ < $\endo$ < $\mbox{\own}$
END
    "$HASSE" order.poset -o order.tikz
    document talk '\usepackage{hasse}\def\own{document}' '[noamsthm]{beamer}' <<END
\\begin{frame}$(<order.tikz)
\\end{frame}
\\begin{frame}[fragile]\\begin{poset}
$(<order.poset)
\\end{poset}
\\end{frame}
\\typeout{LEFT=\\meaning\\pair\\space\\meaning\\Hom}
END
    compile pdflatex talk -shell-escape
    assert_equal "$(pdftotext talk.pdf - | xargs | tr -d '\f')" 'document Hom C#D A#B document Hom C#D A#B'
    assert_equal "$(shown talk LEFT)" 'undefined undefined'
}

@test "a line's label takes its colour, font and opacity, but not its other options" {
    hasse_on $'(a < b) [label=f]\n(c < d) [label=f, style="font=\\\\Huge, minimum size=3cm"]' -o sizes.json
    holds sizes.json '.cover_labels | map(.box[3] - .box[1]) | .[1] > 1.8 * .[0] and .[1] < 40'
    local style styles=(red 'blue, text=red' mine 'draw=none, red' 'red, opacity=0' 'draw=red') page
    for style in "${styles[@]}"; do
        hasse_on "link a, b [label=\$\\rule{10pt}{10pt}\$, side=on, style=\"$style\"]"$'\na || b' -q
        printf '%s\n' '\newpage'
    done >body
    document styles '\usepackage{tikz}\tikzset{mine/.style={red, draw, ->}}' <body
    compile pdflatex styles
    assert_equal "$(for page in {1..6}; do
        (($(count_red styles "$page") >= 90)) && echo red || echo other
    done | xargs)" 'red red red red other other'
}
