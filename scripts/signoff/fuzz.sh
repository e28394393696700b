#!/usr/bin/env bash
# Random lockstep: 10 million host operations for each slow chip, and 2,000 fields for the HX8218.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ configure && build_target dispsim; } >&2
cd "$root"

for chip in "$@"; do
  steps=10000000
  [[ $chip != hx8218 ]] || steps=2000
  if result=$(build/dispsim fuzz --chip "$chip" --seed 2026 --steps "$steps"); then
    row fuzz "$chip" pass "${result#*: }"
  else
    printf '%s\n' "$result" >&2
    row fuzz "$chip" FAIL "${result##*$'\n'}"
  fi
done
