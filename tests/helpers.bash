# Loaded by every bats file. Each test starts in an empty folder of its own.
# shellcheck disable=SC2034,SC2154 # the tests read these variables, and bats sets those

bats_require_minimum_version 1.5.0

ROOT=${BASH_SOURCE[0]%/tests/*}
HASSE=${HASSE_BUILD:-$ROOT/build}/hasse
PROGRAMS=${HASSE_BUILD:-$ROOT/build}/tests
FORMATS=${HASSE_BUILD:-$ROOT/build}/formats

# TeX starts sooner with the formats of tests/formats, and where its large tables get large pages.
export TEXFORMATS=$FORMATS/\$progname:$FORMATS:
export GLIBC_TUNABLES=glibc.malloc.hugetlb=1

# A sanitizer's find must not pass for the status 1 of bad input.
export ASAN_OPTIONS=exitcode=99:handle_sigill=1:allocator_may_return_null=1
# Freed memory is used again after 16 MB. Fresh pages would nearly double the C programs' time.
ASAN_OPTIONS+=:quarantine_size_mb=16
export UBSAN_OPTIONS=exitcode=99:halt_on_error=1:print_stacktrace=1
export LSAN_OPTIONS=suppressions="'$ROOT/tests/leaks.txt'":print_suppressions=0

# bats would trace each command inside the functions that a test calls, at a tenth of the tests' time.
# HASSE_TRACE=1 lets it, so that a failure names its line there too.
setup() {
    [[ ${HASSE_TRACE-} ]] || set +T
    cd "$BATS_TEST_TMPDIR" || return
}

# Not `hasse`: a function of that name would hide the program from tests of the PATH.
# hasse_on TEXT [ARGUMENT...] runs the program with TEXT and a line end on standard input.
hasse_on() {
    "$HASSE" "${@:2}" <<<"$1"
}

fail() {
    printf '%s\n' "$@" >&2
    return 1
}

# assert_equal ACTUAL EXPECTED
assert_equal() {
    [[ $1 == "$2" ]] || fail "expected: $2" "     got: $1"
}

# assert_same OUTPUT OUTPUT compares two runs, which would also agree if both had failed in silence.
assert_same() {
    [[ $1 ]] || fail "there is nothing to compare" || return
    assert_equal "$1" "$2"
}

# assert_contains TEXT PART; an empty part would be found in anything.
assert_contains() {
    [[ $2 && $1 == *"$2"* ]] || fail "expected to find: $2" "in: $1"
}

# assert_lacks TEXT PART
assert_lacks() {
    [[ $1 != *"$2"* ]] || fail "expected not to find: $2" "in: $1"
}

# holds FILE CONDITION [JQ-OPTION...]. Plain jq -e passes an empty file, and heeds one result only.
# gojq reads jq's language, but sorts the keys of objects. It starts in under half the time.
holds() {
    gojq -en "${@:3}" "[inputs | ($2)] | length > 0 and all" "$1" >/dev/null ||
        fail "does not hold: $2" "$(head -c 2000 "$1")"
}

is_sanitized() {
    if [[ ${HASSE_SANITIZED-} ]]; then
        [[ $HASSE_SANITIZED == yes ]]
    else
        grep -q __asan_init "$HASSE"
    fi
}

# For a file that starts hasse hundreds of times on code whose leaks the C programs would show. The
# search for leaks is a third of a short run.
omit_leak_checks() {
    ASAN_OPTIONS+=:detect_leaks=0
}

skip_if_sanitized() {
    if is_sanitized; then skip 'the rest tries TeX, and no more of hasse than other tests do'; fi
}

# with_limits MEGABYTES SECONDS COMMAND... caps address space and processor time. AddressSanitizer
# reserves terabytes, so under it only the time is capped, and more loosely.
with_limits() (
    if is_sanitized; then
        ulimit -t $(($2 * 10))
    else
        ulimit -v $(($1 * 1024)) -t "$2"
    fi
    "${@:3}"
)

# wait_until COMMAND... polls for up to a minute.
wait_until() {
    local tries
    for ((tries = 0; tries < 1200; tries++)); do
        "$@" && return
        sleep 0.05
    done
    fail "gave up waiting for: $*"
}
