#!/usr/bin/env bats
# hasse.sty, its cache, and `hasse latex`.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's, and bats sets $stderr

load helpers
load latex

write_paper() {
    echo 'a < b' >order.poset
    package_document paper <<'END'
\includeposet{order}
\begin{poset}[labels=beside]
  x < y  # a comment, with % and {
  x < z
\end{poset}
END
}

assert_waiting() {
    assert_contains "$(words paper)" drawn
    assert_contains "$(<paper.log)" 'hasse latex paper.hasse'
}

@test "with shell escape, one run draws the figures" {
    use_stock_tex
    write_paper
    compile pdflatex paper -shell-escape
    assert_equal "$(words paper)" 'a b x y z'
    assert_lacks "$(<paper.log)" 'hasse Warning'
    [[ ! -s paper.hasse ]]
}

@test "without shell escape, or with it restricted, the log says what to run" {
    write_paper
    for mode in -no-shell-escape -shell-restricted; do
        rm -rf hasse-cache
        compile pdflatex paper "$mode"
        assert_waiting
        "$HASSE" latex paper.hasse
        compile pdflatex paper "$mode"
        assert_equal "$(words paper)" 'a b x y z'
    done
}

@test "a restricted shell runs hasse if it is on the list" {
    write_paper
    shell_escape_commands=hasse compile pdflatex paper -shell-restricted
    assert_equal "$(words paper)" 'a b x y z'
}

@test "an edit to a source or a key is never shown stale" {
    write_paper
    compile pdflatex paper -shell-escape
    echo 'b < a' >order.poset
    sed -i 's/beside/inside/' paper.tex
    compile pdflatex paper -no-shell-escape
    assert_equal "$(words paper)" 'Hasse diagram drawn not yet'
    assert_waiting
}

@test "an edit between LaTeX and hasse does not get into the cache under the old key" {
    write_paper
    compile pdflatex paper
    echo 'c < d' >order.poset
    "$HASSE" latex paper.hasse
    echo 'a < b' >order.poset
    compile pdflatex paper
    assert_equal "$(words paper)" 'a b x y z'
}

