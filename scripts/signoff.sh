#!/usr/bin/env bash
# Runs the verification sign-off and prints one table. See docs/verification.md.
# Usage: scripts/signoff.sh [PART]... [CORE]...   With no part, all of them; likewise for cores.
#
# Each row is kept in build-signoff under a hash of its inputs. A row that has passed is not run
# again while they stay the same, and a row is printed only if they have.
set -euo pipefail
# shellcheck source=scripts/signoff/inputs.sh
source "$(dirname "$0")/signoff/inputs.sh"

all_parts=(vectors conformance fuzz legal coverage formal icarus netlist random-state sanitizers unit-tests mutation)
all_cores+=(modules)
choose "$@"
{ need_build_packages && need_packages gcovr iverilog yosys; } >&2
mkdir -p "$root/build-signoff"

# cores_of PART: those of the chosen cores that it has a row for.
cores_of() {
  local core
  [[ $1 != unit-tests ]] || { echo all && return; }
  for core in "${chosen_cores[@]}"; do
    case $1/$core in
      vectors/* | coverage/* | formal/*) echo "$core" ;;
      */modules | conformance/pcf8574) ;;
      *) echo "$core" ;;
    esac
  done
}
kept_row() { echo "$root/build-signoff/$1.$2.$(inputs "$1" "$2" | hash_inputs)"; }

run_part() {
  local part=$1 core line began=$SECONDS
  local -A files=()
  local stale=()
  for core in $(cores_of "$part"); do
    files[$core]=$(kept_row "$part" "$core")
    grep -qsF '| pass |' "${files[$core]}" || { stale+=("$core") && rm -f "${files[$core]}"; }
  done
  ((${#stale[@]})) || return 0

  while read -r line; do
    echo "$line" >&2
    read -r _ _ _ core _ <<<"$line"
    [[ $(kept_row "$part" "$core") != "${files[$core]}" ]] || echo "$line" >"${files[$core]}"
  done < <("$root/scripts/signoff/$part.sh" "${stale[@]}")
  echo "The part $part took $((SECONDS - began)) s." >&2
}

for part in "${parts[@]}"; do run_part "$part"; done

table=$'| Part | Core | Verdict | Result | Inputs |\n| --- | --- | --- | --- | --- |'
for part in "${parts[@]}"; do
  for core in $(cores_of "$part"); do
    file=$(kept_row "$part" "$core")
    line=$(cat "$file" 2>/dev/null ||
      row "$part" "$core" FAIL "it did not finish, or its inputs have changed since; see above")
    table+=$'\n'"$line \`${file##*.}\` |"
  done
done
printf '%s\n' "$table"
[[ $table != *"| FAIL |"* ]]
