#!/usr/bin/env bats
# Grids, labels, marks, sizes and gaps, judged from the JSON.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's or jq's, and bats sets $stderr

load helpers
load figures
omit_leak_checks

BOWTIE='{a, b} < {c, d}'

# audit_edited FILTER judges figure.json as changed by jq.
audit_edited() {
    jq "$1" figure.json >edited.json
    "$PROGRAMS/audit" figure.poset edited.json >audit.json
}

@test "curve arithmetic agrees with dense sampling" {
    "$PROGRAMS/curves" paths
}

@test "the spatial index misses nothing" {
    "$PROGRAMS/curves" nearby
}

@test "strokes stop at the borders of nodes and at gaps" {
    "$PROGRAMS/curves" strokes
}

@test "the auditor finds each kind of fault" {
    draw "$BOWTIE; d < e" --layout grid
    local edit fault
    while IFS='#' read -r edit fault; do
        run -1 audit_edited "$edit"
        assert_contains "$output" "$fault"
    done <<'END'
.nodes[0].name = "z"#not those of the order
del(.segments[] | select(.to == 4))#d < e has no track
.nodes[2].name = "d" | .nodes[3].name = "c"#a track claims c < e
.segments[0].path |= reverse#does not rise
.nodes[0].x += 1#ends away from its node
(.segments[] | select(.from == 5) | .path[1][0]) += 1#no upright handle
.segments += [.segments[0]]#coincide
.bounds[3] -= 5#outside the bounds
.segments[0].path |= .[1:]#malformed
END
}

@test "the auditor counts crossings, collisions and uneven ranks" {
    draw '{a, b, c} < {d, e, f}' --layout grid --edges straight
    holds audit.json '.crossings == 9 and .bare_crossings == 9 and .symmetry == 1 and .ranks_aligned'
    audit_edited '.nodes[0].box = .nodes[1].box'
    holds audit.json '.label_collisions == 5 and .stray_labels == 1'
    draw 'permutation(2, 4, 1, 3, 5)' --layout grid
    holds audit.json '.ranks_aligned == false and .symmetry < 1'
}

@test "grid: every permutation of up to 7 is drawn faithfully and without a crossing" {
    "$PROGRAMS/grid_layouts" small-grid
}

@test "compact: every permutation of up to 7 is drawn faithfully and without a crossing" {
    "$PROGRAMS/grid_layouts" small-compact
}

@test "grid and compact: seeded larger permutations have no crossing" {
    "$PROGRAMS/grid_layouts" seeded
}

@test "compact: no smaller grid holds the drawing" {
    "$PROGRAMS/grid_layouts" smallest
}

@test "grid: the places are the paper's, turned by 45 degrees" {
    draw 'realizer(a < b < c < d, b < a < d < c)' --layout grid --labels none
    holds figure.json '[.nodes[].grid] == [[2, 4], [4, 2], [6, 8], [8, 6], [5, 5]]'
    holds figure.json 'all(.nodes[]; .x == 6 * (.grid[0] - .grid[1]) and .y == 6 * (.grid | add))'
}

@test "grid and compact: handles have full length where there is room" {
    for layout in grid compact; do
        draw 'antichain(5) ; antichain(5)' --layout "$layout"
        holds audit.json '.shortest_handle == 0.5 and .crossings == 0'
    done
}

@test "straight edges show the order without junctions" {
    "$PROGRAMS/grid_layouts" straight
}

@test "straight edges keep the positions of the elements" {
    "$HASSE" gen random 25 --seed 3 >order.poset
    local places='[.nodes[] | select(.name) | [.x, .y]]'
    for options in 'grid --labels none' 'compact --labels none' grid 'grid --labels beside'; do
        # shellcheck disable=SC2086
        assert_same "$("$HASSE" -q order.poset -T json --edges straight --layout $options | jq -c "$places")" \
            "$("$HASSE" -q order.poset -T json --layout $options | jq -c "$places")"
    done
}

@test "auto is ranked while that is quick, and a grid past it" {
    layout_of() { "$HASSE" -q -T json | jq -r .layout; }
    assert_equal "$("$HASSE" gen random 200 | layout_of)" ranked
    assert_equal "$("$HASSE" gen random 201 | layout_of)" compact
    assert_equal "$(layout_of <<<'chain(300)')" ranked
    assert_equal "$(layout_of <<<'antichain(2000)')" grid
}

@test "the empty order and a single element are drawn under every option" {
    for layout in ranked grid compact; do
        draw '' --layout "$layout" --width 3cm
        holds figure.json '.nodes == [] and .segments == [] and .bounds == [0, 0, 0, 0]'
        for labels in inside beside none; do
            draw a --layout "$layout" --labels "$labels" --width 3cm
            holds figure.json '(.nodes | length) == 1 and .bounds[2] > .bounds[0]'
            assert_equal "$(<messages)" ''
        done
    done
}

@test "JSON keeps every sign of a name" {
    draw '"q\"b\\s/é" < $\alpha$'
    holds figure.json '[.nodes[].name] == ["q\"b\\s/é", "\\alpha"]'
}

