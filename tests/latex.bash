# Running LaTeX and reading its results, for the tests of the TikZ output and the files in tex/.
# shellcheck disable=SC2034,SC2154 # the tests read these variables, and helpers.bash sets those

export TEXINPUTS=$ROOT/tex:
export max_print_line=10000
PATH_WITHOUT_HASSE=
IFS=: read -ra folders <<<"$PATH"
for folder in "${folders[@]}"; do
    [[ -e $folder/hasse && ! -e $folder/pdflatex ]] || PATH_WITHOUT_HASSE+=$folder:
done
unset folder folders
PATH=${HASSE%/*}:$PATH

# document NAME [PREAMBLE [CLASS]] writes NAME.tex around standard input. If it is an article that
# loads TikZ or hasse first, its first line sends pdflatex to a format that has TikZ already.
document() {
    local class=\\documentclass${3:-{article\}} preamble=${2:-\\usepackage{tikz\}} body
    local opening=$class$'\n'
    [[ $class$preamble != '\documentclass{article}\usepackage{'@(tikz|hasse)[,\}]* ]] ||
        opening=$'%&article-tikz\n'$class
    IFS= read -rd '' body || true
    printf '%s\n' "$opening$preamble" '\pagestyle{empty}\setlength\parindent{0pt}' \
        '\begin{document}' "$body\\end{document}" >"$1.tex"
}

# For a test of what is loaded, or of TeX's capacity: nothing is loaded beforehand.
use_stock_tex() {
    TEXFORMATS=$FORMATS:
}

# package_document NAME is the same with hasse.sty. Its text starts on line 5.
package_document() {
    document "$1" '\usepackage{hasse}'
}

# try_latex ENGINE NAME [OPTION...] runs on past errors, but not for ever.
try_latex() (
    ulimit -t 120
    exec "$1" -interaction=batchmode "${@:3}" "$2" </dev/null >/dev/null 2>&1
)

# compile ENGINE NAME [OPTION...] gives NAME.pdf, or fails with the errors. A document without the
# package cannot start hasse, so under the sanitizers its test ends here: run hasse first.
compile() {
    if [[ ${BATS_TEST_NAME-} && $BASH_SUBSHELL == 0 && $(<"${2%.tex}.tex") != *@(hasse[,\}]|poset)* ]]; then
        skip_if_sanitized
    fi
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

# raster NAME [PAGE] prints three bytes for each pixel in the upper part of the page.
raster() {
    pdftoppm -r 72 -f "${2:-1}" -l "${2:-1}" -x 100 -y 100 -W 400 -H 400 "$1.pdf" | tail -c 480000
}

# pixels NAME [PAGE] prints their red, green and blue.
pixels() {
    raster "$@" | od -An -v -tu1 -w3
}

# count_pixels CONDITION NAME [PAGE], where the condition is in awk, on r, g and b. Of a run of
# equal pixels od prints the first, so the next offset tells its length.
count_pixels() {
    raster "${@:2}" | od -Ad -tu1 -w3 | awk "\$1 != \"*\" { n += counts * (\$1 - offset) / 3
        offset = \$1; r = \$2; g = \$3; b = \$4; counts = ($1) } END { print n + 0 }"
}

count_red() {
    count_pixels 'r > g + 60 && r > b + 60' "$@"
}

count_blue() {
    count_pixels 'b > g + 60 && b > r + 60' "$@"
}
