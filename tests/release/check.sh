#!/usr/bin/env bash
# What worked with each release must work with this build. Their files come from git history, and
# without that the test is skipped.
# Usage: check.sh BUILD vectors|programs|instantiations|benches|python|old-faults COMMIT...
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/../../scripts/signoff/part.sh"

built=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Exactly the release's corrected tests fail, and every file is read.
check_vectors() {
  "$built/dispsim" run old/tests/vectors old/examples/vectors old/tests/benchmarks/workloads >results ||
    (($? == 1))
  sed -nE 's/^FAIL  (.*) \([^(]*\)$/\1/p' results | sort >failed
  sed -n '/^- \(python\|bench\) /d; s/^- //p' "$root/tests/release/corrected/$release.txt" | sort >corrected
  diff --label "corrected/$release.txt" --label 'failed now' -U 0 corrected failed
  echo "$(grep -c '^pass' results) tests pass unchanged, and $(wc -l <failed) have corrected results"
}

check_programs() {
  cmake --install "$built" --prefix "$PWD/prefix" --component main >/dev/null
  local project
  for project in old/examples/driver-test old/tests/package; do
    cmake -S "$project" -B "$project/build" --log-level=WARNING -DCMAKE_PREFIX_PATH="$PWD/prefix"
    cmake --build "$project/build"
    ctest --test-dir "$project/build" --output-on-failure --no-tests=error
  done
  [[ -f old/tests/package/c_user.c ]] || return 0
  local library
  library=$(find "$PWD/prefix" -name libdispsim.so)
  cc -std=c99 -Iprefix/include -o c_user old/tests/package/c_user.c "$library" -Wl,-rpath,"${library%/*}"
  ./c_user
}

# run_old_tests FILE: from tests/hosts.
run_old_tests() {
  need_python_test_tools
  DISPSIM_BUILD=$built OBJCACHE=ccache CCACHE_DIR=$built/compiler-cache PYTHONDONTWRITEBYTECODE=1 \
    pytest --quiet -p no:cacheprovider --basetemp "$PWD/tests" "old/tests/hosts/$1" "${@:2}"
}

# A bench checks many things, so a corrected result is edited into it.
check_benches() {
  local file edit
  while read -r file edit; do
    sed -i "$edit" "old/tests/hosts/$file"
  done < <(sed -n 's/^- bench //p' "$root/tests/release/corrected/$release.txt")
  run_old_tests test_hdl.py
}

check_python() {
  mkdir site-packages
  cp -r "$root/python/dispsim" site-packages
  cp "$built/libdispsim.so" site-packages/dispsim
  PYTHONPATH=$PWD/site-packages run_old_tests test_python.py \
    -k "not ($(sed -n 's/^- python //p' "$root/tests/release/corrected/$release.txt" | paste -sd '|' | sed 's/|/ or /g'))"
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

# The legal hosts must catch what the cores of version 0.1.0 got wrong.
check_old-faults() {
  # finds FAULT CHIP STEPS PATTERN LIKELY_SEED: the first episode of some seed fails so, where the present core
  # passes. Each pattern names a host without the habits that would meet another fault first.
  finds() {
    local seed fuzz=(fuzz --legal --fail-fast --model rtl --chip "$2" --steps "$3")
    for seed in "$5" {1..1000}; do
      if { "$built/dispsim" "${fuzz[@]}" --rtl "old/rtl/$2" --seed "$seed" || true; } | head -n 1 | grep -E "^FAIL.*$4"; then
        "$built/dispsim" "${fuzz[@]}" --seed "$seed"
        return
      fi
    done
    echo "error: no seed finds $1" >&2
    return 1
  }
  finds "the lost dots" sed1520 200 'variant=[a-z0-9]+; no reads, no ringing\): [0-9] dots wrong' 146
  finds "the FR fault" sed1520 200 'fr_delay=200ns; no close strobes, .*no ringing\): [0-9]+ dots wrong' 415
  finds "the corrupted commands" bc7278 100 'no ringing\): the segments differ' 3
}

for release in "${@:3}"; do
  if ! git -C "$root" cat-file -e "$release^{commit}" 2>/dev/null; then
    echo "Skipped: this copy has no git history that reaches the release, commit $release."
    exit 77
  fi
  echo "The release $release:"
  mkdir -p "$scratch/$release/old" && cd "$scratch/$release"
  git -C "$root" archive "$release" | tar -x -C old
  "check_$2"
done
