# What the tarball and the Debian package share.

umask 022
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Not merely somewhere inside another project's checkout.
is_checkout() {
    [[ -e .git ]] && git rev-parse --verify --quiet HEAD >/dev/null 2>&1
}

# With every file dated by the last commit, the same sources give the same archive.
if [[ -z ${SOURCE_DATE_EPOCH:-} ]]; then
    SOURCE_DATE_EPOCH=$(if is_checkout; then git log -1 --format=%ct; else date -r Makefile +%s; fi)
fi
export SOURCE_DATE_EPOCH

# publish FILE FOLDER moves a finished archive out of the scratch folder.
publish() {
    mkdir -p "$2"
    mv "$scratch/$1" "$2/$1"
    echo "Wrote $2/$1"
}
