#!/usr/bin/env bats
# Written junctions, points, bends and labels on lines, judged from the JSON.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's or jq's, and geometry.bash sets the capitals

load helpers
load figures
load geometry
omit_leak_checks

DIRECTIONS=(up down right left)
SQUARE=$STEPS$'{a, b} < {c, d}\na [x=0, y=0]\nb [x=2, y=0]\nc [x=0, y=3]\nd [x=2, y=3]\n'
UPRIGHT=$STEPS$'a < b\na [x=0, y=0]\nb [x=0, y=3]\n'

@test "a junction stands at its pin, exact or loose, in every direction" {
    local direction sign
    for direction in "${DIRECTIONS[@]}"; do
        for sign in '' '~'; do
            draw "${SQUARE}junction {a, b} < {c, d} [x=${sign}0.5, y=${sign}1]" --direction "$direction"
            shows '(junction_at | near([0.5, 1])) and (.segments | length == 4)'
        done
    done
}

@test "a junction without a pin stands between its elements, and free elements follow a pinned one" {
    draw "${SQUARE}junction {a, b} < {c, d}"
    shows 'junction_at | near([1, 1.5])'
    draw "$STEPS"$'{a, b} < {c, d}\na [x=0, y=0]\njunction {a, b} < {c, d} [x=2, y=3]'
    shows '(junction_at | near([2, 3])) and at("c")[1] > 3 and at("d")[1] > 3'
}

@test "a junction above its upper elements is an error, or gives way if it is loose" {
    run -1 hasse_on "${SQUARE}junction {a, b} < {c, d} [x=0.5, y=7]"
    assert_contains "$output" 'would not rise'
    draw "${SQUARE}junction {a, b} < {c, d} [x=~0.5, y=~7]"
    shows '(junction_at | (.[0] - 0.5 | fabs < 0.01) and .[1] > 2 and .[1] < 3) and (at("d") | near([2, 3]))'
}

@test "a junction that does not hold is an error, or is ignored if it is loose" {
    local order=$'a < {c, d}; b < d\n' pin
    for pin in '' '[x=1, y=0.5]'; do
        run -1 hasse_on "${order}junction {a, b} < {c, d} $pin"
        assert_contains "$output" 'b below c'
    done
    assert_same "$(hasse_on "${order}junction {a, b} < {c, d} [x=~1, y=~0.5]" -T json 2>&1)" \
        "$(hasse_on "$order" -T json)"
}

@test "edges = listed draws the written junctions and no others" {
    local order=$'{a, b, c} < {d, e, f} < {g, h}\n'
    draw "$order" --edges listed
    holds audit.json '.junctions == 0 and .segments == 15'
    draw "${order}junction {a, b} < {d, e}" --edges listed
    holds audit.json '.junctions == 1 and .segments == 15'
    shows '.nodes as $nodes | [.segments[] | [$nodes[.from, .to].name] | select(index(null)) | add] | sort
        == ["a", "b", "d", "e"]'
    draw "${order}junction {a, b, c} < {d, e, f}"
    holds audit.json '.junctions == 2 and .crossings == 0'
}

