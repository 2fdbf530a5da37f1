#!/usr/bin/env bats
# The package's names beside the author's own.
# shellcheck disable=SC2016 # dollar signs are TeX's

load helpers
load latex

FIGURE=$'\\begin{poset}\nlow < $\\poset$\n\\end{poset}'

@test "\\poset may be defined before the package" {
    document paper '\newcommand{\poset}{Q}\usepackage{hasse}' <<<"$FIGURE \\poset R"
    compile pdflatex paper -shell-escape
    assert_equal "$(words paper)" 'Q QR low'
}

@test "\\poset may be defined after it, in any way" {
    local way
    document paper '\usepackage{hasse,amsmath}\DeclareMathOperator{\poset}{Op}' <<<"$FIGURE"
    compile pdflatex paper -shell-escape
    assert_equal "$(words paper)" 'Op low'
    for way in '\newcommand{\poset}{A}' '\newcommand*\poset[1][B]{#1}' '\renewcommand{\poset}{C}' \
        '\providecommand{\poset}{D}' '\NewDocumentCommand{\poset}{}{E}' '\def\poset{F}' \
        '\DeclareRobustCommand{\poset}{G}' '\ProvideDocumentCommand\poset{}{H}'; do
        printf '%s\n' "{$way$FIGURE" '\typeout{AFTER=\ifx\poset\undefined lost\else kept\fi}}'
    done | package_document paper
    compile pdflatex paper
    assert_equal "$(words paper)" 'A B C D E F G H low'
    assert_lacks "$(shown paper AFTER)" lost
}

@test "an environment of the author's may be built on it, or take its name" {
    echo 'c < d' >order.poset
    package_document paper <<'END'
\newenvironment{order}{\poset}{\endposet}
\begin{order}
a < b
\end{order}
\newtheorem{poset}{Poset}
\begin{poset}\includeposet{order}\end{poset}
END
    compile pdflatex paper -shell-escape
    assert_equal "$(words paper)" '1 Poset a b c d'
}

@test "a name that is defined twice is still an error" {
    package_document paper <<<'\newcommand\poset{A}\newcommand\poset{B}\newcommand\includeposet{C}'
    run ! try_latex pdflatex paper
    assert_equal "$(grep -c 'Command .* already defined' paper.log)" 2
}
