# Adds up Verilator's coverage files over all runs and instances, for the files that `sources` names.
# Prints "hit/all" for lines and branches, then for toggles, and lists the rest in the file `missed`.
# The file `files` gets a line for each source: its toggles hit, all its toggles, and its name.
function field(name) {
  match($0, "\001" name "\002[^\001']*")
  return substr($0, RSTART + length(name) + 2, RLENGTH - length(name) - 2)
}

FILENAME ~ /constant_bits.txt$/ {
  for (i = 3; !/^#/ && i <= NF; ++i) constant[$1 " " $2 "[" $i "]"]
  next
}

/^C / && index($0, "/rtl/") {
  record = substr($0, 1, length($0) - length($NF))
  if (!(record in point_of)) {
    kind = field("page") ~ /^v_toggle/ ? "toggle" : "line"
    point_of[record] = kind " " field("f") ":" field("l") ":" field("n") " " field("o")
  }
  hits[point_of[record]] += $NF
}

END {
  printf "" > missed
  for (point in hits) {
    kind = substr(point, 1, index(point, " ") - 1)
    last = split(point, words, " ")
    source = point
    sub(/:[0-9]+:[0-9]+ .*/, "", source)
    sub(/.*\//, "", source)
    if (!index(sources, " " source " ")) continue
    if (hits[point] == 0 && (source " " words[last]) in constant) continue
    all[kind]++
    if (kind == "toggle") {
      toggles[source]++
      toggled[source] += hits[point] > 0
    }
    if (hits[point] > 0) hit[kind]++
    else print point | ("sort > '" missed "'")
  }
  for (source in toggles) print toggled[source], toggles[source], source > files
  print hit["line"] "/" all["line"], hit["toggle"] "/" all["toggle"]
}
