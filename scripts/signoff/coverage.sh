#!/usr/bin/env bash
# Lines and toggles of the RTL, and lines of the golden models, over the vectors and the careless host.
# What was missed is listed in build-coverage/<core>.missed and <core>.golden.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

need_packages gcovr >&2
build_variant coverage 'dispsim module_tests' -DDISPSIM_COVERAGE=ON
cd "$root"

least_percent_of_a_file=90

# below_floor CORE: names each of its files that has too few toggles hit, or none to count. The bench
# has a hold-off of its own.
below_floor() {
  core_files "$1" | sed 's|.*/||' | grep -vx dispsim_hold_off.v |
    awk -v least="$least_percent_of_a_file" 'NR == FNR { if (100 * $1 >= least * $2) enough[$3]; next }
      !($1 in enough) { printf " %s", $1 }' "$build/$1.files" -
}

# The modules have no golden model of their own.
run_core() {
  local core=$1 vectors
  [[ $core != modules ]] || { "$build/tests/modules/module_tests" && return; } || return
  # Counting makes the slowest vectors take minutes, so the figures do without them.
  mapfile -t vectors < <(all_vectors "$core" |
    grep -Ev 'hx8218/(long|conformance)/|w33d0160/(long/calendar|conformance/)')
  "$build/dispsim" run --jobs 1 "${vectors[@]}" &&
    "$build/dispsim" run --jobs 1 --model golden "${vectors[@]}" &&
    fuzz_core "$core" &&
    # Only the fastest clock uses every bit of the hold-off.
    { [[ -z $(least_clock "$core") ]] || fuzz_core "$core" --core-clock 200MHz --steps 50; }
}

# golden_lines CORE: prints "hit/all".
golden_lines() {
  local counts=$DISPSIM_COVERAGE_DIR$build/CMakeFiles/dispsim_golden.dir/Unity
  cp "$build/CMakeFiles/dispsim_golden.dir/Unity/"*.gcno "$counts"
  gcovr --root "$root" --filter "golden/$1/" --txt "$build/$1.golden" "$counts" >&2
  awk '/^TOTAL/ { print $3 "/" $2 }' "$build/$1.golden"
}

measure() {
  local core=$1 lines toggles golden='' weak verdict=pass
  export DISPSIM_COVERAGE_DIR=$build/$core.data GCOV_PREFIX=$build/$core.data
  rm -rf "$DISPSIM_COVERAGE_DIR" && mkdir "$DISPSIM_COVERAGE_DIR"
  run_core "$core" >"$build/$core.log" || verdict=FAIL

  read -r lines toggles < <(awk -v missed="$build/$core.missed" -v files="$build/$core.files" \
    -v sources=" $(core_files "$core" | sed 's|.*/||' | tr '\n' ' ')" -f scripts/signoff/coverage.awk \
    tests/constant_bits.txt "$DISPSIM_COVERAGE_DIR"/*"V${core/modules/}"*.dat)
  [[ $core == modules ]] || golden=$(golden_lines "$core")
  rm -r "$DISPSIM_COVERAGE_DIR"

  # shellcheck disable=SC2004 # these are fractions, to be multiplied out from the left
  ((100 * $lines >= 100 && 100 * $toggles >= 95 && 100 * ${golden:-1} >= 98)) || verdict=FAIL
  weak=$(below_floor "$core")
  [[ -z $weak ]] || verdict=FAIL
  row coverage "$core" "$verdict" "RTL lines $lines, toggles $toggles${weak:+, too few in$weak}${golden:+; golden lines $golden}"
}
in_parallel measure "$@"
