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

without=$(run "$@")
with=$(run "$@" "$option")
diff <(printf '%s\n' "$without") <(printf '%s\n' "$with")
tail -n 1 <<<"$with"
