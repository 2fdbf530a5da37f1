#!/usr/bin/env bats
# The SVG preview, read back with an XML parser.
# shellcheck disable=SC2016 # the dollars are TeX's

load helpers

draw() {
    hasse_on "$@" -q -o out.svg
    xmllint --noout out.svg
    sed 's/ xmlns="[^"]*"//' out.svg >plain.xml
}

query() {
    xmllint --xpath "$1" plain.xml
}

# The text that is drawn for an element.
shown() {
    query "//g[title='$1']/text/text()" | tr -d '\n'
}

# number ELEMENT GLYPH ATTRIBUTE gives an XPath number.
number() {
    echo "number(//g[title='$1']/text[.='$2']/@$3)"
}

@test "a quoted name is one text, with every ASCII sign as itself" {
    local name='a!"#$%&'\''()*+,-./:;<=>?@[\]^_`{|}~  ]]> <!-- &amp; </text>'
    local escaped=${name//\\/\\\\}
    draw "\"${escaped//\"/\\\"}\" < b"
    assert_equal "$(query 'string(//g[@class="element"][1]/text)')" "$name"
    assert_equal "$(query 'string(//g[@class="element"][1]/title)')" "$name"
}

@test "formulas, styles and characters that XML forbids keep the file well-formed" {
    draw '$a<b\&c>"$ < x'$'\n''x [style="fill=\"/><script>, line width=<"]'
    assert_equal "$(query 'count(//script)')" 0
    draw $'"\xef\xbf\xbf" < b'
}

@test "math is drawn as its characters, not as TeX" {
    draw 'a < b < c < d
        a [label=$\{\alpha,\beta\}$]
        b [label=$\mathbb{Z}\times\mathcal{F}_2$]
        c [label=$x\leq-\infty$]
        d [label=$\log\Gamma$]'
    assert_equal "$(shown a) $(shown b) $(shown c) $(shown d)" '{α,β} ℤ×ℱ2 x≤−∞ logΓ'
    assert_equal "$(query '//text[@font-style="italic"]/text()' | tr -d '\n')" 'αβx'
}

@test "scripts and fractions stand where they belong" {
    draw 'a < b
        a [label=$x_i^n$]
        b [label=$\frac{p}{q}$]'
    assert_equal "$(query "$(number a n y) < $(number a x y) and $(number a x y) < $(number a i y)
        and $(number a x x) < $(number a i x) and $(number a i font-size) < 8")" true
    assert_equal "$(query "$(number b p y) < //rect/@y and //rect/@y < $(number b q y)")" true
}

@test "the tracks are the drawing's segments, and the dots stand at its places" {
    local source='(_ || _) ; (_ || _ || _)'
    draw "$source"
    hasse_on "$source" -T json >out.json
    assert_equal "$(query 'string(//g[@class="tracks"]/path/@d)' | grep -o M | wc -l)" \
        "$(jq '.segments | length' out.json)"
    assert_same "$(query '//circle/@cx | //circle/@cy' | cut -d'"' -f2 | paste - - |
        awk '{ print $1 + 0, 0 - $2 }')" \
        "$(jq -r '.nodes[] | select(.kind == "element") | "\(.x) \(.y)"' out.json)"
}

@test "common styles are shown, and others passed over" {
    draw 'a [style="red, draw, circle, fill=blue!20"]
        b [style="text=red!50!black, my own style, pin={[blue, draw]x}"]
        (a < b) [style="very thick, dashed, orange", label=$\mu$]
        (b < c) [style="dotted, line width=1mm, opacity=.5"]'
    assert_equal "$(query 'concat(//g[title="a"]/@fill, //circle/@fill, //circle/@stroke)')" \
        '#ff0000#ccccff#ff0000'
    assert_equal "$(query 'concat(//g[title="b"]/@fill, count(//g[title="b"]/rect))')" '#8000000'
    assert_contains "$(<out.svg)" 'stroke="#ff8000" stroke-width="1.2" stroke-dasharray="3 3"'
    assert_contains "$(<out.svg)" 'stroke-width="2.84528" stroke-dasharray="2.845 2" stroke-opacity="0.5"'
    assert_equal "$(query 'string(//g[@class="cover"])')" 'μ'
}

@test "the empty order, and one of many segments, can be rendered" {
    draw ''
    rsvg-convert out.svg >empty.png
    draw "$("$HASSE" gen random 150)" --labels none --layout grid
    (($(query 'count(//g[@class="tracks"]/path)') > 1))
    rsvg-convert out.svg >large.png
}

@test "all ink lies within the picture" {
    draw 'a < "a rather long name, WWW" < c
        a [label=$\dfrac{\sqrt{g}}{\left(f\right)_j}$, style="draw, circle"]' --labels inside
    # Rendered on a larger canvas, the frame around the picture stays blank.
    local box x y width height
    box=$(query 'string(/svg/@viewBox)')
    read -r x y width height <<<"$box"
    sed "s|</svg>|<rect x='$x' y='$y' width='$width' height='$height' fill='white'/>&|
        s|$box|$(awk '{ print $1 - 30, $2 - 30, $3 + 60, $4 + 60 }' <<<"$box")|" out.svg >covered.svg
    rsvg-convert -f pdf covered.svg >covered.pdf
    pdftoppm -gray -r 150 -singlefile covered.pdf covered
    tail -n +4 covered.pgm >pixels
    tr -d '\377' <pixels >ink
    [[ -s pixels && ! -s ink ]]
}
