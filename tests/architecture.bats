# The shape of the source, as docs/developer/architecture.md gives it.
# bats file_tags=unsanitized

load helpers

# A folder includes only those before it; the two front ends do not include each other.
FOLDERS=(base order confluent geometry text document input layout emit compile host cli web)

# included_folders FOLDER...
included_folders() {
    grep -rhoP --exclude-dir=node_modules --include='*.[chyl]' '^#include "\K\w+(?=/)' "$@" | sort -u
}

# system_calls FOLDER... lists what their objects need of files, processes, threads and signals.
system_calls() {
    local names='f?d?open(at|dir)?|open_memstream|creat|f?close|f?read|f?write|[fl]?stat|fstatat|f?sync|lseek|access|unlink'
    names+='|remove|rename|mk\w*temp|mkdir|tmpfile|readlink|realpath|isatty|dup2?|pipe|mmap|dl\w+'
    names+='|v?[fd]?printf|f?puts|f?putc|putchar|f?getc|fgets|fflush|flockfile|perror|stderr'
    names+='|v?fork|exec\w+|system|popen|posix_spawn\w*|wait\w*|_?exit|getenv|getpid|\w*sleep'
    names+='|pthread_\w+|thrd_\w+|kill|raise|alarm|sig(?!longjmp|setjmp)\w+'
    (cd "$ROOT" && find "$@" -name '*.c') | sed "s|^|${HASSE%/*}/|; s/c$/o/" | xargs nm -uA >symbols ||
        return
    grep -P " U _*($names)(64)?(_chk|_2)?$" symbols || true
}

@test "a folder includes only those before it" {
    for path in "$ROOT"/src/*/; do
        folder=$(basename "$path")
        order=" ${FOLDERS[*]} "
        assert_contains "$order" " $folder "
        allowed="${order%% "$folder" *} $folder "
        [[ $folder != web ]] || allowed=${allowed/ host cli / }
        [[ $folder != input ]] || extra=("$ROOT/grammar")
        for included in $(included_folders "$path" "${extra[@]}"); do
            [[ $allowed == *" $included "* ]] || fail "src/$folder includes src/$included"
        done
        extra=()
    done
    assert_contains "$(included_folders "$ROOT/src/cli")" compile
}

@test "no type name is defined in two headers" {
    cd "$ROOT/src"
    plain='^(\} |typedef .*[ *])\K\w+(?=;)'
    function='^typedef [^(]*[ *]\(?\*?\K\w+(?=\)?\()'
    names=$(grep -rPo --exclude-dir=node_modules --include='*.h' "$plain|$function" . | sort -u | cut -d: -f2 | grep -vx VECTOR)
    for known in Context Sink IntVector Status; do
        grep -qx "$known" <<<"$names" || fail "$known was not found"
    done
    assert_equal "$(sort <<<"$names" | uniq -d)" ""
}

@test "the compiler needs no file, process, thread or signal" {
    order=${FOLDERS[*]/#/src/}
    read -ra compiler <<<"${order%% src/host*}"
    found=$(system_calls "${compiler[@]}")
    assert_equal "$found" ""
    assert_contains "$(system_calls src/host)" fork
}

@test "only a caller that asks for DOT needs its importer" {
    assert_lacks "$(nm -u "${HASSE%/*}"/src/compile/*.o)" read_dot
    assert_contains "$(nm -u "${HASSE%/*}"/src/cli/*.o)" read_dot
}
