#!/usr/bin/env bash
# What an FPGA user relies on: each core stands alone and keeps to its UP5K budget, the small parts
# work, and the iCEBreaker design builds.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

need_packages verilator iverilog yosys make
need_python_tool fusesoc==2.4.7

printf '%s\n' "${all_chips[@]}" | xargs -P "$(cores)" -n 1 "$root/tests/fpga/standalone.sh"

mkdir -p "$root/build-synth"
iverilog -g2005 -Wall -y "$root/rtl/common" -o "$root/build-synth/parts_test" "$root/tests/fpga/parts_test.v"
result=$(vvp -n "$root/build-synth/parts_test")
echo "$result"
[[ $result == 'the parts pass' ]]

"$root/scripts/synth.sh" ice40
"$root/scripts/bitstream.sh"
