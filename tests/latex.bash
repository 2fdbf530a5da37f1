# Running LaTeX and reading its results, for the tests of the TikZ output and the files in tex/.
# shellcheck disable=SC2034,SC2154 # the tests read these variables, and helpers.bash sets those

export TEXINPUTS=$ROOT/tex:
export max_print_line=10000
PATH_WITHOUT_HASSE=$(tr : '\n' <<<"$PATH" | while read -r folder; do
    [[ -e $folder/hasse ]] && [[ ! -e $folder/pdflatex ]] || printf '%s:' "$folder"
done)
PATH=${HASSE%/*}:$PATH

# document NAME [PREAMBLE [CLASS]] writes NAME.tex around standard input.
document() {
    {
        printf '%s\n' "\\documentclass${3:-{article\}}" "${2:-\\usepackage{tikz\}}" \
            '\pagestyle{empty}\setlength\parindent{0pt}' '\begin{document}'
        cat
        printf '%s\n' '\end{document}'
    } >"$1.tex"
}

# package_document NAME is the same with hasse.sty. Its text starts on line 5.
package_document() {
    document "$1" '\usepackage{hasse}'
}

# try_latex ENGINE NAME [OPTION...] runs on past errors.
try_latex() {
    timeout 120 "$1" -interaction=batchmode "${@:3}" "$2" >/dev/null 2>&1
}

# compile ENGINE NAME [OPTION...] gives NAME.pdf, or fails with the errors.
compile() {
    try_latex "$@" -halt-on-error || fail "$1 failed:" "$(grep -a -A8 '^!' "$2.log")" || return
    [[ $1 != latex ]] || { dvips -q "$2.dvi" && ps2pdf "$2.ps"; }
}

# words NAME prints the distinct words of NAME.pdf, sorted, on one line.
words() {
    pdftotext -bbox "$1.pdf" - | sed -n 's/.*">\(.*\)<\/word>/\1/p' | LC_ALL=C sort -u | xargs
}

# shown NAME TAG prints what each \typeout{TAG=...} wrote, on one line.
shown() {
    sed -n "s/^$2=//p" "$1.log" | xargs
}

# assert_that EXPRESSION, in awk; a unit `pt` is ignored.
assert_that() {
    awk "function abs(v) { return v < 0 ? -v : v } BEGIN { exit !(${1//pt/}) }" || fail "false: $1"
}

# pixels NAME [PAGE] prints the red, green and blue of each pixel in the upper part of the page.
pixels() {
    pdftoppm -r 72 -f "${2:-1}" -l "${2:-1}" -x 100 -y 100 -W 400 -H 400 "$1.pdf" |
        tail -c 480000 | od -An -v -tu1 -w3
}

# count_pixels CONDITION NAME [PAGE], where the condition is in awk, on r, g and b.
count_pixels() {
    pixels "${@:2}" | awk "{ r = \$1; g = \$2; b = \$3 } $1 { n++ } END { print n + 0 }"
}

count_red() {
    count_pixels 'r > g + 60 && r > b + 60' "$@"
}

count_blue() {
    count_pixels 'b > g + 60 && b > r + 60' "$@"
}

skip_if_sanitized() {
    if is_sanitized; then skip 'it tries TeX, and no more of hasse than other tests do'; fi
}
