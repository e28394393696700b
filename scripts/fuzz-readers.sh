#!/usr/bin/env bash
# Runs libFuzzer, with ASan and UBSan, on the file readers. What it finds goes to build-libfuzzer/.
# Usage: scripts/fuzz-readers.sh [SECONDS [vcd|csv|sr|656|png|vector|hex|elf]...]
# By default it gives 600 seconds to each.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

seconds=${1:-600}
readers=("${@:2}")
((${#readers[@]})) || readers=(vcd csv sr 656 png vector hex elf)

need_packages clang libclang-rt-dev libdw-dev gcc-avr avr-libc
build_variant libfuzzer reader_fuzzer -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None \
  -DDISPSIM_LIBFUZZER=ON
cd "$build"

mkdir -p corpus/{vcd,csv,sr,656,png,vector,hex,elf}
for seeds in "$root"/tests/readers/seeds/*; do cp "$seeds"/* "corpus/${seeds##*/}"; done
gzip <corpus/vcd/dialects.vcd >corpus/vcd/packed
gzip <corpus/csv/saleae.csv >corpus/csv/packed
cp "$root"/tests/vectors/sed1520/pictures/*.png corpus/png
for debug in stabs dwarf-2; do
  avr-gcc -mmcu=atmega328p -DF_CPU=16000000 -Os "-g$debug" "$root/tests/avr/fixed_delay.c" -o "corpus/elf/$debug"
done
avr-objcopy -O ihex corpus/elf/stabs corpus/hex/plain

fuzz() {
  local scratch status=0 longest=4096
  [[ $1 != elf ]] || longest=32768
  scratch=$(mktemp -d -p /dev/shm)
  DISPSIM_FUZZ_FILE=$scratch/input.$1 tests/reader_fuzzer -max_total_time="$seconds" -timeout=10 \
    -rss_limit_mb=1024 -max_len="$longest" -artifact_prefix="$1-" "corpus/$1" 2>"$1.log" || status=1
  rm -r "$scratch"
  echo "$1: $(grep -E '^Done|^SUMMARY|what\(\)|Test unit written' "$1.log")"
  return "$status"
}
export -f fuzz
export seconds
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\n' "${readers[@]}" | xargs -P "$(cores)" -n 1 bash -c 'fuzz "$1"' -
