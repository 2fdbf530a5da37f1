#!/usr/bin/env bats
# What reads a picture's own options: LaTeX's tagging, and TikZ's external library.
# shellcheck disable=SC2016 # dollar signs are TeX's

load helpers
load latex

words_of() {
    hasse_on "$@" | tr '\n' ' ' | sed -E 's/.*\{alt=\{(.*)\}\}\}\{\}\}\{\}%.*/\1/; s/ +/ /g'
}

# LaTeX before June 2025 tags no pictures, so there this stands in. Like LaTeX, it reads the keys of
# one family in a picture's options before the picture begins.
write_stand_in() {
    cat >tagging.tex <<'END'
\makeatletter\ExplSyntaxOn
\def\mode{text}
\tikzset{tagging-setup/.is~family, tagging-setup/text/.code=,
  alt/.code=\def\mode{alt}\edef\words{\text_purify:n{#1}}, actualtext/.code=\def\mode{span}\def\words{#1},
  artifact/.code=\def\mode{artifact}\def\words{}}
\clist_map_inline:nn{alt, actualtext, artifact}{\tikzset{#1/.belongs~to~family=/tikz/tagging-setup}}
\def\IfSocketPlugAssignedTF#1#2{\str_if_eq:VnTF\mode{#2}}
\def\UseTaggingSocket#1#2{%
  \pgfkeysinstallkeyfilter{/pgf/key~filters/active~families}{}%
  \pgfqkeysactivatesinglefamilyandfilteroptions{/tikz/tagging-setup}{/tikz}{#2}}
\let\untagged\tikz@picture
\def\tikz@picture[#1]{\UseTaggingSocket{}{#1}\typeout{TAG=\mode :\words;}\untagged[{#1}]}
\def\words{}
\ExplSyntaxOff\makeatother
END
}

@test "a small figure is told cover by cover, from the bottom up" {
    assert_equal "$(words_of $'{x, y} < 1\n0 < {a, b, c} < {x, y}\nq')" 'Hasse diagram. 0 is below'\
' a, b and c. a, b and c are below x and y. x and y are below 1. Related to no other: q.'
    assert_equal "$(words_of 'a < b < c' --dual)" 'Hasse diagram. c is below b. b is below a.'
    assert_equal "$(words_of $'a < $\\alpha_\\{1\\}$\na [label={"50%", "#"}]')" \
        'Hasse diagram. 50\% \# is below α\_\{1\}.'
}

@test "a large figure, or one without labels, is told by its size and its ends" {
    assert_equal "$(words_of 'boolean(6)')" 'Hasse diagram of 64 elements, 1 minimal and 1 maximal.'
    assert_equal "$(words_of $'{a, b, c} < {x, y}\nq' --labels none)" \
        'Hasse diagram of 6 elements, 4 minimal and 3 maximal.'
}

@test "the author's keys reach the tagging, and else the order in words does" {
    write_stand_in
    hasse_on 'a < b' -o order.tikz
    echo 'c < d' >order.poset
    document paper '\usepackage{hasse}\input{tagging}' <<'END'
\input{order.tikz}{\tikzset{alt=one}\input{order.tikz}}
{\tikzset{hasse/every figure/.style={red, alt=two}}\input{order.tikz}\includeposet{order}}
\includeposet{order}\includeposet[blue, alt={three, [3]}]{order}\includeposet[artifact]{order}
\begin{poset}[actualtext=four]
e < f
\end{poset}
\tikz\node{mine};
END
    compile pdflatex paper -shell-escape
    local own='alt:two; alt:Hasse diagram. c is below d.; alt:three, [3]; artifact:; span:four;'
    assert_equal "$(shown paper TAG)" \
        "alt:Hasse diagram. a is below b.; alt:one; alt:two; $own text:;"
    # The first release wrote no default, and asked for no style.
    sed -i '/^\\pgfkeysifdefined/,/}}}{}}{}%$/d' hasse-cache/1-*.tex
    compile pdflatex paper
    assert_contains "$(shown paper TAG)" "${own/alt:Hasse diagram. c is below d./text:}"
}

@test "without tagging the keys do nothing, and an author's own style alt runs once" {
    echo 'c < d' >order.poset
    package_document paper <<'END'
\includeposet[alt={a chain}, artifact, actualtext=x]{order}
\tikzset{alt/.code args={<#1>#2}{\typeout{OWN=#1#2}}}
\includeposet{order}\includeposet[alt=<2>{x}]{order}
END
    compile pdflatex paper -shell-escape
    assert_equal "$(shown paper OWN)" 2x
}

@test "the external library redraws a figure when a key changes, and only then" {
    echo 'c < d' >order.poset
    document paper '\usepackage{hasse}\usetikzlibrary{external}\tikzexternalize' <<'END'
\includeposet[every track/.style={line width=3pt, red}]{order}
END
    compile pdflatex paper -shell-escape
    assert_that "$(count_red paper) > 20"
    compile pdflatex paper -shell-escape
    assert_lacks "$(<paper.log)" 'runsystem(pdflatex'
    sed -i s/red/blue/ paper.tex
    compile pdflatex paper -shell-escape
    assert_that "$(count_red paper) == 0 && $(count_blue paper) > 20"
    assert_equal "$(echo hasse-cache/*.files)" hasse-cache/paper.files
}
