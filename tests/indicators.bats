#!/usr/bin/env bats
# Orders of objects by several numbers at once.
# shellcheck disable=SC2016 # the dollars are a unit

load helpers
load orders
load importing

compares() {
    reads csv "$1" "$2" --csv indicators "${@:3}"
}

# table ROWS COLUMNS VALUES SEED; every third column counts downward.
table() {
    awk -v rows="$1" -v columns="$2" -v values="$3" -v seed="$4" 'BEGIN {
        for (row = 0; row <= rows; row++) {
            printf "%s", row ? "r" row : "name"
            for (column = 1; column <= columns; column++) {
                seed = (seed * 16807 + 12345) % 2147483647
                if (row) printf ",%s", (seed % values - 2) / 4
                else printf ",c%d%s", column, (column % 3 ? "" : " (-)")
            }
            print ""
        }
    }'
}

# Every pair of a table's rows in which the first is nowhere higher.
all_pairs() {
    awk -F, 'NR > 1 { for (c = 1; c <= NF; c++) cell[NR, c] = $c; print $1 "," $1 }
        END {
            for (a = 2; a <= NR; a++) for (b = 2; b <= NR; b++) {
                below = 1
                for (c = 2; c <= NF; c++)
                    if ((cell[a, c] - cell[b, c]) * ((c - 1) % 3 ? 1 : -1) > 0) below = 0
                if (below) print cell[a, 1] "," cell[b, 1]
            }
        }'
}

@test "the order and its ties are those of comparing all pairs of rows" {
    for seed in {1..15}; do
        table $((seed * 5)) $((1 + seed % 5)) $((3 + seed % 4)) "$seed" >random.csv
        assert_same "$("$HASSE" random.csv --csv indicators -T dot)" \
            "$(all_pairs <random.csv | "$HASSE" -q --from csv --no-header --cycles merge -T dot)"
    done
    assert_equal "$(covers_of "$CASES/indicators.csv" --csv indicators)" "Ash<Oak Elm<Oak"
    assert_contains "$("$HASSE" "$CASES/indicators.csv" --csv indicators -T poset)" '"Oak, Yew"'
}

@test "numbers are compared exactly, in all their spellings" {
    local rising=(-1e400 '"-1,000.5"' −2 -.5 -1e-400 0 1e-400 0.1 0.10000000000000000001 9 '1 000'
        9007199254740992 9007199254740993 1E+400)
    for i in "${!rising[@]}"; do echo "$((i + 10)),${rising[i]}"; done | sort -t, -k2 >rows
    compares ",value\n$(<rows)" "$(for i in {10..22}; do echo "$i<$((i + 1))"; done | xargs)"
    compares 'n,x,y\na,0.10,-0\nb,.1,0.0\nc,1e-1,+0\nd,0.01E1,0e9\ntop,1,1' "a<top"
    compares 'n,x,y\na,5%,$3\nb,10 %,$20' "a<b"
}

@test "the table settles what a comma or a point in a number is" {
    compares 'n;x\na;1,234\nb;2,5' "a<b"
    compares 'n;x\na;1,234\nb;2.5' "b<a"
    compares 'n;x;y\na;1.234;0,5\nb;2;0,5' "b<a"
    compares 'n;x;y\na;1,234;1.5\nb;2,5;1.5' "a<b"
    compares 'n,x\na,1.234\nb,2' "a<b"
    compares 'n\tx\na\t1.234\nb\t12.000' "a<b"
    rejects csv 'n;x\na;1,234\nb;2' "2:3: error: the ',' in 1,234 may be" --csv indicators
    rejects csv 'n;x\na;1.234\nb;2' "2:3: error: the '.' in 1.234 may be" --csv indicators
    rejects csv 'n,x\na,"1,234"\nb,2' "2:4: error: the ','" --csv indicators
}

@test "tables as spreadsheets, R and pandas write them" {
    compares 'Sites\n\nsite\tair\twater\t\n6\t0,1\t2\n8\t0,2\t3\n7\t0,3\t1' "6<8"
    compares 'air;water;\n6;0,1;2\n8;0,2;3' "6<8"
    compares '"air" "water"\n"a b" 1 2\n"c" 2 2' "a b<c"
    compares 'site air water\na 1,5 2\nb 2,5 2' "a<b"
    compares ',site,air,water\n0,a,2,2\n1,b,1,2' "b<a"
    compares 'air,,water,site\n0.5,,2,a\n1,,2,b' "a<b"
    compares 'x,y\n0.5,2\n-1,1' "2<1"
    compares 'a;1,5;2\nb;2,5;3' "a<b" --no-header
    compares '[[1 2]\n [2 3]]' "1<2"
    for mark in '(-)' ↓ '（−）'; do compares "n,x,y $mark\na,1,2\nb,1,1" "a<b"; done
    assert_contains "$("$HASSE" --from csv --csv indicators <<<$'n,x\na,1\nTotal,1' 2>&1)" "3:1: warning"
}

@test "what is no number, or has two readings, is refused with its cell" {
    while IFS='|' read -r text message; do
        rejects csv "$text" "$message" --csv indicators
    done <<'END'
n,x,y\na,1,NA|2:5: error: 'NA' is not a number
n,x,y\na,1,2\nb,,2|3:3: error: a number is missing
n,x,y\na,1,2\nb,1|in the column 'y'
n,x,y\na,1,2\nb,1,2,3|3:7: error: this column has no heading
n,x\na,1.2.3|not a number
n,x\na,5%\nb,6|3:3: error: '6' has another unit
n,x\na,1\na,2|3:1: error: this name is there twice
n,x\na,1\n,2|3:1: error: this row has no object's name
a,1,NA\nb,1,2|--header or --no-header
x,y,z\n1,1,1\n1,2,2|names or an indicator
id,n,x\n1,a,1\n2,b,2|names or an indicator
END
}

@test "two columns are a realizer, and so pass the limit for relations" {
    awk 'BEGIN { print "n,x,y"; for (i = 0; i < 100000; i++) print "r" i "," int(i / 2) "," i - i % 4 + (i + 2) % 4 }' >long.csv
    with_limits 200 10 "$HASSE" info --json --csv indicators long.csv >facts.json
    holds facts.json '.elements == 100000 and .height == 50000 and .width == 2'
    table 32769 3 9 1 | refused 1 "32770:1: error: too many objects" --from csv --csv indicators
}
