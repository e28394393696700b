#!/usr/bin/env bash
# Lines and toggles of the RTL, and lines of the golden models, over the vectors and one fuzz seed.
# What was missed is listed in build-coverage/<chip>.missed and <chip>.golden.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

need_packages gcovr >&2
build_variant coverage dispsim -DDISPSIM_COVERAGE=ON
cd "$root"

measure() {
  local chip=$1 vectors lines toggles golden verdict=pass
  # Counting makes the slowest vectors take minutes, so the figures do without them.
  mapfile -t vectors < <(find "tests/vectors/$chip" -name '*.yaml' |
    grep -v -e hx8218/long/ -e w33d0160/long/calendar)
  export DISPSIM_COVERAGE_DIR=$build/$chip.data GCOV_PREFIX=$build/$chip.data
  rm -rf "$DISPSIM_COVERAGE_DIR" && mkdir "$DISPSIM_COVERAGE_DIR"
  "$build/dispsim" run --jobs 1 "${vectors[@]}" >"$build/$chip.log" || verdict=FAIL
  "$build/dispsim" run --jobs 1 --model golden "${vectors[@]}" >>"$build/$chip.log" || verdict=FAIL
  "$build/dispsim" fuzz --chip "$chip" >>"$build/$chip.log" || verdict=FAIL

  read -r lines toggles < <(awk -v missed="$build/$chip.missed" -f scripts/signoff/coverage.awk \
    "$DISPSIM_COVERAGE_DIR"/*.dat)
  local counts=$DISPSIM_COVERAGE_DIR$build/CMakeFiles/dispsim_golden.dir/Unity
  cp "$build/CMakeFiles/dispsim_golden.dir/Unity/"*.gcno "$counts"
  gcovr --root "$root" --filter "golden/$chip/" --txt "$build/$chip.golden" "$counts" >&2
  golden=$(awk '/^TOTAL/ { print $3 "/" $2 }' "$build/$chip.golden")
  rm -r "$DISPSIM_COVERAGE_DIR"

  # shellcheck disable=SC2004 # these are fractions, to be multiplied out from the left
  ((100 * $lines >= 100 && 100 * $toggles >= 95 && 100 * $golden >= 98)) || verdict=FAIL
  row coverage "$chip" "$verdict" "RTL lines $lines, toggles $toggles; golden lines $golden"
}
export -f measure row
export root build

# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\n' "$@" | xargs -P "$(cores)" -n 1 bash -euc 'measure "$1"' - | sort
