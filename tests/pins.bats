#!/usr/bin/env bats
# Loose pins, level covers and the files that --pin writes, judged from the JSON.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's or jq's, and geometry.bash sets the capitals

load helpers
load figures
load geometry
omit_leak_checks

# The names of all that differs between two figures by more than a point, once their first elements meet.
DIFFERENCES='
def parts: (.nodes[0] | centre) as $origin | def moved: map(minus($origin));
    def boxes($name): to_entries[] | select(.key | endswith("box"))
        | {"\(.key) of \($name)": {points: ([.value[:2], .value[2:]] | moved)}};
    [(.nodes | to_entries[] | .key as $k | .value
        | {"node \($k)": {points: ([centre] | moved), text: [.name, .label]}}, boxes("node \($k)")),
     (.segments[] | {"line \(.from) \(.to)": {line: {path: (.path | moved)}}}),
     (.links[]? | {"link \(.from) \(.to)": {line: {path: (.path | moved)}}}),
     ((.links[]?, .cover_labels[]?, .captions[]?) | boxes("\(.label) \(.from) \(.to)"))] | add;
def meets($other): [., $other] | transpose | all(.[1] as $q | .[0] and $q and (.[0] | distance($q) < 1));
def alike($other): . and $other and .text == $other.text and
    if .points then .points | meets($other.points)
    else (.line.path | meets($other.line.path))
        or (($other.line | points(16)) as $points | .line | points(4) | all(distance_to($points) < 1)) end;
def differences($figure): parts as $these | ($figure | parts) as $those
    | [$these + $those | keys[] as $key | select($these[$key] | alike($those[$key]) | not) | $key];
'

# pins_keep_figure TEXT, exact and loose.
pins_keep_figure() {
    local kind
    hasse_on "$1" -q -o free.json
    for kind in --pin --pin=loose; do
        hasse_on "$1" -q -T poset "$kind" -o pinned.poset
        draw "$(<pinned.poset)"
        mv figure.json "pinned$kind.json"
    done
    assert_equal "$(gojq -c "$GEOMETRY $DIFFERENCES"'differences($free[0])' --slurpfile free free.json \
        ./pinned--pin.json ./pinned--pin=loose.json)" $'[]\n[]' || fail "$1"
}

# loosely TEXT prints it as --pin=loose writes it.
loosely() {
    hasse_on "$1" -q -T poset --pin=loose
}

@test "loose pins are exact where nothing forces them, in every direction" {
    local direction
    for direction in up down right left; do
        draw "$STEPS"$'a < {b, c} < d\na [x=~0, y=~0]\nb [x=~-2, y=~1]\nc [x=0.7, y=~1.6]\nd [x=~1, y=3]' \
            --direction "$direction"
        shows '(at("b") | near([-2, 1])) and (at("c") | near([0.7, 1.6])) and (at("d") | near([1, 3]))'
    done
}

@test "a loose pin gives way to the order, and no further than it must" {
    draw "$STEPS"$'a < b < c\na [x=0, y=0]\nb [x=~1, y=~-2]\nc [x=~0, y=~3]'
    shows '(at("b") | (.[0] - 1 | fabs < 0.01) and .[1] > 0 and .[1] <= 1) and (at("c") | near([0, 3]))'
    is_clear
}

@test "a loose pin gives way to exact pins, rows and columns" {
    draw "$STEPS"$'elements a, b, c\na [x=0, y=0]\nb [x=~2, y=~0]\nc [x=2, y=0]'
    shows '(at("c") | near([2, 0])) and (at("b") | distance([2, 0]) < 1)'
    is_clear
    draw "$STEPS"$'elements a, b, c\nrow a, b\ncolumn a, c\na [x=0, y=0]\nb [x=~2, y=~1]\nc [x=~1, y=~2]'
    shows '(at("b") | near([2, 0])) and (at("c") | near([0, 2]))'
    draw "$STEPS"$'elements a, b\nrow a, b\na [x=0, y=0]\nb [x=~-2]'
    shows 'at("b")[0] > 0'
    draw "$STEPS"$'a < b\na [x=0, y=0]\nb [x=1, y=2]\nb [x=~5, y=~5]'
    shows 'at("b") | near([1, 2])'
}

@test "loose pins make room for labels, and those that are not in the way stay" {
    draw "$STEPS"'o < {a, b, c}
        {a, b} [label="a rather long name"]
        o [x=~0, y=~0]
        a [x=~-0.5, y=~2]
        b [x=~0.5, y=~2]
        c [x=~6, y=~2]'
    is_clear
    # Together they move less than if they had stepped apart sideways.
    shows '(at("c") | near([6, 2])) and (at("a") | distance([-0.5, 2])) + (at("b") | distance([0.5, 2]))
        < (node("a").box | .[2] - .[0] + 10) / 30 - 1'
}

