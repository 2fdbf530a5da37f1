# Selections, and the statements that take them. Single cases are in the tables of tests/language/.
# shellcheck disable=SC2016 # dollar signs are TeX's

load helpers

@test "selections, covers, region and only agree with their definitions on random orders" {
    "$PROGRAMS/selections" random
}

# added FORMAT SOURCE STATEMENT... prints the document, on one line, or else the messages.
added() {
    local statement options=()
    for statement in "${@:3}"; do options+=(-e "$statement"); done
    hasse_on "$2" --from "$1" -T poset -q "${options[@]}" 2>&1 | paste -sd '|'
}

@test "-e cuts out and marks a part of a DOT file" {
    local dot='digraph { "libc++" -> main [label=l]; x -> "libc++"; x -> y; n7 [label=init] }'
    assert_equal "$(added dot "$dot" 'only down(main)' 'main [style=red]' 'only others(x)')" \
        'elements "libc++", main|main [style="red"]|("libc++" < main) [label=l]'
    assert_equal "$(added dot "$dot" 'set dual = yes' 'only down("libc++")' 'covers [style=red]')" \
        'elements "libc++", main|(main < "libc++") [label=l, style="red"]'
    assert_equal "$(added dot "$dot" '"libc++" < z < main' 'only interval(x, main)')" \
        'elements "libc++", main, x, z|"libc++" < z|x < "libc++"|z < main'
    assert_contains "$(added dot "$dot" 'only init')" 'the name of its element is n7'
    assert_contains "$(added dot "$dot" 'main < x')" '<-e>:1:1: error: the relations form a cycle'
}

@test "-e follows every format, and its settings reach the importer" {
    assert_equal "$(added pairs '[(1,2),(2,1),(2,3)]' 'set cycles = merge' '2 [label=m]' '3 < 4')" \
        'elements 1, 3, 4|1 < 3|3 < 4|1 [label=m]'
    assert_equal "$(added digraph6 '&AO' 'only maximal()')" 'elements 1'
    local context=$'B\n\n2\n2\n\nduck\ncarp\nflies\nswims\nXX\n.X'
    assert_contains "$(added cxt "$context" 'only duck')" 'the name of its element is _1'
    assert_equal "$(added cxt "$context" 'only minimal()' '_1 [below=d, left=l]')" \
        'elements _1|_1 [above=flies, below=d, left=l]'
    assert_equal "$(hasse_on $'n,p,q\na,1,1\nb,1,1\nc,2,2' --from csv --csv indicators -q -T poset \
        -e 'z < b' -e 'only down(a)' | paste -sd '|')" 'elements a, z|z < a|a [label=$a, b$]'
    assert_equal "$(hasse_on 'boolean(4)' info --json --add 'only rank(2)' | jq .elements)" 6
}

@test "-e replaces what the file says in silence, and gives way to options" {
    run -0 hasse_on $'a [label=x, x=1]\na\nset tips = upper\nset layout = ranked' -T poset \
        -e 'a [label=y, x=2]' -e $'set tips = lower\nset layout = grid' --layout auto
    assert_equal "$output" $'set layout = auto\nset tips = lower\nelements a\na [label=y]\na [x=2]'
}

@test "errors are placed in the -e text or in the file, and neither runs into the other" {
    local messages
    messages=$(added poset $'a < b\nc < {' 'd}' 'é <- f')
    assert_contains "$messages" "<stdin>:2:5: error: this '{' is never closed"
    assert_contains "$messages" "<-e>:1:2: error: this '}' closes nothing"
    assert_contains "$messages" '<-e>:2:3: error: '
    assert_contains "$messages" '|é <- f|  ^~|'
    assert_contains "$(added poset 'a < b' 'b < a')" '  line 1: a < b|  line 1 of -e: b < a'
    assert_contains "$(added poset a $'\xff')" 'not plain text'
}

@test "selections reach the limits of size, and too many of them are refused" {
    hasse_on 'boolean(15)' info --json -e 'only interval("{1}", "{1,2,3,4}")' -e 'only rank(2)' >facts
    assert_equal "$(jq .elements facts)" 3
    assert_equal "$(added poset 'antichain(50000) ; a ; antichain(50000) ; antichain(50000) ; b' \
        'only up(a)' 'only others(rank(2), rank(3))')" 'elements a, b|a < b'
    run -1 hasse_on "$(echo 'chain(30000)' && yes 'only all()' | head -n 9000)" -T poset
    assert_contains "$output" 'too much work'
}

@test "a style on all covers costs no junction, and reaches every segment" {
    local source='{a, b, c} < {d, e, f} < {g, h}' shape='[(.nodes | length), (.segments | length)]'
    hasse_on "$source" -T json -e 'covers [style=red]' >styled.json
    assert_equal "$(jq -c "$shape" styled.json)" "$(hasse_on "$source" -T json | jq -c "$shape")"
    jq -e 'all(.segments[]; tostring | contains("red"))' styled.json
}
