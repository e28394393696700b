#!/usr/bin/env bash
# The vectors pass when every register and memory that has no initial value starts at random.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

seeds=(1 9 2026)

build_variant random-state dispsim -DDISPSIM_TESTS=OFF -DDISPSIM_RANDOM_STATE=ON
mkdir -p "$root/build-icarus"
cd "$root/build-icarus" # a failing test leaves its waves here

for chip in "$@"; do
  verdict=pass
  figures=
  for seed in "${seeds[@]}"; do
    status=0
    result=$(DISPSIM_RANDOM_STATE=$seed "$build/dispsim" run --jobs 1 "$root/tests/vectors/$chip"/*.yaml) ||
      status=$?
    if ((status != 0)); then
      grep -v '^pass ' <<<"$result" >&2 || true
      ((status == 1)) || exit "$status"
      verdict=FAIL
    fi
    figures+="${figures:+; }seed $seed: $(grep -E '^[0-9]+ passed' <<<"$result")"
  done
  row random-state "$chip" "$verdict" "$figures"
done