@test "a cover and a link pass their points, exact or loose, in every direction" {
    local direction sign
    for direction in "${DIRECTIONS[@]}"; do
        for sign in '' '~'; do
            draw "$UPRIGHT(a < b) [via=\"${sign}1, 1; ${sign}-1, 2\"]
                link b, a [via=\"${sign}3, 4; ${sign}2, -1\"]" --direction "$direction"
            shows 'passes(.segments[0]; [1, 1]) and passes(.segments[0]; [-1, 2])
                and passes(.links[0]; [3, 4]) and passes(.links[0]; [2, -1])'
        done
    done
}

@test "the lines of a junction pass their points, in every direction" {
    local direction sign
    for direction in "${DIRECTIONS[@]}"; do
        for sign in '' '~'; do
            draw "${SQUARE}junction {a, b} < {c, d} [x=1, y=1.5]
                junction {a, b} < {c, d} [from=a, via=\"${sign}-0.5, 0.7\"]
                junction {a, b} < {c, d} [to=d, via=\"${sign}2.5, 2.3\"]" --direction "$direction"
            shows 'passes(line("a"; null); [-0.5, 0.7]) and passes(line(null; "d"); [2.5, 2.3])'
        done
    done
}

@test "a line between two junctions passes its point" {
    draw "$STEPS"'{a, b} < {c, d, e}; f < {d, e}
        set edges = listed
        a [x=0, y=0]
        junction {a, b} < {c, d, e} [x=0.5, y=1]
        junction {a, b, f} < {d, e} [x=2, y=3]
        junction {a, b, f} < {d, e} [from={a, b}, via="2, 2"]'
    shows 'passes(line(null; null); [2, 2])'
}

@test "without any pin, points count from where --pin would" {
    local direction
    for direction in "${DIRECTIONS[@]}"; do
        draw "$STEPS"$'a < {b, c} < d\n(a < b) [via="-1, 0.5"]\nlink a, d [via="3, 1"]' --direction "$direction"
        is_clear
        shows 'at("b")[0] as $left | passes(line("a"; "b"); [$left - 1, 0.5]) and passes(.links[0]; [$left + 3, 1])'
    done
}

@test "a cover with a point leaves the junction that it would share" {
    draw "$SQUARE"'(a < c) [via="-1, 1.5"]'
    shows 'passes(line("a"; "c"); [-1, 1.5])'
}

@test "a point that does not fit is an error, or goes if it is loose" {
    local obstacle=$'elements a, b, c\nc [x=1, y=1.5]\n' point
    for point in '1, 4' '1, -1' '1, 1.5'; do
        run -1 hasse_on "$UPRIGHT$obstacle(a < b) [via=\"$point\"]"
        assert_contains "$output" rise
        draw "$UPRIGHT$obstacle(a < b) [via=\"~$point\"]"
        shows '(line("a"; "b") | straight) and (at("b") | near([0, 3])) and (at("c") | near([1, 1.5]))'
    done
}

@test "a link through an element is warned of, unless its point is loose and goes" {
    local source=$STEPS$'elements a, b, c\na [x=0, y=0]\nb [x=0, y=3]\nc [x=1, y=1.5]\n'
    draw "$source"'link a, b [via="1, 1.5"]'
    assert_contains "$(<messages)" 'warning: the link'
    draw "$source"'link a, b [via="~1, 1.5"]'
    assert_equal "$(<messages)" ''
    is_clear
}

@test "covers and links arch to the side of their bend, on the page, in every direction" {
    local direction side
    for direction in "${DIRECTIONS[@]}"; do
        for side in left right; do
            draw "a < b < c < d
                (a < b) [bend=$side]
                (c < d) [style=\"red, bend $side\"]
                link d, a [bend=$side]" --direction "$direction"
            shows '(line("b"; "c") | straight) and all(line("a"; "b"), line("c"; "d"), .links[0]; arches($side))' \
                --arg side "$side"
            is_clear
        done
    done
}

@test "a bend in a style is drawn by hasse alone, and by its angle" {
    draw "$UPRIGHT"'(a < b) [bend=left]'
    mv figure.json attribute.json
    draw "$UPRIGHT"'(a < b) [style="bend left"]'
    shows '.segments[0].path == $attribute[0].segments[0].path' --slurpfile attribute attribute.json
    draw "$UPRIGHT"'(a < b) [style="bend left=60"]'
    shows '[., $attribute[0] | .segments[0] | leftward | max] | .[0] > 1.5 * .[1]' --slurpfile attribute attribute.json
}

@test "labels on bent links leave the figure upright and small" {
    local links=$'a < b\nlink a, b [bend=left, label=f]' more
    for more in '' 'link a, b [bend=right, label=g]'; do
        draw "$links"$'\n'"$more"
        is_clear
        holds audit.json '.width < 1 and .height < 50'
    done
}

@test "bent links between the same two elements all keep their bends" {
    draw $'a < b\nlink a, b [bend=left, label=f]\nlink a, b [bend=right, label=g]\nlink a, b [bend=left, label=h]'
    shows '.links as [$f, $g, $h] | ($f, $h | arches("left")), ($g | arches("right"))'
}

@test "a loose junction goes where a cover of it is level" {
    draw $'set tips = upper\n{a, b} < {c, d}\nrow a, c\njunction {a, b} < {c, d} [x=~1, y=~1]'
    shows 'line("a"; "c").level and (junctions | length == 0)'
}

@test "a label on its line stands in a gap, on covers and links, in every direction" {
    local direction
    for direction in "${DIRECTIONS[@]}"; do
        draw 'a < {b, c} < d
            (a < b) [label=2, side=on]
            (c < d) [label=$x^2 + y^2$, side=on]
            (b < d) [label=f, side=on, bend=left]
            link b, c [label=$\supset$, side=on]' --direction "$direction"
        is_clear
        # The line runs through the label's middle, has no ink near there, and has ink on both sides.
        shows '[(.cover_labels[] as $mark | .segments[] | select([.from, .to] == [$mark.from, $mark.to])
                | .box = $mark.box), .links[0]]
            | length == 4 and all(.box as $box | points(32) as $points | .gaps as [[$start, $stop]]
                | [$box[0] + 2, $box[1] + 2, $box[2] - 2, $box[3] - 2] as $text
                | ($box | middle | distance_to($points) < 0.5)
                and (point(($start + $stop) / 2) | inside($text))
                and all(point(range(11) / 10 * $start, $stop + range(11) / 10 * ((.path | length - 1) / 3 - $stop));
                    inside($text) | not)
                and $start > 0.1 and $stop < (.path | length - 1) / 3 - 0.1)'
        shows 'line("a"; "c") | has("gaps") | not'
    done
}

@test "a sign on an undrawn link stands midway between its elements" {
    draw $'1 < H < G; Q < K < L\nrow H, K\nlink H, K [label=$\\supset$, side=on, style="draw=none"]'
    is_clear
    shows '[node("H", "K") | centre] as [$h, $k] | .links[0].box | middle | distance($h + $k | middle) < 1'
}

@test "a family of links takes the short way" {
    draw "$(<"$CASES/link-detour.poset")"
    is_clear
    shows '.links | length == 8 and all(points(16) as $points
        | ([range(1; $points | length) as $k | $points[$k] | distance($points[$k - 1])] | add)
            < 1.15 * ($points[0] | distance($points[-1])))'
    shows '(node("1").y - node("0").y) as $level | all(.links[]; leftward | all(fabs < $level))'
}

@test "a bent cover keeps clear of the element on its side" {
    draw "$UPRIGHT"$'elements a, b, c\nc [x=-0.45, y=1.5]\n(a < b) [bend=left]'
    is_clear
    shows 'line("a"; "b") | arches("left")'
}

@test "the links into one element bend to one side" {
    draw "$(<"$CASES/link-detour.poset")"
    shows '.links | group_by(.to) | all(map(leftward[]) | min > -0.05 or max < 0.05)'
}
