#!/usr/bin/env bats
# Rows, columns, pins, links and lines of their own, judged from the JSON.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's or jq's, and bats sets $stderr

load helpers
load figures
omit_leak_checks

STEPS=$'set colsep = 30pt\nset rowsep = 30pt\n'
PLACES='def places: [.nodes[] | select(.kind == "element")] | sort_by(.name) | .[0] as $first
    | map(.x - $first.x, .y - $first.y);'

# refused TEXT MESSAGE LINE...
refused() {
    local line
    run -1 hasse_on "$1"
    assert_contains "$output" "$2"
    for line in "${@:3}"; do
        [[ $output == *":$line:"* || $output =~ lines?\ ([0-9]+(,|\ and)\ )*$line ]] || fail "no line $line in: $output"
    done
}

# round_trip TEXT [OPTION...]
round_trip() {
    draw "$@"
    mv figure.json free.json
    mv audit.json free-audit.json
    draw "$("$HASSE" -q figure.poset -T poset --pin "${@:2}")"
    holds figure.json "$PLACES"'[places, ($free[0] | places)] | transpose | all(.[0] - .[1] | fabs < 0.4)' \
        --slurpfile free free.json
    holds audit.json '.crossings <= $free[0].crossings and .junctions == $free[0].junctions' \
        --slurpfile free free-audit.json
}

@test "random rows and columns hold exactly" {
    "$PROGRAMS/placing" alignments
}

@test "random pins hold exactly" {
    "$PROGRAMS/placing" pins
}

@test "random rows, columns and pins hold together" {
    "$PROGRAMS/placing" mixed
}

@test "random links keep clear of nodes and labels" {
    "$PROGRAMS/placing" links
}

@test "--pin and back gives the same figure" {
    local order seed
    for order in 'boolean(4)' 'divisors(60)' 'young(4)' 'tamari(4)' '{a, b, c} < {d, e, f}' 'a < b' \
        $'{a, b, c} < {d, e, f}\n(a < f) [label=1]' $'a < b < c; a < d\nrow c, d'; do
        round_trip "$order"
    done
    round_trip 'young(4)' --labels beside
    round_trip 'young(5)' --width 120pt --labels none
    round_trip 'divisors(60)' --direction right
    round_trip 'tamari(4)' --rowsep 50pt --colsep 60pt
    for seed in 1 2 3 4; do
        round_trip "$("$HASSE" gen random $((seed * 7)) --seed "$seed")"
    done
}

@test "a nudged figure keeps its junctions, and the other elements their places" {
    draw '{a, b, c} < {d, e, f} < {g, h}'
    draw "$("$HASSE" figure.poset -T poset --pin | sed -E '/^a \[/s/y=[-0-9.]+/y=-0.5/')"
    holds audit.json '.junctions == 2 and .crossings == 0'
    holds figure.json '.nodes | .[0].y < .[1].y and .[1].y == .[2].y'
}

@test "hand-placed covers are straight, but for one that has a node in its way" {
    draw "$STEPS"$'a < b < d; a < c\na [x=0, y=0]\nb [x=1, y=1]\nd [x=0, y=1.5]\nc [x=0, y=3]'
    holds figure.json '[.segments[] | select(.path[0] != .path[1]) | .from, .to] == [0, 3]'
    holds audit.json '.clearance >= 5 and .label_collisions == 0'
}

@test "a junction without room gives way to lines" {
    draw "$STEPS"$'{a, b} < {c, d}\na [x=0, y=0]\nb [x=2, y=0.9]\nc [x=1, y=1]\nd [x=3, y=2]'
    holds audit.json '.junctions == 0 and .clearance >= 5'
}

@test "a step that is not set grows until the labels have room" {
    draw $'o < {"a long name", "another long name"}\n"a long name" [x=0, y=1]\n"another long name" [x=0.5, y=1]'
    holds audit.json '.label_collisions == 0'
}

@test "what geometry rules out is an error that names its lines" {
    refused "$STEPS"$'elements a, b\na [x=0, y=0]\nb [x=0.1, y=0]' "no room for both 'a' and 'b'" 4 5
    refused "$STEPS"$'elements a, b, c\nrow a, b, c\na [x=0]\nc [x=0.5]' "no room for both" 4
    refused "$STEPS"$'a < b\nelements a, b, c\na [x=0, y=0]\nb [x=4, y=0.1]\nc [x=2, y=0.05]' \
        "no room for a track to rise from 'a' to 'b' past 'c'" 5 6 7
}

@test "demands that contradict each other are errors that name their lines" {
    refused $'a < b\nrow a, b' error 2
    refused $'a < b\na [y=1]\nb [y=0]' error 2 3
    refused $'a < b; c < d\nrow a, d\nrow b, c' error 2 3
    refused $'elements a, b\nrow a, b\ncolumn a, b' error 2 3
    refused $'elements a, b\nrow a, b\nrow b, a' error 2 3
    refused $'elements a, b\nrow a, b\na [x=1]\nb [x=0]' error 3 4
    refused $'a < c; b < d\nrow a, b\nrow c, d\ncolumn a, d\ncolumn b, c' error 4 5
    refused $'a < b\na [x=1]\nset layout = grid' error 2
}

@test "a link goes round a tower, and has a gap where it crosses" {
    draw $'Q <[2] K <[3] L\nlink Q, L [label=6]'
    holds figure.json '.links[0] | (.path[3][0] - .path[0][0] | fabs > 10) and .box and (has("gaps") | not)'
    draw $'a < b\nelements a, b, l, r\na [x=0, y=0]\nb [x=0, y=6]\nl [x=-1, y=3]\nr [x=1, y=3]\nlink l, r'
    holds figure.json '.links[0] | (.path | length == 4) and (.gaps | length == 1)'
}

@test "components turn so that the ends of a link face each other" {
    draw $'p < {r, c} < q; 0 < {a, s} < 1\nrow r, s\nlink r, s'
    holds figure.json '[.nodes | sort_by(.x)[].name | select(test("[acrs]"))] == ["c", "r", "s", "a"]'
}

@test "a figure with links keeps within its width" {
    draw $'boolean(3)\nlink "{}", "{1,2,3}" [label="a long way round"]' --width 170pt
    holds figure.json '.bounds[2] - .bounds[0] <= 170'
}

@test "a cover gets a line of its own for a mark that a shared track cannot show" {
    local layout
    for layout in ranked grid compact; do
        draw $'{a, b, c} < {d, e, f}\n(a < d) [label=1]' --layout "$layout"
        assert_contains "$(<messages)" ":2:1: note: 'a' < 'd' gets a line of its own"
        holds figure.json 'any(.segments[]; .from == 0 and .to == 3) and (.nodes | length == 7)'
        "$HASSE" --from dot --layout "$layout" -o figure.json <<<'digraph { edge [label=f]; {a b} -> {c d} }'
        holds figure.json '[.nodes, .segments, .cover_labels | length] == [4, 4, 4]'
    done
}
