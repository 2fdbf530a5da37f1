#!/usr/bin/env bats
# Orders from other tools, and DOT for them.
# shellcheck disable=SC2016 # the dollars are TeX's

load helpers
load orders
load importing

@test "the extension picks the reader, and --from wins" {
    echo 'digraph { a -> b }' | tee a.dot a.GV >a.txt
    printf 'a\tb\n' >a.tsv
    echo 'a,b' >a.csv
    echo '[[a,b]]' >a.pairs
    for file in a.dot a.GV a.tsv a.csv a.pairs; do assert_equal "$(covers_of $file)" "a<b"; done
    assert_equal "$(covers_of --from dot a.txt)" "a<b"
    echo '&AO' >a.d6
    assert_equal "$(covers_of a.d6)" "0<1"
}

@test "DOT: chains, subgraphs, ports, comments and redundant edges" {
    reads dot 'digraph { a -> b -> c; a -> c }' "a<b b<c"
    reads dot 'strict DiGraph "g" { {a b} -> subgraph s { c; d } }' "a<c a<d b<c b<d"
    reads dot 'digraph { subgraph cluster_0 { label=x; a:p:n -> b:s } b -> { c -> d } }' "a<b b<c c<d"
    reads dot '# 7 "x"\ndigraph { /* x -> y */ "a" + "b" -> -1.5 // z\n a, b -> c };' "a<c ab<-1.5 b<c"
    reads dot 'digraph { a -> subgraph { b } [color=red] [weight=2]; "%1" -> "node" }' "%1<node a<b"
}

@test "DOT: invisible edges and nodes only help the layout" {
    reads dot 'digraph { a -> b; b -> a [style=invis]; b -> c [style="dashed, invisible"] }' "a<b"
    reads dot 'digraph { a -> b; b -> c [color=transparent] }' "a<b"
    reads dot 'digraph { { edge [style=invis]; a -> b } a -> c }' "a<c"
    assert_equal "$(names_of --from dot <<<'digraph { x [style=invis]; x -> a [style=invis] }')" a
}

@test "DOT: dir=back turns no edge, and one warning says so" {
    echo 'digraph { edge [dir=back]; a -> b -> c }' >back.dot
    assert_equal "$(covers_of back.dot)" "a<b b<c"
    assert_equal "$("$HASSE" back.dot 2>&1 | grep -c 'warning: dir=back')" 1
}

@test "DOT: label is text and texlbl is TeX" {
    run -0 "$HASSE" --from dot -T poset <<'END'
digraph {
    a [label="$x$ &amp;\n\N"]; b [label=no, texlbl="$\beta$"]; c [label=""]
    d [label=<H<sub>1</sub>>]; e [label="", xlabel=outside]
    a -> b [label=2]; b -> c; c -> d; d -> e; e -> plain; a -> c [label=lost]
}
END
    assert_contains "$output" 'a [label={"$x$ &", a}]'
    assert_contains "$output" 'b [label=$\beta$]'
    assert_contains "$output" 'c [label=_]'
    assert_contains "$output" 'e [label=outside]'
    assert_contains "$output" '(a < b) [label=2]'
    assert_contains "$output" '4:61: warning: the label lost is left out'
    assert_lacks "$output" 'plain ['
}

@test "DOT: errors have their places" {
    rejects dot 'graph { a -> b }' "1:11: error"
    rejects dot 'digraph {\n a -- b }' "2:4: error"
    rejects dot 'digraph {\n "x\ny" -> ;\n}' "3:7: error: DOT syntax error"
    rejects dot 'digraph {\n a -> "b\n}' "2:7: error: this quote is never closed"
    rejects dot 'digraph { a [label=x\n b -> c }' "1:13: error: this '[' is never closed"
    rejects dot 'digraph {\n a -> b' "1:9: error: this '{' is never closed"
    rejects dot 'digraph { a -> 2b }' "1:16: error: DOT would split"
    rejects dot 'digraph { a → b }' "1:13: error: DOT would take this arrow"
    rejects dot 'digraph { task-1 -> b }' "1:11: error: DOT would split"
    rejects dot 'digraph { a }\ndigraph { b }' "2:1: error: the graph has ended"
    rejects dot 'digraph { a [texlbl="}"] }' "braces"
    rejects dot 'digraph { "a\b" -> "a\\b" }' "backslashes"
    rejects dot 'a < b' "error"
    rejects dot '' "expected 'digraph'"
    rejects dot 'digraph {\n a -> b\n\n b -> {c}\n\n c -> a }' "cycle"
    for line in 2 4 6; do grep -qE "(line |:)$line\b" refused.err; done
}

