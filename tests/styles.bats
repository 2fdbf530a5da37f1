#!/usr/bin/env bats
# What hasse reads in a TikZ style: fonts and lengths, and what it has to leave to --measure.
# shellcheck disable=SC2016,SC2154 # dollar signs are TeX's and jq's, and bats sets $stderr

load helpers

# against_tex SOURCE CONDITION: it holds of [estimate, measure] for each width and height.
against_tex() {
    hasse_on "$1" -q -o estimated.json
    hasse_on "$1" -q --measure -o measured.json
    holds estimated.json 'def size: .box | [.[2] - .[0], .[3] - .[1]];
        [[.nodes, $measured[0].nodes] | transpose[] | map(size) | transpose[]] | all('"$2"')' \
        --slurpfile measured measured.json
}

@test "node font and font add up, and the first gives the em" {
    against_tex 'elements a, b, c, d, e, f, _1
a [style="node font=\Large, font=\bfseries", label="distributive"]
b [style="node font=\Huge, minimum size=3em"]
c [style="minimum size=8ex, node font=\Huge"]
d [style="font=\Huge, minimum size=3em"]
e [style="node font=\bfseries\LARGE, inner sep=2em"]
f [style="node font=\ttfamily, inner xsep=2em, inner ysep=.2in"]
_1 [style="node font=\Huge"]' '.[0] >= .[1] - 0.1 and .[0] < 1.05 * .[1]'
}

@test "a text width has room for the lines that hyphens make" {
    against_tex 'elements a, b, c, d
{a, b, c, d} [style="text width=1.5cm"]
a [label="the representation theory"]
b [label="meet semidistributive lattices"]
c [label="lower-bounded"]
d [label="on convergence"]' '.[0] >= .[1] - 0.1 and .[0] < .[1] + 20' # a line to spare
    holds estimated.json '[.nodes[].box | .[2] - .[0] | round] | unique == [47]'
}

@test "an option that may bear on size and is not modelled recommends --measure" {
    local option
    for option in 'star points=3' 'shape border rotate=90' xscale=2 'text height=2cm' cloud \
        'minimum width=1cm+2cm' 'inner sep=\mylength' scale=3/2 'rotate=2*45' shape=blob \
        'line width=3mm' 'my own style' my-own-style 'rectangle split'; do
        run -0 --separate-stderr hasse_on "a < b"$'\n'"b [style=\"draw, $option, red\"]"
        assert_contains "$stderr" ":1:5: note: the size of a node with '$option' is a guess; --measure"
    done
    run -0 --separate-stderr hasse_on $'a < "a semilattice"\nset style = "text width=1cm"'
    assert_contains "$stderr" 'text width is a guess; --measure'
}

@test "options that are modelled, or only paint, need no note" {
    run -0 --separate-stderr hasse_on 'a < b < c
a [style="draw=mine, fill=mine!20, mine!50, very thick, dashed, rounded corners, double,"]
b [style="diamond, aspect=2, minimum size={12}, scale=.5, rotate=-30, fill opacity=.3, top color=red"]
c [style="text width=2 cm, align=center, font=\small, line width=1pt, label={[red]left:x}"]
(a < b) [style="my own style, ->"]'
    assert_equal "$stderr" ''
}

@test "a length is the same in a setting, a style and a label" {
    local length
    for length in 72.27pt 2.54cm 25.4mm 1in 72bp 6.0225pc 7.227em 16.78535ex; do
        hasse_on "set rowsep = $length
a < b
a [style=\"minimum width=$length\"]
b [label=\$\\hspace{$length}\$]" -o figure.json
        holds figure.json '[.nodes[1].y - .nodes[0].y, (.nodes[].box | .[2] - .[0])]
            | map(. * 10 | round) == [723, 723, 771]'
    done
}

@test "a word that a template puts into a script has the script's size, with no package" {
    local source='elements low, "so low", lower, large
low [template=$G_{#}$]
"so low" [template=$G^{2^#} #$]
lower [template=$G_1 \{#\}$]
large [template=$G_#$, style="font=\Large"]'
    printf '%s\n' '\relax' >bare.tex
    hasse_on "$source" -o estimated.json 2>messages
    assert_equal "$(<messages)" ''
    hasse_on "$source" --measure=bare.tex -o measured.json
    # The same labels as an author would write them, with amsmath.
    hasse_on 'elements $G_{\text{low}}$, $G^{2^{\text{so low}}} \text{so low}$, $G_1 \{\text{lower}\}$, large
large [label=$G_{\text{large}}$, style="font=\Large"]' --measure -o written.json
    holds estimated.json '[., $measured[0], $written[0] | [.nodes[].box | .[2] - .[0]]] | transpose
        | all((.[1] - .[2] | fabs) < 0.02 and .[0] >= .[1] and .[0] < 1.15 * .[1])' \
        --slurpfile measured measured.json --slurpfile written written.json
    assert_equal "$(hasse_on '(low ; high) [template=$G_{#}$]' -T svg | grep -c 'font-size="7.3">[a-z]*<')" 2
}
