#!/usr/bin/env bats
# The manual's examples work, its pictures stand beside their sources, and its links lead somewhere.

load helpers
load latex

PAGES=("$ROOT"/README.md "$ROOT"/docs/*/*.md)

# Writes each fenced block to blocks/PAGE-LINE.KIND, and a line `BLOCK NAME' to pictures.list for
# each picture of the gallery that follows a block in its table. Outside the developers' pages, a
# block of no kind is a .poset source.
split_pages() {
    mkdir blocks
    awk '
        /^```/ && !inside {
            page = FILENAME; sub(/.*\//, "", page); sub(/\.md$/, "", page)
            kind = substr($0, 4)
            if (kind == "") kind = FILENAME ~ /docs\/developer\/[^\/]*$/ ? "text" : "poset"
            block = "blocks/" page "-" FNR "." kind; inside = 1; next
        }
        /^```/ { close(block); inside = 0; ended = FNR; next }
        inside { print >block }
        FNR == ended + 1 && match($0, /gallery\/[a-z0-9-]+\.png/) {
            print block, substr($0, RSTART + 8, RLENGTH - 12) >"pictures.list"
        }' "${PAGES[@]}"
}

# Leaves out of a command what would start TeX, which one run below stands for.
without_tex() {
    sed -E 's/ --measure[^ ]*//; s/\.pdf\b/.tex/'
}

@test "every source and every piece of LaTeX in the manual compiles" {
    local block options
    split_pages
    for block in blocks/*.{poset,csv,dot}; do
        read -ra options <<<"$(sed -n '1s/^# hasse [^ ]*//p' "$block" | without_tex)"
        run -0 with_limits 1024 20 "$HASSE" "$block" "${options[@]}" -o "$block.tikz"
        assert_lacks "$output" warning:
        printf '\\input{%s}\\newpage\n' "$block.tikz"
    done >body
    skip_if_sanitized

    # The files that the pieces of LaTeX name.
    echo 'a < x' >order.poset
    "$HASSE" order.poset -T scope | tee left.tikz >right.tikz
    "$HASSE" "$ROOT/examples/guide/fields.poset" -o fields.tex
    grep -hv '^\\usepackage' blocks/*.latex >>body
    # The tests do not install ytableau.
    document manual '\usepackage{hasse, amssymb, beamerarticle}\newcommand\ydiagram[1]{#1}' <body
    compile pdflatex manual -shell-escape
    assert_lacks "$(<manual.log)" 'hasse Warning'
    assert_contains "$(words manual)" lcm
}

@test "the manual's commands run, and print what it shows" {
    local block
    split_pages
    grep -hE '(^|\| )hasse ' blocks/*.sh | without_tex >commands
    [[ -s commands ]]
    # Any order will do for the sources that they name.
    grep -oE '[a-z-]+\.poset' commands | sort -u | xargs -n 1 cp "$ROOT/examples/guide/fields.poset"
    bash -e -o pipefail commands >/dev/null
    for block in blocks/*.console; do
        assert_same "$(sed -n 's/^\$ //p' "$block" | bash -e)" "$(grep -v '^\$ ' "$block")"
    done
}

# bats test_tags=unsanitized
@test "each picture stands beside the source that make draws it from" {
    local block name
    split_pages
    while read -r block name; do
        cat "$ROOT"/examples/*/"$name".* | diff "$block" - || fail "$block is not the source of $name"
    done <pictures.list
    # terms.png explains words, and is no example.
    { echo terms && cut -d' ' -f2 pictures.list; } | sed 's/$/.png/' | sort -u >shown
    assert_same "$(cd "$ROOT/docs/gallery" && printf '%s\n' * | sort)" "$(<shown)"
    assert_same "$(make -C "$ROOT" -nB gallery-images |
        sed -n 's|^pdftoppm.* docs/gallery/\(.*\)|\1.png|p' | sort)" "$(<shown)"
}

# bats test_tags=unsanitized
@test "each link of the manual leads to a file, and to a heading in it" {
    local page link file
    for page in "${PAGES[@]}"; do
        grep -oE '\]\([^) ]+\)' "$page" | sed 's/^..//; s/.$//; /^https:/d' | while read -r link; do
            file=${page%/*}/${link%#*}
            [[ $link != '#'* ]] || file=$page
            [[ -e $file ]] || echo "$page: $link"
            [[ $link != *'#'* ]] || sed -nE '/^#+ /{s/^#+ //; s/[^[:alnum:] -]//g; s/ /-/g; p}' "$file" |
                grep -qixF "${link#*#}" || echo "$page: $link"
        done
    done >broken
    assert_equal "$(<broken)" ''
}
