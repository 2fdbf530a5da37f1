# The .poset language. Most cases are lines of the tables in tests/language/.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's; `run` sets stderr

load helpers
omit_leak_checks

# each_case TABLE CHECK calls CHECK SOURCE RESULT for each line, and lists all that fail.
each_case() {
    local line source result cases=0 failed=0
    while IFS= read -r line; do
        [[ $line == *' ==>'* && $line != '# SOURCE'* ]] || continue
        cases=$((cases + 1))
        line=${line//⏎/$'\n'}
        source=${line%% ==>*} result=${line#* ==>}
        "$2" "${source//⇥/$'\t'}" "${result# }" || { echo "in the case: $source" && failed=1; }
    done <"$ROOT/tests/language/$1"
    ((cases > 0 && !failed))
}

# says STATUS SOURCE PARTS: the parts come in the messages, in this order.
says() {
    local messages parts="$3 … " status=0
    messages=$(hasse_on "$2" -T poset 2>&1 >/dev/null) || status=$?
    assert_equal "$status" "$1" || return
    while [[ $parts ]]; do
        assert_contains "$messages" "${parts%% … *}" || return
        messages=${messages#*"${parts%% … *}"} parts=${parts#* … }
    done
}

is_refused() {
    says 1 "$@"
}

compiles() {
    hasse_on "$1" -T poset >/dev/null 2>&1
}

# Each fix that ends a hint of the first message stands for what the caret marks, for that line or its
# first word, or, where other faults are left, alone.
pastes_fixes() {
    local ending="(write|either| or|quote it|quotes|signs|example|parentheses): (.*)|mean '(.*)'"
    local messages pasted hint fix row column marked
    mapfile -t messages < <(hasse_on "$1" -T poset 2>&1)
    mapfile -t pasted <<<"$1"
    IFS=: read -r _ row column _ <<<"${messages[0]}"
    marked=${messages[2]//[^^~]/}
    local line=${pasted[row - 1]} text
    for hint in "${messages[@]:3}"; do
        [[ $hint == ' '* ]] || break
        [[ $hint =~ $ending ]] || continue
        fix=${BASH_REMATCH[2]%, or use*}${BASH_REMATCH[3]} fixes=$((fixes + 1))
        fix=${fix/\[...\]/[]}
        for text in "${line:0:column-1}${fix#style=}${line:column-1+${#marked}}" "$fix" \
            "$fix${line#"${line%% *}"}"; do
            pasted[row - 1]=$text
            compiles "$(printf '%s\n' "${pasted[@]}")" && continue 2
        done
        compiles "$fix"$'\na\nb\nc' || compiles "x < $fix" || fail "does not compile: $fix" || return
    done
}

# mends SOURCE FIX: the message has the fix, which mends the source in place of its part in ⟦ ⟧.
mends() {
    is_refused "${1//[⟦⟧]/}" "$2" && compiles "${1%%⟦*}$2${1#*⟧}"
}

# bats test_tags=unsanitized
@test "the fixes that messages spell out compile when they are pasted" {
    local fixes=0 LC_ALL=C.UTF-8
    each_case errors.txt pastes_fixes
    ((fixes > 80))
    each_case fixes.txt mends
}

@test "sources give their orders, with no message" {
    "$PROGRAMS/language_cases" orders <"$ROOT/tests/language/orders.txt"
}

@test "what -T poset writes reads back as the same document" {
    "$PROGRAMS/language_cases" results <"$ROOT/tests/language/orders.txt"
}

@test "errors have their place and their fix" {
    "$PROGRAMS/language_cases" errors <"$ROOT/tests/language/errors.txt"
}

@test "doubtful sources are read, with a warning" {
    "$PROGRAMS/language_cases" warnings <"$ROOT/tests/language/warnings.txt"
}

@test "every ASCII sign survives -T poset in a name, a label and a product" {
    local code sign quoted
    for ((code = 32; code < 127; code++)); do
        printf -v sign '%b' "\\x$(printf %x "$code")"
        [[ $sign == [\"\\] ]] && quoted=\\$sign || quoted=$sign
        printf '%s\n' "\"$quoted\" < \"x${quoted}y$quoted\"" \
            "\"$quoted\" [label=\"$quoted$quoted\"]" "\"p$quoted\" * q" >>signs.poset
        printf '%s\n' "$sign" "x${sign}y$sign" "(p$sign,q)" >>names
    done
    "$HASSE" signs.poset -T poset >once.poset
    "$HASSE" once.poset -T poset | cmp - once.poset
    "$HASSE" signs.poset -T tikz | cmp - <("$HASSE" once.poset -T tikz)
    "$HASSE" once.poset -T json | jq -r '.nodes[].name // empty' | diff - names
}

@test "a last line needs no line end" {
    local last
    for last in 'a < b' 'a < b;' 'a < b # c' 'a ; b;'; do
        assert_equal "$(printf %s "$last" | "$HASSE" -T poset)" $'elements a, b\na < b'
    done
}

@test "a message shows its line, and a caret under tabs and wide characters" {
    printf 'x < y\n\t東京 <\tC# < z\n' >wide.poset
    run -1 --separate-stderr "$HASSE" wide.poset
    assert_equal "${stderr_lines[0]}" "wide.poset:2:7: error: 'C#' cannot stand as a bare name"
    assert_equal "${stderr_lines[1]}" $'\t東京 <\tC# < z'
    assert_equal "${stderr_lines[2]}" $'\t      \t^~'
}

@test "a long line is shown around the caret" {
    run -1 --separate-stderr hasse_on "$(seq -s ' < ' 5000) <- $(seq -s ' < ' 5001 9000)"
    local line=${stderr_lines[1]} lead=${stderr_lines[2]%%^*}
    ((${#line} < 120))
    [[ $line == ...*... ]]
    assert_equal "${line:${#lead}:7}" '<- 5001'
}

@test "no message passes a control character on" {
    local name=$'bad\e[2Jname.poset'
    printf '"a\xe2\x80\xaeb" <- c\n' >"$name"
    run -1 "$HASSE" "$name"
    assert_contains "$output" 'bad<U+001B>[2Jname.poset:1:'
    assert_lacks "$output" $'\e'
    assert_lacks "$output" $'\xe2\x80\xae'
}

@test "after twenty errors, a note says that there are more" {
    run -1 hasse_on "$(seq -f 'a%g <- b' 100)"
    assert_equal "$(grep -c ': error: ' <<<"$output")" 20
    assert_contains "${lines[-1]}" 'errors after the first 20 are not shown'
}

@test "a long cycle is shown by its ends" {
    run -1 hasse_on "$(paste -d '<' <(seq 1000) <(seq 2 1000 && echo 1))"
    assert_contains "$output" $'line 1: 1 < 2\n'
    assert_contains "$output" '800 more steps'
    assert_contains "$output" $'line 1000: 1000 < 1\n'
}

@test "among many claims of covers, the false one is found" {
    local covers
    covers=$(paste -d ' ' <(seq -f '%g covers' 2 50) <(seq 49))
    hasse_on "$covers" -T poset >/dev/null
    is_refused "$covers"$'\n{x, 9} covers 7' '50:1: error: 9 does not cover 7: 7 < 8 < 9'
}

@test "; || * and dual agree with their definitions on random expressions" {
    "$PROGRAMS/expressions" operators
}

@test "realizer, ideals and completion agree with their definitions on random orders" {
    "$PROGRAMS/expressions" ideals-and-cuts
}

@test "one expression, permutation or realizer keeps its form" {
    "$PROGRAMS/expressions" forms
}

@test "a placing is refused if and only if no figure can have it" {
    "$PROGRAMS/demands" placings
}

@test "dual and merged cycles agree with their definitions on random relations" {
    "$PROGRAMS/demands" cycles
}

@test "--dual and --cycles serve every format and command, and pins turn with the order" {
    local dot='digraph { a -> b -> a; b -> c }'
    says 1 'a < b < a' 'set cycles = merge'
    run -1 hasse_on "$dot" --from dot
    assert_contains "$output" '--cycles merge'
    assert_equal "$(hasse_on "$dot" --from dot --cycles merge --dual -T poset)" \
        $'elements a, c\nc < a\na [label=$a, b$]'
    assert_equal "$(hasse_on $'x,y\ny,x' info --from csv --no-header --cycles merge --json |
        jq .elements)" 1
    assert_equal "$(hasse_on $'a < b\nb [y=2]' --dual -T poset)" $'elements a, b\nb < a\nb [y=-2]'
    assert_equal "$(hasse_on $'a < b\nset dual = yes' --dual=no -T poset)" $'elements a, b\na < b'
}

@test "the grid takes no placing, but a group with dots is none" {
    run -1 hasse_on $'a || b\nrow a, b' --layout grid
    assert_contains "$output" '2:1: error: the grid layout places every element itself'
    hasse_on 'b < {..., 0, ...}' -T poset | "$HASSE" --layout compact >/dev/null
}

@test "the grid drops what is loose, and refuses an exact point" {
    local order='{a, b} < {c, d}' loose=$'\na [x=~5]\n(a < c) [via="~1, 2"]\njunction {a, b} < {c, d} [y=~1]'
    assert_same "$(hasse_on "$order$loose" --layout grid)" "$(hasse_on "$order" --layout grid)"
    run -1 hasse_on "$order"$'\nlink a, b [via="1, 2"]' --layout compact
    assert_contains "$output" '2:16: error: the compact layout places every element itself'
}

@test "--dual mirrors routes and junctions, and twice over it changes nothing" {
    local source=$'elements a, b, c\na < c\n(a < b) [bend=left, via="1, 1; ~1, 2"]\nlink a, c [bend=left]\njunction a < {b, c} [y=0.5]'
    assert_equal "$(hasse_on "$source" --dual -T poset)" \
        $'elements a, b, c\nc < a\n(b < a) [bend=left, via="~1, -2; 1, -1"]\nlink a, c [bend=right]\njunction {b, c} < a [y=-0.5]'
    assert_equal "$(hasse_on "$source" --dual -T poset | "$HASSE" --dual -T poset)" "$source"
    assert_same "$(hasse_on "$source" -T dot)" "$(hasse_on 'a < {b, c}' -T dot)"
}

@test "-T dot has rows and lines of labels, and no link that would read as a relation" {
    hasse_on $'a || b\nrow b, a\nlink a, b\na [label={x, y}]' -T dot --direction right >row.dot
    assert_contains "$(<row.dot)" 'rankdir=LR'
    assert_contains "$(<row.dot)" 'label="x\ny"'
    assert_contains "$(<row.dot)" '{ rank=same; edge [style=invis]; "b" -> "a" }'
    assert_lacks "$("$HASSE" row.dot -T poset)" '<'
}

@test "--pin counts upright steps, in short numbers" {
    local direction
    for direction in up left; do
        hasse_on 'a < {b, c} < d' -T poset --pin --direction "$direction" >pinned.poset
        assert_equal "$(grep -c -e '^set rowsep' -e '^set colsep' pinned.poset)" 2
        assert_equal "$(grep -F '[' pinned.poset)" \
            $'a [x=0.5, y=0]\nb [x=0, y=1]\nc [x=1, y=1]\nd [x=0.5, y=2]'
    done
    run -2 hasse_on a --pin
    run -2 hasse_on a --pin=tight -T poset
    run -1 hasse_on a --pin -T poset --layout grid
}

@test "the note on crossings comes only with a figure that has some" {
    local direction
    for direction in up right; do
        run -0 --separate-stderr hasse_on 'x < m < n; y < m; x < u; y < v; w < n' --direction "$direction"
        assert_equal "$stderr" ''
        run -0 --separate-stderr hasse_on 'boolean(3)' --direction "$direction"
        assert_contains "$stderr" 'free of crossings'
    done
}

@test "the families agree with their definitions" {
    "$PROGRAMS/families" definitions
    "$PROGRAMS/families" tamari
    "$PROGRAMS/families" height-two
}

@test "the families have their published sizes" {
    "$PROGRAMS/families" counts
    "$PROGRAMS/families" sizes
}
