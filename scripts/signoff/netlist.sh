#!/usr/bin/env bash
# Each core's iCE40 netlist, made of Yosys's models of the cells, runs the vectors in
# tests/fpga/netlist_sample.txt in lockstep with the golden model.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

need_packages yosys >&2
netlists=$root/build-netlist/netlists
mkdir -p "$netlists"

for core in "$@"; do
  yosys -q -p "read_verilog $(core_files "$core" | tr '\n' ' '); synth_ice40 -top $core
    splitnets; opt_clean -purge; write_verilog -noattr $netlists/$core.gates" >&2
  {
    echo '`define NO_ICE40_DEFAULT_ASSIGNMENTS'
    echo "\`include \"$(dirname "$(command -v yosys)")/../share/yosys/ice40/cells_sim.v\""
    cat "$netlists/$core.gates"
  } >"$netlists/$core.new"
  cmp -s "$netlists/$core".{new,v} || mv "$netlists/$core".{new,v}
done
build_variant netlist dispsim -DDISPSIM_NETLISTS="$netlists" -DDISPSIM_TESTS=OFF
cd "$build" # a failing test leaves its waves here

for core in "$@"; do
  mapfile -t vectors < <(all_vectors "$core" | grep -Ff <(grep -v '^#' "$root/tests/fpga/netlist_sample.txt"))
  check netlist "$core" "$build/dispsim" run "${vectors[@]}"
done
