#!/usr/bin/env bash
# Builds build-synth/icebreaker.bin, and fails if it misses timing. See docs/fpga.md.
# Usage: scripts/bitstream.sh [16x2|20x2|16x4|20x4] [backpack]
#        scripts/bitstream.sh 122x32
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

panel=${1:-16x2}
parameters="-set COLUMNS ${panel%x*} -set ROWS ${panel#*x}"
if [[ $* == 122x32 ]]; then
  # The route to a clock enable is too slow here, so small groups of registers do without one.
  top=icebreaker_sed1520 parameters='' options="-dffe_min_ce_use 8"
elif [[ ${*:-$panel} =~ ^(16|20)x(2|4)( backpack)?$ ]]; then
  top=icebreaker${2:+_$2} options=''
else
  echo "error: '$*' is not 122x32, or one of 16x2, 20x2, 16x4 and 20x4 with or without 'backpack'" >&2
  exit 2
fi

need_packages yosys nextpnr-ice40 fpga-icestorm
board=../rtl/boards/icebreaker
mkdir -p "$root/build-synth"
cd "$root/build-synth"
rm -f icebreaker.bin

sources=$(for core in hd44780 pcf8574 sed1520; do core_files "$core" ../rtl; done |
  cat - <(sed "s|^|$board/|" "$board/icebreaker.f") | xargs realpath --relative-to . | sort -u)
yosys -q -e . -l icebreaker.yosys.log -p "read_verilog ${sources//$'\n'/ }
  chparam $parameters $top
  synth_ice40 $options -top $top -json icebreaker.json"

# The cores' margin at 49.5 MHz is thin, so not every placement meets timing.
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
