#!/usr/bin/env bats
# How names are typeset, and how large hasse takes them to be. TeX itself is the judge.
# shellcheck disable=SC2016 # the dollars are TeX's

load helpers

tex_of() {
    printf '%s\n' "$@" | "$PROGRAMS/labels" tex
}

# compile ENGINE PREAMBLE sets the labels of standard input, one a line, into labels.pdf.
compile() {
    {
        printf '%s\n' '%&article-tikz' "\\documentclass{article}\\usepackage{tikz}$2\\pagestyle{empty}" \
            '\tracinglostchars=3\begin{document}\parindent=0pt'
        "$PROGRAMS/labels" tex | sed 's/.*/\\tikz\\node{&};\\par/'
        printf '%s\n' '\end{document}'
    } >labels.tex
    "$1" -interaction=nonstopmode -halt-on-error labels.tex >/dev/null 2>&1 ||
        fail "$1 $2" "$(grep -A3 '^!' labels.log)"
}

# Quoted names with every ASCII sign, and all that TeX or babel would make something else of.
hard_names() {
    cat <<'END'
"a!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~z
"a--b---c<<d>>e,,f''g``h?`i!`j
"a;b:c!d?e "a "o "s "- "|
"\input{x} ^^41 \\ my_task
END
}

prints_as_itself() {
    hard_names | compile "$@"
    assert_equal "$(pdftotext -layout labels.pdf - | tr -d '\f' | grep .)" "$(hard_names | cut -c2-)"
}

# Every sign that has a command, and accented, raised and styled letters, in all three forms.
unicode_names() {
    local line
    {
        "$PROGRAMS/labels" signs | paste -d 'x ' - - - - - - - - - - - -
        echo 'ÀÉÎÕÜÇÑÅ àéîõüçñåÿ ĄęŐűŠčŽİğşĶļȘțẾệ ΑΒΕΖΗΙΚΜΝΟΡΤΧοάώ'
        echo 'x²⁻¹ y₁₂ ℕ ℤ₂ ℝⁿ ℒ 𝔤 𝒪 𝐱 𝟙 ½ 90° a′ −1 ⊄ ≢ ⟦a⟧ ≔ ﬁ x̂ αb'
    } | while IFS= read -r line; do printf '"%s\n$%s$\n' "$line" "$line"; done
    printf '%s\n' α Γ_1 "ω'" x_β é Größe ℕ x₁ '$x^α_ℕ$' '$\hat α\mbox{é α}\mathrm{ö}$' '!\emph{é ≤}'
}

# sizes_against_tex POINTS prints TeX's width, height and depth at 10pt, the model's, and the label.
sizes_against_tex() {
    {
        cat "$ROOT/tests/data/labels.txt"
        "$PROGRAMS/labels" commands
        "$PROGRAMS/labels" formulas 1000
    } >all.txt
    {
        printf '%s\n' "\\documentclass[$1pt]{article}\\usepackage{amsmath,amssymb,xcolor}" \
            '\def\size{\wlog{@ \the\wd0 \space\the\ht0 \space\the\dp0 \space\the\dimexpr1em}}' \
            '\begin{document}'
        "$PROGRAMS/labels" tex <all.txt | sed 's/.*/\\setbox0\\hbox{&}\\size/'
        printf '%s\n' '\end{document}'
    } >sizes.tex
    pdflatex -interaction=nonstopmode -halt-on-error sizes.tex >/dev/null
    grep '^@ ' sizes.log | tr -d '@pt' | awk '{ print $1 * 10 / $4, $2 * 10 / $4, $3 * 10 / $4 }' |
        paste -d ' ' - <("$PROGRAMS/labels" sizes <all.txt) all.txt
}

@test "a number, or one letter with digits, a subscript or primes, is math" {
    assert_equal "$(tex_of a 12 -1 2.5 x12 x_1 x_12 "a'" "x_1''" "x'_i" α Γ_n x₁₂ | paste -sd ' ')" \
        "\$a\$ \$12\$ \$-1\$ \$2.5\$ \$x12\$ \$x_{1}\$ \$x_{12}\$ \$a'\$ \$x_{1}''\$ \$x'_{i}\$\
 \$\\alpha\$ \$\\Gamma_{n}\$ \$x_{12}\$"
}

@test "any other bare name is text, as if quoted" {
    local name
    for name in top my_task Größe 1-2 1.2.3 2a x_ x_1_2 "x'_1'" ab_1; do
        assert_same "$(tex_of "$name")" "$(tex_of "\"$name")"
    done
    assert_equal "$(tex_of top '"a')" $'top\na'
}

