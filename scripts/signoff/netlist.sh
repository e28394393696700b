#!/usr/bin/env bash
# Each core's iCE40 netlist, made of Yosys's models of the cells, runs the vectors in
# tests/fpga/netlist_sample.txt in lockstep with the golden model.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

need_packages yosys >&2
netlists=$root/build-netlist/netlists
mkdir -p "$netlists"

for chip in "$@"; do
  yosys -q -p "read_verilog $(core_files "$chip" | tr '\n' ' '); synth_ice40 -top $chip
    splitnets; opt_clean -purge; write_verilog -noattr $netlists/$chip.gates" >&2
  {
    echo '`define NO_ICE40_DEFAULT_ASSIGNMENTS'
    echo "\`include \"$(dirname "$(command -v yosys)")/../share/yosys/ice40/cells_sim.v\""
    cat "$netlists/$chip.gates"
  } >"$netlists/$chip.new"
  cmp -s "$netlists/$chip".{new,v} || mv "$netlists/$chip".{new,v}
done
build_variant netlist dispsim -DDISPSIM_NETLISTS="$netlists" -DDISPSIM_TESTS=OFF
cd "$build" # a failing test leaves its waves here

for chip in "$@"; do
  mapfile -t vectors < <(sed -n "s|^$chip/|$root/tests/vectors/&|p" "$root/tests/fpga/netlist_sample.txt")
  verdict=pass
  result=$("$build/dispsim" run "${vectors[@]}") || { verdict=FAIL && printf '%s\n' "$result" >&2; }
  row netlist "$chip" "$verdict" "${result##*$'\n'}"
done