@test "the cache and hasse.sty are enough elsewhere, also after a CRLF checkout" {
    use_stock_tex
    write_paper
    compile pdflatex paper -shell-escape
    cp "$ROOT/tex/hasse.sty" .
    sed -i 's/$/\r/' paper.tex order.poset hasse.sty hasse-cache/*
    TEXINPUTS='' PATH=$PATH_WITHOUT_HASSE compile pdflatex paper -no-shell-escape
    assert_contains "$(<paper.log)" hasse-cache/tikzlibraryhasse.code.tex
    assert_equal "$(words paper)" 'a b x y z'
}

# The keys are computed here from the description of format 1. Never change them.
@test "a cache of format 1 opens" {
    entry() {
        local key
        key=$(printf '%s:%s:%s' "$(hex "$1")" "$2" "$(hex "$3")" | md5sum | cut -c-32)
        echo "$4" >"hasse-cache/1-${key^^}.tex"
    }
    hex() {
        printf %s "$1" | od -An -v -tx1 | tr -d ' \n' | tr a-f A-F
    }
    write_paper
    sed -i 's/{order}/[strict, width=2.5cm, layout=grid]&/' paper.tex
    mkdir hasse-cache
    entry layout=grid,width=71pt,strict=true, .poset $'a < b\n' first
    entry labels=beside, '' $'\r  x < y  # a comment, with % and {\r  x < z\r' second
    compile pdflatex paper
    assert_equal "$(words paper)" 'first second'
}

@test "an error reaches the log with its place, with and without shell escape" {
    printf 'a < b\nb < < c\n' >order.poset
    package_document paper <<'END'
\includeposet{order}
\begin{poset}
  x < y
  y <- z
\end{poset}
\includeposet[layout=gird]{order}
\includeposet{absent}
END
    assert_errors() {
        for part in 'order.poset:2:5: error' 'b < < c' 'paper.tex:8:5: error' "'grid'" \
            "Cannot find 'absent'"; do
            assert_contains "$(<paper.log)" "$part"
        done
    }
    run -1 try_latex pdflatex paper -shell-escape
    assert_errors
    rm -r hasse-cache
    run -1 try_latex pdflatex paper
    run -1 --separate-stderr "$HASSE" latex paper.hasse
    assert_contains "$stderr" 'paper.tex:8:5: error'
    run -1 try_latex pdflatex paper
    assert_errors
}

@test "a warning reaches the log" {
    echo 'x_1 < $x_{1}$' >order.poset
    package_document paper <<<'\includeposet{order}'
    compile pdflatex paper -shell-escape
    assert_contains "$(<paper.log)" 'Package hasse Warning'
    assert_contains "$(<paper.log)" 'order.poset:1:7: warning'
}

@test "file names and keys are never shell syntax" {
    echo 'a < b' >'x; touch one.poset'
    echo 'c < d' >'`touch two`.poset'
    echo 'e < f' >-o.poset
    echo 'g < h' >'Größe.poset'
    package_document 'my paper' <<'END'
\includeposet{x; touch one} \includeposet{`touch two`} \includeposet{-o} \includeposet{Größe}
\includeposet[layout={grid; touch three}]{-o} \includeposet{|touch four}
END
    run -1 try_latex pdflatex 'my paper' -shell-escape
    assert_equal "$(words 'my paper')" 'Hasse a b c d diagram drawn e f g h not yet'
    assert_contains "$(<'my paper.log')" "'grid; touch three'"
    [[ ! -e one && ! -e one.poset && ! -e two && ! -e three && ! -e four ]]
}

@test "-output-directory works with and without shell escape" {
    write_paper
    mkdir out
    try_latex pdflatex paper -output-directory=out -shell-escape
    assert_equal "$(words out/paper)" 'a b x y z'
    rm -r hasse-cache
    try_latex pdflatex paper -output-directory=out
    "$HASSE" latex out/paper.hasse
    try_latex pdflatex paper -output-directory=out
    assert_equal "$(words out/paper)" 'a b x y z'
}

@test "keys set the look of one figure, and the figure adds no space" {
    echo '{a, b} < c' >order.poset
    "$HASSE" order.poset -o order.tikz
    package_document paper <<'END'
\includeposet[every track/.style=red, hasse/every label/.style=blue]{order}\newpage
\includeposet{order}\newpage
\includeposet[red]{order}
\newcommand\widthof[2]{\sbox0{#2}\typeout{#1=\the\wd0}}
\widthof{input}{\input{order.tikz}}
\widthof{plain}{\includeposet{order}}
\widthof{tall}{\includeposet[y spacing=2]{order}}
\widthof{wide}{\includeposet[x spacing=2]{order}}
\widthof{both}{\tikzset{hasse/spacing=2}\input{order.tikz}}
END
    compile pdflatex paper -shell-escape
    assert_that "$(count_red paper 1) > 10 && $(count_blue paper 1) > 10"
    assert_that "$(count_red paper 2) == 0 && $(count_red paper 3) > $(count_red paper 1)"
    assert_equal "$(shown paper plain) $(shown paper tall)" "$(shown paper input) $(shown paper input)"
    assert_same "$(shown paper both)" "$(shown paper wide)"
    assert_that "$(shown paper wide) > $(shown paper plain) + 15"
    assert_equal "$(find hasse-cache -name '1-*' | wc -l)" 1
}

@test "a scope can be drawn on, and its missing nodes do not stop the first run" {
    echo 'a < b' >order.poset
    package_document paper <<'END'
\begin{tikzpicture}
  \includeposet[scope, name prefix=L-]{order}
  \draw (L-a) -- (L-b.east) node[right=1cm] {top};
\end{tikzpicture}
END
    compile pdflatex paper
    "$HASSE" latex paper.hasse
    compile pdflatex paper
    assert_equal "$(words paper)" 'a b top'
}

@test "other formats, other encodings, and sources too long for a command line" {
    printf 'low;high\na;b\n' >table.csv
    echo 'c < d' | iconv -t UTF-16 >wide.poset
    { echo 'e < f' && seq -f '# comment %g' 5000; } >long.poset
    : >empty.poset
    package_document paper <<'END'
\includeposet[header]{table.csv} \includeposet{wide} \includeposet{long} \includeposet{empty}
END
    compile pdflatex paper -shell-escape
    assert_equal "$(words paper)" 'a b c d e f'
}

@test "measure takes a file of macros, and an edit to it is never shown stale" {
    printf '%s\n' '0 < {$\A$, $\B$}' >order.poset
    printf '%s\n' '\newcommand\A{\rule{80pt}{1pt}}\newcommand\B{\A}' >my_macros.tex
    document paper '\usepackage{hasse}\input{my_macros}' <<'END'
\sbox0{\includeposet[measure=my_macros.tex]{order}}\typeout{wide=\the\wd0}\usebox0
END
    compile pdflatex paper -shell-escape
    assert_that "$(shown paper wide) > 168"
    sed -i 's/$/\r/' my_macros.tex
    compile pdflatex paper -no-shell-escape
    assert_lacks "$(words paper)" drawn
    sed -i 's/80pt/90pt/' my_macros.tex
    compile pdflatex paper -no-shell-escape
    assert_waiting
}

@test "what the package cannot do is an error that says what to do" {
    seq -f '# comment %g' 25000 >huge.poset
    package_document paper <<'END'
\fbox{\begin{poset}0 < 1\end{poset}} \includeposet{huge} after
END
    run -1 try_latex pdflatex paper
    assert_contains "$(<paper.log)" '[fragile]'
    assert_contains "$(<paper.log)" '256 KiB'
    assert_equal "$(grep -c '^!' paper.log) $(words paper)" '2 after'
}

@test "hasse latex refuses what is no request" {
    local key=0123456789ABCDEF0123456789ABCDEF
    for request in 'a < b' "1:../$key::61:0:61" "1:$key::61:0:6" "1:$key::61:x:61" \
        "1:$key:6F75747075743D782C:61:0:61" 1:library:::0:- 1:files::2E2E2F78:1:61 "2:$key::61:0:61"; do
        run -1 "$HASSE" latex --request "$request"
        assert_contains "$output" 'error:'
    done
    assert_equal "$(ls)" ''
    run -1 "$HASSE" latex absent.hasse
    run -2 "$HASSE" latex
}

@test "the newer keys draw what the options draw" {
    local key
    printf 'B\n\n2\n2\n\ng\nh\nm\nn\nX.\n.X\n' >context.cxt
    printf ',m,n\ng,x,\nh,,x\n' >context.csv
    printf 'a < {\xe1, c}\n' >greek.poset
    local figures=('direction=right,tips=upper,dual,encoding=ISO-8859-7 greek.poset'
        'rowsep=50pt,colsep=70pt,layout=additive context.cxt'
        'concepts=labelled,objects=count,csv=context context.csv')
    for key in "${figures[@]}"; do echo "\\includeposet[${key% *}]{${key#* }}"; done |
        package_document paper
    compile pdflatex paper -shell-escape
    for key in "${figures[@]}"; do
        read -ra options <<<"--${key//,/ --}"
        "$HASSE" -q "${options[@]}" | md5sum
    done | sort >expected
    assert_same "$(for key in hasse-cache/1-*.tex; do md5sum <"$key"; done | sort)" "$(<expected)"
}

@test "a key that is TikZ's, or the author's, stays so" {
    echo 'a < b' >order.poset
    package_document paper <<'END'
\includeposet[tips=proper, tips, row sep=1cm, style={blue}]{order}
\includeposet[dual/.style=red, dual]{order}\newpage
\tikzset{dual/.style=red, direction/.style={blue}}
\includeposet[dual, direction=up]{order}\newpage
\includeposet[dual]{order}
\includeposet[hasse/dual=true]{order}
\large\includeposet[tips=lower, rowsep=60pt]{order}
END
    compile pdflatex paper
    assert_equal "$(sed -n 's/^1:[0-9A-F]*:\([0-9A-F]*\):.*/\13B/p' paper.hasse | tr -d '\n' |
        basenc -d --base16)" ';dual=yes,;rowsep=50pt,tips=lower,;'
    "$HASSE" latex paper.hasse
    compile pdflatex paper
    assert_that "$(count_red paper 1) > 10 && $(count_blue paper 2) > 10 && $(count_red paper 3) > 10"
}