@test "-T dot reads back to the same names and order, and Graphviz shows them as they are" {
    for code in {33..47} {58..64} {91..96} {123..126}; do
        printf -v sign '%b' "\\x$(printf %x "$code")"
        [[ $sign != [\\\"] ]] || sign=\\$sign
        printf '"%s" < "x%s%sn" < top\n' "$sign" "$sign" "$sign"
    done >signs.poset
    printf '%s\n' '"&amp;" < "\\N" < "a\\\"" < "node" < top' >>signs.poset
    "$HASSE" signs.poset -o signs.dot
    assert_same "$(covers_of signs.dot)" "$(covers_of signs.poset)"
    assert_equal "$("$HASSE" signs.dot -T dot)" "$(<signs.dot)"
    shown=$(dot -Tjson signs.dot | jq -r '[.objects[]._ldraw_[].text // empty] | sort | join("|")')
    assert_same "$shown" "$(names_of signs.poset)"
}

@test "-T dot keeps formulas, dots and the labels of covers" {
    printf '%s\n' '$\alpha$ ; _ ; b ; $5%$' 'b [label=$\{1\}$]' '(b < c) [label=$x^2$]' >labels.poset
    "$HASSE" labels.poset -o labels.dot
    assert_same "$("$HASSE" labels.dot -T poset)" "$("$HASSE" labels.poset -T poset)"
}

@test "CSV pairs: separators, quotes and empty rows" {
    reads csv 'a,b\n\n,\n b , c ,\n' "a<b b<c"
    reads csv '1,5;2,5\n2,5;3,5' "1,5<2,5 2,5<3,5"
    reads csv '{1,2}\t{1;3}\n{1,2}\tx' "{1,2}<x {1,2}<{1;3}"
    reads csv '"a,b";"say ""c"""\n"a,b";"two\nlines"' 'a,b<say "c" a,b<two lines'
    reads csv 'sep=|\na|b' "a<b"
    reads csv ',,a,b\n,,b,c' "a<b b<c"
    reads csv 'a,a\na,b' "a<b"
    assert_equal "$(printf 'a,b\nb,c\nalone\n' | names_of --from csv)" "a|alone|b|c"
    assert_equal "$(names_of --from csv </dev/null || echo failed)" ""
}

@test "CSV pairs: titles and headers" {
    reads csv 'lower,upper\na,b' "a<b"
    reads csv 'Upper element;Lower element\nb;a' "a<b"
    reads csv 'Tasks,\nfrom,to\na,b\nfrom,to\nc,d' "a<b c<d"
    reads csv 'Tasks, by date\n\nSource,Target,Weight\na,b,1' "a<b"
    reads csv ',lower,upper\n0,a,b\n1,b,c' "a<b b<c"
    reads csv 'divisor,multiple\n1,2\n1,3' "1<2 1<3"
    reads csv 'superclass,subclass\nanimal,dog' "dog<animal"
    assert_contains "$("$HASSE" --from csv <<<$'parent,child\na,b' 2>&1)" "below its children"
    reads csv '1,2\n3,4' "1<2 3<4"
    for title in 'My tasks' $'Tasks,\n,' '# tasks, all'; do
        assert_equal "$(printf '%s\na,b\nb,c\n' "$title" | names_of --from csv)" "a|b|c"
    done
}

@test "CSV: a column of prerequisites is the lower, and may list several" {
    assert_equal "$(covers_of "$CASES/prerequisite.csv")" "Algebra I<Algebra II Algebra II<Galois Theory"
    for heading in Prerequisites requires 'Depends on' depends_on_id Pre-req 'blocked by'; do
        reads csv "task,$heading\nb,a" "a<b"
        reads csv "$heading,task\na,b" "a<b"
    done
    for heading in 'prerequisite for' 'Required by' dependents; do
        reads csv "$heading,task\nb,a" "a<b"
    done
    reads csv 'title,id,needs\nOne,a,none\nTwo,b,a\nThree,c,\nFour,d,"b; c"' "a<b b<d c<d"
    reads csv 'task,needs\n"a, b",\na,\nc,"a, b"' "a, b<c"
    reads csv 'wants,needs\nneeds,rights' "needs<rights wants<needs"
}

@test "CSV matrices, with and without headings" {
    reads csv '0,1,1\n0,0,0\n0,0,0' "1<2 1<3"
    reads csv 'Title\n\n1.0;1.0;1.0\n0.0;1.0;1.0\n0.0;0.0;1.0' "1<2 2<3"
    reads csv ',a,b,c\na,1,1,0\nb,0,1,0\nc,0,1,1' "a<b c<b"
    reads csv 'Title,,,\n<=,a,b,c\nc,,TRUE,\na,,TRUE\nb' "a<b c<b"
    reads csv 'a,b,c\n0,1,0\n0,0,0\n0,1,0' "a<b c<b"
    reads csv 'a,0,1,0\nb,0,0,0\nc,0,1,0' "a<b c<b"
    reads csv '"a","b"\n"a",0,1\n"b",0,0' "a<b"
    reads csv ',0,1\n0,0,0\n1,1,0' "1<0"
    reads csv '"","V1","V2","V3"\n"1",0,1,1\n"2",0,0,0\n"3",0,0,0' "1<2 1<3"
    reads csv 'b,a,\n1,0,a\n0,0,b' "a<b"
    reads csv ',LOW,HIGH\nlow,0,1\nhigh,0,0' "low<high"
    reads csv 'c,b,a,,remark\n0,1,0,a,new\n0,0,0,b\n0,1,0,c,old' "a<b c<b"
}

@test "CSV: names that look like one, and a table without pairs, get a warning" {
    run -0 "$HASSE" --from csv --no-header -T dot <<<$'1,top\n1.0,Top.\na,A\n10,a'
    assert_contains "$output" '2:1: warning: 1 and 1.0 are two elements'
    assert_contains "$output" '2:5: warning: top and "Top." are two elements'
    assert_equal "$(grep -c warning <<<"$output")" 2
    assert_contains "$("$HASSE" --from csv <<<$'1,20\n2.0E+01,3' 2>&1)" "look like one"
    assert_contains "$("$HASSE" --from csv <<<$'a b c\nb c' 2>&1)" "states no order"
}

@test "CSV: a doubt names the flag that settles it" {
    rejects csv 'a,b\nc,d' "--header or --no-header"
    reads csv 'a,b\nc,d' "c<d" --header
    reads csv 'a,b\nc,d' "a<b c<d" --no-header
    rejects csv 'lower,upper\nupper,top' "--header or --no-header"
    rejects csv '0,1\na,b\na,c' "--header or --no-header"
    rejects csv 'z\na,b\nb,c' "--no-header"
    assert_equal "$(printf 'z\na,b\nb,c' | names_of --from csv --no-header)" "a|b|c|z"
    rejects csv '0,1\n0,0' "--csv matrix or --csv pairs"
    reads csv '0,1\n0,0' "1<2" --csv matrix
    reads csv '0,1\n0,0' "0<1" --csv pairs
    rejects csv 'a,b;c' "--separator"
    reads csv 'a,b;c' "a,b<c" --separator semicolon
}

@test "CSV: errors have their places" {
    rejects csv 'a,b\nb,c,d' "2:5: error: this row has 3 cells"
    rejects csv 'a,b\nb,"c\nc,d' "2:3: error: this quote is never closed"
    rejects csv '0,1,0\n0,0,2\n0,0,0' "2:5: error: an entry of a relation matrix is 0 or 1"
    rejects csv '0,1,0,0,0\n0,0,1,0,0' "square"
    rejects csv ',a,b\na,0,1\nc,0,0' "1:4: error: no row has this heading"
    rejects csv ',a,a\na,0,1\na,0,0' "3:1: error: this heading is there twice"
    rejects csv '0,1,0\n1,0,0\n0,0,0' "cycle"
}

@test "pairs as SageMath, GAP, Macaulay2 and Python print them" {
    reads pairs '[[1, 2], [1, 3]]' "1<2 1<3"
    reads pairs '[ [ 1, 2 ], \n  [ 1, 3\\n4 ] ];' "1<2 1<34"
    reads pairs 'o3 = {{a,b},{a,c}}\n\no3 : List' "a<b a<c"
    reads pairs "[('x', \"y's\"), (u'x', '\\u03b1, ]'),]" "x<y's x<α, ]"
    reads pairs '[(1, 2, None), (2, 2, None)]' "1<2"
    reads pairs '[]' ""
}

@test "pairs copied from a session, with its prompts" {
    reads pairs 'sage: P.cover_relations()\n[[1, 2], [1, 3]]\nsage:' "1<2 1<3"
    reads pairs 'In [3]: G.edges\nOut[3]: OutEdgeView([(1, 2), (1, 3)])' "1<2 1<3"
    reads pairs '>>> list(G.edges(data=True))\n[(1, 2, {})]\n>>> ' "1<2"
    reads pairs 'i3 : coveringRelations P\n\no3 = {{a, b}}\n\no3 : List\n\ni4 : ' "a<b"
}

@test "Macaulay2's wrapped lines are joined, and its raised exponents refused" {
    local rule='\n     --------------------\n     '
    reads pairs "o3 = {{1, 2}, {1,${rule}3}, {2, 6},${rule}{3, 6}}\n\no3 : List" "1<2 1<3 2<6 3<6"
    rejects pairs '                 2\no3 = {{1, x}, {x, x }}' "1:18: error: exponents"
    rejects pairs "{{1, x}, {x,${rule} 2\n     x }}" "print toString"
}

@test "GAP's ranges are the lists that they stand for" {
    reads pairs '[ [ [ 1 ], [ 1 .. 3 ] ], [ [ 1, 2, 3 ], [ 5, 3 .. -1 ] ] ]' "[1,2,3]<[5,3,1,-1] [1]<[1,2,3]"
    reads pairs '[ [ 1 .. 2 ], [ 2, 4 ] ]' "1<2 2<4"
    reads pairs '[ [ a, [ 1 .. 99999999 ] ] ]' "a<[1 .. 99999999]"
    rejects pairs '[ [ 1 .. 3 ] ]' "a pair has two elements"
}

@test "pairs of tuples and sets" {
    reads pairs '[((0, 0), (0, 1)), ((0,1), (1,))]' "(0,0)<(0,1) (0,1)<(1)"
    reads pairs '[[set(), {10, 9}], [frozenset({9, 10}), {"a", 9, 10}]]' "{9,10}<{9,10,a} {}<{9,10}"
    reads pairs '[[[2, 1], [1, 2]]]' "[2,1]<[1,2]"
    reads pairs '{{{2, 1}, {1, 2}}, {set {b, a}, x + y}}' "{2,1}<{1,2} {a,b}<x + y"
}

@test "dicts of successors, and Mathematica's rules" {
    reads pairs '{1: [2, 3], 2: (4,), 3: {4}, 4: set()}' "1<2 1<3 2<4 3<4"
    reads pairs '{\n "1": [2, "a: b"],\n "2": []\n}' "1<2 1<a: b"
    reads pairs "{'a': {'b': {'weight': 2}, 'c': {}}, 'b': {}}" "a<b a<c"
    reads pairs "defaultdict(<class 'list'>, {frozenset({2, 1}): [(0, 1)]})" "{1,2}<(0,1)"
    assert_equal "$(names_of --from pairs <<<'{a:[], b:[c]}')" "a|b|c"
    reads pairs 'In[1]:= EdgeList[g]\n\nOut[1]= {1 -> 2, 1->-3, 2 \[DirectedEdge] "a->b"}' "1<-3 1<2 2<a->b"
    reads pairs 'Graph[{DirectedEdge[{2, 1}, {1, 2}], {1, 2} → f[x]}]' "{1,2}<f[x] {2,1}<{1,2}"
    reads pairs '{{a:b, c->d}}' "a:b<c->d"
    rejects pairs '{1: 2}' "1:5: error: expected a list"
    rejects pairs '{1: [2], 3}' "1:10: error: expected a colon"
    rejects pairs '{1: [2' "never closed"
    rejects pairs '{"nodes": [1, 2], "edges": [[1, 2]]}' "1:29: error: a list or dict"
    rejects pairs '{"links": [{"source": 1, "target": 2}]}' "1:12: error: a list or dict"
    rejects pairs '{1 <-> 2}' "expected a directed edge"
    rejects pairs '{1 -> 2 -> 3}' "1:9: error"
}

@test "a repeated pair gets one warning" {
    run -0 "$HASSE" "$CASES/alike-elements.pairs" -T dot
    assert_contains "$output" "1:23: warning: this pair is there twice"
    assert_equal "$(grep -c warning <<<"$output")" 1
    assert_lacks "$("$HASSE" --from pairs <<<'[[1, 2], [1, 3], [2, 3], [1, 1]]' 2>&1)" warning
}

@test "SageMath's digraph6 has no &, and is told from graph6" {
    for format in pairs digraph6; do
        reads $format 'DI?AO?' "0<2 0<4 3<1 3<4"
        reads $format "sage: D.dig6_string()\n'DI?AO?'" "0<2 0<4 3<1 3<4"
        reads $format "'C\\\\??'" "0<1 0<2 0<3"
    done
    rejects digraph6 'A_' "undirected"
}

@test "pairs: errors have their places" {
    rejects pairs '[[1, 2],\n [1, 2, 3]]' "2:9: error: a pair has two elements"
    rejects pairs '[[1, 2], [3]]' "1:10: error: a pair has two elements"
    rejects pairs '[[1, 2], [1, 3]' "1:1: error: this '[' is never closed"
    rejects pairs '[[1, (2]]' "1:6: error: this '(' is never closed"
    rejects pairs "[['a, b]]" "1:3: error: this quote is never closed"
    rejects pairs '[[1, 2] [1, 3]]' "1:9: error: expected a comma"
    rejects pairs '[{1, 2}]' "1:2: error: this is a set"
    rejects pairs '[1, 2]' "1:2: error: expected a pair"
    rejects pairs '[[1, 2]]\n[[2, 3]]' "2:1: error"
    rejects pairs "[[1, 2], ['1', 3]]" "one element or two"
}

@test "digraph6 agrees with nauty's own listing" {
    { nauty-genposetg 5 o q | sed -n '1~9p' && nauty-genspecialg -q -z -p70; } >all.d6
    while read -r line; do
        expected=$(nauty-listg -q -e -l0 <<<"$line" | tail -n +2 | xargs -r -n 2 | tr ' ' '<' | LC_ALL=C sort | xargs)
        assert_equal "$(covers_of --from digraph6 <<<">>digraph6<<$line")" "$expected"
    done <all.d6
    refused 1 "all.d6:2:1: error: a second digraph" all.d6
    rejects digraph6 'DQc' "undirected"
    rejects digraph6 '&DI?A' "takes 5 characters"
    rejects digraph6 '&~?' "ends before"
}

@test "every importer refuses element 32,769, and takes 32,768" {
    seq 32769 >many.csv
    { echo 'digraph {' && seq 32769 && echo '}'; } >many.dot
    { echo '[' && seq 32769 | sed 's/.*/[&,&],/' && echo ']'; } >many.pairs
    echo '&~G?@' >many.d6
    for file in many.*; do
        run -1 with_limits 100 5 "$HASSE" "$file" -T dot
        assert_contains "$output" "32,768"
    done
    assert_equal "$(grep -v 32769 many.dot | "$HASSE" --from dot -T dot | grep -c '^  "')" 32768
}

@test "DOT whose edges or nesting pass a limit is refused at once" {
    echo "digraph { {$(seq 5000)} -> {$(seq 5001 10000)} }" >dense.dot
    run -1 with_limits 100 5 "$HASSE" dense.dot
    assert_contains "$output" "20,000,000"
    echo "digraph { $(seq -s ' -> ' 20000) }" | refused 1 "split it" --from dot
    nested() { echo "digraph { $(printf '{%.0s' $(seq "$1")) a -> b $(printf '}%.0s' $(seq "$1")) }"; }
    assert_equal "$(nested 1000 | covers_of --from dot)" "a<b"
    nested 1001 | refused 1 "limit of 1,000" --from dot
}

@test "the fuzzer's seeds and earlier finds pass its checks" {
    for folder in "$ROOT"/tests/fuzz/seeds/*; do
        "$PROGRAMS/replay" "${folder##*/}" "$folder"/*
    done
}