@test "loose pins all on one spot still give a true and clear figure" {
    draw "$STEPS"$'divisors(60) [x=~1, y=~1]'
    is_clear
}

@test "a loose pin on a name that is no element changes nothing" {
    assert_same "$(hasse_on $'a < {b, c}\ngone [x=~4, y=~-1]' -T json 2>&1)" "$(hasse_on 'a < {b, c}' -T json)"
}

@test "no edit of the order makes loose pins, junctions or points an error" {
    local order='{a, b} < {c, d}; c < e < g; d < f < g; b < h < g' pins edit
    pins=$(loosely "$order"$'\n(b < h) [via="3, 0.5"]' | grep -E '^set|~')
    assert_contains "$pins" 'junction {a, b} < {c, d}'
    assert_contains "$pins" 'via="~'
    for edit in "${order//a/z}" "${order/; b < h < g/}" "${order/'{a, b}'/a}" "$order; h < c" \
        "$order; g < top; bottom < a" "${order/c < e/e < c}" "${order/b < h < g/g < h}" "${order//</>}" \
        "$order"$'\n{c, d, h} [label="a very much longer label"]' "$order"$'\nset style = "circle, draw"' \
        "$order"$'\nrow h, a' "$order"$'\ng [x=0, y=0]\nh [x=3]' 'a'; do
        draw "$edit"$'\n'"$pins"
        is_clear
    done
}

@test "loose pins turn over with the dual order" {
    local pinned
    pinned=$(loosely $'{a, b} < {c, d}; c < e')
    draw "$pinned"
    mv figure.json upright.json
    hasse_on "$pinned"$'\nset dual = yes' -o figure.json
    printf '%s\n' 'elements a, b, c, d, e' '{a, b} > {c, d}; c > e' >figure.poset
    "$PROGRAMS/audit" figure.poset figure.json >audit.json
    shows 'def places: . as $figure | [.nodes[] | centre | steps($figure)];
        [places, ($upright[0] | places)] | transpose | all(.[1] as [$x, $y] | .[0] | near([$x, -$y]))' \
        --slurpfile upright upright.json
}

CICHON='set tips = upper
aleph1 < addN < addM < covM < nonN < cofN < c
addN < covN < nonM < cofM < cofN
addM < b < nonM; covM < d < cofM; b < d
'

# All fifteen arrows of the diagram are straight: nine along the rows, marked level, and six up the columns.
is_cichon() {
    shows '. as $figure | [.segments[] | select(straight) | [$figure.nodes[.from, .to].name] as [$from, $to]
        | ($figure | at($from) as $start | at($to) | minus($start)) as [$x, $y]
        | if .level and $x > 0 and ($y | fabs < 0.01) then "\($from)-\($to)"
          elif (.level | not) and $y > 0 and ($x | fabs < 0.01) then "\($from)|\($to)" else "askew" end]
        | sort == ("aleph1-addN addN-addM addM-covM covM-nonN b-d covN-nonM nonM-cofM cofM-cofN cofN-c "
            + "addN|covN addM|b b|nonM covM|d d|cofM nonN|cofN" | split(" ") | sort)'
    shows '.segments | length == 15'
}

@test "rows give the level arrows of Cichoń's diagram, in every direction" {
    local direction source=$CICHON'row aleph1, addN, addM, covM, nonN
        row b, d
        row covN, nonM, cofM, cofN, c
        column addN, covN
        column addM, b, nonM
        column covM, d, cofM
        column nonN, cofN'
    for direction in up down right left; do
        draw "$source" --direction "$direction"
        is_cichon
    done
    draw "$(hasse_on "$source" -T poset --pin)"
    is_cichon
}

@test "pins at one height give level arrows too, exact or loose" {
    local sign pin name x y pins
    for sign in '' '~'; do
        pins=
        for pin in aleph1,0,0 addN,2,0 addM,4,0 covM,6,0 nonN,8,0 b,4,1 d,6,1 covN,2,2 nonM,4,2 cofM,6,2 \
            cofN,8,2 c,10,2; do
            IFS=, read -r name x y <<<"$pin"
            pins+="$name [x=$sign$x, y=$sign$y]"$'\n'
        done
        draw "$STEPS$CICHON$pins"
        is_cichon
        shows 'at("c") | near([10, 2])'
    done
}

@test "a level arrow may point leftward, and goes round an element in its way" {
    draw $'set tips = upper\na < {b, c}\nrow c, b, a'
    shows 'all(.segments[]; .level) and at("c")[0] < at("b")[0] and at("b")[0] < 0'
    shows 'node("b").box as $box | line("a"; "c") | points(32) | all(inside($box) | not)'
}

