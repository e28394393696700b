#!/usr/bin/env bash
# Every vector, in lockstep. The modules have tests of their own, which play vectors into them.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ configure && build_target dispsim module_tests; } >&2
cd "$build" # a failing test leaves its waves here

for core in "$@"; do
  if [[ $core == modules ]]; then
    check vectors modules run_ctest --label-regex modules
    continue
  fi
  mapfile -t vectors < <(all_vectors "$core")
  check vectors "$core" "$build/dispsim" run "${vectors[@]}"
done
