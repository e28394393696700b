#!/usr/bin/env bash
# Measures the delays between each core's host pins and its registers on a UP5K, and prints the
# table in docs/cores.md: the clock that each limit in tests/fpga/pin_limits.txt needs. It fails if
# that is above the core's least clock in tests/fpga/least_clocks.txt. Logs go to build-synth/.
# Usage: scripts/pin-timing.sh [CHIP]...   SEEDS in the environment are the placer's.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

all_parts=()
choose "$@"

# place CHIP PORT: writes a timing report for each seed to CHIP.pins.SEED.json.
# The design is the core's example in docs/cores.md. It keeps its other outputs, but not their pads.
place() {
  local name=$1.pins seed
  documented_example "$1" "$root/docs/cores.md" >"$name.v"
  yosys -q -w tri-state -p "read_verilog $(core_files "$1" ../rtl | tr '\n' ' ') ../rtl/common/dispsim_ticks.v $name.v
    hierarchy -top my_$1; select -set others my_$1/o:* my_$1/i:* %d my_$1/w:$2 %d
    setattr -set keep 1 @others; delete -port @others; synth_ice40 -json $name.json" >&2
  rm -f "$name".*.json
  for seed in ${SEEDS:-1 2 3 4 5}; do
    nextpnr-ice40 --up5k --package sg48 --freq 48 --timing-allow-fail --json "$name.json" \
      --seed "$seed" --report "$name.$seed.json" --detailed-timing-report 2>"$name.$seed.log"
  done
}

# route_ns CHIP PORT WAY: the longest way from a pin to its synchroniser, plus the longest way out.
# nextpnr leaves out the pads themselves, so their delays come from IceStorm's table for the UP5K.
route_ns() {
  jq -s --arg port "$2" --arg way "$3" '
    [.[].detailed_net_timings[] | .driver as $from | .endpoints[] | . + {$from}] as $ends
    | def longest(which): [$ends[] | select(which).delay] | max // error("no such path");
    def way_out($pin): longest((.cell | startswith($port)) and .event == "<async>" and .port == $pin);
    longest((.from | endswith("$sb_io")) and (.cell | contains("first"))) + 1.1
    + if $way == "none" then 0 else way_out(if $way == "data" then "D_OUT_0" else "OUTPUT_ENABLE" end) + 3.1 end
  ' "$1".pins.*.json
}
export -f core_files documented_example place
export root

need_packages yosys nextpnr-ice40 jq >&2
mkdir -p "$root/build-synth"
cd "$root/build-synth"
limits=$(grep -E "^($(IFS='|' && echo "${chosen_cores[*]}")) " "$root/tests/fpga/pin_limits.txt")
cut -d ' ' -f 1,2 <<<"$limits" | uniq |
  xargs -P "$(cores)" -L 1 bash -euo pipefail -c 'place "$@"' -

echo '| Core | Limit | Due in | Clocks | Pads and routing | At 48 MHz | Needs |'
echo '| --- | --- | --- | --- | --- | --- | --- |'
while read -r chip port way clocks due name; do
  read -r _ least < <(grep "^$chip " "$root/tests/fpga/least_clocks.txt")
  route=$(route_ns "$chip" "$port" "$way")
  awk -v row="$chip | $name" -v clocks="$clocks" -v due="$due" -v route="$route" -v least="$least" 'BEGIN {
    mhz = 1000 * clocks / (due - route)
    printf "| %s | %d ns | %d | %.1f ns | %.1f ns | %.3g MHz |\n", row, due, clocks, route, clocks * 1000 / 48 + route, mhz
    if (mhz > 0 && 1000 * mhz <= least) exit 0
    print "error: that is above the least clock of " least " kHz" > "/dev/stderr"
    exit 1
  }' || status=1
done <<<"$limits"
((${status:-0} == 0))
