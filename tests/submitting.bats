#!/usr/bin/env bats
# A paper on its way to arXiv: the index of the cache, the bundle, and caches of earlier releases.
# shellcheck disable=SC2016 # dollar signs are make's

load helpers
load latex

export HASSE

# named_in FILE prints the files that it seems to read, to a checker that runs no TeX.
named_in() {
    sed 's/\(^\|[^\\]\)%.*/\1/' "$1" |
        grep -oP '\\(input|usepackage|RequirePackage|use(tikz|pgf)library)(?![a-zA-Z])(\[.*?\])?(\{.*?\})?' |
        sed -E 's/^\\usetikzlibrary\{(.*)\}/tikzlibrary\1.code.tex/; s/^.*[pP]ackage.*\{(.*)\}/\1.sty/
            s/^\\(input|usepgflibrary)\{(.*)\}/\2/'
}

# reached MAIN follows those names, and prints each file of the folder, or that it is missing.
reached() {
    local waiting=("$1") file
    local -A seen
    for ((i = 0; i < ${#waiting[@]}; i++)); do
        file=${waiting[i]}
        [[ ! -e $file.tex ]] || file+=.tex
        if [[ ${seen[$file]-} ]]; then
            [[ $file != "$1" ]] || echo "no main file"
        elif [[ -e $file ]]; then
            echo "$file"
            [[ $file != *.tex && $file != *.sty ]] || mapfile -tO "${#waiting[@]}" waiting < <(named_in "$file")
        elif [[ $file == *hasse* ]] || ! kpsewhich "$file" >/dev/null; then
            echo "missing $file"
        fi
        seen[$file]=1
    done | sort
}

all_files() {
    find . -type f | cut -c3- | sort
}

without_hasse() {
    TEXINPUTS='' PATH=$PATH_WITHOUT_HASSE HASSE=false "$@"
}

@test "a checker that runs no TeX reaches each figure and source, and misses no file" {
    mkdir figures
    printf '%s\n' 'a < b' 'a [style="draw, ellipse"]' >figures/order.poset
    echo 'x_1 < $x_{1}$' >warned.poset
    printf '%s\n' '\includeposet{figures/order}' >part.tex
    package_document paper <<<'\input{part} \includeposet[measure=paper.tex]{warned}'
    compile pdflatex paper -shell-escape
    # The figure stays the same, so only the list of files can tell hasse of the new name.
    mv figures/order.poset figures/renamed.poset
    sed -i 's|figures/order|figures/renamed|' part.tex
    compile pdflatex paper -no-shell-escape
    "$HASSE" -q latex paper.hasse
    rm paper.{aux,log,pdf,hasse}
    cp "$ROOT/tex/hasse.sty" .
    assert_contains "$(all_files)" .msg
    assert_same "$(reached paper.tex)" "$(all_files)"
}

@test "the checker finds the faults of the released package" {
    cp -R "$ROOT/tests/released-paper/." .
    assert_contains "$(reached paper.tex)" 'missing tikzlibraryhasse.code.tex'
    assert_contains "$(reached paper.tex)" 'missing \input'
    assert_lacks "$(reached paper.tex)" order.poset
}

@test "two documents share the index" {
    for name in paper slides; do
        echo "a < $name" >"$name.poset"
        package_document "$name" <<<"\\includeposet{$name}"
        compile pdflatex "$name" -shell-escape -jobname="./my $name.v2"
        [[ ! -s "my $name.v2.hasse" ]]
    done
    assert_equal "$(grep -c 'poset}\|/1-.*tex}' hasse-cache/index.tex)" 4
}

# bats test_tags=unsanitized
@test "make hasse-bundle packs just what the paper needs" {
    mkdir figures elsewhere
    echo 'include $(shell kpsewhich hasse.mk)' >Makefile
    echo 'old < stale' >'my order.poset'
    echo 'c < d' | tee figures/used.poset >figures/unused.poset
    echo '@misc{k, title={cited}}' >refs.bib
    package_document paper <<<'\includeposet{my order}'
    compile pdflatex paper -shell-escape
    echo 'a < b' >'my order.poset'
    package_document paper <<'END'
\includeposet{my order} \input{figures/used.tikz} \nocite{k}\bibliographystyle{plain}\bibliography{refs}
END
    run -0 make hasse-bundle
    cd elsewhere
    tar -xf ../paper-bundle.tar.gz
    assert_equal "$(all_files | sed 's/-[0-9A-F]\{32\}//' | LC_ALL=C sort | paste -sd,)" "figures/used.tikz,\
hasse-cache/1.tex,hasse-cache/index.tex,hasse-cache/paper.files,hasse-cache/tikzlibraryhasse.code.tex,\
hasse.sty,my order.poset,paper.bbl,paper.tex,refs.bib"
    assert_same "$(reached paper.tex)" "$(all_files | grep -v '\.bbl\|\.bib')"
    without_hasse compile pdflatex paper -no-shell-escape
    assert_contains "$(words paper)" 'a b c cited. d'
}

# bats test_tags=unsanitized
@test "make hasse-bundle writes no archive that would not compile" {
    mkdir paper
    echo 'a < b' >outside.poset
    cd paper
    echo 'include $(shell kpsewhich hasse.mk)' >Makefile
    package_document paper <<<'\includeposet{../outside}'
    run -2 make hasse-bundle
    assert_contains "$output" "Cannot find '../outside'"
    assert_contains "$output" 'does not compile on its own'
    [[ ! -e paper-bundle.tar.gz ]]
}

# bats test_tags=unsanitized
@test "a released cache compiles unchanged without hasse, and gains its index with it" {
    local released=$ROOT/tests/released-paper
    assert_whole() {
        assert_equal "$(words paper)" 'a b c d e f x y z'
        assert_lacks "$(<paper.log)" 'hasse Warning'
    }
    cp -R "$released/." .
    without_hasse compile pdflatex paper
    assert_whole
    cp "$ROOT/tex/hasse.sty" .
    without_hasse compile pdflatex paper
    assert_whole
    build() { latexmk -g -pdf -r "$ROOT/tex/hasse.latexmkrc" -interaction=nonstopmode paper; }
    HASSE=false run -0 build
    assert_whole
    diff -r hasse-cache "$released/hasse-cache"
    run -0 build
    assert_whole
    rm paper.[afhlp]*
    assert_same "$(reached paper.tex)" "$(all_files)"
    diff <(cat hasse-cache/1-*) <(cat "$released"/hasse-cache/1-*)
}
