#!/usr/bin/env bats
# --measure and -T pdf with the preambles of real papers.
# shellcheck disable=SC2016 # the dollars are TeX's

load helpers

# check_paper reads a preamble. Its macro is 100pt wide at 10pt, and so, with 2pt of padding and 2pt
# of border on each side, the one page of the figure is 108pt wide.
check_paper() {
    {
        cat
        printf '%s\n' '\newcommand\wide{\makebox[10em]{word}}' '\begin{document}\nosuch\end{document}'
    } >paper.tex
    timeout 100 "$HASSE" --measure=paper.tex -o figure.pdf <<<'$\wide$ < top'
    assert_equal "$(pdfinfo figure.pdf | awk '/^Pages/ { print $2 } /^Page size/ { printf "%.0f", $3 }' |
        xargs) $(pdftotext figure.pdf - | tr -d '\f' | xargs)" '1 108 top word'
}

# These try TeX, and no more of hasse than the others do.
check_class() {
    if is_sanitized; then skip 'a test of TeX'; fi
    check_paper
}

@test "amsart, with options for the packages that TikZ loads" {
    check_paper <<'END'
\documentclass[12pt,dvips, % a comment, with ]
  reqno,dvipsnames]{amsart}
\usepackage[margin=1in]{geometry}
\usepackage[table]{xcolor}
\usepackage[final]{graphicx}
\colorlet{mine}{ForestGreen}
END
}

@test "what stands before the class stays there" {
    check_paper <<'END'
\DocumentMetadata{lang=en}
\documentclass[twocolumn]{article}
END
}

@test "acmart" {
    check_class <<'END'
\PassOptionsToPackage{dvipsnames}{xcolor}
\documentclass[sigconf,review,anonymous]{acmart}
\setcopyright{none}\colorlet{mine}{ForestGreen}
END
}

@test "llncs" {
    check_class <<'END'
\documentclass[runningheads,envcountsame]{llncs}
\spnewtheorem{fact}[theorem]{Fact}{\bfseries}{\itshape}
END
}

@test "IEEEtran" {
    check_class <<<'\documentclass[conference]{IEEEtran}\IEEEoverridecommandlockouts'
}

@test "revtex" {
    check_class <<'END'
\documentclass[%
 aps,prl,% the journal
 preprint,amsmath,linenumbers]{revtex4-2}
\DeclareMathOperator\rank{rank}
END
}

@test "memoir" {
    check_class <<<'\documentclass[11pt,showtrims]{memoir}\chapterstyle{veelo}\checkandfixthelayout'
}

@test "KOMA-Script" {
    check_class <<<'\documentclass[fontsize = 12pt,DIV=12,ngerman]{scrartcl}\usepackage{babel}'
}

@test "beamer" {
    check_class <<'END'
\documentclass[aspectratio=169,xcolor={dvipsnames,table},14pt]{beamer}
\usetheme{Madrid}\colorlet{mine}{ForestGreen}
END
}

@test "standalone keeps its options" {
    check_class <<<'\documentclass[tikz,border=1cm]{standalone}\usetikzlibrary{fit}'
}

@test "the class may be in a file that the paper reads first" {
    printf '%s\n' '\documentclass[12pt]{article}' >header.tex
    check_paper <<<$'% The paper\n\\input{header}'
}

@test "a file of macros may count on TikZ and xcolor" {
    printf '%s\n' '\definecolor{mine}{gray}{0.5}' '\usepackage[final]{graphicx}' \
        '\tikzset{mine/.style={draw=mine}}' >macros.tex
    hasse_on $'a < b\na [style="mine"]' --measure=macros.tex -o figure.pdf
    assert_equal "$(pdftotext figure.pdf - | tr -d '\f' | xargs)" 'b a'
}
