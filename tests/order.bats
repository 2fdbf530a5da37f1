# Orders and their confluent diagrams, against brute force and published counts.

load helpers

# census N prints: orders, of dimension at most two, series-parallel, and their junctions.
census() {
    nauty-genposetg "$1" o 2>/dev/null | "$PROGRAMS/order" census
}

@test "the census of all orders of up to 8 elements, with every witness minimal" {
    assert_equal "$(census 3)" "5 5 5 0"
    assert_equal "$(census 4)" "16 16 15 1"
    assert_equal "$(census 5)" "63 63 48 10"
    assert_equal "$(census 6)" "318 315 167 100"
    assert_equal "$(census 7)" "2045 1956 602 1056"
    assert_equal "$(census 8)" "16999 14794 2256 12205"
}

@test "covers, trees and facts of every permutation of up to 7 elements" {
    "$PROGRAMS/order" permutations
}

@test "closure, realizer, witness, modules and facts of random relations" {
    "$PROGRAMS/order" dags
}

@test "a long witness that is no crown is minimal, and takes few tests" {
    "$PROGRAMS/order" long-witnesses
}

@test "lattices are told from other bounded orders above dimension two" {
    "$PROGRAMS/order" set-systems
}

@test "the realizer of a large order is found again from its shuffled covers" {
    "$PROGRAMS/order" large
}

@test "covers between wide layers" {
    "$PROGRAMS/order" layers
}

@test "relations hold through more hubs than fit in memory at once" {
    "$PROGRAMS/order" hubs
}

@test "a cycle is found, and given as its relations in order" {
    "$PROGRAMS/order" cycles
}

@test "the diagram of every permutation of up to 7 elements is its completion" {
    "$PROGRAMS/diagram" every-permutation
}

@test "the diagram of larger permutations is their completion, and the paper's" {
    "$PROGRAMS/diagram" seeded-permutations
}

@test "a tree gives the same diagram as its realizer" {
    "$PROGRAMS/diagram" trees
}

@test "the bit trie finds neighbours across all its levels" {
    "$PROGRAMS/diagram" trie
}

@test "what a poset derives in a scratch scope lives as long as the poset" {
    "$PROGRAMS/order" caches
}
