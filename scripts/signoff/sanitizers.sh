#!/usr/bin/env bash
# A core's vectors and random hosts under AddressSanitizer and UndefinedBehaviorSanitizer.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

build_sanitized dispsim
cd "$build" # a failing test leaves its waves here

vectors_and_hosts() {
  local result vectors
  mapfile -t vectors < <(short_vectors "$1")
  result=$("$build/dispsim" run --jobs 1 "${vectors[@]}") || { echo "$result" && return 1; }
  fuzz_core "$1" && fuzz_core "$1" --legal && echo "${result##*$'\n'}, and a run of each random host"
}

run() { check sanitizers "$1" vectors_and_hosts "$1"; }
in_parallel run "$@"
