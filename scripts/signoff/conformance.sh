#!/usr/bin/env bash
# A chip's conformance suite passes the right chips in tests/own_rtl/other_chips, and fails each departure.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ need_packages ccache && need_python_test_tools && configure && build_target dispsim; } >&2

# passed CHIP TEST: prints how many of its cases there are, if they all pass.
passed() {
  local output
  output=$("$root/tests/hosts/check.sh" "$build" conformance-all -k "$1 and $2") || { echo "$output" >&2 && return 1; }
  sed -En '$s/^([0-9]+) passed.*/\1/p' <<<"$output"
}

try_other_chips() {
  local right wrong
  right=$(passed "$1" test_a_right_chip_passes) && wrong=$(passed "$1" test_a_departure_fails) || return
  echo "$right right chips pass, and $wrong departures fail"
}

run() { check conformance "$1" try_other_chips "$1"; }
in_parallel run "$@"