@test "math is passed through, but cannot comment out the figure" {
    assert_equal "$(tex_of '$\{1,2\} \my@{x}$')" '$\{1,2\} \my@{x}$'
    assert_equal "$(tex_of '$50% \% #$')" '$50\% \% \#$'
}

@test "ASCII signs print as themselves under OT1, in outline fonts" {
    prints_as_itself pdflatex ''
    assert_lacks "$(pdffonts labels.pdf)" 'Type 3'
}

# bats test_tags=unsanitized
@test "ASCII signs print as themselves under T1, with French and with German" {
    prints_as_itself pdflatex '\usepackage[T1]{fontenc}\usepackage{lmodern}\usepackage[french]{babel}'
    prints_as_itself pdflatex '\usepackage[ngerman]{babel}'
}

# bats test_tags=unsanitized
@test "ASCII signs print as themselves under the Unicode engines" {
    prints_as_itself lualatex '\usepackage[french]{babel}'
    prints_as_itself xelatex '\usepackage[french]{babel}'
}

@test "every space of a quoted name is kept, and none is stretched" {
    printf '%s\n' '"aa' '"a a' '"a   a' '" aa ' '"a.a' '"a. a' >names.txt
    {
        printf '%s\n' '%&article-tikz' '\documentclass{article}\usepackage{tikz}\begin{document}'
        "$PROGRAMS/labels" tex <names.txt |
            sed 's/.*/\\setbox0\\hbox{\\tikz\\node[inner sep=0pt]{&};}\\wlog{@ \\the\\wd0}/'
        printf '%s\n' '\end{document}'
    } >spaces.tex
    pdflatex -interaction=nonstopmode spaces.tex >/dev/null
    assert_equal "$(awk '/^@ / { printf "%.1f ", $2 }' spaces.log)" '10.0 13.3 20.0 16.7 12.8 16.1 '
}

@test "Greek, accents and mathematical signs compile under every engine, with only TikZ" {
    local engine
    unicode_names | "$PROGRAMS/labels" tex >typeset.txt
    assert_equal "$(LC_ALL=C tr -d '\n -~' <typeset.txt)" ''
    skip_if_sanitized
    for engine in pdflatex latex lualatex xelatex; do
        unicode_names | compile "$engine" ''
    done
}

@test "Unicode signs come out of the PDF as they went in" {
    local signs='α β γ λ π ω Γ Σ ≤ ≥ ⊂ ⊆ ∈ ∪ ∩ ∧ ∨ × ⊕ ∞ ∅ ⊤ ⊥ → ⟨ ⟩ ß æ ø é ö ñ č'
    local preamble
    for preamble in '' '\usepackage{amssymb}'; do
        printf '"%s\n' "$signs ⋉ ⊊ ≼ ⊏" | compile pdflatex "\\usepackage[T1]{fontenc}\\usepackage{lmodern}$preamble"
        assert_equal "$(pdftotext labels.pdf - | tr -d ' \n\f')" "${signs// /}⋉⊊≼⊏"
    done
}

@test "the estimate is hardly ever below TeX's size, and close to it" {
    local points
    for points in 10 11 12; do
        sizes_against_tex "$points" >sizes.txt
        # The strut gives every label a height of 7pt and a depth of 2pt.
        run -0 awk 'function tall(h, d) { return (h > 7 ? h : 7) + (d > 2 ? d : 2) }
            $4 < $1 * 0.98 - 0.1 || tall($5, $6) < tall($2, $3) - 0.75 { print "small:", $0 }
            $4 > $1 * 1.25 + 2 || tall($5, $6) > tall($2, $3) * 1.1 + 6 { print "large:", $0 }
            { ratio += $4 / $1 }
            END { if (NR < 1300 || ratio / NR < 1 || ratio / NR > 1.06) print NR, ratio / NR }' sizes.txt
        assert_equal "$output" ''
        skip_if_sanitized
    done
}

@test "an unknown macro gets generous room" {
    local width
    width=$(printf '%s\n' '$\Z$' | "$PROGRAMS/labels" sizes | cut -d. -f1)
    ((width >= 12))
}

@test "broken TeX gets a sane size" {
    "$PROGRAMS/labels" noise 20000
}

@test "nesting does not exhaust the stack" {
    local opener
    for opener in '{' '\\frac{' 'x^' '\\sqrt[' '\\left(' '\\begin{matrix}a\&'; do
        printf '$%50000s$\n' '' | sed "s/ /$opener/g" >deep.txt
        with_limits 500 10 "$PROGRAMS/labels" sizes <deep.txt
    done
}
