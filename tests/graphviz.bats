#!/usr/bin/env bats
# DOT is read as Graphviz shows it. Where it can, dot itself says what is right.
# shellcheck disable=SC2016 # the dollars are TeX's and jq's

load helpers
load orders
load importing

messages() {
    { "$HASSE" -T json "$@" >/dev/null; } 2>&1
}

# same_labels FILE expects each node to show dot's lines.
same_labels() {
    assert_same "$("$HASSE" -q -T json --labels inside "$1" | jq -r '.nodes[] | .label // .name // empty')" \
        "$(dot -Tjson "$1" | jq -r '.objects[]._ldraw_[].text // empty')"
}

@test "a note says when dot draws the figure the other way up" {
    for rankdir in TB BT LR RL; do
        sed "s/{/{ rankdir=$rankdir;/" "$CASES/top-down.dot" >turned.dot
        assert_equal "$(covers_of turned.dot)" "left<trivial right<trivial whole<left whole<right"
        falls=$(dot -Tplain turned.dot | awk '{ y[$2] = $1 == "node" ? $4 : y[$2] } END { print (y["whole"] > y["trivial"] + 0.1) }')
        assert_equal "$(messages turned.dot | grep -c 'note: .*other way up')" "$falls"
    done
    assert_contains "$(messages "$CASES/top-down.dot")" "--direction down"
    assert_equal "$(messages "$CASES/top-down.dot" --dual)$(messages "$CASES/top-down.dot" --direction down)" ""
}

@test "loops are ignored, and an undirected edge is read from left to right" {
    assert_equal "$(covers_of "$CASES/loops.dot")" "a<b"
    assert_equal "$(covers_of "$CASES/undirected.dot")" "1<2 1<3 2<6 3<6"
    assert_contains "$(messages "$CASES/undirected.dot")" "note: this graph is undirected"
}

@test "an edge that cannot be seen is no relation" {
    assert_equal "$(covers_of "$CASES/white-edge.dot")" "a<b a<c"
    for unseen in color=White 'color="#ffffff"' 'color="#ff000000"' 'color="0 0 1"' color=grey100 \
        'color="white:invis"' 'color="/x11/white"' penwidth=0 'style="setlinewidth(0)"'; do
        reads dot "digraph { a -> b; b -> c [$unseen] }" "a<b"
    done
    for seen in 'color="white:red"' color=snow color=unheard penwidth=0.1 'color="#00000040"'; do
        reads dot "digraph { a -> b [$seen] }" "a<b"
    done
    reads dot 'digraph { bgcolor=black; a -> b [color=white]; b -> c }' "a<b"
    reads dot 'digraph { bgcolor=transparent; a -> b [color=white] }' "a<b"
    reads dot 'digraph { subgraph cluster { style=filled; color=gray; a -> b [color=white]; b -> c [color=gray] } }' "a<b"
    assert_contains "$(messages --from dot <<<'digraph { a -> b [color=white] }')" "no edge can be seen"
}

@test "rank=same is a row where the order and the other rows allow it" {
    "$HASSE" --from dot -o figure.json <<<'digraph { a -> b -> c -> d; a -> x; {rank=same; x c} {rank=same; x y} }'
    holds figure.json '[.nodes[] | select(.name == ("c", "x", "y")) | .y] | length == 3 and (unique | length) == 1'
    for layout in auto grid; do
        reads dot 'digraph { {rank=same; a -> b} }' "a<b" --layout $layout
        reads dot 'digraph { a -> b; c -> d; {rank=same; a d} {rank=same; b c} }' "a<b c<d" --layout $layout
    done
}

@test "a ruler becomes captions, and other loose labels stay elements" {
    "$HASSE" "$CASES/white-scale.dot" -o figure.json
    assert_equal "$(names_of "$CASES/white-scale.dot")" "C2|C3|C6|e"
    holds figure.json '[.captions[].label] | sort == ["1", "2", "3", "6"]'
    assert_equal "$(names_of --from dot <<<'digraph { node [shape=none]; a -> b; x -> y [style=invis] }')" "a|b|x|y"
    assert_equal "$(names_of --from dot <<<'digraph { node [shape=none]; a -> b; {rank=same; b -> x -> y [style=invis]} }')" "a|b|x|y"
}

