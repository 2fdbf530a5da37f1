#!/usr/bin/env bats
# The ranked layout, at any dimension.
# shellcheck disable=SC2016 # dollar signs are jq's

load helpers
load figures
omit_leak_checks

CLEAN='.label_collisions == 0 and .clearance >= 5 and .shortest_handle >= 0.3
    and .ranks_aligned != false and .width <= 470 and .height <= 620'
# The number of different vectors that the segments have, to a tenth of a point.
DIRECTIONS='[.segments[].path | [last[0] - first[0], last[1] - first[1]] | map(. * 10 + 0.3 | floor)]
    | unique | length'

# row NAME... requires those elements on one level, from left to right.
row() {
    holds figure.json "[.nodes[] | select(.name | IN($(printf '"%s",' "$@")\"\"))]
        | (map(.y) | unique | length) == 1 and (sort_by(.x) | map(.name) | join(\" \")) == \"$*\""
}

@test "every order of up to 7 elements is drawn as itself, clearly" {
    local counts=(0 1 2 5 16 63 318 2045) n
    for n in 1 2 3 4 5 6 7; do
        assert_equal "$(nauty-genposetg "$n" o 2>/dev/null | "$PROGRAMS/ranked_any" listed)" "${counts[n]}"
    done
}

@test "two-dimensional orders have no crossing, fit a page and show their extremes" {
    "$PROGRAMS/ranked_planar" seeded
    "$PROGRAMS/ranked_planar" larger
}

@test "labels of any size get their room" {
    "$PROGRAMS/ranked_planar" varied-labels
}

@test "an order that has a symmetric drawing gets it" {
    "$PROGRAMS/ranked_planar" symmetric
}

@test "random relations are drawn as their order" {
    "$PROGRAMS/ranked_any" dags
}

@test "a two-dimensional component, series factor or module does not cross itself" {
    "$PROGRAMS/ranked_any" modules
}

@test "straight edges have no junction, and miss nodes and labels" {
    "$PROGRAMS/ranked_any" straight
    draw 'antichain(3) ; antichain(3)' --edges straight
    holds audit.json '.junctions == 0 and .segments == 9 and .crossings == 9'
}

@test "the symmetric classics are symmetric" {
    local order labels
    for order in 'antichain(5) ; antichain(5)' 'divisors(36)' 'fence(9)' 'young(4)' 'young(5)' \
        'weak(3)' 'bruhat(3)' 'boolean(3)' 'boolean(4)' 'partitions(4)' 'crown(5)' 'standard(4)'; do
        for labels in inside beside; do
            draw "$order" --labels "$labels"
            holds audit.json "$CLEAN and .symmetry == 1"
        done
    done
}

@test "a product of chains has one direction for each chain" {
    draw 'chain(3) * chain(7)'
    holds figure.json "($DIRECTIONS) == 2"
    draw 'boolean(3)'
    holds figure.json "($DIRECTIONS) == 3"
    draw 'divisors(360)'
    holds figure.json "($DIRECTIONS) == 3"
    draw 'divisors(900)'
    holds figure.json "($DIRECTIONS) == 3"
    draw 'divisors(420)'
    holds figure.json "($DIRECTIONS) == 4"
}

@test "no more crossings than Graphviz dot 2.42 has" {
    local entry
    for entry in 'boolean(3):2' 'boolean(4):22' 'boolean(5):152' 'crown(4):3' 'divisors(60):4' \
        'divisibility(1..20):3' 'partitions(4):32' 'standard(4):14' 'tamari(4):2' 'weak(4):8' \
        'young(5):2'; do
        draw "${entry%:*}"
        holds audit.json "$CLEAN and .crossings <= ${entry#*:}"
    done
}

@test "junctions are used where they pay, and not elsewhere" {
    draw 'bruhat(4)'
    holds audit.json "$CLEAN and .junctions == 0 and .symmetry == 1 and .crossings <= 62"
    draw 'standard(5)'
    holds audit.json "$CLEAN and .junctions == 0 and .symmetry == 1"
    draw 'standard(8)'
    holds audit.json "$CLEAN and .junctions > 0 and .crossings <= 100 and .bare_crossings == 0"
    draw 'crown(3) ; antichain(4) ; antichain(4)'
    holds audit.json '.crossings == 2 and .junctions == 2'
    draw 'crown(3) ; crown(3)'
    holds audit.json '.crossings == 4 and .junctions == 1'
    draw 'partitions(4)'
    holds audit.json '.junctions == 0'
}

@test "an order whose completion has 2^30 elements is drawn with few junctions" {
    echo 'standard(30)' >figure.poset
    with_limits 200 5 "$HASSE" -q figure.poset -o figure.json
    "$PROGRAMS/audit" figure.poset figure.json >audit.json
    holds audit.json '.junctions > 0 and .junctions < 200 and .segments < 30 * 29'
}

# The heights of the levels, from one to the next.
GAPS='[.nodes[] | select(.name).y] | unique | [range(1; length) as $k | .[$k] - .[$k - 1]]'

@test "an order without ranks leaves its shortest levels to lose its crossings" {
    draw 'a < {p, q}; b < {q, r}; c < {r, p}; a < m < n; b < n'
    holds audit.json "$CLEAN and .crossings <= 1"
    "$PROGRAMS/ranked_any" upward-planar
}

@test "levels are evenly spaced, with junctions and fans too" {
    local order
    for order in 'crown(3) ; antichain(4) ; antichain(4)' '0 < {a, b, c} < {x, y, z} < 1' \
        "z < 0 < {$(seq -s, 1 9)} < t"; do
        draw "$order"
        holds figure.json "$GAPS | max - min < 0.1"
    done
    draw "x < y < z < 0 < {$(seq -s, 10 30)}"
    holds figure.json "$GAPS | max < 2.5 * min"
    holds audit.json "$CLEAN and .fused <= 30"
}

@test "tracks that share no junction do not run together" {
    draw 'e < {"first of order two", "second of order two", "third of order two"} < V < G
        e < {p, q, r, s} < G'
    holds audit.json "$CLEAN and .crossings == 0 and .fused <= 30"
}

@test "components go on shelves to fit the page or the width" {
    draw "$(seq 10 39 | sed 's/.*/a& < {b&, c&}/')"
    holds audit.json "$CLEAN and .ink_width <= 345 and .ink_height <= 550 and .crossings == 0"
    draw 'a < b; c < d; e < f; g < h; i < j; k < l' --width 60pt
    holds figure.json '[.nodes[].y] | unique | length == 6'
    holds audit.json '.label_collisions == 0 and .ink_width <= 60'
    draw 'a < b; c < d; e < f; g < h; i < j; k < l'
    holds figure.json '[.nodes[].y] | unique | length == 2'
}

@test "rowsep and colsep are kept, but for labels that need more" {
    draw '0 < {a, b, c} < {x, y} < 1' --rowsep 40pt --colsep 50pt
    holds figure.json "($GAPS) == [40, 40, 40]"
    holds figure.json '.nodes | (.[2].x - .[1].x | fabs) - 50 | fabs < 0.1'
    draw '0 < {"a long name", "another long name"}' --rowsep 2pt --colsep 20pt
    holds audit.json '.label_collisions == 0 and .width > 60'
}

@test "rows with captions get levels of their own, in their order" {
    draw $'divisors(12)\nrow 2 [label=a]\nrow 3 [label=b]\nrow 4 [label=c]\nrow 6 [label=d]'
    holds figure.json '.nodes | sort_by(.y) | map(.name) == ["1", "2", "3", "4", "6", "12"]'
    holds figure.json "$GAPS | length == 5"
}

@test "the order of first mention breaks ties" {
    draw '0 < {c, a, b} < 1'
    row c a b
    draw 'boolean(3)'
    row '{1}' '{2}' '{3}'
    draw 'boolean(4)'
    row '{1}' '{2}' '{3}' '{4}'
    draw $'elements 0, q, p, r, 1\n0 < p < r < 1; 0 < q < 1'
    holds figure.json '.nodes[1].x < .nodes[2].x'
}

@test "a node is centred over its neighbours, and components stand side by side" {
    draw '{a, b} < c; {d, e} < f; {c, f} < g; x < y'
    holds figure.json '.nodes | INDEX(.name) | map_values(.x)
        | ([.a + .b - 2 * .c, .c + .f - 2 * .g, .b - .a - (.d - .b), .x - .y] | all(fabs < 0.1))
        and .x > .e + 10'
}

@test "the short side of a pentagon stands halfway, on straight lines" {
    draw '0 < a < b < 1; 0 < c < 1'
    holds figure.json '(.nodes | INDEX(.name) | 2 * .c.y - .a.y - .b.y | fabs) < 0.1
        and all(.segments[].path; length == 4 and .[0] == .[1] and .[2] == .[3])'
}

@test "the search gives the same bytes every time" {
    assert_same "$(hasse_on 'bruhat(4)' -q)" "$(hasse_on 'bruhat(4)' -q)"
}

@test "straight edges past the limit of segments are refused, with the hint that helps" {
    local order
    for order in 'antichain(5000) ; antichain(5000)' 'crown(3) ; antichain(5000) ; antichain(5000)'; do
        run -1 hasse_on "$order" --layout ranked --edges straight
        assert_contains "$output" "limit of 20000000 segments"
        assert_contains "$output" "--edges confluent"
        assert_lacks "$output" "--layout grid"
    done
}

@test "an order of a million covers is drawn with few segments, in little memory" {
    echo 'standard(1000)' >figure.poset
    with_limits 400 10 "$HASSE" -q figure.poset -o figure.json
    holds figure.json '.segments | length < 50000'
    draw 'standard(150)' -q
    holds audit.json '.segments < 5000'
}

@test "segments may pass a thousand levels" {
    hasse_on 'chain(1) ; (chain(3000) || antichain(3)) ; chain(1)' -q --layout ranked -o figure.json
    holds figure.json '.segments | length == 3007'
    hasse_on 'crown(3) ; (chain(1000) || antichain(20)) ; chain(1)' -q -o figure.json
    holds figure.json '.segments | length > 1040'
}

@test "two modules whose links could cross more often than an int counts are drawn" {
    is_sanitized || skip "only the sanitizer sees an overflow"
    printf '%s\n' "a < {$(seq -s, -f 'p%g' 12000)} < c < {x, y}" \
        "b < {$(seq -s, -f 'q%g' 12000)} < d < {y, z}" 'e < {x, z}' >figure.poset
    "$HASSE" -q figure.poset -o figure.json
    holds figure.json '.segments | length == 48006'
}
