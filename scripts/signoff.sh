#!/usr/bin/env bash
# Runs the verification sign-off and prints one table. See docs/verification.md.
# Usage: scripts/signoff.sh [PART]... [CHIP]...   With no part, all of them; likewise for chips.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

all_parts=(fuzz coverage mutation formal icarus random-state sanitizers)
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

table=$'| Part | Chip | Verdict | Result |\n| --- | --- | --- | --- |'
for part in "${parts[@]}"; do
  rows=$("$root/scripts/signoff/$part.sh" "${chips[@]}") ||
    rows+=$'\n'$(row "$part" "" FAIL "it did not finish; see above")
  table+=$'\n'${rows#$'\n'}
done
printf '%s\n' "$table"
[[ $table != *"| FAIL |"* ]]