@test "GAP's subgroup lattices, and the hint for its lists of successors" {
    hint=$(messages --from pairs <<<'[ [ 2, 3 ], [ 4 ], [ 4 ], [  ], [  ] ]' | grep Concatenation)
    gap -q -A >printed.pairs <<END
for n in [1, 3, 4] do
    DotFileLatticeSubgroups(LatticeSubgroups(SymmetricGroup(n)), Concatenation("S", String(n), ".dot"));
od;
s := Successors(BinaryRelationOnPoints([[2, 3], [4], [4], [], []]));;
$hint
END
    assert_equal "$(covers_of printed.pairs) $(names_of printed.pairs)" "1<2 1<3 2<4 3<4 1|2|3|4|5"
    assert_equal "$(names_of S1.dot)" 1x1
    assert_contains "$(messages S3.dot)" "--dual"
    "$HASSE" info --json --dual S4.dot >facts.json
    holds facts.json '.elements == 30 and .covers == 66 and .lattice'
    "$HASSE" --dual S4.dot -o figure.json
    holds figure.json '[.captions[].label | tonumber] | sort == [1, 2, 3, 4, 6, 8, 12, 24]'
    holds figure.json '(.nodes | min_by(.y).name) == "1x1"'
}

@test "the labels of a loop stand on the side where dot puts them" {
    loops=$(for angle in '' labelangle={90,270,-90}; do for end in head tail; do
        echo "\"$end$angle\" -> \"$end$angle\" [${end}label=\"$end$angle\" labeldistance=2 $angle]"
    done; done | sed 's/labeldistance=2 ]/]/')
    for rankdir in TB BT; do
        echo "digraph { rankdir=$rankdir; edge [color=transparent]; $loops }" >loops.dot
        assert_same "$("$HASSE" loops.dot -T json | jq -c '[.nodes[].above[]?] | sort')" \
            "$(dot -Tjson loops.dot | jq -c 'def y: split(",")[1] | tonumber; .objects as $nodes
                | [.edges[] | select((.head_lp // .tail_lp | y) > ($nodes[.head].pos | y)) | $nodes[.head].name] | sort')"
    done
    "$HASSE" "$CASES/loop-labels.dot" -o figure.json
    holds figure.json '[.nodes[] | .above, .below] == [["duck"], null, null, ["swims"]]'
}

@test "escapes, line breaks and fields read as dot shows them" {
    same_labels "$CASES/record.dot"
    same_labels "$CASES/record-html.dot"
    cat >escapes.dot <<'END'
digraph G {
    a [label="x\_y \{\G\}\E \\n  &#x41;&amp;lt; &bogus;"]; b [label="one\ntwo\lthree\r\N\nleft"]
    "named\nso"; "R&amp;D"; c [label="two
lines"]; d [shape=Mrecord, label="{ <p> a\|b | \<c\> }"]; e [label=<a &lt;<br align="left"/>\N>]
    f [label=<<table><tr><td>top</td></tr> <tr><td><!-- a > b <c -->bottom</td></tr></table>>]
}
END
    same_labels escapes.dot
    "$HASSE" --from dot -o figure.json <<<'digraph { a [shape=record, label="x|<p>y"]; a -> b [label="\E"] }'
    holds figure.json '.nodes[0].label == "x | y" and (tostring | contains("a->b"))'
}

@test "every entity reads as dot shows it" {
    # Spaces and unseen signs are cleaned away, and Graphviz 2.42 has obsolete angle brackets,
    # and misses two names.
    names=$(sed -n '/char entities/,/;$/p' "$ROOT/src/input/import/dot_names.c" | grep -oP '\w+(?==)' |
        grep -vxE 'nbsp|shy|ensp|emsp|thinsp|lrm|rlm|lang|rang|apos|thetasym')
    assert_equal "$(wc -l <<<"$names")" 242
    echo "digraph { $(xargs printf '"(&%s;)"\n' <<<"$names") }" >entities.dot
    same_labels entities.dot
}

@test "HTML's scripts and faces are typeset, and its text stays text" {
    cat >faces.dot <<'END'
digraph { a [label=<<b>bold</b> <i>\input{x} 5%<sub>$_#</sub></i><br/>x<sup>-1</sup> &times; <u>y</u>>] }
END
    "$HASSE" faces.dot -o faces.pdf
    assert_contains "$(pdftotext -raw faces.pdf - | tr -d ' \n')" 'bold\input{x}5%$_#x−1×y'
    for font in CMBX CMTI CMR7; do assert_contains "$(pdffonts faces.pdf)" $font; done
    assert_contains "$("$HASSE" "$CASES/html-scripts.dot")" 'C$_{\mathrm{2}}$ $\times$ C$_{\mathrm{2}}$'
}

@test "dot2tex's texmode makes labels TeX; without it they are text, with a warning" {
    assert_contains "$("$HASSE" "$CASES/tex-in-label.dot" -T poset)" 'a [label=$\nu$]'
    for mode in 'texmode=math' 'd2toptions="-f tikz -tmath"' 'node [texmode=math]'; do
        assert_contains "$("$HASSE" --from dot -T poset <<<"digraph { $mode; a [label=\"\\rho_\\N\"] }")" 'label=$\rho_a$'
    done
    printf %s 'digraph { a [label="$\nu \Gamma$"]; b [label="\rho \mathbb"]; c [label="$5\nor $6"] }' >text.dot
    assert_equal "$(messages text.dot | grep -c 'warning: .*looks like TeX')" 1
    "$HASSE" text.dot -o figure.json
    holds figure.json '[.nodes[].label] == ["$\\nu \\Gamma$", "\\rho \\mathbb", "$5\nor $6"]'
    assert_contains "$(messages --from dot <<<'digraph { texmode=raw; a [label="$x"] }')" "warning: this label is printed as text"
}

@test "a texlbl may define a macro, as SageMath's tableaux do" {
    "$HASSE" "$CASES/hash-in-texlbl.dot" --measure -o macro.pdf
    assert_contains "$(pdftotext macro.pdf -)" "[x]"
}

@test "labels on edges that could share a track are all drawn" {
    assert_equal "$("$HASSE" -q "$CASES/labels-on-shared-tracks.dot" -T svg | grep -c '>f<')" 4
}

@test "colours come out as dot's" {
    colours=$(sed -n '/char colours/,/;$/p' "$ROOT/src/input/import/dot_names.c" | grep -oP '\w+(?==)' | grep -vx white)
    for colour in $colours '#12aB34' '0.6 0.5 0.9' Grey37 blue3; do
        echo "\"$colour\" [style=filled, fillcolor=\"$colour\"]"
    done | sed '1i digraph {' | sed '$a }' >colours.dot
    dot -Tjson colours.dot >dot.json
    "$HASSE" colours.dot -T poset | grep -oP 'fill=\K[^,"]+' >mixes
    holds dot.json 'def rgb: {red: [1,0,0], green: [0,1,0], blue: [0,0,1], cyan: [0,1,1], magenta: [1,0,1],
            yellow: [1,1,0], white: [1,1,1], black: [0,0,0]}[. // "white"];
        def mix: split("!") as $part | reduce range(1; $part | length; 2) as $i ($part[0] | rgb;
            ($part[$i] | tonumber / 100) as $share | [., ($part[$i + 1] | rgb)] | transpose
            | map(.[0] * $share + .[1] * (1 - $share)));
        def hex: explode | map(if . > 96 then . - 87 else . - 48 end) | [range(1; 7; 2) as $i | (16 * .[$i] + .[$i + 1]) / 255];
        [[.objects[]._draw_[] | select(.op == "C").color | hex], ($mixes | split("\n")[:-1] | map(mix))]
        | transpose[] | transpose[] | (.[0] - .[1] | fabs) < 0.02' --rawfile mixes mixes
}

@test "styles compile with TikZ alone, in every layout" {
    cat >styled.dot <<'END'
digraph {
    a [shape=box, style="filled,rounded", fillcolor=navy, fontcolor=white]; b [shape=doublecircle, color=red]
    c [shape=point, color=orange]; d [shape=star, style=dotted, penwidth=nan, color="]{\input"]
    {a b} -> {c d}; a -> c [color=blue, style=dashed]; b -> d [penwidth=999]; d -> e [style=bold, color=black]
}
END
    run -0 "$HASSE" -q styled.dot -T poset
    assert_contains "$output" 'b [style="draw=red, circle, double"]'
    assert_contains "$output" '(a < c) [style="draw=blue, dashed"]'
    assert_contains "$output" '(d < e) [style="line width=0.8pt"]'
    assert_lacks "$output" input
    "$HASSE" styled.dot -o styled.pdf
    for layout in grid compact additive; do "$HASSE" styled.dot --layout $layout -o styled.tex; done
}
