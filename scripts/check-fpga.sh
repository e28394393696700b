#!/usr/bin/env bash
# What an FPGA user relies on: each core and module stands alone, each core keeps to its UP5K budget, the small parts
# and the documented examples work, the pins meet their limits, and the iCEBreaker designs build.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

need_packages verilator iverilog yosys make opensta
need_python_tool fusesoc==2.4.7

printf '%s\n' "${all_cores[@]}" "${all_modules[@]}" | xargs -P "$(cores)" -n 1 "$root/tests/fpga/standalone.sh"

mkdir -p "$root/build-synth"
iverilog -g2005 -Wall -y "$root/rtl/common" -o "$root/build-synth/parts_test" "$root/tests/fpga/parts_test.v"
result=$(vvp -n "$root/build-synth/parts_test")
echo "$result"
[[ $result == 'the parts pass' ]]

for chip in "${all_cores[@]}"; do documented_example "$chip" "$root/docs/cores.md"; done >"$root/build-synth/examples.v"
for hertz in 48000000 50000000 100000000; do
  iverilog -g2005 -s pins_test -Ppins_test.CLOCK_HZ="$hertz" -o "$root/build-synth/pins_test" \
    "$root/tests/fpga/pins_test.v" "$root/build-synth/examples.v" "$root"/rtl/*/*.v
  result=$(vvp -n "$root/build-synth/pins_test")
  echo "$result at $hertz Hz"
  [[ $result == 'the pins pass' ]]
done

SEEDS='1 2 3' "$root/scripts/synth.sh" ice40 "${all_cores[@]}"
"$root/scripts/pin-timing.sh"
"$root/scripts/bitstream.sh" 16x2
"$root/scripts/bitstream.sh" 16x2 backpack
"$root/scripts/bitstream.sh" 122x32
