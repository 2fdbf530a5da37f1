#!/usr/bin/env bats
# Concept lattices, from .cxt files and cross tables.

load helpers
load orders
load importing

ANIMALS='B\n\n3\n3\n\nduck\neel\nbat\nswims\nflies\nhas fur\nXX.\nX..\n.XX'

# context OBJECTS ATTRIBUTES CONDITION [SEED], where the condition is in awk, on g, m and r in 0..99.
context() {
    awk -v objects="$1" -v attributes="$2" -v seed="${4:-1}" 'BEGIN {
        printf "B\n\n%d\n%d\n\n", objects, attributes
        for (g = 1; g <= objects; g++) print "g" g
        for (m = 1; m <= attributes; m++) print "m" m
        for (g = 1; g <= objects; g++) {
            for (m = 1; m <= attributes; m++) {
                seed = (seed * 16807 + 12345) % 2147483647
                r = seed % 100
                printf "%s", ('"$3"') ? "X" : "."
            }
            print ""
        }
    }'
}

# same_as_animals FORMAT TEXT [OPTION...]
same_as_animals() {
    assert_same "$(printf %b "$2" | "$HASSE" -q -T json --from "$1" "${@:3}")" \
        "$(printf %b "$ANIMALS" | "$HASSE" -q -T json --from cxt)"
}

@test "the concepts, their covers and their labels are those of brute force" {
    for seed in {0..23}; do
        context $((seed % 8)) $((seed * 5 % 7)) "r < 35 + $seed" "$seed" >random.cxt
        for kept in all labelled; do
            "$HASSE" -q random.cxt --concepts $kept --edges straight -o figure.json
            holds figure.json "$(<"$ROOT/tests/concepts.jq")" --rawfile cxt random.cxt \
                --argjson labelled "$([[ $kept == all ]] && echo false || echo true)"
        done
    done
}

@test "the standard scales have their known sizes, also past one word of bits" {
    size() { context "$@" | "$HASSE" info --from cxt --json | jq -r '"\(.elements) \(.covers)"'; }
    assert_equal "$(size 70 70 'g == m')" "72 140"
    assert_equal "$(size 130 130 'g <= m')" "130 129"
    assert_equal "$(size 9 9 'g != m')" "512 2304"
    assert_equal "$(size 35 70 'm <= 35 ? g <= m : g >= m - 35')" "631 1225"
}

@test "more than 32,768 concepts are refused, and the labelled ones can still be had" {
    context 40 40 'g != m' >large.ctx
    run -1 with_limits 200 5 "$HASSE" large.ctx
    assert_contains "$output" "limit of 32,768"
    assert_contains "$output" "--concepts labelled"
    assert_equal "$("$HASSE" large.ctx --concepts labelled -T dot | grep -c -- '->')" 1560
}

@test "attributes keep to the side of the largest concept when the figure is turned over" {
    for turn in --dual --direction=down; do
        printf %b "$ANIMALS" | "$HASSE" --from cxt $turn -o figure.json
        holds figure.json '[.nodes[].below[]?] | sort == ["flies", "has fur", "swims"]'
    done
}

@test ".cxt as different programs write it" {
    names='duck\neel\nbat\nswims\nflies\nhas fur'
    same_as_animals cxt "B\r\nAnimals\r\n3\r\n3\r\n\r\n$names\nxx.\nx..\n.xx\n\n"
    same_as_animals cxt "B\n2024\n3\n3\n\n$names\nX X . \nX . .\n. X X"
    same_as_animals cxt "B\n3\n3\n$names\n\n110\n100\n011"
}

@test "a malformed .cxt file gets its line" {
    rejects cxt 'duck,x' "1:1: error: expected the B"
    rejects cxt 'B\n\n3\nthree' "4:1: error: expected the number of attributes"
    rejects cxt "${ANIMALS/X../X?.}" "13:2: error: a row of the context holds only"
    rejects cxt "${ANIMALS/X../X.}" "13:1: error: this row has 2 entries"
    rejects cxt "${ANIMALS/eel/}" "14:1: error: the file ends here"
    rejects cxt "${ANIMALS/eel/eel\\nelk}" "12:1: error: a row"
    rejects cxt "$ANIMALS\nXXX" "15:1: error: the context has ended"
    rejects cxt 'B\n\n99999999\n99999999\n\na' "6:1: error: the file ends here"
}

