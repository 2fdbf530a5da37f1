#!/usr/bin/env bats
# \inlineposet.
# shellcheck disable=SC2016,SC1003 # dollar signs and backslashes are TeX's

load helpers
load latex

# bats test_tags=unsanitized
@test "an inline poset is centred on the axis, follows the font, and stays within two lines" {
    document sizes '\usepackage{hasse}\tikzset{hasse/width=300pt, hasse/labels=inside, hasse/spacing=3}
        \def\measure#1#2{\sbox0{#2}\typeout{#1=\the\dimexpr\ht0+\dp0\relax}%
            \typeout{#1-axis=\the\dimexpr(\ht0-\dp0)/2\relax}\typeout{#1-width=\the\wd0}\box0\par}' <<'END'
\measure{text}{\inlineposet{a < {b, c}}}
\measure{math}{$\inlineposet{a < {b, c}}$}
\measure{script}{$\scriptstyle\inlineposet{a < {b, c}}$}
\measure{large}{\Large\inlineposet{a < {b, c}}}
\measure{tall}{\inlineposet{chain(9)}}
\measure{taller}{\inlineposet[height=4em]{chain(9)}}
\measure{wide}{\inlineposet[width=40pt]{antichain(9)}}
END
    compile pdflatex sizes -shell-escape
    local text
    text=$(shown sizes text)
    assert_equal "$(shown sizes math)" "$text"
    assert_that "$text > 9 && $text < 12 && abs($(shown sizes text-axis) - 2.5) < 0.01"
    assert_that "abs($(shown sizes script) / $text - 0.7) < 0.01 && $(shown sizes large) / $text > 1.35"
    assert_that "abs($(shown sizes tall) - 24) < 1 && abs($(shown sizes taller) - 41) < 1"
    assert_that "abs($(shown sizes wide-width) - 42) < 2 && abs($(shown sizes tall-axis) - 2.5) < 0.01"
    # One figure in the cache serves every size.
    assert_equal "$(grep -c '/1-.*tex$' hasse-cache/sizes.files)" 3
}

@test "it stands in align, titles, running heads, captions and footnotes, always as the same order" {
    document book '\usepackage[spanish, ngerman, french]{babel}\usepackage{amsmath, hasse, hyperref}' '[oneside]{book}' <<'END'
\pagestyle{headings}\tableofcontents\listoffigures
\chapter{On \inlineposet[red!80, dual]{"é" < {a, A} \\ a [x=~1]}}
\begin{figure}[h]\caption{Of \inlineposet{a < b; a < c}}\end{figure}
\begin{align}
  \inlineposet{a < b; a < c} &= x^\inlineposet{a < b; a < c} \\
  &= \text{\inlineposet{(a ; b) [template=$G_{#}$]}}
\end{align}
Text\footnote{\textbf{\inlineposet{a < b; a < c}}}
{\selectlanguage{spanish}\inlineposet[every track/.style={->}]{a < b; a < c}}
\newpage More
END
    # Without a shell, as under make and latexmk.
    compile pdflatex book -no-shell-escape
    assert_equal "$(grep -c '^1:[0-9A-F]*:' book.hasse)" 3
    "$HASSE" latex book.hasse
    PATH=$PATH_WITHOUT_HASSE compile pdflatex book -no-shell-escape
    assert_lacks "$(<book.log)" 'hasse Warning'
    assert_lacks "$(<book.log)" 'Token not allowed'
    assert_contains "$(sed 's/\\000//g; s/\\040/ /g' book.out)" 'On "\351" < \173a, A\175'
    # In the table of contents, the title and the running head.
    for page in 1 3 4; do
        (($(pdftoppm -r 72 -f $page -l $page book.pdf | tail -n +4 | od -An -tu1 -w3 |
            awk '$1 > $2 + 60' | wc -l) > 5))
    done
}

# bats test_tags=unsanitized
@test "a parameter sign means in an inline source and in add what it means in a file" {
    echo 'a < b' >order.poset
    document signs '\usepackage{hasse}' <<'END'
\inlineposet[labels=beside]{p \\ all() [template="T#"]}\par
\inlineposet[labels=beside]{q \\ \def\f#1{F#1} \\ q [tex="\f x"]}\par
\includeposet[add={\newcommand{\g}[1]{G#1} \\ a [tex="\g y"] \\ b [template="U#"]}]{order}
END
    compile pdflatex signs -shell-escape
    assert_equal "$(words signs)" 'Fx Gy Tp Ub'
}
