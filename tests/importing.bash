# For the tests of the importers; it needs orders.bash.

# shellcheck disable=SC2034 # the tests read it
CASES=$ROOT/tests/data/imports

# reads FORMAT TEXT COVERS [OPTION...]; in TEXT, \n and \t are a line end and a tab.
reads() {
    local text=${2//\\n/$'\n'}
    assert_equal "$(covers_of --from "$1" "${@:4}" <<<"${text//\\t/$'\t'}" || echo failed)" "$3"
}

# rejects FORMAT TEXT MESSAGE [OPTION...]
rejects() {
    refused 1 "$3" --from "$1" "${@:4}" <<<"${2//\\n/$'\n'}"
}
