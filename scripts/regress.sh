#!/usr/bin/env bash
# Installs what is missing, builds build/dispsim and runs every vector. It ends with two random runs on
# each chip: one by a careless host, and a short one by a host that keeps to the datasheet. Those always
# compare both built-in models, and are left out once a vector has failed.
# Arguments go to `dispsim run` alone, as in: scripts/regress.sh --model golden
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

configure
build_target dispsim
cd "$root"

# Every run starts its cores at random, so that a register which rst misses cannot pass by luck.
state=(--random-state 1)
[[ " $* " != *" --random-state"* ]] || state=()
build/dispsim run tests/vectors "${state[@]}" "$@"

# With --json, the report is all that may go to the standard output.
[[ " $* " != *" --json "* ]] || exec >&2

random_runs() {
  local chip
  echo --chip hd44780 --set backpack=pcf8574
  for chip in tests/vectors/*/; do echo --chip "$(basename "$chip")"; done
  for chip in tests/vectors/*/; do echo --chip "$(basename "$chip")" --legal; done
  echo --chip hd44780 --set backpack=pcf8574 --legal --steps 100
}

# Each report is printed whole, since several runs go at once.
# shellcheck disable=SC2016 # the inner shell expands them
random_runs | xargs -L 1 -P "$(cores)" sh -c 'report=$(build/dispsim fuzz --random-state 1 "$@"); status=$?; echo "$report"; exit $status' sh ||
  exit 1
