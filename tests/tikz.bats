#!/usr/bin/env bats
# The TikZ output, with nothing but \usepackage{tikz}.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's, and bats sets $stderr

load helpers
load latex

BOWTIE='{a, b} < {c, d}'

node_names() {
    sed -n 's/^ *\\node\[[^]]*\] (\([^)]*\)) at .*/\1/p' | tr '\n' ' '
}

@test "the paths join the same nodes as the segments of the JSON" {
    for seed in 1 2 3 4 5; do
        "$HASSE" gen random 25 --seed "$seed" >order.poset
        expected=$("$HASSE" -T json order.poset | jq -r '.nodes as $n | .segments[]
            | [.from, .to] | map($n[.].name // "junction \(. - 24)") | join(",")' | sort)
        actual=$("$HASSE" order.poset | tr -d '\n' | tr ';' '\n' |
            sed -n 's/.*\\draw (\([^).]*\).*(\([^).]*\)[^(]*$/\1,\2/p' | sort)
        [[ $expected ]]
        assert_equal "$actual" "$expected"
    done
}

@test "a figure reads like an author's own" {
    run -0 hasse_on 'a < b'
    assert_contains "$output" '] (a) at ('
    assert_contains "$output" ') {$a$};'
    assert_contains "$output" '\draw (a) -- (b);'
}

@test "node names follow the documented rule, and are distinct" {
    hasse_on 'elements x_1, -1, "a.b", "{1,2}", "(1 2)", 1-2, $\alpha$, β, "{}", "%", "junction 1"' \
        -q -o figure.tikz
    assert_equal "$(node_names <figure.tikz)" \
        'x_1 -1 a-b 1-2*2 1-2*3 1-2 alpha u03B2 empty empty*2 junction-1 '
}

@test "an author can draw on two scopes in one picture" {
    hasse_on '{"a.b", "(x, y)", x_1} < {"50%", "-|", "-"}' -T scope -o figure.tikz
    document paper '\usepackage{tikz,underscore}\usetikzlibrary{fit}' <<'END'
\begin{tikzpicture}
  \begin{scope}[name prefix=L-]\input{figure.tikz}\end{scope}
  \begin{scope}[name prefix=R-, xshift=150pt]\input{figure.tikz}\end{scope}
  \node[draw, fit=(L-a-b) (L-x-y) (L-50) (L--) (L--*2)] {};
  \pgfpointdiff{\pgfpointanchor{L-50}{center}}{\pgfpointanchor{R-50}{center}}
  \pgfgetlastxy\x\y \typeout{apart=\x}
\end{tikzpicture}
END
    compile pdflatex paper
    assert_that "abs($(shown paper apart) - 150) < 0.01"
}

@test "a figure is centred on the math axis, adds no space, and follows the font" {
    hasse_on "$BOWTIE" -o figure.tikz
    hasse_on "$BOWTIE" --width 30pt -q -o fixed.tikz
    hasse_on '' -o empty.tikz
    document paper <<'END'
\newcommand\widthof[2]{\sbox0{#2}\typeout{#1=\the\wd0}}
\sbox0{\input{figure.tikz}}\typeout{box=\the\ht0-\the\dp0}
\widthof{whole}{\input{figure.tikz}}
{\tikzset{hasse/every figure/.style={execute at end picture={
   \pgfpointdiff{\pgfpointanchor{current bounding box}{west}}
     {\pgfpointanchor{current bounding box}{east}}\pgfgetlastxy\x\y\typeout{ink=\x}}}}
 $\input{figure.tikz}$}
\widthof{large}{\large\input{figure.tikz}}
\widthof{fixed}{\tikzset{hasse/every label/.style={overlay}}\input{fixed.tikz}}
\widthof{empty}{\input{empty.tikz}}
END
    compile pdflatex paper
    assert_that "abs($(shown paper box) - 5) < 0.01"
    assert_that "abs($(shown paper whole) - $(shown paper ink)) < 0.01"
    assert_that "abs($(shown paper large) / $(shown paper whole) - 1.175) < 0.01"
    assert_equal "$(shown paper empty)" 0.0pt
    assert_contains "$(<fixed.tikz)" '[x=1pt, y=1pt'
}

@test "a fitted figure is the same in a document of larger type, and its labels can still be set" {
    hasse_on '0 < {leftmost, middle, rightmost} < 1' --width 130pt -o figure.tikz
    document paper <<'END'
\sbox0{\input{figure.tikz}}\typeout{ten=\the\wd0}
\sbox0{\large\input{figure.tikz}}\typeout{twelve=\the\wd0}
\sbox0{\footnotesize\input{figure.tikz}}\typeout{eight=\the\wd0}
\tikzset{hasse/every label/.style={font=\large}}
\sbox0{\input{figure.tikz}}\typeout{styled=\the\wd0}
END
    compile pdflatex paper
    ten=$(shown paper ten)
    assert_that "$ten > 128 && $ten <= 130 && abs($(shown paper twelve) - $ten) < 0.01"
    assert_that "$(shown paper eight) < $ten - 2 && $(shown paper styled) > $ten + 2"
}

@test "a mirrored figure has its tracks on the right sides of the labels" {
    hasse_on '{a, b, c} < {x, y, z}' -o figure.tikz
    document paper <<'END'
\tikzset{hasse/every track/.style=red}
\input{figure.tikz}\newpage
\tikzset{hasse/every figure/.style={yscale=-1}}\input{figure.tikz}
END
    compile pdflatex paper
    assert_that "abs($(count_red paper 2) / $(count_red paper 1) - 1) < 0.1"
}

@test "a cover's arrow has its tips at the elements, and none at a junction" {
    hasse_on "$BOWTIE"$'\n(a < d) [style="{Circle[red]}-{Circle[blue]}"]' -o figure.tikz
    hasse_on $'a < d\n(a < d) [style="{Circle[red]}-{Circle[blue]}"]' -o direct.tikz
    document paper '\usepackage{tikz}\usetikzlibrary{arrows.meta}' <<'END'
\tikzset{hasse/every track/.style={line width=2pt}}
\input{figure.tikz}\newpage\input{direct.tikz}
END
    compile pdflatex paper
    assert_that "abs($(count_red paper 1) / $(count_red paper 2) - 1) < 0.3"
    assert_that "abs($(count_blue paper 1) / $(count_blue paper 2) - 1) < 0.3"
}

@test "the labels of one level share a baseline" {
    hasse_on '0 < {a, b, g, $\{x\}$}' -o figure.tikz
    document paper <<'END'
\tikzset{hasse/every figure/.style={execute at end picture={\foreach \n in {a, b, g, x}
  {\pgfpointanchor{\n}{base}\pgfgetlastxy\x\y\typeout{base=\y}}}}}
\input{figure.tikz}
END
    compile pdflatex paper
    read -r a b g x <<<"$(shown paper base)"
    assert_that "abs($a - $b) < 0.01 && abs($a - $g) < 0.01 && abs($a - $x) < 0.01"
}

@test "the hasse/ styles work without the package, once or for one figure" {
    hasse_on "$BOWTIE" --labels beside -o figure.tikz
    document paper <<'END'
\input{figure.tikz}\newpage
{\tikzset{hasse/every track/.style={red}}\input{figure.tikz}}\newpage
{\tikzset{hasse/every element/.style={red}}\input{figure.tikz}}\newpage
{\tikzset{hasse/every label/.style={red}}\input{figure.tikz}}\newpage
\tikzset{hasse/every figure/.style={red}}\input{figure.tikz}
\sbox0{\input{figure.tikz}}\typeout{narrow=\the\wd0}
\tikzset{hasse/spacing/.style={xscale=2}}
\sbox0{\input{figure.tikz}}\typeout{wide=\the\wd0}
END
    compile pdflatex paper
    assert_equal "$(count_red paper 1)" 0
    all=$(count_red paper 5)
    for page in 2 3 4; do
        red=$(count_red paper "$page")
        assert_that "$red > 10 && $red < $all"
    done
    assert_that "$(shown paper wide) > $(shown paper narrow) + 20"
}

@test "styles and cover labels are drawn, and no white patch hides the page" {
    hasse_on $'a < b < c\n(a < b) [label=7, style="red, thick"]\nc [style="blue"]' -o figure.tikz
    document paper <<<'\pagecolor{green}\input{figure.tikz}'
    compile pdflatex paper
    assert_equal "$(words paper)" '7 a b c'
    assert_that "$(count_pixels 'r > 100' paper) > 10 && $(count_pixels 'b > 60' paper) > 3"
    assert_equal "$(count_pixels 'r > 100 && b > 100' paper)" 0
}

@test "a standalone document is one page, cut to the figure" {
    hasse_on '$\mathbb N$ < $\binom nk$' -T standalone -o figure.tex
    compile pdflatex figure
    read -r width height <<<"$(pdfinfo figure.pdf | awk '/^Page size/ { print $3, $5 }')"
    assert_that "$width < 40 && $height > 30 && $height < 90"
}

@test "a figure wider than TeX's largest dimension is scaled down, with a note" {
    for ((i = 0; i < 90; i++)); do
        echo "0 < \"element number $i, which has a very long name indeed\""
    done >wide.poset
    run -0 --separate-stderr "$HASSE" wide.poset -o figure.tikz
    assert_contains "$stderr" 'too large for TeX'
    document paper '\usepackage{tikz}' '[12pt]{article}' <<<'\sbox0{\Large\input{figure.tikz}}x'
    compile pdflatex paper
}

@test "no number has an exponent or passes TeX's largest dimension" {
    for source in 'chain(20000)' 'antichain(3000) ; antichain(3000)'; do
        for option in --width=1pt --labels=none --height=500cm; do
            hasse_on "$source" -q "$option" -o figure.tikz
            sed -i '/Hasse diagram of/d' figure.tikz
            run -1 grep -E '[0-9]e[-+][0-9]|nan|inf|(^|[^._0-9])(1[7-9]|[2-9][0-9])[0-9]{3}' figure.tikz
        done
    done
}

@test "a large figure keeps its named and its styled elements" {
    { "$HASSE" gen random 120 && echo '7 [style="blue, minimum size=9pt"]'; } >order.poset
    "$HASSE" --labels none --width 330pt --height 350pt order.poset -T scope -o figure.tikz
    assert_lacks "$(<figure.tikz)" '\draw'
    document paper <<'END'
\begin{tikzpicture}
  \begin{scope}[name prefix=L-]\input{figure.tikz}\end{scope}
  \pgfpointanchor{L-60}{center}\pgfgetlastxy\x\y\typeout{place=\x\space\y}
\end{tikzpicture}
END
    compile pdflatex paper
    read -r x y <<<"$(shown paper place)"
    read -r true_x true_y <<<"$("$HASSE" --labels none --width 330pt --height 350pt order.poset -T json |
        jq -r '.nodes[] | select(.name == "60") | "\(.x) \(.y)"')"
    assert_that "abs($x - $true_x) < 0.02 && abs($y - $true_y) < 0.02"
    assert_that "$(count_blue paper) > 40"
}

@test "2048 random elements, and 6000 dots, compile under stock pdflatex and fit the page" {
    use_stock_tex
    "$HASSE" gen random 2048 | "$HASSE" -q -o random.tikz
    hasse_on 'antichain(6000)' -q -o dots.tikz
    document paper <<'END'
\vspace*{1cm}\scalebox{20}{\tikzset{hasse/every element/.style={red}}\input{dots.tikz}}\newpage
\sbox0{\input{random.tikz}}\typeout{size=\the\wd0\space\space\the\dimexpr\ht0+\dp0}\usebox0
END
    compile pdflatex paper
    read -r width height <<<"$(shown paper size)"
    assert_that "$width > 300 && $width < 345.1 && $height < 550.1"
    assert_that "$(count_pixels 'r > g' paper) > 100"
}
