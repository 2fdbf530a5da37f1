# Whether a figure's segments show as its covers demand, by listing all tracks. $covers has
# {from, to, on} for each cover, by the names of its ends.
def shows($slide): . == null or any(split(",")[] | split("-");
    (.[0] | tonumber? // 0) <= $slide and $slide <= (.[-1] | tonumber? // infinite));

.nodes as $nodes
| (.segments | to_entries | map(.value + {number: .key})) as $segments
| def onward: if $nodes[.[-1].to].kind == "element" then .
    else .[-1].to as $at | . + ($segments[] | select(.from == $at) | [.]) | onward end;
  [$segments[] | select($nodes[.from].kind == "element") | [.] | onward] as $tracks
| ($nodes | map({key: (.name // ""), value: .on}) | from_entries) as $on
| ($covers | map(. as $cover | .tracks = ($tracks | map(select(
    $nodes[.[0].from].name == $cover.from and $nodes[.[-1].to].name == $cover.to))))) as $covers
| all(range(1; 6); . as $slide
    | ($covers | map(.due = all(.on, $on[.from], $on[.to]; shows($slide)))) as $covers
    | [$covers[] | select(.due) | .tracks[][].number] as $due
    | (all($covers[]; .due) and all($on[]; shows($slide))) as $complete
    | all($segments[]; .number as $k | (.on | shows($slide)) == ($complete or any($due[]; . == $k)))
      and all($covers[]; .due == any(.tracks[]; all(.[].on; shows($slide)))))
