#!/usr/bin/env bats
# Directions, the sizes of styled nodes, and the labels, tips and links that an author adds.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's and jq's, and bats sets $stderr

load helpers
load figures
load latex

DIRECTIONS=(up down right left)

SHAPES='bot < {a, b, c, _1} < {d, e, f} < top
a [style="minimum width=3cm"]
b [style="circle", label="a circle"]
c [style="ellipse, font=\Large", label={"Real", $\mathbb R$}]
_1 [style="minimum size=12mm"]
d [style="diamond, aspect=2", label="diamond"]
e [style="regular polygon, regular polygon sides=6, scale=3"]
f [style="inner sep=8mm"]
top [style="text width=15mm", label="a long text that wraps itself"]'

ROWS='1 < {A, B, C}; {A, B} < V < G; C < W < G
row {A, B, C} [label="order 2"]
row V, W [label={"order 4", "or so"}]
link 1, G [label=8, style="dashed, <->"]
G [above="whole", tex="group $G$"]
A [label={"two", "lines"}, below={"duck", "eel"}]'

# svg_count XPATH, of figure.svg.
svg_count() {
    sed 's/ xmlns="[^"]*"//' figure.svg | xmllint --xpath "count($1)" -
}

@test "a direction turns or mirrors the same figure" {
    local places='[.nodes[] | [.x, .y]], [.segments[].path[]] | map(turn | map(. + 0))'
    local -A back=([up]='.' [down]='[.[0], -.[1]]' [right]='[-.[1], .[0]]' [left]='[-.[1], -.[0]]')
    expected=$(hasse_on '0 < {a, b} < {c, d}; 0 < e' -T json --labels none | jq -c "def turn: .; $places")
    for direction in "${DIRECTIONS[@]}"; do
        draw '0 < {a, b} < {c, d}; 0 < e' --labels none --direction "$direction"
        holds figure.json ".direction == \"$direction\""
        assert_same "$(jq -c "def turn: ${back[$direction]}; $places" figure.json)" "$expected"
    done
}

@test "labels stay upright, and the width is that on the page" {
    draw 'first < second < third < fourth' --direction right --width 180pt
    holds figure.json '.nodes[1].box | .[2] - .[0] > 2 * (.[3] - .[1])'
    holds audit.json '.ink_width > 170 and .ink_width <= 180 and .label_collisions == 0'
}

@test "in the PDF, shaped nodes do not overlap in any direction" {
    for direction in "${DIRECTIONS[@]}"; do
        hasse_on "$SHAPES" --direction "$direction" -q -o "$direction.tikz"
    done
    # Where two nodes overlap the grey is darker, as on the last page, which is closed up.
    document paper '\usepackage{tikz,amssymb}\usepackage[french]{babel}
\tikzset{hasse/every element/.style={fill=black, fill opacity=0.25, text opacity=0},
  hasse/every track/.style={opacity=0}}' <<'END'
\input{up.tikz}\newpage\input{down.tikz}\newpage\input{right.tikz}\newpage\input{left.tikz}\newpage
\tikzset{hasse/spacing/.style={scale=0.6}}\input{up.tikz}
END
    compile pdflatex paper
    for page in 1 2 3 4; do
        assert_equal "$(count_pixels 'r < 170' paper $page)" 0
    done
    (($(count_pixels 'r < 200' paper 4) > 10000 && $(count_pixels 'r < 170' paper 5) > 100))
}

@test "the estimate of a node is not below TeX's measure, and close to it for the usual shapes" {
    local shape size count=0
    for shape in rectangle circle ellipse diamond 'regular polygon' star trapezium kite semicircle \
        'isosceles triangle' cylinder 'rounded rectangle' 'chamfered rectangle' signal cloud; do
        for size in 'inner sep=5pt' 'minimum width=2cm' 'minimum height=2cm, scale=0.5'; do
            count=$((count + 1))
            printf 'elements n%d\nn%d [style="%s, %s"]\n' $count $count "$shape" "$size"
        done
    done >shapes.poset
    "$HASSE" -q shapes.poset -o estimated.json
    "$HASSE" -q shapes.poset --measure -o measured.json
    holds estimated.json 'def size: .box | [.[2] - .[0], .[3] - .[1]];
        [.nodes, $measured[0].nodes] | transpose | to_entries[] | .key as $k
        | .value | map(size) | transpose[] | .[0] >= .[1] - 0.3 and ($k >= 15 or .[0] < 1.05 * .[1])' \
        --slurpfile measured measured.json
}

