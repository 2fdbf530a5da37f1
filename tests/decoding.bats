#!/usr/bin/env bats
# Files as editors and spreadsheets save them.

load helpers
load orders

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    printf '# sizes\nGröße < {"café au lait", b}\nb < "5 €"\n' >clean.poset
    printf 'digraph {\nGröße -> "café au lait" // sizes\nGröße -> b -> "5 €"\n}\n' >clean.dot
    printf 'lower,upper\nGröße,"café, au lait"\nGröße,b\nb,5 €\n' >clean.csv
    printf '[["Größe", "café au lait"],\n ["Größe", "b"]]\n' >clean.pairs
    for clean in clean.*; do "$HASSE" "$clean" -o "$clean.json"; done
}

# same_as_clean FILTER... expects the filter to change each sample, but not its figure.
same_as_clean() {
    for kind in poset dot csv pairs; do
        local clean=$BATS_FILE_TMPDIR/clean.$kind
        "$@" <"$clean" >saved.$kind
        if cmp -s "$clean" saved.$kind; then fail "$* changes nothing"; fi
        "$HASSE" -T json saved.$kind | diff - "$clean.json"
    done
}

marked() {
    { printf '\xef\xbb\xbf' && cat; } | iconv -f UTF-8 -t "$1"
}

@test "byte-order marks, UTF-16 and UTF-32" {
    for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
        same_as_clean marked $encoding
    done
    same_as_clean iconv -f UTF-8 -t UTF-16LE
    same_as_clean iconv -f UTF-8 -t UTF-16BE
}

@test "Windows-1252, with a warning since it is a guess" {
    same_as_clean iconv -f UTF-8 -t Windows-1252
    assert_contains "$("$HASSE" saved.poset 2>&1)" "saved.poset:2:3: warning: this file is not UTF-8"
}

@test "--encoding reads what iconv knows, and is named where the guess may be wrong" {
    for sample in GBK:代数:群论 Shift-JIS:ソート:表示 Windows-1251:группа:кольцо Windows-1258:a:bê; do
        IFS=: read -r encoding lower upper <<<"$sample"
        printf '%s < %s' "$lower" "$upper" | iconv -f UTF-8 -t "$encoding" >saved.poset
        assert_equal "$(covers_of saved.poset --encoding "$encoding")" "$lower<$upper"
        assert_contains "$("$HASSE" saved.poset 2>&1)" "--encoding"
    done
    assert_equal "$(marked UTF-16LE <<<'é < b' | covers_of --encoding GBK)" "é<b"
    assert_contains "$("$HASSE" --encoding latin1 <<<'é < b' 2>&1)" "looks like UTF-8"
    printf 'a < b\nb < \x81' | refused 1 "in line 2 the file is not GBK" --encoding GBK
    printf 'a < \xe9' | refused 1 "0xE9 is not UTF-8" --encoding UTF-8
    for name in klingon UTF-8//IGNORE; do refused 1 "knows no encoding" --encoding $name <<<a; done
}

@test "line ends of every kind, and none at the end" {
    same_as_clean sed 's/$/\r/'
    same_as_clean tr '\n' '\r'
    same_as_clean head -c -1
    same_as_clean sed -z 's/$/\x1a/'
}

@test "no-break and zero-width spaces, and tabs" {
    same_as_clean sed 's/ /\xc2\xa0/g'
    same_as_clean sed 's/b/\xe2\x80\x8bb/'
    same_as_clean sed 's/^/\t/; s/$/ \t/'
}

@test "the fence of a Markdown page" {
    # shellcheck disable=SC2016 # backticks as text
    same_as_clean sed '1s/^/```text\n/; $s/$/\n```/'
}

@test "decomposed accents" {
    same_as_clean sed 's/ö/o\xcc\x88/g; s/é/e\xcc\x81/g'
    assert_equal "$(printf '\xe1\x84\x92\xe1\x85\xa1\xe1\x86\xab < \xe2\x84\xa6' | covers_of)" "한<Ω"
}

@test "curly quotes" {
    same_as_clean sed 's/"\([^"]*\)"/“\1”/g'
    assert_equal "$(names_of <<<'"say “hi”"')" 'say “hi”'
}

@test "what is no text gets a message that names the cause" {
    printf 'a < b\nc\0 < d\n' | refused 1 "<stdin>:2:2: error: a zero byte"
    printf 'a < \033[1mb\n' | refused 1 "1:5: error: the control character U+001B"
    printf 'é < b\nb < \xe9\n' | refused 1 "2:5: error: the byte 0xE9 is not UTF-8"
    printf 'a < b\nb < \x81\n' | refused 1 "in line 2 the file is not Windows-1252"
    printf '\xff\xfea\0\n\0b' | refused 1 "not UTF-16LE"
    printf 'PK\3\4rest' | refused 1 ".xlsx" --from csv
    printf '{\\rtf1 a < b}' | refused 1 "rich text"
    { printf a && printf '\xcc\x81%.0s' {1..101}; } | refused 1 "combining marks"
}
