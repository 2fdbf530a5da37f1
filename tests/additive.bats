#!/usr/bin/env bats
# The additive layout, against the definitions.
# shellcheck disable=SC2016 # dollar signs are jq's

load helpers
load figures
omit_leak_checks

CLEAR='.label_collisions == 0 and .clearance >= 5 and .junctions == 0 and .fused <= 15'
ON_PAGE='.ink_width <= 345 and .ink_height <= 550'
STRAIGHT='all(.segments[].path; length == 4 and .[0] == .[1] and .[2] == .[3])'
# For each interval of exactly four elements that is no chain: whether it is a parallelogram.
SQUARES='.nodes as $nodes | (reduce .segments[] as $s ($nodes | map([]); .[$s.from] += [$s.to])) as $up
    | def over: $up[.] as $next | $next + ($next | map(over) | add // []) | unique;
    [range($nodes | length) | over] as $over
    | [range($nodes | length) as $a | $up[$a][] as $b | $up[$a][] as $c | select($b < $c)
        | $up[$b][] as $d | select($up[$c] | index($d))
        | select([$over[$a][] | select($over[.] | index($d))] | length == 2)
        | all("x", "y"; $nodes[$a][.] + $nodes[$d][.] - $nodes[$b][.] - $nodes[$c][.] | fabs < 0.03)]'
VECTORS='[.segments[].path | [last[0] - first[0], last[1] - first[1]] | map(. * 10 + 0.3 | floor)] | unique'

additive() {
    draw "$1" --layout additive "${@:2}"
    holds figure.json ".layout == \"additive\" and $STRAIGHT"
}

@test "every square of a distributive lattice is a parallelogram" {
    local entry
    for entry in 'boolean(3):6' 'boolean(4):24' 'divisors(360):29' 'chain(3) * chain(5):8' \
        'ideals(fence(5)):9' 'ideals(chain(2) * chain(3)):3' 'ideals(crown(3)):15'; do
        additive "${entry%:*}" --labels none
        holds audit.json "$CLEAR and $ON_PAGE"
        holds figure.json "$SQUARES | all and length == ${entry#*:}"
    done
}

@test "squares are parallelograms in orders without ranks, and in those that are no lattices" {
    local order
    for order in 'tamari(4)' 'divisibility(1..20)' 'young(5)' 'chain(2) * crown(3)'; do
        additive "$order" --labels none
        holds audit.json "$CLEAR and $ON_PAGE"
        holds figure.json "$SQUARES | all and length > 0"
    done
}

@test "squares that cannot all be parallelograms do not put two elements on one spot" {
    additive 'bruhat(3)'
    holds audit.json "$CLEAR"
    holds figure.json "$SQUARES | any and (all | not)"
}

@test "chains of a product run straight, and hexagons have parallel sides" {
    additive 'chain(3) * chain(4)'
    holds figure.json "$VECTORS | length == 2"
    additive 'weak(4)' --labels none
    holds figure.json "$VECTORS | length <= 6"
}

@test "the symmetric classics are symmetric" {
    local order
    for order in 'boolean(3)' 'boolean(4)' 'divisors(36)' 'young(4)' 'weak(3)' 'crown(4)' \
        'chain(1) ; antichain(3) ; chain(1)'; do
        additive "$order" --labels none
        holds audit.json '.symmetry == 1'
    done
}

@test "every order of up to 4 elements, and random ones, are drawn as themselves" {
    local line seed
    for line in $(nauty-genposetg 4 o 2>/dev/null); do
        "$HASSE" - --from digraph6 -T poset <<<"$line" >order.poset
        additive "$(<order.poset)"
        holds audit.json "$CLEAR and .crossings <= 1"
    done
    for seed in 1 2 3; do
        additive "$("$HASSE" gen random 14 --seed "$seed")"
        holds audit.json '.label_collisions == 0 and .clearance >= 5'
    done
}

@test "components stand side by side" {
    additive $'{a, b} < c\nd\ne < f'
    holds figure.json '[.nodes[].x] | (.[:3] | max) < .[3] and .[3] < (.[4:] | min)'
}

@test "long and wide orders are drawn plainly" {
    additive 'chain(300)'
    holds figure.json '[.nodes[].x] | unique | length == 1'
    additive 'chain(1) ; antichain(250) ; chain(1)'
    holds figure.json '[.nodes[].y] | unique | length == 3'
}

@test "labels have room inside, beside, above and below, in any direction" {
    local labels direction
    for labels in inside beside; do
        additive 'divisors(60)' --labels "$labels"
        holds audit.json "$CLEAR and $ON_PAGE"
    done
    printf '%s\n' ',has feathers,swims,can fly,lays eggs,hunts' duck,x,x,x,x, ostrich,x,,,x, \
        eagle,x,,x,x,x pike,,x,,x,x otter,,x,,,x bat,,,x,,x >animals.csv
    "$HASSE" animals.csv --csv context -T poset >animals.poset
    for direction in up right; do
        additive "$(<animals.poset)" --direction "$direction"
        holds audit.json "$CLEAR"
        [[ $direction != up ]] || holds audit.json "$ON_PAGE"
        holds figure.json '[.nodes[] | .above_box, .below_box | values] | length == 11'
    done
}

@test "rowsep and colsep are the steps of the vectors" {
    additive 'boolean(3)' --labels none --rowsep 50pt --colsep 40pt
    holds figure.json "$VECTORS == [[-400, 500], [0, 500], [400, 500]]"
}

@test "the same input gives the same bytes" {
    additive 'tamari(4)'
    mv figure.json first.json
    additive 'tamari(4)'
    cmp first.json figure.json
}

@test "an order that is too large is refused" {
    local order
    for order in 'chain(1001)' 'antichain(60) ; antichain(60)'; do
        run -1 "$HASSE" - --layout additive --labels none -o figure.json <<<"$order"
        [[ $output == *'at most 1000 elements and 3000 covers'* && ! -e figure.json ]]
    done
}

@test "unasked, it keeps the ranks level and the name 'ranked'" {
    local layout
    for layout in auto ranked; do
        draw 'chain(1) ; boolean(3)' --layout "$layout"
        holds figure.json ".layout == \"ranked\" and ($SQUARES | all and length == 6)"
        holds audit.json "$CLEAR and .ranks_aligned and .symmetry == 1"
    done
    draw 'boolean(4)'
    holds audit.json '.ranks_aligned and .symmetry == 1'
}

@test "unasked, a large product has one vector for each chain" {
    draw 'chain(6) * chain(6) * chain(6)'
    holds figure.json "[.segments[].path | (last[0] - first[0]) / (last[1] - first[1]) * 10 + 0.37 | floor]
        | unique | length == 3"
}

@test "unasked, it yields to junctions and to the author's rows" {
    draw 'bruhat(3)'
    holds audit.json '.junctions == 1 and .crossings == 0'
    draw $'divisors(30)\nrow 5, 2, 3'
    holds figure.json '[.nodes[] | select(.name | IN("2", "3", "5"))] | sort_by(.x) | map(.name) == ["5", "2", "3"]'
}
