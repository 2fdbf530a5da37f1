#!/usr/bin/env bats
# Other C libraries and other systems, as far as Linux can tell.
# shellcheck disable=SC2016 # the dollars are TeX's

load helpers
load latex

@test "the program calls nothing that macOS or a BSD is known to lack" {
    local lacking='sigtimedwait|sigwaitinfo|sigqueue|clock_nanosleep|timer_\w+|sem_(init|timedwait)|pipe2'
    lacking+='|dup3|ppoll|fdatasync|posix_f\w+|mremap|memrchr|mempcpy|strchrnul|qsort_r|reallocarray'
    lacking+='|pthread_(barrier|spin|mutex_timed|condattr_setclock)\w*|thrd_\w+|inotify_\w+|getrandom'
    nm -u "${HASSE%/*}/libhasse.a" >symbols
    assert_contains "$(<symbols)" sigwait
    run -1 grep -E " ($lacking)$" symbols
    assert_equal "$(cd "$ROOT" && grep -rlE 'st_[amc]tim\b' src)" src/host/files.c
}

@test "an old bison is named as the cause" {
    printf '%s\n' '#!/bin/sh' 'echo "bison (GNU Bison) 2.3"' >bison
    chmod +x bison
    run -2 make -C "$ROOT" BISON="$PWD/bison" BUILD="$PWD/build" GENERATED="$PWD/build/grammar" \
        "$PWD/build/grammar/parser.c"
    assert_contains "$output" 'bison 3.6 or later'
}

# Debian has no Graphviz for musl, so DOT is left out: its functions stay unresolved and uncalled.
@test "built with musl, it draws the same, and keeps each figure's messages apart" {
    if is_sanitized; then skip 'it builds its own program'; fi
    mkdir include
    cp "$(pkg-config --variable=includedir libutf8proc)/utf8proc.h" include
    make -s -C "$ROOT" BUILD="$PWD/musl" CC=musl-gcc CFLAGS=-O0 CPPFLAGS="-I$PWD/include" \
        WERROR=-Werror=implicit \
        LDFLAGS='-static -Wl,--unresolved-symbols=ignore-all' \
        LIBRARY_FLAGS="$(cc -print-file-name=libutf8proc.a)"
    printf '{a, b} < {c, d} < "Gr\xf6\xdfe"\n' >order.poset
    assert_same "$(musl/hasse -q order.poset --measure)" "$("$HASSE" -q order.poset --measure)"
    echo 'x_1 < $x_{1}$' >warned.poset
    echo 'a < b' >order.poset
    package_document paper <<<'\includeposet{warned} \includeposet{order}'
    compile pdflatex paper
    musl/hasse -q latex paper.hasse
    assert_equal "$(find hasse-cache -name '*.msg' | wc -l)" 1
    assert_contains "$(<hasse-cache/index.tex)" '\input{order.poset}'
}
