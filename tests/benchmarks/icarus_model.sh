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

instructions() {
  valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file=counts vvp "$1" >output 2>&1
  sed -n 's/^summary: //p' counts
}

# compare LABEL MILLISECONDS: the two take turns, and the median of the rounds' ratios counts.
compare() {
  local round bench TIMEFORMAT=%3U
  iverilog -o bare -Picarus_model.MS="$2" "${sources[@]}"
  iverilog -o display -Picarus_model.MS="$2" -DDISPLAY "${flags[@]}" "${sources[@]}"
  for ((round = 0; round < 31; ++round)); do
    for bench in bare display; do { time vvp "$bench" >output; } 2>&1; done | paste -s
  done | awk '{ print $2 / $1 }' | sort -n | sed -n 16p >ratio
  grep -q 'no rule broken' output
  awk -v label="$1" -v a="$(instructions bare)" -v b="$(instructions display)" \
    '{ printf "| %s | %+.1f%% | %+.1f%% |\n", label, 100 * ($1 - 1), 100 * (b / a - 1) }' ratio
}

printf '| Bench | Time | Instructions |\n| --- | --- | --- |\n'
compare "The example's whole run of 42 ms" 42
compare 'Its first 10 ms, in which it reads BF every microsecond' 10
