#!/usr/bin/env bash
# The vectors pass when every register, and every memory that has no initial contents, starts at random. Each
# test starts from a state of its own.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

seeds=(1 1000 "$seed")

{ configure && build_target dispsim; } >&2
cd "$build" # a failing test leaves its waves here

with_each_seed() {
  local seed result vectors
  mapfile -t vectors < <(short_vectors "$1")
  for seed in "${seeds[@]}"; do
    result=$("$build/dispsim" run --random-state "$seed" --jobs 1 "${vectors[@]}") ||
      { echo "$result, with seed $seed" && return 1; }
  done
  echo "${result##*$'\n'}, with each of ${#seeds[@]} seeds"
}

run() { check random-state "$1" with_each_seed "$1"; }
in_parallel run "$@"
