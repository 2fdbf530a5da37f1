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
    (ulimit -t 100 && "$HASSE" --measure=paper.tex -o figure.pdf <<<'$\wide$ < top')
    assert_equal "$(pdfinfo figure.pdf | awk '/^Pages/ { print $2 } /^Page size/ { printf "%.0f", $3 }' |
        xargs) $(pdftotext figure.pdf - | tr -d '\f' | xargs)" '1 108 top word'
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

# bats test_tags=unsanitized
@test "acmart" {
    check_paper <<'END'
\PassOptionsToPackage{dvipsnames}{xcolor}
\documentclass[sigconf,review,anonymous]{acmart}
\setcopyright{none}\colorlet{mine}{ForestGreen}
END
}

# bats test_tags=unsanitized
@test "llncs" {
    check_paper <<'END'
\documentclass[runningheads,envcountsame]{llncs}
\spnewtheorem{fact}[theorem]{Fact}{\bfseries}{\itshape}
END
}

# bats test_tags=unsanitized
@test "IEEEtran" {
    check_paper <<<'\documentclass[conference]{IEEEtran}\IEEEoverridecommandlockouts'
}

# bats test_tags=unsanitized
@test "revtex" {
    check_paper <<'END'
\documentclass[%
 aps,prl,% the journal
 preprint,amsmath,linenumbers]{revtex4-2}
\DeclareMathOperator\rank{rank}
END
}

# bats test_tags=unsanitized
@test "memoir" {
    check_paper <<<'\documentclass[11pt,showtrims]{memoir}\chapterstyle{veelo}\checkandfixthelayout'
}

# bats test_tags=unsanitized
@test "KOMA-Script" {
    check_paper <<<'\documentclass[fontsize = 12pt,DIV=12,ngerman]{scrartcl}\usepackage{babel}'
}

# bats test_tags=unsanitized
@test "beamer" {
    check_paper <<'END'
\documentclass[aspectratio=169,xcolor={dvipsnames,table},14pt]{beamer}
\usetheme{Madrid}\colorlet{mine}{ForestGreen}
END
}

# bats test_tags=unsanitized
@test "standalone keeps its options" {
    check_paper <<<'\documentclass[tikz,border=1cm]{standalone}\usetikzlibrary{fit}'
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
