#!/usr/bin/env bats
# The distances between the elements of a ranked figure.
# shellcheck disable=SC2016 # dollar signs are jq's

load helpers
load figures
omit_leak_checks

MEASURES='def node($name): .nodes[] | select(.name == $name);
    def across($a; $b): node($a).x - node($b).x | fabs;
    def rise($a; $b): node($b).y - node($a).y;
    def near($value): . - $value | fabs < 0.1;
    def apart($a; $b): [$a[0] - $b[2], $b[0] - $a[2], $a[1] - $b[3], $b[1] - $a[3]] | max;
    def least_air: [.nodes[].box] | [range(length) as $i | range($i) as $k | apart(.[$i]; .[$k])] | min;
    def straight: all(.segments[].path; length == 4 and .[0] == .[1] and .[2] == .[3]);'
PENTAGON='o < a < t; o < b < c < t'

measures() {
    holds figure.json "$MEASURES $1"
}

@test "each shelf of components has its own gaps" {
    local leaves
    leaves=$(printf '"a fairly long leaf %s", ' {1..11})
    draw 'p < q < r'
    local alone
    alone=$(jq "$MEASURES"' rise("p"; "q")' figure.json)
    draw "root < {$leaves last}; p < q < r; u < v"
    measures "rise(\"root\"; \"last\") > 100 and (rise(\"p\"; \"q\") | near($alone))
        and (rise(\"u\"; \"v\") | near($alone)) and rise(\"r\"; \"root\") < 50"
    draw "{w, x} < {y, z}; root < {$leaves last}; $PENTAGON" --direction down
    holds audit.json '.junctions == 1 and .crossings == 0 and .label_collisions == 0'
    measures 'rise("t"; "o") < 110'
}

@test "covers between two columns are straight, with the top over them" {
    draw 'z < a1 < a2 < a3 < a4 < a5 < a6 < t; b1 < b2 < b3 < t
        a1 < b1 < a5; a2 < b2 < a6; a3 < b3
        column a1, a2, a3, a4, a5, a6
        column b1, b2, b3' --edges straight
    measures 'straight and (across("t"; "a1") + across("t"; "b1") - across("a1"; "b1") | near(0))'
}

@test "colsep is the distance between neighbours on half levels and in linked components" {
    draw "$PENTAGON" --colsep 85pt
    measures '(across("a"; "b") | near(85)) and (across("a"; "c") | near(85)) and straight'
    draw 'o < a < e < t; o < b < c < d < t' --colsep 60pt
    measures 'across("a"; "c") | near(60)'
    draw 'a < b; c < d
        row a, c
        row b, d
        link a, c
        link b, d' --colsep 30pt
    measures 'across("a"; "c") | near(30)'
}

@test "a pentagon is no sliver" {
    local more
    for more in '' 'set labels = none' 'set labels = beside' 'set rowsep = 2cm' \
        'set style = "circle, draw, minimum size=8mm"' 't < u < w; t < v < x < w' 'o < e < t' \
        'p < q < s; p < r < u < s'; do
        draw "$PENTAGON
            $more"
        measures 'across("a"; "b") / rise("o"; "t") | . > 0.5 and . < 0.7'
    done
}

@test "drawn borders keep apart in a squeezed figure" {
    local style='set style = "ellipse, draw, inner sep=0pt, text width=3cm"'
    draw "r < {a, b, c}
        $style"
    measures 'least_air >= 5'
    draw "r < {a, b, c}; {a, b} < d; {a, c} < e; {b, c} < f; {d, e, f} < t
        ${style/3cm/2.7cm}"
    measures 'least_air >= 5'
}

@test "lines between wide labels keep a visible length in a turned figure" {
    draw 'p < {$q = p(\sqrt[n]{x + y})$, r} < $s = r(\sqrt[n]{x})$ < t' --direction right
    measures 'least_air >= 15'
    draw '$a+b+c+d+e$ < $b+c+d+e+f$ < $c+d+e+f+g$ < $d+e+f+g+h$' --direction left
    measures 'least_air >= 15'
}

@test "lone elements in different rows line up" {
    draw 'a < b < c
        first || "the second" || third || left
        row a, first, third
        row left, b, "the second"'
    measures '(across("first"; "the second") | near(0)) and node("third").x > node("first").x
        and node("left").x < node("b").x'
}

@test "the 4-cube is upright whatever its labels' widths" {
    local wide
    for wide in 'd, bcd, ad, bc' 'a, ab' 'abc, cd, bd' 't, c'; do
        draw "o < {a, b, c, d}; {abc, abd, acd, bcd} < t
            a < {ab, ac, ad}; b < {ab, bc, bd}; c < {ac, bc, cd}; d < {ad, cd, bd}
            {ab, ac, bc} < abc; {ab, ad, bd} < abd; {ac, ad, cd} < acd; {bc, bd, cd} < bcd
            {$wide} [label=\$x+y+z\$]"
        holds audit.json '.symmetry == 1'
    done
}

@test "a figure that must close up uses the width that it is given" {
    local width
    for width in 180 220 260; do
        draw 'o < {a, b, c, d, e, f, g, h, i}; {a, b, c} < x; {c, d} < y; {x, y} < z' --width "${width}pt"
        measures "least_air >= 5 and (.bounds[2] - .bounds[0] | . <= $width and . > $width - 15)"
    done
}

@test "a tall label raises only the gaps next to it" {
    draw 'a < b < c < d < e < f
        e [style="minimum height=4cm"]'
    measures 'rise("d"; "e") > 70 and rise("a"; "b") < 45'
}

@test "many components keep the proportions of the page" {
    "$HASSE" -q -o figure.json --layout ranked <<<'antichain(3000)'
    measures '.bounds | .[2] - .[0] > 300 and .[3] - .[1] > 480'
}
