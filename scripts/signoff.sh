#!/usr/bin/env bash
# Runs the verification sign-off and prints one table. See docs/verification.md.
# Usage: scripts/signoff.sh [PART]... [CHIP]...   With no part, all of them; likewise for chips.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

all_parts=(fuzz coverage mutation formal icarus netlist random-state sanitizers)
choose "$@"

table=$'| Part | Chip | Verdict | Result |\n| --- | --- | --- | --- |'
for part in "${parts[@]}"; do
  rows=$("$root/scripts/signoff/$part.sh" "${chips[@]}") ||
    rows+=$'\n'$(row "$part" "" FAIL "it did not finish; see above")
  table+=$'\n'${rows#$'\n'}
done
printf '%s\n' "$table"
[[ $table != *"| FAIL |"* ]]
