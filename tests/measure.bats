#!/usr/bin/env bats
# Labels in whole figures: the room they get, --measure, and scripts that TeX's fonts lack.
# shellcheck disable=SC2016,SC2154 # the dollars are TeX's, and bats sets stderr

load helpers

# Every label is made of one letter of its own, so each word of the PDF tells whose it is.
# None is made of n or o, as which pdftotext reads large braces.
crowded_order() {
    cat <<'END'
a [label="aaaaaaaaaa aaaaaaaa aaaaaaaaaaaa"]
c [label=$\{c,\{c,c\},\{\{c\}\},c_{c}\}$]
d [label=$\dfrac{d+d+d+d}{d^{d}\cdot d}$]
e [label=$\frac{\frac{e}{e}}{\sqrt{e+e}}$]
m [label=mmmmmmmmmmmmmmmm]
W [label="WWWW WWWW, WW"]
k [label=$\left\{\binom{k}{k}\times k\right\}$]
v [label=$\begin{pmatrix}v&v\\v&v\end{pmatrix}$]
w [label=$\langle w^{w},w_{w_w}\rangle\oplus w$]
u [label=$\mathbf{uuuuuuuu}\cup\mathsf{uuu}$]
x [label=xxxxxxxx, style="font=\\Large"]
y < {a, b, c, d} < e
{c, d} < {m, W}
{e, m} < {k, v, w}
W < u < x < z
{k, v, w} < z
END
}

# Reads pdftotext -bbox. Prints each pair of labels that overlap, and each page's count of labels.
overlaps() {
    awk -F'"' '
        /<page/ { split("", left) }
        /<word/ {
            letters = $9; sub(/<\/word>/, "", letters); gsub(/&[a-z]+;|[^A-Za-mp-z]/, "", letters)
            if (letters == "") next
            l = substr(letters, 1, 1)
            if (letters !~ "^" l "+$") print "run together:", letters
            if (!(l in left)) { left[l] = $2; top[l] = $4; right[l] = $6; bottom[l] = $8 }
            if ($2 < left[l]) left[l] = $2
            if ($4 < top[l]) top[l] = $4
            if ($6 > right[l]) right[l] = $6
            if ($8 > bottom[l]) bottom[l] = $8
        }
        /<\/page/ {
            count = 0
            for (p in left) {
                count++
                for (q in left)
                    if (p < q && left[p] < right[q] && left[q] < right[p] &&
                        top[p] < bottom[q] && top[q] < bottom[p]) print "overlap:", p, q
            }
            print count
        }'
}

# pages POINTS FIGURE... prints what `overlaps` finds with each figure on a page of its own.
pages() {
    {
        printf '%s\n' "\\documentclass[$1pt,tikz]{standalone}\\usepackage{amsmath}\\begin{document}"
        printf '\\input{%s}\n' "${@:2}"
        printf '%s\n' '\end{document}'
    } >pages.tex
    pdflatex -interaction=nonstopmode -halt-on-error pages.tex >/dev/null
    pdftotext -bbox pages.pdf - | overlaps | paste -sd ' '
}

# first_width SOURCE OPTION... prints the width of the first element's box in whole points.
first_width() {
    hasse_on "$@" -T json | jq '.nodes[0].box | .[2] - .[0] | round'
}

@test "no labels overlap in the PDF: estimated or measured, inside or beside, at 10, 11 and 12pt" {
    local place points
    crowded_order >order.poset
    for place in inside beside; do
        "$HASSE" -q order.poset --labels "$place" -o "$place.tex"
        "$HASSE" -q order.poset --labels "$place" --measure -o "$place-measured.tex"
    done
    skip_if_sanitized
    for points in 10 11 12; do
        assert_equal "$(pages "$points" inside beside inside-measured beside-measured)" '14 14 14 14'
    done
}

# bats test_tags=unsanitized
@test "the check for overlaps sees those of a squeezed figure" {
    crowded_order | "$HASSE" -q --width 3cm -o squeezed.tex
    assert_contains "$(pages 10 squeezed)" 'overlap:'
}

@test "--measure takes TeX's sizes, for elements and covers, with the author's macros" {
    printf '%s\n' '\newcommand\wide{\rule{100pt}{30pt}}' >macros.tex
    hasse_on '$\wide$ < b'$'\n''(b < c) [label=$\wide\wide$]' --measure=macros.tex -T svg >out.svg
    assert_equal "$(hasse_on '$\wide$ < b' --measure=macros.tex -T json |
        jq -c '.nodes[0].box | [.[2] - .[0], .[3] - .[1]] | map(round)')" '[104,36]'
    (($(xmllint --xpath 'floor(substring-before(/*/@width, "pt"))' out.svg) > 204))
}

@test "--measure takes a whole paper with its class, and measures at 10pt" {
    local class
    for class in '[12pt]{amsart}' '{beamer}'; do
        printf '%s\n' "\\documentclass$class" '\DeclareMathOperator\wide{\rule{10em}{1pt}}' \
            '\begin{document}\nosuch\end{document}' >paper.tex
        assert_equal "$(first_width '$\wide$ < b' --measure=paper.tex)" 104
        hasse_on '$\wide$ < b' --measure=paper.tex -o figure.pdf
        assert_equal "$(pdfinfo figure.pdf | awk '/^Page size/ { print int($3 + 0.5) }')" 108
    done
    printf '%s\n' '\documentclass[tikz]{standalone}' >paper.tex
    hasse_on 'a < b' --measure=paper.tex -o figure.pdf
}

@test "a style's font counts where the label is the node, estimated or measured" {
    local source=$'mmmm < b\nmmmm [style="red, font=\\\\Large"]'
    assert_equal "$(first_width "$source" --measure)" 51
    (($(first_width "$source") >= 51))
    assert_same "$(first_width "$source" --labels beside)" "$(first_width 'mmmm < b')"
}

@test "--measure reports a label that TeX cannot set, and leaves no output" {
    run -1 --separate-stderr hasse_on '$\nosuchmacro$ < b' --measure -o out.tex
    assert_contains "$stderr" 'nosuchmacro'
    [[ ! -e out.tex ]]
}

@test "--measure runs no TeX where there are no labels" {
    HASSE_LATEX=false hasse_on 'a < b' --measure --labels none
}

@test "-T pdf prints other scripts with lualatex" {
    run -0 --separate-stderr hasse_on 'Жук < "Trường" < ж_1' -o out.pdf
    assert_contains "$stderr" 'lualatex'
    assert_equal "$(pdftotext out.pdf - | tr -d ' \n\f')" 'ж1TrườngЖук'
}

@test "a figure in another script says what its document needs; Greek and accents need nothing" {
    run -0 --separate-stderr hasse_on 'a < 集合'
    assert_contains "$stderr" "1:5: note: TeX's own fonts have no '集' (U+96C6)"
    assert_contains "$output" '{集合}'
    run -0 --separate-stderr hasse_on 'α < Größe < "x ≤ y"'
    assert_equal "$stderr" ''
}

@test "a character that no font has is an error, not a blank" {
    run -1 --separate-stderr hasse_on $'a < "\xf4\x8f\xbf\xbd"' -o out.pdf
    assert_contains "$stderr" 'No installed font has the character'
    [[ ! -e out.pdf ]]
}
