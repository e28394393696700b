#!/usr/bin/env bash
# Each core's iCE40 netlist, made of Yosys's models of the cells, runs the vectors in
# tests/fpga/netlist_sample.txt in lockstep with the golden model.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

need_packages yosys >&2
{ configure && build_target dispsim; } >&2

for core in "$@"; do
  mkdir -p "$root/build-netlist/$core"
  cd "$root/build-netlist/$core" # a failing test leaves its waves here
  yosys -q -p "read_verilog $(core_files "$core" | tr '\n' ' '); synth_ice40 -top $core
    splitnets; opt_clean -purge; write_verilog -noattr gates.v" >&2
  printf '%s\n' +define+NO_ICE40_DEFAULT_ASSIGNMENTS gates.v \
    "$(dirname "$(command -v yosys)")/../share/yosys/ice40/cells_sim.v" >"$core.f"
  mapfile -t vectors < <(all_vectors "$core" | grep -Ff <(grep -v '^#' "$root/tests/fpga/netlist_sample.txt"))
  check netlist "$core" "$build/dispsim" run --rtl . "${vectors[@]}"
done
