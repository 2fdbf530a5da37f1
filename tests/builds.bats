#!/usr/bin/env bats
# hasse.mk, the latexmk rules, and the examples.
# shellcheck disable=SC2016 # dollar signs are make's and Perl's

load helpers
load latex

export HASSE

write_project() {
    mkdir figures
    echo 'a < b' >figures/one.poset
    echo 'c < d' >figures/two.poset
    document paper <<<'\input{figures/one.tikz} \input{figures/two.tikz}'
    echo 'include $(shell kpsewhich hasse.mk)' >Makefile
}

write_latexmkrc() {
    sed -n 's/^#  *\(read_first.*\)/\1/p' "$ROOT/tex/hasse.latexmkrc" >latexmkrc
}

# Latexmk compares whole seconds before it compares contents, so an edit here changes the size.
edit() {
    touch before
    until echo "$2" >"$1" && [[ $1 -nt before ]]; do :; done
}

rebuilt() {
    find . -newer before \( -name '*.pdf' -o -name '*.tikz' -o -name '1-*.tex' \) | sort | xargs
}

run_latexmk() {
    latexmk -pdf -interaction=nonstopmode "$@" paper
}

# bats test_tags=unsanitized
@test "make: an edit rebuilds that figure and its PDF, and nothing else" {
    write_project
    document notes <<<'\input{figures/two.tikz}'
    run -0 make -j4
    assert_equal "$(words paper), $(words notes)" 'a b c d, c d'
    run -0 make -q
    edit figures/one.poset 'x < y < z'
    run -0 make -j4
    assert_equal "$(rebuilt)" './figures/one.tikz ./paper.pdf'
    assert_equal "$(words paper)" 'c d x y z'
    run -0 make -q
    run -0 make hasse-clean
    assert_equal "$(find . -type f | LC_ALL=C sort | xargs)" \
        './Makefile ./before ./figures/one.poset ./figures/two.poset ./notes.tex ./paper.tex'
}

# bats test_tags=unsanitized
@test "make: a failed figure stops the build, each time, until it is mended" {
    write_project
    run -0 make figures/two.tikz
    echo 'a < <' >figures/one.poset
    for _ in 1 2; do
        run -2 make -j4
        assert_contains "$output" 'figures/one.poset:1:5: error'
        [[ ! -e paper.pdf && ! -e figures/one.tikz ]]
    done
    echo 'a < b' >figures/one.poset
    run -0 make HASSE_FLAGS='--labels none'
    assert_equal "$(words paper)" 'c d'
}

# bats test_tags=unsanitized
@test "make: the package's figures are drawn, redrawn, and can fail" {
    write_project
    echo 'e < f' >'my order.poset'
    package_document paper <<<$'\\includeposet{my order}\n\\begin{poset}\nx < y\n\\end{poset}'
    run -0 make
    assert_contains "$output" 'make cannot handle these names'
    assert_equal "$(words paper)" 'e f x y'
    edit 'my order.poset' 'e < <  # a slip'
    for _ in 1 2; do
        run -2 make
        assert_contains "$output" 'my order.poset:1:5: error'
    done
    edit 'my order.poset' 'g < h < i'
    run -0 make
    assert_equal "$(words paper)" 'g h i x y'
}

# bats test_tags=unsanitized
@test "make: the author's own rule for the PDF wins" {
    write_project
    printf '%s\n' 'paper.pdf: $(HASSE_FIGURES)' $'\tcat $^ >$@' >>Makefile
    run -0 make
    assert_lacks "$output" warning
    assert_equal "$(grep -c 'begin{tikzpicture}' paper.pdf)" 2
}

# bats test_tags=unsanitized
@test "latexmk: an edit rebuilds that figure and the PDF, and a failed one stops it" {
    write_project
    write_latexmkrc
    for i in {1..15}; do
        echo 'a < b' >"figures/more$i.poset"
        sed -i "\$i \\\\\\\\input{figures/more$i.tikz}" paper.tex
    done
    run -0 run_latexmk
    assert_equal "$(words paper)" 'a b c d'
    edit figures/two.poset 'x < y < z'
    run -0 run_latexmk
    assert_equal "$(rebuilt)" './figures/two.tikz ./paper.pdf'
    assert_equal "$(words paper)" 'a b x y z'
    edit figures/two.poset 'x < <'
    run ! run_latexmk
    assert_contains "$output" 'figures/two.poset:1:5: error'
}

# bats test_tags=unsanitized
@test "latexmk: the package works in an output folder, and a cached document needs no hasse" {
    write_latexmkrc
    package_document paper <<<$'\\begin{poset}\nx < y\n\\end{poset}'
    run -0 run_latexmk -outdir=out
    assert_equal "$(words out/paper)" 'x y'
    sed -i 's/x < y/x < < y/' paper.tex
    run ! run_latexmk -outdir=out
    assert_contains "$output" 'paper.tex:6:5: error'
    sed -i 's/x < < y/x < y < z/' paper.tex
    run -0 run_latexmk -outdir=out
    assert_equal "$(words out/paper)" 'x y z'
    rm -r out
    HASSE=false run -0 run_latexmk
    assert_equal "$(words paper)" 'x y z'
}

assert_finished() {
    assert_lacks "$(pdftotext "$1.pdf" -)" 'not drawn'
    assert_lacks "$(<"$1.log")" Overfull
    assert_lacks "$(<"$1.log")" 'Float too large'
    assert_lacks "$(<"$1.log")" 'hasse Warning'
}

@test "the example paper builds in a copy, and then without hasse" {
    cp -R "$ROOT/examples/paper/." .
    run -0 make -j2
    assert_finished paper
    cp "$ROOT/tex/hasse.sty" .
    TEXINPUTS='' PATH=$PATH_WITHOUT_HASSE compile pdflatex paper -no-shell-escape
    assert_finished paper
    assert_contains "$(words paper)" primes
}

# bats test_tags=unsanitized
@test "the example slides build in a copy" {
    cp -R "$ROOT/examples/slides/." .
    run -0 make -j2
    assert_finished slides
    assert_contains "$(words slides)" antichain
}
