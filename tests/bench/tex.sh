#!/usr/bin/env bash
# How long stock pdflatex takes over large figures. Prints rows of the table of tests/bench/run.
#
#     tests/bench/tex.sh HASSE
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C

here=$(cd "$(dirname "$0")" && pwd)
PATH=$(cd "$(dirname "$1")" && pwd):$PATH
# shellcheck source=tests/bench/measure.bash
source "$here/measure.bash"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

LATEX='pdflatex -interaction=batchmode -halt-on-error'

# document NAME PACKAGE TEXT
document() {
    printf '\\documentclass{article}\\usepackage{%s}\\begin{document}\\noindent%s\\end{document}\n' \
        "$2" "$3" >"$1.tex"
}

random_figure() {
    hasse gen random "$1" >random.poset
    hasse -q --labels none random.poset -o random.tikz
    document ours tikz '\input{random.tikz}'
}

# beats WORK RIVAL FACTOR RUNS OWN_COMMAND RIVAL_COMMAND
beats() {
    local times own rival
    times=$(side_by_side "$4" "$5" "$6")
    read -r own rival <<<"$times"
    row "$1" "$(show_time "$own"); $2 $(show_time "$rival"), $(printf %.1f "$(compute "$rival / $own")") times" \
        "$3 times as fast" "$rival >= $3 * $own"
}

random_figure 512
hasse -q -T json random.poset | jq -rf "$here/../one_draw_each.jq" >plain.tikz
document plain tikz '\input{plain.tikz}'
beats 'pdflatex on 512 random elements' "one \`\\draw\` a segment" 10 3 "$LATEX ours" "$LATEX plain"

random_figure 100
document rival causets "\\pcauset{$(tr -cd '0-9,' <random.poset)}"
beats '100 unlabelled elements, source to PDF' causets 5 3 \
    "sh -c 'hasse --labels none random.poset -o random.tikz && $LATEX ours'" "$LATEX rival"

random_figure 2048
within 'pdflatex on 2048 random elements' 10 - "$LATEX ours"

((missed == 0))
