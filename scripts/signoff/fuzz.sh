#!/usr/bin/env bash
# The careless random host, in lockstep. It must fill every bin of the coverage plan.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

{ configure && build_target dispsim; } >&2
cd "$build" # a failing episode is saved here

# An operation is a whole field on the HX8218, and some bytes of I2C on the PCF8574.
declare -A operations=([hd44780]=2000000 [hx8218]=2000 [pcf8574]=500000)

# The BC7278 counts every clock while CLK is low, so none of those can be skipped.
declare -A clock=([bc7278]=4MHz)

run() {
  check fuzz "$1" fuzz_core "$1" --seed "$seed" --steps "${operations[$1]:-5000000}" \
    --core-clock "${clock[$1]:-48MHz}" --coverage
}
in_parallel run "$@"