@test "cross tables as spreadsheets, pandas and R write them" {
    for table in ',swims,flies,has fur\nduck,x,X\neel,×,,\nbat,,✓,x' \
        'Animals\n\nname;swims;flies;has fur\nduck;1;1;0\neel;1;0;0\nbat;0;1;1' \
        '"swims","flies","has fur"\nduck,TRUE,TRUE,FALSE\neel,TRUE,FALSE,FALSE\nbat,FALSE,TRUE,TRUE' \
        '\tswims\t\tflies\thas fur\nduck\tyes\t\tyes\tno\neel\tyes\t\t-\t.\nbat\t\t\tyes\tyes'; do
        same_as_animals csv "$table" --csv context
    done
    "$HASSE" --from csv --csv context --no-header -o figure.json <<<$'1,0\n1,1\n0,1'
    holds figure.json '([.nodes[].above[]?] | sort) == ["1", "2"] and ([.nodes[].below[]?] | length) == 3'
}

@test "the names may stand in any column, and a context may be a list of pairs" {
    for table in 'swims,name,flies,has fur\nx,duck,x\nx,eel\n,bat,x,x' \
        ',name,swims,flies,has fur\n0,duck,1,1,0\n1,eel,1,0,0\n2,bat,0,1,1' \
        'duck,swims\nduck,flies\neel,swims\nbat,flies\nbat,has fur\nduck,swims' \
        'Attribute;Object\nswims;duck\nflies;duck\nswims;eel\nflies;bat\nhas fur;bat'; do
        same_as_animals csv "$table" --csv context
    done
    "$HASSE" --from csv --csv context --no-header -o figure.json <<<$'a,x\na,y\nb,x'
    holds figure.json '[.nodes[].above[]] == ["y", "x"]'
    rejects csv 'name,swims,remark\nduck,x,\neel,x,slimy' "column 'remark' has 'slimy'" --csv context
    rejects csv 'object,attribute,since\nduck,swims,1990' "2:12: error: a list of objects" --csv context
    rejects csv 'duck,swims\n,flies\neel,swims' "2:1: error: this row has no object" --csv context
}

@test "--objects count gives the number of names at or below a concept, and none gives nothing" {
    context 12 5 'r < 50' >random.cxt
    for kept in all labelled; do
        for objects in names count none; do
            "$HASSE" -q random.cxt --concepts $kept --objects $objects --edges straight -o $objects.json
        done
        # shellcheck disable=SC2016 # the variables are jq's
        holds names.json '. as $figure | def down: ., (. as $top | $figure.segments[] | select(.to == $top).from | down);
            [range(.nodes | length) | [[down] | unique[] | $figure.nodes[.].below[]?] | [length | tostring]]
            == [$count[0].nodes[].below]' --slurpfile count count.json
        holds none.json '([.nodes[].below[]?] | length) == 0 and ([.nodes[].above[]?] | length) == 5'
    done
    refused 2 "--objects is an option for a formal context" --objects count <<<a
}

@test "a cross table in doubt is refused with its place" {
    rejects csv ',legs\nduck,2' "2:6: error: a cell of a cross table" --csv context
    rejects csv 'duck,x,x\neel,x' "--header or --no-header" --csv context
    rejects csv ',swims\nduck,x,x' "2:8: error: this column has no attribute" --csv context
    rejects csv ',swims,flies\nduck,x\n,x,x' "3:1: error: this row has no object" --csv context
    rejects csv 'name,swims\nx,x\ny,' "names or an attribute" --csv context
    rejects csv ',swims,flies\nduck,,\neel,,' "no crosses" --csv context
    rejects csv ',swims,flies,dives\nduck,x,x,\neel,x,,x' "--csv context"
    rejects csv ',swims,flies\nduck,1,1\neel,1,0' "--csv context"
}

@test "a list of names in a fan of tracks neither stretches the figure nor runs together" {
    "$HASSE" -o figure.json 2>messages <<'EOF'
0 < {a, b, c, d, e, f, g, h} < 1
0 [above={"amphibian", "bird", "fish", "mammal", "reptile"}]
EOF
    [[ ! -s messages ]]
    holds figure.json '.nodes[] | select(.above) | .above_box[1] > .y and .above_box[3] - .above_box[1] > 45'
    holds figure.json '.bounds[3] - .bounds[1] < 300'
}
