# shellcheck shell=bash
# For the benchmarks that take the program as their argument. They run in an empty folder.

# shellcheck disable=SC2034 # for the scripts that source this
dispsim=$(realpath "$1")
# shellcheck disable=SC2034
here=$(realpath "$(dirname "$0")")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# in_turns ROUNDS FIRST SECOND
# A machine's speed drifts, so two commands take turns. Prints the median ratio of their CPU times,
# or with clock=%3R of their real times.
in_turns() {
  local round command TIMEFORMAT="${clock:-%3U %3S} 0"
  : >rounds
  for ((round = 0; round < $1; ++round)); do
    for command in "$2" "$3"; do { time "$command" >output 2>&1; } 2>>rounds || return; done
  done
  paste - - <rounds | awk '{ printf "%.3f\n", ($1 + $2) / ($(NF / 2 + 1) + $(NF / 2 + 2)) }' | sort -n | sed -n "$((($1 + 1) / 2))p"
}

# instructions COMMAND...: prints how many it runs, which does not drift.
instructions() {
  valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file=counts "$@" >output 2>&1 &&
    sed -n 's/^summary: //p' counts
}

# Builds version 0.2.0 here, as build/dispsim, or builds it again after an edit.
build_release() {
  [[ -d build ]] || { git -C "$here/../.." archive 64d07aa | tar -x && cmake -S . -B build -DDISPSIM_TESTS=OFF; }
  cmake --build build --parallel "$(nproc)" --target dispsim
} >/dev/null
