#!/usr/bin/env bats
# `set effort` and `set seed`, in the layered search and the additive one.

load helpers
load figures
omit_leak_checks

# crossings TEXT [OPTION...] of a figure that the auditor accepts.
crossings() {
    draw "$@" --labels none
    gojq .crossings audit.json
}

# The element ij is above the points i and j, so the covers form a subdivided complete graph.
complete_graph() {
    local i j
    for ((i = 1; i <= $1; i++)); do
        for ((j = 1; j < i; j++)); do echo "{p$i, p$j} < e${i}x$j"; done
    done
}

@test "effort 1 and seed 1 are the defaults" {
    local order layout
    order=$("$PROGRAMS/inputs" three 20 covers)
    for layout in auto additive; do
        assert_same "$(hasse_on "$order"$'\nset effort = 1\nset seed = 1' -q --layout $layout)" \
            "$(hasse_on "$order" -q --layout $layout)"
    done
}

@test "more effort finds fewer crossings in a tangle" {
    local order usual more
    order=$("$PROGRAMS/inputs" sparse 80 covers)
    usual=$(crossings "$order")
    more=$(crossings "$order"$'\nset effort = 20')
    ((more < usual))
}

# The additive search weighs more than crossings, so they fall only on the whole.
@test "more effort finds additive figures with fewer crossings" {
    local order seed count usual=0 more=0
    order=$("$PROGRAMS/inputs" three 18 covers)$'\nset layout = additive'
    for seed in 1 2 3 4; do
        count=$(crossings "$order"$'\n'"set seed = $seed")
        usual=$((usual + count))
        count=$(crossings "$order"$'\n'"set seed = $seed"$'\nset effort = 4')
        more=$((more + count))
    done
    ((more < usual))
}

@test "effort keeps a figure that cannot be bettered" {
    local order
    for order in 'boolean(3)' 'chain(3) * chain(4)' $'divisors(60)\nset layout = additive'; do
        assert_same "$(hasse_on "$order"$'\nset effort = 5' -q)" "$(hasse_on "$order" -q)"
    done
}

@test "each seed gives a figure of its own, and always the same" {
    local order layout seed
    order=$("$PROGRAMS/inputs" sparse 24 covers)
    for layout in auto additive; do
        for seed in 1 2 3; do
            draw "$order"$'\n'"set seed = $seed" --layout $layout
            holds audit.json '.label_collisions == 0 and .clearance >= 5'
            cksum <figure.json >>"$layout.sums"
        done
        assert_equal "$(sort -u "$layout.sums" | wc -l)" 3
        "$HASSE" -q figure.poset --layout $layout -T json | cmp - figure.json
    done
}

@test "the symmetric classics stay symmetric under other seeds and more effort" {
    local order setting
    for order in 'boolean(4)' 'crown(5)' $'boolean(3)\nset layout = additive'; do
        for setting in 'seed = 2' 'seed = 77' 'effort = 4'; do
            draw "$order"$'\n'"set $setting" --labels none
            holds audit.json '.symmetry == 1'
        done
    done
}

@test "every round of the search obeys the author's rows" {
    draw "$(complete_graph 5)"$'\nrow p3, p1, p5, p2, p4\nset effort = 6\nset seed = 3'
    holds figure.json '[.nodes[] | select(.name // "" | startswith("p"))] | sort_by(.x)
        | map(.name) == ["p3", "p1", "p5", "p2", "p4"]'
}
