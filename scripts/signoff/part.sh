# shellcheck shell=bash
# Shared by the parts of the sign-off. A part takes chips as arguments and prints rows of the table,
# and nothing else, on standard output. It exits with an error only if it could not do its work.

# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

# shellcheck disable=SC2034 # for the scripts that source this
mapfile -t all_chips < <(sed -n '/^set(DISPSIM_CHIPS/,/^)/s/^  //p' "$root/CMakeLists.txt")
# shellcheck disable=SC2034
mapfile -t all_cores < <(basename -s .f "$root"/rtl/*/*.f) # the chips, and the stages before them

# choose WORD...
# Sorts the words into $parts, from $all_parts, and $chips. None of either means all.
# shellcheck disable=SC2154 # the caller sets all_parts
choose() {
  local word
  parts=()
  chips=()
  for word in "$@"; do
    if [[ " ${all_parts[*]} " == *" $word "* ]]; then
      parts+=("$word")
    elif [[ " ${all_chips[*]} " == *" $word "* ]]; then
      chips+=("$word")
    else
      echo "error: '$word' is not a part (${all_parts[*]}) or a chip (${all_chips[*]})" >&2
      exit 2
    fi
  done
  ((${#parts[@]})) || parts=("${all_parts[@]}")
  ((${#chips[@]})) || chips=("${all_chips[@]}")
}

# row PART CHIP pass|FAIL RESULT
row() {
  printf '| %s | %s | %s | %s |\n' "$@"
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

# core_files CHIP [RTL_FOLDER]: prints a core's files, one a line.
core_files() {
  sed "s|^|${2:-$root/rtl}/$1/|" "$root/rtl/$1/$1.f"
}

# documented_example CHIP PAGE: prints the module my_CHIP from that page.
documented_example() {
  sed -n "/^module my_$1 /,/^endmodule/p" "$2"
}
