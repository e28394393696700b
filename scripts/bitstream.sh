#!/usr/bin/env bash
# Builds build-synth/icebreaker.bin, and fails if it misses timing. See docs/fpga.md.
# Usage: scripts/bitstream.sh [16x2|20x2|16x4|20x4]
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

panel=${1:-16x2}
if [[ ! $panel =~ ^(16|20)x(2|4)$ ]]; then
  echo "error: '$panel' is not 16x2, 20x2, 16x4 or 20x4" >&2
  exit 2
fi

need_packages yosys nextpnr-ice40 fpga-icestorm
board=../rtl/boards/icebreaker
mkdir -p "$root/build-synth"
cd "$root/build-synth"
rm -f icebreaker.bin

sources=$(core_files hd44780 ../rtl && sed "s|^|$board/|" "$board/icebreaker.f")
yosys -q -e . -l icebreaker.yosys.log -p "read_verilog ${sources//$'\n'/ }
  chparam -set COLUMNS ${panel%x*} -set ROWS ${panel#*x} icebreaker
  synth_ice40 -top icebreaker -json icebreaker.json"

# The core's margin at 49.5 MHz is thin, so not every placement meets timing.
for seed in {1..10}; do
  if nextpnr-ice40 --up5k --package sg48 --seed "$seed" --json icebreaker.json \
    --pcf "$board/icebreaker.pcf" --asc icebreaker.asc 2>icebreaker.nextpnr.log; then
    icepack icebreaker.asc icebreaker.bin
    grep -E 'ICESTORM_(LC|RAM):.*%' icebreaker.nextpnr.log
    grep 'Max frequency' icebreaker.nextpnr.log | tail -1
    echo "Built $PWD/icebreaker.bin with seed $seed; load it with iceprog."
    exit 0
  fi
done
grep ERROR icebreaker.nextpnr.log >&2
exit 1
