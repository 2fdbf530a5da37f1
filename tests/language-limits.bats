# The language's limits from both sides. A refusal has little memory and time.

load helpers

# accepts COUNT reads the source on standard input.
accepts() {
    assert_equal "$(with_limits 1000 30 "$PROGRAMS/count_elements")" "$1"
}

# refuses LIMIT [MEGABYTES]
refuses() {
    run -1 with_limits "${2:-100}" 10 "$HASSE" info
    assert_contains "$output" "the limit is $1"
}

# repeated COUNT TEXT
repeated() {
    yes "$2" | head -n "$1" | tr -d '\n'
}

# nested DEPTH OPENING CORE
nested() {
    echo "$(repeated "$1" "$2")$3$(repeated "$1" ')')"
}

@test "32,768 elements as relations" {
    seq -s ' < ' 32768 | accepts 32768
    refuses 32,768 < <(seq -s ' < ' 32769)
    refuses 32,768 < <(seq 32769)
    refuses 32,768 < <(echo "elements $(seq -s , 32769)")
    refuses 32,768 < <(seq -f '0 < %.0f' 1000000)
}

@test "two large groups cost their sum" {
    echo "{$(seq -s , 16000)} < {$(seq -s , 16001 32000)}" | accepts 32000
}

@test "32,768 generated elements" {
    accepts 32768 <<<'ideals(antichain(15))'
    accepts 32768 <<<'completion(standard(15))'
    accepts 32768 <<<'chain(128) * chain(256)'
    local source
    for source in 'boolean(16)' 'boolean(64)' 'boolean(99999999999999999999)' 'fence(32769)' \
        'crown(16385)' 'standard(16385)' 'young(31)' 'dominance(40)' 'partitions(10)' 'bruhat(8)' \
        'weak(8)' 'tamari(11)' 'divisors(897612484786617600)' 'divisibility(1..32769)' \
        'divisibility(1..20000, 10000..32769)' 'divisibility(0..9223372036854775807)' \
        'ideals(antichain(16))' 'ideals(antichain(100))' 'ideals(chain(32768))' \
        'ideals(chain(200) || chain(200))' 'completion(standard(30))' 'chain(4000000) * chain(2)' \
        'chain(3) * chain(10923)' 'boolean(15) ; top' 'divisors(6) * chain(9000)' \
        'divisors(6) || chain(32765)'; do
        refuses 32,768 <<<"$source"
    done
}

@test "4,000,000 elements in one expression, with settings and attributes" {
    accepts 4000000 <<<$'set labels = none\nlet D = chain(1999999)\na ; b ; (D || D)\na [label=x]'
    refuses 4,000,000 <<<'chain(4000001)'
    refuses 4,000,000 <<<'antichain(2000000) ; a ; antichain(2000000)'
    refuses 32,768 <<<$'a < b\nchain(4000000)'
}

@test "a permutation or two-order realizer passes the limit for relations, and three orders do not" {
    local order
    order=$(seq -s '<' 40000)
    accepts 40000 <<<"permutation($(seq -s , 40000))"$'\n(1 < 2) [style=red]'
    accepts 40000 <<<"realizer($order, $order)"
    refuses 32,768 <<<"realizer($order, $order, $order)"
    refuses 32,768 <<<"realizer($order, $order)"$'\n1 < x'
}

@test "definitions that double are refused before they are built" {
    doubling() {
        echo "let D = $1"
        yes "let D = D $2 D" | head -n 200
        echo D
    }
    refuses 4,000,000 < <(doubling _ ';')
    refuses 32,768 < <(doubling 'chain(2)' '*')
    doubling 'chain(0)' '||' | accepts 0
    refuses '64 MiB' 400 < <(doubling a '*')
}

@test "nesting to 100,000" {
    nested 100000 '(' a | accepts 1
    nested 50000 '_ ; (_ || (' _ | sed "s/\$/$(repeated 50000 ')')/" | accepts 100001
    nested 99999 'dual(' 'chain(1000)' | accepts 1000
    refuses 100,000 < <(nested 100001 '(' a)
    refuses 100,000 < <(repeated 1000000 '(')
}

@test "a family with too many covers is refused" {
    refuses 20,000,000 <<<'standard(4473)'
}

@test "a name of a million characters is read" {
    echo "$(repeated 100000 abcdefghij) < \"$(repeated 100000 '0123 56789')\"" | accepts 2
}
