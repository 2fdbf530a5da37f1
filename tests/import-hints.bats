#!/usr/bin/env bats
# Each fix that an importer's message spells out is taken from that message, and has to work.

load helpers
load orders
load importing

# advice FORMAT TEXT [OPTION...] leaves the text in `input`, and prints the messages about it.
advice() {
    printf '%b\n' "$2" >input
    { "$HASSE" --from "$1" -T dot "${@:3}" input >/dev/null || true; } 2>&1
}

options_in() {
    grep -oE -- '(--from csv )?--((csv|separator|cycles|concepts|direction|from) [a-z0-9]+|(no-)?header|dual)'
}

# One in which each object lacks one attribute, and so with 2^16 concepts.
large_context() {
    awk 'BEGIN { for (g = 0; g <= 16; g++) { printf "%s", g ? "g" g : ""
        for (m = 1; m <= 16; m++) printf ",%s", !g ? "m" m : g == m ? "" : "x"
        printf "\\n" } }'
}

@test "every option that a message names reads the file, and none goes untried" {
    while IFS='|' read -r format text given; do
        # shellcheck disable=SC2086 # several words
        advice "$format" "$text" $given | options_in >offered || fail "no option is named for $text"
        while read -r fix; do
            # shellcheck disable=SC2086
            "$HASSE" -q --from "$format" $given $fix -T dot input >/dev/null || fail "$fix fails on $text"
        done <offered
        cat offered >>tried
    done <<END
csv|a,b\nc,d
csv|z\na,b\nb,c
csv|divisor,multiple\n1,2
csv|0,1\n0,0
csv|[[0,1],[0,0]]
csv|a,b;c
csv|a b\nb c
csv|a b\nb c\nd
csv|a,b\nb,a
csv|"V1" "V2"\n"1" 5 6\n"2" 5 7
csv|town,air,water\nAsh,1,2\nElm,2,1
csv|town air water\nAsh 1.5 2\nElm 2 1\nOak 3 3
csv|town,air,water\nAsh,1,2\nElm,2,1|--csv context
csv|,swims,flies\nduck,1,1\neel,1,0
csv|,swims,flies,dives\nduck,x,x,\neel,x,,x
csv|name,swims,flies\nduck,x,x\neel,x,|--csv indicators
csv|town,2019,2020\nAsh,1,2|--csv indicators
csv|duck,x,x\neel,x|--csv context
csv|animal,trait\nduck,swims|--csv context
csv|name swims flies\nduck x x\neel x|--csv context
csv|$(large_context)|--csv context
pairs|[[0,1],[0,0]]
pairs|[0 1]\n[0 0]
dot|digraph { a -> b }
dot|digraph { rankdir=BT; a -> b [dir=back] }
END
    # The one option left is part of a command, which has its own test.
    assert_equal "$(grep -h '"' "$ROOT"/src/input/import/*.[ch] | options_in | sort -u |
        comm -23 - <(sort -u tried))" "--from digraph6"
}

@test "the examples in messages are read" {
    {
        for list in $(advice pairs '1' | sed -n 's/.*looks like //p' | sed 's/, /,/g; s/ or / /'); do
            covers_of --from pairs <<<"$list"
        done
        advice pairs '{1: [[2]]}' | sed -n 's/.*looks like \(.*\);.*/\1/p' | covers_of --from pairs
        advice pairs '{1: 2}' | sed -n 's/.*as in //p' | covers_of --from pairs
        advice pairs '{1 <-> 2}' | sed -n 's/.*such as \(.*\)/{\1}/p' | covers_of --from pairs
        advice dot 'a' | sed -n 's/.*like this: //p' | covers_of --from dot
        advice csv 'a, b,c' | sed -n 's/.*needs quotes: \(.*\)/\1,c/p' | covers_of --from csv
        advice csv '"a "b"",c' | sed -n 's/.*written twice: \(.*\)/\1,c/p' | covers_of --from csv
    } >covers
    assert_equal "$(paste -sd/ covers)" '1<2 1<3/a<b a<c/1<2 1<3 2<4/1<2 1<3/1<2/a<b/a, b<c/a "b"<c'
}

@test "the edits that messages ask for settle the matter" {
    read -r decimal thousand < <(advice csv 'n;x\na;1,234\nb;2' --csv indicators |
        sed -n 's/ *write \(.*\) for the one, or \(.*\) for the other/\1 \2/p')
    reads csv "n;x\na;$decimal\nb;2" "a<b" --csv indicators
    reads csv "n;x\na;$thousand\nb;2" "b<a" --csv indicators
    mark=$(advice csv 'x,y\n5,1\n4,2' --csv indicators | sed -n 's/.*ends in \([^,]*\), and over names an empty.*/\1/p')
    reads csv "x$mark,y\n5,2\n4,2" "2<1" --csv indicators
    reads csv ',y\n5,1\n4,2' "5<4" --csv indicators
    headings=$(advice csv 'a,b,c' | sed -n "s/.*headed '\(.*\)' and '\(.*\)';.*/\1,\2/p")
    reads csv "$headings,remark\na,b,c" "a<b"
    # shellcheck disable=SC2016 # the dollars are TeX's
    local node='a [label="$x^2$"]'
    mode=$(advice dot "digraph { $node }" | grep -o 'texmode=[a-z]*')
    assert_contains "$("$HASSE" --from dot <<<"digraph { $mode; $node }")" "{\$x^2\$}"
}

@test "the commands in messages print what hasse reads" {
    command=$(advice digraph6 '&AO\n&AG' | sed -n 's/.*as in: //p')
    assert_contains "$(PATH=${HASSE%/*}:$PATH bash -c "${command/FILE/input} -T poset")" "1 < 0"
    command=$(advice pairs '[[2, 3], [3], []]' | grep Concatenation)
    gap -q -A <<<"s := [[2, 3], [3], []];; $command" >printed.pairs
    assert_equal "$(covers_of printed.pairs)" "1<2 2<3"
}

@test "a file in an East Asian encoding is told of its option, and not that it is damaged" {
    for sample in GBK:代数:群论 Big5:代數:群論 Shift-JIS:ソート:表示 EUC-KR:집합:대수 ISO-2022-JP:集合:位相; do
        IFS=: read -r encoding lower upper <<<"$sample"
        echo "$lower,$upper" | iconv -f UTF-8 -t "$encoding" >saved.csv
        run "$HASSE" saved.csv -T dot
        [[ $status == 0 ]] || assert_contains "${lines[0]}" --encoding
        assert_contains "$(grep -e --encoding <<<"$output")" "$encoding"
        assert_lacks "$output" damaged
        assert_equal "$(covers_of saved.csv --encoding "$encoding")" "$lower<$upper"
    done
}
