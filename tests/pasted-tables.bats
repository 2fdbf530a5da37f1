#!/usr/bin/env bats
# Tables with spaces, and matrices and graphs as programs print them.

load helpers
load orders
load importing

@test "spaces separate the cells where nothing else does, with a note" {
    assert_equal "$(covers_of "$CASES/spaces-matrix.csv")" "1<2 1<3 2<4 3<4"
    assert_equal "$(covers_of "$CASES/spaces-pairs.csv")" "root<plant seed<root seed<stem stem<plant"
    assert_contains "$("$HASSE" "$CASES/spaces-pairs.csv" 2>&1)" "note: the cells are taken to end at spaces"
    reads csv '# x, y\n\ta b \t\n\n# and so on\n  b   c' "a<b b<c"
    reads csv 'Title\n\n0 1 1\n0 0 0\n0 0 0' "1<2 1<3"
    reads csv 'a b\tc d\nc d\te f' "a b<c d c d<e f"
    reads csv 'a b,c d\nc d,e f' "a b<c d c d<e f"
    reads csv 'a,1 b\nb\tc\nd' "a,1<b b<c" --separator space
    assert_equal "$(names_of --from csv <<<$'a b\nb c\nd')" "a b|b c|d"
    rejects csv '0 1 1\n0 0\n0 0 0' "2:4: error: an entry of a relation matrix"
}

@test "R's write.table, and a data frame as pandas prints it" {
    reads csv '"from" "to"\n"1" "a b" "c \"d\""\n"2" "a b" "e, f"' 'a b<c "d" a b<e, f'
    reads csv '"V1" "V2"\n"1" "a" "b"\n"2" "a" "c"' "a<b a<c"
    reads csv '"V1" "V2"\n"1" 5 6\n"2" 5 7' "5<6 5<7" --csv pairs
    reads csv '"V1" "V2" "V3"\n"1" 0 1 1\n"2" 0 0 0\n"3" 0 0 0' "1<2 1<3"
    reads csv '"a" "b"\n"a" TRUE TRUE\n"b" FALSE TRUE' "a<b"
    reads csv '   a  b  c\na  1  1  1\nb  0  1  0\nc  0  0  1' "a<b a<c"
}

@test "matrices as NumPy, SageMath, Macaulay2 and Mathematica print them" {
    while read -r matrix; do
        reads csv "$matrix" "1<2 1<3"
        reads pairs "$matrix" "1<2 1<3"
    done <<'END'
[[1,1,1],[0,1,0],[0,0,1]]
[[ True  True\n   True]\n [False  True False]\n [False False  True]]
>>> m\narray([[1., 1., 1.],\n       [0., 1., 0.],\n       [0., 0., 1.]], dtype=float32)\n>>>
sage: P.lequal_matrix()\n[1 1 1]\n[0 1 0]\n[0 0 1]\nsage:
o3 = | 1 1 1 |\n     | 0 1 0 |\n     | 0 0 1 |\n\n              3        3\no3 : Matrix ZZ  <--- ZZ
matrix {{1, 1, 1}, {0, 1, 0}, {0, 0, 1}}
Out[2]= {{0, 1, 1}, {0, 0, 0}, {0, 0, 0}}
END
}

@test "brackets are not always a matrix" {
    rejects csv '[[1,1],[0,1]]' "--csv matrix or --csv pairs"
    reads pairs '[[1,1],[0,1]]' "0<1"
    assert_contains "$("$HASSE" --from pairs <<<'[[1,1],[0,1]]' 2>&1)" "warning: this is read as two pairs"
    reads csv '[[0 1]\n [2 3]]' "0<1 2<3"
    assert_equal "$(names_of --from csv <<<$'[0]\n[1]')" "[0]|[1]"
    reads csv '[1],[2]\n[1],[3]' "[1]<[2] [1]<[3]"
    reads csv '[[1],[2]]\t[[1,2]]' "[[1],[2]]<[[1,2]]"
    rejects csv '[[0,0,1],[1,0,0]]' "square"
    rejects csv '[1 1 1]\n[0 1]\n[0 0 1]' "2:1: error: this row has 2 entries"
    rejects csv '[[1 0 ... 0]\n ...\n [0 0 ... 1]]' "left out"
}

@test "Mathematica's Graph, with its vertices and options" {
    assert_equal "$(covers_of "$CASES/graph-wrapper.pairs")" "u<v u<w"
    assert_equal "$(names_of "$CASES/graph-wrapper.pairs")" "u|v|w|z"
    assert_equal "$(covers_of "$CASES/inputform-prompt.pairs")" "u<v u<w"
    reads pairs 'Graph[{1, 2}, {1 -> 2}, VertexLabels -> "Name]", F :> (# &), {a -> b}]' "1<2"
    reads pairs 'g = Graph[{1 -> 2}, {GraphLayout -> "x"}];' "1<2"
    reads pairs 'Graph[{{}, {2, 1}}, {DirectedEdge[{}, {2, 1}]}]' "{}<{2,1}"
    assert_contains "$("$HASSE" --from pairs <<<'Graph[{1}, {1 -> 2}]' 2>&1)" "1:18: warning: this is not in"
    rejects pairs 'Graph[{1, 2}, {UndirectedEdge[1, 2]}]' "1:16: error"
    rejects pairs 'Graph[{1, 2, 3}, {{{1, 2}, {1, 3}}, Null}]' "error"
    rejects pairs 'Graph[{1 -> 2}, a -> b)' "1:6: error: this '[' is never closed"
}
