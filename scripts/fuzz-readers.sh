#!/usr/bin/env bash
# Runs libFuzzer, with ASan and UBSan, on the file readers. What it finds goes to build-libfuzzer/.
# Usage: scripts/fuzz-readers.sh [SECONDS [vcd|csv|sr|vector]...]   By default, 600 for each.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

seconds=${1:-600}
readers=("${@:2}")
((${#readers[@]})) || readers=(vcd csv sr vector)

need_packages clang libclang-rt-dev
build_variant libfuzzer reader_fuzzer -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None \
  -DDISPSIM_LIBFUZZER=ON
cd "$build"

fuzz() {
  local scratch status=0
  scratch=$(mktemp -d -p /dev/shm)
  mkdir -p "corpus/$1"
  DISPSIM_FUZZ_FILE=$scratch/input.$1 tests/reader_fuzzer -max_total_time="$seconds" -timeout=10 \
    -rss_limit_mb=1024 -max_len=4096 -artifact_prefix="$1-" "corpus/$1" \
    "$root/tests/readers/seeds/$1" 2>"$1.log" || status=1
  rm -r "$scratch"
  echo "$1: $(grep -E '^Done|^SUMMARY|what\(\)|Test unit written' "$1.log")"
  return "$status"
}
export -f fuzz
export root seconds
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\n' "${readers[@]}" | xargs -P "$(cores)" -n 1 bash -c 'fuzz "$1"' -
