#!/usr/bin/env bash
# What a live HD44780 adds to the time of a 50 MHz bench under Icarus.
# Usage: icarus_model.sh PROGRAM
set -euo pipefail
# shellcheck source=tests/benchmarks/turns.sh
source "$(dirname "$0")/turns.sh"

read -ra flags < <("$dispsim" flags icarus)
sources=("$here/icarus_model.v" "$here/../../examples/hdl/lcd_driver.v")

with_display() { vvp display | grep 'no rule broken'; }
without() { vvp bare; }

# compare LABEL MILLISECONDS
compare() {
  iverilog -o bare -Picarus_model.MS="$2" "${sources[@]}"
  iverilog -o display -Picarus_model.MS="$2" -DDISPLAY "${flags[@]}" "${sources[@]}"
  in_turns 31 with_display without >ratio
  awk -v label="$1" -v a="$(instructions vvp bare)" -v b="$(instructions vvp display)" \
    '{ printf "| %s | %+.1f%% | %+.1f%% |\n", label, 100 * ($1 - 1), 100 * (b / a - 1) }' ratio
}

printf '| Bench | Time | Instructions |\n| --- | --- | --- |\n'
compare "The example's whole run of 42 ms" 42
compare 'Its first 10 ms, in which it reads BF every microsecond' 10
