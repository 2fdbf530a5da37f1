#!/usr/bin/env bats
# Options, exit statuses and what is said of dimension.

load helpers
load orders

CROWN='a < {e, f}; b < {d, f}; c < {d, e}'

@test "--help and --version go to standard output" {
    run -0 --separate-stderr "$HASSE" --help
    assert_contains "$output" "Usage: hasse"
    assert_equal "$("$HASSE" info -h)" "$output"
    [[ $("$HASSE" --version) =~ ^hasse\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
}

@test "the manual has every option of --help" {
    options=$("$HASSE" --help | grep -oE -- '--[a-z-]+')
    for option in $options; do
        grep -qw -- "$option" "$ROOT/docs/reference/command-line.md" || fail "$option is not documented"
    done
}

@test "a misspelt option, value or command gets the fix" {
    refused 2 "'--layout'" --layuot grid
    refused 2 "'--layout'" -layout grid
    refused 2 "'--measure'" --meas
    refused 2 "'-T'" -t svg
    refused 2 "did you mean 'tikz'" -T tixz
    refused 2 "compact" --layout compct
    refused 2 "did you mean 'digraph6'" --from digraph
    refused 2 "did you mean 'random'" gen randm 3
    refused 2 "did you mean 'info'" inof a.poset
}

@test "bad usage exits 2" {
    refused 2 "-o needs a value" -o
    refused 2 "-o needs a value" -o --strict
    refused 2 "--strict takes no value" --strict=yes
    refused 2 "one file at a time" a.poset b.tex
    refused 2 "--measure=FILE.tex" --measure preamble.tex a.poset
    refused 2 "8" --width 8
    refused 2 "-T json" --json
    refused 2 "--layout is no option for 'hasse info'" info --layout grid
    refused 2 "--watch needs two files" --watch a.poset
    refused 2 "--from csv" --header a.poset
    refused 2 "contradict" --header --no-header a.csv
    refused 2 "name one with -T" a.poset -o a.png
    refused 2 "needs a kind and a size" gen random
    refused 2 "whole number" gen random -3
    refused 2 "4,000,000" gen random 4000001
    refused 2 "--seed" gen random 3 --seed 18446744073709551616
}

@test "a file that cannot be read exits 1" {
    refused 1 "absent.poset: error: cannot read it: No such file" absent.poset
    refused 1 "Is a directory" .
}

@test "every spelling of an option is the same" {
    echo 'a < b' >a.poset
    expected=$("$HASSE" -T json --layout grid a.poset)
    assert_contains "$expected" '"grid"'
    assert_equal "$("$HASSE" a.poset -Tjson --layout=grid)" "$expected"
    assert_equal "$("$HASSE" --to=json --layout ranked --layout grid - -o - <a.poset)" "$expected"
}

@test "after --, a file may be named like an option or a command" {
    echo 'a < b' | tee info >./-q
    assert_equal "$(covers_of -- info)" "a<b"
    assert_equal "$(covers_of -- -q)" "a<b"
}

@test "the extension picks the format, and -T wins" {
    echo 'a < b' >in.poset
    for pair in tex:tikz tikz:tikz svg:svg SVG:svg json:json dot:dot poset:poset; do
        "$HASSE" in.poset -o "out.${pair%:*}"
        "$HASSE" in.poset -T "${pair#*:}" | cmp - "out.${pair%:*}"
    done
    "$HASSE" in.poset -T json -o other.svg
    cmp other.svg out.json
    "$HASSE" info in.poset -o facts.json
    assert_equal "$(jq .elements facts.json)" 2
}

@test "the command line wins over a setting in the file" {
    printf 'set layout = grid\na < b\n' >a.poset
    assert_equal "$("$HASSE" -T json a.poset | jq -r .layout)" grid
    assert_equal "$("$HASSE" -T json --layout compact a.poset | jq -r .layout)" compact
}

@test "gen follows its seed and can write a file" {
    "$HASSE" gen random 30 --seed 7 -o seven.poset
    assert_equal "$("$HASSE" gen random 30 --seed=7)" "$(<seven.poset)"
    [[ $("$HASSE" gen random 30 --seed 8) != "$(<seven.poset)" ]]
}

@test "an order above dimension two is drawn with one note, which -q drops" {
    hasse_on "$CROWN" >figure 2>messages
    grep -q tikzpicture figure
    assert_equal "$(wc -l <messages)" 1
    assert_contains "$(<messages)" "note: this order has dimension above two"
    assert_contains "$(<messages)" "hasse info"
    assert_equal "$(hasse_on "$CROWN" -q 2>&1 >/dev/null || echo failed)" ""
    assert_equal "$(hasse_on "$CROWN" -T poset --layout grid 2>&1 >/dev/null || echo failed)" ""
    assert_equal "$(hasse_on 'a < b' 2>&1 >/dev/null || echo failed)" ""
}

@test "--strict, grid and compact exit 3 with the witness" {
    printf '%s\nbystander < {a, b, c}\n' "$CROWN" >crown.poset
    for rule in --strict --layout=grid --layout=compact; do
        refused 3 "a < {e, f}" -q "$rule" crown.poset
        assert_lacks "$(<refused.err)" bystander
    done
    echo 'set layout = grid' >>crown.poset
    refused 3 "grid" crown.poset
    hasse_on '{a, b} < {c, d}' --strict >/dev/null
}

@test "the locale does not change the output" {
    source='Größe < {α, "1,5"}'
    expected=$(LC_ALL=C hasse_on "$source" --width 2.5cm)
    assert_equal "$(LC_ALL=C.UTF-8 hasse_on "$source" --width 2.5cm)" "$expected"
    assert_equal "$(env LC_ALL=de_DE.UTF-8 "$HASSE" --width 2.5cm <<<"$source")" "$expected"
}
