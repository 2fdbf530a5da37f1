#!/usr/bin/env bats
# Runs of TeX that would not end.

load helpers
load latex

@test "a paper with \\DocumentMetadata is measured and cut like one without" {
    printf '%s\n' '\documentclass{article}' >start.tex
    printf '%s\n' '\input{start}\usepackage{fontspec}\begin{document}' >plain.tex
    printf '%s\n' '\DocumentMetadata{lang=en, % }' ' testphase={phase-II}}' \
        '\input{start}\usepackage{fontspec}\usepackage{tagpdf}\tagpdfsetup{activate-all}\begin{document}' >tagged.tex
    for paper in plain tagged; do
        hasse_on 'low < high' --measure=$paper.tex -o $paper.pdf
    done
    assert_equal "$(words tagged)" 'high low'
    assert_same "$(pdftoppm tagged.pdf | cksum)" "$(pdftoppm plain.pdf | cksum)"
}

@test "an endless run is stopped, with a message, and leaves nothing" {
    mkdir scratch
    printf '%s\n' '\def\again{\again}\again' >macros.tex
    TMPDIR=$PWD/scratch HASSE_LATEX_SECONDS=1 run -1 hasse_on 'a < b' --measure=macros.tex -o figure.pdf
    assert_contains "$output" 'pdflatex did not end in'
    assert_contains "$output" HASSE_LATEX_SECONDS
    assert_equal "$(find . -mindepth 1 | sort | xargs)" './macros.tex ./scratch'
}
