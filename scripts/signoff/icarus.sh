#!/usr/bin/env bash
# The vectors in tests/icarus/sample.txt give the same pins in Icarus Verilog as in Verilator, and
# no output is ever X or Z after reset. A core may also have a test bench of its own there.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ need_packages iverilog && configure && build_target dispsim waves_to_icarus; } >&2

for chip in "$@"; do
  work=$root/build-icarus/$chip
  rm -rf "$work"
  mkdir -p "$work"
  cd "$work"

  mapfile -t sources < <(core_files "$chip")
  verdict=pass results=()
  if [[ -f $root/tests/icarus/${chip}_test.v ]]; then
    result=$(run_own_bench "$chip" bench "${sources[@]}") || verdict=FAIL
    results+=("$result")
  fi
  # The waves do not hold every clock of a stage.
  if [[ $(chip_of "$chip") != "$chip" ]]; then
    row icarus "$chip" "$verdict" "${results[*]}"
    continue
  fi

  top=$root/rtl/$chip/$chip.v
  board=$root/sim/shim/${chip}_board.v
  if [[ -f $board ]]; then
    top=$board
    sources+=("$board")
  fi
  "$build/waves_to_icarus" "$top" >ports.vh
  iverilog -g2005 -s replay -DTOP="$(basename "$top" .v)" -D"CHIP_$chip" -o replay \
    "$root/tests/icarus/replay.v" "${sources[@]}" >&2

  tests=0 steps=0 failed=0
  while read -r -u 3 vector patterns; do
    "$build/dispsim" run --model rtl --waves waves "$root/tests/vectors/$vector" >&2
    read -r -a endings <<<"${patterns:-*}"
    for ending in "${endings[@]}"; do
      # shellcheck disable=SC2231 # it is a pattern
      for waves in waves/*$ending.vcd; do
        "$build/waves_to_icarus" "$top" "$waves" >steps
        result=$(vvp -n replay +steps=steps)
        ((++tests))
        if [[ $result =~ ^same\ ([0-9]+)$ ]]; then
          ((steps += BASH_REMATCH[1]))
        else
          mv "$waves" .
          printf '%s: %s\n' "$work/${waves#*/}" "$result" >&2
          ((++failed))
        fi
      done
    done
    rm -r waves steps
  done 3< <(grep "^$chip/" "$root/tests/icarus/sample.txt")

  if ((tests > 0 && failed == 0)); then
    row icarus "$chip" "$verdict" "$tests tests, $steps steps alike, no X or Z${results[*]/#/; }"
  else
    row icarus "$chip" FAIL "$failed of $tests tests differ"
  fi
done
