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
    for option in -T --from --layout --edges --labels --direction --tips --cycles --csv --concepts \
        --objects --separator gen; do
        if [[ $option == gen ]]; then
            run -2 "$HASSE" gen '?' 1
        else
            run -2 "$HASSE" --from csv "$option" '?'
        fi
        assert_same "$(complete_line "$option" '')" "$(sed -nE 's/.* (takes|choices are) //p' <<<"$output" |
            sed -E 's/ (or|and) /,/' | tr -d " '" | tr , '\n' | sort)"
        for value in $(complete_line "$option" ''); do
            assert_contains "$page" "$value"
        done
    done
}

@test "completion offers the files that hasse reads, and values after an equals sign" {
    touch 'my order.poset' table.csv paper.tex notes.txt
    assert_equal "$(complete_line info '')" $'my order.poset\ntable.csv'
    assert_equal "$(complete_line --layout = g)" grid
    assert_equal "$(complete_line --measure =)" paper.tex
    assert_equal "$(complete_line --measure t)" table.csv
}
