#!/usr/bin/env bats
# Other C libraries and other systems, as far as Linux can tell.
# shellcheck disable=SC2016 # the dollars are TeX's
# bats file_tags=unsanitized

load helpers
load latex
load objects

# Prints the objects in musl/ that need more of the C library than arithmetic and the plainest
# functions of ISO C, which are called alike in every library.
objects_that_differ() {
    local plain='mem(chr|cmp|cpy|move|set)|str(r?chr|n?cmp|c?spn|len|pbrk|str|tol)|qsort|snprintf'
    plain+='|__assert_fail|__stack_chk_fail|__popcountdi2|_GLOBAL_OFFSET_TABLE_|utf8proc_.*|ag[a-z]+'
    plain+='|a?(cos|sin|tan)|atan2|sincos|ceil|floor|l?l?round|exp|log2?|pow|sqrt|hypot|fm(ax|in|od)'
    find musl -name '*.o' -exec nm -gA {} + | awk -v plain="^($plain)$" '
        $(NF - 1) != "U" { own[$NF] }
        $(NF - 1) == "U" && $NF !~ plain { sub(/:.*/, "", $1); needs[$1, $NF] }
        END { for (pair in needs) { split(pair, part, SUBSEP); if (!(part[2] in own)) print part[1] } }'
}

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
    borrow_objects musl "$PWD/musl"
    objects_that_differ | xargs rm -f
    rm -rf musl/src/host musl/src/cli
    mkdir include
    cp "$(pkg-config --variable=includedir libutf8proc)/utf8proc.h" include
    make -s -C "$ROOT" BUILD="$PWD/musl" CC=musl-gcc CFLAGS='-O0 -pipe' CPPFLAGS="-I$PWD/include" \
        WERROR=-Werror=implicit LDFLAGS='-static -Wl,--unresolved-symbols=ignore-all' \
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
