#!/usr/bin/env bats
# `on`: which lines show on which slides, and what beamer makes of it.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's and jq's, and bats sets $stderr

load helpers
load latex

@test "a segment shows exactly when a cover on it does, and no cover shows early" {
    local seed specs=(2- 3- -2 '1,4' 2-3) layouts=(grid ranked) element from to on covers junctions=0
    for ((seed = 1; seed <= 8 * ${HASSE_SOAK:-1}; seed++)); do
        RANDOM=$seed covers=
        "$HASSE" gen random 16 --seed "$seed" >order.poset
        while read -r from to; do
            on=null
            ((RANDOM % 14)) || on=\"${specs[RANDOM % 5]}\"
            [[ $on == null ]] || echo "($from < $to) [on=$on]"
            covers+="${covers:+,}{\"from\": \"$from\", \"to\": \"$to\", \"on\": $on}"
        done < <("$HASSE" order.poset -T dot | sed -n 's/^  "\(.*\)" -> "\(.*\)";/\1 \2/p') >marks
        for element in {1..16}; do
            ((RANDOM % 4)) || echo "$element [on=\"${specs[RANDOM % 5]}\"]"
        done >>marks
        cat order.poset marks | "$HASSE" -q --layout "${layouts[seed % 2]}" -o order.json
        holds order.json "$(<"$ROOT/tests/slides.jq")" --argjson covers "[$covers]"
        [[ $(<order.json) != *junction* ]] || junctions=$((junctions + 1))
    done
    ((2 * junctions >= seed))
}

@test "a cover leaves its junction only if that would show it, or its style, on the wrong slide" {
    local order=$'{a, b, c, d} < {w, x, y, z}\n' junction='any(.nodes[]; .kind == "junction")'
    run -0 --separate-stderr hasse_on "$order"$'covers [on="2-", style=red]\nz [on=3]' -o same.json
    assert_equal "$stderr" ''
    holds same.json "$junction and ([.segments[].on] | sort) == [range(7) | \"2-\"] + [\"3\"]"
    run -0 --separate-stderr hasse_on "$order"'(a < w) [on="2-"]' -o early.json
    assert_contains "$stderr" "'a' < 'w' gets a line of its own"
    hasse_on "$order"$'(a < w) [style=red]\nw [on="2-"]' -q -o style.json
    holds style.json '.segments | map(select(.styles) | .on) == ["2-"]'
    run -0 --separate-stderr hasse_on $'{a, b} < {c, d}\njunction {a, b} < {c, d}\n(a < c) [on=2]'
    assert_contains "$stderr" ':3:1: warning: a junction that is written shows this cover'
}

@test "on takes beamer's numbers and ranges, and nothing else" {
    hasse_on $'a [on=" -2, 4 - 5,6-"]\nb [on="2,3,5,255-"]\nlink a, b\nc [on=0]\nb < c\na' -o order.json
    holds order.json '.links[0].on == "2,5,255-" and .segments[0].on == "0"'
    for on in '' + .- 3-2 256 1-256 1,,2 handout:1 '2-}'; do
        run -1 --separate-stderr hasse_on "a [on=\"$on\"]"$'\na'
        assert_contains "$stderr" ':1:7: error:'
    done
    for on in 2- 1,3; do
        run -1 hasse_on "a [on=$on]"$'\na'
        assert_contains "$output" "needs quotes: on=\"$on\""
    done
}

page_words() {
    pdftotext -f "$2" -l "$2" -bbox "$1.pdf" - | sed -n 's/.*">\(.*\)<\/word>/\1/p' | LC_ALL=C sort | xargs
}

# The offsets of the pixels that are not white.
ink() {
    pdftoppm -gray -r 60 -f "$2" -l "$2" "$1.pdf" | od -An -v -tu1 -w1 | grep -vn 255 | cut -d: -f1
}

@test "beamer reveals a figure in steps with nothing moving, and a handout and an article show all" {
    cat >order.poset <<'END'
set tips = upper
{a, b} < {c, d} < e
d [on="2-", right=R]
e [on="3-"]
(c < e) [label=L]
link a, b [label=K, on="2-"]
region a, c [label=G, on="3-"]
region e [label=H]
END
    "$HASSE" order.poset -T scope -o scope.tikz
    hasse_on $'(a || antichain(24)) ; (b || antichain(24))\nothers(a, b) [on="2-"]' \
        -q --edges straight --labels none --width 300pt --height 150pt -o bulk.tikz
    grep -q hassepath bulk.tikz
    cat >body <<'END'
\begin{frame}\includeposet[annotate={\draw[overlay] (e) ++(1cm, 0) circle[radius=3pt];}]{order}X\end{frame}
\begin{frame}\tikz{\input{scope.tikz}}X\end{frame}
\begin{frame}\input{bulk.tikz}\end{frame}
END
    local preamble='\usepackage{hasse}\setbeamertemplate{navigation symbols}{}' page
    document talk "$preamble" '{beamer}' <body
    document handout "$preamble" '[handout]{beamer}' <body
    document paper <<<'\tikz{\input{scope.tikz}}'
    compile pdflatex talk -shell-escape
    compile pdflatex handout -no-shell-escape
    compile pdflatex paper
    for page in 1 4; do
        assert_equal "$(page_words talk $page)" 'X a b c'
        assert_equal "$(page_words talk $((page + 1)))" 'K R X a b c d'
        assert_equal "$(page_words talk $((page + 2)))" 'G H K L R X a b c d e'
    done
    assert_equal "$(words paper)" 'G H K L R a b c d e'
    for page in {1..8}; do ink talk "$page" >"slide$page"; done
    for page in 1 2 4 5 7; do # each slide only adds ink
        assert_equal "$(grep -cvxFf "slide$((page + 1))" "slide$page")" 0
        (($(wc -l <"slide$page") < $(wc -l <"slide$((page + 1))")))
    done
    (($(wc -l <slide2) * 2 < $(wc -l <slide3))) # the region's shading
    (($(wc -l <slide7) * 10 < $(wc -l <slide8)))
    assert_same "$(ink handout 1)" "$(<slide3)"
    assert_same "$(ink handout 3)" "$(<slide8)"
}
