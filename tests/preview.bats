#!/usr/bin/env bats
# The SVG preview is as TeX's figure, or says that it is not; and what TeX would refuse is told.
# shellcheck disable=SC2016 # the dollars are TeX's

load helpers

# The notes on the preview, each as its place and its subject.
differences() {
    hasse_on "$@" 2>&1 >/dev/null | sed -n "s/^<stdin>:\(.*\): note: the preview .* at '\(.*\)'/\1 \2/p"
}

# Each colour of a PDF but white, after its number of pixels.
areas() {
    pdftoppm -r 200 -aa no -aaVector no "$1" | tail -n +4 | od -An -v -tu1 -w3 |
        awk '$0 != " 255 255 255" { n[$0]++ } END { for (c in n) print n[c], c }'
}

@test "each colour covers as much of the preview as of TeX's figure" {
    local style k=0
    {
        echo 'set labels = none'
        for style in 'fill=Sepia' 'fill=Apricot!40' 'fill={rgb,255:red,200;green,100;blue,20}' \
            'fill={rgb:red,1;green,2;blue,5}' 'red, fill opacity=.3' 'fill=blue, orange' \
            'fill=teal, fill' 'fill=none, draw=red, line width=2, double=lime, double distance=3pt' \
            'fill=none, draw=blue, draw opacity=.4, line width=3' Crimson; do
            printf '%s\n' "n$((++k))" "n$k [style=\"rectangle, minimum size=20pt, $style\"]"
        done
        for style in 'blue, dash pattern=on 9pt off 3pt on 3pt off 3pt' 'green, dash dot' \
            'violet, |->' 'gray, stealth-latex'; do
            printf '%s\n' "a$((++k)) < b$k" "(a$k < b$k) [style=\"line width=2.5, $style\"]"
        done
    } >styles.poset
    "$HASSE" styles.poset -o tex.pdf
    assert_equal "$(differences "$(<styles.poset)" -T svg)" ''
    "$HASSE" styles.poset -T svg | rsvg-convert -f pdf >svg.pdf
    run -0 awk 'function near(a, b) { return a - b < 8 && b - a < 8 }
        NR == FNR { area[NR] = $1; r[NR] = $2; g[NR] = $3; b[NR] = $4; next }
        $1 > 200 && $2 + $3 + $4 > 0 {
            found = 0; colours++
            for (k in area) found += area[k] * (near(r[k], $2) && near(g[k], $3) && near(b[k], $4))
            if (found < 0.8 * $1 || found > 1.2 * $1) print found, "for", $0
        }
        END { print colours }' <(areas svg.pdf) <(areas tex.pdf)
    assert_equal "$output" 15
}

@test "colours and wide accents within a label are drawn" {
    hasse_on '$a\textcolor{red}{b}{\color{blue!50}\frac cd}e$ < $\widehat{AB}\widetilde{x}$' -o out.svg 2>messages
    assert_equal "$(<messages)" ''
    assert_equal "$(grep -o 'fill="#[^>]*>[a-e]*' out.svg | paste -sd ' ')" \
        'fill="#ff0000">b fill="#8080ff">c fill="#8080ff">d fill="#8080ff"/>'
    assert_equal "$(grep '>A<' out.svg | grep -o '<path' | wc -l)" 2
}

@test "the label of a line has the line's colour" {
    assert_contains "$(hasse_on '(a < b) [label=2, style="red, dashed, opacity=.5"]' -T svg)" \
        '<g class="cover" fill="#ff0000" fill-opacity="0.5">'
}

