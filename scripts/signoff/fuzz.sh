#!/usr/bin/env bash
# The careless random host, in lockstep. It must fill every bin of the coverage plan.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ configure && build_target dispsim; } >&2
cd "$build" # a failing episode is saved here

# An operation is a whole field on the HX8218, and some bytes of I2C on the PCF8574.
declare -A operations=([hx8218]=2000 [pcf8574]=1000000)

run() {
  check fuzz "$1" fuzz_core "$1" --seed "$seed" --steps "${operations[$1]:-10000000}" --coverage
}
in_parallel run "$@"
