# shellcheck shell=bash
# Shared by the parts of the sign-off. A part takes cores as arguments and prints a row of the table
# for each, and nothing else, on standard output. It exits with an error only if it could not do its
# work.

# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

export DISPSIM_CACHE=$build/cache # for --rtl

# shellcheck disable=SC2034 # for the scripts that source this
seed=3001 # each release takes a new one

# shellcheck disable=SC2034 # for the scripts that source this
mapfile -t all_chips < <(sed -n '/^set(DISPSIM_CHIPS/,/^)/s/^  //p' "$root/CMakeLists.txt")
# shellcheck disable=SC2034
read -r -a all_cores <<<"${all_chips[*]} $(sed -En 's/^set\(DISPSIM_STAGES (.*)\)/\1/p' "$root/CMakeLists.txt")"
# shellcheck disable=SC2034
mapfile -t all_modules < <(basename -s .f "$root"/rtl/modules/*.f)

# choose WORD...
# Sorts the words into $parts, from $all_parts, and $chosen_cores, from $all_cores. None of either means all.
# shellcheck disable=SC2154 # the caller sets all_parts
choose() {
  local word
  parts=()
  chosen_cores=()
  for word in "$@"; do
    if [[ " ${all_parts[*]} " == *" $word "* ]]; then
      parts+=("$word")
    elif [[ " ${all_cores[*]} " == *" $word "* ]]; then
      chosen_cores+=("$word")
    else
      echo "error: '$word' is not a part (${all_parts[*]}) or a core (${all_cores[*]})" >&2
      exit 2
    fi
  done
  ((${#parts[@]})) || parts=("${all_parts[@]}")
  ((${#chosen_cores[@]})) || chosen_cores=("${all_cores[@]}")
}

# row PART CORE pass|FAIL RESULT
row() {
  printf '| %s | %s | %s | %s |\n' "$@"
}

# check PART CORE COMMAND...: a row that passes if the command does, and quotes its last line.
check() {
  local output verdict=pass
  output=$("${@:3}" 2>&1) || { verdict=FAIL && grep -v '^pass ' <<<"$output" >&2; } || true
  row "$1" "$2" "$verdict" "$(sed -E '$!d; s/^(pass|FAIL) +[a-z0-9]+ //' <<<"$output")"
}

# run_ctest ARGUMENT...: its last line says how many passed.
run_ctest() {
  ctest --test-dir "$build" --parallel "$(cores)" --output-on-failure --no-tests=error "$@" | sed -n '1,/tests passed, /p'
}

# all_pass PART CORE...: prints the part's rows, and fails unless each core has one that passes.
all_pass() {
  local rows
  rows=$("$root/scripts/signoff/$1.sh" "${@:2}")
  echo "$rows"
  (($(grep -cF '| pass |' <<<"$rows") == $# - 1))
}

# in_parallel FUNCTION WORD...: calls it with each word, on all the processors.
in_parallel() {
  local word
  for word in "${@:2}"; do
    (($(jobs -rp | wc -l) < $(cores))) || wait -n || true
    "$1" "$word" &
  done
  wait
}

# The backpack's expander is tested in front of an HD44780.
chip_of() { echo "${1/pcf8574/hd44780}"; }

# fuzz_core CORE ARGUMENT...
fuzz_core() {
  local settings=()
  [[ $1 != pcf8574 ]] || settings=(--set backpack=pcf8574)
  "$build/dispsim" fuzz --chip "$(chip_of "$1")" "${settings[@]}" "${@:2}"
}

# short_vectors CORE: prints its vector files outside long/, one a line.
short_vectors() {
  if [[ $1 == pcf8574 ]]; then
    printf '%s\n' "$root"/tests/vectors/hd44780/{,conformance/}backpack*.yaml
  else
    printf '%s\n' "$root/tests/vectors/$1"/{,conformance/}*.yaml | grep -v '/backpack[^/]*$'
  fi
}

# all_vectors CORE: likewise, with those in long/.
all_vectors() {
  short_vectors "$1"
  find "$root/tests/vectors" -path "*/$1/long/*.yaml" | sort
}

# run_own_bench CORE PROGRAM SOURCE...: compiles and runs tests/icarus/CORE_test.v.
run_own_bench() {
  iverilog -g2005 -s "$1_test" -o "$2" "$root/tests/icarus/$1_test.v" "${@:3}" || return 2
  vvp -N "$2"
}

# least_clock CORE: in the form that --core-clock takes. A core that its host clocks has none.
least_clock() {
  sed -En "s/^$1 ([0-9]+).*/\1kHz/p" "$root/tests/fpga/least_clocks.txt"
}

# build_variant NAME TARGETS [CMAKE_ARGUMENT]...
# Builds in build-NAME, and leaves that folder in $build.
build_variant() {
  build=$root/build-$1
  need_build_packages
  cmake -S "$root" -B "$build" --log-level=WARNING "${@:3}"
  # shellcheck disable=SC2086 # it may name several
  build_target $2
} >&2

# build_sanitized TARGETS
build_sanitized() {
  build_variant sanitizers "$1" -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_FLAGS="-O1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
}

# core_files NAME [RTL_FOLDER]: prints the files of a core or a module, one a line. The name `modules`
# stands for all that is in rtl/modules, and the helper parts.
core_files() {
  local rtl=${2:-$root/rtl}
  case $1 in
    modules) printf '%s\n' "$rtl"/modules/*.v "$rtl"/common/dispsim_{ticks,lcd_dots,power_on}.v ;;
    *_*) sed "s|^|$rtl/modules/|" "$root/rtl/modules/$1.f" ;;
    *) sed "s|^|$rtl/$1/|" "$root/rtl/$1/$1.f" ;;
  esac
}

# documented_example CHIP PAGE: prints the module my_CHIP from that page.
documented_example() {
  sed -n "/^module my_$1 /,/^endmodule/p" "$2"
}
