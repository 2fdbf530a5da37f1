#!/usr/bin/env bats
# --help, the man page and the completion offer the same things.

load helpers

options_in() {
    grep -oE '(^|[ [])--?[A-Za-z][a-z-]*' | tr -d ' [' | sort -u
}

man_page() {
    groff -man -Tascii -P-cbou -rLL=200n "$ROOT/docs/hasse.1"
}

# complete_line WORD... prints what Tab offers for the last word.
complete_line() (
    # shellcheck source=.packaging/completion.bash
    source "$ROOT/.packaging/completion.bash"
    set +e
    trap - ERR
    COMP_WORDS=(hasse "$@")
    COMP_CWORD=$#
    _hasse
    printf '%s\n' "${COMPREPLY[@]}" | sort
)

# The words that a message offers.
choices() {
    sed -nE 's/.* (takes|choices are) //p' <<<"$1" | sed -E 's/ (or|and) /,/' | tr -d " '" |
        tr , '\n' | sort
}

commands() {
    "$HASSE" --help | sed -nE 's/^ +hasse ([a-z]+) .*/\1/p' | sort -u
}

@test "the man page has no faults of markup" {
    run -0 groff -man -ww -z "$ROOT/docs/hasse.1"
    assert_equal "$output" ''
    printf '%s\n' '.TH A 1' '.nosuchmacro' >faulty.1
    run groff -man -ww -z faulty.1
    assert_contains "$output" nosuchmacro
}

@test "the man page and the completion have the options of --help, and no others" {
    local expected command
    expected=$("$HASSE" --help | options_in)
    assert_contains "$expected" --layout
    assert_equal "$(man_page | sed -n '/^OPTIONS/,/^THE/p' | grep -E '^ {7}-' | options_in)" "$expected"
    assert_equal "$(for command in '' $(commands); do complete_line "$command" -; done | sort -u)" \
        "$expected"
}

@test "the man page and the completion have the commands of --help" {
    assert_same "$(complete_line '')" "$(commands)"
    assert_equal "$(man_page | sed -n '/^SYNOPSIS/,/^DESC/p' | sed -nE 's/^ +hasse ([a-z]+) .*/\1/p' |
        sort)" "$(commands)"
}

@test "the values that complete are those that the program takes, and are in the man page" {
    local option value page
    page=$(man_page)
    # A line of the help that ends in a list gives its option's choices.
    for option in $("$HASSE" --help | sed -nE 's/^  (-[-a-zA-Z]+)[^[]* [A-Z]+  .* or [a-z]+$/\1/p') gen; do
        if [[ $option == gen ]]; then
            run -2 "$HASSE" gen '?' 1
        else
            run -2 "$HASSE" --from csv "$option" '?'
        fi
        assert_same "$(complete_line "$option" '')" "$(choices "$output")"
        for value in $(complete_line "$option" ''); do
            assert_contains "$page" "$value"
        done
    done
}

@test "each setting is in the manual, and a key of the LaTeX package unless TikZ or the source has it" {
    local setting keys
    keys=$(sed -n '/^\\clist_const:Nx \\c__hasse_yielding_clist/,/^\\clist_map/p' "$ROOT"/tex/tikzlibraryhasse.code.tex)
    run -1 hasse_on 'set x = 1'
    for setting in $(choices "$output"); do
        assert_contains "$(<"$ROOT/docs/reference/language.md")" "\`$setting\`"
        [[ $setting == @(style|cycles) ]] && continue
        assert_contains "$keys" " $setting "
        assert_contains "$(<"$ROOT/docs/reference/latex.md")" "\`$setting\`"
    done
    assert_contains "$(choices "$output")" layout
}

@test "each extension of --help is in the manual, and completes if it is an input's" {
    local extension inputs
    for extension in $("$HASSE" --help | sed -n 's/^ *extensions://p'); do
        assert_contains "$(cat "$ROOT"/docs/reference/{command-line,importing}.md)" "\`$extension\`"
        touch "file$extension"
    done
    inputs=$("$HASSE" --help | sed -n '/--from/,$s/^ *extensions://p' | xargs printf 'file%s\n' | sort)
    assert_same "$(complete_line info '')" "$inputs"
}

@test "completion offers the files that hasse reads, and values after an equals sign" {
    touch 'my order.poset' table.csv paper.tex notes.txt
    assert_equal "$(complete_line info '')" $'my order.poset\ntable.csv'
    assert_equal "$(complete_line --layout = g)" grid
    assert_equal "$(complete_line --measure =)" paper.tex
    assert_equal "$(complete_line --measure t)" table.csv
}
