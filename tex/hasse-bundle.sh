#!/bin/sh
# hasse-bundle.sh NAME packs what NAME.tex needs into NAME-bundle.tar.gz, once it has compiled in
# an empty folder without hasse. hasse.mk runs it after a build, and sets HASSE and HASSE_LATEXMK.
set -eu

name=$1
scratch=$(mktemp -d "${TMPDIR:-/tmp}/hasse-XXXXXX")
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM
packed=$scratch/packed
proof=$scratch/proof

give_up() {
    printf '%s\n' "$name-bundle.tar.gz is not written: $1" "$2" >&2
    exit 1
}

# Where latexmk keeps the auxiliary files, once it has read the author's settings.
# shellcheck disable=SC2016,SC2034 # the variables are Perl's, and eval reads this one
report='print "\nfolder=", $aux_dir || $out_dir || ".", "\n"; exit'
aux=$(eval "$HASSE_LATEXMK" -e '"$report"' | sed -n 's/^folder=//p')
aux=$(cd -- "$aux" 2>/dev/null && pwd -P) || aux=$PWD

# What LaTeX read and did not write, what the package uses, and what BibTeX or Biber read.
needed_files() {
    awk '{ path = substr($0, length($1) + 2); sub(/^(\.\/)+/, "", path) }
        $1 == "INPUT" { read[path] }
        $1 == "OUTPUT" { written[path] }
        END { for (path in read) if (!(path in written)) print path }' "$aux/$name.fls"
    [ ! -e "hasse-cache/$name.files" ] || cat "hasse-cache/$name.files"
    sed -n 's/^  "\(.*\.b[is][bt]\)" .*/\1/p' "$aux/$name.fdb_latexmk"
}

pack() {
    mkdir -p "$(dirname "$packed/$2")"
    cp "$1" "$packed/$2"
}

[ -e "$aux/$name.fls" ] || give_up "there is no $name.fls." "Build $name.pdf with latexmk."
rm -f "$name-bundle.tar.gz"
needed_files | sort -u >"$scratch/needed"
while IFS= read -r path; do
    [ -f "$path" ] || continue
    # What BibTeX or makeindex left among the auxiliary files belongs beside the document.
    place=$path
    full=$(cd -- "$(dirname -- "$path")" && pwd -P)/${path##*/}
    [ "$aux" = "$(pwd -P)" ] || case $full in "$aux"/*) place=${full#"$aux"/} ;; esac
    case /$place in
    */hasse.sty) pack "$path" hasse.sty ;;
    */tikzlibraryhasse.code.tex) library=$path ;;
    //* | */../* | *.hasse-done) ;;
    *) pack "$full" "$place" ;;
    esac
done <"$scratch/needed"
if [ -e "$packed/hasse.sty" ]; then
    pack "$library" hasse-cache/tikzlibraryhasse.code.tex
    # With no requests, this only writes the index.
    program=$(command -v "$HASSE") || give_up "cannot run $HASSE." "It writes the index for arXiv."
    case $program in /*) ;; *) program=$PWD/$program ;; esac
    (cd "$packed" && "$program" latex /dev/null)
elif [ -n "${library-}" ]; then
    pack "$library" tikzlibraryhasse.code.tex
fi

# The proof has TeX's own trees alone, no shell escape, and none of the author's rules for latexmk.
cp -R "$packed" "$proof"
if ! (
    cd "$proof"
    unset TEXINPUTS BIBINPUTS BSTINPUTS TEXMFAUXTREES
    export TEXMFHOME="$scratch/none" TEXMFLOCAL="$scratch/none"
    eval "$HASSE_LATEXMK" -norc -outdir=. -auxdir=. -no-shell-escape -interaction=nonstopmode \
        -halt-on-error '"$name.tex"'
) >"$scratch/transcript" 2>&1 </dev/null; then
    grep -a -A 4 '^!' "$scratch/transcript" >&2 || tail "$scratch/transcript" >&2
    give_up "it does not compile on its own." "Move what it reads from elsewhere into this folder."
fi
if grep -qs '^1:[0-9A-F]*:' "$proof/$name.hasse"; then
    give_up "a figure is missing from it." "Move its source into this folder, and run make again."
fi

# The variable keeps the tar of macOS from adding files of its own.
(cd "$packed" && COPYFILE_DISABLE=1 tar -czf "$scratch/bundle" -- *)
mv "$scratch/bundle" "$name-bundle.tar.gz"
echo "Wrote $name-bundle.tar.gz, which compiles without hasse."