@test "--measure sees pictures and the document's styles, and passes over those it lacks" {
    printf '%s\n' '\usepackage{tikz}\tikzset{wide/.style={minimum width=90pt}}' \
        '\newcommand\diagram[1]{\tikz\path (0,0) rectangle (#1pt,40pt);}' >macros.tex
    local source='a < {b, c}
a [label=$\diagram{60}$, style="draw"]
b [style=wide]
c [style="unknown, fill=unknown"]'
    draw "$source" --measure=macros.tex
    holds figure.json '[.nodes[].box | .[2] - .[0], .[3] - .[1] | round] == [64, 46, 90, 13, 8, 13]'
    assert_equal "$(<messages)" ''
    draw "$source"$'\nc [label=$\\other$]'
    assert_equal "$(grep -c 'note: the size of \\diagram .*--measure' messages) $(grep -c note: messages)" '1 1'
}

# The sizes are those that --measure gives with ytableau, which the tests do not install.
@test "a Young diagram is estimated and previewed as boxes" {
    draw '$\ydiagram{3,1}$ < $\ydiagram{1+2, 2, 1}$'
    assert_equal "$(<messages)" ''
    holds figure.json '[[.nodes[].box | .[2] - .[0], .[3] - .[1]], [50.6, 35.2, 50.6, 50.6]]
        | transpose | all(.[0] >= .[1] and .[0] < 1.03 * .[1])'
    hasse_on '$\ydiagram{2,1}$' -o figure.svg
    assert_equal "$(svg_count //text) $(svg_count //rect)" '0 9'
}

@test "tracks end on the real border, in SVG too" {
    hasse_on $'set style = "draw, ellipse, minimum size=1cm"\na < {b, c}\nb [style=diamond]' -o figure.svg
    assert_equal "$(svg_count //circle) $(svg_count //polygon)" '2 1'
    # Both tracks start on the circle round a.
    sed -n 's/.*<title>a<.title><circle cx="\([^"]*\)" cy="\([^"]*\)".*/\1 \2/p' figure.svg >centre
    read -r x y <centre
    assert_equal "$(awk -F '[ML,]' -v x="$x" -v y="$y" '/^M/ { printf "%.1f ", sqrt(($2 - x)^2 + ($3 - y)^2) }' \
        figure.svg)" '14.2 14.2 '
}

@test "set style comes before an element's own, and spares ellipses" {
    draw $'set style = "draw, red"\na < b < ...\nb [style=blue]'
    holds figure.json '[.nodes[].style] == ["draw, red", "draw, red, blue", null]'
}

@test "labels above and below, shapes and ellipses collide with nothing, in any direction" {
    "$PROGRAMS/label_placement" sides
}

@test "the JSON has lines, labels above and below, captions and links" {
    for direction in "${DIRECTIONS[@]}"; do
        draw "$ROWS" --direction "$direction"
        holds audit.json '.label_collisions == 0 and .stray_labels == 0'
        # Along the order a caption is level with its row, and across it all end alike.
        holds figure.json '(if .direction == "up" or .direction == "down" then ["y", 1, 2] else ["x", 0, 1] end)
            as [$along, $low, $edge] | .captions[0].box as $box
            | (($box[$low] + $box[$low + 2]) / 2 - .nodes[1][$along] | fabs) < 0.02
            and .captions[1].box[$edge] == $box[$edge]'
    done
    holds figure.json '[.nodes[].label | values] == ["two\nlines", "group $G$"]
        and .nodes[1].below == ["duck", "eel"] and [.nodes[].above | values] == [["whole"]]
        and [.captions[].label] == ["order 2", "order 4\nor so"]
        and (.links[0] | .label == "8" and .style == "dashed, <->" and .from == 0)'
    draw "$ROWS" --labels none
    holds figure.json '[.nodes[] | .above, .below, .label | values] == [] and (.captions | length) == 2'
}

@test "all of these are printed, and previewed" {
    hasse_on "$ROWS" -o figure.tikz
    hasse_on $'a < b\na [label={"[1]", "*", $a \\& b$}]' -o signs.tikz
    document paper <<<'\input{figure.tikz}\input{signs.tikz}'
    compile pdflatex paper
    assert_equal "$(words paper)" '* 1 2 4 8 B C G V W [1] a&amp;b b duck eel group lines or order so two whole'
    hasse_on "$ROWS" -o figure.svg
    for text in two lines duck eel whole 'order 2' 'or so' 8; do
        assert_equal "$(svg_count "//text[.='$text']")" 1
    done
    assert_equal "$(svg_count '//g[@class="link"]/path')" 3 # the dashes, and two tips
}

