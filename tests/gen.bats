# hasse gen, and the experiments on its samplers.

load helpers

fact_of_sample() {
    "$HASSE" gen "${@:2}" | "$HASSE" info --json | jq -c "$1"
}

@test "random permutations are uniform" {
    "$PROGRAMS/samples" permutations
}

@test "series-parallel orders are uniform over their permutations" {
    "$PROGRAMS/samples" trees
}

@test "a seed fixes the sample, and another seed changes it" {
    assert_equal "$("$HASSE" gen random 8 --seed 1)" "permutation(5, 4, 3, 8, 6, 7, 1, 2)"
    assert_equal "$("$HASSE" gen series-parallel 8 --seed 1)" "1 ; ((((2 ; 3) || (4 ; 5) || 6) ; 7) || 8)"
    assert_lacks "$("$HASSE" gen random 8 --seed 2)" "$("$HASSE" gen random 8 --seed 1)"
}

@test "samples read back with the size asked for" {
    for size in 0 1 2 3 50; do
        assert_equal "$(fact_of_sample .elements random "$size")" "$size"
        assert_equal "$(fact_of_sample '[.elements, .series_parallel]' series-parallel "$size")" \
            "[$size,true]"
    done
}

@test "a series-parallel sample of a million elements is far from the nesting limit" {
    "$HASSE" gen series-parallel 1000000 >sample.poset
    assert_equal "$(tr -cd ';|' <sample.poset | sed 's/||/;/g' | wc -c)" 999999
    depth=$(tr -cd '()' <sample.poset | fold -w 1 |
        awk '{ depth += $0 == "(" ? 1 : -1; if (depth > most) most = depth } END { print most }')
    ((depth > 100 && depth < 10000))
}

@test "the worst-case family has its known junctions" {
    assert_equal "$("$HASSE" gen worst-case 10)" "permutation(7, 5, 3, 10, 2, 9, 1, 8, 6, 4)"
    for known in 2,0 6,2 10,7 14,14 22,34 42,119; do
        assert_equal "$(fact_of_sample '[.elements, .junctions]' worst-case "${known%,*}")" "[$known]"
    done
    assert_equal "$(fact_of_sample .elements worst-case 13)" 10
}

@test "the experiments find the expected covers and junctions, and write every box" {
    run -0 "$PROGRAMS/experiments/experiments" . 20 32
    # (n + 1) H(n) - 2n is 69.9, and the mean number of junctions is about 23.
    IFS='|' read -r _ size _ covers _ _ _ _ junctions _ <<<"${lines[-1]//[ .]/}"
    ((size == 32 && covers > 660 && covers < 740 && junctions > 190 && junctions < 270))
    assert_equal "$(cat {random,series-parallel}-{edges,ink}.tex | grep -c sizebox)" 12
}