@test "the JSON in the manual is what the program prints" {
    assert_contains "$(<"$ROOT/docs/reference/json.md")" "$(hasse_on "$BOWTIE" -T json --layout grid --labels none)"
}

@test "labels inside never collide" {
    "$PROGRAMS/label_placement" inside
}

@test "labels beside never collide, and stay by their own dots" {
    "$PROGRAMS/label_placement" beside
}

@test "labels beside face outward, symmetrically" {
    draw 'a < {b, c}; {b, c} < d' --labels beside
    holds figure.json '.nodes | .[0].box[3] < .[0].y and .[3].box[1] > .[3].y'
    holds figure.json '.nodes[1:3] | sort_by(.x) | .[0].box[2] < .[0].x and .[1].box[0] > .[1].x'
    holds figure.json '.nodes[1:3] | .[0].box[1] + .[0].box[3] - .[1].box[1] - .[1].box[3] | fabs < 0.03'
}

@test "a grid grows only along the axis that lacks room" {
    draw '"a rather long name" || "another long name"' --layout grid
    holds figure.json '.nodes | (.[1].box[0] - .[0].box[2] | . > 4 and . < 9) and .[0].y == 36'
}

@test "past 200 elements labels are left out, with a note if there were any" {
    draw "permutation($(seq -s, 200))" -q
    holds figure.json 'all(.nodes[]; .box)'
    draw "permutation($(seq -s, 201))"
    holds figure.json 'all(.nodes[]; .box == null)'
    assert_contains "$(<messages)" 'the labels are left out'
    draw 'chain(201)'
    assert_equal "$(<messages)" ''
}

@test "labels on a wide fan do not collide" {
    echo "permutation($(seq -s, 1500 -1 1), $(seq -s, 3000 -1 1501))" >fan.poset
    for labels in inside beside; do
        run -0 --separate-stderr "$HASSE" fan.poset --labels "$labels" -o fan.json
        assert_lacks "$stderr" warning
    done
}

@test "a style marks its whole track, and no other" {
    "$PROGRAMS/cover_marks" styles
}

@test "a cover's label stands by a segment of its own" {
    "$PROGRAMS/cover_marks" labels
}

@test "marks appear in the JSON" {
    draw "$BOWTIE"$'\n(a < c) [style="red"]\n(d < e) [label=$f$]'
    holds figure.json '[.segments[] | select(.styles == ["red"]) | .from, .to] | sort == [0, 2, 5, 5]'
    holds figure.json '.cover_labels | map([.from, .to, .label]) == [[3, 4, "f"]]'
}

@test "a style may not fill the track of a cover with another style" {
    local red=$'\n(a < c) [style="red"]\n(b < d) [style="red"]'
    draw "$BOWTIE$red"$'\n(a < d) [style="red"]\n(b < c) [style="red"]'
    holds figure.json 'all(.segments[]; .styles == ["red"])'
    draw "$BOWTIE$red"$'\n(a < d) [style="blue"]\n(b < c) [style="red"]'
    holds figure.json '[.segments[].styles[]] | sort == ["blue", "red", "red", "red"]'
}

@test "a crossing has a gap exactly if the figure has junctions" {
    "$PROGRAMS/label_placement" gaps
}

@test "a fitted figure keeps within its size, and warns if labels collide" {
    "$PROGRAMS/label_placement" fitted
}

@test "--width and --height shrink and enlarge, and labels keep their size" {
    local sizes='[.nodes[].box | select(.) | .[2] - .[0] | round]' natural
    draw '{a, b, c, d} < {e, f, g, h}'
    natural=$(jq -c "$sizes" figure.json)
    for width in 60 200; do
        draw '{a, b, c, d} < {e, f, g, h}' --width "${width}pt"
        holds audit.json ".ink_width | . <= $width and . > $width - 1"
        assert_equal "$(jq -c "$sizes" figure.json)$(<messages)" "$natural"
    done
    draw 'chain(20)' --height 100pt
    holds audit.json '.ink_height | . <= 100 and . > 99'
}

@test "a size too small for the labels gets a warning" {
    draw '{a, b, c, d} < {e, f, g, h}' --width 25pt
    assert_contains "$(<messages)" 'warning: at this size some labels collide'
    draw '"a rather long name" < b' --width 25pt
    assert_contains "$(<messages)" 'warning: labels keep their size'
}

@test "without labels a figure shrinks to the page, and stays faultless" {
    draw "$("$HASSE" gen random 250)" -q
    holds audit.json '.ink_width <= 345 and .ink_height <= 550 and .ink_width > 344 and .crossings == 0'
    holds figure.json '.dot_radius < 1'
    draw 'chain(3000)'
    holds audit.json '.ink_height | . <= 550 and . > 549'
}

@test "with labels a figure takes its room, with a note past a page" {
    draw "permutation($(seq -s, 60))"
    holds audit.json '.ink_height > 550 and .label_collisions == 0'
    assert_contains "$(<messages)" 'more than a page'
}

@test "one label does not keep a figure of dots from shrinking" {
    draw 'top ; chain(30)'
    holds audit.json '.ink_height <= 550 and .label_collisions == 0'
    assert_equal "$(<messages)" ''
}