@test "without tips a level cover is an error whose hint names them, unless its pins are loose" {
    local placing
    for placing in 'row a, b' $'a [y=1]\nb [y=1]'; do
        run -1 hasse_on $'a < b\n'"$placing"
        assert_contains "$output" 'cannot be level'
        assert_contains "$output" 'set tips'
    done
    draw $'a < b\na [x=~0, y=~1]\nb [x=~1, y=~1]'
    shows 'at("b")[1] > 0 and (.segments[0] | has("level") | not)'
}

@test "tips do not let a cover fall" {
    run -1 hasse_on $'set tips = upper\na < b\na [y=1]\nb [y=0]'
    assert_contains "$output" 'would not rise'
}

@test "--pin keeps the figure of seeded orders under each setting" {
    local seed=0 setting
    for setting in 'colsep = 50pt' 'rowsep = 21mm' 'width = 90pt' 'height = 100pt' 'direction = down' \
        'direction = right' 'direction = left' 'labels = beside' 'labels = none' 'edges = straight' \
        'tips = upper' 'style = "circle, draw"' 'layout = additive' 'seed = 2'; do
        seed=$((seed + 1))
        pins_keep_figure "$("$HASSE" gen random $((8 + seed % 7)) --seed "$seed")"$'\nset '"$setting"
    done
}

@test "--pin keeps links, marks, captions and written routes" {
    local direction
    for direction in up right; do
        pins_keep_figure "set direction = $direction"'
            Q <[2] K <[3] L; Q < M < L
            link Q, L [label=6]
            row K, M [label="middle"]'
        pins_keep_figure "set direction = $direction"'
            {a, b, c} < {d, e, f} < g
            (a < d) [label=$\alpha$, side=on]
            (f < g) [style="dashed", bend=right]
            g [above="the top"]
            link c, g'
    done
    pins_keep_figure $'a < {b, c} < d\n(a < b) [via="-2, 0.5"]\nlink a, d [via="3, 1"]'
    pins_keep_figure "$(<"$CASES/link-detour.poset")"
}

@test "--pin keeps a figure whose loose pins gave way" {
    pins_keep_figure 'e0 < {e4, e5, e6}; e1 < {e6, e7}; e2 < e8; e4 < {e3, e7}; {e5, e6} < e8
        e7 [x=~0, y=~-1.5]
        e6 [x=~3, y=~0.5]
        e1 [x=~3, y=~1.5]
        e0 [x=~-0.5, y=~0]'
}

@test "--pin keeps a figure whose loose point went" {
    pins_keep_figure 'e3 < e1; e4 < {e0, e1}; e6 < {e0, e3}
        (e6 < e0) [via="~0, 2.5"]
        junction {e4, e6} < {e0, e1} [x=~0, y=~-2]'
}

@test "--pin keeps the line breaks of labels" {
    pins_keep_figure "$(<"$CASES/pin-refused.poset")"
    holds pinned--pin.json '.bounds[2] - .bounds[0] <= 170.8
        and ([.nodes[].label | strings | select(test("\n"))] | length == 3)'
    is_clear
}

