# Drawing a source text and judging its JSON.

# draw TEXT [OPTION...] leaves figure.json and its measures in audit.json, and fails on a fault.
draw() {
    printf '%s\n' "$1" >figure.poset
    "$HASSE" figure.poset -o figure.json "${@:2}" 2>messages
    "$PROGRAMS/audit" figure.poset figure.json >audit.json
}

# holds FILE CONDITION
holds() {
    jq -e "$2" "$1" >/dev/null || fail "does not hold: $2" "$(head -c 2000 "$1")"
}
