# Drawing a source text and judging its JSON.

# draw TEXT [OPTION...] leaves figure.json and its measures in audit.json, and fails on a fault.
draw() {
    printf '%s\n' "$1" >figure.poset
    "$HASSE" figure.poset -o figure.json "${@:2}" 2>messages
    "$PROGRAMS/audit" figure.poset figure.json >audit.json
}