@test "an ellipsis runs along a chain, and level among neighbours" {
    angles() {
        hasse_on "$@" | sed -n 's/.*hasse.ellipsis, rotate=\([-0-9]*\).*/\1/p' | xargs
    }
    local source='bot < {..., 0, ...} < top; 1 < 2 < ... < n'
    assert_equal "$(angles "$source")" '0 0 90'
    assert_equal "$(angles "$source" --direction down --labels none)" '0 0 90'
    assert_equal "$(angles "$source" --direction left --labels beside)" '90 90 0'
    assert_equal "$(angles $'set rowsep = 1cm\nset colsep = 1cm\na < e < b\na [x=0, y=0]\ne [label=..., x=1, y=1]\nb [x=2, y=2]')" 45
    draw "$source"
    holds figure.json '[.nodes[] | select(.ellipsis)] | length == 3'
}

@test "a cover's label keeps to its side" {
    local source=$'a < b < c\n(a < b) [label=1, side=left]\n(b < c) [label=2, side=right]'
    draw "$source"
    holds figure.json '.nodes[0].x as $x | .cover_labels | .[0].box[2] < $x and .[1].box[0] > $x'
    draw "$source" --direction right
    holds figure.json '.nodes[0].y as $y | .cover_labels | .[0].box[1] > $y and .[1].box[3] < $y'
}

@test "tips stand at elements, and never at a junction or a gap" {
    run -0 hasse_on '{a, b} < {c, d}' --tips upper
    assert_equal "$(grep -c '\\draw\[->\] (junction 1)' <<<"$output") $(grep -c '\\draw (' <<<"$output")" '2 2'
    run -0 hasse_on '{a, b} < {c, d}' --tips lower
    assert_equal "$(grep -c '\\draw\[<-\] ([ab]' <<<"$output") $(grep -c '\\draw (junction' <<<"$output")" '2 2'
    # A tip is two curves.
    assert_equal "$(hasse_on '{a, b} < {c, d}' -T svg --tips upper | grep -c linejoin)" 2
    # TikZ would put a tail on the last stretch of a track with gaps.
    hasse_on 'bruhat(4) ; antichain(3) ; antichain(3)' -q --tips lower -o figure.tikz
    tr -d '\n' <figure.tikz | tr ';' '\n' >paths
    grep -q '\\draw ([-0-9.]*,' paths
    run -1 grep -E '\[<-\].*\) +\(' paths
}

@test "long names above and below break to fit the page, and stay whole in the JSON" {
    draw '_0 < {_1, _2, _3, _4} < _5
{_1, _2, _3, _4} [above="needs chlorophyll to produce food"]
_1 [below={"river", "rivulet", "runnel", "stream"}]'
    holds audit.json '.ink_width <= 345 and .ink_height <= 550 and .label_collisions + .stray_labels == 0'
    holds figure.json '[.nodes[].above | values] | unique == [["needs chlorophyll to produce food"]]'
}

@test "under --width, long labels break into lines before anything is squeezed" {
    local source='bottom < {"join semilattice", "meet semilattice", "directed complete order", $a + b$}'
    draw "$source" --width 400pt
    holds figure.json '[.nodes[].label | values] == []'
    draw "$source" --width 230pt
    holds figure.json '[.nodes[] | select(.label) | (.label | gsub("\n"; " ")) == .name] == [true, true, true]'
    holds audit.json '.ink_width <= 230 and .label_collisions == 0'
    assert_equal "$(<messages)" ''
}

@test "labels left and right stand on their sides in every layout and direction" {
    local source='divisors(12)
2 [left=two, right={"a prime", even}, above=x]
6 [left=$2\cdot3$, right=six]
1 [left=unit]'
    for options in {--layout=ranked,--layout=grid,--layout=additive}\ --direction={up,down,right,left}; do
        # shellcheck disable=SC2086 # two options
        draw "$source" $options
        holds figure.json '[.nodes[] | select(.left_box) | .left_box[2] < .x] == [true, true, true]'
        holds figure.json '.nodes[] | select(.name == "2") | .right == ["a prime", "even"] and .right_box[0] > .x'
    done
    run -0 "$HASSE" -T poset <<<"$source"
    [[ $output == *'left=two, right={"a prime", even}'* ]]
}