@test "what the preview does not draw is noted once, at its place, and only for SVG" {
    local source='a < b < c < d < e < f
a [style="draw, star"]
b [style="fill=my colour", label=$x\mathscr F$]
c [style="star", label=$\textcolor[rgb]{1,0,0}{x}$]
d [style="draw, rotate=30", label=$\own$]
e [style="rotate=30", label=$\begin{cases}a\end{cases}$]
(a < b) [style="-{Hooks[right]}"]
link a, f [style="decorate", label=$\mathbb{1}$]'
    assert_equal "$(differences "$source" -T svg)" '2:17 star
3:11 fill=my colour
3:36 \mathscr
4:25 \textcolor[rgb]{1,0,0}
5:17 rotate
5:36 \own
6:30 \begin{cases}
7:17 -{Hooks[right]}
8:19 decorate
8:37 \mathbb'
    assert_equal "$(differences "$source" -T tikz)$(differences "$source" -T svg -q)" ''
}

@test "hasse's own TeX for any name gives no message" {
    local signs
    signs=$("$PROGRAMS/labels" signs | sed 's/^/x/' | tr '\n' ' ')
    printf '"%s" < $%s$\n' "$signs" "x$signs" >signs.poset
    printf '%s\n' '("é ą ½ x² ℤ₂ 𝔤" ; "~^_!?;:\\<<" ; x_1) [template=$G_{#}$]' >template.poset
    run -0 "$HASSE" signs.poset -o out.svg
    assert_lacks "$output" '^' # no message with a place
    run -0 "$HASSE" template.poset -o out.svg
    assert_equal "$output" ''
}

@test "a label is warned of if and only if TeX refuses it" {
    cat >labels.txt <<'END'
$x^2^3$
$x_1^2_3$
$x^2'$
$x'_1'$
$\left(x$
$x\right)$
${\left(x}\right)$
$a&b$
$x^$
a_b
\alpha
$\mbox{x^2}$
$x^{2^3}$
${x^2}^3$
$x'^2$
$x_1''$
$x''_1$
$x^2{}^3$
$x^2\,^3$
$\left.x\right)$
$\begin{pmatrix}a&\left(b\right)\\c\end{pmatrix}$
$\mbox{$x^2$}$
$\fbox{$\alpha$}$
\boxed{x^2}
a\dots\checkmark\textsuperscript{1}\textsuperscript{2}
$\overline\quad$
END
    {
        printf '%s\n' '\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}'
        sed 's/.*/\\setbox0\\hbox{&}/' labels.txt
        printf '%s\n' '\end{document}'
    } >labels.tex
    pdflatex -interaction=nonstopmode labels.tex >/dev/null || true
    sed 's/\\/\\\\/g' labels.txt | awk '{ print "n" NR "\nn" NR, "[tex=\"" $0 "\"]" }' >labels.poset
    "$HASSE" labels.poset -T poset 2>messages >/dev/null
    assert_same "$(sed -n 's/^labels.poset:\([0-9]*\):.*TeX will refuse.*/\1/p' messages |
        awk '{ print int(($1 + 1) / 2) }')" \
        "$(sed -n 's/^l\.\([0-9]*\) .*/\1/p' labels.log | uniq |
            awk -v last="$(wc -l <labels.txt)" '$1 <= last + 1 { print $1 - 1 }')"
}

@test "a style that is one slip from a known word is warned of, for every output" {
    local format
    for format in tikz svg json poset; do
        run -0 hasse_on $'a < b\nb [style="thick, rde"]' -T "$format"
        assert_contains "$output" "2:18: warning: TeX will refuse 'rde', unless your document defines it"
    done
    run -0 hasse_on $'a\na [style="fill=bleu!20, dahsed, cirlce, line widht=1pt, forestgreen, mine, xscale=2, pin=x, ->"]' -T poset
    assert_equal "$(sed -n "s/.*did you mean '\(.*\)'?/\1/p" <<<"$output" | paste -sd ,)" \
        'blue,dashed,circle,line width,ForestGreen'
}

@test "the fix for TeX without its dollar signs has all of it" {
    run -1 hasse_on 'a < \mathbb Z < b'
    assert_contains "$output" 'write $\mathbb Z$ for a formula'
}
