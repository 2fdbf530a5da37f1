# Whether a straight figure is the concept lattice of $cxt, whose objects are g1, g2, ... and whose
# attributes are m1, m2, ...; with $labelled, the part of it that has labels. By brute force.
def within($other): . - $other == [];
def meet($other): . - (. - $other);

($cxt | split("\n")) as $lines
| [$lines[2, 3] | tonumber] as [$objects, $attributes]
| $lines[5 + $objects + $attributes:] as $rows
| [range($objects) | "g\(. + 1)"] as $all
| [range($attributes) as $m | [range($objects) | select($rows[.][$m:$m + 1] == "X") | $all[.]]] as $columns
| (reduce $columns[] as $column ([$all]; . + map(meet($column)) | unique)) as $extents
| ($all | map(. as $g | $extents | map(select(index($g))) | min_by(length))) as $smallest
| (if $labelled then $smallest + $columns | unique else $extents end) as $kept
| [$kept[] as $a | ($kept | map(select(. as $b | $a != $b and ($a | within($b))))) as $over
    | $over[] | . as $b | select($over | all(. == $b or (within($b) | not))) | [$a, $b]] as $covers

| .nodes as $nodes | .segments as $segments
| (reduce ($nodes | keys | sort_by($nodes[.].y))[] as $v ([];
    ([.[$segments[] | select(.to == $v) | .from][]] + ($nodes[$v].below // []) | unique) as $own | .[$v] = $own)) as $shown
| ($shown | sort) == $kept
    and ([$segments[] | [$shown[.from, .to]]] | sort) == ($covers | sort)
    and ([$nodes | keys[] as $v | $nodes[$v].below[]? | [., $shown[$v]]] | sort) == ([$all, $smallest] | transpose)
    and ([$nodes | keys[] as $v | $nodes[$v].above[]? | [., $shown[$v]]] | sort)
        == [range($attributes) | ["m\(. + 1)", $columns[.]]]
