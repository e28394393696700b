#!/usr/bin/env bash
# What a live HD44780 adds to the time of a 50 MHz bench under Icarus.
# Usage: icarus_model.sh PROGRAM
set -euo pipefail
here=$(realpath "$(dirname "$0")")
read -ra flags < <("$1" flags icarus)
sources=("$here/icarus_model.v" "$here/../../examples/hdl/lcd_driver.v")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# compare LABEL MILLISECONDS: the two take turns, and the least time of each counts.
compare() {
  local round bench TIMEFORMAT=%3R
  iverilog -o bare -Picarus_model.MS="$2" "${sources[@]}"
  iverilog -o display -Picarus_model.MS="$2" -DDISPLAY "${flags[@]}" "${sources[@]}"
  for ((round = 0; round < 11; ++round)); do
    for bench in bare display; do { time vvp "$bench" >output; } 2>>"$bench.$2"; done
  done
  grep -q 'no rule broken' output
  awk -v label="$1" -v a="$(sort -n "bare.$2" | head -n 1)" -v b="$(sort -n "display.$2" | head -n 1)" \
    'BEGIN { printf "| %s | %.2f s | %.2f s | %+.1f%% |\n", label, a, b, 100 * (b / a - 1) }'
}

printf '| Bench | Without the display | With it | Change |\n| --- | --- | --- | --- |\n'
compare "The example's whole run of 42 ms" 42
compare 'Its first 10 ms, in which it reads BF every microsecond' 10