@test "under standalone's tikz option, each figure is one page" {
    echo 'a < b' >order.poset
    printf '%s\n' '\documentclass[tikz]{standalone}\usepackage{hasse}\begin{document}' \
        '\includeposet{order}' '\begin{poset}' 'c < d' '\end{poset}' '\end{document}' >paper.tex
    compile pdflatex paper -shell-escape
    assert_equal "$(pdftotext paper.pdf - | tr -d ' \n' | tr '\f' ,)" 'ba,dc,'
}

@test "a figure that may exhaust xelatex and latex is announced, with the way out" {
    use_stock_tex
    "$HASSE" gen random 1000 | "$HASSE" --labels none 2>small.err >/dev/null
    "$HASSE" gen random 1200 | "$HASSE" --labels none 2>large.err >/dev/null
    assert_lacks "$(<small.err)" memory
    assert_contains "$(<large.err)" 'use pdflatex or lualatex'
    echo 'a < b' >order.poset
    package_document paper <<<'\includeposet{order}'
    compile pdflatex paper -shell-escape
    seq -f '%% padding %060g' 52000 >>"$(echo hasse-cache/1-*.tex)"
    try_latex latex paper
    assert_contains "$(<paper.log)" 'Use pdflatex or lualatex'
    compile pdflatex paper
    assert_lacks "$(<paper.log)" 'hasse Warning'
}

@test "the key add takes statements with commas and several lines, and counts in the hash" {
    echo 'a < b < c < d' >order.poset
    package_document paper <<'END'
\includeposet[add={only interval(b, c) \\ b [label=x]}, add={c [label=y]}]{order}
\includeposet[add={only up(d)}]{order}
END
    compile pdflatex paper -shell-escape
    assert_equal "$(words paper)" 'd x y'
}
