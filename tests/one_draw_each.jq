# A drawing's JSON as the plainest TikZ: one \draw for each segment.
def point: "(\(.[0] * 1000 | round / 1000),\(.[1] * 1000 | round / 1000))";
"\\begin{tikzpicture}[x=1pt, y=1pt, reference/.try]",
(.segments[].path
 | "\\draw " + (.[0] | point)
   + ([range(1; length; 3) as $at
       | " .. controls \(.[$at] | point) and \(.[$at + 1] | point) .. \(.[$at + 2] | point)"]
      | add) + ";"),
"\\end{tikzpicture}%"
