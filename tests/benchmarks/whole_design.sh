#!/usr/bin/env bash
# Replays a dump of a whole design, in turn with GTKWave's vcd2fst converting it.
# Usage: whole_design.sh PROGRAM
set -euo pipefail
# shellcheck source=tests/benchmarks/turns.sh
source "$(dirname "$0")/turns.sh"

read -ra flags < <("$dispsim" flags icarus)
iverilog -o design "${flags[@]}" "$here/whole_design.v" "$here/../../examples/hdl/lcd_driver.v"
vvp design >output
"$dispsim" replay --chip hd44780 --power-on design.vcd | grep -q 'Hello,'

convert() { vcd2fst design.vcd design.fst; }
replay() { "$dispsim" replay --chip hd44780 --power-on design.vcd; }
echo "Replaying a whole design's dump of $(($(stat -c %s design.vcd) / 1000000)) MB is $(in_turns 9 convert replay) times as fast as vcd2fst."
