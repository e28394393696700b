#!/usr/bin/env bash
# Installs what is missing, builds build/dispsim, runs every vector, and ends with a steered random
# run on each chip. Those always compare both models, and are left out once a vector has failed.
# Arguments go to `dispsim run` alone, as in: scripts/regress.sh --model golden
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

configure
build_target dispsim
cd "$root"
build/dispsim run tests/vectors "$@"

# With --json, the report is all that may go to the standard output.
[[ " $* " != *" --json "* ]] || exec >&2

status=0
for folder in tests/vectors/*/; do
  build/dispsim fuzz --chip "$(basename "$folder")" || status=$?
done
build/dispsim fuzz --chip hd44780 --set backpack=pcf8574 || status=$?
exit "$status"
