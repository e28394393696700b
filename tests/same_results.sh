#!/usr/bin/env bash
# Usage: same_results.sh OPTION COMMAND...
# Passes if the command passes, and prints the same, with and without the option.
set -euo pipefail
option=$1
shift

run() {
  local output
  output=$("$@") || { printf '%s\n' "$output" >&2 && return 1; }
  printf '%s\n' "$output"
}

strip_times() {
  sed -E 's/[0-9.]+ [num]?s\b//g'
}

without=$(run "$@")
with=$(run "$@" "$option")
if [[ $option == --model* ]]; then
  # The RTL answers a few clocks after the golden model, so a host that polls may finish later.
  without=$(strip_times <<<"$without")
  with=$(strip_times <<<"$with")
fi
diff <(printf '%s\n' "$without") <(printf '%s\n' "$with")
tail -n 1 <<<"$with"
