# Measuring whole processes, and printing each figure against its target as a Markdown row.
# The functions work in the current folder. A command is one string, which no shell reads.

missed=0

# compute EXPRESSION prints its value, by awk.
compute() {
    awk "BEGIN { print ($1) }"
}

# side_by_side RUNS COMMAND... prints the median seconds of each command, on one line.
side_by_side() {
    hyperfine --shell=none --style=none --warmup=$(($1 > 3 ? 1 : 0)) --runs="$1" \
        --export-json=times.json "${@:2}" >hyperfine.log 2>&1 || {
        cat hyperfine.log >&2
        return 1
    }
    jq -r '[.results[].median] | join(" ")' times.json
}

# peak_megabytes COMMAND prints its largest resident size.
peak_megabytes() {
    xargs env time --format=%M --output=memory.txt <<<"$1" >/dev/null 2>&1 || return
    compute "$(<memory.txt) * 1024 / 1e6"
}

show_time() {
    awk -v t="$1" 'BEGIN { if (t < 0.1) printf "%.1f ms", 1000 * t; else printf "%.2f s", t }'
}

# row WORK MEASURED TARGET CONDITION
row() {
    local verdict=met
    if [[ $(compute "$4") != 1 ]]; then
        verdict=MISSED
        missed=$((missed + 1))
    fi
    echo "| $1 | $2 | $3 | $verdict |"
}

# within WORK SECONDS MEGABYTES COMMAND; MEGABYTES is - where there is no target for memory.
within() {
    local time memory target="$2 s" condition
    time=$(side_by_side 5 "$4")
    memory=$(peak_megabytes "$4")
    condition="$time <= $2"
    if [[ $3 != - ]]; then
        target+=", $3 MB"
        condition+=" && $memory <= $3"
    fi
    row "$1" "$(show_time "$time"), $(printf %.0f "$memory") MB" "$target" "$condition"
}

# grows WORK FACTOR SMALL_COMMAND LARGE_COMMAND
grows() {
    local times small large
    times=$(side_by_side 7 "$3" "$4")
    read -r small large <<<"$times"
    row "$1" "$(printf %.1f "$(compute "$large / $small")") times $(show_time "$small")" \
        "$2 times" "$large <= $2 * $small"
}

# beats_dot WORK FACTOR OWN_SECONDS DOT_SECONDS [QUALIFIER]
beats_dot() {
    local factor target="$2 times as fast"
    factor=$(printf %.1f "$(compute "$4 / $3")")
    [[ $2 != 1 ]] || target="no slower than dot"
    row "$1" "$(show_time "$3"); dot ${5:-}$(show_time "$4"), ${5:-}$factor times" "$target" \
        "$4 >= $2 * $3"
}
