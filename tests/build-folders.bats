#!/usr/bin/env bats
# make and latexmk with an output folder, and on a fast machine.
# shellcheck disable=SC2016 # dollar signs are make's and Perl's
# bats file_tags=unsanitized

load helpers
load latex

export HASSE

write_paper() {
    echo 'include $(shell kpsewhich hasse.mk)' >Makefile
    echo 'a < b' >order.poset
    echo '@misc{key, author={Dilworth}, title={Chains}}' >refs.bib
    package_document paper <<<'\includeposet{order}\nocite{key}\bibliographystyle{plain}\bibliography{refs}'
}

assert_bundle() {
    assert_equal "$(tar -tzf paper-bundle.tar.gz | grep -v hasse | LC_ALL=C sort | xargs)" \
        'order.poset paper.bbl paper.tex refs.bib'
}

@test "make follows \$out_dir: the PDF, an edit, the bundle and the cleaning" {
    write_paper
    echo '$out_dir = "build";' >latexmkrc
    run -0 make
    cmp paper.pdf build/paper.pdf
    assert_contains "$(words paper)" 'Dilworth. References [1] a b'
    run -0 make -q
    echo 'x < y < z' >order.poset
    touch -d '1 hour ago' paper.pdf
    run -0 make hasse-bundle
    assert_contains "$(words paper)" 'x y z'
    assert_bundle
    run -0 make hasse-clean
    assert_equal "$(find . -name '*.pdf' -o -name '*.hasse*')" ''
}

@test "make follows \$aux_dir, outside the paper's folder too" {
    mkdir source
    cd source
    write_paper
    printf '$aux_dir = "%s";\n' "$BATS_TEST_TMPDIR/aux" >latexmkrc
    run -0 make hasse-bundle
    assert_contains "$(words paper)" 'a b'
    assert_bundle
}

@test "make fails, and leaves no empty file, if latexmk is to make no PDF" {
    echo 'include $(shell kpsewhich hasse.mk)' >Makefile
    document paper '\relax' <<<text
    run -2 make HASSE_LATEXMK='latexmk -dvi -pdf-'
    assert_contains "$output" 'made no PDF of paper.tex'
    [[ ! -e paper.pdf ]]
}

@test "latexmk draws a figure that is asked for within the second of the last" {
    echo 'read_first_rc_file_in_list(`kpsewhich hasse.latexmkrc` =~ /(.+)/);' >latexmkrc
    package_document paper <<<$'\\begin{poset}\nx < y\n\\end{poset}'
    # Every run of LaTeX seems to end before the stamp was written.
    echo '$pdflatex = q{pdflatex %O %S && touch -d "1 hour ago" paper.hasse};' >>latexmkrc
    run -0 latexmk -pdf -interaction=nonstopmode paper
    sed -i 's/x < y/x < y < z/' paper.tex
    run -0 latexmk -pdf -interaction=nonstopmode paper
    assert_equal "$(words paper)" 'x y z'
}
