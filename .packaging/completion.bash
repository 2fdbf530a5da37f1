# Bash completion for hasse. It works with or without the bash-completion package.

_hasse_words() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$1" -- "$current")
}

# Folders, and the files whose names match a regular expression.
_hasse_files() {
    local file
    compopt -o filenames 2>/dev/null
    while IFS= read -r file; do
        if [[ -d $file || $file =~ $1 ]]; then COMPREPLY+=("$file"); fi
    done < <(compgen -f -- "$current")
}

# Fails for an option that takes no value.
_hasse_value() {
    case $1 in
    -o | --output) _hasse_files . ;;
    -T | --to) _hasse_words 'tikz scope standalone pdf svg json dot poset' ;;
    --from) _hasse_words 'poset dot csv pairs digraph6 cxt' ;;
    --layout) _hasse_words 'auto ranked grid compact additive' ;;
    --edges) _hasse_words 'confluent straight listed' ;;
    --labels) _hasse_words 'auto inside beside none' ;;
    --csv) _hasse_words 'pairs matrix context indicators' ;;
    --concepts) _hasse_words 'all labelled' ;;
    --objects) _hasse_words 'names count none' ;;
    --direction) _hasse_words 'up down right left' ;;
    --tips) _hasse_words 'none upper lower' ;;
    --cycles) _hasse_words 'error merge' ;;
    --separator) _hasse_words 'comma semicolon tab space' ;;
    --pin=) _hasse_words loose ;;
    --measure=) _hasse_files '\.(tex|sty)$' ;;
    -e | --add | --width | --height | --rowsep | --colsep | --style | --encoding | --effort | --seed) ;;
    *) return 1 ;;
    esac
    return 0
}

_hasse_options() {
    local common='-q --quiet -h --help --version' output='-o --output'
    local reading='-e --add --from --csv --header --no-header --separator --strict'
    reading+=' --encoding --dual --cycles --concepts --objects'
    local drawing='-T --to --watch --layout --edges --labels --width --height --measure'
    drawing+=' --pin --direction --tips --style --rowsep --colsep --effort --seed'
    case $1 in
    info) _hasse_words "$common $output $reading --json" ;;
    gen) _hasse_words "$common $output --seed" ;;
    latex) _hasse_words "$common" ;;
    *) _hasse_words "$common $output $reading $drawing" ;;
    esac
}

_hasse() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local command=${COMP_WORDS[1]}
    COMPREPLY=()

    # Bash splits --layout=grid into three words.
    if [[ $current == = ]]; then
        current=''
        _hasse_value "$previous" || _hasse_value "$previous="
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
        _hasse_value "$previous" || _hasse_value "$previous="
    elif _hasse_value "$previous"; then
        :
    elif [[ $current == -* ]]; then
        _hasse_options "$command"
    elif ((COMP_CWORD > 1)) && [[ $command == gen ]]; then
        if [[ $previous == gen ]]; then _hasse_words 'random series-parallel worst-case'; fi
    elif ((COMP_CWORD > 1)) && [[ $command == latex ]]; then
        _hasse_files '\.hasse$'
    else
        if ((COMP_CWORD == 1)); then _hasse_words 'info gen latex'; fi
        _hasse_files '\.(poset|dot|gv|csv|tsv|pairs|d6|cxt|ctx)$'
    fi
    return 0
}

complete -F _hasse hasse
