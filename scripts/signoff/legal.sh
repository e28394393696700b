#!/usr/bin/env bash
# The legal random host, at each core's least and greatest clock rates, and at three usual ones.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ configure && build_target dispsim; } >&2
cd "$build" # a failing episode is saved here

# An operation is two fields on the HX8218, and 216 bits and a frame on the W33D0160.
declare -A operations=([bc7278]=30000 [hx8218]=500 [w33d0160]=10000 [pcf8574]=4000)

at_each_rate() {
  local rate rates=(48MHz) steps=${operations[$1]:-100000} next=$seed where=
  if [[ -n $(least_clock "$1") ]]; then
    rates=("$(least_clock "$1")" 48MHz 50MHz 100MHz 200MHz)
    where=" at each of ${rates[*]}"
  fi
  for rate in "${rates[@]}"; do
    fuzz_core "$1" --legal --seed "$((next++))" --steps "$steps" --core-clock "$rate" || return
  done
  echo "$steps operations$where; all as the host meant, and no rule broken"
}

run() { check legal "$1" at_each_rate "$1"; }
in_parallel run "$@"
