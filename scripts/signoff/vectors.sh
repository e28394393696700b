#!/usr/bin/env bash
# Every vector, in lockstep.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ configure && build_target dispsim; } >&2
cd "$build" # a failing test leaves its waves here

for core in "$@"; do
  mapfile -t vectors < <(all_vectors "$core")
  check vectors "$core" "$build/dispsim" run "${vectors[@]}"
done
