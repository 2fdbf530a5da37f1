# hasse info.
# shellcheck disable=SC2016 # dollar signs are for jq and for names

load helpers
omit_leak_checks

# facts SOURCE FILTER
facts() {
    hasse_on "$1" info --json | jq -c "$2"
}

SUMMARY='[.elements, .covers, .height, .width, .ranked, .lattice, .series_parallel,
    .two_dimensional, .junctions]'

# The length of the control polygons of a JSON figure, in grid cells.
INK='(.nodes | (.[0].grid | add) as $a | (map(select((.grid | add) != $a))[0]) as $b
      | ($b.y - .[0].y) / (($b.grid | add) - $a) * (2 | sqrt)) as $cell
    | [.segments[].path | range(3) as $k
       | (.[$k][0] - .[$k + 1][0]) as $x | (.[$k][1] - .[$k + 1][1]) as $y
       | $x * $x + $y * $y | sqrt] as $lengths
    | {edges: (.segments | length), ink: (($lengths | add) / $cell)}'

@test "the facts of well-known orders" {
    while read -r expected source; do
        assert_equal "$source $(facts "$source" "$SUMMARY")" "$source $expected"
    done <<'END'
[0,0,0,0,true,true,true,true,0]
[1,0,1,1,true,true,true,true,0]               a
[4,4,2,2,true,false,true,true,1]              {a, b} < {c, d}
[6,8,4,2,true,false,true,true,1]              0 ; (a || b) ; (c || d) ; 1
[5,5,4,2,false,true,true,true,0]              0 ; ((a ; b) || c) ; 1
[4,3,2,2,true,false,false,true,0]             permutation(2, 4, 1, 3)
[12,17,6,3,true,true,false,true,0]            chain(3) * chain(4)
[8,12,4,3,true,true,false,false,null]         boolean(3)
[24,58,7,6,true,false,false,false,null]       bruhat(4)
[14,21,7,4,false,true,false,false,null]       tamari(4)
[1024,5120,11,252,true,true,false,false,null] boolean(10)
END
}

@test "keys that do not apply are there, and null" {
    nulls='[to_entries[] | select(.value == null).key] | sort | join(" ")'
    assert_equal "$(facts 'a < b' "$nulls")" '"witness"'
    assert_equal "$(facts 'fence(4)' "$nulls")" '"expression witness"'
    assert_equal "$(facts 'crown(3)' "$nulls")" \
        '"confluent expression junctions realizer traditional"'
}

@test "the realizer follows first mention where it is free to" {
    assert_equal "$(facts '{b, a} < {c, d}' .realizer)" '[["b","a","c","d"],["a","b","d","c"]]'
    assert_equal "$(facts 'a < c; b < c; b < d' '.realizer[0]')" '["a","b","c","d"]'
    assert_equal "$(facts 'b < d; b < c; a < c' '.realizer[0]')" '["b","d","a","c"]'
}

@test "covers of a series-parallel order give its expression, with names as they are written" {
    source='0 < {"x y", $\alpha$}; $\alpha$ < b; {"x y", b} < "let"'
    assert_equal "$(hasse_on "$source" info --json | jq -r .expression)" \
        '0 ; ("x y" || ($\alpha$ ; b)) ; "let"'
}

@test "the expression reads back as the same order" {
    set -o pipefail
    for size in 0 1 200; do
        "$HASSE" gen series-parallel "$size" | "$HASSE" -T poset >covers.poset
        "$HASSE" info --json covers.poset | jq -r .expression >expression.poset
        "$HASSE" -T dot covers.poset | sort >before
        "$HASSE" -T dot expression.poset | sort | diff before -
    done
}

@test "the witness is the crown among other elements" {
    source=$'a < {x, y}\nb < {y, z}\nc < {z, x}\n0 < {a, b, c}\n{x, y, z} < 1\np < q'
    assert_equal "$(facts "$source" '.witness | sort | add')" '"abcxyz"'
    run -0 hasse_on "$source" info
    assert_contains "$output" "these 6 elements"
    assert_contains "$output" "b < {y, z}"
    run -3 hasse_on "$source" --strict
    assert_contains "$output" "b < {y, z}"
}

@test "a long crown is its own witness" {
    assert_equal "$(facts 'crown(2000)' '.witness | length')" 4000
}

@test "the report for people" {
    run -0 hasse_on '(a || b) ; (c || d)' info
    assert_equal "$output" "$(
        cat <<'END'
elements         4
covers           4
height           2
width            2
ranked           yes
lattice          no
series-parallel  yes
dimension        at most two
junctions        1
traditional      4 edges, ink 24
confluent        4 edges, ink 13.7
realizer         a < b < c < d
                 b < a < d < c
expression       (a || b) ; (c || d)
END
    )"
}

@test "edges and ink are those of the grid figures" {
    for size in 12 60 450; do
        "$HASSE" gen random "$size" >order.poset
        "$HASSE" info --json order.poset >info.json
        for pair in confluent:confluent straight:traditional; do
            "$HASSE" -T json --layout grid --labels none --edges "${pair%:*}" order.poset |
                jq "$INK" >drawn.json
            holds info.json ".${pair#*:}"' | .edges == $drawn[0].edges and
                (.ink / $drawn[0].ink - 1 | fabs) < 0.005' --slurpfile drawn drawn.json
        done
    done
}

@test "a tree with quadratically many covers is counted, not listed" {
    echo 'antichain(100000) ; antichain(100000)' >wide.poset
    run -0 with_limits 200 10 "$HASSE" info wide.poset
    assert_contains "$output" "covers           10000000000"
    assert_contains "$output" "width            100000"
    assert_contains "$output" "confluent        200000 edges"
    assert_contains "$output" "too long to show"
}

@test "a drawing past the limit is refused before its memory is taken, and still has its facts" {
    "$HASSE" gen random 21000 >dense.poset
    run -1 with_limits 100 10 "$HASSE" dense.poset
    assert_contains "${output//,/}" 20000000
    with_limits 100 10 "$HASSE" info --json dense.poset >info.json
    holds info.json '.confluent == null and .junctions > 11000000 and .traditional.edges == .covers'
}

@test "the limit on segments is exact where the number of junctions does not settle it" {
    "$HASSE" gen worst-case 12646 >over.poset
    run -0 with_limits 100 10 "$HASSE" info over.poset
    assert_contains "$output" "junctions        9998242"
    assert_contains "$output" "confluent        more than 20000000 edges"
    "$HASSE" gen worst-case 12642 >under.poset
    run -0 "$HASSE" info under.poset
    assert_contains "$output" "confluent        19990160 edges"
}

@test "a large permutation with too many covers keeps its other facts" {
    values=$({ seq 20004 -1 5 && seq 40004 -1 20005; } | paste -s -d ,)
    assert_equal "$(facts "permutation(2, 4, 1, 3, $values)" "$SUMMARY")" \
        '[40004,null,4,20000,null,false,false,true,2]'
}