@test "--pin=loose writes no exact pin or point" {
    run -0 loosely $'{a, b} < {c, d} < e\na [x=0, y=0]\nc [y=2]\ne [y=3]\n(c < e) [via="-1, 2.5"]'
    assert_contains "$output" 'via="~'
    [[ ! $output =~ ([xy]=|via=\"|\;\ )[-0-9] ]] || fail "$output"
}

@test "pinning a pinned file changes nothing" {
    local order kind pinned
    for order in 'boolean(3)' 'tamari(4)' $'divisors(60)\nset direction = left' '{a, b, c} < {d, e, f} < {g, h}' \
        $'young(4)\nset labels = beside' "$(<"$CASES/pin-refused.poset")" "$(<"$CASES/link-detour.poset")"; do
        for kind in --pin --pin=loose; do
            pinned=$(hasse_on "$order" -q -T poset "$kind")
            assert_same "$(hasse_on "$pinned" -q -T poset "$kind")" "$pinned"
        done
    done
}

@test "pinning a pinned file keeps its points" {
    local pinned
    pinned=$(hasse_on 'elements e0, e1, e2, e3, e4, e5, e6, e7, e8, e9
        e0 < {e7, e8, e9}; e1 < {e2, e3, e4, e8}; e2 < e7; e3 < e9; e4 < {e7, e9}; e5 < e9
        set direction = left
        column e0, e9' -q -T poset --pin)
    assert_same "$(hasse_on "$pinned" -q -T poset --pin)" "$pinned"
}

@test "moving one pin moves that element and its lines, and nothing else" {
    local order kind pinned
    for order in 'divisors(60)' '{1, 2, 3} < {4, 5, 6} < {7, 8}; 1 < 9 < 10 < 8'; do
        for kind in --pin --pin=loose; do
            pinned=$(hasse_on "$order" -q -T poset "$kind")
            hasse_on "$pinned" -q -o before.json
            draw "$(awk -F 'x=~?|, y' '/^4 \[x/ { sub("[-0-9.]+, y", ($2 + 0.15) ", y") } 1' <<<"$pinned")"
            shows "$DIFFERENCES"'(.nodes | map(.name) | index("4")) as $moved | differences($before[0])
                | index("node \($moved)") and all(test(" \($moved)( |$)"))' --slurpfile before before.json
        done
    done
}

# keeps_places TEXT PLACES: those of its elements in points from the first, as version 0.1.0 drew them.
keeps_places() {
    draw "$1"
    shows '(.nodes[0] | centre) as $origin | [[.nodes[] | select(.name) | centre | minus($origin)], $places]
        | transpose | all(.[1] as $place | .[0] | distance($place) < 0.2)' --argjson places "$2"
}

@test "files pinned by version 0.1.0 keep their places" {
    keeps_places 'set rowsep = 55.1942pt
set colsep = 34pt
elements a, b, c, d, e, f, g, h
a < d
a < e
a < f
b < d
b < e
b < f
c < d
c < e
c < f
d < g
d < h
e < g
e < h
f < g
f < h
a [x=0, y=0]
b [x=1, y=0]
c [x=2, y=0]
d [x=0, y=1]
e [x=1, y=1]
f [x=2, y=1]
g [x=0.5, y=2]
h [x=1.5, y=2]' '[[0, 0], [34, 0], [68, 0], [0, 55.2], [34, 55.2], [68, 55.2], [17, 110.4], [51, 110.4]]'
    holds audit.json '.junctions == 2 and .crossings == 0'
    keeps_places 'set rowsep = 30.675pt
set colsep = 34.00003pt
set direction = right
elements 1, 2, 3, 4, 6, 12
1 < 2
1 < 3
2 < 4
2 < 6
3 < 6
4 < 12
6 < 12
1 [x=1, y=0]
2 [x=0.5, y=1]
3 [x=1.5, y=1]
4 [x=0, y=2]
6 [x=1, y=2]
12 [x=0.5, y=3]' '[[0, 0], [30.7, 17], [30.7, -17], [61.4, 34], [61.4, 0], [92, 17]]'
    keeps_places 'set rowsep = 32.014pt
set colsep = 34.00361pt
elements Q, K, L, M
Q < K
Q < M
K < L
M < L
(Q < K) [label=2]
(K < L) [label=3]
link Q, L [label=6]
row K, M [label="middle"]
Q [x=0.5, y=0]
K [x=0, y=1]
L [x=0.5, y=2]
M [x=1, y=1]' '[[0, 0], [-17, 32], [0, 64], [17, 32]]'
}

@test "only the gap with tall lists grows, and a width is used in full" {
    "$HASSE" -q "$CASES/tall-context.csv" --csv context -T poset -o figure.poset
    "$HASSE" -q "$CASES/tall-context.csv" --csv context -o figure.json
    "$PROGRAMS/audit" figure.poset figure.json >audit.json
    holds audit.json '.ink_width <= 470 and .ink_height <= 620 and .label_collisions == 0 and .stray_labels == 0'
    shows '[.nodes[] | select(.name).y | round] | unique | [range(1; length) as $k | .[$k] - .[$k - 1]]
        | .[0] > 2 * (.[1:] | max)'
    "$HASSE" -q "$CASES/tall-context.csv" --csv context --width 345pt -o figure.json
    shows '.bounds[2] - .bounds[0] | . > 330 and . <= 345'
}

@test "long names break after their hyphens to fit a width" {
    "$HASSE" "$CASES/hyphen-labels.dot" -T poset -o figure.poset
    "$HASSE" "$CASES/hyphen-labels.dot" --width 345pt -o figure.json
    "$PROGRAMS/audit" figure.poset figure.json >audit.json
    is_clear
    shows '.bounds[2] - .bounds[0] <= 345 and ([.nodes[] | select(.label)]
        | length == 3 and all(.name == (.label | gsub("-\n"; "-")) and .name != .label))'
}

@test "--pin keeps a link beside a cover" {
    pins_keep_figure $'e1 < e4; {e3, e4, e5} < e6\nlink e6, e4'
}

@test "--pin writes a file that opens, though its rounding brings a track nearer to a label" {
    hasse_on "$STEPS"'e2 < e3; e6 < {e1, e5}
row e6, e3
e3 [x=~-3, y=~2.5]
e5 [x=~2, y=~-1.5]
e6 [x=~-1.5, y=~1.5]
e1 [x=~3, y=~-2]' -q -T poset --pin -o pinned.poset
    "$HASSE" -q pinned.poset -o figure.json
    holds figure.json '.segments | length == 3'
}
