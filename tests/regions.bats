#!/usr/bin/env bats
# Regions: what they hold, what shape they have, and how each format writes them.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's and jq's, and bats sets $stderr

load helpers
load figures
load geometry
load latex

OUTLINE='def outline: {path: .regions[0].paths[0]} | points(8);'

@test "random regions hold just their members, in every layout and direction" {
    "$PROGRAMS/regions" any
}

@test "a down-set, an up-set or an interval is one piece, and costs no crossing" {
    "$PROGRAMS/regions" convex
}

@test "a rank is a rounded bar, and an interval of a grid a rounded diamond" {
    draw $'set labels = none\ndivisors(432)\nregion 8, 12, 18, 27'
    shows "$OUTLINE"'[node("8", "27") | centre] as $bar
        | outline | all(distance_to($bar) - 8.5 | fabs < 0.25)'
    draw $'set labels = none\ndivisors(432)\nregion interval(2, 72)'
    shows "$OUTLINE"'[node("2", "8", "72", "18", "2") | centre] as $diamond
        | outline | all(distance_to($diamond) - 8.5 | fabs < 0.25)'
}

@test "a region inside another keeps 3pt from its outline" {
    draw $'divisors(432)\nregion down(36)\nregion down(6)'
    shows "$OUTLINE"'outline as $outer | {path: .regions[1].paths[0]} | points(4)
        | map(distance_to($outer)) | min | . > 2.7 and . < 3.3'
}

@test "members come together where that costs no crossing" {
    local source
    for source in $'0 < {a, b, c, d, e} < 1\nregion a, c, e' \
        $'a < x\nb < y\nc < z\nd\nregion a, c' \
        $'0 < a < x < 1\n0 < b < y < w < 1\n0 < c < z < 1\nregion a, c, x, z' \
        $'a < {x, y}\nb < {x, z}\nc < {y, z}\nregion a, c'; do
        draw "$source"
        shows '[.nodes[.regions[0].members[]].x] as $held | node("b").x | . < ($held | min) or . > ($held | max)'
        holds audit.json '.further_pieces == 0 and .crossings <= 2'
    done
}

@test "a region that cannot be one shape comes in pieces" {
    draw "$STEPS"$'a < {u, v, w}; b < v; c < v; {p, q, r} < b\nrow a, b, c\nrow p, q, r\nrow u, v, w\nregion a, c'
    shows '.regions[0].paths | length == 2'
}

@test "outlines and the label count for the width, and the label stays outside" {
    draw $'divisors(360)\nregion down(72) [label="an ideal"]\nregion up(5)' --width 6cm
    holds audit.json '.ink_width <= 170.72 and .cut_labels == 0 and .label_collisions == 0'
    shows '.regions[0].label == "an ideal" and (.regions[1] | has("label") | not)'
}

@test "a region among nodes that overlap gets a warning" {
    run -0 --separate-stderr "$HASSE" --height 8pt <<<$'a < b < c\nregion a, b'
    [[ $stderr == *':2:1: warning: this region touches an element that is not in it'* ]]
}

@test "on the page, every member lies on the region's colour and no other element does" {
    skip_if_sanitized
    "$HASSE" -q -o figure.pdf <<'POSET'
set labels = none
set style = "minimum size=7pt, fill opacity=0.5"
boolean(4)
covers [style="draw=none"]
region down("{1,2}", "{3,4}"), "{1,3,4}" [style="fill=red, draw=none"]
down("{1,2}", "{3,4}") [style="fill=blue"]
"{1,3,4}" [style="fill=blue"]
others(down("{1,2}", "{3,4}"), "{1,3,4}") [style="fill=green"]
POSET
    pdftoppm -r 144 -aa no -aaVector no figure.pdf | tail -n +4 | od -An -v -tu1 -w3 |
        awk '{ count[int($1 / 86) int($2 / 86) int($3 / 86)]++ }
             END { print "[" count[101] + 0 "," count[121] + 0 "," count[112] + count[110] "]" }' >colours.json
    # Blue on red and green on white, of eight dots each; no blue on white or green on red.
    holds colours.json '.[0] > 1000 and (.[0] / .[1] - 1 | fabs) < 0.1 and .[2] == 0'
}

@test "the TikZ takes the region's style after the document's, and SVG shows it too" {
    local source=$'a < b < c\nregion a, b [label=$I$, style="fill=blue!15"]\nregion b, c'
    run -0 "$HASSE" <<<"$source"
    [[ $output == *'\path[draw=black!50, hasse/every region/.try, fill=blue!15]'* ]]
    [[ $output == *'\path[draw=black!50, fill=black!10, hasse/every region/.try]'* ]]
    run -0 "$HASSE" -T svg <<<"$source"
    [[ $output == *'fill="#d9d9ff"'*'class="tracks"'* ]]
}

@test "a style for all covers leaves no second track plain" {
    draw $'a < {p, q, x}; b < {p, q, x, y}; c < {q, x, y}; d < {x, y}
junction {a, b} < {p, q, x}
junction {b, c} < {q, x, y}
covers [style=red]'
    shows 'all(.segments[]; .styles == ["red"])'
}

@test "a region does not stretch a figure whose labels cannot fit its width" {
    "$HASSE" -T json >figure.json <<<$'young(6)\nset width = 10cm\nregion down("(3,2,1)")'
    holds figure.json '[.nodes[].y] | max - min < 400'
}

@test "two regions do not cross where a symmetry can part them" {
    "$HASSE" -T json >figure.json <<<$'{a, b} < {c, d}\nregion a, d\nregion b, c'
    holds figure.json '[.nodes[:4][].x] as [$a, $b, $c, $d] | ($a - $b) * ($d - $c) > 0'
}

@test "under a width, room is kept only where an outline runs" {
    run -0 --separate-stderr "$HASSE" --width 4cm -o figure.json <<<$'boolean(3)\nregion down("{1,2}") [label=I]'
    assert_lacks "$stderr" warning
}
