#!/usr/bin/env bash
# What worked with the last release must work with this build. Its files come from git history, and
# without that the test is skipped.
# Usage: check.sh BUILD vectors|programs|instantiations|old-faults
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/../../scripts/signoff/part.sh"

release=b145223
built=$1
if ! git -C "$root" cat-file -e "$release^{commit}" 2>/dev/null; then
  echo "Skipped: this copy has no git history that reaches the release, commit $release."
  exit 77
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir old && git -C "$root" archive "$release" | tar -x -C old

# Exactly the tests in corrected.txt fail, and every file is read.
check_vectors() {
  "$built/dispsim" run old/tests/vectors old/examples/vectors old/tests/benchmarks/workloads >results ||
    (($? == 1))
  sed -nE 's/^FAIL  (.*) \([^(]*\)$/\1/p' results | sort >failed
  sed -n 's/^- //p' "$root/tests/release/corrected.txt" | sort >corrected
  diff --label 'corrected.txt' --label 'failed now' -U 0 corrected failed
  echo "$(grep -c '^pass' results) tests pass unchanged, and $(wc -l <failed) have corrected results"
}

check_programs() {
  cmake --install "$built" --prefix "$scratch/prefix" --component main >/dev/null
  local project
  for project in old/examples/driver-test old/tests/package; do
    cmake -S "$project" -B "$project/build" --log-level=WARNING -DCMAKE_PREFIX_PATH="$scratch/prefix"
    cmake --build "$project/build"
    ctest --test-dir "$project/build" --output-on-failure --no-tests=error
  done
}

# Verilator's lint names any port that an instantiation leaves out, or that is gone.
check_instantiations() {
  local chip
  for chip in $(cd old/rtl && dirname ./*/*.f | cut -c 3-); do
    documented_example "$chip" old/docs/cores.md >"my_$chip.v"
    verilator --lint-only -Wall --top-module "my_$chip" -y "$root/rtl/common" \
      -F "$root/rtl/$chip/$chip.f" "my_$chip.v"
    echo "my_$chip still connects every port"
  done
}

# The legal hosts must catch what the released cores got wrong.
check_old-faults() {
  mkdir cores
  local chip
  for chip in sed1520 bc7278; do
    (cd "old/rtl/$chip" && xargs cat <"$chip.f") >"cores/$chip.v"
  done
  cmake -S "$root" -B build --log-level=WARNING -DDISPSIM_TESTS=OFF -DDISPSIM_NETLISTS="$scratch/cores"
  cmake --build build --parallel "$(cores)" --target dispsim >/dev/null

  # finds FAULT CHIP STEPS PATTERN: the first episode of some seed fails so, where the present core
  # passes. Each pattern names a host without the habits that would meet another fault first.
  finds() {
    local seed fuzz=(fuzz --legal --fail-fast --model rtl --chip "$2" --steps "$3")
    for seed in {1..1000}; do
      if { build/dispsim "${fuzz[@]}" --seed "$seed" || true; } | head -n 1 | grep -E "^FAIL.*$4"; then
        "$built/dispsim" "${fuzz[@]}" --seed "$seed"
        return
      fi
    done
    echo "error: no seed finds $1" >&2
    return 1
  }
  finds "the lost dots" sed1520 200 'variant=[a-z0-9]+; no reads, no ringing\): [0-9] dots wrong'
  finds "the FR fault" sed1520 200 'fr_delay=200ns; no close strobes, .*no ringing\): [0-9]+ dots wrong'
  finds "the corrupted commands" bc7278 100 'no ringing\): the segments differ'
}

"check_$2"
