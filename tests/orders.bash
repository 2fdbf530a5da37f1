# For tests that ask which order a file holds.
# shellcheck disable=SC2016 # dollar signs are jq's

# covers_of [ARGUMENT...] prints the covers, sorted, as "a<b a<c". They are read from the straight
# drawing, whose segments are the covers.
covers_of() (
    set -o pipefail
    "$HASSE" -q -T json --edges straight "$@" |
        gojq -r '.nodes as $n | [.segments[] | "\($n[.from].name)<\($n[.to].name)"] | sort | join(" ")'
)

# names_of [ARGUMENT...] prints the names, sorted, with | between them.
names_of() (
    set -o pipefail
    "$HASSE" -q -T json "$@" | gojq -r '[.nodes[].name // empty] | sort | join("|")'
)

# refused STATUS PART [ARGUMENT...] expects that status, no output, and PART among the messages.
refused() {
    local status=0
    "$HASSE" "${@:3}" >refused.out 2>refused.err || status=$?
    assert_contains "$(<refused.err)" "$2" && assert_equal "$status" "$1" &&
        assert_equal "$(<refused.out)" ""
}
