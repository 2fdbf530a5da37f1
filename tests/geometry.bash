# Measuring a figure's places and lines from its JSON, with none of hasse's own geometry.
# shellcheck disable=SC2016,SC2034,SC2154 # dollar signs are jq's, and the tests read these variables

STEPS=$'set colsep = 30pt\nset rowsep = 30pt\n'
CASES=$ROOT/tests/data/placing

# Points are [x, y] on the page. `steps` counts in those of $STEPS, upright, from the first element.
GEOMETRY='
def minus($q): [.[0] - $q[0], .[1] - $q[1]];
def distance($q): hypot(.[0] - $q[0]; .[1] - $q[1]);
def near($q): distance($q) < 0.01;
def centre: [.x, .y];
def middle: [(.[0] + .[2]) / 2, (.[1] + .[3]) / 2];
def inside($box): .[0] > $box[0] and .[0] < $box[2] and .[1] > $box[1] and .[1] < $box[3];
def node($name): first(.nodes[] | select(.name == $name)) // error("no element \($name)");
def junctions: [.nodes[] | select(.kind == "junction")];
def steps($figure): minus($figure.nodes[0] | centre) | map(. / 30)
    | {up: ., down: [.[0], -.[1]], right: [-.[1], .[0]], left: [-.[1], -.[0]]}[$figure.direction // "up"];
def at($name): . as $figure | node($name) | centre | steps($figure);
def junction_at: . as $figure | junctions[0] | centre | steps($figure);
def line($from; $to): .nodes as $nodes
    | first(.segments[] | select($nodes[.from].name == $from and $nodes[.to].name == $to))
    // error("no line from \($from) to \($to)");
def point($where): ([($where | floor), (.path | length - 4) / 3] | min) as $k | ($where - $k) as $t
    | (1 - $t) as $s | .path[3 * $k:] as [$a, $b, $c, $d]
    | [(0, 1) as $i | $s * $s * ($s * $a[$i] + 3 * $t * $b[$i]) + $t * $t * (3 * $s * $c[$i] + $t * $d[$i])];
def points($each): [point(range((.path | length - 1) / 3 * $each + 1) / $each)];
def distance_to($points): . as $p | [range($points | length - 1) as $k
    | ($points[$k + 1] | minus($points[$k])) as [$u, $v] | ($p | minus($points[$k])) as [$x, $y]
    | ([0, ($x * $u + $y * $v) / ($u * $u + $v * $v + 1e-9), 1] | sort[1]) as $t
    | hypot($x - $t * $u; $y - $t * $v)] | min;
def passes(line; $place): . as $figure | (line | points(16) | map(steps($figure))) as $points
    | $place | distance_to($points) < 0.01;
# How far each point of a line lies to the left of its chord, on the page.
def leftward: .path[0] as $start | (.path[-1] | minus($start)) as [$u, $v]
    | points(8)[1:-1] | map(minus($start) | ($u * .[1] - $v * .[0]) / hypot($u; $v));
def straight: leftward | all(fabs < 0.05);
def arches($side): leftward | map(. * {left: 1, right: -1}[$side]) | min > 0 and max > 3;
'

# shows CONDITION [JQ-OPTION...]
shows() {
    holds figure.json "$GEOMETRY $1" "${@:2}" 2>/dev/null ||
        fail "does not hold: $1" "$(cat figure.poset)" "$(head -c 2000 figure.json)"
}

is_clear() {
    holds audit.json '.label_collisions == 0 and .clearance >= 4.9' || fail "$(<figure.poset)"
}
