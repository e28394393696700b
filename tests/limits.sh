#!/usr/bin/env bash
# Huge inputs get a refusal that names its cause, within 1 GB of memory.
# Usage: limits.sh DISPSIM
set -euo pipefail

dispsim=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

lines() { head -n "$1" < <(yes "$2"); }

refuses() {
  local status=0
  (ulimit -v 1000000 && "$dispsim" "${@:2}") 2>error || status=$?
  cat error
  ((status == 2)) && grep -q "$1" error
}

{ echo 'chip: hd44780' && echo 'steps:' && lines 30000000 '  - wait: 1us'; } >big.yaml
refuses 'big.yaml: .*limit of 100 MB' run big.yaml

{ lines 900 "\$scope module $(printf 'a%.0s' {1..200}) \$end" && lines 100000 "\$var wire 1 ! e \$end"; } >deep.vcd
refuses 'deep.vcd:.*limit of 256 MB' replay --chip hd44780 deep.vcd
